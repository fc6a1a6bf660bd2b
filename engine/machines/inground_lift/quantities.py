"""Kinds of quantity that this trade shows in units of its own."""

from dataclasses import replace

from engine.calculation.units import FLOW, MOMENT, PRESSURE, PRICE_PER_LARGE_VOLUME, SPEED, TIME, VOLUME

LIFT_SPEED = replace(SPEED, shown="m/s m/s ft/min", also="m/min ft/s")
AIR_FLOW = replace(FLOW, shown="L/min L/min ft³/min", also="m³/s gal/min")
FREE_AIR = replace(VOLUME, shown="L L ft³")
MINUTES = replace(TIME, shown="min", also="s h")
WRENCH_TORQUE = replace(MOMENT, shown="N·m kgf·m lbf·ft", also="lbf·in")
SOIL_PRESSURE = replace(PRESSURE, shown="kPa kgf/cm² lbf/ft²", also="Pa MPa bar psi")
PRICE_OF_BULK = replace(PRICE_PER_LARGE_VOLUME, shown="$/m³ $/m³ $/yd³", also="$/ft³")
