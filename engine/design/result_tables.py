"""The results of an evaluation as tables."""

from engine.calculation.records import Step
from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.design.evaluation import Evaluation
from engine.design.inherited import project_words
from engine.views.table import Table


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
    """A table for each heading of the calculation."""
    tables = []
    for section, entries in evaluation.record.sections.items():
        steps = [entry for entry in entries if isinstance(entry, Step)]
        if rows := [(step.label, Measure(step.value, step.quantity), step.id) for step in steps]:
            tables.append(Table(section.title, (_("Result"), _("Value"), _("Id")), rows))
    return tables
