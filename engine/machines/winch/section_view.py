"""The whole winch in section, along its shaft."""

from itertools import pairwise
from math import floor, pi, sqrt
from typing import Literal

import numpy as np

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import COUNT, FORCE
from engine.machines.winch.bolts import BASE_ROWS
from engine.machines.winch.calculation import Winch
from engine.machines.winch.cost import plate_height
from engine.machines.winch.shaft_view import cut_ring, shaft_shapes
from engine.machines.winch.steel import STEEL_DENSITY
from engine.views.drawing import XY, Circle, Dimension, Drawing, Fill, Label, Line, Pen, Shape
from engine.views.sketches import box, centred_box, fillet

MOST_DRAWN_TURNS, MOST_DRAWN_LAYERS = 48, 30
"""Beyond these the turns merge into a layer, and the layers into a block."""


def section_view(winch: Winch, position: int) -> Drawing:
    inputs, layout = winch.inputs, winch.layout
    drum, brake = inputs.drum, inputs.brake
    left, end = float(layout.left_bearing + drum.hub_offset), float(layout.length)
    right, radius, flange = left + float(drum.width), float(drum.diameter) / 2, float(drum.flange_diameter) / 2
    height, sprocket = float(inputs.frame.axis_height), float(winch.sprockets.driven_diameter) / 2
    ground = -max(height + 2 * float(inputs.base_bolts.row_gap), 1.04 * sprocket)
    top, start = max(flange, sprocket), -0.07 * end
    bore, thickness, rim = radius - float(drum.wall), float(drum.flange_thickness), float(brake.diameter) / 2
    middle, rim_end = (left + right) / 2, right + thickness + float(brake.width)
    shapes: list[Shape] = [
        box(start, ground - 0.03 * end, end, ground, fill=Fill.GROUND),
        *_frame(winch, ground),
        box(left, -bore, right, bore, fill=Fill.LOAD),
        *_clutch_and_sprocket(winch),
        *cut_ring(left, right, bore, radius, "barrel"),
        *_drum_end(winch, left, -1),
        *_drum_end(winch, right, 1),
        *shaft_shapes(winch),
        *_wound_rope(winch, left, position),
        Line([(start, 0), (end - start / 2, 0)], Pen.DASHED),
        Dimension((left, -flange), (right, -flange), "x", 8 if flange > 0.92 * height else -4, "drum.width"),
        Dimension((0, ground), (float(layout.span), ground), "x", -20),
        Dimension((middle, -radius), (middle, radius), "y", 0.1, "drum.diameter"),
        Dimension((start, -height), (0, 0), "y", -4, "frame.axis_height"),
        Dimension((end, -flange), (right, flange), "y", 8, "drum.flange_diameter"),
        Label((float(layout.clutch), 0.8 * _clutch_radius(winch)), _("clutch"), (-34, 26), "end"),
        Label((left - thickness - float(brake.width) / 2, rim), _("band brake"), (-30, 14), "end"),
        Label((float(layout.sprocket), sprocket), _("sprocket"), (0, 9)),
    ]
    on_demand: dict[str, tuple[XY, XY, Literal["x", "y"]]] = {
        "drum.wall": ((middle, bore), (middle, radius), "y"),
        "drum.flange_thickness": ((right, flange), (right + thickness, flange), "x"),
        "drum.hub_offset": ((right, 0), (float(layout.right_bearing), 0), "x"),
        "drum.hub_diameter": ((right, -float(drum.hub_diameter) / 2), (right, float(drum.hub_diameter) / 2), "y"),
        "brake.width": ((right + thickness, rim), (rim_end, rim), "x"),
        "frame.thickness": (
            (-float(inputs.frame.thickness) / 2, -height),
            (float(inputs.frame.thickness) / 2, -height),
            "x",
        ),
        "weld.leg": ((right - float(inputs.weld.leg), bore), (right, bore), "x"),
        "rope.diameter": ((left, radius), (left, radius + float(inputs.rope.diameter)), "y"),
    }
    shapes += [Dimension(*ends, 16, key, on_demand=True) for key, ends in on_demand.items()]
    return Drawing(shapes, ((start, ground - 0.03 * end), (end, top)), (64, 34, 70, 26))


def _frame(winch: Winch, ground: float) -> list[Shape]:
    inputs, shapes = winch.inputs, list[Shape]()
    height, half = float(inputs.frame.axis_height), float(inputs.frame.thickness) / 2
    gap, circle, bolt = (
        float(inputs.base_bolts.row_gap),
        float(inputs.housing_bolts.radius),
        float(inputs.housing_bolts.diameter),
    )
    seat, width = float(inputs.frame_bearing.outer_diameter) / 2, float(inputs.frame_bearing.width) / 2
    shapes.append(box(half, ground, float(winch.layout.span) - half, -height))
    for z in (0, float(winch.layout.span)):
        shapes.append(box(z - half, -height - 2 * gap, z + half, float(plate_height(inputs)) - height, "plate"))
        shapes.append(box(z - width, -circle - 1.5 * bolt, z + width, 1.2 * seat))
        shapes.append(centred_box((z, -circle), 2 * (width + bolt), bolt, "housing_bolts"))
        base_bolt = float(inputs.base_bolts.diameter)
        shapes += [
            centred_box((z, -height - row * gap), 2 * half + 4 * base_bolt, base_bolt, "base_bolts")
            for row in BASE_ROWS
        ]
    return shapes


