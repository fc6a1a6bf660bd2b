"""`liftwright check`."""

import argparse

from engine.calculation.style import Measure, Style
from engine.calculation.units import System
from engine.commands.arguments import FAILED, PASSED, Commands, add_design, design_from
from engine.design.evaluation import Evaluation, evaluate, utilisation_text
from engine.export.json_report import json_report


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("check", help="calculate a design; exit 0 if it passes, 1 if not, 2 for bad input")
    add_design(parser)
    parser.add_argument("--json", action="store_true", help="print every result and check as JSON, in SI")
    parser.add_argument("--units", choices=[system.value for system in System], default="si", help="of the table")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    evaluation = evaluate(design_from(options))
    print(json_report(evaluation) if options.json else _summary(evaluation, Style(System(options.units))))
    return PASSED if evaluation.passed else FAILED


def _summary(evaluation: Evaluation, style: Style) -> str:
    width = max(map(len, evaluation.checks))
    lines = []
    for check in evaluation.worst_first:
        demand, capacity = (style.text(Measure(side, check.quantity)) for side in (check.demand, check.capacity))
        figures = style.text(check.reason) or (
            style.text(check.label) if check.yes_or_no else f"{demand} of {capacity}"
        )
        place = f" ({where})" if (where := style.text(check.place)) else ""
        verdict = "pass" if check.passed else "FAIL"
        lines.append(f"{verdict} {utilisation_text(check, style):>9}  {check.id:<{width}}  {figures}{place}")
    lines += [f"warning: {style.text(warning)}" for warning in evaluation.warnings]
    return "\n".join([*lines, "", f"{style.text(evaluation.design.machine.title)}: {evaluation.verdict(style)}"])
