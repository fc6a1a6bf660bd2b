"""The inputs of a machine: a search box, the essentials, and a folded group for each heading."""

from collections.abc import Collection
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QGridLayout, QLineEdit, QScrollArea, QSizePolicy, QToolButton, QWidget

from engine.calculation.text import _
from engine.calculation.values import Given
from gui.document import Document
from gui.inputs.fields import Field
from gui.theme import set_state
from gui.widgets import column, plain_label


class Group(QWidget):
    """Its fields are made when it first opens, which keeps the start of a large machine quick."""

    def __init__(self, document: Document, title: str, labels: dict[str, str]) -> None:
        super().__init__()
        self.document, self.title, self.labels = document, title, labels
        self.fields: dict[str, Field] = {}
        self.heading = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.heading.setObjectName("heading")
        self.heading.setText(title.replace("&", "&&"))
        self.heading.setCheckable(True)
        self.heading.setArrowType(Qt.ArrowType.RightArrow)
        self.heading.setIconSize(self.heading.iconSize() * 0.6)
        self.heading.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._body = QWidget()
        column(self, self.heading, self._body)
        self._body.hide()

    def set_open(self, is_open: bool) -> None:
        if is_open and not self.fields:
            grid = QGridLayout(self._body)
            grid.setContentsMargins(6, 0, 4, 6)
            grid.setSpacing(3)
            grid.setColumnStretch(0, 5)
            grid.setColumnStretch(1, 4)
            self.fields = {key: Field(self.document, key, label, grid) for key, label in self.labels.items()}
            editors = [self.heading, *(field.editor for field in self.fields.values())]
            for before, after in pairwise(editors):
                QWidget.setTabOrder(before, after)
        if is_open == self._body.isHidden():
            self.heading.setArrowType(Qt.ArrowType.DownArrow if is_open else Qt.ArrowType.RightArrow)
            self._body.setVisible(is_open)


class InputForm(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, say = document, document.preferences.say
        self.search = QLineEdit(placeholderText=say(_("Search inputs (Ctrl+F)")), clearButtonEnabled=True)
        self.groups = self._groups()
        self.groups[0].heading.setChecked(True)
        self._nothing_found = plain_label(say(_("No input matches.")), state="muted")
        sheet = QWidget()
        column(sheet, *self.groups, self._nothing_found).addStretch()
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setFrameShape(QFrame.Shape.NoFrame)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroll.setWidget(sheet)
        column(self, self.search, self._scroll, margin=4, spacing=4)
        self.setMinimumWidth(230)
        for signal in (
            self.search.textChanged,
            document.changed,
            document.selected,
            document.preferences.units_changed,
        ):
            signal.connect(self.refresh)
        for group in self.groups:
            group.heading.toggled.connect(self.refresh)
        self.refresh()

    def field(self, key: str) -> Field:
        """Opens its group, if need be."""
        group = next(group for group in self.groups if key in group.labels)
        group.heading.setChecked(True)
        group.set_open(True)
        return group.fields[key]

    def go_to(self, key: str) -> None:
        self.search.clear()
        editor = self.field(key).editor
        editor.setFocus()
        if (sheet := self._scroll.widget()) and (layout := sheet.layout()):
            layout.activate()
            sheet.resize(sheet.width(), max(sheet.height(), layout.heightForWidth(sheet.width())))
        self._scroll.ensureWidgetVisible(editor, 0, 90)

    def refresh(self) -> None:
        document, evaluation = self.document, self.document.evaluation
        unusual = evaluation.unusual if evaluation and not document.is_stale else {}
        linked = check.input_keys if (check := document.picked_check) else frozenset()
        words = self.search.text().casefold().split()
        for group in self.groups:
            shown = self._found(group, words) if words else self._in_use(group)
            group.setVisible(bool(shown))
            group.set_open(bool(shown) and (bool(words) or group.heading.isChecked()))
            has_fault = any(key in document.faults for key in group.labels)
            set_state(group.heading, "fault" if has_fault else "" if linked.isdisjoint(group.labels) else "linked")
            for key, field in group.fields.items():
                field.set_shown(key in shown)
                field.refresh(key in unusual, key in linked)
        self._nothing_found.setVisible(all(group.isHidden() for group in self.groups))

    def _groups(self) -> list[Group]:
        say, essentials, groups = self.document.preferences.say, {}, []
        declarations = self.document.design.declarations.values()
        for prefix, heading in self.document.design.machine.inputs.headings().items():
            labels = {f"{prefix}.{name}": say(declared.label) for name, declared in heading.declarations.items()}
            groups.append(Group(self.document, say(heading.title), labels))
            for name, declared in heading.declarations.items():
                if declared.essential:
                    is_shared = sum(other.label == declared.label for other in declarations) > 1
                    label = _("{part}: {input}").format(part=heading.title, input=say(declared.label).lower())
                    essentials[f"{prefix}.{name}"] = say(label if is_shared else declared.label)
        return [Group(self.document, say(_("Essentials")), essentials), *groups]

    def _found(self, group: Group, words: list[str]) -> Collection[str]:
        if group is self.groups[0]:
            return ()
        texts = {key: f"{group.title} {label} {key}".casefold() for key, label in group.labels.items()}
        return [key for key, text in texts.items() if all(word in text for word in words)]

    def _in_use(self, group: Group) -> Collection[str]:
        evaluation, prefix = self.document.evaluation, next(iter(group.labels)).partition(".")[0]
        if evaluation and group is not self.groups[0] and (name := evaluation.inputs.headings()[prefix].shown_if):
            switch = evaluation.inputs.values[f"{prefix}.{name}"]
            if isinstance(switch, Given) and float(switch) == 0:
                return [key for key in group.labels if key == switch.key or key in self.document.faults]
        return group.labels
