"""What every machine owes the window and the sheet."""

import gc
import math
import weakref

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import InputError, evaluate, examples
from engine.calculation.inputs import Choice, Flag, Number, Part
from engine.calculation.style import Style
from engine.calculation.text import Text
from engine.catalogue.store import rows
from engine.design.file import EXAMPLES, design_text
from engine.design.reference import compare_with_reference
from engine.machines import machines
from engine.views.chart_layout import lay_out_chart
from engine.views.layout import Look, lay_out
from tests.support.designs import changed, example, scaled

every_machine = pytest.mark.parametrize("name", machines())
every_example = pytest.mark.parametrize("name", examples())


def number_keys(name):
    return [key for key, each in machines()[name].inputs.declarations().items() if isinstance(each, Number)]


def evaluated_or_refused(name, factors):
    try:
        evaluation = evaluate(scaled(name, factors))
    except InputError as error:
        assert error.keys, factors
        return None
    for check in evaluation.checks.values():
        assert not check.passed or math.isfinite(check.demand + check.capacity), (factors, check.id)
    return evaluation


def draw_everything(evaluation, positions):
    look, marks = Look(Style(), evaluation.utilisation_of), []
    for position in positions:
        marks += [lay_out(figure.at(position), 700, 340, look) for figure in evaluation.drawings]
        marks += [lay_out_chart(figure.at(position), 330, 225, Style()) for figure in evaluation.charts]
    assert all(marks)
    assert all(table.rows for table in (*evaluation.tables, evaluation.bill))


@every_machine
def test_the_published_design_gives_every_reference_value_and_verdict(name):
    comparison = compare_with_reference(name)
    assert comparison.disagreements == []
    assert comparison.values and comparison.verdicts


@pytest.mark.parametrize("name", [name for name in examples() if not name.endswith("-published")])
def test_an_opening_example_passes_with_usual_inputs(name):
    assert [check.id for check in example(name).checks.values() if not check.passed] == []
    assert example(name).unusual == {}


@every_example
def test_an_example_is_stored_as_the_program_saves_it_and_agrees_with_the_catalogue(name):
    design = example(name).design
    assert design_text(design) == (EXAMPLES / f"{name}.toml").read_text(encoding="utf-8")
    assert design.changed_rows() == {}


@every_machine
def test_every_input_has_translatable_words_and_the_duty_is_essential(name):
    machine = machines()[name]
    declarations = machine.inputs.declarations()
    for key, declaration in declarations.items():
        assert isinstance(declaration.label, Text) and isinstance(declaration.help, Text) and declaration.help, key
    assert declarations[machine.load_key].essential
    assert all(isinstance(entry.label, Text) for entry in example(name).results.values())
    assert all(example(name).reading(result) for result in machine.main_results)


@every_example
def test_the_bill_adds_up_to_the_cost(name):
    evaluation = example(name)
    total = evaluation.results[evaluation.design.machine.cost_id].value
    assert sum(line.cost for line in evaluation.views.bill()) == pytest.approx(total)


@every_example
def test_every_view_draws_over_the_travel(name):
    size = example(name).views.travel.size
    draw_everything(example(name), {*range(0, size, max(size // 5, 1)), size - 1})
    for figure in (*example(name).views.drawings(), *example(name).views.charts()):  # without the guard
        assert all(figure.at(position) for position in range(size))


@every_machine
def test_every_drawn_part_and_dimension_names_something(name):
    evaluation = example(name)
    shapes = [shape for figure in evaluation.drawings for at in figure.on_sheet for shape in figure.at(at).shapes]
    assert {s.part for s in shapes if getattr(s, "part", "") and not evaluation.worst_check(s.part)} == set()
    assert all(figure.at(0).input_keys <= set(evaluation.design.declarations) for figure in evaluation.drawings)


@every_machine
def test_a_heavier_duty_fails(name):
    # A swabbing winch's hook mass is a small part of its load, so the larger factor is needed too.
    heavier = [evaluated_or_refused(name, {machines()[name].load_key: factor}) for factor in (4, 400)]
    assert any(evaluation and not evaluation.passed for evaluation in heavier)


@every_machine
def test_every_choice_flag_and_a_spread_of_rows_gives_a_result_or_a_named_refusal(name):
    for key, declaration in machines()[name].inputs.declarations().items():
        match declaration:
            case Choice():
                options = list(declaration.options)
            case Flag():
                options = ["yes", "no"]
            case Part():
                names = list(rows(declaration.table))
                options = [names[0], names[len(names) // 2], names[-1]]
            case _:
                options = []
        for option in options:
            try:
                assert evaluate(changed(name, {key: option})).checks
            except InputError as error:
                assert error.keys, (key, option)


@every_machine
@pytest.mark.parametrize("factor", [0, 1e-6, 0.5, 2, 1e6, -1])
def test_an_extreme_input_gives_a_result_or_a_named_refusal_and_no_nan_passes(name, factor):
    for place, key in enumerate(number_keys(name)):
        if (evaluation := evaluated_or_refused(name, {key: factor})) and place % 12 == 0:
            draw_everything(evaluation, [evaluation.views.travel.size - 1])


@every_machine
@given(data=st.data())
def test_random_values_in_several_inputs_give_a_result_or_a_named_refusal(name, data):
    factors = st.floats(0.2, 5) | st.sampled_from([0, 1e-9, 1e9])
    changes = data.draw(st.dictionaries(st.sampled_from(number_keys(name)), factors, min_size=2, max_size=8))
    if evaluation := evaluated_or_refused(name, changes):
        draw_everything(evaluation, [0])


@every_machine
def test_an_evaluation_is_freed_without_the_garbage_collector(name):
    evaluation = evaluate(example(name).design)
    draw_everything(evaluation, [0])
    check = weakref.ref(evaluation.worst_first[0])
    gc.disable()
    try:
        del evaluation
        assert check() is None
    finally:
        gc.enable()


@every_machine
def test_every_size_is_shown_on_a_drawing(name):
    machine = machines()[name]
    drawings = [figure.at(position) for figure in example(name).drawings for position in figure.on_sheet]
    shown = set().union(*(drawing.input_keys for drawing in drawings))
    shown |= {key for drawing in drawings for part in drawing.parts for key in machine.callouts.get(part, ())}
    lengths = {key for key in number_keys(name) if machine.inputs.declarations()[key].quantity.si == "m"}
    assert lengths - shown <= {"material.bolt_largest_size", "bolts.largest_size", "bolts.settling"}  # not of a part
