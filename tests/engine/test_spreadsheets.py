import csv
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from engine import InputError
from engine.spreadsheets import Sheet, cell_text, unguarded, write_spreadsheet

PARTS = Sheet("Parts: a/b", ["name", "area (mm²)"], [["=1+1", -2.5], ["#N/A", None], ["Peña, 3", math.nan], ["1/2", 3]])


def test_csv_guards_texts_and_leaves_numbers_alone(tmp_path):
    write_spreadsheet(tmp_path / "parts.csv", PARTS)
    assert (tmp_path / "parts.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    with (tmp_path / "parts.csv").open(encoding="utf-8-sig", newline="") as file:
        lines = list(csv.reader(file))
    assert lines == [["name", "area (mm²)"], ["'=1+1", "-2.5"], ["#N/A", ""], ["Peña, 3", ""], ["'1/2", "3"]]


def test_xlsx_keeps_texts_as_texts_and_numbers_as_numbers(tmp_path):
    write_spreadsheet(tmp_path / "parts.XLSX", PARTS, Sheet("Notes", ["note"], [["bell\a"]], widths=[30]))
    parts, notes = load_workbook(tmp_path / "parts.XLSX")
    assert [(cell.value, cell.data_type) for cell in parts[2]] == [("=1+1", "s"), (-2.5, "n")]
    assert parts["A3"].data_type == "s" and parts["B4"].value is None
    assert parts["A1"].font.bold and parts.freeze_panes == "A2"
    assert notes["A2"].value == "bell\ufffd" and notes.column_dimensions["A"].width == 30


@given(st.text("'=+-@ 01/e\tx", max_size=6))
def test_the_guard_comes_off_again(text):
    assert unguarded(cell_text(text)) == text


def test_another_suffix_is_refused(tmp_path):
    with pytest.raises(InputError, match="must end in"):
        write_spreadsheet(tmp_path / "parts.ods", PARTS)
    assert not list(tmp_path.iterdir())
