"""One input in the form: its label, the editor that suits its declaration, and a line for its fault or warning."""

from html import escape

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtWidgets import QCheckBox, QGridLayout, QLabel, QLineEdit, QSizePolicy, QStyle, QWidget

from engine.calculation.errors import InputError
from engine.calculation.inputs import Choice, Flag, Number, Part
from engine.calculation.style import Style
from engine.calculation.symbols import split_symbol
from engine.calculation.text import _
from gui.catalogue.row_picker import RowPicker
from gui.dialogs.messages import show_problem
from gui.document import Document
from gui.inputs.quantity_edit import QuantityEdit
from gui.theme import set_state
from gui.widgets import ChoiceBox, ElidingButton, plain_label, tooltip


class Field(QObject):
    def __init__(self, document: Document, key: str, title: str, grid: QGridLayout) -> None:
        super().__init__(grid)
        self.document, self.key, self.say = document, key, document.preferences.say
        self.declaration = document.design.declarations[key]
        self.label = QLabel(self._label_html(title), textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.editor = self._editor()
        self.editor.setObjectName(key)
        self.editor.setAccessibleName(title)
        self.editor.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.note = plain_label(wrap=True)
        self._is_shown, self._last_seen = True, object()
        line = grid.rowCount()
        grid.addWidget(self.label, line, 0)
        grid.addWidget(self.editor, line, 1)
        grid.addWidget(self.note, line + 1, 0, 1, 2)
        self.note.hide()
        self.editor.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusIn:
            self.document.select_input(self.key)
        return False

    def set_shown(self, shown: bool) -> None:
        if shown != self._is_shown:
            self._is_shown = shown
            self.label.setVisible(shown)
            self.editor.setVisible(shown)
            self.note.setVisible(shown and bool(self.note.text()))

    def refresh(self, unusual: bool, linked: bool) -> None:
        document, design = self.document, self.document.design
        set_state(self.label, "linked" if linked else "")
        fault = document.faults.get(self.key, "")
        custom = isinstance(self.declaration, Part) and design.is_custom(self.key)
        seen = (
            design.typed[self.key],
            fault,
            unusual,
            custom,
            document.preferences.style,
            self.key in document.as_typed,
        )
        if seen == self._last_seen:
            return
        self._last_seen = seen
        self._show_value(design.typed[self.key], custom)
        usual = self.declaration.usual_range() if isinstance(self.declaration, Number) else ""
        usual = self.say(_("Usual range: {range}").format(range=usual)) if usual else ""
        row_name = design.typed[self.key] if isinstance(self.declaration, Part) and not custom else ""
        state = "fault" if fault else "unusual" if unusual else ""
        self.note.setText(f"✖ {self.say(fault)}" if fault else f"▲ {usual}" if unusual else "")
        self.note.setVisible(self._is_shown and bool(state))
        for widget in (self.note, self.editor):
            set_state(widget, state)
        for widget in (self.label, self.editor):
            widget.setToolTip(tooltip(row_name, self.say(self.declaration.help), usual, self.key))

    def _label_html(self, title: str) -> str:
        if not isinstance(self.declaration, Number):
            return escape(title)
        letter, subscript = split_symbol(self.declaration.symbol)
        return f"{escape(title)}&nbsp;<i>{escape(letter)}</i><sub>{escape(subscript)}</sub>"

    def _editor(self) -> QWidget:
        match self.declaration:
            case Number():
                edit = QuantityEdit(self.document, self.key, self.declaration.quantity)
                if rule := self.declaration.rule:
                    icon = edit.style().standardIcon(QStyle.StandardPixmap.SP_BrowserReload)
                    fill = edit.addAction(icon, QLineEdit.ActionPosition.TrailingPosition)
                    fill.setToolTip(self.say(rule.label))
                    fill.triggered.connect(self._follow_rule)
                return edit
            case Choice(options=options):
                box = ChoiceBox()
                for option, label in options.items():
                    box.addItem(self.say(label), option)
                box.activated.connect(lambda: self._set(box.currentData()))
                return box
            case Flag():
                tick = QCheckBox()
                tick.clicked.connect(lambda: self._set("yes" if tick.isChecked() else "no"))
                return tick
            case Part():
                button = ElidingButton()
                button.clicked.connect(self._pick_row)
                return button

    def _show_value(self, text: str, custom: bool) -> None:
        editor, word = self.editor, text.strip().lower()
        if isinstance(editor, QuantityEdit):
            editor.show_stored()
        elif isinstance(editor, ChoiceBox):
            editor.setCurrentIndex(editor.findData(word))
        elif isinstance(editor, QCheckBox):
            editor.setChecked(word in ("yes", "true", "1"))
        elif isinstance(editor, ElidingButton):
            editor.setText("▾ " + (self.say(_("Custom")) if custom else text))

    def _set(self, text: str) -> None:
        self.document.apply(self.document.design.with_input(self.key, text))

    def _follow_rule(self) -> None:
        assert isinstance(self.declaration, Number) and self.declaration.rule
        document, rule, quantity = self.document, self.declaration.rule, self.declaration.quantity
        document.settling.emit()
        source = f"{self.key.partition('.')[0]}.{rule.source}"
        try:
            given = document.design.declarations[source].read(source, document.design.typed[source])
            self._set(Style(document.preferences.style.units).measure(rule.factor * float(given), quantity, 6))
        except InputError as error:
            show_problem(self.editor.window(), document.preferences, InputError(error.reason, [source]).message)

    def _pick_row(self) -> None:
        document = self.document
        picker = RowPicker(self.editor.window(), document.preferences, document.design, self.key)
        if picker.exec() and (row := picker.chosen_row()):
            try:
                document.apply(document.design.with_row(self.key, row, turned=picker.turned.isChecked()))
            except InputError as error:
                show_problem(self.editor.window(), document.preferences, error.message)
        picker.deleteLater()
