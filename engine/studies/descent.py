"""The search for light sizes, on a forecast alone.

Broken bounds are charged for, lightly at first. Sizes that depend on each other can then move one at a time: a pin
grows past its lug, and the lug follows. Wherever no move pays, the charge on each bound that is still broken goes up.
Its random draws have a fixed seed, so the same design gives the same answer.
"""

from collections.abc import Sequence

import numpy as np

from engine.calculation.values import Numbers
from engine.studies.charges import TOLERANCE, Charges
from engine.studies.forecast import Forecast
from engine.studies.moves import Moves
from engine.studies.variables import Variable

# Fees, as shares of the goal.
_OTHER_GOAL = 0.02
_SMALLNESS = 1e-3
"""For the largest option of a series. It settles the sizes that neither goal feels."""
_OTHER_SYSTEM = 0.005
"""For an inch row in place of a metric one, or the reverse."""
_UNLISTED, _UNUSUAL, _BARRED, _CLOSED = 0.1, 0.5, 10, 1e9
_NEAREST, _CHEAPEST = 8, 6
_SHORT_WALK, _MOST_MERGED = 15, 200
_SEED = 1


class Descent:
    """A candidate is a row of places, one for each variable."""

    def __init__(self, variables: Sequence[Variable], forecast: Forecast) -> None:
        self._variables, self._forecast = variables, forecast
        counts = [len(variable.options) for variable in variables]
        self._owners = np.repeat(np.arange(len(variables)), counts)
        self._places = np.concatenate([np.arange(count) for count in counts])
        self._firsts = np.cumsum([0, *counts[:-1]])
        self._fees = np.concatenate([_fees(variable) for variable in variables])
        self._random = np.random.default_rng(_SEED)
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
        """A row for each candidate: see `Forecast.figures`."""
        inputs: dict[str, Numbers] = {}
        for variable, places in zip(self._variables, candidates.T, strict=True):
            for key, column in variable.columns.items():
                inputs[key] = np.minimum(column[places], inputs[key]) if key in inputs else column[places]
        return self._forecast.figures(inputs, len(candidates)).T

    def foresee(self, candidates: Numbers) -> tuple[Numbers, Numbers]:
        """What each candidate costs before any charge for bounds, and its excesses."""
        figures, options = self.figures(candidates), candidates + self._firsts
        fees = np.where(self.closed[options], _CLOSED, self._fees[options]).sum(axis=1)
        return figures[:, 0] + _OTHER_GOAL * figures[:, 1] + fees, np.ascontiguousarray(figures[:, 2:])

    def advance(self, at: Numbers, charges: Charges, rises: int, inertia: float) -> tuple[Numbers, Numbers]:
        """A better candidate than `at`, or `at` itself, with its excesses. `inertia` is a charge for each distance."""
        moves, bounds = self._moves(at, charges, inertia)
        before, near = charges.weights.copy(), charges.part(bounds)
        path = moves.walk(near, rises)
        charges.weights[bounds] = near.weights
        is_short = len(path) <= _SHORT_WALK and len(bounds)
        candidates = np.concatenate([path, moves.chains(near, self._random)]) if is_short else path
        # Both add up the effects of single moves; the forecast says where that held.
        costs, excess = self.foresee(candidates)
        totals = costs + charges.of(excess)
        if totals.min() > totals[0] - TOLERANCE:
            # Charges that rose for what the walk broke on its way must not bar the moves that paid before.
            charges.weights = np.where(charges.broken(excess[0]), charges.weights, np.minimum(charges.weights, before))
            totals = costs + charges.of(excess)
        better = [number for number in np.argsort(totals)[:_MOST_MERGED] if totals[number] < totals[0] - TOLERANCE]
        if not better:
            return at, excess[0]
        merged = _merged(at, candidates[better])
        costs, excess = self.foresee(merged) if len(merged) > 1 else (costs[better[:1]], excess[better[:1]])
        best = int(np.argmin(costs + charges.of(excess)))
        return merged[best], excess[best]

    def _moves(self, at: Numbers, charges: Charges, inertia: float) -> tuple[Moves, Numbers]:
        """The nearest and the cheapest options of each variable, and the bounds that they could break."""
        singles = np.tile(at, (len(self._places), 1))
        singles[np.arange(len(self._places)), self._owners] = self._places
        costs, excess = self.foresee(singles)
        here = self._firsts + at
        distances = np.concatenate([each.distances(place) for each, place in zip(self._variables, at, strict=True)])
        costs += inertia * distances**2
        is_chosen = np.zeros(len(costs), dtype=bool)
        is_chosen[here] = True
        for measure, count in ((distances, _NEAREST), (costs + charges.of(excess), _CHEAPEST)):
            is_chosen[np.lexsort((measure, self._owners))[self._places < count]] = True
        owners, start, effects = self._owners[is_chosen], excess[here[0]], excess[is_chosen] - excess[here[0]]
        reach = np.maximum.reduceat(effects, np.flatnonzero(np.diff(owners, prepend=-1))).sum(axis=0)
        bounds = np.flatnonzero(charges.broken(start + reach))
        added = costs[is_chosen] - costs[here[0]]
        return Moves(at, start[bounds], owners, self._places[is_chosen], added, effects[:, bounds].copy()), bounds


def _merged(at: Numbers, candidates: Numbers) -> Numbers:
    """The first candidate, and then with each later one added that changes other variables."""
    merged = [candidates[0]]
    for candidate in candidates[1:]:
        if not ((changed := candidate != at) & (merged[-1] != at)).any():
            merged.append(np.where(changed, candidate, merged[-1]))
    return np.array(merged)


def _fees(variable: Variable) -> Numbers:
    fees = np.linspace(0, _SMALLNESS, len(variable.options))
    fees += [_UNUSUAL * option.unusual for option in variable.options]
    own = variable.options[variable.own]
    if own.row:
        fees += [_OTHER_SYSTEM * (option.is_inch_row != own.is_inch_row) for option in variable.options]
    if not own.listed:
        fees[variable.own] += _BARRED if variable.must_change else _UNLISTED
    return fees
