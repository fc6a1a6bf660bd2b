"""What the search pays for a broken bound, as a share of its goal."""

import math
from dataclasses import dataclass

import numpy as np

from engine.calculation.values import Numbers

TOLERANCE = 1e-9
_LEAST_BREACH, _LINEAR_PART = 0.003, 0.03
_RISE, _FLOOR = 3, 1


@dataclass
class Charges:
    """By bound, in the order of the forecast's names."""

    limits: Numbers
    weights: Numbers
    ceilings: Numbers

    def each(self, excess: Numbers) -> Numbers:
        """The last dimension runs over the bounds."""
        return np.where(self.broken(excess), _charge(excess - self.limits) * self.weights, 0)

    def of(self, excess: Numbers) -> Numbers:
        """The sum of `each`. Few bounds are broken, so it is quicker to pick those out."""
        broken = np.flatnonzero(self.broken(excess))
        candidates, bounds = np.divmod(broken, len(self.limits))
        charges = _charge(excess.ravel()[broken] - self.limits[bounds]) * self.weights[bounds]
        return np.bincount(candidates, charges, math.prod(excess.shape[:-1])).reshape(excess.shape[:-1])

    def broken(self, excess: Numbers) -> Numbers:
        return excess > self.limits + TOLERANCE

    def rise(self, excess: Numbers) -> bool:
        """Whether any changed. Where more than a target is broken and its weight can rise no more, the others fall."""
        broken = self.broken(excess)
        rising = broken & (self.weights < self.ceilings)
        falling = ~broken & (self.weights > _FLOOR) & (broken & ~rising & (self.limits >= 0)).any()
        self.weights[rising] *= _RISE
        self.weights[falling] /= _RISE
        return bool((rising | falling).any())

    def part(self, bounds: Numbers) -> "Charges":
        return Charges(self.limits[bounds], self.weights[bounds], self.ceilings[bounds])


def _charge(breach: Numbers) -> Numbers:
    return (breach + _LEAST_BREACH) * (breach + _LEAST_BREACH + _LINEAR_PART)
