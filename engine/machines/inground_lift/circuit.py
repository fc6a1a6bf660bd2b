"""The air-over-oil circuit."""

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import PRESSURE
from engine.machines.inground_lift.calculation import IngroundLift
from engine.machines.inground_lift.oil import RAISED
from engine.views import fluid_symbols as symbols
from engine.views.drawing import Circle, Drawing, Fill, Label, Line, Pen, Shape
from engine.views.fluid_symbols import DOWN, LEFT, RIGHT, UP
from engine.views.sketches import box

VALVE, MAIN = (8.0, 3.2), 2.0


def circuit(lift: IngroundLift, position: int) -> Drawing:
    """Raising at every position but the last, where both valves have been released."""
    raising = position < RAISED
    shapes = [*_air_side(lift, position, raising), *_oil_side(lift, position, raising)]
    shapes += [
        *symbols.legend((0.2, -0.5), Pen.RETURN, _("air under pressure")),
        *symbols.legend((4.6, -0.5), Pen.PRESSURE, _("oil under pressure")),
    ]
    return Drawing(shapes, ((-0.2, -0.8), (18.6, 6.6)))


def _air_side(lift: IngroundLift, position: int, raising: bool) -> list[Shape]:
    inputs = lift.inputs
    inlet, outlet, vent = (symbols.port(VALVE, name) for name in "PAT")
    return [
        Line([(0.6, MAIN), (inlet[0], MAIN), inlet], Pen.RETURN),
        Line([(3.5, MAIN), (3.5, 4.2)], Pen.RETURN),
        Line([(4.7, MAIN), (4.7, 3.1)], Pen.RETURN),
        Line([(3.5, 4.2), (3.5, 5)]),
        Line([(4.1, MAIN), (4.1, 0.6)]),
        Line([(3.5, 3), (2, 3), (2, 3.3)], Pen.DASHED),
        Line([outlet, (outlet[0], 5), (11.4, 5), (11.4, 4)], Pen.RETURN),
        Line([(11.4, 5), (12.6, 5)], Pen.RETURN),
        Line([(12.6, 5), (13.3, 5)]),
        Line([vent, (vent[0], 2.4), (8.8, 2.4)]),
        *symbols.motor((0.6, 3.5), (0.6, MAIN), "compressor.motor"),
        *symbols.compressor((0.6, MAIN), RIGHT, "compressor"),
        *symbols.check_valve((2.1, MAIN), RIGHT),
        *symbols.pressure_switch((2, 3.6)),
        symbols.vessel((4.1, MAIN), RIGHT, 2.2, 1, "air.lift_pressure"),
        *symbols.relief_valve((3.5, 4.3), UP, "air.relief"),
        *symbols.gauge((4.7, 3.2)),
        *symbols.shut_off_valve((4.1, 0.9), DOWN),
        *symbols.restriction((6.4, MAIN), RIGHT, adjustable=True),
        *symbols.directional_valve(VALVE, symbols.THREE_THREE, 0 if raising else 1, by_hand=True),
        *symbols.silencer((8.8, 2.4), RIGHT),
        *symbols.relief_valve((12.6, 5), RIGHT, "air.relief"),
        symbols.junction((11.4, 5)),
        Label((0.6, 4.3), inputs.compressor.motor_power.measure()),
        Label((0.8, 1.15), inputs.compressor.displacement.measure()),
        Label((4.1, MAIN), inputs.air.receiver_volume.measure()),
        Label((3.5, 5.4), _("relief {pressure}").format(pressure=inputs.air.relief_pressure.measure())),
        Label((4.6, 3.45), Measure(lift.air.from_cut_in.at((position,)), PRESSURE), (0, 14), "start"),
        Label((4.45, 0.9), _("drain"), anchor="start"),
        Label((6.4, 1.3), _("throttle")),
        Label((8.2, 4.1), _("raise, hold, vent"), anchor="start"),
    ]


def _oil_side(lift: IngroundLift, position: int, raising: bool) -> list[Shape]:
    stroke, inputs = lift.stroke, lift.inputs
    full = min(max(stroke.oil_depth.at((position,)) / float(lift.costing.tank_height), 0), 1)
    level, valve = 1.6 + 2.1 * full, (13.9, 1.3)
    inlet, outlet = (symbols.port(valve, name) for name in "PA")
    in_tank = stroke.static_pressure.at((position,)) + float(lift.line.friction.loss)
    in_cylinder = stroke.static_pressure.at((position,)) + stroke.head.at((position,))
    x, piston = 17.6, 3.3 + 1.3 * position / RAISED
    return [
        Line([(11.4, 1.4), (11.4, 0.2), (inlet[0], 0.2), inlet], Pen.PRESSURE, "line"),
        Line([outlet, (outlet[0], 2.3), (15, 2.3)], Pen.PRESSURE, "line"),
        Line([(15, 2.3), (15, 3), (16.6, 3), (16.6, 2.3)], Pen.PRESSURE),
        Line([(15, 2.3), (x, 2.3), (x, 3)], Pen.PRESSURE),
        Line([(x, 3.15), (x + 0.9, 3.15)]),
        symbols.vessel((11.4, 2.65), UP, 2.8, 1.3, "tank"),
        box(11, 1.6, 11.8, 3.7, fill=Fill.PAPER),
        box(11, 1.6, 11.8, level, fill=Fill.OIL),
        Circle((11.4, level + 0.1), 0.14, fill=Fill.PAPER),
        Line([(12.05, 3.2), (12.35, 3.2), (12.35, 2), (12.05, 2)]),
        *symbols.shut_off_valve((11.4, 0.75), DOWN),
        Line([(11.26, level + 0.1), (10.45, level + 0.1), (10.45, 0.75), (11.4, 0.75)], Pen.DASHED),
        *symbols.directional_valve(valve, ("PA", ""), 0 if raising else 1, by_hand=True),
        box(15.4, 2, 16.2, 2.6, "lowering"),
        Line([(15.4, 2.3), (16.2, 2.3)]),
        *symbols.restriction((15.8, 2.3), LEFT),
        *symbols.check_valve((15.8, 3), RIGHT),
        *symbols.shut_off_valve((x + 0.75, 3.15), RIGHT),
        *(symbols.junction((at, 2.3)) for at in (15, 16.6)),
        box(x - 0.4, 3, x + 0.4, 4.8, "cylinder"),
        box(x - 0.4, 3, x + 0.4, piston, fill=Fill.OIL),
        box(x - 0.4, piston, x + 0.4, piston + 0.14, fill=Fill.INK),
        box(x - 0.22, piston + 0.14, x + 0.22, piston + 1.8, "ram"),
        Label((11, 5.4), _("tank needs {pressure}").format(pressure=Measure(in_tank, PRESSURE)), anchor="end"),
        Label((10.3, 0.8), _("float valve"), anchor="end"),
        Label((12.45, 2.95), _("sight glass"), anchor="start"),
        Label((14.1, 0.45), _("oil valve, open") if raising else _("oil valve, closed"), anchor="start"),
        Label((15.8, 1.65), _("restrictor {size}").format(size=inputs.restrictor.diameter.measure()), anchor="start"),
        Label((17, 4.3), _("cylinder {pressure}").format(pressure=Measure(in_cylinder, PRESSURE)), anchor="end"),
        Label((18.3, 2.6), _("bleed")),
    ]
