"""The machine from its end, with z to the right. `middle` is where its axis stands in the drawing."""

import numpy as np

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import DISTANCE, LENGTH
from engine.machines.scissor_platform import sketching
from engine.machines.scissor_platform.model import Kind
from engine.machines.scissor_platform.pose import PARTS_OF, Pose
from engine.views.drawing import Dimension, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import box, centred_box

TYRE_WIDTH = 0.35
"""Over its diameter. Tyres are not calculated; they are drawn at a typical width."""


def half_width(pose: Pose) -> float:
    inputs = pose.platform.inputs
    wheels = pose.platform.record.steps["stability.wheels_track"].value + TYRE_WIDTH * float(
        inputs.drive.wheel_diameter
    )
    return max(float(inputs.outrigger.spread + inputs.outrigger.pad_diameter), float(inputs.deck.width), wheels) / 2


def machine(pose: Pose, middle: float) -> list[Shape]:
    inputs, reach = pose.platform.inputs, half_width(pose)
    half, wheel, axle = (
        float(inputs.outrigger.spread) / 2,
        float(inputs.drive.wheel_diameter),
        float(inputs.axle.diameter),
    )
    track = pose.platform.record.steps["stability.wheels_track"].value
    return [
        *sketching.ground(pose, middle - reach, middle + reach),
        centred_box((middle, pose.axle), track, axle, "axle"),
        *(
            centred_box((middle + side * track / 2, pose.axle), TYRE_WIDTH * wheel, wheel, fill=Fill.INK)
            for side in (-1, 1)
        ),
        *sketching.rest_frame(pose, middle, float(inputs.scissor.width)),
        *_stack(pose, middle),
        *sketching.deck(pose, middle, float(inputs.deck.width), pose.sideways, 1),
        box(middle - half, pose.beam_bottom, middle + half, pose.beam_top, "chassis.cross"),
        *sketching.foot(pose, middle - half),
        *sketching.foot(pose, middle + half),
    ]


def _stack(pose: Pose, middle: float) -> list[Shape]:
    inputs, model, scissor = pose.platform.inputs, pose.model, pose.platform.inputs.scissor
    shapes: list[Shape] = []
    barrel, rod = float(pose.platform.motion.barrel) / 2, float(inputs.cylinder.rod) / 2
    closed = pose.platform.record.steps["cylinder.closed_length"].value / pose.platform.motion.cylinder_length.at(
        (pose.position,)
    )
    for nodes in model.cylinders:
        (_x, low, z), (_x, high, _z) = pose.nodes[list(nodes)]
        shapes.append(box(middle + z - rod, low, middle + z + rod, high, "cylinder"))
        shapes.append(
            box(middle + z - barrel, low, middle + z + barrel, low + 0.85 * closed * (high - low), "cylinder")
        )
    sizes = {
        Kind.PIN: (0, float(scissor.pin_diameter)),
        Kind.BRACE: (0, float(scissor.brace_diameter)),
        Kind.ANCHOR: (0, float(inputs.anchor.bar_diameter)),
        Kind.ARM: (float(scissor.arm_width), 0),
    }
    for kind, (width, height) in sizes.items():
        # Members that hide each other are drawn worst last.
        for place in np.argsort(used := pose.utilisations(kind)):
            member = model.bars[kind][place]
            (_x, y_1, z_1), (_x, y_2, z_2) = pose.nodes[[member.start, member.end]]
            centre = middle + (z_1 + z_2) / 2, (y_1 + y_2) / 2
            outline = centred_box(centre, abs(z_2 - z_1) + width, abs(y_2 - y_1) + height).points
            shapes.append(Polygon(outline, PARTS_OF[kind], utilisation=used[place]))
    return shapes


def loads(pose: Pose, middle: float) -> tuple[list[Shape], int]:
    """The deflected shape, the forces and the tipping line, and the magnification."""
    inputs, model, point = pose.platform.inputs, pose.model, pose.sideways
    moved, scale = pose.deflected(point, slice(2, 3))
    drawn = [
        member
        for member in model.bars[Kind.ARM]
        if model.places[member.start].falling and not model.places[member.end].offset
    ]
    pairs = [(member.start, member.end) for member in drawn] + [(model.top_pins[0], model.top_pins[1])]
    shapes: list[Shape] = [
        Line([(middle + moved[node, 2], moved[node, 1]) for node in pair], Pen.DEFLECTED) for pair in pairs
    ]
    edge, top = middle + float(inputs.outrigger.spread) / 2, model.top_pins[1]
    steps = pose.platform.record.steps
    sway = _("sway {length}").format(length=Measure(steps["scissor.top_movement"].at(point), LENGTH))
    ratio = _("tipping line, ratio {ratio}").format(ratio=steps["stability.sideways_ratio"].measure(point))
    return [
        *shapes,
        Line([(edge, pose.ground), (edge, pose.floor)], Pen.DASHED),
        Label((edge, pose.ground), ratio, (16, 12), "start"),
        Label((middle + moved[top, 2], moved[top, 1]), sway, (22, -10), "start"),
        *sketching.load_arrows(pose, middle, float(inputs.deck.width), point, 1),
    ], scale


def dimensions(pose: Pose, middle: float, *, stowed: bool) -> list[Shape]:
    inputs = pose.platform.inputs
    rail, half = pose.floor + float(inputs.rail.height), float(inputs.outrigger.spread) / 2

    def across(key: str, centre: float, y: float, offset: float = 10, *, always: bool = False) -> Shape:
        size = float(inputs.values[key]) / 2
        quantity = DISTANCE if key == "deck.width" else LENGTH
        return Dimension(
            (centre - size, y), (centre + size, y), "x", offset, key, quantity=quantity, on_demand=not always
        )

    inner, outer = middle + float(pose.platform.motion.inner_width) / 2, middle + float(inputs.scissor.width) / 2
    _x, y, z = pose.nodes[list(pose.model.cylinders[-1])].mean(axis=0)
    return [
        across("outrigger.spread", middle, pose.ground, -12, always=True),
        across("scissor.width", middle, pose.ground, -30, always=stowed),
        across("deck.width", middle, rail),
        across("deck.panel_width", middle, pose.floor),
        across("steering.kingpin_spacing", middle, pose.axle),
        across("scissor.arm_width", outer, pose.height / 2),
        across("scissor.arm_gap", (inner + outer) / 2, pose.height / 2),
        across("anchor.inset", inner - float(inputs.anchor.inset) / 2, pose.height / 2),
        *(across(f"cylinder.{name}", middle + z, y) for name in ("bore", "rod")),
        *(across(f"outrigger.{name}", middle + half, pose.beam_bottom) for name in ("bore", "rod")),
        across("roller.overhang", outer + float(inputs.roller.overhang) / 2, 0),
        across("outrigger.pad_diameter", middle + half, pose.ground),
        across("outrigger.lever", middle + half - float(inputs.outrigger.lever) / 2, pose.beam_top),
        across(
            "axle.overhang",
            middle + (pose.platform.record.steps["stability.wheels_track"].value - float(inputs.axle.overhang)) / 2,
            pose.axle,
        ),
    ]
