"""Designs and values for tests."""

from functools import cache

from hypothesis import assume
from hypothesis import strategies as st

from engine import InputError, evaluate, open_design
from engine.calculation.units import RATIO
from engine.calculation.values import Given


@cache
def example(name):
    return evaluate(open_design(name, example=True))


def changed(name, changes):
    design = example(name).design
    for key, value in changes.items():
        design = design.with_input(key, value)
    return design


def si_text(design, key, number):
    return f"{float(number)!r} {design.declarations[key].quantity.si}"


def scaled(name, factors):
    """The example with some inputs multiplied."""
    base = example(name)
    texts = {key: si_text(base.design, key, float(base.inputs.values[key]) * by) for key, by in factors.items()}
    return changed(name, texts)


@st.composite
def random_evaluations(draw, name, keys, low=0.7, high=1.4):
    """The example with each of `keys` scaled at random. Combinations that are refused are skipped."""
    factors = {key: draw(st.floats(low, high)) for key in keys}
    try:
        return evaluate(scaled(name, factors))
    except InputError:
        assume(False)


def given_value(number, quantity=RATIO, symbol="x"):
    """An input in SI, for an element under test."""
    return Given(f"test.{symbol}", symbol, symbol, quantity, number)
