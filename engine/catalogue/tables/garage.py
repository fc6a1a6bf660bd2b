"""Presets for a service bay: compressors, soils and vehicles."""

from dataclasses import replace

from engine.calculation.text import _
from engine.calculation.units import AREA_LOAD, COUNT, FLOW, LENGTH, MASS, POWER, PRESSURE, VOLUME
from engine.catalogue.schema import Column, Schema

TABLES = (
    Schema(
        "compressors",
        _("Compressors"),
        (
            Column(
                "displacement",
                _("Displacement"),
                replace(FLOW, shown="L/min L/min ft³/min", also="m³/s gal/min"),
                "L/min",
            ),
            Column("stages", _("Stages"), COUNT),
            Column("cut_in_pressure", _("Cut-in pressure"), PRESSURE, "kgf/cm²"),
            Column("cut_out_pressure", _("Cut-out pressure"), PRESSURE, "kgf/cm²"),
            Column("receiver_volume", _("Receiver volume"), VOLUME, "L"),
            Column("power", _("Motor power"), POWER, "hp"),
        ),
    ),
    Schema("soils", _("Soils"), (Column("allowable_pressure", _("Allowed soil pressure"), AREA_LOAD, "kgf/cm²"),)),
    Schema(
        "vehicles",
        _("Vehicles"),
        (
            Column("mass", _("Mass"), MASS, "lb"),
            Column("wheelbase", _("Wheelbase"), LENGTH, "in"),
            Column("track", _("Track"), LENGTH, "in"),
        ),
    ),
)
