import os
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from dataclasses import replace

import pytest

from engine import InputError
from engine.catalogue import backups, recovery, store, user_file
from engine.catalogue.editing import OpenTable
from engine.catalogue.overlay import Origin
from engine.catalogue.schema import Column
from engine.catalogue.tables import schemas
from engine.paths import ROOT
from tests.support.catalogues import CYLINDER, edit, everything

SAMPLE = ROOT / "tests" / "samples" / "catalogue-version-1.db"


def running_copy(script):
    return subprocess.Popen([sys.executable, "-c", script], cwd=ROOT, stdout=subprocess.PIPE, text=True)


def execute(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


@pytest.fixture
def install(tmp_path, monkeypatch):
    """A copy of the shipped catalogue, for a test to upgrade or to lock."""
    (tmp_path / "install").mkdir()
    monkeypatch.setattr(store, "SHIPPED", shutil.copy(store.SHIPPED, tmp_path / "install" / "catalogues.db"))
    store.shipped_rows.cache_clear()
    yield store.SHIPPED
    store.SHIPPED.parent.chmod(0o755)
    store.shipped_rows.cache_clear()


def test_a_version_1_file_is_still_read():
    shutil.copy(SAMPLE, user_file.path())
    own, priced = store.find_row("cylinders", "Peña 70/45"), store.find_row("materials", "A36")
    assert (own.cells["bore"], own.cells["price"], own.supplier, own.in_stock) == ("70 mm", "199", "Hidráulica", True)
    assert priced.cells["price"] == "1.75 $/kg"
    assert store.find_row("electrodes", "E70XX").cells["tensile_strength"] == "490 MPa"
    assert "E60XX" not in store.rows("electrodes")


def test_rows_survive_an_upgrade_of_the_shipped_catalogue(install):
    edit("electrodes", "E60XX", price="4")
    edit("electrodes", "E70XX", yield_strength="400")
    edit("electrodes", "E80XX", in_stock="yes")
    edit("electrodes", None, name="Mine", tensile_strength="500")
    before = everything(store.rows("electrodes"))
    execute(install, "UPDATE electrodes SET tensile_strength = 999")
    execute(install, "DELETE FROM electrodes WHERE name = 'E80XX'")
    execute(install, "INSERT INTO electrodes VALUES ('MINE', 700, 600, 'A later table')")
    store.shipped_rows.cache_clear()
    store.forget()
    after = everything(store.rows("electrodes"))
    assert after["E60XX"] == before["E60XX"] | {"tensile_strength": "999 MPa"}, "a price does not block a correction"
    assert [after[name] for name in ("E70XX", "E80XX", "Mine")] == [before[name] for name in ("E70XX", "E80XX", "Mine")]
    assert OpenTable("electrodes").origin("e80xx") is Origin.OWN


def test_rows_survive_a_change_of_columns_and_units(monkeypatch):
    edit("electrodes", None, name="Mine", tensile_strength="500", yield_strength="400")
    store.shipped_rows("electrodes")
    old = schemas()["electrodes"]
    with monkeypatch.context() as later:
        columns = (replace(old.columns[0], unit="GPa"), Column("coating", "Coating"))
        later.setitem(schemas(), "electrodes", replace(old, columns=columns))
        table = OpenTable("electrodes")
        row = table.rows["mine"]
        table.commit([table.change_to("mine", row.texts() | {"coating": "basic"})])
        assert columns[0].number(row.cells["tensile_strength"]) == 500e6 and "yield_strength" not in row.cells
    assert store.find_row("electrodes", "Mine").cells["yield_strength"] == "400 MPa"


def test_nothing_is_written_beside_the_program(install):
    content = install.read_bytes()
    install.chmod(0o444)
    install.parent.chmod(0o555)
    edit("materials", "A36", price="2")
    assert store.find_row("materials", "A36").cells["price"] == "2 $/kg"
    assert list(install.parent.iterdir()) == [install] and install.read_bytes() == content


def test_a_data_folder_that_cannot_be_made_gets_a_plain_message(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("LIFTWRIGHT_HOME", str(tmp_path / "file" / "home"))
    table = OpenTable("materials")
    with pytest.raises(InputError, match="cannot be used"):
        edit(table, "A36", price="2")
    assert table.origin("a36") is Origin.SHIPPED and not table.undoable


def test_two_running_copies_lose_none_of_each_others_rows():
    script = (
        "from engine.catalogue.editing import OpenTable\nt = OpenTable('soils')\nfor n in range(25): t.add(f'{} {{n}}')"
    )
    with running_copy(script.format("First")) as first, running_copy(script.format("Second")) as second:
        assert (first.wait(100), second.wait(100)) == (0, 0)
    assert len(store.rows("soils")) == len(store.shipped_rows("soils")) + 50


def test_a_row_that_another_copy_has_changed_is_not_overwritten():
    here, there = OpenTable("materials"), OpenTable("materials")
    edit(there, "A36", price="2")
    with pytest.raises(InputError, match="Another running copy"):
        edit(here, "A36", supplier="Acme")
    assert here.is_stale
    here.reload()
    assert edit(here, "A36", supplier="Acme").cells["price"] == "2 $/kg"
    with pytest.raises(InputError, match="Another running copy"):
        there.undo()


def test_a_locked_file_is_not_taken_for_a_damaged_one(monkeypatch):
    edit("materials", "A36", price="2")
    monkeypatch.setattr(user_file, "READ_SECONDS", 0)
    with closing(sqlite3.connect(user_file.path())) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(InputError, match="another program is writing"):
            recovery.set_aside_damage()
    assert store.find_row("materials", "A36").cells["price"] == "2 $/kg"


def test_a_kill_in_mid_write_leaves_the_rows_as_they_were():
    edit("cylinders", None, **CYLINDER)
    before, size = everything(store.rows("cylinders")), user_file.path().stat().st_size
    script = """
import time
from sqlite_utils.db import Table
from engine.catalogue.editing import OpenTable
write = Table.upsert_all
def write_and_hang(table, *arguments, **options):
    table.db.execute("PRAGMA cache_size = 1")  # so that the unfinished pages reach the disk
    write(table, *arguments, **options)
    print("written", flush=True)
    time.sleep(100)
Table.upsert_all = write_and_hang
OpenTable("cylinders").edit([("shop70/45", {"price": "1"}), *((None, {"name": f"Row {n}"}) for n in range(2000))])
"""
    with running_copy(script) as copy:
        assert copy.stdout.readline() == "written\n"
        copy.kill()
    assert user_file.path().stat().st_size > size and os.path.lexists(f"{user_file.path()}-journal")
    assert everything(store.rows("cylinders")) == before
    assert recovery.set_aside_damage() is None


DAMAGE = {
    "not a database": lambda content: b"rubbish" * 999,
    "emptied": lambda content: b"",
    "cut short": lambda content: content[:5000],
    "a page wiped": lambda content: content[:4096] + bytes(4096) + content[8192:],
    "one digit changed": lambda content: content.replace(b"70 mm", b"78 mm"),
    "not text": lambda content: content.replace(b"70 mm", b"\xff0 mm"),
    "its table renamed": lambda content: content.replace(b"entries", b"entr\xffes"),
}


@pytest.mark.parametrize("damage", DAMAGE.values(), ids=DAMAGE)
def test_a_damaged_file_is_set_aside_unchanged_and_the_backup_restores_the_rows(damage, home, command):
    row = edit("cylinders", None, **CYLINDER)
    user_file.back_up("changes")
    user_file.back_up("changes").write_bytes(b"a damaged backup")
    content = damage(user_file.path().read_bytes())
    user_file.path().write_bytes(content)
    store.forget()
    assert command("check", "car_lift")[0] == 0
    assert store.local_row("cylinders", row.name) is None and "is damaged" in store.problem()
    with pytest.raises(user_file.DamagedError):
        user_file.back_up("import")
    found = recovery.set_aside_damage()
    (aside,) = home.glob("catalogue-damaged-*.db")
    assert aside.name in found.message
    recovery.restore(found.backup)
    assert store.find_row("cylinders", row.name) == row and not store.problem()
    assert aside.read_bytes() == content


def test_a_newer_file_is_left_alone_and_stops_no_design(command):
    edit("materials", "A36", price="2")
    execute(user_file.path(), "PRAGMA user_version = 99")
    content = user_file.path().read_bytes()
    assert command("check", "car_lift", "--set", "motor.model=3 kW")[0] == 0
    assert "newer Liftwright" in store.problem()
    for attempt in (recovery.set_aside_damage, lambda: edit(OpenTable("soils", shipped_only=True), None, name="New")):
        with pytest.raises(InputError, match="newer Liftwright"):
            attempt()
    assert user_file.path().read_bytes() == content


def test_a_migration_is_backed_up_first_and_is_all_or_nothing(monkeypatch):
    shutil.copy(SAMPLE, user_file.path())
    steps = [lambda database: database.table("entries").add_column("note", str), lambda database: database.execute("?")]
    monkeypatch.setattr(user_file, "MIGRATIONS", steps)
    with pytest.raises(InputError, match="cannot be used"):
        recovery.set_aside_damage()
    assert user_file.path().read_bytes() == SAMPLE.read_bytes()
    steps.pop()
    assert store.find_row("cylinders", "Peña 70/45").in_stock
    assert execute(user_file.path(), "PRAGMA user_version") == [(2,)]
    newest = backups.listed()[0]
    assert newest.occasion == "migration" and execute(newest.path, "PRAGMA user_version") == [(1,)]


def test_restoring_keeps_what_it_replaces_and_old_backups_make_room():
    for number in range(backups.KEPT + 2):
        edit("materials", "A36", price=str(number))
        user_file.back_up("restore")
    assert len(backups.listed()) == backups.KEPT
    edit("materials", "A36", price="50")
    recovery.restore(backups.listed()[-1])
    assert store.find_row("materials", "A36").cells["price"] == "2 $/kg"
    recovery.restore(backups.listed()[0])
    assert store.find_row("materials", "A36").cells["price"] == "50 $/kg"
