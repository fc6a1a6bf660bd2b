"""Calculates a design. Nothing here reads a file or keeps any state."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from engine.calculation.errors import quoted
from engine.calculation.inputs import Inputs
from engine.calculation.records import Check, Step
from engine.calculation.style import Measure, Style
from engine.calculation.text import _, joined
from engine.calculation.units import RATIO
from engine.calculation.values import Given
from engine.calculation.worksheet import Record, Worksheet
from engine.design.design import Design
from engine.machine import Figure, Views
from engine.views.chart import Chart, Scale, utilisation_chart
from engine.views.drawing import Drawing, Label
from engine.views.table import Table, bill_table

Content = TypeVar("Content", Drawing, Chart)
_CANNOT_DRAW = _("These sizes cannot be drawn.")
NO_DRAWING = Drawing([Label((0, 0), _CANNOT_DRAW)], ((-5, -1), (5, 1)))
NO_CHART = Chart(Scale(_CANNOT_DRAW, RATIO), Scale("", RATIO))


@dataclass(frozen=True)
class Evaluation:
    design: Design
    inputs: Inputs
    record: Record
    views: Views

    @property
    def results(self) -> dict[str, Step]:
        """By id. Each has a `value` in SI and its `unit`."""
        return self.record.steps

    @property
    def checks(self) -> dict[str, Check]:
        """By id. Each has `demand`, `capacity`, `unit`, `utilisation` and `passed`."""
        return self.record.checks

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks.values())

    @cached_property
    def warnings(self) -> list[str]:
        overrated = [
            _("{key}: it is above the {limit} of {row}").format(key=key, limit=limit, row=quoted(row.name))
            for part, row in self.design.rows.items()
            for key, limit in self.design.exceeded_limits(part).items()
        ]
        return [*self.record.warnings, *overrated, *self.unusual.values()]

    @cached_property
    def unusual(self) -> dict[str, str]:
        return self.inputs.unusual()

    @property
    def not_calculated(self) -> list[str]:
        return [*self.views.not_calculated(), *self.design.machine.not_calculated]

    @cached_property
    def worst_first(self) -> list[Check]:
        return sorted(self.checks.values(), key=lambda check: -check.severity)

    def worst_check(self, part: str) -> Check | None:
        return next((check for check in self.worst_first if check.concerns(part)), None)

    def utilisation_of(self, part: str) -> float | None:
        check = self.worst_check(part)
        return check.severity if check else None

    def verdict(self, style: Style) -> str:
        failed, worst = sum(not check.passed for check in self.checks.values()), self.worst_first[0]
        if failed == 0:
            text = _("All {total} checks pass · highest: {check} {utilisation}")
        elif failed == 1:
            text = _("1 of {total} checks fails · {check} {utilisation}")
        else:
            text = _("{failed} of {total} checks fail · worst: {check} {utilisation}")
        utilisation = utilisation_text(worst, style)
        return style.text(
            text.format(failed=failed, total=len(self.checks), check=worst.title, utilisation=utilisation)
        )

    def reading(self, name: str) -> tuple[str, Measure]:
        """The label and the value of a result, or failing that of an input."""
        if step := self.results.get(name):
            return step.label, Measure(step.value, step.quantity)
        given = self.inputs.values[name]
        assert isinstance(given, Given)
        return given.label, given.measure()

    def caption(self, figure: Figure[Content], position: int) -> str:
        return joined((figure.title, self.views.travel.name_of(position))) if figure.moves else figure.title

    @cached_property
    def drawings(self) -> list[Figure[Drawing]]:
        return [_guarded(figure, NO_DRAWING) for figure in self.views.drawings()]

    @cached_property
    def charts(self) -> list[Figure[Chart]]:
        checks = self.worst_first  # a lambda that held `self` would keep every array until a garbage collection
        summary = Figure(_("All checks"), lambda position: utilisation_chart(checks), moves=False)
        return [*(_guarded(figure, NO_CHART) for figure in self.views.charts()), summary]

    @cached_property
    @np.errstate(all="ignore")
    def tables(self) -> list[Table]:
        return list(self.views.tables())

    @cached_property
    @np.errstate(all="ignore")
    def bill(self) -> Table:
        return bill_table(self.views.bill())


def utilisation_text(check: Check, style: Style) -> str:
    if check.yes_or_no and not check.reason:
        return style.text(_("met") if check.passed else _("not met"))
    return style.utilisation(check.utilisation)


def _guarded(figure: Figure[Content], instead: Content) -> Figure[Content]:
    """Figures use plain floats, which raise where a size has shrunk to nothing or a result is missing."""

    @np.errstate(all="ignore")
    def at(position: int) -> Content:
        try:
            return figure.at(position)
        except (ArithmeticError, ValueError):
            return instead

    return replace(figure, at=at)


@np.errstate(all="ignore")  # an impossible operation gives NaN, and fails the checks that rest on it
def evaluate(design: Design) -> Evaluation:
    """Raises `InputError` for a value that cannot be read, or a combination that cannot be built."""
    inputs = design.machine.inputs.read(design.typed)
    sheet = Worksheet()
    return Evaluation(design, inputs, sheet.record, design.machine.calculate(sheet, inputs))
