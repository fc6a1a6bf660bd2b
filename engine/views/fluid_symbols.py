"""The usual fluid-power symbols. Each is about one unit across and is drawn over its lines, which it hides."""

import math
from collections.abc import Sequence

from engine.calculation.text import _
from engine.views.drawing import XY, Circle, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import arc, box, centred_box, direction, frame, outline_of, polar

RIGHT, UP, LEFT, DOWN = 0.0, math.pi / 2, math.pi, -math.pi / 2

PORTS = {"P": (-0.2, -0.4), "T": (0.2, -0.4), "A": (-0.2, 0.4), "B": (0.2, 0.4)}
"""Of a directional valve, from its centre."""
FOUR_THREE, THREE_THREE = ("PA BT", "", "PB AT"), ("PA", "", "AT")
"""Closed-centre spools: the paths in each box."""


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
    return [Circle(at, 0.5, part), _triangle(polar(at, 0.5, flow), flow, air=False)]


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


def solenoid_valve(at: XY, flow: float, *, is_open: bool, normally_open: bool = False) -> list[Shape]:
    """A two-way valve. The box that is in use stands in the line."""
    energised, (passing, blocking) = is_open != normally_open, (0, 0.8) if normally_open else (0.8, 0)
    place = frame(polar(at, -0.8 if energised else 0, flow + UP), flow)
    shapes: list[Shape] = [
        Polygon(place((-0.4, -0.4), (0.4, -0.4), (0.4, 1.2), (-0.4, 1.2)), fill=Fill.PAPER),
        Line(place((-0.4, 0.4), (0.4, 0.4))),
        *pointer(*place((-0.36, passing), (0.36, passing))),
        Polygon(place((0, 1.2), (0.3, 1.2), (0.3, 1.7), (0, 1.7)), fill=Fill.OIL if energised else Fill.PAPER),
        Line(place((0, 1.35), (0.3, 1.55))),
        spring(place((0.15, -0.4))[0], flow - UP, 0.4),
    ]
    for end in (-1, 1):
        stop = ((0.4, 0), (0.18, 0), (0.18, 0.12), (0.18, -0.12))
        shapes.append(Line(place(*((along * end, blocking + left) for along, left in stop))))
    return shapes


def restriction(at: XY, flow: float, *, adjustable: bool = False) -> list[Shape]:
    place = frame(at, flow)
    shapes: list[Shape] = [
        Line(place(*[(x, side * y) for x, y in arc((0, 0.62), 0.52, DOWN - 0.6, DOWN + 0.6, 8)])) for side in (-1, 1)
    ]
    return shapes + (pointer(*place((0.25, -0.4), (-0.25, 0.42))) if adjustable else [])


def enclosure(at: XY, width: float, height: float) -> Line:
    """The dashed frame round symbols that make up one valve."""
    return outline_of(centred_box(at, width, height), Pen.DASHED)


def gauge(at: XY) -> list[Shape]:
    return [Circle(at, 0.32, fill=Fill.PAPER), *pointer(*frame(at, RIGHT)((0.17, -0.17), (-0.19, 0.19)))]


def ram(inlet: XY, length: float, extension: float, part: str = "") -> list[Shape]:
    """A cylinder lying to the right of its cap-end port, which is underneath. `extension` runs from 0 to 1.

    A rod-end port belongs `length` − 0.3 to the right of it.
    """
    left, bottom = inlet[0] - 0.2, inlet[1]
    piston = left + 0.35 + extension * (length - 0.65)
    return [
        box(left, bottom, left + length, bottom + 0.7, part),
        box(left, bottom, piston, bottom + 0.7, fill=Fill.OIL),
        box(piston, bottom, piston + 0.14, bottom + 0.7, fill=Fill.INK),
        box(piston + 0.14, bottom + 0.27, piston + length, bottom + 0.43),
    ]


def port(at: XY, name: str) -> XY:
    """Where a line meets the directional valve at `at`."""
    return at[0] + PORTS[name][0], at[1] + PORTS[name][1]


def directional_valve(
    at: XY, spool: Sequence[str], active: int, part: str = "", *, rest: int = 1, by_hand: bool = False
) -> list[Shape]:
    """Each box of `spool` lists its paths, such as "PA BT"; other ports are blocked. Box `active` stands at `at`.

    Springs hold it on box `rest`. Each end box but that one has a solenoid, or a lever.
    """
    names = sorted(set("".join(spool)) - {" "})
    shapes: list[Shape] = []
    for place, paths in enumerate(spool):
        centre = (at[0] + 0.8 * (place - active), at[1])
        shapes.append(centred_box(centre, 0.8, 0.8, part, Fill.METAL if part else Fill.PAPER))
        for path in paths.split():
            shapes += pointer(port(centre, path[0]), port(centre, path[1]))
        for x, y in (port(centre, name) for name in names if name not in paths):
            inner = y + math.copysign(0.2, centre[1] - y)
            shapes.append(Line([(x, y), (x, inner), (x - 0.1, inner), (x + 0.1, inner)]))
    for place, outwards in ((0, LEFT), (len(spool) - 1, RIGHT)):
        side = math.cos(outwards)
        x, y = at[0] + 0.8 * (place - active) + 0.4 * side, at[1]
        if place == rest or len(spool) > 2:
            shapes.append(spring((x, y + 0.2), outwards, 0.35))
        if place != rest and not by_hand:
            fill = Fill.OIL if place == active else Fill.PAPER
            shapes.append(box(x, y - 0.4, x + 0.4 * side, y - 0.1, fill=fill))
            shapes.append(Line([(x + 0.1 * side, y - 0.4), (x + 0.3 * side, y - 0.1)]))
        elif place != rest and (place == 0 or rest == 0):
            shapes.append(Line([(x, y - 0.3), (x + 0.4 * side, y - 0.3), (x + 0.55 * side, y + 0.2)]))
            shapes.append(junction((x + 0.55 * side, y + 0.2)))
    return shapes


