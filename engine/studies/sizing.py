"""Auto-size: the sizes and parts with which every check passes at the least mass or cost."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from engine.calculation.errors import InputError, refuse_unknown_option
from engine.calculation.records import Check
from engine.calculation.style import Measure, Style
from engine.calculation.text import _, joined
from engine.calculation.units import PERCENT
from engine.design.design import Design
from engine.design.evaluation import Evaluation, utilisation_text
from engine.studies.compare import Comparison, input_title
from engine.studies.forecast import Trial
from engine.studies.progress import Progress, unwatched
from engine.studies.remedies import Hint, find_hints
from engine.studies.search import Search, above_target
from engine.studies.variables import Scope, Variable, sizing_variables
from engine.views.table import Table

GOALS = {"mass": _("Least mass"), "cost": _("Least cost")}
LOWEST_TARGET = 0.3
_REACH, _WIDER_EFFORT = 4, 0.5
"""If no design passes inside the usual ranges, a shorter search goes this many times higher."""


@dataclass(frozen=True)
class Sizing:
    before: Evaluation
    after: Evaluation
    target: float
    hints: dict[str, list[Hint]]
    """For each check that fails or is above the target, worst first: the inputs that would help."""
    not_in_stock: list[str]
    """Sizes and parts that had to stay as they were, although only stock was to be used."""

    @property
    def design(self) -> Design:
        return self.after.design

    @property
    def passed(self) -> bool:
        return self.after.passed

    @property
    def is_as_asked(self) -> bool:
        """Whether it passes with no reservation."""
        return not (self.hints or self.not_in_stock or self.after.unusual.keys() - self.before.unusual.keys())

    @property
    def remaining(self) -> list[Check]:
        return [self.after.checks[check_id] for check_id in self.hints]

    @property
    def summary(self) -> str:
        if not self.passed:
            return _("No passing design was found. This is the best one.")
        if self.after.unusual.keys() - self.before.unusual.keys():
            return _("Every check passes, but only with sizes above their usual range.")
        if self.hints:
            text = _("Every check passes, but not all could be brought down to {target}.")
            return text.format(target=Measure(self.target, PERCENT))
        if self.design == self.before.design:
            return _("Every check passes, and no better sizes were found.")
        return _("Every check passes with these sizes.")

    def tables(self, style: Style) -> list[Table]:
        design, comparison = self.design, Comparison(self.before, self.after)
        remaining = [
            (check.title, utilisation_text(check, style), joined((hint.text(design) for hint in hints), "; "))
            for check, hints in zip(self.remaining, self.hints.values(), strict=True)
        ]
        unstocked = _("Left as they were, because nothing in stock would serve")
        tables = [
            Table(_("Checks that remain"), (_("Check"), _("Utilisation"), _("What would help")), remaining),
            Table(_("Warnings"), (_("Warnings"),), [(warning,) for warning in self.after.warnings]),
            comparison.totals(style),
            comparison.inputs(style, by_part=True),
            Table(unstocked, (unstocked,), [(input_title(design, key),) for key in self.not_in_stock]),
        ]
        return [table for table in tables if table.rows]


def auto_size(
    design: Design,
    goal: str = "mass",
    *,
    keep: Collection[str] = (),
    target: float = 1,
    in_stock: bool = False,
    progress: Progress = unwatched,
) -> Sizing:
    """`keep` locks inputs, `target` is the highest utilisation wanted, and `in_stock` allows only rows so marked."""
    refuse_unknown_option(goal, GOALS)
    if not LOWEST_TARGET <= target <= 1:
        lowest, highest = Measure(LOWEST_TARGET, PERCENT), Measure(1, PERCENT)
        raise InputError(_("the utilisation target must be from {least} to {most}").format(least=lowest, most=highest))
    start, scope = Trial.of(design), Scope(keep, in_stock)
    variables = sizing_variables(design, scope)
    goals = [design.machine.mass_id, design.machine.cost_id][:: 1 if goal == "mass" else -1]
    best = start
    if free := _free(variables):
        search = Search(start, free, goals, target, _stage(progress, 0, 0.8))
        best = search.run()
        if search.could_mend:
            free = _free(sizing_variables(best.evaluation.design, replace(scope, reach=_REACH)))
            wider = Search(best, free, goals, target, _stage(progress, 0.8, 0.95)).run(_WIDER_EFFORT)
            best = min(best, wider, key=lambda trial: sum(not check.passed for check in trial.evaluation.worst_first))
    after = best.evaluation
    remaining = [check for check in after.worst_first if not check.passed or above_target(check, target)]
    hints = find_hints(after, remaining, _stage(progress, 0.95, 1))
    unstocked = [each.key for each in variables if each.must_change and each.is_own_in(after.design)]
    return Sizing(start.evaluation, after, target, hints, unstocked)


def _free(variables: list[Variable]) -> list[Variable]:
    return [variable for variable in variables if len(variable.options) > 1]


def _stage(progress: Progress, start: float, end: float) -> Progress:
    return lambda share: progress(start + share * (end - start))
