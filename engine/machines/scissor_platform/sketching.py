"""Parts that look alike from the side and from the end. Each is drawn about a given middle."""

from math import ceil, pi

from engine.calculation.style import Measure
from engine.calculation.units import FORCE
from engine.calculation.values import Point
from engine.machines.scissor_platform.loads import LOAD_HEIGHT
from engine.machines.scissor_platform.pose import Pose
from engine.views.drawing import Arrow, Fill, Shape
from engine.views.sketches import box, person

PERSON_HEIGHT, GROUND_DEPTH, LOAD_DEPTH = 1.75, 0.12, 0.6
ELBOW_ROOM = 0.2
"""The person is drawn this far inside the load's true place, to stand within the rail."""
MOST_POSTS = 30


def ground(pose: Pose, left: float, right: float) -> list[Shape]:
    return [
        box(left - GROUND_DEPTH, pose.ground - GROUND_DEPTH, right + GROUND_DEPTH, pose.ground, "ground", Fill.GROUND)
    ]


def foot(pose: Pose, x: float) -> list[Shape]:
    outrigger = pose.platform.inputs.outrigger
    pad, rod = float(outrigger.pad_diameter) / 2, float(outrigger.rod) / 2
    barrel, stroke = float(outrigger.bore / 2 + outrigger.wall), pose.platform.record.steps["outrigger.stroke"].value
    gland = pose.ground + float(outrigger.pad_thickness) + stroke
    return [
        box(x - rod, pose.ground, x + rod, gland, "outrigger"),
        box(x - barrel, gland, x + barrel, max(gland + stroke + 2 * barrel, pose.beam_top), "outrigger"),
        box(x - pad, pose.ground, x + pad, pose.ground + float(outrigger.pad_thickness), "outrigger"),
    ]


def rest_frame(pose: Pose, middle: float, span: float) -> list[Shape]:
    rest = pose.platform.inputs.rest
    left, right, tube = middle - span / 2, middle + span / 2, float(rest.tube_size) / 2
    top = pose.beam_top + float(rest.height)
    posts = [box(x - tube, pose.beam_top, x + tube, top, "rest") for x in (left, right)]
    return [box(left, top - 2 * tube, right, top, "rest"), *posts]


def deck(pose: Pose, middle: float, size: float, point: Point, way: int) -> list[Shape]:
    """With its load where that point of the sweep has it, towards `way`."""
    inputs, loads, floor = pose.platform.inputs, pose.platform.loads, pose.floor
    left, right, tube = middle - size / 2, middle + size / 2, float(inputs.rail.tube_size)
    shapes: list[Shape] = []
    if loads.factors.use.at(point):
        at, half = middle + way * loads.deck.material_shift.at(point), loads.deck.material_length.at(point) / 2
        shapes += [box(at - half, floor, at + half, floor + LOAD_DEPTH, fill=Fill.OIL)] if half else []
        shapes += person((middle + way * max(loads.deck.person_shift.at(point) - ELBOW_ROOM, 0), floor), PERSON_HEIGHT)
    top, bays = floor + float(inputs.rail.height), min(ceil(size / float(inputs.rail.post_pitch)), MOST_POSTS)
    posts = (left + (size - tube) * bay / bays for bay in range(bays + 1))
    return [
        *shapes,
        *(box(x, floor, x + tube, top, "rail") for x in posts),
        *(box(left, y - tube, right, y, "rail") for y in (top, (top + floor + float(inputs.deck.toe_height)) / 2)),
        box(left, floor, right, floor + float(inputs.deck.toe_height), "toe_board"),
        box(left, floor - float(inputs.deck.girder_depth + inputs.deck.plate_thickness), right, floor, "deck"),
    ]


def load_arrows(pose: Pose, middle: float, size: float, point: Point, way: int) -> list[Shape]:
    """The factored loads on the deck, and the wind on the stack."""
    loads, windward, along = pose.platform.loads, middle - way * size / 2, 0 if way > 0 else pi
    top = pose.floor + float(pose.platform.inputs.rail.height)
    arrows: list[Shape] = [Arrow((middle, top), -pi / 2, Measure(loads.deck.vertical.at(point), FORCE), 20)]
    pushes = (
        (loads.deck.horizontal, pose.floor + float(LOAD_HEIGHT) / 2),
        (loads.stack.wind, loads.stack.wind_height.at(point)),
    )
    return arrows + [
        Arrow((windward, y), along, Measure(force.at(point), FORCE), 24) for force, y in pushes if force.at(point)
    ]
