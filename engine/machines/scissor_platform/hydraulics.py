"""The cylinders and the circuit, phase by phase. Lines are smooth, without fittings, static head or back pressure."""

from dataclasses import dataclass

from engine.calculation.functions import maximum
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import AREA, FLOW, LENGTH, POWER, PRESSURE, SPEED, TIME, VOLUME
from engine.calculation.values import ZERO, Value, constant
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements import hydraulics as oil
from engine.elements.cylinders import Rod, check_rod_buckling, wall_by_outer_diameter
from engine.elements.sections import circle_area
from engine.machines.scissor_platform.cases import tabulated
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.members import rod_rule
from engine.machines.scissor_platform.motion import Motion
from engine.machines.scissor_platform.power_inputs import Cylinder, Outrigger

SERVICE_RATING, LIFT_RATING = constant(20e-3 / 60, FLOW), constant(60e-3 / 60, FLOW)
"""The flows at which the valves' drops are given."""
WALL_ALLOWANCE = constant(1e-3, LENGTH)
RELIEF_SHARE = 1.4
"""A barrel's working pressure is taken as no less than its relief setting over this."""

BARREL = Method(
    _("Wall of a barrel, by its outer diameter"),
    _(
        "Barlow's formula with 1.7 for pressure peaks, 2.3 against yield and 1 mm of allowance. The pressure is the "
        "load's, but no less than the relief setting over 1.4."
    ),
)


@dataclass(frozen=True)
class Losses:
    """On the way from a pump."""

    line: Value
    regulator: Value
    valves: Value


@dataclass(frozen=True)
class Supply:
    """What the service pump leaves for driving and steering."""

    power: Value
    steering_pressure: Value


def circuit(sheet: Worksheet, inputs: ScissorInputs, motion: Motion, force: Value, foot_load: Value) -> Supply:
    pump, valve, foot, line = inputs.pump, inputs.valve, inputs.outrigger, inputs.line
    sheet = sheet.section("cylinder", _("Lift cylinders"))
    push = maximum(force, 0)
    lift_area = _barrel(sheet, inputs, inputs.cylinder, push, pump.lift_relief)
    rod = Rod(inputs.cylinder.rod, motion.cylinder_length)
    check_rod_buckling(sheet, inputs.cylinder.friction_factor * push, rod, rod_rule(inputs))
    foot_area = _barrel(sheet.section("outrigger", _("Foot cylinders")), inputs, foot, foot_load, pump.medium_relief)

    sheet = sheet.section("service", _("Service circuit"))
    service_speed, losses = _losses(sheet, inputs, pump.service_flow, SERVICE_RATING, valve.outrigger_drop)
    supply = _supply(sheet, inputs, losses.line)
    jacking = (
        ("approach", _("Feet down"), foot.preload, pump.low_relief, foot.approach_stroke, foot.approach_timer),
        ("level", _("Jacking up"), foot_load, pump.medium_relief, foot.level_stroke, foot.level_timer),
    )
    for name, title, load, relief, stroke, timer in jacking:
        sheet = sheet.section(name, title)
        _phase(sheet, inputs, load / foot_area, pump.service_flow, losses, relief)
        time = sheet.step("time", _("Time for all four feet"), "t", TIME, 4 * foot_area * stroke / pump.service_flow)
        sheet.check("timer", _("timer"), demand=time, capacity=timer, method=oil.FIXED_PUMP)

    sheet = sheet.section("lift", _("Lifting"))
    lift_speed, losses = _losses(sheet, inputs, pump.lift_flow, LIFT_RATING, valve.lift_drop)
    _phase(sheet, inputs, push / lift_area, pump.lift_flow, losses, pump.lift_relief)
    _lift_speed(sheet, inputs, motion, lift_area)
    for flow in (pump.lift_flow, pump.service_flow):
        sheet.warn_unless(
            flow <= valve.rated_flow, _("{key}: it is above the main valve's rated flow").format(key=flow.key)
        )
    sheet.warn_unless(
        oil.rated_valve_drop(LIFT_RATING, valve.rated_flow, valve.rated_drop) <= valve.lift_drop,
        _("valve.lift_drop: it is less than the main valve alone drops at that flow"),
    )

    sheet = sheet.section("line", _("Lines and tank"))
    sheet.check(
        "speed",
        _("oil speed"),
        demand=maximum(service_speed, lift_speed),
        capacity=oil.PRESSURE_SPEED,
        method=oil.OIL_SPEED,
    )
    highest = maximum(pump.low_relief, pump.medium_relief, pump.lift_relief)
    sheet.check("rating", _("pressure rating"), demand=highest, capacity=line.rating, method=oil.PRESSURE_SETTING)
    swept = inputs.cylinder.count * lift_area * motion.stroke + 4 * foot_area * (
        foot.approach_stroke + foot.level_stroke
    )
    swept = sheet.step("oil.swept_volume", _("Volume that the lift and foot cylinders sweep"), "V_z", VOLUME, swept)
    largest_flow = maximum(pump.lift_flow, pump.service_flow)
    tank = oil.reservoir_volume(largest_flow, inputs.oil.flow_multiple, swept, inputs.oil.swept_multiple)
    sheet.step("oil.volume", _("Oil needed"), "V_o", VOLUME, tank)
    return supply


