"""Cost and the bill of materials."""

from dataclasses import dataclass

from engine.calculation.functions import g
from engine.calculation.text import _, joined
from engine.calculation.units import MASS, MONEY
from engine.calculation.values import ZERO, Operand, Value
from engine.calculation.worksheet import Record, Worksheet
from engine.elements.sections import box_area, circle_area
from engine.machines.scissor_platform.cases import tabulated
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.model import Kind, StackModel
from engine.machines.scissor_platform.motion import Motion
from engine.machines.scissor_platform.weights import Sections, Weights
from engine.views.table import BillLine, cylinder_size, dimensions, stock_line

CIRCUITS = 4
"""Feet, lift, drive and steering."""
VALVES = 21
"""Besides a holding valve on each lift cylinder: three reliefs and three checks, EV4, VRF1, EV12, EV13, EV6, EV7, a
valve and a holding valve on each foot, and the hand lowering."""


@dataclass(frozen=True)
class Piece:
    name: str
    count: Operand
    section: tuple[Value, ...]
    """A diameter; a thickness and a width; or a hollow section's depth, width and wall."""
    length: Value
    area: Value
    is_round: bool = False

    @property
    def volume(self) -> Value:
        return self.count * self.area * self.length


def _flat(name: str, count: Operand, thickness: Value, width: Value, length: Value) -> Piece:
    return Piece(name, count, (thickness, width), length, thickness * width)


def _box(name: str, count: Operand, depth: Value, width: Value, wall: Value, length: Value) -> Piece:
    return Piece(name, count, (depth, width, wall), length, box_area(width, depth, wall))


def _bar(name: str, count: Operand, diameter: Value, length: Value) -> Piece:
    return Piece(name, count, (diameter,), length, circle_area(diameter), is_round=True)


def _small_parts(inputs: ScissorInputs, arm: Value, tie_rod: Value) -> list[Piece]:
    """Those that are sized but not weighed one by one: the fittings factor and the equipment's mass stand for them."""
    width, foot, steering = inputs.scissor.arm_width, inputs.outrigger, inputs.steering
    return [
        _bar(_("Roller pin"), 4, inputs.roller.pin_diameter, width + 2 * inputs.roller.overhang),
        _bar(_("Pivot stub"), 4, inputs.pivot.diameter, inputs.pivot.lever + width / 2),
        _flat(
            _("Cylinder eye"),
            2 * inputs.cylinder.count,
            inputs.anchor.plate_thickness,
            *[2 * inputs.anchor.bar_diameter] * 2,
        ),
        _bar(_("Foot pad"), 4, foot.pad_diameter, foot.pad_thickness),
        _bar(_("Steering arm"), 2, steering.arm_diameter, arm),
        _bar(_("Tie rod"), 1, steering.rod_diameter, tie_rod),
        _bar(_("Half-axle"), 4, inputs.axle.diameter, 2 * inputs.axle.overhang),
    ]


def _bought(inputs: ScissorInputs) -> list[tuple[str, Operand, Value]]:
    cost = inputs.cost
    return [
        (_("Lift cylinder"), inputs.cylinder.count, cost.cylinder),
        (_("Foot cylinder"), 4, cost.outrigger_cylinder),
        (_("Steering cylinder"), 1, cost.outrigger_cylinder),
        (_("Lift pump"), 1, cost.lift_pump),
        (_("Service pump"), 2, cost.service_pump),
        (_("Valve"), VALVES + inputs.cylinder.count, cost.valve),
        (_("Hose"), CIRCUITS, inputs.line.length * cost.hose),
        (_("Reservoir"), 1, cost.reservoir),
        (_("Engine"), 1, cost.engine),
        (_("Drive motor"), 1, cost.motor),
        (_("Gears"), 1, cost.gears),
        (_("Wheel"), 4, cost.wheel),
        (_("Wheel bearing"), 4, cost.bearing),
        (_("Controls"), 1, cost.controls),
    ]


