import pytest

from engine import InputError, evaluate
from engine.machines import machines
from engine.studies.compare import Comparison
from engine.studies.remedies import find_remedies
from engine.studies.variables import Scope, filled_by, variable_for
from tests.support.bracket import bracket
from tests.support.designs import changed, example


def test_each_is_the_smallest_and_names_what_it_breaks():
    remedies = {remedy.key: remedy for remedy in find_remedies(bracket(6000), "bar.bending")}
    assert {key: remedy.evaluation.design.typed[key] for key, remedy in remedies.items()} == {
        "bar.depth": "80 mm",
        "bar.width": "40 mm",
        "bar.load": "5 kN",
    }
    wider = find_remedies(bracket(6000).with_input("bar.pin", "19 mm"), "bar.bending")
    assert [(remedy.key, [check.id for check in remedy.breaks]) for remedy in wider if remedy.is_size] == [
        ("bar.depth", []),
        ("bar.width", ["bar.pin_bending"]),
    ]


@pytest.mark.parametrize(
    ("name", "changes"), [("car_lift", {"link_pin.diameter": "25 mm"}), ("inground_lift", {"duty.rated_mass": "6 t"})]
)
def test_each_changes_one_input_mends_the_check_and_eases_no_factor(name, changes):
    before = evaluate(changed(name, changes))
    design, check = before.design, before.worst_first[0]
    remedies = find_remedies(design, check.id)
    assert {remedy.is_size for remedy in remedies} == {True, False}
    for remedy in remedies:
        assert evaluate(remedy.evaluation.design).checks[check.id].passed
        assert {*Comparison(before, remedy.evaluation).changed_keys()} <= {remedy.key, *filled_by(design, [remedy.key])}
        assert "safety" not in remedy.key and "factor" not in remedy.key
    load = next(remedy for remedy in remedies if remedy.key == machines()[name].load_key)
    loads = variable_for(load.evaluation.design, load.key, Scope())
    assert not evaluate(loads.applied(load.evaluation.design, loads.own + 1)).checks[check.id].passed


def test_a_check_that_passes_needs_none_and_an_unknown_one_is_refused():
    design = example("car_lift").design
    assert find_remedies(design, "arm.bending") == []
    with pytest.raises(InputError, match=r"arm\.bending"):
        find_remedies(design, "arm.bendin")
