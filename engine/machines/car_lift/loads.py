"""Weights, and the forces and moments that they put into the strut and the links. Index 1 is rear, 2 front."""

from dataclasses import dataclass
from math import radians

from engine.calculation.functions import cos, g, maximum, resultant, sin, tan
from engine.calculation.sweep import Axis, Taken, largest
from engine.calculation.text import _
from engine.calculation.units import ANGLE, FORCE, LENGTH, MASS, MOMENT, RATIO
from engine.calculation.values import Value, constant
from engine.calculation.worksheet import Worksheet
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.machines.car_lift.motion import RAISED, Motion, cylinder_angle

FACING = Axis.of(_("nose forward"), _("turned round"), dimension=2)
LINKS = Axis.of(_("rear link"), _("front link"), dimension=3)

Pair = tuple[Value, Value]
"""Rear and front."""


@dataclass(frozen=True)
class Masses:
    """Of one of each."""

    bar: Value
    cross_beam: Value
    arm: Value
    link: Value


@dataclass(frozen=True)
class Weights:
    masses: Masses
    side_beam: Value
    cross_beam: Value
    link: Value
    pads: Pair
    larger_pad: Value
    lifted: Value


@dataclass(frozen=True)
class PlaneForces:
    """In the side view. The strut is the cylinder or, when parked, the safety bar. Compression is positive."""

    strut: Value
    strut_x: Value
    strut_y: Value
    cylinder: Value
    """Zero when parked."""
    peak_cylinder: Value
    safety_bar: Value
    link_vertical: Pair
    link_horizontal: Pair


@dataclass(frozen=True)
class HeldMoments:
    """What the beams would pass to the links if the pins had no play."""

    horizontal: Value
    vertical: Value
    front_span: Value
    end_moments: Pair
    end_torques: Pair
    side_force: Value


@dataclass(frozen=True)
class LinkLoads:
    """Magnitudes for the rear and the front link, along the axis `LINKS`, except the signed vertical force."""

    vertical: Value
    horizontal: Value
    axial: Value
    moment: Value
    side_force: Value


def weights(sheet: Worksheet, inputs: CarLiftInputs, motion: Motion) -> Weights:
    sheet = sheet.section("load", _("Weights"))
    load, beam, cross, arm, link = inputs.load, inputs.side_beam, inputs.cross_beam, inputs.arm, inputs.link

    def mass(id: str, label: str, symbol: str, width: Value, height: Value, length: Value) -> Value:
        return sheet.step(id, label, symbol, MASS, inputs.material.density * width * height * length)

    def weight(name: str, label: str, symbol: str, of: Value) -> Value:
        return sheet.step(name, label, symbol, FORCE, load.dynamic_factor * load.self_weight_factor * g * of)

    masses = Masses(
        mass("side_beam.bar_mass", _("Mass of one side bar"), "m_b", beam.bar_width, beam.bar_height, beam.length),
        mass("cross_beam.mass", _("Mass of the cross beam"), "m_c", cross.width, cross.height, cross.length),
        mass("arm.mass", _("Mass of one arm"), "m_a", arm.width, arm.height, arm.length),
        mass("link.mass", _("Mass of one link"), "m_l", link.width, link.thickness, motion.link_length),
    )
    sheet.step("platform.mass", _("Mass of the platform"), "m_P", MASS, 4 * masses.bar + masses.cross_beam)
    of_beam = weight("side_beam_weight", _("Weight of one side beam"), "G_s", 2 * masses.bar)
    of_cross = weight("cross_beam_weight", _("Weight of the cross beam"), "G_c", masses.cross_beam)
    of_link = weight("link_weight", _("Weight of one link"), "G_l", masses.link)
    of_arm = weight("arm_weight", _("Weight of one arm with its pad"), "G_a", masses.arm + arm.pad_mass)

    share = FACING.pick(load.front_share, 1 - load.front_share)
    share = sheet.step("share_ahead", _("Share of the vehicle on the front pads"), "beta_f", RATIO, share)
    rear = load.dynamic_factor * (1 - share) * load.vehicle_weight / 2 + of_arm
    rear = sheet.step("rear_pad_force", _("Force at a rear pad"), "W_1", FORCE, rear)
    front = load.dynamic_factor * share * load.vehicle_weight / 2 + of_arm
    front = sheet.step("front_pad_force", _("Force at a front pad"), "W_2", FORCE, front)
    larger = sheet.step("pad_force", _("Larger pad force"), "W_p", FORCE, largest(maximum(rear, front)))
    # Half of each link's weight acts at its top pin.
    lifted = load.dynamic_factor * load.vehicle_weight + 4 * of_arm + 2 * (of_beam + of_link) + of_cross
    lifted = sheet.step("lifted_weight", _("Lifted weight"), "G", FORCE, lifted)
    return Weights(masses, of_beam, of_cross, of_link, (rear, front), larger, lifted)


