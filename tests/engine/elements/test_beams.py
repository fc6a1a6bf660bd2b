from itertools import pairwise

import numpy as np
import pytest
from Pynite import FEModel3D

from engine.calculation.values import ZERO, Value
from engine.elements.beams import Beam, Couple, LineLoad, PointLoad
from tests.support.designs import given_value as v

SPAN, STIFFNESS = 4.0, 2e6


def second_opinion(supports, ends, stiffnesses, overhang):
    """The loads of `loads` on a PyNite beam with a node at each of `ends`."""
    model = FEModel3D()
    model.add_material("steel", 1, 1, 0.3, 0)
    places = sorted({0, 0.5, 1, 2.5, 3, SPAN, *ends, *overhang})
    for x in places:
        model.add_node(str(x), x, 0, 0)
        fixed = (x == 0 and supports != "simple") or (x == SPAN and supports == "fixed")
        held = x == 0 or (x == SPAN and supports != "cantilever")
        model.def_support(str(x), True, held, True, True, True, fixed)
    for start, end in pairwise(places):
        model.add_section(str(end), 1, 1, stiffnesses[np.searchsorted(ends[:-1], end)], 1)
        model.add_member(str(end), str(start), str(end), "steel", str(end))
        if start >= 0.5 and end <= 3:
            model.add_member_dist_load(str(end), "FY", -700, -700)
    for x in (1, *overhang):
        model.add_node_load(str(x), "FY", -2000)
    model.add_node_load("2.5", "MZ", -900)
    model.analyze_linear(check_stability=False)
    return model


def loads(overhang):
    points = [PointLoad(v(2000), v(x)) for x in (1, *overhang)]
    return [*points, Couple(v(900), v(2.5)), LineLoad(v(700), v(0.5), v(3))]


@pytest.mark.parametrize(
    ("supports", "overhang"), [("simple", (-0.6, 4.8)), ("propped", (4.8,)), ("fixed", ()), ("cantilever", ())]
)
def test_reactions_and_diagrams_agree_with_pynite(supports, overhang):
    beam, model = (
        Beam.solved(loads(overhang), v(SPAN), supports),
        second_opinion(supports, [SPAN], [STIFFNESS], overhang),
    )
    assert float(beam.reactions.left) == pytest.approx(model.nodes["0"].RxnFY["Combo 1"])
    assert float(beam.reactions.right) == pytest.approx(model.nodes["4.0"].RxnFY["Combo 1"])
    for node in model.nodes.values():
        assert float(beam.deflection(v(node.X), v(STIFFNESS))) == pytest.approx(-node.DY["Combo 1"], abs=1e-12)
        assert float(beam.slope(v(node.X), v(STIFFNESS))) == pytest.approx(-node.RZ["Combo 1"], abs=1e-12)
    members = list(model.members.values())
    x = Value(np.array([member.i_node.X + 0.2 for member in members]))
    assert beam.moment(x).number == pytest.approx([-member.moment("Mz", 0.2) for member in members], abs=1e-6)
    assert beam.shear(x).number == pytest.approx([member.shear("Fy", 0.2) for member in members], abs=1e-6)
    if supports != "fixed":
        assert beam.moment_from_right(x).number == pytest.approx(beam.moment(x).number, abs=1e-6)


def test_the_slopes_of_a_stepped_shaft_agree_with_pynite():
    ends, stiffnesses, overhang = [0.7, 3.3, SPAN], [1e6, 5e6, 2e6], (4.8,)
    model = second_opinion("simple", ends, stiffnesses, overhang)
    lengths = [
        (v(end), v((64 * stiffness / (np.pi * 200e9)) ** 0.25))
        for end, stiffness in zip(ends, stiffnesses, strict=True)
    ]
    slopes = Beam.solved(loads(overhang), v(SPAN)).stepped_shaft_slopes(lengths, v(200e9))
    assert list(map(float, slopes)) == pytest.approx([-model.nodes[name].RZ["Combo 1"] for name in ("0", "4.0")])


def test_a_fixed_beam_under_an_even_load_has_the_textbook_moments():
    beam = Beam.solved([LineLoad(v(12), ZERO, v(SPAN))], v(SPAN), "fixed")
    assert [float(beam.moment(v(x))) for x in (0, SPAN / 2, SPAN)] == pytest.approx([-16, 8, -16])


def test_a_load_may_move_over_a_sweep():
    places = np.linspace(0, SPAN, 9)
    beam = Beam.solved([PointLoad(v(1), Value(places))], v(SPAN))
    assert beam.moment(v(SPAN / 2)).number == pytest.approx(np.minimum(places, SPAN - places) / 2)
    assert beam.at(lambda numbers: numbers[..., 2:3]).moment(Value(places)).number == pytest.approx(
        np.minimum(0.75 * places, (SPAN - places) / 4)
    )
