"""Numbers that remember how they were made.

A `Value` holds a coherent SI number, or an array of them over a sweep, and the operation that gave it. Arithmetic
never raises: a division by zero or an impossible root gives NaN, which spreads to every check that rests on it.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np

from engine.calculation.style import Measure
from engine.calculation.units import RATIO, Quantity

Numbers: TypeAlias = Any
"""A numpy float, or an array of them."""
Point: TypeAlias = tuple[int, ...]
"""A place in a sweep. Like numpy's broadcasting, it is aligned at the last dimension."""
Operand: TypeAlias = "Value | float"

_ROUNDING = 1e-12


@dataclass(frozen=True, eq=False)
class Operation:
    name: str
    compute: Callable[..., Numbers]


def _divide(above: Numbers, below: Numbers) -> Numbers:
    # NaN, because a later division would turn an infinity into a harmless-looking zero.
    has_zero = not below.all() if below.ndim else below == 0
    return np.where(below == 0, np.nan, above / below)[()] if has_zero else above / below


ADD = Operation("+", operator.add)
SUBTRACT = Operation("-", operator.sub)
MULTIPLY = Operation("*", operator.mul)
DIVIDE = Operation("/", _divide)
POWER = Operation("^", operator.pow)
NEGATE = Operation("negate", operator.neg)
ABSOLUTE = Operation("abs", abs)


class Value:
    __slots__ = ("number", "operands", "operation")
    __array_ufunc__ = None  # numpy's scalars then defer to the reflected operators below

    def __init__(self, number: Numbers, operation: Operation | None = None, operands: tuple[Value, ...] = ()) -> None:
        self.number = number
        self.operation = operation
        self.operands = operands

    def at(self, point: Point) -> float:
        """The number at one place of the sweep."""
        return float(self.number[self.own_point(point)] if self.number.ndim else self.number)

    def own_point(self, point: Point) -> Point:
        """`point` without the dimensions along which this value does not vary."""
        if not (shape := self.number.shape):
            return ()
        padded = (0,) * len(shape) + point
        return tuple(0 if size == 1 else padded[place - len(shape)] for place, size in enumerate(shape))

    def operands_at(self, point: Point) -> Iterator[tuple[Value, Point]]:
        """What the number at `point` was made from, and where in the sweep each of those was taken."""
        return ((operand, point) for operand in self.operands)

    def __float__(self) -> float:
        return float(self.number)

    # A literal 0 or 1 is left out, so that an element called without one of its loads prints no empty term.
    # These run thousands of times in an evaluation, which is why `as_value` is spelt out in each.
    def __add__(self, other: Operand) -> Value:
        right = other if isinstance(other, Value) else _literal(other)
        if self is ZERO or right is ZERO:
            return right if self is ZERO else self
        return Value(self.number + right.number, ADD, (self, right))

    def __sub__(self, other: Operand) -> Value:
        right = other if isinstance(other, Value) else _literal(other)
        if self is ZERO or right is ZERO:
            return -right if self is ZERO else self
        return Value(self.number - right.number, SUBTRACT, (self, right))

    def __mul__(self, other: Operand) -> Value:
        right = other if isinstance(other, Value) else _literal(other)
        if self is ZERO or right is ZERO:
            return ZERO
        if self is ONE or right is ONE:
            return right if self is ONE else self
        return Value(self.number * right.number, MULTIPLY, (self, right))

    def __truediv__(self, other: Operand) -> Value:
        right = other if isinstance(other, Value) else _literal(other)
        if self is ZERO or right is ONE:
            return self
        return Value(_divide(self.number, right.number), DIVIDE, (self, right))

    def __pow__(self, other: Operand) -> Value:
        right = other if isinstance(other, Value) else _literal(other)
        return self if self is ZERO or right is ONE else Value(self.number**right.number, POWER, (self, right))

    def __radd__(self, other: float) -> Value:
        return _literal(other) + self

    def __rsub__(self, other: float) -> Value:
        return as_value(other) - self

    def __rmul__(self, other: float) -> Value:
        return _literal(other) * self

    def __rtruediv__(self, other: float) -> Value:
        return as_value(other) / self

    def __rpow__(self, other: float) -> Value:
        return as_value(other) ** self

    def __neg__(self) -> Value:
        return self if self is ZERO else Value(-self.number, NEGATE, (self,))

    def __abs__(self) -> Value:
        return self if self is ZERO else Value(abs(self.number), ABSOLUTE, (self,))

    def __le__(self, other: Operand) -> Condition:
        return Condition(self, "<=", as_value(other))

    def __lt__(self, other: Operand) -> Condition:
        return Condition(self, "<", as_value(other))

    def __ge__(self, other: Operand) -> Condition:
        return Condition(self, ">=", as_value(other))

    def __gt__(self, other: Operand) -> Condition:
        return Condition(self, ">", as_value(other))


class Condition:
    """A comparison. Two numbers that differ only by floating-point rounding count as equal."""

    __slots__ = ("holds", "left", "relation", "right")

    def __init__(self, left: Value, relation: str, right: Value) -> None:
        self.left, self.relation, self.right = left, relation, right
        excess = left.number - right.number if "<" in relation else right.number - left.number
        slack = _ROUNDING * abs(right.number)
        self.holds: Numbers = excess <= slack if "=" in relation else excess < -slack

    def __bool__(self) -> bool:
        """Whether it holds over the whole sweep."""
        return bool(self.holds.all() if self.holds.ndim else self.holds)


class Term(Value):
    """A value that a formula shows by its symbol: a constant, an input or an earlier step."""

    __slots__ = ("quantity", "symbol")

    def __init__(self, number: Numbers, symbol: str, quantity: Quantity, operands: tuple[Value, ...] = ()) -> None:
        self.number = number
        self.operation = None
        self.operands = operands
        self.symbol = symbol
        self.quantity = quantity

    def measure(self, point: Point = ()) -> Measure:
        return Measure(self.at(point), self.quantity)


class Given(Term):
    """One input of the design."""

    __slots__ = ("key", "label")

    def __init__(self, key: str, label: str, symbol: str, quantity: Quantity, number: float) -> None:
        super().__init__(np.float64(number), symbol, quantity)
        self.key = key
        self.label = label


def constant(number: float, quantity: Quantity = RATIO, symbol: str = "") -> Term:
    """A fixed number in SI. Without a symbol, formulas show it as a number with its unit."""
    return Term(np.float64(number), symbol, quantity)


ZERO = Value(np.float64(0))
ONE = Value(np.float64(1))


def as_value(operand: Operand) -> Value:
    return operand if isinstance(operand, Value) else _literal(operand)


@lru_cache(maxsize=1024)
def _literal(number: float) -> Value:
    return ZERO if number == 0 else ONE if number == 1 else Value(np.float64(number))
