"""The drawings as one DXF file: full size, one above another, with a layer for each part."""

import io
import math
from dataclasses import replace

import ezdxf
from ezdxf.document import Drawing as Document
from ezdxf.enums import InsertUnits, TextEntityAlignment
from ezdxf.zoom import extents

from engine.calculation.style import Style
from engine.calculation.units import LENGTH, System
from engine.design.evaluation import Evaluation
from engine.views.drawing import XY, Angle, Arrow, Circle, Dimension, Drawing, Fill, Label, Line, Pen, Polygon
from engine.views.layout import Look, lay_out, origin_on, scale_to_fit
from engine.views.marks import Caption, Path, estimated_width

_CANVAS = (1100, 640)
"""Texts and arrows are sized as if each drawing were shown this large, in points."""
_TEXT_HEIGHT, _TITLE_HEIGHT, _GAP = 7.5, 12, 60
_SCHEMATIC_WIDTH = 3.0
"""In metres. A circuit has no true size."""
_COLOURS = {"DIMENSIONS": 150, "FORCES": 6, "GROUND": 8, "LOAD": 9, "OIL": 40, "GUIDES": 8, "PRESSURE": 6}
_FILL_LAYERS = {Fill.GROUND: "GROUND", Fill.LOAD: "LOAD", Fill.OIL: "OIL"}
_PEN_LAYERS = {Pen.FAINT: "GUIDES", Pen.DASHED: "GUIDES", Pen.PRESSURE: "PRESSURE", Pen.DEFLECTED: "DEFLECTED"}


def drawings_dxf(evaluation: Evaluation, style: Style) -> bytes:
    """In millimetres, or in inches for US units."""
    document = ezdxf.new("R2010", setup=["linetypes"])  # type: ignore[attr-defined]
    is_metric = style.units is not System.US
    document.units = InsertUnits.Millimeters if is_metric else InsertUnits.Inches
    document.header["$MEASUREMENT"] = int(is_metric)
    document.styles.get("Standard").dxf.font = "arial.ttf"
    top = 0.0
    for figure in evaluation.drawings:
        for position in figure.on_sheet:
            view = _View(document, figure.at(position), style, top)
            verdict = evaluation.verdict(style) if top == 0 else ""
            top = view.draw(style.text(evaluation.caption(figure, position)), verdict)
    extents(document.modelspace())
    text = io.StringIO()
    document.write(text)
    return document.encode(text.getvalue())


