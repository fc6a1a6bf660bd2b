"""Driving while stowed: power, traction, axles and wheel bearings."""

from dataclasses import dataclass

from engine.calculation.functions import cos, g, maximum, resultant, sin
from engine.calculation.records import Method
from engine.calculation.sweep import Taken
from engine.calculation.text import _
from engine.calculation.units import FORCE, MOMENT, POWER, ROTATION, SECTION_MODULUS, SPEED, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements import bearings
from engine.elements.fatigue import StressCycle
from engine.elements.members import von_mises
from engine.elements.sections import circle_area, ring_modulus
from engine.machines.scissor_platform.cases import C2, CLOSED, FORWARDS
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.loads import Loads
from engine.machines.scissor_platform.supports import check_soderberg, shaft_endurance
from engine.machines.scissor_platform.weights import Weights

DRIVING = Method(
    _("Steady driving"),
    _(
        "At full speed and fully loaded, on the level into the storm or up the slope in still air. The four wheels "
        "carry equal loads, and two of them are driven."
    ),
)


@dataclass(frozen=True)
class WheelLoads:
    whole: Value
    one: Value


def wheel_loads(sheet: Worksheet, inputs: ScissorInputs, weights: Weights) -> WheelLoads:
    sheet = sheet.section("axle", _("Wheel loads"))
    whole = sheet.step(
        "laden_weight", _("Laden weight"), "G", FORCE, weights.deck + weights.stack + weights.chassis + weights.use
    )
    return WheelLoads(
        whole, sheet.step("wheel_load", _("Load on one wheel"), "Q", FORCE, inputs.factor.dynamic * whole / 4)
    )


def drive(
    sheet: Worksheet, inputs: ScissorInputs, wheels: WheelLoads, loads: Loads, power: Value, turning_radius: Value
) -> None:
    sheet, given, slope = sheet.section("drive", _("Drive")), inputs.drive, inputs.duty.slope
    turning = sheet.step(
        "wheel_speed", _("Speed of the wheels"), "omega", ROTATION, given.motor_speed / given.gear_ratio
    )
    speed = sheet.step("speed", _("Driving speed"), "v", SPEED, turning * given.wheel_diameter / 2)
    level = 4 * wheels.one * given.rolling_resistance + Taken(loads.totals.wind, (C2, FORWARDS, CLOSED))
    level = sheet.step("level_force", _("Force on the level, in the storm"), "F_l", FORCE, level)
    uphill = wheels.whole * (sin(slope) + given.rolling_resistance * cos(slope))
    uphill = sheet.step("slope_force", _("Force up the slope"), "F_u", FORCE, uphill)
    roads = (
        ("level", _("Power on the level"), _("on the level"), "P_l", level),
        ("slope", _("Power up the slope"), _("up the slope"), "P_u", uphill),
    )
    for name, label, short, symbol, force in roads:
        needed = sheet.step(f"{name}_power", label, symbol, POWER, force * speed / given.efficiency)
        sheet.check(name, short, demand=needed, capacity=power, method=DRIVING)
    grip = inputs.steering.adhesion * wheels.whole * cos(slope) / 2
    sheet.check("traction", _("traction"), demand=uphill, capacity=grip, method=DRIVING)

    sheet = sheet.section("axle", _("Axles"))
    axial = sheet.step(
        "axial_force", _("Axial force in a turn"), "F_a", FORCE, wheels.one / g * speed**2 / turning_radius
    )
    _axle(sheet, inputs, wheels.one, axial, maximum(level, uphill))
    _bearing(sheet.section("bearing", _("Wheel bearings")), inputs, resultant(wheels.one, level / 2), axial, turning)


def _axle(sheet: Worksheet, inputs: ScissorInputs, load: Value, axial: Value, drive_force: Value) -> None:
    axle = inputs.axle
    modulus = sheet.step("modulus", _("Section modulus"), "W", SECTION_MODULUS, ring_modulus(axle.diameter))
    torque = sheet.step("torque", _("Torque"), "T", MOMENT, drive_force * inputs.drive.wheel_diameter / 4)
    steady = von_mises(axial / circle_area(axle.diameter), torque / (2 * modulus))
    cycle = StressCycle(
        sheet.step("bending_stress", _("Reversed bending stress"), "sigma_b", STRESS, load * axle.overhang / modulus),
        sheet.step("mean_stress", _("Steady stress"), "sigma_m", STRESS, steady),
    )
    check_soderberg(sheet, inputs, cycle, shaft_endurance(inputs, axle.diameter))


def _bearing(sheet: Worksheet, inputs: ScissorInputs, radial: Value, axial: Value, speed: Value) -> None:
    bearing = inputs.bearing
    load = bearings.equivalent_load(radial, axial, axial_factor=bearing.axial_factor)
    load = sheet.step("load", _("Equivalent load"), "P", FORCE, load)
    life = bearings.record_life(sheet, bearing.dynamic_rating, load, speed, bearing.life_exponent)
    sheet.check("life", _("life"), demand=inputs.axle.bearing_life, capacity=life, method=bearings.RATING_LIFE)
    bearings.check_static(sheet, bearing.static_rating, load, inputs.safety.lug)
    warning = _("bearing.bore: it is smaller than the axle, whose fatigue is checked at its full diameter")
    sheet.warn_unless(bearing.bore >= inputs.axle.diameter, warning)
