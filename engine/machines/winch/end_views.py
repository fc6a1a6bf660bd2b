"""Views from the end of the shaft: the chain drive on its frame, and a band brake."""

from math import acos, pi, tan

import numpy as np

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH
from engine.machines.winch.bolts import BASE_COLUMNS, BASE_ROWS
from engine.machines.winch.calculation import Winch
from engine.machines.winch.cost import plate_height
from engine.views.dimensioning import size_of
from engine.views.drawing import XY, Angle, Circle, Dimension, Drawing, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import arc, bar, bounds_of, box, polar

AXIS = (0.0, 0.0)
SPOKED_FROM = 30
"""A sprocket with so many teeth is drawn with spokes, which show the frame behind it."""


def _sector(inner: float, outer: float, start: float, end: float, part: str) -> Polygon:
    return Polygon([*arc(AXIS, outer, start, end, 48), *arc(AXIS, inner, end, start, 48)], part)


def _rope(winch: Winch, position: int, reach: float) -> tuple[list[Shape], XY]:
    """It leaves the top of the drum. Returns its shapes and its far end."""
    angle, point = float(winch.inputs.drum.rope_angle), (position,)
    start = polar(AXIS, winch.wound.radius.at(point), angle + pi / 2)
    end = polar(start, reach, angle)
    force = Measure(winch.forces.running_at_drum.at(point), FORCE)
    shapes: list[Shape] = [
        bar(start, end, float(winch.inputs.rope.diameter), "rope"),
        Label(end, _("rope {force}").format(force=force), (6, 0), "start"),
    ]
    if angle:
        corner = polar(start, 0.8 * reach, angle)
        shapes += [
            Line([corner, polar(corner, 0.25 * reach, 0)], Pen.DASHED),
            Angle(corner, min(angle, 0), max(angle, 0), 20, ("drum.rope_angle",)),
        ]
    return shapes, polar(polar(AXIS, winch.wound.radius.at((-1,)), angle + pi / 2), reach, angle)


def _sprocket(centre: XY, radius: float, teeth: int, turned: float, bore: float) -> list[Shape]:
    tooth = min(1.7 * radius / teeth, radius / 4)
    outline = [
        polar(centre, radius + height * tooth, turned + 2 * pi * (number + share) / teeth)
        for number in range(teeth)
        for share, height in ((0, -1), (0.35, 1), (0.65, 1))
    ]
    hub = [Circle(centre, min(0.8 * bore, 0.6 * radius), "chain"), Circle(centre, min(bore / 2, 0.4 * radius))]
    if teeth < SPOKED_FROM:
        return [Polygon(outline, "chain"), *hub]
    spokes = [
        bar(centre, polar(centre, 0.9 * radius, turned + pi / 2 + number * 2 * pi / 3), radius / 12, "chain")
        for number in range(3)
    ]
    inside = arc(centre, 0.86 * radius, turned + 2 * pi, turned, 48)
    return [*spokes, Polygon([*outline, outline[0], *inside], "chain"), *hub]


