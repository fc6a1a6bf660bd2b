"""Figures that follow from a row's other figures. They are worked out again, so that none goes stale."""

from collections.abc import Callable, Collection, Mapping
from functools import cache
from inspect import signature
from math import pi, sqrt
from typing import NamedTuple

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import FACTORS
from engine.catalogue import rules, sections
from engine.catalogue.rules import CellError
from engine.catalogue.schema import Column, Schema
from engine.catalogue.sections import Numbers
from engine.catalogue.store import shipped_rows
from engine.catalogue.tables import schemas

Formula = Callable[..., Numbers]


class _Link(NamedTuple):
    """Figures of which any one follows from the others. The first that the user has left alone gives way."""

    members: tuple[str, ...]
    solutions: Mapping[str, Callable[[Numbers], float]]
    tolerance: float


_RING: dict[str, Callable[[Numbers], float]] = {
    "bore": lambda row: row["outer_diameter"] - 2 * row["wall"],
    "wall": lambda row: (row["outer_diameter"] - row["bore"]) / 2,
    "outer_diameter": lambda row: row["bore"] + 2 * row["wall"],
}
_DELIVERY: dict[str, Callable[[Numbers], float]] = {
    "flow": lambda row: row["displacement"] * row["speed"] / (2 * pi) * row["volumetric_efficiency"],
    "displacement": lambda row: row["flow"] / (row["speed"] / (2 * pi) * row["volumetric_efficiency"]),
}
_LINKS = {
    "tubes": _Link(("bore", "wall", "outer_diameter"), _RING, 0.02),
    "pipes": _Link(("bore", "wall", "outer_diameter"), _RING, 0.02),
    "cylinders": _Link(("outer_diameter", "wall", "bore"), _RING, 0.02),
    "pumps": _Link(("flow", "displacement", "speed", "volumetric_efficiency"), _DELIVERY, 0.15),
}


def _buckling_line(yield_strength: float, modulus: float) -> Numbers:
    """Straight, from the yield strength to Euler's curve at half of it."""
    limit = pi * sqrt(2 * modulus / yield_strength)
    return {
        "tetmajer_intercept": yield_strength,
        "tetmajer_slope": yield_strength / 2 / limit,
        "limit_slenderness": limit,
    }


SECTIONS: dict[str, Formula] = {
    "flat_bars": sections.flat_bar,
    "round_bars": sections.round_bar,
    "plates": sections.plate,
    "tubes": sections.tube,
    "pipes": sections.tube,
    "threads": sections.thread,
    "hollow_sections": sections.hollow_section,
    "beams": sections.beam,
    "channels": sections.channel,
}
_FORMULAS: dict[str, Formula] = {**SECTIONS, "materials": _buckling_line}
_LEAST_SHARE, _MOST_SHARE = 0.3, 1.2
"""Of the computed property, for one that is typed. Fillets add a little; tapers and light alloys take away."""
_TAPERED_BELOW = 0.97
_DIGITS = 5


def completed(schema: Schema, before: Mapping[str, str], changed: Mapping[str, str]) -> dict[str, str]:
    """A row's texts after a change, with all that follows from it. Raises `CellError` if the row is impossible."""
    texts = {**before, **changed}
    numbers = rules.cell_numbers(schema, texts, changed)
    typed = list(filter(changed.__contains__, _figure_names(schema.name)))
    if not typed:
        return texts
    moved = list(typed)
    if (link := _LINKS.get(schema.name)) and (name := _follow_link(schema, link, numbers, typed)):
        texts[name] = schema.fields[name].cell_of(numbers[name])
        moved.append(name)
    else:
        rules.check_together(schema, numbers, typed)
    if schema.name not in _FORMULAS:
        return texts
    old = {name: number for name, text in before.items() if text and (number := schema.fields[name].number(text))}
    for name, number in _properties(schema, old, numbers, typed, moved).items():
        texts[name] = _rounded_cell(schema.fields[name], number)
    if schema.name == "tubes" and "rated_pressure" not in typed and _is_thinner(old, numbers):
        texts["rated_pressure"] = ""  # the thicker tube's rating would overstate this one's
    return texts