def _barrel(sheet: Worksheet, inputs: ScissorInputs, ram: Cylinder | Outrigger, force: Value, relief: Value) -> Value:
    """Returns the piston's area."""
    area = sheet.step("piston_area", _("Piston area"), "A_p", AREA, circle_area(ram.bore))
    pressure = maximum(force / (inputs.cylinder.efficiency * area), relief / RELIEF_SHARE)
    pressure = sheet.step("wall_pressure", _("Pressure for the wall"), "p_t", PRESSURE, pressure)
    wall = wall_by_outer_diameter(pressure, ram.bore + 2 * ram.wall, inputs.material.yield_strength, WALL_ALLOWANCE)
    wall = sheet.step("wall_needed", _("Wall needed"), "t_min", LENGTH, wall)
    sheet.check("wall", _("barrel wall"), demand=wall, capacity=ram.wall, method=BARREL)
    return area


def _losses(sheet: Worksheet, inputs: ScissorInputs, flow: Value, rating: Value, drop: Value) -> tuple[Value, Losses]:
    """The oil's speed in the line, and the losses."""
    pipe, fluid = (
        oil.Pipe(inputs.line.bore, inputs.line.length, ZERO),
        oil.Fluid(inputs.oil.density, inputs.oil.viscosity),
    )
    line = oil.pipe_flow(sheet, flow, pipe, fluid, "line_loss")
    tabulated(sheet).step("line_speed", _("Speed of the oil in the line"), "v_L", SPEED, line.speed)
    regulator = oil.cv_valve_drop(flow, inputs.valve.flow_coefficient, fluid.density)
    regulator = sheet.step("regulator_drop", _("Drop in the flow regulator"), "p_R", PRESSURE, regulator)
    valves = sheet.step(
        "valve_drop", _("Drop in the valves"), "p_V", PRESSURE, oil.rated_valve_drop(flow, rating, drop)
    )
    return line.speed, Losses(line.loss, regulator, valves)


def _phase(sheet: Worksheet, inputs: ScissorInputs, load: Value, flow: Value, losses: Losses, relief: Value) -> None:
    """`load` is the force on a piston over its area."""
    pressure = inputs.cylinder.friction_factor * load / inputs.cylinder.efficiency
    pressure = sheet.step("cylinder_pressure", _("Pressure in the cylinder"), "p_c", PRESSURE, pressure)
    at_pump = pressure + losses.line + losses.regulator + losses.valves
    at_pump = sheet.step("pump_pressure", _("Pump pressure"), "p", PRESSURE, at_pump)
    sheet.step("power", _("Power in the oil"), "P", POWER, at_pump * flow)
    sheet.check("relief", _("relief margin"), demand=at_pump, capacity=relief, method=oil.PRESSURE_SETTING)


def _lift_speed(sheet: Worksheet, inputs: ScissorInputs, motion: Motion, area: Value) -> None:
    speed = sheet.step(
        "cylinder.speed",
        _("Speed of the pistons"),
        "v_c",
        SPEED,
        inputs.pump.lift_flow / (inputs.cylinder.count * area),
    )
    deck = sheet.step("peak_speed", _("Speed of the deck"), "v_d", SPEED, speed * motion.ratio)
    sheet.check("speed", _("deck speed"), demand=deck, capacity=inputs.duty.rated_speed, method=oil.FIXED_PUMP)
    time = sheet.step("time", _("Lift time"), "t", TIME, motion.stroke / speed)
    sheet.check("too_slow", _("lift time"), demand=time, capacity=inputs.duty.lift_time, method=oil.FIXED_PUMP)


def _supply(sheet: Worksheet, inputs: ScissorInputs, line_loss: Value) -> Supply:
    pump, valve = inputs.pump, inputs.valve
    flow, causes = pump.service_flow, (pump.medium_relief, pump.service_flow, inputs.line.bore, valve.drive_drop)
    motor = pump.medium_relief - line_loss - oil.rated_valve_drop(flow, SERVICE_RATING, valve.drive_drop)
    refuse_unless(motor > 0, _("the line and the valves leave the drive motor no pressure"), *causes)
    motor = sheet.step("drive.motor_pressure", _("Pressure left for the motor"), "p_M", PRESSURE, motor)
    steering = motor - oil.rated_valve_drop(flow, SERVICE_RATING, valve.steering_drop)
    refuse_unless(
        steering > 0, _("the line and the valves leave the steering no pressure"), *causes, valve.steering_drop
    )
    return Supply(
        sheet.step("drive.available_power", _("Power left for the motor"), "P_m", POWER, motor * flow),
        sheet.step("steering.pressure", _("Pressure left for the steering"), "p_s", PRESSURE, steering),
    )
