"""Rolling bearings."""

from engine.calculation.text import _
from engine.calculation.units import ANGLE, FORCE, RATIO
from engine.catalogue.schema import PRICE, Column, Schema
from engine.catalogue.tables.fluid_power import BORE, OUTER_DIAMETER
from engine.catalogue.tables.metals import WIDTH

TABLES = (
    Schema(
        "bearings",
        _("Bearings"),
        (
            BORE,
            OUTER_DIAMETER,
            WIDTH,
            Column("dynamic_rating", _("Dynamic rating"), FORCE, "kN"),
            Column("static_rating", _("Static rating"), FORCE, "kN"),
            Column("life_exponent", _("Life exponent"), RATIO),
            # Zero for a bearing that carries no thrust at all.
            Column("axial_factor", _("Axial factor"), RATIO),
            Column("tilt_limit", _("Tilt limit"), ANGLE, "°"),
            PRICE,
        ),
    ),
)