class _View:
    def __init__(self, document: Document, drawing: Drawing, style: Style, top: float) -> None:
        self.document, self.space, self.drawing, self.style, self.top = (
            document,
            document.modelspace(),
            drawing,
            style,
            top,
        )
        (left, self.bottom), (right, highest) = drawing.bounds
        self.size = 1 / LENGTH.factor(style.units)
        """DXF units to the drawing's metre."""
        if not any(isinstance(shape, Dimension) for shape in drawing.shapes):
            self.size *= _SCHEMATIC_WIDTH / max(right - left, 1e-9)
        self.point = self.size / scale_to_fit(drawing, *_CANVAS)
        """DXF units to a point of the canvas."""
        self.shift = (-left * self.size, top - highest * self.size - (drawing.margins[1] + _GAP) * self.point)

    def draw(self, title: str, remark: str) -> float:
        """Returns the height at which the next view may start."""
        for text, height, drop in ((remark, _TEXT_HEIGHT, 0), (title, _TITLE_HEIGHT, _GAP / 2)):
            self._text(text, (0, self.top - drop * self.point), height, "NOTES", TextEntityAlignment.MIDDLE_LEFT)
        for shape in self.drawing.shapes:
            match shape:
                case Polygon() | Line():
                    self._outline(shape)
                case Circle() if math.isfinite(sum(shape.centre) + shape.radius):
                    layer = self._layer(shape.part or _FILL_LAYERS.get(shape.fill, "PARTS"))
                    self.space.add_circle(self._place(shape.centre), shape.radius * self.size, layer)
                case Dimension() if not shape.on_demand:
                    self._dimension(shape)
        self._annotations()
        return self._place((0, self.bottom))[1] - (self.drawing.margins[3] + _GAP) * self.point

    def _place(self, point: XY) -> XY:
        return self.shift[0] + self.size * point[0], self.shift[1] + self.size * point[1]

    def _layer(self, name: str) -> dict[str, object]:
        name = name.upper()
        if name not in self.document.layers:
            self.document.layers.add(name, color=_COLOURS.get(name, 7))
        return {"layer": name}

    def _outline(self, shape: Polygon | Line) -> None:
        points = [self._place(point) for point in shape.points]
        if len(points) < 2 or not math.isfinite(sum(map(sum, points))):
            return
        kind = _FILL_LAYERS.get(shape.fill) if isinstance(shape, Polygon) else _PEN_LAYERS.get(shape.pen)
        attributes = self._layer(shape.part or kind or "PARTS")
        if isinstance(shape, Line) and shape.pen is Pen.DASHED:
            attributes |= {"linetype": "DASHED", "ltscale": 6 * self.point}
        self.space.add_lwpolyline(points, close=isinstance(shape, Polygon), dxfattribs=attributes)

    def _dimension(self, shape: Dimension) -> None:
        along = "xy".index(shape.along)
        start, end = self._place(shape.start), self._place(shape.end)
        if not 1e-9 < abs(end[along] - start[along]) < math.inf:
            return
        level = (max if shape.offset > 0 else min)(start[1 - along], end[1 - along]) + 2 * shape.offset * self.point
        sizes = {"dimtxt": _TEXT_HEIGHT, "dimasz": 6, "dimexo": 2, "dimexe": 3, "dimgap": 2}
        override = {name: size * self.point for name, size in sizes.items()}
        override |= {
            "dimdec": 3 if self.style.units is System.US else 1,
            "dimzin": 8,
            "dimtad": 1 - along,
            "dimlfac": 1,
        }
        name = self.style.text(shape.name)
        # An upright dimension's text stands level and beside it, where a short one has room.
        aside = math.copysign(estimated_width(f"{name} 0000.0") / 2 + 4, shape.offset) * self.point
        self.space.add_linear_dim(
            (level, start[1]) if along else (start[0], level),
            start,
            end,
            angle=90 * along,
            location=(level + aside, (start[1] + end[1]) / 2) if along else None,
            text_rotation=0,
            text=f"{name} <>".strip(),
            dimstyle="Standard",
            override=override | {"dimdsep": ord(self.style.decimal_mark)},
            dxfattribs=self._layer("DIMENSIONS"),
        ).render()

    def _annotations(self) -> None:
        """Laid out as on the screen, so that no text covers another, and then scaled back."""
        origin, scale = origin_on(self.drawing, *_CANVAS), self.size / self.point
        shapes = [shape for shape in self.drawing.shapes if isinstance(shape, Label | Arrow | Angle)]
        look = Look(self.style, lambda part: None)

        def placed(point: XY) -> XY:
            return self._place(((point[0] - origin[0]) / scale, (origin[1] - point[1]) / scale))

        for mark in lay_out(replace(self.drawing, shapes=shapes), *_CANVAS, look):
            layer = (
                "FORCES" if (mark.stroke if isinstance(mark, Path) else mark.colour) == look.palette.force else "NOTES"
            )
            if isinstance(mark, Caption):
                self._text(mark.text, placed(mark.at), _TEXT_HEIGHT, layer, TextEntityAlignment.MIDDLE_CENTER)
            else:
                self.space.add_lwpolyline(
                    map(placed, mark.points), close=bool(mark.fill), dxfattribs=self._layer(layer)
                )

    def _text(self, text: str, at: XY, height: float, layer: str, align: TextEntityAlignment) -> None:
        if text:
            entity = self.space.add_text(text, height=height * self.point, dxfattribs=self._layer(layer))
            entity.set_placement(at, align=align)
