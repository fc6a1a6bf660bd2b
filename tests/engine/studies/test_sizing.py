from contextlib import suppress
from itertools import product

import pytest

from engine import InputError, auto_size, evaluate
from engine.calculation.inputs import Part
from engine.calculation.worksheet import refuse_unless
from engine.design.file import design_text, read_design
from engine.machines import machines
from engine.studies.variables import Scope, filled_by, sizeable_keys, sizing_variables
from tests.support.bracket import SIZES, bracket
from tests.support.catalogues import edit
from tests.support.designs import changed, example, scaled


def all_but(design, *free):
    return [key for key in sizeable_keys(design) if key not in free]


def sized(design, *free, **options):
    return auto_size(design, keep=all_but(design, *free), **options)


@pytest.mark.parametrize("factor", [0.5, 1, 1.5])
@pytest.mark.parametrize("name", machines())
def test_each_example_is_sized_to_pass_with_no_step_to_spare(name, factor):
    machine = machines()[name]
    start = scaled(name, {machine.load_key: factor})
    sizing = auto_size(start)
    design = read_design(design_text(sizing.design))
    after = evaluate(design)
    mass = after.results[machine.mass_id].value
    assert after.passed
    assert len(after.warnings) <= len(example(name).warnings)
    assert factor != 1 or mass <= example(name).results[machine.mass_id].value

    free = sizeable_keys(start)
    parts = [key for key in free if isinstance(start.declarations[key], Part)]
    allowed = {*free, *filled_by(start, free), *(key for part in parts for key in start.part(part).limits)}
    assert {key for key in start.typed if design.typed[key] != start.typed[key]} <= allowed
    assert not [key for key in parts if design.typed[key] != start.typed[key] and design.is_custom(key)]

    for variable in sizing_variables(design, Scope()):
        if (lower := variable.step_down(variable.own)) is not None:
            with suppress(InputError):
                smaller = evaluate(variable.applied(design, lower))
                is_sound = smaller.passed and len(smaller.warnings) <= len(after.warnings)
                assert not is_sound or smaller.results[machine.mass_id].value > mass, variable.key


@pytest.mark.parametrize(("goal", "target"), [("mass", 1), ("cost", 1), ("mass", 0.7)])
@pytest.mark.parametrize("load", [600, 2500, 5500])
def test_it_finds_what_exhaustive_search_finds(load, goal, target):
    design, found = bracket(load), []
    for sizes in product(*SIZES.values()):
        with suppress(InputError):
            each = evaluate(design.with_texts({key: f"{size} mm" for key, size in zip(SIZES, sizes, strict=True)}))
            if each.worst_first[0].utilisation <= target and not each.warnings:
                found.append(each.results[f"bar.{goal}"].value)
    assert auto_size(design, goal, target=target).after.results[f"bar.{goal}"].value == min(found)


def test_it_finds_what_exhaustive_search_finds_among_catalogue_rows():
    design, free = scaled("car_lift", {"load.vehicle_weight": 0.8}), ("anchor.size", "cylinder_foot.rows")
    rows, anchor = sizing_variables(design, Scope(all_but(design, *free)))
    found = []
    inch_rows = [place for place, option in enumerate(anchor.options) if option.is_inch_row]  # as the example has
    for first, second in product(inch_rows, range(len(rows.options))):
        each = evaluate(rows.applied(anchor.applied(design, first), second))
        if each.passed and not each.warnings:
            found.append(each.results["cost.total"].value)
    assert sized(design, *free, goal="cost").after.results["cost.total"].value == min(found)


def test_a_published_design_is_mended_and_the_answer_is_always_the_same():
    first, second = (auto_size(example("car_lift-published").design) for _time in range(2))
    assert first.passed
    assert first.design == second.design


def test_a_kept_side_leaves_a_bar_the_rows_that_have_it():
    design = scaled("car_lift", {"load.vehicle_weight": 0.5})
    after = auto_size(design, keep=[*all_but(design, "link.bar"), "link.thickness"]).design
    assert after.typed["link.thickness"] == design.typed["link.thickness"]
    assert after.typed["link.width"] != design.typed["link.width"]
    assert not after.is_custom("link.bar")


def test_only_stock_is_used_and_what_has_none_is_named():
    edit("motors", "7.5 kW", in_stock="yes")
    edit("plates", "1 in", in_stock="yes")
    sizing = sized(example("car_lift").design, "motor.model", "hose.model", "lug.thickness", in_stock=True)
    assert (sizing.design.typed["motor.model"], sizing.design.typed["lug.thickness"]) == ("7.5 kW", "1 in")
    assert sizing.not_in_stock == ["hose.model"]
    assert sizing.passed and not sizing.is_as_asked


def test_a_row_without_a_price_is_not_taken_at_the_old_rows_price():
    edit("anchors", "", name="Unpriced", diameter="19", embedment="120", yield_strength="900")
    design = example("car_lift").design
    (anchor,) = sizing_variables(design, Scope(all_but(design, "anchor.size")))
    assert "Unpriced" not in [option.text for option in anchor.options]


def test_when_nothing_passes_it_names_what_remains_and_what_would_help():
    sizing = auto_size(bracket(9000), keep=["bar.pin"])
    assert not sizing.passed
    assert sizing.design.typed["bar.pin"] == "16 mm"
    assert [check.id for check in sizing.remaining] == ["bar.pin_bending"]
    hints = {hint.key: hint.larger for hint in sizing.hints["bar.pin_bending"]}
    assert hints == {"bar.pin": True, "bar.load": False, "bar.width": False}


def test_a_check_that_cannot_reach_the_target_does_not_hold_back_the_others():
    def nearly_full(sheet, bar):
        sheet.check("full", "full", demand=0.95 + bar.width / 1000, capacity=1, method=None)

    sizing = auto_size(bracket(2500, nearly_full), target=0.7)
    assert sizing.passed
    assert [check.id for check in sizing.remaining] == ["extra.full"]


def test_a_usual_range_is_left_only_when_nothing_passes_inside_it():
    free = ("oil.volume",)
    assert not sized(changed("car_lift", {"oil.swept_multiple": "5"}), *free).after.unusual
    sizing = sized(changed("car_lift", {"oil.flow_multiple": "25"}), *free)
    assert sizing.passed and not sizing.is_as_asked
    assert sizing.design.typed["oil.volume"] == "200 L"  # 25 minutes at 8 L/min


def test_a_refusal_that_is_no_formula_is_found_by_trial():
    def refuse(sheet, bar):
        refuse_unless(float(bar.width) > 0.025, "too narrow", bar.width)

    sizing = auto_size(bracket(5500, refuse))
    assert sizing.passed
    assert sizing.design.typed["bar.width"] == "30 mm"


def test_progress_rises_and_may_stop_the_work():
    shares = []
    auto_size(bracket(2500), progress=shares.append)
    assert shares == sorted(shares) and 0 <= shares[0] < shares[-1] <= 1
    with pytest.raises(ZeroDivisionError):
        auto_size(bracket(2500), progress=lambda share: 1 / 0)


@pytest.mark.parametrize(
    ("options", "message"),
    [({"keep": ["bar.pn"]}, "nearest is bar.pin"), ({"target": 85}, "from 30 % to 100 %"), ({"goal": "size"}, "mass")],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        auto_size(bracket(2500), **options)
