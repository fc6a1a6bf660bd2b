"""Bolts and anchors."""

from engine.calculation.text import _
from engine.calculation.units import AREA, LENGTH, STRESS
from engine.catalogue.schema import PRICE, Column, Schema
from engine.catalogue.tables.metals import DIAMETER, TENSILE_STRENGTH, YIELD_STRENGTH

TABLES = (
    Schema(
        "bolt_grades",
        _("Bolt grades"),
        (
            Column("smallest_size", _("Smallest size"), LENGTH, "mm"),
            Column("largest_size", _("Largest size"), LENGTH, "mm"),
            Column("proof_strength", _("Proof strength"), STRESS, "MPa"),
            YIELD_STRENGTH,
            TENSILE_STRENGTH,
        ),
    ),
    Schema(
        "threads",
        _("Threads"),
        (
            DIAMETER,
            Column("pitch", _("Pitch"), LENGTH, "mm"),
            Column("stress_area", _("Stress area"), AREA, "mm²"),
            Column("head_diameter", _("Head diameter"), LENGTH, "mm"),
            Column("hole_diameter", _("Hole diameter"), LENGTH, "mm"),
            PRICE,
        ),
    ),
    Schema(
        "anchors", _("Anchors"), (DIAMETER, Column("embedment", _("Embedment"), LENGTH, "mm"), YIELD_STRENGTH, PRICE)
    ),
)
