"""The rope's strength, life and stretch."""

from dataclasses import dataclass

from engine.calculation.functions import atan, g, minimum, when
from engine.calculation.records import Method
from engine.calculation.sweep import Taken
from engine.calculation.text import _
from engine.calculation.units import ANGLE, DISTANCE, FORCE, LENGTH, RATIO
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.lift import BOTTOM, RopeForces, Winding

ROPE_STRENGTH = Method(
    _("Strength of a wire rope"),
    _(
        "One fall of new rope. At the peak, the force that bends its wires round the smallest sheave is taken off the "
        "breaking force. End fittings are as strong as the rope."
    ),
)
ROPE_LIFE = Method(
    _("Bending life of a wire rope"),
    _(
        "Scaled from one reference point, by the rope's construction and a power of the bend diameter. It is an "
        "estimate for planning."
    ),
)
ROPE_PATH = Method(
    _("Path of the rope"),
    _(
        "Makers' rules for the smallest bend and the largest fleet angle. The first sheave is fixed, opposite the "
        "drum's middle."
    ),
)


@dataclass(frozen=True)
class RopeLife:
    bend_diameter: Value
    reference_diameter: Value
    required_bends: Value


@dataclass(frozen=True)
class Rope:
    length: Value
    usable_force: Value
    """The breaking force less the bending force."""
    fleet_angle: Value
    life: RopeLife


def wire_rope(sheet: Worksheet, inputs: WinchInputs, wound: Winding, forces: RopeForces) -> Rope:
    sheet, rope, sheave, safety = sheet.section("rope", _("Rope")), inputs.rope, inputs.sheave, inputs.safety
    length = inputs.duty.lift_height + rope.head_length + sheave.distance + wound.dead_length
    length = sheet.step("length", _("Length of rope"), "L_r", DISTANCE, length)
    bend = when(sheave.count > 0, minimum(sheave.diameter, 2 * wound.first_radius), 2 * wound.first_radius)
    bend = sheet.step("bend_diameter", _("Smallest bend diameter"), "D_b", LENGTH, bend)
    sheet.check(
        "bend_ratio",
        _("bend diameter"),
        demand=rope.least_ratio * rope.diameter,
        capacity=bend,
        method=ROPE_PATH,
        parts=("sheave",),
    )
    bending = rope.modulus * forces.rope_area * rope.wire_ratio * rope.diameter / bend
    bending = sheet.step("bending_force", _("Force lost to bending"), "F_b", FORCE, bending)
    usable = rope.breaking_force - bending
    sheet.check(
        "peak", _("peak force"), demand=forces.peak_at_drum, capacity=usable / safety.rope_peak, method=ROPE_STRENGTH
    )
    factor = sheet.step(
        "working_factor", _("Rope's working factor"), "N_w", RATIO, rope.breaking_force / forces.running, least=True
    )
    sheet.check("working", _("working factor"), demand=safety.rope_working, capacity=factor, method=ROPE_STRENGTH)

    hanging = Taken(forces.hanging_length, BOTTOM)
    weight = sheet.step("weight", _("Weight of the rope, let out"), "W_r", FORCE, rope.mass * hanging * g)
    running = sheet.step("running_force", _("Running force at the bottom"), "F_0", FORCE, Taken(forces.running, BOTTOM))
    life = _life(sheet, inputs, bend, (running + weight + inputs.duty.hook_mass * g) / 2)
    stretch = (running - weight / 2) * hanging / (rope.modulus * forces.rope_area)
    sheet.step("elastic_stretch", _("Elastic stretch at the bottom"), "delta_e", DISTANCE, stretch)
    sheet.step("bedding_stretch", _("Lasting stretch of a new rope"), "delta_b", DISTANCE, rope.bedding_strain * length)

    sheet = sheet.section("sheave", _("Sheave"))
    fleet = sheet.step("fleet_angle", _("Fleet angle"), "phi", ANGLE, atan(inputs.drum.width / (2 * sheave.distance)))
    sheet.check("fleet", _("fleet angle"), demand=fleet, capacity=sheave.fleet_limit, method=ROPE_PATH)
    return Rope(length, usable, fleet, life)


def bends_survived(inputs: WinchInputs, bend_diameter: Value, reference_diameter: Value) -> Value:
    rope = inputs.rope
    return rope.reference_bends * rope.life_ratio * (bend_diameter / reference_diameter) ** rope.life_exponent


def _life(sheet: Worksheet, inputs: WinchInputs, bend: Value, tension: Value) -> RopeLife:
    rope = inputs.rope
    tension = sheet.step("life_force", _("Mean of lifting and lowering, at the bottom"), "F_t", FORCE, tension)
    reference = 2 * inputs.safety.fatigue * tension / (rope.pressure_ratio * rope.wire_strength * rope.diameter)
    reference = sheet.step("reference_diameter", _("Diameter that gives the reference life"), "D_0", LENGTH, reference)
    bends = sheet.step(
        "life_bends", _("Bends that the rope survives"), "N", RATIO, bends_survived(inputs, bend, reference)
    )
    required = rope.bends_per_cycle * rope.service_time / inputs.duty.cycle_time
    required = sheet.step("required_bends", _("Bends in its service time"), "N_r", RATIO, required)
    sheet.check("life", _("life"), demand=required, capacity=bends, method=ROPE_LIFE)
    sheet.note(_("This life is an estimate for planning. Inspection decides when a rope is discarded."))
    return RopeLife(bend, reference, required)
