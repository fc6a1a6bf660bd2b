import numpy as np
import pytest

from engine.elements.pins import pin_bending_moment
from tests.support.designs import given_value


def test_the_moment_in_a_pin_is_that_of_its_line_loads():
    force, eye, gap, cheek = 9e4, 0.05, 0.002, 0.02
    share = (np.arange(100) + 0.5) / 100
    about_middle = force / 2 * (eye / 2 + gap + cheek * share).mean() - force / 2 * (eye / 2 * share).mean()
    assert float(pin_bending_moment(*map(given_value, (force, eye, gap, cheek)))) == pytest.approx(about_middle)
