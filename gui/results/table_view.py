"""Tables of results, as a page that can be scrolled and copied from."""

from collections.abc import Callable, Sequence
from html import escape

from PySide6.QtWidgets import QFrame, QTextBrowser

from engine.design.evaluation import Evaluation
from engine.views.table import Table
from gui.document import Document
from gui.preferences import Preferences
from gui.results.following import Following
from gui.widgets import column


class TableView(Following):
    def __init__(self, document: Document, tables_of: Callable[[Evaluation], Sequence[Table]]) -> None:
        super().__init__(document)
        self._tables_of = tables_of
        self.page = QTextBrowser(openLinks=False)
        self.page.setFrameShape(QFrame.Shape.NoFrame)
        column(self, self.page)

    def refresh(self) -> None:
        evaluation, bar = self.document.evaluation, self.page.verticalScrollBar()
        scrolled = bar.value()
        tables = self._tables_of(evaluation) if evaluation else []
        self.page.setHtml("".join(table_html(table, self.preferences) for table in tables))
        bar.setValue(scrolled)


def table_html(table: Table, preferences: Preferences) -> str:
    def shown(cell: object) -> str:
        return escape(preferences.say(cell)).replace("\n", "<br>")

    colours, count = preferences.palette, len(table.headers)
    sides = ["right" if table.is_numeric(place) else "left" for place in range(count)]

    def line(cells: Sequence[object], tag: str, shaded: bool) -> str:
        shade = f" bgcolor='{colours.panel}'" if shaded else ""
        if len(cells) < count:
            return f"<tr><th align='left' colspan='{count}'>{shown(cells[0])}</th></tr>"
        texts = [shown(cell) for cell in cells]
        texts = [
            text.replace(" ", "&nbsp;") if side == "right" else text for text, side in zip(texts, sides, strict=True)
        ]
        inner = "".join(
            f"<{tag} align='{side}' style='padding: 3px 7px'>{text}</{tag}>"
            for text, side in zip(texts, sides, strict=True)
        )
        return f"<tr{shade}>{inner}</tr>"

    lines = [line(cells, "td", place % 2 == 1) for place, cells in enumerate(table.rows)]
    head = line(table.headers, "th", True) if count > 1 else ""
    note = f"<p style='color:{colours.muted}'>{shown(table.note)}</p>" if table.note else ""
    return (
        f"<h3 style='color:{colours.accent}; margin-bottom:3px'>{shown(table.title)}</h3>"
        f"<table width='99%' cellspacing='0' cellpadding='3'>{head}{''.join(lines)}</table>{note}"
    )
