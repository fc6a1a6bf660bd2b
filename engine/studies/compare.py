"""Two designs of one machine, side by side."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from engine.calculation.errors import InputError
from engine.calculation.inputs import Choice, Flag
from engine.calculation.records import Check
from engine.calculation.style import Measure, Style
from engine.calculation.text import _
from engine.calculation.values import Given
from engine.catalogue.schema import same
from engine.design.design import Design
from engine.design.evaluation import Evaluation, utilisation_text
from engine.studies.variables import filled_by
from engine.views.table import Table

_INPUT_DIGITS, _SIDES = 6, 3


def input_title(design: Design, key: str) -> str:
    heading, label = design.machine.inputs.headings()[key.partition(".")[0]].title, design.declarations[key].label
    return label if label == heading else _("{part}: {check}").format(part=heading, check=label)


def input_text(evaluation: Evaluation, key: str, style: Style) -> str:
    design, value = evaluation.design, evaluation.inputs.values[key]
    declaration = design.declarations[key]
    if isinstance(declaration, Flag):
        return style.text(_("yes") if float(value) else _("no"))
    if isinstance(value, Given):
        is_inches = value.quantity.unit(style.units) == "in"  # as a fraction, where it is one
        return style.text(value.measure()) if is_inches else style.measure(float(value), value.quantity, _INPUT_DIGITS)
    if isinstance(declaration, Choice):
        return style.text(declaration.options[value])
    part = design.part(key)
    if not design.is_custom(key) and not part.turnable:
        return value
    # A bar's name does not say which way up it stands, and a custom part has none.
    figures = [input_text(evaluation, filled, style) for filled in part.columns_by_key(key)]
    sides = " × ".join(figures[: _SIDES if part.turnable else 1])
    return style.text(_("custom ({size})").format(size=sides)) if design.is_custom(key) else sides


@dataclass(frozen=True)
class Comparison:
    before: Evaluation
    after: Evaluation
    names: tuple[str, str] = (_("Before"), _("After"))

    def __post_init__(self) -> None:
        first, second = self.before.design.machine, self.after.design.machine
        if first.id != second.id:
            reason = _("Only designs of one machine can be compared. These are “{first}” and “{second}”.")
            raise InputError(reason.format(first=first.title, second=second.title))

    def changed_keys(self) -> list[str]:
        """A value that is only written another way has not changed."""
        before, after = self.before.inputs.values, self.after.inputs.values
        return [key for key in after if not same(_meaning(before[key]), _meaning(after[key]))]

    def totals(self, style: Style) -> Table:
        machine = self.after.design.machine
        rows: list[Sequence[object]] = []
        for name in (machine.load_key, machine.mass_id, machine.cost_id):
            (label, before), (_label, after) = self.before.reading(name), self.after.reading(name)
            rows.append((label, before, after, change_text(before.number, after.number, style)))
        both = (self.before, self.after)
        rows += [
            (_("Checks that fail"), *(sum(not check.passed for check in each.worst_first) for each in both), ""),
            (_("Warnings"), *(len(each.warnings) for each in both), ""),
        ]
        return Table(_("Totals"), ("", *self.names, _("Change")), rows)

    def inputs(self, style: Style, *, by_part: bool = False) -> Table:
        """`by_part` names a part in place of the inputs that it fills."""
        design, keys = self.after.design, self.changed_keys()
        if by_part:
            parts = [key for key in design.rows if filled_by(design, [key]) & {*keys} and not design.is_custom(key)]
            shown = {*keys, *parts} - filled_by(design, parts)
            keys = [key for key in design.declarations if key in shown]
        rows = [
            (input_title(design, key), input_text(self.before, key, style), input_text(self.after, key, style))
            for key in keys
        ]
        return Table(_("Changed inputs"), (_("Input"), *self.names), rows, "" if rows else _("No input differs."))

    def checks(self, style: Style) -> Table:
        before, after = self.before.checks, self.after.checks
        listed = [*self.after.worst_first, *(check for check in self.before.worst_first if check.id not in after)]
        rows = [(check.title, _use(before.get(check.id), style), _use(after.get(check.id), style)) for check in listed]
        return Table(_("Utilisations"), (_("Check"), *self.names), rows)


def _meaning(value: Given | str) -> Measure | str:
    return value.measure() if isinstance(value, Given) else value


def _use(check: Check | None, style: Style) -> str:
    return "" if check is None else f"{'✔' if check.passed else '✖'} {utilisation_text(check, style)}"


def change_text(before: float, after: float, style: Style) -> str:
    percent = round(100 * (after / before - 1), 1) if before else math.nan
    return f"{'+' if percent > 0 else ''}{style.number(percent)} %" if percent and math.isfinite(percent) else ""