def _triangle(tip: XY, flow: float, *, air: bool) -> Polygon:
    """Solid for oil, hollow for air."""
    return Polygon(frame(tip, flow)((0, 0), (-0.3, 0.18), (-0.3, -0.18)), fill=Fill.PAPER if air else Fill.INK)


def compressor(at: XY, flow: float, part: str = "") -> list[Shape]:
    return [Circle(at, 0.5, part), _triangle(polar(at, 0.5, flow), flow, air=True)]


def hydraulic_motor(at: XY, flow: float, part: str = "", *, reversible: bool = True) -> list[Shape]:
    ways = (flow, flow + math.pi) if reversible else (flow,)
    return [Circle(at, 0.5, part), *(_triangle(polar(at, -0.2, way), way, air=False) for way in ways)]


def vessel(at: XY, along: float, length: float = 1.6, width: float = 0.8, part: str = "") -> Polygon:
    """An air receiver, or any closed tank with round ends."""
    ends = [(polar(at, (length - width) / 2, way), way) for way in (along, along + math.pi)]
    return Polygon([point for end, way in ends for point in arc(end, width / 2, way - UP, way + UP, 10)], part)


def accumulator(inlet: XY, part: str = "") -> list[Shape]:
    """Gas-charged, standing 1.4 high on its inlet."""
    x, y = inlet
    return [
        vessel((x, y + 0.7), UP, 1.4, 0.7, part),
        Line([(x - 0.35, y + 0.7), (x + 0.35, y + 0.7)]),
        _triangle((x, y + 0.8), DOWN, air=True),
    ]


def reducing_valve(at: XY, flow: float, part: str = "") -> list[Shape]:
    """Normally open, and piloted from its outlet."""
    place = frame(at, flow)
    return [
        centred_box(at, 0.8, 0.8, part),
        *pointer(*place((-0.36, 0), (0.36, 0))),
        Line(place((0.65, 0), (0.65, -0.65), (0, -0.65), (0, -0.4)), Pen.DASHED),
        spring(place((0, 0.4))[0], flow + UP),
    ]


def counterbalance_valve(at: XY, flow: float, part: str = "") -> list[Shape]:
    """It holds back the flow, and lets the other way pass through a check valve on its right."""
    place = frame(at, flow)
    return [
        Line(place((-0.8, 0), (-0.8, -0.95), (0.7, -0.95), (0.7, 0))),
        *check_valve(place((0, -0.95))[0], flow + math.pi),
        *relief_valve(at, flow, part),
    ]


def shut_off_valve(at: XY, flow: float) -> list[Shape]:
    return [Polygon(frame(at, flow)((-0.3, 0.2), (0.3, -0.2), (0.3, 0.2), (-0.3, -0.2)), fill=Fill.PAPER)]


def cooler(at: XY, flow: float, part: str = "") -> list[Shape]:
    place = frame(at, flow)
    diamond = Polygon(place((-0.4, 0), (0, 0.4), (0.4, 0), (0, -0.4)), part)
    return [diamond, *pointer(at, place((0, 0.38))[0]), *pointer(at, place((0, -0.38))[0])]


def pressure_switch(at: XY) -> list[Shape]:
    place = frame(at, RIGHT)
    return [
        centred_box(at, 0.6, 0.6, fill=Fill.PAPER),
        Line(place((-0.2, -0.1), (0.18, 0.16))),
        *(junction(point) for point in place((-0.18, -0.1), (0.18, -0.1))),
        spring(place((0.3, 0))[0], RIGHT, 0.3),
    ]


def silencer(at: XY, flow: float) -> list[Shape]:
    """An exhaust to the air. Its line ends at `at`."""
    place = frame(at, flow)
    baffles = [Line(place((along, side * 0.18), (along, -side * 0.06))) for along, side in ((0.15, 1), (0.35, -1))]
    body = Polygon(place((0, -0.18), (0.5, -0.18), (0.5, 0.18), (0, 0.18)), fill=Fill.PAPER)
    return [body, *baffles, _triangle(place((0.8, 0))[0], flow, air=True)]


def drain(at: XY) -> Line:
    """A line's end in the tank, drawn where it is needed."""
    return Line(frame(at, RIGHT)((-0.2, 0.12), (-0.2, -0.08), (0.2, -0.08), (0.2, 0.12)))


def legend(at: XY, pen: Pen, text: str = "") -> list[Shape]:
    """A sample of a line, and what it means. Unless told, that is what the pen means in an oil circuit."""
    text = text or (_("under pressure") if pen is Pen.PRESSURE else _("suction or return"))
    x, y = at
    return [Line([at, (x + 0.6, y)], pen), Label((x + 0.75, y), text, anchor="start")]
