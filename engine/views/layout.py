"""Fits a drawing to a canvas: scales it, colours its parts, and places its texts so that none covers another."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from engine.calculation.style import Measure, Style
from engine.calculation.text import joined
from engine.calculation.units import ANGLE
from engine.views.drawing import XY, Anchor, Angle, Arrow, Circle, Dimension, Drawing, Fill, Label, Line, Pen, Polygon
from engine.views.marks import LINE_HEIGHT, Caption, Mark, Path, estimated_width
from engine.views.palette import LIGHT, Palette, grade
from engine.views.sketches import arc, direction, polar

_LEADER_FROM = 16


@dataclass(frozen=True)
class Look:
    style: Style
    utilisation_of: Callable[[str], float | None]
    palette: Palette = LIGHT
    is_selected: Callable[[str], bool] = lambda part: False
    selected_key: str = ""
    text_width: Callable[[str], float] = estimated_width
    callout: tuple[str, object] = ("", "")
    """A part, and a text to write at it."""


def scale_to_fit(drawing: Drawing, width: float, height: float) -> float:
    """Points to the metre."""
    (left, bottom), (right, top) = drawing.bounds
    room_x, room_y = width - sum(drawing.margins[::2]), height - sum(drawing.margins[1::2])
    return min(room_x / max(right - left, 1e-9), room_y / max(top - bottom, 1e-9))


def origin_on(drawing: Drawing, width: float, height: float) -> XY:
    """Where the drawing's origin falls on a canvas that it fits."""
    (left, bottom), (right, top) = drawing.bounds
    scale, margins = scale_to_fit(drawing, width, height), drawing.margins
    return (
        (width + margins[0] - margins[2] - scale * (left + right)) / 2,
        (height + margins[1] - margins[3] + scale * (bottom + top)) / 2,
    )


def lay_out(drawing: Drawing, width: float, height: float, look: Look) -> list[Mark]:
    canvas = _Canvas(drawing, (width, height), look)
    for shape in drawing.shapes:
        match shape:
            case Polygon():
                canvas.area([canvas.place(point) for point in shape.points], shape)
            case Circle():
                radius = max(shape.radius * canvas.scale, 1.5)
                outline = arc(canvas.place(shape.centre), radius, 0, 2 * math.pi, 12 if radius < 6 else 40)
                canvas.area(outline, shape)
            case Line():
                canvas.line(shape)
            case Label():
                canvas.label(shape)
            case Dimension():
                canvas.dimension(shape)
            case Angle():
                canvas.angle(shape)
            case Arrow():
                canvas.arrow(shape)
    canvas.call_out(*look.callout)
    return [*(path for path in canvas.paths if math.isfinite(sum(map(sum, path.points)))), *canvas.captions]


