"""What a catalogue table and its rows look like."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from engine.calculation.errors import InputError
from engine.calculation.parsing import read_quantity
from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import FACTORS, MONEY, PRICE_PER_LENGTH, PRICE_PER_MASS, Quantity

_REMEMBERED_CELLS = 65536
_USUAL_SOURCES = (
    _("Typical"),
    _("Typical size; mass computed"),
    _("Typical size; properties computed"),
    _("Typical size; rating and mass computed"),
)
"""Stored in English, and translated when shown. Any other source is a citation or the user's own words."""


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

    @property
    def is_price(self) -> bool:
        return self.name.startswith("price")

    def cell_of(self, number: float) -> str:
        """The cell for a number in SI. Ten digits drop the noise of a conversion there and back."""
        return f"{number / FACTORS[self.unit] + 0.0:.10g} {self.unit}".rstrip()

    @cached_property
    def number(self) -> Callable[[str], float | None]:
        """Gives a cell in SI: None for a text, and for a cell that is empty or cannot be read."""
        return lru_cache(maxsize=_REMEMBERED_CELLS)(self._number)

    def _number(self, cell: str) -> float | None:
        if not self.quantity or not cell:
            return None
        digits, _space, unit = cell.partition(" ")
        try:
            if unit == self.unit and digits.replace(".", "", 1).isdecimal():  # as `cell` writes it
                return float(digits) * FACTORS[unit]
            return read_quantity(cell, self.quantity).number
        except InputError:
            return None

    def shown(self, cell: str) -> Measure | str:
        number = self.number(cell)
        return Measure(number, self.quantity) if self.quantity and number is not None else cell


PRICE = Column("price", _("Price"), MONEY)
NAME = Column("name", _("Name"))
SUPPLIER = Column("supplier", _("Supplier"))
IN_STOCK = Column("in_stock", _("In stock"))
SOURCE = Column("source", _("Source"))
YES = "yes"
_SOLD_BY_MASS = ("electrodes", "spring_wires")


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
    def source_note(self) -> str:
        source = next((usual for usual in _USUAL_SOURCES if usual == self.source), self.source)
        return _("{source}. Confirm it.").format(source=source) if self.is_typical else source

    @property
    def is_typical(self) -> bool:
        """Whether some of its figures come from no published table, so that the user must confirm them."""
        return "typical" in self.source.casefold()

    def texts(self) -> dict[str, str]:
        """By the names of `Schema.fields`."""
        stock = YES if self.in_stock else ""
        return {"name": self.name, **self.cells, "supplier": self.supplier, "in_stock": stock, "source": self.source}

    @classmethod
    def from_texts(cls, texts: Mapping[str, str]) -> "Row":
        cells = dict(texts)
        name, source = cells.pop("name"), cells.pop("source", "")
        return cls(name, cells, source, cells.pop("supplier", ""), cells.pop("in_stock", "") == YES)


@dataclass(frozen=True)
class Schema:
    """Every table also has a unique `name`, first, and a `source`, last."""

    name: str
    title: str
    columns: tuple[Column, ...]

    @property
    def headers(self) -> list[str]:
        return ["name", *(column.header for column in self.columns), "source"]

    @cached_property
    def figures(self) -> tuple[Column, ...]:
        """What describes the part itself, wherever it is bought."""
        return tuple(column for column in self.columns if not column.is_price)

    @cached_property
    def fields(self) -> dict[str, Column]:
        """All that the user can edit. A table that ships no prices still takes the user's."""
        columns = (NAME, *self.figures, *([c for c in self.columns if c.is_price] or [self._own_price()]))
        return {column.name: column for column in (*columns, SUPPLIER, IN_STOCK, SOURCE)}

    @cached_property
    def blank(self) -> dict[str, str]:
        """The texts of a row with nothing in it."""
        return dict.fromkeys(self.fields, "")

    def _own_price(self) -> Column:
        if any(column.quantity and column.quantity.si == "kg/m" for column in self.columns):
            return Column("price", PRICE.label, PRICE_PER_LENGTH, "$/m")
        return Column("price", PRICE.label, PRICE_PER_MASS, "$/kg") if self.name in _SOLD_BY_MASS else PRICE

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


def row_key(name: str) -> str:
    """Names that differ only in letter case and spacing are one name."""
    return "".join(name.casefold().replace("×", "x").split())
