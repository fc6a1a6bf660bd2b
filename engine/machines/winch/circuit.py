"""The hydraulic circuit."""

from dataclasses import replace

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import FLOW, PRESSURE
from engine.machines.winch.calculation import Winch
from engine.machines.winch.lift import INTERVALS
from engine.machines.winch.rams import Ram
from engine.views import fluid_symbols as symbols
from engine.views.drawing import XY, Drawing, Label, Line, Pen, Shape
from engine.views.fluid_symbols import DOWN, LEFT, RIGHT, THREE_THREE, UP, port

CLUTCH_VALVE, BRAKE_VALVE = (5.4, 5.1), (13.4, 5.1)


def circuit(winch: Winch, position: int) -> Drawing:
    """Braked at both ends of the lift, and clutched between them."""
    inputs, lifting = winch.inputs, 0 < position < INTERVALS
    from_clutch, from_brake = (Pen.SOLID, Pen.RETURN) if lifting else (Pen.RETURN, Pen.SOLID)
    shapes: list[Shape] = [
        *symbols.tank(0.7, 5.4, -0.7, "reservoir"),
        Line([(1.5, -0.5), (1.5, 2.7)], Pen.RETURN, "suction_line"),
        Line([(1.5, 2.7), (1.5, 4), (5.2, 4), port(CLUTCH_VALVE, "P")], Pen.PRESSURE, "clutch_line"),
        Line([(5.2, 4), (13.2, 4), port(BRAKE_VALVE, "P")], Pen.PRESSURE, "brake_line"),
        Line([(3.2, 4), (3.2, 2.7)], Pen.PRESSURE),
        Line([(3.2, 2.7), (3.2, -0.5)], Pen.RETURN),
        Line([(8.6, 4), (8.6, 4.4)], Pen.PRESSURE),
        Line([port(CLUTCH_VALVE, "T"), (5.6, 2.2), (8.6, 2.2), (8.6, 0.9)], from_clutch),
        Line([port(BRAKE_VALVE, "T"), (13.6, 0.9), (8.6, 0.9)], from_brake),
        Line([(8.6, 0.9), (4.8, 0.9), (4.8, -0.5)], Pen.RETURN, "return_line"),
        *(symbols.junction(point) for point in ((3.2, 4), (5.2, 4), (8.6, 4), (8.6, 0.9))),
        *symbols.shut_off_valve((1.5, 0.5), UP),
        *symbols.strainer((1.5, 1.45), UP),
        *symbols.pump((1.5, 2.7), UP),
        *symbols.relief_valve((3.2, 2.7), DOWN, "hydraulics", is_open=True),
        *symbols.check_valve((7.2, 4), RIGHT),
        *symbols.accumulator((8.6, 4.4), "accumulator"),
        *symbols.reducing_valve((10.1, 4), RIGHT),
        *symbols.strainer((7.4, 0.9), LEFT),
        *symbols.check_valve((6, 0.9), LEFT),
        *_actuator(CLUTCH_VALVE, "clutch", winch.clutch_ram, _("clutch {pressure}"), applied=lifting),
        *_actuator(BRAKE_VALVE, "brake", winch.brake_ram, _("brake {pressure}"), applied=not lifting),
        Label((1.5, 4.4), _("pump {flow}").format(flow=Measure(float(winch.clutch_ram.flow), FLOW))),
        Label((1, 1.45), _("strainer"), anchor="end"),
        Label((1.1, 0.5), _("gate valve"), anchor="end"),
        Label((3.35, 1.85), _("relief valve"), anchor="start"),
        Label((3.35, 1.4), inputs.hydraulics.pressure.measure(), anchor="start"),
        Label((7.2, 3.4), _("check valve")),
        Label((9, 6.15), _("accumulator {volume}").format(volume=inputs.accumulator.volume.measure())),
        Label((10.9, 3), _("reducing valve {pressure}").format(pressure=inputs.brake.pressure.measure())),
        Label((7.4, 0.25), _("filter")),
        Label((5.6, -0.45), _("tank {volume}").format(volume=inputs.hydraulics.reservoir.measure()), anchor="start"),
        *symbols.legend((12, 0.1), Pen.PRESSURE),
        *symbols.legend((12, -0.45), Pen.RETURN),
    ]
    return Drawing(shapes, ((-0.6, -0.8), (16.8, 7.5)))


def _actuator(valve: XY, name: str, ram: Ram, text: str, *, applied: bool) -> list[Shape]:
    x, y = port(valve, "A")[0], valve[1] + 1.1
    piston = x + 0.29 + 0.7 * applied
    return [
        Line([port(valve, "A"), (x, y)], Pen.PRESSURE if applied else Pen.RETURN),
        *symbols.directional_valve(valve, THREE_THREE, 0 if applied else 2, by_hand=True),
        *symbols.ram((x, y), 1.7, 2 / 3 * applied, f"{name}_ram"),
        replace(symbols.spring((piston, y + 0.35), RIGHT, x + 1.5 - piston), part=f"{name}_spring"),
        Label((x + 0.7, y + 1.05), text.format(pressure=Measure(float(ram.pressure) * applied, PRESSURE))),
    ]
