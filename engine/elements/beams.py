"""Straight beams in one plane, by Macaulay's method.

x runs from the left support. Loads and deflections are positive downwards, reactions upwards, a couple clockwise and
a bending moment when it sags. Loads may overhang a simple support; one beyond the left support has a negative x.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import factorial
from typing import Literal

import numpy as np

from engine.calculation.functions import maximum, when
from engine.calculation.records import Method, Numerical
from engine.calculation.text import _
from engine.calculation.values import ONE, ZERO, Numbers, Value
from engine.elements.sections import ring_inertia

Supports = Literal["simple", "fixed", "propped", "cantilever"]
"""A propped beam and a cantilever are fixed at the left."""

MOHR_INTEGRAL = Method(
    _("Slope of a stepped shaft"),
    _("Mohr's integral of the bending moment over each length's own stiffness. Shear deformation is left out."),
)


def _bracket(x: Value, start: Value, power: int) -> Value:
    """Macaulay's ⟨x − start⟩ⁿ/n!. Where it is nothing over the whole sweep, it leaves no term in the formula."""
    gap = x.number - start.number
    least, most = (gap.min(), gap.max()) if gap.ndim else (gap, gap)
    if power < 0 or most <= 0:
        return ZERO
    if power == 0:
        return ONE if least > 0 else when(x > start, 1, 0)
    lever = x - start if least >= 0 else maximum(x - start, 0)
    return lever if power == 1 else lever**power / factorial(power)


@dataclass(frozen=True)
class PointLoad:
    force: Value
    position: Value

    def integral(self, x: Value, order: int) -> Value:
        """Of the load to the left of x: 0 gives its force, 1 its moment about x, and each next one the integral."""
        return self.force * _bracket(x, self.position, order)

    def moment_beyond(self, x: Value) -> Value:
        """The hogging moment at x from the load to its right."""
        return self.force * _bracket(self.position, x, 1)

    def resultant(self) -> tuple[Value, Value]:
        """Its force, and its clockwise moment about the left support."""
        return self.force, self.force * self.position


@dataclass(frozen=True)
class Couple:
    moment: Value
    position: Value

    def integral(self, x: Value, order: int) -> Value:
        return -(self.moment * _bracket(x, self.position, order - 1))

    def moment_beyond(self, x: Value) -> Value:
        return self.moment * _bracket(self.position, x, 0)

    def resultant(self) -> tuple[Value, Value]:
        return ZERO, self.moment


@dataclass(frozen=True)
class LineLoad:
    intensity: Value
    start: Value
    end: Value

    def integral(self, x: Value, order: int) -> Value:
        return self.intensity * (_bracket(x, self.start, order + 1) - _bracket(x, self.end, order + 1))

    def moment_beyond(self, x: Value) -> Value:
        return self.intensity * (_bracket(self.end, x, 2) - _bracket(self.start, x, 2))

    def resultant(self) -> tuple[Value, Value]:
        return self.intensity * (self.end - self.start), self.intensity * (self.end**2 - self.start**2) / 2


Load = PointLoad | Couple | LineLoad


@dataclass(frozen=True)
class Reactions:
    left: Value
    right: Value
    left_moment: Value = ZERO
    """The bending moment in the beam at a fixed left end."""


def total_force(loads: Sequence[Load]) -> Value:
    return sum((load.resultant()[0] for load in loads), ZERO)


def total_moment(loads: Sequence[Load]) -> Value:
    """Clockwise, about the left support."""
    return sum((load.resultant()[1] for load in loads), ZERO)


def _integral(loads: Sequence[Load], x: Value, order: int) -> Value:
    return sum((load.integral(x, order) for load in loads), ZERO)


def reactions(loads: Sequence[Load], span: Value, supports: Supports = "simple") -> Reactions:
    """With a fixed end and a second support, the beam's stiffness must be the same all along."""
    force, moment = total_force(loads), total_moment(loads)
    if supports == "simple":
        return Reactions(force - moment / span, moment / span)
    if supports == "cantilever":
        return Reactions(force, ZERO, -moment)
    deflection = _integral(loads, span, 3)
    if supports == "propped":
        about_prop = force * span - moment
        left = 3 * about_prop / (2 * span) - 3 * deflection / span**3
        return Reactions(left, force - left, about_prop - left * span)
    slope = _integral(loads, span, 2)
    left = 6 * slope / span**2 - 12 * deflection / span**3
    return Reactions(left, force - left, 6 * deflection / span**2 - 2 * slope / span)


