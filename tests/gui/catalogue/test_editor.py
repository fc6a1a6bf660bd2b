import pytest
from openpyxl import load_workbook
from PySide6.QtCore import QEvent, QItemSelection, QItemSelectionModel, Qt
from PySide6.QtWidgets import QApplication, QInputDialog

from engine.calculation.units import System
from engine.catalogue import backups, store, user_file
from engine.catalogue.tables import schemas
from gui.catalogue import import_dialog
from gui.catalogue.editor import CatalogueEditor
from gui.catalogue.import_columns import FIELD, UNIT
from gui.catalogue.import_dialog import ImportDialog
from gui.catalogue.row_picker import RowPicker
from gui.dialogs.sheet_dialog import SheetDialog
from tests.support.catalogues import CYLINDER, edit
from tests.support.sheets import page_texts

Key, Role, CONTROL = Qt.Key, Qt.ItemDataRole, Qt.KeyboardModifier.ControlModifier


class Clerk:
    """Works the editor from the keyboard."""

    def __init__(self, qtbot, dialog):
        self.qtbot, self.dialog = qtbot, dialog
        dialog.show()
        dialog.activateWindow()
        qtbot.waitUntil(dialog.isActiveWindow)

    def index(self, name, field):
        model = self.dialog.editor.model
        return model.index(self.names().index(name), list(model.table.schema.fields).index(field))

    def names(self):
        model = self.dialog.editor.model
        return [model.table.rows[key].name for key in model.keys]

    def go(self, name, field, *corner):
        view = self.dialog.editor.view
        view.setFocus()
        view.setCurrentIndex(self.index(name, field))
        block = QItemSelection(view.currentIndex(), self.index(*corner) if corner else view.currentIndex())
        view.selectionModel().select(block, QItemSelectionModel.SelectionFlag.ClearAndSelect)

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.keyClick(QApplication.focusWidget(), key, modifier)
        QApplication.processEvents()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def type(self, text, finish=Key.Key_Return):
        for char in text:
            self.qtbot.keyClicks(QApplication.focusWidget(), char)
        if finish:
            self.press(finish)

    def fill(self, name, field, text):
        self.go(name, field)
        self.type(text)
        return self.index(name, field).data() if field != "name" else None


@pytest.fixture
def clerk(window, qtbot):
    return lambda table: Clerk(qtbot, CatalogueEditor(window, window.preferences, table))


@pytest.fixture
def in_editor(qtbot, monkeypatch):
    """Opens the editor from the menu, does the work, and closes it."""

    def run(window, table, work):
        monkeypatch.setattr(CatalogueEditor, "exec", lambda dialog: (work(Clerk(qtbot, dialog)), dialog.accept()))
        window.menus.actions[f"table {table}"].trigger()

    return run


def test_a_cylinder_is_added_survives_a_restart_is_picked_and_is_on_the_sheet(
    open_window, in_editor, user, qtbot, monkeypatch, tmp_path
):
    def add(clerk):
        clerk.press(Key.Key_N, CONTROL)
        clerk.type(CYLINDER["name"])
        for field, text in list(CYLINDER.items())[1:]:
            clerk.fill(CYLINDER["name"], field, text)

    first = open_window()
    in_editor(first, "cylinders", add)
    assert first.close()
    store.forget()
    store.shipped_rows.cache_clear()
    window = open_window()
    monkeypatch.setattr(RowPicker, "exec", lambda picker: qtbot.keyClicks(picker.table.search, "shop 70") or True)
    window.workspace.tab.form.field("cylinder.model").editor.click()
    assert window.workspace.document.design.typed["cylinder.rod_diameter"] == "45 mm"
    monkeypatch.setattr(SheetDialog, "exec", lambda dialog: True)
    user.files.append(tmp_path / "lift.pdf")
    window.menus.actions["sheet"].trigger()
    text = " ".join(page_texts(tmp_path / "lift.pdf"))
    assert all(part in text for part in ("Shop 70/45", "Rod diameter 45 mm", "Entered by the user"))


