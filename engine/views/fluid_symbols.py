"""The usual fluid-power symbols. Each is about one unit across and is drawn over its lines, which it hides."""

import math
from collections.abc import Callable

from engine.views.drawing import XY, Circle, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import arc, box, direction, polar

RIGHT, UP, LEFT, DOWN = 0.0, math.pi / 2, math.pi, -math.pi / 2


def frame(at: XY, flow: float) -> Callable[..., list[XY]]:
    """Places points that are given along and to the left of the flow."""
    return lambda *points: [polar(polar(at, along, flow), left, flow + UP) for along, left in points]


def pointer(start: XY, end: XY) -> list[Shape]:
    back = direction(end, start)
    head = [end, polar(end, 0.2, back + 0.35), polar(end, 0.2, back - 0.35)]
    return [Line([start, end]), Polygon(head, fill=Fill.INK)]


def spring(at: XY, towards: float, length: float = 0.5) -> Line:
    turns = [(length * step / 6, 0.15 * (-1) ** step) for step in range(1, 7)]
    return Line(frame(at, towards)((0, 0), *turns))


def junction(at: XY) -> Circle:
    return Circle(at, 0.06, fill=Fill.INK)


def tank(left: float, right: float, bottom: float, part: str = "") -> list[Shape]:
    walls = [(left, bottom + 0.7), (left, bottom), (right, bottom), (right, bottom + 0.7)]
    return [box(left, bottom, right, bottom + 0.45, fill=Fill.OIL), Line(walls, part=part)]


def strainer(at: XY, flow: float) -> list[Shape]:
    place = frame(at, flow)
    diamond = Polygon(place((-0.36, 0), (0, 0.36), (0.36, 0), (0, -0.36)), fill=Fill.PAPER)
    return [diamond, Line(place((0, 0.36), (0, -0.36)), Pen.DASHED)]


def pump(at: XY, flow: float, part: str = "") -> list[Shape]:
    return [Circle(at, 0.5, part), Polygon(frame(at, flow)((0.5, 0), (0.2, 0.18), (0.2, -0.18)), fill=Fill.INK)]


def motor(at: XY, driven: XY, part: str = "") -> list[Shape]:
    place, reach = frame(at, direction(at, driven)), math.dist(at, driven) - 0.5
    shaft = [Line(place((0, side), (reach, side))) for side in (-0.06, 0.06)]
    return [*shaft, Circle(at, 0.45, part), Label(at, "M")]


def check_valve(at: XY, flow: float) -> list[Shape]:
    place = frame(at, flow)
    return [Line(place((0.02, 0.26), (-0.24, 0), (0.02, -0.26))), Circle(at, 0.16, fill=Fill.PAPER)]


def relief_valve(at: XY, flow: float, part: str = "", *, is_open: bool = False) -> list[Shape]:
    place, shift = frame(at, flow), 0 if is_open else 0.2
    return [
        Polygon(place((-0.4, -0.4), (0.4, -0.4), (0.4, 0.4), (-0.4, 0.4)), part),
        *pointer(*place((-0.36, -shift), (0.36, -shift))),
        Line(place((-0.65, 0), (-0.65, -0.65), (0, -0.65), (0, -0.4)), Pen.DASHED),
        spring(place((0, 0.4))[0], flow + UP),
    ]


def solenoid_valve(at: XY, flow: float, *, is_open: bool) -> list[Shape]:
    """A normally closed two-way valve. The box that is in use stands in the line."""
    place = frame(polar(at, -0.8 if is_open else 0, flow + UP), flow)
    shapes: list[Shape] = [
        Polygon(place((-0.4, -0.4), (0.4, -0.4), (0.4, 1.2), (-0.4, 1.2)), fill=Fill.PAPER),
        Line(place((-0.4, 0.4), (0.4, 0.4))),
        *pointer(*place((-0.36, 0.8), (0.36, 0.8))),
        Polygon(place((0, 1.2), (0.3, 1.2), (0.3, 1.7), (0, 1.7)), fill=Fill.OIL if is_open else Fill.PAPER),
        Line(place((0, 1.35), (0.3, 1.55))),
        spring(place((0.15, -0.4))[0], flow - UP, 0.4),
    ]
    for end in (-1, 1):
        shapes.append(Line(place((0.4 * end, 0), (0.18 * end, 0), (0.18 * end, 0.12), (0.18 * end, -0.12))))
    return shapes


def restriction(at: XY, flow: float, *, adjustable: bool = False) -> list[Shape]:
    place = frame(at, flow)
    shapes: list[Shape] = [
        Line(place(*[(x, side * y) for x, y in arc((0, 0.62), 0.52, DOWN - 0.6, DOWN + 0.6, 8)])) for side in (-1, 1)
    ]
    return shapes + (pointer(*place((0.25, -0.4), (-0.25, 0.42))) if adjustable else [])


def enclosure(at: XY, width: float, height: float) -> Line:
    """The dashed frame round symbols that make up one valve."""
    x, y = width / 2, height / 2
    return Line(frame(at, RIGHT)((-x, -y), (x, -y), (x, y), (-x, y), (-x, -y)), Pen.DASHED)


def gauge(at: XY) -> list[Shape]:
    return [Circle(at, 0.32, fill=Fill.PAPER), *pointer(*frame(at, RIGHT)((0.17, -0.17), (-0.19, 0.19)))]


def ram(port: XY, length: float, extension: float, part: str = "") -> list[Shape]:
    """A cylinder lying to the right of its cap-end port, which is underneath. `extension` runs from 0 to 1."""
    left, bottom = port[0] - 0.2, port[1]
    piston = left + 0.35 + extension * (length - 0.65)
    return [
        box(left, bottom, left + length, bottom + 0.7, part),
        box(left, bottom, piston, bottom + 0.7, fill=Fill.OIL),
        box(piston, bottom, piston + 0.14, bottom + 0.7, fill=Fill.INK),
        box(piston + 0.14, bottom + 0.27, piston + length, bottom + 0.43),
    ]
