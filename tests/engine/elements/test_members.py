import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.elements.members import plane_von_mises
from tests.support.designs import given_value

signed = st.floats(-100, 100)


@given(signed, signed, signed)
def test_von_mises_stress_follows_from_the_principal_stresses(normal, other, shear):
    first, second = np.linalg.eigvalsh([[normal, shear], [shear, other]])
    expected = np.sqrt(((first - second) ** 2 + first**2 + second**2) / 2)
    assert float(plane_von_mises(*map(given_value, (normal, other, shear)))) == pytest.approx(expected, abs=1e-9)
