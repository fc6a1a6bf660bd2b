"""The cycle's time, pressures, energy and heat. The oil is incompressible, and one move runs at a time."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import maximum, minimum
from engine.calculation.records import Method, Numerical
from engine.calculation.sweep import Axis, largest
from engine.calculation.text import _
from engine.calculation.units import (
    AREA,
    DENSITY,
    ENERGY,
    FLOW,
    FORCE,
    LENGTH,
    MOMENT,
    POWER,
    PRESSURE,
    RATIO,
    TEMPERATURE_RISE,
    TIME,
    VOLUME,
)
from engine.calculation.values import ZERO, Value, as_value
from engine.calculation.worksheet import Worksheet
from engine.elements.hydraulics import FIXED_PUMP, PRESSURE_SETTING
from engine.machines.baler.controls import MOVES
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.lid import Lid, density_under_lid, scrap_moment
from engine.machines.baler.power_unit import line_loss
from engine.machines.baler.rams import Actuator, Actuators, Bale, RamLoads, compaction_pressure

OVER_THE_MOVES = Method(
    _("Integral over the moves"),
    _("Pressure times oil volume, by the trapezoidal rule on 101 points of each move, summed over the nine moves."),
)
OIL_HEAT = Method(
    _("Heat balance of the oil"),
    _(
        "All shaft energy that does no work at a rod heats the oil. The tank is a cube that loses heat from six "
        "faces, and the cycle repeats until the temperature is steady."
    ),
)


@dataclass(frozen=True)
class Stroke:
    """One of the nine moves that take the pump's whole flow."""

    number: int
    """Its step in the sequence."""
    actuator: Actuator
    pushes: bool
    travel: Value
    force: Value = ZERO
    """Over the sweep, which runs outwards for a pull too."""

    @property
    def fed_area(self) -> Value:
        return self.actuator.area if self.pushes else self.actuator.annulus

    @property
    def drained_area(self) -> Value:
        return self.actuator.annulus if self.pushes else self.actuator.area


@dataclass(frozen=True)
class Cycle:
    strokes: tuple[Stroke, ...]
    flow: Value
    supply_loss: Value
    times: Value
    """This and the next two have a row for each stroke."""
    return_flow: Value
    pump_pressure: Value
    time: Value


def cycle(sheet: Worksheet, inputs: BalerInputs, strokes: tuple[Stroke, ...], flow: Value, tank_volume: Value) -> Cycle:
    sheet = sheet.section("cycle", _("Cycle"))
    duty, relief, lock_time = inputs.duty, inputs.hydraulics.relief_pressure, inputs.lock.stroke_time
    total = sum((stroke.fed_area * stroke.travel for stroke in strokes), ZERO)
    total = sheet.step("oil_volume", _("Oil for the nine moves"), "V", VOLUME, total)
    time = sheet.step("time", _("Cycle time"), "t_c", TIME, total / flow + 2 * lock_time + duty.loading_time)
    sheet.check("output", _("time"), demand=time, capacity=duty.cycle_time, method=FIXED_PUMP)
    needed = total / (duty.cycle_time - duty.loading_time - 2 * lock_time)
    sheet.step("flow_needed", _("Flow that would just keep the time"), "Q_min", FLOW, needed)

    sheet = sheet.section("cycle", _("Pump pressure"))
    sheet.note(_("Pressure line"))
    supply = line_loss(sheet.named("cycle.supply"), inputs, flow, inputs.lines.pressure_bore)
    supply = sheet.step("supply_loss", _("Loss from pump to cylinder"), "p_s", PRESSURE, supply)
    moves = Axis.of(*(MOVES[stroke.number - 1].name for stroke in strokes), dimension=2)
    area = sheet.step(
        "fed_area", _("Area that the pump feeds"), "A_in", AREA, moves.pick(*(s.fed_area for s in strokes))
    )
    volume = sheet.step(
        "move_volume", _("Oil for the move"), "V_m", VOLUME, area * moves.pick(*(s.travel for s in strokes))
    )
    times = sheet.step("move_time", _("Time of the move"), "t_m", TIME, volume / flow)
    ratio = moves.pick(*(stroke.drained_area for stroke in strokes)) / area
    ratio = sheet.step("area_ratio", _("Drained over fed area"), "r", RATIO, ratio)
    returned = sheet.step("return_flow", _("Return flow"), "Q_r", FLOW, ratio * flow)
    sheet.note(_("Return line"))
    loss = supply + ratio * line_loss(sheet.named("cycle.return"), inputs, returned, inputs.lines.return_bore)
    loss = sheet.step("loss", _("Loss of the move, seen at the pump"), "p_m", PRESSURE, loss)
    force = sheet.step("force", _("Force of the move"), "F_m", FORCE, moves.pick(*(stroke.force for stroke in strokes)))
    wanted = force / (inputs.cylinders.efficiency * area) + loss
    wanted = sheet.step("wanted_pressure", _("Pressure wanted at the pump"), "p_n", PRESSURE, wanted)
    sheet.step("peak_pressure", _("Peak pressure of the cycle"), "p_peak", PRESSURE, largest(wanted))
    sheet.check("hydraulics.relief_margin", _("relief margin"), demand=wanted, capacity=relief, method=PRESSURE_SETTING)
    pressure = sheet.step("pump_pressure", _("Pump pressure"), "p_p", PRESSURE, minimum(wanted, relief))

    result = Cycle(strokes, flow, supply, times, returned, pressure, time)
    _heat(sheet.section("oil", _("Oil")), inputs, result, volume, loss, tank_volume)
    return result


