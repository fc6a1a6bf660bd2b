"""The sizes that a numeric input may be given: from the catalogue, from its declaration, or round numbers."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise

from engine.calculation.inputs import Number
from engine.calculation.parsing import read_number
from engine.calculation.style import with_unit
from engine.calculation.units import COUNT, FACTORS, INCH, LENGTH, PRESSURE, System
from engine.catalogue import store
from engine.catalogue.tables import schemas

# fmt: off
_ROUND = (100, 110, 120, 130, 140, 150, 160, 170, 180, 190, 200, 220, 240, 250, 260, 280, 300, 320, 350, 380, 400, 420,
          450, 480, 500, 550, 600, 650, 700, 750, 800, 850, 900, 950)
_FINE = (*range(100, 200, 2), *range(200, 500, 5), *range(500, 1000, 10))
"""For a pressure, which is set and not bought."""
_MILLIMETRES = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 32, 35, 38, 40, 45,
                *range(1050, 3000, 50))
_INCH_STEPS = ((0, 1), (8, 2), (32, 4), (64, 8), (128, 16), (384, 32), (768, 48), (1536, 96), (3840, 192), (19200, 0))
"""In sixteenths: from this size on, this step."""
# fmt: on
_SPAN_FROM_ZERO = 100
"""A range that starts at zero has no other size below its top divided by this."""
_SPAN_WITHOUT_USUAL = 3
_FINE_UP_TO = 40


def size_range(declaration: Number, number: float, reach: float = 1) -> tuple[float, float]:
    """In SI: the usual range with its top multiplied by `reach`, and stretched to a larger size that the design has."""
    if declaration.usual is None:
        low, high = sorted((number / _SPAN_WITHOUT_USUAL, number * _SPAN_WITHOUT_USUAL))
        return low, high
    low, high = map(declaration.in_si, declaration.usual)
    return low, max(high, reach * high, number)


def size_texts(declaration: Number, typed: str, number: float, reach: float, in_stock: bool) -> list[str]:
    """As they would be typed. Some may lie outside the range."""
    quantity = declaration.quantity
    unit = read_number(typed)[2].strip() if typed[:1].isascii() else ""
    in_inches = unit.endswith(("in", "ft", '"', "'"))
    if declaration.stock:
        return _stock_texts(declaration, in_inches or _is_inch_size(number), in_stock)
    if declaration.sizes:
        unit = quantity.unit(System.SI) if declaration.unit is None else declaration.unit
        return [with_unit(f"{size:.12g}", unit) for size in declaration.sizes]
    low, high = size_range(declaration, number, reach)
    if quantity is COUNT:
        fine = range(math.ceil(low), min(math.floor(high), _FINE_UP_TO) + 1)
        return [f"{count:.0f}" for count in (*fine, *_round_numbers(max(low, _FINE_UP_TO), high))]
    if quantity is LENGTH and low >= 0:
        if in_inches:
            return ["0 in", *_inches()]
        return [f"{size:.12g} mm" for size in (0, *_MILLIMETRES, *_round_numbers(50, 1000 * high))]
    if unit not in quantity.known_units or unit == quantity.si:
        unit = quantity.unit(System.SI)
    factor = FACTORS[unit]
    above = _round_numbers(max(low, 0) / factor, high / factor, _FINE if quantity is PRESSURE else _ROUND)
    below = [-size for size in _round_numbers(max(-high, 0) / factor, -low / factor)]
    return [with_unit(f"{size:.12g}", unit) for size in (*below, 0, *above)]


def _stock_texts(declaration: Number, in_inches: bool, in_stock: bool) -> list[str]:
    """What is in stock; or else the metric sizes or the inch sizes, whichever the design has now."""
    table, _dot, name = declaration.stock.partition(".")
    column = next(column for column in schemas()[table].columns if column.name == name)
    cells = [row.cells.get(name, "") for row in store.rows(table).values() if row.in_stock or not in_stock]
    sizes = {cell: size for cell in cells if (size := column.number(cell))}
    if declaration.quantity is not LENGTH:
        return list(sizes)
    inches = {cell: _in_inches(round(size * 32 / INCH), 32) for cell, size in sizes.items() if _is_inch_size(size)}
    return [inches.get(cell, cell) for cell in sizes if in_stock or (cell in inches) == in_inches]


def _is_inch_size(length: float) -> bool:
    return math.isclose(length * 32 / INCH, round(length * 32 / INCH), abs_tol=1e-6)


def _in_inches(count: int, denominator: int) -> str:
    whole, part = divmod(Fraction(count, denominator), 1)
    return " ".join(str(piece) for piece in (whole, part, "in") if piece)


def _round_numbers(low: float, high: float, series: Sequence[int] = _ROUND) -> list[float]:
    if high <= 0:
        return []
    low = low or high / _SPAN_FROM_ZERO
    decades = range(math.floor(math.log10(low)) - 2, math.floor(math.log10(high)))
    sizes = [digits * 10.0**decade for decade in decades for digits in series]
    return [size for size in sizes if low * (1 - 1e-9) <= size <= high * (1 + 1e-9)]


def _inches() -> Iterator[str]:
    for (start, step), (end, _next_step) in pairwise(_INCH_STEPS):
        yield from (_in_inches(sixteenths, 16) for sixteenths in range(start or step, end, step))