def cost(sheet: Worksheet, inputs: ScissorInputs, arm: Value, tie_rod: Value) -> list[Piece]:
    """Returns the small parts."""
    sheet, prices, steps = sheet.section("cost", _("Mass and cost")), inputs.cost, sheet.record.steps
    small_parts, scissor = _small_parts(inputs, arm, tie_rod), inputs.scissor
    # The frame model weighs from node to node. A pin runs through both arms, and an arm half its depth past each pin.
    ends = 2 * (3 * scissor.stages - 2) * steps["pin.area"] * scissor.arm_width
    ends += 4 * scissor.stages * steps["arm.area"] * scissor.arm_depth
    small = inputs.material.density * sum((piece.volume for piece in small_parts), ends)
    small = tabulated(sheet).step(
        "small_parts_mass", _("Ends of arms and pins, stubs, eyes, pads, steering and axles"), "m_x", MASS, small
    )
    sheet.note(
        _(
            "The bill of materials lists the bought parts, and the small ones that the steel mass adds: the ends of "
            "arms and pins, stubs, eyes, pads, steering and axles. In the unladen mass, the fittings factor and the "
            "equipment's mass stand for them."
        )
    )
    steel = (steps["deck.weight"] + steps["scissor.steel_weight"]) / g + steps["chassis.steel_mass"] + small
    steel = sheet.step("machine.steel_mass", _("Steel mass"), "m_s", MASS, steel)
    bought = sum((count * each for _name, count, each in _bought(inputs)), ZERO)
    bought = tabulated(sheet).step("bought", _("Bought parts"), "C_B", MONEY, bought)
    total = steel * (prices.stock_factor * prices.steel_price + prices.fabrication) + bought
    total = sheet.step(
        "total", _("Total cost"), "C", MONEY, total + steps["oil.volume"] * prices.oil_price + prices.engineering
    )
    sheet.step("price", _("Selling price"), "C_p", MONEY, total * (1 + prices.margin + prices.contingency))
    return small_parts


def _deck_pieces(inputs: ScissorInputs, weights: Weights) -> list[Piece]:
    deck, rail, counts = inputs.deck, inputs.rail, weights.counts
    tube = (rail.tube_size, rail.tube_size, rail.tube_wall)
    return [
        _flat(_("Deck plate"), 1, deck.plate_thickness, deck.width, deck.length),
        _flat(_("Girder"), counts.girders, deck.rib_thickness, deck.girder_depth, deck.length),
        _flat(_("Rib"), counts.ribs, deck.rib_thickness, deck.rib_depth, deck.width),
        *(_flat(_("Toe board"), 2, deck.toe_thickness, deck.toe_height, side) for side in (deck.length, deck.width)),
        *(_box(_("Guard rail"), 4, *tube, side) for side in (deck.length, deck.width)),
        _box(_("Rail post"), counts.posts, *tube, rail.height),
    ]


def _stack_pieces(inputs: ScissorInputs, motion: Motion, model: StackModel, sections: Sections) -> list[Piece]:
    scissor, braces = inputs.scissor, [model.places[bar.start].falling for bar in model.bars[Kind.BRACE]]
    arm, spans = (scissor.arm_depth, scissor.arm_width, scissor.arm_wall), (motion.inner_width, scissor.width)
    is_tube = 2 * scissor.brace_wall < scissor.brace_diameter
    brace = (scissor.brace_diameter, scissor.brace_wall) if is_tube else (scissor.brace_diameter,)
    return [
        _box(_("Arm"), 4 * scissor.stages, *arm, scissor.arm_length + scissor.arm_depth),
        *(_box(_("Anchor bracket"), 2, *arm, abs(anchor.offset)) for anchor in motion.anchors),
        _bar(_("Joint pin"), len(model.bars[Kind.PIN]), scissor.pin_diameter, 2 * scissor.arm_width + scissor.arm_gap),
        *(
            Piece(_("Brace"), braces.count(outer), brace, spans[outer], sections.area(Kind.BRACE), True)
            for outer in (False, True)
        ),
        *(_bar(_("Anchor bar"), 1, inputs.anchor.bar_diameter, spans[anchor.arm[1]]) for anchor in motion.anchors),
    ]


