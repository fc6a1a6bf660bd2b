import math

import pytest

from engine.calculation.worksheet import Worksheet
from engine.elements.springs import Spring, Wire, check_spring_fatigue
from tests.support.designs import given_value

SPRING = Spring(*map(given_value, (0.005, 8, 10.46)))
WIRE = Wire(*map(given_value, (2153.5e6, 0.1645, 310e6, 0.5)))


def results(low, high):
    sheet = Worksheet(prefix="spring")
    check_spring_fatigue(sheet, SPRING, WIRE, (given_value(low), given_value(high)), given_value(1.2))
    return {name.removeprefix("spring."): step.value for name, step in sheet.record.steps.items()}


def test_the_work_done_on_a_spring_is_the_torsion_energy_of_its_wire():
    force, modulus = 300, 79e9
    volume = math.pi * 0.005**2 / 4 * math.pi * 0.04 * 10.46
    stored = float(SPRING.torsion_stress(given_value(force))) ** 2 / (4 * modulus) * volume
    assert force**2 / (2 * float(SPRING.rate(given_value(modulus)))) == pytest.approx(stored)


def test_a_swing_that_grows_by_the_factor_reaches_goodmans_line():
    at_limit = results(80, 80 + 270 * results(80, 350)["fatigue_factor"])
    used = at_limit["stress_amplitude"] / at_limit["endurance_limit"]
    assert used + at_limit["mean_stress"] / at_limit["shear_strength"] == pytest.approx(1)


def test_the_line_passes_through_the_wires_test_from_nothing_to_its_limit():
    found = results(80, 350)
    assert 155e6 / found["endurance_limit"] + 155e6 / found["shear_strength"] == pytest.approx(1)


def test_the_free_length_holds_whole_coils_and_the_deflection_with_its_allowance():
    assert float(SPRING.shortest_free_length(given_value(0.04))) == pytest.approx(13 * 0.005 + 0.046)
