"""The sections of the stack, and the weights of deck, stack, chassis and use load."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import ceil, floor, g, maximum, minimum
from engine.calculation.records import Method, Numerical
from engine.calculation.text import _
from engine.calculation.units import AREA, COUNT, DISTANCE, FORCE, LENGTH, MASS, SECOND_MOMENT
from engine.calculation.values import ZERO, Numbers, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.sections import box_area, box_inertia, box_torsion_constant, ring_area, ring_inertia
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.model import Kind, StackModel
from engine.machines.scissor_platform.motion import Motion

NODE_BY_NODE = Method(
    _("Sum over the frame model"),
    _("Each member and cylinder puts half of its weight and half of its wind on the node at each of its ends."),
)
BRACE_CLEARANCE = Method(
    _("Braces that clear the cylinders"),
    _(
        "A brace joins the two sides at every joint and at the four free arm ends. One is left out if its centre "
        "comes nearer to a cylinder's axis, at any position, than half the barrel and half the brace."
    ),
)


@dataclass(frozen=True)
class Box:
    area: Value
    in_plane_inertia: Value
    sideways_inertia: Value
    torsion_constant: Value


@dataclass(frozen=True)
class Round:
    diameter: Value
    area: Value
    inertia: Value


@dataclass(frozen=True)
class Sections:
    arm: Box
    rounds: dict[Kind, Round]

    def area(self, kind: Kind) -> Value:
        return self.arm.area if kind is Kind.ARM else self.rounds[kind].area


@dataclass(frozen=True)
class DeckCounts:
    perimeter: Value
    posts: Value
    girders: Value
    ribs: Value


@dataclass(frozen=True)
class Weights:
    """Unfactored."""

    deck: Value
    stack: Value
    chassis: Value
    persons: Value
    materials: Value
    use: Value
    cylinder: Value
    at_nodes: Numbers
    """The stack's, by node."""
    counts: DeckCounts


def nearest_whole(number: Value) -> Value:
    """Halves round up."""
    return floor(number + 0.5)


def stack_sections(sheet: Worksheet, inputs: ScissorInputs) -> Sections:
    sheet = sheet.section("arm", _("Sections of the stack"))
    scissor = inputs.scissor
    width, depth, wall = scissor.arm_width, scissor.arm_depth, scissor.arm_wall

    def moment(name: str, label: str, symbol: str, formula: Value) -> Value:
        return sheet.step(name, label, symbol, SECOND_MOMENT, formula)

    def round_bar(name: str, part: str, mark: str, outer: Value, inner: Value = ZERO) -> Round:
        area = ring_area(outer, inner)
        area = sheet.step(f"{name}.area", _("{part}, area").format(part=part), f"A_{mark}", AREA, area)
        label = _("{part}, second moment").format(part=part)
        return Round(outer, area, moment(f"{name}.inertia", label, f"I_{mark}", ring_inertia(outer, inner)))

    arm = Box(
        sheet.step("area", _("{part}, area").format(part=_("Arm")), "A_a", AREA, box_area(width, depth, wall)),
        moment(
            "in_plane_inertia", _("Arm, second moment in the stack's plane"), "I_z", box_inertia(width, depth, wall)
        ),
        moment("sideways_inertia", _("Arm, second moment sideways"), "I_y", box_inertia(depth, width, wall)),
        moment("torsion_constant", _("Arm, torsion constant"), "J", box_torsion_constant(width, depth, wall)),
    )
    bore = maximum(scissor.brace_diameter - 2 * scissor.brace_wall, 0)
    bore = sheet.step("brace.bore", _("Brace, inside diameter"), "d_bi", LENGTH, bore)
    rounds = {
        Kind.PIN: round_bar("pin", _("Joint pin"), "j", scissor.pin_diameter),
        Kind.BRACE: round_bar("brace", _("Brace"), "b", scissor.brace_diameter, bore),
        Kind.ANCHOR: round_bar("anchor", _("Anchor bar"), "k", inputs.anchor.bar_diameter),
    }
    return Sections(arm, rounds)


def weights(sheet: Worksheet, inputs: ScissorInputs, motion: Motion, model: StackModel, sections: Sections) -> Weights:
    sheet = sheet.section("load", _("Weights"))
    duty = inputs.duty
    deck, counts = _deck(sheet, inputs)
    stack, cylinder = _stack(sheet, inputs, motion, model, sections)
    chassis = _chassis(sheet, inputs)
    sheet.step("machine.mass", _("Unladen mass"), "m_tot", MASS, (deck + stack + chassis) / g)
    if inputs.chassis.equipment_mass > 0:
        sheet.note(_("The equipment's mass helps to hold the machine up. The built machine must be weighed."))
    persons = (duty.persons * duty.person_mass + minimum(duty.persons, 2) * duty.tool_mass) * g
    persons = sheet.step("persons_weight", _("Persons, with tools for the first two"), "G_p", FORCE, persons)
    materials = sheet.step("material_weight", _("Materials on the deck"), "G_m", FORCE, duty.material_mass * g)
    use = sheet.step("use_weight", _("Use load"), "G_u", FORCE, persons + materials)

    per_volume = float(inputs.factor.fittings * inputs.material.density * g)
    areas = np.concatenate([np.full(len(bars), float(sections.area(kind))) for kind, bars in model.bars.items()])
    lengths = np.linalg.norm(model.chords[0, : len(areas)], axis=1)
    on_links = np.append(per_volume * areas * lengths, np.full(len(model.cylinders), float(cylinder)))
    return Weights(deck, stack, chassis, persons, materials, use, cylinder, on_links @ model.halves, counts)


