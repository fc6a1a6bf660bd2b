"""What no real part can be. A rule holds in every table that has its columns."""

import math
from collections.abc import Callable, Collection, Mapping
from functools import cache
from typing import NamedTuple

from engine.calculation.errors import InputError, quoted
from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import COUNT
from engine.catalogue.schema import Column, Schema
from engine.catalogue.tables import schemas

LONGEST_NAME, LONGEST_TEXT = 80, 500
_ROUNDING = 1 + 1e-9


class CellError(InputError):
    def __init__(self, field: str, reason: str, line: int = 0) -> None:
        """`line` counts the rows of one edit, from 0."""
        super().__init__(reason)
        self.field, self.line = field, line


class _Order(NamedTuple):
    small: str
    large: str
    reason: str
    share: float
    may_equal: bool


class _Ceiling(NamedTuple):
    column: str
    givens: tuple[str, str]
    most: Callable[[float, float], float]
    reason: str


def _below(small: str, large: str) -> _Order:
    return _Order(small, large, _("{small} ({low}) must be less than {large} ({high})"), 1, False)


def _below_half(small: str, large: str) -> _Order:
    return _Order(small, large, _("{small} ({low}) must be less than half of {large} ({high})"), 0.5, False)


def _at_most(small: str, large: str) -> _Order:
    return _Order(small, large, _("{small} ({low}) cannot be more than {large} ({high})"), 1, True)


_ORDERS = (
    _at_most("yield_strength", "tensile_strength"),
    _at_most("proof_strength", "yield_strength"),
    _at_most("proof_strength", "tensile_strength"),
    _below("tensile_strength", "modulus"),
    _at_most("smallest_size", "largest_size"),
    _below_half("pitch", "diameter"),
    _below("diameter", "head_diameter"),
    _at_most("diameter", "hole_diameter"),
    _below("hole_diameter", "head_diameter"),
    _below("diameter", "embedment"),
    _below("rod_diameter", "bore"),
    _below("bore", "outer_diameter"),
    _below_half("wall", "outer_diameter"),
    _below_half("wall", "depth"),
    _below_half("wall", "width"),
    _below_half("flange_thickness", "depth"),
    _below("web_thickness", "width"),
    _at_most("efficiency", "volumetric_efficiency"),
    _below("pressure_drop", "rated_pressure"),
    _below("cut_in_pressure", "cut_out_pressure"),
    _below("track", "wheelbase"),
    _at_most("rated_pressure", "top_pressure"),
    _at_most("smallest_shaft", "largest_shaft"),
    _below("width", "smallest_shaft"),
    _below("loose_density", "minimum_density"),
    _below("loose_density", "reference_density"),
    _below("wire_strength", "modulus"),
)
_CEILINGS = {
    "ropes": _Ceiling(
        "breaking_force",
        ("diameter", "wire_strength"),
        lambda diameter, strength: math.pi * diameter**2 / 4 * strength,
        _("{column} ({value}) is more than a solid bar of that size and strength could hold ({most})"),
    ),
    "chains": _Ceiling(
        "largest_bore",
        ("pitch", "teeth"),
        lambda pitch, teeth: pitch / math.sin(math.pi / max(teeth, 2)),
        _("{column} ({value}) is more than the sprocket's pitch diameter ({most})"),
    ),
}
_FRACTIONS = ("efficiency", "volumetric_efficiency", "power_factor", "friction", "strength_exponent")
_MOST = dict.fromkeys(_FRACTIONS, 1.0) | {"poisson_ratio": 0.5, "wire_ratio": 0.5}
"""In SI."""
_MAY_BE_ZERO = ("axial_factor", "tilt_limit", "poisson_ratio", "strength_exponent")


def cell_numbers(schema: Schema, texts: Mapping[str, str], changed: Collection[str]) -> dict[str, float]:
    """The row's numbers in SI, once each changed cell is found possible in itself."""
    if not texts["name"]:
        raise CellError("name", _("the row has no name"))
    numbers = {}
    for name, read, most in _number_readers(schema.name):
        if (number := read(texts[name])) is not None:
            numbers[name] = number
            if not 0 < number <= most and name in changed and (reason := _number_fault(schema.fields[name], number)):
                raise CellError(name, reason)
    if len(texts["name"]) > LONGEST_NAME or max(map(len, texts.values())) > LONGEST_TEXT:
        name = "name" if len(texts["name"]) > LONGEST_NAME else max(texts, key=lambda name: len(texts[name]))
        most = LONGEST_NAME if name == "name" else LONGEST_TEXT
        raise CellError(name, _("the value is longer than {most} characters").format(most=most))
    return numbers


def check_together(schema: Schema, numbers: Mapping[str, float], changed: Collection[str]) -> None:
    """The fault is laid at a cell that was changed."""
    for small, large, reason, share, may_equal in _orders(schema.name):
        if small not in numbers or large not in numbers:
            continue
        low, high = numbers[small], share * numbers[large]
        if low > high * _ROUNDING if may_equal else low * _ROUNDING >= high:
            first, second = schema.fields[small], schema.fields[large]
            assert first.quantity and second.quantity
            sizes = {"low": Measure(low, first.quantity), "high": Measure(numbers[large], second.quantity)}
            reason = reason.format(small=first.label, large=second.label, **sizes)
            raise CellError(_to_blame((small, large), changed), reason)
    if (ceiling := _CEILINGS.get(schema.name)) and {ceiling.column, *ceiling.givens} <= numbers.keys():
        column, most = schema.fields[ceiling.column], ceiling.most(*(numbers[name] for name in ceiling.givens))
        if column.quantity and numbers[column.name] > most:
            sizes = {"value": Measure(numbers[column.name], column.quantity), "most": Measure(most, column.quantity)}
            reason = ceiling.reason.format(column=column.label, **sizes)
            raise CellError(_to_blame((column.name, *ceiling.givens), changed), reason)


def _to_blame(concerned: tuple[str, ...], changed: Collection[str]) -> str:
    return next(name for name in (*concerned, *changed) if name in changed)


@cache
def _number_readers(table: str) -> list[tuple[str, Callable[[str], float | None], float]]:
    """Each with the number up to which any positive one is sure to be possible."""
    return [
        (name, column.number, 0 if column.quantity is COUNT else _MOST.get(name, math.inf))
        for name, column in schemas()[table].fields.items()
        if column.quantity
    ]


@cache
def _orders(table: str) -> list[_Order]:
    return [order for order in _ORDERS if {order.small, order.large} <= schemas()[table].fields.keys()]


def _number_fault(column: Column, number: float) -> str:
    assert column.quantity
    if column.is_price or column.name in _MAY_BE_ZERO:
        if number < 0:
            return _("must be at least {limit}, not {text}").format(limit=0, text=Measure(number, column.quantity))
    elif number <= 0:
        return _("must be above zero, not {text}").format(text=Measure(number, column.quantity))
    if number > _MOST.get(column.name, number):
        limit, given = Measure(_MOST[column.name], column.quantity), Measure(number, column.quantity)
        return _("must be at most {limit}, not {text}").format(limit=limit, text=given)
    if column.quantity is COUNT and not number.is_integer():
        return _("{text} is not a whole number").format(text=quoted(number))
    return ""