def strokes(
    sheet: Worksheet, inputs: BalerInputs, rams: Actuators, bale: Bale, loads: RamLoads, lid: Lid
) -> tuple[Stroke, ...]:
    """With the duty's own charge, not a full chamber."""
    sheet = sheet.section("cycle", _("Moves of the cycle"))
    mass, scrap, chamber, h, w = (
        inputs.duty.bale_mass,
        inputs.scrap,
        inputs.chamber,
        inputs.bale.height,
        inputs.bale.width,
    )

    def full_stroke(ram: Actuator) -> Value:
        label = _("{part}: stroke").format(part=ram.title)
        return sheet.step(f"{ram.name}.travel", label, f"s_{ram.mark}", LENGTH, ram.size.stroke)

    swing, out, across = map(full_stroke, (rams.lid, rams.final, rams.door))
    press = sheet.step("press_travel", _("Travel to press"), "x_p", LENGTH, minimum(chamber.width - bale.length, out))
    eject = sheet.step("eject_travel", _("Travel to eject"), "x_e", LENGTH, out - press)

    under = density_under_lid(inputs, mass, lid.angle)
    under = sheet.step("lid_density", _("Density under the lid"), "rho_1", DENSITY, under)
    resisting = sheet.step("scrap_moment", _("Moment of the scrap"), "M_s", MOMENT, scrap_moment(inputs, under))
    closing = maximum((resisting - lid.weight_moment) / lid.lever, 0)
    closing = sheet.step("closing_force", _("Force to close"), "F_1", FORCE, closing)
    fed = mass / (h * chamber.width * (chamber.length - lid.share * loads.feed_travel))
    fed = sheet.step("feed_density", _("Density while feeding"), "rho_3", DENSITY, fed)
    feeding = compaction_pressure(scrap, fed) * h * chamber.width
    feeding = sheet.step("feed_force", _("Force to feed"), "F_3", FORCE, feeding)
    pressed = mass / (h * w * (chamber.width - lid.share * press))
    pressed = sheet.step("press_density", _("Density while pressing"), "rho_4", DENSITY, pressed)
    pressing = sheet.step("press_force", _("Force to press"), "F_4", FORCE, compaction_pressure(scrap, pressed) * h * w)
    ejecting = sheet.step("eject_force", _("Force to eject"), "F_6", FORCE, loads.ejection * bale.length / bale.longest)
    return (
        Stroke(1, rams.lid, True, swing, closing),
        Stroke(3, rams.feed, True, loads.feed_travel, feeding),
        Stroke(4, rams.final, True, press, pressing),
        Stroke(5, rams.door, False, across, loads.door_opening),
        Stroke(6, rams.final, True, eject, ejecting),
        Stroke(7, rams.final, False, out),
        Stroke(8, rams.door, True, across),
        Stroke(9, rams.feed, False, loads.feed_travel),
        Stroke(11, rams.lid, False, swing, lid.opening_force),
    )


def _heat(sheet: Worksheet, inputs: BalerInputs, cycle: Cycle, volume: Value, loss: Value, tank_volume: Value) -> None:
    def integral(pressure: Value) -> Value:
        means = np.trapezoid(pressure.number, axis=-1) / (pressure.number.shape[-1] - 1)
        return Numerical(means @ volume.number.ravel(), OVER_THE_MOVES, pressure, volume)

    pumped = sheet.step(
        "cycle.pumped_energy", _("Energy given to the oil in the moves"), "E_m", ENERGY, integral(cycle.pump_pressure)
    )
    idle = (
        cycle.supply_loss * inputs.duty.loading_time + 2 * inputs.hydraulics.relief_pressure * inputs.lock.stroke_time
    )
    energy = (pumped + idle * cycle.flow) / inputs.pump.efficiency
    energy = sheet.step("cycle.energy", _("Shaft energy of a cycle"), "E_c", ENERGY, energy)
    useful = inputs.cylinders.efficiency * maximum(cycle.pump_pressure - loss, 0)
    useful = sheet.step("cycle.useful_pressure", _("Pressure that does work"), "p_u", PRESSURE, useful)
    work = sheet.step("cycle.work", _("Work of the rods"), "W_c", ENERGY, integral(useful))
    heat = sheet.step("heat", _("Mean heat into the oil"), "P_h", POWER, (energy - work) / cycle.time)
    rise = heat / (6 * inputs.tank.heat_transfer * tank_volume ** (as_value(2) / 3) + inputs.oil.cooler_rating)
    rise = sheet.step("temperature_rise", _("Rise of the oil's temperature"), "T_r", TEMPERATURE_RISE, rise)
    sheet.check("overheating", _("temperature"), demand=rise, capacity=inputs.oil.allowed_rise, method=OIL_HEAT)
