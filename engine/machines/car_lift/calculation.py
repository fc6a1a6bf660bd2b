"""The car lift's calculation, in the order of its load path."""

from dataclasses import dataclass

from engine.calculation.worksheet import Record, Worksheet
from engine.machines.car_lift import cost, drive, feet, joints, loads, platform, refusals, struts
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.machines.car_lift.motion import Motion, linkage_motion


@dataclass(frozen=True)
class CarLift:
    """What the views need from a calculated lift."""

    inputs: CarLiftInputs
    record: Record
    motion: Motion
    weights: loads.Weights
    forces: loads.PlaneForces
    links: loads.LinkLoads
    side_beam: platform.SideBeamLoads
    plates: feet.Plates
    ram: drive.Ram
    pressures: drive.Pressures
    costing: cost.Costing


def calculate(sheet: Worksheet, inputs: CarLiftInputs) -> CarLift:
    refusals.refuse_impossible(inputs)
    refusals.warn_of_doubtful(sheet, inputs)

    motion = linkage_motion(sheet, inputs)
    weights = loads.weights(sheet, inputs, motion)
    forces = loads.plane_forces(sheet, inputs, motion, weights)
    held = loads.held_moments(sheet, inputs, motion, weights, forces)
    links = loads.link_loads(sheet, inputs, motion, forces, held)
    allowed = joints.allowed_stresses(sheet, inputs)

    fulcrum = platform.arms(sheet, inputs, weights)
    on_beams = platform.SideBeamLoads(inputs, motion, weights, forces, held)
    platform.side_beam(sheet, on_beams, allowed.steel.normal)
    platform.outer_bar(sheet, on_beams, fulcrum, allowed.steel.normal)
    platform.cross_beam(sheet, on_beams, allowed.steel.normal)

    struts.links(sheet, inputs, motion.link_length, links)
    struts.safety_bar(sheet, inputs, forces.safety_bar)
    clevis_width = joints.link_fork(sheet, inputs, motion.link_angle, links, allowed)
    joints.cylinder_fork(sheet, inputs, motion, forces, allowed)
    joints.weld_sizes(sheet, inputs)
    plates = feet.feet(sheet, inputs, motion, forces, links, allowed)

    ram = drive.cylinder(sheet, inputs, motion, forces.cylinder)
    pressures = drive.pressures(sheet, inputs, forces, ram)
    drive.power_unit(sheet, inputs, ram, pressures.pump)
    drive.power_for_information(sheet, inputs, motion, weights.lifted, forces.peak_cylinder, ram)

    costing = cost.mass_and_cost(sheet, inputs, motion, weights.masses, clevis_width, plates)
    return CarLift(inputs, sheet.record, motion, weights, forces, links, on_beams, plates, ram, pressures, costing)
