import datetime
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import Workbook

from engine import InputError
from engine.calculation.units import FLOW, LENGTH, MONEY, PRESSURE, PRICE_PER_LENGTH, RATIO, SECOND_MOMENT
from engine.catalogue import backups, store, user_file
from engine.catalogue.exchange.numbers import read_cell
from tests.support.catalogues import edit, imported, previewed

HOSES = "name,bore (mm),rated_pressure (bar),price ($/m)\n"


@pytest.fixture
def file(tmp_path):
    def written(text, encoding="utf-8"):
        (tmp_path / "list.csv").write_bytes(text.encode(encoding))
        return tmp_path / "list.csv"

    return written


@pytest.fixture
def workbook(tmp_path):
    def written(*sheets, formats=()):
        book = Workbook()
        for number, rows in enumerate(sheets):
            sheet = book.create_sheet(f"List {number}")
            for row in rows:
                sheet.append(row)
            for place, code in dict(formats).items():
                sheet[place].number_format = code
        book.save(tmp_path / "list.xlsx")
        return tmp_path / "list.xlsx"

    return written


def assert_is_the_hose(preview):
    (row,) = preview.added
    assert row.name == "Peña ½" and not preview.problems
    assert row.cells == {"bore": "12.7 mm", "rated_pressure": "1250.5 bar", "price": "4 $/m"}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("delimiter", ",;\t")
def test_encodings_and_delimiters(file, encoding, delimiter):
    text = f"{HOSES}Peña ½,12.7,1250.5,4\n".replace(",", delimiter).replace("\n", "\r\n")
    assert_is_the_hose(previewed("hoses", file(text, encoding)))


@pytest.mark.parametrize(
    "text",
    [
        "name;bore (mm);rated_pressure (bar);price ($/m)\nPeña ½;12,7;1.250,5;4,000\n",
        "sep=;\nname;bore (mm);rated_pressure (bar);price (€/m)\nPeña ½;12,7;1\u00a0250,5;4\n",
        f'{HOSES}Peña ½,"12,7","1250,5",4\n',
        f'{HOSES}Peña ½, 12.7, "1,250.5", $4.00\n',
        f"{HOSES}Peña ½,1/2 in,1'250.5,4\n",
        f"Price list, 2026\n\n,,,\nAcme; hoses\n{HOSES}\n,,,\nTwo-wire,,,\nPeña ½,12.7,1250.5,4\n{HOSES}Plus tax\n",
        "PRICE PER M,Colour,WORKING PRESSURE [MPA],Part No.,BORE (IN)\n4,red,125.05,Peña ½,1/2\n",
        'Model,Bore,Rated pressure,Price\nPeña ½,"½""",125.05 MPa,4 $/m\n',
        f"{HOSES},mm,bar,$/m\nPeña ½,１２.７,1250.5,4\nTotal,12.7,1250.5,4\n",
        f'{HOSES}="Peña ½",12.7,1250.5,4\n="",\n',
        "name,bore_mm,rated_pressure_bar,price/m\nPeña ½,12.7,1.2505E+03,4,\n",
        "name,Bore,Rated pressure,Price\n,(Mm),bar,$/m\nPeña ½,12.7,1250.5,4\n",
        '"Name","Bore\nin mm","Pressure, bar",Price ($/m)\nPeña ½,Ø12.7,1250.5,4\nPEÑA ½,12.7,1250.5,4',
    ],
)
def test_lists_as_suppliers_write_them(file, text):
    assert_is_the_hose(previewed("hoses", file(text)))


@pytest.mark.parametrize(
    ("cell", "quantity", "unit", "mark", "number"),
    [
        ("1 1/4", LENGTH, "in", "", 0.03175),
        ('1-1/4"', LENGTH, "mm", "", 0.03175),
        ("1¼″", LENGTH, None, "", 0.03175),
        (".5", LENGTH, "in", "", 0.0127),
        ("2' 6\"", LENGTH, "mm", "", 0.762),
        ("2 ft 6 in", LENGTH, "mm", "", 0.762),
        ("1,250", LENGTH, "mm", ".", 1.25),
        ("1,250", LENGTH, "mm", ",", 0.00125),
        ("1.250 mm", LENGTH, None, ",", 1.25),
        ("0,125", LENGTH, "m", "", 0.125),
        ("1 250,125", MONEY, "", "", 1250.125),
        ("1.234.567", MONEY, "", "", 1234567),
        ("120,– €", MONEY, "", "", 120),
        ("USD 3.5/ft", PRICE_PER_LENGTH, None, "", 3.5 / 0.3048),
        ("210 KG/CM2", PRESSURE, None, "", 210 * 98066.5),
        ("20 N/mm²", PRESSURE, None, "", 20e6),
        ("80 cm4", SECOND_MOMENT, None, "", 80e-8),
        ("6 l/min", FLOW, None, "", 1e-4),
        ("85%", RATIO, "", "", 0.85),
    ],
)
def test_numbers_and_units(cell, quantity, unit, mark, number):
    assert read_cell(cell, quantity, unit, mark) == pytest.approx(number, rel=1e-12)


