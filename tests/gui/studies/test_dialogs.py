import csv
import threading

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton

from engine import save_design
from gui.studies.dialog import StudyDialog
from tests.support.designs import changed, example


@pytest.fixture
def study(qtbot, monkeypatch):
    """Opens a dialog by `trigger`, and has `use` work it. `use` also gets a function that waits for the work."""

    def run(trigger, use):
        used = []

        def execute(dialog):
            dialog.show()
            use(dialog, lambda: qtbot.waitUntil(lambda: not dialog.is_busy, timeout=120_000))
            used.append(dialog.close())

        monkeypatch.setattr(StudyDialog, "exec", execute)
        trigger()
        assert used

    return run


def test_auto_size_keeps_what_is_locked_and_applies_as_one_undo_step(window, user, study):
    document = window.workspace.document
    user.type(window, "load.vehicle_weight", "32 kN")
    before = document.design

    def use(dialog, wait):
        assert not dialog.apply_button.isEnabled()
        dialog.locks.item(0).setCheckState(Qt.CheckState.Checked)
        wait()
        assert "Steel mass" in dialog.page.toPlainText()
        assert document.design is before
        dialog.apply_button.click()

    study(window.workspace.tab.studies.sizing.click, use)
    assert document.evaluation.passed
    assert document.design.typed["geometry.pin_drop"] == before.typed["geometry.pin_drop"]
    document.undo()
    assert document.design is before


def test_cancel_stops_the_work_and_changes_nothing(window, study, qtbot, monkeypatch):
    started, stopped = threading.Event(), threading.Event()

    def endless(*_arguments, progress, **_options):
        try:
            while True:
                started.set()
                progress(0.5)
                stopped.wait(0.01)
        finally:
            stopped.set()

    def use(dialog, wait):
        qtbot.waitUntil(lambda: started.is_set() and dialog.progress.value() == 50)
        assert dialog.close_button.text() == "Cancel"
        dialog.close_button.click()

    monkeypatch.setattr("gui.studies.sizing_dialog.auto_size", endless)
    study(window.menus.actions["size"].trigger, use)
    assert stopped.wait(10)
    assert not window.workspace.document.can_undo


def test_a_remedy_is_applied_with_one_click(window, user, study):
    button, document = window.workspace.tab.studies.remedies, window.workspace.document
    assert not button.isEnabled()
    user.type(window, "oil.volume", "10 L")

    def use(dialog, wait):
        wait()
        dialog.table.findChildren(QPushButton)[0].click()

    study(button.click, use)
    assert document.evaluation.passed
    assert document.design.typed["oil.volume"] == "24 L"  # three minutes at 8 L/min


def test_the_rated_capacity_leads_to_its_check(window, study):
    def use(dialog, wait):
        wait()
        assert "Rated capacity: 28" in dialog.verdict.text()
        dialog.check_button.click()

    study(window.menus.actions["capacity"].trigger, use)
    assert window.workspace.document.picked_check.id == "side_beam.outer_bar"


def test_a_sweep_is_charted_refuses_a_bad_end_and_is_saved(window, user, study, qtbot, tmp_path):
    def set_end(dialog, text):
        dialog.end_edit.selectAll()
        qtbot.keyClicks(dialog.end_edit, text + "\r")

    def use(dialog, wait):
        dialog.steps.setValue(4)
        set_end(dialog, "far")
        assert "not a number" in dialog.verdict.text() and not dialog.save_button.isEnabled()
        set_end(dialog, "50 kN")
        wait()
        assert len(dialog.check_chart.plot.curves) == 1 + len(dialog.checks.ticked()) > 1
        assert dialog.result_charts[0].plot.curves[0].getData()[0][-1] == pytest.approx(50)
        user.files.append(tmp_path / "sweep.csv")
        dialog.save_button.click()

    study(window.menus.actions["sweep"].trigger, use)
    with (tmp_path / "sweep.csv").open(encoding="utf-8-sig") as file:
        assert [row["passed"] for row in csv.DictReader(file)] == ["true", "true", "false", "false"]


def test_a_design_is_compared_with_a_snapshot_and_with_files(window, user, study, tmp_path):
    window.menus.actions["snapshot"].trigger()
    user.type(window, "arm.length", "400 mm")
    save_design(changed("car_lift", {"arm.length": "380 mm"}), tmp_path / "other.toml")
    save_design(example("inground_lift").design, tmp_path / "lift.toml")

    def use(dialog, wait):
        wait()
        assert "350 mm" in dialog.inputs_page.toPlainText() and "✖" in dialog.checks_page.toPlainText()
        user.files += [tmp_path / "other.toml", tmp_path / "lift.toml"]
        dialog.file_button.click()
        wait()
        assert "380 mm" in dialog.inputs_page.toPlainText()
        dialog.file_button.click()
        wait()
        assert "one machine" in dialog.verdict.text() and not dialog.inputs_page.toPlainText()

    study(window.menus.actions["compare"].trigger, use)


def test_no_study_opens_on_a_faulty_input(window, user):
    user.type(window, "arm.length", "long")
    assert not window.workspace.tab.studies.sizing.isEnabled()
    window.menus.actions["size"].trigger()
    assert user.messages[-1].startswith("Mend the marked input")
