"""One of each unit in which an empirical formula is written."""

from engine.calculation.units import FACTORS, FORCE, HORSEPOWER, INCH, LENGTH, POWER, ROTATION, STRESS
from engine.calculation.values import constant

NEWTON, MEGAPASCAL, MILLIMETRE = constant(1, FORCE), constant(1e6, STRESS), constant(1e-3, LENGTH)
ONE_INCH, ONE_RPM = constant(INCH, LENGTH), constant(FACTORS["rpm"], ROTATION)
ONE_HORSEPOWER = constant(HORSEPOWER, POWER)
