"""The runways, their friction joints, the end plates and the crosshead."""

from dataclasses import dataclass

from engine.calculation.functions import g, maximum, minimum, resultant, sqrt, when
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import (
    AREA,
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    MOMENT,
    RADIANS,
    RATIO,
    SECOND_MOMENT,
    SECTION_MODULUS,
    STRESS,
)
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.bolts import (
    BOLT_PRELOAD,
    FRICTION_JOINT,
    eccentric_shear,
    preload_against_slip,
    thread_area,
    tightening_torque,
)
from engine.elements.members import ELASTIC_STRESS, SHEAR_YIELD_RATIO, equivalent_stress
from engine.elements.plates import ROUND_PLATE
from engine.elements.sections import box_inertia, box_torsion_constant, box_torsion_stress, rectangle_bending_stress
from engine.elements.welds import WELD_WITH_LIMIT, WeldLoads, force_round_rectangle
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Loads, Masses, Sizes
from engine.machines.inground_lift.quantities import WRENCH_TORQUE
from engine.machines.inground_lift.ring_plates import loaded_at_rim

JOINT_BOLTS = 8
FLANGE_BUCKLING = 0.414
"""12,000 ksi over Young's modulus, from the allowable-stress rule F_b = 12,000 A_f/(l d)."""

CANTILEVER = Method(
    _("Runway as a cantilever"),
    _(
        "Each end is fixed at the outer bolts, and carries its own weight and each axle beyond them. Elastic beam "
        "theory. The web takes all the shear, and the flanges all the sideways bending."
    ),
)
LATERAL_BUCKLING = Method(
    _("Lateral buckling of a rolled beam"),
    _(
        "The allowable-stress rule for a doubly symmetric beam, from its flange's area and its unbraced length. It "
        "counts only the section's torsional stiffness, and has its own safety factor."
    ),
)


@dataclass(frozen=True)
class Axle:
    position: Value
    force: Value
    """On the runway that carries more."""


@dataclass(frozen=True)
class RunwayLoads:
    axles: tuple[Axle, Axle]
    """The heavy one first."""
    line_load: Value
    moment: Value
    shear: Value
    deflection: Value


@dataclass(frozen=True)
class JointLoads:
    vertical: Value
    along: Value
    torque: Value
    polar_sum: Value


def runways(sheet: Worksheet, inputs: IngroundInputs, loads: Loads) -> RunwayLoads:
    sheet = sheet.section("runway", _("Runway"))
    runway, carried = inputs.runway, _runway_loads(sheet, inputs, loads)
    stress = sheet.step(
        "bending_stress", _("Bending stress"), "sigma_b", STRESS, carried.moment / runway.section_modulus
    )
    sheet.check("bending", _("bending"), demand=stress, capacity=loads.allowed, method=CANTILEVER)
    weak = runway.flange_thickness * runway.flange_width**2 / 3
    weak = sheet.step("weak_modulus", _("Section modulus of the flanges, sideways"), "W_y", SECTION_MODULUS, weak)
    combined = stress + inputs.duty.horizontal_fraction * carried.moment / weak
    combined = sheet.step("combined_stress", _("Stress with the horizontal force across"), "sigma", STRESS, combined)
    sheet.check("side_bending", _("bending both ways"), demand=combined, capacity=loads.allowed, method=CANTILEVER)
    shear = sheet.step(
        "shear_stress", _("Shear stress"), "tau", STRESS, carried.shear / (runway.depth * runway.web_thickness)
    )
    sheet.check("shear", _("shear"), demand=shear, capacity=SHEAR_YIELD_RATIO * loads.allowed, method=CANTILEVER)
    unbraced = runway.length_factor * sheet.record.steps["runway.overhang"]
    stable = (
        FLANGE_BUCKLING
        * inputs.steel.elastic_modulus
        * runway.flange_width
        * runway.flange_thickness
        / (unbraced * runway.depth)
    )
    stable = sheet.step("buckling_limit", _("Stress allowed against lateral buckling"), "F_b", STRESS, stable)
    sheet.check("lateral_buckling", _("lateral buckling"), demand=stress, capacity=stable, method=LATERAL_BUCKLING)
    return carried


