"""The charts. A curve over the travel shows the worst direction, member and, unless it names one, combination."""

from collections.abc import Mapping, Sequence

import numpy as np

from engine.calculation.sweep import point_of_largest
from engine.calculation.text import _
from engine.calculation.units import ANGLE, DISTANCE, FORCE, LENGTH, MOMENT, RATIO, SPEED, STRESS
from engine.calculation.values import Numbers
from engine.machines.scissor_platform.calculation import Platform
from engine.machines.scissor_platform.cases import NAMES, OPEN, POSITIONS
from engine.machines.scissor_platform.model import Kind
from engine.machines.scissor_platform.pose import load_case
from engine.views.chart import Chart, Curve, Limit, Scale


def _over_travel(
    platform: Platform, position: int, y: Scale, curves: Mapping[str, Numbers], limits: Sequence[Limit] = ()
) -> Chart:
    heights = (
        platform.motion.height.number
        + platform.record.steps["deck.closed_height"].value
        - platform.record.steps["scissor.closed_height"].value
    )
    worst = [Curve(label, heights, numbers.reshape(-1, POSITIONS).max(axis=0)) for label, numbers in curves.items()]
    return Chart(Scale(_("Height of the deck"), DISTANCE), y, worst, limits, cursor=heights[position])


def _results(platform: Platform, *named: tuple[str, str]) -> dict[str, Numbers]:
    return {label: platform.record.steps[name].number for label, name in named}


def _limit(platform: Platform, check: str) -> list[Limit]:
    return [Limit(_("Limit"), platform.record.checks[check].capacity)]


def cylinder_force(platform: Platform, position: int) -> Chart:
    steps, cylinder = platform.record.steps, platform.inputs.cylinder
    left = (
        platform.inputs.pump.lift_relief
        - steps["lift.line_loss"]
        - steps["lift.regulator_drop"]
        - steps["lift.valve_drop"]
    )
    at_relief = float(left * cylinder.efficiency * steps["cylinder.piston_area"] / cylinder.friction_factor)
    curves = dict(zip(NAMES, steps["cylinder.force"].number, strict=True))
    return _over_travel(
        platform, position, Scale(_("Force"), FORCE), curves, [Limit(_("At the relief setting"), at_relief)]
    )


def overturning(platform: Platform, position: int) -> Chart:
    curves = _results(
        platform,
        (_("Feet, lengthwise"), "stability.lengthwise_ratio"),
        (_("Feet, sideways"), "stability.sideways_ratio"),
        (_("Wheels (forbidden)"), "stability.raised_on_wheels_ratio"),
    )
    return _over_travel(platform, position, Scale(_("Overturning ratio"), RATIO), curves, [Limit(_("Limit"), 1)])


def foot_reactions(platform: Platform, position: int) -> Chart:
    curves = _results(
        platform, (_("Design load"), "outrigger.peak_reaction"), (_("Largest"), "outrigger.largest_reaction")
    )
    curves[_("Least")] = platform.feet.least.number.min(axis=(0, 1))
    return _over_travel(platform, position, Scale(_("Force"), FORCE), curves)


def stresses(platform: Platform, position: int) -> Chart:
    members = (_("Arms"), "arm.stress"), (_("Braces"), "brace.stress"), (_("Anchor bars"), "anchor.stress")
    curves = _results(platform, *(member for member in members if member[1] in platform.record.steps))
    return _over_travel(platform, position, Scale(_("Stress"), STRESS), curves, _limit(platform, "arm.yield"))


def sway(platform: Platform, position: int) -> Chart:
    curves = _results(platform, (_("Sway in service"), "scissor.sway"))
    return _over_travel(platform, position, Scale(_("Sway"), LENGTH), curves, _limit(platform, "scissor.sway"))


def deck_speed(platform: Platform, position: int) -> Chart:
    curves = _results(platform, (_("Speed of the deck"), "lift.peak_speed"))
    return _over_travel(platform, position, Scale(_("Speed"), SPEED), curves, _limit(platform, "lift.speed"))


def _worst_arm(platform: Platform, position: int) -> tuple[Numbers, dict[str, Numbers]]:
    """Places along the most stressed arm at this position, and its forces there in its worst load case."""
    model, forces = platform.stack.model, platform.stack.solution.forces
    worst = point_of_largest(platform.record.steps["arm.stress"].number[..., position])
    places = [(model.places[bar.start], model.places[bar.end]) for bar in model.bars[Kind.ARM]]
    arm, side = places[worst[0]][0], worst[0] % 2
    rows = [
        row
        for row, (start, end) in enumerate(places)
        if (start.stage, start.falling, row % 2) == (arm.stage, arm.falling, side) and not end.offset
    ]
    along = np.array([place.fraction for row in rows for place in places[row]]) * float(
        platform.inputs.scissor.arm_length
    )

    def diagram(at_start: Numbers, at_end: Numbers) -> Numbers:
        return np.stack([at_start, at_end], axis=-1)[position, rows, load_case((*worst, position))].ravel()

    return along, {
        _("Axial force"): diagram(forces.tension, forces.tension),
        _("In plane"): diagram(-forces.start_z, forces.end_z),
        _("Sideways"): diagram(-forces.start_y, forces.end_y),
        _("Torque"): diagram(forces.torque, forces.torque),
    }


def arm_diagram(platform: Platform, position: int, *, moments: bool) -> Chart:
    along, diagrams = _worst_arm(platform, position)
    curves = [Curve(label, along, numbers) for label, numbers in diagrams.items()]
    x = Scale(_("From the arm's lower end"), LENGTH)
    return (
        Chart(x, Scale(_("Moment"), MOMENT), curves[1:])
        if moments
        else Chart(x, Scale(_("Tension"), FORCE), curves[:1])
    )


def wheel_angles(platform: Platform, position: int) -> Chart:
    steering = platform.steering
    outer = steering.outer.number.ravel()
    curves = [
        Curve(_("Linkage"), outer, steering.inner.number.ravel()),
        Curve(_("Ideal"), outer, steering.ideal.number.ravel()),
    ]
    return Chart(
        Scale(_("Outer wheel"), ANGLE), Scale(_("Inner wheel"), ANGLE), curves, cursor=outer[-1] * position / OPEN
    )
