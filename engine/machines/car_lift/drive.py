"""The cylinder and the power unit."""

from dataclasses import dataclass

from engine.calculation.functions import cos
from engine.calculation.sweep import Taken, largest
from engine.calculation.text import _
from engine.calculation.units import ANGLE, AREA, FLOW, FORCE, LENGTH, POWER, PRESSURE, RADIANS, TIME, VOLUME
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.columns import ColumnRule
from engine.elements.cylinders import Rod, check_rod_buckling
from engine.elements.geometry import GEOMETRY, included_angle
from engine.elements.hydraulics import (
    FIXED_PUMP,
    OIL_SPEED,
    PRESSURE_SETTING,
    RESERVOIR,
    Fluid,
    Pipe,
    pipe_flow,
    pump_shaft_power,
    reservoir_volume,
)
from engine.elements.sections import circle_area
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.machines.car_lift.loads import PlaneForces
from engine.machines.car_lift.motion import RAISED, Motion


@dataclass(frozen=True)
class Ram:
    area: Value
    closed_length: Value
    lifting_stroke: Value
    stroke: Value


@dataclass(frozen=True)
class Pressures:
    cylinder: Value
    pump: Value
    relief: Value


def cylinder(sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, force: Value) -> Ram:
    """It is ordered to length, so its end of stroke is the lift's top stop."""
    sheet = sheet.section("cylinder", _("Cylinder"))
    cylinder, geometry, link, base = inputs.cylinder, inputs.geometry, motion.link_length, motion.base_distance
    closed = sheet.step("closed_length", _("Closed length"), "s_0", LENGTH, Taken(motion.cylinder_length, (0,)))
    raised = sheet.step(
        "raised_length", _("Length with the lift raised"), "s_1", LENGTH, Taken(motion.cylinder_length, (RAISED,))
    )
    lifting = sheet.step("lifting_stroke", _("Stroke while lifting"), "s_L", LENGTH, raised - closed)
    stroke = sheet.step("stroke", _("Cylinder stroke"), "s_t", LENGTH, lifting + cylinder.overtravel)
    refuse_unless(
        closed + stroke < link + base,
        _("the cylinder's stroke would push the links over and flat on the other side"),
        cylinder.overtravel,
        geometry.lift_height,
        geometry.end_angle,
        geometry.cylinder_angle,
    )
    sheet.check(
        "fit", _("stroke fits its length"), demand=stroke + cylinder.dead_length, capacity=closed, method=GEOMETRY
    )
    top = included_angle(link, base, closed + stroke)
    top = sheet.step("geometry.overtravel_angle", _("Link angle at the end of the stroke"), "theta_2", ANGLE, top)
    sheet.check(
        "geometry.over_centre",
        _("links stay short of upright"),
        demand=top,
        capacity=geometry.angle_limit,
        method=GEOMETRY,
    )

    rule = ColumnRule("euler_johnson", cylinder.rod_yield_strength, inputs.material.modulus, inputs.safety.rod)
    check_rod_buckling(sheet, force, Rod(cylinder.rod_diameter, motion.cylinder_length), rule, "rod_utilisation")
    area = sheet.step("area", _("Piston area"), "A_p", AREA, circle_area(cylinder.bore))
    return Ram(area, closed, lifting, stroke)


def pressures(sheet: Worksheet, inputs: CarLiftInputs, forces: PlaneForces, ram: Ram) -> Pressures:
    hose, hydraulics = inputs.hose, inputs.hydraulics
    sheet = sheet.section("hose", _("Hose"))
    pipe, oil = Pipe(hose.bore, hose.length, hose.loss_coefficient), Fluid(inputs.oil.density, inputs.oil.viscosity)
    flow = pipe_flow(sheet, inputs.pump.flow, pipe, oil)
    sheet.check("oil_speed", _("oil speed"), demand=flow.speed, capacity=hose.speed_limit, method=OIL_SPEED)

    sheet = sheet.section("hydraulics", _("Hydraulics"))
    push = hydraulics.relief_factor * forces.peak_cylinder
    push = sheet.step("cylinder.relief_push", _("Push at the relief setting"), "F_r", FORCE, push)
    relief = sheet.step("relief_pressure", _("Relief setting"), "p_r", PRESSURE, push / ram.area)
    sheet.check(
        "rating", _("pressure rating"), demand=relief, capacity=hydraulics.rated_pressure, method=PRESSURE_SETTING
    )
    lifting = forces.cylinder / (inputs.cylinder.efficiency * ram.area)
    lifting = sheet.step("cylinder.pressure", _("Pressure in the cylinder"), "p_c", PRESSURE, lifting)
    pump = sheet.step("pump.pressure", _("Pump pressure"), "p", PRESSURE, lifting + flow.loss)
    sheet.check("relief_margin", _("relief margin"), demand=pump, capacity=relief, method=PRESSURE_SETTING)
    return Pressures(lifting, pump, relief)


def power_unit(sheet: Worksheet, inputs: CarLiftInputs, ram: Ram, pump_pressure: Value) -> None:
    pump, motor, oil, allowed_time = inputs.pump, inputs.motor, inputs.oil, inputs.hydraulics.lift_time
    sheet = sheet.section("pump", _("Pump"))
    time = sheet.step("lift_time", _("Lift time"), "t", TIME, ram.area * ram.lifting_stroke / pump.flow)
    sheet.step(
        "required_flow",
        _("Flow that would just lift in time"),
        "Q_min",
        FLOW,
        ram.area * ram.lifting_stroke / allowed_time,
    )
    sheet.check("too_slow", _("lift time"), demand=time, capacity=allowed_time, method=FIXED_PUMP)

    sheet = sheet.section("oil", _("Oil tank"))
    volume = reservoir_volume(pump.flow, oil.flow_multiple, ram.area * ram.stroke, oil.swept_multiple)
    volume = sheet.step("required_volume", _("Oil needed"), "V_min", VOLUME, volume)
    sheet.check("reserve", _("reserve"), demand=volume, capacity=oil.volume, method=RESERVOIR)

    sheet = sheet.section("motor", _("Motor"))
    power = pump_shaft_power(motor.power_margin * largest(pump_pressure), pump.flow, pump.efficiency)
    power = sheet.step("required_power", _("Motor power needed"), "P", POWER, power)
    sheet.check("overload", _("power"), demand=power, capacity=motor.power, method=FIXED_PUMP)


def power_for_information(
    sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, lifted: Value, peak_force: Value, ram: Ram
) -> None:
    sheet = sheet.section("motor", _("Power, for information"))
    geometry, time = inputs.geometry, inputs.hydraulics.lift_time
    in_time = (
        inputs.motor.power_margin
        * peak_force
        * ram.lifting_stroke
        / (inputs.cylinder.efficiency * inputs.pump.efficiency * time)
    )
    sheet.step("power_for_lift_time", _("Power that would just lift in time"), "P_t", POWER, in_time)
    swing = sheet.step(
        "geometry.swing", _("Swing of the links"), "theta_L", RADIANS, geometry.end_angle - geometry.start_angle
    )
    uniform = lifted * motion.link_length * cos(geometry.start_angle) * swing / time
    sheet.step("uniform_rate_power", _("Power if the links turned at a uniform rate"), "P_u", POWER, uniform)
    sheet.note(
        _("A pump of fixed flow does not turn the links at a uniform rate. Do not size the motor on that figure.")
    )
