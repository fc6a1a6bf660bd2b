"""Kinds of quantity, and the unit that each of the three systems shows them in.

Calculations are in coherent SI; these factors serve only the edges. A test holds each factor equal to pint's.
"""

from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from itertools import cycle
from math import pi

from engine.calculation.text import _

STANDARD_GRAVITY = 9.80665
INCH = 0.0254
FOOT = 12 * INCH
POUND = 0.45359237
KGF = STANDARD_GRAVITY
LBF = POUND * STANDARD_GRAVITY
PSI = LBF / INCH**2
GALLON = 231 * INCH**3
HORSEPOWER = 550 * FOOT * LBF


class System(StrEnum):
    SI = "si"
    TECHNICAL = "technical"
    US = "us"


SYSTEM_NAMES = {System.SI: _("SI"), System.TECHNICAL: _("Technical"), System.US: _("US")}

# fmt: off
FACTORS: dict[str, float] = {
    "": 1, "%": 0.01, "$": 1,
    "m": 1, "cm": 1e-2, "mm": 1e-3, "µm": 1e-6, "in": INCH, "ft": FOOT,
    "m²": 1, "cm²": 1e-4, "mm²": 1e-6, "in²": INCH**2, "ft²": FOOT**2,
    "m³": 1, "L": 1e-3, "cm³": 1e-6, "in³": INCH**3, "ft³": FOOT**3, "gal": GALLON, "bbl": 42 * GALLON,
    "yd³": 27 * FOOT**3, "$/yd³": 1 / (27 * FOOT**3), "cm⁴": 1e-8, "in⁴": INCH**4,
    "rad": 1, "°": pi / 180, "deg": pi / 180, "rad/s": 1, "rpm": pi / 30,
    "s": 1, "min": 60, "h": 3600,
    "kg": 1, "t": 1e3, "lb": POUND, "kg/m": 1, "lb/ft": POUND / FOOT, "kg/m²": 1, "lb/ft²": POUND / FOOT**2,
    "kg/m³": 1, "t/m³": 1e3, "lb/ft³": POUND / FOOT**3, "kg·m²": 1, "lb·ft²": POUND * FOOT**2,
    "N": 1, "kN": 1e3, "kgf": KGF, "tf": 1e3 * KGF, "lbf": LBF, "kip": 1e3 * LBF,
    "N/m": 1, "N/mm": 1e3, "kN/m": 1e3, "kgf/cm": 100 * KGF, "lbf/in": LBF / INCH,
    "N·m": 1, "kN·m": 1e3, "kgf·m": KGF, "kgf·cm": KGF / 100, "lbf·in": LBF * INCH, "lbf·ft": LBF * FOOT,
    "Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "bar": 1e5, "kgf/m²": KGF, "kgf/cm²": 1e4 * KGF,
    "kgf/mm²": 1e6 * KGF, "psi": PSI, "ksi": 1e3 * PSI, "lbf/ft²": LBF / FOOT**2,
    "m/s": 1, "m/min": 1 / 60, "km/h": 1 / 3.6, "ft/s": FOOT, "ft/min": FOOT / 60, "m/s²": 1, "ft/s²": FOOT,
    "m³/s": 1, "L/min": 1e-3 / 60, "gal/min": GALLON / 60, "gpm": GALLON / 60, "ft³/min": FOOT**3 / 60,
    "W": 1, "kW": 1e3, "hp": HORSEPOWER, "kJ": 1e3, "kgf·m/s": KGF,
    "mm²/s": 1e-6, "cSt": 1e-6, "Pa·s": 1, "cP": 1e-3,
    "K": 1, "Δ°F": 5 / 9, "W/K": 1, "W/(m²·K)": 1, "J/K": 1, "J/(kg·K)": 1, "V": 1, "A": 1,
    "$/kg": 1, "$/lb": 1 / POUND, "$/L": 1e3, "$/gal": 1 / GALLON, "$/m": 1, "$/ft": 1 / FOOT,
    "$/kW": 1e-3, "$/hp": 1 / HORSEPOWER, "$/m³": 1, "$/ft³": 1 / FOOT**3,
}
# fmt: on


@dataclass(frozen=True, eq=False)
class Quantity:
    """A kind of quantity. Several kinds may share a dimension: a stress and an oil pressure are shown differently."""

    name: str
    si: str
    """The coherent unit, in pint's spelling."""
    shown: str
    """The units of the SI, technical and US systems, in that order, with spaces between; one, if all agree."""
    also: str = ""
    """Other common units. These are read without loading pint."""
    by_weight: bool = False
    """Whether a mass may stand for its weight, as in `3 t` or `160 kg/cm2`."""

    def unit(self, system: System) -> str:
        return self._units[system]

    def factor(self, system: System) -> float:
        """The size in SI of the unit that `system` shows."""
        return FACTORS[self.unit(system)]

    @cached_property
    def _units(self) -> dict[System, str]:
        return dict(zip(System, cycle(self.shown.split() or [""]), strict=False))

    @property
    def known_units(self) -> list[str]:
        return f"{self.shown} {self.also}".split()


