"""The deck's plate, ribs, girders and toe board under combination A2, and the guard rail."""

from dataclasses import dataclass

from engine.calculation.functions import g, maximum, when
from engine.calculation.sweep import Taken
from engine.calculation.text import _
from engine.calculation.units import AREA_LOAD, DISTANCE, FORCE, FORCE_PER_LENGTH, MOMENT, RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.members import ELASTIC_STRESS
from engine.elements.plates import RECTANGULAR_PLATE, supported_rectangle
from engine.elements.sections import BuiltUp, Piece, box_inertia, built_up, tee
from engine.machines.scissor_platform import panels
from engine.machines.scissor_platform.cases import A2, FORWARDS, OPEN
from engine.machines.scissor_platform.inputs import ScissorInputs
from engine.machines.scissor_platform.loads import EDGE_DISTANCE, Loads
from engine.machines.scissor_platform.motion import Motion
from engine.machines.scissor_platform.weights import Weights

RIB_STRIP, GIRDER_STRIP = 30, 15
"""The width of plate that works with a flat, in thicknesses."""


@dataclass(frozen=True)
class GirderLoads:
    sagging: Value
    hogging: Value
    shear: Value


def deck_structure(
    sheet: Worksheet, inputs: ScissorInputs, motion: Motion, weights: Weights, loads: Loads, allowed: Value
) -> list[Value]:
    """Returns the shear flows in its welds."""
    deck, factor = inputs.deck, inputs.factor
    sheet = sheet.section("deck", _("Deck plate"))
    pressure = factor.live * factor.dynamic * inputs.duty.material_pressure
    pressure += factor.dead * inputs.material.density * g * deck.plate_thickness
    pressure = sheet.step("pressure", _("Pressure on the plate"), "p_d", AREA_LOAD, pressure)
    stress = supported_rectangle(pressure, deck.panel_length, deck.panel_width) / deck.plate_thickness**2
    stress = sheet.step("plate_stress", _("Bending stress"), "sigma", STRESS, stress)
    sheet.check("plate_yield", _("yield"), demand=stress, capacity=allowed, method=RECTANGULAR_PLATE)

    rib_flow = _rib(sheet.section("deck.rib", _("Deck ribs")), inputs, pressure, allowed)
    sheet = sheet.section("deck.girder", _("Edge girders"))
    return [rib_flow, *_girder(sheet, inputs, _girder_loads(sheet, inputs, motion, weights, loads), allowed)]


def _shear_flow(sheet: Worksheet, name: str, label: str, symbol: str, flow: Value) -> Value:
    return sheet.step(name, label, symbol, FORCE_PER_LENGTH, flow)


def _rib(sheet: Worksheet, inputs: ScissorInputs, pressure: Value, allowed: Value) -> Value:
    deck, plate = inputs.deck, inputs.deck.plate_thickness
    strip, flat = tee(RIB_STRIP * plate, plate, deck.rib_thickness, deck.rib_depth)
    section = built_up(sheet, (strip, flat))
    moment = sheet.step("moment", _("Bending moment"), "M", MOMENT, pressure * deck.panel_length * deck.width**2 / 8)
    stress = section.bending_stress(moment, 0, deck.rib_depth + plate)
    stress = sheet.step("stress", _("Bending stress"), "sigma", STRESS, stress)
    sheet.check("yield", _("yield"), demand=stress, capacity=allowed, method=ELASTIC_STRESS)
    flow = pressure * deck.panel_length * deck.width / 2 * strip.first_moment(section.centroid) / section.inertia
    return _shear_flow(sheet, "shear_flow", _("Shear flow between rib and plate"), "f_r", flow)


def _girder_loads(
    sheet: Worksheet, inputs: ScissorInputs, motion: Motion, weights: Weights, loads: Loads
) -> GirderLoads:
    length, span, moving = inputs.deck.length, motion.closed_span, (A2, FORWARDS, OPEN)
    dead, use = Taken(loads.factors.weight, moving), Taken(loads.factors.use, moving)
    covered = Taken(loads.deck.material_length, moving)
    sheet.note(_("The guard rail is not counted as a girder."))
    own = sheet.step(
        "own_weight", _("Deck's weight on one girder"), "u_d", FORCE_PER_LENGTH, dead * weights.deck / (2 * length)
    )
    sagging = use * weights.use * span / 8 + own * span**2 / 8
    sagging = sheet.step("sagging_moment", _("Sagging moment, closed"), "M_s", MOMENT, sagging)
    overhang = (length + span) / 2 - Taken(motion.span, moving)
    overhang = sheet.step("overhang", _("Overhang beyond the rollers, open"), "o", DISTANCE, overhang)
    materials = when(overhang >= covered, overhang - covered / 2, overhang**2 / (2 * covered)) * weights.materials
    hogging = own * overhang**2 / 2 + use * (weights.persons * maximum(overhang - EDGE_DISTANCE, 0) + materials) / 2
    hogging = sheet.step("hogging_moment", _("Hogging moment, open"), "M_h", MOMENT, hogging)
    shear = sheet.step("shear_force", _("Shear force"), "V", FORCE, (use * weights.use + dead * weights.deck) / 2)
    return GirderLoads(sagging, hogging, shear)


