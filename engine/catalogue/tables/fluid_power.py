"""Cylinders, pumps, motors and hoses."""

from engine.calculation.text import _
from engine.calculation.units import FLOW, LENGTH, POWER, PRESSURE, PRICE_PER_LENGTH, RATIO
from engine.catalogue.schema import PRICE, Column, Schema

BORE = Column("bore", _("Bore"), LENGTH, "mm")
RATED_PRESSURE = Column("rated_pressure", _("Rated pressure"), PRESSURE, "bar")

TABLES = (
    Schema(
        "cylinders",
        _("Cylinders"),
        (
            BORE,
            Column("rod_diameter", _("Rod diameter"), LENGTH, "mm"),
            Column("eye_width", _("Eye width"), LENGTH, "mm"),
            Column("dead_length", _("Dead length"), LENGTH, "mm"),
            RATED_PRESSURE,
            PRICE,
        ),
    ),
    Schema(
        "pumps",
        _("Pumps"),
        (Column("flow", _("Flow"), FLOW, "L/min"), Column("efficiency", _("Efficiency"), RATIO), RATED_PRESSURE, PRICE),
    ),
    Schema("motors", _("Motors"), (Column("power", _("Power"), POWER, "kW"), PRICE)),
    Schema("hoses", _("Hoses"), (BORE, RATED_PRESSURE, Column("price", _("Price"), PRICE_PER_LENGTH, "$/m"))),
)
