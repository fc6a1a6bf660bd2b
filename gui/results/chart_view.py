"""One of the two charts under the drawing. Its title is also the list from which another is chosen."""

from html import escape
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from engine.views.chart import Chart
from gui.document import Document
from gui.preferences import Preferences
from gui.results.following import Following
from gui.widgets import ChoiceBox, column

if TYPE_CHECKING:
    from gui.results.chart_plot import ChartPlot

_LIMIT_KEYS = ("╌╌", "┈┈", "╌·")


class ChartView(Following):
    def __init__(self, document: Document, number: int) -> None:
        super().__init__(document, document.moved)
        self._first_choice = number
        self.plot: ChartPlot | None = None
        self.title = ChoiceBox()
        self.title.currentIndexChanged.connect(self.follow)
        self.legend = QLabel(textFormat=Qt.TextFormat.RichText, wordWrap=True)
        self.legend.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.legend.setStyleSheet("font-size: 10px")
        self._holder = QWidget()
        self._holder.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        column(self, self.title, self._holder, self.legend).setStretch(1, 1)
        self.setBackgroundRole(QPalette.ColorRole.Base)
        self.setAutoFillBackground(True)
        self.setMinimumSize(150, 160)

    def start(self) -> None:
        """Loading pyqtgraph takes a noticeable time, so it waits until the window has been painted."""
        from gui.results.chart_plot import ChartPlot

        self.plot = ChartPlot()
        column(self._holder, self.plot.widget)
        self.plot.widget.resize(self._holder.size())
        self._holder.installEventFilter(self)
        self.follow()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            QTimer.singleShot(0, self, self.follow)  # the axes' texts are fitted to the plot's new size
        return False

    def refresh(self) -> None:
        evaluation = self.document.evaluation
        self._holder.setVisible(evaluation is not None)
        if not evaluation:
            self.legend.clear()
            return
        titles = [self.say(figure.title) for figure in evaluation.charts]
        if titles != [self.title.itemText(place) for place in range(self.title.count())]:
            chosen = self.title.currentIndex() if self.title.count() else self._first_choice
            self.title.blockSignals(True)
            self.title.clear()
            self.title.addItems(titles)
            self.title.setCurrentIndex(min(chosen, len(titles) - 1))
            self.title.blockSignals(False)
        chart = evaluation.charts[self.title.currentIndex()].at(self.document.position)
        self.legend.setText(legend_html(chart, self.preferences))
        if self.plot:
            self.plot.show(chart, self.preferences.style, self.preferences.palette)


def legend_html(chart: Chart, preferences: Preferences, *others: tuple[str, str, str]) -> str:
    """Each of `others` is a colour, a key and a text."""
    colours = preferences.palette
    entries = [
        (colours.curves[place % len(colours.curves)], "━━", preferences.say(curve.label))
        for place, curve in enumerate(chart.curves)
    ]
    for place, limit in enumerate(chart.limits):
        text = preferences.say(limit.caption(chart.y))
        entries.append((colours.verdicts[2], _LIMIT_KEYS[place % len(_LIMIT_KEYS)], text))
    return "&nbsp;&nbsp; ".join(
        f"<span style='color:{colour}'>{key}</span>&nbsp;{escape(text).replace(' ', '&nbsp;')}"
        for colour, key, text in (*entries, *others)
    )