def _chassis_pieces(inputs: ScissorInputs) -> list[Piece]:
    chassis, rest = inputs.chassis, inputs.rest
    beam, tube = (
        (chassis.beam_depth, chassis.beam_width, chassis.beam_wall),
        (rest.tube_size, rest.tube_size, rest.tube_wall),
    )
    return [
        _box(_("Side beam"), 2, *beam, chassis.length),
        _box(_("Outrigger beam"), 2, *beam, inputs.outrigger.spread),
        _box(_("Roller guide"), 2, chassis.guide_depth, *beam[1:], inputs.scissor.roller_travel),
        _box(_("Rest post"), 4, *tube, rest.height),
        _box(_("Rest beam"), 2, *tube, inputs.deck.length),
        _box(_("Rest cross tube"), 2, rest.tube_size, rest.cross_width, rest.tube_wall, inputs.scissor.width),
    ]


def made_pieces(
    inputs: ScissorInputs, motion: Motion, model: StackModel, sections: Sections, weights: Weights
) -> list[Piece]:
    return [*_deck_pieces(inputs, weights), *_stack_pieces(inputs, motion, model, sections), *_chassis_pieces(inputs)]


def bill_of_materials(inputs: ScissorInputs, record: Record, pieces: list[Piece]) -> list[BillLine]:
    prices, steps = inputs.cost, record.steps
    per_mass, steel, lines = float(prices.stock_factor * prices.steel_price), steps["machine.steel_mass"].value, []
    for piece in pieces:
        if mass := float(inputs.material.density * piece.volume):
            count, size = round(float(piece.count)), (*piece.section, piece.length)
            lines.append(stock_line(piece.name, count, size, mass, per_mass, round_bar=piece.is_round))
    if (fittings := round(steel - sum(line.mass or 0 for line in lines), 6)) > 0:
        lines.append(BillLine(_("Bosses, bushes and other fittings"), 1, fittings * per_mass, fittings))
    sizes = _bought_sizes(inputs, record)
    lines += [
        BillLine(name, round(float(count)), float(count * each), size=sizes.get(name, ""))
        for name, count, each in _bought(inputs)
    ]
    return [
        *lines,
        BillLine(_("Oil"), 1, float(steps["oil.volume"] * prices.oil_price), size=steps["oil.volume"].measure()),
        BillLine(_("Fabrication"), 1, steel * float(prices.fabrication)),
        BillLine(_("Engineering"), 1, float(prices.engineering)),
    ]


def _bought_sizes(inputs: ScissorInputs, record: Record) -> dict[str, object]:
    return {
        _("Lift cylinder"): cylinder_size(inputs.cylinder.bore, inputs.cylinder.rod, record.steps["cylinder.stroke"]),
        _("Foot cylinder"): cylinder_size(
            inputs.outrigger.bore, inputs.outrigger.rod, record.steps["outrigger.stroke"]
        ),
        _("Steering cylinder"): cylinder_size(inputs.outrigger.bore, inputs.outrigger.rod, inputs.steering.stroke),
        _("Lift pump"): joined((inputs.pump.lift_flow.measure(), inputs.pump.lift_relief.measure())),
        _("Service pump"): joined((inputs.pump.service_flow.measure(), inputs.pump.medium_relief.measure())),
        _("Hose"): dimensions(inputs.line.bore, inputs.line.length, round_bar=True),
        _("Reservoir"): record.steps["oil.volume"].measure(),
        _("Drive motor"): joined((record.steps["drive.available_power"].measure(), inputs.drive.motor_speed.measure())),
        _("Gears"): _("ratio {ratio}").format(ratio=inputs.drive.gear_ratio.measure()),
        _("Wheel"): dimensions(inputs.drive.wheel_diameter, round_bar=True),
        _("Wheel bearing"): _("bore {bore}").format(bore=inputs.bearing.bore.measure()),
    }
