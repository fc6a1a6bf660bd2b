"""The search for light sizes, on a forecast alone.

Broken bounds are charged for, lightly at first. Sizes that depend on each other can then move one at a time: a pin
grows past its lug, and the lug follows. Wherever no move pays, the charge on each bound that is still broken goes up.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.calculation.values import Numbers
from engine.studies.forecast import Forecast
from engine.studies.variables import Variable

TOLERANCE = 1e-9
# Fees, as shares of the goal.
_OTHER_GOAL = 0.02
_SMALLNESS = 1e-3
"""For the largest option of a series. It settles the sizes that neither goal feels."""
_OTHER_SYSTEM = 0.005
"""For an inch row in place of a metric one, or the reverse."""
_UNLISTED, _BARRED = 0.1, 10
_LEAST_BREACH, _LINEAR_PART = 0.003, 0.03
_RISE = 3
_NEAREST, _CHEAPEST = 8, 6
_MOST_MOVES = 150


@dataclass
class Charges:
    """By bound, in the order of the forecast's names."""

    limits: Numbers
    weights: Numbers
    ceilings: Numbers

    def of(self, excess: Numbers) -> Numbers:
        """For each column."""
        breach = excess - self.limits[:, None]
        breach = np.where(breach > TOLERANCE, breach + _LEAST_BREACH, 0)
        return self.weights @ (breach * (breach + _LINEAR_PART))

    def broken(self, excess: Numbers) -> Numbers:
        return excess - self.limits > TOLERANCE

    def rise(self, excess: Numbers) -> bool:
        """Whether any could."""
        rising = self.broken(excess) & (self.weights < self.ceilings)
        self.weights[rising] *= _RISE
        return bool(rising.any())

    def part(self, rows: Numbers) -> "Charges":
        return Charges(self.limits[rows], self.weights[rows], self.ceilings[rows])


class Descent:
    """A candidate is a column of places, one for each variable."""

    def __init__(self, variables: Sequence[Variable], forecast: Forecast) -> None:
        self._variables, self._forecast = variables, forecast
        counts = [len(variable.options) for variable in variables]
        self._owners = np.repeat(np.arange(len(variables)), counts)
        self._places = np.concatenate([np.arange(count) for count in counts])
        self._firsts = np.cumsum([0, *counts[:-1]])
        self._fees = np.concatenate([_fees(variable) for variable in variables])
        self.closed = np.zeros(len(self._places), dtype=bool)
        """Options that proved to be refused, or to give a warning, for a reason that the forecast cannot see."""

    def close(self, number: int, place: int, away_from: int) -> None:
        """A row alone; a size together with those beyond it."""
        if self._variables[number].options[place].row:
            beyond = self._places == place
        else:
            beyond = self._places >= place if place > away_from else self._places <= place
        self.closed |= (self._owners == number) & beyond

    def figures(self, candidates: Numbers) -> Numbers:
        """See `Forecast.figures`."""
        inputs: dict[str, Numbers] = {}
        for variable, places in zip(self._variables, candidates, strict=True):
            for key, column in variable.columns.items():
                inputs[key] = np.minimum(column[places], inputs[key]) if key in inputs else column[places]
        return self._forecast.figures(inputs, candidates.shape[1])

    def foresee(self, candidates: Numbers) -> tuple[Numbers, Numbers]:
        """What each candidate costs before any charge for bounds, and its excesses."""
        figures = self.figures(candidates)
        fees = self._fees[candidates + self._firsts[:, None]].sum(axis=0)
        return figures[0] + _OTHER_GOAL * figures[1] + fees, figures[2:]

    def advance(self, at: Numbers, charges: Charges, rises: int, inertia: float) -> tuple[Numbers, Numbers]:
        """A better candidate than `at`, or `at` itself, with its excesses. `inertia` is a charge for each distance."""
        singles = np.tile(at[:, None], len(self._places))
        singles[self._owners, np.arange(len(self._places))] = self._places
        costs, excess = self.foresee(singles)
        here = self._firsts + at
        distances = np.concatenate([each.distances(place) for each, place in zip(self._variables, at, strict=True)])
        costs += inertia * distances**2
        costs[self.closed] = np.inf
        costs[here] = costs[here].min()
        moves, before = self._shortlist(here, distances, costs + charges.of(excess)), charges.weights.copy()
        path = self._walk(
            at, moves, costs[moves] - costs[here[0]], excess[:, moves], excess[:, here[0]], charges, rises
        )
        # The walk adds up the effects of single moves; the forecast says how far along it that held.
        costs, excess = self.foresee(path)
        best = int(np.argmin(costs + charges.of(excess)))
        if (path[:, best] == at).all():
            # Charges that rose for what the walk broke on its way must not bar the moves that paid before.
            risen, charges.weights = charges.weights, before
            best = int(np.argmin(costs + charges.of(excess)))
            charges.weights = np.where(charges.broken(excess[:, 0]), risen, before)
        return path[:, best], excess[:, best]

    def _shortlist(self, here: Numbers, distances: Numbers, totals: Numbers) -> Numbers:
        chosen = np.zeros(len(totals), dtype=bool)
        chosen[here] = True
        for measure, count in ((distances, _NEAREST), (totals, _CHEAPEST)):
            chosen[np.lexsort((measure, self._owners))[self._places < count]] = True
        return np.flatnonzero(chosen)

    def _walk(
        self, at: Numbers, moves: Numbers, costs: Numbers, excess: Numbers, start: Numbers, charges: Charges, rises: int
    ) -> Numbers:
        """Each candidate on the way, taking the move that pays most each time."""
        owners, places = self._owners[moves], self._places[moves]
        effects = excess - start[:, None]
        reach = np.maximum.reduceat(effects, np.flatnonzero(np.diff(owners, prepend=-1)), axis=1)
        rows = np.flatnonzero((start + reach.sum(axis=1) > charges.limits) & (abs(effects).max(axis=1) > TOLERANCE))
        effects, now, near = effects[rows], start[rows], charges.part(rows)
        path, at, costs = [at], at.copy(), costs.copy()
        totals = costs + near.of(now[:, None] + effects)
        while len(path) <= _MOST_MOVES:
            best = int(np.argmin(totals))
            if totals[best] < near.of(now[:, None])[0] - TOLERANCE:
                mates = owners == owners[best]
                now = now + effects[:, best]
                effects[:, mates] -= effects[:, [best]]
                costs[mates] -= costs[best]
                at[owners[best]] = places[best]
                path.append(at.copy())
            elif rises and near.rise(now):
                rises -= 1
            else:
                break
            totals = costs + near.of(now[:, None] + effects)
        charges.weights[rows] = near.weights
        return np.array(path).T


def _fees(variable: Variable) -> Numbers:
    fees = np.linspace(0, _SMALLNESS, len(variable.options))
    own = variable.options[variable.own]
    if own.row:
        fees += [_OTHER_SYSTEM * (option.is_inch_row != own.is_inch_row) for option in variable.options]
    if not own.listed:
        fees[variable.own] += _BARRED if variable.must_change else _UNLISTED
    return fees
