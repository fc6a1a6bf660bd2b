"""Details: the ribs, the lid's joints and the door's slide in section."""

from collections.abc import Callable

from engine.calculation.text import _
from engine.calculation.values import Value
from engine.machines.baler.bill import rounded_up
from engine.machines.baler.box_inputs import Panel
from engine.machines.baler.calculation import Baler
from engine.views.dimensioning import size_across
from engine.views.drawing import XY, Dimension, Drawing, Fill, Label, Shape
from engine.views.sketches import bounds_of, box, centred_box, corners_of, fillet

Detail = Callable[[XY], list[Shape]]
"""Draws itself below the point, centred on it."""


def sections(baler: Baler, position: int) -> Drawing:
    inputs = baler.inputs
    rows: list[dict[str, Detail]] = [
        {
            _("Wall"): lambda at: _tee(at, "wall", "wall", inputs.wall, inputs.wall.rib_depth),
            _("Door"): lambda at: _tee(at, "door", "door", inputs.door, inputs.door.rib_depth),
            _("Lid and floor"): lambda at: _tee(at, "lid", "wall", inputs.wall, inputs.lid.rib_depth),
        },
        {
            _("Rod eye"): lambda at: _eye(baler, at),
            _("Hinge"): lambda at: _hinge(baler, at),
            _("Trunnion"): lambda at: _trunnion(baler, at),
        },
        {
            _("Door slide"): lambda at: _slide(baler, at),
            _("Saddle"): lambda at: _saddle(baler, at),
            _("Bracket"): lambda at: _bracket(baler, at),
        },
    ]
    sizes = [[bounds_of(corners_of(detail((0, 0)))) for detail in row.values()] for row in rows]
    column = 1.55 * max(right - left for row in sizes for (left, _low), (right, _high) in row)
    shapes: list[Shape] = []
    top = 0.0
    for row, outlines in zip(rows, sizes, strict=True):
        for place, (title, detail) in enumerate(row.items()):
            shapes += [Label((column * place, top), title, (0, 9)), *detail((column * place, top))]
        top += min(low for (_left, low), _corner in outlines) - 0.23 * column
    (_left, bottom), _corner = bounds_of(corners_of(shapes))
    return Drawing(shapes, ((-column / 2, bottom), (2.5 * column, 0)), (20, 18, 30, 20))


def _tee(at: XY, part: str, group: str, panel: Panel, rib_depth: Value) -> list[Shape]:
    """The plate is at the bottom, with the scrap below it. `group` holds all its inputs but the depth."""
    (x, top), depth, plate, web = at, float(rib_depth), float(panel.plate_thickness), float(panel.rib_thickness)
    pitch, root, leg = float(panel.rib_pitch), top - depth, 2**0.5 * float(panel.weld_throat)
    return [
        box(x - pitch / 2, root - plate, x + pitch / 2, root, f"{group}.plate"),
        box(x - web / 2, root, x + web / 2, top, f"{part}.rib"),
        *(fillet((x + side * web / 2, root), side * leg, leg, f"{part}.neck_weld") for side in (-1, 1)),
        Dimension((x + web / 2, top), (x + pitch / 2, root), "y", 8, f"{part}.rib_depth"),
        size_across(
            (x - pitch / 2, root - plate / 2),
            plate,
            f"{group}.plate_thickness",
            upright=True,
            offset=-8,
            on_demand=False,
        ),
        size_across((x, root - plate), pitch, f"{group}.rib_pitch", upright=False, offset=-6, on_demand=False),
        size_across((x, top - depth / 2), web, f"{group}.rib_thickness", upright=False, offset=2),
        size_across((x + web / 2, root + leg / 2), float(panel.weld_throat), f"{group}.weld_throat", upright=True),
        Label(
            (x - web / 2 - leg / 2, root + leg / 2),
            _("throat {size}").format(size=panel.weld_throat.measure()),
            (-14, 18),
            "end",
        ),
    ]


def _bushed(centre: XY, width: float, radius: Value, pin: float, bush: float, part: str) -> list[Shape]:
    return [
        centred_box(centre, width, 2 * rounded_up(radius), f"{part}.boss"),
        centred_box(centre, width, pin + 2 * bush, f"{part}.bearing"),
    ]


def _eye(baler: Baler, at: XY) -> list[Shape]:
    eye, joints = baler.inputs.eye, baler.joints
    pin, bush, width, cheek, gap = map(
        float, (eye.pin_diameter, eye.bush_thickness, eye.width, eye.cheek_width, eye.gap)
    )
    radius = max(rounded_up(joints.eye_radius), rounded_up(joints.cheek_radius))
    x, y, apart = at[0], at[1] - radius, (width + cheek) / 2 + gap
    return [
        *_bushed((x, y), width, joints.eye_radius, pin, bush, "eye"),
        *(
            shape
            for side in (-1, 1)
            for shape in _bushed((x + side * apart, y), cheek, joints.cheek_radius, pin, bush, "cheek")
        ),
        centred_box((x, y), 2 * apart + cheek, pin, "eye.pin"),
        size_across((x + apart + cheek / 2, y), pin, "eye.pin_diameter", upright=True, offset=8, on_demand=False),
        size_across((x, y - radius), width, "eye.width", upright=False, offset=-6, on_demand=False),
        size_across((x + apart, y - radius), cheek, "eye.cheek_width", upright=False, offset=-6),
        size_across((x + (width + gap) / 2, y - radius), gap, "eye.gap", upright=False, offset=-6),
        size_across((x, y + (pin + bush) / 2), bush, "eye.bush_thickness", upright=True),
    ]


