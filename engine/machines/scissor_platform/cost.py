"""Mass and cost."""

from dataclasses import dataclass

from engine.calculation.functions import g
from engine.calculation.text import _
from engine.calculation.units import MASS, MONEY
from engine.calculation.values import ZERO, Operand, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.sections import circle_area
from engine.machines.scissor_platform.cases import tabulated
from engine.machines.scissor_platform.inputs import ScissorInputs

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


def flat_piece(name: str, count: Operand, thickness: Value, width: Value, length: Value) -> Piece:
    return Piece(name, count, (thickness, width), length, thickness * width)


def bar_piece(name: str, count: Operand, diameter: Value, length: Value) -> Piece:
    return Piece(name, count, (diameter,), length, circle_area(diameter), is_round=True)


def _small_parts(inputs: ScissorInputs, arm: Value, tie_rod: Value) -> list[Piece]:
    """Those that are sized but not weighed one by one: the fittings factor and the equipment's mass stand for them."""
    width, foot, steering = inputs.scissor.arm_width, inputs.outrigger, inputs.steering
    return [
        bar_piece(_("Roller pin"), 4, inputs.roller.pin_diameter, width + 2 * inputs.roller.overhang),
        bar_piece(_("Pivot stub"), 4, inputs.pivot.diameter, inputs.pivot.lever + width / 2),
        flat_piece(
            _("Cylinder eye"),
            2 * inputs.cylinder.count,
            inputs.anchor.plate_thickness,
            *[2 * inputs.anchor.bar_diameter] * 2,
        ),
        bar_piece(_("Foot pad"), 4, foot.pad_diameter, foot.pad_thickness),
        bar_piece(_("Steering arm"), 2, steering.arm_diameter, arm),
        bar_piece(_("Tie rod"), 1, steering.rod_diameter, tie_rod),
        bar_piece(_("Half-axle"), 4, inputs.axle.diameter, 2 * inputs.axle.overhang),
    ]


def bought_parts(inputs: ScissorInputs) -> list[tuple[str, Operand, Value]]:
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


def mass_and_cost(sheet: Worksheet, inputs: ScissorInputs, arm: Value, tie_rod: Value) -> list[Piece]:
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
    bought = sum((count * each for _name, count, each in bought_parts(inputs)), ZERO)
    bought = tabulated(sheet).step("bought", _("Bought parts"), "C_B", MONEY, bought)
    total = steel * (prices.stock_factor * prices.steel_price + prices.fabrication) + bought
    total = sheet.step(
        "total", _("Total cost"), "C", MONEY, total + steps["oil.volume"] * prices.oil_price + prices.engineering
    )
    sheet.step("price", _("Selling price"), "C_p", MONEY, total * (1 + prices.margin + prices.contingency))
    return small_parts
