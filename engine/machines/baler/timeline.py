"""The cycle against time: where each piston is, and what the pump does. The slider and the charts both read it."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.calculation.style import Measure
from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.calculation.units import TIME
from engine.calculation.values import Numbers
from engine.elements.sequence import Move, State
from engine.machines.baler.calculation import Baler
from engine.machines.baler.controls import CONTROLS, CYCLE, LOCK, MOVES
from engine.machines.baler.cycle import Stroke
from engine.machines.baler.lid import POINTS

PRESS, EJECT = 4, 6
FRAMES_OF_STEP = (2, 14, 3, 14, 14, 6, 10, 8, 5, 8, 3, 10)
"""The slider's positions in loading and in each step. A short step has more than its share, so that it can be seen."""
FRAMES = [(step, (frame + 1) / count) for step, count in enumerate(FRAMES_OF_STEP) for frame in range(count)]
"""The step, and how much of it is done."""


def end_of(step: int) -> int:
    """The slider's position."""
    return sum(FRAMES_OF_STEP[: step + 1]) - 1


@dataclass(frozen=True)
class Phase:
    """Loading, or one step."""

    name: str
    move: Move | None
    state: State
    start: float
    duration: float
    before: dict[str, float]
    """How far out each cylinder is, in metres."""
    after: dict[str, float]
    pressure: Numbers
    """At the pump, at equal steps of time."""
    return_flow: float
    stroke: Stroke | None = None

    @property
    def end(self) -> float:
        return self.start + self.duration


@dataclass(frozen=True)
class Instant:
    step: int
    done: float
    phase: Phase
    time: float
    out: dict[str, float]
    pressure: float

    @property
    def force(self) -> float:
        """Of the cylinder that moves."""
        stroke = self.phase.stroke
        if stroke is None:
            return 0
        return stroke.force.at((round((self.done if stroke.pushes else 1 - self.done) * (POINTS - 1)),))


@dataclass(frozen=True)
class Timeline:
    baler: Baler

    @cached_property
    def phases(self) -> list[Phase]:
        """The controls run the sequence; the calculation gives each step its travel, time and pressure."""
        inputs, cycle, lock = self.baler.inputs, self.baler.cycle, self.baler.actuators.lock
        flow, out = float(cycle.flow), {ram.name: 0.0 for ram in self.baler.actuators.all}
        out["door_cylinder"] = float(inputs.door_cylinder.stroke)
        rest, loading = CONTROLS.settled(CONTROLS.rest), float(inputs.duty.loading_time)
        phases = [Phase(_("Loading"), None, rest, 0, loading, out, out, np.full(2, float(cycle.supply_loss)), flow)]
        rows = {stroke.number: (row, stroke) for row, stroke in enumerate(cycle.strokes)}
        for number, (move, state) in enumerate(zip(MOVES, CYCLE, strict=True), start=1):
            row, stroke = rows.get(number, (0, None))
            if stroke:
                name, travel, way = stroke.actuator.name, float(stroke.travel), 1 if stroke.pushes else -1
                duration, returned = cycle.times.at((row, 0)), cycle.return_flow.at((row, 0))
                pressure = cycle.pump_pressure.number[row, ::way]
            else:
                name, travel, way = lock.name, float(lock.size.stroke), 1 if LOCK in move.drives else -1
                duration, pressure = (
                    float(inputs.lock.stroke_time),
                    np.full(2, float(inputs.hydraulics.relief_pressure)),
                )
                # What the throttle does not pass returns over the relief valve. The rods' volume stays out.
                returned = flow - way * lock.count * float(lock.area - lock.annulus) * travel / duration
            last = phases[-1]
            after = {**last.after, name: last.after[name] + way * travel}
            phases.append(
                Phase(move.name, move, state, last.end, duration, last.after, after, pressure, returned, stroke)
            )
        return phases

    def at(self, position: int) -> Instant:
        step, done = FRAMES[position]
        phase = self.phases[step]
        out = {name: start + done * (phase.after[name] - start) for name, start in phase.before.items()}
        pressure = phase.pressure[round(done * (len(phase.pressure) - 1))]
        return Instant(step, done, phase, phase.start + done * phase.duration, out, float(pressure))

    @cached_property
    def travel(self) -> Axis:
        def name(position: int) -> str:
            instant = self.at(position)
            return _("{time}, {step}").format(time=Measure(round(instant.time, 1), TIME), step=instant.phase.name)

        return Axis(len(FRAMES), name)

    def lid_place(self, instant: Instant) -> int:
        """In the sweep of the lid's linkage."""
        share = instant.out["lid_cylinder"] / float(self.baler.inputs.lid_cylinder.stroke)
        return round(share * (POINTS - 1))
