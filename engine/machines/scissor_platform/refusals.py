"""Combinations of inputs that cannot be built. Those that need a calculated figure are refused where it is found."""

from engine.calculation.functions import cos
from engine.calculation.text import _
from engine.calculation.worksheet import refuse_unless
from engine.elements.cylinders import refuse_thick_rod
from engine.machines.scissor_platform.inputs import ScissorInputs


def refuse_impossible(inputs: ScissorInputs) -> None:
    _refuse_stack(inputs)
    _refuse_anchorage(inputs)
    _refuse_sections(inputs)


def _refuse_stack(inputs: ScissorInputs) -> None:
    scissor, chassis, outrigger = inputs.scissor, inputs.chassis, inputs.outrigger
    span, of_span = scissor.arm_length * cos(scissor.closed_angle), (scissor.arm_length, scissor.closed_angle)
    reason = _("the rollers' travel must be less than the closed span")
    refuse_unless(scissor.roller_travel < span, reason, scissor.roller_travel, *of_span)
    reason = _("the closed span must not be longer than the deck")
    refuse_unless(span <= inputs.deck.length, reason, inputs.deck.length, *of_span)
    reason = _("the pins' setback and the closed span must fit between the feet")
    refuse_unless(chassis.pin_setback + span <= chassis.length, reason, chassis.length, chassis.pin_setback, *of_span)
    reason = _("the feet must be at least as far apart as the outer arms")
    refuse_unless(outrigger.spread >= scissor.width, reason, outrigger.spread, scissor.width)
    refuse_unless(
        outrigger.clearance < outrigger.approach_stroke + outrigger.level_stroke,
        _("the feet cannot reach the ground: their clearance must be less than both strokes together"),
        outrigger.clearance,
        outrigger.approach_stroke,
        outrigger.level_stroke,
    )


def _refuse_anchorage(inputs: ScissorInputs) -> None:
    scissor, anchor, cylinder = inputs.scissor, inputs.anchor, inputs.cylinder
    for stage in (anchor.lower_stage, anchor.upper_stage):
        refuse_unless(stage <= scissor.stages, _("the anchor must be on one of the stages"), stage, scissor.stages)
    refuse_unless(
        abs(anchor.upper_stage - anchor.lower_stage) + abs(anchor.upper_falling - anchor.lower_falling) > 0,
        _("the two anchors must be on different arms"),
        *(anchor.lower_stage, anchor.upper_stage, anchor.lower_falling, anchor.upper_falling),
    )
    inner, two = scissor.width - 2 * (scissor.arm_width + scissor.arm_gap), cylinder.count > 1
    refuse_unless(
        inner > cylinder.bore + 2 * cylinder.wall + (2 * anchor.inset if two else scissor.arm_width),
        _("there is no room for the cylinders between the inner arms"),
        *(scissor.width, scissor.arm_width, scissor.arm_gap, cylinder.bore, cylinder.wall),
        *([anchor.inset] if two else []),
    )


def _refuse_sections(inputs: ScissorInputs) -> None:
    scissor, chassis, rest, outrigger = inputs.scissor, inputs.chassis, inputs.rest, inputs.outrigger
    for ram in (inputs.cylinder, outrigger):
        refuse_thick_rod(ram.rod, ram.bore)
    reason = _("the rod must be thinner than its pad is wide")
    refuse_unless(outrigger.rod < outrigger.pad_diameter, reason, outrigger.rod, outrigger.pad_diameter)
    boxes = (
        (scissor.arm_wall, (scissor.arm_depth, scissor.arm_width)),
        (chassis.beam_wall, (chassis.beam_depth, chassis.beam_width, chassis.guide_depth)),
        (rest.tube_wall, (rest.tube_size, rest.cross_width)),
        (inputs.rail.tube_wall, (inputs.rail.tube_size,)),
    )
    for wall, sides in boxes:
        for side in sides:
            refuse_unless(2 * wall < side, _("the walls of a hollow section must not meet"), wall, side)
