"""Blocks of cells on the clipboard, as spreadsheets put them there."""

import csv
import io
import json
from collections.abc import Sequence

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from engine.calculation.style import Style
from engine.catalogue.cells import in_full, in_short
from engine.catalogue.exchange.csv_reader import lines_of
from engine.catalogue.exchange.grid import as_text
from engine.catalogue.schema import IN_STOCK, Column, Row
from engine.spreadsheets import cell_text

_WITH_UNITS = "application/x-liftwright-cells"
"""A spreadsheet wants bare numbers. Liftwright itself takes these, so a change of units in between does no harm."""


def copy_block(rows: Sequence[Row], columns: Sequence[Column], style: Style) -> None:
    block = [[texts.get(column.name, "") for column in columns] for texts in map(Row.texts, rows)]
    text = io.StringIO()
    lines = ([_for_spreadsheet(*pair, style) for pair in zip(columns, cells, strict=True)] for cells in block)
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(lines)
    content = QMimeData()
    content.setText(text.getvalue())
    content.setData(_WITH_UNITS, json.dumps(block).encode())
    QGuiApplication.clipboard().setMimeData(content)


def clipboard_text() -> str:
    return QGuiApplication.clipboard().text().replace("\r\n", "\n").replace("\r", "\n")


def pasted_block(style: Style) -> tuple[list[list[str]], Style]:
    """With the style in which its numbers are written."""
    content = QGuiApplication.clipboard().mimeData()
    if content and content.hasFormat(_WITH_UNITS):
        return json.loads(bytes(content.data(_WITH_UNITS).data())), Style(style.units)
    lines = lines_of(clipboard_text(), "\t", keep_empty=True)
    return [[as_text(cell) for cell in cells] or [""] for _number, cells in lines], style


def _for_spreadsheet(column: Column, cell: str, style: Style) -> str:
    if column is IN_STOCK:
        return in_short(column, cell, style)
    return in_full(column, cell, style, unit=False) if column.quantity else cell_text(cell)
