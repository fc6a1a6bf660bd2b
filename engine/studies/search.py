"""Leads the descent from one evaluation to the next. Only a design that was evaluated is ever kept."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from engine.calculation.errors import InputError
from engine.calculation.records import Check
from engine.calculation.style import PASS_LIMIT
from engine.calculation.values import Numbers
from engine.studies.charges import Charges
from engine.studies.descent import Descent
from engine.studies.forecast import NO_RESULT, Forecast, Trial, warning_name
from engine.studies.progress import Progress
from engine.studies.variables import Variable

_OPENING_WEIGHTS = (0.3, 1, 0.1, 3, 0.5, 10)
"""The charge on a broken bound at the start of each pass."""
_WORK, _MOST_ROUNDS, _ROUNDS_WHEN_FAILING = 1200, 22, 28
"""No further pass starts after this many rounds; for a design that passes, after this many rounds times variables."""
_LONGEST_PASS, _RISES = 20, 3
_MOST_PRESSED, _PRESSING_ROUNDS = 4, 3
_CLOSING_ROUNDS = 7
"""The end of a long pass allows no refusal or warning, so that it reaches a design that can be evaluated."""
_PATIENCE = 3
"""Rounds at the highest charge, after which a check is taken to be out of reach."""
_TARGET_CEILING, _CHECK_CEILING, _CONDITION_CEILING = 200, 3e3, 1e6
_MOST_PROBES = 110
_INERTIA = 0.002
"""Late in a pass, moves are charged for their length, ever more, so that it comes to rest."""
_DOUBT = 0.03
"""How wrong a forecast of one step may be, where the size acts through a solver."""
_EACH_FAILURE = 0.2
"""That a check fails at all counts as much as this much excess."""
_GIVE, _GIVE_WHEN_FAILING = 0.02, 0.04
"""How far past its best a check that cannot be met may go, so that nothing grows huge for its sake."""


class Shortfall(NamedTuple):
    """How far a design is from what was asked for, the gravest first."""

    failure: int
    """Grows with the number of checks that fail, and in coarse steps with how far they do."""
    out_of_stock: int
    warnings: int
    above_target: int


@dataclass(frozen=True)
class Candidate:
    places: Numbers
    trial: Trial
    shortfall: Shortfall
    goals: tuple[float, ...]

    @property
    def rank(self) -> tuple[float, ...]:
        return *self.shortfall, *self.goals


class Search:
    def __init__(
        self, start: Trial, variables: Sequence[Variable], goals: Sequence[str], target: float, progress: Progress
    ) -> None:
        self._start, self._variables, self._goals = start, variables, goals
        self._target, self._progress = target, progress
        keys, checks = {key for variable in variables for key in variable.columns}, start.evaluation.checks
        self._forecast = Forecast(keys, goals)
        self._descent = Descent(variables, self._forecast)
        self._unmoved = {name for name, sides in start.bounds.items() if not sides.input_keys & keys}
        excesses = self._forecast.excesses(start)
        self._tolerated = {name: excess for name, excess in excesses.items() if excess > 0 and name not in checks}
        """The causes of the warnings that the design has already. If they cannot be removed, they may not grow."""
        self._probes, self._rounds, self._done = 0, 0, 0.0
        self._best = self._candidate(np.array([variable.own for variable in variables]), start)

    @property
    def could_mend(self) -> bool:
        """Whether the best design so far fails a check that rests on a variable."""
        checks = self._best.trial.evaluation.checks.values()
        return any(not check.passed and check.id not in self._unmoved for check in checks)

    def run(self, effort: float = 1) -> Trial:
        rounds = min(_WORK / len(self._variables), _MOST_ROUNDS)
        for weight in _OPENING_WEIGHTS:
            if self._rounds < effort * (_ROUNDS_WHEN_FAILING if self.could_mend else rounds):
                self._pass(weight, {}, _LONGEST_PASS)
        self._press()
        self._trim()
        return self._best.trial

    def _pass(self, opening: float, eased: Mapping[str, float], rounds: int) -> None:
        """From the best so far, until the forecast from an evaluation sees nothing better than that evaluation."""
        forecast, anchor = self._forecast, self._best
        forecast.anchor(anchor.trial)
        if not eased:
            self._probe()
        self._descent.closed[:] = False
        at, limits = anchor.places, {**dict.fromkeys(self._unmoved, math.inf), **eased}
        weights, stuck = dict[str, float](), Counter[str]()
        for number in range(rounds):
            self._rounds += 1
            self._report()
            charges = self._charges(limits, weights, opening)
            is_soft, is_closing = charges.ceilings < _CONDITION_CEILING, number >= _LONGEST_PASS - _CLOSING_ROUNDS
            if is_closing:
                charges.weights[~is_soft] = _CONDITION_CEILING
            inertia = _INERTIA * (2 ** max(number - _LONGEST_PASS // 2, 0) - 1)
            places, excess = self._descent.advance(at, charges, _RISES + number // 2, inertia)
            weights |= zip(forecast.names, charges.weights, strict=True)
            is_still, at, broken = (places == at).all(), places, charges.broken(excess)
            for bound in np.flatnonzero(broken & is_soft & (charges.weights >= charges.ceilings)):
                stuck[name := forecast.names[bound]] += 1
                if is_closing or charges.ceilings[bound] < _CHECK_CEILING or stuck[name] >= _PATIENCE:
                    limits[name] = self._tolerated.get(name) or _eased(charges.limits[bound], excess[bound])
                    stuck[name] = 0
            if (at == anchor.places).all():
                if is_still and not broken.any():
                    break
            elif is_soft[broken].all():
                anchor = self._tried(at) or self._retreat(anchor, at)
                forecast.anchor(anchor.trial)
                at = anchor.places

    def _press(self) -> None:
        """A pass may give up a check that only shared another's trouble, so each above the target gets a turn alone."""
        tried: set[str] = set()
        while len(tried) < _MOST_PRESSED and not self._best.shortfall.failure:
            checks = self._best.trial.evaluation.worst_first
            above = {check.id: math.log(check.utilisation) for check in checks if above_target(check, self._target)}
            if not (waiting := [name for name in above if name not in tried and name not in self._unmoved]):
                return
            tried.add(waiting[-1])
            eased = {name: min(excess + _GIVE, 0) for name, excess in above.items()}
            self._pass(_TARGET_CEILING / 4, {**eased, waiting[-1]: math.log(self._target)}, _PRESSING_ROUNDS)

    def _charges(self, limits: dict[str, float], weights: dict[str, float], opening: float) -> Charges:
        checks, aim = self._forecast.trial.evaluation.checks, math.log(self._target)
        columns = []
        for name in self._forecast.names:
            if name in checks:
                limit = limits.get(name, 0 if checks[name].yes_or_no else aim)
                columns.append((limit, weights.get(name, opening), _TARGET_CEILING if limit < 0 else _CHECK_CEILING))
            else:
                ceiling = _TARGET_CEILING if name in self._tolerated and name not in limits else _CONDITION_CEILING
                columns.append((limits.get(name, 0), weights.get(name, 10 * opening), ceiling))
        return Charges(*np.array(columns, dtype=float).T.copy())

    def _probe(self) -> None:
        keys = self._forecast.keys_to_probe()
        if not self._probes or self._probes + len(keys) <= _MOST_PROBES:
            self._probes += len(keys)
            for key in keys:
                self._progress(self._done)
                self._forecast.probe(key)

    def _retreat(self, anchor: Candidate, at: Numbers) -> Candidate:
        """Find by halving the change that cannot be built, close that option, and stop just short of it."""
        changed = np.flatnonzero(at != anchor.places)
        reached, good, bad = anchor, 0, len(changed)
        while bad - good > 1:
            middle, places = (good + bad) // 2, anchor.places.copy()
            places[changed[:middle]] = at[changed[:middle]]
            if candidate := self._tried(places):
                reached, good = candidate, middle
            else:
                bad = middle
        culprit = changed[good]
        self._descent.close(culprit, at[culprit], anchor.places[culprit])
        return reached

    def _trim(self) -> None:
        """Step sizes down until none can go without a failure or a worse goal."""
        start = None
        while start is not self._best:
            start = self._best
            for number in self._hopeful_steps(start):
                while lower := self._stepped_down(number):
                    self._best = lower

    def _hopeful_steps(self, start: Candidate) -> list[int]:
        """The variables whose step down the forecast does not rule out."""
        self._forecast.anchor(start.trial)
        candidates = np.tile(start.places, (len(self._variables) + 1, 1))
        for number, variable in enumerate(self._variables):
            lower = variable.step_down(start.places[number])
            candidates[number, number] = start.places[number] if lower is None else lower
        figures = self._descent.figures(candidates).T
        figures, own = figures[:, :-1], figures[:, -1:]
        limits = self._charges({}, {}, 1).limits[:, None]
        hidden = set(self._forecast.hidden_keys())
        doubts = np.array([_DOUBT * bool(hidden & variable.columns.keys()) for variable in self._variables]) + 1e-6
        is_worse = figures[0] - own[0] > doubts
        breaks = (figures[2:] > np.maximum(own[2:], limits) + doubts).any(axis=0)
        return [int(number) for number in np.flatnonzero(~is_worse & ~breaks)]

    def _stepped_down(self, number: int) -> Candidate | None:
        self._report()
        places = self._best.places.copy()
        if (lower := self._variables[number].step_down(places[number])) is None:
            return None
        places[number] = lower
        candidate = self._tried(places, keep=False)
        return candidate if candidate and _is_no_worse(candidate, self._best, self._target) else None

    def _tried(self, places: Numbers, *, keep: bool = True) -> Candidate | None:
        """None if it is refused, or has a new warning. Only the options decide whether an input may be unusual."""
        design = self._start.evaluation.design
        for variable, place in zip(self._variables, places, strict=True):
            design = variable.applied(design, place)
        try:
            trial = Trial.of(design)
        except InputError:
            return None
        if trial.warnings - self._start.warnings - {*map(warning_name, trial.evaluation.unusual.values())}:
            return None
        candidate = self._candidate(places, trial)
        if keep and candidate.rank <= self._best.rank:
            self._best = candidate
        return candidate

    def _candidate(self, places: Numbers, trial: Trial) -> Candidate:
        checks = trial.evaluation.checks.values()
        failures = [min(math.log(check.severity), NO_RESULT) for check in checks if not check.passed]
        barred = sum(
            each.must_change and each.own == place for each, place in zip(self._variables, places, strict=True)
        )
        above = [check for check in checks if above_target(check, self._target) and check.id not in self._unmoved]
        failure = math.ceil(sum(excess + _EACH_FAILURE for excess in failures) / _GIVE_WHEN_FAILING)
        goals = [trial.evaluation.results[goal].value for goal in self._goals]
        finite = tuple(goal if math.isfinite(goal) else math.inf for goal in goals)
        shortfall = Shortfall(failure, int(barred), len(trial.warnings), len(above))
        return Candidate(places, trial, shortfall, finite)

    def _report(self) -> None:
        self._done += (1 - self._done) / _LONGEST_PASS
        self._progress(self._done)


def _eased(limit: float, excess: float) -> float:
    """A limit for a check that cannot keep its own, so that the other checks can. It passes, if it may yet."""
    return min(excess + _GIVE, 0) if limit < 0 else excess + _GIVE_WHEN_FAILING


def above_target(check: Check, target: float) -> bool:
    return not check.yes_or_no and check.utilisation > target * PASS_LIMIT


def _is_no_worse(candidate: Candidate, best: Candidate, target: float) -> bool:
    if candidate.shortfall > best.shortfall or candidate.goals[0] > best.goals[0] * (1 + 1e-12):
        return False
    checks = best.trial.evaluation.checks
    return all(
        (check.passed and not above_target(check, target))
        or (check.id in checks and check.severity <= checks[check.id].severity * PASS_LIMIT)
        for check in candidate.trial.evaluation.checks.values()
    )
