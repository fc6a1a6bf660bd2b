import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import InputError
from engine.calculation import units
from engine.calculation.parsing import read_quantity
from engine.calculation.style import Measure, Style
from engine.calculation.units import System
from tests.support.dimensions import UNITS
from tests.support.pocket_calculator import size_of

QUANTITIES = [each for each in vars(units).values() if isinstance(each, units.Quantity)]


@pytest.mark.parametrize(
    ("typed", "quantity", "in_pint"),
    [
        ("2.75", units.LENGTH, "2.75 mm"),
        ("2,75", units.LENGTH, "2.75 mm"),
        ("3/4 in", units.LENGTH, "0.75 inch"),
        ('1 1/4"', units.LENGTH, "1.25 inch"),
        ("1¼ in", units.LENGTH, "1.25 inch"),
        ("5' 6\"", units.LENGTH, "66 inch"),
        ("1,250.5 mm", units.LENGTH, "1250.5 mm"),
        ("−37.5", units.ANGLE, "-37.5 degree"),
        ("5 t", units.MASS, "5000 kg"),
        ("5 t", units.FORCE, "5000 kgf"),
        ("160 kgf/cm2", units.PRESSURE, "160 kgf/cm**2"),
        ("8 bbl", units.VOLUME, "336 gallon"),
        ("1750 rpm", units.ROTATION, "1750 rpm"),
        ("151.8 rad/s", units.ROTATION, "151.8 rad/s"),
        ("5e-4 m**3/s", units.FLOW, "0.5 L/s"),
        ("2.5 1/kg", units.PRICE_PER_MASS, "2.5/kg"),
        ("250 N/mm²", units.STRESS, "250 MPa"),
        ("250 mpa", units.STRESS, "250 MPa"),
    ],
)
def test_a_field_takes_what_engineers_type(typed, quantity, in_pint):
    reading = read_quantity(typed, quantity, System.SI)
    assert reading.number == pytest.approx(UNITS.Quantity(in_pint).to_base_units().magnitude, rel=1e-12)
    assert read_quantity(reading.text, quantity).number == reading.number


@pytest.mark.parametrize(
    ("typed", "mark", "readings"),
    [
        ("1,250 kN", ".", ("1250", "1.250")),
        ("1.250 kN", ",", ("1250", "1,250")),
        ("5 ton", ".", ("1000 kg", "2000 lb")),
    ],
)
def test_an_ambiguous_text_is_refused_with_both_readings(typed, mark, readings):
    with pytest.raises(InputError) as refusal:
        read_quantity(typed, units.FORCE, System.SI, mark)
    assert all(reading in str(refusal.value) for reading in readings)


@pytest.mark.parametrize(
    "typed", ["", "nan", "inf", "1e999", "3 kg", "1/0", "1.2.3", "2**9**9**9 m", "9" * 500, "3 + 4"]
)
def test_what_is_not_a_length_is_refused(typed):
    with pytest.raises(InputError):
        read_quantity(typed, units.LENGTH, System.SI)


@pytest.mark.parametrize("text", ["1 1/4 in", "7/8 in", "3/32 in", "2 in", "1.3 in"])
def test_a_size_in_inches_is_shown_as_a_shop_says_it(text):
    assert Style(System.US).text(Measure(read_quantity(text, units.LENGTH).number, units.LENGTH)) == text


def test_hertz_does_not_pass_for_radians_a_second():
    with pytest.raises(InputError):
        read_quantity("50 Hz", units.ROTATION)


def test_every_unit_has_the_size_and_the_dimension_that_pint_gives_it():
    for unit, factor in units.FACTORS.items():
        assert factor == pytest.approx(size_of(unit), rel=1e-12), unit
    for quantity in QUANTITIES:
        assert size_of(quantity.si) == pytest.approx(1), quantity.si
        for unit in set(quantity.known_units) - {"Δ°F", "bbl", "gpm"}:
            shown = UNITS.Quantity(unit.replace("$", "1"))
            assert shown.dimensionality == UNITS.parse_units(quantity.si).dimensionality, unit


@settings(max_examples=300)
@given(st.sampled_from(QUANTITIES), st.sampled_from(System), st.sampled_from(".,"), st.floats(1e-6, 1e9))
def test_a_field_reads_back_its_own_text(quantity, system, mark, number):
    text = Style(system, decimal_mark=mark).measure(number, quantity, 6)
    assert read_quantity(text, quantity, system, mark).number == pytest.approx(number, rel=1e-5)


@settings(max_examples=500)
@given(st.text() | st.text("0123456789.,/ -e\"'*^()mkNintgf²%$"), st.sampled_from(QUANTITIES))
def test_random_text_gives_a_finite_number_or_a_refusal(typed, quantity):
    try:
        assert math.isfinite(read_quantity(typed, quantity, System.SI).number)
    except InputError as error:
        assert error.reason