def _deck(sheet: Worksheet, inputs: ScissorInputs) -> tuple[Value, DeckCounts]:
    sheet, deck, rail = sheet.named("deck"), inputs.deck, inputs.rail
    perimeter = sheet.step("perimeter", _("Perimeter of the deck"), "U_d", DISTANCE, 2 * (deck.length + deck.width))
    posts = sheet.step("rail.post_count", _("Number of posts"), "n_p", COUNT, ceil(perimeter / rail.post_pitch))
    girders = nearest_whole(deck.width / deck.panel_width) + 1
    girders = sheet.step("girder_count", _("Number of girders"), "n_g", COUNT, girders)
    ribs = sheet.step(
        "rib_count", _("Number of ribs"), "n_rib", COUNT, nearest_whole(deck.length / deck.panel_length) + 1
    )
    tube = box_area(rail.tube_size, rail.tube_size, rail.tube_wall)
    tube = sheet.step("rail.area", _("{part}, area").format(part=_("Guard rail")), "A_r", AREA, tube)
    volume = (
        deck.length * deck.width * deck.plate_thickness
        + perimeter * deck.toe_height * deck.toe_thickness
        + (2 * perimeter + posts * rail.height) * tube
        + (girders * deck.length * deck.girder_depth + ribs * deck.width * deck.rib_depth) * deck.rib_thickness
    )
    weight = inputs.factor.fittings * inputs.material.density * g * volume
    weight = sheet.step("weight", _("Weight of the deck"), "G_d", FORCE, weight)
    return weight, DeckCounts(perimeter, posts, girders, ribs)


def _stack(
    sheet: Worksheet, inputs: ScissorInputs, motion: Motion, model: StackModel, sections: Sections
) -> tuple[Value, Value]:
    sheet, scissor, cylinder = sheet.named("scissor"), inputs.scissor, inputs.cylinder
    clearance = (scissor.stages, motion.barrel, scissor.brace_diameter, motion.cylinder_length)
    braces: Value = Numerical(len(model.bars[Kind.BRACE]), BRACE_CLEARANCE, *clearance)
    braces = sheet.step("brace_count", _("Number of braces"), "n_br", COUNT, braces)
    long_ones = sum(model.places[bar.start].falling for bar in model.bars[Kind.BRACE])
    lower, upper = motion.anchors
    lengths = {
        Kind.ARM: 4 * scissor.stages * scissor.arm_length + 2 * (abs(lower.offset) + abs(upper.offset)),
        Kind.PIN: 2 * (3 * scissor.stages - 2) * (scissor.arm_width + scissor.arm_gap),
        Kind.BRACE: (braces - long_ones) * motion.inner_width + long_ones * scissor.width,
        Kind.ANCHOR: sum((scissor.width if each.arm[1] else motion.inner_width for each in motion.anchors), ZERO),
    }
    volume = sum((sections.area(kind) * length for kind, length in lengths.items()), ZERO)
    steel = inputs.factor.fittings * inputs.material.density * g * volume
    steel = sheet.step("steel_weight", _("Weight of arms, pins, braces and anchor bars"), "G_a", FORCE, steel)
    one = (ring_area(motion.barrel, cylinder.bore) + ring_area(cylinder.rod)) * motion.stroke
    one = sheet.step("cylinder.weight", _("Weight of one cylinder"), "G_z", FORCE, inputs.material.density * g * one)
    return sheet.step("weight", _("Weight of the stack"), "G_s", FORCE, steel + cylinder.count * one), one


def _chassis(sheet: Worksheet, inputs: ScissorInputs) -> Value:
    chassis, rest = inputs.chassis, inputs.rest
    volume = (
        box_area(chassis.beam_width, chassis.beam_depth, chassis.beam_wall)
        * (2 * (chassis.length + inputs.outrigger.spread))
        + box_area(chassis.beam_width, chassis.guide_depth, chassis.beam_wall) * (2 * inputs.scissor.roller_travel)
        + box_area(rest.tube_size, rest.tube_size, rest.tube_wall) * (4 * rest.height + 2 * inputs.deck.length)
        + box_area(rest.cross_width, rest.tube_size, rest.tube_wall) * (2 * inputs.scissor.width)
    )
    steel = sheet.step(
        "chassis.steel_mass", _("Mass of the chassis's steel"), "m_c", MASS, inputs.material.density * volume
    )
    weight = (steel + chassis.equipment_mass) * g
    return sheet.step("chassis.weight", _("Weight of the chassis, with its equipment"), "G_c", FORCE, weight)
