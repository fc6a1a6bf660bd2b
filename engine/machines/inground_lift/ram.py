"""The ram as a column, its guide and piston, the platform's tilt and the lock."""

from dataclasses import dataclass

from engine.calculation.functions import maximum
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import (
    ANGLE,
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    RADIANS,
    RATIO,
    SECOND_MOMENT,
    SECTION_MODULUS,
    STRESS,
)
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.bolts import BOLT_PRELOAD, thread_area
from engine.elements.columns import BEAM_COLUMN, ColumnRule, Tetmajer, allowable_compression, compression_with_bending
from engine.elements.plates import ROUND_PLATE, clamped_disc, thickness_for
from engine.elements.sections import ring_area, ring_gyration_radius, ring_inertia, ring_modulus
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Loads, Sizes
from engine.machines.inground_lift.platform import wrench_torque
from engine.machines.inground_lift.ring_plates import clamped_disc_under_nut, loaded_at_rim

TWO_BEARINGS = Method(
    _("Ram on two bearings"),
    _(
        "The guide and the wear band hold the ram's moment as a couple, each at its middle. Their pressure is the "
        "mean over the projected area; it is higher at their edges."
    ),
)
TILT = Method(
    _("Tilt of the platform"),
    _(
        "The sum of the bearings' play, the bending of the ram, the twist of the crosshead and the sag of a runway's "
        "end. First order; the barrel and the ground are rigid."
    ),
)
LOCK = Method(
    _("Mechanical lock"),
    _("Nobody may work under a vehicle that only oil holds up. The legs bear at full height, and at no other."),
)


@dataclass(frozen=True)
class Bearings:
    """With the ram raised."""

    arm: Value
    """From the middle of the guide to the top of the ram."""
    span: Value
    moment: Value


def _column_rule(inputs: IngroundInputs) -> ColumnRule:
    steel = inputs.steel
    line = Tetmajer(steel.tetmajer_intercept, steel.tetmajer_slope, steel.tetmajer_limit)
    return ColumnRule(inputs.ram.column_curve, steel.yield_strength, steel.elastic_modulus, steel.safety_factor, line)


def column(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, loads: Loads) -> Bearings:
    sheet = sheet.section("ram", _("Ram"))
    ram, guide, tube, rule = inputs.ram, inputs.guide, (sizes.ram_diameter, sizes.ram_bore), _column_rule(inputs)
    arm = sheet.step(
        "arm", _("Top of the ram above the guide's middle"), "l'", LENGTH, sizes.free_length + guide.length / 2
    )
    span = ram.embedded_length - guide.length / 2 + inputs.piston.band_length / 2
    span = sheet.step("bearing_span", _("Span from guide to wear band"), "s_b", LENGTH, span)
    moment = sheet.step("moment", _("Moment at the guide"), "M_g", MOMENT, loads.top_moment + loads.horizontal * arm)
    modulus = sheet.step("section_modulus", _("Section modulus"), "W_x", SECTION_MODULUS, ring_modulus(*tube))
    radius = sheet.step("gyration_radius", _("Radius of gyration"), "r", LENGTH, ring_gyration_radius(*tube))
    slenderness = sheet.step(
        "slenderness", _("Slenderness"), "lambda", RATIO, ram.length_factor * sizes.free_length / radius
    )
    allowed = allowable_compression(sheet, slenderness, rule, "allowable_compression")
    axial = (loads.weight + loads.moving_weight) / sizes.ram_area
    axial = sheet.step("axial_stress", _("Axial stress"), "sigma_a", STRESS, axial)
    bending = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, moment / modulus)
    used = compression_with_bending(sheet, axial, bending, allowed, sheet.record.steps["ram.euler_stress"], rule)
    sheet.check("column", _("as a column"), demand=used, capacity=1, method=BEAM_COLUMN)
    twisting = loads.horizontal * loads.offset
    sheet.step("twisting_moment", _("Moment for the anti-rotation guide"), "M_z", MOMENT, twisting)

    sheet.note(_("For comparison only, the straight-line formula on the pipe as bought:"))
    pipe = ram.outer_diameter, sizes.ram_bore
    straight = (
        loads.weight / ring_area(*pipe)
        + (loads.top_moment + loads.horizontal * sizes.free_length) / ring_modulus(*pipe)
        + ram.straight_line_coefficient * sizes.free_length / ring_gyration_radius(*pipe)
    )
    sheet.step("straight_line_stress", _("Stress by the straight-line formula"), "sigma_l", STRESS, straight)
    return Bearings(arm, span, moment)


def tilt(
    sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, loads: Loads, bearings: Bearings, twist: Value, sag: Value
) -> None:
    """`twist` is the crosshead's, and `sag` that of a runway's end."""
    sheet = sheet.section("platform", _("Platform"))
    inertia = ring_inertia(sizes.ram_diameter, sizes.ram_bore)
    inertia = sheet.step("ram.second_moment", _("Second moment of area of the ram"), "I", SECOND_MOMENT, inertia)
    stiffness, arm, top, side = inputs.steel.elastic_modulus * inertia, bearings.arm, loads.top_moment, loads.horizontal
    lean = bearings.moment * bearings.span / (3 * stiffness) + inputs.guide.clearance / bearings.span
    lean = sheet.step("ram.guide_slope", _("Slope of the ram at the guide"), "theta_0", RADIANS, lean)
    sway = lean * arm + (top * arm**2 / 2 + side * arm**3 / 3) / stiffness
    sheet.step("ram.sway", _("Sway of the ram's top"), "Delta", LENGTH, sway)
    angle = lean + (top * arm + side * arm**2 / 2) / stiffness + twist + 2 * sag / inputs.runway.length
    angle = sheet.step("tilt_angle", _("Tilt of the platform"), "theta", ANGLE, angle)
    sheet.check("tilt", _("tilt"), demand=angle, capacity=inputs.duty.tilt_limit, method=TILT)


