"""A file's cells, before any meaning is given to them."""

from dataclasses import dataclass
from typing import NamedTuple

from engine.calculation.errors import InputError
from engine.calculation.text import _

LARGEST_MEGABYTES, MOST_ROWS, MOST_COLUMNS = 50, 200_000, 250
HEADER_WITHIN = 100
"""So many lines of titles may stand above the header."""


class Unreadable(NamedTuple):
    """A cell of a workbook that has lost its value."""

    reason: str


Cell = str | float | Unreadable
Line = tuple[int, list[Cell]]
"""With its number in the file."""


@dataclass(frozen=True)
class Grid:
    name: str
    """Of a workbook's sheet."""
    lines: list[Line]
    """Those that are not empty."""
    delimiter: str = ""


def too_many_rows() -> InputError:
    return InputError(_("it has more than the limit of {limit} rows").format(limit=f"{MOST_ROWS:,}"))


def too_many_columns(line: int) -> InputError:
    return on_line(line, _("it has more than the limit of {limit} columns").format(limit=MOST_COLUMNS))


def on_line(line: int, reason: str) -> InputError:
    return InputError(_("line {line}: {reason}").format(line=line, reason=reason))


def as_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}" if isinstance(cell, float) else "?"
