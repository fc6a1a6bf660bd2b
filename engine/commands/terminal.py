"""Progress and tables in plain text."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from engine.calculation.style import Style
from engine.studies.progress import Progress, unwatched
from engine.views.table import Table


@contextmanager
def progress_line(title: str) -> Iterator[Progress]:
    """One line on standard error, wiped at the end. A pipe or a file gets nothing."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield unwatched
        return
    try:
        yield lambda share: print(f"\r{title} {100 * share:3.0f} %", end="", file=sys.stderr, flush=True)
    finally:
        print(f"\r{' ' * len(f'{title} 100 %')}\r", end="", file=sys.stderr, flush=True)


def table_text(table: Table, style: Style) -> str:
    headers = [table.headers] if len(table.headers) > 1 else []
    rows = [[style.text(cell) for cell in row] for row in (*headers, *table.rows)]
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    return "\n  ".join([style.text(table.title), *lines])
