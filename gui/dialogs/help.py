"""The Help menu's two pages."""

from PySide6.QtWidgets import QMessageBox, QWidget

from engine.calculation.text import _, joined
from engine.paths import user_folder
from engine.version import __version__
from gui.dialogs.messages import ask
from gui.preferences import Preferences

_GUIDE = (
    _("Start with the essentials, on the left. Every result follows as you type."),
    _("A field takes a number with any fitting unit: 2.75, 3/4 in, 5 t, 160 kgf/cm2. The arrow keys step it."),
    _("A button with ▾ chooses a catalogue row. Type over one of its figures to make the part custom."),
    _("Click a check or a part to see its working. The inputs on which it rests turn blue."),
    _("✔ passes, ▲ passes above 90 %, ✖ fails. A failing part is red and hatched."),
    _("Read Notes for the warnings and for what is not calculated. Ctrl+P writes the sheet."),
)
_ABOUT = _(
    "Liftwright {version}\n\nIt names its methods, and claims compliance with no standard. Whoever signs a sheet "
    "answers for the design.\n\nSettings, recovery copies and the log are in {folder}."
)


def show_guide(parent: QWidget, preferences: Preferences) -> None:
    ask(parent, preferences, joined(_GUIDE, "\n\n"), _("Close"), icon=QMessageBox.Icon.NoIcon)


def show_about(parent: QWidget, preferences: Preferences) -> None:
    text = _ABOUT.format(version=__version__, folder=user_folder())
    ask(parent, preferences, text, _("Close"), icon=QMessageBox.Icon.Information)
