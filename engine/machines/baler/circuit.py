"""The hydraulic circuit. The solenoids that the controls switch on decide which path is active."""

from dataclasses import dataclass

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import FLOW, PRESSURE, VOLUME
from engine.elements.sequence import Signal
from engine.machines.baler import controls
from engine.machines.baler.calculation import Baler
from engine.machines.baler.cylinders import has_port_reliefs
from engine.machines.baler.rams import Actuator
from engine.machines.baler.timeline import Instant, Timeline
from engine.views import fluid_symbols as symbols
from engine.views.drawing import XY, Drawing, Label, Line, Pen, Shape
from engine.views.fluid_symbols import DOWN, LEFT, RIGHT, UP
from engine.views.sketches import arc

_FIRST, _PITCH = 1.1, 4.9
_SUPPLY, _RETURN, _VALVES, _RELIEFS, _RAMS = 4.1, 3.5, 5.1, 9.2, 10.7
_SIDE = 1.6
"""From a valve's centre to the lines that rise from it."""


@dataclass(frozen=True)
class _Branch:
    ram: Actuator
    x: float
    push: Signal
    pull: Signal


def circuit(timeline: Timeline, position: int) -> Drawing:
    baler, instant = timeline.baler, timeline.at(position)
    rams, state = baler.actuators, instant.phase.state
    solenoids = (
        (rams.lid, controls.LID_DOWN, controls.LID_UP),
        (rams.lock, controls.LOCK, controls.UNLOCK),
        (rams.feed, controls.FEED_PUSH, controls.FEED_PULL),
        (rams.final, controls.FINAL_PUSH, controls.FINAL_PULL),
        (rams.door, controls.DOOR_PUSH, controls.DOOR_PULL),
    )
    branches = [_Branch(ram, _FIRST + _PITCH * place, *pair) for place, (ram, *pair) in enumerate(solenoids)]
    active = next((each for each in branches if each.push.conducts(state) or each.pull.conducts(state)), None)
    shapes = _power_unit(baler, instant, branches, active)
    for branch in branches:
        shapes += _branch(baler, instant, branch)
    return Drawing(shapes, ((-1.4, -0.7), (branches[-1].x + 2.4, 13)), (34, 4, 4, 4))


def _power_unit(baler: Baler, instant: Instant, branches: list[_Branch], active: _Branch | None) -> list[Shape]:
    inputs, first, last = baler.inputs, branches[0].x, branches[-1].x
    loaded = controls.LOAD_PUMP.conducts(instant.phase.state)
    relieving = instant.pressure >= float(inputs.hydraulics.relief_pressure)
    supply, back = (Pen.PRESSURE, Pen.RETURN) if loaded else (Pen.RETURN, Pen.SOLID)
    pump, relief, unload, outlet = 3.0, 7.2, 11.6, 18.0
    shapes: list[Shape] = [
        *symbols.tank(2, outlet + 0.8, -0.6),
        Line([(first - 0.2, _SUPPLY), (last - 0.2, _SUPPLY)]),
        Line([(first + 0.2, _RETURN), (last + 0.2, _RETURN)]),
        Line([(pump, -0.4), (pump, 2)], Pen.RETURN, "lines.suction_velocity"),
        Line([(pump, 2), (pump, 2.9), (unload, 2.9)], supply, "lines.pressure_velocity"),
        Line([(pump, 2.9), (pump, _SUPPLY), *([(active.x - 0.2, _SUPPLY)] if active else [])], supply),
        Line([(relief, 2.9), (relief, 1.7)], supply),
        Line([(relief, 1.7), (relief, -0.4)], Pen.RETURN if relieving else Pen.SOLID),
        Line([(unload, 2.9), (unload, 1.7)], supply),
        Line([(unload, 1.7), (unload, -0.4)], Pen.SOLID if loaded else Pen.RETURN),
        Line([(outlet, _RETURN), (outlet, -0.4)], back, "lines.return_velocity"),
        *([Line([(active.x + 0.2, _RETURN), (outlet, _RETURN)], back)] if active else []),
        Line([(0.9, 2.9), (pump, 2.9)], supply),
        *map(symbols.junction, ((pump, 2.9), (pump, _SUPPLY), (relief, 2.9), (outlet, _RETURN))),
        *symbols.strainer((pump, 0.75), UP),
        *symbols.motor((pump - 1.4, 1.9), (pump, 1.9), "motor"),
        *symbols.pump((pump, 1.9), UP, "cycle"),
        *symbols.gauge((0.7, 2.9)),
        *symbols.relief_valve((relief, 1.7), DOWN, "hydraulics", is_open=relieving),
        *symbols.solenoid_valve((unload, 1.7), DOWN, is_open=not loaded, normally_open=True),
        *symbols.strainer((outlet, 2.4), DOWN),
        Label((0.3, 2.9), Measure(instant.pressure, PRESSURE), anchor="end"),
        Label((1, 1.9), inputs.motor.power.measure(), anchor="end"),
        Label((pump + 0.3, 1.2), Measure(float(baler.cycle.flow), FLOW), anchor="start"),
        Label((relief + 0.2, 0.7), inputs.hydraulics.relief_pressure.measure(), anchor="start"),
        Label((unload + 0.2, 0.7), _("unloading, {tag}").format(tag=controls.LOAD_PUMP.tag), anchor="start"),
        Label((outlet + 0.6, 2.4), _("filter"), anchor="start"),
        Label(
            (outlet + 1, -0.3),
            _("tank {volume}").format(volume=Measure(baler.result("tank.volume"), VOLUME)),
            anchor="start",
        ),
    ]
    if inputs.oil.cooler_rating > 0:
        shapes += [*symbols.cooler((outlet, 1.1), DOWN, "oil"), Label((outlet + 0.6, 1.1), _("cooler"), anchor="start")]
    return shapes


