"""Steps and checks as data for `resources/sheet/working.typ`, which both the sheet and the window use."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from engine.calculation.records import Check, Step
from engine.calculation.style import Style
from engine.calculation.sweep import Taken, axes_of, place_name
from engine.calculation.symbols import typst_symbol
from engine.calculation.text import _
from engine.calculation.typesetting import Equation, typeset
from engine.calculation.values import Point, Value
from engine.design.evaluation import utilisation_text
from engine.views.palette import grade

Data = dict[str, Any]


@dataclass(frozen=True)
class Working:
    style: Style
    width: int
    """Of a line, in characters."""
    assumed: frozenset[str] = frozenset()

    def step(self, step: Step, points: Sequence[Point]) -> Data:
        """In full at the first point; at the others, which later steps use, its value alone."""
        say = self.style.text
        equation = typeset(step.formula, step.quantity, points[0], self.style, self.width)
        axes = axes_of(step)
        distinct: dict[str, Point] = {}
        for point in points:
            distinct.setdefault(say(step.measure(point)), point)
        others = [f"{value} ({say(place_name(axes, point))})" for value, point in list(distinct.items())[1:]]
        return {
            "kind": "step",
            "label": say(step.label),
            "line": _chain(typst_symbol(step.symbol), equation),
            "conditions": _conditions(equation),
            "place": self._place(step, points[0]),
            "remarks": [
                *([say(_("Method: {name}.").format(name=equation.method.name))] if equation.method else []),
                *([say(_("Also {values}.").format(values="; ".join(others)))] if others else []),
            ],
            "given": equation.numbers if equation.method else "",
        }

    def check(self, check: Check) -> Data:
        say = self.style.text
        demand, capacity = (
            typeset(side, check.quantity, check.point, self.style, self.width) for side in check.formulas
        )
        sides = [(_("Demand"), demand), (_("Capacity"), capacity)]
        remarks = [check.reason, _("Method: {name}.").format(name=check.method.name)]
        if assumed := sorted(check.input_keys & self.assumed):
            remarks.append(_("† Rests on assumed inputs: {keys}.").format(keys=", ".join(assumed)))
        return {
            "kind": "check",
            "label": say(check.title),
            "sides": [] if check.yes_or_no else [(say(name), _chain("", equation)) for name, equation in sides],
            "conditions": _conditions(demand) + _conditions(capacity),
            "place": say(check.place),
            "remarks": [say(remark) for remark in remarks if remark],
            **self.verdict(check),
        }

    def verdict(self, check: Check) -> Data:
        return {
            "verdict": self.style.text(_("passes") if check.passed else _("FAILS")),
            "utilisation": utilisation_text(check, self.style),
            "grade": grade(check.utilisation),
        }

    def _place(self, step: Step, point: Point) -> str:
        value: Value = step
        if isinstance(step.formula, Taken):
            value, point = step.formula.operands[0], step.formula.point
        return self.style.text(place_name(axes_of(value), point))


def _chain(symbol: str, equation: Equation) -> str:
    """symbol = formula = numbers = result, without the links that repeat."""
    links = [symbol, equation.formula, "" if equation.method else equation.numbers]
    shown = [link for link in dict.fromkeys(links) if link and link != equation.result]
    return " = ".join([*shown, f"bold({equation.result})"])


def _conditions(equation: Equation) -> list[str]:
    return [f'{symbols} ":" quad {numbers}' for symbols, numbers in equation.conditions]
