"""Hydraulic cylinders: their forces, barrels, rods and caps."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, pi
from engine.calculation.records import Method, Step
from engine.calculation.text import _
from engine.calculation.units import LENGTH, RATIO, STRESS
from engine.calculation.values import ZERO, Given, Value
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.columns import ColumnRule, allowable_compression, buckling_stress
from engine.elements.plates import clamped_disc, hole_factor, thickness_for
from engine.elements.sections import circle_area

PRESSURE_ALLOWANCE = 1.11
"""The mean-diameter rule raises the pressure by this, for surges and the tube's tolerance."""
PISTON_LENGTH_RATIO = 0.5

THICK_WALL = Method(
    _("Thick tube under pressure"),
    _("Lamé's elastic stresses at the bore of a long tube, combined by Tresca. Ports and end effects are left out."),
)
BARREL_WALL = Method(
    _("Wall of a barrel"),
    _("The hoop stress on the mean diameter, with the pressure raised by 11 %. Ports and end effects are left out."),
)
ROD_STRESS = Method(
    _("Piston rod under axial load"),
    _("The mean stress over the rod in push, and over its smallest section in pull. No side load or notch factor."),
)
PISTON_FORCE = Method(
    _("Force of a cylinder"),
    _("The pressure on the piston's area, or on its annulus in pull, times the efficiency of the seals."),
)


def piston_force(efficiency: Value, pressure: Value, area: Value) -> Value:
    """The push if `area` is the bore's, and the pull if it is the annulus."""
    return efficiency * pressure * area


def thick_wall_stress(pressure: Value, outer: Value, inner: Value) -> Value:
    """From diameters or radii: Tresca's stress under inner pressure, or the hoop compression under outer pressure."""
    return 2 * pressure * outer**2 / (outer**2 - inner**2)


def wall_by_mean_diameter(pressure: Value, bore: Value, allowed_stress: Value) -> Value:
    # Held at zero, so that a pressure which no wall can hold gives no result instead of a negative wall.
    return bore / maximum(2 * allowed_stress / (PRESSURE_ALLOWANCE * pressure) - 2, 0)


def wall_by_outer_diameter(pressure: Value, outer: Value, yield_strength: Value, allowance: Value = ZERO) -> Value:
    """Barlow's formula, with 1.7 for pressure peaks and 2.3 against yield. `allowance` is for corrosion and honing."""
    return 2.3 * (1.7 * pressure) * outer / (2 * yield_strength) + allowance


@dataclass(frozen=True)
class Barrel:
    bore: Value
    outer_diameter: Value
    rod_diameter: Value


@dataclass(frozen=True)
class Rod:
    diameter: Value
    free_length: Value
    """As a column with pinned ends."""
    groove_depth: Value = ZERO


def check_barrel(sheet: Worksheet, barrel: Barrel, pressure: Value, allowed_stress: Value) -> None:
    needed = wall_by_mean_diameter(pressure, barrel.bore, allowed_stress)
    needed = sheet.step("wall_needed", _("Wall needed"), "t_min", LENGTH, needed)
    wall = (barrel.outer_diameter - barrel.bore) / 2
    sheet.check("barrel", _("barrel wall"), demand=needed, capacity=wall, method=BARREL_WALL)


def check_rod(sheet: Worksheet, rod: Rod, push: Value, pull: Value, allowed_stress: Value, rule: ColumnRule) -> None:
    """The rule's curve must be one that gives a buckling stress: Euler's with Johnson's or Tetmajer's."""
    stress = sheet.step("rod_stress", _("Rod stress in push"), "sigma_c", STRESS, 4 * push / (pi * rod.diameter**2))
    tension = 4 * pull / (pi * (rod.diameter - 2 * rod.groove_depth) ** 2)
    tension = sheet.step("rod_tension", _("Rod stress in pull, at its smallest section"), "sigma_t", STRESS, tension)
    sheet.check("rod", _("rod stress"), demand=maximum(stress, tension), capacity=allowed_stress, method=ROD_STRESS)

    slenderness = 4 * rod.free_length / rod.diameter
    slenderness = sheet.step("slenderness", _("Slenderness of the rod"), "lambda", RATIO, slenderness)
    critical = buckling_stress(sheet, slenderness, rule)
    safety = sheet.step("buckling_safety", _("Safety against buckling"), "n", RATIO, critical / stress, least=True)
    sheet.check("buckling", _("rod buckling"), demand=rule.safety, capacity=safety, method=rule.method)


def size_ends(
    sheet: Worksheet, barrel: Barrel, pressures: tuple[Value, Value], allowed_stress: Value, m: Value
) -> tuple[Step, Step]:
    """The thicknesses of cap and gland, clamped at mid-wall, for the pressure on each. `m` is as for plates."""
    radius = (barrel.bore + barrel.outer_diameter) / 4
    radius = sheet.step("mean_radius", _("Mean radius of the barrel"), "r", LENGTH, radius)
    cap = thickness_for(clamped_disc(pressures[0], radius), allowed_stress)
    cap = sheet.step("cap_thickness", _("Least thickness of the cap, a clamped disc"), "t_c", LENGTH, cap)
    hole = sheet.step("hole_ratio", _("Inner over outer radius"), "beta", RATIO, barrel.rod_diameter / (2 * radius))
    hole = sheet.step("hole_factor", _("Stress factor of the ring"), "K", RATIO, hole_factor(hole, m))
    gland = thickness_for(hole * clamped_disc(pressures[1], radius), allowed_stress)
    gland = sheet.step("gland_thickness", _("Least thickness of the gland, a clamped ring"), "t_g", LENGTH, gland)
    sheet.step("piston_length", _("Length of the piston"), "l_p", LENGTH, PISTON_LENGTH_RATIO * barrel.bore)
    sheet.step("guide_length", _("Length of the rod's guide"), "l_g", LENGTH, barrel.rod_diameter)
    return cap, gland


def check_rod_buckling(
    sheet: Worksheet, force: Value, rod: Rod, rule: ColumnRule, name: str = "buckling_utilisation"
) -> None:
    """Writes the result `name` and the check `rod_buckling`."""
    own, slenderness = sheet.named(f"{sheet.prefix}.rod"), 4 * rod.free_length / rod.diameter
    slenderness = own.step("slenderness", _("Slenderness of the rod"), "lambda", RATIO, slenderness)
    used = force / (allowable_compression(own, slenderness, rule) * circle_area(rod.diameter))
    used = sheet.step(name, _("Force over the rod's allowed force"), "U", RATIO, used)
    sheet.check("rod_buckling", _("rod buckling"), demand=used, capacity=1, method=rule.method)


def refuse_thick_rod(rod: Given, bore: Given) -> None:
    refuse_unless(rod < bore, _("the rod must be thinner than the bore"), rod, bore)
