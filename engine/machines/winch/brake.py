"""The two band brakes, their anchors and their heat."""

from dataclasses import dataclass

from engine.calculation.functions import cos, exp, g, pi, sqrt
from engine.calculation.records import Method
from engine.calculation.sweep import largest
from engine.calculation.text import _
from engine.calculation.units import (
    AREA_LOAD,
    ENERGY,
    FORCE,
    HEAT_CAPACITY,
    LENGTH,
    MOMENT,
    RADIANS,
    RATIO,
    STRESS,
    TEMPERATURE_RISE,
)
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.fatigue import (
    AXIAL_LOAD_FACTOR,
    FatigueStrength,
    StressCycle,
    check_fatigue,
    endurance_limit,
    small_part_limit,
)
from engine.elements.geometry import third_side
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.lift import RopeForces, Winding
from engine.machines.winch.steel import STEEL_SPECIFIC_HEAT

BAND_BRAKE = Method(
    _("Band brake"),
    _(
        "Two equal, flexible bands, by the capstan equation. The ram pulls one end directly and a bolt anchors the "
        "other. Each end is taken in the sense of rotation that is worse for it."
    ),
)
ANCHOR_BOLT = Method(
    _("Anchor bolt of a band"),
    _("Half of the anchor tension on the thread's stress area, against the proof stress. The bolt is not bent."),
)
RIM_HEAT = Method(
    _("Heat in the brake rims"),
    _(
        "Each descent heats the rims evenly and at once, and they cool from both faces until the next. The lining's "
        "surface is hotter than this."
    ),
)
FAIL_SAFE = Method(
    _("Loss of pressure"),
    _("The bands let go when the pressure is lost, so only a separate, spring-applied brake can hold the load."),
)


@dataclass(frozen=True)
class Bands:
    """Forces are totals of both bands."""

    torque: Value
    anchor_tension: Value
    holding_pull: Value
    lowering_force: Value
    """In the rope."""
    lowering_pull: Value


@dataclass(frozen=True)
class RimHeat:
    descent_rise: Value
    cooling: Value
    """The cycle time over the rims' time constant."""


def band_brake(sheet: Worksheet, inputs: WinchInputs, wound: Winding, forces: RopeForces, ram_force: Value) -> Bands:
    sheet, brake, safety = sheet.section("brake", _("Brake")), inputs.brake, inputs.safety
    sheet.note(_("Forces are the totals of both bands."))
    radius = sheet.step("radius", _("Radius of a rim"), "R", LENGTH, brake.diameter / 2)
    holding = sheet.step(
        "holding_torque", _("Torque that holds the load"), "T_h", MOMENT, largest(forces.moving_mass * g * wound.radius)
    )
    wrap = sheet.step("wrap_angle", _("Wrap"), "theta_w", RADIANS, brake.wrap)
    slack = sheet.step("tension_ratio", _("Slack end over tight end"), "k_b", RATIO, exp(-brake.friction * wrap))
    torque = sheet.step("torque_capacity", _("Torque of the brake"), "T_b", MOMENT, ram_force * radius * (1 - slack))
    sheet.check(
        "torque", _("torque"), demand=holding, capacity=torque / safety.brake, method=BAND_BRAKE, parts=("brake_ram",)
    )
    sheet.step("backup_torque", _("Least rating of the backup brake"), "T_bk", MOMENT, safety.brake * holding)
    sheet.require("fail_safe", _("backup brake"), brake.backup >= 1, FAIL_SAFE)

    anchor = sheet.step("anchor_tension", _("Tension at the anchors"), "P_a", FORCE, ram_force + holding / radius)
    pressure = sheet.step(
        "lining_pressure", _("Pressure on the lining"), "p_l", AREA_LOAD, anchor / (2 * radius * brake.width)
    )
    sheet.check(
        "lining", _("lining pressure"), demand=pressure, capacity=brake.lining_limit, method=BAND_BRAKE, parts=("band",)
    )
    allowed = inputs.material.plate_yield_strength / safety.static
    rim = sheet.step(
        "rim_stress", _("Hoop stress in a rim"), "sigma_r", STRESS, pressure * radius / brake.rim_thickness
    )
    sheet.check("rim", _("rim stress"), demand=rim, capacity=allowed, method=BAND_BRAKE, parts=("rim",))
    band = sheet.step(
        "band_stress", _("Stress in a band"), "sigma_b", STRESS, anchor / (2 * brake.width * brake.band_thickness)
    )
    sheet.check("band", _("band stress"), demand=band, capacity=allowed, method=BAND_BRAKE, parts=("band",))

    sheet.note(
        _(
            "The bands' pull on the drum is taken as downward. Lowering is steady, without fluid, with the pressure "
            "metered."
        )
    )
    pull = third_side(anchor, ram_force, brake.wrap)
    pull = sheet.step("holding_pull", _("Pull of the bands, holding"), "B", FORCE, pull)
    lowered = (inputs.duty.hook_mass + inputs.rope.mass * forces.hanging_length) * g
    lowered = sheet.step("lowering_force", _("Rope force, lowering"), "F_l", FORCE, lowered)
    tight = sheet.step(
        "lowering_tension", _("Tight end, lowering"), "P_1", FORCE, lowered * wound.radius / (radius * (1 - slack))
    )
    metered = tight * sqrt(1 + slack**2 - 2 * slack * cos(brake.wrap))
    metered = sheet.step("lowering_pull", _("Pull of the bands, lowering"), "B_l", FORCE, metered)
    return Bands(torque, anchor, pull, lowered, metered)


