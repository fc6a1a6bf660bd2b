"""The two rams with their springs, and the circuit that feeds them."""

from dataclasses import dataclass

from engine.calculation.functions import g, maximum
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import AREA, FLOW, FORCE, FORCE_PER_LENGTH, LENGTH, POWER, PRESSURE, SPEED, VOLUME
from engine.calculation.values import ZERO, Given, Value, constant
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.gas import GAS_LAW, accumulator_volume
from engine.elements.hydraulics import (
    OIL_SPEED,
    PRESSURE_SETTING,
    PRESSURE_SPEED,
    RESERVOIR,
    RETURN_SPEED,
    SUCTION_SPEED,
    Fluid,
    Pipe,
    PipeFlow,
    pipe_flow,
)
from engine.elements.sections import circle_area
from engine.elements.springs import SOLID_LENGTH, Spring, Wire, check_spring_fatigue
from engine.machines.winch.circuit_inputs import OilLine, ReturnSpring
from engine.machines.winch.drive_inputs import Brake, Clutch
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.steel import STEEL_SHEAR_MODULUS

BRAKE_SPRINGS, CLUTCH_SPRINGS = 2, 4
OIL_MARGIN = 1.25
"""The tank holds this many times what the rams and the accumulator can draw."""
MOST_SUCTION_LOSS = constant(30e3, PRESSURE)
"""A rule of practice for gear pumps."""

BACK_PRESSURE = Method(
    _("Pressure in a return line"),
    _("The springs' force at full stroke on the piston's area, plus the head. Steady flow; no pressure surges."),
)
SPRING_RETURN = Method(
    _("Return of a ram"),
    _(
        "At full stroke the springs must drive the oil out at the speed asked for. A failure means that the ram "
        "returns more slowly."
    ),
)


@dataclass(frozen=True)
class Actuator:
    """A ram with its line and its springs."""

    name: str
    mark: str
    """The subscript of its symbols."""
    titles: tuple[str, str, str]
    """Of its line, its springs and itself."""
    ram: Brake | Clutch
    line: OilLine
    springs: ReturnSpring
    spring_count: int
    supply: Given


@dataclass(frozen=True)
class Ram:
    area: Value
    flow: Value
    pressure: Value
    force: Value
    return_speed: Value
    """Of the oil in the return line."""
    spring_force: Value


def rams(sheet: Worksheet, inputs: WinchInputs) -> tuple[Ram, Ram]:
    """The brake's and the clutch's."""
    brake = Actuator(
        "brake",
        "b",
        (_("Brake line"), _("Brake springs"), _("Brake ram")),
        inputs.brake,
        inputs.brake_line,
        inputs.brake_spring,
        BRAKE_SPRINGS,
        inputs.brake.pressure,
    )
    clutch = Actuator(
        "clutch",
        "c",
        (_("Clutch line"), _("Clutch springs"), _("Clutch ram")),
        inputs.clutch,
        inputs.clutch_line,
        inputs.clutch_spring,
        CLUTCH_SPRINGS,
        inputs.hydraulics.pressure,
    )
    return _ram(sheet, inputs, brake), _ram(sheet, inputs, clutch)


def _flow_in(sheet: Worksheet, inputs: WinchInputs, line: OilLine, flow: Value, rise: Value = ZERO) -> PipeFlow:
    oil = Fluid(inputs.hydraulics.density, inputs.hydraulics.viscosity)
    return pipe_flow(sheet, flow, Pipe(line.bore, line.length, line.fittings, rise), oil, "loss")


def _ram(sheet: Worksheet, inputs: WinchInputs, actuator: Actuator) -> Ram:
    name, mark, ram, hydraulics = actuator.name, actuator.mark, actuator.ram, inputs.hydraulics
    sheet = sheet.section(f"{name}_line", actuator.titles[0])
    area = sheet.step(f"{name}.ram_area", _("Piston area"), f"A_{mark}", AREA, circle_area(ram.ram_bore))
    flow = sheet.step("flow", _("Flow"), f"Q_{mark}", FLOW, area * ram.ram_speed)
    feed = _flow_in(sheet, inputs, actuator.line, flow, hydraulics.head)
    sheet.check("speed", _("oil speed"), demand=feed.speed, capacity=PRESSURE_SPEED, method=OIL_SPEED)

    sheet = sheet.section(f"{name}_spring", actuator.titles[1])
    springs = actuator.spring_count * _spring(sheet, inputs, actuator)
    sheet.note(_("The oil in the return line, as the springs push the ram back:"))
    back = _flow_in(sheet.named(f"{name}_spring.return"), inputs, inputs.return_line, area * hydraulics.return_speed)
    resistance = area * maximum(back.loss - hydraulics.density * g * hydraulics.head, 0)
    resistance = sheet.step("return_force", _("Force that drives the oil out"), "F_o", FORCE, resistance)
    sheet.check("return", _("return"), demand=resistance, capacity=springs, method=SPRING_RETURN)

    sheet = sheet.section(name, actuator.titles[2])
    pressure = sheet.step("ram_pressure", _("Pressure in the ram"), f"p_r{mark}", PRESSURE, actuator.supply - feed.loss)
    force = pressure * area / (1 + hydraulics.seal_friction) - springs
    force = sheet.step("ram_force", _("Force of the ram"), f"P_{mark}", FORCE, force)
    refuse_unless(
        force > 0,
        _("the ram cannot overcome its springs and the loss in its line"),
        ram.ram_bore,
        actuator.supply,
        actuator.springs.preload,
        actuator.springs.wire,
        actuator.line.bore,
    )
    return Ram(area, flow, pressure, force, back.speed, springs)


