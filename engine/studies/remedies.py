"""What would mend a failing check."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from engine.calculation.errors import InputError
from engine.calculation.inputs import Number, Part
from engine.calculation.records import Check
from engine.calculation.text import _
from engine.calculation.units import DISTANCE, LENGTH, PERCENT, RATIO
from engine.calculation.values import Numbers
from engine.design.design import Design, unknown_key
from engine.design.evaluation import Evaluation, evaluate
from engine.studies.charges import TOLERANCE
from engine.studies.compare import input_title
from engine.studies.forecast import Forecast, Trial, warning_name
from engine.studies.numbers import number_of, with_number
from engine.studies.progress import Progress, unwatched
from engine.studies.sides import overshoot
from engine.studies.variables import Scope, Variable, filled_by, sizeable_keys, variable_for

_TRIES = (0, 1, 2, 4, 8)
"""Which of the options that should pass are evaluated, counted from the nearest."""
_NUDGE = 1.03
_MOST_HINTS, _FAINTEST_HINT = 4, 0.1


@dataclass(frozen=True)
class Remedy:
    key: str
    evaluation: Evaluation
    """Of the design with this one change."""
    is_size: bool
    """False if it changes the duty, the layout or a material."""
    distance: float
    breaks: list[Check]
    warnings: list[str]
    """Only the new ones."""

    @property
    def does_harm(self) -> bool:
        return bool(self.breaks or self.warnings)


@dataclass(frozen=True)
class Hint:
    key: str
    larger: bool

    def text(self, design: Design) -> str:
        text = _("raise “{input}”") if self.larger else _("lower “{input}”")
        return text.format(input=input_title(design, self.key))


def find_remedies(design: Design, check_id: str, progress: Progress = unwatched) -> list[Remedy]:
    """For each input, the smallest change that makes the check pass. Sizes come first, and of those the harmless."""
    start = Trial.of(design)
    if check_id not in start.evaluation.checks:
        raise unknown_key(check_id, start.evaluation.checks)
    check = start.evaluation.checks[check_id]
    keys = [key for key in _changeable_keys(design) if {key, *filled_by(design, [key])} & check.input_keys]
    if check.passed or not keys:
        return []
    variables = [variable_for(design, key, Scope()) for key in keys]
    machine = design.machine
    forecast = Forecast({key for variable in variables for key in variable.columns}, [machine.mass_id])
    forecast.anchor(start)
    hidden, remedies = set(forecast.hidden_keys()) & check.input_keys, []
    for number, key in enumerate(sorted(hidden)):
        progress(number / len(hidden) / 2)
        forecast.probe(key)
    for number, variable in enumerate(variables):
        progress((1 + number / len(variables)) / 2)
        remedies += _remedies_by(variable, check, forecast, is_rough=bool(hidden & variable.columns.keys()))
    return sorted(remedies, key=lambda each: (not each.is_size, len(each.breaks), len(each.warnings), each.distance))


def find_hints(
    evaluation: Evaluation, checks: Sequence[Check], progress: Progress = unwatched
) -> dict[str, list[Hint]]:
    """By check, the inputs that relieve it most, and which way. They need not be enough."""
    design = evaluation.design
    changeable = _changeable_keys(design)
    numbers = {*changeable, *filled_by(design, changeable)} & {key for check in checks for key in check.input_keys}
    reliefs: dict[str, list[tuple[float, Hint]]] = {check.id: [] for check in checks}
    for number, key in enumerate(keys := [key for key in design.declarations if key in numbers]):
        progress(number / len(keys))
        for larger, nudged in _nudged(design, key):
            for check in checks:
                if math.isfinite(relief := overshoot(check) - overshoot(nudged.checks.get(check.id, check))) and relief:
                    reliefs[check.id].append((abs(relief), Hint(key, larger == (relief > 0))))
            break
    hints = {}
    for check_id, found in reliefs.items():
        found.sort(key=lambda relief: -relief[0])
        hints[check_id] = [hint for relief, hint in found[:_MOST_HINTS] if relief >= _FAINTEST_HINT * found[0][0]]
    return hints


def _nudged(design: Design, key: str) -> Iterator[tuple[bool, Evaluation]]:
    if isinstance(design.declarations[key], Number):
        number = number_of(design, key)
        for nudged in (number * _NUDGE, number / _NUDGE, number + 1, number - 1):
            with suppress(InputError):
                yield nudged > number, evaluate(with_number(design, key, nudged))


def _changeable_keys(design: Design) -> list[str]:
    """Sizes, lengths, the duty and strengths. A factor or a limit that is eased mends nothing.

    A material's strength is offered, and not another material: the nearest may be cast, or hold only for thin plate.
    """
    parts = [key for key, declaration in design.declarations.items() if isinstance(declaration, Part)]
    columns = {filled: column for key in parts for filled, column in design.part(key).columns_by_key(key).items()}
    sizes = sizeable_keys(design)
    sized_with_part = filled_by(design, sizes)

    def is_changeable(key: str, number: Number) -> bool:
        if key in sized_with_part or number.quantity in (RATIO, PERCENT):
            return False
        is_length = number.quantity in (LENGTH, DISTANCE) and key not in columns
        return number.essential or is_length or columns.get(key, "").endswith("strength")

    return [
        key
        for key, declaration in design.declarations.items()
        if key in (*sizes, design.machine.load_key)
        or (isinstance(declaration, Number) and is_changeable(key, declaration))
    ]


def _remedies_by(variable: Variable, check: Check, forecast: Forecast, *, is_rough: bool) -> list[Remedy]:
    start = forecast.trial
    broken = forecast.figures(variable.columns, len(variable.options))[1:] > TOLERANCE
    mends = ~broken[forecast.names.index(check.id)]
    mends[variable.own] = False
    nearest_first = np.argsort(variable.distances(variable.own), kind="stable")
    places = nearest_first[mends[nearest_first]]
    if not (found := _first_that_mends(variable, places, check, start)):
        return []
    place, remedy = found
    if isinstance(start.evaluation.design.declarations[variable.key], Part):
        # The nearest row may break what one a little further on does not.
        harmless = ~(broken & ~broken[:, [variable.own]]).any(axis=0)
        other = _first_that_mends(variable, places[harmless[places]], check, start) if remedy.does_harm else None
        return [remedy, other[1]] if other and not other[1].does_harm else [remedy]
    step = 1 if place < variable.own else -1
    while (is_rough or place != places[0]) and (closer := _remedy(variable, place + step, check, start)):
        place, remedy = place + step, closer
    return [remedy]


def _first_that_mends(variable: Variable, places: Numbers, check: Check, start: Trial) -> tuple[int, Remedy] | None:
    for place in (int(places[number]) for number in _TRIES if number < len(places)):
        if remedy := _remedy(variable, place, check, start):
            return place, remedy
    return None


def _remedy(variable: Variable, place: int, check: Check, start: Trial) -> Remedy | None:
    before = start.evaluation
    try:
        after = evaluate(variable.applied(before.design, place))
    except InputError:
        return None
    if check.id not in after.checks or not after.checks[check.id].passed:
        return None
    failed = {each.id for each in before.worst_first if not each.passed}
    return Remedy(
        variable.key,
        after,
        before.design.declarations[variable.key].sizeable,
        float(variable.distances(variable.own)[place]),
        [each for each in after.worst_first if not each.passed and each.id not in failed],
        [warning for warning in after.warnings if warning_name(warning) not in start.warnings],
    )
