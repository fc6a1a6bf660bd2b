"""Strength of the arms, the side beams and the cross beam."""

from dataclasses import dataclass

from engine.calculation.functions import maximum
from engine.calculation.records import Method
from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH, MOMENT, RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.bolts import BOLT_TENSION
from engine.elements.members import ELASTIC_STRESS, equivalent_stress
from engine.elements.sections import rectangle_bending_stress, rectangle_torsion_stress
from engine.elements.welds import WeldLoads, check_throat, weld_round_rectangle
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.machines.car_lift.loads import HeldMoments, PlaneForces, Weights
from engine.machines.car_lift.motion import Motion

_REAR_ARM, _FRONT_ARM = _("under the rear arm"), _("under the front arm")
SECTIONS = Axis.of(
    _("at the rear pin"),
    _REAR_ARM,
    _("behind the cross beam"),
    _("ahead of the cross beam"),
    _FRONT_ARM,
    _("at the front pin"),
    dimension=3,
)
UNDER_ARMS = Axis.of(_REAR_ARM, _FRONT_ARM, dimension=3)

CLAMPED_ARM = Method(
    _("Arm as a lever"),
    _(
        "The arm stands square to the side beam and levers about its outer edge against one bolt. The largest moment "
        "is taken on the section through the bolt hole, with the stress concentration."
    ),
)
OUTER_BAR = Method(
    _("Outer bar under an arm"),
    _(
        "The arm presses on the outer bar's edge while its bolt pulls up at the slot. That bar takes the extra "
        "bending as a simple beam from the clevis to the cross beam, and twists alone."
    ),
)


@dataclass(frozen=True)
class SideBeamLoads:
    """What acts on one side beam. `x` runs from the rear pin; `ahead` is 1 past the cross beam and 0 before it."""

    inputs: CarLiftInputs
    motion: Motion
    weight: Weights
    forces: PlaneForces
    held: HeldMoments

    def vertical_moment(self, x: Value, ahead: Value) -> Value:
        span, arms, cross = self.inputs.side_beam.length, self.inputs.arm.position, self.motion.cross_beam_position
        weight, forces = self.weight, self.forces
        return (
            (forces.link_vertical[0] - weight.link / 2) * x
            - forces.link_horizontal[0] * self.inputs.geometry.pin_drop
            - weight.side_beam * x**2 / (2 * span)
            - weight.pads[0] * maximum(x - arms, 0)
            - weight.pads[1] * maximum(x - span + arms, 0)
            + ahead * (forces.strut_y * (x - cross - self.motion.pin_offset) - weight.cross_beam * (x - cross)) / 2
        )

    def horizontal_moment(self, x: Value, ahead: Value) -> Value:
        return self.held.side_force * x - self.held.end_moments[0] - ahead * self.held.horizontal


def arms(sheet: Worksheet, inputs: CarLiftInputs, weight: Weights) -> Value:
    """Returns the distance from an arm's bolt to the edge that it levers about."""
    arm, bolt, beam, material = inputs.arm, inputs.arm_bolt, inputs.side_beam, inputs.material
    sheet = sheet.section("arm", _("Arm"))
    fulcrum = beam.bar_width + beam.slot_width / 2
    fulcrum = sheet.step("fulcrum", _("Side beam's outer edge from the bolt"), "f", LENGTH, fulcrum)
    moment = sheet.step("moment", _("Bending moment"), "M", MOMENT, weight.larger_pad * (arm.length - fulcrum))
    stress = rectangle_bending_stress(arm.stress_concentration * moment, arm.width - bolt.diameter, arm.height)
    stress = sheet.step("stress", _("Stress at the bolt hole"), "sigma", STRESS, stress)
    sheet.check(
        "bending", _("bending"), demand=stress, capacity=material.yield_strength / inputs.safety.arm, method=CLAMPED_ARM
    )

    sheet = sheet.section("arm_bolt", _("Arm bolt"))
    force = sheet.step("force", _("Bolt force"), "F_t", FORCE, moment / fulcrum)
    stress = sheet.step("stress", _("Tensile stress"), "sigma", STRESS, force / bolt.stress_area)
    sheet.check(
        "tension",
        _("tension"),
        demand=stress,
        capacity=material.bolt_proof_strength / inputs.safety.bolt,
        method=BOLT_TENSION,
    )
    return fulcrum


def side_beam(sheet: Worksheet, loads: SideBeamLoads, limit: Value) -> None:
    """Six sections, with the two bars sharing every load equally."""
    sheet = sheet.section("side_beam", _("Side beam"))
    beam, arm, cross = loads.inputs.side_beam, loads.inputs.arm, loads.motion.cross_beam_position
    places = (0, arm.position, cross, cross, beam.length - arm.position, beam.length)
    normal = _normal_stress(sheet, loads, SECTIONS, SECTIONS.pick(*places), ahead=(0, 0, 0, 1, 1, 1))
    torque = maximum(loads.weight.larger_pad * arm.length, *loads.held.end_torques)
    torque = sheet.step("torque", _("Largest torque, taken at every section"), "T", MOMENT, torque)
    shear = rectangle_torsion_stress(torque / 2, beam.bar_width, beam.bar_height)
    shear = sheet.step("shear_stress", _("Torsion stress in one bar"), "tau", STRESS, shear)
    stress = equivalent_stress(sheet, normal, shear)
    sheet.check("strength", _("strength"), demand=stress, capacity=limit, method=ELASTIC_STRESS)


