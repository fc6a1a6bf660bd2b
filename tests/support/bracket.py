"""A machine small enough to search exhaustively: a cantilever on a pin, whose own weight loads it."""

from engine import Design
from engine.calculation.functions import g, pi
from engine.calculation.inputs import Group, Heading, Inputs, Number
from engine.calculation.records import Method
from engine.calculation.units import FORCE, LENGTH, MASS, MONEY, STRESS
from engine.calculation.values import constant
from engine.calculation.worksheet import refuse_unless
from engine.machine import Machine

METHOD = Method("Test", "")
SIZES = {
    "bar.width": (10, 20, 30, 40, 50, 60),
    "bar.depth": (30, 40, 50, 60, 80, 100, 120),
    "bar.pin": (8, 12, 16, 20, 25, 30),
}


def _size(key):
    return Number(key, "x", LENGTH, (SIZES[key][0], SIZES[key][-1]), sizes=SIZES[key], sizeable=True, help="")


class Bar(Group):
    load = Number("Load", "F", FORCE, least=0, help="")
    width, depth, pin = map(_size, SIZES)


class BracketInputs(Inputs):
    bar = Heading(Bar, "Bar")


def _calculate(sheet, inputs):
    sheet, bar, length = sheet.section("bar", "Bar"), inputs.bar, constant(0.5, LENGTH)
    refuse_unless(3 * bar.pin < bar.depth, "the pin must leave room in the bar", bar.pin, bar.depth)
    sheet.warn_unless(bar.depth <= 5 * bar.width, "the bar may tip over")
    mass = sheet.step("mass", "Mass", "m", MASS, 7850 * (bar.width * bar.depth * length + bar.pin**2 * bar.width))
    sheet.step("cost", "Cost", "C", MONEY, mass + 3000 * bar.depth**2)
    force = bar.load + mass * g
    bending = sheet.step("stress", "Stress", "s", STRESS, 6 * force * length / (bar.width * bar.depth**2))
    sheet.check("bending", "bending", demand=bending, capacity=150e6, method=METHOD)
    pin = sheet.step("pin_stress", "Stress", "p", STRESS, 32 * 5 * force * bar.width / (4 * pi * bar.pin**3))
    sheet.check("pin_bending", "pin", demand=pin, capacity=400e6, method=METHOD)


def bracket(load, also=lambda sheet, bar: None):
    """`also` may add checks and refusals."""

    def calculate(sheet, inputs):
        _calculate(sheet, inputs)
        also(sheet.section("extra", "Extra"), inputs.bar)

    machine = Machine("bracket", "Bracket", "", BracketInputs, calculate, "bar.load", (), "bar.mass", "bar.cost", ())
    return Design(machine, {"bar.load": f"{load} N", "bar.width": "30 mm", "bar.depth": "60 mm", "bar.pin": "16 mm"})