@cache
def computed(table: str) -> frozenset[str]:
    """The columns that need not be typed."""
    formula, link = _FORMULAS.get(table), _LINKS.get(table)
    properties = formula(*(10 / 2**place for place in range(len(sizes_of(formula))))) if formula else {}
    return frozenset([*properties, *(link.members[:2] if link else ())])


@cache
def needed(table: str) -> list[Column]:
    """The figures that every shipped row gives."""
    rows = shipped_rows(table).values()
    return [column for column in schemas()[table].figures if all(row.cells[column.name] for row in rows)]


@cache
def _figure_names(table: str) -> list[str]:
    return [column.name for column in schemas()[table].figures]


@cache
def sizes_of(formula: Callable[..., object]) -> tuple[str, ...]:
    return tuple(signature(formula).parameters)


def _follow_link(schema: Schema, link: _Link, numbers: Numbers, typed: Collection[str]) -> str:
    """Sets the figure that gives way, if one does, checks the row with it, and returns its name."""
    missing = [name for name in link.members if name not in numbers]
    if len(missing) > 1 or set(typed).isdisjoint(link.members):
        return ""
    free = [name for name in missing or link.members[:2] if name in link.solutions and (missing or name not in typed)]
    if free:
        numbers.pop(free[0], None)
        number = link.solutions[free[0]](numbers)
        if number > 0:  # otherwise the fault is in the figures from which it follows
            numbers[free[0]] = number
        rules.check_together(schema, numbers, typed)
        return free[0]
    if not missing:
        rules.check_together(schema, numbers, typed)
        name = link.members[0]
        _check_typed(
            schema.fields[name], numbers[name], link.solutions[name](numbers), 1 - link.tolerance, 1 + link.tolerance
        )
    return ""


def _properties(schema: Schema, old: Numbers, new: Numbers, typed: Collection[str], moved: Collection[str]) -> Numbers:
    """Those that must be set. A property that was typed stands, if it suits the sizes."""
    if not (formula := _FORMULAS.get(schema.name)) or not (properties := _applied(formula, new)):
        return {}
    is_section, is_resized = schema.name in SECTIONS, any(size in moved for size in sizes_of(formula))
    former = _applied(formula, old) if is_section and is_resized else {}
    results = {}
    for name, number in properties.items():
        if name in typed and name in new:
            if is_section:
                _check_typed(schema.fields[name], new[name], number, _LEAST_SHARE, _MOST_SHARE)
        elif is_resized or name in typed:
            # A section with tapered flanges is weaker than the formula says, and stays so when it is resized.
            share = old[name] / former[name] if name in former and name in old else 1
            results[name] = number * (share if _LEAST_SHARE <= share < _TAPERED_BELOW else 1)
    return results


def _applied(formula: Formula, numbers: Numbers) -> Numbers:
    sizes = [numbers[size] for size in sizes_of(formula) if size in numbers]
    return formula(*sizes) if len(sizes) == len(sizes_of(formula)) else {}


def _check_typed(column: Column, typed: float, expected: float, least: float, most: float) -> None:
    if not least * expected <= typed <= most * expected:
        assert column.quantity
        reason = _("{column} is {typed}, but the row's other figures give about {expected}")
        sizes = {"typed": Measure(typed, column.quantity), "expected": Measure(expected, column.quantity)}
        raise CellError(column.name, reason.format(column=column.label, **sizes))


def _is_thinner(old: Numbers, new: Numbers) -> bool:
    was, now = (row.get("wall", 0) / row.get("outer_diameter", float("inf")) for row in (old, new))
    return now < was * (1 - 1e-9)


def _rounded_cell(column: Column, number: float) -> str:
    return column.cell(float(f"{number / FACTORS[column.unit]:.{_DIGITS}g}"))
