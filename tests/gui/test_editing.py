import pytest
from PySide6.QtCore import QLocale, QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication, QScrollArea

from engine.machines import machines
from engine.views.marks import Path
from gui import document as document_module
from gui.catalogue.row_picker import RowPicker
from gui.preferences import Preferences

LOAD = "load.vehicle_weight"


def shapes_of(view, part):
    return [mark for mark in view.marks if isinstance(mark, Path) and mark.part == part]


def middle_of(shape):
    return QPoint(*(round(sum(axis) / len(axis)) for axis in zip(*shape.points, strict=True)))


def test_a_heavier_load_fails_a_check_and_turns_its_part_red_until_undone(window, user, qtbot):
    tab, colours = window.workspace.tab, window.preferences.palette
    side = tab.drawings[0]
    assert tab.verdict.text.startswith("All 43 checks pass")
    before = side.grab().toImage()
    editor = user.type(window, LOAD, "6 t")
    assert "checks fail" in tab.verdict.text and not tab.checks.model.checks[0].passed
    assert {(shape.fill, shape.hatched) for shape in shapes_of(side, "arm")} == {(colours.fills[2], True)}
    assert side.grab().toImage() != before
    qtbot.keyClick(editor, Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert tab.document.evaluation.passed and editor.text() == "26.6756 kN" and not window.isWindowModified()
    assert {shape.fill for shape in shapes_of(side, "arm")} == {colours.fills[0]}
    qtbot.keyClick(editor, Qt.Key.Key_Y, Qt.KeyboardModifier.ControlModifier)
    assert editor.text() == "6 t"


def test_results_follow_typing_without_a_key_being_pressed(window, user, qtbot):
    editor = user.type(window, LOAD, "30", finish=False)
    qtbot.waitUntil(lambda: window.workspace.document.design.typed[LOAD] == "30 kN")
    assert editor.text() == "30"


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        (LOAD, "5 ton", "2000 lb"),
        (LOAD, "-4", "above zero"),
        (LOAD, "", "empty"),
        ("geometry.start_angle", "80", "angle"),
    ],
)
def test_bad_input_is_marked_greys_the_results_and_blocks_the_sheet(window, user, key, text, cause):
    user.type(window, key, text)
    tab = window.workspace.tab
    note = tab.form.field(key).note
    assert note.isVisible() and cause in note.text() and key in tab.verdict.text and tab.is_greyed
    window.menus.actions["sheet"].trigger()
    assert "out of date" in user.messages[-1]
    window.menus.actions["undo"].trigger()
    assert not tab.is_greyed and not note.isVisible()


def test_an_unusual_value_is_calculated_with_a_warning(window, user):
    user.type(window, LOAD, "40 t")
    tab = window.workspace.tab
    assert not tab.is_greyed and "Usual range" in tab.form.field(LOAD).note.text() and "Warnings" in tab.verdict.totals


def test_switching_units_changes_no_stored_value(window, qtbot):
    document, editor = window.workspace.document, window.workspace.tab.form.field("arm.length").editor
    design = document.design
    window.menus.actions["units us"].trigger()
    editor.setFocus()
    qtbot.keyClick(editor, Qt.Key.Key_Return)
    assert editor.text() == f"{350 / 25.4:.6g} in" and document.design is design
    assert Preferences().style.units == "us"


def test_a_decimal_comma_is_shown_and_a_point_is_stored(open_window, user):
    QLocale.setDefault(QLocale("de_DE"))
    window = open_window()
    assert user.type(window, LOAD, "27,125").text() == "27,125 kN"
    assert window.workspace.document.design.typed[LOAD] == "27.125 kN"
    assert user.type(window, LOAD, "27.125").text() == "27.125" and window.workspace.tab.is_greyed


def test_the_wheel_changes_only_the_field_with_the_focus(window):
    form = window.workspace.tab.form
    editor = form.field("arm.length").editor

    def turn():
        still = (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase, False)
        QApplication.sendEvent(editor, QWheelEvent(QPointF(5, 5), QPointF(5, 5), QPoint(), QPoint(0, 120), *still))
        return editor.text()

    form.search.setFocus()
    assert turn() == "350 mm"
    editor.setFocus()
    assert turn() == "360 mm"


