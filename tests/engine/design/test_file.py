import os
import subprocess
import sys
import tomllib
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import InputError, evaluate, open_design, save_design
from engine.catalogue.store import find_row
from engine.design.file import design_text, read_design
from engine.design.project import Project
from engine.paths import ROOT
from tests.support.designs import changed, example

SAMPLES = sorted((Path(__file__).parents[2] / "samples").glob("format-*.toml"))
DESIGN = changed("car_lift", {"project.name": "Taller Muñoz – Ø80", "arm.length": '13 3/4"'})


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
def test_a_file_of_each_released_format_opens_whole(path):
    stored, design = tomllib.loads(path.read_text(encoding="utf-8")), open_design(path)
    for group, inputs in stored["inputs"].items():
        assert {name: design.typed[f"{group}.{name}"] for name in inputs} == inputs
    assert {key: row.name for key, row in design.rows.items()} == {k: row["name"] for k, row in stored["rows"].items()}
    assert design.project.name == stored["project"]["name"]
    assert evaluate(design).checks


def test_a_saved_design_reopens_as_typed(tmp_path):
    save_design(DESIGN, tmp_path / "lift.toml")
    assert open_design(tmp_path / "lift.toml") == DESIGN
    assert DESIGN.typed["arm.length"] == '13 3/4"'


@given(st.text(max_size=60))
def test_any_project_name_survives_saving(name):
    assert read_design(design_text(replace(DESIGN, project=Project(name=name)))).project.name == name


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_reads_the_same_however_an_editor_saved_it(tmp_path, encoding):
    (tmp_path / "lift.toml").write_bytes(design_text(DESIGN).replace("\n", "\r\n").encode(encoding))
    assert open_design(tmp_path / "lift.toml") == DESIGN


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda text: text.replace("format = 1", "format = 99"), "newer"),
        (lambda text: text.replace("vehicle_weight =", "vehicle_wieght ="), "the nearest is load.vehicle_weight"),
        (lambda text: text.replace('"car_lift"', '"crane"'), "machine"),
        (lambda text: text[: text.index("[inputs.oil]")], "missing"),
        (lambda text: text[: text.index("vehicle_weight") + 20], "not valid TOML"),
        (lambda text: "", "not a design file"),
        (lambda text: text + "#" * 3_000_000, "larger than the limit"),
    ],
)
def test_a_broken_file_is_refused_with_its_cause(tmp_path, spoil, cause):
    (tmp_path / "lift.toml").write_text(spoil(design_text(DESIGN)), encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        open_design(tmp_path / "lift.toml")


def test_a_full_disk_leaves_the_old_file_whole(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    save_design(DESIGN, tmp_path / "lift.toml")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space left"):
        save_design(example("car_lift").design, tmp_path / "lift.toml")
    assert open_design(tmp_path / "lift.toml") == DESIGN
    assert [path.name for path in tmp_path.iterdir()] == ["lift.toml"]


def test_a_row_fills_its_inputs_and_typing_over_one_makes_the_part_custom():
    design = DESIGN.with_input("motor.model", "4 kW")
    assert (design.typed["motor.power"], design.is_custom("motor.model")) == ("4 kW", False)
    assert design.with_input("motor.power", "4.2 kW").is_custom("motor.model")


def test_a_design_keeps_its_own_copy_of_a_row_and_notices_a_different_local_one():
    local = find_row("motors", DESIGN.rows["motor.model"].name)
    foreign = DESIGN.with_row("motor.model", replace(local, cells={**local.cells, "power": "3.3 kW"}))
    reopened = read_design(design_text(foreign))
    assert float(evaluate(reopened).inputs.motor.power) == pytest.approx(3300)
    assert reopened.changed_rows() == {"motor.model": local}


def test_a_kill_during_a_save_leaves_the_old_file_whole(tmp_path):
    save_design(DESIGN, tmp_path / "lift.toml")
    script = (
        "import os, sys, engine; os.fsync = lambda descriptor: os._exit(9); "
        "engine.save_design(engine.open_design('car_lift-published'), sys.argv[1])"
    )
    assert subprocess.run([sys.executable, "-c", script, tmp_path / "lift.toml"], cwd=ROOT, check=False).returncode == 9
    assert open_design(tmp_path / "lift.toml") == DESIGN
