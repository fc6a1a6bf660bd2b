"""A chart as data in SI. The window and the sheet each convert and draw it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.calculation.records import Check
from engine.calculation.style import Measure, Style
from engine.calculation.text import _, joined
from engine.calculation.units import COUNT, PERCENT, Quantity
from engine.calculation.values import Numbers


@dataclass(frozen=True)
class Scale:
    label: str
    quantity: Quantity

    def caption(self, style: Style) -> str:
        unit = self.quantity.unit(style.units)
        return style.text(self.label) + (f" ({unit})" if unit else "")


@dataclass(frozen=True)
class Curve:
    label: str
    x: Numbers
    y: Numbers


@dataclass(frozen=True)
class Limit:
    label: str
    y: float

    def caption(self, scale: Scale) -> str:
        return joined((self.label, Measure(self.y, scale.quantity)), " ")


@dataclass(frozen=True)
class Bar:
    """Bars stand at x = 1, 2, 3 and so on."""

    label: str
    y: float
    utilisation: float
    """Gives the bar its colour."""


@dataclass(frozen=True)
class Band:
    """A shaded stretch of x, such as one step of a cycle."""

    label: str
    start: float
    end: float


@dataclass(frozen=True)
class Chart:
    x: Scale
    y: Scale
    curves: Sequence[Curve] = ()
    limits: Sequence[Limit] = ()
    bars: Sequence[Bar] = ()
    bands: Sequence[Band] = ()
    cursor: float | None = None
    """The x of the slider's position."""

    def ranges(self, style: Style) -> tuple[tuple[float, float], tuple[float, float]]:
        """The spans of x and y in the units shown. The y axis always includes zero."""
        xs = [curve.x for curve in self.curves] + ([[0.4, len(self.bars) + 0.6]] if self.bars else [])
        ys = [curve.y for curve in self.curves] + [[0, *(limit.y for limit in self.limits), *(b.y for b in self.bars)]]
        low, high = _span(ys, self.y.quantity.factor(style.units))
        room = 0.06 * (high - low)
        return _span(xs, self.x.quantity.factor(style.units)), (
            low - room if low < 0 else low,
            high + room * (2.5 if self.bands else 1),
        )


def _span(series: Sequence[Numbers], factor: float) -> tuple[float, float]:
    numbers = np.concatenate([np.ravel(numbers) for numbers in series] or [np.zeros(1)]) / factor
    finite = numbers[np.isfinite(numbers)]
    low, high = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 0.0)
    return (low, high) if not math.isclose(low, high) else (low, low + max(abs(low), 1))


def utilisation_chart(worst_first: Sequence[Check]) -> Chart:
    """A check with no result stands as high as the worst of the others, and above the limit."""
    tallest = max([1.2, *(check.utilisation for check in worst_first if math.isfinite(check.utilisation))])
    bars = [Bar(check.title, min(check.severity, tallest), check.severity) for check in worst_first]
    x, y = Scale(_("Checks, worst first"), COUNT), Scale(_("Utilisation"), PERCENT)
    return Chart(x, y, bars=bars, limits=[Limit(_("Limit"), 1)])
