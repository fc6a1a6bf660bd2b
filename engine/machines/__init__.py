"""The machines. Each is a folder here whose `MACHINE` is named after it; that is its whole registration."""

import pkgutil
from functools import cache
from importlib import import_module
from typing import Any

from engine.machine import Machine


@cache
def machines() -> dict[str, Machine[Any]]:
    """By id, in the order of the window's tabs."""
    found = [import_module(f"{__name__}.{module.name}").MACHINE for module in pkgutil.iter_modules(__path__)]
    return {machine.id: machine for machine in sorted(found, key=lambda machine: machine.order)}
