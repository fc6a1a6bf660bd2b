"""The rated capacity: the largest load that a design as drawn can take.

Most utilisations are nearly straight in the load, so each check's line through two evaluations points at its limit.
The answer is always a load that was evaluated and passed.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from engine.calculation.errors import InputError
from engine.calculation.records import Check
from engine.calculation.style import DIGITS, Measure
from engine.calculation.text import _, joined
from engine.calculation.units import System
from engine.design.design import Design
from engine.design.evaluation import Evaluation, evaluate
from engine.studies.forecast import warning_name
from engine.studies.numbers import declared_number, number_of, with_number
from engine.studies.sides import overshoot

PRECISION = 1e-4
"""A load that is larger by this share fails."""
_FIRST_STEP, _MARGIN = 1.2, 0.02
_LADDER = (0.5, 0.2, 0.02, 2, 5, 0.001)
"""Multiples of the load to try when the lines point at no load that passes."""
_AIMED_TRIES, _MOST_TRIES = 4, 70
_REACH = 1000
"""The search ends at this many times the load."""


@dataclass(frozen=True)
class Capacity:
    key: str
    """The input that states the duty."""
    load: Measure | None
    """None if no load passes."""
    check: Check | None
    """The check that fails just above the load; or, if no load passes, one that stands in the way."""
    refusal: str = ""
    """Why a larger load cannot be calculated, if that limits it and no check does."""
    warnings: tuple[str, ...] = ()
    """Those that the calculation gives at that load, and not at the design's own."""

    @property
    def value(self) -> float | None:
        """In SI."""
        return self.load.number if self.load else None

    @property
    def summary(self) -> str:
        if not self.warnings:
            return self._statement
        warnings = _("Warnings at that load: {warnings}").format(warnings=joined(self.warnings, "; "))
        return joined((self._statement, warnings), " ")

    @property
    def _statement(self) -> str:
        if self.load is None:
            assert self.check is not None
            return _("No load passes every check. “{check}” stands in the way.").format(check=self.check.title)
        if self.check:
            return _("Rated capacity: {load}, limited by “{check}”.").format(load=self.load, check=self.check.title)
        if self.refusal:
            text = _("Rated capacity: {load}. A larger load is refused: {reason}")
            return text.format(load=self.load, reason=self.refusal)
        return _("Rated capacity: at least {load}. No check limits it.").format(load=self.load)


@dataclass(frozen=True)
class _Trial:
    load: float
    failures: list[Check]
    """Worst first."""
    overshoots: dict[str, float]
    refusal: str = ""
    warnings: tuple[str, ...] = ()

    @classmethod
    def of(cls, load: float, evaluation: Evaluation) -> "_Trial":
        failures = [check for check in evaluation.worst_first if not check.passed]
        overshoots = {check.id: overshoot(check) for check in evaluation.checks.values()}
        return cls(load, failures, overshoots, warnings=tuple(evaluation.record.warnings))

    @property
    def passed(self) -> bool:
        return not self.failures and not self.refusal


def rated_capacity(design: Design, units: System | None = None) -> Capacity:
    """With `units`, the load is rounded down to the digits that they show, so that the printed figure passes too."""
    return capacity_of(evaluate(design), units)


def capacity_of(evaluation: Evaluation, units: System | None = None) -> Capacity:
    search = _Search(evaluation)
    key, first = search.key, search.trials[0]
    if unmoved := [check for check in first.failures if key not in check.input_keys]:
        return Capacity(key, None, unmoved[0])
    low = first if first.passed else search.find_passing()
    while low is not None:
        low, high = search.close_in(low)
        stated = _rounded_down(low.load, search.quantity.factor(units)) if units else low.load
        if (rated := low if stated == low.load else search.trial(stated)).passed:
            check = high.failures[0] if high and high.failures else None
            known = set(map(warning_name, first.warnings))
            warnings = tuple(warning for warning in rated.warnings if warning_name(warning) not in known)
            return Capacity(key, Measure(stated, search.quantity), check, high.refusal if high else "", warnings)
        low = next((trial for trial in reversed(search.trials) if trial.passed and trial.load < stated), None)
    failing = [trial.failures for trial in search.trials if trial.failures]
    return Capacity(key, None, min(failing, key=lambda failures: failures[0].severity)[0])


