import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.elements.members import normal_stress, plane_von_mises
from tests.support.designs import given_value

signed = st.floats(-100, 100)


@given(signed, signed, signed)
def test_von_mises_stress_follows_from_the_principal_stresses(normal, other, shear):
    first, second = np.linalg.eigvalsh([[normal, shear], [shear, other]])
    expected = np.sqrt(((first - second) ** 2 + first**2 + second**2) / 2)
    assert float(plane_von_mises(*map(given_value, (normal, other, shear)))) == pytest.approx(expected, abs=1e-9)


@given(signed, signed, signed)
def test_the_normal_stress_is_the_largest_at_the_corners(force, about_x, about_y):
    axial, area, first, second, modulus = map(given_value, (force, 2, about_x, about_y, 4))
    corners = [abs(force / 2 + (y * about_x + x * about_y) / 4) for x in (-1, 1) for y in (-1, 1)]
    assert float(normal_stress(axial, area, (first, modulus), (second, modulus))) == pytest.approx(max(corners))
