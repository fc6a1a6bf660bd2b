"""A sketch of a row's section, to scale. Each function's parameters are column names."""

from collections.abc import Callable
from math import pi

from engine.catalogue.derived import sizes_of
from engine.catalogue.schema import Row, Schema
from engine.catalogue.sections import corner_radius
from engine.views.drawing import XY, Circle, Dimension, Drawing, Fill, Line, Pen, Polygon, Shape
from engine.views.sketches import arc

_OFFSET = 14
_MARGINS = (76, 34, 76, 34)


def sketch(schema: Schema, row: Row) -> Drawing | None:
    """None for a table without sections, and for a row that lacks a size."""
    if not (draw := SKETCHES.get(schema.name)):
        return None
    sizes = [schema.fields[name].number(row.cells.get(name, "")) for name in sizes_of(draw)]
    return draw(*sizes) if all(sizes) else None


def _framed(width: float, depth: float, *shapes: Shape) -> Drawing:
    """Centred on the origin."""
    return Drawing(shapes, ((-width / 2, -depth / 2), (width / 2, depth / 2)), _MARGINS)


def _across(size: float, level: float, key: str, side: int = -1) -> Dimension:
    return Dimension((-size / 2, level), (size / 2, level), "x", side * _OFFSET, key)


def _upright(low: float, high: float, x: float, key: str, side: int = -1) -> Dimension:
    return Dimension((x, low), (x, high), "y", side * _OFFSET, key)


def _overall(width: float, depth: float, keys: tuple[str, str] = ("width", "depth")) -> list[Dimension]:
    return [_across(width, -depth / 2, keys[0]), _upright(-depth / 2, depth / 2, -width / 2, keys[1])]


def _rectangle(width: float, depth: float, radius: float = 0) -> list[XY]:
    x, y = width / 2 - radius, depth / 2 - radius
    corners = enumerate([(x, y), (-x, y), (-x, -y), (x, -y)])
    return [point for turn, centre in corners for point in arc(centre, radius, turn * pi / 2, (turn + 1) * pi / 2, 6)]


def _flat_bar(thickness: float, width: float) -> Drawing:
    outline = Polygon(_rectangle(width, thickness))
    return _framed(width, thickness, outline, *_overall(width, thickness, ("width", "thickness")))


def _plate(thickness: float) -> Drawing:
    width = 5 * thickness
    size = _upright(-thickness / 2, thickness / 2, -width / 2, "thickness")
    return _framed(width, thickness, Polygon(_rectangle(width, thickness)), size)


def _round_bar(diameter: float) -> Drawing:
    return _framed(diameter, diameter, Circle((0, 0), diameter / 2), _across(diameter, -diameter / 2, "diameter"))


def _rope(diameter: float) -> Drawing:
    """Six strands round a core, whatever its real construction."""
    strands = (Circle(centre, diameter / 6) for centre in [(0, 0), *arc((0, 0), diameter / 3, 0, 2 * pi, 6)])
    outline = Line(arc((0, 0), diameter / 2, 0, 2 * pi, 48), Pen.DASHED)
    return _framed(diameter, diameter, outline, *strands, _across(diameter, -diameter / 2, "diameter"))


def _square_key(width: float) -> Drawing:
    return _framed(width, width, Polygon(_rectangle(width, width)), _across(width, -width / 2, "width"))


def _ring(outer_diameter: float, bore: float, *more: Shape) -> Drawing:
    top = outer_diameter / 2
    circles = Circle((0, 0), top), Circle((0, 0), bore / 2, fill=Fill.PAPER)
    leaders = (
        Line([(x, 0), (x, y)], Pen.FAINT) for x, y in ((-top, -top), (top, -top), (-bore / 2, top), (bore / 2, top))
    )
    sizes = _across(outer_diameter, -top, "outer_diameter"), _across(bore, top, "bore", 1)
    return _framed(outer_diameter, outer_diameter, *circles, *leaders, *more, *sizes)


def _tube(outer_diameter: float, wall: float) -> Drawing:
    top = outer_diameter / 2
    leaders = (Line([(0, y), (top, y)], Pen.FAINT) for y in (top - wall, top))
    return _ring(outer_diameter, outer_diameter - 2 * wall, *leaders, _upright(top - wall, top, top, "wall", 1))


def _bearing(outer_diameter: float, bore: float) -> Drawing:
    """The rings and rolling elements are only indicated."""
    middle, radius = (outer_diameter + bore) / 4, (outer_diameter - bore) / 8
    races = (Line(arc((0, 0), middle + side * radius, 0, 2 * pi, 48)) for side in (-1, 1))
    balls = (Circle(centre, radius, fill=Fill.PAPER) for centre in arc((0, 0), middle, 0, 2 * pi, 8))
    return _ring(outer_diameter, bore, *races, *balls)


def _cylinder(bore: float, rod_diameter: float, wall: float) -> Drawing:
    top, rod = bore / 2 + wall, rod_diameter / 2
    inside = Circle((0, 0), bore / 2, fill=Fill.OIL), Circle((0, 0), rod)
    leaders = (Line([(0, y), (top, y)], Pen.FAINT) for y in (-rod, rod))
    return _ring(2 * top, bore, *inside, *leaders, _upright(-rod, rod, top, "rod_diameter", 1))


def _hollow_section(depth: float, width: float, wall: float) -> Drawing:
    radius = corner_radius(depth, width, wall)
    outside, hole = _rectangle(width, depth, radius), _rectangle(width - 2 * wall, depth - 2 * wall, radius - wall)
    size = _upright(depth / 2 - wall, depth / 2, width / 2, "wall", 1)
    return _framed(width, depth, Polygon(outside), Polygon(hole, fill=Fill.PAPER), *_overall(width, depth), size)


def _flanged(depth: float, width: float, web_thickness: float, flange_thickness: float, web_left: float) -> Drawing:
    x, y, inner, web_right = width / 2, depth / 2, depth / 2 - flange_thickness, web_left + web_thickness
    upper = [(web_left, inner), (-x, inner), (-x, y), (x, y), (x, inner), (web_right, inner)]
    outline = Polygon([*upper, *((across, -up) for across, up in reversed(upper))])
    web = Dimension((web_left, y), (web_right, y), "x", _OFFSET, "web_thickness")
    return _framed(width, depth, outline, *_overall(width, depth), web, _upright(inner, y, x, "flange_thickness", 1))


def _beam(depth: float, width: float, web_thickness: float, flange_thickness: float) -> Drawing:
    return _flanged(depth, width, web_thickness, flange_thickness, -web_thickness / 2)


def _channel(depth: float, width: float, web_thickness: float, flange_thickness: float) -> Drawing:
    return _flanged(depth, width, web_thickness, flange_thickness, -width / 2)


SKETCHES: dict[str, Callable[..., Drawing]] = {
    "flat_bars": _flat_bar,
    "plates": _plate,
    "round_bars": _round_bar,
    "ropes": _rope,
    "keys": _square_key,
    "tubes": _tube,
    "pipes": _tube,
    "bearings": _bearing,
    "cylinders": _cylinder,
    "hollow_sections": _hollow_section,
    "beams": _beam,
    "channels": _channel,
}