def test_an_impossible_figure_is_refused_at_its_cell_and_kept_for_mending(clerk):
    clerk = clerk("tubes")
    assert clerk.fill("6 x 1", "wall", "3.5") == "✖ 3.5"
    assert "less than half of Outer diameter" in clerk.dialog.message.text()
    assert clerk.index("6 x 1", "wall").data(Role.EditRole) == "3.5" and not user_file.path().exists()
    assert clerk.fill("6 x 1", "wall", "1/16 in") == "1.587 mm"
    assert clerk.index("6 x 1", "bore").data() == "2.825 mm" and "✖" not in clerk.dialog.message.text()


def test_tab_goes_along_a_row_but_stops_at_a_refused_cell(clerk):
    clerk = clerk("cylinders")
    clerk.press(Key.Key_N, CONTROL)
    for text in ("Mine", "70", "75"):
        clerk.type(text, finish=Key.Key_Tab)
    assert clerk.dialog.editor.view.currentIndex().data() == "✖ 75"
    for text in ("45", "82"):
        clerk.type(text, finish=Key.Key_Tab)
    assert store.find_row("cylinders", "Mine").cells["wall"] == "6 mm"


def test_rows_look_different_by_origin_and_a_shipped_one_is_restored(clerk):
    clerk = clerk("electrodes")
    clerk.fill("E70XX", "price", "4")
    clerk.press(Key.Key_D, CONTROL)
    clerk.type("Mine")
    model, changed = clerk.dialog.editor.model, clerk.names().index("E70XX")
    places = (0, changed, changed + 1)
    assert clerk.names()[changed + 1] == "Mine"
    assert [model.headerData(place, Qt.Orientation.Vertical) for place in places] == ["", "✎", "★"]
    assert len({str(model.index(place, 0).data(Role.BackgroundRole)) for place in places}) == 3
    assert clerk.index("E70XX", "price").data(Role.FontRole).bold()
    clerk.go("E70XX", "name")
    clerk.press(Key.Key_R, CONTROL)
    clerk.go("E60XX", "name")
    clerk.press(Key.Key_Delete, CONTROL)
    assert clerk.index("E70XX", "price").data() == "" and "E60XX" not in store.rows("electrodes")
    clerk.dialog.editor.filters.kind.setCurrentText("Deleted")
    assert clerk.names() == ["E60XX"]
    clerk.press(Key.Key_R, CONTROL)
    assert "E60XX" in store.rows("electrodes")
    for _step in range(6):
        clerk.press(Key.Key_Z, CONTROL)
    assert user_file.read("electrodes") == {}


def test_search_filter_and_sort(clerk):
    clerk = clerk("threads")
    editor = clerk.dialog.editor
    editor.search.setText("m")
    editor.filters.least.setText("7")
    editor.filters.most.setText("1/2 in")
    editor.view.horizontalHeader().setSortIndicator(1, Qt.SortOrder.DescendingOrder)
    assert [name for name in clerk.names() if name[0] == "M"] == ["M12", "M10", "M8"]
    assert clerk.names()[0].startswith("1/2")
    editor.view.horizontalHeader().setSortIndicator(0, Qt.SortOrder.AscendingOrder)
    assert clerk.names()[-3:] == ["M8", "M10", "M12"]
    clerk.go("M10", "in_stock")
    clerk.press(Key.Key_Space)
    editor.filters.kind.setCurrentText("In stock")
    assert clerk.names() == ["M10"] and store.find_row("threads", "M10").in_stock


def test_cells_follow_the_chosen_units_and_opening_one_changes_nothing(window, clerk):
    window.preferences.set_units(System.US)
    clerk = clerk("cylinders")
    clerk.go("50/28 mm", "bore")
    clerk.press(Key.Key_F2)
    clerk.press(Key.Key_Return)
    assert clerk.index("50/28 mm", "bore").data() == "1.969 in" and not clerk.dialog.touched
    clerk.fill("50/28 mm", "bore", "2")
    assert store.find_row("cylinders", "50/28 mm").cells["bore"] == "50.8 mm"


