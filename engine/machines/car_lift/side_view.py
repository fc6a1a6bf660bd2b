"""The lift from the side, in its recess, with the vehicle and the forces."""

from math import copysign, pi

from engine.calculation.style import Measure
from engine.calculation.text import _, joined
from engine.calculation.units import FORCE
from engine.machines.car_lift.calculation import CarLift
from engine.machines.car_lift.joints import packer_height
from engine.machines.car_lift.motion import PARKED, RAISED
from engine.machines.car_lift.pose import PAD_HEIGHT, PAD_RADIUS, Pose
from engine.views.dimensioning import size_of
from engine.views.drawing import Angle, Arrow, Circle, Dimension, Drawing, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import arc, bar, box, car, centred_box, cheek, cylinder, polar

WHEELS_BEYOND_PADS = 1.1
"""How much longer than the pads' spacing the sketched car's wheelbase is."""


def side_view(lift: CarLift, position: int) -> Drawing:
    inputs = lift.inputs
    pose, lowered, raised = Pose(lift, position), Pose(lift, 0), Pose(lift, RAISED)
    floor = pose.plate_top + float(inputs.floor.recess_depth)
    slab_top = min(foot.top - float(foot.plate.foot.plate_thickness) for foot in pose.feet)
    slab_bottom = slab_top - float(inputs.floor.thickness)
    clearance = float(inputs.load.ground_clearance)
    wheelbase = pose.arm_xs[1] - pose.arm_xs[0] + WHEELS_BEYOND_PADS
    left = min(pose.recess[0] - 0.15, sum(raised.arm_xs) / 2 - 0.78 * wheelbase)
    right = max(pose.recess[1] + 0.15, sum(lowered.arm_xs) / 2 + 0.78 * wheelbase)
    edge = max(floor, slab_top)
    slab = [
        (left, edge),
        (pose.recess[0], edge),
        (pose.recess[0], slab_top),
        (pose.recess[1], slab_top),
        (pose.recess[1], edge),
        (right, edge),
        (right, slab_bottom),
        (left, slab_bottom),
    ]
    middle, sill = sum(pose.arm_xs) / 2, max(pose.arm_top + PAD_HEIGHT, floor + clearance)
    shapes: list[Shape] = [
        *car(middle, sill, wheelbase, clearance),
        Polygon(slab, "slab", Fill.GROUND),
        Line([(left, floor), (right, floor)], Pen.DASHED),
        *_feet(lift, pose, slab_top),
        *_mechanism(lift, pose),
        *_forces(lift, pose, position),
        Angle((0, 0), 0, pose.angle, 46, ("geometry.start_angle", "geometry.end_angle")),
        Dimension((0, slab_bottom), (pose.span, slab_bottom), "x", -8, "side_beam.length"),
        Dimension((pose.span, slab_bottom), (pose.cylinder_base[0], slab_bottom), "x", -8, "geometry.cylinder_angle"),
        Dimension((left, floor), (raised.arm_xs[0], raised.arm_top), "y", -6, name=_("raised")),
        Dimension((left, pose.plate_top), (pose.recess[0], floor), "y", -6, "floor.recess_depth", _("recess")),
        Dimension((right, pose.plate_top), (lowered.arm_xs[1], lowered.arm_top), "y", 6, name=_("lowered")),
        Dimension((right, slab_bottom), (pose.recess[1], slab_top), "y", 6, "floor.thickness", _("slab")),
        Dimension((0, 0), raised.top_pin, "y", -14, "geometry.lift_height", on_demand=True),
        size_of(inputs.load.ground_clearance, (middle - wheelbase / 2, sill - clearance / 2), "y", -34),
        *_minor_dimensions(lift, pose, slab_top),
    ]
    top = max(raised.arm_top + PAD_HEIGHT, floor + clearance) + 0.45 * wheelbase
    return Drawing(shapes, ((left, slab_bottom), (right, top)), (108, 6, 118, 26))


def _minor_dimensions(lift: CarLift, pose: Pose, slab_top: float) -> list[Shape]:
    inputs, anchor, stop = lift.inputs, lift.inputs.anchor, pose.feet[2]
    (x, y), eye, anchor_x = pose.top_pin, pose.cylinder_eye, pose.feet[0].anchor_xs[0]
    stop_plate, embedment = inputs.stop_foot.plate_thickness, float(anchor.embedment)
    return [
        Dimension((x, y), (x, pose.beam_axis), "y", -18, "geometry.pin_drop", on_demand=True),
        Dimension((x, y), (pose.arm_xs[0], pose.arm_top), "x", 10, "arm.position", on_demand=True),
        Dimension((x, y), (pose.cross_x, pose.arm_top), "x", 10, "cross_beam.position_ratio", on_demand=True),
        Dimension((0, 0), (stop.x, stop.top), "x", 30, "safety_bar.length", _("stop foot"), on_demand=True),
        size_of(inputs.arm.height, (pose.arm_xs[0], pose.arm_top - float(inputs.arm.height) / 2), "y", -16),
        size_of(inputs.side_beam.bar_height, (x, pose.beam_axis), "y", -16),
        size_of(inputs.cross_beam.height, (pose.cross_x, pose.beam_axis), "y", -20),
        size_of(inputs.cylinder_pin.stand_off, polar(eye, float(inputs.cylinder_pin.stand_off) / 2, pi), "x", -12),
        size_of(inputs.link.thickness, (x / 2, y / 2), "x" if y > x else "y", -16),
        size_of(inputs.safety_bar.thickness, pose.bar_end, "y", -16),
        size_of(stop_plate, (stop.ends[0], stop.top - float(stop_plate) / 2), "y", -8),
        size_of(anchor.embedment, (anchor_x, slab_top - embedment / 2), "y", -8),
        size_of(anchor.diameter, (anchor_x, slab_top - embedment), "x", -12),
    ]


