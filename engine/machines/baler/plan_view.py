"""The baler from above, cut below its lid and frame. x runs towards the back wall, and y towards the door."""

from math import pi

from engine.calculation.text import _
from engine.machines.baler import shapes as draw
from engine.machines.baler.calculation import Baler
from engine.machines.baler.timeline import EJECT, PRESS, Instant, Timeline
from engine.views.dimensioning import size_across
from engine.views.drawing import Dimension, Drawing, Fill, Label, Line, Pen, Shape
from engine.views.sketches import bounds_of, box, centred_box, corners_of, outline_of


def plan_view(timeline: Timeline, position: int) -> Drawing:
    baler, instant = timeline.baler, timeline.at(position)
    inputs = baler.inputs
    length, width, bale = float(inputs.chamber.length), float(inputs.chamber.width), float(inputs.bale.width)
    collar = float(inputs.wall.plate_thickness + inputs.frame.rail_depth)
    shapes = [*_box(baler), *_door(baler, instant), *_charge(baler, instant), *_rams(baler, instant)]
    outlet = (length, float(inputs.final_cylinder.stroke + baler.bale.length))
    bounds = bounds_of([outlet, (length + collar, width + collar), *corners_of(shapes)])
    spacing = float(inputs.lock.spacing)
    shapes += [
        Dimension((0, -collar), (length, -collar), "x", -12, "chamber.length"),
        Dimension((length + collar, 0), (length, width), "y", 8, "chamber.width"),
        # The bale leaves through this dimension's place.
        Dimension(
            (length - bale, width + collar),
            (length, width + collar),
            "x",
            5,
            "bale.width",
            on_demand=instant.step >= EJECT,
        ),
        size_across(
            (length / 3, float(inputs.frame.rail_depth) / 2 - collar),
            float(inputs.frame.rail_depth),
            "frame.rail_depth",
            upright=True,
        ),
        size_across((length, width / 2), spacing, "lock.spacing", upright=True),
        size_across((length, (width + spacing) / 2), float(inputs.lock.width), "lock.width", upright=True),
        Label((-collar, -collar / 2), _("frame, above"), (-26, -22), "end"),
    ]
    return Drawing(shapes, bounds, (12, 20, 12, 4))


def _loop(length: float, width: float, outside: float, pen: Pen, part: str = "") -> Line:
    return outline_of(box(-outside, -outside, length + outside, width + outside, part), pen)


def _box(baler: Baler) -> list[Shape]:
    inputs, wall = baler.inputs, baler.inputs.wall
    length, width, plate = float(inputs.chamber.length), float(inputs.chamber.width), float(wall.plate_thickness)
    collar, rib, half = (
        plate + float(inputs.frame.rail_depth),
        plate + float(wall.rib_depth),
        float(wall.rib_thickness) / 2,
    )
    opening, pitch = length - float(inputs.bale.width), float(wall.rib_pitch)
    shapes: list[Shape] = [
        _loop(length, width, collar, Pen.DASHED),
        _loop(length, width, (collar + plate) / 2, Pen.DASHED, "frame"),
        box(-plate, -plate, length + plate, width + plate, fill=Fill.LOAD),
        box(-plate, -plate, opening, 0, "wall.plate"),
        box(-plate, width, opening, width + plate, "wall.plate"),
        box(length, -plate, length + plate, width + plate, "wall.plate"),
    ]
    for x in draw.rib_places(opening, pitch):
        shapes += [
            box(x - half, -rib, x + half, -plate, "wall"),
            box(x - half, width + plate, x + half, width + rib, "wall"),
        ]
    shapes += [box(length + plate, y - half, length + rib, y + half, "wall") for y in draw.rib_places(width, pitch)]
    return shapes


def _charge(baler: Baler, instant: Instant) -> list[Shape]:
    inputs, out = baler.inputs, instant.out
    length, width, bale = float(inputs.chamber.length), float(inputs.chamber.width), float(baler.bale.length)
    left = out["feed_cylinder"] if instant.step <= PRESS else length - float(inputs.bale.width)
    near = out["final_cylinder"] if instant.step <= EJECT else float(inputs.final_cylinder.stroke)
    far = max(width, near + bale)
    shapes = draw.scrap(left, near, length, lambda x: far)
    if instant.step >= PRESS and far - near < 1.001 * bale:
        shapes.append(Dimension((left, near), (left, far), "y", -6))
    return shapes