def test_blocks_go_to_and_from_a_spreadsheet(window, clerk):
    clerk, board = clerk("electrodes"), QApplication.clipboard()
    clerk.go("E60XX", "name", "E70XX", "yield_strength")
    clerk.press(Key.Key_C, CONTROL)
    assert board.text().startswith("E60XX\t427\t345\n") and board.text().endswith("\nE70XX\t482\t393\n")
    clerk.go("E60XX", "tensile_strength", "E60XX", "yield_strength")
    clerk.press(Key.Key_C, CONTROL)
    window.preferences.set_units(System.US)
    clerk.go("E70XX", "tensile_strength")
    clerk.press(Key.Key_V, CONTROL)
    assert store.find_row("electrodes", "E70XX").cells["yield_strength"] == "345 MPa"
    window.preferences.set_units(System.SI)
    clerk.press(Key.Key_N, CONTROL)
    clerk.press(Key.Key_Escape)
    board.setText("A\t500\t400\r\n'=B\t600\t700\r\n")
    clerk.press(Key.Key_V, CONTROL)
    assert "line 2" in clerk.dialog.message.text() and clerk.names()[-1] == "New row"
    board.setText("A\t500\t400\r\n'=B\t600\t70 ksi\r\n")
    clerk.press(Key.Key_V, CONTROL)
    assert clerk.names()[-2:] == ["A", "=B"]
    board.setText("Acme")
    clerk.go("A", "supplier", "=B", "supplier")
    clerk.press(Key.Key_V, CONTROL)
    assert [store.find_row("electrodes", name).supplier for name in ("A", "=B")] == ["Acme", "Acme"]
    clerk.press(Key.Key_Delete)
    assert store.find_row("electrodes", "=B").supplier == ""
    board.clear()


def test_an_open_design_is_offered_the_change(window, in_editor, user):
    document = window.workspace.document
    name = document.design.typed["motor.model"]
    for answer, typed, power in (("Keep the design's", "3.1", "3 kW"), ("Take the catalogue's", "3.2", "3.2 kW")):
        user.answers.append(answer)
        in_editor(window, "motors", lambda clerk, typed=typed: clerk.fill(name, "power", typed))
        assert f"3 kW in the design, {typed} kW in the catalogue" in user.messages[-1]
        assert document.design.typed["motor.power"] == power
    document.undo()
    in_editor(window, "motors", lambda clerk: None)
    assert len(user.messages) == 2 and document.design.typed["motor.power"] == "3 kW"


def test_closing_stores_what_is_being_typed_and_makes_a_backup(window, in_editor, monkeypatch):
    in_editor(window, "soils", lambda clerk: (clerk.press(Key.Key_N, CONTROL), clerk.type("Yard", finish=None)))
    edit("soils", "Yard", name="Renamed")
    monkeypatch.setattr(QInputDialog, "getItem", lambda *arguments, **options: (arguments[3][0], True))
    window.menus.actions["catalogue backup"].trigger()
    assert "Yard" in store.rows("soils") and backups.listed()[0].occasion == "restore"


def test_the_editor_follows_another_running_copy(clerk, qtbot):
    clerk = clerk("soils")
    edit("soils", None, name="From the other copy")
    qtbot.waitUntil(lambda: "From the other copy" in clerk.names())


def test_the_user_is_told_of_damage_and_offered_the_backup(clerk, user, home):
    edit("cylinders", None, **CYLINDER)
    user_file.back_up("changes")
    user_file.path().write_bytes(b"rubbish" * 999)
    user.answers.append("Restore the backup")
    assert CYLINDER["name"] in clerk("cylinders").names()
    assert next(home.glob("catalogue-damaged-*.db")).name in user.messages[0]


