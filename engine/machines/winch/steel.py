"""What all the winch's steels share."""

from engine.calculation.units import DENSITY, MODULUS, SPECIFIC_HEAT
from engine.calculation.values import constant

STEEL_MODULUS = constant(206.8e9, MODULUS, "E")
STEEL_SHEAR_MODULUS = constant(79e9, MODULUS, "G")
STEEL_DENSITY = constant(7850, DENSITY, "rho_s")
STEEL_SPECIFIC_HEAT = constant(460, SPECIFIC_HEAT, "c_s")
