import re

import pytest
from PySide6.QtCore import QLocale, Qt, QTranslator
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QDialog,
    QHeaderView,
    QLabel,
    QLineEdit,
    QListWidget,
    QMenu,
    QTabBar,
    QTableWidget,
    QTextEdit,
    QWidget,
)

from engine.calculation.inputs import Part
from engine.calculation.translation import LANGUAGES
from engine.catalogue.store import rows
from engine.machines import machines
from gui.dialogs.sheet_dialog import SheetDialog
from gui.window import Window
from tests.support.escapes import escaped, own_words, use_wordless_language
from tests.support.sheets import page_texts

LOAD = "load.vehicle_weight"
MARKUP_OR_SHORTCUT = re.compile(r"<sub>.*?</sub>|<[^>]*>|&nbsp;|Ctrl\+\S+")


@pytest.fixture(autouse=True)
def english_afterwards(open_window):
    """Qt's translator belongs to the whole application."""
    yield
    for widget in QApplication.topLevelWidgets():
        if isinstance(widget, Window):
            QApplication.removeTranslator(widget.preferences.findChild(QTranslator))


def switch(window, qtbot, language):
    menus = window.menus
    menus.actions[f"language {language}"].trigger()
    qtbot.waitUntil(lambda: window.menus is not menus)


def texts_in(top):
    for widget in (top, *top.findChildren(QWidget)):
        if isinstance(widget.parent(), QTabBar):
            continue  # Qt translates its own scroll buttons
        yield from (widget.toolTip(), widget.accessibleName(), widget.windowTitle())
        yield from (action.text() for action in widget.actions())
        match widget:
            case QLabel() | QAbstractButton():
                yield widget.text()
            case QLineEdit():
                yield widget.placeholderText()
            case QTextEdit():
                yield from widget.toPlainText().splitlines()
            case QTabBar():
                yield from map(widget.tabText, range(widget.count()))
            case QComboBox():
                yield from map(widget.itemText, range(widget.count()))
            case QListWidget():
                yield from (widget.item(number).text() for number in range(widget.count()))
            case QTableWidget():
                yield from (item.text() for item in widget.findItems("", Qt.MatchFlag.MatchContains) if item)
            case QHeaderView() if widget.orientation() == Qt.Orientation.Horizontal:
                yield from (str(widget.model().headerData(n, widget.orientation())) for n in range(widget.count()))


def escaped_in(top, design):
    tables = {each.table for each in design.declarations.values() if isinstance(each, Part)}
    shipped = [text for table in tables for row in rows(table).values() for text in (row.name, row.source)]
    return escaped((MARKUP_OR_SHORTCUT.sub(" ", text) for text in texts_in(top)), [*own_words(design), *shipped])


@pytest.mark.parametrize(("locale", "mark"), [("es_CO", ","), ("es_MX", ".")])
def test_the_window_follows_the_system_s_language_and_decimal_mark(open_window, locale, mark):
    QLocale.setDefault(QLocale(locale))
    window = open_window()
    assert window.menuBar().actions()[0].text() == "&Archivo"
    assert window.workspace.tab.verdict.text.startswith("Cumplen las")
    assert window.preferences.style.number(2.5) == f"2{mark}5"


def test_a_language_that_is_not_offered_gives_english(open_window):
    QLocale.setDefault(QLocale("de_DE"))
    assert open_window().menuBar().actions()[0].text() == "&File"


def test_switching_the_language_keeps_the_open_designs_and_is_remembered(open_window, user, qtbot):
    window = open_window()
    window.workspace.show_machine("winch").type_in("duty.hook_mass", "7 kg")
    window.workspace.show_machine("car_lift")
    user.type(window, LOAD, "20", finish=False)
    switch(window, qtbot, "es")
    tabs = window.workspace.tabs
    assert window.workspace.tabText(0) == "Elevador de autos •"
    assert tabs["car_lift"].form.field(LOAD).editor.text() == "20 kN"
    qtbot.waitUntil(lambda: ("Peso del vehículo", "20 kN") in tabs["car_lift"].headline.readings)
    assert tabs["winch"].document.design.typed["duty.hook_mass"] == "7 kg"
    window.menus.actions["undo"].trigger()
    assert not tabs["car_lift"].document.is_modified
    assert open_window().preferences.style.language == "es"


@pytest.mark.parametrize(("shown", "printed", "title"), [("en", "es", "Malacate"), ("es", "en", "Winch")])
def test_the_sheet_s_language_can_differ(open_window, user, qtbot, monkeypatch, tmp_path, shown, printed, title):
    def choose(dialog):
        dialog.language.setCurrentIndex(dialog.language.findData(printed))
        dialog.short.setChecked(True)
        return True

    window = open_window("winch")
    switch(window, qtbot, shown)
    monkeypatch.setattr(SheetDialog, "exec", choose)
    user.files.append(tmp_path / "sheet.pdf")
    window.menus.actions["sheet"].trigger()
    assert title in page_texts(tmp_path / "sheet.pdf")[0] and title not in window.windowTitle()


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_two_items_of_a_menu_share_a_letter(window, qtbot, language):
    switch(window, qtbot, language)
    for menu in (window.menuBar(), *window.menuBar().findChildren(QMenu)):
        letters = re.findall(r"&(\w)", " ".join(action.text() for action in menu.actions()).lower())
        assert len(letters) == len(set(letters)), letters


@pytest.mark.parametrize("machine_id", machines())
def test_no_text_of_a_tab_escapes_translation(open_window, monkeypatch, qtbot, machine_id):
    use_wordless_language(monkeypatch)
    window = open_window(machine_id)
    tab = window.workspace.tab
    for page in range(tab.pages.count()):
        tab.pages.setCurrentIndex(page)
        qtbot.wait(1)
    assert escaped_in(window, tab.document.design) == []


@pytest.mark.parametrize(
    "action", ["sheet", "project", "catalogues", "size", "remedies", "capacity", "sweep", "compare"]
)
def test_no_text_of_a_dialog_escapes_translation(open_window, monkeypatch, qtbot, action):
    def look(dialog):
        dialog.show()
        qtbot.waitUntil(lambda: not getattr(dialog, "is_busy", False), timeout=30_000)
        found.append(escaped_in(dialog, window.workspace.document.design))
        dialog.reject()

    use_wordless_language(monkeypatch)
    monkeypatch.setattr(QDialog, "exec", look)
    window, found = open_window("car_lift-published"), []
    window.menus.actions[action].trigger()
    assert found == [[]]
