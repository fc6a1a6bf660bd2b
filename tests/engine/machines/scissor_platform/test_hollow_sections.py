"""Bought hollow sections: their rounded corners and their thin walls."""

import csv

import pytest

from engine import evaluate
from engine.machines.scissor_platform import weights
from engine.machines.scissor_platform.hollow_sections import share_kept
from engine.paths import RESOURCES
from tests.support.designs import changed, example, given_value

NAME = "scissor_platform"


def warned(changes, words):
    evaluation = evaluate(changed(NAME, changes))
    return evaluation, {warning.partition(":")[0] for warning in evaluation.warnings if words in warning}


def test_no_catalogue_row_is_weaker_than_its_share_of_the_sharp_box():
    """The AISC rows are published to three digits."""
    with (RESOURCES / "catalogues" / "hollow_sections.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) > 100
    for row in rows:
        depth, width, wall = (float(row[f"{size} (mm)"]) / 1000 for size in ("depth", "width", "wall"))
        for column, b, h in (("second_moment", width, depth), ("weak_second_moment", depth, width)):
            kept = float(share_kept(*map(given_value, (b, h, wall))))
            sharp = (b * h**3 - (b - 2 * wall) * (h - 2 * wall) ** 3) / 12
            own = float(row[f"{column} (cm⁴)"]) * 1e-8 / sharp
            assert kept <= 1.005 * own, row["name"]
            assert row["name"].startswith("HSS") or kept == pytest.approx(own, rel=1e-3), row["name"]
            assert kept <= float(row["area (cm²)"]) * 1e-4 / (2 * wall * (b + h - 2 * wall)), row["name"]


def test_the_example_passes_with_rounded_corners_too():
    assert not example(NAME).warnings


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"safety.frame": 1.2}, "arm.yield"),
        ({"safety.frame": 1.2}, "arm.buckling"),
        ({"safety.sway_ratio": 112}, "scissor.sway"),
        ({"safety.sway_buckling": 27}, "scissor.sway_buckling"),
        ({"rail.load": "800 N"}, "rail.yield"),
        ({"chassis.guide_depth": 162}, "chassis.guide_yield"),
        ({"chassis.beam_depth": 162}, "chassis.beam_yield"),
        ({"rest.tube_size": 93}, "rest.yield"),
    ],
)
def test_a_member_that_passes_only_with_sharp_corners_is_named(changes, check):
    evaluation, names = warned(changes, "rounded corners")
    assert evaluation.checks[check].passed and check in names


def test_a_check_that_fails_anyway_gets_no_such_warning():
    evaluation, names = warned({"rail.load": "1000 N"}, "rounded corners")
    assert not evaluation.checks["rail.yield"].passed and not names


def test_the_estimate_covers_the_frame_solved_again_with_the_rows_own_properties(monkeypatch):
    """The row 250 x 150 x 8 has 59.24 cm², 4885 cm⁴ and 2219 cm⁴. The weights stay."""
    estimates = {each.check.id: each.utilisation for each in example(NAME).views.platform.rounded}
    sharp = weights.box_inertia
    monkeypatch.setattr(weights, "box_inertia", lambda b, h, t: 0 * sharp(b, h, t) + (4885e-8 if h > b else 2219e-8))
    checks = evaluate(example(NAME).design).checks
    for name in ("arm.yield", "arm.buckling", "scissor.sway", "scissor.sway_buckling"):
        assert example(NAME).checks[name].utilisation < checks[name].utilisation <= estimates[name], name


@pytest.mark.parametrize(
    ("key", "thin", "stocky"),
    [
        ("scissor.arm_wall", 5.9, 6),
        ("chassis.beam_wall", 3.5, 3.6),
        ("rest.tube_wall", 3.3, 3.4),
        ("rail.tube_wall", 0.9, 1),
        ("scissor.brace_wall", 1.8, 1.9),
    ],
)
def test_a_wall_that_may_buckle_before_it_yields_is_named(key, thin, stocky):
    """In S275 a side may be 38.8 + 3 walls wide, and a round tube 76.9."""
    assert warned({key: thin}, "this thin")[1] == {key}
    assert not warned({key: stocky}, "this thin")[1]
