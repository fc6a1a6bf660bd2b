import gc
import math

import pytest
from PySide6.QtCore import QEvent, QLocale, Qt
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from gui import document
from gui.preferences import Preferences
from gui.window import Window
from tests.support.designs import example


class User:
    """Answers message boxes and file dialogs from a list, and keeps what was asked."""

    def __init__(self, qtbot):
        self.qtbot, self.messages, self.answers, self.files = qtbot, [], [], []

    def answer(self, box):
        self.messages.append(box.text())
        wanted = self.answers.pop(0) if len(box.buttons()) > 1 else box.buttons()[0].text()
        next(button for button in box.buttons() if button.text() == wanted).click()

    def type(self, window, key, text, finish=True):
        editor = window.workspace.tab.form.field(key).editor
        editor.setFocus()
        editor.selectAll()
        self.qtbot.keyClick(editor, Qt.Key.Key_Delete)
        self.qtbot.keyClicks(editor, text)
        if finish:
            self.qtbot.keyClick(editor, Qt.Key.Key_Return)
        return editor


@pytest.fixture
def user(qtbot, monkeypatch):
    user = User(qtbot)
    monkeypatch.setattr(QMessageBox, "exec", lambda box: user.answer(box))
    for dialog in ("getOpenFileName", "getSaveFileName"):
        monkeypatch.setattr(QFileDialog, dialog, lambda *_arguments: (str(user.files.pop(0)), ""))
    return user


@pytest.fixture
def open_window(qtbot, user, monkeypatch):
    monkeypatch.setattr(document, "_SLOW_SECONDS", math.inf)  # so that no test depends on the computer's speed
    windows = []
    QLocale.setDefault(QLocale("en_GB"))
    gc.disable()  # as in the program: see `manage_memory`

    def opened(name="car_lift"):
        design = example(name).design
        window = Window(Preferences(), design, design)
        windows.append(window)
        window.showNormal()
        window.resize(1366, 768)
        window.activateWindow()
        qtbot.waitUntil(lambda: window.workspace.tab.charts[-1].plot is not None and window.isActiveWindow())
        qtbot.wait(1)
        return window

    yield opened
    for window in windows:
        window.workspace.recovery.close()
        window.hide()
        window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    gc.enable()


@pytest.fixture
def window(open_window):
    return open_window()
