"""The baler's charts."""

from collections.abc import Callable, Sequence

import numpy as np

from engine.calculation.text import _
from engine.calculation.units import ANGLE, DENSITY, FLOW, FORCE, LENGTH, MASS, MOMENT, POWER, PRESSURE, TIME
from engine.calculation.values import Numbers, Value
from engine.elements.beams import Beam, LineLoad, Reactions
from engine.machines.baler.calculation import Baler
from engine.machines.baler.closures import STALLS
from engine.machines.baler.rams import compaction_pressure, working_force
from engine.machines.baler.timeline import Phase, Timeline
from engine.views.chart import Band, Chart, Curve, Limit, Scale

_STATIONS = 81


def _over_cycle(
    timeline: Timeline,
    position: int,
    y: Scale,
    curves: dict[str, Callable[[Phase], Numbers]],
    limits: Sequence[Limit] = (),
) -> Chart:
    """Each of `curves` gives a phase's numbers, at equal steps of its time."""
    phases, drawn = timeline.phases, []
    for label, numbers_of in curves.items():
        numbers = [numbers_of(phase) for phase in phases]
        times = [np.linspace(phase.start, phase.end, len(own)) for phase, own in zip(phases, numbers, strict=True)]
        drawn.append(Curve(label, np.concatenate(times), np.concatenate(numbers)))
    bands = [Band(str(step) if step else phase.name, phase.start, phase.end) for step, phase in enumerate(phases)]
    return Chart(Scale(_("Time"), TIME), y, drawn, limits, bands=bands, cursor=timeline.at(position).time)


def positions(timeline: Timeline, position: int) -> Chart:
    def out(name: str) -> Callable[[Phase], Numbers]:
        return lambda phase: [phase.before[name], phase.after[name]]

    names: dict[str, str] = {
        "lid_cylinder": _("Lid"),
        "lock_cylinder": _("Locks"),
        "feed_cylinder": _("Feed ram"),
        "final_cylinder": _("Final ram"),
        "door_cylinder": _("Door"),
    }
    return _over_cycle(
        timeline, position, Scale(_("Piston out"), LENGTH), {label: out(name) for name, label in names.items()}
    )


def pressure(timeline: Timeline, position: int) -> Chart:
    relief = Limit(_("Relief setting"), float(timeline.baler.inputs.hydraulics.relief_pressure))
    return _over_cycle(
        timeline, position, Scale(_("Pressure"), PRESSURE), {_("Pump"): lambda phase: phase.pressure}, [relief]
    )


def flows(timeline: Timeline, position: int) -> Chart:
    supply = float(timeline.baler.cycle.flow)
    curves: dict[str, Callable[[Phase], Numbers]] = {
        _("Supply"): lambda phase: [supply] * 2,
        _("Return"): lambda phase: [phase.return_flow] * 2,
    }
    return _over_cycle(timeline, position, Scale(_("Flow"), FLOW), curves)


def power(timeline: Timeline, position: int) -> Chart:
    inputs = timeline.baler.inputs
    per_pressure = float(timeline.baler.cycle.flow / inputs.pump.efficiency)
    rating = Limit(_("Motor's rating"), float(inputs.motor.power))
    return _over_cycle(
        timeline,
        position,
        Scale(_("Power"), POWER),
        {_("Pump's shaft"): lambda phase: phase.pressure * per_pressure},
        [rating],
    )


def compaction(baler: Baler, position: int) -> Chart:
    """Each mark rises from the axis to the curve, and runs back to its pressure."""
    inputs, chamber = baler.inputs, baler.inputs.chamber
    after_lid = float(inputs.duty.bale_mass / (chamber.length * chamber.width * inputs.bale.height))
    marks: dict[str, float] = {
        _("Lid closed"): after_lid,
        _("Fed"): after_lid * float(chamber.length / inputs.bale.width),
        _("Pressed"): float(baler.bale.density),
        _("Least bale density"): float(inputs.duty.minimum_density),
    }
    densities = np.linspace(0, 1.08 * max(marks.values()), _STATIONS)
    curves = [Curve(_("Compaction law"), densities, compaction_pressure(inputs.scrap, Value(densities)).number)]
    for label, density in marks.items():
        reached = float(compaction_pressure(inputs.scrap, Value(np.float64(density))))
        curves.append(Curve(label, np.array([density, density, 0]), np.array([0, reached, reached])))
    return Chart(Scale(_("Density"), DENSITY), Scale(_("Pressure"), PRESSURE), curves)


