"""Times the import and the filter on large lists: `python -m tests.benchmarks.catalogue [ROWS ...] [--cpu]`."""

import gc
import io
import os
import random
import sys
import tempfile
import time
from contextlib import redirect_stdout
from pathlib import Path

SIZES = (12_500, 25_000, 50_000, 100_000)
TARGETS = {"CSV import (s)": 5, "XLSX import (s)": 5, "open (s)": None, "filter (ms)": 100, "one edit (ms)": None}
TARGET_ROWS = 50_000
CLOCK = time.process_time if "--cpu" in sys.argv else time.perf_counter


def seconds(work):
    start = CLOCK()
    work()
    return CLOCK() - start


def supplier_list(count):
    """Hardly any figure repeats, so that no cache flatters the result."""
    from engine.spreadsheets import Sheet

    chance, rows = random.Random(1), []
    for number in range(count):
        bore = round(chance.uniform(25, 250), 2)
        sizes = [round(bore * chance.uniform(*share), 2) for share in ((0.4, 0.8), (0.06, 0.12), (0.4, 0.6), (3, 4))]
        price = round(chance.uniform(80, 3000), 2)
        rows.append([f"HC-{number}", bore, *sizes, chance.choice((160, 210, 250)), price, f"Supplier {number % 7}"])
    lengths = [f"{name} (mm)" for name in ("Bore", "Rod", "Wall", "Eye width", "Dead length")]
    return Sheet("List", ["Model", *lengths, "Pressure (bar)", "Price", "Supplier"], rows)


def import_seconds(path, count):
    """The command, with both of its backups, in a program that has started."""
    from engine import commands
    from engine.catalogue import store

    os.environ["LIFTWRIGHT_HOME"] = str(path.with_suffix(f"{path.suffix}-home"))
    with redirect_stdout(io.StringIO()):
        taken = seconds(lambda: commands.run(["catalogue", "import", "cylinders", str(path)], open_window=None))
    assert len(store.rows("cylinders")) == len(store.shipped_rows("cylinders")) + count
    store.forget()
    return taken


def in_editor():
    """The time to open the table; of the slowest keystroke or filter, with its repaint; and of an edit."""
    from PySide6.QtCore import QEvent
    from PySide6.QtWidgets import QApplication, QWidget

    from gui.catalogue.editor import CatalogueEditor
    from gui.preferences import Preferences

    window, start = QWidget(), CLOCK()
    window.resize(1366, 768)
    dialog = CatalogueEditor(window, Preferences(), "cylinders")
    dialog.show()
    QApplication.processEvents()
    gc.collect()  # as the window does once, after so much has been loaded
    opening, editor = CLOCK() - start, dialog.editor

    def painted(act, *arguments):
        return 1000 * seconds(lambda: (act(*arguments), QApplication.processEvents()))

    steps = [(editor.search.setText, "hc-12 210 bar"[:length]) for length in (*range(1, 14), 0)]
    steps += [
        (editor.filters.least.setText, "100"),
        *((editor.filters.kind.setCurrentIndex, kind) for kind in (1, 2, 0)),
    ]
    slowest = max(painted(*step) for step in steps)
    editing = painted(editor.model.setData, editor.model.index(500, 8), "99")
    assert dialog.touched
    window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    return opening, slowest, editing


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from engine.spreadsheets import write_spreadsheet
    from gui.application import started_application

    _application = started_application()
    print("| Rows | " + " | ".join(TARGETS) + " |")
    with tempfile.TemporaryDirectory() as folder:
        for count in [int(word) for word in sys.argv[1:] if word.isdigit()] or SIZES:
            sheet, figures = supplier_list(count), []
            for suffix in ("csv", "xlsx"):
                write_spreadsheet(path := Path(folder) / f"{count}.{suffix}", sheet)
                figures.append(import_seconds(path, count))
            del sheet
            figures += in_editor()
            cells = (
                f"{got:.3g}{' (over)' * bool(count == TARGET_ROWS and most and got > most)}"
                for got, most in zip(figures, TARGETS.values(), strict=True)
            )
            print(f"| {count:,} | " + " | ".join(cells) + " |", flush=True)


if __name__ == "__main__":
    main()
