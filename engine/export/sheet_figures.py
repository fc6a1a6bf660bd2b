"""The sheet's drawings and charts."""

from engine.calculation.style import Style
from engine.design.evaluation import Evaluation
from engine.export.svg import svg
from engine.export.working import Data
from engine.machine import Figure
from engine.views.chart_layout import lay_out_chart
from engine.views.drawing import Drawing
from engine.views.layout import Look, lay_out, scale_to_fit

WIDTH, TALLEST, TALLEST_ON_COVER = 660, 420, 330
CHART_SIZE = (330, 225)


def drawings(evaluation: Evaluation, style: Style) -> list[Data]:
    return [
        _drawing(evaluation, figure, position, style, TALLEST)
        for figure in evaluation.drawings
        for position in figure.on_sheet
    ]


def cover_drawing(evaluation: Evaluation, style: Style) -> Data:
    figure = evaluation.drawings[0]
    return _drawing(evaluation, figure, figure.on_sheet[-1], style, TALLEST_ON_COVER)


def charts(evaluation: Evaluation, style: Style) -> list[Data]:
    return [
        {
            "caption": style.text(evaluation.caption(figure, position)),
            "svg": svg(lay_out_chart(figure.at(position), *CHART_SIZE, style), *CHART_SIZE),
        }
        for figure in evaluation.charts
        for position in figure.on_sheet
    ]


def _drawing(evaluation: Evaluation, figure: Figure[Drawing], position: int, style: Style, tallest: float) -> Data:
    drawing = figure.at(position)
    (_left, bottom), (_right, top) = drawing.bounds
    height = min(tallest, scale_to_fit(drawing, WIDTH, tallest) * (top - bottom) + sum(drawing.margins[1::2]))
    marks = lay_out(drawing, WIDTH, height, Look(style, evaluation.utilisation_of))
    return {"caption": style.text(evaluation.caption(figure, position)), "svg": svg(marks, WIDTH, height)}
