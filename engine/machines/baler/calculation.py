"""The baler's calculation, in the order of its load path."""

from dataclasses import dataclass

from engine.calculation.worksheet import Record, Worksheet
from engine.machines.baler import (
    closures,
    cost,
    cycle,
    cylinders,
    frame,
    joints,
    lid,
    panels,
    power_unit,
    rams,
    refusals,
)
from engine.machines.baler.inputs import BalerInputs


@dataclass(frozen=True)
class Baler:
    """What the views need from a calculated baler."""

    inputs: BalerInputs
    record: Record
    actuators: rams.Actuators
    bale: rams.Bale
    lid: lid.Lid
    frame: frame.Frame
    joints: joints.Joints
    cylinders: list[cylinders.Built]
    cycle: cycle.Cycle

    def result(self, name: str) -> float:
        return self.record.steps[name].value


def calculate(sheet: Worksheet, inputs: BalerInputs) -> Baler:
    refusals.refuse_impossible(inputs)
    refusals.warn_of_doubtful(sheet, inputs)

    actuators = rams.actuators(sheet, inputs)
    bale = rams.bale(sheet, inputs, actuators.final)
    loads = rams.ram_loads(sheet, inputs, actuators, bale)
    linkage = lid.lid_linkage(sheet, inputs, actuators.lid, bale.design_charge)

    allowed = panels.allowed_stresses(sheet, inputs)
    wall_load = panels.walls(sheet, inputs, loads, allowed)
    panels.door(sheet, inputs, loads, allowed)
    panels.lid_and_floor(sheet, inputs, wall_load, linkage.closing_moment, allowed)
    closures.slides(sheet, inputs, loads.on_door, allowed)
    uplift = closures.locks(sheet, inputs, loads, bale.longest)
    closures.edge_beam(sheet, inputs, uplift, bale.longest, allowed)
    collar = frame.frame(sheet, inputs, actuators, loads, bale.longest, uplift.stalls, allowed)
    pivots = joints.lid_joints(sheet, inputs, linkage, uplift.largest, allowed)

    pump = power_unit.pump_and_motor(sheet, inputs)
    built = cylinders.cylinders(sheet, inputs, actuators, linkage, pump.displaced_flow)
    cylinders.mountings(sheet, inputs, actuators, pivots.half_force, allowed)
    power_unit.lines(sheet, inputs, actuators, pump)
    tank_volume = power_unit.rating_and_tank(sheet, inputs, built, pump.flow)
    strokes = cycle.strokes(sheet, inputs, actuators, bale, loads, linkage)
    timing = cycle.cycle(sheet, inputs, strokes, pump.flow, tank_volume)

    cost.mass_and_cost(sheet, inputs, actuators, linkage.mass, collar.mass)
    return Baler(inputs, sheet.record, actuators, bale, linkage, collar, pivots, built, timing)
