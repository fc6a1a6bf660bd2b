from dataclasses import replace

import pytest

from engine.calculation.units import KGF
from engine.calculation.worksheet import Worksheet
from engine.elements.preloaded_bolts import Joint, Tightening, preloaded_joint
from tests.support.designs import given_value

KGF_CM2 = 1e4 * KGF
STRESSES = (2.1e6 * KGF_CM2, 10800 * KGF_CM2, 1300 * KGF_CM2, 9000 * KGF_CM2)
RULE = Tightening(*map(given_value, (*STRESSES, 0.72, 1.4, 0.5, 13e-6, 20 * KGF)))
SIXTEEN_M16 = Joint(*map(given_value, (16, 0.016, 0.002, 0.024, 0.018, 0.08)))


def cap(joint=SIXTEEN_M16, **changes):
    sheet = Worksheet().section("cap", "Cap")
    rule = replace(RULE, **{name: given_value(number) for name, number in changes.items()})
    preloaded_joint(sheet, given_value(1e5 * KGF), joint, rule)
    return sheet.record


def test_machicados_cylinder_cap():
    record = cap()
    assert record.steps["cap.bolt_preload"].value == pytest.approx(8288 * KGF, rel=0.005)
    assert record.checks["cap.bolts"].passed


def test_a_unified_thread_has_its_own_stress_area():
    """5/8-11 UNC has 145.8 mm² in Tamayo Dávalos's table."""
    joint = replace(SIXTEEN_M16, diameter=given_value(0.015875), pitch=given_value(0.0254 / 11))
    assert cap(joint, yield_strength=1e6).steps["cap.bolt_yield_load"].value == pytest.approx(145.8, rel=1e-3)


def test_the_least_preload_leaves_just_the_residual_clamp():
    steps = {name.removeprefix("cap.bolt_"): step.value for name, step in cap(settling=0).steps.items()}
    in_bolt = steps["preload"] / 1.4 + steps["added_load"]
    assert in_bolt - steps["load"] == pytest.approx(20 * KGF)


@pytest.mark.parametrize(
    "weakness",
    [
        {"preload_ratio": 0.4},
        {"endurance": 200 * KGF_CM2},
        {"head_pressure": 4000 * KGF_CM2},
        {"load_plane": 1, "tightening_factor": 1, "yield_strength": 10000 * KGF_CM2},
    ],
    ids=["preload", "amplitude", "head", "added load"],
)
def test_each_limit_can_fail_the_joint(weakness):
    assert not cap(**weakness).checks["cap.bolts"].passed
