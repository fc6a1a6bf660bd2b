"""`liftwright size`."""

import argparse

from engine.calculation.errors import InputError
from engine.calculation.parsing import read_quantity
from engine.calculation.style import named_style
from engine.calculation.units import RATIO
from engine.commands.arguments import FAILED, PASSED, Commands, add_design, add_style, design_from
from engine.commands.terminal import progress_line, table_text
from engine.design.file import save_design
from engine.studies.sizing import GOALS, auto_size


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("size", help="choose sizes and parts that pass; exit 1 if none were found")
    add_design(parser)
    parser.add_argument("-o", "--output", required=True, metavar="FILE.toml", help="gets the best design found")
    parser.add_argument("--goal", choices=list(GOALS), default="mass")
    parser.add_argument("--keep", action="append", default=[], metavar="KEY", help="an input that must not change")
    parser.add_argument("--target", default="1", metavar="SHARE", help="the highest utilisation wanted, such as 0.85")
    parser.add_argument("--in-stock", action="store_true", help="use only catalogue rows that are marked as in stock")
    add_style(parser)
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    design, style = design_from(options), named_style(options.units, options.language)
    try:
        target = read_quantity(options.target, RATIO).number
    except InputError as error:
        raise InputError(error.reason, ["--target"]) from None
    keep = [key.strip() for key in options.keep]
    with progress_line("Sizing") as progress:
        sizing = auto_size(design, options.goal, keep=keep, target=target, in_stock=options.in_stock, progress=progress)
    save_design(sizing.design, options.output)
    print(style.text(sizing.summary), *(table_text(table, style) for table in sizing.tables(style)), sep="\n\n")
    print(f"\nWrote {options.output}. {sizing.after.verdict(style)}")
    return PASSED if sizing.passed else FAILED
