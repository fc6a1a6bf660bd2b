"""The selected row beside its table: its name, a sketch of its section, and where it comes from."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from engine.calculation.text import _, joined
from engine.catalogue.derived import needed
from engine.catalogue.editing import OpenTable
from engine.catalogue.sketches import SKETCHES, sketch
from engine.views.drawing import Drawing
from engine.views.layout import Look, lay_out
from engine.views.marks import FONT_SIZE, LINE_HEIGHT, Mark, Path
from gui.catalogue.row_model import ORIGINS
from gui.preferences import Preferences
from gui.results.drawing_view import paint_path
from gui.widgets import column, plain_label

_WIDTH, _SKETCH_HEIGHT = 250, 200


class SketchView(QWidget):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._preferences = preferences
        self.drawing: Drawing | None = None
        self.selected_field = ""
        self.setFixedHeight(_SKETCH_HEIGHT)
        font = self.font()
        font.setPixelSize(round(FONT_SIZE))
        self.setFont(font)

    @property
    def marks(self) -> list[Mark]:
        look = Look(
            self._preferences.style,
            lambda part: None,
            self._preferences.palette,
            selected_key=self.selected_field,
            text_width=QFontMetricsF(self.font()).horizontalAdvance,
        )
        return lay_out(self.drawing, self.width(), self.height(), look) if self.drawing else []

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(self._preferences.palette.paper))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for mark in self.marks:
                if isinstance(mark, Path):
                    paint_path(painter, mark)
                else:
                    painter.setPen(QColor(mark.colour))
                    area = QRectF(mark.at[0] - _WIDTH / 2, mark.at[1] - LINE_HEIGHT, _WIDTH, 2 * LINE_HEIGHT)
                    painter.drawText(area, Qt.AlignmentFlag.AlignCenter, mark.text)


class RowCard(QWidget):
    def __init__(self, preferences: Preferences, table: OpenTable) -> None:
        super().__init__()
        self._say, self._table = preferences.say, table
        self.name, self.origin = plain_label(wrap=True), plain_label(wrap=True)
        self.lacking, self.source = plain_label(wrap=True, state="unusual"), plain_label(wrap=True, state="muted")
        self.name.setStyleSheet("font-weight: bold")
        self.sketch = SketchView(preferences)
        column(self, self.name, self.sketch, self.origin, self.source, self.lacking, spacing=6).addStretch()
        self.sketch.setVisible(table.schema.name in SKETCHES)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Ignored)
        self.setFixedWidth(_WIDTH)

    def show_row(self, key: str, field: str) -> None:
        say, schema, row = self._say, self._table.schema, self._table.rows.get(key)
        self.sketch.drawing, self.sketch.selected_field = sketch(schema, row) if row else None, field
        self.sketch.update()
        if not row:
            for label in (self.name, self.origin, self.source, self.lacking):
                label.clear()
            return
        mark, origin = ORIGINS[self._table.origin(key)]
        lacking = [each.label for each in needed(schema.name) if not row.cells.get(each.name)]
        self.name.setText(row.name)
        self.origin.setText(f"{mark} {say(origin)}".strip())
        self.source.setText(say(row.source_note))
        self.lacking.setText(
            f"▲ {say(_('Still to fill in: {fields}').format(fields=joined(lacking)))}" if lacking else ""
        )
