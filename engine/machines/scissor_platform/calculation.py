"""The scissor platform's calculation, in the order of its load path."""

from dataclasses import dataclass

from engine.calculation.worksheet import Record, Worksheet
from engine.machines.scissor_platform import (
    chassis,
    cost,
    deck,
    drive,
    hydraulics,
    members,
    stack,
    supports,
    welds,
)
from engine.machines.scissor_platform.hollow_sections import Rounded, rounded_corners, thin_walls
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.loads import Loads, loads
from engine.machines.scissor_platform.model import StackModel
from engine.machines.scissor_platform.motion import Motion, stack_motion
from engine.machines.scissor_platform.refusals import refuse_impossible
from engine.machines.scissor_platform.stability import Feet, stability
from engine.machines.scissor_platform.steering import Steering, steering
from engine.machines.scissor_platform.weights import Sections, Weights, stack_sections, weights


@dataclass(frozen=True)
class Platform:
    """What the views need from a calculated machine."""

    inputs: ScissorInputs
    record: Record
    motion: Motion
    sections: Sections
    weights: Weights
    loads: Loads
    stack: stack.Stack
    feet: Feet
    steering: Steering
    rounded: list[Rounded]
    small_parts: list[cost.Piece]


def calculate(sheet: Worksheet, inputs: ScissorInputs) -> Platform:
    refuse_impossible(inputs)
    motion = stack_motion(sheet, inputs)
    model, sections = StackModel(inputs, motion), stack_sections(sheet, inputs)
    own = weights(sheet, inputs, motion, model, sections)
    applied = loads(sheet, inputs, motion, model, sections, own)
    allowed = members.allowed_stresses(sheet, inputs)

    rail_load = deck.guard_rail(sheet, inputs, allowed.deck)
    shear_flows = deck.deck_structure(sheet, inputs, motion, own, applied, allowed.deck)

    solved = stack.solve_stack(inputs, motion, model, sections, own, applied)
    stack.frame_checks(sheet, inputs, solved, applied)
    force = stack.cylinder_force(sheet, inputs, motion, solved)
    members.arms(sheet, inputs, solved, sections, allowed)
    members.cross_bars(sheet, inputs, solved, sections, allowed, force)
    members.joint_pins(sheet, inputs, solved, sections, allowed)
    stack.sway(sheet, inputs, motion, solved)
    reactions = supports.reactions(sheet, solved, applied.deck)
    supports.rollers(sheet, inputs, reactions.roller, allowed.shaft)
    supports.pivots(sheet, inputs, reactions, allowed.shaft)

    feet = stability(sheet, inputs, motion, own, applied, solved)
    cross_moment = chassis.beams(sheet, inputs, motion, own.chassis, reactions, feet, allowed.steel)
    corner = chassis.rest_frame(sheet, inputs, applied, allowed.steel)
    rounded = rounded_corners(sheet, inputs)
    thin_walls(sheet, inputs)
    chassis.outriggers(sheet, inputs, feet, allowed)
    welds.welds(sheet, inputs, welds.OnWelds(shear_flows, rail_load, reactions, corner, feet.load, cross_moment))

    supply = hydraulics.circuit(sheet, inputs, motion, force, feet.load)
    wheels = drive.wheel_loads(sheet, inputs, own)
    steered = steering(sheet, inputs, wheels.one, supply.steering_pressure, allowed.shaft)
    drive.drive(sheet, inputs, wheels, applied, supply.power, steered.turning_radius)

    small_parts = cost.mass_and_cost(sheet, inputs, steered.linkage.arm, steered.linkage.tie_rod)
    return Platform(inputs, sheet.record, motion, sections, own, applied, solved, feet, steered, rounded, small_parts)