def _hinge(baler: Baler, at: XY) -> list[Shape]:
    hinge, radius = baler.inputs.hinge, rounded_up(baler.joints.hinge_radius)
    pin, width, arm = float(hinge.pin_diameter), float(hinge.width), float(hinge.arm)
    x, y = at[0] + arm / 2, at[1] - radius
    return [
        box(x - arm - width / 2, y - radius, x - arm, y + radius),
        *_bushed((x, y), width, baler.joints.hinge_radius, pin, float(baler.inputs.eye.bush_thickness), "hinge"),
        box(x - arm, y - pin / 2, x + width / 2, y + pin / 2, "hinge.pin"),
        size_across((x + width / 2, y), pin, "hinge.pin_diameter", upright=True, offset=8, on_demand=False),
        size_across((x - arm / 2, y - radius), arm, "hinge.arm", upright=False, offset=-6, on_demand=False),
        size_across((x, y - radius), width, "hinge.width", upright=False, offset=-20),
    ]


def _trunnion(baler: Baler, at: XY) -> list[Shape]:
    """With the barrel's axis across the page, and the pivot below it."""
    trunnion, size = baler.inputs.trunnion, baler.inputs.lid_cylinder
    pin, arm, hub, gusset = map(float, (trunnion.diameter, trunnion.arm, trunnion.hub_diameter, trunnion.gusset_length))
    x, face, reach = at[0], at[1] - float(size.outer_diameter - size.bore) / 2, hub / 2 + gusset
    return [
        box(x - reach, face, x + reach, at[1], "lid_cylinder.barrel"),
        *(fillet((x + side * hub / 2, face), side * gusset, -arm / 2, "trunnion.weld") for side in (-1, 1)),
        box(x - hub / 2, face - arm / 2, x + hub / 2, face, "trunnion.weld"),
        box(x - pin / 2, face - 1.5 * arm, x + pin / 2, face - arm / 2, "trunnion.pin"),
        size_across((x, face - 1.5 * arm), pin, "trunnion.diameter", upright=False, offset=-6, on_demand=False),
        Dimension((x + reach, face), (x + pin / 2, face - arm), "y", 6, "trunnion.arm"),
        size_across((x, face - arm / 2), hub, "trunnion.hub_diameter", upright=False, offset=-6),
        size_across(
            (x + reach - gusset / 2, face - arm / 2), gusset, "trunnion.gusset_length", upright=False, offset=-6
        ),
    ]


def _slide(baler: Baler, at: XY) -> list[Shape]:
    slide, (x, top) = baler.inputs.slide, at
    length, lip, depth, rib = map(float, (slide.length, slide.thickness, slide.rib_depth, slide.rib_thickness))
    return [
        centred_box((x, top - depth - lip / 2), length, lip, "slide"),
        *(centred_box((x + side * (length - rib) / 2, top - depth / 2), rib, depth, "slide") for side in (-1, 0, 1)),
        size_across((x, top - depth - lip), length, "slide.length", upright=False, offset=-6, on_demand=False),
        size_across(
            (x + length / 2, top - depth / 2), depth, "slide.rib_depth", upright=True, offset=6, on_demand=False
        ),
        size_across((x, top - depth / 2), rib, "slide.rib_thickness", upright=False, offset=2),
        size_across((x - length / 2, top - depth - lip / 2), lip, "slide.thickness", upright=True, offset=-6),
    ]


def _saddle(baler: Baler, at: XY) -> list[Shape]:
    """Cut at its foot, like the bracket."""
    length, width, plate = map(
        float, (baler.inputs.saddle.length, baler.inputs.saddle.width, baler.inputs.saddle.thickness)
    )
    x, y = at[0], at[1] - width / 2
    return [
        centred_box((x, y), length + 2 * plate, width, "saddle"),
        centred_box((x, y), length, width - 2 * plate, fill=Fill.PAPER),
        size_across((x, y - width / 2), length, "saddle.length", upright=False, offset=-6, on_demand=False),
        size_across((x + length / 2 + plate, y), width, "saddle.width", upright=True, offset=6, on_demand=False),
        size_across((x + (length + plate) / 2, y), plate, "saddle.thickness", upright=False, offset=2),
    ]


def _bracket(baler: Baler, at: XY) -> list[Shape]:
    bracket = baler.inputs.bracket
    length, rib, plate = map(float, (bracket.length, bracket.rib_width, bracket.thickness))
    x, y = at[0], at[1] - plate - rib / 2
    return [
        centred_box((x, at[1] - plate / 2), length, plate, "bracket"),
        *(centred_box((x + side * (length - plate) / 2, y), plate, rib, "bracket") for side in (-1, 0, 1)),
        size_across((x, y - rib / 2), length, "bracket.length", upright=False, offset=-6, on_demand=False),
        size_across((x + length / 2, y), rib, "bracket.rib_width", upright=True, offset=6, on_demand=False),
        size_across((x, y), plate, "bracket.thickness", upright=False, offset=2),
    ]
