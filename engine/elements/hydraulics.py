"""Oil in lines, and the rules for a power unit."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import g, maximum, pi, sqrt, when
from engine.calculation.records import Method, Numerical, Step
from engine.calculation.text import _
from engine.calculation.units import DENSITY, FLOW, GALLON, PRESSURE, PSI, RATIO, SPEED, TIME, Quantity
from engine.calculation.values import ZERO, Numbers, Value, constant
from engine.calculation.worksheet import Worksheet
from engine.elements.sections import circle_area

LAMINAR_LIMIT = 2040
FULLY_TURBULENT = 4000
MINUTE = constant(60, TIME)
REVOLUTION = 2 * pi
SUCTION_SPEED, RETURN_SPEED, PRESSURE_SPEED = (constant(limit, SPEED) for limit in (1.5, 4.5, 6))
"""The usual limits of the oil's speed in each kind of line."""
_WATER, _ONE_PSI, _GALLON_A_MINUTE = constant(1000, DENSITY), constant(PSI, PRESSURE), constant(GALLON / 60, FLOW)

COLEBROOK = Method(
    _("Colebrook's equation"),
    _("The Darcy friction factor of turbulent flow in a round pipe, by iteration. It is uncertain below Re 4000."),
)
OIL_SPEED = Method(
    _("Oil speed in a line"),
    _("The mean speed over the bore. The limit is a rule of practice against noise, heat and pressure surges."),
)
PRESSURE_SETTING = Method(
    _("Relief setting"),
    _(
        "The relief valve must open above the highest working pressure, line losses included, and at no more than "
        "the weakest component's rating. Steady flow; no pressure surges."
    ),
)
FIXED_PUMP = Method(
    _("Pump of fixed flow"),
    _("The pump delivers one flow at any pressure, with one overall efficiency. The oil is incompressible."),
)
RESERVOIR = Method(
    _("Reservoir size"),
    _("A rule of practice: some minutes of the pump's flow, and no less than the swept volume with a margin."),
)


@dataclass(frozen=True)
class Fluid:
    density: Value
    viscosity: Value
    """Kinematic."""


@dataclass(frozen=True)
class Pipe:
    bore: Value
    length: Value
    loss_coefficient: Value
    """ΣK of its fittings and valves."""
    rise: Value = ZERO
    roughness: Value = ZERO


@dataclass(frozen=True)
class PipeFlow:
    speed: Step
    loss: Step


def colebrook(reynolds: Numbers, relative_roughness: Numbers) -> Numbers:
    """Fixed-point iteration on 1/√f. Each round gains about a digit, so twenty reach a float's precision."""
    inverse_root = 7.0
    for _round in range(20):
        inverse_root = -2 * np.log10(relative_roughness / 3.7 + 2.51 * inverse_root / reynolds)
    return 1 / inverse_root**2


def friction_factor(reynolds: Value, relative_roughness: Value = ZERO) -> Value:
    turbulent = colebrook(np.maximum(reynolds.number, LAMINAR_LIMIT), relative_roughness.number)
    return when(reynolds < LAMINAR_LIMIT, 64 / reynolds, Numerical(turbulent, COLEBROOK, reynolds, relative_roughness))


def warn_of_transition(sheet: Worksheet, reynolds: Step) -> None:
    middle, half = (LAMINAR_LIMIT + FULLY_TURBULENT) / 2, (FULLY_TURBULENT - LAMINAR_LIMIT) / 2
    warning = _("{id}: the flow is between laminar and turbulent, so its pressure loss is uncertain")
    sheet.warn_unless(abs(reynolds - middle) >= half, warning.format(id=reynolds.id))


def pipe_flow(
    sheet: Worksheet,
    flow: Value,
    pipe: Pipe,
    fluid: Fluid,
    loss_name: str = "pressure_loss",
    *,
    speed_kind: Quantity = SPEED,
) -> PipeFlow:
    """Darcy and Weisbach's loss in a full, round pipe."""
    speed = sheet.step("flow_speed", _("Speed of flow"), "v", speed_kind, flow / circle_area(pipe.bore))
    reynolds = sheet.step("reynolds", _("Reynolds number"), "Re", RATIO, speed * pipe.bore / fluid.viscosity)
    warn_of_transition(sheet, reynolds)
    friction = friction_factor(reynolds, pipe.roughness / pipe.bore)
    friction = sheet.step("friction_factor", _("Friction factor"), "f", RATIO, friction)
    loss = (friction * pipe.length / pipe.bore + pipe.loss_coefficient) * fluid.density * speed**2 / 2
    loss += fluid.density * g * pipe.rise
    return PipeFlow(speed, sheet.step(loss_name, _("Pressure loss"), "p_L", PRESSURE, loss))


def required_bore(flow: Value, speed_limit: Value) -> Value:
    return sqrt(4 * flow / (pi * speed_limit))


def rated_valve_drop(flow: Value, rated_flow: Value, rated_drop: Value) -> Value:
    return rated_drop * (flow / rated_flow) ** 2


def cv_valve_drop(flow: Value, flow_coefficient: Value, density: Value) -> Value:
    """C_v is the flow of water, in US gallons a minute, that loses 1 psi."""
    return density / _WATER * (flow / (flow_coefficient * _GALLON_A_MINUTE)) ** 2 * _ONE_PSI


def orifice_flow(discharge_coefficient: Value, diameter: Value, drop: Value, density: Value) -> Value:
    return discharge_coefficient * circle_area(diameter) * sqrt(2 * drop / density)


def displaced_flow(displacement: Value, speed: Value) -> Value:
    """Before leakage. `displacement` is per revolution."""
    return displacement * speed / REVOLUTION


def pump_shaft_power(pressure: Value, flow: Value, efficiency: Value) -> Value:
    return pressure * flow / efficiency


def motor_current(power: Value, voltage: Value, power_factor: Value, efficiency: Value) -> Value:
    """In each line of a three-phase motor that gives `power` at its shaft."""
    return power / (sqrt(3) * voltage * power_factor * efficiency)


def reservoir_volume(flow: Value, minutes: Value, swept_volume: Value, swept_multiple: Value) -> Value:
    return maximum(minutes * flow * MINUTE, swept_multiple * swept_volume)
