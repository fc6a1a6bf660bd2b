"""The in-ground lift's calculation, in the order of its load path."""

from dataclasses import dataclass

from engine.calculation.worksheet import Record, Worksheet
from engine.machines.inground_lift import air, cost, foundation, head, oil, platform, ram, refusals, vessels
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Loads, Masses, Sizes, main_sizes, own_masses, vehicle_loads


@dataclass(frozen=True)
class IngroundLift:
    """What the views need from a calculated lift."""

    inputs: IngroundInputs
    record: Record
    sizes: Sizes
    masses: Masses
    loads: Loads
    runway: platform.RunwayLoads
    joint: platform.JointLoads
    studs: head.StudRing
    bearings: ram.Bearings
    line: oil.Line
    volumes: oil.Volumes
    stroke: oil.Stroke
    air: air.AirPressures
    costing: cost.Costing

    def result(self, id: str) -> float:
        return self.record.steps[id].value


def calculate(sheet: Worksheet, inputs: IngroundInputs) -> IngroundLift:
    refusals.refuse_impossible(inputs)
    refusals.warn_of_doubtful(sheet, inputs)

    sizes = main_sizes(sheet, inputs)
    masses = own_masses(sheet, inputs, sizes)
    loads = vehicle_loads(sheet, inputs, masses)

    runway = platform.runways(sheet, inputs, loads)
    joint = platform.runway_bolts(sheet, inputs, loads, masses)
    platform.end_plate(sheet, inputs, sizes, runway, joint, loads.allowed)
    twist = platform.crosshead(sheet, inputs, loads, masses, joint)
    studs = head.studs(sheet, inputs, sizes, loads)
    head.flange_and_seat(sheet, inputs, sizes, studs, loads.allowed)

    bearings = ram.column(sheet, inputs, sizes, loads)
    ram.tilt(sheet, inputs, sizes, loads, bearings, twist, runway.deflection)
    ram.guide(sheet, inputs, sizes, loads, bearings)
    ram.piston(sheet, inputs, sizes, bearings, loads.allowed)
    ram.lock(sheet, inputs, sizes, loads)

    line = oil.oil_line(sheet, inputs, sizes)
    volumes = oil.oil_volumes(sheet, inputs, sizes, line)
    stroke = oil.raising(sheet, inputs, sizes, loads, bearings, line, volumes)
    oil.lowering(sheet, inputs, sizes, loads, line, stroke)
    pressures = air.receiver(sheet, inputs, sizes, volumes, stroke)
    air.compressor(sheet, inputs, volumes, stroke.working_pressure)
    air.other_drives(sheet, inputs, sizes, line, volumes, stroke)
    tank_height = vessels.tank_shell(sheet, inputs, volumes)

    base = foundation.base_loads(sheet, inputs, sizes, loads, masses)
    vessels.cylinder(sheet, inputs, sizes, bearings.moment, base, loads.allowed)
    foundation.anchors(sheet, inputs, base)
    foundation.footing(sheet, inputs, sizes, volumes, base)

    costing = cost.mass_and_cost(sheet, inputs, sizes, masses, line, volumes, tank_height)
    return IngroundLift(
        inputs,
        sheet.record,
        sizes,
        masses,
        loads,
        runway,
        joint,
        studs,
        bearings,
        line,
        volumes,
        stroke,
        pressures,
        costing,
    )