def plane_forces(sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, weight: Weights) -> PlaneForces:
    sheet = sheet.section("link", _("Forces in the side view"))

    def strut_force(link_angle: Value, strut_angle: Value) -> Value:
        return weight.lifted * cos(link_angle) / sin(link_angle + strut_angle)

    force = strut_force(motion.link_angle, motion.strut_angle)
    force = sheet.step("strut.force", _("Force in the cylinder or, parked, in the safety bar"), "F", FORCE, force)
    force_x = sheet.step(
        "strut.horizontal_force", _("Its horizontal part"), "F_x", FORCE, force * cos(motion.strut_angle)
    )
    force_y = sheet.step("strut.vertical_force", _("Its vertical part"), "F_y", FORCE, force * sin(motion.strut_angle))
    cylinder = sheet.step("cylinder.force", _("Cylinder force"), "F_c", FORCE, motion.unless_parked(force))
    peak = sheet.step("cylinder.peak_force", _("Largest cylinder force"), "F_max", FORCE, largest(cylinder))
    sheet.step("cylinder.end_force", _("Cylinder force, raised"), "F_1", FORCE, Taken(force, (RAISED,)))
    for degrees in (20, 40, 60):
        angle = constant(radians(degrees), ANGLE)
        at_angle = strut_force(angle, cylinder_angle(motion.link_length, motion.base_distance, angle))
        label = _("Cylinder force at {angle}").format(angle=angle.measure())
        sheet.step(f"cylinder.force_at_{degrees}_degrees", label, f"F_{degrees}", FORCE, at_angle)
    bar = sheet.step("safety_bar.force", _("Safety bar force"), "F_b", FORCE, motion.unless_parked(0, force))

    span, arms, cross = inputs.side_beam.length, inputs.arm.position, motion.cross_beam_position
    of_weights = (
        weight.pads[0] * arms
        + weight.pads[1] * (span - arms)
        + (weight.side_beam + weight.link) * span / 2
        + weight.cross_beam * cross / 2
    )
    of_weights = sheet.step(
        "weights_moment", _("Moment of one side's weights about its rear pin"), "M_G", MOMENT, of_weights
    )
    front = (of_weights - (force_y * (cross + motion.pin_offset) + force_x * inputs.geometry.pin_drop) / 2) / span
    front = sheet.step("front_vertical_force", _("Vertical force in a front link"), "V_2", FORCE, front)
    rear = sheet.step(
        "rear_vertical_force", _("Vertical force in a rear link"), "V_1", FORCE, (weight.lifted - force_y) / 2 - front
    )
    horizontal = (
        sheet.step(
            "rear_horizontal_force", _("Horizontal force in a rear link"), "X_1", FORCE, rear / tan(motion.link_angle)
        ),
        sheet.step(
            "front_horizontal_force",
            _("Horizontal force in a front link"),
            "X_2",
            FORCE,
            front / tan(motion.link_angle),
        ),
    )
    return PlaneForces(force, force_x, force_y, cylinder, peak, bar, (rear, front), horizontal)


def held_moments(
    sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, weight: Weights, forces: PlaneForces
) -> HeldMoments:
    sheet = sheet.section("side_beam", _("Moments out of the side view"))
    sheet.note(
        _(
            "Their path depends on the play in the link pins, so each part is checked for the extreme that is worse "
            "for it. With loose pins the cross beam takes all the arms' moments. With held ends, as here, the beams "
            "are clamped and the moments go down the links."
        )
    )
    span, arms, reach, width = inputs.side_beam.length, inputs.arm.position, inputs.arm.length, inputs.cross_beam.length
    rear_pad, front_pad = weight.pads

    def moment(id: str, label: str, symbol: str, formula: Value) -> Value:
        return sheet.step(id, label, symbol, MOMENT, formula)

    horizontal = moment(
        "cross_beam.held_horizontal_moment", _("Cross beam's end moment, in plan"), "M_h", forces.strut_x * width / 8
    )
    vertical = moment(
        "cross_beam.held_vertical_moment", _("Cross beam's end moment, upright"), "M_v", forces.strut_y * width / 8
    )
    rear = motion.cross_beam_position
    front = sheet.step("front_span", _("Cross beam from the front pins"), "m'", LENGTH, span - rear)
    end_moments = (
        moment(
            "rear_end_moment",
            _("Side beam's rear end moment, in plan"),
            "Y_1",
            horizontal * front * (2 * rear - front) / span**2,
        ),
        moment(
            "front_end_moment",
            _("Side beam's front end moment, in plan"),
            "Y_2",
            horizontal * rear * (2 * front - rear) / span**2,
        ),
    )
    side = sheet.step("side_force", _("Side force at its ends"), "Z", FORCE, 6 * horizontal * rear * front / span**3)
    rear_torque = (reach * (rear_pad * (span - arms) + front_pad * arms) + vertical * front) / span
    front_torque = (reach * (rear_pad * arms + front_pad * (span - arms)) + vertical * rear) / span
    end_torques = (
        moment("rear_end_torque", _("Side beam's rear end torque"), "T_1", rear_torque),
        moment("front_end_torque", _("Side beam's front end torque"), "T_2", front_torque),
    )
    return HeldMoments(horizontal, vertical, front, end_moments, end_torques, side)


def link_loads(
    sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, forces: PlaneForces, held: HeldMoments
) -> LinkLoads:
    sheet = sheet.section("link", _("Loads on a link"))
    restraint = inputs.link.restraint_factor
    vertical = sheet.step("vertical_force", _("Vertical force"), "V", FORCE, LINKS.pick(*forces.link_vertical))
    horizontal = sheet.step(
        "horizontal_force", _("Horizontal force"), "X", FORCE, abs(LINKS.pick(*forces.link_horizontal))
    )
    axial = sheet.step("peak_force", _("Axial force in a link"), "N", FORCE, abs(vertical) / sin(motion.link_angle))
    # A flat link twists freely but is stiff across its width, so both end moments are taken as bending it that way.
    moment = restraint * resultant(LINKS.pick(*held.end_torques), LINKS.pick(*held.end_moments))
    moment = sheet.step("moment", _("Moment across its width, estimated"), "M_l", MOMENT, moment)
    side = maximum(restraint * held.side_force, 2 * moment / motion.link_length)
    side = sheet.step("side_force", _("Side force, the worse of two paths"), "Z_l", FORCE, side)
    return LinkLoads(vertical, horizontal, axial, moment, side)
