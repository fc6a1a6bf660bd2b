"""Messages and questions. Their texts may quote the user, so they are never read as HTML."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QMessageBox, QWidget

from engine.calculation.text import _
from gui.preferences import Preferences


def show_problem(parent: QWidget, preferences: Preferences, message: str) -> None:
    ask(parent, preferences, message, _("Close"), icon=QMessageBox.Icon.Warning)


def ask(
    parent: QWidget,
    preferences: Preferences,
    question: str,
    *answers: str,
    icon: QMessageBox.Icon = QMessageBox.Icon.Question,
) -> int:
    """The number of the answer. The first is the default; Escape gives the last, which must lose nothing."""
    box = QMessageBox(icon, "Liftwright", preferences.say(question), parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    buttons = [box.addButton(preferences.say(answer), QMessageBox.ButtonRole.ActionRole) for answer in answers]
    box.setDefaultButton(buttons[0])
    box.setEscapeButton(buttons[-1])
    box.exec()
    box.deleteLater()
    return next((number for number, button in enumerate(buttons) if button is box.clickedButton()), len(answers) - 1)


def dialog_buttons(dialog: QDialog, preferences: Preferences, action: str) -> QDialogButtonBox:
    buttons = QDialogButtonBox()
    buttons.addButton(preferences.say(action), QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
    buttons.addButton(preferences.say(_("Cancel")), QDialogButtonBox.ButtonRole.RejectRole)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return buttons
