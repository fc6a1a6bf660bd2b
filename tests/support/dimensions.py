"""Works out a formula's dimensions with pint, from the declared quantities of the values in it."""

from functools import cache

import pint

from engine.calculation.functions import Branch
from engine.calculation.records import Numerical
from engine.calculation.sweep import Taken
from engine.calculation.values import Term

UNITS = pint.UnitRegistry()
NONE = UNITS.dimensionless.dimensionality
ANY = object()
"""Of a literal zero, or of a numerical result, which has no formula."""

_ALIKE = {"+", "-", "max", "min", "abs", "negate"}


@cache
def declared(quantity):
    return UNITS.parse_units(quantity.si).dimensionality


def common(*dimensions):
    known = [each for each in dimensions if each is not ANY]
    for other in known[1:]:
        assert all(abs(power) < 1e-9 for power in (other / known[0]).values()), f"{known[0]} meets {other}"
    return known[0] if known else ANY


def dimensions_of(value):
    if isinstance(value, Term):
        return declared(value.quantity)
    if isinstance(value, Numerical):
        return ANY
    if isinstance(value, Taken):
        return dimensions_of(value.operands[0])
    if isinstance(value, Branch):
        if value.condition is not None:
            common(dimensions_of(value.condition.left), dimensions_of(value.condition.right))
        return common(*map(dimensions_of, value.arms))
    if value.operation is None:
        return NONE if value.number.any() else ANY
    return _of_operation(value, [dimensions_of(operand) for operand in value.operands])


def _of_operation(value, operands):
    name = value.operation.name
    if name in _ALIKE:
        return common(*operands)
    if name == "atan2":
        common(*operands)
        return NONE
    if name in ("*", "/", "^", "sqrt") and any(operand is ANY for operand in operands):
        return ANY
    if name in ("*", "/"):
        return operands[0] * operands[1] if name == "*" else operands[0] / operands[1]
    if name == "sqrt":
        return operands[0] ** 0.5
    if name == "^":
        common(operands[1], NONE)
        return operands[0] ** float(value.operands[1]) if operands[0] else NONE
    return common(NONE, *operands)
