import json
import os
import subprocess
import sys

import pytest

from engine.design import reference
from engine.paths import ROOT


def test_check_exits_by_the_verdict(command):
    assert command("check", "car_lift")[0] == 0
    assert command("check", "car_lift-published")[0] == 1
    assert command("check", "car_lift", "--set", "load.vehicle_weight=6 t")[0] == 1


def test_json_has_the_contracts_shape_in_si(command):
    report = json.loads(command("check", "car_lift-published", "--json")[1])
    assert list(report) == ["machine", "passed", "results", "checks", "warnings"]
    assert report["results"]["load.pad_force"] == {"value": pytest.approx(6668.9, rel=0.005), "unit": "N"}
    assert set(report["checks"]["link_pin.bending"]) == {"demand", "capacity", "unit", "utilisation", "passed"}


def test_a_number_that_is_not_finite_is_null_and_fails(command):
    checks = json.loads(command("check", "car_lift", "--json", "--set", "link.width=8 mm")[1])["checks"]
    empty = [check for check in checks.values() if check["utilisation"] is None]
    assert empty and not any(check["passed"] for check in empty)


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["check", "car_lift", "--set", "arm.length=3 kg"], "arm.length"),
        (["check", "car_lift", "--set", "arm.length=nan"], "arm.length"),
        (["check", "car_lift", "--set", "arm.lenght=3 mm"], "arm.length"),
        (["check", "car_lift", "--set", "load.vehicle_weight=1,250 kN"], "1250"),
        (["check", "car_lift", "--set", "geometry.start_angle=80 deg"], "geometry.start_angle"),
        (["check", "no-such.toml"], "does not exist"),
        (["report", "car_lift", "--short", "-o", "no/such/folder/sheet.pdf"], "folder does not exist"),
        (["report", "car_lift"], "--output"),
    ],
)
def test_bad_input_gets_one_line_that_names_it(command, arguments, named):
    status, output, errors = command(*arguments)
    assert (status, output, errors.count("\n")) == (2, "", 1)
    assert named in errors


def test_self_test_passes_and_can_fail(command, monkeypatch, tmp_path):
    assert command("self-test")[0] == 0
    for path in reference.REFERENCES.iterdir():
        spoilt = path.read_text(encoding="utf-8").replace("si = 6668.9,", "si = 7000,")
        (tmp_path / path.name).write_text(spoilt, encoding="utf-8")
    monkeypatch.setattr(reference, "REFERENCES", tmp_path)
    status, output, _errors = command("self-test")
    assert status == 1 and "load.pad_force" in output


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_the_program_points_to_the_report_command():
    bare = {name: value for name, value in os.environ.items() if "DISPLAY" not in name and name != "QT_QPA_PLATFORM"}
    done = subprocess.run([sys.executable, ROOT / "main.py"], env=bare, capture_output=True, text=True, check=False)
    assert done.returncode == 2 and "no display" in done.stderr and "liftwright report" in done.stderr
