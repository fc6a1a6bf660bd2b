import pytest

from engine.catalogue import store, user_file
from engine.catalogue.tables import schemas


@pytest.fixture
def hoses(tmp_path):
    (tmp_path / "hoses.csv").write_text("name;bore (in);rated_pressure (bar)\nMine;1/2;200\n")
    return tmp_path / "hoses.csv"


def test_list_prints_one_table_on_each_line(command, home):
    assert command("catalogue", "list") == (0, "".join(f"{name}\n" for name in schemas()), "")
    assert not list(home.iterdir())


def test_an_import_is_previewed_listed_and_exported(command, hoses, tmp_path):
    status, output, _errors = command("catalogue", "import", "hoses", hoses, "--preview")
    assert (
        status == 0
        and "add Mine" in output
        and "is read as bore, in in" in output
        and "Mine" not in store.rows("hoses")
    )
    assert "New rows: 1. Changed: 0." in command("catalogue", "import", "Hoses", hoses)[1]
    assert command("catalogue", "list", "hoses", "--units", "us")[1].splitlines()[-1].split()[:2] == ["Mine", "0.5"]
    assert command("catalogue", "export", "hoses", tmp_path / "out.xlsx")[0] == 0
    assert "New rows: 0. Changed: 0." in command("catalogue", "import", "hoses", tmp_path / "out.xlsx")[1]


def test_one_bad_row_stops_the_whole_import(command, hoses, home):
    hoses.write_text(hoses.read_text() + "Bad;wide;200\n")
    status, output, errors = command("catalogue", "import", "hoses", hoses)
    assert (status, output) == (2, "") and "line 3, “bore (in)”: “wide” is not a number" in errors
    assert not list(home.iterdir())


def test_a_question_names_the_option_that_answers_it(command, hoses):
    hoses.write_text("name;bore;rated_pressure (bar)\nMine;12;1,250\n")
    status, _output, errors = command("catalogue", "import", "hoses", hoses)
    assert status == 2 and "--unit bore=" in errors and "--decimal point|comma" in errors
    assert command("catalogue", "import", "hoses", hoses, "--unit", "bore=mm", "--decimal", "point")[0] == 0
    assert store.find_row("hoses", "Mine").cells["rated_pressure"] == "1250 bar"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["list", "hose"], "is not one of"),
        (["import", "hoses", "missing.csv"], "does not exist"),
        (["export", "hoses", "out.pdf"], "must end in .csv or .xlsx"),
        (["restore"], "no such backup"),
        ([], "ACTION"),
    ],
)
def test_bad_input_gets_one_plain_message(command, arguments, cause):
    status, output, errors = command("catalogue", *arguments)
    assert (status, output) == (2, "") and cause in errors and errors.count("\n") == 1


def test_damage_is_reported_with_the_command_that_restores_the_backup(command, hoses):
    command("catalogue", "import", "hoses", hoses)
    user_file.path().write_bytes(b"rubbish" * 999)
    status, output, errors = command("catalogue", "list", "hoses")
    assert status == 0 and "Mine" not in output and "set aside" in errors
    assert command(*errors.rpartition("run: liftwright ")[2].split())[0] == 0
    assert "Mine" in store.rows("hoses")
