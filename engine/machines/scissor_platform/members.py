"""Arms, braces, anchor bars and joint pins. Each is checked in every member of the frame, at both ends."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import maximum, minimum, resultant, sqrt
from engine.calculation.records import Method
from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.calculation.units import FORCE, MOMENT, RATIO, STRESS
from engine.calculation.values import Numbers, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.columns import BEAM_COLUMN, ColumnRule, allowable_compression, compression_with_bending
from engine.elements.members import ELASTIC_STRESS, SHEAR_YIELD_RATIO, equivalent_stress
from engine.elements.pins import LUG
from engine.elements.sections import box_torsion_stress
from engine.machines.scissor_platform.cases import PARTS, in_plane
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.model import Kind
from engine.machines.scissor_platform.stack import Stack
from engine.machines.scissor_platform.weights import Round, Sections

JOINT_PIN = Method(
    _("Joint pin"),
    _(
        "A solid pin in single shear, clamped in both arms, with the axial force, shear and end moments of the frame. "
        "Shear is the mean over the section. Static load, no wear."
    ),
)
BUSH = Method(
    _("Bush of a joint pin"),
    _(
        "The pressure on the projected area varies linearly along a bush as long as the arm is wide, in a boss that is "
        "welded through the arm."
    ),
)


@dataclass(frozen=True)
class Allowed:
    steel: Value
    shaft: Value
    deck: Value


def allowed_stresses(sheet: Worksheet, inputs: ScissorInputs) -> Allowed:
    sheet = sheet.section("allowed", _("Allowed stresses"))
    steel, shaft, safety = inputs.material.yield_strength, inputs.shaft.yield_strength, inputs.safety
    return Allowed(
        sheet.step("steel", _("Structure"), "sigma_all", STRESS, steel / safety.frame),
        sheet.step("shaft", _("Pins, rods and axles"), "sigma_pin", STRESS, shaft / safety.frame),
        sheet.step("deck", _("Deck and guard rail"), "sigma_deck", STRESS, steel / safety.deck),
    )


class _Forces:
    """Writes the frame's forces in the members of one kind."""

    def __init__(self, sheet: Worksheet, stack: Stack, kind: Kind) -> None:
        bars = stack.model.bars[kind]
        self._sheet, self._stack, self._rows = sheet, stack, stack.model.rows(kind)
        self._axis = Axis(len(bars), lambda place: bars[place].name(), PARTS)
        self.tension = self.step("axial_force", _("Axial force, tension positive"), "N", self.own("tension"), True)

    def own(self, name: str) -> Numbers:
        return getattr(self._stack.solution.forces, name)[:, self._rows]

    def step(self, name: str, label: str, symbol: str, numbers: Numbers, is_force: bool = False) -> Value:
        quantity = FORCE if is_force else MOMENT
        return self._sheet.step(name, label, symbol, quantity, self._stack.result(numbers, self._axis))

    def torque(self) -> Value:
        return self.step("torque", _("Torque"), "T", self.own("torque"))

    def larger_resultant(self) -> Value:
        squares = [self.own(f"{end}_y") ** 2 + self.own(f"{end}_z") ** 2 for end in ("start", "end")]
        return self.step("moment", _("Resultant moment at the worse end"), "M", np.sqrt(np.maximum(*squares)))


def arms(sheet: Worksheet, inputs: ScissorInputs, stack: Stack, sections: Sections, allowed: Allowed) -> None:
    sheet = sheet.section("arm", _("Arms"))
    scissor, box, forces = inputs.scissor, sections.arm, _Forces(sheet, stack, Kind.ARM)
    # The moments that act together must come from one end, so the end is chosen here and printed below.
    ends = [(abs(forces.own(f"{end}_z")), abs(forces.own(f"{end}_y"))) for end in ("start", "end")]
    weight = float(scissor.arm_width / box.sideways_inertia / (scissor.arm_depth / box.in_plane_inertia))
    at_start = ends[0][0] - ends[1][0] >= weight * (ends[1][1] - ends[0][1])
    upright, across = (np.where(at_start, *pair) for pair in zip(*ends, strict=True))
    upright = forces.step("upright_moment", _("Moment in the stack's plane, at the worse end"), "M_z", upright)
    across = forces.step("sideways_moment", _("Sideways moment at that end"), "M_y", across)
    largest = np.maximum(ends[0][0], ends[1][0]).max(axis=1)
    label = _("Largest moment in the stack's plane, for loads along x")
    sheet.step("in_plane_moment", label, "M_p", MOMENT, in_plane(stack.result(largest)))

    bending = upright * scissor.arm_depth / (2 * box.in_plane_inertia)
    bending += across * scissor.arm_width / (2 * box.sideways_inertia)
    shear = box_torsion_stress(abs(forces.torque()), scissor.arm_width, scissor.arm_depth, scissor.arm_wall)
    gyration = sqrt(minimum(box.sideways_inertia, box.in_plane_inertia) / box.area)
    stresses = _Stresses(forces.tension / box.area, bending, shear)
    _check_member(sheet, inputs, stresses, scissor.arm_length / (2 * gyration), allowed)


