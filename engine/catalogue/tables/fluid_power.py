"""Cylinders, pumps, motors, hoses, valves and oils."""

from engine.calculation.text import _
from engine.calculation.units import (
    FLOW,
    KINEMATIC_VISCOSITY,
    LENGTH,
    POWER,
    PRESSURE,
    PRICE_PER_VOLUME,
    RATIO,
    ROTATION,
    SMALL_VOLUME,
    VOLTAGE,
)
from engine.catalogue.schema import PRICE, Column, Schema
from engine.catalogue.tables.metals import LINEAR_PRICE, MATERIAL_DENSITY

BORE = Column("bore", _("Bore"), LENGTH, "mm")
OUTER_DIAMETER = Column("outer_diameter", _("Outer diameter"), LENGTH, "mm")
WALL = Column("wall", _("Wall"), LENGTH, "mm")
RATED_PRESSURE = Column("rated_pressure", _("Rated pressure"), PRESSURE, "bar")
EFFICIENCY = Column("efficiency", _("Efficiency"), RATIO)
RUNNING_SPEED = Column("speed", _("Speed"), ROTATION, "rpm")

TABLES = (
    Schema(
        "cylinders",
        _("Cylinders"),
        (
            BORE,
            Column("rod_diameter", _("Rod diameter"), LENGTH, "mm"),
            OUTER_DIAMETER,
            WALL,
            Column("eye_width", _("Eye width"), LENGTH, "mm"),
            Column("dead_length", _("Dead length"), LENGTH, "mm"),
            RATED_PRESSURE,
            PRICE,
        ),
    ),
    Schema(
        "pumps",
        _("Pumps"),
        (
            Column("flow", _("Flow"), FLOW, "L/min"),
            Column("displacement", _("Displacement"), SMALL_VOLUME, "cm³"),
            RUNNING_SPEED,
            Column("volumetric_efficiency", _("Volumetric efficiency"), RATIO),
            EFFICIENCY,
            RATED_PRESSURE,
            PRICE,
        ),
    ),
    Schema(
        "motors",
        _("Motors"),
        (
            Column("power", _("Power"), POWER, "kW"),
            RUNNING_SPEED,
            Column("voltage", _("Voltage"), VOLTAGE, "V"),
            EFFICIENCY,
            Column("power_factor", _("Power factor"), RATIO),
            Column("start_ratio", _("Starting current ratio"), RATIO),
            PRICE,
        ),
    ),
    Schema("hoses", _("Hoses"), (BORE, RATED_PRESSURE, LINEAR_PRICE)),
    Schema(
        "valves",
        _("Valves"),
        (
            Column("rated_flow", _("Rated flow"), FLOW, "L/min"),
            Column("pressure_drop", _("Pressure drop"), PRESSURE, "bar"),
            RATED_PRESSURE,
            PRICE,
        ),
    ),
    Schema(
        "oils",
        _("Oils"),
        (
            Column("viscosity", _("Viscosity"), KINEMATIC_VISCOSITY, "mm²/s"),
            MATERIAL_DENSITY,
            Column("price", _("Price"), PRICE_PER_VOLUME, "$/L"),
        ),
    ),
)
