"""The car lift's charts. Curves over the travel show the worse way for the vehicle to face."""

from collections.abc import Sequence

import numpy as np

from engine.calculation.text import _
from engine.calculation.units import ANGLE, FORCE, LENGTH, MOMENT, PERCENT, PRESSURE, TIME
from engine.calculation.values import Numbers, Value
from engine.machines.car_lift.calculation import CarLift
from engine.machines.car_lift.motion import PARKED
from engine.views.chart import Chart, Curve, Limit, Scale


def _over_travel(
    lift: CarLift, position: int, y: Scale, curves: dict[str, Numbers], limits: Sequence[Limit] = ()
) -> Chart:
    angles = lift.motion.link_angle.number
    worst = [
        Curve(label, angles[:PARKED], numbers.reshape(-1, angles.size).max(axis=0)[:PARKED])
        for label, numbers in curves.items()
    ]
    return Chart(Scale(_("Link angle θ"), ANGLE), y, worst, limits, cursor=angles[position])


def forces(lift: CarLift, position: int) -> Chart:
    rear, front = lift.links.axial.number
    curves: dict[str, Numbers] = {_("Cylinder"): lift.forces.strut.number, _("Rear link"): rear, _("Front link"): front}
    return _over_travel(lift, position, Scale(_("Force"), FORCE), curves)


def pressure(lift: CarLift, position: int) -> Chart:
    relief = Limit(_("Relief setting"), float(lift.pressures.relief))
    return _over_travel(
        lift, position, Scale(_("Pressure"), PRESSURE), {_("Pump"): lift.pressures.pump.number}, [relief]
    )


def utilisations(lift: CarLift, position: int) -> Chart:
    def worst(part: str) -> Numbers:
        ratios = [check.ratio.number for check in lift.record.checks.values() if check.id.startswith(f"{part}.")]
        return np.max(np.broadcast_arrays(*ratios), axis=0)

    curves: dict[str, Numbers] = {
        _("Cross beam"): worst("cross_beam"),
        _("Link"): worst("link"),
        _("Link foot"): worst("link_foot"),
    }
    return _over_travel(lift, position, Scale(_("Utilisation"), PERCENT), curves, [Limit(_("Limit"), 1)])


def height(lift: CarLift, position: int) -> Chart:
    motion, inputs = lift.motion, lift.inputs
    times = (lift.ram.area * (motion.cylinder_length - lift.ram.closed_length) / inputs.pump.flow).number
    below_top = float(inputs.geometry.lift_height) - float(motion.link_length) * np.sin(motion.link_angle.number)
    heights = lift.record.steps["geometry.raised_height"].value - below_top
    curve = Curve(_("Arms above the shop floor"), times, heights)
    return Chart(Scale(_("Time"), TIME), Scale(_("Height"), LENGTH), [curve], cursor=times[position])


def side_beam_moments(lift: CarLift, position: int) -> Chart:
    """At the slider's position, for both ways of facing. The cross beam's place appears twice, for the jump there."""
    span, arms = float(lift.inputs.side_beam.length), float(lift.inputs.arm.position)
    cross = float(lift.motion.cross_beam_position)
    behind = np.sort([*np.linspace(0, cross, 12), arms])
    ahead = np.sort([*np.linspace(cross, span, 12), span - arms])
    x = np.concatenate([behind, ahead])
    places = Value(x.reshape(-1, 1, 1)), Value(np.repeat([0.0, 1.0], len(behind)).reshape(-1, 1, 1))
    upright = lift.side_beam.vertical_moment(*places).number[..., position]
    curves = [
        Curve(_("Upright"), x, upright[:, 0]),
        Curve(_("Upright, turned round"), x, upright[:, 1]),
        Curve(_("In plan"), x, lift.side_beam.horizontal_moment(*places).number[:, 0, position]),
    ]
    return Chart(Scale(_("From the rear pin"), LENGTH), Scale(_("Moment"), MOMENT), curves)
