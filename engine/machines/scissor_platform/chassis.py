"""The outriggers, the chassis's beams and the frame on which the closed deck rests."""

from dataclasses import dataclass

from engine.calculation.functions import ln, maximum, resultant, tan
from engine.calculation.records import Method
from engine.calculation.sweep import Axis, Taken
from engine.calculation.text import _
from engine.calculation.units import (
    AREA,
    AREA_LOAD,
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    MOMENT,
    RATIO,
    SECOND_MOMENT,
    STRESS,
)
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.cylinders import Rod, check_rod_buckling
from engine.elements.geometry import GEOMETRY
from engine.elements.members import ELASTIC_STRESS
from engine.elements.plates import ROUND_PLATE
from engine.elements.sections import box_area, box_inertia, circle_area, ring_modulus
from engine.machines.scissor_platform.cases import C1, CLOSED, FORWARDS, PARTS, in_plane
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.loads import Loads
from engine.machines.scissor_platform.members import Allowed, rod_rule
from engine.machines.scissor_platform.motion import Motion
from engine.machines.scissor_platform.stability import Feet
from engine.machines.scissor_platform.supports import Reactions

FOOT_LENGTH_FACTOR = 2.4
"""The buckling length of a foot's rod over its strokes: a cantilever whose clamp gives a little."""
PORTALS = Axis.of(_("lengthwise portal"), _("cross portal"), dimension=PARTS)

GROUND = Method(_("Pressure on the ground"), _("The largest load on a foot, spread evenly over its pad."))
PORTAL = Method(
    _("Portal frame"),
    _("Two posts with fixed bases and a rigidly joined beam under an even load. Elastic; no sway and no buckling."),
)


@dataclass(frozen=True)
class Corner:
    moment: Value
    thrust: Value


def outriggers(sheet: Worksheet, inputs: ScissorInputs, feet: Feet, allowed: Allowed) -> None:
    sheet, foot = sheet.section("outrigger", _("Outriggers")), inputs.outrigger
    strokes = sheet.step("stroke", _("Both strokes together"), "s_o", LENGTH, foot.approach_stroke + foot.level_stroke)
    needed = foot.clearance + resultant(inputs.chassis.length, foot.spread) * tan(inputs.duty.setup_slope)
    needed = sheet.step("stroke_needed", _("Stroke to level on a slope along the diagonal"), "s_min", LENGTH, needed)
    sheet.check("levelling", _("levelling"), demand=needed, capacity=strokes, method=GEOMETRY)

    stress = feet.load / circle_area(foot.rod) + feet.horizontal / 2 * strokes / ring_modulus(foot.rod)
    stress = sheet.step("rod_stress", _("Stress in the rod, with two feet holding sideways"), "sigma", STRESS, stress)
    sheet.check("rod_bending", _("rod bending"), demand=stress, capacity=allowed.shaft, method=ELASTIC_STRESS)
    rod = Rod(foot.rod, FOOT_LENGTH_FACTOR * strokes)
    check_rod_buckling(sheet, inputs.cylinder.friction_factor * feet.load, rod, rod_rule(inputs))

    pressure = sheet.step(
        "ground_pressure", _("Pressure on the ground"), "q_g", AREA_LOAD, feet.load / circle_area(foot.pad_diameter)
    )
    sheet.check(
        "ground", _("ground pressure"), demand=pressure, capacity=foot.ground_limit, method=GROUND, parts=("ground",)
    )
    k = sheet.step("pad_ratio", _("Rod's area over the pad's"), "k", RATIO, (foot.rod / foot.pad_diameter) ** 2)
    nu = inputs.material.poisson_ratio
    shape = (4 * nu * k + (1 - nu) * k**2 - 2 * (1 + nu) * ln(k) - 1 - 3 * nu) / (1 + nu + (1 - nu) * k)
    stress = 0.75 * pressure * (foot.pad_diameter / (2 * foot.pad_thickness)) ** 2 * shape
    stress = sheet.step("pad_stress", _("Stress in the pad at the rod"), "sigma_p", STRESS, stress)
    sheet.check("pad_yield", _("pad"), demand=stress, capacity=allowed.steel, method=ROUND_PLATE)


def _box(sheet: Worksheet, name: str, part: str, mark: str, size: tuple[Value, Value, Value]) -> tuple[Value, Value]:
    """The area and the second moment, from width, depth and wall."""
    area = sheet.step(f"{name}_area", _("{part}, area").format(part=part), f"A_{mark}", AREA, box_area(*size))
    label = _("{part}, second moment").format(part=part)
    return area, sheet.step(f"{name}_inertia", label, f"I_{mark}", SECOND_MOMENT, box_inertia(*size))


