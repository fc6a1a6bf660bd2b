"""From above: the supports with the loads' resultant, and the steering linkage."""

from itertools import product
from math import pi

import numpy as np

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import ANGLE, FORCE
from engine.calculation.values import Value
from engine.machines.scissor_platform.calculation import Platform
from engine.machines.scissor_platform.cases import OPEN, SHAPE
from engine.machines.scissor_platform.end_view import TYRE_WIDTH
from engine.machines.scissor_platform.pose import case_name, drawn_case
from engine.views.drawing import XY, Angle, Circle, Dimension, Drawing, Fill, Label, Line, Pen, Shape
from engine.views.sketches import bar, centred_box, outline_of, polar

CORNERS = ((-1, -1), (1, -1), (1, 1), (-1, 1))


def _tyre(platform: Platform, centre: XY, heading: float = 0, fill: Fill = Fill.LOAD) -> Shape:
    diameter = float(platform.inputs.drive.wheel_diameter)
    return bar(
        polar(centre, -diameter / 2, heading), polar(centre, diameter / 2, heading), TYRE_WIDTH * diameter, fill=fill
    )


def supports(platform: Platform, position: int) -> Drawing:
    """About the feet's centre, with z up the page. A dot is where one load case's resultant meets the ground."""
    inputs, feet, steps = platform.inputs, platform.feet, platform.record.steps
    length, spread, pad = (
        float(inputs.chassis.length),
        float(inputs.outrigger.spread),
        float(inputs.outrigger.pad_diameter),
    )
    wheelbase, track = float(inputs.steering.wheelbase), steps["stability.wheels_track"].value
    xs, zs = (np.broadcast_to((moment / feet.vertical).number, SHAPE) for moment in (feet.moment_z, feet.moment_x))
    ratios = np.maximum(steps["stability.lengthwise_ratio"].number, steps["stability.sideways_ratio"].number)[
        ..., position
    ]
    point = (*drawn_case(platform, ratios), position)
    beam, sides = float(inputs.chassis.beam_width), float(platform.motion.inner_width) / 2
    shapes: list[Shape] = [
        *(_tyre(platform, (a * wheelbase / 2, b * track / 2)) for a, b in CORNERS),
        *(centred_box((0, side * sides), length, beam, "chassis.beam") for side in (-1, 1)),
        *(centred_box((end * length / 2, 0), beam, spread, "chassis.cross") for end in (-1, 1)),
        outline_of(centred_box((0, 0), wheelbase, track, "drive.support"), Pen.DASHED),
        outline_of(centred_box((0, 0), length, spread, "outrigger.support"), Pen.SOLID),
        Line([(-length / 2, 0), (length / 2, 0)], Pen.FAINT),
    ]
    for a, b in CORNERS:
        reaction = feet.vertical.at(point) * (1 / 4 + a * xs[point] / (2 * length) + b * zs[point] / (2 * spread))
        text = Measure(round(reaction, -1), FORCE) if not reaction < 0 else _("lifts")
        shapes.append(Circle((a * length / 2, b * spread / 2), pad / 2, "outrigger"))
        shapes.append(
            Label((a * length / 2, b * (spread + pad) / 2), text, (-4 * a, 9 * b), "end" if a > 0 else "start")
        )
    for case in product(*map(range, SHAPE[:2])):
        at = (*case, position)
        shapes.append(Circle((xs[at], zs[at]), length / 150, "outrigger.support", utilisation=ratios[case]))
    caption = _("resultant in {case}: ratio {ratio}").format(
        case=case_name(point), ratio=Measure(ratios[point[:2]], steps["stability.sideways_ratio"].quantity)
    )
    half_x, half_z = (length + pad) / 2, max(spread + pad, 1.2 * track) / 2
    reach_x, reach_z = np.fmax(half_x, abs(xs).max()), np.fmax(half_z, zs.max())
    shapes += [
        Circle((xs[point], zs[point]), length / 300, fill=Fill.INK),
        Label((xs[point], zs[point]), caption, (18, 14), "start"),
        Label((wheelbase / 2, -0.6 * sides), _("tipping line on wheels"), (-18, 0), "end"),
        Label((0, -spread / 2), _("tipping line on feet"), (0, -18)),
        Label((0, -sides / 5), _("each dot is the resultant of one load case"), (0, -4)),
        Dimension((-length / 2, -half_z), (length / 2, -half_z), "x", -22, "chassis.length"),
        Dimension((half_x, -spread / 2), (half_x, spread / 2), "y", 6, "outrigger.spread"),
        Dimension((-wheelbase / 2, 0), (wheelbase / 2, 0), "x", -12, "steering.wheelbase", on_demand=True),
        Dimension((0, sides - beam / 2), (0, sides + beam / 2), "y", 10, "chassis.beam_width", on_demand=True),
    ]
    return Drawing(shapes, ((-reach_x, -half_z), (reach_x, reach_z)), (24, 24, 76, 40))


