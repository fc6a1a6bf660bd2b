"""The winch's calculation, in the order of its load path."""

from dataclasses import dataclass

from engine.calculation.worksheet import Record, Worksheet
from engine.machines.winch import (
    bolts,
    brake,
    clutch,
    cost,
    drive,
    drum,
    frame,
    lift,
    rams,
    refusals,
    ring_welds,
    shaft,
    shaft_loads,
    supports,
)
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.rope import Rope, wire_rope


@dataclass(frozen=True)
class Winch:
    """What the views need from a calculated winch."""

    inputs: WinchInputs
    record: Record
    wound: lift.Winding
    forces: lift.RopeForces
    rope: Rope
    layout: drive.Layout
    sprockets: drive.Sprockets
    chain_pull: drive.ChainPull
    engine: drive.EngineTorques
    brake_ram: rams.Ram
    clutch_ram: rams.Ram
    bands: brake.Bands
    heat: brake.RimHeat
    peak: shaft_loads.ShaftLoads
    running: shaft_loads.ShaftLoads
    stations: list[shaft.Station]
    costing: cost.Costing


def calculate(sheet: Worksheet, inputs: WinchInputs) -> Winch:
    refusals.refuse_impossible(inputs)
    refusals.warn_of_doubtful(sheet, inputs)

    wound = lift.winding(sheet, inputs)
    forces = lift.rope_forces(sheet, inputs, wound)
    rope = wire_rope(sheet, inputs, wound, forces)
    masses = drum.drum_mass(sheet, inputs)
    pressure = drum.barrel(sheet, inputs, wound, forces, masses)
    thrust = drum.flanges(sheet, inputs, wound, pressure)

    layout, sprockets = drive.shaft_layout(sheet, inputs), drive.sprockets(sheet, inputs)
    torques = drive.torques(sheet, inputs, wound, forces, (masses, layout, sprockets))
    chain_pull = drive.chain_drive(sheet, inputs, wound, sprockets, torques)
    engine = drive.engine(sheet, inputs, wound, torques)
    drive.flywheel(sheet, inputs, wound, forces, torques.inertia)

    brake_ram, clutch_ram = rams.rams(sheet, inputs)
    rams.power_unit(sheet, inputs, brake_ram, clutch_ram)
    bands = brake.band_brake(sheet, inputs, wound, forces, brake_ram.force)
    heat = brake.rim_heat(sheet, inputs, forces.loss_factor, masses.rims)
    brake.anchor_bolts(sheet, inputs, bands.anchor_tension)
    slip_torque = clutch.disc_clutch(sheet, inputs, wound, torques.start, clutch_ram.force)
    clutch.snagged_load(sheet, inputs, wound, slip_torque, rope.usable_force)

    weights = shaft_loads.weights(sheet, wound, masses.total, layout)
    peak, running = (
        shaft_loads.shaft_loads(sheet, inputs, layout, wound, weights, pair)
        for pair in shaft_loads.case_pairs(forces, torques, chain_pull, bands)
    )
    stations = shaft.stations(sheet, inputs, layout)
    shaft.shaft_strength(sheet, inputs, stations, peak)
    shaft.shaft_fatigue(sheet, inputs, stations, running)
    shaft.shaft_slope(sheet, inputs, stations, running)
    shaft.keys(sheet, inputs, torques)
    supports.rolling_bearings(sheet, inputs, wound, peak, running)

    ring_welds.drum_welds(sheet, inputs, (peak, running), bands, thrust, masses.bore)
    bolts.bolt_groups(sheet, inputs, peak, running)
    frame.frame_plates(sheet, inputs, peak, rope.fleet_angle)
    frame.engine_beams(sheet, inputs, chain_pull.peak)

    costing = cost.mass_and_cost(sheet, inputs, cost.Quantities(rope.length, masses, layout, sprockets.links))
    return Winch(
        inputs,
        sheet.record,
        wound,
        forces,
        rope,
        layout,
        sprockets,
        chain_pull,
        engine,
        brake_ram,
        clutch_ram,
        bands,
        heat,
        peak,
        running,
        stations,
        costing,
    )
