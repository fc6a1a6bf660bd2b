import math

import fluids
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.calculation.worksheet import Worksheet
from engine.elements.hydraulics import Fluid, Pipe, colebrook, friction_factor, pipe_flow
from tests.support.designs import given_value


def test_colebrook_gives_the_example_in_fluids():
    assert colebrook(1e5, 1e-4) == pytest.approx(0.0185138661, rel=1e-8)


@given(st.floats(1, 7), st.floats(0, 0.03))
def test_the_friction_factor_agrees_with_fluids(exponent, roughness):
    ours = friction_factor(given_value(10**exponent), given_value(roughness))
    assert float(ours) == pytest.approx(fluids.friction_factor(10**exponent, roughness), rel=1e-8)


def test_laminar_loss_is_hagen_and_poiseuilles():
    flow, bore, length, density, viscosity = 1e-4, 0.01, 3, 870, 46e-6
    pipe = Pipe(given_value(bore), given_value(length), given_value(0))
    loss = pipe_flow(
        Worksheet(prefix="line"), given_value(flow), pipe, Fluid(given_value(density), given_value(viscosity))
    ).loss
    assert float(loss) == pytest.approx(128 * density * viscosity * length * flow / (math.pi * bore**4))
