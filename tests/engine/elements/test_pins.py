import numpy as np
import pytest

from engine.calculation.worksheet import Worksheet
from engine.elements.cylinders import thick_wall_stress
from engine.elements.pins import Boss, bushed_boss, overhung_pin, pin_bending_moment
from tests.support.designs import given_value


def test_the_moment_in_a_pin_is_that_of_its_line_loads():
    force, eye, gap, cheek = 9e4, 0.05, 0.002, 0.02
    share = (np.arange(100) + 0.5) / 100
    about_middle = force / 2 * (eye / 2 + gap + cheek * share).mean() - force / 2 * (eye / 2 * share).mean()
    assert float(pin_bending_moment(*map(given_value, (force, eye, gap, cheek)))) == pytest.approx(about_middle)


def test_a_boss_of_the_least_radius_is_at_its_allowed_stress():
    sheet, (force, limit) = Worksheet().section("eye", "Eye"), map(given_value, (6e5, 2.7e8))
    radius = bushed_boss(sheet, Boss(*map(given_value, (0.09, 0.01, 0.15))), force, limit, limit)
    assert float(thick_wall_stress(force / (0.11 * 0.15), radius, given_value(0.055))) == pytest.approx(2.7e8)


def test_a_boss_that_would_be_over_twice_its_hole_fails():
    sheet, (force, limit) = Worksheet().section("eye", "Eye"), map(given_value, (6e5, 9e7))
    bushed_boss(sheet, Boss(*map(given_value, (0.09, 0.01, 0.15))), force, limit, limit)
    assert sheet.record.checks["eye.bearing"].passed and not sheet.record.checks["eye.boss"].passed


def test_machicados_trunnion():
    sheet = Worksheet().section("trunnion.pin", "Trunnion")
    overhung_pin(sheet, *map(given_value, (32500, 10, 10, 4000)))  # kgf and cm
    assert sheet.record.checks["trunnion.pin"].demand == pytest.approx(3335.4, rel=0.02)
