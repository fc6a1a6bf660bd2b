"""The winch's charts."""

from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from engine.calculation.text import _
from engine.calculation.units import COUNT, DISTANCE, FORCE, LENGTH, MOMENT, RATIO, SPEED, TEMPERATURE_RISE
from engine.calculation.values import Numbers, Value
from engine.machines.winch.calculation import Winch
from engine.machines.winch.rope import bends_survived
from engine.machines.winch.shaft_loads import BRAKED, DRIVEN, ShaftLoads
from engine.views.chart import Band, Bar, Chart, Curve, Limit, Scale

DESCENTS = 8
MOST_BANDS = 20
HIGHEST_BAR = 4


def _over_lift(
    winch: Winch,
    position: int,
    y: Scale,
    curves: Mapping[str, Value],
    limits: Sequence[Limit] = (),
    bands: Sequence[Band] = (),
) -> Chart:
    lifted = winch.wound.lifted.number
    lines = [Curve(label, lifted, value.number) for label, value in curves.items()]
    return Chart(Scale(_("Distance lifted"), DISTANCE), y, lines, limits, bands=bands, cursor=lifted[position])


def forces(winch: Winch, position: int) -> Chart:
    curves: dict[str, Value] = {_("Running"): winch.forces.running, _("Peak, at the drum"): winch.forces.peak_at_drum}
    allowed = Limit(_("Allowed peak"), winch.record.checks["rope.peak"].capacity)
    return _over_lift(winch, position, Scale(_("Force"), FORCE), curves, [allowed])


def speed(winch: Winch, position: int) -> Chart:
    """Each layer is a numbered band."""
    layer, lifted = winch.wound.layer.number, winch.wound.lifted.number
    firsts = [0, *np.flatnonzero(np.diff(layer)) + 1]
    ends = [*lifted[firsts[1:]], lifted[-1]]
    bands = [Band(f"{layer[first]:.0f}", lifted[first], end) for first, end in zip(firsts, ends, strict=True)]
    curve: dict[str, Value] = {_("Line speed, by layer"): winch.wound.line_speed}
    return _over_lift(winch, position, Scale(_("Speed"), SPEED), curve, bands=bands if len(bands) <= MOST_BANDS else ())


def engine_torque(winch: Winch, position: int) -> Chart:
    engine = winch.engine
    limits = [
        Limit(_("Rated"), float(engine.rated)),
        Limit(_("With reserve"), winch.record.checks["engine.start"].capacity),
    ]
    curves: dict[str, Value] = {_("Running"): engine.running, _("Starting"): engine.start}
    return _over_lift(winch, position, Scale(_("Torque"), MOMENT), curves, limits)


def places_along_shaft(winch: Winch) -> Numbers:
    """Evenly spaced, and at every load."""
    layout = winch.layout
    loaded = (layout.clutch, layout.left_bearing, layout.right_bearing, layout.span, layout.sprocket)
    return np.sort([*np.linspace(0, float(layout.length), 40), *map(float, loaded)])


def moment_diagrams(loads: ShaftLoads, places: Numbers, position: int) -> Numbers:
    """The resultant moment by case and place along the shaft, with the rope wherever it is worse."""
    z = Value(places.reshape(-1, 1, 1, 1))
    here = partial(loads.corners.between, positions=np.array([position]))
    across, down = (beam.at(here).moment(z).number[..., 0] for beam in (loads.horizontal, loads.vertical))
    return np.hypot(across, down).max(axis=2).T


def shaft_moments(winch: Winch, position: int) -> Chart:
    z = places_along_shaft(winch)
    peak, running = (moment_diagrams(loads, z, position) for loads in (winch.peak, winch.running))
    curves = [
        Curve(_("Peak"), z, peak[DRIVEN]),
        Curve(_("Holding"), z, peak[BRAKED]),
        Curve(_("Running"), z, running[DRIVEN]),
        Curve(_("Lowering"), z, running[BRAKED]),
    ]
    return Chart(Scale(_("From bearing A"), LENGTH), Scale(_("Moment"), MOMENT), curves)


def shaft_fatigue(winch: Winch, position: int) -> Chart:
    """A lightly loaded station would dwarf the rest, so its bar is cut off and its name gives the factor."""
    required, bars = float(winch.inputs.safety.shaft_fatigue), []
    for station in winch.stations:
        check = winch.record.checks[f"shaft.fatigue_{station.name}"]
        factor, highest = float(np.nan_to_num(check.capacity)), HIGHEST_BAR * required
        bars.append(
            Bar(
                f"{station.name}: {factor:.0f}" if factor > highest else station.name,
                min(factor, highest),
                check.severity,
            )
        )
    x, y = Scale(_("Station"), COUNT), Scale(_("Safety factor"), RATIO)
    return Chart(x, y, bars=bars, limits=[Limit(_("Required"), required)])


def rim_temperature(winch: Winch, position: int) -> Chart:
    once, cooling = winch.heat.descent_rise.number, winch.heat.cooling.number
    peaks = once * np.cumsum(np.exp(-cooling * np.arange(DESCENTS)))
    within = np.linspace(0, 1, 9)
    cycles = (np.arange(DESCENTS)[:, None] + within).ravel()
    rises = np.outer(peaks, np.exp(-cooling * within)).ravel()
    curves = [
        Curve(_("Rims"), np.append(0, cycles), np.append(0, rises)),
        Curve(_("Highest, in the end"), np.array([0, DESCENTS]), np.full(2, winch.record.checks["brake.heat"].demand)),
    ]
    limit = Limit(_("Limit"), float(winch.inputs.brake.rise_limit))
    return Chart(Scale(_("Cycles"), RATIO), Scale(_("Temperature rise"), TEMPERATURE_RISE), curves, [limit])


def rope_life(winch: Winch, position: int) -> Chart:
    rope, life = winch.inputs.rope, winch.rope.life
    chosen, least = float(life.bend_diameter / rope.diameter), float(rope.least_ratio)
    ratios = np.linspace(0.8 * min(chosen, least), 1.4 * max(chosen, least), 40)
    bends = bends_survived(winch.inputs, Value(ratios) * rope.diameter, life.reference_diameter).number
    own = winch.record.checks["rope.life"].capacity
    curves = [Curve(_("Life"), ratios, bends), Curve(_("This design"), np.full(2, chosen), np.array([0, own]))]
    x, y = Scale(_("Bend diameter over rope diameter"), RATIO), Scale(_("Bends"), RATIO)
    return Chart(x, y, curves, [Limit(_("Required"), float(life.required_bends))])
