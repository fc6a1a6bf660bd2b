import pytest

from engine import InputError, open_design
from engine.catalogue import store
from engine.catalogue.editing import OpenTable
from engine.catalogue.overlay import Origin
from engine.catalogue.rules import CellError
from engine.catalogue.schema import row_key
from engine.catalogue.tables import schemas
from engine.design.file import save_design
from tests.support.catalogues import CYLINDER, edit, everything


@pytest.mark.parametrize("table", schemas())
def test_every_table_takes_a_price_a_supplier_and_a_stock_mark(table):
    shipped = next(iter(store.rows(table).values()))
    price = schemas()[table].fields["price"]
    edit(table, shipped.name, **{price.name: f"12.5 {price.unit}"}, supplier="Peña", in_stock="yes")
    row = store.rows(table)[shipped.name]
    assert (row.cells[price.name].split()[0], row.supplier, row.in_stock) == ("12.5", "Peña", True)
    assert row.source == shipped.source


def test_a_changed_figure_is_not_credited_to_the_published_source():
    table, shipped = OpenTable("electrodes"), store.find_row("electrodes", "E70XX")
    assert edit(table, "E70XX", tensile_strength="490").source == f"{shipped.source}; changed by the user"
    assert table.origin("e70xx") is Origin.CHANGED
    assert edit(table, "E70XX", tensile_strength=shipped.cells["tensile_strength"]) == shipped
    assert table.origin("e70xx") is Origin.SHIPPED
    (copy,) = table.duplicate(["e70xx"])
    assert table.rows[copy].source.endswith("changed by the user")


def test_every_step_can_be_undone_and_redone():
    table, states = OpenTable("cylinders"), []
    first = next(iter(table.rows))
    for step in (
        lambda: edit(table, None, **CYLINDER),
        lambda: edit(table, CYLINDER["name"], name="Renamed", in_stock="1"),
        lambda: table.duplicate(["renamed", first]),
        lambda: edit(table, first, price="1"),
        lambda: table.delete(["renamed", first]),
        lambda: table.restore([first]),
        lambda: table.restore([first]),
    ):
        states.append(everything(store.rows("cylinders")))
        step()
        assert everything(store.rows("cylinders")) != states[-1]
    last = everything(store.rows("cylinders"))
    for state in reversed(states):
        table.undo()
        assert everything(store.rows("cylinders")) == state
    while table.redo():
        pass
    assert everything(store.rows("cylinders")) == last
    assert table.origin(first) is Origin.SHIPPED and "Renamed (2)" in last and "Renamed" not in last


def test_a_deleted_shipped_row_cannot_be_chosen_until_it_is_restored():
    table = OpenTable("materials")
    table.delete(["a36"])
    with pytest.raises(InputError, match="has no row"):
        store.find_row("materials", "A36")
    with pytest.raises(CellError, match="restore it instead"):
        edit(table, None, name="a 36")
    table.restore(["a36"])
    assert store.find_row("materials", "A36") == table.shipped["a36"]


@pytest.mark.parametrize(
    ("row", "name", "cause"),
    [(None, "a 36", "already a row"), (None, " ", "no name"), (None, "x" * 81, "longer"), ("A36", "Mine", "keeps its")],
)
def test_names_are_unique_and_shipped_ones_stay(row, name, cause):
    with pytest.raises(CellError, match=cause):
        edit("materials", row, name=name)


def test_a_block_with_one_impossible_cell_changes_nothing():
    table = OpenTable("materials")
    with pytest.raises(CellError) as refusal:
        table.edit([(None, {"name": "Sound"}), ("a36", {"yield_strength": "900 MPa"})])
    assert (refusal.value.line, refusal.value.field) == (1, "yield_strength")
    assert list(store.rows("materials").values()) == list(table.shipped.values()) == list(table.rows.values())


def test_a_design_with_a_custom_row_gives_the_same_numbers_with_an_empty_data_folder(tmp_path, monkeypatch, command):
    design = open_design("car_lift")
    key = next(key for key, part in design.declarations.items() if getattr(part, "table", "") == "cylinders")
    edit("cylinders", None, **CYLINDER | {"supplier": "Secret Ltd"})
    custom = design.with_input(key, CYLINDER["name"])
    save_design(custom, tmp_path / "lift.toml")
    here = command("check", tmp_path / "lift.toml", "--json")
    monkeypatch.setenv("LIFTWRIGHT_HOME", str(tmp_path / "empty"))
    assert row_key(CYLINDER["name"]) not in OpenTable("cylinders").rows
    assert command("check", tmp_path / "lift.toml", "--json") == here != command("check", "car_lift", "--json")
    assert "Secret" not in (tmp_path / "lift.toml").read_text(encoding="utf-8")
    assert not (tmp_path / "empty").exists()