class _Canvas:
    def __init__(self, drawing: Drawing, size: XY, look: Look) -> None:
        self.size, self.look, self.palette = size, look, look.palette
        self.scale, self.origin = scale_to_fit(drawing, *size), origin_on(drawing, *size)
        self.paths: list[Path] = []
        self.captions: list[Caption] = []
        self._taken: list[tuple[float, float, float]] = []

    def place(self, point: XY) -> XY:
        return self.origin[0] + self.scale * point[0], self.origin[1] - self.scale * point[1]

    def area(self, points: list[XY], shape: Polygon | Circle) -> None:
        palette, part, fill = self.palette, shape.part, shape.fill
        colour, stroke = {
            Fill.METAL: (palette.metal, palette.ink),
            Fill.GROUND: (palette.ground, palette.muted),
            Fill.LOAD: (palette.load, palette.rule),
            Fill.OIL: (palette.oil, palette.muted),
            Fill.PAPER: (palette.paper, palette.ink),
            Fill.INK: (palette.ink, palette.ink),
        }[fill]
        failed = False
        utilisation = self.look.utilisation_of(part) if part and shape.utilisation is None else shape.utilisation
        if utilisation is not None:
            failed = grade(utilisation) == 2
            if failed or fill is not Fill.GROUND:
                colour = palette.fills[grade(utilisation)]
        selected = bool(part) and self.look.is_selected(part)
        # A thin part is all outline, so a failure shows there too.
        stroke, width = (palette.accent, 2.0) if selected else (palette.verdicts[2], 1.1) if failed else (stroke, 0.7)
        self.paths.append(Path(points, stroke, width, colour, hatched=failed, part=part))

    def line(self, line: Line) -> None:
        palette = self.palette
        colour, width = {
            Pen.SOLID: (palette.ink, 1.0),
            Pen.FAINT: (palette.rule, 0.8),
            Pen.DASHED: (palette.muted, 0.8),
            Pen.PRESSURE: (palette.force, 3.0),
            Pen.DEFLECTED: (palette.accent, 1.3),
            Pen.RETURN: (palette.curves[0], 2.0),
        }[line.pen]
        points = [self.place(point) for point in line.points]
        if line.part and (utilisation := self.look.utilisation_of(line.part)) is not None:
            halo = palette.accent if self.look.is_selected(line.part) else palette.fills[grade(utilisation)]
            self.paths.append(Path(points, halo, width + 3, dashed=grade(utilisation) == 2, part=line.part))
        self.paths.append(Path(points, colour, width, dashed=line.pen is Pen.DASHED))

    def label(self, label: Label) -> None:
        x, y = self.place(label.at)
        far = math.hypot(*label.offset) >= _LEADER_FROM
        spot = self._caption(
            (x + label.offset[0], y - label.offset[1]), label.text, self.palette.ink, label.anchor, far
        )
        if far:
            self.paths.append(Path([(x, y), spot], self.palette.muted, 0.6))

    def call_out(self, part: str, text: object) -> None:
        if path := next((path for path in self.paths if part and path.part == part and path.points), None):
            x, y = path.points[len(path.points) // 2]
            spot = self._caption((x + 24, y - 24), text, self.palette.accent, "start")
            self.paths.append(Path([(x, y), spot], self.palette.accent, 1.2))

    def dimension(self, dimension: Dimension) -> None:
        selected = bool(dimension.key) and dimension.key == self.look.selected_key
        along = "xy".index(dimension.along)
        length = abs(dimension.end[along] - dimension.start[along])
        if (dimension.on_demand and not selected) or length < 1e-9:
            return
        points = self.place(dimension.start), self.place(dimension.end)
        offset = dimension.offset if along else -dimension.offset
        level = (max if offset > 0 else min)(point[1 - along] for point in points) + offset
        ends = [(level, y) if along else (x, level) for x, y in points]
        colour, width = (self.palette.accent, 1.8) if selected else (self.palette.muted, 0.7)
        for point, end, other in zip(points, ends, ends[::-1], strict=True):
            self.paths.append(Path([point, polar(end, 3, direction(point, end))], colour, 0.5))
            self._head(end, direction(other, end), colour, min(6, math.dist(*ends) / 2.5))
        self.paths.append(Path(ends, colour, width))
        size = Measure(length, dimension.quantity)
        text = joined((dimension.name, size), " ") if dimension.name else size
        x, y = (ends[0][0] + ends[1][0]) / 2, (ends[0][1] + ends[1][1]) / 2
        if along:
            self._caption((x + math.copysign(4, offset), y), text, colour, "start" if offset > 0 else "end")
        else:
            self._caption((x, y + math.copysign(8, offset)), text, colour)

    def angle(self, angle: Angle) -> None:
        selected = self.look.selected_key in angle.keys
        colour, width = (self.palette.accent, 1.8) if selected else (self.palette.muted, 0.7)
        centre, middle = self.place(angle.centre), -(angle.start + angle.end) / 2
        self.paths.append(Path(arc(centre, angle.radius, -angle.start, -angle.end), colour, width))
        size = Measure(math.radians(round(math.degrees(angle.end - angle.start), 1)), ANGLE)
        self._caption(polar(centre, angle.radius + 4, middle), size, colour, "start" if math.cos(middle) > 0 else "end")

    def arrow(self, arrow: Arrow) -> None:
        tip, colour = self.place(arrow.tip), self.palette.force
        tail = polar(tip, -arrow.length, -arrow.angle)
        self.paths.append(Path([tail, polar(tip, -6, -arrow.angle)], colour, 1.8))
        self._head(tip, -arrow.angle, colour, 9)
        sideways = math.cos(arrow.angle)
        anchor: Anchor = "middle" if abs(sideways) < 0.6 else "end" if sideways > 0 else "start"
        self._caption(polar(tail, -8 if anchor == "middle" else -3, -arrow.angle), arrow.text, colour, anchor)

    def _head(self, tip: XY, angle: float, colour: str, size: float) -> None:
        self.paths.append(
            Path([tip, polar(tip, -size, angle + 0.3), polar(tip, -size, angle - 0.3)], colour, 0.3, colour)
        )

    def _caption(self, at: XY, text: object, colour: str, anchor: Anchor = "middle", backed: bool = True) -> XY:
        """Put the text on the canvas, on the nearest free line above or below. Returns where its anchor went."""
        words = self.look.style.text(text)
        if not words or not math.isfinite(at[0] + at[1]):
            return at
        width = self.look.text_width(words) + 3
        shift = width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        left = min(max(at[0] - shift, 0), self.size[0] - width)
        half = LINE_HEIGHT / 2
        lines = [min(max(at[1] + step * half, half), self.size[1] - half) for step in sorted(range(-10, 11), key=abs)]
        beside = [y for start, end, y in self._taken if start < left + width and left < end]
        y = next((line for line in lines if all(abs(line - other) > LINE_HEIGHT - 0.5 for other in beside)), lines[0])
        self._taken.append((left, left + width, y))
        self.captions.append(
            Caption((left + width / 2, y), words, colour, backing=self.palette.paper if backed else "")
        )
        return left + shift, y
