"""One input over a range."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from engine.calculation.errors import InputError
from engine.calculation.inputs import Number
from engine.calculation.style import Measure
from engine.calculation.text import _, joined
from engine.calculation.units import COUNT
from engine.design.design import Design, unknown_key
from engine.design.evaluation import Evaluation, evaluate
from engine.spreadsheets import Cell, Sheet
from engine.studies.numbers import declared_number, number_of, with_number
from engine.studies.progress import Progress, unwatched

STEPS, FEWEST_STEPS, MOST_STEPS = 21, 2, 10_000


@dataclass(frozen=True)
class Station:
    """The design at one value of the input. All numbers are in SI."""

    value: float
    passed: bool
    results: dict[str, float]
    utilisations: dict[str, float]
    worst: str = ""
    """The id of the worst check."""
    refusal: str = ""
    """Why it could not be calculated."""


@dataclass(frozen=True)
class Sweep:
    key: str
    declaration: Number
    stations: list[Station]
    names: list[str]
    """Of the results that each station holds."""
    check_titles: dict[str, str]
    """By id, for each check that any station has."""

    @property
    def values(self) -> list[float]:
        return [station.value for station in self.stations]

    def result(self, name: str) -> list[float]:
        return [station.results.get(name, math.nan) for station in self.stations]

    def utilisation(self, check_id: str) -> list[float]:
        return [station.utilisations.get(check_id, math.nan) for station in self.stations]

    def worst_utilisation(self) -> list[float]:
        return [station.utilisations.get(station.worst, math.nan) for station in self.stations]

    def moves(self, name: str) -> bool:
        """Whether the input changes that result."""
        return _spread(self.result(name)) > 0

    def checks_by_interest(self) -> list[str]:
        """Those that the input changes by a per cent or more, then the others; of each, the highest first."""
        curves = {check_id: self.utilisation(check_id) for check_id in self.check_titles}
        highest = {check_id: max(filter(math.isfinite, curve), default=0) for check_id, curve in curves.items()}
        return sorted(curves, key=lambda check_id: (_spread(curves[check_id]) < 0.01, -highest[check_id]))

    @property
    def summary(self) -> str:
        quantity = self.declaration.quantity
        ranges = [
            _("{low} to {high}").format(low=Measure(low, quantity), high=Measure(high, quantity))
            for low, high in self.passing_ranges
        ]
        if ranges:
            texts = [_("Steps at which every check passes: {ranges}.").format(ranges=joined(ranges, "; "))]
        else:
            texts = [_("The design passes at none of these steps.")]
        if refused := [station.refusal for station in self.stations if station.refusal]:
            text = _("Steps that cannot be calculated: {count} ({reason}).")
            texts.append(text.format(count=len(refused), reason=refused[0]))
        return joined(texts, " ")

    def sheet(self) -> Sheet:
        """For scripts: ids as headers, and numbers in SI."""
        utilisations = [f"utilisation:{check_id}" for check_id in self.check_titles]
        header = [self.key, "passed", "worst_check", "utilisation", *self.names, *utilisations, "refusal"]
        rows: list[list[Cell]] = [
            [
                station.value,
                "true" if station.passed else "false",
                station.worst,
                station.utilisations.get(station.worst),
                *map(station.results.get, self.names),
                *map(station.utilisations.get, self.check_titles),
                station.refusal,
            ]
            for station in self.stations
        ]
        return Sheet(self.key, header, rows)

    @property
    def passing_ranges(self) -> list[tuple[float, float]]:
        """The first and last value of each run of stations that pass, lowest first."""
        rising = sorted(self.stations, key=lambda station: station.value)
        runs = [list(run) for passed, run in groupby(rising, key=lambda station: station.passed) if passed]
        return [(run[0].value, run[-1].value) for run in runs]


def suggested_range(design: Design, key: str) -> tuple[Measure, Measure]:
    """From half the input's value to one and a half times it; for a zero, its usual range."""
    declaration, number = declared_number(design, key), number_of(design, key)
    ends = [0.5 * number, 1.5 * number] if number else [declaration.in_si(end) for end in declaration.usual or (0, 1)]
    low, high = min(ends), min(max(ends), declaration.in_si(declaration.most))
    if declaration.least is not None:
        low = max(low, declaration.in_si(declaration.least))
    if declaration.quantity is COUNT:
        low, high = math.ceil(low), math.ceil(high)
    return Measure(low, declaration.quantity), Measure(high, declaration.quantity)


def sweep_input(
    design: Design,
    key: str,
    start: float,
    end: float,
    steps: int = STEPS,
    results: Sequence[str] | None = None,
    progress: Progress = unwatched,
) -> Sweep:
    """`steps` values from `start` to `end`, in SI. Without `results`, it keeps the machine's main ones."""
    declaration = declared_number(design, key)
    if not FEWEST_STEPS <= steps <= MOST_STEPS:
        reason = _("the number of steps must be from {least} to {most}")
        raise InputError(reason.format(least=FEWEST_STEPS, most=MOST_STEPS))
    if faults := [(other, reason) for other, reason in design.faults().items() if other != key]:
        raise InputError(faults[0][1], [faults[0][0]])
    values = np.linspace(start, end, steps).tolist()
    if declaration.quantity is COUNT:
        values = list(dict.fromkeys(float(round(value)) for value in values))
    names = [name for name in design.machine.main_results if name != key] if results is None else list(results)
    stations: list[Station] = []
    titles: dict[str, str] = {}
    known: set[str] = set()
    for number, value in enumerate(values):
        progress(number / len(values))
        try:
            evaluation = evaluate(with_number(design, key, value))
        except InputError as error:
            stations.append(Station(value, False, {}, {}, refusal=error.message))
            continue
        titles |= {check.id: check.title for check in evaluation.checks.values() if check.id not in titles}
        known.update(evaluation.results)
        stations.append(_station(value, evaluation, names))
    if known and (unknown := [name for name in results or () if not any(name in each.results for each in stations)]):
        raise unknown_key(unknown[0], sorted(known))
    return Sweep(key, declaration, stations, names, titles)


def _spread(numbers: Sequence[float]) -> float:
    finite = [number for number in numbers if math.isfinite(number)] or [0]
    return max(finite) - min(finite)


def _station(value: float, evaluation: Evaluation, names: Sequence[str]) -> Station:
    declarations = evaluation.design.declarations
    readable = [name for name in names if name in evaluation.results or isinstance(declarations.get(name), Number)]
    results = {name: evaluation.reading(name)[1].number for name in readable}
    utilisations = {check.id: check.utilisation for check in evaluation.checks.values()}
    return Station(value, evaluation.passed, results, utilisations, evaluation.worst_first[0].id)
