"""Tables of results, as a page that can be scrolled and copied from."""

from collections.abc import Callable, Sequence
from html import escape

from PySide6.QtWidgets import QFrame, QTextBrowser

from engine.design.evaluation import Evaluation
from engine.views.table import Table
from gui.document import Document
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
        self.page.setHtml("".join(map(self._html, self._tables_of(evaluation))) if evaluation else "")
        bar.setValue(scrolled)

    def _html(self, table: Table) -> str:
        colours, count = self.preferences.palette, len(table.headers)
        sides = ["right" if table.is_numeric(place) else "left" for place in range(count)]

        def line(cells: Sequence[object], tag: str, shaded: bool) -> str:
            shade = f" bgcolor='{colours.panel}'" if shaded else ""
            if len(cells) < count:
                return f"<tr><th align='left' colspan='{count}'>{self._text(cells[0])}</th></tr>"
            texts = [self._text(cell) for cell in cells]
            texts = [
                text.replace(" ", "&nbsp;") if side == "right" else text
                for text, side in zip(texts, sides, strict=True)
            ]
            inner = "".join(
                f"<{tag} align='{side}' style='padding: 3px 7px'>{text}</{tag}>"
                for text, side in zip(texts, sides, strict=True)
            )
            return f"<tr{shade}>{inner}</tr>"

        lines = [line(cells, "td", place % 2 == 1) for place, cells in enumerate(table.rows)]
        head = line(table.headers, "th", True) if count > 1 else ""
        note = f"<p style='color:{colours.muted}'>{self._text(table.note)}</p>" if table.note else ""
        return (
            f"<h3 style='color:{colours.accent}; margin-bottom:3px'>{self._text(table.title)}</h3>"
            f"<table width='100%' cellspacing='0' cellpadding='3'>{head}{''.join(lines)}</table>{note}"
        )

    def _text(self, cell: object) -> str:
        return escape(self.say(cell))
