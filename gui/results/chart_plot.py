"""Draws a chart with pyqtgraph. Its items are kept and refilled, and its ranges are set, because both are quicker."""

from collections.abc import Callable
from html import escape
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, QTimer
from PySide6.QtGui import QColor, QCursor, QFont, QFontMetrics
from PySide6.QtWidgets import QToolTip, QWidget

from engine.calculation.style import Style
from engine.views.chart import Chart, Scale
from engine.views.palette import Palette, grade
from gui.widgets import tooltip

LIMIT_DASHES = (Qt.PenStyle.DashLine, Qt.PenStyle.DotLine, Qt.PenStyle.DashDotLine)


class ChartPlot:
    def __init__(self) -> None:
        self._plot = pg.PlotWidget(enableMenu=False)
        self.widget: QWidget = self._plot
        self.widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._plot.hideButtons()
        self._plot.setMouseEnabled(False, False)
        self._plot.disableAutoRange()
        self._plot.getPlotItem().setContentsMargins(3, 4, 10, 2)
        self._font = QFont(self.widget.font())
        self._font.setPixelSize(10)
        self._axes = [self._plot.getAxis(side) for side in ("bottom", "left")]
        for axis in self._axes:
            axis.setStyle(tickFont=self._font, maxTickLevel=0, tickLength=3, hideOverlappingLabels=False)
            axis.enableAutoSIPrefix(False)
            axis.setTickDensity(1.5)
            axis.label.setFont(self._font)
            axis.tickStrings = self._tick_texts
        self._axes[0].setHeight(32)
        self._pools: dict[str, list[Any]] = {}
        self._shown: tuple[Chart, Style] | None = None
        self._dress: object = None
        self._plot.scene().sigMouseMoved.connect(self._read_out)

    @property
    def curves(self) -> list[Any]:
        return [item for item in self._pools.get("curve", []) if item.isVisible()]

    def show(self, chart: Chart, style: Style, colours: Palette) -> None:
        self._shown = chart, style
        self._dress_axes(chart, style, colours)
        x_unit, y_unit = chart.x.quantity.factor(style.units), chart.y.quantity.factor(style.units)
        x_range, y_range = chart.ranges(style)
        self._plot.setRange(xRange=x_range, yRange=y_range, padding=0)
        for place, item in enumerate(self._items("curve", len(chart.curves), pg.PlotCurveItem)):
            curve, pen = chart.curves[place], pg.mkPen(colours.curves[place % len(colours.curves)], width=2)
            x, y = np.broadcast_arrays(np.ravel(curve.x) / x_unit, np.ravel(curve.y) / y_unit)
            item.setData(x, y, pen=pen, connect="finite", antialias=True)
        limits = [limit for limit in chart.limits if np.isfinite(limit.y)]
        for place, item in enumerate(self._items("limit", len(limits), lambda: pg.InfiniteLine(angle=0))):
            item.setPen(pg.mkPen(colours.verdicts[2], width=1, style=LIMIT_DASHES[place % len(LIMIT_DASHES)]))
            item.setValue(limits[place].y / y_unit)
        cursor = chart.cursor if chart.cursor is not None and np.isfinite(chart.cursor) else None
        for item in self._items("cursor", cursor is not None, pg.InfiniteLine):
            item.setPen(pg.mkPen(colours.ink, width=1))
            item.setValue((cursor or 0) / x_unit)
        self._show_bars(chart, y_unit, colours)
        self._show_bands(chart, x_unit, y_range, style, colours)
        self._plot.getViewBox().updateMatrix()  # left to the paint, this would ask for a second one

    def reading(self, x: float) -> list[str]:
        """The values at `x`, which is in the unit shown."""
        if not self._shown:
            return []
        chart, style = self._shown
        if chart.bars:
            bar = chart.bars[min(max(round(x), 1), len(chart.bars)) - 1]
            return [f"{style.text(bar.label)}: {style.measure(bar.y, chart.y.quantity)}"]
        x *= chart.x.quantity.factor(style.units)
        lines = [style.text(band.label) for band in chart.bands if band.start <= x < band.end]
        for curve in chart.curves:
            xs, ys = np.broadcast_arrays(np.ravel(curve.x), np.ravel(curve.y))
            if xs.size and np.isfinite(xs).any():
                near = np.nanargmin(abs(xs - x))
                at, value = style.measure(xs[near], chart.x.quantity), style.measure(ys[near], chart.y.quantity)
                lines.append(f"{style.text(curve.label)}: {value} ({at})")
        return lines

    def _items(self, kind: str, count: int, make: Callable[[], Any], depth: int = 0) -> list[Any]:
        pool = self._pools.setdefault(kind, [])
        while len(pool) < count:
            pool.append(make())
            pool[-1].setZValue(depth)
            self._plot.addItem(pool[-1], ignoreBounds=True)
        for place, item in enumerate(pool):
            item.setVisible(place < count)
        return pool[:count]

    def _dress_axes(self, chart: Chart, style: Style, colours: Palette) -> None:
        names = [style.text(bar.label) for bar in chart.bars]
        room = (self.widget.width() - 60) / max(len(names), 1)
        names = names if room > 22 else []
        lengths = ((chart.x, self.widget.width() - 70), (chart.y, self.widget.height() - 36))
        captions = [self._fitted(scale, style, length) for scale, length in lengths]
        dress = (captions, colours, names, round(room))
        if dress == self._dress:
            return
        self._dress = dress
        self._plot.setBackground(colours.paper)
        for axis, caption in zip(self._axes, captions, strict=True):
            axis.setPen(colours.muted)
            axis.setTextPen(colours.muted)
            axis.setLabel(caption, color=colours.ink)
        metrics = QFontMetrics(self._font)
        ticks = [
            (x, metrics.elidedText(name, Qt.TextElideMode.ElideRight, int(room))) for x, name in enumerate(names, 1)
        ]
        self._axes[0].setTicks([ticks] if ticks else None)
        self._plot.showGrid(x=not chart.bars, y=True, alpha=0.18)
        QTimer.singleShot(0, self.widget, self.widget.update)  # an axis finds its width only while it is painted

    def _fitted(self, scale: Scale, style: Style, length: int) -> str:
        """On a short axis the name gives way, and the unit stays."""
        metrics, name = QFontMetrics(self._font), style.text(scale.label)
        unit = scale.caption(style).removeprefix(name)
        room = max(length - metrics.horizontalAdvance(unit), 20)
        return escape(metrics.elidedText(name, Qt.TextElideMode.ElideRight, room) + unit)

    def _tick_texts(self, values: list[float], scale: float, spacing: float) -> list[str]:
        style = self._shown[1] if self._shown else Style()
        return [style.number(round(value / spacing) * spacing, 6) for value in values]

    def _show_bars(self, chart: Chart, y_unit: float, colours: Palette) -> None:
        for item in self._items("bars", bool(chart.bars), lambda: pg.BarGraphItem(x=[1], height=[0], width=0.7), -1):
            fills = [pg.mkBrush(colour) for colour in colours.fills]
            item.setOpts(
                x=np.arange(1, len(chart.bars) + 1),
                height=np.nan_to_num([bar.y / y_unit for bar in chart.bars], posinf=0, neginf=0),
                brushes=[fills[grade(bar.utilisation)] for bar in chart.bars],
                pen=pg.mkPen(None),
            )

    def _show_bands(self, chart: Chart, x_unit: float, y: tuple[float, float], style: Style, colours: Palette) -> None:
        bands = [band for band in chart.bands if np.isfinite(band.start + band.end)]
        for item in self._items("bands", bool(bands), lambda: pg.BarGraphItem(x0=[0], x1=[1], y0=0, y1=1), -2):
            shaded = bands[::2]
            starts, ends = [band.start / x_unit for band in shaded], [band.end / x_unit for band in shaded]
            item.setOpts(x0=starts, x1=ends, y0=y[0], y1=y[1], brush=QColor(colours.panel), pen=pg.mkPen(None))
        (left, right), metrics = self._plot.viewRange()[0], QFontMetrics(self._font)
        pixels = (self.widget.width() - 60) / (right - left) / x_unit
        named = [b for b in bands if metrics.horizontalAdvance(style.text(b.label)) <= (b.end - b.start) * pixels + 2]
        for band, item in zip(
            named, self._items("name", len(named), lambda: pg.TextItem(anchor=(0.5, 0.15))), strict=True
        ):
            item.setFont(self._font)
            item.setText(style.text(band.label), color=colours.muted)
            item.setPos((band.start + band.end) / 2 / x_unit, y[1])

    def _read_out(self, scene_point: QPointF) -> None:
        box = self._plot.getViewBox()
        if box.sceneBoundingRect().contains(scene_point):
            lines = self.reading(box.mapSceneToView(scene_point).x())
            text = tooltip("\n".join(lines)).replace("\n", "<br>").replace("<p>", "<p style='white-space:pre'>")
            QToolTip.showText(QCursor.pos(), text, self.widget)
