"""What a catalogue table and its rows look like."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from engine.calculation.errors import InputError
from engine.calculation.parsing import read_quantity
from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import MONEY, Quantity


@dataclass(frozen=True)
class Column:
    name: str
    label: str
    quantity: Quantity | None = None
    """None for a text."""
    unit: str = ""
    """The unit in which its numbers are stored."""

    @property
    def header(self) -> str:
        return f"{self.name} ({self.unit})" if self.unit else self.name

    def cell(self, stored: float | str | None) -> str:
        """A stored value as a field would take it."""
        if stored is None or isinstance(stored, str):
            return stored or ""
        return f"{stored:.12g} {self.unit}".strip()

    def shown(self, cell: str) -> Measure | str:
        try:
            return Measure(read_quantity(cell, self.quantity).number, self.quantity) if self.quantity else cell
        except InputError:
            return cell


PRICE = Column("price", _("Price"), MONEY)


@dataclass(frozen=True)
class Row:
    name: str
    cells: Mapping[str, str]
    """By column, each with its unit."""
    source: str
    supplier: str = field(default="", compare=False)
    in_stock: bool = field(default=False, compare=False)
    """The shop's own mark. Like the supplier, it is no part of a design's copy of the row."""

    @property
    def is_typical(self) -> bool:
        """Whether some of its figures come from no published table, so that the user must confirm them."""
        return "typical" in self.source.casefold()


@dataclass(frozen=True)
class Schema:
    """Every table also has a unique `name`, first, and a `source`, last."""

    name: str
    title: str
    columns: tuple[Column, ...]

    @property
    def headers(self) -> list[str]:
        return ["name", *(column.header for column in self.columns), "source"]

    def differences(self, copy: Row, local: Row) -> list[Column]:
        """The columns in which a design's copy of a row differs from the local row."""
        return [
            column
            for column in self.columns
            if column.name in copy.cells
            and not same(column.shown(copy.cells[column.name]), column.shown(local.cells.get(column.name, "")))
        ]


def same(first: Measure | str, second: Measure | str) -> bool:
    if isinstance(first, Measure) and isinstance(second, Measure):
        return math.isclose(first.number, second.number, rel_tol=1e-9)
    return first == second
