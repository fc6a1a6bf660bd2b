"""The platform, the arms, the foot plates and their anchors from above."""

from engine.calculation.text import _
from engine.machines.car_lift.calculation import CarLift
from engine.machines.car_lift.pose import PAD_RADIUS, RECESS_ROOM, PlacedFoot, Pose
from engine.views.dimensioning import size_of
from engine.views.drawing import Circle, Dimension, Drawing, Fill, Label, Shape
from engine.views.sketches import bar, box, centred_box, cylinder


def plan_view(lift: CarLift, position: int) -> Drawing:
    inputs, pose = lift.inputs, Pose(lift, position)
    beam, cross, arm = inputs.side_beam, inputs.cross_beam, inputs.arm
    side, reach = float(cross.length) / 2, float(cross.length) / 2 + float(arm.length)
    half_beam = float(beam.bar_width) + float(beam.slot_width) / 2
    half_recess = max(side + half_beam, *(foot.z[-1] + float(foot.plate.width) / 2 for foot in pose.feet)) + RECESS_ROOM
    eye, base = (pose.cylinder_eye[0], 0.0), (pose.cylinder_base[0], 0.0)
    closed = float(lift.ram.closed_length) * abs(base[0] - eye[0]) / lift.motion.cylinder_length.at((position,))
    shapes: list[Shape] = [box(pose.recess[0], -half_recess, pose.recess[1], half_recess, fill=Fill.GROUND)]
    for foot in pose.feet:
        shapes += _foot(foot, float(inputs.anchor.diameter) / 2)
    shapes += [
        bar(eye, (pose.bar_end[0], 0), float(inputs.safety_bar.width), "safety_bar"),
        *cylinder(base, eye, float(inputs.cylinder.bore), float(inputs.cylinder.rod_diameter), closed, "cylinder"),
        centred_box((pose.cross_x, 0), float(cross.width), 2 * side, "cross_beam"),
    ]
    for sign in (-1, 1):
        shapes += _one_side(lift, pose, sign)
    outer = max(reach + PAD_RADIUS, half_recess)
    rear_pad, front_pad = (pose.arm_xs[0], reach), (pose.arm_xs[1], reach)
    shapes += [
        Dimension(rear_pad, front_pad, "x", 18, name=_("pads")),
        Dimension((pose.top_pin[0], side), rear_pad, "x", 18, "arm.position"),
        Dimension((pose.recess[0], -side), (pose.recess[0], side), "y", -8, "cross_beam.length"),
        Dimension((pose.recess[0], side), rear_pad, "y", -8, "arm.length"),
        Dimension((pose.recess[1], -half_recess), (pose.recess[1], half_recess), "y", 8),
        Dimension((pose.recess[0], -outer), (pose.recess[1], -outer), "x", -8, name=_("recess, about")),
        Dimension((0, -side), (pose.span, -side), "x", -30, "side_beam.length", on_demand=True),
        *_minor_dimensions(lift, pose),
        Label((pose.feet[2].x, -float(lift.plates.stop.width) / 2), _("stop foot"), (0, -9)),
        Label((base[0], -float(lift.plates.cylinder.width) / 2), _("cylinder foot"), (0, -9)),
    ]
    return Drawing(shapes, ((pose.recess[0], -outer), (pose.recess[1], outer)), (68, 28, 72, 26))


def _minor_dimensions(lift: CarLift, pose: Pose) -> list[Shape]:
    inputs, beam, cross, ram = lift.inputs, lift.inputs.side_beam, lift.inputs.cross_beam, lift.inputs.cylinder
    side, middle = float(cross.length) / 2, sum(pose.arm_xs) / 2
    bar_z = side + float(beam.bar_width + beam.slot_width) / 2
    weld = (pose.cross_x - float(cross.width + cross.weld_leg) / 2, side - float(beam.bar_width + beam.slot_width / 2))
    eye_x, base_x, last = pose.cylinder_eye[0], pose.cylinder_base[0], pose.feet[-1]
    return [
        size_of(cross.width, (pose.cross_x, 0), "x"),
        size_of(cross.weld_leg, weld, "x", -12),
        size_of(beam.bar_width, (middle, bar_z), "y"),
        size_of(beam.slot_width, (middle, side), "y"),
        size_of(inputs.arm.width, (pose.arm_xs[0], -side - float(inputs.arm.length) / 2), "x", -4),
        size_of(inputs.arm_bolt.diameter, (pose.arm_xs[0], side), "x", -24),
        size_of(inputs.link.width, (pose.top_pin[0] / 2, side), "y"),
        size_of(inputs.safety_bar.width, (pose.bar_end[0], 0), "y"),
        size_of(ram.bore, (base_x - float(lift.ram.closed_length) / 2, 0), "y"),
        size_of(ram.rod_diameter, (eye_x, 0), "y", -40),
        size_of(inputs.anchor.plate_margin, ((last.ends[0] + last.anchor_xs[0]) / 2, float(last.plate.width) / 2), "x"),
        *(size_of(foot.plate.foot.spacing, (foot.anchor_xs[-1], foot.z[0]), "y", 14) for foot in pose.feet[1:]),
    ]


def _foot(foot: PlacedFoot, anchor_radius: float) -> list[Shape]:
    plate, shapes = foot.plate, list[Shape]()
    for z in foot.z:
        shapes.append(centred_box((foot.x, z), float(plate.length), float(plate.width), plate.name))
        across = (z - float(plate.foot.spacing) / 2, z + float(plate.foot.spacing) / 2)
        shapes += [Circle((x, anchor_z), anchor_radius, fill=Fill.INK) for x in foot.anchor_xs for anchor_z in across]
    return shapes


def _one_side(lift: CarLift, pose: Pose, sign: int) -> list[Shape]:
    inputs = lift.inputs
    beam, arm, lug = inputs.side_beam, inputs.arm, inputs.lug
    z, x = sign * float(inputs.cross_beam.length) / 2, pose.top_pin[0]
    width, slot, clevis_length = float(beam.bar_width), float(beam.slot_width), float(inputs.clevis.length)
    lug_z = sign * (float(inputs.cylinder.eye_width + lug.thickness) / 2 + float(inputs.clevis.side_gap))
    top_lug = (
        pose.cylinder_eye[0] - float(inputs.cylinder_pin.stand_off),
        pose.cylinder_eye[0] + float(inputs.cross_beam.height) / 2,
    )
    shapes: list[Shape] = [
        centred_box((pose.cylinder_base[0], lug_z), float(lug.length), float(lug.thickness), "lug"),
        bar((top_lug[0], lug_z), (top_lug[1], lug_z), float(lug.thickness), "lug"),
    ]
    for foot_x in (0, pose.span):
        shapes.append(centred_box((foot_x, z), clevis_length, 2 * width + slot, "clevis"))
        shapes.append(bar((foot_x, z), (foot_x + x, z), float(inputs.link.width), "link"))
    for offset in (-(width + slot) / 2, (width + slot) / 2):
        shapes.append(centred_box((x + pose.span / 2, z + offset), pose.span + clevis_length, width, "side_beam"))
    for arm_x in pose.arm_xs:
        pad = (arm_x, z + sign * float(arm.length))
        shapes += [
            bar((arm_x, z - sign * (width + slot / 2)), pad, float(arm.width), "arm"),
            Circle(pad, PAD_RADIUS),
            Circle((arm_x, z), float(inputs.arm_bolt.diameter), "arm_bolt"),
        ]
    return shapes
