from engine.calculation.style import Style
from engine.catalogue.cells import typed_cell
from engine.catalogue.editing import OpenTable
from engine.catalogue.exchange import importing
from engine.catalogue.exchange.layout import Answers
from engine.catalogue.schema import row_key

CYLINDER = {
    "name": "Shop 70/45",
    "bore": "70",
    "rod_diameter": "45",
    "wall": "6",
    "eye_width": "25",
    "dead_length": "210",
    "rated_pressure": "250",
    "price": "199",
}


def edit(table, row_name, /, **typed):
    """Types into a row, or into a new one if there is no name. Returns the row."""
    table = OpenTable(table) if isinstance(table, str) else table
    cells = {name: typed_cell(table.schema.fields[name], text, Style()) for name, text in typed.items()}
    (key,) = table.edit([(row_name and row_key(row_name), cells)])
    return table.rows[key]


def previewed(table, path, **answers):
    table = OpenTable(table)
    return importing.preview(table, importing.read_grids(table.schema, path), Answers(**answers), path.name)


def imported(table, path, **answers):
    preview = previewed(table, path, **answers)
    assert (preview.problems, preview.layout.questions) == ([], [])
    importing.apply(OpenTable(table), preview)
    return preview


def everything(rows):
    """Rows compare equal whatever their supplier and stock mark; these texts do not."""
    return {name: {field: text for field, text in row.texts().items() if text} for name, row in rows.items()}
