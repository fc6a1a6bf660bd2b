import csv
import json
import sys

import pytest

from engine import open_design


def test_size_writes_a_design_that_check_passes(command, tmp_path):
    path = tmp_path / "sized.toml"
    options = ("--set", "duty.rated_mass=6 t", "--keep", "ram.embedded_length", "--goal", "cost")
    status, output, errors = command("size", "inground_lift", "-o", path, *options)
    assert (status, errors) == (0, "")
    assert "Total cost" in output and "Changed inputs" in output
    assert command("check", path)[0] == 0
    assert open_design(path).typed["ram.embedded_length"] == open_design("inground_lift").typed["ram.embedded_length"]


def test_size_writes_its_best_and_exits_with_1_when_nothing_passes(command, tmp_path):
    status, output, _errors = command("size", "inground_lift-published", "-o", tmp_path / "best.toml")
    assert status == 1
    assert "Checks that remain" in output and "Lock: fitted" in output
    assert command("check", tmp_path / "best.toml")[0] == 1


def test_capacity_gives_a_load_that_check_passes(command):
    status, output, _errors = command("capacity", "car_lift", "--json")
    answer = json.loads(output)
    assert (status, list(answer)) == (0, ["key", "value", "check"])
    assert command("check", "car_lift", "--set", f"{answer['key']}={answer['value']} N")[0] == 0
    status, output, _errors = command("capacity", "car_lift-published", "--json")
    assert (status, json.loads(output)["value"]) == (1, None)


def test_sweep_prints_csv_in_si_and_progress_only_on_a_terminal(command, monkeypatch):
    arguments = ("sweep", "car_lift", "load.vehicle_weight", "20", "40 kN", "--steps", "3")
    status, output, errors = command(*arguments)
    rows = list(csv.DictReader(output.splitlines()))
    assert (status, errors) == (0, "")
    assert [(row["load.vehicle_weight"], row["passed"]) for row in rows] == [
        ("20000", "true"),
        ("30000", "false"),
        ("40000", "false"),
    ]
    checks = json.loads(command("check", "car_lift", "--set", "load.vehicle_weight=30", "--json")[1])["checks"]
    assert float(rows[1]["utilisation:arm.bending"]) == pytest.approx(checks["arm.bending"]["utilisation"])
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    _status, again, errors = command(*arguments)
    assert again == output and "67 %" in errors


def test_sweep_takes_a_negative_end(command):
    output = command("sweep", "inground_lift", "tank.elevation", "-500mm", "0", "--steps", "2")[1]
    assert [line.split(",")[0] for line in output.splitlines()[1:]] == ["-0.5", "0"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("size car_lift -o x.toml --keep arm.hight", "arm.height"),
        ("size car_lift -o x.toml --target high", "--target"),
        ("size car_lift -o x.toml --set geometry.end_angle=95", "geometry.end_angle"),
        ("sweep car_lift arm.lenght 1 2", "arm.length"),
        ("sweep car_lift motor.model 1 2", "not a number"),
        ("sweep car_lift arm.length 300 3kg", "arm.length"),
        ("sweep car_lift arm.length 300 400 --steps 1", "steps"),
        ("sweep car_lift arm.length 300 400 --steps 2 --result cost.totl", "cost.total"),
    ],
)
def test_bad_input_gets_one_line(command, arguments, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    status, output, errors = command(*arguments.split())
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert message in errors
    assert not list(tmp_path.iterdir())
