"""Liftwright for scripts: open a design, change an input, evaluate it, write its sheet.

The names listed here are the public interface, described in `docs/scripting.md`. Everything else is internal.
"""

from engine.calculation.errors import InputError
from engine.design.design import Design
from engine.design.evaluation import Evaluation, evaluate
from engine.design.file import examples, open_design, save_design
from engine.export.pdf import write_sheet
from engine.export.workshop import export_design
from engine.studies.capacity import rated_capacity
from engine.studies.sizing import auto_size
from engine.version import __version__

__all__ = [
    "Design",
    "Evaluation",
    "InputError",
    "__version__",
    "auto_size",
    "evaluate",
    "examples",
    "export_design",
    "open_design",
    "rated_capacity",
    "save_design",
    "write_sheet",
]
