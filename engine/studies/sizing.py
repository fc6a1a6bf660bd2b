"""Auto-size: the sizes and parts with which every check passes at the least mass or cost."""

from collections.abc import Collection
from dataclasses import dataclass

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
from engine.studies.variables import sizing_variables
from engine.views.table import Table

GOALS = {"mass": _("Least mass"), "cost": _("Least cost")}
LOWEST_TARGET = 0.3
_SEARCH_SHARE = 0.9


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
    def remaining(self) -> list[Check]:
        return [self.after.checks[check_id] for check_id in self.hints]

    @property
    def summary(self) -> str:
        if not self.passed:
            return _("No passing design was found. This is the best one.")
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
    start = Trial.of(design)
    variables = sizing_variables(design, keep, in_stock=in_stock)
    goals = [design.machine.mass_id, design.machine.cost_id][:: 1 if goal == "mass" else -1]
    after = start.evaluation
    if free := [variable for variable in variables if len(variable.options) > 1]:
        after = Search(start, free, goals, target, lambda share: progress(_SEARCH_SHARE * share)).run()
    remaining = [check for check in after.worst_first if not check.passed or above_target(check, target)]
    hints = find_hints(after, remaining, lambda share: progress(_SEARCH_SHARE + (1 - _SEARCH_SHARE) * share))
    unstocked = [each.key for each in variables if each.must_change and each.is_own_in(after.design)]
    return Sizing(start.evaluation, after, target, hints, unstocked)
