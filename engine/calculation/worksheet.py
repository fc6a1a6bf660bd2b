"""The worksheet on which a machine writes its calculation."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from engine.calculation.errors import InputError
from engine.calculation.functions import when
from engine.calculation.records import Check, Method, Section, Step
from engine.calculation.units import RATIO, Quantity
from engine.calculation.values import Condition, Given, Operand, Term, as_value


@dataclass
class Record:
    """Everything that one evaluation wrote down."""

    sections: dict[Section, list[Step | Check | str]] = field(default_factory=dict)
    """The entries under each heading, in the order of calculation. A text is a note to the reader."""
    steps: dict[str, Step] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    cautions: list[tuple[Condition, str]] = field(default_factory=list)
    """Each condition whose breach gives a warning, with that warning. Auto-size keeps to them."""


class Worksheet:
    """Writes under one heading, and forms ids from a prefix.

    With the prefix `arm`, the name "stress" gives `arm.stress`. With `lug.weld` it gives `lug.weld_stress`, and an
    empty name gives `lug.weld`. A name with a dot is an id already.
    """

    def __init__(self, record: Record | None = None, prefix: str = "", section: Section | None = None) -> None:
        self.record = record or Record()
        self.prefix = prefix
        self._section = section or Section("")
        self._entries = self.record.sections.setdefault(section, []) if section else []

    def section(self, prefix: str, title: str) -> Worksheet:
        """Start a new heading."""
        return Worksheet(self.record, prefix, Section(title))

    def named(self, prefix: str) -> Worksheet:
        """The same heading with another prefix."""
        return Worksheet(self.record, prefix, self._section)

    def step(
        self, name: str, label: str, symbol: str, quantity: Quantity, formula: Operand, *, least: bool = False
    ) -> Step:
        """Record a result. `least` says that its smallest value over the sweep governs, as for a safety factor."""
        step = Step(self._id(name, self.record.steps), label, symbol, quantity, as_value(formula), self._section, least)
        self.record.steps[step.id] = step
        self._entries.append(step)
        return step

    def check(
        self,
        name: str,
        label: str,
        *,
        demand: Operand,
        capacity: Operand,
        method: Method,
        parts: tuple[str, ...] = (),
        yes_or_no: bool = False,
    ) -> Check:
        """Require demand ≤ capacity. Unless they are ratios, one of the two must be a step or an input.

        `parts` names drawn parts that the check colours, besides the one whose name its id bears.
        """
        formulas = (as_value(demand), as_value(capacity))
        quantity = next((formula.quantity for formula in formulas if isinstance(formula, Term)), RATIO)
        check_id = self._id(name, self.record.checks)
        check = Check(check_id, label, formulas, quantity, method, self._section, parts=parts, yes_or_no=yes_or_no)
        self.record.checks[check.id] = check
        self._entries.append(check)
        return check

    def require(self, name: str, label: str, met: Condition, method: Method, parts: tuple[str, ...] = ()) -> Check:
        """A yes-or-no check: its demand is 0 if the condition is met and 2 if not, against 1."""
        return self.check(name, label, demand=when(met, 0, 2), capacity=1, method=method, parts=parts, yes_or_no=True)

    def note(self, text: str) -> None:
        """A sentence for the reader, printed at this place in the calculation."""
        self._entries.append(text)

    def warn(self, text: str) -> None:
        if text not in self.record.warnings:
            self.record.warnings.append(text)

    def warn_unless(self, sound: Condition, text: str) -> None:
        """A warning that depends on a size. Auto-size keeps to the condition."""
        self.record.cautions.append((sound, text))
        if not sound:
            self.warn(text)

    def _id(self, name: str, taken: dict[str, Step] | dict[str, Check]) -> str:
        joint = "_" if "." in self.prefix else "."
        full = name if "." in name else self.prefix + joint + name if name else self.prefix
        if full in taken:
            raise KeyError(f"{full} is recorded twice")
        return full


_NOTED: ContextVar[list[tuple[Condition, str]] | None] = ContextVar("noted refusals", default=None)


@contextmanager
def noting_refusals() -> Iterator[list[tuple[Condition, str]]]:
    """Gathers each condition that `refuse_unless` tests, with its reason. Auto-size keeps to them."""
    noted: list[tuple[Condition, str]] = []
    token = _NOTED.set(noted)
    try:
        yield noted
    finally:
        _NOTED.reset(token)


def refuse_unless(possible: Condition | bool, reason: str, *inputs: Given) -> None:
    """Stop the calculation for an impossible combination, and name the inputs that make it so."""
    if isinstance(possible, Condition) and (noted := _NOTED.get()) is not None:
        noted.append((possible, reason))
    if not possible:
        raise InputError(reason, [given.key for given in inputs])