def _rams(baler: Baler, instant: Instant) -> list[Shape]:
    inputs, wall, (_lid, feed, final, *_others) = baler.inputs, baler.inputs.wall, baler.cylinders
    length, width, bale = float(inputs.chamber.length), float(inputs.chamber.width), float(inputs.bale.width)
    plate, depth = float(wall.plate_thickness), float(wall.plate_thickness + wall.rib_depth)
    away, flange, side = draw.flange_distance(baler), baler.result("flange.thickness"), float(inputs.flange.side)
    x, y, axis = instant.out["feed_cylinder"], instant.out["final_cylinder"], length - bale / 2
    return [
        *draw.cylinder(baler, feed, (-away, width / 2), (x - depth, width / 2), 0),
        centred_box((-away - flange / 2, width / 2), flange, side, "flange"),
        box(x - depth, 0, x - plate, width, "feed_ram"),
        box(x - plate, 0, x, width, "wall.plate"),
        *draw.cylinder(baler, final, (axis, -away), (axis, y - depth), pi / 2),
        centred_box((axis, -away - flange / 2), side, flange, "flange"),
        box(length - bale, y - depth, length, y - plate, "final_ram"),
        box(length - bale, y - plate, length, y, "wall.plate"),
        Label((-2 * away, width / 2), _("feed ram"), (-10, 30)),
        Label((axis, -2 * away), _("final ram"), (30, -6), "start"),
        *draw.cylinder_dimensions(feed, (-away, width / 2), 0),
        *draw.cylinder_dimensions(final, (axis, -away), pi / 2),
        *draw.moving_force(instant, feed.actuator.name, (x - depth, 0.8 * width), 0),
        *draw.moving_force(instant, final.actuator.name, (length - bale / 6, y - depth), pi / 2),
    ]


def _door(baler: Baler, instant: Instant) -> list[Shape]:
    """It slides away from the hinge, between a slide above it and one below."""
    inputs, door, built = baler.inputs, baler.inputs.door, baler.cylinders[3]
    leaf, stroke = float(inputs.bale.width + 2 * door.overlap), float(built.actuator.size.stroke)
    shut = float(inputs.chamber.length + door.overlap) - leaf
    left, face = shut + stroke - instant.out["door_cylinder"], float(inputs.chamber.width + inputs.wall.plate_thickness)
    plate, back = face + float(door.plate_thickness), face + float(door.plate_thickness + door.rib_depth)
    axis, half, slide = (face + back) / 2, float(door.rib_thickness) / 2, float(inputs.slide.length)
    gland = (shut + leaf + stroke + float(inputs.cylinders.rod_overhang), axis)
    lip = (shut + leaf / 2, back + float(inputs.slide.thickness) / 2)
    split, rod_end = inputs.door_plate, (left + leaf, axis)
    rod, groove = float(built.actuator.size.rod_diameter) / 2, float(split.groove_depth)
    thickness = baler.result("door_plate.thickness")

    def radial(key: str, inner: float, outer: float) -> Dimension:
        return Dimension((rod_end[0], axis + inner), (rod_end[0], axis + outer), "y", 22, key, on_demand=True)

    return [
        Line([(shut, face), (shut + leaf + stroke, face)], Pen.DASHED),
        centred_box(lip, slide, float(inputs.slide.thickness), "slide"),
        *draw.cylinder(baler, built, gland, rod_end, pi),
        centred_box((rod_end[0] + thickness / 2, axis), thickness, 2 * float(split.outer_radius), "door_plate"),
        box(left, plate, left + leaf, back, "door"),
        *(
            box(left + x - half, plate, left + x + half, back, "door")
            for x in draw.rib_places(leaf, float(door.rib_pitch))
        ),
        box(left, face, left + leaf, plate, "door.plate"),
        Label((gland[0] + stroke / 2, axis), _("door"), (12, -22), "start"),
        *draw.cylinder_dimensions(built, gland, pi),
        *draw.moving_force(instant, built.actuator.name, (gland[0], back), pi),
        radial("door_plate.outer_radius", 0, float(split.outer_radius)),
        radial("door_plate.bolt_radius", 0, float(split.bolt_radius)),
        radial("door_plate.groove_depth", rod - groove, rod),
        *draw.bolt_dimensions((rod_end[0], axis + float(split.bolt_radius)), "door_plate", split),
        size_across(lip, float(inputs.slide.base_depth), "slide.base_depth", upright=True),
        size_across(lip, slide, "slide.length", upright=False),
        size_across(lip, float(inputs.slide.thickness), "slide.thickness", upright=True),
        size_across((shut + float(door.overlap) / 2, face), float(door.overlap), "door.overlap", upright=False),
    ]