def test_part_check_working_and_inputs_are_linked(window, qtbot):
    tab = window.workspace.tab
    side, document = tab.drawings[0], tab.document
    qtbot.mouseClick(side, Qt.MouseButton.LeftButton, pos=middle_of(shapes_of(side, "cylinder_pin")[0]))
    assert document.check.id == "cylinder_pin.bending" and document.position == 0
    assert tab.checks.model.checks[tab.checks.view.currentIndex().row()] is document.check
    assert shapes_of(side, "cylinder_pin")[0].stroke == window.preferences.palette.accent
    assert tab.form.field("cylinder_pin.diameter").label.property("state") == "linked"
    assert tab.form.field("floor.thickness").label.property("state") != "linked"
    qtbot.waitUntil(lambda: tab.derivation.shown_id == "cylinder_pin.bending")


@pytest.mark.parametrize(
    ("key", "page", "text"), [("clevis.thickness", "Link fork", "15 mm"), ("hose.bore", "Circuit", "Bore 6.35 mm")]
)
def test_an_input_lights_up_its_dimension_on_the_drawing_that_has_it(window, key, page, text):
    tab = window.workspace.tab
    tab.form.go_to(key)
    lit = [
        mark
        for mark in tab.pages.currentWidget().marks
        if getattr(mark, "colour", "") == window.preferences.palette.accent
    ]
    assert tab.pages.tabText(tab.pages.currentIndex()) == page and [mark.text for mark in lit] == [text]


def test_scrolling_the_working_typesets_more_of_it(window, qtbot):
    view = window.workspace.tab.derivation
    window.workspace.document.select_check("link_foot.concrete")
    qtbot.waitUntil(lambda: view.shown_id == "link_foot.concrete")
    bar = view.findChild(QScrollArea).verticalScrollBar()
    qtbot.waitUntil(lambda: bar.setValue(bar.maximum()) or len(view.labels) > 3, timeout=20_000)
    window.workspace.document.select_check("oil.reserve")
    qtbot.waitUntil(lambda: view.shown_id == "oil.reserve")
    assert bar.value() == 0 and len(view.labels) <= 2


def test_search_finds_an_input_in_a_folded_group(window, qtbot):
    form = window.workspace.tab.form
    qtbot.keyClicks(form.search, "hose bore")
    assert [key for group in form.groups for key, field in group.fields.items() if field.editor.isVisible()] == [
        "hose.bore"
    ]


def test_picking_a_row_fills_its_inputs(window, user, qtbot, monkeypatch):
    def pick(picker):
        qtbot.keyClicks(picker.table.search, "5.5 kw")
        return True

    monkeypatch.setattr(RowPicker, "exec", pick)
    form = window.workspace.tab.form
    form.field("motor.model").editor.click()
    assert form.field("motor.power").editor.text() == "5.5 kW"
    user.type(window, "motor.power", "5")
    assert "Custom" in form.field("motor.model").editor.text()


def test_a_slow_calculation_leaves_the_windows_thread(window, user, qtbot, monkeypatch):
    monkeypatch.setattr(document_module, "_SLOW_SECONDS", -1)
    user.type(window, LOAD, "20")
    user.type(window, LOAD, "21")
    assert window.workspace.document.is_stale
    qtbot.waitUntil(lambda: not window.workspace.document.is_stale)
    assert float(window.workspace.document.evaluation.inputs.load.vehicle_weight) == 21e3


@pytest.mark.parametrize("name", machines())
def test_every_page_chart_and_group_of_a_machine_shows(open_window, name):
    window = open_window(name)
    window.menus.actions["theme dark"].trigger()
    tab = window.workspace.tab
    for page in range(tab.pages.count()):
        tab.pages.setCurrentIndex(page)
        view = tab.pages.currentWidget()
        view.grab()
        assert view.marks if view in tab.drawings else view.page.toPlainText()
    chart = tab.charts[0]
    for number, figure in enumerate(tab.document.evaluation.charts):
        chart.title.setCurrentIndex(number)
        chart.grab()
        assert len(chart.plot.curves) == len(figure.at(tab.document.position).curves) and chart.plot.reading(1)
    for key in tab.document.design.declarations:
        assert tab.form.field(key).editor.toolTip()
    assert window.minimumSizeHint().width() <= 1366 / 1.5 and window.minimumSizeHint().height() <= 768 / 1.5 - 40


def test_the_slider_moves_the_drawing(window):
    tab = window.workspace.tab
    raised = middle_of(shapes_of(tab.drawings[0], "side_beam")[0])
    tab.position.slider.setValue(0)
    assert middle_of(shapes_of(tab.drawings[0], "side_beam")[0]).y() > raised.y()
    assert tab.position.place.text() == "θ = 10°"
