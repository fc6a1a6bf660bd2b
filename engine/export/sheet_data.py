"""Everything that the calculation sheet prints, as data for `resources/sheet/sheet.typ`."""

from datetime import date

from engine.calculation.derivation import printed_points
from engine.calculation.inputs import Choice, Flag, Number, Part
from engine.calculation.records import Check, Method, Numerical, Step
from engine.calculation.style import Measure, Style
from engine.calculation.symbols import typst_symbol
from engine.calculation.text import _, joined
from engine.calculation.values import Given
from engine.catalogue.tables import schemas
from engine.design.evaluation import Evaluation
from engine.design.file import design_text
from engine.design.inherited import EXAMPLE_WORDS, inherited_cautions, project_words
from engine.design.project import LINE_LABELS
from engine.design.result_tables import main_results
from engine.export import sheet_figures
from engine.export.working import Data, Working
from engine.studies.capacity import capacity_of
from engine.version import __version__
from engine.views.palette import GRADE_NAMES, LIGHT
from engine.views.table import Table

_LINE_WIDTH = 74
_WORDS = {
    "sheet": _("Calculation sheet"),
    "short": _("Summary only. The full sheet shows the inputs and every step."),
    "signature": _("Signature and date"),
    "contents": _("Contents"),
    "checks": _("Checks"),
    "check": _("Check"),
    "demand": _("Demand"),
    "capacity": _("Capacity"),
    "utilisation": _("Utilisation"),
    "verdict": _("Verdict"),
    "warnings": _("Warnings"),
    "inputs": _("Inputs"),
    "rows": _("Catalogue rows"),
    "drawings": _("Drawings"),
    "colours": _("Each part has the colour of its worst check:"),
    "calculation": _("Calculation"),
    "reading": _(
        "Each line reads symbol = formula = numbers = result. A value that varies is shown at the place named beside "
        "it, and its values at other places that the calculation uses follow. Convert the units as you check a line."
    ),
    "charts": _("Charts"),
    "methods": _("Methods and assumptions"),
    "no_standard": _("This sheet names its methods. It does not claim compliance with any standard."),
    "not_calculated": _("What was not calculated"),
    "not_calculated_note": _("Whoever signs this sheet must cover these by other means."),
    "page": _("Page"),
    "of": _("of"),
    "attachment": _("The design file from which this sheet was calculated"),
}


def sheet_data(evaluation: Evaluation, style: Style, paper: str, short: bool) -> Data:
    design, say = evaluation.design, style.text
    working = Working(style, _LINE_WIDTH, design.assumed)
    details = vars(design.project) | {"date": design.project.date or date.today().isoformat()}
    details |= {detail: say(project_words(design, detail)) for detail in EXAMPLE_WORDS}
    data = {
        "paper": paper,
        "short": short,
        "language": style.language,
        "version": f"Liftwright {__version__}",
        "words": {name: say(text) for name, text in (_WORDS | LINE_LABELS).items()},
        "colours": vars(LIGHT),
        "grades": [say(name) for name in GRADE_NAMES],
        "machine": say(design.machine.title),
        "description": say(design.machine.description),
        "project": {name: _printable(details[name]) for name in (*LINE_LABELS, "description")},
        "logo": list(design.project.logo_bytes()) if design.project.logo else None,
        "file": design_text(design),
        "passed": evaluation.passed,
        "status": say(_("PASSES") if evaluation.passed else _("THIS DESIGN FAILS")),
        "verdict": evaluation.verdict(style),
        "capacity": say(capacity_of(evaluation, style.units).summary),
        "cover": sheet_figures.cover_drawing(evaluation, style),
        "results": _table(main_results(evaluation), style),
        "checks": [_check_row(check, working) for check in evaluation.worst_first],
        "warnings": [_printable(say(warning)) for warning in (*evaluation.warnings, *_cautions(evaluation))],
        "not_calculated": [say(item) for item in evaluation.not_calculated],
    }
    if short:
        return data
    return data | {
        "inputs": _inputs(evaluation, style),
        "rows": _table(_catalogue_rows(evaluation), style),
        "drawings": sheet_figures.drawings(evaluation, style),
        "sections": _sections(evaluation, working),
        "charts": sheet_figures.charts(evaluation, style),
        "tables": [_table(table, style) for table in (*evaluation.tables, evaluation.bill)],
        "methods": [(say(method.name), say(method.assumptions)) for method in _methods(evaluation)],
    }


