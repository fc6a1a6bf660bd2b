"""Where a bought hollow section is weaker than the sharp, stocky box that the checks take it for."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, minimum, pi, sqrt, when
from engine.calculation.records import Check
from engine.calculation.style import Measure
from engine.calculation.sweep import largest
from engine.calculation.text import _
from engine.calculation.units import LENGTH, PERCENT, STRESS
from engine.calculation.values import Given, Value, constant
from engine.calculation.worksheet import Worksheet
from engine.elements.sections import box_inertia
from engine.machines.scissor_platform.inputs import ScissorInputs

THIN_WALL, THICK_WALL = constant(6e-3, LENGTH), constant(10e-3, LENGTH)
"""A cold-formed corner's outer radius is 2 walls up to the first, 2.5 up to the second and 3 above."""
PRESSED_SIDE, BENT_SIDE, ROUND_TUBE = 42, 124, 90
"""The most walls in a side's flat width, or in a diameter, with which the steel yields before the wall buckles."""
REFERENCE_STRENGTH = constant(235e6, STRESS)
"""The yield strength for which those limits hold."""


@dataclass(frozen=True)
class Rounded:
    check: Check
    kept: Value
    """The share of the sharp box's properties."""
    utilisation: float


def share_kept(width: Value, depth: Value, wall: Value) -> Value:
    """Of the second moment in the depth, with cold-formed corners. The area loses less."""
    walls = when(wall <= THIN_WALL, 2, when(wall <= THICK_WALL, 2.5, 3))
    radius = minimum(walls * wall, depth / 2, width / 2)

    def four_corners(reach: Value, r: Value) -> Value:
        return (4 - pi) * (r * (reach - r)) ** 2 + 4 * (reach - r) * r**3 / 3 + (16 - 3 * pi) * r**4 / 12

    lost = four_corners(depth / 2, radius) - four_corners(depth / 2 - wall, radius - wall)
    return 1 - lost / box_inertia(width, depth, wall)


def rounded_corners(sheet: Worksheet, inputs: ScissorInputs) -> list[Rounded]:
    """Takes each check of a box again with all of its properties reduced, under the same forces."""
    scissor, chassis, rest, rail = inputs.scissor, inputs.chassis, inputs.rest, inputs.rail
    sides = scissor.arm_width, scissor.arm_depth
    arm = minimum(share_kept(*sides, scissor.arm_wall), share_kept(*sides[::-1], scissor.arm_wall))
    beam = share_kept(chassis.beam_width, chassis.beam_depth, chassis.beam_wall)
    portals = (share_kept(width, rest.tube_size, rest.tube_wall) for width in (rest.tube_size, rest.cross_width))
    shares = {
        "rail.yield": share_kept(rail.tube_size, rail.tube_size, rail.tube_wall),
        **dict.fromkeys(("arm.yield", "arm.buckling", "scissor.sway", "scissor.sway_buckling"), arm),
        **dict.fromkeys(("chassis.beam_yield", "chassis.cross_yield"), beam),
        "chassis.guide_yield": share_kept(chassis.beam_width, chassis.guide_depth, chassis.beam_wall),
        "rest.yield": minimum(*portals),
    }
    text = _("{key}: with the rounded corners of a bought hollow section, “{check}” may reach {utilisation}")
    found = []
    for name, kept in shares.items():
        check = sheet.record.checks[name]
        demand, capacity = check.formulas
        used = demand / (capacity * kept)
        if name == "arm.buckling":
            used *= _further_amplification(sheet, inputs, kept)
        reached = Measure(float(largest(used)), PERCENT)
        caution = used <= 1, text.format(key=name, check=check.title, utilisation=reached)
        if check.passed:
            sheet.warn_unless(*caution)
        else:  # the failure speaks for itself, but auto-size must know where to aim
            sheet.record.cautions.append(caution)
        found.append(Rounded(check, kept, reached.number))
    return found


def _further_amplification(sheet: Worksheet, inputs: ScissorInputs, kept: Value) -> Value:
    """A softer arm is also nearer to Euler's load."""
    steps = sheet.record.steps
    nearness = inputs.safety.frame * steps["arm.compression"] / steps["arm.euler_stress"]
    return (1 - nearness) / maximum(1 - nearness / kept, 0)


def thin_walls(sheet: Worksheet, inputs: ScissorInputs) -> None:
    """An arm bends both ways, so any of its sides may be the compressed one. The other boxes bend in their depth."""
    scissor, chassis, rest, rail = inputs.scissor, inputs.chassis, inputs.rest, inputs.rail
    softness = REFERENCE_STRENGTH / inputs.material.yield_strength
    text = _("{key}: a wall this thin may buckle before it yields, which is not calculated")
    sides: tuple[tuple[Given, Value, int], ...] = (
        (scissor.arm_wall, maximum(scissor.arm_depth, scissor.arm_width), PRESSED_SIDE),
        (chassis.beam_wall, chassis.beam_width, PRESSED_SIDE),
        (chassis.beam_wall, maximum(chassis.beam_depth, chassis.guide_depth), BENT_SIDE),
        (rest.tube_wall, maximum(rest.tube_size, rest.cross_width), PRESSED_SIDE),
        (rail.tube_wall, rail.tube_size, PRESSED_SIDE),
    )
    for wall, side, most in sides:
        sheet.warn_unless(side - 3 * wall <= most * sqrt(softness) * wall, text.format(key=wall.key))
    wall = scissor.brace_wall
    sheet.warn_unless(scissor.brace_diameter <= ROUND_TUBE * softness * wall, text.format(key=wall.key))
