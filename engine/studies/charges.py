"""What the search pays for a broken bound, as a share of its goal."""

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
        breach = excess - self.limits
        breach = np.where(breach > TOLERANCE, breach + _LEAST_BREACH, 0)
        return self.weights * breach * (breach + _LINEAR_PART)

    def of(self, excess: Numbers) -> Numbers:
        return self.each(excess).sum(axis=-1)

    def broken(self, excess: Numbers) -> Numbers:
        return excess - self.limits > TOLERANCE

    def rise(self, excess: Numbers) -> bool:
        """Where a broken bound's weight can rise no more, those of the others fall. Whether any changed."""
        broken = self.broken(excess)
        rising = broken & (self.weights < self.ceilings)
        falling = ~broken & (self.weights > _FLOOR) & (broken & ~rising).any()
        self.weights[rising] *= _RISE
        self.weights[falling] /= _RISE
        return bool((rising | falling).any())

    def part(self, bounds: Numbers) -> "Charges":
        return Charges(self.limits[bounds], self.weights[bounds], self.ceilings[bounds])
