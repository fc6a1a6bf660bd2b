"""Each fork on its foot plate: from the side, and beside that cut along its pin."""

from dataclasses import dataclass
from math import copysign, cos, pi

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH
from engine.calculation.values import Given
from engine.machines.car_lift.calculation import CarLift
from engine.machines.car_lift.feet import Plate
from engine.machines.car_lift.pose import Pose
from engine.views.dimensioning import size_of
from engine.views.drawing import Anchor, Arrow, Circle, Dimension, Drawing, Label, Line, Pen, Shape
from engine.views.sketches import bar, bounds_of, box, centred_box, cheek, fillet, polar


@dataclass(frozen=True)
class _Detail:
    parts: tuple[str, str, str]
    """The member, the pin and the cheeks."""
    diameter: Given
    thickness: Given
    length: Given
    leg: Given
    height: float
    height_key: str
    boss: float
    boss_key: str
    member_depth: float
    member_width: float
    plate: Plate
    angle: float
    force: float
    welded_inside: bool


def link_fork(lift: CarLift, position: int) -> Drawing:
    inputs, clevis = lift.inputs, lift.inputs.clevis
    detail = _Detail(
        ("link", "link_pin", "clevis"),
        inputs.link_pin.diameter,
        clevis.thickness,
        clevis.length,
        clevis.weld_leg,
        height=float(clevis.pin_height),
        height_key=clevis.pin_height.key,
        boss=lift.record.steps["link.boss_length"].value,
        boss_key="",
        member_depth=float(inputs.link.thickness),
        member_width=float(inputs.link.width),
        plate=lift.plates.link,
        angle=lift.motion.link_angle.at((position,)),
        force=float(lift.links.axial.number[..., position].max()),
        welded_inside=False,
    )
    return _draw(detail, clevis.side_gap)


def cylinder_fork(lift: CarLift, position: int) -> Drawing:
    inputs, lug = lift.inputs, lift.inputs.lug
    rod, eye = float(inputs.cylinder.rod_diameter), float(inputs.cylinder.eye_width)
    detail = _Detail(
        ("cylinder", "cylinder_pin", "lug"),
        inputs.cylinder_pin.diameter,
        lug.thickness,
        lug.length,
        lug.weld_leg,
        height=float(lift.motion.lug_height),
        height_key=lug.pin_height.key,
        boss=eye,
        boss_key=inputs.cylinder.eye_width.key,
        member_depth=rod,
        member_width=min(rod, eye),
        plate=lift.plates.cylinder,
        angle=pi - Pose(lift, position).cylinder_angle,
        force=lift.forces.cylinder.at((position,)),
        welded_inside=True,
    )
    return _draw(detail, inputs.clevis.side_gap)


def _draw(detail: _Detail, side_gap: Given) -> Drawing:
    member, pin, cheeks = detail.parts
    diameter, thickness, length, leg = map(float, (detail.diameter, detail.thickness, detail.length, detail.leg))
    root, weld, gap = -detail.height, f"{cheeks}.weld", float(side_gap)
    underside = root - float(detail.plate.foot.plate_thickness)
    boss_radius = max(0.9 * diameter, 0.6 * detail.member_depth)
    stub = max(1.1 * length, 2 * boss_radius)
    inner, outer = detail.boss / 2 + gap, detail.boss / 2 + gap + thickness
    # The section stands on the side that the member leans away from, which leaves the margin to the force.
    away = -copysign(1, cos(detail.angle))
    x = away * (1.4 * stub + 1.4 * outer + 3 * leg)
    far_edge = x + away * (outer + 3 * leg)
    shapes: list[Shape] = [
        box(-stub, underside, stub, root, detail.plate.name),
        bar((0, 0), polar((0, 0), stub, detail.angle), detail.member_depth, member),
        cheek((0, 0), length, detail.height, -pi / 2, cheeks),
        Line([polar((0, 0), boss_radius, step * pi / 16) for step in range(33)], Pen.DASHED),
        Circle((0, 0), diameter / 2, pin),
        box(x - outer - 3 * leg, underside, x + outer + 3 * leg, root, detail.plate.name),
        box(x - detail.member_width / 2, 0, x + detail.member_width / 2, stub, member),
        centred_box((x, 0), detail.boss, 2 * boss_radius, member),
    ]
    for side in (-1, 1):
        shapes += [
            fillet((side * length / 2, root), side * leg, leg, weld),
            box(x + side * inner, root, x + side * outer, length / 2, cheeks),
            fillet((x + side * outer, root), side * leg, leg, weld),
        ]
        if detail.welded_inside:
            shapes.append(fillet((x + side * inner, root), -side * leg, leg, weld))
    shapes.append(centred_box((x, 0), 2 * outer + diameter / 3, diameter, pin))
    if detail.force > 0:  # parked, the cylinder carries nothing
        shapes.append(Arrow(polar((0, 0), stub, detail.angle), detail.angle + pi, Measure(detail.force, FORCE), 26))

    faces = (x + away * inner, x + away * outer)
    slope = pi / 2 - away * pi / 5
    callout = polar((0, 0), 0.85 * stub, slope)
    outwards: Anchor = "start" if away > 0 else "end"
    inwards: Anchor = "end" if away > 0 else "start"
    near_weld = x - away * (outer + leg / 2)
    shapes += [
        Dimension((-length / 2, underside), (length / 2, underside), "x", -10, detail.length.key),
        Dimension((x - inner + gap, underside), (x + inner - gap, underside), "x", -10, detail.boss_key, _("boss")),
        *(Line([(face, length / 2), (face, stub)], Pen.FAINT) for face in faces),
        Dimension((faces[0], stub), (faces[1], stub), "x", 8, detail.thickness.key),
        Dimension((far_edge, root), (faces[1], 0), "y", away * 10, detail.height_key),
        Dimension((far_edge, underside), (far_edge, root), "y", away * 10, detail.plate.foot.plate_thickness.key),
        Line([polar((0, 0), diameter / 2, slope), callout], Pen.DASHED),
        Label(callout, _("pin Ø{diameter}").format(diameter=Measure(diameter, LENGTH)), (0, 7), outwards),
        Label((near_weld, root + leg / 2), _("weld {leg}").format(leg=Measure(leg, LENGTH)), (-away * 12, 16), inwards),
        size_of(detail.diameter, (faces[1], 0), "y", away * 20),
        size_of(detail.leg, (near_weld, root), "x", -12),
        size_of(side_gap, (x - away * (inner - gap / 2), length / 2), "x"),
    ]
    corners = [(-away * stub, underside), (far_edge, stub)]
    return Drawing(shapes, bounds_of(corners), (88, 44, 88, 30))
