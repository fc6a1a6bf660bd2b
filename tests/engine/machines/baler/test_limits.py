"""What is refused, what is warned of, and what the sheet owes its reader."""

import pytest

from engine import InputError, evaluate
from engine.calculation.style import Style
from engine.calculation.units import System
from tests.support.designs import changed, example


@pytest.mark.parametrize(
    ("key", "text", "cause"),
    [
        ("bale.height", "601 mm", "no higher"),
        ("bale.width", "1200 mm", "below the chamber's length"),
        ("scrap.reference_density", "100 kg/m³", "loose density"),
        ("hydraulics.working_pressure", "172 kgf/cm²", "relief setting"),
        ("door_cylinder.rod_diameter", "160 mm", "thinner than the bore"),
        ("lock_cylinder.outer_diameter", "63 mm", "above its bore"),
        ("allowable.barrel", "189 kgf/cm²", "no barrel"),
        ("ram_plate.groove_depth", "62.5 mm", "groove"),
        ("door_plate.bolt_radius", "35 mm", "outside the rod"),
        ("ram_plate.outer_radius", "90 mm", "inside its rim"),
        ("flange.side", "330 mm", "wider than its barrel"),
        ("lock.spacing", "1001 mm", "within the chamber"),
        ("lid.eye_distance", "1201 mm", "within the lid"),
        ("wall.rib_pitch", "60 mm", "pitch"),
        ("door.rib_depth", "14 mm", "deeper"),
        ("lid.rib_depth", "15 mm", "deeper"),
        ("saddle.width", "60 mm", "saddle"),
        ("duty.loading_time", "178 s", "no time"),
        ("lid_cylinder.stroke", "1300 mm", "dead centre"),
        ("lid_cylinder.stroke", "1200 mm", "110°"),
        ("flange.bolt_hole", "30 mm", "head"),
    ],
)
def test_an_impossible_combination_is_refused_by_name(key, text, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        evaluate(changed("baler", {key: text}))
    assert key in refusal.value.keys


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"ram_plate.bolt_count": 24}, "ram_plate.bolt_head"),
        ({"door.weld_throat": "15 mm"}, "door.weld_throat"),
        ({"flange.bolt_grip": "30 mm"}, "flange.bolt_grip"),
        ({"cylinders.rod_material": "Mild steel plate"}, "allowable.rod"),
        ({"bale.width": "150 mm", "bale.height": "150 mm"}, "bale.density"),
    ],
)
def test_a_doubtful_design_is_warned_of(changes, named):
    assert not any(warning.startswith(named) for warning in example("baler").warnings)
    assert any(warning.startswith(named) for warning in evaluate(changed("baler", changes)).warnings)


def test_the_published_stroke_is_enough_for_the_narrower_reading_of_the_chamber():
    for width, reaches in (("768 mm", True), ("769 mm", False)):
        assert (
            evaluate(changed("baler-published", {"chamber.width": width})).checks["final_ram.reach"].passed == reaches
        )


def test_a_reversed_pair_of_rams_gives_the_same_mountings():
    first, second = (evaluate(changed("baler", {f"{ram}_cylinder.model": "320/140 mm"})) for ram in ("feed", "final"))
    for name in ("flange.thickness", "flange.bolt_preload", "ram_plate.thickness", "ram_plate.bolt_preload"):
        assert first.results[name].value == second.results[name].value
    assert first.results["flange.bolt_preload"].value > example("baler").results["flange.bolt_preload"].value


def test_the_bill_weighs_what_the_calculation_does_and_can_follow_the_cylinders_prices():
    evaluation = evaluate(changed("baler", {"cost.listed_prices": "yes"}))
    bill, results = evaluation.views.bill(), evaluation.results
    assert sum(line.mass or 0 for line in bill) == pytest.approx(results["cost.steel_mass"].value)
    assert sum(line.cost for line in bill) == pytest.approx(results["cost.total"].value)
    prices = [
        float(evaluation.inputs.values[f"{ram}_cylinder.price"])
        for ram in ("lid", "feed", "final", "door", "lock", "lock")
    ]
    assert results["cost.of_cylinders"].value == sum(prices)


def test_the_parts_that_are_not_calculated_are_given_their_forces():
    lock = Style(System.TECHNICAL).text(example("baler-published").views.not_calculated()[0])
    assert "85923 kgf" in lock  # the reference's 842 614 N
