"""The field for a number with its unit."""

import math
from contextlib import suppress

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence, QWheelEvent
from PySide6.QtWidgets import QLineEdit

from engine.calculation.errors import InputError
from engine.calculation.parsing import read_quantity
from engine.calculation.style import with_unit
from engine.calculation.units import COUNT, Quantity
from gui.document import Document

TYPING_PAUSE_MS = 300
_SHOWN_DIGITS = 6


class QuantityEdit(QLineEdit):
    """Only typing changes the stored value: showing it in other units, or passing through the field, does not."""

    def __init__(self, document: Document, key: str, quantity: Quantity) -> None:
        super().__init__()
        self.document, self.key, self.quantity = document, key, quantity
        self._is_handing_over = False
        self._pause = QTimer(self, singleShot=True, interval=TYPING_PAUSE_MS)
        self._pause.timeout.connect(self._hand_over)
        self.textEdited.connect(lambda: self._pause.start())
        self.editingFinished.connect(self._finish)
        document.settling.connect(self._settle)

    def show_stored(self) -> None:
        if not self._is_handing_over and not self._pause.isActive() and (text := self._stored_text()) != self.text():
            self.setText(text)
            if not self.hasFocus():
                self.setCursorPosition(0)

    def event(self, event: QEvent) -> bool:
        keys = QKeySequence.StandardKey
        is_history_key = isinstance(event, QKeyEvent) and (event.matches(keys.Undo) or event.matches(keys.Redo))
        if is_history_key and event.type() == QEvent.Type.ShortcutOverride:
            return False  # undo belongs to the design, not to this field's text
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Up, Qt.Key.Key_Down):
            self._step(1 if event.key() == Qt.Key.Key_Up else -1)
        else:
            super().keyPressEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.hasFocus() and event.angleDelta().y():
            self._step(1 if event.angleDelta().y() > 0 else -1)
        else:
            event.ignore()

    def _stored_text(self) -> str:
        style, text = self.document.preferences.style, self.document.design.typed[self.key]
        in_system = text.lstrip("0123456789.-/ ") == self.quantity.unit(style.units)
        if self.key not in self.document.as_typed and not in_system:
            with suppress(InputError):
                return style.measure(read_quantity(text, self.quantity).number, self.quantity, _SHOWN_DIGITS)
        return text.translate(str.maketrans(".,", ",.")) if style.decimal_mark == "," else text

    def _hand_over(self) -> None:
        self._pause.stop()
        self._is_handing_over = True  # the text must not be tidied under the typist's fingers
        try:
            self.document.type_in(self.key, self.text())
        finally:
            self._is_handing_over = False

    def _settle(self) -> None:
        if self._pause.isActive():
            self._hand_over()

    def _finish(self) -> None:
        self._settle()
        self.document.end_typing()
        self.show_stored()

    def _step(self, direction: int) -> None:
        """By one in the second digit."""
        style = self.document.preferences.style
        with suppress(InputError):
            number = read_quantity(self.text(), self.quantity, style.units, style.decimal_mark).number
            shown = number / self.quantity.factor(style.units)
            nudged = abs(shown) * (1 + 1e-9 * direction * math.copysign(1, shown))
            step = 10.0 ** (math.floor(math.log10(nudged)) - 1) if shown else 1
            step = max(step, 1) if self.quantity is COUNT else step
            stepped = style.number((round(shown / step) + direction) * step, _SHOWN_DIGITS)
            self.setText(with_unit(stepped, self.quantity.unit(style.units)))
            self._hand_over()
