"""Proposes changes of several variables, by adding up what each change does alone."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.values import Numbers
from engine.studies.charges import TOLERANCE, Charges

_LONGEST_WALK = 150
_CHAINS, _LINKS, _HELPING_MOVES = 400, 5, 8
_FULL_RELIEF = 0.15


@dataclass(frozen=True)
class Moves:
    """A move gives one variable one option. They are grouped by variable, and include each one's present option."""

    at: Numbers
    """The candidate from which they start."""
    excess: Numbers
    """Of that candidate, by bound."""
    owners: Numbers
    places: Numbers
    costs: Numbers
    effects: Numbers
    """By move and bound."""

    def walk(self, charges: Charges, rises: int) -> Numbers:
        """Each candidate on the way, taking the move that pays most. Where none does, charges may rise."""
        at, now, costs, effects = self.at.copy(), self.excess, self.costs.copy(), self.effects.copy()
        path = [self.at]
        while len(path) <= _LONGEST_WALK:
            totals = costs + charges.of(now + effects)
            best = int(np.argmin(totals))
            if totals[best] < charges.of(now) - TOLERANCE:
                mates, now = self.owners == self.owners[best], now + effects[best]
                effects[mates] -= effects[best].copy()
                costs[mates] -= costs[best]
                at[self.owners[best]] = self.places[best]
                path.append(at.copy())
            elif rises and charges.rise(now):
                rises -= 1
            else:
                break
        return np.array(path)

    def chains(self, charges: Charges, random: "np.random.Generator") -> Numbers:
        """Candidates that no walk reaches: a move that does not pay, then moves that mend what the last one broke."""
        reliefs = np.cumsum(np.clip(-self.effects.T, 0, _FULL_RELIEF), axis=1)
        savings = np.cumsum(np.sqrt(np.maximum(-self.costs, 0)))
        # Laid end to end, so that one search draws a move for every chain, each from its own row.
        shares = np.vstack([reliefs, savings]) + np.linspace(TOLERANCE, 2 * TOLERANCE, len(self.costs))
        shares = (shares / shares[:, -1:] + np.arange(len(shares))[:, None]).ravel()
        chains, now = np.tile(self.at, (_CHAINS, 1)), np.tile(self.excess, (_CHAINS, 1))
        found = []
        for link in range(_LINKS):
            owed = charges.each(now) * random.random(now.shape)
            wanted = np.where(owed.any(axis=1), owed.argmax(axis=1), len(reliefs))
            draws = wanted[:, None] + random.random((_CHAINS, _HELPING_MOVES if link else 1))
            drawn = np.searchsorted(shares, draws) % len(self.costs)
            is_free = np.take_along_axis(chains != self.at, self.owners[drawn], axis=1) == 0
            totals = np.where(is_free, self.costs[drawn] + charges.of(now[:, None] + self.effects[drawn]), np.inf)
            growing = np.flatnonzero(is_free.any(axis=1))
            moves = drawn[growing, totals[growing].argmin(axis=1)]
            chains[growing, self.owners[moves]] = self.places[moves]
            now[growing] += self.effects[moves]
            found.append(chains[growing])
        return np.concatenate(found[1:])
