"""Each formula against the plate equation, solved here from its boundary conditions."""

import numpy as np
import pytest

from engine.elements import plates
from tests.support.designs import given_value

NU = 0.3


def load(formula, *numbers):
    return float(formula(*map(given_value, numbers)))


def ring(shear_terms, conditions):
    """With unit stiffness, the slope is a particular solution plus A r + B/r. Returns the two moments at a radius."""

    def terms(r):
        slope, change = np.array([shear_terms(r), (r, 1), (1 / r, -1 / r**2)]).T
        return {"slope": slope, "radial": change + NU * slope / r, "hoop": NU * change + slope / r}

    rows = np.array([terms(r)[zero] for r, zero in conditions])
    weights = np.array([1, *np.linalg.solve(rows[:, 1:], -rows[:, 0])])
    return lambda r, which: 6 * abs(terms(r)[which] @ weights)


def under_pressure(free_radius):
    """For a unit pressure, with no shear at the free edge."""
    half = free_radius**2 / 2
    return lambda r: (r**3 / 16 - half * r * np.log(r) / 2, 3 * r**2 / 16 - half * (np.log(r) + 1) / 2)


@pytest.mark.parametrize("long", [1, 1.25, 2, 5])
def test_a_rectangle_against_naviers_series(long):
    m, n = np.meshgrid(np.arange(1, 200, 2), np.arange(1, 200, 2))
    signs = (-1.0) ** ((m + n) // 2 - 1)
    moment = 16 / np.pi**4 * np.sum(signs * (m**2 + NU * (n / long) ** 2) / (m * n * (m**2 + (n / long) ** 2) ** 2))
    for sides in ((1, long), (long, 1)):
        assert load(plates.supported_rectangle, 1, *sides) == pytest.approx(6 * moment, rel=0.04)


@pytest.mark.parametrize("hole", [0.2, 0.5, 0.8])
def test_a_ring_clamped_at_its_rim(hole):
    stress = ring(under_pressure(hole), [(1, "slope"), (hole, "radial")])
    assert load(plates.clamped_disc, 1, 1) * load(plates.hole_factor, hole, 1 / NU) == pytest.approx(
        stress(1, "radial")
    )


def test_a_ring_without_a_hole_is_a_disc():
    assert load(plates.hole_factor, 1e-6, 1 / NU) == pytest.approx(1)


@pytest.mark.parametrize("hub", [0.2, 0.5, 0.8])
def test_a_ring_clamped_at_its_hub(hub):
    stress = ring(under_pressure(1), [(hub, "slope"), (1, "radial")])
    force = np.pi * (1 - hub**2)
    assert force * load(plates.ring_clamped_inside, hub, 1 / NU) == pytest.approx(stress(hub, "radial"))


@pytest.mark.parametrize("hole", [0.2, 0.5, 0.8])
def test_a_ring_loaded_at_its_hole_and_held_at_its_rim(hole):
    def under_unit_force(r):
        return r * np.log(r) / (4 * np.pi), (np.log(r) + 1) / (4 * np.pi)

    stress = ring(under_unit_force, [(hole, "radial"), (1, "radial")])
    assert load(plates.ring_between_circles, 1, 1, hole, 1, hole, 1 / NU) == pytest.approx(stress(hole, "hoop"))
