"""Metals and flat bars."""

from engine.calculation.text import _
from engine.calculation.units import DENSITY, LENGTH, MASS_PER_LENGTH, MODULUS, STRESS
from engine.catalogue.schema import Column, Schema

YIELD_STRENGTH = Column("yield_strength", _("Yield strength"), STRESS, "MPa")
TENSILE_STRENGTH = Column("tensile_strength", _("Tensile strength"), STRESS, "MPa")
LINEAR_MASS = Column("mass", _("Mass"), MASS_PER_LENGTH, "kg/m")

TABLES = (
    Schema(
        "materials",
        _("Materials"),
        (
            YIELD_STRENGTH,
            TENSILE_STRENGTH,
            Column("modulus", _("Modulus"), MODULUS, "GPa"),
            Column("density", _("Density"), DENSITY, "kg/m³"),
        ),
    ),
    Schema(
        "flat_bars",
        _("Flat bars"),
        (Column("thickness", _("Thickness"), LENGTH, "mm"), Column("width", _("Width"), LENGTH, "mm"), LINEAR_MASS),
    ),
    Schema("electrodes", _("Electrodes"), (TENSILE_STRENGTH, YIELD_STRENGTH)),
)
