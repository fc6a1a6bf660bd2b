import math

import fluids
import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine.calculation.worksheet import Worksheet
from engine.elements.hydraulics import (
    Fluid,
    Pipe,
    colebrook,
    cv_valve_drop,
    displaced_flow,
    friction_factor,
    motor_current,
    orifice_flow,
    pipe_flow,
    rated_valve_drop,
)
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


@given(st.floats(1e-4, 2e-2), st.floats(0.01, 0.1), st.floats(1e-6, 2e-4), st.floats(0, 3e-4), st.floats(0, 30))
def test_the_loss_in_a_line_agrees_with_fluids(flow, bore, viscosity, roughness, fittings):
    length, density, speed = 9, 870, 4 * flow / (math.pi * bore**2)
    pipe = Pipe(*map(given_value, (bore, length, fittings, 0, roughness)))
    ours = pipe_flow(Worksheet(prefix="line"), given_value(flow), pipe, Fluid(*map(given_value, (density, viscosity))))
    straight = fluids.one_phase_dP(flow * density, density, viscosity * density, bore, roughness, length)
    assert float(ours.loss) == pytest.approx(straight + fluids.dP_from_K(fittings, density, speed))


def test_a_valve_given_by_its_flow_coefficient_agrees_with_fluids():
    flow, coefficient, density, bore = 1e-3, 4.5, 870, 0.02
    theirs = fluids.dP_from_K(fluids.Cv_to_K(coefficient, bore), density, 4 * flow / (math.pi * bore**2))
    assert float(cv_valve_drop(*map(given_value, (flow, coefficient, density)))) == pytest.approx(theirs, rel=2e-3)


def test_an_orifice_passes_torricellis_jet_and_a_valve_drops_with_the_square_of_the_flow():
    head, density = 5, 870
    flow = orifice_flow(*map(given_value, (0.6, 0.02, density * 9.81 * head, density)))
    assert float(flow) == pytest.approx(0.6 * math.pi * 0.01**2 * math.sqrt(2 * 9.81 * head))
    assert float(rated_valve_drop(*map(given_value, (3, 1.5, 2e5)))) == pytest.approx(8e5)


def test_a_pump_moves_its_displacement_each_turn_and_a_motor_draws_its_power_from_three_phases():
    assert float(displaced_flow(*map(given_value, (1e-4, 2 * math.pi * 25)))) == pytest.approx(25e-4)
    current = float(motor_current(*map(given_value, (9000, 400, 0.8, 0.9))))
    assert 3 * (400 / math.sqrt(3)) * current * 0.8 * 0.9 == pytest.approx(9000)
