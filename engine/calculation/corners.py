"""A shorter axis for the part of a calculation that needs only the corners of a long sweep."""

from collections.abc import Iterable

import numpy as np

from engine.calculation.functions import Branch
from engine.calculation.sweep import Axis, Taken, axes_of
from engine.calculation.values import Numbers, Point, Value

STRAIGHT = 1e-12
"""A bend of less than this share of a value's largest magnitude is floating-point rounding."""


class Corners(Axis):
    """The places on the travel between which all of some values run straight.

    A convex function of those values, such as a resultant or a stress, is largest at one of these places.
    """

    __slots__ = ("places", "travel")

    def __init__(self, travel: Axis, values: Iterable[Value]) -> None:
        table = np.array([value.number for value in values if value.number.ndim])
        straight = abs(np.diff(table, 2)) <= STRAIGHT * abs(table).max(axis=1, keepdims=True)
        self.travel = travel
        self.places = places = np.flatnonzero(np.concatenate([[True], ~straight.all(axis=0), [True]]))
        super().__init__(len(places), lambda corner: travel.name_of(int(places[corner])))

    def take(self, value: Value) -> Value:
        """One of the values, at the corners only."""
        return _AtCorners(self, value) if value.number.ndim else value

    def between(self, numbers: Numbers, positions: Numbers) -> Numbers:
        """From the corners back to positions on the travel. It is exact for what is linear in the values."""
        after = np.searchsorted(self.places[:-1], positions, side="right")
        start, end = self.places[after - 1], self.places[after]
        share = (positions - start) / (end - start)
        return numbers[..., after - 1] * (1 - share) + numbers[..., after] * share


class _AtCorners(Branch):
    """At each corner it stands for its value at that place of the travel, and is printed so."""

    __slots__ = ("corners",)

    def __init__(self, corners: Corners, value: Value) -> None:
        Value.__init__(self, value.number[corners.places], None, (corners, value))
        self.corners, self.arms, self.chosen, self.condition = corners, (value,), corners, None

    def arm_at(self, point: Point) -> Value:
        return Taken(self.arms[0], (int(self.corners.places[int(self.corners.at(point))]),))


def position_on(travel: Axis, value: Value, point: Point) -> int | None:
    """Where a point of a value's sweep lies on the travel. None if the value does not vary along it."""
    for axis in axes_of(value):
        if axis is travel:
            return int(axis.at(point))
        if isinstance(axis, Corners) and axis.travel is travel:
            return int(axis.places[int(axis.at(point))])
    return None
