"""The machine from the side, on its feet, with its loads and its deflected shape."""

from math import pi

import numpy as np

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import DISTANCE, FORCE
from engine.machines.scissor_platform import sketching
from engine.machines.scissor_platform.cases import FORWARDS
from engine.machines.scissor_platform.model import Kind, Place
from engine.machines.scissor_platform.pose import PARTS_OF, Pose
from engine.views.drawing import XY, Anchor, Angle, Circle, Dimension, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import bar, box, cheek, cylinder


def ends(pose: Pose) -> tuple[float, float]:
    """Of all that the side view draws."""
    inputs = pose.platform.inputs
    reach = (
        max(
            inputs.chassis.length.number + inputs.outrigger.pad_diameter.number,
            inputs.steering.wheelbase.number + inputs.drive.wheel_diameter.number,
        )
        / 2
    )
    half_deck = float(inputs.deck.length) / 2
    return min(pose.centre - reach, pose.deck_centre - half_deck), max(
        pose.centre + reach, pose.deck_centre + half_deck
    )


def machine(pose: Pose) -> list[Shape]:
    deck = pose.platform.inputs.deck
    way = 1 if pose.lengthwise[1] == FORWARDS else -1
    return [
        *sketching.ground(pose, *ends(pose)),
        *sketching.rest_frame(pose, pose.deck_centre, float(deck.length)),
        *sketching.deck(pose, pose.deck_centre, float(deck.length), pose.lengthwise, way),
        *_chassis(pose),
        *_stack(pose),
    ]


def _xy(pose: Pose, node: int) -> XY:
    return pose.nodes[node, 0], pose.nodes[node, 1]


def _chassis(pose: Pose) -> list[Shape]:
    inputs = pose.platform.inputs
    half, closed = float(inputs.chassis.length) / 2, 2 * pose.deck_centre
    radius, roller = float(inputs.drive.wheel_diameter) / 2, float(inputs.roller.radius)
    guide = closed - float(inputs.scissor.roller_travel) - roller, closed + roller
    shapes: list[Shape] = [
        box(pose.centre - half, pose.beam_bottom, pose.centre + half, pose.beam_top, "chassis.beam"),
        box(guide[0], -roller - float(inputs.chassis.guide_depth), guide[1], -roller, "chassis.guide"),
    ]
    for side in (-1, 1):
        hub = pose.centre + side * float(inputs.steering.wheelbase) / 2, pose.axle
        shapes += [Circle(hub, radius, fill=Fill.INK), Circle(hub, 0.6 * radius, "drive")]
        shapes += [
            Circle(hub, float(inputs.axle.diameter) / 2, "axle"),
            *sketching.foot(pose, pose.centre + side * half),
        ]
    return shapes


def _stack(pose: Pose) -> list[Shape]:
    inputs, model = pose.platform.inputs, pose.model
    scissor, depth, lever = inputs.scissor, float(inputs.scissor.arm_depth), float(inputs.pivot.lever)
    # The two sides hide each other, so each pair of members is drawn once, as the worse of the two.
    arms = zip(model.bars[Kind.ARM][::2], pose.utilisations(Kind.ARM).reshape(-1, 2).max(axis=1), strict=True)
    layers: dict[bool, list[Shape]] = {False: [], True: []}
    for member, used in arms:
        start, end, layer = _xy(pose, member.start), _xy(pose, member.end), layers[model.places[member.start].falling]
        layer[:0] = [Circle(point, depth / 2, "arm", utilisation=used) for point in (start, end)]
        layer.append(Polygon(bar(start, end, depth).points, "arm", utilisation=used))
    lower, upper = (_xy(pose, node) for node in model.cylinders[0])
    closed = pose.platform.record.steps["cylinder.closed_length"].value
    shapes = [
        *layers[False],
        *cylinder(
            lower, upper, float(pose.platform.motion.barrel) / 1.2, float(inputs.cylinder.rod), closed, "cylinder"
        ),
        *layers[True],
    ]
    diameters = {
        Kind.BRACE: scissor.brace_diameter,
        Kind.ANCHOR: inputs.anchor.bar_diameter,
        Kind.PIN: scissor.pin_diameter,
    }
    for kind, diameter in diameters.items():
        worst: dict[Place, tuple[int, float]] = {}
        for place in np.argsort(used := pose.utilisations(kind)):
            node = model.bars[kind][place].start
            worst[model.places[node]] = node, used[place]
        shapes += [
            Circle(_xy(pose, node), float(diameter) / 2, PARTS_OF[kind], utilisation=own)
            for node, own in worst.values()
        ]
    for y, towards in ((0, -pi / 2), (pose.height, pi / 2)):
        shapes += [
            cheek((0, y), 1.5 * float(inputs.pivot.diameter), lever, towards, "pivot"),
            Circle((0, y), float(inputs.pivot.diameter) / 2, "pivot"),
            Circle((pose.span, y), float(inputs.roller.radius)),
            Circle((pose.span, y), float(inputs.roller.pin_diameter) / 2, "roller"),
        ]
    return shapes


def missing_braces(pose: Pose, at: XY, anchor: Anchor) -> list[Shape]:
    """One label for all the joints whose brace a cylinder would hit."""
    leaders: list[Shape] = [Line([_xy(pose, pose.model.node(bare, 1)), at], Pen.DASHED) for bare in pose.model.left_out]
    text = _("no brace: cylinder in the way")
    return [*leaders, Label(at, text, (3, 0) if anchor == "start" else (0, -7), anchor)] if leaders else []


