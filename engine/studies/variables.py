"""What a study may choose: for each size or part, the options in order from the smallest."""

import math
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from engine.calculation.errors import InputError
from engine.calculation.inputs import Number, Part
from engine.calculation.units import MASS, MASS_PER_LENGTH, MONEY
from engine.calculation.values import Numbers
from engine.catalogue import store
from engine.catalogue.schema import Row
from engine.catalogue.tables import schemas
from engine.design.design import Design, unknown_key
from engine.studies.numbers import declared_number, number_of
from engine.studies.series import size_range, size_texts

_ROUNDING = 1e-9
_MOST_OPTIONS = 2000
_INCH_NAME = re.compile(r'\bin\b|UN[CF]|"')


@dataclass(frozen=True)
class Scope:
    """Which options are on offer."""

    keep: Collection[str] = ()
    """Inputs that must not change. A part that fills one is left the rows that have the same figure."""
    in_stock: bool = False
    reach: float = 1
    """Multiplies the top of each usual range."""


@dataclass(frozen=True)
class Option:
    text: str
    """A size as it would be typed, or the name of a row."""
    numbers: Mapping[str, float]
    """In SI, for each input that it sets or limits."""
    row: Row | None = None
    turned: bool = False
    listed: bool = True
    """False for the design's own size or part, if that is none of those on offer."""
    unusual: bool = False

    @property
    def is_inch_row(self) -> bool:
        return self.row is not None and bool(_INCH_NAME.search(self.row.name))


@dataclass(frozen=True, eq=False)
class Variable:
    key: str
    options: Sequence[Option]
    own: int
    """The place of the option that leaves the design as it is."""
    incidental: Collection[str] = ()
    """Inputs that are no part of an option's size: a row's price, and the ratings that it only caps."""
    must_change: bool = False
    """Whether the design's own option is out of stock, and only stock may be used."""

    @cached_property
    def columns(self) -> dict[str, Numbers]:
        """Each input's number, by option."""
        return {key: np.array([option.numbers[key] for option in self.options]) for key in self.options[0].numbers}

    def distances(self, place: int) -> Numbers:
        """From one option to each: the sum of their figures' relative differences."""
        columns = [column for key, column in self.columns.items() if key not in self.incidental]
        gaps = (2 * abs(column - column[place]) / (abs(column) + abs(column[place]) + 1e-30) for column in columns)
        return sum(gaps, np.zeros(len(self.options)))

    def step_down(self, place: int) -> int | None:
        """The next smaller option on offer. A bar stays the same way up, and a metric row stays metric."""
        kinds = [(option.turned, option.is_inch_row) for option in self.options[: place + 1]]
        smaller = (lower for lower in reversed(range(place)) if self.options[lower].listed)
        return next((lower for lower in smaller if kinds[lower] == kinds[place]), None)

    def is_own_in(self, design: Design) -> bool:
        own = self.options[self.own]
        figures = [(key, number) for key, number in own.numbers.items() if key not in self.incidental]
        return design.typed[self.key] == own.text and all(number_of(design, key) == number for key, number in figures)

    def applied(self, design: Design, place: int) -> Design:
        option = self.options[place]
        if place == self.own:
            return design
        if option.row:
            return design.with_row(self.key, option.row, turned=option.turned)
        return design.with_texts({self.key: option.text})


def sizeable_keys(design: Design) -> list[str]:
    """A number that a sizeable part fills is chosen only with it, so that none of the row's figures goes stale."""
    marked = [key for key, each in design.declarations.items() if each.sizeable and isinstance(each, Number | Part)]
    covered = filled_by(design, marked) | {design.machine.load_key}
    return [key for key in marked if key not in covered]


def filled_by(design: Design, keys: Iterable[str]) -> set[str]:
    """The inputs that the parts among `keys` fill."""
    parts = [key for key in keys if isinstance(design.declarations[key], Part)]
    return {filled for key in parts for filled in design.part(key).columns_by_key(key)}


def sizing_variables(design: Design, scope: Scope) -> list[Variable]:
    if unknown := [key for key in scope.keep if key not in design.declarations]:
        raise unknown_key(unknown[0], design.declarations)
    return [variable_for(design, key, scope) for key in sizeable_keys(design) if key not in scope.keep]


