"""The bill of materials."""

from engine.calculation.text import _, joined
from engine.calculation.values import Operand, Value
from engine.calculation.worksheet import Record
from engine.elements.sections import box_area
from engine.machines.scissor_platform.cost import Piece, bar_piece, bought_parts, flat_piece
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.model import Kind, StackModel
from engine.machines.scissor_platform.motion import Motion
from engine.machines.scissor_platform.weights import Sections, Weights
from engine.views.table import BillLine, cylinder_size, dimensions, stock_line


def _box_piece(name: str, count: Operand, depth: Value, width: Value, wall: Value, length: Value) -> Piece:
    return Piece(name, count, (depth, width, wall), length, box_area(width, depth, wall))


def _deck_pieces(inputs: ScissorInputs, weights: Weights) -> list[Piece]:
    deck, rail, counts = inputs.deck, inputs.rail, weights.counts
    tube = (rail.tube_size, rail.tube_size, rail.tube_wall)
    return [
        flat_piece(_("Deck plate"), 1, deck.plate_thickness, deck.width, deck.length),
        flat_piece(_("Girder"), counts.girders, deck.rib_thickness, deck.girder_depth, deck.length),
        flat_piece(_("Rib"), counts.ribs, deck.rib_thickness, deck.rib_depth, deck.width),
        *(
            flat_piece(_("Toe board"), 2, deck.toe_thickness, deck.toe_height, side)
            for side in (deck.length, deck.width)
        ),
        *(_box_piece(_("Guard rail"), 4, *tube, side) for side in (deck.length, deck.width)),
        _box_piece(_("Rail post"), counts.posts, *tube, rail.height),
    ]


def _stack_pieces(inputs: ScissorInputs, motion: Motion, model: StackModel, sections: Sections) -> list[Piece]:
    scissor, braces = inputs.scissor, [model.places[bar.start].falling for bar in model.bars[Kind.BRACE]]
    arm, spans = (scissor.arm_depth, scissor.arm_width, scissor.arm_wall), (motion.inner_width, scissor.width)
    is_tube = 2 * scissor.brace_wall < scissor.brace_diameter
    brace = (scissor.brace_diameter, scissor.brace_wall) if is_tube else (scissor.brace_diameter,)
    return [
        _box_piece(_("Arm"), 4 * scissor.stages, *arm, scissor.arm_length + scissor.arm_depth),
        *(_box_piece(_("Anchor bracket"), 2, *arm, abs(anchor.offset)) for anchor in motion.anchors),
        bar_piece(
            _("Joint pin"), len(model.bars[Kind.PIN]), scissor.pin_diameter, 2 * scissor.arm_width + scissor.arm_gap
        ),
        *(
            Piece(_("Brace"), braces.count(outer), brace, spans[outer], sections.area(Kind.BRACE), True)
            for outer in (False, True)
        ),
        *(bar_piece(_("Anchor bar"), 1, inputs.anchor.bar_diameter, spans[anchor.arm[1]]) for anchor in motion.anchors),
    ]


def _chassis_pieces(inputs: ScissorInputs) -> list[Piece]:
    chassis, rest = inputs.chassis, inputs.rest
    beam, tube = (
        (chassis.beam_depth, chassis.beam_width, chassis.beam_wall),
        (rest.tube_size, rest.tube_size, rest.tube_wall),
    )
    return [
        _box_piece(_("Side beam"), 2, *beam, chassis.length),
        _box_piece(_("Outrigger beam"), 2, *beam, inputs.outrigger.spread),
        _box_piece(_("Roller guide"), 2, chassis.guide_depth, *beam[1:], inputs.scissor.roller_travel),
        _box_piece(_("Rest post"), 4, *tube, rest.height),
        _box_piece(_("Rest beam"), 2, *tube, inputs.deck.length),
        _box_piece(_("Rest cross tube"), 2, rest.tube_size, rest.cross_width, rest.tube_wall, inputs.scissor.width),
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
        for name, count, each in bought_parts(inputs)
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