RATIO = Quantity(_("a plain number"), "", "", "%")
PERCENT = Quantity(_("a percentage"), "", "%")
COUNT = Quantity(_("a whole number"), "", "")
LENGTH = Quantity(_("a length"), "m", "mm mm in", "m cm µm ft")
DISTANCE = Quantity(_("a length"), "m", "m m ft", "mm cm in")
AREA = Quantity(_("an area"), "m**2", "mm² cm² in²", "m² ft²")
LARGE_AREA = Quantity(_("an area"), "m**2", "m² m² ft²", "mm² cm² in²")
VOLUME = Quantity(_("a volume"), "m**3", "L L gal", "m³ cm³ in³ ft³ bbl")
LARGE_VOLUME = Quantity(_("a volume"), "m**3", "m³ m³ ft³", "L gal bbl")
SMALL_VOLUME = Quantity(_("a volume"), "m**3", "cm³ cm³ in³", "L m³")
SECTION_MODULUS = Quantity(_("a section modulus"), "m**3", "cm³ cm³ in³")
SECOND_MOMENT = Quantity(_("a second moment of area"), "m**4", "cm⁴ cm⁴ in⁴")
ANGLE = Quantity(_("an angle"), "rad", "°", "deg rad")
RADIANS = Quantity(_("an angle"), "rad", "rad", "° deg")
ROTATION = Quantity(_("a speed of rotation"), "rad/s", "rpm", "rad/s")
ANGULAR_SPEED = Quantity(_("a speed of rotation"), "rad/s", "rad/s", "rpm")
TIME = Quantity(_("a time"), "s", "s", "min h")
HOURS = Quantity(_("a time"), "s", "h", "s min")
MASS = Quantity(_("a mass"), "kg", "kg kg lb", "t")
MASS_PER_LENGTH = Quantity(_("a mass per length"), "kg/m", "kg/m kg/m lb/ft")
MASS_PER_AREA = Quantity(_("a mass per area"), "kg/m**2", "kg/m² kg/m² lb/ft²")
DENSITY = Quantity(_("a density"), "kg/m**3", "kg/m³ kg/m³ lb/ft³", "t/m³")
MASS_INERTIA = Quantity(_("a moment of inertia"), "kg*m**2", "kg·m² kg·m² lb·ft²")
FORCE = Quantity(_("a force"), "N", "kN kgf lbf", "N tf kip", by_weight=True)
FORCE_PER_LENGTH = Quantity(_("a force per length"), "N/m", "N/mm kgf/cm lbf/in", "N/m kN/m", by_weight=True)
MOMENT = Quantity(_("a moment"), "N*m", "N·m kgf·m lbf·in", "kN·m kgf·cm lbf·ft", by_weight=True)
STRESS = Quantity(_("a stress"), "Pa", "MPa kgf/cm² psi", "Pa kPa GPa kgf/mm² ksi", by_weight=True)
MODULUS = Quantity(_("a stress"), "Pa", "GPa kgf/cm² ksi", "Pa MPa kgf/mm² psi", by_weight=True)
PRESSURE = Quantity(_("a pressure"), "Pa", "bar kgf/cm² psi", "Pa kPa MPa", by_weight=True)
AREA_LOAD = Quantity(_("a pressure"), "Pa", "kPa kgf/m² lbf/ft²", "Pa MPa kgf/cm² psi", by_weight=True)
SPEED = Quantity(_("a speed"), "m/s", "m/s m/s ft/s", "m/min km/h ft/min")
ACCELERATION = Quantity(_("an acceleration"), "m/s**2", "m/s² m/s² ft/s²")
FLOW = Quantity(_("a flow"), "m**3/s", "L/min L/min gal/min", "m³/s gpm ft³/min")
POWER = Quantity(_("a power"), "W", "kW hp hp", "W kgf·m/s")
ENERGY = Quantity(_("an energy"), "J", "kJ kgf·m lbf·ft")
KINEMATIC_VISCOSITY = Quantity(_("a kinematic viscosity"), "m**2/s", "mm²/s cSt cSt")
DYNAMIC_VISCOSITY = Quantity(_("a dynamic viscosity"), "Pa*s", "Pa·s cP cP")
TEMPERATURE_RISE = Quantity(_("a temperature rise"), "K", "K K Δ°F")
CONDUCTANCE = Quantity(_("a power per kelvin"), "W/K", "W/K")
HEAT_TRANSFER = Quantity(_("a heat transfer coefficient"), "W/(m**2*K)", "W/(m²·K)")
HEAT_CAPACITY = Quantity(_("a heat capacity"), "J/K", "J/K")
SPECIFIC_HEAT = Quantity(_("a specific heat"), "J/(kg*K)", "J/(kg·K)")
VOLTAGE = Quantity(_("a voltage"), "V", "V")
CURRENT = Quantity(_("a current"), "A", "A")
MONEY = Quantity(_("a sum of money"), "", "$")
PRICE_PER_MASS = Quantity(_("a price per mass"), "1/kg", "$/kg $/kg $/lb")
PRICE_PER_VOLUME = Quantity(_("a price per volume"), "1/m**3", "$/L $/L $/gal", "$/m³ $/ft³")
PRICE_PER_LARGE_VOLUME = Quantity(_("a price per volume"), "1/m**3", "$/m³ $/m³ $/ft³")
PRICE_PER_LENGTH = Quantity(_("a price per length"), "1/m", "$/m $/m $/ft")
PRICE_PER_POWER = Quantity(_("a price per power"), "1/W", "$/kW $/hp $/hp")