def beams(
    sheet: Worksheet,
    inputs: ScissorInputs,
    motion: Motion,
    weight: Value,
    forces: Reactions,
    feet: Feet,
    allowed: Value,
) -> Value:
    """Returns the moment where an outrigger's beam meets a side beam."""
    sheet, chassis = sheet.section("chassis", _("Chassis")), inputs.chassis
    length, pin_at, pin, roller = chassis.length, chassis.pin_setback, forces.base_pin, forces.base_roller
    spread = inputs.factor.dead * weight / (2 * length)
    spread = sheet.step("line_load", _("Chassis's weight on one side beam"), "u_c", FORCE_PER_LENGTH, spread)
    roller_at = sheet.step(
        "roller_place", _("Roller from the feet at the pin end"), "x_r", LENGTH, pin_at + motion.span
    )
    end = (pin * (length - pin_at) + roller * (length - roller_at)) / length + spread * length / 2
    end = sheet.step("end_reaction", _("Side beam's reaction at the pin end"), "R_e", FORCE, end)

    def moment(name: str, label: str, symbol: str, x: Value, *passed: Value) -> Value:
        return sheet.step(name, label, symbol, MOMENT, end * x - spread * x**2 / 2 - sum(passed, ZERO))

    at_pin = moment("pin_moment", _("Moment under the pin"), "M_p", pin_at)
    at_roller = moment("roller_moment", _("Moment under the roller"), "M_r", roller_at, pin * motion.span)
    passed = pin * maximum(length / 2 - pin_at, 0), roller * maximum(length / 2 - roller_at, 0)
    in_middle = moment("middle_moment", _("Moment at mid-length"), "M_m", length / 2, *passed)
    largest = maximum(abs(at_pin), abs(at_roller), abs(in_middle))
    largest = sheet.step("moment", _("Largest of the three"), "M", MOMENT, largest)
    sheet.step("in_plane_moment", _("The same, for loads along x"), "M_l", MOMENT, in_plane(largest))
    arm = maximum((inputs.outrigger.spread - motion.inner_width) / 2, inputs.outrigger.lever)
    cross = sheet.step("cross_moment", _("Moment in an outrigger's beam"), "M_o", MOMENT, feet.load * arm)

    beam = _box(sheet, "beam", _("Beam"), "c", (chassis.beam_width, chassis.beam_depth, chassis.beam_wall))
    guide = _box(sheet, "guide", _("Guide"), "g", (chassis.beam_width, chassis.guide_depth, chassis.beam_wall))
    axial = abs(forces.base_pin_x)
    members = (
        ("beam", _("side beam"), _("Stress in a side beam"), axial, largest, chassis.beam_depth, beam),
        ("guide", _("roller guide"), _("Stress in a guide"), axial, abs(at_roller), chassis.guide_depth, guide),
        ("cross", _("outrigger beam"), _("Stress in an outrigger's beam"), ZERO, cross, chassis.beam_depth, beam),
    )
    for name, short, label, force, bending, depth, (area, inertia) in members:
        stress = force / area + bending * depth / (2 * inertia)
        stress = sheet.step(f"{name}_stress", label, f"sigma_{name[0]}", STRESS, stress)
        sheet.check(
            f"{name}_yield", short, demand=stress, capacity=allowed, method=ELASTIC_STRESS, parts=(f"chassis.{name}",)
        )
    return cross


def rest_frame(sheet: Worksheet, inputs: ScissorInputs, loads: Loads, allowed: Value) -> Corner:
    sheet, rest = sheet.section("rest", _("Rest frame")), inputs.rest
    size, height = rest.tube_size, rest.height
    load = Taken(loads.totals.vertical, (C1, FORWARDS, CLOSED)) / 2
    load = sheet.step("load", _("Load on one portal"), "Q", FORCE, load)
    span = sheet.step(
        "span", _("Span of the portal"), "l_r", LENGTH, PORTALS.pick(inputs.deck.length, inputs.scissor.width)
    )
    post_area, post_inertia = _box(sheet, "post", _("Post"), "p", (size, size, rest.tube_wall))
    area, inertia = _box(sheet, "beam", _("Beam"), "b", (PORTALS.pick(size, rest.cross_width), size, rest.tube_wall))
    corner = load * span / (6 * (2 + inertia * height / (post_inertia * span)))
    corner = sheet.step("corner_moment", _("Moment at a corner"), "M_c", MOMENT, corner)
    thrust = sheet.step("thrust", _("Thrust"), "H_r", FORCE, 1.5 * corner / height)
    in_beam = thrust / area + maximum(corner, load * span / 8 - corner) * size / (2 * inertia)
    in_post = load / (2 * post_area) + corner * size / (2 * post_inertia)
    stress = sheet.step("stress", _("Stress in the beam or a post"), "sigma", STRESS, maximum(in_beam, in_post))
    sheet.check("yield", _("yield"), demand=stress, capacity=allowed, method=PORTAL)
    return Corner(corner, thrust)
