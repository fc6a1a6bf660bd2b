"""What the commands share: their exit statuses, and the design that they take."""

import argparse
from typing import NoReturn, TypeAlias

from engine.calculation.errors import InputError, quoted
from engine.calculation.inputs import Part
from engine.calculation.text import _
from engine.calculation.translation import LANGUAGES
from engine.calculation.units import System
from engine.design.design import Design
from engine.design.file import open_design

PASSED, FAILED, BAD_INPUT = 0, 1, 2


class Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(_("{reason} (see {command} --help)").format(reason=message, command=self.prog))


Commands: TypeAlias = "argparse._SubParsersAction[Parser]"


def add_design(parser: argparse.ArgumentParser, *, optional: bool = False) -> None:
    parser.add_argument(
        "design",
        metavar="DESIGN",
        nargs="?" if optional else None,
        help="a design file, or an example such as car_lift",
    )
    parser.add_argument(
        "--set", action="append", default=[], metavar="KEY=VALUE", help='change an input: --set "arm.length=400 mm"'
    )


def design_from(options: argparse.Namespace) -> Design:
    design = open_design(options.design)
    changes = []
    for setting in options.set:
        key, equals, value = setting.partition("=")
        if not equals:
            raise InputError(_("--set takes KEY=VALUE, not {text}").format(text=quoted(setting)))
        changes.append((key.strip(), value))
    # Rows go first, so that none overwrites a value that was set by name.
    for key, value in sorted(changes, key=lambda change: not isinstance(design.declarations.get(change[0]), Part)):
        design = design.with_input(key, value)
    return design


def add_style(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--units", choices=[system.value for system in System], default="si")
    parser.add_argument("--language", choices=list(LANGUAGES), default="en")