def drive_view(winch: Winch, position: int) -> Drawing:
    inputs, wheels, point = winch.inputs, winch.sprockets, (position,)
    chain, height, half = inputs.chain, float(inputs.frame.axis_height), float(inputs.frame.width) / 2
    large, small, centres = float(wheels.driven_diameter) / 2, float(wheels.driver_diameter) / 2, float(wheels.centres)
    towards, flange = pi + float(chain.angle), float(inputs.drum.flange_diameter) / 2
    driver, spread = polar(AXIS, centres, towards), acos(min(max((large - small) / centres, -1), 1))
    loop = [
        *arc(AXIS, large, towards + spread, towards + 2 * pi - spread, 40),
        *arc(driver, small, towards - spread, towards + spread),
    ]
    skid, size = -height - 2 * float(inputs.base_bolts.row_gap), max(1.5 * small, 0.4 * height)
    foot = driver[1] - size
    ground = min(skid, -1.08 * large, foot - 0.2 * size)
    rope, rope_end = _rope(winch, position, 1.15 * max(flange, half, large))
    corners = [
        (driver[0] - 1.3 * size, ground - 0.1 * height),
        (driver[0] + 1.3 * size, driver[1] + 1.3 * size),
        (-half, 0),
        (max(half, large), 1.05 * max(large, flange)),
        rope_end,
    ]
    bounds = bounds_of(corners)
    turned = winch.wound.lifted.at(point) / float(winch.wound.first_radius)
    shapes: list[Shape] = [
        box(bounds[0][0], bounds[0][1], bounds[1][0], ground, fill=Fill.GROUND),
        *(box(driver[0] + side * size, ground, driver[0] + side * 1.15 * size, foot) for side in (-1, 1)),
        box(driver[0] - 1.2 * size, foot - 0.2 * size, driver[0] + 1.2 * size, foot, "frame.beam"),
        box(driver[0] - size, foot, driver[0] + size, driver[1] + 1.3 * size, "engine"),
        Circle(driver, 0.88 * size, "gearbox"),
        Circle(AXIS, flange, fill=Fill.LOAD),
        Circle(AXIS, winch.wound.radius.at(point), fill=Fill.LOAD),
        *rope,
        box(-1.05 * half, ground, 1.05 * half, -height),
        *_plate(winch),
        *_sprocket(AXIS, large, int(float(chain.driven_teeth)), turned, float(inputs.shaft.sprocket_diameter)),
        *_sprocket(driver, small, int(float(chain.driver_teeth)), turned * large / small, small / 3),
        Line([*loop, loop[0]], part="chain"),
        Line([driver, AXIS, (-0.75 * centres, 0)], Pen.DASHED),
        Angle(AXIS, min(pi, towards), max(pi, towards), 118, ("chain.angle",)),
        Label(
            _between(loop[0], loop[-1]) if loop[0][1] > loop[40][1] else _between(loop[40], loop[41]),
            _("pull {force}").format(force=Measure(winch.chain_pull.running.at(point), FORCE)),
            (-16, 22),
            "end",
        ),
        Label((driver[0] - size, driver[1] + size), _("engine"), (-8, 0), "end"),
        Label(polar(driver, 0.8 * size, 1.1 * pi), _("gearbox"), (-20, 0), "end"),
        Label(
            (bounds[0][0], bounds[1][1]),
            _("{few} to {many} teeth, centres {distance}").format(
                few=chain.driver_teeth.measure(), many=chain.driven_teeth.measure(), distance=Measure(centres, LENGTH)
            ),
            (0, 12),
            "start",
        ),
        Dimension((-half, ground), (half, ground), "x", -22, "frame.width"),
        Dimension((max(half, large), -height), (half, 0), "y", 14, "frame.axis_height"),
        size_of(chain.pitch, (0, large), "x", 14),
        size_of(inputs.frame.foot_offset, (driver[0] + size - float(inputs.frame.foot_offset) / 2, foot), "x", 14),
    ]
    return Drawing(shapes, bounds, (64, 22, 90, 26))


def _between(one: XY, other: XY) -> XY:
    return (one[0] + other[0]) / 2, (one[1] + other[1]) / 2


def _plate(winch: Winch) -> list[Shape]:
    """With the bearing's housing and both groups of bolts."""
    inputs = winch.inputs
    height, half, housing, base = (
        float(inputs.frame.axis_height),
        float(inputs.frame.width) / 2,
        inputs.housing_bolts,
        inputs.base_bolts,
    )
    circle, span, gap = float(housing.radius), float(base.half_span), float(base.row_gap)
    angles = np.linspace(-pi, 0, int(float(housing.count)))
    rows = [-height - row * gap for row in BASE_ROWS]
    return [
        box(-half, -height - 2 * gap, half, float(plate_height(inputs)) - height, "plate"),
        Circle(AXIS, circle + 1.5 * float(housing.diameter)),
        Circle(AXIS, float(inputs.frame_bearing.outer_diameter) / 2, "frame_bearing"),
        *(Circle(polar(AXIS, circle, angle), 0.8 * float(housing.diameter), "housing_bolts") for angle in angles),
        *(
            Circle((side * share * span, y), 0.8 * float(base.diameter), "base_bolts")
            for y in rows
            for share in BASE_COLUMNS
            for side in (1, -1)
        ),
        Dimension(AXIS, (circle, 0), "x", 30, housing.radius.key, on_demand=True),
        Dimension((0, rows[0]), (span, rows[0]), "x", 12, base.half_span.key, on_demand=True),
        Dimension((span, rows[0]), (span, rows[1]), "y", 30, base.row_gap.key, on_demand=True),
        size_of(housing.diameter, (0, -circle), "x", -16),
        size_of(base.diameter, (span, rows[0]), "x", 16),
    ]


def _beside(at: XY, text: str) -> Label:
    """On the side away from the axis."""
    return Label(at, text, (26, 4), "start") if at[0] > 0 else Label(at, text, (-26, 4), "end")