@pytest.mark.parametrize(
    "cell", ["50/28", "3/4", "50-60", "50 x 28", "5 0", "3-Apr", "nan", "1e999", "12 kg", "<5", "1,2,3"]
)
def test_what_is_no_length_is_refused(cell):
    with pytest.raises(InputError):
        read_cell(cell, LENGTH, "mm", ".")


@pytest.mark.parametrize(
    ("text", "about", "answer", "bore"),
    [
        ("name;bore (mm)\nA;1,250\n", "decimal", {"decimal_mark": ","}, "1.25 mm"),
        ("name\tbore (mm)\nA\t1.250\n", "decimal", {"decimal_mark": ","}, "1250 mm"),
        ('name,bore (mm)\nA,"1,250"\n', "decimal", {"decimal_mark": "."}, "1250 mm"),
        ("name;bore (mm)\nA;1,250\nB;2,5\nC;3.5\n", "decimal", {"decimal_mark": ","}, "1.25 mm"),
        ("name,bore\nA,2\n", "unit", {"units": {"bore": "in"}}, "50.8 mm"),
        ("name,bore (nominal)\nA,2\n", "unit", {"units": {"bore": "in"}}, "50.8 mm"),
        ("name,bore (mm),bore (in)\nA,50,2\n", "column", {"fields": {"3": "bore"}}, "50.8 mm"),
        ("Typ,Kolben (cm)\nA,2\n", "column", {"fields": {"typ": "name", "Kolben (cm)": "bore"}}, "20 mm"),
    ],
)
def test_what_is_ambiguous_is_asked(file, text, about, answer, bore):
    preview = previewed("hoses", file(text))
    assert [question.about for question in preview.layout.questions] == [about] and not preview.changes
    assert imported("hoses", file(text), **answer).added[0].cells["bore"] == bore


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("B,twelve,200,4", "line 5, “bore (mm)”: “twelve” is not a number"),
        ("B,-12,200,4", "line 5, “bore (mm)”: must be above zero"),
        ("B,12,,4", "line 5, “rated_pressure (bar)”: it is empty"),
        (",12,200,4", "line 5, “name”: the row has no name"),
        ("a,13,200,4", "line 5, “name”: “a” is also on line 4"),
        ("B,12,7,200,4", "line 5: it has 5 cells"),
        ("B,12,7,200,", "line 5: it has 5 cells"),
        (",12,,", "line 5, “name”: the row has no name"),
        ("B,1", "line 5: it has 2 cells"),
        ("B;12;200;4", "line 5: it has 1 cells"),
        ("B,12,200,4 €/m", "more than one currency"),
    ],
)
def test_a_row_that_cannot_be_read_is_named_with_its_line_and_cause(file, line, cause):
    preview = previewed("hoses", file(f"Title\n\n{HOSES}A,12,200,4\n{line}\n"))
    (problem,) = preview.problems
    assert cause in problem and not preview.is_ready


def test_a_price_list_changes_prices_and_nothing_else(file):
    edit("cylinders", "50/36 mm", price="77")
    before = store.rows("cylinders")
    preview = imported("cylinders", file("Item;Price;Stock\n50/28 MM;151,50 €;12\n50/36 mm;;no\n"))
    row = store.rows("cylinders")["50/28 mm"]
    assert (row.cells, row.in_stock) == (before["50/28 mm"].cells | {"price": "151.5"}, True)
    assert store.rows("cylinders")["50/36 mm"].cells["price"] == "77"
    assert (len(preview.changed), preview.unchanged) == (1, 1) and "no currency is converted" in preview.notes[0]
    assert [user_file.count_rows(backup.path) for backup in backups.listed()] == [2, 1]
    assert "gives no figures" in previewed("cylinders", file("name,price\n50/29 mm,1\n")).problems[0]


