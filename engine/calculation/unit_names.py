"""Turns the name of a unit into its size in SI. Pint is slow to load, so it is asked only about uncommon names."""

import re
import unicodedata
from functools import cache
from typing import Any

from engine.calculation.errors import InputError, quoted
from engine.calculation.text import _
from engine.calculation.units import (
    ANGULAR_SPEED,
    FACTORS,
    FORCE,
    MASS,
    ROTATION,
    SMALL_VOLUME,
    STANDARD_GRAVITY,
    TEMPERATURE_RISE,
    Quantity,
    System,
)

_ALIASES = {'"': "in", "''": "in", "'": "ft", "lbs": "lb", "lpm": "L/min", "W/m2K": "W/(m2·K)", "J/kgK": "J/(kg·K)"}
_OWN_ALIASES = {
    TEMPERATURE_RISE: {"°C": "K", "°F": "Δ°F", "degC": "K", "degF": "Δ°F"},
    SMALL_VOLUME: {"cm3/rev": "cm3", "cc/rev": "cm3", "in3/rev": "in3"},
    ROTATION: {"rev/min": "rpm", "r/min": "rpm"},
    ANGULAR_SPEED: {"rev/min": "rpm", "r/min": "rpm"},
}
_AMBIGUOUS = {
    r"tons?|tonf|ton_force": _("“ton” could mean 1000 kg (type t) or 2000 lb (type short_ton)"),
    r"mil": _("“mil” could mean a millimetre (type mm) or a thousandth of an inch (type thou)"),
}
# Names with one-digit powers and nothing else, so that pint never evaluates arithmetic.
_NAME = r"\(?[^\W\d]+(?:-?[1-9])?\)?"
_UNIT = re.compile(rf"(?:1?/)?{_NAME}(?:[·/]{_NAME}){{0,4}}")


def unit_factor(unit: str, quantity: Quantity) -> float:
    name = _normalised(unit)
    name = _OWN_ALIASES.get(quantity, {}).get(name) or _ALIASES.get(name, name)
    known = _known(quantity)
    if name in known:
        return known[name]
    for pattern, reason in _AMBIGUOUS.items():
        if re.search(rf"\b(?:{pattern})\b", name, re.IGNORECASE):
            raise InputError(reason)
    alike = {label: factor for label, factor in known.items() if _loose(label) == _loose(name)}
    factor = _ask_pint(name, quantity)
    if factor is None and len(set(alike.values())) == 1:
        factor = next(iter(alike.values()))
    if factor is None:
        units = ", ".join(dict.fromkeys(quantity.unit(system) for system in System))
        reason = _("{unit} is not a unit of {kind}; use one such as {units}") if units else _("{kind} takes no {unit}")
        raise InputError(reason.format(unit=quoted(unit), kind=quantity.name, units=units))
    return factor


def _normalised(unit: str) -> str:
    name = unicodedata.normalize("NFKC", unit).replace("−", "-")
    name = re.sub(r" *(?:\*\*|\^) *", "", name)
    name = re.sub(r" *(?:/|\bper\b) *", "/", name)
    name = re.sub(r" *[*·⋅.] *| +|(?<=\w)-(?=[^\W\d])", "·", name)
    return re.sub(r"^(?:\$|USD|1)·?/", "/", name)


def _loose(name: str) -> str:
    return name.casefold().replace("·", "")


@cache
def _known(quantity: Quantity) -> dict[str, float]:
    known = {_normalised(unit): FACTORS[unit] for unit in quantity.known_units}
    if quantity is FORCE:
        known |= {unit: FACTORS[unit] * STANDARD_GRAVITY for unit in MASS.known_units}
    return known


@cache
def registry() -> Any:
    import pint

    units: Any = pint.UnitRegistry(on_redefinition="ignore")
    units.define("oil_barrel = 42 * gallon")
    units.define("CV = metric_horsepower")
    return units


def _ask_pint(name: str, quantity: Quantity) -> float | None:
    if not _UNIT.fullmatch(name):
        return None
    spelling = re.sub(r"(?<=[^\W\d])(-?[1-9])", r"**\1", name).replace("·", "*")
    spelling = re.sub(r"\b(?:bbl|barrels?)\b", "oil_barrel", spelling)  # pint's own barrel holds 31.5 gallons
    units = registry()
    try:
        factor, roots = units.get_root_units(units.parse_units("1" + spelling if spelling[0] == "/" else spelling))
    except Exception:  # pint raises many kinds of error for a name that it cannot read
        return None
    # Root units keep the radian, so hertz never passes for rad/s, nor degrees for a ratio.
    readings = [(quantity.si, 1.0)] + [(f"({quantity.si}) * s**2 / m", STANDARD_GRAVITY)] * quantity.by_weight
    for si, gravity in readings:
        si_factor, si_roots = units.get_root_units(units.parse_units(si))
        if roots == si_roots and factor is not None:
            return float(factor / si_factor * gravity)
    return None
