"""Values that vary over positions and load cases, and the way from such a value back to one number."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from engine.calculation.functions import Branch
from engine.calculation.text import joined
from engine.calculation.values import Numbers, Operand, Point, Value, as_value


class Axis(Value):
    """One direction of a sweep: the travel, the load cases, the stations along a beam.

    `dimension` is its place in the arrays, counted from the last, which is 1. Axes that meet in a formula need
    different dimensions.
    """

    __slots__ = ("dimension", "name_of", "size")

    def __init__(self, size: int, name_of: Callable[[int], str], dimension: int = 1) -> None:
        self.size, self.name_of, self.dimension = size, name_of, dimension
        super().__init__(self.spread(np.arange(size)))

    @classmethod
    def of(cls, *names: str, dimension: int) -> "Axis":
        return cls(len(names), names.__getitem__, dimension)

    def spread(self, numbers: Sequence[float] | Numbers) -> Numbers:
        """One number for each place on this axis, shaped to broadcast against the other axes."""
        return np.asarray(numbers, dtype=float).reshape((self.size,) + (1,) * (self.dimension - 1))

    def pick(self, *formulas: Operand, which: Sequence[int] | Numbers | None = None) -> Value:
        """A formula for each place on this axis; or fewer, with `which` giving the formula's number at each place."""
        chosen = self.spread(range(len(formulas)) if which is None else which)
        return Branch(chosen, tuple(map(as_value, formulas)), (self,))


class Taken(Value):
    """A swept value at one point. It is printed with the numbers of that point."""

    __slots__ = ("point",)

    def __init__(self, value: Value, point: Point) -> None:
        super().__init__(np.float64(value.at(point)), None, (value,))
        self.point = value.own_point(point)

    def operands_at(self, point: Point) -> Iterator[tuple[Value, Point]]:
        yield self.operands[0], self.point


def point_of_largest(numbers: Numbers) -> Point:
    """Where the numbers are largest. A NaN counts as the largest, so that it is never passed over."""
    if not numbers.ndim:
        return ()
    if numbers.ndim == 1:
        return (int(numbers.argmax()),)
    return tuple(map(int, np.unravel_index(numbers.argmax(), numbers.shape)))


def largest(value: Value) -> Value:
    return Taken(value, point_of_largest(value.number))


def least(value: Value) -> Value:
    return Taken(value, point_of_largest(-value.number))


def axes_of(value: Value) -> list[Axis]:
    """The axes along which a value varies, the travel first."""
    found: list[Axis] = []
    seen: set[Value] = set()
    waiting = [value]
    while waiting:
        current = waiting.pop()
        if current.number.ndim and current not in seen:
            seen.add(current)
            waiting += current.operands
            if isinstance(current, Axis) and value.number.shape[-current.dimension :][:1] == (current.size,):
                found.append(current)
    return sorted((axis for axis in found if axis.dimension <= value.number.ndim), key=lambda axis: axis.dimension)


def place_name(axes: Sequence[Axis], point: Point) -> str:
    """A point in words, such as "θ = 10°, turned round, rear link"."""
    return joined(axis.name_of(int(axis.at(point))) for axis in axes)
