"""Checks and conditions in one form: a side that must be the smaller, and a side that must be the larger."""

from collections.abc import Iterable
from dataclasses import dataclass

from engine.calculation.functions import Branch
from engine.calculation.records import Check
from engine.calculation.sweep import point_of_largest
from engine.calculation.values import Condition, Given, Point, Value


@dataclass(frozen=True)
class Sides:
    small: Value
    large: Value
    point: Point
    """Where in the sweep they come closest, or overlap most."""
    condition: Condition | None = None
    """None for a demand and a capacity."""

    @property
    def is_strict(self) -> bool:
        """Whether equal sides break it."""
        return self.condition is not None and "=" not in self.condition.relation

    @property
    def input_keys(self) -> set[str]:
        return given_keys([self.small, self.large])

    @classmethod
    def of_condition(cls, condition: Condition) -> "Sides":
        left, right = condition.left, condition.right
        small, large = (left, right) if "<" in condition.relation else (right, left)
        return cls(small, large, point_of_largest(small.number - large.number), condition)

    @classmethod
    def of_check(cls, check: Check) -> "Sides":
        """A yes-or-no check gives the sides of its condition, which also tell how nearly it is met."""
        demand, capacity = check.formulas
        if check.yes_or_no and isinstance(demand, Branch) and demand.condition is not None:
            return cls.of_condition(demand.condition)
        return cls(demand, capacity, check.point)


def given_keys(values: Iterable[Value]) -> set[str]:
    """The inputs on which any of the values rests."""
    seen = set(values)
    waiting = list(seen)
    while waiting:
        for operand in waiting.pop().operands:
            if operand not in seen:
                seen.add(operand)
                waiting.append(operand)
    return {value.key for value in seen if isinstance(value, Given)}


def overshoot(check: Check) -> float:
    """Above zero if the check fails, and smooth in the inputs as far as the check is."""
    sides = Sides.of_check(check)
    if sides.condition is None:
        return check.utilisation - 1
    return sides.small.at(sides.point) - sides.large.at(sides.point)
