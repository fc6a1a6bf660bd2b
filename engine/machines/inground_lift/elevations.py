"""The lift in section from the side, with its pit, tank and receiver; and from the end."""

from math import pi

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import FORCE, PRESSURE
from engine.machines.inground_lift.calculation import IngroundLift
from engine.machines.inground_lift.oil import LOWERED, RAISED
from engine.machines.inground_lift.pose import (
    AXLE_RADIUS,
    CAR_HEIGHT,
    CAR_WIDTH,
    WHEEL_RADIUS,
    Pose,
    base,
    centre_of_mass,
    guide,
    pair,
    platform_end,
)
from engine.views.dimensioning import across, upright
from engine.views.drawing import Arrow, Circle, Dimension, Drawing, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.fluid_symbols import vessel
from engine.views.sketches import box, car, centred_box

RECEIVER_SLIMNESS = 3
"""The sketched receiver's height over its diameter."""
GAP = 0.5


def side_view(lift: IngroundLift, position: int) -> Drawing:
    inputs, pose, raised = lift.inputs, Pose(lift, position), Pose(lift, RAISED)
    half, middle = float(inputs.runway.length) / 2, sum(pose.axle_xs) / 2
    left, reach = min(-half, middle - 0.78 * pose.wheelbase), max(half, middle + 0.78 * pose.wheelbase)
    footing = float(inputs.footing.side) / 2
    plant, right, plant_top, plant_foot = _plant(pose, position, max(reach, footing) + GAP)
    bottom = min(pose.footing_foot, plant_foot) - 0.12
    rise = WHEEL_RADIUS * pose.wheelbase * 3 / 4
    shapes: list[Shape] = [
        *car(middle, pose.sill, pose.wheelbase, rise),
        *_ground(pose, (min(left, -footing - GAP), right), bottom),
        *plant,
        box(-footing, pose.footing_foot, footing, pose.footing_top, "footing"),
        *_post(pose, pose.barrel_foot),
        *base(pose),
        *_platform_side(pose),
        *(Circle((x, pose.hub), AXLE_RADIUS * pose.wheelbase, fill=Fill.INK) for x in pose.axle_xs),
        *_weight(pose, pose.centre_x),
        *_side_dimensions(pose, left, bottom),
    ]
    return Drawing(
        shapes, ((min(left, -footing - GAP), bottom), (right, max(raised.roof, plant_top))), (88, 16, 30, 24)
    )


def _side_dimensions(pose: Pose, left: float, bottom: float) -> list[Shape]:
    inputs, lowered, raised = pose.lift.inputs, Pose(pose.lift, LOWERED), Pose(pose.lift, RAISED)
    half, footing, rim = float(inputs.runway.length) / 2, float(inputs.footing.side) / 2, pose.barrel_radius
    heavy, light, centre = (pose.axle_xs[0], pose.hub), (pose.axle_xs[1], pose.hub), (pose.centre_x, pose.centre_z)
    top, corner = (0.0, pose.ram_top), (-footing, pose.footing_foot)
    return [
        Dimension((left, lowered.runway_top), (-half, raised.runway_top), "y", -6, "duty.stroke", _("stroke")),
        Dimension((-footing, 0), (-rim, pose.barrel_foot), "y", -10, name=_("barrel")),
        Dimension(corner, (-footing, pose.footing_top), "y", -10, "footing.height"),
        Dimension((-footing, bottom), (footing, bottom), "x", -6, "footing.side"),
        Dimension((left, 0), (left, -float(inputs.slab.thickness)), "y", -6, "slab.thickness", _("slab")),
        Dimension((rim, 0), (rim, raised.ram_foot), "y", 10, "ram.embedded_length", on_demand=True),
        Dimension((rim, 0), (rim, lowered.ram_top), "y", 10, "ram.protrusion", on_demand=True),
        Dimension(
            (rim, pose.barrel_foot),
            (rim, -float(pose.lift.sizes.ram_length)),
            "y",
            10,
            "cylinder.extra_length",
            on_demand=True,
        ),
        Dimension((-half, pose.runway_foot), (half, pose.runway_foot), "x", -12, "runway.length", on_demand=True),
        Dimension(light, heavy, "x", 24, "vehicle.wheelbase", on_demand=True),
        Dimension(top, heavy, "x", 24, "vehicle.heavy_axle_position", on_demand=True),
        Dimension(top, centre, "y", 14, "vehicle.centre_height", on_demand=True),
        Dimension(
            top,
            (float(inputs.vehicle.stated_eccentricity), pose.ram_top),
            "x",
            24,
            "vehicle.stated_eccentricity",
            on_demand=True,
        ),
    ]


