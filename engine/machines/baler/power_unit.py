"""The pump, its lines, the tank and the motor."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.calculation.functions import maximum
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import CURRENT, FLOW, LENGTH, POWER, PRESSURE, SPEED, VOLUME
from engine.calculation.values import ZERO, Value, as_value
from engine.calculation.worksheet import Worksheet
from engine.elements import hydraulics as oil
from engine.elements.sections import circle_area
from engine.machines.baler.cylinders import Built
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.rams import Actuators

SWEPT_MULTIPLE = as_value(1.25)
"""The tank holds at least this many fillings of all the cylinders."""

MOTOR_START = Method(
    _("Starting current"),
    _("The rated current of a three-phase motor, times its direct-on-line ratio and the starter's reduction."),
)


@dataclass(frozen=True)
class Pump:
    displaced_flow: Value
    flow: Value


def pump_and_motor(sheet: Worksheet, inputs: BalerInputs) -> Pump:
    pump, motor = inputs.pump, inputs.motor
    sheet = sheet.section("pump", _("Pump"))
    displaced = oil.displaced_flow(pump.displacement, pump.speed)
    displaced = sheet.step("displaced_flow", _("Flow without leakage"), "Q_0", FLOW, displaced)
    flow = sheet.step("flow", _("Pump flow"), "Q", FLOW, pump.volumetric_efficiency * displaced)
    power = oil.pump_shaft_power(inputs.hydraulics.relief_pressure, flow, pump.efficiency)
    power = sheet.step("shaft_power", _("Shaft power at the relief setting"), "P", POWER, power)

    sheet = sheet.section("motor", _("Motor"))
    sheet.check("overload", _("power"), demand=power, capacity=motor.power, method=oil.FIXED_PUMP)
    current = oil.motor_current(motor.power, motor.voltage, motor.power_factor, motor.efficiency)
    current = sheet.step("current", _("Current at rated power"), "I", CURRENT, current)
    starting = current * motor.start_ratio * motor.starter_ratio
    starting = sheet.step("starting_current", _("Starting current"), "I_s", CURRENT, starting)
    sheet.check("starting", _("starting current"), demand=starting, capacity=motor.supply_limit, method=MOTOR_START)
    return Pump(displaced, flow)


def lines(sheet: Worksheet, inputs: BalerInputs, rams: Actuators, pump: Pump) -> None:
    sheet, sizes = sheet.section("lines", _("Lines")), inputs.lines
    ratio = maximum(*(ram.area / ram.annulus for ram in rams.all if ram is not rams.lock))
    lock = rams.lock
    sheet.warn_unless(
        lock.count * lock.area * lock.size.stroke <= pump.flow * inputs.lock.stroke_time,
        _("lock.stroke_time: the pump cannot move the locks so fast"),
    )
    returned = sheet.step("return_flow", _("Largest return flow"), "Q_r", FLOW, pump.displaced_flow * ratio)
    for name, title, flow, bore, limit in (
        ("pressure", _("Pressure line"), pump.flow, sizes.pressure_bore, sizes.pressure_speed),
        ("return", _("Return line"), returned, sizes.return_bore, sizes.return_speed),
        ("suction", _("Suction line"), pump.displaced_flow, sizes.suction_bore, sizes.suction_speed),
    ):
        line = sheet.section(f"lines.{name}", title)
        line.step("bore_needed", _("Bore needed"), "D_min", LENGTH, oil.required_bore(flow, limit))
        speed = line.step("velocity", _("Speed of flow"), "v", SPEED, flow / circle_area(bore))
        line.check("velocity", _("oil speed"), demand=speed, capacity=limit, method=oil.OIL_SPEED)


def line_loss(sheet: Worksheet, inputs: BalerInputs, flow: Value, bore: Value) -> Value:
    """Of a smooth, level line and one passage through a valve."""
    pipe = oil.Pipe(bore, inputs.lines.length, inputs.lines.loss_coefficient)
    in_line = oil.pipe_flow(sheet, flow, pipe, oil.Fluid(inputs.oil.density, inputs.oil.viscosity), "line_loss").loss
    return in_line + oil.rated_valve_drop(flow, inputs.valve.rated_flow, inputs.valve.drop)


def rating_and_tank(sheet: Worksheet, inputs: BalerInputs, cylinders: Sequence[Built], flow: Value) -> Value:
    """Returns the tank's volume."""
    sheet, hydraulics = sheet.section("hydraulics", _("Hydraulics")), inputs.hydraulics
    # No cylinder's highest pressure is below the relief setting.
    highest = maximum(*(cylinder.rod_pressure for cylinder in cylinders))
    highest = sheet.step("highest_pressure", _("Highest pressure"), "p_top", PRESSURE, highest)
    sheet.check(
        "rating",
        _("pressure rating"),
        demand=highest,
        capacity=hydraulics.component_rating,
        method=oil.PRESSURE_SETTING,
    )
    swept = sum((cylinder.actuator.count * cylinder.swept_volume for cylinder in cylinders), ZERO)
    volume = oil.reservoir_volume(flow, inputs.tank.flow_multiple, swept, SWEPT_MULTIPLE)
    return sheet.step("tank.volume", _("Tank volume"), "V_t", VOLUME, volume)
