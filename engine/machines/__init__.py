"""The machines. Each is a folder here that has a `MACHINE`, and a line in `TITLES`."""

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import Any

from engine.calculation.text import _
from engine.machine import Machine

TITLES = {
    "car_lift": _("Car lift"),
    "inground_lift": _("In-ground lift"),
    "scissor_platform": _("Scissor platform"),
    "baler": _("Scrap baler"),
    "winch": _("Winch"),
}
"""By id, in the order of the window's tabs."""


class _Machines(Mapping[str, Machine[Any]]):
    """Each is loaded when it is first asked for, so that the window starts as quickly with five as with one."""

    def __getitem__(self, machine_id: str) -> Machine[Any]:
        if machine_id not in TITLES:
            raise KeyError(machine_id)
        machine: Machine[Any] = import_module(f"{__name__}.{machine_id}").MACHINE
        return machine

    def __iter__(self) -> Iterator[str]:
        return iter(TITLES)

    def __len__(self) -> int:
        return len(TITLES)


def machines() -> Mapping[str, Machine[Any]]:
    return _Machines()
