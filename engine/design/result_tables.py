"""The results of an evaluation as tables."""

import re
from collections.abc import Sequence

from engine.calculation.records import Step
from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.design.evaluation import Evaluation
from engine.design.inherited import project_words
from engine.views.table import Table

_NUMBERED = re.compile(r"(.+)_([0-9]+)")
_FEWEST_FOR_TABLE = 3


def main_results(evaluation: Evaluation) -> Table:
    rows = [evaluation.reading(name) for name in evaluation.design.machine.main_results]
    return Table(_("Main results"), (_("Result"), _("Value")), rows)


def notes(evaluation: Evaluation) -> list[Table]:
    machine = evaluation.design.machine
    lists = {
        _("Warnings"): evaluation.warnings,
        _("What was not calculated"): evaluation.not_calculated,
        machine.title: [machine.description, *filter(None, [project_words(evaluation.design, "description")])],
    }
    return [Table(title, (title,), [(line,) for line in lines]) for title, lines in lists.items() if lines]


def all_results(evaluation: Evaluation) -> list[Table]:
    """A table for each heading of the calculation. Results such as `angle_1` to `angle_5` share one of their own."""
    tables = []
    for section, entries in evaluation.record.sections.items():
        steps = [entry for entry in entries if isinstance(entry, Step)]
        series = _series(steps)
        numbered = {step for members in series for step in members.values()}
        if rows := [(step.label, _measure(step), step.id) for step in steps if step not in numbered]:
            tables.append(Table(section.title, (_("Result"), _("Value"), _("Id")), rows))
        if series:
            tables.append(_numbered_table(section.title, series))
    return tables


def _series(steps: Sequence[Step]) -> list[dict[int, Step]]:
    by_stem: dict[str, dict[int, Step]] = {}
    for step in steps:
        if match := _NUMBERED.fullmatch(step.id):
            by_stem.setdefault(match[1], {})[int(match[2])] = step
    return [members for members in by_stem.values() if len(members) >= _FEWEST_FOR_TABLE]


def _numbered_table(title: str, series: Sequence[dict[int, Step]]) -> Table:
    numbers = sorted({number for members in series for number in members})
    rows = [
        (
            _NUMBERED.sub(r"\1", next(iter(members.values())).id),
            *(_measure(members[number]) if number in members else "" for number in numbers),
        )
        for members in series
    ]
    return Table(title, (_("Id"), *map(str, numbers)), rows)


def _measure(step: Step) -> Measure:
    return Measure(step.value, step.quantity)