def _runway_loads(sheet: Worksheet, inputs: IngroundInputs, loads: Loads) -> RunwayLoads:
    vehicle, runway, root = inputs.vehicle, inputs.runway, inputs.runway_bolts.outer_offset
    pitching = loads.horizontal * vehicle.centre_height / vehicle.wheelbase
    heavy_force = loads.share * (vehicle.heavy_axle_share * loads.weight + pitching)
    light_force = loads.share * ((1 - vehicle.heavy_axle_share) * loads.weight + pitching)
    heavy = Axle(
        vehicle.heavy_axle_position, sheet.step("axle_force", _("Heavy axle on the runway"), "F_1", FORCE, heavy_force)
    )
    light = Axle(
        sheet.step("light_axle_position", _("Light axle position"), "x_l", LENGTH, heavy.position - vehicle.wheelbase),
        sheet.step("light_axle_force", _("Light axle on the runway"), "F_2", FORCE, light_force),
    )
    own = sheet.step("line_load", _("Own weight per length"), "w", FORCE_PER_LENGTH, runway.mass_per_length * g)
    overhang = sheet.step("overhang", _("Overhang beyond the outer bolts"), "u", LENGTH, runway.length / 2 - root)
    arms = (
        sheet.step(
            "heavy_arm", _("Heavy axle beyond the bolts"), "c_1", LENGTH, maximum(abs(heavy.position) - root, 0)
        ),
        sheet.step(
            "light_arm", _("Light axle beyond the bolts"), "c_2", LENGTH, maximum(abs(light.position) - root, 0)
        ),
    )
    axles, on_one_end = (heavy, light), heavy.position * light.position > 0

    def worse_end(first: Value, second: Value) -> Value:
        return when(on_one_end, first + second, maximum(first, second))

    moment = worse_end(*(axle.force * arm for axle, arm in zip(axles, arms, strict=True))) + own * overhang**2 / 2
    shear = worse_end(*(when(abs(axle.position) > root, axle.force, 0) for axle in axles)) + own * overhang
    sag = worse_end(*(axle.force * arm**2 * (3 * overhang - arm) for axle, arm in zip(axles, arms, strict=True)))
    sag = (sag / 6 + own * overhang**4 / 8) / (inputs.steel.elastic_modulus * runway.second_moment)
    return RunwayLoads(
        axles,
        own,
        sheet.step("root_moment", _("Moment at the outer bolts"), "M_r", MOMENT, moment),
        sheet.step("root_shear", _("Shear at the outer bolts"), "Q_r", FORCE, shear),
        sheet.step("tip_deflection", _("Deflection at the end"), "delta", LENGTH, sag),
    )


def runway_bolts(sheet: Worksheet, inputs: IngroundInputs, loads: Loads, masses: Masses) -> JointLoads:
    sheet = sheet.section("runway_bolts", _("Runway bolts"))
    bolts = inputs.runway_bolts
    corner = bolts.outer_offset, bolts.row_offset
    torque = loads.share * (loads.weight * loads.eccentricity + loads.horizontal * inputs.vehicle.centre_height)
    polar = 4 * (bolts.outer_offset**2 + bolts.inner_offset**2) + JOINT_BOLTS * bolts.row_offset**2
    joint = JointLoads(
        sheet.step(
            "vertical_force",
            _("Vertical force on the joint"),
            "V",
            FORCE,
            loads.share * loads.weight + masses.runway * g,
        ),
        sheet.step(
            "horizontal_force", _("Horizontal force on the joint"), "H_x", FORCE, loads.share * loads.horizontal
        ),
        sheet.step("crosshead.torque", _("Torque on the joint and the crosshead"), "T", MOMENT, torque),
        sheet.step("polar_sum", _("Sum of the bolts' squared radii"), "J_b", AREA, polar),
    )
    turning = joint.torque * resultant(*corner) / joint.polar_sum
    sheet.step("torsion_force", _("Shear on an outer bolt from the torque alone"), "F_T", FORCE, turning)
    shear = eccentric_shear((joint.along, joint.vertical), joint.torque, JOINT_BOLTS, corner, joint.polar_sum)
    shear = sheet.step("shear_force", _("Shear on the worst bolt"), "F_b", FORCE, shear)
    needed = preload_against_slip(shear, bolts.friction, bolts.slip_factor)
    needed = sheet.step("required_preload", _("Preload needed"), "F_min", FORCE, needed)
    sheet.check("slip", _("slip"), demand=needed, capacity=bolts.preload, method=FRICTION_JOINT)
    allowed = inputs.bolts.allowable_tension * thread_area(sheet, bolts.diameter, bolts.pitch)
    sheet.check("tension", _("tension"), demand=bolts.preload, capacity=allowed, method=BOLT_PRELOAD)
    wrench_torque(sheet, inputs, bolts.preload, bolts.diameter)
    return joint


def wrench_torque(sheet: Worksheet, inputs: IngroundInputs, preload: Value, diameter: Value) -> None:
    torque = tightening_torque(inputs.bolts.torque_coefficient, preload, diameter)
    sheet.step("tightening_torque", _("Tightening torque"), "T_t", WRENCH_TORQUE, torque)