@dataclass(frozen=True)
class Beam:
    """A beam in equilibrium. Record its reactions as steps first, and its formulas print with their symbols.

    An x may be an array, which gives a diagram. Exactly at a load or a support, the value is that just to its left.
    """

    loads: Sequence[Load]
    span: Value
    reactions: Reactions
    supports: Supports = "simple"

    @classmethod
    def solved(cls, loads: Sequence[Load], span: Value, supports: Supports = "simple") -> "Beam":
        return cls(loads, span, reactions(loads, span, supports), supports)

    def at(self, position: Callable[[Numbers], Numbers]) -> "Beam":
        """The beam for a diagram. `position` takes numbers over the travel to one place; other sweeps remain."""

        def taken(value: Value) -> Value:
            number = value.number
            return Value(position(number)) if number.ndim and number.shape[-1] > 1 else value

        loads = [type(load)(*map(taken, vars(load).values())) for load in self.loads]
        return Beam(loads, taken(self.span), Reactions(*map(taken, vars(self.reactions).values())), self.supports)

    def shear(self, x: Value) -> Value:
        return self._integral(x, 0)

    def moment(self, x: Value) -> Value:
        return self._integral(x, 1)

    def moment_from_right(self, x: Value) -> Value:
        """The same moment, in fewer terms near a right end that is free or simply supported."""
        assert self.supports != "fixed"
        held = self.reactions.right * _bracket(self.span, x, 1) + self.reactions.left * _bracket(ZERO, x, 1)
        return held - sum((load.moment_beyond(x) for load in self.loads), ZERO)

    def slope(self, x: Value, stiffness: Value) -> Value:
        """`stiffness` is E I, the same all along."""
        return (self._first_slope() - self._integral(x, 2)) / stiffness

    def deflection(self, x: Value, stiffness: Value) -> Value:
        return (self._first_slope() * x + self._integral(ZERO, 3) - self._integral(x, 3)) / stiffness

    def stepped_shaft_slopes(self, lengths: Sequence[tuple[Value, Value]], modulus: Value) -> tuple[Value, Value]:
        """At both simple supports. `lengths` gives, from the left, the x where each length ends, and its diameter.

        The loads' sizes may vary over a sweep, but not their places.
        """
        assert self.supports == "simple"
        span, ends = float(self.span), [float(end) for end, _diameter in lengths]
        places = [
            float(place)
            for load in self.loads
            for place in ((load.start, load.end) if isinstance(load, LineLoad) else (load.position,))
        ]
        x, weights = _gauss_points(np.unique(np.clip([0, *ends, *places], 0, span)))
        stiffness = (modulus * ring_inertia(Value(np.array([diameter.number for _end, diameter in lengths])))).number
        weights = weights / stiffness[np.searchsorted(ends[:-1], x)]
        unit_moments, left, right = np.array([weights * (1 - x / span), -weights * x / span]), 0.0, 0.0
        # Each load's influence is found once and then scaled, which is far less work than a diagram at every point.
        for load in (PointLoad(-self.reactions.left, ZERO), *self.loads):
            size, *place = vars(load).values()
            at_left, at_right = unit_moments @ (type(load)(ONE, *place).integral(Value(x), 1).number + 0 * x)
            left, right = left - at_left * size.number, right - at_right * size.number
        causes = [
            *vars(self.reactions).values(),
            self.span,
            modulus,
            *(value for length in lengths for value in length),
        ]
        causes = list(dict.fromkeys([*causes, *(value for load in self.loads for value in vars(load).values())]))
        return Numerical(left, MOHR_INTEGRAL, *causes), Numerical(right, MOHR_INTEGRAL, *causes)

    def _integral(self, x: Value, order: int) -> Value:
        left, right = PointLoad(self.reactions.left, ZERO), PointLoad(self.reactions.right, self.span)
        fixing = self.reactions.left_moment if order else ZERO
        if order > 1:
            fixing = fixing * x ** (order - 1) / factorial(order - 1)
        return fixing + left.integral(x, order) + right.integral(x, order) - _integral(self.loads, x, order)

    def _first_slope(self) -> Value:
        if self.supports != "simple":
            return ZERO
        return (self._integral(self.span, 3) - self._integral(ZERO, 3)) / self.span


def _gauss_points(breaks: Numbers) -> tuple[Numbers, Numbers]:
    """Two points between each pair of breaks, with their weights. They integrate a cubic exactly."""
    middles, halves = (breaks[1:] + breaks[:-1]) / 2, np.diff(breaks) / 2
    return np.concatenate([middles - halves / np.sqrt(3), middles + halves / np.sqrt(3)]), np.tile(halves, 2)