def test_a_newer_file_leaves_the_shipped_rows_to_look_at(clerk, user):
    edit("cylinders", None, **CYLINDER)
    content = user_file.path().read_bytes()
    user_file.path().write_bytes(content[:63] + b"\x09" + content[64:])  # SQLite's user_version
    dialog = clerk("cylinders").dialog
    assert "newer Liftwright" in user.messages[0]
    assert (
        len(dialog.editor.model.keys) == len(store.shipped_rows("cylinders")) and not dialog.commands["add"].isEnabled()
    )


def lines_of(dialog, qtbot):
    qtbot.waitUntil(lambda: not dialog.job.is_busy)
    model = dialog.findings.model()
    return [model.index(place).data() for place in range(model.rowCount())]


def choose(box, text):
    box.setCurrentText(text)
    box.activated.emit(box.currentIndex())


def test_an_import_asks_shows_what_it_will_do_and_can_be_undone(clerk, user, qtbot, monkeypatch, tmp_path):
    def answer(dialog):
        assert len(lines_of(dialog, qtbot)) == 2 and not dialog.go.isEnabled()
        choose(dialog.columns.cellWidget(1, UNIT), "mm")
        choose(dialog.mark, "Comma: 1.250,5")
        lines_of(dialog, qtbot)
        choose(dialog.columns.cellWidget(3, FIELD), "Supplier")
        assert lines_of(dialog, qtbot) == [
            "✎  Change 1/4 in, two-wire: Rated pressure 350 bar → 1250 bar; Supplier – → Acme; "
            "Source Typical → Typical; changed by the user",
            "★  Add Mine: Bore 12 mm; Rated pressure 200 bar; Supplier Acme; Source Imported from list.csv",
        ]
        assert dialog.columns.item(2, 4).text() == "200 bar" and not user_file.path().exists()
        dialog.go.click()

    text = "Name;Bore;Pressure (bar);Firma\nMine;12;200;Acme\n1/4 in, two-wire;;1.250;Acme\n"
    (tmp_path / "list.csv").write_text(text)
    monkeypatch.setattr(ImportDialog, "exec", answer)
    user.files.append(tmp_path / "list.csv")
    clerk = clerk("hoses")
    clerk.dialog.commands["import"].trigger()
    assert "Mine" in clerk.names() and "New rows: 1. Changed: 1." in clerk.dialog.message.text()
    clerk.dialog.commands["undo"].trigger()
    assert user_file.read("hoses") == {}


def test_a_pasted_header_opens_the_import_and_cancelling_takes_it_back(clerk, qtbot, monkeypatch):
    monkeypatch.setattr(ImportDialog, "exec", lambda dialog: (lines_of(dialog, qtbot), dialog.go.click()))
    monkeypatch.setattr(import_dialog, "run_with_progress", lambda *arguments: arguments[-1]() and None)
    QApplication.clipboard().setText("Bore (in)\tName\n1/2\tMine\n")
    clerk("hoses").dialog.commands["paste"].trigger()
    assert backups.listed() and user_file.read("hoses") == {}


def test_the_rows_on_show_are_exported_in_the_chosen_units(window, clerk, user, tmp_path):
    window.preferences.set_units(System.US)
    edit("hoses", None, name="Mine", bore="6.35")
    dialog = clerk("hoses").dialog
    dialog.editor.search.setText("mine")
    user.files.append(tmp_path / "hoses")
    dialog.commands["export"].trigger()
    rows = [row[:2] for row in load_workbook(tmp_path / "hoses.xlsx").active.values]
    assert rows == [("name", "bore (in)"), ("Mine", 0.25)]


def test_every_table_opens_and_sections_are_sketched(clerk):
    dialog = clerk("beams").dialog
    for table in schemas():
        dialog.show_table(table)
        assert len(dialog.editor.model.keys) == len(store.rows(table)) and not dialog.grab().isNull()
    dialog.show_table("beams")
    assert {"80 mm", "46 mm"} <= {getattr(mark, "text", "") for mark in dialog.editor.card.sketch.marks}