def variable_for(design: Design, key: str, scope: Scope) -> Variable:
    declaration = design.declarations[key]
    if isinstance(declaration, Part):
        return _part_variable(design, key, scope)
    assert isinstance(declaration, Number)
    typed, number = design.typed[key], number_of(design, key)
    by_size: dict[str, Option] = {}
    for text in size_texts(declaration, typed, number, scope.reach, scope.in_stock):
        with suppress(InputError):
            if _within(size := float(declaration.read(key, text)), *size_range(declaration, number, scope.reach)):
                by_size.setdefault(f"{size:.8g}", Option(text, {key: size}, unusual=declaration.is_unusual(size)))
    is_made_to_size = not (declaration.stock or declaration.sizes or declaration.is_unusual(number))
    listed = by_size.pop(f"{number:.8g}", None) is not None or is_made_to_size
    own = Option(typed, {key: number}, listed=listed)
    # A zero that is no size says that the part is left out, or built another way.
    others = by_size.values() if listed or number else ()
    options = sorted([own, *_thinned([*others])], key=lambda option: option.numbers[key])
    must_change = scope.in_stock and bool(declaration.stock) and not listed
    return Variable(key, options, options.index(own), must_change=must_change)


def _part_variable(design: Design, key: str, scope: Scope) -> Variable:
    part = design.part(key)
    keys = [each for each in (*part.columns_by_key(key), *part.limits) if isinstance(design.declarations[each], Number)]
    numbers = {each: number_of(design, each) for each in keys}
    own = Option(design.typed[key], numbers, design.rows.get(key), design.is_turned(key), listed=False)
    own_name = "" if design.is_custom(key) else design.typed[key]
    options: dict[tuple[object, ...], Option] = {}
    for row in store.rows(part.table).values():
        for turned in (False, True)[: 1 + part.turnable] if row.in_stock or not scope.in_stock else ():
            if row.name == own_name and turned == own.turned:
                own = replace(own, listed=True)
            elif option := _row_option(design, key, row, turned, numbers, scope):
                options.setdefault(tuple(option.numbers.values()), option)
    if own.listed:
        options.pop(tuple(numbers.values()), None)
    incidental = [each for each in keys if each in part.limits or declared_number(design, each).quantity is MONEY]
    bulk = partial(_bulk, part, incidental)
    ordered = sorted([*_thinned(sorted(options.values(), key=bulk)), own], key=bulk)
    return Variable(key, ordered, ordered.index(own), incidental, scope.in_stock and not own.listed)


def _row_option(
    design: Design, key: str, row: Row, turned: bool, own: Mapping[str, float], scope: Scope
) -> Option | None:
    """None if the row lacks a figure, even a price, or would change a kept input or put one out of range."""
    part, numbers, unusual = design.part(key), {}, False
    for filled, column in (*part.columns_by_key(key, turned=turned).items(), *part.limits.items()):
        declaration, cell = design.declarations[filled], row.cells.get(column, "")
        try:
            if not isinstance(declaration, Number):
                if declaration.read(filled, cell) != design.typed[filled] and filled in scope.keep:
                    return None
                continue
            number = float(declaration.read(filled, cell)) if cell or filled not in part.limits else own[filled]
        except InputError:
            return None
        numbers[filled] = number = min(number, own[filled]) if filled in part.limits else number
        if math.isclose(number, own[filled], rel_tol=_ROUNDING):
            continue
        is_in_range = not declaration.usual or _within(number, *size_range(declaration, own[filled], scope.reach))
        if filled in scope.keep or not is_in_range:
            return None
        unusual = unusual or declaration.is_unusual(number)
    return Option(row.name, numbers, row, turned, unusual=unusual)


def _bulk(part: Part, incidental: Collection[str], option: Option) -> tuple[float, ...]:
    """Rows go by their mass, failing that by their figures in the order of the form."""
    figures = [number for key, number in option.numbers.items() if key not in incidental]
    masses = [column for column in schemas()[part.table].columns if column.quantity in (MASS, MASS_PER_LENGTH)]
    if not masses:
        return tuple(figures)
    mass = masses[0].number(option.row.cells.get(masses[0].name, "")) if option.row else None
    return mass or math.inf, *figures


def _thinned(options: list[Option]) -> list[Option]:
    """An even sample of a table that is too long to search."""
    return options[:: 1 + len(options) // _MOST_OPTIONS]


def _within(number: float, low: float, high: float) -> bool:
    return low - _ROUNDING * abs(low) <= number <= high + _ROUNDING * abs(high)
