"""`liftwright capacity`."""

import argparse
import json

from engine.calculation.style import named_style
from engine.commands.arguments import FAILED, PASSED, Commands, add_design, add_style, design_from
from engine.studies.capacity import rated_capacity


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("capacity", help="find the largest load that passes; exit 1 if none does")
    add_design(parser)
    parser.add_argument("--json", action="store_true", help="print the input's key, the load in SI and the check")
    add_style(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    style = named_style(options.units, options.language)
    capacity = rated_capacity(design_from(options), None if options.json else style.units)
    answer = {"key": capacity.key, "value": capacity.value, "check": capacity.check.id if capacity.check else None}
    print(json.dumps(answer) if options.json else style.text(capacity.summary))
    return FAILED if capacity.load is None else PASSED
