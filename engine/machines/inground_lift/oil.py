"""The oil: its line and tank, the pressure that raises the load, and the descent."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import g, maximum, minimum
from engine.calculation.records import Method, Numerical
from engine.calculation.style import Measure
from engine.calculation.sweep import Axis, Taken
from engine.calculation.text import _
from engine.calculation.units import AREA, FLOW, FORCE, LENGTH, PRESSURE, TIME, VOLUME
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.hydraulics import (
    OIL_SPEED,
    PRESSURE_SETTING,
    Fluid,
    Pipe,
    PipeFlow,
    orifice_flow,
    pipe_flow,
    required_bore,
)
from engine.elements.sections import circle_area
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Loads, Sizes
from engine.machines.inground_lift.quantities import LIFT_SPEED
from engine.machines.inground_lift.ram import Bearings

LOWERED, RAISED = 0, 100

STROKE = Method(
    _("Sweep of the stroke"),
    _(
        "101 equally spaced heights, at a steady speed. Friction at the guide and the piston comes from the weight's "
        "moment alone, since the horizontal force is brief."
    ),
)
OIL_LEVEL = Method(
    _("Oil left in the tank"),
    _("With the lift raised, the oil must fill the line and the cylinder, and still cover the tank's outlet."),
)
DESCENT = Method(
    _("Descent under gravity"),
    _("With the tank vented, the weight must overcome the friction and push the oil back up into the tank."),
)
BURST_LINE = Method(
    _("Descent with a burst line"),
    _("Only the restrictor at the cylinder's port resists, as a sharp orifice. Friction gets no credit."),
)


@dataclass(frozen=True)
class Line:
    bore: Value
    flow: Value
    friction: PipeFlow


@dataclass(frozen=True)
class Volumes:
    swept: Value
    line: Value
    dead: Value
    """Under the lowered piston."""
    oil: Value
    tank: Value
    air_space: Value
    """In the tank, with the lift lowered."""
    tank_area: Value


@dataclass(frozen=True)
class Stroke:
    """The first five vary over the travel."""

    lift: Value
    oil_depth: Value
    head: Value
    friction: Value
    static_pressure: Value
    """In the tank, that just moves the load."""
    working_pressure: Value
    travel: Axis


def at(value: Value, position: int) -> Value:
    return Taken(value, (position,))


def oil_line(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes) -> Line:
    sheet = sheet.section("line", _("Oil line"))
    line, duty, oil = inputs.line, inputs.duty, inputs.oil
    flow = sheet.step("hydraulics.flow", _("Flow of oil"), "Q", FLOW, sizes.piston_area * duty.speed)
    sheet.step("hydraulics.lift_time", _("Lift time"), "t_S", TIME, duty.stroke / duty.speed)
    bore = sheet.step("bore", _("Bore of the line"), "d_l", LENGTH, line.outer_diameter - 2 * line.wall_thickness)
    sheet.step(
        "required_bore",
        _("Bore that just meets the speed limit"),
        "d_min",
        LENGTH,
        required_bore(flow, line.speed_limit),
    )
    pipe = Pipe(bore, line.length, line.loss_coefficient, roughness=line.roughness)
    friction = pipe_flow(sheet, flow, pipe, Fluid(oil.density, oil.kinematic_viscosity), speed_kind=LIFT_SPEED)
    sheet.check("speed", _("oil speed"), demand=friction.speed, capacity=line.speed_limit, method=OIL_SPEED)
    relief = inputs.air.relief_pressure
    sheet.check("rating", _("pressure rating"), demand=relief, capacity=line.pressure_rating, method=PRESSURE_SETTING)
    return Line(bore, flow, friction)


def oil_volumes(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, line: Line) -> Volumes:
    sheet = sheet.section("tank", _("Oil level"))
    tank, piston = inputs.tank, inputs.piston

    def volume(id: str, label: str, symbol: str, formula: Value) -> Value:
        return sheet.step(id, label, symbol, VOLUME, formula)

    swept = volume("hydraulics.swept_volume", _("Swept volume"), "V_s", sizes.piston_area * inputs.duty.stroke)
    in_line = volume("line.volume", _("Oil in the line"), "V_l", circle_area(line.bore) * inputs.line.length)
    gap = inputs.cylinder.extra_length + inputs.ram.protrusion - piston.band_length - piston.gland_thickness
    dead = volume("hydraulics.dead_volume", _("Oil under the lowered piston"), "V_d", sizes.piston_area * gap)
    oil = volume("oil.volume", _("Volume of oil"), "V_o", inputs.oil.volume_factor * (swept + in_line))
    whole = volume("volume", _("Volume of the tank"), "V_t", tank.volume_factor * oil)
    air = volume("air_space", _("Air in the tank, lowered"), "V_0", whole - (oil - in_line - dead))
    area = sheet.step("area", _("Area of the oil's surface"), "A_t", AREA, circle_area(tank.inner_diameter))
    spare = volume("spare_oil", _("Oil beyond the stroke and the line"), "V_e", oil - swept - in_line)
    sheet.step("reserve_depth", _("Depth of oil in the tank, raised"), "h_r", LENGTH, (spare - dead) / area)
    needed = dead + area * tank.minimum_depth
    sheet.check("low_oil", _("reserve"), demand=needed, capacity=spare, method=OIL_LEVEL, parts=("oil",))
    return Volumes(swept, in_line, dead, oil, whole, air, area)


def raising(
    sheet: Worksheet,
    inputs: IngroundInputs,
    sizes: Sizes,
    loads: Loads,
    bearings: Bearings,
    line: Line,
    volumes: Volumes,
) -> Stroke:
    sheet = sheet.section("hydraulics", _("Raising"))
    piston, stroke, area = inputs.piston, inputs.duty.stroke, sizes.piston_area
    heights = np.linspace(0, float(stroke), RAISED + 1)
    travel = Axis(len(heights), lambda position: _("z = {lift}").format(lift=Measure(heights[position], LENGTH)))
    lift = sheet.step("lift", _("Height lifted"), "z", LENGTH, Numerical(heights, STROKE, travel, stroke))
    depth = (volumes.oil - volumes.line - volumes.dead - area * lift) / volumes.tank_area
    depth = sheet.step("tank.oil_depth", _("Depth of oil in the tank"), "h_t", LENGTH, depth)
    below_floor = stroke - lift + inputs.ram.embedded_length + piston.band_length + piston.gland_thickness
    head = inputs.oil.density * g * (inputs.tank.elevation + depth + below_floor)
    head = sheet.step("head_pressure", _("Head of oil on the piston"), "p_h", PRESSURE, head)
    friction = 2 * inputs.guide.friction * loads.weight_moment / (bearings.span + stroke - lift)
    friction = sheet.step("guide.friction_force", _("Friction at the guide and the wear band"), "F_g", FORCE, friction)
    nominal = loads.weight + loads.moving_weight + piston.friction_fraction * loads.weight
    nominal = sheet.step("nominal_force", _("Weights and the packing's friction"), "F_n", FORCE, nominal)
    sheet.step("nominal_pressure", _("Pressure for that force alone"), "p_n", PRESSURE, nominal / area)
    static = (nominal + friction) / area - head
    static = sheet.step("static_pressure", _("Tank pressure that just moves the load"), "p_s", PRESSURE, static)
    working = sheet.step(
        "working_pressure", _("Working pressure"), "p_w", PRESSURE, at(static, RAISED) + line.friction.loss
    )
    return Stroke(lift, depth, head, friction, static, working, travel)


def lowering(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, loads: Loads, line: Line, stroke: Stroke) -> None:
    sheet = sheet.section("lowering", _("Lowering"))
    piston, restrictor, area = inputs.piston, inputs.restrictor, sizes.piston_area
    packing, weight = piston.friction_fraction * loads.weight, loads.weight + loads.moving_weight
    loaded = sheet.step(
        "resistance", _("Resistance, loaded"), "F_d", FORCE, maximum(packing + stroke.friction + stroke.head * area, 0)
    )
    sheet.check("jamming", _("loaded, no jamming"), demand=loaded, capacity=weight, method=DESCENT)
    empty = maximum(piston.idle_friction_share * packing + at(stroke.head, LOWERED) * area, 0)
    empty = sheet.step("empty_resistance", _("Resistance, empty"), "F_e", FORCE, empty)
    sheet.check("empty_return", _("empty lift returns"), demand=empty, capacity=loads.moving_weight, method=DESCENT)
    orifice = sheet.step("orifice", _("Narrowest opening"), "d_o", LENGTH, minimum(restrictor.diameter, line.bore))
    pressure = sheet.step("pressure", _("Pressure of the weight alone"), "p_d", PRESSURE, weight / area)
    speed = orifice_flow(restrictor.discharge_coefficient, orifice, pressure, inputs.oil.density) / area
    speed = sheet.step("speed", _("Speed of descent with a burst line"), "v_d", LIFT_SPEED, speed)
    sheet.check(
        "overspeed", _("burst line"), demand=speed, capacity=inputs.duty.lowering_speed_limit, method=BURST_LINE
    )
    sheet.warn_unless(
        speed >= inputs.duty.lowering_speed_limit / 2,
        _("restrictor.diameter: the loaded lift comes down at less than half the allowed speed"),
    )
