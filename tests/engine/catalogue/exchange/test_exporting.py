import pytest
from openpyxl import load_workbook

from engine.calculation.units import System
from engine.catalogue import store
from engine.catalogue.exchange.exporting import export
from engine.catalogue.tables import schemas
from tests.support.catalogues import CYLINDER, edit, everything, imported, previewed

NAMES = ["=1+1", "+A1", "-5", "@SUM(A1)", "'=x", "1/2", "007", "6204", '2" "heavy", ñ; 油', "#N/A", '="a"', "a_x0041_"]


@pytest.mark.parametrize("table", schemas())
@pytest.mark.parametrize(
    ("name", "units"), [("table.csv", None), ("table.csv", System.TECHNICAL), ("table.xlsx", System.US)]
)
def test_every_shipped_table_imports_back_unchanged(tmp_path, table, name, units):
    export(schemas()[table], store.rows(table).values(), tmp_path / name, units)
    preview = previewed(table, tmp_path / name)
    assert preview.is_ready and not preview.changes and not preview.notes
    assert preview.unchanged == len(store.rows(table))


@pytest.mark.parametrize("name", ["rows.csv", "rows.xlsx"])
@pytest.mark.parametrize("units", [None, System.US])
def test_the_users_rows_reach_another_computer_unchanged(tmp_path, monkeypatch, name, units):
    for text in NAMES:
        edit("cylinders", None, **CYLINDER | {"name": text, "supplier": text, "in_stock": "yes", "bore": "70.125"})
    edit("cylinders", None, name="Not yet filled in")
    edit("cylinders", "50/28 mm", price="", bore="2 in")
    rows = store.rows("cylinders")
    export(schemas()["cylinders"], rows.values(), tmp_path / name, units)
    monkeypatch.setenv("LIFTWRIGHT_HOME", str(tmp_path / "other"))
    assert len(imported("cylinders", tmp_path / name).added) == len(NAMES) + 1
    assert everything(store.rows("cylinders")) == everything(rows)


def test_a_spreadsheet_finds_texts_and_numbers(tmp_path):
    row = edit("cylinders", None, **CYLINDER | {"name": "=1+1"})
    export(schemas()["cylinders"], [row], tmp_path / "rows.xlsx")
    header, line = load_workbook(tmp_path / "rows.xlsx").active.rows
    assert [cell.value for cell in header[:2]] == ["name", "bore (mm)"]
    assert [(cell.value, cell.data_type) for cell in line[:2]] == [("=1+1", "s"), (70, "n")]
