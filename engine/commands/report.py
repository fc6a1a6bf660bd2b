"""`liftwright report`."""

import argparse
import sys

from engine.calculation.style import Style
from engine.calculation.translation import DECIMAL_MARKS, is_translated
from engine.calculation.units import System
from engine.commands.arguments import PASSED, Commands, add_design, design_from
from engine.export.pdf import PAPERS, write_sheet


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("report", help="write the calculation sheet as a PDF")
    add_design(parser)
    parser.add_argument("-o", "--output", required=True, metavar="FILE.pdf")
    parser.add_argument("--units", choices=[system.value for system in System], default="si")
    parser.add_argument("--language", choices=list(DECIMAL_MARKS), default="en")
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
    if not is_translated(options.language):
        print(
            f"liftwright: no translation into {options.language} is installed; the sheet is in English", file=sys.stderr
        )
    print(f"Wrote {options.output}. {evaluation.verdict(Style())}")
    return PASSED
