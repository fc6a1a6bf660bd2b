"""Reads delimited text, whatever its delimiter."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.catalogue.exchange.grid import (
    HEADER_WITHIN,
    MOST_COLUMNS,
    MOST_ROWS,
    Cell,
    Grid,
    Line,
    on_line,
    too_many_columns,
    too_many_rows,
)
from engine.spreadsheets import unguarded

DELIMITERS = {",": _("commas"), ";": _("semicolons"), "\t": _("tabs"), "|": _("bars")}
_SAMPLE_LETTERS = 100_000
_MOST_LINES = 1_100_000
"""Empty ones included: a spreadsheet may write all of its 1,048,576."""


def read_csv(text: str, score: Callable[[list[Cell]], int]) -> Grid:
    """`score` counts the column names on a line. The delimiter is the one that reveals the most."""
    if text.count("\n") > _MOST_LINES:
        raise too_many_rows()
    text = text.rstrip("\x1a")  # how some old exporters end a file
    if declared := re.match(r'"?sep=([,;\t|])"?[,;\t]*\n', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() - 1 :]
    else:
        delimiter = max(DELIMITERS, key=lambda candidate: _merit(text[:_SAMPLE_LETTERS], candidate, score))
    most = MOST_ROWS + HEADER_WITHIN
    lines = list(islice(lines_of(text, delimiter), most + 1))
    if len(lines) > most:
        raise too_many_rows()
    return Grid("", lines, delimiter)


def lines_of(text: str, delimiter: str, *, keep_empty: bool = False) -> Iterator[Line]:
    # A stray space after a closing quote is harmless, but the strict reader would stop at it.
    text = re.sub(r'" +(?=\n|\Z)', '"', text)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    number = 1
    try:
        for texts in reader:
            if "".join(texts[MOST_COLUMNS:]).strip():
                raise too_many_columns(number)
            if keep_empty or "".join(texts).strip():
                yield number, [_plain(each) if each[:1] in "'=" else each.strip() for each in texts[:MOST_COLUMNS]]
            number = reader.line_num + 1
    except csv.Error:
        raise on_line(number, _("a cell is far too long, or its quotation marks do not pair up")) from None


def _plain(text: str) -> str:
    """Without what was added to keep a spreadsheet from misreading it."""
    wrapped = re.fullmatch(r'="([^"]*)"', text) if text.startswith("=") else None
    return (wrapped[1] if wrapped else unguarded(text)).strip()


def _merit(sample: str, delimiter: str, score: Callable[[list[Cell]], int]) -> tuple[int, int]:
    lines: list[list[Cell]] = []
    with suppress(InputError):
        for _number, cells in islice(lines_of(sample, delimiter), HEADER_WITHIN):
            lines.append(cells)
    widths = [len(cells) for cells in lines if len(cells) > 1]
    return max(map(score, lines), default=0), max(map(widths.count, widths), default=0)
