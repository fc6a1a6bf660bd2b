"""Shapes that many machines draw."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace

from engine.views.drawing import XY, Circle, Dimension, Fill, Label, Line, Pen, Polygon, Shape


def polar(origin: XY, distance: float, angle: float) -> XY:
    return origin[0] + distance * math.cos(angle), origin[1] + distance * math.sin(angle)


def direction(start: XY, end: XY) -> float:
    return math.atan2(end[1] - start[1], end[0] - start[0])


def frame(at: XY, angle: float) -> Callable[..., list[XY]]:
    """Places points that are given along the direction `angle` and to the left of it."""
    return lambda *points: [polar(polar(at, along, angle), left, angle + math.pi / 2) for along, left in points]


def arc(centre: XY, radius: float, start: float, end: float, segments: int = 16) -> list[XY]:
    return [polar(centre, radius, start + (end - start) * step / segments) for step in range(segments + 1)]


def bounds_of(points: Iterable[XY]) -> tuple[XY, XY]:
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def corners_of(shapes: Iterable[Shape]) -> list[XY]:
    """Of the polygons among them."""
    return [point for shape in shapes if isinstance(shape, Polygon) for point in shape.points]


def moved(shapes: Iterable[Shape], by: XY) -> list[Shape]:
    def move(point: XY) -> XY:
        return point[0] + by[0], point[1] + by[1]

    def placed(shape: Shape) -> Shape:
        match shape:
            case Polygon() | Line():
                return replace(shape, points=[move(point) for point in shape.points])
            case Circle():
                return replace(shape, centre=move(shape.centre))
            case Label():
                return replace(shape, at=move(shape.at))
            case Dimension():
                return replace(shape, start=move(shape.start), end=move(shape.end))
        raise TypeError(shape)

    return [placed(shape) for shape in shapes]


def outline_of(polygon: Polygon, pen: Pen) -> Line:
    return Line([*polygon.points, polygon.points[0]], pen, polygon.part)


def box(left: float, bottom: float, right: float, top: float, part: str = "", fill: Fill = Fill.METAL) -> Polygon:
    return Polygon([(left, bottom), (right, bottom), (right, top), (left, top)], part, fill)


def centred_box(centre: XY, width: float, height: float, part: str = "", fill: Fill = Fill.METAL) -> Polygon:
    x, y = centre
    return box(x - width / 2, y - height / 2, x + width / 2, y + height / 2, part, fill)


def bar(start: XY, end: XY, depth: float, part: str = "", fill: Fill = Fill.METAL) -> Polygon:
    """A straight member with its true depth."""
    across = direction(start, end) + math.pi / 2
    corners = ((start, 1), (end, 1), (end, -1), (start, -1))
    return Polygon([polar(point, side * depth / 2, across) for point, side in corners], part, fill)


def cheek(pin: XY, length: float, height: float, towards: float, part: str) -> Polygon:
    """A round-ended lug, `length` wide, whose root lies `height` from its pin in the direction `towards`."""
    nose = arc(pin, length / 2, towards + math.pi / 2, towards + 3 * math.pi / 2)
    return Polygon([polar(nose[0], height, towards), *nose, polar(nose[-1], height, towards)], part)


def fillet(corner: XY, leg_x: float, leg_y: float, part: str) -> Polygon:
    """A fillet weld in section. The legs' signs say which way it lies from the corner."""
    x, y = corner
    return Polygon([corner, (x + leg_x, y), (x, y + leg_y)], part)


def cylinder(base: XY, eye: XY, bore: float, rod: float, closed_length: float, part: str) -> list[Shape]:
    """A cylinder between two pins. The barrel's wall and the eyes are in proportion, not calculated."""
    angle = direction(base, eye)
    neck = min(1.6 * rod, closed_length / 6)
    cap, gland = polar(base, neck, angle), polar(base, closed_length - neck, angle)
    return [
        bar(base, eye, rod, part),
        bar(cap, gland, 1.2 * bore, part),
        bar(polar(gland, -min(bore / 2, neck), angle), gland, 1.3 * bore, part),
        Circle(base, 0.7 * rod, part),
        Circle(eye, 0.7 * rod, part),
    ]


def car(middle: float, sill: float, wheelbase: float, ground_clearance: float) -> list[Shape]:
    """A saloon seen from the side, nose to the right, with its underside at `sill`. Only a setting for the machine."""

    def place(*points: XY) -> list[XY]:
        return [(middle + x * wheelbase, sill + y * wheelbase) for x, y in points]

    # fmt: off
    body = place(
        (-0.74, 0.02), (-0.78, 0.09), (-0.78, 0.2), (-0.75, 0.275), (-0.56, 0.295), (-0.38, 0.42), (-0.28, 0.445),
        (0, 0.45), (0.12, 0.43), (0.33, 0.295), (0.66, 0.245), (0.76, 0.19), (0.78, 0.08), (0.74, 0.01),
        (0.6, 0), (-0.6, 0),
    )
    # fmt: on
    shapes: list[Shape] = [
        Polygon(body, fill=Fill.LOAD),
        Line(place((-0.47, 0.3), (-0.34, 0.4), (-0.12, 0.42), (-0.12, 0.29), (-0.47, 0.3)), Pen.FAINT),
        Line(place((-0.09, 0.29), (-0.09, 0.42), (0.1, 0.405), (0.27, 0.285), (-0.09, 0.29)), Pen.FAINT),
    ]
    radius = max(0.115 * wheelbase, 0.7 * ground_clearance)
    for side in (-0.5, 0.5):
        hub = (middle + side * wheelbase, sill - ground_clearance + radius)
        shapes += [Circle(hub, radius, fill=Fill.LOAD), Circle(hub, 0.58 * radius, fill=Fill.LOAD)]
    return shapes


def person(feet: XY, height: float = 1.75) -> list[Shape]:
    """Someone standing, seen from the front. Only a setting for the machine."""
    half = [
        (0, 0.45),
        (0.025, 0),
        (0.09, 0),
        (0.095, 0.5),
        (0.1, 0.7),
        (0.115, 0.46),
        (0.155, 0.46),
        (0.135, 0.82),
        (0.03, 0.86),
    ]
    outline = [*half, *((-x, y) for x, y in reversed(half))]
    return [
        Polygon([(feet[0] + x * height, feet[1] + y * height) for x, y in outline], fill=Fill.PAPER),
        Circle((feet[0], feet[1] + 0.93 * height), 0.07 * height, fill=Fill.PAPER),
    ]
