"""Writes rows of texts and numbers as CSV or XLSX. A text stays a text: no spreadsheet runs it as a formula."""

import csv
import io
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.files import write_atomically

Cell = str | float | None

# What a spreadsheet takes for a formula, a date, or a number that it spells another way.
_MISREAD = re.compile(r"'*(?:\s*[=+\-@]|[\t\r]|(?:\d{1,2}[-/]\d{1,2}|0\d+|\d+[eE]\d+)\Z)")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPE_LIKE = re.compile("_(?=x[0-9A-F]{4}_)")  # a workbook spells “A” as _x0041_
_NARROWEST, _WIDEST, _ROWS_MEASURED, _LONGEST_TITLE = 8, 60, 500, 31


@dataclass(frozen=True)
class Sheet:
    """Its texts are written as they are given, so translate them first."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    """None, and a number that is not finite, leave the cell empty."""
    widths: Sequence[float] = ()
    """In characters. Without them, each column fits its contents."""


def write_spreadsheet(path: Path, *sheets: Sheet) -> None:
    """The file's suffix chooses the format. A CSV file holds the first sheet only."""
    suffix = path.suffix.lower()
    if suffix not in (".csv", ".xlsx"):
        raise InputError(_("{path} must end in .csv or .xlsx").format(path=path))
    write_atomically(path, csv_bytes(sheets[0]) if suffix == ".csv" else xlsx_bytes(*sheets))


def csv_bytes(sheet: Sheet) -> bytes:
    """Commas, decimal points, and UTF-8 with the mark that Excel needs to show “²” or “ñ”."""
    text = io.StringIO()
    csv.writer(text).writerows(map(cell_text, row) for row in (sheet.header, *sheet.rows))
    return text.getvalue().encode("utf-8-sig", errors="replace")


def cell_text(cell: Cell) -> str:
    """CSV has no types, so a text that a spreadsheet would misread gets an apostrophe in front."""
    if isinstance(cell, str):
        return f"'{cell}" if _MISREAD.match(cell) else cell
    return f"{cell:.12g}" if cell is not None and math.isfinite(cell) else ""


def unguarded(text: str) -> str:
    """The text to which `cell_text` may have added an apostrophe."""
    return text[1:] if text.startswith("'") and _MISREAD.match(text) else text


def xlsx_bytes(*sheets: Sheet) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    for sheet in sheets:
        page = book.create_sheet(re.sub(r"[\[\]:*?/\\']", " ", sheet.title)[:_LONGEST_TITLE].strip() or None)
        for place, width in enumerate(sheet.widths or _fitted_widths(sheet), start=1):
            page.column_dimensions[get_column_letter(place)].width = width
        page.freeze_panes = "A2"
        header = [_text_cell(page, title) for title in sheet.header]
        for cell in header:
            cell.font = Font(bold=True)
        page.append(header)
        for row in sheet.rows:
            page.append([_xlsx_cell(page, cell) for cell in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def _xlsx_cell(page: Any, cell: Cell) -> Any:
    if isinstance(cell, str):
        return _text_cell(page, cell) if cell else None
    return float(cell) if cell is not None and math.isfinite(cell) else None


def _text_cell(page: Any, text: str) -> Any:
    from openpyxl.cell import WriteOnlyCell

    cell = WriteOnlyCell(page, _ESCAPE_LIKE.sub("_x005F_", _NOT_XML.sub("\ufffd", text)))
    cell.data_type = "s"
    if _MISREAD.match(text):
        cell.quotePrefix = True  # or it would become a formula when the cell is next edited
    return cell


def _fitted_widths(sheet: Sheet) -> list[float]:
    rows = [sheet.header, *sheet.rows[:_ROWS_MEASURED]]
    longest = (
        max(len(cell_text(row[place])) for row in rows if place < len(row)) for place in range(len(sheet.header))
    )
    return [min(max(length + 2, _NARROWEST), _WIDEST) for length in longest]
