"""Reads a printed line as a colleague would: from its text alone, converting each unit with pint."""

import math
import re
from functools import cache

from tests.support.dimensions import UNITS

_FUNCTIONS = {
    name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "atan2", "exp", "log10", "ceil", "floor")
}
_FUNCTIONS |= {"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "ln": math.log, "pi": math.pi}
_FUNCTIONS |= {"abs": abs, "max": max, "min": min, "frac": lambda above, below: above / below}
_SPELLINGS = {
    " dot ": " * ",
    "\\/": "/",
    "\\[": "(",
    "\\]": ")",
    "^": "**",
    "π": "pi",
    "smallfrac": "frac",
}


@cache
def size_of(unit):
    """In SI. Money has no dimension."""
    unit = unit.replace("$", "1").replace("Δ°F", "delta_degF").replace("bbl", "(42 gallon)").replace("gpm", "gal/min")
    return UNITS.Quantity(unit or "1").to_base_units().magnitude


def quantity(text):
    match = re.fullmatch(r"\$?(−?[0-9]+(?:[.,][0-9]+)?(?:e−?[0-9]+)?) ?(.*)", text)
    assert match, f"{text!r} is not a number with a unit"
    return float(match[1].replace("−", "-").replace(",", ".")) * size_of(match[2])


def calculate(line):
    line = re.sub(r'op\("(\w+)"\) ', r"\1", line).replace('class("binary", ";")', ",")
    line = re.sub(r'"([^"]*)"', lambda match: f"({quantity(match[1])!r})", line)
    for printed, python in _SPELLINGS.items():
        line = line.replace(printed, python)
    return eval(line, {"__builtins__": {}}, _FUNCTIONS)
