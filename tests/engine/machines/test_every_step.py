"""The two tests over every step of every example."""

import pytest

from engine import examples
from engine.calculation.derivation import printed_points
from engine.calculation.style import Style
from engine.calculation.typesetting import typeset
from engine.calculation.units import ANGLE, AREA, FORCE, LENGTH, MONEY, STRESS, System
from engine.calculation.values import Term
from tests.support.designs import example, given_value
from tests.support.dimensions import common, declared, dimensions_of
from tests.support.pocket_calculator import calculate

# The printed numbers give the exact result within 0.1 %, and the result is rounded to four digits.
PRINTED = 1e-3 + 5e-4
STYLES = [Style(System.SI), Style(System.TECHNICAL, decimal_mark=","), Style(System.US)]


def formulas(name):
    record = example(name).record
    for step, points in printed_points(record).items():
        yield step.id, step.formula, step.quantity, points[0]
    for check in record.checks.values():
        for side in check.formulas:
            yield check.id, side, check.quantity, check.point


@pytest.mark.parametrize("name", examples())
def test_dimensions_match_the_declared_quantity(name):
    wrong = {}
    for step_id, formula, quantity, _point in formulas(name):
        try:
            common(dimensions_of(formula), declared(quantity))
        except AssertionError as error:
            wrong[step_id] = str(error)
    assert not wrong


@pytest.mark.parametrize("style", STYLES, ids=lambda style: style.units.value)
@pytest.mark.parametrize("name", examples())
def test_the_printed_line_gives_the_printed_result(name, style):
    wrong, count = {}, 0
    for step_id, formula, quantity, point in formulas(name):
        equation = typeset(formula, quantity, point, style, width=60)
        if equation.method or equation.result == '"?"':
            continue
        count += 1
        result = calculate(equation.result)
        slack = 0.005 if quantity is MONEY else 1e-6 * quantity.factor(style.units) * (result == 0)
        if calculate(equation.numbers) != pytest.approx(result, rel=PRINTED, abs=slack):
            wrong[step_id] = f"{equation.numbers} = {equation.result}"
    assert not wrong
    assert count > len(example(name).results) / 2


def uses_degrees_as_a_number(value):
    if isinstance(value, Term):
        return value.quantity is ANGLE
    if value.operation is None:
        return any(map(uses_degrees_as_a_number, getattr(value, "arms", ())))
    return value.operation.name not in ("sin", "cos", "tan") and any(map(uses_degrees_as_a_number, value.operands))


@pytest.mark.parametrize("name", examples())
def test_an_angle_that_serves_as_a_number_is_printed_in_radians(name):
    steps = [step for step in example(name).results.values() if step.unit != "rad"]
    assert [step.id for step in steps if uses_degrees_as_a_number(step.formula)] == []


def test_the_dimension_test_finds_a_wrong_formula():
    force, area, length = given_value(1, FORCE), given_value(1, AREA), given_value(1, LENGTH)
    common(dimensions_of(force / area), declared(STRESS))
    for wrong in (force / length, force / area + force, force / area + 5):
        with pytest.raises(AssertionError):
            common(dimensions_of(wrong), declared(STRESS))
