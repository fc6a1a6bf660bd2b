import csv

import ezdxf
import openpyxl
import pytest

from engine import export_design
from engine.machines import machines
from tests.support.designs import changed, example


def rows_of(path, title):
    return list(openpyxl.load_workbook(path)[title].values)


@pytest.mark.parametrize("name", machines())
def test_the_workbook_reads_back_with_the_designs_totals(tmp_path, name):
    evaluation = export_design(example(name).design, tmp_path / "shop.xlsx")
    _header, *lines, total = rows_of(tmp_path / "shop.xlsx", "Bill of materials")
    cost = evaluation.results[machines()[name].cost_id].value
    assert sum(line[4] for line in lines) == pytest.approx(cost) and total[4] == pytest.approx(cost)
    assert sum(line[3] or 0 for line in lines) == pytest.approx(total[3])
    cuts = rows_of(tmp_path / "shop.xlsx", "Cut list")[1:]
    assert cuts and all(count * length / 1000 == pytest.approx(in_all) for *_names, count, length, in_all in cuts)
    assert {row[1] for row in rows_of(tmp_path / "shop.xlsx", "Checks")[1:]} == set(evaluation.checks)
    assert {row[2]: row[3] or "" for row in rows_of(tmp_path / "shop.xlsx", "Inputs")[1:]} == evaluation.design.typed


def test_a_failing_design_says_so_and_users_text_is_no_formula(tmp_path):
    export_design(changed("car_lift-published", {"project.name": "=1+1"}), tmp_path / "shop.xlsx")
    assert "THIS DESIGN FAILS" in rows_of(tmp_path / "shop.xlsx", "Bill of materials")[-1]
    cell = openpyxl.load_workbook(tmp_path / "shop.xlsx")["Project"]["B3"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_the_csv_holds_the_cut_list_in_the_chosen_units(tmp_path, command):
    path = tmp_path / "shop.csv"
    assert command("export", "car_lift", "-o", path, "--units", "us", "--set", "side_beam.length=80 in")[0] == 0
    rows = list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))
    assert ["Side bar", "4", "80", "26.66667"] in [row[1:] for row in rows[rows.index(["Cut list"]) :]]


@pytest.mark.parametrize(("units", "length"), [("si", 2032), ("us", 80)])
def test_the_dxf_is_full_size(tmp_path, units, length):
    export_design(changed("car_lift", {"side_beam.length": "80 in"}), tmp_path / "lift.dxf", units=units)
    space = ezdxf.readfile(tmp_path / "lift.dxf").modelspace()
    assert pytest.approx(length) in [dimension.get_measurement() for dimension in space.query("DIMENSION")]
    assert pytest.approx(length * 15 / 2032) in [pin.dxf.radius for pin in space.query('CIRCLE[layer=="LINK_PIN"]')]


@pytest.mark.parametrize("name", machines())
def test_every_machines_dxf_is_sound(tmp_path, name):
    export_design(example(name).design, tmp_path / "machine.dxf")
    document = ezdxf.readfile(tmp_path / "machine.dxf")
    audit = document.audit()
    assert not audit.errors and not audit.fixes
    assert document.modelspace().query("DIMENSION") and len(document.layers) > 6


def test_another_suffix_is_refused(tmp_path, command):
    status, _output, errors = command("export", "car_lift", "-o", tmp_path / "lift.toml")
    assert status == 2 and ".xlsx" in errors and not list(tmp_path.iterdir())
