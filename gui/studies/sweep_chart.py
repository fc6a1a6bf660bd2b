"""A chart of a sweep, with the passing range shaded."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QFrame, QLabel, QSizePolicy, QWidget

from engine.calculation.text import _
from engine.studies.sweep import Sweep
from engine.views.chart import Band, Chart, Curve, Limit, Scale
from gui.preferences import Preferences
from gui.results.chart_plot import ChartPlot
from gui.results.chart_view import legend_html
from gui.widgets import column

_SHADE_ALPHA = 70


class SweepChart(QFrame):
    def __init__(self, preferences: Preferences, *above: QWidget) -> None:
        super().__init__(frameShape=QFrame.Shape.StyledPanel)
        self._preferences, self.plot = preferences, ChartPlot()
        self.plot.widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.legend = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True, alignment=Qt.AlignmentFlag.AlignCenter)
        self.legend.setStyleSheet("font-size: 10px")
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        column(self, *above, self.plot.widget, self.legend, margin=1).setStretch(len(above), 1)
        self.empty()

    def empty(self) -> None:
        self.plot.widget.hide()
        self.legend.clear()

    def draw(self, sweep: Sweep, now: float, y: Scale, curves: Sequence[Curve], limits: Sequence[Limit] = ()) -> None:
        """`now` is the input's value in the design."""
        preferences, colours = self._preferences, self._preferences.palette
        # A plot shades every other band, so the stretches between the passing ones are bands too.
        edges = [edge for ends in sweep.passing_ranges for edge in ends]
        bands = [Band("", start, end) for start, end in pairwise(edges)]
        x = Scale(sweep.declaration.label, sweep.declaration.quantity)
        chart = Chart(x, y, curves, limits, bands=bands, cursor=now)
        shade = QColor(colours.fills[0])
        shade.setAlpha(_SHADE_ALPHA)
        self.plot.widget.show()
        self.plot.show(chart, preferences.style, replace(colours, panel=shade.name(QColor.NameFormat.HexArgb)))
        if limits:
            passing = (colours.fills[0], "██", preferences.say(_("Every check passes")))
            own = (colours.ink, "│", preferences.say(_("This design")))
            self.legend.setText(legend_html(chart, preferences, passing, own))
