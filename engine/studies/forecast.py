"""Foresees, from one evaluation, how candidate designs stand against every check, refusal and warning.

Each of those is a *bound*, and its *excess* is above zero when it is broken: the logarithm of a utilisation, or the
overlap of a condition's sides as a share of their size.
"""

import math
from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from engine.calculation.errors import InputError
from engine.calculation.text import Text
from engine.calculation.values import Condition, Numbers, Point
from engine.calculation.worksheet import noting_refusals
from engine.design.design import Design
from engine.design.evaluation import Evaluation, evaluate
from engine.studies.numbers import number_of, with_number
from engine.studies.replay import Place, Replay
from engine.studies.sides import Sides

NO_RESULT = 4.0
"""The excess of a bound that cannot be calculated."""
_SLACKEST = -3.0
_LEAST_GOAL, _NO_GOAL = 1e-9, 100
_STRICTNESS = 1e-6
_POINTS_KEPT = 3
_PROBE, _NOISE, _STEEP, _NEAR = 1.02, 1e-7, 0.1, -0.2


def warning_name(text: str) -> str:
    """The warning without its figures, so that it is still the same one when a size changes."""
    if not isinstance(text, Text) or not text.template:
        return str(text)
    words = [value for value in text.values.values() if isinstance(value, str) and not isinstance(value, Text)]
    return " ".join([text.template, *words])


@dataclass(frozen=True)
class Trial:
    """An evaluation, with the conditions that it had to meet."""

    evaluation: Evaluation
    refusals: list[tuple[Condition, str]]

    @classmethod
    def of(cls, design: Design) -> "Trial":
        with noting_refusals() as refusals:
            return cls(evaluate(design), refusals)

    @cached_property
    def warnings(self) -> set[str]:
        return set(map(warning_name, self.evaluation.warnings))

    @cached_property
    def bounds(self) -> dict[str, Sides]:
        """A check goes by its id; a condition by its text, numbered."""
        bounds = {check.id: Sides.of_check(check) for check in self.evaluation.checks.values()}
        seen = Counter[str]()
        for condition, text in (*self.refusals, *self.evaluation.record.cautions):
            seen[name := warning_name(text)] += 1
            bounds[f"{name} {seen[name]}"] = Sides.of_condition(condition)
        return bounds


