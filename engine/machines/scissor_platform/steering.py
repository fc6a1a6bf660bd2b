"""The four-bar Ackermann linkage, its arms, its tie rod and its cylinder."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import asin, atan, atan2, cos, sin
from engine.calculation.records import Method, Numerical
from engine.calculation.style import Measure
from engine.calculation.sweep import Axis, Taken
from engine.calculation.text import _
from engine.calculation.units import ANGLE, DISTANCE, FORCE, LENGTH, MOMENT, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.cylinders import PISTON_FORCE, Rod, check_rod_buckling, piston_force
from engine.elements.geometry import RIGHT_ANGLE, included_angle, third_side
from engine.elements.members import ELASTIC_STRESS
from engine.elements.sections import ring_area, ring_modulus
from engine.machines.scissor_platform.cases import PARTS
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.members import rod_rule

ANGLES = 26
AT_LOCK = (ANGLES - 1, 0, 0, 0)

LINKAGE = Method(
    _("Ackermann linkage"),
    _(
        "A flat four-bar linkage whose arms point at the middle of the other axle, at 26 angles of the outer wheel "
        "from straight to full lock. Ideally all four wheels turn about one point."
    ),
)


@dataclass(frozen=True)
class Linkage:
    spacing: Value
    arm: Value
    tie_rod: Value
    rest_angle: Value
    """Between a steering arm and the axle, with the wheels straight."""

    def diagonal(self, outer: Value) -> Value:
        """From the outer arm's end to the inner kingpin."""
        return third_side(self.spacing, self.arm, self.rest_angle + outer)

    def inner_angle(self, outer: Value, diagonal: Value) -> Value:
        to_diagonal = asin(self.arm * sin(self.rest_angle + outer) / diagonal)
        return self.rest_angle - to_diagonal - included_angle(self.arm, diagonal, self.tie_rod)


@dataclass(frozen=True)
class Steering:
    linkage: Linkage
    outer: Value
    inner: Value
    ideal: Value
    turning_radius: Value


def steering(sheet: Worksheet, inputs: ScissorInputs, wheel_load: Value, pressure: Value, allowed: Value) -> Steering:
    sheet, given = sheet.section("steering", _("Steering")), inputs.steering
    linkage, lock = _linkage(sheet, inputs), given.outer_lock
    angles = np.linspace(0, float(lock), ANGLES)
    turn = Axis(ANGLES, lambda place: _("α = {angle}").format(angle=Measure(angles[place], ANGLE)), PARTS)
    outer = sheet.step(
        "outer_angle",
        _("Angle of the outer wheel"),
        "alpha",
        ANGLE,
        Numerical(turn.spread(angles), LINKAGE, turn, lock),
    )
    diagonal = sheet.step("diagonal", _("Outer arm's end from the inner kingpin"), "D", LENGTH, linkage.diagonal(outer))
    inner = sheet.step(
        "inner_angle", _("Angle of the inner wheel"), "beta", ANGLE, linkage.inner_angle(outer, diagonal)
    )
    ideal = atan2(given.wheelbase * sin(outer), given.wheelbase * cos(outer) - given.kingpin_spacing * sin(outer))
    ideal = sheet.step("ideal_angle", _("Ideal angle of the inner wheel"), "beta_i", ANGLE, ideal)
    error = sheet.step("ackermann_error", _("Difference from the ideal"), "delta_beta", ANGLE, abs(inner - ideal))
    sheet.check("ackermann", _("Ackermann error"), demand=error, capacity=given.error_limit, method=LINKAGE)
    radius = sheet.step("turning_radius", _("Turning radius"), "R_t", DISTANCE, given.wheelbase / sin(lock))

    torque = sheet.step("torque", _("Torque at one kingpin"), "T", MOMENT, given.adhesion * wheel_load * given.scrub)
    stress = sheet.step(
        "arm_stress", _("Stress in the driven arm"), "sigma", STRESS, 2 * torque / ring_modulus(given.arm_diameter)
    )
    sheet.check("arm_yield", _("arm"), demand=stress, capacity=allowed, method=ELASTIC_STRESS, parts=("steering.arm",))
    arm, tie_rod, locked = linkage.arm, linkage.tie_rod, Taken(inner, AT_LOCK)
    between = included_angle(arm, tie_rod, Taken(diagonal, AT_LOCK))
    between = sheet.step(
        "transmission_angle", _("Angle between inner arm and tie rod, at lock"), "delta", ANGLE, between
    )
    force = sheet.step("tie_rod_force", _("Force in the tie rod"), "F_t", FORCE, torque / (arm * sin(between)))
    check_rod_buckling(sheet, force, Rod(given.rod_diameter, tie_rod), rod_rule(inputs))

    needed = 2 * torque * (sin(lock) + sin(locked)) / (given.stroke * cos(locked))
    needed = sheet.step("cylinder_force", _("Force that the cylinder must give"), "F_s", FORCE, needed)
    annulus = ring_area(inputs.outrigger.bore, inputs.outrigger.rod)
    pull = piston_force(inputs.cylinder.efficiency, pressure, annulus) / inputs.cylinder.friction_factor
    sheet.check("cylinder", _("cylinder"), demand=needed, capacity=pull, method=PISTON_FORCE)
    return Steering(linkage, outer, inner, ideal, radius)


def _linkage(sheet: Worksheet, inputs: ScissorInputs) -> Linkage:
    given = inputs.steering
    spacing, lock, shape = (
        given.kingpin_spacing,
        given.outer_lock,
        (given.kingpin_spacing, given.wheelbase, given.arm_setback),
    )
    slant = sheet.step("arm_angle", _("Angle of a steering arm"), "gamma", ANGLE, atan(spacing / (2 * given.wheelbase)))
    arm = sheet.step("arm_length", _("Length of a steering arm"), "u", LENGTH, given.arm_setback / cos(slant))
    tie_rod = sheet.step("tie_rod_length", _("Length of the tie rod"), "x", LENGTH, spacing - 2 * arm * sin(slant))
    refuse_unless(tie_rod > 0, _("the steering arms must not meet"), *shape)
    rest = sheet.step("rest_angle", _("Angle between an arm and the axle"), "epsilon", ANGLE, RIGHT_ANGLE - slant)
    dead = included_angle(spacing, arm, tie_rod + arm) - rest
    dead = sheet.step("dead_centre_angle", _("Outer wheel's angle at dead centre"), "alpha_d", ANGLE, dead)
    reason = _("the lock must be short of the linkage's dead centre, which is at {angle}")
    refuse_unless(lock < dead, reason.format(angle=dead.measure()), lock, *shape)
    sheet.check(
        "dead_centre", _("short of dead centre"), demand=lock + given.lock_margin, capacity=dead, method=LINKAGE
    )
    return Linkage(spacing, arm, tie_rod, rest)
