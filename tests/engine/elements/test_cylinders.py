import math

import numpy as np
import pytest

from engine.calculation.units import KGF
from engine.calculation.worksheet import Worksheet
from engine.elements import cylinders
from engine.elements.columns import ColumnRule
from tests.support.designs import given_value

KGF_CM2 = 1e4 * KGF


def values(*numbers):
    return map(given_value, numbers)


def test_100_bar_on_a_square_decimetre_gives_100_kn_less_the_friction():
    assert float(cylinders.piston_force(*values(0.9, 1e7, 0.01))) == pytest.approx(90e3)


def test_a_thin_tube_gives_the_hoop_stress():
    assert float(cylinders.thick_wall_stress(*values(1e6, 1.002, 1))) == pytest.approx(1e6 / 0.002, rel=0.005)


def test_machicados_barrel():
    wall = cylinders.wall_by_mean_diameter(*values(160 * KGF_CM2, 0.28, 1700 * KGF_CM2))
    assert float(wall) == pytest.approx(0.0163, abs=5e-5)


@np.errstate(all="ignore")
def test_no_wall_holds_a_pressure_above_the_allowed_stress():
    sheet = Worksheet().section("ram", "Ram")
    cylinders.check_barrel(sheet, cylinders.Barrel(*values(0.1, 0.3, 0.05)), *values(2e8, 1e8))
    assert not sheet.record.checks["ram.barrel"].passed


def rod_checks(length, groove):
    sheet = Worksheet().section("ram", "Ram")
    rule = ColumnRule("euler_johnson", *values(3.4e8, 2.1e11, 3))
    cylinders.check_rod(sheet, cylinders.Rod(*values(0.05, length, groove)), *values(1e5, 8e4, 1.5e8), rule)
    return sheet.record.checks


def test_a_long_rod_buckles_at_eulers_load():
    euler = math.pi**2 * 2.1e11 * (math.pi * 0.05**4 / 64) / 2**2
    check = rod_checks(2, 0)["ram.buckling"]
    assert check.capacity == pytest.approx(euler / 1e5)
    assert not check.passed


def test_a_deep_groove_fails_the_rod_in_pull():
    assert rod_checks(0.5, 0)["ram.rod"].passed
    check = rod_checks(0.5, 0.015)["ram.rod"]
    assert check.demand == pytest.approx(8e4 / (math.pi * 0.01**2))
    assert not check.passed