def cross_bars(
    sheet: Worksheet, inputs: ScissorInputs, stack: Stack, sections: Sections, allowed: Allowed, cylinder_force: Value
) -> None:
    def check(sheet: Worksheet, kind: Kind, bar: Round) -> None:
        forces = _Forces(sheet, stack, kind)
        bending = forces.larger_resultant() * bar.diameter / (2 * bar.inertia)
        stresses = _Stresses(
            forces.tension / bar.area, bending, abs(forces.torque()) * bar.diameter / (4 * bar.inertia)
        )
        _check_member(sheet, inputs, stresses, inputs.scissor.width / sqrt(bar.inertia / bar.area), allowed)

    if stack.model.bars[Kind.BRACE]:
        check(sheet.section("brace", _("Braces")), Kind.BRACE, sections.rounds[Kind.BRACE])
    sheet = sheet.section("anchor", _("Anchor bars"))
    check(sheet, Kind.ANCHOR, sections.rounds[Kind.ANCHOR])
    bearing = abs(cylinder_force) / (inputs.anchor.plate_thickness * inputs.anchor.bar_diameter)
    bearing = sheet.step("bearing_stress", _("Bearing of the cylinder's eye"), "p", STRESS, bearing)
    limit = inputs.material.yield_strength / inputs.safety.lug
    sheet.check("plate_bearing", _("eye bearing"), demand=bearing, capacity=limit, method=LUG)


@dataclass(frozen=True)
class _Stresses:
    tension: Value
    bending: Value
    shear: Value


def _check_member(
    sheet: Worksheet, inputs: ScissorInputs, stresses: _Stresses, slenderness: Value, allowed: Allowed
) -> None:
    axial = sheet.step("axial_stress", _("Axial stress"), "sigma_a", STRESS, stresses.tension)
    bending = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, stresses.bending)
    shear = sheet.step("torsion_stress", _("Shear stress from torsion"), "tau", STRESS, stresses.shear)
    stress = equivalent_stress(sheet, abs(axial) + bending, shear)
    sheet.check("yield", _("yield"), demand=stress, capacity=allowed.steel, method=ELASTIC_STRESS)

    rule = ColumnRule("en_1993", inputs.material.yield_strength, inputs.material.modulus, inputs.safety.frame)
    slenderness = sheet.step("slenderness", _("Slenderness"), "lambda", RATIO, slenderness)
    limit, euler = allowable_compression(sheet, slenderness, rule), sheet.record.steps[f"{sheet.prefix}.euler_stress"]
    compression = sheet.step("compression", _("Axial stress in compression"), "sigma_c", STRESS, maximum(-axial, 0))
    used = compression_with_bending(sheet, compression, bending, limit, euler, rule)
    sheet.check("buckling", _("buckling with bending"), demand=used, capacity=1, method=BEAM_COLUMN)


def joint_pins(sheet: Worksheet, inputs: ScissorInputs, stack: Stack, sections: Sections, allowed: Allowed) -> None:
    sheet = sheet.section("pin", _("Joint pins"))
    pin, bush, forces = sections.rounds[Kind.PIN], inputs.scissor.arm_width, _Forces(sheet, stack, Kind.PIN)
    across = resultant(Value(forces.own("shear_y")), Value(forces.own("shear_z"))).number
    across = forces.step("shear_force", _("Resultant shear force"), "P", across, True)
    sheet.step("in_plane_force", _("Shear force for loads along x"), "P_p", FORCE, in_plane(across))
    moment = forces.larger_resultant()
    bending = abs(forces.tension) / pin.area + moment * pin.diameter / (2 * pin.inertia)
    bending = sheet.step("bending_stress", _("Bending and axial stress"), "sigma", STRESS, bending)
    sheet.check("bending", _("bending"), demand=bending, capacity=allowed.shaft, method=JOINT_PIN)
    shear = sheet.step("shear_stress", _("Shear stress"), "tau", STRESS, across / pin.area)
    sheet.check("shear", _("shear"), demand=shear, capacity=SHEAR_YIELD_RATIO * allowed.shaft, method=JOINT_PIN)
    pressure = (across + 6 * moment / bush) / (bush * pin.diameter)
    pressure = sheet.step("bush_pressure", _("Pressure at the end of the bush"), "p", STRESS, pressure)
    sheet.check("bearing", _("bearing"), demand=pressure, capacity=inputs.scissor.bush_limit, method=BUSH)


def rod_rule(inputs: ScissorInputs) -> ColumnRule:
    return ColumnRule("euler_johnson", inputs.shaft.yield_strength, inputs.shaft.modulus, inputs.safety.rod)
