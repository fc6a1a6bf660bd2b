"""The functions and constants that a formula may use."""

from collections.abc import Callable, Iterator
from functools import reduce

import numpy as np

from engine.calculation.units import ACCELERATION, STANDARD_GRAVITY
from engine.calculation.values import ZERO, Condition, Numbers, Operand, Operation, Point, Value, as_value, constant

pi = constant(np.pi, symbol="pi")
g = constant(STANDARD_GRAVITY, ACCELERATION, "g")


def _function(name: str, compute: Callable[..., Numbers]) -> Callable[..., Value]:
    operation = Operation(name, compute)

    def apply(*operands: Operand) -> Value:
        values = tuple(map(as_value, operands))
        return Value(compute(*[value.number for value in values]), operation, values)

    return apply


sqrt = _function("sqrt", np.sqrt)
sin = _function("sin", np.sin)
cos = _function("cos", np.cos)
tan = _function("tan", np.tan)
asin = _function("arcsin", np.arcsin)
acos = _function("arccos", np.arccos)
atan = _function("arctan", np.arctan)
atan2 = _function("atan2", np.arctan2)
exp = _function("exp", np.exp)
ln = _function("ln", np.log)
log10 = _function("log10", np.log10)
# A count that is whole but for floating-point rounding stays that count.
ceil = _function("ceil", lambda number: np.ceil(np.round(number, 9)))
floor = _function("floor", lambda number: np.floor(np.round(number, 9)))
_maximum = _function("max", lambda *numbers: reduce(np.maximum, numbers))
_minimum = _function("min", lambda *numbers: reduce(np.minimum, numbers))


def maximum(*operands: Operand) -> Value:
    return _maximum(*operands) if len(operands) > 1 else as_value(operands[0])


def minimum(*operands: Operand) -> Value:
    return _minimum(*operands) if len(operands) > 1 else as_value(operands[0])


def resultant(*components: Operand) -> Value:
    """The root of the sum of the squares."""
    present = [value for value in map(as_value, components) if value is not ZERO]
    if len(present) < 2:
        return abs(present[0]) if present else ZERO
    return sqrt(sum((value**2 for value in present), ZERO))


def _chosen_numbers(chosen: Numbers, arms: list[Numbers]) -> Numbers:
    if not any(number.ndim for number in (chosen, *arms)):
        return arms[int(chosen)]
    numbers = np.empty(np.broadcast(chosen, *arms).shape)
    numbers[...] = arms[0]
    for place, arm in enumerate(arms[1:], start=1):
        np.copyto(numbers, arm, where=chosen == place)
    return numbers


class Branch(Value):
    """One of several formulas, chosen at each point. Only the arm that applied is printed, with its condition."""

    __slots__ = ("arms", "chosen", "condition")

    def __init__(
        self, chosen: Numbers, arms: tuple[Value, ...], causes: tuple[Value, ...], condition: Condition | None = None
    ) -> None:
        super().__init__(_chosen_numbers(chosen, [arm.number for arm in arms]), None, (*causes, *arms))
        self.arms = arms
        self.chosen = Value(chosen)
        self.condition = condition

    def arm_at(self, point: Point) -> Value:
        return self.arms[int(self.chosen.at(point))]

    def operands_at(self, point: Point) -> Iterator[tuple[Value, Point]]:
        return ((operand, point) for operand in (*self.operands[: -len(self.arms)], self.arm_at(point)))


def when(condition: Condition, then: Operand, otherwise: Operand) -> Value:
    """`then` where the condition holds, else `otherwise`. A condition on NaN gives NaN."""
    sides = (condition.left, condition.right)
    branch = Branch(condition.holds, (as_value(otherwise), as_value(then)), sides, condition)
    branch.number = branch.number + 0 * (condition.left.number + condition.right.number)
    return branch
