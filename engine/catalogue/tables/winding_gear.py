"""Wire ropes, chain drives, clutches, brake linings, keys and spring wire."""

from engine.calculation.text import _
from engine.calculation.units import (
    AREA_LOAD,
    COUNT,
    FORCE,
    LENGTH,
    MASS,
    MASS_INERTIA,
    MODULUS,
    MOMENT,
    MONEY,
    PRESSURE,
    RATIO,
    ROTATION,
    STRESS,
)
from engine.catalogue.schema import PRICE, Column, Schema
from engine.catalogue.tables.fluid_power import RATED_PRESSURE
from engine.catalogue.tables.metals import DIAMETER, LINEAR_MASS, PRICE_BY_MASS, WIDTH

_BREAKING_FORCE = Column("breaking_force", _("Breaking force"), FORCE, "kgf")
_LARGEST_BORE = Column("largest_bore", _("Largest bore"), LENGTH, "mm")

TABLES = (
    Schema(
        "ropes",
        _("Wire ropes"),
        (
            DIAMETER,
            LINEAR_MASS,
            _BREAKING_FORCE,
            Column("modulus", _("Modulus"), MODULUS, "kgf/mm²"),
            Column("wire_ratio", _("Wire over rope diameter"), RATIO),
            Column("wire_strength", _("Wire strength"), STRESS, "kgf/cm²"),
            Column("life_ratio", _("Relative life"), RATIO),
            Column("least_ratio", _("Least bend ratio"), RATIO),
            PRICE_BY_MASS,
        ),
    ),
    # A sprocket fits one chain only, so a row holds both and they cannot be mismatched.
    Schema(
        "chains",
        _("Chains and sprockets"),
        (
            Column("pitch", _("Pitch"), LENGTH, "mm"),
            _BREAKING_FORCE,
            Column("strand_factor", _("Strand factor"), RATIO),
            Column("teeth", _("Teeth"), COUNT),
            Column("sprocket_mass", _("Sprocket mass"), MASS, "kg"),
            _LARGEST_BORE,
            Column("price_of_link", _("Price of a link"), MONEY),
            Column("price", _("Price of the sprocket"), MONEY),
        ),
    ),
    Schema(
        "clutches",
        _("Clutches"),
        (
            Column("rated_torque", _("Rated torque"), MOMENT, "N·m"),
            RATED_PRESSURE,
            Column("top_pressure", _("Highest pressure"), PRESSURE, "bar"),
            Column("clamp_force", _("Rated clamp force"), FORCE, "kN"),
            Column("rated_speed", _("Rated speed"), ROTATION, "rpm"),
            Column("mass", _("Mass"), MASS, "kg"),
            Column("inertia", _("Moment of inertia"), MASS_INERTIA, "kg·m²"),
            _LARGEST_BORE,
            PRICE,
        ),
    ),
    Schema(
        "linings",
        _("Brake linings"),
        (
            Column("friction", _("Friction, hot"), RATIO),
            Column("pressure_limit", _("Pressure limit"), AREA_LOAD, "kPa"),
        ),
    ),
    Schema(
        "keys",
        _("Square keys"),
        (
            WIDTH,
            Column("smallest_shaft", _("For shafts over"), LENGTH, "mm"),
            Column("largest_shaft", _("For shafts up to"), LENGTH, "mm"),
        ),
    ),
    Schema(
        "spring_wires",
        _("Spring wire"),
        (
            Column("strength_coefficient", _("Strength at 1 mm"), STRESS, "MPa"),
            Column("strength_exponent", _("Strength exponent"), RATIO),
            Column("endurance_limit", _("Endurance limit"), STRESS, "MPa"),
        ),
    ),
)
