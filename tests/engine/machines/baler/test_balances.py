"""Laws of physics, over random designs."""

import numpy as np
import pytest
from hypothesis import given

from engine import evaluate
from engine.machines.baler import charts
from tests.support.designs import changed, example, random_evaluations

LINKAGE = ("lid.eye_distance", "lid.trunnion_distance", "saddle.height", "bracket.height", "lid_cylinder.stroke")
BOX = ("chamber.length", "chamber.width", "bale.height", "bale.width", "lock.spacing", "frame.rail_depth")
DRIVE = ("duty.bale_mass", "pump.displacement", "final_cylinder.stroke", "feed_cylinder.rod_diameter", "scrap.exponent")


def numbers(evaluation, *names):
    return [
        evaluation.results[name].number if name in evaluation.results else float(evaluation.inputs.values[name])
        for name in names
    ]


@given(random_evaluations("baler", (*LINKAGE, "chamber.length"), 0.8, 1.25))
def test_the_cylinders_work_raises_the_lid(evaluation):
    length, angle, lever, weight, mass, span = numbers(
        evaluation, "lid.cylinder_length", "lid.swing", "lid.lever", "lid.weight_moment", "lid.mass", "chamber.length"
    )
    assert angle[-1] == pytest.approx(0, abs=1e-9)
    assert (lever[1:] + lever[:-1]) / 2 == pytest.approx(-np.diff(length) / np.diff(angle), rel=0.01)
    assert np.trapezoid(weight / lever, length) == pytest.approx(mass * 9.80665 * span / 2 * np.sin(angle[0]), rel=2e-3)


@given(random_evaluations("baler", LINKAGE, 0.8, 1.25))
def test_a_jammed_lid_is_in_equilibrium(evaluation):
    angle, force, jam, hinge = numbers(evaluation, "lid.swing", "lid.design_force", "lid.jam_force", "hinge.jam_force")
    x_e, x_t, z_e, z_t, _stroke = numbers(evaluation, *LINKAGE)
    turn = np.exp(1j * angle)
    eye, at_jam = (x_e + 1j * z_e) * turn, np.prod(numbers(evaluation, "lid.jam_position", "chamber.length")) * turn
    along = eye - (-x_t + 1j * z_t)
    push, reaction = force * along / abs(along), 1j * jam * turn
    assert (eye.conj() * push).imag == pytest.approx(-(at_jam.conj() * reaction).imag)
    assert abs(push + reaction) == pytest.approx(hinge)


@given(random_evaluations("baler", (*BOX, *DRIVE)))
def test_every_piston_and_all_the_oil_come_back(evaluation):
    phases, (flow, time) = evaluation.views.timeline.phases, numbers(evaluation, "pump.flow", "cycle.time")
    assert phases[-1].after == pytest.approx(phases[0].before, abs=1e-9)
    assert phases[-1].end == pytest.approx(time)
    assert sum(phase.return_flow * phase.duration for phase in phases) == pytest.approx(flow * time)
    for phase in phases:  # what stays out of the tank is the volume of the rods that have left their barrels
        rods = sum(
            ram.count * np.pi / 4 * float(ram.size.rod_diameter) ** 2 * (phase.after[ram.name] - phase.before[ram.name])
            for ram in evaluation.views.baler.actuators.all
        )
        assert (flow - phase.return_flow) * phase.duration == pytest.approx(rods, abs=1e-9)


@given(random_evaluations("baler", (*BOX, *DRIVE)))
def test_the_shafts_energy_is_work_and_heat(evaluation):
    power = charts.power(evaluation.views.timeline, 0).curves[0]
    energy, work, heat, time = numbers(evaluation, "cycle.energy", "cycle.work", "oil.heat", "cycle.time")
    assert np.trapezoid(power.y, power.x) == pytest.approx(energy)
    strokes = evaluation.views.baler.cycle.strokes
    against_loads = sum(
        np.trapezoid(np.broadcast_to(stroke.force.number, 101), dx=float(stroke.travel) / 100) for stroke in strokes
    )
    if evaluation.checks["hydraulics.relief_margin"].passed:
        assert heat * time == pytest.approx(energy - against_loads)
    assert 0 < work <= against_loads * (1 + 1e-9)


def test_pressing_takes_the_work_of_the_compaction_law():
    """For an exponent of 2, the integral of P dV has a closed form."""
    evaluation = example("baler")
    press = evaluation.views.baler.cycle.strokes[2]
    start, end = 40 / (0.34 * 0.33 * 1), evaluation.results["bale.density"].value

    def integral(density):
        return 89.1 * 98066.5 / 1900**2 * 40 * (density - 200 * np.log(density) - 100**2 / density)

    work = np.trapezoid(press.force.number, dx=float(press.travel) / 100)
    assert work == pytest.approx(integral(end) - integral(start), rel=2e-3)
    assert press.force.number[-1] == pytest.approx(evaluation.results["bale.force"].value)


@given(random_evaluations("baler", (*BOX, "scrap.loose_density")))
def test_the_frame_closes_on_itself(evaluation):
    """The two rails at each corner turn through the same angle, and the largest moment is the diagram's."""
    along = np.linspace(0, 1, 2001)
    rails, turns, largest = evaluation.views.baler.frame.rails, [], 0
    for rail in rails:
        span, force, length, centre = (value.number for value in vars(rail.load).values())
        x = along * span
        loaded = np.clip(x - centre + length / 2, 0, length)
        moment = rail.start_shear.number * x - rail.start_moment.number
        moment = moment - force * loaded / length * (x - centre + length / 2 - loaded / 2)
        turns.append([np.trapezoid(moment * weight, x) for weight in (1 - along, along)])
        largest = np.maximum(largest, abs(moment).max(axis=1))
    door, ram, back, front = np.array(turns)
    corners = [door[0] + back[0], ram[0] + back[1], door[1] + front[0], ram[1] + front[1]]
    assert np.abs(corners).max() < 1e-5 * largest.max()
    assert evaluation.results["frame.moment"].number.ravel() == pytest.approx(largest, rel=1e-4)


@pytest.mark.parametrize("spacing", [0.15, 0.3, 0.6, 1])
@pytest.mark.parametrize("loose_density", [40, 100, 300])
def test_the_edge_beam_against_slices(spacing, loose_density):
    changes = {"lock.spacing": f"{spacing} m", "scrap.loose_density": f"{loose_density} kg/m³"}
    evaluation = evaluate(changed("baler", changes))
    load, length, moment, shear = numbers(
        evaluation, *(f"lid.edge_{n}" for n in ("load", "loaded_length", "moment", "shear"))
    )
    x, near, far = np.linspace(0, 1, 20001), (1 - spacing) / 2, (1 + spacing) / 2
    second = load * length * (length / 2 - near) / spacing
    shears = (load * length - second) * (x >= near) + second * (x > far) - load * np.minimum(x, length)
    assert shear.ravel() == pytest.approx(abs(shears).max(axis=1), rel=2e-3)
    assert moment.ravel() == pytest.approx(abs(np.cumsum(shears, axis=1) * x[1]).max(axis=1), rel=5e-3)
