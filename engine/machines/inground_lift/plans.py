"""The platform from above, and the two bolt patterns with their forces."""

import math

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import FORCE
from engine.calculation.values import as_value
from engine.elements.bolts import shear_on_bolt
from engine.machines.inground_lift.calculation import IngroundLift
from engine.machines.inground_lift.oil import LOWERED
from engine.machines.inground_lift.platform import JOINT_BOLTS
from engine.machines.inground_lift.pose import CAR_WIDTH, WHEEL_RADIUS, Pose, centre_of_mass
from engine.views.dimensioning import upright
from engine.views.drawing import XY, Anchor, Arrow, Circle, Dimension, Drawing, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import box, centred_box, outline_of, polar

LONGEST_ARROW = 22


def stud_forces(lift: IngroundLift) -> list[tuple[XY, float]]:
    """Each stud's place and force, the worst first. The crosshead tips about the ram's edge at +x."""
    count, radius, edge = (
        round(float(lift.inputs.studs.count)),
        float(lift.studs.radius),
        float(lift.sizes.ram_diameter) / 2,
    )
    places = [polar((0, 0), radius, math.pi * (1 + 2 * stud / count)) for stud in range(count)]
    return [((x, y), float(lift.studs.force) * (edge - x) / (edge + radius)) for x, y in places]


def bolt_forces(lift: IngroundLift) -> list[tuple[XY, XY]]:
    """Each runway bolt's place, and the force on it from the runway, with the vehicle ahead of the ram."""
    bolts, joint = lift.inputs.runway_bolts, lift.joint
    forces = []
    for x in (side * float(offset) for side in (1, -1) for offset in (bolts.outer_offset, bolts.inner_offset)):
        for z in (float(bolts.row_offset), -float(bolts.row_offset)):
            place = as_value(x), as_value(z)
            along, up = shear_on_bolt(
                (joint.along, -joint.vertical), -joint.torque, JOINT_BOLTS, place, joint.polar_sum
            )
            forces.append(((x, z), (float(along), float(up))))
    return forces


def plan_view(lift: IngroundLift, position: int) -> Drawing:
    inputs, pose = lift.inputs, Pose(lift, LOWERED)
    runway, crosshead = inputs.runway, inputs.crosshead
    half, spacing, flange = float(runway.length) / 2, float(runway.spacing) / 2, float(runway.flange_width) / 2
    width = max(CAR_WIDTH * pose.wheelbase, 2 * spacing + 4 * flange + 0.5)
    middle, footing, end = sum(pose.axle_xs) / 2, float(inputs.footing.side) / 2, float(lift.sizes.box_length) / 2
    outline = [(0.78, 0.3), (0.72, 0.46), (0.6, 0.5), (-0.66, 0.5), (-0.75, 0.46), (-0.78, 0.34)]
    body = [(middle + x * pose.wheelbase, y * width) for x, y in (*outline, *((x, -y) for x, y in outline[::-1]))]
    shapes: list[Shape] = [
        Polygon(body, fill=Fill.LOAD),
        outline_of(box(-footing, -footing, footing, footing), Pen.DASHED),
    ]
    shapes.append(centred_box((0, 0), float(crosshead.width), 2 * end, "crosshead"))
    for side in (-1, 1):
        shapes.append(centred_box((0, side * spacing), 2 * half, 2 * flange, "runway"))
        plate = float(lift.sizes.plate_length) / 2
        shapes.append(box(-plate, side * end, plate, side * spacing, "end_plate"))
        shapes += [
            Circle((x, side * spacing), float(inputs.runway_bolts.diameter) / 2, "runway_bolts")
            for (x, z), _force in bolt_forces(lift)
            if z > 0
        ]
    for x, axle in zip(pose.axle_xs, lift.runway.axles, strict=True):
        shapes.append(Line([(x, -0.42 * width), (x, 0.42 * width)], Pen.DASHED))
        shapes += [
            centred_box((x, side * 0.42 * width), 2 * WHEEL_RADIUS * pose.wheelbase, 0.12 * width, fill=Fill.LOAD)
            for side in (-1, 1)
        ]
        shapes.append(Circle((x, spacing), flange / 3, fill=Fill.INK))
        shapes.append(Label((x, spacing + flange), Measure(float(axle.force), FORCE), (4, 9), "start"))
    shapes.append(Circle((0, 0), float(inputs.ram.outer_diameter) / 2, "crosshead.seat_bending"))
    shapes += [Circle(place, float(inputs.studs.diameter) / 2, "studs") for place, _force in stud_forces(lift)]
    centre, edge = (pose.centre_x, pose.centre_y), max(width / 2, footing)
    left, right = min(-half, middle - 0.78 * pose.wheelbase), max(half, middle + 0.78 * pose.wheelbase)
    shapes += [
        *centre_of_mass(centre, 0.018 * pose.wheelbase),
        Dimension((-half, -edge), (half, -spacing), "x", -8, "runway.length"),
        Dimension((pose.axle_xs[1], edge), (pose.axle_xs[0], edge), "x", 28, "vehicle.wheelbase"),
        Dimension((0, spacing), (pose.axle_xs[0], edge), "x", 8, "vehicle.heavy_axle_position"),
        Dimension((left, -spacing), (-half, spacing), "y", -6, "runway.spacing"),
        Dimension((0, -spacing - flange), centre, "x", -8, name="e ="),
        Dimension((0, 0), centre, "y", 12, "vehicle.side_offset", on_demand=True),
        Dimension((-footing, -footing), (footing, -footing), "x", -8, "footing.side", on_demand=True),
    ]
    return Drawing(shapes, ((min(left, -footing), -edge), (max(right, footing), edge)), (60, 44, 10, 26))


