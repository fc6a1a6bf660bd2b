"""Works out which field and unit each column of a file holds."""

import re
import unicodedata
from functools import cache, lru_cache
from typing import NamedTuple

from engine.calculation.errors import InputError
from engine.calculation.translation import DECIMAL_MARKS, translate
from engine.catalogue.exchange.grid import HEADER_WITHIN, Cell, Grid
from engine.catalogue.exchange.numbers import factor_of
from engine.catalogue.schema import Column, Schema
from engine.catalogue.tables import schemas

# fmt: off
_SYNONYMS = {
    "name": "designation, model, part, part no, part number, item, code, ref, reference, sku, article, nombre, modelo",
    "price": "cost, unit price, unit cost, net price, list price, price each, precio",
    "supplier": "vendor, proveedor", "in_stock": "stock, available, availability, on hand", "source": "fuente",
    "bore": "bore diameter, bore size, inside diameter, piston diameter, id",
    "rod_diameter": "rod, rod size", "rated_pressure": "pressure, working pressure, max pressure, maximum pressure",
    "diameter": "outside diameter, outer diameter, od", "outer_diameter": "outside diameter, diameter, od",
    "wall": "wall thickness, thickness", "depth": "height", "mass": "weight", "power": "rated power",
    "second_moment": "ix, moment of inertia", "web_thickness": "web, tw", "flange_thickness": "flange, tf",
    "breaking_force": "breaking load, breaking strength, minimum breaking load, mbl",
    "flow": "flow rate", "yield_strength": "yield, yield stress, fy",
    "tensile_strength": "tensile, ultimate, ultimate strength, uts, fu",
}
# fmt: on
_LONGEST_HEADER = 80
_BRACKETED = re.compile(r"(.*?)\s*[(\[](.*)[)\]][\s:*]*")


class Meaning(NamedTuple):
    column: Column
    unit: str
    """As the header spells it. It may be no unit of that column."""
    is_exact: bool
    """By the column's own name or label, which goes before a synonym."""


def meaning_of(schema: Schema, header: Cell) -> Meaning | None:
    if not isinstance(header, str) or len(header) > _LONGEST_HEADER:
        return None
    return _meaning(schema.name, " ".join(header.split()))


def score(schema: Schema, cells: list[Cell]) -> int:
    """The number of fields that the line names."""
    return len({meaning.column.name for cell in cells if (meaning := meaning_of(schema, cell))})


def header_place(schema: Schema, grid: Grid) -> int | None:
    """Among the grid's lines. Where no name is known, it is the first line of words as wide as the table."""
    lines = [cells for _number, cells in grid.lines[:HEADER_WITHIN]]
    scores = [score(schema, cells) for cells in lines]
    if max(scores, default=0) >= 2:
        return scores.index(max(scores))
    widths = [sum(cell != "" for cell in cells) for cells in lines]
    for place, cells in enumerate(lines):
        if widths[place] >= max(2, 0.7 * max(widths)):
            return place if all(isinstance(cell, str) and not cell[:1].isdigit() for cell in cells) else None
    return None


def unit_in(header: str, column: Column) -> str:
    """The unit at the end of a header whose name is not known."""
    if match := _BRACKETED.fullmatch(header):
        return match[2].strip()
    last = re.split(r"[\s_,]+", header)[-1]
    return last if is_unit(last, column) else ""


def is_unit(unit: str, column: Column) -> bool:
    try:
        return bool(unit and column.quantity and factor_of(unit, column.quantity))
    except InputError:
        return False


@lru_cache(maxsize=4096)
def _meaning(table: str, header: str) -> Meaning | None:
    names = _names(table)
    if (match := _BRACKETED.fullmatch(header)) and (found := names.get(_plain(match[1]))):
        return found._replace(unit=match[2].strip())
    if not re.search(r"[\"″”%$€£]", header) and (found := names.get(_plain(header))):
        return found
    for gap in reversed(list(re.finditer(r"[\s_,:]+|(?=[/\"″”%$€£])", header))):
        if found := names.get(_plain(header[: gap.start()])):
            rest = header[gap.end() :].strip("()[]")
            for unit in (rest, re.sub(r"^(?:in |en |/ ?)", "", rest), rest.replace("_per_", "/").replace("_", "/")):
                if is_unit(unit, found.column):
                    return found._replace(unit=unit)
    return None


@cache
def _names(table: str) -> dict[str, Meaning]:
    fields = schemas()[table].fields.values()
    names = {
        _plain(synonym): Meaning(column, "", False)
        for column in fields
        for synonym in _SYNONYMS.get(column.name, "").split(", ")
        if synonym
    }
    for column in fields:
        names |= {_plain(translate(column.label, language)): Meaning(column, "", True) for language in DECIMAL_MARKS}
    return names | {_plain(column.name): Meaning(column, "", True) for column in fields}


def _plain(name: str) -> str:
    name = re.sub(r"\b(?:dia|diam)\b|[ø⌀]", "diameter", unicodedata.normalize("NFKD", name).casefold())
    return "".join(char for char in name if char.isalnum())