def brake_view(winch: Winch, position: int) -> Drawing:
    """The band lies evenly about the top, so that its pull is downward, as it is calculated."""
    inputs = winch.inputs
    brake, drum, bolts = inputs.brake, inputs.drum, inputs.hub_bolts
    radius, flange, wrap = float(brake.diameter) / 2, float(drum.flange_diameter) / 2, float(brake.wrap)
    inside, band, first, last = (
        radius - float(brake.rim_thickness),
        2 * float(brake.band_thickness),
        (pi - wrap) / 2,
        (pi + wrap) / 2,
    )
    tail = radius * (min(abs(tan(wrap / 2)), 1) + 0.15)
    to_ram, to_anchor = first - pi / 2, last + pi / 2
    ram_start, anchor_start = polar(AXIS, radius + band / 2, first), polar(AXIS, radius + band / 2, last)
    ram_eye, bolt_head = polar(ram_start, tail, to_ram), polar(anchor_start, tail, to_anchor)
    bore, stroke, bolt = float(brake.ram_bore), float(brake.stroke), float(inputs.anchor.diameter)
    gland = polar(ram_eye, stroke + 0.6 * bore, to_ram)
    cap, nut = polar(gland, stroke + bore, to_ram), polar(bolt_head, 5 * bolt, to_anchor)
    rope, rope_end = _rope(winch, position, 1.4 * flange)
    count, circle = int(float(bolts.count)), float(bolts.radius)
    shapes: list[Shape] = [
        *rope,
        Circle(AXIS, flange, "flange"),
        Circle(AXIS, radius, "rim"),
        Circle(AXIS, inside, fill=Fill.LOAD),
        Line(arc(AXIS, winch.wound.radius.at((position,)), 0, 2 * pi, 48), Pen.DASHED),
        Circle(AXIS, float(drum.hub_diameter / 2 + inputs.weld.leg), "hub_weld"),
        Circle(AXIS, float(drum.hub_diameter) / 2),
        Circle(AXIS, float(inputs.drum_bearing.outer_diameter) / 2, "drum_bearing"),
        Circle(AXIS, float(inputs.drum_bearing.bore) / 2, "shaft.fatigue_e"),
        *(
            Circle(polar(AXIS, circle, 2 * pi * number / count), 0.8 * float(bolts.diameter), "hub_bolts")
            for number in range(count)
        ),
        _sector(radius, radius + band, first, last, "band"),
        bar(anchor_start, bolt_head, band, "band"),
        bar(ram_start, ram_eye, band, "band"),
        bar(bolt_head, nut, bolt, "anchor"),
        bar(polar(nut, -1.4 * bolt, to_anchor), polar(nut, -0.5 * bolt, to_anchor), 1.8 * bolt, "anchor"),
        bar(polar(nut, -2.2 * bolt, to_anchor), polar(nut, -1.4 * bolt, to_anchor), 4 * bolt, fill=Fill.GROUND),
        bar(ram_eye, gland, 0.4 * bore, "brake_ram"),
        bar(gland, cap, 1.2 * bore, "brake_ram"),
        Angle(AXIS, first, last, 66, ("brake.wrap",)),
        _beside(cap, _("ram {force}").format(force=Measure(float(winch.brake_ram.force), FORCE))),
        _beside(nut, _("anchors {force}").format(force=Measure(float(winch.bands.anchor_tension), FORCE))),
        Label(
            polar(AXIS, radius + band, 0.8 * pi),
            _("two bands, each {width} wide").format(width=brake.width.measure()),
            (-36, 16),
            "end",
        ),
        Label(polar(AXIS, winch.wound.radius.at((position,)), -0.08 * pi), _("working layer"), (70, -10), "start"),
        Dimension((-flange, -radius), (0, radius), "y", -12, "brake.diameter"),
        Dimension((0, inside), (0, radius), "y", 20, "brake.rim_thickness", on_demand=True),
        Dimension((0, radius), (0, radius + band / 2), "y", 20, "brake.band_thickness", on_demand=True),
        Dimension(AXIS, (circle, 0), "x", 20, "hub_bolts.radius", on_demand=True),
        size_of(bolts.diameter, (circle, 0), "x", 16),
        size_of(inputs.anchor.diameter, nut, "x", -14),
        size_of(brake.ram_bore, cap, "x", -14),
        size_of(brake.stroke, _between(ram_eye, gland), "x", 22),
    ]
    bounds = bounds_of(
        [
            (-flange, -flange),
            (flange, flange + band),
            polar(cap, bore, -pi / 2),
            polar(nut, 2 * bolt, -pi / 2),
            rope_end,
        ]
    )
    return Drawing(shapes, bounds, (150, 14, 120, 8))