def test_imported_sections_get_their_properties_and_doubts_are_noted(file):
    preview = imported("flat_bars", file("name,thickness (mm),width (m),colour\nA,10,100,red\n"))
    assert preview.added[0].cells["mass"] == "7850 kg/m" and preview.added[0].source == "Imported from list.csv"
    assert "“colour”" in preview.notes[0] and "Check its unit" in preview.notes[1]


def test_a_workbook_is_read_as_its_cells_are_shown(workbook):
    rows = [["Motors"], [], [None, "Name", "Power (kW)", "Efficiency (%)"], [None, 71, 1.125, 0.85], [None, "B", 2, 80]]
    preview = previewed("motors", workbook([["Read me"]], rows, formats={"B4": "0000", "D4": "0%", "C5": '0" hp"'}))
    assert [(row.name, row.cells["power"], row.cells["efficiency"]) for row in preview.added] == [
        ("0071", "1.125 kW", "0.85"),
        ("B", "1.491399743 kW", "0.8"),
    ]


def test_a_workbooks_dates_errors_and_uncalculated_formulas_are_refused(workbook):
    rows = [["name", "bore (in)"], ["A", datetime.date(2026, 3, 4)], ["B", "#REF!"], ["C", "=1+1"]]
    problems = previewed("hoses", workbook(rows)).problems
    for problem, cause in zip(
        problems, ("line 2, “bore (in)”: the spreadsheet has turned", "#REF!", "formula"), strict=True
    ):
        assert cause in problem


def test_the_user_says_which_of_two_sheets_is_meant(workbook):
    path = workbook(*([["name", "bore (mm)"], [name, 5]] for name in "AB"))
    assert previewed("hoses", path).layout.questions[0].about == "sheet"
    assert previewed("hoses", path, sheet="list 1").added[0].name == "B"


def replaced_sheet(path, content):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, member in members.items():
            archive.writestr(name, content if name.endswith("sheet2.xml") else member)
    return path


def test_files_over_the_limits_are_refused(file, workbook, tmp_path):
    with (tmp_path / "large.csv").open("wb") as large:
        large.truncate(50_000_001)
    for path, cause in (
        (lambda: tmp_path / "large.csv", "limit of 50 MB"),
        (lambda: file("name,price\n" + "A,1\n" * 200_001), "limit of 200,000 rows"),
        (lambda: file("name,price\n" + "A,1\n" * 900_000), "limit of 200,000 rows"),
        (lambda: file("name,price" + ",x" * 300), "limit of 250 columns"),
        (lambda: replaced_sheet(workbook([]), b" " * 50_000_001), "unpacked, it is larger"),
        (lambda: replaced_sheet(workbook([]), b"<row><c><v>1</v></c></row>" * 210_000), "limit of 200,000 rows"),
        (lambda: replaced_sheet(workbook([]), b'<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'), "it is damaged"),
    ):
        with pytest.raises(InputError, match=cause):
            previewed("hoses", path())


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "it is empty"),
        ("A,12,200\nB,13,200\n", "no header line"),
        (f'{HOSES}"A,12,200,4\nB,13,200,4\n', "line 2: .* quotation marks"),
        ("PK\3\4 cut short", "not an XLSX workbook"),
        ("\xd0\xcf\x11\xe0", "save it as XLSX or CSV"),
    ],
)
def test_a_file_that_is_no_table_is_refused_with_its_cause(file, content, cause):
    with pytest.raises(InputError, match=cause):
        previewed("hoses", file(content, "latin-1"))


@given(st.text("0123456789.,/ -'\"½²eEinm%$\n;", max_size=14))
def test_no_cell_crashes_the_import_or_yields_an_impossible_size(tmp_path_factory, cell):
    path = tmp_path_factory.mktemp("list") / "list.csv"
    path.write_text(f'name,bore (in),price ($/m)\nA,"{cell.replace(chr(34), chr(34) * 2)}",1\n', encoding="utf-8")
    preview = previewed("hoses", path, decimal_mark=".")
    assert len(preview.problems) + len(preview.added) == 1
    assert all(float(row.cells["bore"].removesuffix(" mm")) > 0 for row in preview.added)
