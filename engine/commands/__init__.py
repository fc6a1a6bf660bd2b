"""The commands. Each module that `_COMMANDS` lists has an `add_to(commands)`, which declares it."""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence

from engine.calculation.errors import InputError
from engine.calculation.style import Style
from engine.catalogue import store
from engine.commands import capacity, catalogue, check, export, report, self_test, size, sweep
from engine.commands.arguments import BAD_INPUT, Parser, add_design
from engine.crash_log import log_unexpected
from engine.version import __version__

_COMMANDS = (check, report, export, size, capacity, sweep, catalogue, self_test)
UNEXPECTED = 3


def run(arguments: Sequence[str], open_window: Callable[[argparse.Namespace], int]) -> int:
    """Run a command, or else open the window. Returns the exit status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a console may lack θ or ⁴
    try:
        options = _parse(arguments, open_window)
        status: int = options.run(options)
        if sys.stdout:
            sys.stdout.flush()
        return status
    except InputError as error:
        print(f"liftwright: {Style().text(error.message)}", file=sys.stderr)
        return BAD_INPUT
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return UNEXPECTED
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        print(f"liftwright: {Style().text(log_unexpected(error))}", file=sys.stderr)
        return UNEXPECTED
    finally:
        if problem := store.problem():
            print(f"liftwright: {Style().text(problem)}", file=sys.stderr)


def _parse(arguments: Sequence[str], open_window: Callable[[argparse.Namespace], int]) -> argparse.Namespace:
    parser = Parser(
        prog="liftwright",
        usage="liftwright [DESIGN] [--set KEY=VALUE]\n       liftwright COMMAND ...",
        description="Design lifting and pressing machines. Without a command, the window opens.",
    )
    parser.add_argument("--version", action="version", version=f"Liftwright {__version__}")
    parser.set_defaults(open_window=open_window)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", prog="liftwright", required=True)
    for command in _COMMANDS:
        command.add_to(commands)
    if arguments and arguments[0] in (*commands.choices, "-h", "--help", "--version"):
        return parser.parse_args(arguments)
    window = Parser(prog="liftwright", epilog=f"The commands are {', '.join(commands.choices)}.")
    add_design(window, optional=True)
    window.set_defaults(run=open_window, tour=False)
    options, others = window.parse_known_args(arguments)
    if others:
        window.error(f"{arguments[0]!r} is not a command, or {others[0]!r} is not one of its arguments")
    return options
