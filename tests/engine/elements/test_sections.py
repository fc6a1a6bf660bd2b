import numpy as np
import pytest

from engine.calculation.units import INCH
from engine.calculation.worksheet import Worksheet
from engine.elements import sections
from engine.elements.sections import Piece, built_up, tee
from tests.support.designs import given_value


def values(*numbers):
    return map(given_value, numbers)


def sheet():
    return Worksheet().section("part", "Part")


def test_peerys_i_section():
    pieces = [Piece(*values(*(INCH * size for size in row))) for row in ((3, 1, 0.5), (1, 4, 3), (3, 1, 5.5))]
    section = built_up(sheet(), pieces)
    assert float(section.centroid) == pytest.approx(3 * INCH)
    assert float(section.inertia) / INCH**4 == pytest.approx(43.3, abs=0.05)


def test_a_tee_against_thin_slices():
    flange, web = tee(*values(0.16, 0.03, 0.02, 0.15))
    section = built_up(sheet(), (flange, web))
    y = (np.arange(18000) + 0.5) * 1e-5
    area = np.where(y > 0.15, 0.16, 0.02) * 1e-5
    arm = y - area @ y / area.sum()
    assert float(section.inertia) == pytest.approx(area @ arm**2)
    assert float(flange.first_moment(section.centroid)) == pytest.approx((area * arm)[y > 0.15].sum())
    stress = section.bending_stress(given_value(1e4), 0, given_value(0.18))
    assert float(stress) == pytest.approx(1e4 * abs(arm).max() / (area @ arm**2), rel=1e-4)


def test_a_box_is_its_four_walls():
    width, depth, wall = size = tuple(values(0.1, 0.2, 0.008))
    walls = (Piece(2 * wall, depth - 2 * wall), Piece(2 * width, wall, (depth - wall) / 2))
    section = built_up(sheet(), walls, symmetric=True)
    assert float(sections.box_area(*size)) == pytest.approx(float(section.area))
    assert float(sections.box_inertia(*size)) == pytest.approx(float(section.inertia))


def test_a_box_stores_the_work_of_its_torque():
    size = tuple(values(0.1, 0.2, 0.008))
    stress = float(sections.box_torsion_stress(given_value(1), *size))
    assert stress**2 * float(sections.box_area(*size)) == pytest.approx(1 / float(sections.box_torsion_constant(*size)))


def test_a_tube_against_thin_rings():
    size = tuple(values(0.1, 0.08))
    radius = 0.04 + (np.arange(1000) + 0.5) * 1e-5
    area = 2 * np.pi * radius * 1e-5
    inertia = area @ radius**2 / 2
    assert float(sections.ring_area(*size)) == pytest.approx(area.sum())
    assert float(sections.ring_inertia(*size)) == pytest.approx(inertia)
    assert float(sections.ring_modulus(*size)) == pytest.approx(inertia / 0.05)
    assert float(sections.ring_gyration_radius(*size)) == pytest.approx(np.sqrt(inertia / area.sum()))
