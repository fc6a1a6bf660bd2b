from math import pi

import pytest

from engine import evaluate, rated_capacity
from engine.calculation.functions import ceil
from engine.calculation.style import Style
from engine.calculation.units import STANDARD_GRAVITY, System
from engine.calculation.worksheet import refuse_unless
from engine.machines import machines
from engine.studies.capacity import PRECISION
from engine.studies.numbers import with_number
from tests.support.bracket import bracket
from tests.support.designs import changed, example, scaled


def at(design, load):
    return evaluate(with_number(design, design.machine.load_key, load))


@pytest.mark.parametrize("factor", [0.4, 3])
@pytest.mark.parametrize("name", machines())
def test_just_under_it_all_pass_and_just_over_it_the_named_check_fails(name, factor):
    design = scaled(name, {machines()[name].load_key: factor})
    capacity = rated_capacity(design)
    assert at(design, capacity.value).passed
    assert at(design, capacity.value * 0.999).passed
    assert not at(design, capacity.value * (1 + 2 * PRECISION)).checks[capacity.check.id].passed


@pytest.mark.parametrize("load", [0, 100, 1e6])
def test_it_agrees_with_the_closed_form(load):
    weight = 7850 * (0.03 * 0.06 * 0.5 + 0.016**2 * 0.03) * STANDARD_GRAVITY
    by_pin = 400e6 * pi * 0.016**3 / (40 * 0.03) - weight
    capacity = rated_capacity(bracket(load))
    assert (capacity.value, capacity.check.id) == (pytest.approx(by_pin, rel=PRECISION), "bar.pin_bending")


@pytest.mark.parametrize("units", System)
def test_the_printed_figure_passes(units):
    design = example("car_lift").design
    printed = Style(units).text(rated_capacity(design, units).load)
    assert evaluate(design.with_input("load.vehicle_weight", printed)).passed


def test_it_says_so_when_no_load_passes():
    capacity = rated_capacity(changed("car_lift", {"hydraulics.lift_time": "20 s"}))
    assert (capacity.value, capacity.check.id) == (None, "pump.too_slow")
    assert capacity.summary.startswith("No load passes")


def test_it_quotes_a_warning_that_only_the_larger_load_gives():
    def warn(sheet, bar):
        sheet.warn_unless(bar.load <= 3000, "the bar sags")

    assert "the bar sags" in rated_capacity(bracket(500, warn)).summary
    assert rated_capacity(bracket(3500, warn)).warnings == ()


def least_load(least):
    return lambda sheet, bar: sheet.check("least", "least", demand=least, capacity=bar.load, method=None)


def test_a_load_that_is_too_small_is_raised_into_the_passing_range():
    assert rated_capacity(bracket(50, least_load(4000))).value == pytest.approx(rated_capacity(bracket(50)).value, 1e-3)
    assert rated_capacity(bracket(50, least_load(5000))).value is None


def test_a_check_that_jumps_and_a_refusal_each_limit_it():
    def jump(sheet, bar):
        sheet.check("layers", "layers", demand=ceil(bar.load / 700), capacity=3, method=None)

    def refuse(sheet, bar):
        refuse_unless(bar.load <= 1500, "too much", bar.load)

    assert 2100 * (1 - PRECISION) <= rated_capacity(bracket(500, jump)).value <= 2100.00001
    refused = rated_capacity(bracket(500, refuse))
    assert 1500 * (1 - PRECISION) <= refused.value <= 1500
    assert refused.check is None and "too much" in refused.summary