def steering(platform: Platform, position: int) -> Drawing:
    """Heading to the right, and turning up the page: straight at the slider's start and at full lock at its end."""
    given, linkage = platform.inputs.steering, platform.steering.linkage
    outer = Value(given.outer_lock.number * position / OPEN)
    turns = float(outer), float(linkage.inner_angle(outer, linkage.diagonal(outer)))
    half, wheelbase, scrub = float(given.kingpin_spacing) / 2, float(given.wheelbase), float(given.scrub)
    axle, wheel = float(platform.inputs.axle.diameter), float(platform.inputs.drive.wheel_diameter)
    shapes: list[Shape] = [
        centred_box((-wheelbase, 0), axle, 2 * (half + scrub), "axle"),
        centred_box((0, 0), axle, 2 * half),
        Line([(0, -half), (-wheelbase, 0), (0, half)], Pen.FAINT),
    ]
    ends, arms = [], list[Shape]()
    for side, turn in zip((-1, 1), turns, strict=True):
        kingpin = (0.0, side * half)
        hub = polar(kingpin, side * scrub, turn + pi / 2)
        ends.append(polar(kingpin, float(linkage.arm), turn - side * (pi / 2 + float(linkage.rest_angle))))
        shapes += [_tyre(platform, (-wheelbase, side * (half + scrub))), _tyre(platform, hub, turn)]
        arms += [
            bar(kingpin, hub, axle, "axle"),
            bar(kingpin, ends[-1], float(given.arm_diameter), "steering.arm"),
            Circle(kingpin, 0.6 * axle),
            Circle(ends[-1], 0.6 * float(given.arm_diameter), "steering.arm"),
            Line([polar(hub, wheel, 0), hub, polar(hub, wheel, turn)], Pen.DASHED),
            Angle(hub, 0, turn, 56, ("steering.outer_lock",)),
        ]
    steps, reach = platform.record.steps, half + scrub + 0.6 * wheel
    (x, y), arm, rod = ends[1], float(given.arm_diameter) / 2, float(given.rod_diameter) / 2
    ideal = np.interp(turns[0], platform.steering.outer.number.ravel(), platform.steering.ideal.number.ravel())
    shapes += [
        bar(ends[0], ends[1], float(given.rod_diameter), "steering"),
        *arms,
        Label((-wheelbase / 2, 0), _("ideal inner angle {angle}").format(angle=Measure(float(ideal), ANGLE)), (0, 8)),
        Label(
            (-wheelbase / 2, 0),
            _("turning radius at lock {radius}").format(radius=steps["steering.turning_radius"].measure()),
            (0, -8),
        ),
        Label((ends[0][0], 0), _("tie rod"), (-18, 40), "end"),
        Dimension((-wheelbase, -reach), (0, -reach), "x", -4, "steering.wheelbase"),
        Dimension((wheel, -half), (wheel, half), "y", 50, "steering.kingpin_spacing"),
        Dimension((-float(given.arm_setback), 0), (0, 0), "x", 10, "steering.arm_setback", on_demand=True),
        Dimension((x, y - arm), (x, y + arm), "y", -10, "steering.arm_diameter", on_demand=True),
        Dimension((x - rod, 0), (x + rod, 0), "x", -10, "steering.rod_diameter", on_demand=True),
        Dimension((0, half), (0, half + scrub), "y", 40, "steering.scrub", on_demand=True),
    ]
    return Drawing(shapes, ((-wheelbase - wheel / 2, -reach), (wheel, reach)), (12, 8, 116, 22))