def _clutch_radius(winch: Winch) -> float:
    """Of a plain disc with the clutch's mass and inertia. The catalogue gives no outline."""
    return sqrt(2 * float(winch.inputs.clutch.inertia / winch.inputs.clutch.mass))


def _clutch_and_sprocket(winch: Winch) -> list[Shape]:
    inputs, layout = winch.inputs, winch.layout
    z, radius, bearing = float(layout.clutch), _clutch_radius(winch), float(layout.left_bearing)
    half = min(float(inputs.clutch.mass / STEEL_DENSITY) / (1.4 * pi * radius**2), 0.6 * min(z, bearing - z))
    hub, seat = float(inputs.drum.hub_diameter) / 2, float(inputs.shaft.sprocket_diameter)
    wheel, teeth = float(layout.sprocket), 0.65 * float(inputs.chain.pitch * inputs.chain.strand_factor)
    return [
        *cut_ring(z, bearing, 0.85 * hub, hub),
        box(z - half, -radius, z + half, radius, "clutch"),
        *(Line([(z + share * half, -0.92 * radius), (z + share * half, 0.92 * radius)]) for share in (-0.35, 0.35)),
        centred_box((wheel, 0), teeth, float(winch.sprockets.driven_diameter), "chain"),
        centred_box((wheel, 0), max(teeth, float(inputs.sprocket_key.length)), 2 * seat, "chain"),
    ]


def _drum_end(winch: Winch, inside: float, outwards: int) -> list[Shape]:
    """A flange whose inner face is at `inside`, with its hub ring, its brake rim and their welds."""
    inputs = winch.inputs
    drum, brake, leg = inputs.drum, inputs.brake, float(inputs.weld.leg)
    outside, hub = inside + outwards * float(drum.flange_thickness), float(drum.hub_diameter) / 2
    beyond = inside + outwards * max(
        float(drum.hub_offset + inputs.drum_bearing.width / 2), float(drum.flange_thickness)
    )
    rim, rim_end = float(brake.diameter) / 2, outside + outwards * float(brake.width)
    under_rim, bolt = rim - float(brake.rim_thickness), float(inputs.hub_bolts.diameter)
    shapes: list[Shape] = [
        *cut_ring(inside - outwards * 2 * leg, beyond, float(inputs.drum_bearing.outer_diameter) / 2, hub),
        *cut_ring(inside, outside, hub, float(drum.flange_diameter) / 2, "flange"),
        *cut_ring(outside, rim_end, under_rim, rim, "rim"),
        box(outside + outwards * leg, rim, rim_end, rim + 2 * float(brake.band_thickness), "band"),
    ]
    for side in (1, -1):
        shapes += [
            centred_box(
                ((inside + outside) / 2, side * float(inputs.hub_bolts.radius)),
                float(drum.flange_thickness) + 3 * bolt,
                bolt,
                "hub_bolts",
            ),
            fillet((inside, side * float(drum.diameter / 2 - drum.wall)), -outwards * leg, -side * leg, "barrel_weld"),
            fillet((inside, side * hub), -outwards * leg, side * leg, "hub_weld"),
            fillet((outside, side * under_rim), outwards * leg, -side * leg, "rim_weld"),
        ]
    return shapes


def _wound_rope(winch: Winch, left: float, position: int) -> list[Shape]:
    """The first layer runs from left to right, and each next one back."""
    inputs, wound, point = winch.inputs, winch.wound, (position,)
    rope, width, barrel = float(inputs.rope.diameter), float(inputs.drum.width), float(inputs.drum.diameter) / 2
    per_layer, radius, full = float(wound.turns_per_layer), wound.radius.at(point), wound.layer.at(point) - 1
    beneath = pi * per_layer * full * (2 * barrel + full * rope)
    turns = (wound.lifted.at(point) + float(wound.dead_length) - beneath) / (2 * pi * radius)
    start, onwards = (left + width, -1) if full % 2 else (left, 1)
    pitch = onwards * width / per_layer
    tops = np.linspace(barrel, radius - rope / 2, int(min(full, MOST_DRAWN_LAYERS)) + 1)
    shapes = [shape for inner, outer in pairwise(tops) for shape in cut_ring(left, left + width, inner, outer, "rope")]
    if per_layer > MOST_DRAWN_TURNS:
        shapes += cut_ring(start, start + turns * pitch, radius - rope / 2, radius + rope / 2, "rope")
    else:
        shapes += [
            Circle((start + (turn + 0.5) * pitch, side * radius), rope / 2, "rope")
            for turn in range(floor(turns))
            for side in (1, -1)
        ]
    lead = start + min(floor(turns) + 0.5, per_layer - 0.5) * pitch
    top = max(float(inputs.drum.flange_diameter) / 2, radius + rope)
    text = _("layer {layer}, {force}").format(
        layer=Measure(full + 1, COUNT), force=Measure(winch.forces.running_at_drum.at(point), FORCE)
    )
    return [
        *shapes,
        box(lead - rope / 2, radius - rope / 2, lead + rope / 2, top, "rope"),
        Label((lead, top), text, (0, 10)),
    ]