def _printable(text: str) -> str:
    """Control characters have no letter to print."""
    return "".join(" " if char != "\n" and (char < " " or "\x7f" <= char <= "\x9f") else char for char in text)


def _table(table: Table, style: Style) -> Data:
    return {
        "title": style.text(table.title),
        "headers": [style.text(header) for header in table.headers],
        "numeric": [table.is_numeric(column) for column in range(len(table.headers))],
        "rows": [[_printable(style.text(cell)) for cell in row] for row in table.rows],
        "note": style.text(table.note),
    }


def _check_row(check: Check, working: Working) -> Data:
    say = working.style.text
    sides = ["" if check.yes_or_no else say(Measure(side, check.quantity)) for side in (check.demand, check.capacity)]
    return {
        "id": check.id,
        "label": say(check.title) + (" †" if check.input_keys & working.assumed else ""),
        "place": say(check.place),
        "sides": sides,
        "bar": min(check.severity, 1.25) / 1.25,
        **working.verdict(check),
    }


def _cautions(evaluation: Evaluation) -> list[str]:
    design = evaluation.design
    cautions = inherited_cautions(design)
    if typical := dict.fromkeys(row.name for row in design.rows.values() if row.is_typical):
        caution = _("These catalogue rows hold typical figures. Confirm them with your supplier: {rows}.")
        cautions.append(caution.format(rows="; ".join(typical)))
    if design.assumed:
        cautions.append(_("† marks an assumed input, and each check that rests on one."))
    return cautions


def _inputs(evaluation: Evaluation, style: Style) -> list[Data]:
    design, groups = evaluation.design, []
    for prefix, heading in evaluation.inputs.headings().items():
        lines = []
        for name, declaration in heading.declarations.items():
            key = f"{prefix}.{name}"
            typed, value = design.typed[key], evaluation.inputs.values[key]
            match declaration:
                case Number() | Flag() if isinstance(value, Given):
                    symbol, used = typst_symbol(declaration.symbol), style.text(value.measure())
                case Choice():
                    symbol, used = "", style.text(declaration.options[str(value)])
                case _:
                    symbol, used = "", style.text(_("custom")) if design.is_custom(key) else ""
            label = style.text(declaration.label) + (" †" if key in design.assumed else "")
            lines.append((label, key, symbol, _printable(typed), used))
        groups.append({"title": style.text(heading.title), "lines": lines})
    headers = [style.text(header) for header in (_("Input"), _("Key"), _("Symbol"), _("As typed"), _("Value"))]
    return [{"headers": headers}, *groups]


def _catalogue_rows(evaluation: Evaluation) -> Table:
    design, rows = evaluation.design, []
    for key, part in design.declarations.items():
        if isinstance(part, Part) and (row := design.rows.get(key)):
            figures = [
                joined((column.label, column.shown(row.cells[column.name])), " ")
                for column in schemas()[part.table].columns
                if row.cells.get(column.name)
            ]
            name = _("{row}, typed over: see the inputs").format(row=row.name) if design.is_custom(key) else row.name
            source = row.source_note
            rows.append((key, name, joined(figures, "; "), source))
    return Table(_WORDS["rows"], (_("Part"), _("Row"), _("Figures"), _("Source")), rows)


def _sections(evaluation: Evaluation, working: Working) -> list[Data]:
    points = printed_points(evaluation.record)

    def entry_data(entry: Step | Check | str) -> Data:
        if isinstance(entry, Step):
            return working.step(entry, points[entry])
        if isinstance(entry, Check):
            return working.check(entry) | {"id": entry.id}
        return {"kind": "note", "text": working.style.text(entry)}

    return [
        {"title": working.style.text(section.title), "entries": [entry_data(entry) for entry in entries]}
        for section, entries in evaluation.record.sections.items()
        if entries
    ]


def _methods(evaluation: Evaluation) -> list[Method]:
    formulas = [step.formula for step in evaluation.results.values()]
    formulas += [value for check in evaluation.checks.values() for value in check.rests_on]
    numerical = [formula.method for formula in formulas if isinstance(formula, Numerical)]
    return list(dict.fromkeys([*numerical, *(check.method for check in evaluation.checks.values())]))