def _over_swing(timeline: Timeline, position: int, forces: dict[str, Value], limits: Sequence[Limit]) -> Chart:
    angles = timeline.baler.lid.angle.number
    curves = [Curve(label, angles, force.number) for label, force in forces.items()]
    cursor = angles[timeline.lid_place(timeline.at(position))]
    return Chart(Scale(_("Lid angle θ"), ANGLE), Scale(_("Force"), FORCE), curves, limits, cursor=cursor)


def lid_forces(timeline: Timeline, position: int) -> Chart:
    baler, ram = timeline.baler, timeline.baler.actuators.lid
    limits = [
        Limit(_("Push"), float(working_force(baler.inputs, ram.area))),
        Limit(_("Pull"), float(working_force(baler.inputs, ram.annulus))),
    ]
    needed: dict[str, Value] = {_("To close"): baler.lid.closing_force, _("To open"): baler.lid.opening_force}
    return _over_swing(timeline, position, needed, limits)


def hinge_force(timeline: Timeline, position: int) -> Chart:
    return _over_swing(timeline, position, {_("With the lid jammed"): timeline.baler.lid.jammed_hinge_force}, ())


def rib_beams(baler: Baler) -> dict[str, Beam]:
    """With the rams stalled. A wall's and a door's rib start at the floor, the lid's at the hinge."""
    inputs, steps, zero = baler.inputs, baler.record.steps, Value(np.float64(0))
    height, overlap, length = inputs.bale.height, inputs.door.overlap, inputs.chamber.length
    return {
        _("Wall"): Beam.solved([LineLoad(steps["wall.line_load"], zero, height)], height),
        _("Door"): Beam.solved([LineLoad(steps["door.line_load"], overlap, overlap + height)], height + 2 * overlap),
        _("Lid and floor"): Beam.solved([LineLoad(steps["lid.line_load"], length - inputs.bale.width, length)], length),
    }


def _diagram(beam: Beam, *, shear: bool) -> tuple[Numbers, Numbers]:
    # Just inside the supports, where the shear has already jumped.
    x = np.linspace(1e-6, 1 - 1e-6, _STATIONS) * float(beam.span)
    return x, (beam.shear if shear else beam.moment)(Value(x)).number


def _scale(*, shear: bool) -> Scale:
    return Scale(_("Shear force"), FORCE) if shear else Scale(_("Moment"), MOMENT)


def ribs(baler: Baler, position: int, *, shear: bool) -> Chart:
    curves = [Curve(label, *_diagram(beam, shear=shear)) for label, beam in rib_beams(baler).items()]
    return Chart(Scale(_("Along the rib"), LENGTH), _scale(shear=shear), curves)


def frame(baler: Baler, position: int, *, shear: bool) -> Chart:
    """Once round the collar, from the back corner at the door."""
    door_side, ram_side, back, front = baler.frame.rails
    xs, ys, bands, start = [], [], [], 0.0
    for label, rail, way in (
        (_("Door"), door_side, 1),
        (_("Front"), front, 1),
        (_("Final ram"), ram_side, -1),
        (_("Back"), back, -1),
    ):
        load = rail.load
        spread = LineLoad(load.force / load.length, load.centre - load.length / 2, load.centre + load.length / 2)
        beam = Beam([spread], load.span, Reactions(rail.start_shear, load.force - rail.start_shear, -rail.start_moment))
        x, y = _diagram(beam, shear=shear)
        xs.append(start + x)
        ys.append(y[:, ::way] * (way if shear else 1))
        bands.append(Band(label, start, start := start + float(load.span)))
    curves = [Curve(case, np.concatenate(xs), y) for case, y in zip(STALLS, np.concatenate(ys, axis=1), strict=True)]
    return Chart(Scale(_("Round the frame"), LENGTH), _scale(shear=shear), curves, bands=bands)


def bale_length(baler: Baler, position: int) -> Chart:
    inputs, bale = baler.inputs, baler.bale
    masses = np.linspace(0, float(bale.design_charge), _STATIONS)
    lengths = np.minimum(
        masses / float(bale.density * inputs.bale.height * inputs.bale.width), float(inputs.chamber.width)
    )
    mass, length = float(inputs.duty.bale_mass), float(bale.length)
    curves = [
        Curve(_("Bale length"), masses, lengths),
        Curve(_("Duty"), np.array([mass, mass, 0]), np.array([0, length, length])),
    ]
    return Chart(Scale(_("Charge"), MASS), Scale(_("Length"), LENGTH), curves)
