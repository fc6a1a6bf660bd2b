"""Pins in a fork or overhung, and the cheeks and bosses that carry them."""

from dataclasses import dataclass

from engine.calculation.functions import cos, minimum, pi, sin, sqrt
from engine.calculation.records import Method, Step
from engine.calculation.text import _
from engine.calculation.units import LENGTH, MOMENT, RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.members import ELASTIC_STRESS, Limits, equivalent_stress, von_mises
from engine.elements.sections import circle_area, ring_modulus

FULLEST_BOSS = 0.75
"""Here a boss is twice as wide as its hole; beyond it, more metal adds little strength."""

CLEVIS_PIN = Method(
    _("Pin in a fork"),
    _(
        "A solid pin, loaded evenly along the eye and along each cheek, with a gap on each side. Shear is the mean "
        "over the section. Static load, no wear."
    ),
)
LUG = Method(
    _("Lug at its hole"),
    _(
        "Bearing is the mean pressure on the hole's projected area. Tear-out is the mean shear on two planes from "
        "the hole to the edge of a round-ended lug. The pin fits its hole closely."
    ),
)
OVERHUNG_PIN = Method(
    _("Overhung pin"),
    _("A solid pin, built in at one end. Its bending stress and its mean shear are combined by von Mises. No wear."),
)
BOSS = Method(
    _("Bushed boss"),
    _(
        "Bearing is the mean pressure on the pin's projected area. The boss is a thick ring with that load as an "
        "inner pressure (Lamé, Tresca), and may be at most twice as wide as its hole."
    ),
)


@dataclass(frozen=True)
class Boss:
    pin_diameter: Value
    bush_thickness: Value
    width: Value


@dataclass(frozen=True)
class Fork:
    """Two round-ended cheeks, with an eye between them on a pin."""

    pin_diameter: Value
    eye_width: Value
    gap: Value
    cheek_thickness: Value
    cheek_length: Value
    pin_height: Value
    """From the pin's centre to the cheeks' welded root."""


@dataclass(frozen=True)
class ForkLoad:
    pin_force: Value
    cheek_force: Value
    """On the cheek that carries more."""
    angle: Value
    """Between the force and the cheeks' root."""


def pin_bending_moment(force: Value, eye_width: Value, gap: Value, cheek_thickness: Value) -> Value:
    return force * (eye_width + 4 * gap + 2 * cheek_thickness) / 8


def pin_in_fork(sheet: Worksheet, fork: Fork, load: ForkLoad, limits: Limits) -> None:
    diameter = fork.pin_diameter
    shear = sheet.step("shear_stress", _("Shear stress"), "tau", STRESS, 4 * load.cheek_force / (pi * diameter**2))
    sheet.check("shear", _("shear"), demand=shear, capacity=limits.shear, method=CLEVIS_PIN)
    needed = sqrt(4 * load.cheek_force / (pi * limits.shear))
    sheet.step("shear_diameter", _("Diameter that just passes in shear"), "d_min", LENGTH, needed)
    moment = pin_bending_moment(load.pin_force, fork.eye_width, fork.gap, fork.cheek_thickness)
    moment = sheet.step("moment", _("Bending moment"), "M", MOMENT, moment)
    bending = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, 32 * moment / (pi * diameter**3))
    sheet.check("bending", _("bending"), demand=bending, capacity=limits.normal, method=CLEVIS_PIN)


def cheek_of_fork(sheet: Worksheet, fork: Fork, load: ForkLoad, limits: Limits, bearing_limit: Value) -> None:
    force, thickness, length = load.cheek_force, fork.cheek_thickness, fork.cheek_length
    bearing = force / (fork.pin_diameter * minimum(thickness, fork.eye_width / 2))
    bearing = sheet.step("bearing_stress", _("Bearing on the cheek or on half the eye"), "p", STRESS, bearing)
    sheet.check("bearing", _("bearing"), demand=bearing, capacity=bearing_limit, method=LUG)

    tear_out = force / ((length - fork.pin_diameter) * thickness)
    tear_out = sheet.step("tear_out_stress", _("Tear-out shear"), "tau_t", STRESS, tear_out)
    sheet.check("tear_out", _("tear-out"), demand=tear_out, capacity=limits.shear, method=LUG)

    shear = sheet.step(
        "root_shear", _("Shear at the root"), "tau", STRESS, force * cos(load.angle) / (thickness * length)
    )
    normal = force * sin(load.angle) / (thickness * length) + 6 * shear * fork.pin_height / length
    normal = sheet.step("root_normal_stress", _("Normal stress at the root"), "sigma", STRESS, normal)
    root = sheet.step("root_stress", _("Equivalent stress at the root"), "sigma_v", STRESS, von_mises(normal, shear))
    sheet.check("root", _("root"), demand=root, capacity=limits.normal, method=ELASTIC_STRESS)


def overhung_pin(sheet: Worksheet, force: Value, arm: Value, diameter: Value, limit: Value) -> None:
    """The check takes the sheet's prefix as its id."""
    bending = sheet.step("bending_stress", _("Bending stress"), "sigma_b", STRESS, force * arm / ring_modulus(diameter))
    shear = sheet.step("shear_stress", _("Shear stress"), "tau", STRESS, force / circle_area(diameter))
    stress = equivalent_stress(sheet, bending, shear)
    sheet.check("", _("pin"), demand=stress, capacity=limit, method=OVERHUNG_PIN)


def bushed_boss(sheet: Worksheet, boss: Boss, force: Value, bush_limit: Value, boss_limit: Value) -> Step:
    """Returns the outer radius that the boss needs."""
    bearing = force / (boss.width * boss.pin_diameter)
    bearing = sheet.step("bearing_pressure", _("Pressure on the bush"), "p_B", STRESS, bearing)
    sheet.check("bearing", _("bearing"), demand=bearing, capacity=bush_limit, method=BOSS)
    hole = sheet.step("hole", _("Hole for the bush"), "d'", LENGTH, boss.pin_diameter + 2 * boss.bush_thickness)
    used = 2 * force / (boss.width * hole * boss_limit)
    used = sheet.step("boss_ratio", _("Twice the pressure in the hole, over the allowed stress"), "x", RATIO, used)
    sheet.check("boss", _("boss"), demand=used, capacity=FULLEST_BOSS, method=BOSS)
    radius = hole / (2 * sqrt(1 - minimum(used, FULLEST_BOSS)))
    return sheet.step("boss_radius", _("Least radius of the boss"), "r_o", LENGTH, radius)