def end_plate(
    sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, runway: RunwayLoads, joint: JointLoads, allowed: Value
) -> None:
    sheet = sheet.section("end_plate", _("End plate"))
    bolts, box, plate = inputs.runway_bolts, inputs.crosshead, inputs.end_plate

    def overhang(offset: Value) -> Value:
        return maximum(offset - box.width / 2, 0)

    pairs = (
        2 * (joint.vertical / JOINT_BOLTS + joint.torque * offset / joint.polar_sum) * overhang(offset)
        for offset in (bolts.outer_offset, bolts.inner_offset)
    )
    upright = sheet.step("moment", _("Moment at the box, in the plate's plane"), "M_1", MOMENT, sum(pairs, ZERO))
    across = inputs.duty.horizontal_fraction * (runway.moment / (2 * bolts.outer_offset) + runway.shear)
    across = sheet.step(
        "side_moment", _("Moment at the box, across the plate"), "M_2", MOMENT, across * overhang(bolts.outer_offset)
    )
    stress = rectangle_bending_stress(upright, plate.thickness, sizes.plate_height)
    stress += rectangle_bending_stress(across, sizes.plate_height, plate.thickness)
    stress = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, stress)
    sheet.check("bending", _("bending"), demand=stress, capacity=allowed, method=ELASTIC_STRESS)

    weld, steps = sheet.named("end_plate.weld"), sheet.record.steps
    on_weld = WeldLoads(shear_p=joint.along, shear_q=joint.vertical, torque=joint.torque)
    force = force_round_rectangle(weld, box.width, box.depth, on_weld)
    direct = joint.vertical / steps["end_plate.weld_length"]
    weld.step("direct_shear", _("Force per length from the vertical force alone"), "f_V", FORCE_PER_LENGTH, direct)
    turning = joint.torque * resultant(box.width, box.depth) / (2 * steps["end_plate.weld_polar_moment"])
    weld.step("torsion_shear", _("Force per length from the torque alone"), "f_T", FORCE_PER_LENGTH, turning)
    needed = sqrt(2) * force / inputs.weld.allowable_shear
    needed = sheet.step("required_weld_leg", _("Leg needed, if continuous"), "w_min", LENGTH, needed)
    weld.check("", _("weld"), demand=needed, capacity=plate.weld_leg * plate.weld_fraction, method=WELD_WITH_LIMIT)


def crosshead(sheet: Worksheet, inputs: IngroundInputs, loads: Loads, masses: Masses, joint: JointLoads) -> Value:
    """Returns its twist. The sleeve makes up for the hole in the box."""
    sheet = sheet.section("crosshead", _("Crosshead"))
    box, steel, span = inputs.crosshead, inputs.steel, inputs.runway.spacing
    section, wall = (box.width, box.depth, box.wall_thickness), box.wall_thickness
    torsion = sheet.step(
        "torsion_constant", _("Torsion constant"), "J_x", SECOND_MOMENT, box_torsion_constant(*section)
    )
    inertia = sheet.step("second_moment", _("Second moment of area"), "I_x", SECOND_MOMENT, box_inertia(*section))
    twisting = box_torsion_stress(joint.torque, *section)
    twisting = sheet.step("torsion_stress", _("Shear stress from the torque"), "tau_T", STRESS, twisting)
    bending = (joint.vertical + masses.crosshead * g / 4) * span * box.depth / (4 * inertia)
    bending = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, bending)
    shear = twisting + (joint.vertical + masses.crosshead * g / 2) / (2 * box.depth * wall)
    shear = sheet.step("shear_stress", _("Shear stress"), "tau", STRESS, shear)
    stress = equivalent_stress(sheet, bending, shear, "equivalent_stress")
    sheet.check("strength", _("strength"), demand=stress, capacity=loads.allowed, method=ELASTIC_STRESS)

    sheet.note(_("The box has no inner webs, so its top and bottom walls each carry half the weight to the sleeve."))
    hub = (inputs.ram.outer_diameter + 2 * wall) / minimum(box.width, span)
    hub = sheet.step("hub_ratio", _("Sleeve's diameter over the wall's width"), "omega", RATIO, hub)
    plate = loaded_at_rim(loads.on_head / 2, hub, steel.poisson_ratio) / wall**2
    plate = sheet.step("wall_stress", _("Stress in a wall at the sleeve"), "sigma_w", STRESS, plate)
    sheet.check("wall_bending", _("wall bending"), demand=plate, capacity=loads.allowed, method=ROUND_PLATE)
    twist = joint.torque * span * (1 + steel.poisson_ratio) / (steel.elastic_modulus * torsion)
    return sheet.step("twist", _("Twist from ram to runway"), "phi", RADIANS, twist)
