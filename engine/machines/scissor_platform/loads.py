"""The factored loads of every combination, direction and position, and the nodes at which they act."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import maximum, minimum, tan
from engine.calculation.records import Numerical, Step
from engine.calculation.text import _, joined
from engine.calculation.units import AREA_LOAD, COUNT, DISTANCE, FORCE, LARGE_AREA, LENGTH, MOMENT, RATIO, SPEED
from engine.calculation.values import ZERO, Numbers, Value, constant
from engine.calculation.worksheet import Worksheet
from engine.machines.scissor_platform.cases import (
    A1,
    B1,
    B2,
    B3,
    BOTH_SIDES,
    C1,
    CLOSED,
    COMBINATIONS,
    DIRECTIONS,
    EXPLAINED,
    only_in,
    sideways,
    towards_x,
)
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.model import Kind, StackModel
from engine.machines.scissor_platform.motion import Motion
from engine.machines.scissor_platform.weights import NODE_BY_NODE, Sections, Weights, nearest_whole

LOAD_HEIGHT = constant(1.1, DISTANCE)
"""Of persons, materials and manual forces above the deck."""
EDGE_DISTANCE = constant(0.1, DISTANCE)
"""From the persons' centre to the deck's edge."""
PERSON_WIDTH = constant(0.5, DISTANCE)
UNIT_SPEED = constant(1, SPEED)


@dataclass(frozen=True)
class Factors:
    impact: Value
    weight: Step
    """On the deck and the stack."""
    use: Step
    manual_force: Step
    pressure: Step
    lean: Step


@dataclass(frozen=True)
class DeckLoads:
    person_shift: Value
    material_length: Value
    material_shift: Value
    off_centre: Value
    """The use load's moment about the deck's centre."""
    wind: Value
    high_force: Value
    """Manual forces, and the wind on persons and materials."""
    vertical: Value
    horizontal: Value
    moment: Value
    """About the deck's centre at the level of the top pins, tipping it in the load's direction."""
    roller_share: Value
    on_pin: Value
    """Down, on each side, like `on_roller`."""
    on_pin_x: Value
    on_roller: Value


@dataclass(frozen=True)
class StackLoads:
    centre_x: Value
    centre_y: Value
    pressure: Value
    """On each member, as the mean of the exposed and the sheltered side."""
    wind: Value
    wind_height: Value
    areas: Numbers
    """In the wind: direction, position, node."""


@dataclass(frozen=True)
class Totals:
    """Of deck and stack together. Heights are above the base pins."""

    vertical: Value
    weight_by_height: Value
    wind: Value
    """With the manual forces."""
    wind_by_height: Value
    weight_by_x: Value


@dataclass(frozen=True)
class Loads:
    factors: Factors
    deck: DeckLoads
    stack: StackLoads
    totals: Totals


def loads(
    sheet: Worksheet, inputs: ScissorInputs, motion: Motion, model: StackModel, sections: Sections, weights: Weights
) -> Loads:
    factors = _factors(sheet.section("load", _("Load combinations")), inputs, motion)
    deck = _on_deck(sheet.section("load", _("Loads on the deck")), inputs, motion, weights, factors)
    sheet = sheet.section("load", _("Loads on the stack"))
    stack = _on_stack(sheet, inputs, motion, model, weights, factors, _wind_areas(inputs, motion, model, sections))

    level = sheet.step("deck_level", _("Deck above the base pins"), "y_d", DISTANCE, motion.height + inputs.pivot.lever)
    by_height = factors.weight * (weights.deck * level + weights.stack * stack.centre_y)
    by_height += factors.use * weights.use * (level + LOAD_HEIGHT)
    wind = deck.wind + deck.high_force + stack.wind
    wind_by_height = deck.wind * level + deck.high_force * (level + LOAD_HEIGHT) + stack.wind * stack.wind_height
    by_x = towards_x(
        deck.vertical * motion.closed_span / 2 + factors.weight * weights.stack * stack.centre_x,
        deck.off_centre,
    )
    vertical = deck.vertical + factors.weight * weights.stack
    totals = Totals(
        sheet.step("vertical", _("All weights above the chassis"), "V_s", FORCE, vertical),
        sheet.step("weight_by_height", _("Those weights times their heights"), "S_V", MOMENT, by_height),
        sheet.step("wind", _("All wind and manual forces"), "W", FORCE, wind),
        sheet.step("wind_by_height", _("Those forces times their heights"), "S_W", MOMENT, wind_by_height),
        sheet.step("weight_by_x", _("The weights times their distances along x"), "S_x", MOMENT, by_x),
    )
    return Loads(factors, deck, stack, totals)


def _factors(sheet: Worksheet, inputs: ScissorInputs, motion: Motion) -> Factors:
    factor, duty, wind = inputs.factor, inputs.duty, inputs.wind
    sheet.note(_("Each combination acts in three directions, +x, −x and +z, at each of the 21 positions."))
    sheet.note(joined(EXPLAINED, ". "))
    impact = sheet.step(
        "impact_factor", _("Impact factor"), "phi_d", RATIO, 1.1 + 0.264 * duty.rated_speed / UNIT_SPEED
    )
    weight = only_in(COMBINATIONS, (B3,), factor.dead * impact, factor.dead)
    use = COMBINATIONS.pick(
        factor.live, factor.live * factor.dynamic, factor.live * impact, 0, which=[0, 1, 0, 1, 2, 0, 3]
    )
    hands = minimum(duty.persons, 2) + maximum(duty.persons - 2, 0) / 2
    manual = only_in(COMBINATIONS, (A1, B1), factor.live * duty.manual_force * hands)
    storm = wind.storm_raised * wind.storm_pressure
    if not wind.storm_raised > 0:
        storm = only_in(motion.travel, (CLOSED,), wind.storm_pressure, storm)
        sheet.note(_("The storm acts only on the closed machine. It must be lowered before a storm."))
    pressures = (factor.live * wind.drag * pressure for pressure in (wind.service_pressure, storm))
    pressure = COMBINATIONS.pick(0, *pressures, which=[0, 0, 1, 1, 1, 0, 2])
    lean = only_in(COMBINATIONS, (C1,), 0, tan(duty.tilt))
    return Factors(
        impact,
        sheet.step("weight_factor", _("Factor on deck and stack"), "k_G", RATIO, weight),
        sheet.step("use_factor", _("Factor on the use load"), "k_U", RATIO, use),
        sheet.step("manual_force", _("Manual forces"), "F_h", FORCE, manual),
        sheet.step("pressure", _("Wind pressure with drag"), "q", AREA_LOAD, pressure),
        sheet.step("lean", _("Share of each weight that acts along the load"), "k_t", RATIO, lean),
    )


def _on_deck(sheet: Worksheet, inputs: ScissorInputs, motion: Motion, weights: Weights, factors: Factors) -> DeckLoads:
    deck, rail, duty, wind, lever = inputs.deck, inputs.rail, inputs.duty, inputs.wind, inputs.pivot.lever
    along = sheet.step("deck_along", _("Deck's size along the load"), "a", DISTANCE, sideways(deck.width, deck.length))
    across = sheet.step("deck_across", _("Deck's size across it"), "b", DISTANCE, sideways(deck.length, deck.width))
    person = sheet.step("person_shift", _("Persons from the centre"), "e_p", DISTANCE, along / 2 - EDGE_DISTANCE)
    covered = minimum(along, weights.materials / (duty.material_pressure * across))
    covered = sheet.step("material_length", _("Length that the materials cover"), "a_m", DISTANCE, covered)
    material = sheet.step("material_shift", _("Materials from the centre"), "e_m", DISTANCE, (along - covered) / 2)

    face = deck.toe_height + deck.girder_depth + rail.tube_size * (2 + rail.height / rail.post_pitch)
    on_deck = factors.pressure * across * face * (1 + wind.shielding)
    on_deck = sheet.step("deck_wind", _("Wind on the deck and its rails"), "W_d", FORCE, on_deck)
    front = minimum(duty.persons, nearest_whole(across / PERSON_WIDTH))
    front = sheet.step("front_row", _("Persons in the full wind"), "N_1", COUNT, front)
    on_load = factors.pressure * wind.person_area * (front + wind.shielding * (duty.persons - front))
    on_load += inputs.factor.live * wind.material_fraction * weights.materials
    high = factors.manual_force + only_in(COMBINATIONS, (B1, B2, B3), on_load)
    high = sheet.step("high_force", _("Manual forces, and wind on persons and materials"), "W_p", FORCE, high)

    vertical = factors.weight * weights.deck + factors.use * weights.use
    vertical = sheet.step("deck_vertical", _("Vertical load of the deck"), "V_d", FORCE, vertical)
    horizontal = factors.lean * vertical + on_deck + high
    horizontal = sheet.step("deck_horizontal", _("Horizontal load of the deck"), "H_d", FORCE, horizontal)
    off_centre = factors.use * (weights.persons * person + weights.materials * material)
    off_centre = sheet.step("use_moment", _("Moment of the use load about the centre"), "M_u", MOMENT, off_centre)
    moment = off_centre + horizontal * lever + (factors.lean * factors.use * weights.use + high) * LOAD_HEIGHT
    moment = sheet.step("deck_moment", _("Moment of the deck about the top of the stack"), "M_d", MOMENT, moment)
    share = sheet.step(
        "roller_share", _("Rollers' share of a central load"), "xi", RATIO, motion.closed_span / (2 * motion.span)
    )

    def on_node(central: Value, shift: Value, couple: Value) -> Value:
        return DIRECTIONS.pick(central + shift, central - shift, BOTH_SIDES.pick(central - couple, central + couple))

    shift = moment / (2 * motion.span)
    on_pin = on_node((1 - share) * vertical / 2, -shift, (1 - share) * moment / inputs.scissor.width)
    on_roller = on_node(share * vertical / 2, shift, share * moment / motion.inner_width)
    on_nodes = (
        sheet.step("on_pin", _("Top pin, vertical"), "V_p", FORCE, on_pin),
        sheet.step("on_pin_x", _("Top pin, along x"), "H_p", FORCE, towards_x(ZERO, horizontal / 2)),
        sheet.step("on_roller", _("Top roller"), "V_r", FORCE, on_roller),
    )
    sheet.note(
        _(
            "The deck adds no stiffness. Its loads reach the four top nodes by the lever rule. The pins take all of "
            "the force along x; pins and rollers share a force along z, and its moment, as they share a central load."
        )
    )
    return DeckLoads(
        person, covered, material, off_centre, on_deck, high, vertical, horizontal, moment, share, *on_nodes
    )


def _wind_areas(inputs: ScissorInputs, motion: Motion, model: StackModel, sections: Sections) -> Numbers:
    lengths, rises = np.linalg.norm(model.chords, axis=2), abs(model.chords[..., 1])
    along_x, along_z = np.zeros((2, *lengths.shape))
    for kind, section in sections.rounds.items():
        along_x[:, model.rows(kind)] = float(section.diameter) * lengths[:, model.rows(kind)]
    upright = (
        (model.rows(Kind.ARM), inputs.scissor.arm_width, inputs.scissor.arm_depth),
        (slice(-len(model.cylinders), None), motion.barrel, motion.barrel),
    )
    for rows, width, depth in upright:
        along_x[:, rows], along_z[:, rows] = float(width) * rises[:, rows], float(depth) * lengths[:, rows]
    return np.array([along_x, along_x, along_z]) @ model.halves


def _on_stack(
    sheet: Worksheet,
    inputs: ScissorInputs,
    motion: Motion,
    model: StackModel,
    weights: Weights,
    factors: Factors,
    areas: Numbers,
) -> StackLoads:
    def summed(numbers: Numbers, *swept: Value) -> Value:
        return Numerical(numbers, NODE_BY_NODE, *swept, motion.angle, weights.stack)

    x, y, _z = (weights.at_nodes @ model.nodes).T / weights.at_nodes.sum()
    centre_x = sheet.step("stack_x", _("Stack's centre of gravity from the base pins"), "x_s", LENGTH, summed(x))
    centre_y = sheet.step("stack_y", _("Stack's centre of gravity above the base pins"), "y_s", LENGTH, summed(y))
    area = summed(areas.sum(axis=2), DIRECTIONS)
    area = sheet.step("stack_area", _("Area that the stack's members turn to the wind"), "A_w", LARGE_AREA, area)
    height = summed((areas * model.nodes[..., 1]).sum(axis=2) / area.number, DIRECTIONS)
    height = sheet.step("stack_wind_height", _("Centre of that area above the base pins"), "y_w", LENGTH, height)
    pressure = factors.pressure * (1 + inputs.wind.shielding) / 2
    wind = sheet.step("stack_wind", _("Wind on the stack"), "W_s", FORCE, pressure * area)
    return StackLoads(centre_x, centre_y, pressure, wind, height, areas)
