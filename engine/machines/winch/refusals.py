"""Combinations of inputs that cannot be built, and those that deserve a warning."""

from engine.calculation.functions import minimum
from engine.calculation.text import _
from engine.calculation.values import Condition, Given
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.sections import circle_area
from engine.elements.welds import ELECTRODE_SHARE
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.steel import STEEL_DENSITY

KEY_WIDTHS = (0.19, 0.35)
"""In shaft diameters. Standard keys are near a quarter."""
SLENDEREST_FLANGE, SLENDEREST_RIM = 70, 100
"""Diameter over thickness. These are cautions, set just beyond the published winch, which was built and ran."""
ROPE_FILLS = (0.35, 0.85)
"""The share of its circle that a wire rope's steel fills."""


def refuse_impossible(inputs: WinchInputs) -> None:
    fluid, height, drum = inputs.fluid, inputs.duty.lift_height, inputs.drum
    refuse_unless(
        fluid.volume / circle_area(fluid.tubing_bore) <= height,
        _("the column of fluid must not be taller than the lift"),
        fluid.volume,
        fluid.tubing_bore,
        height,
    )
    refuse_unless(
        drum.dead_turns < drum.width / (drum.pitch_ratio * inputs.rope.diameter),
        _("the dead turns must not fill the first layer"),
        drum.dead_turns,
        drum.width,
        drum.pitch_ratio,
        inputs.rope.diameter,
    )
    _refuse_drum(inputs)
    _refuse_shaft(inputs)
    _refuse_bolts(inputs)
    reduced, relief = inputs.brake.pressure, inputs.hydraulics.pressure
    refuse_unless(reduced < relief, _("the brake pressure must be below the relief setting"), reduced, relief)


def _refuse_drum(inputs: WinchInputs) -> None:
    drum, brake, height, gap = inputs.drum, inputs.brake, inputs.frame.axis_height, inputs.shaft.right_gap
    flange, hub, bearing = drum.flange_diameter, drum.hub_diameter, inputs.drum_bearing.outer_diameter
    refuse_unless(
        hub < drum.diameter - 2 * drum.wall, _("the hub ring must fit inside the barrel"), hub, drum.diameter, drum.wall
    )
    refuse_unless(flange > drum.diameter, _("the flanges must be larger than the barrel"), flange, drum.diameter)
    refuse_unless(
        brake.diameter <= flange, _("the brake rims must not be larger than the flanges"), brake.diameter, flange
    )
    refuse_unless(
        brake.rim_thickness < brake.diameter / 2,
        _("a brake rim must be thinner than its radius"),
        brake.rim_thickness,
        brake.diameter,
    )
    refuse_unless(flange / 2 < height, _("the flanges must clear the base"), flange, height)
    refuse_unless(
        brake.width + drum.flange_thickness <= drum.hub_offset + gap,
        _("the flange and its brake rim must fit between the barrel and the frame"),
        brake.width,
        drum.flange_thickness,
        drum.hub_offset,
        gap,
    )
    refuse_unless(hub > bearing, _("the hub ring must be larger than the drum bearing"), hub, bearing)


def _refuse_shaft(inputs: WinchInputs) -> None:
    shaft, frame_bore, drum_bore = inputs.shaft, inputs.frame_bearing.bore, inputs.drum_bearing.bore
    offset, position = shaft.shoulder_offset, shaft.clutch_position
    between = _("the clutch must lie between the shoulders of bearings A and D")
    refuse_unless(position > offset, between, position, offset)
    refuse_unless(position < shaft.left_gap - offset, between, position, shaft.left_gap, offset)
    for gap in (shaft.right_gap, shaft.overhang):
        refuse_unless(2 * offset < gap, _("the gap must be more than twice the shoulder offset"), gap, offset)
    clutch, middle, sprocket = shaft.clutch_diameter, shaft.middle_diameter, shaft.sprocket_diameter
    refuse_unless(
        frame_bore <= clutch,
        _("the shaft must be no thinner at the clutch than in the frame bearing"),
        clutch,
        frame_bore,
    )
    refuse_unless(clutch <= drum_bore, _("the drum bearing must pass over the clutch's seat"), clutch, drum_bore)
    refuse_unless(
        drum_bore < middle, _("the shaft's middle must be thicker than the drum bearing's bore"), middle, drum_bore
    )
    refuse_unless(
        sprocket <= frame_bore, _("the frame bearing must pass over the sprocket's seat"), sprocket, frame_bore
    )
    for bearing in (inputs.frame_bearing, inputs.drum_bearing):
        refuse_unless(
            bearing.bore < bearing.outer_diameter,
            _("a bearing's bore must be smaller than its outer diameter"),
            bearing.bore,
            bearing.outer_diameter,
        )


