"""Fillet weld groups, treated as lines."""

from dataclasses import dataclass

from engine.calculation.functions import pi, resultant, sqrt, when
from engine.calculation.records import Method, Step
from engine.calculation.text import _
from engine.calculation.units import AREA, FORCE_PER_LENGTH, LENGTH, SECTION_MODULUS, STRESS
from engine.calculation.values import ZERO, Value, constant
from engine.calculation.worksheet import Worksheet

ELECTRODE_SHARE = 0.30
"""The allowed throat stress over the electrode's tensile strength."""

WELD_AS_LINE = Method(
    _("Fillet weld as a line"),
    _(
        "Elastic method. The direct, bending and torsion forces per length add as vectors at the worst point, and "
        "act on the throat of an equal-leg fillet. The throat is allowed 0.30 of the electrode's strength. Static load."
    ),
)
WELD_WITH_LIMIT = Method(
    _("Fillet weld against a stated limit"),
    _(
        "Elastic method. The direct, bending and torsion forces per length add as vectors at the worst point, and "
        "act on the throat of an equal-leg fillet."
    ),
)
MINIMUM_LEG = Method(
    _("Smallest fillet"),
    _(
        "A small weld on thick steel cools too fast. By the thinner part: 3 mm up to 6 mm, 5 mm up to 13 mm, 6 mm up "
        "to 19 mm, and 8 mm above."
    ),
)


@dataclass(frozen=True)
class WeldLoads:
    """At the centroid of a weld whose plane has the axes p and q. All are magnitudes."""

    normal: Value = ZERO
    shear_p: Value = ZERO
    shear_q: Value = ZERO
    bending_p: Value = ZERO
    """The moment whose stress varies along p."""
    bending_q: Value = ZERO
    torque: Value = ZERO


def throat_of(leg: Value) -> Value:
    return leg / sqrt(2)


def throat_stress(sheet: Worksheet, force_per_length: Value, throat: Value) -> Step:
    return sheet.step("stress", _("Stress on the throat"), "tau_w", STRESS, force_per_length / throat)


def weld_round_rectangle(sheet: Worksheet, p: Value, q: Value, leg: Value, loads: WeldLoads) -> Step:
    """The throat stress of a fillet all round a rectangle p × q."""
    return throat_stress(sheet, force_round_rectangle(sheet, p, q, loads), throat_of(leg))


def weld_round_circle(sheet: Worksheet, diameter: Value, leg: Value, loads: WeldLoads) -> Step:
    """The throat stress of a fillet all round a circle."""
    return throat_stress(sheet, force_round_circle(sheet, diameter, loads), throat_of(leg))


def force_round_rectangle(sheet: Worksheet, p: Value, q: Value, loads: WeldLoads) -> Value:
    """Per length, at the corner where all the loads add."""
    length = sheet.step("length", _("Length of weld"), "L_w", LENGTH, 2 * (p + q))
    normal, along_p, along_q = loads.normal / length, loads.shear_p / length, loads.shear_q / length
    if loads.bending_p is not ZERO:
        label = _("Modulus of the line, first side")
        normal += loads.bending_p / sheet.step("modulus_p", label, "W_p", AREA, p * q + p**2 / 3)
    if loads.bending_q is not ZERO:
        label = _("Modulus of the line, second side")
        normal += loads.bending_q / sheet.step("modulus_q", label, "W_q", AREA, p * q + q**2 / 3)
    if loads.torque is not ZERO:
        polar = sheet.step("polar_moment", _("Polar moment of the line"), "J_w", SECTION_MODULUS, (p + q) ** 3 / 6)
        along_p += loads.torque * q / (2 * polar)
        along_q += loads.torque * p / (2 * polar)
    return _resultant_force(sheet, normal, along_p, along_q)


def force_in_two_runs(sheet: Worksheet, run: Value, spacing: Value, loads: WeldLoads) -> Value:
    """Per length, in two equal runs along p. `spacing` matters only to the torque and to bending along q."""
    length = sheet.step("length", _("Length of weld"), "L_w", LENGTH, 2 * run)
    normal = loads.normal / length + 3 * loads.bending_p / run**2 + loads.bending_q / (run * spacing)
    along_p, along_q = loads.shear_p / length, loads.shear_q / length
    if loads.torque is not ZERO:
        polar = run * (run**2 + 3 * spacing**2) / 6
        polar = sheet.step("polar_moment", _("Polar moment of the line"), "J_w", SECTION_MODULUS, polar)
        along_p += loads.torque * spacing / (2 * polar)
        along_q += loads.torque * run / (2 * polar)
    return _resultant_force(sheet, normal, along_p, along_q)


def force_round_circle(sheet: Worksheet, diameter: Value, loads: WeldLoads) -> Value:
    """Per length. The largest bending and the largest shear are taken to meet, which is exact without a torque."""
    length = sheet.step("length", _("Length of weld"), "L_w", LENGTH, pi * diameter)
    normal = loads.normal / length + 4 * resultant(loads.bending_p, loads.bending_q) / (pi * diameter**2)
    shear = resultant(loads.shear_p, loads.shear_q) / length + 2 * loads.torque / (pi * diameter**2)
    if normal is not ZERO:
        normal = sheet.step("normal_force", _("Force per length, normal to the joint"), "f_n", FORCE_PER_LENGTH, normal)
    if shear is not ZERO:
        shear = sheet.step("shear_force", _("Force per length, in the joint's plane"), "f_s", FORCE_PER_LENGTH, shear)
    return resultant(normal, shear)


def _resultant_force(sheet: Worksheet, normal: Value, along_p: Value, along_q: Value) -> Value:
    components = (
        ("normal_force", _("Force per length, normal to the joint"), "f_n", normal),
        ("force_p", _("Force per length, along the first side"), "f_p", along_p),
        ("force_q", _("Force per length, along the second side"), "f_q", along_q),
    )
    forces = [
        sheet.step(name, label, symbol, FORCE_PER_LENGTH, force)
        for name, label, symbol, force in components
        if force is not ZERO
    ]
    return resultant(*forces)


def check_throat(sheet: Worksheet, stress: Value, electrode_strength: Value) -> None:
    """The check takes the sheet's prefix as its id."""
    sheet.check(
        "", _("throat stress"), demand=stress, capacity=ELECTRODE_SHARE * electrode_strength, method=WELD_AS_LINE
    )


def smallest_leg(thinner_part: Value) -> Value:
    def mm(size: float) -> Value:
        return constant(size / 1000, LENGTH)

    return when(
        thinner_part <= mm(6), mm(3), when(thinner_part <= mm(13), mm(5), when(thinner_part <= mm(19), mm(6), mm(8)))
    )
