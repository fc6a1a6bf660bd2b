"""Grades of scrap, as presets for the baler."""

from engine.calculation.text import _
from engine.calculation.units import DENSITY, PRESSURE
from engine.catalogue.schema import Column, Schema

TABLES = (
    Schema(
        "scrap_grades",
        _("Scrap grades"),
        (
            Column("loose_density", _("Loose density"), DENSITY, "t/m³"),
            Column("minimum_density", _("Least bale density"), DENSITY, "t/m³"),
            Column("reference_density", _("Reference density"), DENSITY, "t/m³"),
            Column("reference_pressure", _("Reference pressure"), PRESSURE, "kgf/cm²"),
        ),
    ),
)