def outer_bar(sheet: Worksheet, loads: SideBeamLoads, fulcrum: Value, limit: Value) -> None:
    sheet = sheet.section("side_beam.outer_bar", _("Side beam's outer bar"))
    beam, arm = loads.inputs.side_beam, loads.inputs.arm
    normal = _normal_stress(
        sheet, loads, UNDER_ARMS, UNDER_ARMS.pick(arm.position, beam.length - arm.position), ahead=(0, 1)
    )
    pad = UNDER_ARMS.pick(*loads.weight.pads)
    span = UNDER_ARMS.pick(loads.motion.cross_beam_position, loads.held.front_span)
    moment = pad * arm.length * arm.position * (span - arm.position) / (2 * fulcrum * span)
    moment = sheet.step("extra_moment", _("Extra moment from the arm"), "M_o", MOMENT, moment)
    torque = pad * beam.bar_width * (3 * arm.length - fulcrum) / (4 * fulcrum)
    torque = sheet.step("torque", _("Torque from the arm"), "T_o", MOMENT, torque)
    shear = rectangle_torsion_stress(torque, beam.bar_width, beam.bar_height)
    shear = sheet.step("shear_stress", _("Torsion stress"), "tau_o", STRESS, shear)
    stress = equivalent_stress(sheet, normal + rectangle_bending_stress(moment, beam.bar_width, beam.bar_height), shear)
    sheet.check("", _("strength"), demand=stress, capacity=limit, method=OUTER_BAR)


def _normal_stress(sheet: Worksheet, loads: SideBeamLoads, sections: Axis, x: Value, ahead: tuple[int, ...]) -> Value:
    width, height = loads.inputs.side_beam.bar_width, loads.inputs.side_beam.bar_height
    x = sheet.step("section", _("Section from the rear pin"), "x", LENGTH, x)
    past = sheet.step("section_side", _("1 ahead of the cross beam, else 0"), "j", RATIO, sections.pick(*ahead))
    vertical = sheet.step("vertical_moment", _("Upright bending moment"), "M_z", MOMENT, loads.vertical_moment(x, past))
    horizontal = sheet.step(
        "horizontal_moment", _("Bending moment in plan"), "M_y", MOMENT, loads.horizontal_moment(x, past)
    )
    axial = sections.pick(*loads.forces.link_horizontal, which=ahead)
    stress = (
        abs(axial) / (2 * width * height)
        + 3 * abs(vertical) / (width * height**2)
        + 3 * abs(horizontal) / (height * width**2)
    )
    return sheet.step("normal_stress", _("Normal stress, shared by both bars"), "sigma", STRESS, stress)


def cross_beam(sheet: Worksheet, loads: SideBeamLoads, limit: Value) -> None:
    """At mid-span with loose pins; its end welds take the held moment in plan as well."""
    inputs, forces, held, beam = loads.inputs, loads.forces, loads.held, loads.inputs.cross_beam
    sheet = sheet.section("cross_beam", _("Cross beam"))
    along = sheet.step("horizontal_reaction", _("Horizontal force at each end"), "R_x", FORCE, forces.strut_x / 2)
    upright = sheet.step("vertical_reaction", _("Vertical force at each end"), "R_y", FORCE, forces.strut_y / 2)
    torque = sheet.step("torque", _("Torque"), "T_c", MOMENT, forces.strut_y * loads.motion.pin_offset / 2)
    of_arms = (loads.weight.pads[0] + loads.weight.pads[1]) * inputs.arm.length
    of_arms = sheet.step("arms_moment", _("Moment of one side's arms"), "M_a", MOMENT, of_arms)
    moment = sheet.step("vertical_moment", _("Upright moment at mid-span"), "M_c", MOMENT, of_arms + 2 * held.vertical)
    normal = rectangle_bending_stress(2 * held.horizontal, beam.height, beam.width) + rectangle_bending_stress(
        moment, beam.width, beam.height
    )
    normal = sheet.step("normal_stress", _("Normal stress"), "sigma", STRESS, normal)
    shear = sheet.step(
        "shear_stress", _("Torsion stress"), "tau", STRESS, rectangle_torsion_stress(torque, beam.width, beam.height)
    )
    stress = equivalent_stress(sheet, normal, shear)
    sheet.check("strength", _("strength"), demand=stress, capacity=limit, method=ELASTIC_STRESS)

    sheet = sheet.section("cross_beam.weld", _("Cross beam weld"))
    on_weld = WeldLoads(shear_p=along, shear_q=upright, bending_p=held.horizontal, bending_q=of_arms, torque=torque)
    stress = weld_round_rectangle(sheet, beam.width, beam.height, beam.weld_leg, on_weld)
    check_throat(sheet, stress, inputs.material.electrode_strength)
