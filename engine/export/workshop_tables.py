"""The bill, the cut list, the inputs and the checks as rows for a spreadsheet. A number stays a number."""

from collections.abc import Sequence

from engine.calculation.inputs import Choice, Part
from engine.calculation.style import Style
from engine.calculation.text import _
from engine.calculation.units import DISTANCE, LENGTH, MASS, MONEY, PERCENT, Quantity
from engine.calculation.values import Given
from engine.design.evaluation import Evaluation
from engine.design.project import LINE_LABELS
from engine.spreadsheets import Cell, Sheet
from engine.version import __version__
from engine.views.chart import Scale
from engine.views.table import BillLine


def workshop_tables(evaluation: Evaluation, style: Style) -> list[Sheet]:
    lines = evaluation.views.bill()
    tables = (_inputs(evaluation, style), _checks(evaluation, style), _summary(evaluation, style))
    return [_bill(lines, evaluation, style), _cut_list(lines, style), *tables]


def stacked(tables: Sequence[Sheet]) -> Sheet:
    """All in one, for CSV. Each after the first follows an empty row and its title."""
    first, *others = tables
    rows = list(first.rows)
    for table in others:
        rows += [(), (table.title,), table.header, *table.rows]
    return Sheet(first.title, first.header, rows)


def _shown(number: float | None, quantity: Quantity, style: Style) -> float | None:
    return None if number is None else float(f"{number / quantity.factor(style.units):.7g}")


def _sheet(title: str, headers: Sequence[str | Scale], rows: Sequence[Sequence[Cell]], style: Style) -> Sheet:
    names = [header.caption(style) if isinstance(header, Scale) else style.text(header) for header in headers]
    return Sheet(style.text(title), names, rows)


def _bill(lines: Sequence[BillLine], evaluation: Evaluation, style: Style) -> Sheet:
    say = style.text
    rows: list[Sequence[Cell]] = [
        (say(line.name), line.count, say(line.size), _shown(line.mass, MASS, style), _shown(line.cost, MONEY, style))
        for line in lines
    ]
    mass, cost = sum(line.mass or 0 for line in lines), sum(line.cost for line in lines)
    # Whoever buys or cuts from the first table may never open the last.
    warning = "" if evaluation.passed else say(_("THIS DESIGN FAILS"))
    rows.append((say(_("Total")), None, warning, _shown(mass, MASS, style), _shown(cost, MONEY, style)))
    headers = (_("Item"), _("Number"), _("Size"), Scale(_("Mass"), MASS), Scale(_("Cost"), MONEY))
    return _sheet(_("Bill of materials"), headers, rows, style)


def _cut_list(lines: Sequence[BillLine], style: Style) -> Sheet:
    """Pieces from the same stock stand together. The lengths allow nothing for the saw's kerf."""
    by_stock: dict[str, list[Sequence[Cell]]] = {}
    for line in lines:
        if cut := line.cut:
            stock = style.text(cut.stock)
            lengths = _shown(cut.length, LENGTH, style), _shown(line.count * cut.length, DISTANCE, style)
            by_stock.setdefault(stock, []).append((stock, style.text(line.name), line.count, *lengths))
    headers = (_("Stock"), _("Item"), _("Number"), Scale(_("Length"), LENGTH), Scale(_("Length in all"), DISTANCE))
    return _sheet(_("Cut list"), headers, [row for rows in by_stock.values() for row in rows], style)


def _inputs(evaluation: Evaluation, style: Style) -> Sheet:
    design, say, rows = evaluation.design, style.text, list[Sequence[Cell]]()
    for prefix, heading in evaluation.inputs.headings().items():
        for name, declaration in heading.declarations.items():
            key = f"{prefix}.{name}"
            value = evaluation.inputs.values[key]
            used: tuple[Cell, Cell] = (None, None)
            if isinstance(value, Given):
                used = _shown(float(value), value.quantity, style), value.quantity.unit(style.units)
            elif isinstance(declaration, Choice):
                used = say(declaration.options[value]), None
            elif isinstance(declaration, Part) and design.is_custom(key):
                used = say(_("custom")), None
            rows.append((say(heading.title), say(declaration.label), key, design.typed[key], *used))
    return _sheet(_("Inputs"), (_("Part"), _("Input"), _("Key"), _("As typed"), _("Value"), _("Unit")), rows, style)


def _checks(evaluation: Evaluation, style: Style) -> Sheet:
    say, rows = style.text, list[Sequence[Cell]]()
    for check in evaluation.worst_first:
        figures = (
            *(_shown(side, check.quantity, style) for side in (check.demand, check.capacity)),
            check.quantity.unit(style.units),
            _shown(check.utilisation, PERCENT, style),
        )
        verdict = say(_("passes") if check.passed else _("FAILS"))
        remark = say(check.reason or check.place)
        rows.append((say(check.title), check.id, *([None] * 4 if check.yes_or_no else figures), verdict, remark))
    sides = (_("Demand"), _("Capacity"), _("Unit"), Scale(_("Utilisation"), PERCENT))
    return _sheet(_("Checks"), (_("Check"), _("Id"), *sides, _("Verdict"), _("Where it governs")), rows, style)


def _summary(evaluation: Evaluation, style: Style) -> Sheet:
    design, say = evaluation.design, style.text
    rows = [
        (say(design.machine.title), evaluation.verdict(style)),
        *((say(label), getattr(design.project, name)) for name, label in LINE_LABELS.items()),
        *((say(_("Warnings")), say(warning)) for warning in evaluation.warnings),
        ("Liftwright", __version__),
    ]
    return _sheet(_("Project"), (_("Item"), _("Value")), rows, style)
