"""The drum: its mass, its barrel and its flanges."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import cos, g, maximum, pi, resultant, sin, sqrt
from engine.calculation.records import Method, Numerical
from engine.calculation.sweep import Taken
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH, MASS, MASS_INERTIA, MOMENT, SECTION_MODULUS, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.cylinders import thick_wall_stress
from engine.elements.fatigue import FatigueStrength, StressCycle, check_fatigue, endurance_limit, small_part_limit
from engine.elements.members import plane_von_mises
from engine.elements.sections import ring_area, ring_modulus
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.lift import BOTTOM, RopeForces, Winding
from engine.machines.winch.steel import STEEL_DENSITY, STEEL_MODULUS

MOST_LAYERS = 10
"""Above this, ignoring the slackening of the inner layers is far too cautious."""

ROPE_ON_DRUM = Method(
    _("Rope on a drum"),
    _(
        "Each layer lies one rope diameter above the last, with the same number of turns. The groove pressure is that "
        "of one layer, and its limit is for wear."
    ),
)
LAYER_SUM = Method(
    _("Sum over the layers"),
    _(
        "The largest running force of each layer after the first. Outer layers slacken the inner ones; this is "
        "ignored, on the safe side."
    ),
)
BARREL = Method(
    _("Barrel of a drum"),
    _(
        "Lamé's hoop compression under all layers, with bending and torsion from the rope at mid-span, by von Mises on "
        "the tension side."
    ),
)
BARREL_BUCKLING = Method(
    _("Buckling of a barrel"),
    _("Elastic collapse of a round tube under outer pressure: held at its ends, or endless if that gives more."),
)
FLANGE = Method(
    _("Flange of a drum"),
    _("An unribbed cantilever, under a side pressure that falls from the barrel to nothing at the last layer."),
)


@dataclass(frozen=True)
class DrumMass:
    bore: Value
    """The barrel's inside diameter."""
    barrel: Value
    flanges: Value
    rims: Value
    total: Value
    inertia: Value


def drum_mass(sheet: Worksheet, inputs: WinchInputs) -> DrumMass:
    sheet, drum, brake = sheet.section("drum", _("Mass of the drum")), inputs.drum, inputs.brake
    bore = sheet.step("bore", _("Inside diameter of the barrel"), "D_i", LENGTH, drum.diameter - 2 * drum.wall)
    rim_bore = brake.diameter - 2 * brake.rim_thickness
    rings = (
        ("barrel_mass", _("Mass of the barrel"), "m_b", drum.diameter, bore, drum.width),
        (
            "flange_mass",
            _("Mass of both flanges"),
            "m_f",
            drum.flange_diameter,
            drum.hub_diameter,
            2 * drum.flange_thickness,
        ),
        ("rim_mass", _("Mass of both brake rims"), "m_r", brake.diameter, rim_bore, 2 * brake.width),
    )
    masses, inertias = [], []
    for name, label, symbol, outer, inner, length in rings:
        masses.append(sheet.step(name, label, symbol, MASS, STEEL_DENSITY * ring_area(outer, inner) * length))
        inertias.append(masses[-1] * (outer**2 + inner**2) / 8)
    barrel, flanges, rims = masses
    total = sheet.step("mass", _("Mass of the drum"), "m_D", MASS, barrel + flanges + rims)
    inertia = inertias[0] + inertias[1] + inertias[2]
    inertia = sheet.step("own_inertia", _("Moment of inertia of the drum"), "I_D", MASS_INERTIA, inertia)
    return DrumMass(bore, barrel, flanges, rims, total, inertia)


