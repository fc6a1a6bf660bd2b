"""Writes a table so that a spreadsheet can open it, and an import reads it back unchanged."""

from collections.abc import Iterable
from pathlib import Path

from engine.calculation.units import FACTORS, MONEY, System
from engine.catalogue.schema import IN_STOCK, Column, Row, Schema
from engine.spreadsheets import Cell, Sheet, write_spreadsheet


def export(schema: Schema, rows: Iterable[Row], path: Path, units: System | None = None) -> None:
    write_spreadsheet(path, as_sheet(schema, rows, units))


def as_sheet(schema: Schema, rows: Iterable[Row], units: System | None = None) -> Sheet:
    """Without `units`, each column is in the unit in which it is stored."""
    columns = [(column, _unit(column, units)) for column in schema.fields.values()]
    header = [f"{column.name} ({unit})" if unit else column.name for column, unit in columns]
    lines = [
        [_cell(column, unit, texts.get(column.name, "")) for column, unit in columns] for texts in map(Row.texts, rows)
    ]
    return Sheet(schema.name, header, lines)


def _unit(column: Column, units: System | None) -> str:
    return column.quantity.unit(units) if units and column.quantity and column.quantity is not MONEY else column.unit


def _cell(column: Column, unit: str, text: str) -> Cell:
    if (number := column.number(text)) is not None:
        return float(f"{number / FACTORS[unit]:.12g}")
    return (text or "no") if column is IN_STOCK else text
