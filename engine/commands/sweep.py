"""`liftwright sweep`."""

import argparse
import csv
import re
import sys

from engine.commands.arguments import PASSED, Commands, add_design, design_from
from engine.commands.terminal import progress_line
from engine.spreadsheets import cell_text
from engine.studies.numbers import declared_number, number_of
from engine.studies.sweep import STEPS, sweep_input


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("sweep", help="calculate over a range of one input, and print CSV in SI")
    add_design(parser)
    parser.add_argument("key", metavar="KEY")
    parser.add_argument("start", metavar="FROM", help="as a field takes it")
    parser.add_argument("end", metavar="TO")
    parser.add_argument("--steps", type=int, default=STEPS, metavar="N", help=f"the number of rows; {STEPS} by default")
    parser.add_argument("--result", action="append", metavar="ID", help="a column, in place of the main results")
    parser._negative_number_matcher = re.compile(r"-[0-9.]")  # or "-20mm" would be taken for an option
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    design, key = design_from(options), options.key
    declared_number(design, key)
    start, end = (number_of(design.with_input(key, text), key) for text in (options.start, options.end))
    with progress_line("Sweeping") as progress:
        sheet = sweep_input(design, key, start, end, options.steps, options.result, progress).sheet()
    csv.writer(sys.stdout, lineterminator="\n").writerows(map(cell_text, row) for row in (sheet.header, *sheet.rows))
    return PASSED
