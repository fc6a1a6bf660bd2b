"""Details: the ribs, the lid's joints and the door's slide in section; and the final cylinder."""

from collections.abc import Callable
from dataclasses import replace

from engine.calculation.text import _
from engine.calculation.values import Value
from engine.machines.baler.bill import rounded_up
from engine.machines.baler.box_inputs import Panel
from engine.machines.baler.calculation import Baler
from engine.machines.baler.shapes import bolt_dimensions, size_across
from engine.views.drawing import XY, Dimension, Drawing, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import bounds_of, box, centred_box, fillet
from engine.views.table import dimensions

Detail = Callable[[XY], list[Shape]]
"""Draws itself below the point, centred on it."""


def _outline(shapes: list[Shape]) -> tuple[XY, XY]:
    return bounds_of(point for shape in shapes if isinstance(shape, Polygon) for point in shape.points)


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
    sizes = [[_outline(detail((0, 0))) for detail in row.values()] for row in rows]
    column = 1.55 * max(right - left for row in sizes for (left, _low), (right, _high) in row)
    shapes: list[Shape] = []
    top = 0.0
    for row, outlines in zip(rows, sizes, strict=True):
        for place, (title, detail) in enumerate(row.items()):
            shapes += [Label((column * place, top), title, (0, 9)), *detail((column * place, top))]
        top += min(low for (_left, low), _corner in outlines) - 0.23 * column
    (_left, bottom), _corner = _outline(shapes)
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


def final_cylinder(baler: Baler, position: int) -> Drawing:
    """A quarter of its stroke out. x runs from the inner face of the cap."""
    inputs, built = baler.inputs, baler.cylinders[2]
    size, name, split = built.actuator.size, built.actuator.name, inputs.ram_plate
    bore, outer, rod = float(size.bore) / 2, float(size.outer_diameter) / 2, float(size.rod_diameter) / 2
    cap, gland, stroke = rounded_up(built.cap), rounded_up(built.gland), float(size.stroke)
    flange, plate = rounded_up(baler.result("flange.thickness")), rounded_up(baler.result("ram_plate.thickness"))
    piston, guide = baler.result(f"{name}.piston_length"), baler.result(f"{name}.guide_length")
    out, end, side, rim = stroke / 4, stroke + piston, float(inputs.flange.side) / 2, float(split.outer_radius)
    nose = end + max(guide, gland)
    groove, root, leg = (
        nose + out + float(inputs.cylinders.rod_overhang),
        rod - float(split.groove_depth),
        2**0.5 * float(inputs.weld.throat),
    )
    tip, seat = groove + plate + rod, end - flange - float(size.bolt_grip)

    def bolt(head: float, y: float, joint_diameter: Value, grip: Value, way: int, part: str) -> list[Shape]:
        d = float(joint_diameter)
        shank_end = head + way * (float(grip) + d)
        return [
            box(head, y - d / 2, shank_end, y + d / 2, part),
            box(head - way * d, y - 0.75 * d, head, y + 0.75 * d, part),
        ]

    mean, flange_bolts = (bore + outer) / 2, (outer + leg + side) / 2
    upper: list[Shape] = [
        box(0, bore, end, outer, f"{name}.barrel"),
        Polygon(
            [(end, rod), (end, outer), (end + gland, outer), (end + gland, 1.4 * rod), (nose, 1.4 * rod), (nose, rod)]
        ),
        box(seat, outer, seat + flange, side),
        fillet((seat, outer), -leg, leg, "flange.weld"),
        fillet((seat + flange, outer), leg, leg, "flange.weld"),
        box(groove, root, groove + plate, rim),
        *bolt(-cap, mean, size.bolt_diameter, size.bolt_grip, 1, f"{name}.bolts"),
        *bolt(end + gland, mean, size.bolt_diameter, size.bolt_grip, -1, f"{name}.bolts"),
        *bolt(seat, flange_bolts, inputs.flange.bolt_diameter, inputs.flange.bolt_grip, 1, "flange.bolts"),
        *bolt(groove, float(split.bolt_radius), split.bolt_diameter, split.bolt_grip, 1, "ram_plate.bolts"),
    ]
    lower = [replace(shape, points=[(x, -y) for x, y in shape.points]) for shape in upper if isinstance(shape, Polygon)]
    steel: list[Shape] = [
        box(0, -bore, end, bore, fill=Fill.OIL),
        box(-cap, -outer, 0, outer),
        box(out, -bore, out + piston, bore),
        box(out + piston, -rod, tip, rod, f"{name}.rod"),
        *upper,
        *lower,
    ]

    def thick(part: str, thickness: float) -> str:
        return _("{part} {size}").format(part=part, size=dimensions(thickness))

    notes: list[Shape] = [
        Line([(-2 * cap, 0), (tip + cap, 0)], Pen.DASHED),
        size_across((out / 4, 0), 2 * bore, f"{name}.bore", upright=True, offset=2, on_demand=False),
        size_across((-cap, 0), 2 * outer, f"{name}.outer_diameter", upright=True, offset=-16, on_demand=False),
        size_across((tip, 0), 2 * rod, f"{name}.rod_diameter", upright=True, offset=12, on_demand=False),
        Dimension((piston, -outer), (end, -side), "x", -8, f"{name}.stroke", _("stroke")),
        size_across((seat, 0), 2 * side, "flange.side", upright=True, offset=-40),
        Dimension((groove, 0), (groove, rim), "y", -12, "ram_plate.outer_radius", on_demand=True),
        Dimension((groove, 0), (groove, float(split.bolt_radius)), "y", -12, "ram_plate.bolt_radius", on_demand=True),
        Dimension((groove, root), (groove, rod), "y", -12, "ram_plate.groove_depth", on_demand=True),
        size_across((seat - leg, outer + leg / 2), float(inputs.weld.throat), "weld.throat", upright=True, offset=-12),
        Dimension((nose + out, -rod), (groove, -rod), "x", -8, "cylinders.rod_overhang", on_demand=True),
        *bolt_dimensions((float(size.bolt_grip) / 2 - cap, mean), name, size),
        *bolt_dimensions((seat + float(inputs.flange.bolt_grip) / 2, flange_bolts), "flange", inputs.flange),
        *bolt_dimensions((groove + float(split.bolt_grip) / 2, float(split.bolt_radius)), "ram_plate", split),
        Label((-cap / 2, outer), thick(_("cap"), cap), (8, 24), "start"),
        Label((out + piston / 2, bore / 2), thick(_("piston"), piston), (20, 52), "start"),
        Label((seat + flange / 2, side), thick(_("flange"), flange), (-14, 14), "end"),
        Label((end + gland / 2, outer), thick(_("gland"), gland), (16, 28), "start"),
        Label((groove + plate / 2, -rim), thick(_("split plate"), plate), (-4, -30)),
    ]
    return Drawing([*steel, *notes], _outline(steel), (84, 34, 84, 34))