def _ground(pose: Pose, span: tuple[float, float], bottom: float) -> list[Shape]:
    """The soil, the filled pit and the slab."""
    inputs, (left, right) = pose.lift.inputs, span
    slab, pit = float(inputs.slab.thickness), min(float(inputs.footing.side) / 2, right)
    shapes: list[Shape] = [
        box(left, bottom, right, 0, fill=Fill.GROUND),
        box(-pit, max(pose.footing_top, bottom), pit, 0, fill=Fill.LOAD),
    ]
    return [*shapes, box(left, max(-slab, bottom), right, 0, "slab")] if slab else shapes


def _post(pose: Pose, bottom: float) -> list[Shape]:
    """The barrel, the oil, the ram and its piston, down to `bottom`."""
    inside = box(-pose.bore, bottom, pose.bore, 0, fill=Fill.PAPER)
    shapes: list[Shape] = [box(-pose.barrel_radius, bottom, pose.barrel_radius, 0, "cylinder"), inside]
    if pose.gland_foot > bottom:
        shapes.append(box(-pose.bore, bottom, pose.bore, pose.gland_foot, fill=Fill.OIL))
        shapes.append(box(-pose.bore, pose.gland_foot, pose.bore, pose.ram_foot, "piston"))
    return [
        *shapes,
        box(-pose.ram_radius, max(pose.ram_foot, bottom), pose.ram_radius, pose.ram_top, "ram"),
        *guide(pose),
    ]


def _platform_side(pose: Pose) -> list[Shape]:
    inputs, sizes = pose.lift.inputs, pose.lift.sizes
    half, leg = float(inputs.runway.length) / 2, float(inputs.lock.outer_diameter) / 2
    shapes: list[Shape] = [
        box(-half, pose.runway_foot, half, pose.runway_top, "runway"),
        centred_box((0, pose.axis), float(sizes.plate_length), float(sizes.plate_height), "end_plate"),
        centred_box((0, pose.axis), float(inputs.crosshead.width), float(inputs.crosshead.depth), "crosshead"),
    ]
    if pose.on_legs:
        shapes.append(box(-leg, 0, leg, pose.runway_foot, "lock"))
    elif float(inputs.lock.fitted):
        shapes.append(box(-float(sizes.free_length), pose.axis - leg, 0, pose.axis + leg, "lock"))
    else:
        missing = (-float(sizes.plate_length) / 2 - 0.2, pose.runway_foot)
        shapes += [Line([missing, (missing[0], 0)], Pen.DASHED, "lock"), Label(missing, _("no lock"), (-6, -10), "end")]
    return shapes


def _plant(pose: Pose, position: int, start: float) -> tuple[list[Shape], float, float, float]:
    """The line, the tank and the receiver, from `start` to the right; and how far right, up and down they reach."""
    lift, tank, line = pose.lift, pose.lift.inputs.tank, pose.lift.inputs.line
    width, height, foot = float(tank.inner_diameter), float(lift.costing.tank_height), float(tank.elevation)
    middle, level = start + width / 2, foot + min(max(lift.stroke.oil_depth.at((position,)), 0), height)
    diameter = (float(lift.inputs.air.receiver_volume) / (pi * (RECEIVER_SLIMNESS / 4 - 1 / 12))) ** (1 / 3)
    receiver, tall = start + width + GAP + diameter / 2, RECEIVER_SLIMNESS * diameter
    port = pose.barrel_foot + float(line.outer_diameter)
    under, over = min(port, foot - 0.1), max(tall, foot + height) + 0.2
    wall = max(float(tank.wall_thickness), width / 12)  # thick enough to show its colour
    pressure = Measure(lift.stroke.static_pressure.at((position,)) + float(lift.line.friction.loss), PRESSURE)
    shapes: list[Shape] = [
        Line(
            [
                (pose.barrel_radius, port),
                (start - GAP / 2, port),
                (start - GAP / 2, under),
                (middle, under),
                (middle, foot),
            ],
            part="line",
        ),
        Line([(middle, foot + height), (middle, over), (receiver, over), (receiver, tall)]),
        centred_box((pose.barrel_radius + 0.2, port), 0.16, 0.16, "lowering"),
        box(start - wall, foot - wall, start + width + wall, foot + height + wall, "tank"),
        box(start, foot, start + width, foot + height, fill=Fill.PAPER),
        box(start, foot, start + width, level, fill=Fill.OIL),
        vessel((receiver, tall / 2), pi / 2, tall, diameter, "air"),
        Label((middle, over), _("tank needs {pressure}").format(pressure=pressure), (0, 10)),
        Label((receiver, 0), _("receiver"), (0, -15)),
        across(tank.inner_diameter, start, foot, -14),
        across(tank.wall_thickness, start - float(tank.wall_thickness), foot, -14),
        across(tank.corrosion_allowance, start, foot, -14),
        upright(tank.elevation, start, 0, -10),
        upright(tank.minimum_depth, start, foot, -10),
        *(
            upright(size, pose.barrel_radius + 0.3, port - float(size) / 2, 10)
            for size in (line.outer_diameter, line.wall_thickness, lift.inputs.restrictor.diameter)
        ),
    ]
    return shapes, receiver + diameter / 2 + GAP / 2, over, under


