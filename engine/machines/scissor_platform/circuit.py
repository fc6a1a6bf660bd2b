"""The hydraulic circuit: jacking up at the slider's first position, and raising the deck at the others."""

from engine.calculation.style import Measure
from engine.calculation.text import _, joined
from engine.calculation.units import PRESSURE
from engine.machines.scissor_platform.calculation import Platform
from engine.machines.scissor_platform.cases import CLOSED
from engine.machines.scissor_platform.controls import RAISE, move_at
from engine.views import fluid_symbols as symbols
from engine.views.drawing import XY, Drawing, Label, Line, Pen, Shape
from engine.views.fluid_symbols import DOWN, FOUR_THREE, RIGHT, UP

HEADER = 3.8
FEET = (11.4, 14.3, 17.2, 20.1)


def _line(live: bool, *points: XY, part: str = "") -> Line:
    return Line(points, Pen.PRESSURE if live else Pen.SOLID, part)


def circuit(platform: Platform, position: int) -> Drawing:
    raising = move_at(position) is RAISE
    phase = "lift" if raising else "level"

    def pressure(name: str) -> Measure:
        return Measure(platform.record.steps[f"{phase}.{name}_pressure"].number[..., position].max(), PRESSURE)

    title = _("{move}: pump {pump}, cylinders {cylinder}").format(
        move=move_at(position).name, pump=pressure("pump"), cylinder=pressure("cylinder")
    )
    shapes = [
        *_pumps(platform, raising),
        *_lift(platform, position, raising),
        *_feet(raising),
        *_selection(raising),
        *_travelling(),
        Label((-0.6, 10), title, anchor="start"),
        *symbols.legend((17.6, -0.7), Pen.PRESSURE),
        *symbols.legend((12.2, -0.7), Pen.RETURN),
    ]
    return Drawing(shapes, ((-0.7, -1.4), (22.3, 10.3)), (4, 4, 4, 4))


def _pumps(platform: Platform, raising: bool) -> list[Shape]:
    pump = platform.inputs.pump
    pumps = (
        ("B1", 0.8, "approach", pump.service_flow, pump.low_relief, False),
        ("B3", 4.7, "lift", pump.lift_flow, pump.lift_relief, raising),
        ("B2", 8.6, "level", pump.service_flow, pump.medium_relief, not raising),
    )
    shapes = symbols.tank(0, 11, -0.6)
    for name, x, part, flow, relief, live in pumps:
        shapes += [
            Line([(x, -0.4), (x, 1.2)], Pen.RETURN if live else Pen.SOLID),
            _line(live, (x, 1.2), (x, HEADER), (7, HEADER)),
            _line(live, (x, 2.4), (x + 1.5, 2.4), (x + 1.5, 1.2)),
            Line([(x + 1.5, 1.2), (x + 1.5, -0.4)]),
            symbols.junction((x, 2.4)),
            *symbols.pump((x, 1.2), UP, part),
            *symbols.relief_valve((x + 1.5, 1.2), DOWN, f"{part}.relief"),
            *symbols.check_valve((x, 3.15), UP),
            Label((x + 0.8, -1), joined((name, flow.measure()))),
            Label((x + 0.5, 2.8), relief.measure(), anchor="start"),
        ]
    return [*shapes, symbols.junction((4.7, HEADER)), symbols.junction((7, HEADER))]


def _selection(raising: bool) -> list[Shape]:
    return [
        _line(True, (7, HEADER), (7, 7), part="line"),
        Line([(7.4, 4.6), (7.4, 4.2)]),
        symbols.drain((7.4, 4.2)),
        *symbols.directional_valve((7.2, 4.9), FOUR_THREE, 0),
        *symbols.restriction((7, 6.1), UP, adjustable=True),
        *symbols.directional_valve((7.2, 7.2), ("PA", "PB"), 0 if raising else 1),
        Label((6.3, 4.9), "EV4", anchor="end"),
        Label((7.45, 6.15), "VRF1", anchor="start"),
        Label((7.2, 8.4), "EV12"),
    ]