def guide(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, loads: Loads, bearings: Bearings) -> None:
    sheet = sheet.section("guide", _("Guide"))
    bush = inputs.guide
    reaction = bearings.moment / bearings.span + loads.horizontal
    reaction = sheet.step("reaction", _("Force on the guide"), "R_g", FORCE, reaction)
    pressure = sheet.step(
        "pressure", _("Bearing pressure"), "p_g", STRESS, reaction / (sizes.ram_diameter * bush.length)
    )
    sheet.check("bearing", _("bearing"), demand=pressure, capacity=bush.allowable_pressure, method=TWO_BEARINGS)
    area = thread_area(sheet, bush.bolt_diameter, bush.bolt_pitch, "bolt_stress_area")
    push = maximum(inputs.air.relief_pressure * sizes.piston_area - loads.moving_weight, 0)
    label = _("Stress in the bolts, with the empty ram on its stop")
    stress = sheet.step("stop_bolt_stress", label, "sigma_g", STRESS, push / (bush.bolt_count * area))
    sheet.check(
        "stop_bolts",
        _("bolts at the stop"),
        demand=stress,
        capacity=inputs.bolts.allowable_tension,
        method=BOLT_PRELOAD,
    )


def piston(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, bearings: Bearings, allowed: Value) -> None:
    sheet = sheet.section("piston", _("Piston"))
    part, poisson, squeeze = inputs.piston, inputs.steel.poisson_ratio, inputs.piston.bolt_preload
    pressure = bearings.moment / (bearings.span * sizes.barrel_bore * part.band_length)
    pressure = sheet.step("band_pressure", _("Pressure on the wear band"), "p_b", STRESS, pressure)
    sheet.check("bearing", _("wear band"), demand=pressure, capacity=part.allowable_pressure, method=TWO_BEARINGS)

    hub = sheet.step(
        "nut_ratio", _("Nut's diameter over the gland's"), "omega", RATIO, part.nut_diameter / sizes.barrel_bore
    )
    gland = sheet.step(
        "gland_load",
        _("Gland's stress times its thickness squared"),
        "X_g",
        FORCE,
        loaded_at_rim(squeeze, hub, poisson),
    )
    sheet.step(
        "required_gland_thickness",
        _("Thickness that just passes in bending"),
        "t_min",
        LENGTH,
        thickness_for(gland, allowed),
    )
    gland = sheet.step("gland_stress", _("Stress in the gland"), "sigma_g", STRESS, gland / part.gland_thickness**2)
    sheet.check("gland_bending", _("gland bending"), demand=gland, capacity=allowed, method=ROUND_PLATE)

    by_oil = clamped_disc(inputs.air.relief_pressure, sizes.ram_bore / 2)
    by_bolt = clamped_disc_under_nut(squeeze, sizes.ram_bore, part.nut_diameter, poisson)
    cap = maximum(by_oil, by_bolt) / part.cap_thickness**2
    cap = sheet.step("cap_stress", _("Stress in the cap, from the oil or from the bolt"), "sigma_c", STRESS, cap)
    sheet.check("cap_bending", _("cap bending"), demand=cap, capacity=allowed, method=ROUND_PLATE)

    bolt = inputs.bolts.allowable_tension * thread_area(sheet, part.bolt_diameter, part.bolt_pitch, "bolt_stress_area")
    sheet.check("bolt_tension", _("bolt tension"), demand=squeeze, capacity=bolt, method=BOLT_PRELOAD)
    wrench_torque(sheet, inputs, squeeze, part.bolt_diameter)


def lock(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, loads: Loads) -> None:
    """The legs carry the weight. The ram still takes the moment."""
    sheet = sheet.section("lock", _("Lock"))
    leg, rule = inputs.lock, _column_rule(inputs)
    sheet.require("missing", _("fitted"), leg.fitted > 0, LOCK)
    if not leg.fitted > 0:
        return
    bore = sheet.step("bore", _("Bore of a leg"), "d_L", LENGTH, leg.outer_diameter - 2 * leg.wall_thickness)
    area = sheet.step("area", _("Area of the section"), "A_L", AREA, ring_area(leg.outer_diameter, bore))
    force = leg.load_factor * (loads.share * loads.weight + loads.moving_weight / 2)
    force = sheet.step("force", _("Factored force in the worse leg"), "F_L", FORCE, force)
    stress = sheet.step("axial_stress", _("Axial stress"), "sigma_a", STRESS, force / area)
    slenderness = sizes.free_length / ring_gyration_radius(leg.outer_diameter, bore)
    slenderness = sheet.step("slenderness", _("Slenderness"), "lambda", RATIO, slenderness)
    allowed = allowable_compression(sheet, slenderness, rule)
    sheet.check("buckling", _("buckling"), demand=stress, capacity=allowed, method=rule.method)
