"""The hydraulic circuit."""

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import PRESSURE
from engine.machines.car_lift.calculation import CarLift
from engine.machines.car_lift.motion import PARKED
from engine.views import fluid_symbols as symbols
from engine.views.drawing import Drawing, Label, Line, Pen, Shape
from engine.views.fluid_symbols import DOWN, RIGHT, UP
from engine.views.sketches import arc


def circuit(lift: CarLift, position: int) -> Drawing:
    """Raising at every position but the last, where the lowering valve has set the lift down on its safety bar."""
    inputs, pressures, parked = lift.inputs, lift.pressures, position == PARKED
    supply, suction = (Pen.SOLID, Pen.SOLID) if parked else (Pen.PRESSURE, Pen.RETURN)
    feed = Pen.RETURN if parked else Pen.PRESSURE
    extension = (lift.motion.cylinder_length.at((position,)) - float(lift.ram.closed_length)) / float(lift.ram.stroke)
    in_cylinder = Measure(pressures.cylinder.at((position,)), PRESSURE)
    at_gauge = in_cylinder if parked else Measure(pressures.pump.at((position,)), PRESSURE)
    hose = arc((10.2, 5.6), 2, DOWN - 0.6435, DOWN + 0.6435)
    shapes: list[Shape] = [
        *symbols.tank(1, 8.6, -0.6, "oil"),
        Line([(2, -0.4), (2, 2.2)], suction),
        Line([(2, 2.2), (2, 4), (6, 4)], supply),
        Line([(4.2, 4), (4.2, 2.4)], supply),
        Line([(4.2, 2.4), (4.2, -0.4)]),
        Line([(6, 4), (9, 4)], feed),
        Line([(7.6, 4.9), (7.6, 2.6)], feed),
        Line([(7.6, 2.6), (7.6, -0.4)], Pen.RETURN if parked else Pen.SOLID),
        Line(hose, feed, "hose"),
        Line([(11.4, 4), (13.6, 4), (13.6, 4.9)], feed),
        *(symbols.junction(point) for point in ((4.2, 4), (7.6, 4), (9, 4), (11.4, 4))),
        *symbols.strainer((2, 0.75), UP),
        *symbols.motor((0.5, 2.2), (2, 2.2), "motor"),
        *symbols.pump((2, 2.2), UP, "pump"),
        *symbols.relief_valve((4.2, 2.4), DOWN, "hydraulics"),
        *symbols.check_valve((6, 4), RIGHT),
        *symbols.gauge((7.6, 5.1)),
        *symbols.solenoid_valve((7.6, 2.6), DOWN, is_open=parked),
        *symbols.restriction((7.6, 1), DOWN, adjustable=True),
        symbols.enclosure((12.55, 4), 1.5, 0.9),
        *symbols.restriction((12.25, 4), RIGHT),
        *symbols.check_valve((12.95, 4), RIGHT),
        *symbols.ram((13.6, 4.9), 1.7, extension, "cylinder"),
        Label((0.5, 3), inputs.motor.power.measure()),
        Label((2, 4.35), _("pump {flow}").format(flow=inputs.pump.flow.measure())),
        Label((1.5, 0.75), _("strainer"), anchor="end"),
        Label((4.35, 1.55), _("relief valve"), anchor="start"),
        Label((4.35, 1.1), Measure(float(pressures.relief), PRESSURE), anchor="start"),
        Label((6, 4.6), _("check valve")),
        Label((8.05, 5.15), at_gauge, anchor="start"),
        Label((9.45, 2.3), _("lowering valve, open") if parked else _("lowering valve, closed"), anchor="start"),
        Label((8.2, 1), _("flow regulator"), anchor="start"),
        Label((10.2, 4.3), _("hose")),
        Label((12.55, 3.2), _("hose-burst valve")),
        Label((14.3, 5.95), _("cylinder {pressure}").format(pressure=in_cylinder)),
        Label((8.8, -0.3), _("tank {volume}").format(volume=inputs.oil.volume.measure()), anchor="start"),
        *symbols.legend((12.6, 0.6), Pen.PRESSURE),
        *symbols.legend((12.6, 0), Pen.RETURN),
    ]
    return Drawing(shapes, ((-0.2, -0.7), (16.5, 6.2)))
