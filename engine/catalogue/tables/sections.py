"""Tubes, pipes, hollow sections and rolled shapes."""

from dataclasses import replace

from engine.calculation.text import _
from engine.calculation.units import AREA, LENGTH, SECOND_MOMENT, SECTION_MODULUS
from engine.catalogue.schema import Column, Schema
from engine.catalogue.tables.fluid_power import BORE, OUTER_DIAMETER, RATED_PRESSURE, WALL
from engine.catalogue.tables.metals import LINEAR_MASS, LINEAR_PRICE, WIDTH

_ROUND = (OUTER_DIAMETER, WALL, BORE)
_DEPTH = Column("depth", _("Depth"), LENGTH, "mm")
_PROPERTIES = (
    Column("area", _("Area"), AREA, "cm²"),
    Column("second_moment", _("Second moment"), SECOND_MOMENT, "cm⁴"),
    Column("section_modulus", _("Section modulus"), SECTION_MODULUS, "cm³"),
    Column("weak_second_moment", _("Second moment, weak axis"), SECOND_MOMENT, "cm⁴"),
    Column("weak_section_modulus", _("Section modulus, weak axis"), SECTION_MODULUS, "cm³"),
    LINEAR_MASS,
    LINEAR_PRICE,
)
_ROLLED = (
    _DEPTH,
    WIDTH,
    Column("web_thickness", _("Web thickness"), LENGTH, "mm"),
    Column("flange_thickness", _("Flange thickness"), LENGTH, "mm"),
    *_PROPERTIES,
)

TABLES = (
    Schema("tubes", _("Round tubes"), (*_ROUND, RATED_PRESSURE, LINEAR_MASS, LINEAR_PRICE)),
    Schema("pipes", _("Pipes"), (*(replace(size, unit="in") for size in _ROUND), LINEAR_MASS, LINEAR_PRICE)),
    Schema("hollow_sections", _("Hollow sections"), (_DEPTH, WIDTH, WALL, *_PROPERTIES)),
    Schema("beams", _("Beams"), _ROLLED),
    Schema("channels", _("Channels"), _ROLLED),
)
