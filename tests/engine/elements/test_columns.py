import math

import numpy as np
import pytest

from engine.calculation.worksheet import Worksheet
from engine.elements.columns import (
    CURVES,
    ColumnRule,
    Tetmajer,
    allowable_compression,
    buckling_stress,
    compression_with_bending,
)
from tests.support.designs import given_value

YIELD, MODULUS, SAFETY = 250e6, 200e9, 2.0


def rule(curve):
    line = Tetmajer(given_value(310e6), given_value(1.14e6), given_value(105))
    return ColumnRule(curve, given_value(YIELD), given_value(MODULUS), given_value(SAFETY), line)


def allowed(curve, slenderness):
    return float(allowable_compression(Worksheet(prefix="column"), given_value(slenderness), rule(curve)))


@pytest.mark.parametrize("curve", CURVES)
def test_a_curve_falls_with_slenderness_and_stays_below_yield_and_euler(curve):
    slenderness = np.arange(5, 300)
    stresses = np.array([allowed(curve, each) for each in slenderness])
    assert (np.diff(stresses) <= 0).all()
    assert (stresses <= np.minimum(YIELD, math.pi**2 * MODULUS / slenderness**2) / 1.66).all()


def test_tetmajers_line_is_never_taken_above_eulers_stress():
    assert allowed("euler_tetmajer", 104.9) == pytest.approx(math.pi**2 * MODULUS / 104.9**2 / SAFETY)


@pytest.mark.parametrize(("curve", "factor"), [("euler_johnson", SAFETY), ("aisc_1989", 23 / 12)])
def test_the_parabola_meets_eulers_curve_at_half_of_yield(curve, factor):
    transition = math.pi * math.sqrt(2 * MODULUS / YIELD)
    for side in (1 - 1e-9, 1 + 1e-9):
        assert allowed(curve, transition * side) == pytest.approx(YIELD / 2 / factor)


@pytest.mark.parametrize("relative", [0.5, 1, 2])
def test_the_european_curve_solves_the_ayrton_perry_equation(relative):
    reduction = allowed("en_1993", relative * math.pi * math.sqrt(MODULUS / YIELD)) * SAFETY / YIELD
    assert (1 - reduction) * (1 - reduction * relative**2) == pytest.approx(0.49 * (relative - 0.2) * reduction)


@np.errstate(all="ignore")
def test_past_eulers_load_a_bent_column_has_no_result():
    axial, bending, capacity, euler = map(given_value, (60e6, 10e6, 100e6, 100e6))
    result = compression_with_bending(Worksheet(prefix="column"), axial, bending, capacity, euler, rule("en_1993"))
    assert math.isnan(float(result))


@pytest.mark.parametrize(("slenderness", "stress"), [(80, 310e6 - 80 * 1.14e6), (150, math.pi**2 * MODULUS / 150**2)])
def test_the_buckling_stress_has_no_safety_factor(slenderness, stress):
    ours = buckling_stress(Worksheet(prefix="column"), given_value(slenderness), rule("euler_tetmajer"))
    assert float(ours) == pytest.approx(stress)
