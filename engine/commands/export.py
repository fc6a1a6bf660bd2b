"""`liftwright export`."""

import argparse

from engine.calculation.style import Style
from engine.commands.arguments import PASSED, Commands, add_design, add_style, design_from
from engine.export.workshop import export_design


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("export", help="write the bill, cut list, inputs and checks, or the drawings")
    add_design(parser)
    parser.add_argument("-o", "--output", required=True, metavar="FILE.xlsx|.csv|.dxf")
    add_style(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    evaluation = export_design(design_from(options), options.output, units=options.units, language=options.language)
    print(f"Wrote {options.output}. {evaluation.verdict(Style())}")
    return PASSED
