import sys
import threading
from argparse import Namespace
from dataclasses import replace

import pytest
from pypdf import PdfReader
from PySide6.QtCore import QMimeData, QPointF, Qt, QTimer, QUrl
from PySide6.QtGui import QDropEvent, QImage
from PySide6.QtWidgets import QProgressDialog

from engine import InputError, open_design, save_design
from engine.design.evaluation import utilisation_text
from gui import application, file_actions
from gui.dialogs.project_dialog import ProjectDialog
from gui.dialogs.sheet_dialog import SheetDialog
from gui.launch import launch
from tests.support.designs import changed, example
from tests.support.sheets import page_texts, squeezed

LOAD = "load.vehicle_weight"
AWKWARD = "Şaft Ø80 – Łódź #1 $x$ <b>σ≤τ"


def test_save_reopen_and_export_keep_what_the_screen_shows(open_window, user, tmp_path, monkeypatch):
    first = open_window()
    details = ProjectDialog(first, first.workspace.document)
    details.lines["name"].setText(AWKWARD)
    logo = QImage(1200, 300, QImage.Format.Format_RGB32)
    logo.fill(Qt.GlobalColor.blue)
    logo.save(str(tmp_path / "logo.png"))
    details.load_logo(tmp_path / "logo.png")
    details.accept()
    user.type(first, LOAD, "3 1/4 t", finish=False)
    user.files += [tmp_path / "lift", tmp_path / "lift.toml", tmp_path / "lift.pdf"]
    first.menus.actions["save"].trigger()
    assert not first.isWindowModified()

    second = open_window()
    second.menus.actions["open"].trigger()
    tab = second.workspace.tab
    assert tab.form.field(LOAD).editor.text() == "3 1/4 t"
    assert second.preferences.recent_files() == [tmp_path / "lift.toml"]
    second.menus.actions["units technical"].trigger()
    monkeypatch.setattr(SheetDialog, "exec", lambda dialog: True)
    second.menus.actions["sheet"].trigger()
    pages, style = page_texts(tmp_path / "lift.pdf"), second.preferences.style
    assert AWKWARD in pages[0] and tab.verdict.text in pages[0] and PdfReader(tmp_path / "lift.pdf").pages[0].images
    assert ("Vehicle weight", "3250 kgf") in tab.headline.readings
    assert all(squeezed(label + value) in squeezed(pages[0]) for label, value in tab.headline.readings)
    assert all(utilisation_text(check, style) in " ".join(pages[1:4]) for check in tab.checks.model.checks)


def test_closing_asks_about_unsaved_work_and_stays_open_if_the_save_fails(window, user, tmp_path):
    user.type(window, LOAD, "20")
    user.answers += ["Cancel", "Save", "Save"]
    user.files += [tmp_path / "missing" / "lift.toml", tmp_path / "lift.toml"]
    assert not window.close()
    assert not window.close() and "cannot be written" in user.messages[-1]
    assert window.close() and open_design(tmp_path / "lift.toml").typed[LOAD] == "20 kN"


def test_a_broken_file_leaves_the_open_design_alone(window, user, tmp_path):
    user.type(window, LOAD, "20")
    (tmp_path / "broken.toml").write_text("<b>format")
    window.files.open(tmp_path / "broken.toml")
    assert "not valid TOML" in user.messages[-1] and window.workspace.document.design.typed[LOAD] == "20 kN"


def test_a_file_with_a_wrong_value_opens_so_that_it_can_be_mended(window, user, tmp_path):
    save_design(example("car_lift").design.with_texts({LOAD: "heavy"}), tmp_path / "lift.toml")
    window.files.open(tmp_path / "lift.toml")
    assert window.workspace.tab.is_greyed and window.grab()
    user.type(window, LOAD, "20")
    assert window.workspace.tab.drawings[0].marks and not window.workspace.tab.is_greyed


def test_a_dropped_file_opens(window, qtbot, tmp_path):
    save_design(changed("car_lift", {LOAD: "2 t"}), tmp_path / "lift.toml")
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(tmp_path / "lift.toml")])
    plain = (Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, dropped, *plain))
    qtbot.waitUntil(lambda: window.workspace.document.design.typed[LOAD] == "2 t")


def test_the_user_chooses_between_a_designs_row_and_the_local_one(window, user, tmp_path):
    design = example("car_lift").design
    row = design.rows["motor.model"]
    save_design(
        design.with_row("motor.model", replace(row, cells={**row.cells, "power": "3.3 kW"})), tmp_path / "a.toml"
    )
    for answer, power in (("Keep the design's", "3.3 kW"), ("Take the catalogue's", "3 kW")):
        user.answers.append(answer)
        window.files.open(tmp_path / "a.toml")
        assert "3.3 kW in the design, 3 kW in the catalogue" in user.messages[-1]
        assert window.workspace.document.design.typed["motor.power"] == power


def test_work_is_recovered_after_a_crash_but_not_taken_from_a_running_copy(open_window, user, home, qtbot):
    crashed = open_window()
    user.type(crashed, LOAD, "2.2 t")
    qtbot.waitUntil(lambda: any(home.glob("recovery/*/car_lift.toml")))
    assert open_window().workspace.recovery.left_behind() == []
    crashed.workspace.recovery._lock.unlock()
    user.answers.append("Recover")
    document = open_window().workspace.document
    assert document.design.typed[LOAD] == "2.2 t" and document.is_modified
    assert len(list(home.glob("recovery/*/car_lift.toml"))) == 1


def test_a_cancelled_sheet_writes_nothing(window, user, tmp_path, monkeypatch):
    released = threading.Event()
    monkeypatch.setattr(file_actions, "sheet_pdf", lambda *_arguments: released.wait(10) and b"%PDF")
    monkeypatch.setattr(SheetDialog, "exec", lambda dialog: True)
    user.files.append(tmp_path / "lift.pdf")
    QTimer.singleShot(0, lambda: window.findChild(QProgressDialog).canceled.emit())
    window.menus.actions["sheet"].trigger()
    released.set()
    assert not (tmp_path / "lift.pdf").exists()


def test_an_unexpected_error_is_logged_and_shown_and_loses_nothing(window, user, home, qtbot):
    user.type(window, LOAD, "20")
    window.report_unexpected(ZeroDivisionError("a slip"))
    qtbot.waitUntil(lambda: bool(user.messages))
    assert "a slip" in user.messages[0] and "ZeroDivisionError" in (home / "errors.log").read_text()
    assert open_design(next(home.glob("recovery/*/car_lift.toml"))).typed[LOAD] == "20 kN"


def test_without_a_console_a_file_that_cannot_open_is_refused_in_a_box(user, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "stderr", None)
    monkeypatch.setattr(application, "started_application", lambda: None)
    with pytest.raises(InputError):
        launch(Namespace(design=str(tmp_path / "lost.toml"), set=[], tour=False))
    assert "does not exist" in user.messages[0]