class Forecast:
    """It learns from each evaluation that it is anchored on: where each bound governs, and what the solvers do."""

    def __init__(self, keys: Collection[str], goals: Sequence[str]) -> None:
        self._keys, self._goals = keys, goals
        self._points: dict[str, list[Point]] = {}
        self._scales: dict[str, float] = {}
        self._slopes: dict[str, dict[str, float]] = {}
        """By key and then by goal or bound: the part of the logarithmic slope that a replay cannot see."""

    def anchor(self, trial: Trial) -> None:
        if trial is getattr(self, "trial", None):
            return
        self.trial, self.names = trial, list(trial.bounds)
        results = trial.evaluation.results
        outputs: list[Place] = [(results[goal], results[goal].point) for goal in self._goals]
        self._rows: list[tuple[range, float, Sides]] = []
        for name, sides in trial.bounds.items():
            points = self._points[name] = self._points_to_follow(name, sides)
            self._rows.append((range(len(outputs), len(outputs) + 2 * len(points), 2), self._scale(name, sides), sides))
            outputs += [(side, point) for point in points for side in (sides.small, sides.large)]
        self._replay = Replay(outputs, self._keys)
        self._tabulate_slopes()

    def figures(self, inputs: Mapping[str, Numbers], count: int) -> Numbers:
        """A column for each candidate: the logarithm of each goal, then the excess of each bound."""
        figures = self._replayed(inputs, count)
        if self._slopes:
            given = self.trial.evaluation.inputs.values
            with np.errstate(all="ignore"):
                moves = [
                    np.log(inputs.get(key, float(given[key])) / np.full(count, float(given[key])))
                    for key in self._slopes
                ]
            figures += self._slope_table @ np.nan_to_num(moves, posinf=0, neginf=0)
        return figures

    def hidden_keys(self) -> list[str]:
        return self._replay.hidden_keys()

    def keys_to_probe(self) -> list[str]:
        """A slope is measured again only if it is steep, and its bound is nearly broken."""
        near = {name for name, excess in self.excesses(self.trial).items() if excess > _NEAR}
        return [
            key
            for key in self.hidden_keys()
            if key not in self._slopes or any(abs(self._slopes[key].get(name, 0)) > _STEEP for name in near)
        ]

    def probe(self, key: str) -> None:
        """Learn by one evaluation what the key does through the solvers."""
        design = self.trial.evaluation.design
        for factor in (_PROBE, 1 / _PROBE):
            number = number_of(design, key) * factor
            with suppress(InputError):
                true = self._measured(Trial.of(with_number(design, key, number)))
                foreseen = self._replayed({key: np.float64(number)}, 1)[:, 0]
                slopes = {
                    name: (true[name] - figure) / np.log(factor)
                    for name, figure in zip((*self._goals, *self.names), foreseen, strict=True)
                    if name in true and max(true[name], figure) < NO_RESULT and abs(true[name] - figure) > _NOISE
                }
                self._slopes[key] = slopes
                self._tabulate_slopes()
                return

    def excesses(self, trial: Trial) -> dict[str, float]:
        """As they are in an evaluation."""
        return {name: figure for name, figure in self._measured(trial).items() if name in trial.bounds}

    @np.errstate(all="ignore")
    def _measured(self, trial: Trial) -> dict[str, float]:
        results = trial.evaluation.results
        figures = {goal: float(_logarithm(results[goal].value)) for goal in self._goals}
        for name, sides in trial.bounds.items():
            small, large = np.float64(sides.small.at(sides.point)), np.float64(sides.large.at(sides.point))
            figures[name] = float(_bounded(_excess(small, large, self._scale(name, sides), sides)))
        return figures

    @np.errstate(all="ignore")
    def _replayed(self, inputs: Mapping[str, Numbers], count: int) -> Numbers:
        outputs, first = self._replay.run(inputs), len(self._goals)
        figures = np.empty((first + len(self._rows), count))
        for number, goal in enumerate(outputs[:first]):
            figures[number] = _logarithm(goal)
        for number, (rows, scale, sides) in enumerate(self._rows, start=first):
            excesses = [_excess(outputs[row], outputs[row + 1], scale, sides) for row in rows]
            figures[number] = _bounded(reduce(np.maximum, excesses))
        return figures

    def _points_to_follow(self, name: str, sides: Sides) -> list[Point]:
        """All, if they are few; else the one that governs now, and the last that did."""
        shape = np.broadcast_shapes(sides.small.number.shape, sides.large.number.shape)
        if math.prod(shape) <= _POINTS_KEPT:
            return list(np.ndindex(shape))
        former = [
            point
            for point in self._points.get(name, ())
            if point != sides.point and len(point) == len(shape) and all(map(int.__lt__, point, shape))
        ]
        return [sides.point, *former][:_POINTS_KEPT]

    def _scale(self, name: str, sides: Sides) -> float:
        """Zero for a demand and a capacity. A condition keeps the scale with which it was first seen."""
        if name not in self._scales:
            size = max(abs(sides.small.at(sides.point)), abs(sides.large.at(sides.point)))
            self._scales[name] = 0 if sides.condition is None else size if size > 0 else 1
        return self._scales[name]

    def _tabulate_slopes(self) -> None:
        rows = [[slopes.get(name, 0) for slopes in self._slopes.values()] for name in (*self._goals, *self.names)]
        self._slope_table = np.array(rows)


def _excess(small: Numbers, large: Numbers, scale: float, sides: Sides) -> Numbers:
    if scale:
        return (small - large) / scale + _STRICTNESS * sides.is_strict
    return np.log(small / np.maximum(large, 0))


def _bounded(excess: Numbers) -> Numbers:
    return np.fmin(np.maximum(excess, _SLACKEST), NO_RESULT)


def _logarithm(goal: Numbers) -> Numbers:
    return np.fmin(np.log(np.maximum(goal, _LEAST_GOAL)), _NO_GOAL)