def _held_ram(x: float, extension: float, part: str) -> list[Shape]:
    """A cylinder with its load-holding valve."""
    return [
        symbols.enclosure((x, 7.65), 0.8, 0.8),
        *symbols.check_valve((x, 7.7), UP),
        *symbols.ram((x, 8.3), 1.2, extension, part),
    ]


def _lift(platform: Platform, position: int, raising: bool) -> list[Shape]:
    motion = platform.motion
    extension = (motion.cylinder_length.at((position,)) - motion.cylinder_length.at((CLOSED,))) / float(motion.stroke)
    shapes: list[Shape] = [
        _line(raising, (7, 7.6), (7, 8), (5.3, 8), (5.3, 5.2), (3, 5.2), (3, 7), (0.5, 7), (0.5, 6.1)),
        Line([(0.5, 6.1), (0.5, 5.3)]),
        symbols.drain((0.5, 5.3)),
        *symbols.shut_off_valve((0.5, 6.1), DOWN),
        *symbols.solenoid_valve((3, 6.1), UP, is_open=raising),
        Label((3.6, 4.8), "EV13"),
        Label((-0.6, 4.8), _("hand lowering"), anchor="start"),
        Label((2.4, 9.35), _("lift, with holding valves")),
    ]
    for x in (3, 0.5)[: len(platform.stack.model.cylinders)]:
        shapes += [_line(raising, (x, 7), (x, 8.3)), symbols.junction((x, 7)), *_held_ram(x, extension, "cylinder")]
    return shapes


def _feet(raising: bool) -> list[Shape]:
    back = Pen.SOLID if raising else Pen.RETURN
    shapes: list[Shape] = [
        _line(not raising, (7.4, 7.6), (7.4, 8), (9.5, 8), (9.5, 5.7), (FEET[-1], 5.7)),
        Line([(7.4, 5.3), (7.4, 5.6), (9.1, 5.6), (9.1, 9.4), (FEET[-1] + 0.9, 9.4)], back),
        Label((sum(FEET) / 4 + 0.5, 5.3), _("four feet, each with its own valve and holding valve")),
    ]
    for x in FEET:
        shapes += [
            _line(not raising, (x, 5.7), (x, 8.3)),
            Line([(x + 0.9, 9), (x + 0.9, 9.4)], back),
            symbols.junction((x, 5.7)),
            *symbols.solenoid_valve((x, 6.5), UP, is_open=not raising),
            *_held_ram(x, 1 if raising else 0.8, "outrigger"),
        ]
    return shapes


def _travelling() -> list[Shape]:
    shapes: list[Shape] = [
        Line([(10.1, 2.4), (11.4, 2.4), (11.4, 0.3), (18.4, 0.3)]),
        symbols.junction((10.1, 2.4)),
        symbols.junction((13.6, 0.3)),
    ]
    for name, x, top in (("EV6", 13.8, 3.3), ("EV7", 18.6, 2.9)):
        shapes += [
            Line([(x - 0.2, 0.3), (x - 0.2, 2.3), (x - 0.7, 2.3), (x - 0.7, top)]),
            Line([(x + 0.2, 0.7), (x + 0.2, 2.3), (x + 0.7, 2.3), (x + 0.7, top)]),
            symbols.drain((x + 0.2, 0.7)),
            *symbols.directional_valve((x, 1.5), FOUR_THREE, 1),
            Label((x + 1.7, 1.5), name, anchor="start"),
        ]
    return [
        *shapes,
        Line([(13.1, 3.3), (14.5, 3.3)]),
        *symbols.hydraulic_motor((13.8, 3.3), RIGHT, "drive"),
        *symbols.ram((17.9, 2.9), 1.7, 0.5, "steering.cylinder"),
        Label((13.8, 4.2), _("drive, with spring brake")),
        Label((18.8, 4.2), _("steering")),
    ]
