"""A shop orders by the name, and the calculation uses the figures: they must agree."""

import re
from fractions import Fraction

import pytest

from engine.calculation.units import HORSEPOWER, INCH
from tests.support.catalogue import breaking, figures, near

MM = 1e-3


def inches(text):
    return float(sum(map(Fraction, text.split()))) * INCH


def sizes_in(name):
    """The lengths that a name such as `1 1/2 x 4 in`, `80/45 mm` or `200 x 100 x 8` states."""
    text, unit = re.match(r"(.*?)( in| mm|$)", name).groups()
    return [inches(size) * (1 if unit == " in" else MM / INCH) for size in text.split(" x ")]


NAMED_SIZES = {
    "flat_bars": "thickness width",
    "round_bars": "diameter",
    "plates": "thickness",
    "tubes": "outer_diameter wall",
    "hoses": "bore",
    "keys": "width",
    "cylinders": "bore rod_diameter",
    "hollow_sections": "depth width wall",
}


@pytest.mark.parametrize(("table", "columns"), NAMED_SIZES.items())
def test_a_name_states_the_sizes_of_its_row(table, columns):
    for row in figures(table):
        sizes = [getattr(row, column) for column in columns.split()]
        if row.name.startswith("HSS"):
            depth, width, wall = map(inches, row.name.removeprefix("HSS").split("x"))
            assert sizes == pytest.approx([depth, width, 0.93 * wall], rel=0.005), row.name
        else:
            name = row.name.replace("/", " x ") if table == "cylinders" else row.name
            assert sizes == pytest.approx(sizes_in(name), rel=1e-4), row.name


def test_a_name_states_a_threads_size_a_motors_power_and_a_bearings_bore():
    def thread(row):
        if row.name.startswith("M"):
            return near(row.diameter, float(row.name[1:]) * MM)
        size, count = row.name.removesuffix(" UNC").split("-")
        return near(row.diameter, inches(size)) and near(row.pitch, INCH / float(count))

    def motor(row):
        number, unit = row.name.split()[-2:]
        return near(row.power, float(number) * {"kW": 1000, "hp": HORSEPOWER}[unit])

    def bearing(row):
        code = int(re.search(r"(\d\d)\D*$", row.name)[1])
        return near(row.bore, {2: 15, 3: 17}.get(code, 5 * code) * MM)

    assert not breaking("threads", thread) + breaking("motors", motor) + breaking("bearings", bearing)


def test_a_name_states_a_ropes_diameter_and_a_chains_pitch_and_teeth():
    def rope(row):
        return near(row.diameter, sizes_in(row.name)[0], 0.002)

    def chain(row):
        sixteenths, strands, teeth = map(int, re.findall(r"\d+", row.name))
        factor = {1: 1, 2: 1.7, 3: 2.5, 4: 3.3}[strands]
        return near(row.pitch, sixteenths * INCH / 16) and (row.strand_factor, row.teeth) == (factor, teeth)

    assert not breaking("ropes", rope) + breaking("chains", chain)
