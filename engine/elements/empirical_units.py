"""One of each unit in which an empirical formula is written."""

from engine.calculation.units import FORCE, LENGTH, STRESS
from engine.calculation.values import constant

NEWTON, MEGAPASCAL, MILLIMETRE = constant(1, FORCE), constant(1e6, STRESS), constant(1e-3, LENGTH)
