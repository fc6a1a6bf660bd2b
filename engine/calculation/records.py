"""What a worksheet records: steps, checks and the methods behind them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.calculation.style import PASS_LIMIT
from engine.calculation.sweep import axes_of, place_name, point_of_largest
from engine.calculation.text import _
from engine.calculation.units import Quantity
from engine.calculation.values import Given, Numbers, Point, Term, Value


@dataclass(frozen=True)
class Method:
    name: str
    assumptions: str
    """What it assumes, and the range in which it is valid."""


@dataclass(eq=False)
class Section:
    """One heading of the sheet, usually one part of the machine.

    The record lists its entries. If it did so itself, an old evaluation's memory would wait for the garbage collector.
    """

    title: str


class Numerical(Value):
    """A number from an iteration, an integral or a solver. It is printed as its method and its inputs."""

    __slots__ = ("method",)

    def __init__(self, number: Numbers, method: Method, *inputs: Value) -> None:
        super().__init__(np.asarray(number, dtype=float)[()], None, inputs)
        self.method = method

    def operands_at(self, point: Point) -> Iterator[tuple[Value, Point]]:
        shape = self.number.shape
        for operand in self.operands:
            sizes = zip(operand.number.shape[::-1], shape[::-1], strict=False)
            same_sweep = operand.number.ndim <= len(shape) and all(size in (1, own) for size, own in sizes)
            yield operand, point if same_sweep else point_of_largest(abs(operand.number))


class Step(Term):
    """A named result. Over a sweep it reports its largest magnitude, or its least value if that is what governs."""

    __slots__ = ("id", "label", "least_governs", "section")

    def __init__(
        self, id: str, label: str, symbol: str, quantity: Quantity, formula: Value, section: Section, least: bool
    ) -> None:
        super().__init__(_without_infinity(formula.number), symbol, quantity, (formula,))
        self.id, self.label, self.section, self.least_governs = id, label, section, least

    @property
    def formula(self) -> Value:
        return self.operands[0]

    @property
    def point(self) -> Point:
        return point_of_largest(-self.number if self.least_governs else abs(self.number))

    @property
    def value(self) -> float:
        """The reported result, in SI. NaN if there is none."""
        number = self.at(self.point)
        return abs(number) if self.number.ndim and not self.least_governs else number

    @property
    def unit(self) -> str:
        return self.quantity.si


def _without_infinity(number: Numbers) -> Numbers:
    if not number.ndim:
        return number if math.isfinite(number) else np.float64(np.nan)
    return number if math.isfinite(np.vdot(number, number)) else np.where(np.isfinite(number), number, np.nan)


class Check:
    """Demand ≤ capacity, taken at the point of the sweep where it is worst."""

    def __init__(
        self,
        id: str,
        label: str,
        formulas: tuple[Value, Value],
        quantity: Quantity,
        method: Method,
        section: Section,
        *,
        parts: tuple[str, ...] = (),
        yes_or_no: bool = False,
    ) -> None:
        self.id, self.label, self.formulas, self.quantity, self.method = id, label, formulas, quantity, method
        self.section, self.parts, self.yes_or_no = section, parts, yes_or_no
        demand, capacity = formulas[0].number, formulas[1].number
        meaningful = (demand >= 0) & (demand < np.inf) & ((capacity > 0) & (capacity < np.inf))
        ratio = demand / capacity
        if not (meaningful.all() if meaningful.ndim else meaningful):
            ratio = np.where(meaningful, ratio, np.nan)[()]
        self.ratio = Value(ratio, None, formulas)
        """The utilisation over the whole sweep."""
        self.point = point_of_largest(self.ratio.number)
        self.utilisation = self.ratio.at(self.point)
        self.passed = self.utilisation <= PASS_LIMIT

    @property
    def demand(self) -> float:
        return self.formulas[0].at(self.point)

    @property
    def capacity(self) -> float:
        return self.formulas[1].at(self.point)

    @property
    def unit(self) -> str:
        return self.quantity.si

    @property
    def title(self) -> str:
        return _("{part}: {check}").format(part=self.section.title, check=self.label)

    @property
    def severity(self) -> float:
        """The utilisation, with "no result" as the worst of all."""
        return math.inf if math.isnan(self.utilisation) else self.utilisation

    @property
    def place(self) -> str:
        """The governing position and load case; empty if the check does not vary."""
        return place_name(axes_of(self.ratio), self.point)

    def concerns(self, part: str) -> bool:
        """Whether this check bears the part's name."""
        return part in self.parts or f"{self.id}.".startswith(f"{part}.")

    @cached_property
    def rests_on(self) -> list[Value]:
        """Every value behind this check."""
        seen = {self.ratio: None}
        waiting = [self.ratio]
        while waiting:
            for operand in waiting.pop().operands:
                if operand not in seen:
                    seen[operand] = None
                    waiting.append(operand)
        return list(seen)

    @cached_property
    def input_keys(self) -> frozenset[str]:
        return frozenset(value.key for value in self.rests_on if isinstance(value, Given))

    @property
    def reason(self) -> str:
        """Why there is no utilisation; empty if there is one."""
        if math.isfinite(self.utilisation):
            return ""
        if math.isfinite(self.demand + self.capacity):
            return _("The method does not apply to these numbers: it leaves no capacity, or a demand below zero.")
        origin: Value | None = self.ratio
        label = self.label
        while origin is not None:
            label = origin.label if isinstance(origin, Step) else label
            origin = next((value for value in origin.operands if not np.isfinite(value.number).all()), None)
        return _(
            "“{step}” has no result: the part is unstable, or the formula divides by zero or leaves its range."
        ).format(step=label)
