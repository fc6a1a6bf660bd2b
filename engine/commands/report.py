"""`liftwright report`."""

import argparse

from engine.calculation.style import Style
from engine.commands.arguments import PASSED, Commands, add_design, add_style, design_from
from engine.export.pdf import PAPERS, write_sheet


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("report", help="write the calculation sheet as a PDF")
    add_design(parser)
    parser.add_argument("-o", "--output", required=True, metavar="FILE.pdf")
    add_style(parser)
    parser.add_argument("--paper", choices=list(PAPERS), default="a4")
    parser.add_argument("--short", action="store_true", help="the summary only")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    evaluation = write_sheet(
        design_from(options),
        options.output,
        units=options.units,
        language=options.language,
        paper=options.paper,
        short=options.short,
    )
    print(f"Wrote {options.output}. {evaluation.verdict(Style())}")
    return PASSED