def _refuse_bolts(inputs: WinchInputs) -> None:
    housing, bearing = inputs.housing_bolts.radius, inputs.frame_bearing.outer_diameter
    refuse_unless(2 * housing > bearing, _("the housing bolts must lie outside the frame bearing"), housing, bearing)
    circle, hub = inputs.hub_bolts.radius, inputs.drum.hub_diameter
    refuse_unless(2 * circle > hub, _("the hub bolts must lie outside the hub ring's weld"), circle, hub)
    span, width = inputs.base_bolts.half_span, inputs.frame.width
    refuse_unless(span < width / 2, _("the base bolts must lie within the plate's width"), span, width)
    anchor = inputs.anchor
    refuse_unless(
        anchor.stress_area <= circle_area(anchor.diameter),
        _("a thread's stress area cannot exceed the area of its diameter"),
        anchor.stress_area,
        anchor.diameter,
    )


def warn_of_doubtful(sheet: Worksheet, inputs: WinchInputs) -> None:
    rope, weld = inputs.rope, inputs.weld
    circle = circle_area(rope.diameter)
    fill, strongest = rope.mass / (STEEL_DENSITY * circle), ROPE_FILLS[1] * circle * rope.wire_strength
    _warn(
        sheet,
        _("{key}: it does not suit a wire rope of this diameter; choose the rope from the catalogue"),
        (rope.mass, fill >= ROPE_FILLS[0]),
        (rope.mass, fill <= ROPE_FILLS[1]),
        (rope.breaking_force, rope.breaking_force <= strongest),
    )
    _warn(
        sheet,
        _("{key}: it is more than 0.30 of the electrode's strength"),
        (weld.allowable_stress, weld.allowable_stress <= ELECTRODE_SHARE * weld.tensile_strength),
    )
    drum, brake = inputs.drum, inputs.brake
    _warn(
        sheet,
        _("{key}: so thin a plate may buckle under the brake's pull, which is not calculated"),
        (drum.flange_thickness, drum.flange_diameter <= SLENDEREST_FLANGE * drum.flange_thickness),
        (brake.rim_thickness, brake.diameter <= SLENDEREST_RIM * brake.rim_thickness),
    )
    _warn_of_keys(sheet, inputs)
    _warn_of_bolts(sheet, inputs)


def _warn(sheet: Worksheet, text: str, *cautions: tuple[Given, Condition]) -> None:
    for given, sound in cautions:
        sheet.warn_unless(sound, text.format(key=given.key))


def _warn_of_keys(sheet: Worksheet, inputs: WinchInputs) -> None:
    shaft, (narrowest, widest) = inputs.shaft, KEY_WIDTHS
    for key, diameter, seat in (
        (inputs.clutch_key, shaft.clutch_diameter, shaft.left_gap - 2 * shaft.shoulder_offset),
        (inputs.sprocket_key, shaft.sprocket_diameter, shaft.overhang + shaft.shoulder_offset),
    ):
        _warn(
            sheet,
            _("{key}: it is far from a quarter of the shaft's diameter, which the keyseat's notch factors assume"),
            (key.width, key.width >= narrowest * diameter),
            (key.width, key.width <= widest * diameter),
        )
        _warn(sheet, _("{key}: the key is longer than its seat on the shaft"), (key.length, key.length <= seat))


def _warn_of_bolts(sheet: Worksheet, inputs: WinchInputs) -> None:
    drum, frame, hub, housing = inputs.drum, inputs.frame, inputs.hub_bolts, inputs.housing_bolts
    _warn(
        sheet,
        _("{key}: the bolts lie within one diameter of an edge, or beyond the part that should hold them"),
        (hub.radius, hub.radius - hub.diameter >= drum.hub_diameter / 2),
        (hub.radius, hub.radius + hub.diameter <= drum.diameter / 2 - drum.wall),
        (housing.radius, housing.radius - housing.diameter >= inputs.frame_bearing.outer_diameter / 2),
        (housing.radius, housing.radius + housing.diameter <= minimum(frame.axis_height, frame.width / 2)),
    )
