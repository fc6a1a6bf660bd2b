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
        ({"lid.edge_thickness": "39 mm"}, "lock.overhang"),
        ({"slide.length": "369 mm"}, "slide.length"),
        ({"lock.spacing": "861 mm"}, "lock.width"),
        ({"lid.eye_distance": "931 mm"}, "saddle.length"),
        ({"lock.stroke_time": "0.3 s", "lock_cylinder.stroke": "125 mm"}, "lock.stroke_time: the pump"),
        ({"flange.bolt_grip": "30 mm"}, "flange.bolt_grip"),
        ({"cylinders.rod_material": "Mild steel plate"}, "allowable.rod"),
        ({"bale.width": "150 mm", "bale.height": "150 mm"}, "bale.density"),
    ],
)
def test_a_doubtful_design_is_warned_of(changes, named):
    assert not any(warning.startswith(named) for warning in example("baler").warnings)
    assert any(warning.startswith(named) for warning in evaluate(changed("baler", changes)).warnings)


def test_without_port_reliefs_a_thick_rod_more_than_doubles_the_pressure():
    thick = {"lock_cylinder.rod_diameter": "50 mm"}
    relieved, bare = (evaluate(changed("baler", thick | {"hydraulics.port_relief_ratio": k})) for k in (1.9, 2))
    relief = 171 * 98066.5
    assert relieved.checks["hydraulics.rating"].demand == pytest.approx(1.9 * relief)
    assert bare.checks["hydraulics.rating"].demand == pytest.approx(relief * 63**2 / (63**2 - 50**2))
    assert any(line.name == "Port relief valve" for line in relieved.views.bill())
    assert all(line.name != "Port relief valve" for line in bare.views.bill())


def test_the_door_takes_the_side_pressure_of_a_far_stronger_feed_ram():
    results = evaluate(changed("baler", {"chamber.width": "600 mm", "final_cylinder.bore": "180 mm"})).results
    pressure = results["feed_cylinder.push"].value / (0.34 * 0.6)
    assert pressure > results["final_ram.stall_pressure"].value
    assert results["door.line_load"].value == pytest.approx(1.15 * pressure * 0.12)
    assert results["slide.force"].value == pytest.approx(pressure * 0.34 * 0.33 / 2)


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


def test_a_rail_that_could_buckle_gets_a_warning():
    def warnings(thickness):
        rail = {"frame.rail_depth": "650 mm", "frame.rail_thickness": thickness}
        return [text for text in evaluate(changed("baler", rail)).warnings if "may buckle" in text]

    assert warnings("50 mm") == []
    assert warnings("32 mm")[0].startswith("frame.rail_depth")
