"""Each fork on its foot plate: from the side on the left, and cut along its pin on the right."""

from dataclasses import dataclass
from math import pi

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH
from engine.calculation.values import Given
from engine.machines.car_lift.calculation import CarLift
from engine.machines.car_lift.feet import Plate
from engine.machines.car_lift.pose import Pose
from engine.views.drawing import Arrow, Circle, Dimension, Drawing, Label, Line, Pen, Shape
from engine.views.sketches import bar, box, centred_box, cheek, fillet, polar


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
        member_depth=float(inputs.link.thickness),
        member_width=float(inputs.link.width),
        plate=lift.plates.link,
        angle=lift.motion.link_angle.at((position,)),
        force=float(lift.links.axial.number[..., position].max()),
        welded_inside=False,
    )
    return _draw(detail, float(clevis.side_gap))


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
        member_depth=rod,
        member_width=min(rod, eye),
        plate=lift.plates.cylinder,
        angle=pi - Pose(lift, position).cylinder_angle,
        force=lift.forces.cylinder.at((position,)),
        welded_inside=True,
    )
    return _draw(detail, float(inputs.clevis.side_gap))


def _draw(detail: _Detail, gap: float) -> Drawing:
    member, pin, cheeks = detail.parts
    diameter, thickness, length, leg = map(float, (detail.diameter, detail.thickness, detail.length, detail.leg))
    root, weld = -detail.height, f"{cheeks}.weld"
    underside = root - float(detail.plate.foot.plate_thickness)
    stub, boss_radius = 1.1 * length, max(0.9 * diameter, 0.6 * detail.member_depth)
    inner, outer = detail.boss / 2 + gap, detail.boss / 2 + gap + thickness
    half_view = stub + 0.35 * length
    x = half_view + outer + 3 * leg + 0.25 * length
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
    shapes += [
        centred_box((x, 0), 2 * outer + diameter / 3, diameter, pin),
        Arrow(polar((0, 0), stub, detail.angle), detail.angle + pi, Measure(detail.force, FORCE), 26),
        Dimension((-length / 2, underside), (length / 2, underside), "x", -10, detail.length.key),
        Dimension((x - inner + gap, underside), (x + inner - gap, underside), "x", -10, name=_("boss")),
        Dimension((x + inner, length / 2), (x + outer, length / 2), "x", 14, detail.thickness.key),
        Dimension((x + outer + 3 * leg, root), (x + outer, 0), "y", 10, detail.height_key),
        Dimension(
            (x + outer + 3 * leg, underside),
            (x + outer + 3 * leg, root),
            "y",
            10,
            f"{detail.plate.name}.plate_thickness",
        ),
        Dimension((0, -diameter / 2), (0, diameter / 2), "y", 30, detail.diameter.key, on_demand=True),
        Label((0, 0), _("pin Ø{diameter}").format(diameter=Measure(diameter, LENGTH)), (-40, -44), "end"),
        Label(
            (x - outer - leg / 2, root + leg / 3), _("weld {leg}").format(leg=Measure(leg, LENGTH)), (-14, 22), "end"
        ),
    ]
    return Drawing(shapes, ((-stub, underside), (x + outer + 3 * leg, stub)), (84, 42, 76, 30))
