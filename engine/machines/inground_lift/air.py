"""The receiver and the compressor, and how they compare with other drives."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import g, maximum, when
from engine.calculation.records import Method, Numerical
from engine.calculation.text import _
from engine.calculation.units import DISTANCE, ENERGY, FORCE_PER_LENGTH, LENGTH, MASS, POWER, PRESSURE, VOLUME
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.gas import ATMOSPHERE, GAS_LAW, accumulator_volume, free_air, pressure_after, shared_pressure
from engine.elements.hydraulics import LAMINAR_LIMIT, PRESSURE_SETTING, pump_shaft_power
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Sizes
from engine.machines.inground_lift.oil import RAISED, Line, Stroke, Volumes, at
from engine.machines.inground_lift.quantities import AIR_FLOW, FREE_AIR, MINUTES

ADIABATIC_AIR = 3.5
"""γ/(γ − 1) for air."""

STALL = Method(
    _("Height at which stored air stalls"),
    _("Where the air's pressure falls to that which just moves the load, by linear interpolation over the stroke."),
)
LIFT_WORK = Method(
    _("Work of one lift"),
    _("The tank's pressure times the piston's area, summed over the stroke by the trapezoidal rule."),
)
COMPRESSOR = Method(
    _("Piston compressor"),
    _(
        "It runs without a pause at a fixed delivery of free air. Its stages are adiabatic, with equal pressure "
        "ratios and full cooling between them."
    ),
)


@dataclass(frozen=True)
class AirPressures:
    """Over the travel."""

    from_cut_in: Value
    from_cut_out: Value


def start_pressure(inputs: IngroundInputs, receiver: Value, volumes: Volumes, working: Value) -> Value:
    """In a receiver of this volume, that ends the stroke at the working pressure."""
    shared = receiver + volumes.air_space
    return pressure_after(working, shared + volumes.swept, shared, inputs.air.polytropic_exponent) * shared / receiver


def receiver(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, volumes: Volumes, stroke: Stroke) -> AirPressures:
    sheet = sheet.section("air", _("Air"))
    air, working = inputs.air, stroke.working_pressure
    sheet.note(_("The receiver fills the vented tank, then its air expands. The compressor gets no credit meanwhile."))
    shared = sheet.step(
        "shared_volume", _("Air in receiver and tank, lowered"), "V_1", VOLUME, air.receiver_volume + volumes.air_space
    )

    def available(name: str, label: str, symbol: str, start: Value) -> Value:
        filled = shared_pressure(start, air.receiver_volume, volumes.air_space)
        expanded = pressure_after(filled, shared, shared + sizes.piston_area * stroke.lift, air.polytropic_exponent)
        return sheet.step(name, label, symbol, PRESSURE, expanded, least=True)

    low = available("top_pressure", _("Air pressure left, from cut-in"), "p_1", air.cut_in_pressure)
    high = available("full_top_pressure", _("Air pressure left, from cut-out"), "p_2", air.cut_out_pressure)
    # A tank high enough to raise the load by its head alone needs no air.
    needed = maximum(start_pressure(inputs, air.receiver_volume, volumes, working), 0)
    needed = sheet.step("required_start_pressure", _("Receiver pressure needed to start"), "p_0", PRESSURE, needed)
    sheet.check("lift_pressure", _("pressure for a lift"), demand=needed, capacity=air.cut_in_pressure, method=GAS_LAW)

    # The shortfall rises with the height, as `interp` needs, and `interp` holds the result within the stroke.
    stall = np.interp(0, (stroke.static_pressure - high).number, stroke.lift.number) + 0 * high.number.sum()
    stall = Numerical(stall, STALL, at(high, RAISED), at(stroke.static_pressure, RAISED), inputs.duty.stroke)
    sheet.step("reach", _("Height that stored air alone gives"), "z_s", LENGTH, stall)
    highest = air.relief_factor * maximum(air.cut_out_pressure, working)
    sheet.check("relief", _("relief margin"), demand=highest, capacity=air.relief_pressure, method=PRESSURE_SETTING)
    return AirPressures(low, high)


def compressor(sheet: Worksheet, inputs: IngroundInputs, volumes: Volumes, working: Value) -> None:
    sheet = sheet.section("compressor", _("Compressor"))
    machine, filled = inputs.compressor, volumes.air_space + volumes.swept
    used = free_air(working, filled) - volumes.air_space
    if inputs.lock.fitted > 0:
        sheet.note(_("The tank is vented to settle on the legs, and charged again to lift off them."))
        used += working / ATMOSPHERE * filled
    used = sheet.step("air.consumption", _("Free air for one cycle"), "V_a", FREE_AIR, used)
    delivery = machine.displacement * machine.volumetric_efficiency
    delivery = sheet.step("delivery", _("Free air delivered"), "Q_a", AIR_FLOW, delivery)
    time = sheet.step("recovery_time", _("Time to replace the air"), "t_r", MINUTES, used / delivery)
    sheet.check("recovery", _("recovery"), demand=time, capacity=inputs.duty.cycle_time, method=COMPRESSOR)
    spread = ADIABATIC_AIR * machine.stages
    rise = (1 + inputs.air.cut_out_pressure / ATMOSPHERE) ** (1 / spread) - 1
    power = sheet.step(
        "shaft_power",
        _("Compressor's shaft power at cut-out"),
        "P_c",
        POWER,
        spread * ATMOSPHERE * delivery * rise / machine.efficiency,
    )
    sheet.check("motor", _("motor power"), demand=power, capacity=machine.motor_power, method=COMPRESSOR)


def other_drives(
    sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, line: Line, volumes: Volumes, stroke: Stroke
) -> None:
    sheet = sheet.section("power", _("Direct drive against stored energy"))
    sheet.note(_("For comparison only. No check rests on these figures."))
    duty, oil, efficiency, ratio = inputs.duty, inputs.oil, inputs.power.drive_efficiency, inputs.storage.pressure_ratio
    working, area, loss = stroke.working_pressure, sizes.piston_area, line.friction.loss
    work = np.trapezoid((area * (stroke.static_pressure + loss)).number, stroke.lift.number)
    work = Numerical(work, LIFT_WORK, area, stroke.static_pressure, loss, duty.stroke)
    work = sheet.step("lift_energy", _("Energy of one lift"), "E_l", ENERGY, work)
    sheet.step(
        "direct_drive", _("Power of a pump alone"), "P_d", POWER, pump_shaft_power(working, line.flow, efficiency)
    )
    sheet.step("mean", _("Power of a pump with an accumulator"), "P_a", POWER, work / (efficiency * duty.cycle_time))

    sheet = sheet.named("storage")
    gas = accumulator_volume(volumes.swept, working, ratio * working, inputs.air.polytropic_exponent)
    sheet.step("gas_volume", _("Volume of a gas accumulator"), "V_g", VOLUME, gas)
    rate = (ratio - 1) * working * area / duty.stroke
    sheet.step("spring_rate", _("Rate of a spring on an equal piston"), "k_sp", FORCE_PER_LENGTH, rate)
    sheet.step("dead_mass", _("Dead weight on an equal piston"), "m_d", MASS, working * area / g)
    sheet.step("gravity_head", _("Height of a raised tank"), "h_g", DISTANCE, working / (oil.density * g))
    elastic = volumes.oil * working**2 / (2 * oil.bulk_modulus)
    sheet.step("oil_elastic_energy", _("Energy in the compressed oil"), "E_o", ENERGY, elastic)
    kinetic = oil.density * volumes.line * line.friction.speed**2 / 2
    kinetic = when(sheet.record.steps["line.reynolds"] < LAMINAR_LIMIT, 4 * kinetic / 3, kinetic)
    sheet.step("line_kinetic_energy", _("Energy of the oil moving in the line"), "E_k", ENERGY, kinetic)