def _girder(sheet: Worksheet, inputs: ScissorInputs, loads: GirderLoads, allowed: Value) -> list[Value]:
    deck, plate = inputs.deck, inputs.deck.plate_thickness
    strip, flat = tee(GIRDER_STRIP * plate, plate, deck.rib_thickness, deck.girder_depth)
    board = Piece(deck.toe_thickness, deck.toe_height, deck.girder_depth + plate + deck.toe_height / 2)
    section = built_up(sheet, (flat, strip, board))
    moment = sheet.step("moment", _("Larger moment"), "M", MOMENT, maximum(loads.sagging, loads.hogging))
    stress = section.bending_stress(moment, 0, deck.girder_depth + plate + deck.toe_height)
    stress = sheet.step("stress", _("Bending stress"), "sigma", STRESS, stress)
    sheet.check("yield", _("yield"), demand=stress, capacity=allowed, method=ELASTIC_STRESS)

    def flow(piece: Piece) -> Value:
        return loads.shear * abs(piece.first_moment(section.centroid)) / section.inertia

    flows = [
        _shear_flow(sheet, "shear_flow", _("Shear flow between flat and plate"), "f_g", flow(flat)),
        _shear_flow(sheet, "board_shear_flow", _("Shear flow between toe board and plate"), "f_t", flow(board)),
    ]
    edge = loads.hogging * section.centroid / section.inertia
    edge = sheet.step("edge_stress", _("Compression at the flat's free edge"), "sigma_f", STRESS, edge)
    panels.check_free_edge(sheet, inputs, edge, deck.girder_depth, deck.rib_thickness)

    sheet = sheet.section("deck", _("Plate buckling"))
    in_plate = moment * maximum(abs(strip.centre - section.centroid), plate / 2) / section.inertia
    in_plate = sheet.step(
        "membrane_stress", _("Stress in the plate from the girders' bending"), "sigma", STRESS, in_plate
    )
    panels.check_even_compression(sheet, inputs, panels.Panel(deck.panel_length, deck.panel_width, plate), in_plate)
    _toe_board(sheet.section("toe_board", _("Toe board")), inputs, section, loads, flat.area + board.area)
    return flows


def _toe_board(sheet: Worksheet, inputs: ScissorInputs, section: BuiltUp, loads: GirderLoads, web_area: Value) -> None:
    deck = inputs.deck
    sheet.note(_("The toe board's top edge must be folded, or held by a tube."))
    bottom = deck.girder_depth + deck.plate_thickness - section.centroid
    top = loads.sagging * (bottom + deck.toe_height) / section.inertia
    top = sheet.step("stress", _("Compression at its top edge"), "sigma", STRESS, top)
    ratio = maximum(bottom / (bottom + deck.toe_height), -1)
    ratio = sheet.step("stress_ratio", _("Stress at its bottom edge over that at its top"), "psi", RATIO, ratio)
    shear = sheet.step("shear_stress", _("Shear stress"), "tau", STRESS, loads.shear / web_area)
    panel = panels.Panel(inputs.rail.post_pitch, deck.toe_height, deck.toe_thickness)
    panels.check_bending_with_shear(sheet, inputs, panel, top, ratio, shear)


def guard_rail(sheet: Worksheet, inputs: ScissorInputs, allowed: Value) -> Value:
    """Returns the factored load."""
    sheet, rail = sheet.section("rail", _("Guard rail")), inputs.rail
    load = sheet.step("force", _("Factored load on the rail"), "F_r", FORCE, inputs.factor.live * rail.load)
    moment = load * maximum(rail.height, rail.post_pitch / 4)
    moment = sheet.step("moment", _("Moment in a post or a rail"), "M", MOMENT, moment)
    stress = moment * rail.tube_size / (2 * box_inertia(rail.tube_size, rail.tube_size, rail.tube_wall))
    stress = sheet.step("stress", _("Bending stress"), "sigma", STRESS, stress)
    sheet.check("yield", _("yield"), demand=stress, capacity=allowed, method=ELASTIC_STRESS)
    return load
