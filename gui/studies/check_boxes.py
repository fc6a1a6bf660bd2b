"""A list in which each line can be ticked."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from gui.widgets import tooltip

_NAME = Qt.ItemDataRole.UserRole


class CheckBoxes(QListWidget):
    ticks_changed = Signal()

    def __init__(self, title: str) -> None:
        super().__init__()
        self.setAccessibleName(title)
        self.setSpacing(2)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemChanged.connect(lambda: self.ticks_changed.emit())

    def fill(self, texts: Mapping[str, str], ticked: Collection[str]) -> None:
        """`texts` are by name."""
        self.clear()
        for name, text in texts.items():
            item = QListWidgetItem(text)
            item.setData(_NAME, name)
            item.setToolTip(tooltip(text, name))
            item.setCheckState(Qt.CheckState.Checked if name in ticked else Qt.CheckState.Unchecked)
            self.addItem(item)

    def ticked(self) -> list[str]:
        items = map(self.item, range(self.count()))
        return [item.data(_NAME) for item in items if item.checkState() == Qt.CheckState.Checked]