def barrel(sheet: Worksheet, inputs: WinchInputs, wound: Winding, forces: RopeForces, mass: DrumMass) -> Value:
    """Returns the rope's pressure on it."""
    sheet, drum, rope, safety = sheet.section("drum", _("Barrel")), inputs.drum, inputs.rope.diameter, inputs.safety
    groove = sheet.step(
        "groove_pressure", _("Pressure in a groove"), "p_g", STRESS, 2 * forces.peak_at_drum / (rope * drum.diameter)
    )
    sheet.check(
        "groove",
        _("groove pressure"),
        demand=groove,
        capacity=drum.groove_limit,
        method=ROPE_ON_DRUM,
        parts=("barrel",),
    )
    later = sheet.step(
        "later_layers", _("Tension of the later layers"), "F_L", FORCE, _later_layers(wound, forces.running_at_drum)
    )
    pressure = 2 * (Taken(forces.peak_at_drum, BOTTOM) + later) / (rope * drum.diameter)
    pressure = sheet.step("pressure", _("Pressure of all layers"), "p", STRESS, pressure)
    sheet.warn_unless(
        wound.layers <= MOST_LAYERS,
        _("drum.layers: above 10 layers, the stresses in the barrel and the flanges are overstated"),
    )
    hoop = sheet.step(
        "hoop_stress", _("Hoop compression"), "sigma_h", STRESS, thick_wall_stress(pressure, drum.diameter, mass.bore)
    )
    radius = sheet.step("mean_radius", _("Mean radius of the barrel"), "a", LENGTH, (drum.diameter - drum.wall) / 2)
    thinness = drum.wall / radius
    collapse = STEEL_MODULUS * maximum(0.92 * radius / drum.width * thinness**2.5, 0.275 * thinness**3)
    collapse = sheet.step("buckling_pressure", _("Buckling pressure"), "p_cr", STRESS, collapse)
    sheet.check(
        "buckling",
        _("buckling"),
        demand=pressure,
        capacity=collapse / safety.buckling,
        method=BARREL_BUCKLING,
        parts=("barrel",),
    )

    modulus = sheet.step(
        "section_modulus", _("Section modulus"), "W_b", SECTION_MODULUS, ring_modulus(drum.diameter, mass.bore)
    )
    weight = sheet.step("barrel_weight", _("Weight of the barrel"), "G_b", FORCE, mass.barrel * g)

    def stresses(name: str, label: str, pull: Value) -> tuple[Value, Value]:
        down = (weight + wound.wound_mass * g) / 2 - pull * sin(drum.rope_angle)
        moment = resultant(pull * cos(drum.rope_angle), down) * drum.width / 4
        moment = sheet.step(f"{name}_moment", label, "M_b", MOMENT, moment)
        bending = sheet.step(f"{name}_bending", _("Bending stress"), "sigma_b", STRESS, moment / modulus)
        return bending, sheet.step(
            f"{name}_torsion", _("Torsion stress"), "tau", STRESS, pull * wound.radius / (2 * modulus)
        )

    bending, torsion = stresses("peak", _("Moment at mid-span, at the peak"), forces.peak_at_drum)
    stress = sheet.step("stress", _("Equivalent stress"), "sigma_v", STRESS, plane_von_mises(bending, -hoop, torsion))
    sheet.check(
        "yield",
        _("yield"),
        demand=stress,
        capacity=drum.yield_strength / safety.static,
        method=BARREL,
        parts=("barrel",),
    )
    bending, torsion = stresses("running", _("Moment at mid-span, running"), forces.running_at_drum)
    small = small_part_limit(sheet, drum.tensile_strength, "machined", safety.corrosion)
    limit = endurance_limit(sheet, small, drum.diameter)
    check_fatigue(
        sheet,
        StressCycle(bending, sqrt(3) * torsion),
        FatigueStrength(limit, drum.tensile_strength),
        safety.fatigue,
        parts=("barrel",),
    )
    return pressure


def _later_layers(wound: Winding, force: Value) -> Value:
    layer = wound.layer.number
    firsts = np.flatnonzero(np.diff(layer)) + 1
    # A layer so short that no point falls in it takes the force of the next.
    total = np.maximum.reduceat(force.number, firsts) @ np.diff(layer)[firsts - 1] if firsts.size else 0
    return Numerical(total, LAYER_SUM, force, wound.layer)


def flanges(sheet: Worksheet, inputs: WinchInputs, wound: Winding, pressure: Value) -> Value:
    """Returns the force with which the rope pushes a flange off the barrel."""
    sheet, drum, rope = sheet.section("drum", _("Flanges")), inputs.drum, inputs.rope.diameter
    depth = sheet.step("rope_depth", _("Depth of the wound rope"), "u", LENGTH, wound.layers * rope)
    height = sheet.step(
        "flange_height", _("Height of a flange"), "h_f", LENGTH, (drum.flange_diameter - drum.diameter) / 2
    )
    sheet.check(
        "capacity",
        _("room for the rope"),
        demand=depth + drum.freeboard_ratio * rope,
        capacity=height,
        method=ROPE_ON_DRUM,
        parts=("flange",),
    )
    stress = drum.side_ratio * pressure * (depth / drum.flange_thickness) ** 2
    stress = sheet.step("flange_stress", _("Bending stress at the barrel"), "sigma_f", STRESS, stress)
    allowed = inputs.material.plate_yield_strength / inputs.safety.static
    sheet.check("flange", _("bending"), demand=stress, capacity=allowed, method=FLANGE, parts=("flange",))
    thrust = drum.side_ratio * pressure * depth / 2 * pi * (drum.diameter + 2 * depth / 3)
    return sheet.step("flange_thrust", _("Rope's thrust on a flange"), "N", FORCE, thrust)
