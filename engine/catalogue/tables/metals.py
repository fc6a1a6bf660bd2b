"""Metals, plates and solid bars."""

from engine.calculation.text import _
from engine.calculation.units import (
    DENSITY,
    LENGTH,
    MASS_PER_AREA,
    MASS_PER_LENGTH,
    MODULUS,
    PRICE_PER_LENGTH,
    PRICE_PER_MASS,
    RATIO,
    STRESS,
)
from engine.catalogue.schema import Column, Schema

YIELD_STRENGTH = Column("yield_strength", _("Yield strength"), STRESS, "MPa")
TENSILE_STRENGTH = Column("tensile_strength", _("Tensile strength"), STRESS, "MPa")
MATERIAL_DENSITY = Column("density", _("Density"), DENSITY, "kg/m³")
DIAMETER = Column("diameter", _("Diameter"), LENGTH, "mm")
THICKNESS = Column("thickness", _("Thickness"), LENGTH, "mm")
WIDTH = Column("width", _("Width"), LENGTH, "mm")
LINEAR_MASS = Column("mass", _("Mass"), MASS_PER_LENGTH, "kg/m")
LINEAR_PRICE = Column("price", _("Price"), PRICE_PER_LENGTH, "$/m")
PRICE_BY_MASS = Column("price", _("Price"), PRICE_PER_MASS, "$/kg")

TABLES = (
    Schema(
        "materials",
        _("Materials"),
        (
            YIELD_STRENGTH,
            TENSILE_STRENGTH,
            Column("modulus", _("Modulus"), MODULUS, "GPa"),
            MATERIAL_DENSITY,
            Column("poisson_ratio", _("Poisson's ratio"), RATIO),
            Column("tetmajer_intercept", _("Tetmajer intercept"), STRESS, "MPa"),
            Column("tetmajer_slope", _("Tetmajer slope"), STRESS, "MPa"),
            Column("limit_slenderness", _("Limit slenderness"), RATIO),
            Column("groove_pressure", _("Rope groove pressure"), STRESS, "MPa"),
            PRICE_BY_MASS,
        ),
    ),
    Schema("flat_bars", _("Flat bars"), (THICKNESS, WIDTH, LINEAR_MASS)),
    Schema("round_bars", _("Round bars"), (DIAMETER, LINEAR_MASS, LINEAR_PRICE)),
    Schema(
        "plates",
        _("Plates"),
        (THICKNESS, Column("mass_per_area", _("Mass per area"), MASS_PER_AREA, "kg/m²"), PRICE_BY_MASS),
    ),
    Schema("electrodes", _("Electrodes"), (TENSILE_STRENGTH, YIELD_STRENGTH)),
)