def bolt_patterns(lift: IngroundLift, position: int) -> Drawing:
    """The end plate on the runway's web and, beside it, the ram's flange from above."""
    half, radius = float(lift.sizes.plate_length) / 2 + 0.03, float(lift.sizes.ram_diameter) / 2
    centre = 1.25 * half + 1.5 * radius
    height = max(radius, float(lift.inputs.runway.depth) / 2)
    shapes = [*_runway_joint(lift, half), *_stud_ring(lift, centre)]
    return Drawing(shapes, ((-half, -height), (centre + radius, height)), (68, 70, 68, 64))


def _runway_joint(lift: IngroundLift, half: float) -> list[Shape]:
    inputs, sizes = lift.inputs, lift.sizes
    bolts, depth, forces = inputs.runway_bolts, float(inputs.runway.depth) / 2, bolt_forces(lift)
    outer, inner, row = float(bolts.outer_offset), float(bolts.inner_offset), float(bolts.row_offset)
    width, height, web = (
        float(inputs.crosshead.width) / 2,
        float(inputs.crosshead.depth) / 2,
        depth - float(inputs.runway.flange_thickness),
    )
    plate = float(sizes.plate_height) / 2
    shapes: list[Shape] = [
        box(-half, -depth, half, depth, fill=Fill.LOAD),
        *(Line([(-half, z), (half, z)], Pen.FAINT) for z in (-web, web)),
        centred_box((0, 0), float(sizes.plate_length), 2 * plate, "end_plate.bending"),
        outline_of(box(-width, -height, width, height, "end_plate.weld"), Pen.SOLID),
        *(Circle(place, float(bolts.diameter) / 2, "runway_bolts") for place, _force in forces),
    ]
    largest = max(math.hypot(*force) for _place, force in forces)
    for place, (along, up) in forces:
        length = LONGEST_ARROW * (1 + math.hypot(along, up) / largest) / 2
        shapes.append(Arrow(place, math.atan2(up, along), "", length))
    # One text for each pair: its larger force. The inner texts lean inwards, clear of the outer leaders.
    for side in (-1, 1):
        inwards: Anchor = "start" if side < 0 else "end"
        pairs: list[tuple[float, float, Anchor]] = [(outer, 58, "middle"), (inner, 40, inwards)]
        for x, rise, anchor in pairs:
            size = max(math.hypot(*force) for place, force in forces if place[0] == side * x)
            shapes.append(Label((side * x, plate), Measure(size, FORCE), (0, rise), anchor))
    return [
        *shapes,
        Label((0, 0), _("Runway joint")),
        Dimension((0, -depth), (inner, -row), "x", -10, "runway_bolts.inner_offset"),
        Dimension((0, -depth), (outer, -row), "x", -32, "runway_bolts.outer_offset"),
        Dimension((-width, height), (width, depth), "x", 10, "crosshead.width"),
        Dimension((-half, 0), (-outer, row), "y", -4, "runway_bolts.row_offset"),
        Dimension(
            (outer, -row),
            (outer + float(bolts.edge_distance), -depth),
            "x",
            -10,
            "runway_bolts.edge_distance",
            on_demand=True,
        ),
        Dimension((0, plate), (0, height), "y", 6, "end_plate.weld_leg", on_demand=True),
        upright(bolts.diameter, -outer, row - float(bolts.diameter) / 2, 10),
    ]


def _stud_ring(lift: IngroundLift, centre: float) -> list[Shape]:
    inputs, radius, circle = lift.inputs, float(lift.sizes.ram_diameter) / 2, float(lift.studs.radius)
    studs = [((centre + x, y), force) for (x, y), force in stud_forces(lift)]
    shapes: list[Shape] = [
        Circle((centre, 0), radius, "ram"),
        Circle((centre, 0), float(lift.sizes.ram_bore) / 2, "flange"),
        Circle((centre, 0), float(inputs.flange.hole_diameter) / 2, fill=Fill.PAPER),
        *(Circle(place, float(inputs.studs.diameter) / 2, "studs") for place, _force in studs),
        Line([(centre + radius, -1.1 * radius), (centre + radius, radius)], Pen.DASHED),
        Label((centre, -radius), _("Studs"), (0, -11)),
        Label((centre + radius, -1.1 * radius), _("tipping edge"), (-8, -8), "start"),
        Dimension((centre - circle, 0), (centre + circle, -radius), "x", -32),
    ]
    # The two halves are alike, so only the upper one is labelled.
    upper = [(place, force) for place, force in studs if place[1] > -1e-9]
    for (x, y), force in upper[:: math.ceil(len(upper) / 7)]:
        outwards = math.atan2(y, x - centre)
        offset = (30 * math.cos(outwards), 16 + 30 * math.sin(outwards))
        shapes.append(Label((x, y), Measure(force, FORCE), offset, "end" if x < centre else "start"))
    return shapes
