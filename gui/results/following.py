"""The base of the views that show a document's results."""

from PySide6.QtCore import SignalInstance
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from gui.document import Document


class Following(QWidget):
    """Redraws when the design, the units or the theme change, but not while it is hidden."""

    def __init__(self, document: Document, *also: SignalInstance) -> None:
        super().__init__()
        self.document, self.preferences, self.say = document, document.preferences, document.preferences.say
        self._is_behind = True
        for signal in (document.changed, self.preferences.units_changed, self.preferences.theme_changed, *also):
            signal.connect(self.follow)

    def refresh(self) -> None:
        raise NotImplementedError

    def follow(self) -> None:
        self._is_behind = not self.isVisible()
        if not self._is_behind:
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        if self._is_behind:
            self._is_behind = False
            self.refresh()
