"""The Qt application around the window: its start and its unexpected errors."""

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from types import TracebackType

from PySide6.QtCore import QMessageLogContext, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication, QWidget

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.commands.arguments import BAD_INPUT
from engine.design.design import Design
from engine.paths import RESOURCES
from gui.dialogs.messages import show_problem
from gui.launch import cannot_open
from gui.memory import manage_memory
from gui.preferences import Preferences
from gui.tour import tour
from gui.window import Window


def run_window(design: Design, saved: Design, path: Path | None) -> int:
    application = started_application()
    window = Window(Preferences(), design, saved, path)

    def show_error(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        window.report_unexpected(error)

    sys.excepthook = show_error
    window.show()
    return application.exec()


def run_tour(design: Design) -> int:
    started_application()
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        os.environ["LIFTWRIGHT_HOME"] = folder  # so that the user's settings and recovery copies play no part
        return tour(Window(Preferences(), design, design))


def show_refusal(error: InputError) -> None:
    started_application()
    show_problem(QWidget(), Preferences(), error.message)


def started_application() -> QApplication:
    previous = qInstallMessageHandler(_exit_without_screen)
    application = QApplication(["liftwright"])
    qInstallMessageHandler(previous)
    application.setApplicationName("Liftwright")
    application.setWindowIcon(QIcon(str(RESOURCES / "icon.svg")))
    manage_memory(application)
    return application


def _exit_without_screen(kind: QtMsgType, context: QMessageLogContext, message: str) -> None:
    """Qt aborts the process when it cannot reach the display."""
    if kind == QtMsgType.QtFatalMsg:
        cause = _("the display does not answer, or a system library that the README lists is missing")
        print(f"liftwright: {cannot_open(cause)}", file=sys.stderr, flush=True)
        os._exit(BAD_INPUT)
