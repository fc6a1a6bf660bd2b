"""One machine's tab: inputs on the left, drawings and charts in the middle, checks on the right."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSplitter, QTabWidget, QWidget

from engine.calculation.text import _
from engine.design.result_tables import all_results, main_results, notes
from gui.document import Document
from gui.inputs.form import InputForm
from gui.results.chart_view import ChartView
from gui.results.check_list import CheckList
from gui.results.derivation_view import DerivationView
from gui.results.drawing_view import DrawingView
from gui.results.headline import Headline
from gui.results.position_bar import PositionBar
from gui.results.table_view import TableView
from gui.results.verdict_bar import VerdictBar
from gui.studies.buttons import StudyButtons
from gui.widgets import column

_HEADLINE_FROM = 520
"""In a lower tab the drawing needs the room."""
_TWO_CHARTS_FROM = 1080
"""In a narrower tab one chart reads better than two."""


class _Veil(QWidget):
    """Greys results that no longer belong to the inputs."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.document = document
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)

    def paintEvent(self, event: QPaintEvent) -> None:
        grey = QColor(self.document.preferences.palette.panel)
        grey.setAlpha(195)
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), grey)


class _Results(QWidget):
    def __init__(self, document: Document, content: QWidget) -> None:
        super().__init__()
        column(self, content)
        self.veil = _Veil(document, self)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.veil.resize(self.size())


def _splitter(orientation: Qt.Orientation, *shares: tuple[QWidget, int]) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False, handleWidth=4)
    for place, (widget, share) in enumerate(shares):
        splitter.addWidget(widget)
        splitter.setStretchFactor(place, 1)
        splitter.setCollapsible(place, share < max(other for _widget, other in shares))
    splitter.setSizes([10 * share for _widget, share in shares])
    return splitter


class MachineTab(QWidget):
    painted = Signal()
    """Once, after the first paint."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document, self.was_painted = document, False
        self.verdict, self.form, self.headline = VerdictBar(document), InputForm(document), Headline(document)
        self.pages, self.position = QTabWidget(documentMode=True), PositionBar(document)
        self.charts = [ChartView(document, number) for number in range(2)]
        self.checks, self.derivation = CheckList(document), DerivationView(document)
        self.studies = StudyButtons(document)
        self.drawings: list[DrawingView] = []
        self.notes = TableView(document, notes)
        for title, page in (
            (_("Results"), TableView(document, lambda shown: [main_results(shown), *all_results(shown)])),
            (_("Tables"), TableView(document, lambda shown: shown.tables)),
            (_("Bill"), TableView(document, lambda shown: [shown.bill])),
            (_("Notes"), self.notes),
        ):
            self.pages.addTab(page, document.preferences.say(title))
        self._results = _Results(document, self._arranged_results())
        column(self, self.verdict, _splitter(Qt.Orientation.Horizontal, (self.form, 300), (self._results, 1066)))
        self.verdict.clicked.connect(self.go_to_cause)
        document.changed.connect(self._refresh)
        document.selected.connect(self._show_dimension)
        for chart in self.charts:
            self.painted.connect(chart.start)
        self._refresh()

    def go_to_cause(self) -> None:
        """To the input at fault; else to the worst failure; else to the warnings."""
        evaluation = self.document.evaluation
        if key := next((key for key in self.document.faults if key in self.document.design.declarations), ""):
            self.form.go_to(key)
        elif evaluation and evaluation.passed and evaluation.warnings:
            self.pages.setCurrentWidget(self.notes)
        elif evaluation:
            self.document.select_check(evaluation.worst_first[0].id)

    @property
    def is_greyed(self) -> bool:
        return not self._results.veil.isHidden()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.was_painted:
            self.was_painted = True
            QTimer.singleShot(0, self, self.painted.emit)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.headline.setVisible(self.height() >= _HEADLINE_FROM)
        self.charts[1].setVisible(self.width() >= _TWO_CHARTS_FROM)

    def _arranged_results(self) -> QWidget:
        across, down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
        figures, whole = QWidget(), QWidget()
        column(figures, self.pages, self.position).setStretch(0, 1)
        charts = _splitter(across, *((chart, 100) for chart in self.charts))
        middle = _splitter(down, (figures, 400), (charts, 215))
        checks = QWidget()
        column(checks, self.checks, self.studies).setStretch(0, 1)
        right = _splitter(down, (checks, 270), (self.derivation, 345))
        right.setMinimumWidth(240)
        column(whole, self.headline, _splitter(across, (middle, 700), (right, 366))).setStretch(1, 1)
        return whole

    def _show_dimension(self) -> None:
        """Turn to a drawing that has the selected input's dimension, unless a table is being read."""
        document, current = self.document, self.pages.currentIndex()
        figures = document.evaluation.drawings if document.evaluation else []
        called = document.design.machine.part_called_out_by(document.selected_key)
        if document.selected_key and current < len(figures):
            for number in sorted(range(len(figures)), key=lambda number: number != current):
                drawing = figures[number].at(document.position)
                if document.selected_key in drawing.input_keys or called in drawing.parts:
                    self.pages.setCurrentIndex(number)
                    return

    def _refresh(self) -> None:
        document = self.document
        self._results.veil.setVisible(document.is_stale)
        if not document.evaluation:
            return
        titles = [document.preferences.say(figure.title) for figure in document.evaluation.drawings]
        for number in range(len(self.drawings), len(titles)):
            self.drawings.append(DrawingView(document, number))
            self.pages.insertTab(number, self.drawings[-1], "")
            if number == 0:
                self.pages.setCurrentIndex(0)
        for number in range(len(self.drawings)):
            title = titles[number] if number < len(titles) else ""
            if title != self.pages.tabText(number):
                self.pages.setTabText(number, title)
                self.pages.setTabVisible(number, bool(title))