def _weight(pose: Pose, x: float) -> list[Shape]:
    loads, centre, radius = pose.lift.loads, (x, pose.centre_z), 0.025 * pose.wheelbase
    shapes: list[Shape] = [
        *centre_of_mass(centre, radius),
        Arrow((x, pose.centre_z + radius), -pi / 2, Measure(float(loads.weight), FORCE), 24),
    ]
    if horizontal := float(loads.horizontal):
        shapes.append(Arrow((x - radius, pose.centre_z), 0, Measure(horizontal, FORCE), 24))
    return shapes


def end_view(lift: IngroundLift, position: int) -> Drawing:
    """From the floor up, with the load on each runway."""
    inputs, pose, raised = lift.inputs, Pose(lift, position), Pose(lift, RAISED)
    half, end, leg = (
        float(inputs.runway.spacing) / 2,
        float(lift.sizes.box_length) / 2,
        float(inputs.lock.outer_diameter) / 2,
    )
    width = max(CAR_WIDTH * pose.wheelbase, 2 * (half + float(inputs.runway.flange_width)) + 0.5)
    side, bottom = width / 2 + GAP, -max(float(inputs.guide.length), float(inputs.slab.thickness)) - 0.15
    weight, share = float(lift.loads.weight), float(lift.loads.share)
    shapes: list[Shape] = [
        *_car_from_the_end(pose, width),
        *_ground(pose, (-side, side), bottom),
        *_post(pose, bottom),
        box(-end, pose.box_foot, end, pose.box_top, "crosshead"),
        *platform_end(pose),
        *(pair(half - leg, 0, half + leg, pose.runway_foot, "lock") if pose.on_legs else []),
        *_weight(pose, pose.centre_y),
        Label(
            (half, pose.axis),
            _("{force} on this runway").format(force=Measure(share * weight, FORCE)),
            (70, -24),
            "start",
        ),
        Label((-half, pose.axis), Measure((1 - share) * weight, FORCE), (-70, -24), "end"),
        Dimension((-half, bottom), (half, bottom), "x", -6, "runway.spacing"),
        across(inputs.lock.outer_diameter, half - leg, 0, 14),
        across(inputs.lock.wall_thickness, half - leg, 0, 14),
        Dimension((-side, 0), (-half, pose.runway_top), "y", -50),
        Dimension((0, pose.centre_z), (pose.centre_y, pose.centre_z), "x", -14, "vehicle.side_offset", on_demand=True),
        Dimension((-side, pose.ram_top), (pose.centre_y, pose.centre_z), "y", -6, "vehicle.centre_height"),
    ]
    return Drawing(shapes, ((-side, bottom), (side, raised.roof)), (70, 10, 70, 24))


def _car_from_the_end(pose: Pose, width: float) -> list[Shape]:
    height, wheel, axle = (share * pose.wheelbase for share in (CAR_HEIGHT, WHEEL_RADIUS, AXLE_RADIUS))
    floor = pose.hub + 2 * axle

    def mirrored(*right: tuple[float, float]) -> list[tuple[float, float]]:
        outline = [*right, *((-y, z) for y, z in right[::-1]), right[0]]
        return [(y * width, floor + z * (pose.sill + height - floor)) for y, z in outline]

    return [
        *pair(0.36 * width, pose.hub - wheel, 0.48 * width, pose.hub + wheel, fill=Fill.LOAD),
        box(-0.36 * width, pose.hub - axle, 0.36 * width, pose.hub + axle, fill=Fill.LOAD),
        Polygon(mirrored((0.47, 0), (0.5, 0.1), (0.5, 0.45), (0.46, 0.58), (0.37, 0.95), (0.3, 1)), fill=Fill.LOAD),
        Line(mirrored((0.41, 0.6), (0.33, 0.91)), Pen.FAINT),
    ]
