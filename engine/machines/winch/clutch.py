"""The disc clutch, and the snagged load that only its slipping limits."""

from engine.calculation.functions import maximum
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import FORCE, MOMENT, ROTATION
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.machines.winch.drive import FIT
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.lift import Winding
from engine.machines.winch.rope import ROPE_STRENGTH

DISC_CLUTCH = Method(
    _("Disc clutch"),
    _(
        "Its torque is in proportion to the clamp force, up to the maker's highest pressure. Slipping and its heat are "
        "left out."
    ),
)
CLUTCH_THRUST = Method(
    _("Thrust of the clutch"),
    _("No bearing here is sized for the clamp force, so the actuator must react on the shaft itself."),
)


def disc_clutch(sheet: Worksheet, inputs: WinchInputs, wound: Winding, start_torque: Value, clamp: Value) -> Value:
    """Returns the torque at which it slips."""
    sheet, clutch, duty = sheet.section("clutch", _("Clutch")), inputs.clutch, inputs.duty
    slip = sheet.step(
        "torque_capacity",
        _("Torque at which the clutch slips"),
        "T_c",
        MOMENT,
        clutch.rated_torque * clamp / clutch.clamp_force,
    )
    sheet.check(
        "torque",
        _("torque"),
        demand=start_torque,
        capacity=slip / inputs.safety.clutch,
        method=DISC_CLUTCH,
        parts=("clutch_ram",),
    )
    sheet.check(
        "clamp",
        _("clamp force"),
        demand=clamp,
        capacity=clutch.clamp_force * clutch.top_pressure / clutch.rated_pressure,
        method=DISC_CLUTCH,
        parts=("clutch_ram",),
    )
    speed = maximum(wound.drum_speed, duty.lift_height / (duty.lowering_time * wound.first_radius))
    speed = sheet.step("speed", _("Highest speed, lifting or lowering"), "n", ROTATION, speed)
    sheet.check("overspeed", _("speed"), demand=speed, capacity=clutch.rated_speed, method=DISC_CLUTCH)
    sheet.check("bore", _("bore"), demand=inputs.shaft.clutch_diameter, capacity=clutch.largest_bore, method=FIT)
    sheet.require("thrust", _("thrust closed"), clutch.closed_thrust >= 1, CLUTCH_THRUST)
    return slip


def snagged_load(sheet: Worksheet, inputs: WinchInputs, wound: Winding, slip_torque: Value, usable: Value) -> None:
    sheet = sheet.section("rope", _("Snagged load"))
    sheet.note(_("If the load snags, the engine's inertia leaves the clutch as the only limit."))
    pull = sheet.step(
        "stall_force", _("Rope force as the clutch slips"), "F_st", FORCE, slip_torque / wound.first_radius
    )
    sheet.check("stall", _("rope force"), demand=pull, capacity=usable / inputs.safety.static, method=ROPE_STRENGTH)
