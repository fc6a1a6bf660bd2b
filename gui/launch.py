"""Starts the window, or says why it cannot open."""

import argparse
import os
import sys
from pathlib import Path

from engine.calculation.errors import InputError
from engine.calculation.text import _
from engine.commands.arguments import design_from
from engine.design.file import is_example, open_design
from engine.machines import machines

_WITHOUT_WINDOW = _(
    "the window cannot open: {cause}. To write a sheet without a screen, run: liftwright report car_lift -o sheet.pdf"
)


def cannot_open(cause: str) -> InputError:
    return InputError(_WITHOUT_WINDOW.format(cause=cause))


def launch(options: argparse.Namespace) -> int:
    try:
        return _launch(options)
    except InputError as error:
        if sys.stderr is None:  # a program without a console, as on Windows
            from gui.application import show_refusal

            show_refusal(error)
        raise


def _launch(options: argparse.Namespace) -> int:
    path = Path(options.design) if options.design and not is_example(options.design) else None
    options.design = options.design or next(iter(machines()))
    saved = open_design(options.design)
    design = design_from(options) if options.set else saved
    if sys.platform.startswith("linux") and not any(
        map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    ):
        raise cannot_open(_("there is no display"))
    try:
        from gui.application import run_tour, run_window
    except ImportError as error:  # a bare server lacks the system libraries that Qt loads
        raise cannot_open(str(error)) from None
    return run_tour(design) if options.tour else run_window(design, saved, path)
