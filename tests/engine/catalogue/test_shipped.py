import sqlite3
from contextlib import closing

import pytest

from engine import InputError
from engine.catalogue.build import build
from engine.catalogue.store import SHIPPED, find_row, rows
from engine.catalogue.tables import schemas
from engine.machines import machines


def dump(path):
    with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as connection:
        return list(connection.iterdump())


def test_the_shipped_database_equals_its_sources(tmp_path):
    build(tmp_path / "built.db")
    assert dump(tmp_path / "built.db") == dump(SHIPPED), "run: python -m engine.catalogue.build"


@pytest.mark.parametrize("table", schemas())
def test_every_row_has_a_source_and_a_name_that_finds_it(table):
    assert rows(table)
    for row in rows(table).values():
        assert row.source
    for row in list(rows(table).values())[::10]:
        assert find_row(table, row.name.upper()) == row


def test_an_unknown_row_is_refused_with_the_nearest():
    with pytest.raises(InputError, match="the nearest is “A36”"):
        find_row("materials", "A 366")


@pytest.mark.parametrize("name", machines())
def test_every_part_fills_inputs_from_columns_of_the_same_dimension(name):
    declarations = machines()[name].inputs.declarations()
    for key, part in declarations.items():
        if hasattr(part, "table"):
            columns = {column.name: column for column in schemas()[part.table].columns}
            for filled, column in (part.columns_by_key(key) | dict(part.limits)).items():
                quantity = getattr(declarations[filled], "quantity", None)
                assert quantity is None or quantity.si == columns[column].quantity.si, (key, filled)
