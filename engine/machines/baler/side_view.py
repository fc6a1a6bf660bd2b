"""The baler from the side, cut along its chamber. The origin is the hinge, level with the closed lid's top."""

import math
from dataclasses import dataclass

from engine.calculation.text import _
from engine.machines.baler import shapes as draw
from engine.machines.baler.bill import lock_length
from engine.machines.baler.calculation import Baler
from engine.machines.baler.lid import POINTS
from engine.machines.baler.timeline import EJECT, Instant, Timeline
from engine.views.dimensioning import size_across
from engine.views.drawing import XY, Angle, Circle, Dimension, Drawing, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import arc, bounds_of, box, centred_box, corners_of, direction, frame, polar


@dataclass(frozen=True)
class _Levels:
    lid_underside: float
    floor: float
    ground: float
    rim: float

    @property
    def ram_axis(self) -> float:
        return (self.lid_underside + self.floor) / 2


def side_view(timeline: Timeline, position: int) -> Drawing:
    baler, instant = timeline.baler, timeline.at(position)
    inputs, angle = baler.inputs, baler.lid.angle.at((timeline.lid_place(instant),))
    depth, length = baler.result("lid.edge_depth"), float(inputs.chamber.length)
    floor = -depth - float(inputs.bale.height)
    levels = _Levels(-depth, floor, floor - depth, floor + float(inputs.chamber.height))
    fixed = [*_box(baler, levels), *_feed_ram(baler, levels, instant), *_lock(baler, instant)]

    # The lid and its cylinder reach farthest at one end of their swing or upright.
    opened = baler.result("lid.open_angle")
    swung = [shape for place in (0, POINTS // 2, POINTS - 1) for shape in _linkage(baler, baler.lid.angle.at((place,)))]
    outlines = corners_of([*fixed, *swung])
    (left, bottom), (right, _top) = bounds = bounds_of([*outlines, polar((0, 0), length, min(opened, math.pi / 2))])
    eye = _eye(baler, angle)
    slope = direction(_pivot(baler), eye)
    shapes: list[Shape] = [
        Line([(left, levels.ground), (right, levels.ground)], Pen.DASHED),
        box(0, floor, length, levels.rim, fill=Fill.LOAD),
        Line(arc((0, 0), length, 0, opened), Pen.FAINT),
        *_charge(baler, levels, instant, angle),
        *fixed,
        *_linkage(baler, angle),
        *([Angle((0, 0), 0, angle, 46, ("lid.minimum_angle",))] if angle > 1e-3 else []),
        *draw.moving_force(
            instant, "lid_cylinder", polar(eye, 1.2 * float(inputs.lid_cylinder.bore), slope + math.pi / 2), slope
        ),
        Dimension((0, bottom), (length, bottom), "x", -8, "chamber.length"),
        Dimension((right, floor), (length, levels.rim), "y", 6, "chamber.height", _("chamber")),
        Dimension((0, floor), (0, levels.lid_underside), "y", 8, "bale.height"),
        *_minor_dimensions(baler),
        *_door_dimensions(baler, levels),
    ]
    return Drawing(shapes, bounds, (10, 6, 104, 26))


def _pivot(baler: Baler) -> XY:
    return -float(baler.inputs.lid.trunnion_distance), float(baler.inputs.bracket.height)


def _eye(baler: Baler, angle: float) -> XY:
    return frame((0, 0), angle)((float(baler.inputs.lid.eye_distance), float(baler.inputs.saddle.height)))[0]


def _charge(baler: Baler, levels: _Levels, instant: Instant, angle: float) -> list[Shape]:
    if instant.step > EJECT:
        return []
    inputs, length = baler.inputs, float(baler.inputs.chamber.length)
    face = min(instant.out["feed_cylinder"], length)
    plan_area = (length - face) * max(
        float(inputs.chamber.width) - instant.out["final_cylinder"], float(baler.bale.length)
    )
    loose = float(inputs.duty.bale_mass / inputs.scrap.loose_density) / plan_area if plan_area > 0 else 0
    heap = min(levels.floor + loose * (instant.done if instant.step == 0 else 1), levels.rim)

    def top_at(x: float) -> float:
        lid = (x * math.sin(angle) + levels.lid_underside) / max(math.cos(angle), 1e-6)
        return min(heap, max(lid, levels.lid_underside))

    return draw.scrap(face, levels.floor, length, top_at)


def _box(baler: Baler, levels: _Levels) -> list[Shape]:
    inputs, wall = baler.inputs, baler.inputs.wall
    length, plate, rib = float(inputs.chamber.length), float(wall.plate_thickness), float(wall.rib_depth)
    rail, rail_top = float(inputs.frame.rail_depth), levels.lid_underside + float(inputs.frame.rail_thickness)
    under_floor, half = levels.floor - plate, float(wall.rib_thickness) / 2
    return [
        box(0, levels.ground, length, under_floor, "lid.rib"),
        *(
            box(x - half, levels.ground, x + half, under_floor, "lid.rib")
            for x in draw.rib_places(length, float(wall.cross_pitch))
        ),
        box(-plate - rail, under_floor, length + plate + rib, levels.floor, "wall.plate"),
        box(length, levels.floor, length + plate + rib, 0),  # carries the locks, however low the chamber's rim
        box(length + plate, levels.floor, length + plate + rib, levels.rim, "wall"),
        box(length, levels.floor, length + plate, levels.rim, "wall.plate"),
        box(-plate, levels.lid_underside, 0, max(levels.rim, 0), "wall.plate"),
        box(-plate - rail, levels.lid_underside, -plate, rail_top, "frame"),
        box(length + plate, levels.lid_underside, length + plate + rail, rail_top, "frame"),
    ]


def _feed_ram(baler: Baler, levels: _Levels, instant: Instant) -> list[Shape]:
    wall, built, axis = baler.inputs.wall, baler.cylinders[1], levels.ram_axis
    face, plate = instant.out["feed_cylinder"], float(wall.plate_thickness)
    back, flange = face - plate - float(wall.rib_depth), baler.result("flange.thickness")
    gland = (-draw.flange_distance(baler), axis)
    return [
        *draw.cylinder(baler, built, gland, (back, axis), 0),
        centred_box((gland[0] - flange / 2, axis), flange, float(baler.inputs.flange.side), "flange"),
        box(back, levels.floor, face - plate, levels.lid_underside, "feed_ram"),
        box(face - plate, levels.floor, face, levels.lid_underside, "wall.plate"),
        *draw.moving_force(
            instant, built.actuator.name, (back, axis + 0.7 * float(built.actuator.size.rod_diameter)), 0
        ),
    ]


def _lock(baler: Baler, instant: Instant) -> list[Shape]:
    lock, built = baler.inputs.lock, baler.cylinders[-1]
    withdrawn = float(baler.inputs.chamber.length - lock.overhang + built.actuator.size.stroke)
    tip, bar_length, axis = withdrawn - instant.out["lock_cylinder"], lock_length(baler), float(lock.thickness) / 2
    gland = (withdrawn + bar_length + float(built.actuator.size.rod_diameter), axis)
    return [
        *draw.cylinder(baler, built, gland, (tip + bar_length, axis), math.pi),
        box(tip, 0, tip + bar_length, 2 * axis, "lock"),
        Label(gland, _("locks"), (6, 20), "start"),
        *draw.cylinder_dimensions(built, gland, math.pi),
        size_across((tip, axis), 2 * axis, "lock.thickness", upright=True, offset=-14),
    ]


def _linkage(baler: Baler, angle: float) -> list[Shape]:
    inputs, joints, built = baler.inputs, baler.joints, baler.cylinders[0]
    length, depth, rib = float(inputs.chamber.length), baler.result("lid.edge_depth"), float(inputs.lid.rib_depth)
    on_lid, pivot, eye = frame((0, 0), angle), _pivot(baler), _eye(baler, angle)

    def lid_part(start: float, end: float, top: float, bottom: float, part: str) -> Polygon:
        return Polygon(on_lid((start, -top), (end, -top), (end, -bottom), (start, -bottom)), part)

    x, z, foot, boss = (
        float(inputs.lid.eye_distance),
        float(inputs.saddle.height),
        float(inputs.saddle.length / 2 + inputs.saddle.thickness),
        float(joints.cheek_radius),
    )
    slope, hub, stand = direction(pivot, eye), float(inputs.trunnion.hub_diameter) / 2, float(inputs.bracket.length) / 2
    retracted = baler.lid.cylinder_length.at((0,))
    gland = polar(pivot, retracted - min(float(inputs.cylinders.rod_overhang) + boss, retracted / 2), slope)
    half = float(inputs.wall.rib_thickness) / 2
    return [
        box(min(pivot[0] - stand, 0), -float(inputs.hinge.pin_diameter) / 2, 0, 0),
        *draw.cylinder(baler, built, gland, eye, slope),
        Polygon(
            [(pivot[0] - stand, 0), (pivot[0] + stand, 0), polar(pivot, hub, 0), polar(pivot, hub, math.pi)], "bracket"
        ),
        Circle(pivot, hub, "trunnion"),
        Circle(pivot, float(inputs.trunnion.diameter) / 2, "trunnion.pin"),
        lid_part(0, length, 0, rib, "lid"),
        *(
            lid_part(at - half, at + half, 0, rib, "lid")
            for at in draw.rib_places(length, float(inputs.wall.cross_pitch))
        ),
        lid_part(0, length, rib, depth, "wall.plate"),
        lid_part(length - float(inputs.lid.edge_thickness), length, 0, depth, "lid.edge_beam"),
        Polygon(on_lid((x - foot, 0), (x + foot, 0), (x + boss, z), (x - boss, z)), "saddle"),
        Polygon(arc(eye, boss, 0, 2 * math.pi), "cheek"),
        Circle(eye, float(inputs.eye.pin_diameter) / 2, "eye"),
        Circle((0, 0), float(joints.hinge_radius), "hinge"),
        Circle((0, 0), float(inputs.hinge.pin_diameter) / 2, "hinge.pin"),
        *draw.cylinder_dimensions(built, gland, slope),
    ]


def _door_dimensions(baler: Baler, levels: _Levels) -> list[Shape]:
    """The door lies behind the bale, and its upper slide above it."""
    inputs = baler.inputs
    x, arm = float(inputs.chamber.length - inputs.bale.width / 2), float(inputs.slide.lip_arm)
    reaction = levels.lid_underside + float(inputs.door.overlap)
    return [
        size_across((x, levels.ram_axis), float(inputs.door.cross_pitch), "door.cross_pitch", upright=True),
        size_across((x, reaction + arm / 2), arm, "slide.lip_arm", upright=True),
    ]


def _minor_dimensions(baler: Baler) -> list[Shape]:
    """Those of the lid are shown where it lies closed."""
    inputs, pivot, eye = baler.inputs, _pivot(baler), _eye(baler, 0)
    length = float(inputs.chamber.length)
    rail = (
        length + float(inputs.frame.rail_depth),
        float(inputs.frame.rail_thickness) / 2 - baler.result("lid.edge_depth"),
    )
    return [
        Dimension((0, 0), eye, "x", 24, "lid.eye_distance", on_demand=True),
        Dimension((0, 0), eye, "y", 24, "saddle.height", on_demand=True),
        Dimension((0, 0), pivot, "x", 30, "lid.trunnion_distance", on_demand=True),
        Dimension((0, 0), pivot, "y", -30, "bracket.height", on_demand=True),
        Dimension((0, 0), (length * float(inputs.lid.jam_position), 0), "x", 12, "lid.jam_position", on_demand=True),
        Dimension((length - float(inputs.lock.overhang), 0), (length, 0), "x", 24, "lock.overhang", on_demand=True),
        Dimension(
            (length - float(inputs.lid.edge_thickness), 0), (length, 0), "x", 24, "lid.edge_thickness", on_demand=True
        ),
        *draw.bolt_dimensions(pivot, "trunnion", inputs.trunnion, lying=False),
        size_across((eye[0], 0), float(inputs.saddle.length), "saddle.length", upright=False),
        size_across((pivot[0], 0), float(inputs.bracket.length), "bracket.length", upright=False, offset=-12),
        size_across((length / 2, 0), float(inputs.wall.cross_pitch), "wall.cross_pitch", upright=False),
        size_across(rail, float(inputs.frame.rail_thickness), "frame.rail_thickness", upright=True),
    ]
