"""Lays a chart out as marks, for the sheet."""

import math

from engine.calculation.style import Style
from engine.views.chart import Chart
from engine.views.drawing import XY
from engine.views.marks import LINE_HEIGHT, Caption, Mark, Path, estimated_width, rectangle
from engine.views.palette import LIGHT, grade


def ticks(low: float, high: float) -> list[float]:
    """Round numbers across the span, between three and eight of them."""
    decade = 10.0 ** math.floor(math.log10((high - low) / 7))
    step = next(decade * size for size in (1, 2, 5, 10) if (high - low) / (decade * size) <= 7)
    return [step * count for count in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def lay_out_chart(chart: Chart, width: float, height: float, style: Style) -> list[Mark]:
    (x_low, x_high), (y_low, y_high) = chart.ranges(style)
    x_factor, y_factor = chart.x.quantity.factor(style.units), chart.y.quantity.factor(style.units)
    pens = [(curve.label, LIGHT.curves[n % len(LIGHT.curves)], False) for n, curve in enumerate(chart.curves)]
    pens += [(limit.caption(chart.y), LIGHT.verdicts[2], True) for limit in chart.limits]
    left = 26 + max(estimated_width(style.number(tick)) for tick in ticks(y_low, y_high))
    marks, top = _legend(pens, left, width, style)
    right, bottom = width - 12, height - 34

    def place(x: float, y: float) -> XY:
        return (
            left + (right - left) * (x / x_factor - x_low) / (x_high - x_low),
            bottom - (bottom - top) * (y / y_factor - y_low) / (y_high - y_low),
        )

    for number, band in enumerate(chart.bands):
        start, end = place(band.start, 0)[0], place(band.end, 0)[0]
        marks.append(Path(rectangle(start, top, end, bottom), "", 0, LIGHT.paper if number % 2 else LIGHT.panel))
        if estimated_width(style.text(band.label)) < end - start:
            marks.append(Caption(((start + end) / 2, top + 7), style.text(band.label), LIGHT.muted))
    named_bars = 0 < len(chart.bars) * LINE_HEIGHT <= right - left
    for tick in [] if named_bars else ticks(x_low, x_high):
        x = place(tick * x_factor, 0)[0]
        marks += [
            Path([(x, top), (x, bottom)], LIGHT.rule, 0.4),
            Caption((x, bottom + 9), style.number(tick), LIGHT.ink),
        ]
    for tick in ticks(y_low, y_high):
        y = place(0, tick * y_factor)[1]
        marks += [
            Path([(left, y), (right, y)], LIGHT.rule, 0.4),
            Caption((left - 4, y), style.number(tick), LIGHT.ink, "end"),
        ]
    for number, bar in enumerate(chart.bars, start=1):
        outline, level = rectangle(*place(number - 0.4, bar.y), *place(number + 0.4, 0)), grade(bar.utilisation)
        marks.append(Path(outline, "", 0, LIGHT.fills[level], hatched=level == 2))
        if named_bars:
            marks.append(
                Caption((place(number, 0)[0], bottom - 3), style.text(bar.label), LIGHT.ink, "start", upright=True)
            )
    for curve, (_label, colour, _dashed) in zip(chart.curves, pens, strict=False):
        points = [place(x, y) for x, y in zip(curve.x, curve.y, strict=True) if math.isfinite(x + y)]
        marks.append(Path(points, colour, 1.6))
    for limit in chart.limits:
        y = place(0, limit.y)[1]
        marks.append(Path([(left, y), (right, y)], LIGHT.verdicts[2], 1.2, dashed=True))
    return [
        *marks,
        Path([(left, top), (left, bottom), (right, bottom)], LIGHT.ink, 0.8),
        Caption(((left + right) / 2, height - 9), chart.x.caption(style), LIGHT.ink),
        Caption((8, (top + bottom) / 2), chart.y.caption(style), LIGHT.ink, upright=True),
    ]


def _legend(pens: list[tuple[str, str, bool]], left: float, width: float, style: Style) -> tuple[list[Mark], float]:
    """The legend in rows above the plot, and the height that it takes."""
    marks: list[Mark] = []
    x, y = left, LINE_HEIGHT / 2
    for label, colour, dashed in pens:
        text = style.text(label)
        if x > left and x + 20 + estimated_width(text) > width:
            x, y = left, y + LINE_HEIGHT
        marks += [
            Path([(x, y), (x + 16, y)], colour, 1.6, dashed=dashed),
            Caption((x + 20, y), text, LIGHT.ink, "start"),
        ]
        x += 28 + estimated_width(text)
    return marks, y + LINE_HEIGHT