def _feet(lift: CarLift, pose: Pose, slab_top: float) -> list[Shape]:
    anchor, shapes = lift.inputs.anchor, list[Shape]()
    radius = float(anchor.diameter) / 2
    for foot in pose.feet:
        name, underside = foot.plate.name, foot.top - float(foot.plate.foot.plate_thickness)
        shapes.append(box(foot.ends[0], slab_top, foot.ends[1], underside, fill=Fill.GROUND))
        shapes += [
            box(x - radius, slab_top - float(anchor.embedment), x + radius, foot.top + radius, name)
            for x in foot.anchor_xs
        ]
        shapes.append(box(foot.ends[0], underside, foot.ends[1], foot.top, name))
    return shapes


def _mechanism(lift: CarLift, pose: Pose) -> list[Shape]:
    inputs, motion = lift.inputs, lift.motion
    clevis, lug, beam, cross = inputs.clevis, inputs.lug, inputs.side_beam, inputs.cross_beam
    (x, y), overhang, half_height = pose.top_pin, float(clevis.length) / 2, float(beam.bar_height) / 2
    stop, stop_size = pose.feet[2], float(lug.length) / 3
    shapes: list[Shape] = [
        box(stop.x, stop.top, stop.x + stop_size, pose.bar_end[1] + stop_size),
        *cylinder(
            pose.cylinder_base,
            pose.cylinder_eye,
            float(inputs.cylinder.bore),
            float(inputs.cylinder.rod_diameter),
            float(lift.ram.closed_length),
            "cylinder",
        ),
        bar(pose.cylinder_eye, pose.bar_end, float(inputs.safety_bar.thickness), "safety_bar"),
        cheek(pose.cylinder_base, float(lug.length), float(motion.lug_height), -pi / 2, "lug"),
        box(
            x - overhang,
            pose.beam_axis - half_height,
            x + pose.span + overhang,
            pose.beam_axis + half_height,
            "side_beam",
        ),
        centred_box((pose.cross_x, pose.beam_axis), float(cross.width), float(cross.height), "cross_beam"),
        cheek(pose.cylinder_eye, float(cross.height), float(inputs.cylinder_pin.stand_off), pi, "lug"),
    ]
    shapes += [
        Circle(pin, float(inputs.cylinder_pin.diameter) / 2, "cylinder_pin")
        for pin in (pose.cylinder_base, pose.cylinder_eye)
    ]
    for foot_x in (0, pose.span):
        low, high = (foot_x, 0.0), (foot_x + x, y)
        shapes += [
            Line(
                arc(
                    low, float(motion.link_length), float(inputs.geometry.start_angle), float(inputs.geometry.end_angle)
                ),
                Pen.FAINT,
            ),
            bar(low, high, float(inputs.link.thickness), "link"),
            cheek(low, float(clevis.length), float(clevis.pin_height), -pi / 2, "clevis"),
            cheek(high, float(clevis.length), float(clevis.pin_height), pi / 2, "clevis"),
            *(Circle(pin, float(inputs.link_pin.diameter) / 2, "link_pin") for pin in (low, high)),
        ]
        if (packer := packer_height(inputs)) > 0:
            shapes.append(centred_box((high[0], pose.beam_axis - half_height - packer / 2), 2 * overhang, packer))
    for arm_x in pose.arm_xs:
        half_width = float(inputs.arm.width) / 2
        shapes.append(box(arm_x - half_width, pose.beam_axis + half_height, arm_x + half_width, pose.arm_top, "arm"))
        shapes.append(
            box(arm_x - PAD_RADIUS, pose.arm_top, arm_x + PAD_RADIUS, pose.arm_top + PAD_HEIGHT, fill=Fill.INK)
        )
    return shapes


def _forces(lift: CarLift, pose: Pose, position: int) -> list[Shape]:
    """With the vehicle nose forward, as it is drawn."""
    point = (0, position)
    shapes: list[Shape] = [
        Arrow(
            (x, pose.arm_top + PAD_HEIGHT),
            -pi / 2,
            _("{force} a pad").format(force=Measure(force.at(point), FORCE)),
            24,
        )
        for x, force in zip(pose.arm_xs, lift.weights.pads, strict=True)
    ]
    # The strut lies among other parts, so its text stands above those of the pads, on the side with more room.
    slope, eye = lift.motion.strut_angle.at(point), pose.cylinder_eye
    name = _("safety bar") if position == PARKED else _("cylinder")
    text = joined((name, Measure(lift.forces.strut.at(point), FORCE)), " ")
    tip = polar(eye, float(lift.inputs.cylinder_pin.diameter), -slope)
    towards_middle = copysign(30, sum(pose.arm_xs) / 2 - eye[0])
    return [*shapes, Arrow(tip, pi - slope, ""), Label(tip, text, (towards_middle, 66))]
