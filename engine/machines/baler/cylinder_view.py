"""The final cylinder in section, with its flange and its split plate."""

from dataclasses import replace

from engine.calculation.text import _
from engine.calculation.values import Value
from engine.machines.baler.bill import rounded_up
from engine.machines.baler.calculation import Baler
from engine.machines.baler.shapes import bolt_dimensions
from engine.views.dimensioning import size_across
from engine.views.drawing import Dimension, Drawing, Fill, Label, Line, Pen, Polygon, Shape
from engine.views.sketches import bounds_of, box, corners_of, fillet
from engine.views.table import dimensions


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
    return Drawing([*steel, *notes], bounds_of(corners_of(steel)), (84, 34, 84, 34))