def _rounded_down(load: float, unit: float) -> float:
    if load <= 0:
        return load
    step = unit * 10.0 ** (math.floor(math.log10(load / unit)) + 1 - DIGITS)
    return step * math.floor(load / step + 1e-9)


class _Search:
    def __init__(self, evaluation: Evaluation) -> None:
        self.design = design = evaluation.design
        self.key = design.machine.load_key
        declaration, load = declared_number(design, self.key), number_of(design, self.key)
        self.quantity, self.trials = declaration.quantity, [_Trial.of(load, evaluation)]
        self.scale = load or declaration.in_si(declaration.usual[1] / 10 if declaration.usual else 1)
        usual = declaration.in_si(declaration.usual[1]) if declaration.usual else 0
        self.least = declaration.in_si(declaration.least) if declaration.least is not None else self.scale / _REACH
        self.most = min(declaration.in_si(declaration.most), max(_REACH * self.scale, usual))

    def trial(self, load: float) -> _Trial:
        try:
            self.trials.append(_Trial.of(load, evaluate(with_number(self.design, self.key, load))))
        except InputError as error:
            self.trials.append(_Trial(load, [], {}, error.message))
        return self.trials[-1]

    def find_passing(self) -> _Trial | None:
        return next((trial for trial in map(self.trial, self._hopeful_loads()) if trial.passed), None)

    def close_in(self, low: _Trial) -> tuple[_Trial, _Trial | None]:
        """From a load that passes, to a pair on both sides of the limit above it."""
        failing = [trial for trial in self.trials if trial.load > low.load and not trial.passed]
        high = min(failing, key=lambda trial: trial.load, default=None)
        for number in range(_MOST_TRIES):
            gap = PRECISION * max(low.load, self.scale / _REACH)
            if high.load - low.load <= gap if high else low.load >= self.most:
                break
            # Halving takes turns with the lines once they have had their chance, for a check that jumps.
            limit = self._window(above=low.load - gap)[1] if number <= _AIMED_TRIES or number % 3 == 0 else math.inf
            if limit <= (high.load if high else self.most):
                load = max(limit - 0.4 * gap, low.load + 0.9 * gap)
            elif high:
                load = (low.load + high.load) / 2
            else:
                load = min(max(low.load, self.scale) * (_FIRST_STEP if len(self.trials) == 1 else 4), self.most)
            trial = self.trial(load)
            low, high = (trial, high) if trial.passed else (low, trial)
        return low, high

    def _hopeful_loads(self) -> Iterator[float]:
        yield self.scale / _FIRST_STEP
        for _try in range(_AIMED_TRIES):
            bottom, top = self._window()
            if max(bottom, self.least) > min(top, self.most):
                break
            # Just under the top, where the answer is expected; with no top in sight, well past the bottom.
            if top <= self.most:
                yield top - _MARGIN * (top - max(bottom, self.least))
            else:
                yield min(2 * max(bottom, self.scale), self.most)
        yield from (multiple * self.scale for multiple in _LADDER)
        if self.least == 0:
            yield 0

    def _window(self, above: float = -math.inf) -> tuple[float, float]:
        """The loads between which every check passes, by its line through the last two evaluations."""
        bottom, top = -math.inf, math.inf
        calculated = [trial for trial in self.trials if trial.overshoots]
        if len(calculated) < 2 or calculated[-1].load == calculated[-2].load:
            return bottom, top
        before, last = calculated[-2:]
        for check_id, excess in last.overshoots.items():
            slope = (excess - before.overshoots.get(check_id, excess)) / (last.load - before.load)
            if slope > 0 and (root := last.load - excess / slope) > above:
                top = min(top, root)
            elif slope < 0:
                bottom = max(bottom, last.load - excess / slope)
        return bottom, top
