"""The stack over its travel. The origin is midway between the base pins; x runs to the rollers, y up, z sideways."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import acos, atan2, cos, resultant, sin
from engine.calculation.records import Method, Numerical
from engine.calculation.style import Measure
from engine.calculation.sweep import Axis, Taken
from engine.calculation.text import _
from engine.calculation.units import ANGLE, DISTANCE, LENGTH, RATIO
from engine.calculation.values import Given, Value
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.geometry import GEOMETRY
from engine.machines.scissor_platform.cases import CLOSED, NUMBERED_POSITIONS, OPEN, POSITIONS, tabulated
from engine.machines.scissor_platform.inputs import ScissorInputs

JOINTS = (0.0, 0.5, 1.0)
"""Where an arm has its pins, as fractions of its length."""
SNAP_FRACTION, SNAP_OFFSET = 0.01, 0.01
NO_LEVER = 1e-9
"""A cylinder that lengthens by less than this share of an arm for each radian does so only by rounding."""

TRAVEL = Method(
    _("Sweep of the travel"),
    _("21 equal steps of the span, from closed to open. Positions 1 to 5 are every fifth of them, from open."),
)
SNAP = Method(
    _("Anchor at a joint"),
    _("An anchor within 1 % of the arm's length from a joint is put at it. An offset below 10 mm is taken as none."),
)


@dataclass(frozen=True)
class Anchor:
    stage: Value
    falling: Value
    fraction: Value
    offset: Value

    @property
    def arm(self) -> tuple[int, bool]:
        return round(float(self.stage)), bool(float(self.falling))


@dataclass(frozen=True)
class Motion:
    travel: Axis
    closed_span: Value
    span: Value
    angle: Value
    height: Value
    """Of the stack, from its base pins to its top pins."""
    inner_width: Value
    anchors: tuple[Anchor, Anchor]
    barrel: Value
    cylinder_length: Value
    lever: Value
    """How much the cylinder lengthens for each radian that the arms turn."""
    ratio: Value
    stroke: Value


def stack_motion(sheet: Worksheet, inputs: ScissorInputs) -> Motion:
    sheet = sheet.section("scissor", _("Stack"))
    scissor = inputs.scissor
    arm, stages = scissor.arm_length, scissor.stages
    closed = sheet.step("closed_span", _("Closed span"), "s_0", LENGTH, arm * cos(scissor.closed_angle))
    spans = float(closed) - np.linspace(0, float(scissor.roller_travel), POSITIONS)

    def position_name(position: int) -> str:
        if position in (CLOSED, OPEN):
            return _("closed") if position == CLOSED else _("open")
        return _("θ = {angle}").format(angle=Measure(angle.at((position,)), ANGLE))

    travel = Axis(POSITIONS, position_name)
    span = sheet.step("span", _("Span"), "s", LENGTH, Numerical(spans, TRAVEL, travel, closed, scissor.roller_travel))
    angle = sheet.step("angle", _("Angle of the arms"), "theta", ANGLE, acos(span / arm))
    height = sheet.step("height", _("Height of the stack"), "H", DISTANCE, stages * arm * sin(angle))
    lowest = sheet.step("closed_height", _("Height of the closed stack"), "H_0", DISTANCE, Taken(height, (CLOSED,)))
    rise = sheet.step("travel", _("Travel of the deck"), "H_t", DISTANCE, Taken(height, (OPEN,)) - lowest)
    sheet.check("travel", _("travel"), demand=inputs.duty.travel, capacity=rise, method=GEOMETRY)
    deck = inputs.chassis.pin_height + lowest + inputs.pivot.lever
    deck = sheet.step("deck.closed_height", _("Deck height, closed"), "h_0", DISTANCE, deck)
    sheet.step("deck.open_height", _("Deck height, open"), "h_1", DISTANCE, deck + rise)
    sheet.note(_("The deck's heights are above the ground with the machine on its wheels. Jacking adds to them."))
    room = closed * sin(scissor.closed_angle)
    sheet.check("nesting", _("arms nest"), demand=scissor.arm_depth, capacity=room, method=GEOMETRY, parts=("arm",))
    inner = scissor.width - 2 * (scissor.arm_width + scissor.arm_gap)
    inner = sheet.step("inner_width", _("Width between the inner arms' centres"), "w_i", LENGTH, inner)

    sheet = sheet.section("cylinder", _("Linkage"))
    anchors = _anchors(sheet, inputs)
    length, lever, slope = _cylinder_line(sheet, inputs, anchors, angle)
    ratio = sheet.step("ratio", _("Deck speed over cylinder speed"), "i", RATIO, stages * span / lever)
    for number, position in NUMBERED_POSITIONS.items():
        label = _("Angle of the cylinder at position {number}").format(number=number)
        tabulated(sheet).step(f"angle_{number}", label, f"phi_{number}", ANGLE, Taken(slope, (position,)))
        label = _("Speed ratio at position {number}").format(number=number)
        tabulated(sheet).step(f"ratio_{number}", label, f"i_{number}", RATIO, Taken(ratio, (position,)))
    stroke, barrel = _cylinder_fit(sheet, inputs, length)
    return Motion(travel, closed, span, angle, height, inner, anchors, barrel, length, lever, ratio, stroke)


def _anchors(sheet: Worksheet, inputs: ScissorInputs) -> tuple[Anchor, Anchor]:
    def snapped(given: Given, number: float) -> Value:
        if number == float(given):
            return given
        label = _("{input}, as used").format(input=given.label)
        return sheet.step(
            f"{given.key}_used", label, f"{given.symbol},s", given.quantity, Numerical(number, SNAP, given)
        )

    def anchor(stage: Given, falling: Given, fraction: Given, offset: Given) -> Anchor:
        joint = next((at for at in JOINTS if round(abs(float(fraction) - at), 9) <= SNAP_FRACTION), float(fraction))
        bracket = 0 if round(abs(float(offset)), 9) < SNAP_OFFSET else float(offset)
        return Anchor(stage, falling, snapped(fraction, joint), snapped(offset, bracket))

    given = inputs.anchor
    return (
        anchor(given.lower_stage, given.lower_falling, given.lower_fraction, given.lower_offset),
        anchor(given.upper_stage, given.upper_falling, given.upper_fraction, given.upper_offset),
    )


def _cylinder_line(
    sheet: Worksheet, inputs: ScissorInputs, anchors: tuple[Anchor, Anchor], angle: Value
) -> tuple[Value, Value, Value]:
    """Its length, lever and slope. Each coordinate of an anchor is a sum of the arms' cos θ and sin θ."""
    (lower, upper), arm = anchors, inputs.scissor.arm_length

    def across(anchor: Anchor) -> tuple[Value, Value]:
        return (1 - anchor.fraction, anchor.offset) if anchor.arm[1] else (anchor.fraction, -anchor.offset)

    def term(name: str, label: str, formula: Value) -> Value:
        return sheet.step(f"term_{name}", label, f"c_{name}", LENGTH, formula)

    a = term("a", _("Anchors apart along x, with the arms flat"), arm * (across(upper)[0] - across(lower)[0]))
    b = term("b", _("Anchors apart along x, with the arms upright"), across(upper)[1] - across(lower)[1])
    c = arm * (upper.stage + upper.fraction - lower.stage - lower.fraction)
    c = term("c", _("Anchors apart along y, with the arms upright"), c)
    d = term("d", _("Anchors apart along y, with the arms flat"), upper.offset - lower.offset)
    x = sheet.step("run", _("Anchors apart along x"), "x_c", LENGTH, a * cos(angle) + b * sin(angle))
    y = sheet.step("rise", _("Anchors apart along y"), "y_c", LENGTH, c * sin(angle) + d * cos(angle))
    length = sheet.step("length", _("Cylinder length, pin to pin"), "l", LENGTH, resultant(x, y))
    lever = (x * (b * cos(angle) - a * sin(angle)) + y * (c * cos(angle) - d * sin(angle))) / length
    lever = sheet.step("lever", _("Lengthening for each radian of the arms"), "l'", LENGTH, lever, least=True)
    given = inputs.anchor
    refuse_unless(
        lever > NO_LEVER * arm,
        _("the cylinder must lengthen at every position as the stack opens, or it cannot lift"),
        *(given.lower_stage, given.lower_falling, given.lower_fraction, given.lower_offset),
        *(given.upper_stage, given.upper_falling, given.upper_fraction, given.upper_offset),
        *(inputs.scissor.closed_angle, inputs.scissor.roller_travel),
    )
    slope = sheet.step("slope", _("Angle of the cylinder"), "phi", ANGLE, atan2(abs(y), abs(x)))
    return length, lever, slope


def _cylinder_fit(sheet: Worksheet, inputs: ScissorInputs, length: Value) -> tuple[Value, Value]:
    cylinder = inputs.cylinder
    closed = sheet.step("closed_length", _("Closed length"), "l_0", LENGTH, Taken(length, (CLOSED,)))
    stroke = sheet.step("stroke", _("Cylinder stroke"), "s_t", LENGTH, Taken(length, (OPEN,)) - closed)
    needed = stroke + cylinder.dead_length
    sheet.check("fit", _("stroke fits its length"), demand=needed, capacity=closed, method=GEOMETRY)
    barrel = sheet.step("barrel", _("Outside diameter of the barrel"), "D_o", LENGTH, cylinder.bore + 2 * cylinder.wall)
    if cylinder.count > 1:
        needed = (inputs.scissor.arm_width + barrel) / 2
        sheet.check("clearance", _("clears the arms"), demand=needed, capacity=inputs.anchor.inset, method=GEOMETRY)
    return stroke, barrel
