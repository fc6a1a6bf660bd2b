"""Builds the shipped `catalogues.db` from the CSV files: `python -m engine.catalogue.build`."""

import csv
from pathlib import Path

from sqlite_utils import Database

from engine.catalogue.schema import Schema
from engine.catalogue.store import SHIPPED
from engine.catalogue.tables import schemas
from engine.paths import RESOURCES

SOURCES = RESOURCES / "catalogues"


def build(path: Path) -> None:
    fresh = path.with_suffix(".new")
    database = Database(fresh, recreate=True)
    for schema in schemas().values():
        types = {column.name: float if column.quantity else str for column in schema.columns}
        table = database.table(schema.name)
        table.create({"name": str, **types, "source": str}, pk="name", not_null={"name", "source"})
        table.insert_all(_records(schema))
    database.vacuum()
    database.close()
    fresh.replace(path)


def _records(schema: Schema) -> list[dict[str, float | str | None]]:
    with (SOURCES / f"{schema.name}.csv").open(encoding="utf-8", newline="") as file:
        headers, *lines = csv.reader(file)
    if headers != schema.headers:
        raise ValueError(f"{schema.name}.csv must have the headers {schema.headers}")
    records = []
    for name, *cells, source in lines:
        record: dict[str, float | str | None] = {"name": name, "source": source}
        for column, cell in zip(schema.columns, cells, strict=True):
            record[column.name] = (float(cell) if cell else None) if column.quantity else cell
        records.append(record)
    return records


if __name__ == "__main__":
    build(SHIPPED)