def _branch(baler: Baler, instant: Instant, branch: _Branch) -> list[Shape]:
    ram, x, state = branch.ram, branch.x, instant.phase.state
    spool = 0 if branch.push.conducts(state) else 2 if branch.pull.conducts(state) else 1
    cap, rod = ((Pen.PRESSURE, Pen.RETURN), (Pen.SOLID, Pen.SOLID), (Pen.RETURN, Pen.PRESSURE))[spool]
    valve, left, right, turn = (x, _VALVES), x - _SIDE, x + _SIDE, _VALVES + 0.8
    rod_port, extension = left + 1.7, instant.out[ram.name] / float(ram.size.stroke)
    hosed = ram is baler.actuators.lid

    def rising(at: float) -> list[XY]:
        """The lid's cylinder swings, so its lines are hoses."""
        bow = arc((at + 0.6, _RELIEFS + 0.5), 0.72, LEFT + 0.58, LEFT - 0.58, 6) if hosed else []
        return [(at, turn), *bow, (at, _RAMS - 0.5)]

    shapes: list[Shape] = [
        Line([(x - 0.2, _SUPPLY), symbols.port(valve, "P")], Pen.SOLID if spool == 1 else Pen.PRESSURE),
        Line([(x + 0.2, _RETURN), symbols.port(valve, "T")], Pen.SOLID if spool == 1 else Pen.RETURN),
        Line([symbols.port(valve, "A"), (x - 0.2, turn), *rising(left), (left, _RAMS)], cap),
        Line(
            [symbols.port(valve, "B"), (x + 0.2, turn), *rising(right), (rod_port, _RAMS - 0.5), (rod_port, _RAMS)], rod
        ),
        *map(symbols.junction, ((x - 0.2, _SUPPLY), (x + 0.2, _RETURN))),
        *(_port_reliefs(x) if has_port_reliefs(baler.inputs) else []),
        *symbols.directional_valve(valve, symbols.FOUR_THREE, spool),
        Label((x - 1.3, _VALVES - 0.68), branch.push.tag),
        Label((x + 1.3, _VALVES - 0.68), branch.pull.tag),
        Label((left - 0.2, _RAMS + 1.1 + (ram.count - 1) * 0.95), ram.title, anchor="start"),
    ]
    if ram.count == 2:
        above = _RAMS + 0.95
        shapes += [
            Line(
                [
                    (left, _RAMS - 0.25),
                    (left - 0.45, _RAMS - 0.25),
                    (left - 0.45, above - 0.12),
                    (left, above - 0.12),
                    (left, above),
                ],
                cap,
            ),
            Line([(right, _RAMS - 0.5), (right, above - 0.12), (rod_port, above - 0.12), (rod_port, above)], rod),
            *symbols.ram((left, above), 2, extension, ram.name),
            *symbols.restriction((left, 7.2), UP, adjustable=True),
            Label((left + 0.55, 7.2), _("flow control"), anchor="start"),
        ]
    if hosed:
        shapes += [
            *symbols.counterbalance_valve((right, 7.35), DOWN),
            Label((left + 0.15, 6.2), _("load holding"), anchor="start"),
        ]
    if ram is baler.actuators.final:
        shapes += _decompression(x, cap, controls.DECOMPRESS.conducts(state))
    return shapes + symbols.ram((left, _RAMS), 2, extension, ram.name)


def _port_reliefs(x: float) -> list[Shape]:
    ends = [(x - _SIDE, _RELIEFS), (x + _SIDE, _RELIEFS)]
    return [
        Line(ends),
        Line([(x, _RELIEFS), (x, _RELIEFS - 0.75)]),
        symbols.drain((x, _RELIEFS - 0.75)),
        *map(symbols.junction, ends),
        *symbols.relief_valve((x - 0.7, _RELIEFS), RIGHT),
        *symbols.relief_valve((x + 0.7, _RELIEFS), LEFT),
    ]


def _decompression(x: float, pen: Pen, is_open: bool) -> list[Shape]:
    left, at = x - _SIDE, x + 0.1
    return [
        Line([(left - 0.7, 7.9), (at, 7.9), (at, 7.2)], Pen.RETURN if is_open else pen),
        Line([(at, 7.2), (at, 6.35)], Pen.RETURN if is_open else Pen.SOLID),
        Line([(left - 0.7, 7.0), (left, 7.0)], pen),
        *map(symbols.junction, ((left, 7.9), (left, 7.0))),
        symbols.drain((at, 6.35)),
        *symbols.solenoid_valve((at, 7.2), DOWN, is_open=is_open),
        *symbols.pressure_switch((left - 0.8, 7.9)),
        *symbols.pressure_switch((left - 0.8, 7.0)),
        Label((x + 1, 6.45), controls.DECOMPRESS.tag),
        Label((left - 0.8, 8.55), controls.PRESSED.tag),
        Label((left - 0.8, 6.35), controls.DECOMPRESSED.tag),
    ]