def rim_heat(sheet: Worksheet, inputs: WinchInputs, loss_factor: Value, rim_mass: Value) -> RimHeat:
    sheet, brake, duty, rope = sheet.section("brake", _("Brake heat")), inputs.brake, inputs.duty, inputs.rope
    lowered = duty.hook_mass + rope.mass * (duty.lift_height / 2 + rope.head_length)
    heat = sheet.step(
        "descent_heat",
        _("Heat of one descent"),
        "Q",
        ENERGY,
        brake.heat_share * g * duty.lift_height * lowered / loss_factor,
    )
    capacity = sheet.step(
        "heat_capacity", _("Heat capacity of the rims"), "C_r", HEAT_CAPACITY, rim_mass * STEEL_SPECIFIC_HEAT
    )
    once = sheet.step(
        "descent_rise", _("Temperature rise in one descent"), "Theta_1", TEMPERATURE_RISE, heat / capacity
    )
    cooling = duty.cycle_time * brake.cooling * 4 * pi * brake.diameter * brake.width / capacity
    cooling = sheet.step("cooling_number", _("Cycle time over the rims' time constant"), "k_t", RATIO, cooling)
    rise = sheet.step(
        "temperature_rise", _("Rims' temperature rise, repeated"), "Theta", TEMPERATURE_RISE, once / (1 - exp(-cooling))
    )
    sheet.check("heat", _("temperature rise"), demand=rise, capacity=brake.rise_limit, method=RIM_HEAT, parts=("rim",))
    return RimHeat(once, cooling)


def anchor_bolts(sheet: Worksheet, inputs: WinchInputs, tension: Value) -> None:
    sheet, bolt, safety = sheet.section("anchor", _("Band anchors")), inputs.anchor, inputs.safety
    applied = sheet.step("stress", _("Stress with the brake on"), "sigma_1", STRESS, tension / (2 * bolt.stress_area))
    released = sheet.step(
        "released_stress",
        _("Stress with the brake off"),
        "sigma_0",
        STRESS,
        inputs.brake_spring.preload / bolt.stress_area,
    )
    sheet.check(
        "static", _("tension"), demand=applied, capacity=bolt.proof_strength / safety.static, method=ANCHOR_BOLT
    )
    amplitude = sheet.step(
        "stress_amplitude", _("Alternating stress"), "sigma_a", STRESS, bolt.notch_factor * abs(applied - released) / 2
    )
    mean = sheet.step("mean_stress", _("Mean stress"), "sigma_m", STRESS, bolt.notch_factor * (applied + released) / 2)
    small = small_part_limit(sheet, bolt.tensile_strength, "machined", AXIAL_LOAD_FACTOR, safety.corrosion)
    limit = endurance_limit(sheet, small, bolt.diameter)
    check_fatigue(sheet, StressCycle(amplitude, mean), FatigueStrength(limit, bolt.tensile_strength), safety.fatigue)
