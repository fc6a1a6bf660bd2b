"""The winch at work, over a well or under a hook. A well is too deep to draw to scale, so this is a diagram."""

from math import pi

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import DISTANCE, FORCE, LARGE_VOLUME, SPEED
from engine.elements.sections import circle_area
from engine.machines.winch.calculation import Winch
from engine.machines.winch.lift import INTERVALS
from engine.views.drawing import Circle, Drawing, Fill, Label, Line, Polygon, Shape
from engine.views.sketches import arc, bar, box, direction, polar

ROPE_X, SHEAVE_Y, SHEAVE_RADIUS = 9.0, 8.6, 0.4
DRUM_X, FLANGE_RADIUS = 1.6, 0.95
WELL_HEAD, RIGHT = 5.4, 15.0


def rig_view(winch: Winch, position: int) -> Drawing:
    inputs, wound, point = winch.inputs, winch.wound, (position,)
    in_well, share = bool(inputs.fluid.volume > 0), position / INTERVALS
    ground = WELL_HEAD if in_well else 0.4
    load_y = 0.4 + share * (WELL_HEAD - 0.4) if in_well else 2.1 + share * 5
    drum, sheave = (DRUM_X, ground + 1.2), (ROPE_X - SHEAVE_RADIUS, SHEAVE_Y)
    radius = FLANGE_RADIUS * min(2 * wound.radius.at(point) / float(inputs.drum.flange_diameter), 1)
    square = direction(drum, sheave) + pi / 2
    path = [polar(drum, radius, square), *arc(sheave, SHEAVE_RADIUS, square, 0, 8), (ROPE_X, load_y)]
    readings = (
        _("lifted {distance} of {height}").format(
            distance=Measure(wound.lifted.at(point), DISTANCE), height=inputs.duty.lift_height.measure()
        ),
        _("hanging rope {length}").format(length=Measure(winch.forces.hanging_length.at(point), DISTANCE)),
        _("speed {speed}").format(speed=Measure(wound.line_speed.at(point), SPEED)),
        _("rope {force}").format(force=Measure(winch.forces.running.at(point), FORCE)),
    )
    shapes: list[Shape] = [
        box(0, 0, RIGHT, ground, fill=Fill.GROUND),
        bar((ROPE_X - 2.6, ground), sheave, 0.16),
        bar((ROPE_X - 4.2, ground), sheave, 0.1),
        *(_well(winch, position, load_y) if in_well else _hook(winch, load_y)),
        Circle(drum, FLANGE_RADIUS, "flange"),
        Circle(drum, radius, "rope"),
        Polygon(
            [
                (DRUM_X - 0.9, ground),
                (DRUM_X + 0.9, ground),
                (DRUM_X + 0.22, drum[1] + 0.2),
                (DRUM_X - 0.22, drum[1] + 0.2),
            ],
            "plate",
        ),
        Circle(drum, 0.12, "shaft"),
        Circle(sheave, SHEAVE_RADIUS, "sheave"),
        Circle(sheave, 0.07, fill=Fill.INK),
        Line(path, part="rope"),
        *(Label((ROPE_X + 1.6, SHEAVE_Y - 0.55 * line), text, anchor="start") for line, text in enumerate(readings)),
        Label(
            (ROPE_X - 1.6, SHEAVE_Y + 0.5),
            _("sheaves: {count} × Ø{diameter}, the first at {distance}").format(
                count=inputs.sheave.count.measure(),
                diameter=inputs.sheave.diameter.measure(),
                distance=inputs.sheave.distance.measure(),
            ),
            anchor="end",
        ),
        Label((RIGHT - 0.1, 0.7), _("not to scale"), anchor="end"),
    ]
    return Drawing(shapes, ((0, 0), (RIGHT, SHEAVE_Y + 0.6)))


def _well(winch: Winch, position: int, swab: float) -> list[Shape]:
    fluid, column = winch.inputs.fluid, winch.forces.column.at((position,))
    top = swab + (WELL_HEAD - 0.4) * column / float(winch.inputs.duty.lift_height)
    delivered = max(float(fluid.volume) - column * float(circle_area(fluid.tubing_bore)), 0)
    left, right, tank = ROPE_X - 0.3, ROPE_X + 0.3, (ROPE_X + 1.4, ROPE_X + 3)
    return [
        box(left, 0, right, WELL_HEAD + 0.3, fill=Fill.PAPER),
        box(left, swab, right, top, fill=Fill.OIL),
        box(left, swab - 0.2, right, swab, fill=Fill.INK),
        Line([(right, WELL_HEAD + 0.15), (tank[0] + 0.3, WELL_HEAD + 0.15), (tank[0] + 0.3, WELL_HEAD - 0.1)]),
        box(tank[0], WELL_HEAD - 1.2, tank[1], WELL_HEAD, fill=Fill.PAPER),
        box(tank[0], WELL_HEAD - 1.2, tank[1], WELL_HEAD - 1.2 + delivered / float(fluid.volume), fill=Fill.OIL),
        Label((tank[1] + 0.15, WELL_HEAD - 0.6), Measure(round(delivered, 9), LARGE_VOLUME), anchor="start"),
        Label(
            (left, (swab + top) / 2),
            _("column of fluid {height}").format(height=Measure(column, DISTANCE)),
            (-20, -8),
            "end",
        ),
    ]


def _hook(winch: Winch, eye: float) -> list[Shape]:
    lid, mass = eye - 0.7, winch.inputs.duty.hook_mass
    return [
        Line([(ROPE_X - 0.65, lid), (ROPE_X, eye - 0.15), (ROPE_X + 0.65, lid)]),
        Circle((ROPE_X, eye - 0.05), 0.12),
        box(ROPE_X - 0.8, lid - 1, ROPE_X + 0.8, lid),
        Label((ROPE_X, lid - 0.5), mass.measure()),
    ]
