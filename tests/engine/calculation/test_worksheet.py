import math

import numpy as np
import pytest

from engine.calculation.functions import maximum, minimum, sqrt, when
from engine.calculation.records import Method
from engine.calculation.style import Style
from engine.calculation.sweep import Axis
from engine.calculation.typesetting import typeset
from engine.calculation.units import AREA, FORCE, RATIO, STRESS
from engine.calculation.worksheet import Worksheet
from tests.support.designs import given_value

METHOD = Method("Method", "Assumptions")


def check_of(demand, capacity=1):
    sheet = Worksheet().section("part", "Part")
    step = sheet.step("demand", "Demand", "D", RATIO, demand)
    return sheet.check("limit", "limit", demand=step, capacity=capacity, method=METHOD)


def test_one_expression_gives_the_number_the_formula_the_line_and_its_inputs():
    stress = given_value(12e3, FORCE, "F") / given_value(2e-4, AREA, "A")
    equation = typeset(stress, STRESS, (), Style())
    assert (equation.formula, equation.result) == ("frac(F, A)", '"60 MPa"')
    assert equation.numbers == 'frac("12 kN", "200 mm²")'
    assert check_of(stress).input_keys == {"test.F", "test.A"}


@pytest.mark.parametrize(
    "formula",
    [
        lambda zero: 1 / zero,
        lambda zero: 1 / (1 / zero),
        lambda zero: sqrt(zero - 1),
        lambda zero: minimum(0.5, sqrt(zero - 1)),
        lambda zero: maximum(0.5, zero / zero),
        lambda zero: when(zero / zero < 1, 0.1, 0.2),
        lambda zero: zero - 1,
    ],
)
@np.errstate(all="ignore")
def test_an_impossible_number_never_passes(formula):
    check = check_of(formula(given_value(0)))
    assert not check.passed and check.reason and check.severity == math.inf


def test_an_exact_fit_passes_and_the_least_excess_reads_as_over_the_limit():
    assert check_of(given_value(0.1) + 0.2, given_value(0.3)).passed
    assert not check_of(given_value(1.000001)).passed
    assert Style().utilisation(1.000001) == "101 %"


def test_a_swept_check_names_the_place_that_governs():
    travel, cases = Axis.of("low", "high", dimension=1), Axis.of("calm", "wind", dimension=2)
    check = check_of(travel.pick(0.9, 0.2) * cases.pick(0.5, given_value(1.2)))
    assert (check.utilisation, str(check.place)) == (pytest.approx(1.08), "low, wind")


def test_a_branch_prints_the_condition_and_the_arm_that_applied():
    x = given_value(5)
    equation = typeset(when(x <= 2, x * 3, x / 4), RATIO, (), Style())
    assert (equation.formula, equation.conditions) == ('frac(x, "4")', (('x > "2"', '"5" > "2"'),))