def _spring(sheet: Worksheet, inputs: WinchInputs, actuator: Actuator) -> Value:
    """Returns the force of one at full stroke."""
    given, steel = actuator.springs, inputs.spring
    spring = Spring(given.wire, given.index, given.coils)
    rate = sheet.step("rate", _("Spring rate"), "k", FORCE_PER_LENGTH, spring.rate(STEEL_SHEAR_MODULUS))
    force = sheet.step(
        "force", _("Force at full stroke"), f"F_s{actuator.mark}", FORCE, given.preload + rate * actuator.ram.stroke
    )
    wire = Wire(steel.strength_coefficient, steel.strength_exponent, steel.endurance_limit, steel.endurance_ratio)
    check_spring_fatigue(sheet, spring, wire, (given.preload, force), inputs.safety.spring)
    if given is inputs.clutch_spring:
        shortest = sheet.step(
            "least_length", _("Shortest free length"), "L_min", LENGTH, spring.shortest_free_length(force / rate)
        )
        sheet.check(
            "solid", _("solid length"), demand=shortest, capacity=inputs.clutch_spring.free_length, method=SOLID_LENGTH
        )
    else:
        sheet.note(_("Hooks are not checked. Specify screwed end plugs."))
    return force


def power_unit(sheet: Worksheet, inputs: WinchInputs, brake: Ram, clutch: Ram) -> None:
    hydraulics, accumulator, relief = inputs.hydraulics, inputs.accumulator, inputs.hydraulics.pressure
    sheet = sheet.section("hydraulics", _("Hydraulics"))
    flow = sheet.step("pump.flow", _("Flow of the pump"), "Q", FLOW, clutch.flow)
    sheet.step("pump.power", _("Power in the oil"), "P_h", POWER, flow * relief)
    sheet.check(
        "hose",
        _("hose rating"),
        demand=relief,
        capacity=hydraulics.hose_rating,
        method=PRESSURE_SETTING,
        parts=("brake_line", "clutch_line"),
    )

    sheet = sheet.section("suction_line", _("Suction line"))
    suction = _flow_in(sheet, inputs, inputs.suction_line, flow)
    sheet.check("speed", _("oil speed"), demand=suction.speed, capacity=SUCTION_SPEED, method=OIL_SPEED)
    starved = _("suction_line.loss: above {limit}, the pump may cavitate").format(limit=MOST_SUCTION_LOSS.measure())
    sheet.warn_unless(suction.loss <= MOST_SUCTION_LOSS, starved)
    sheet = sheet.section("return_line", _("Return line"))
    speed = sheet.step(
        "flow_speed", _("Speed of flow"), "v_max", SPEED, maximum(brake.return_speed, clutch.return_speed)
    )
    sheet.check("speed", _("oil speed"), demand=speed, capacity=RETURN_SPEED, method=OIL_SPEED)
    back = maximum(*(ram.spring_force / ram.area for ram in (brake, clutch))) + hydraulics.density * g * hydraulics.head
    sheet.check("hose", _("hose rating"), demand=back, capacity=inputs.return_line.rating, method=BACK_PRESSURE)

    sheet = sheet.section("accumulator", _("Accumulator"))
    sheet.note(_("It must give one stroke of the brake with the pump stopped."))
    stroke = sheet.step("delivery", _("Oil for one stroke"), "V_b", VOLUME, brake.area * inputs.brake.stroke)
    precharge = sheet.step(
        "precharge", _("Precharge"), "p_0", PRESSURE, accumulator.precharge_ratio * inputs.brake.pressure
    )
    needed = accumulator_volume(stroke, inputs.brake.pressure, relief, accumulator.exponent, precharge)
    needed = sheet.step("required_volume", _("Gas volume needed"), "V_min", VOLUME, needed)
    sheet.check("size", _("volume"), demand=needed, capacity=accumulator.volume, method=GAS_LAW)

    sheet = sheet.section("reservoir", _("Oil tank"))
    drawn = stroke + clutch.area * inputs.clutch.stroke + accumulator.volume
    needed = maximum(flow * hydraulics.reservoir_time, OIL_MARGIN * drawn)
    needed = sheet.step("required_volume", _("Oil needed"), "V_min", VOLUME, needed)
    sheet.check("size", _("volume"), demand=needed, capacity=hydraulics.reservoir, method=RESERVOIR)