def loads(pose: Pose) -> tuple[list[Shape], int]:
    """The deflected shape and the forces, and the magnification."""
    platform, point = pose.platform, pose.lengthwise
    moved, scale = pose.deflected(point, slice(0, 2))
    shapes: list[Shape] = [
        Line([tuple(moved[member.start, :2]), tuple(moved[member.end, :2])], Pen.DEFLECTED)
        for member in pose.model.bars[Kind.ARM][::2]
    ]
    way = 1 if point[1] == FORWARDS else -1
    shapes += sketching.load_arrows(pose, pose.deck_centre, float(platform.inputs.deck.length), point, way)
    lower, upper = (np.array(_xy(pose, node)) for node in pose.model.cylinders[0])
    force = Measure(platform.record.steps["cylinder.force"].at(point), FORCE)
    text = _("cylinder {force}").format(force=force)
    middle, beside = (lower + upper) / 2, ends(pose)[1]
    shapes += [Line([tuple(middle), (beside, lower[1])], Pen.DASHED), Label((beside, lower[1]), text, (3, 0), "start")]
    return shapes + missing_braces(pose, (beside, upper[1]), "start"), scale


def dimensions(pose: Pose, *, stowed: bool) -> list[Shape]:
    inputs, model = pose.platform.inputs, pose.model
    (left, right), half, half_deck = ends(pose), float(inputs.chassis.length) / 2, float(inputs.deck.length) / 2
    rail = pose.floor + float(inputs.rail.height)
    front, back, foot = pose.deck_centre + half_deck, pose.deck_centre - half_deck, pose.centre - half
    closed, wheelbase = 2 * pose.deck_centre, float(inputs.steering.wheelbase) / 2
    hub, radius = pose.centre + wheelbase, float(inputs.drive.wheel_diameter) / 2
    shapes: list[Shape] = [
        Dimension((left, pose.ground), (back, pose.floor), "y", -8, name=_("jacked"), quantity=DISTANCE),
        Dimension((foot, pose.ground), (pose.centre + half, pose.ground), "x", -12, "chassis.length"),
        Dimension((back, rail), (front, rail), "x", 8, "deck.length", quantity=DISTANCE, on_demand=True),
        Dimension((pose.span, 0), (closed, 0), "x", 10, "scissor.roller_travel", on_demand=True),
        Dimension((right, pose.floor), (front, rail), "y", 8, "rail.height", on_demand=not stowed),
    ]

    def upright(key: str, x: float, bottom: float, sign: int = 1) -> Shape:
        size = float(inputs.values[key])
        return Dimension(
            (x, bottom), (x, bottom + sign * size), "y", 10 if x > pose.centre else -10, key, on_demand=True
        )

    def level(key: str, start: float, y: float) -> Shape:
        return Dimension((start, y), (start + float(inputs.values[key]), y), "x", 10, key, on_demand=True)

    crossing = _xy(pose, model.node(Place(model.stages, False, 0.5), 1))
    centred = {
        "scissor.pin_diameter": crossing,
        "scissor.brace_diameter": crossing,
        "anchor.bar_diameter": _xy(pose, model.cylinders[0][0]),
        "roller.pin_diameter": (pose.span, 0),
        "pivot.diameter": (0, 0),
        "rest.tube_size": (front, pose.beam_top + float(inputs.rest.height)),
        "axle.diameter": (hub, pose.axle),
    }
    shapes += [
        upright("deck.toe_height", front, pose.floor),
        upright("deck.girder_depth", front, pose.floor, -1),
        upright("pivot.lever", 0, pose.height),
        upright("chassis.pin_height", foot, 0, -1),
        upright("chassis.beam_depth", pose.centre + half, pose.beam_bottom),
        upright("chassis.guide_depth", closed, -float(inputs.roller.radius), -1),
        upright("roller.radius", pose.span, 0),
        upright("rest.height", front, pose.beam_top),
        upright("drive.wheel_diameter", hub + radius, pose.axle - radius),
        upright("outrigger.pad_thickness", right, pose.ground),
        upright("outrigger.level_stroke", right, pose.ground),
        upright("outrigger.approach_stroke", right, pose.ground + float(inputs.outrigger.level_stroke)),
        upright("outrigger.clearance", right, pose.axle - radius),
        upright("scissor.arm_depth", pose.span, -float(inputs.scissor.arm_depth) / 2),
        upright("deck.plate_thickness", front, pose.floor, -1),
        upright("deck.rib_depth", front, pose.floor, -1),
        upright("weld.outrigger_length", foot, pose.beam_bottom),
        upright("rail.tube_size", front, rail, -1),
        *(level(key, x - float(inputs.values[key]) / 2, y) for key, (x, y) in centred.items()),
        Dimension(
            (0, pose.ground),
            (closed, pose.ground),
            "x",
            -30,
            "scissor.arm_length",
            _("closed span"),
            on_demand=not stowed,
        ),
        level("chassis.pin_setback", foot, 0),
        level("rail.post_pitch", back, rail),
        level("deck.panel_length", back, pose.floor),
        level("steering.wheelbase", pose.centre - wheelbase, pose.axle),
    ]
    if stowed:
        shapes.append(Angle((0, 0), 0, float(inputs.scissor.closed_angle), 90, ("scissor.closed_angle",)))
    for name, anchor in zip(("lower", "upper"), model.anchors, strict=True):
        root, start = (_xy(pose, model.node(Place(anchor.stage, anchor.falling, at), 1)) for at in (anchor.fraction, 0))
        shapes.append(Dimension(start, root, "x", 10, f"anchor.{name}_fraction", on_demand=True))
        shapes.append(
            Dimension(root, _xy(pose, model.node(anchor, 1)), "y", 14, f"anchor.{name}_offset", on_demand=True)
        )
    return shapes
