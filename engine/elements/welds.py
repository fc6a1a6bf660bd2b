"""Fillet weld groups, treated as lines."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import pi, resultant, sqrt, when
from engine.calculation.records import Method, Numerical, Step
from engine.calculation.text import _
from engine.calculation.units import AREA, FORCE_PER_LENGTH, LENGTH, SECTION_MODULUS, STRESS
from engine.calculation.values import ZERO, Numbers, Value, constant
from engine.calculation.worksheet import Worksheet

ELECTRODE_SHARE = 0.30
"""The allowed throat stress over the electrode's tensile strength."""
POINTS_ON_A_CIRCLE = 720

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
WORST_POINT = Method(
    _("Worst point of a weld"),
    _("The force per length is compared at the ends of every straight run, and at every half degree of a circle."),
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
    """At the centroid of a weld whose plane has the axes p and q. Only `force_in_group` heeds their signs."""

    normal: Value = ZERO
    shear_p: Value = ZERO
    shear_q: Value = ZERO
    bending_p: Value = ZERO
    """The moment whose stress varies along p. If positive, it pulls where p is positive."""
    bending_q: Value = ZERO
    torque: Value = ZERO
    """If positive, it turns p towards q."""


@dataclass(frozen=True)
class Run:
    """A straight weld between two points (p, q)."""

    start: tuple[Value, Value]
    end: tuple[Value, Value]


@dataclass(frozen=True)
class Ring:
    centre: tuple[Value, Value]
    diameter: Value


def throat_of(leg: Value) -> Value:
    return leg / sqrt(2)


def throat_stress(sheet: Worksheet, force_per_length: Value, throat: Value) -> Step:
    return sheet.step("stress", _("Stress on the throat"), "tau_w", STRESS, force_per_length / throat)


def weld_round_rectangle(sheet: Worksheet, p: Value, q: Value, leg: Value, loads: WeldLoads) -> Step:
    """The throat stress of a fillet all round a rectangle p × q."""
    return throat_stress(sheet, force_round_rectangle(sheet, p, q, loads), throat_of(leg))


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


def force_in_group(sheet: Worksheet, welds: Sequence[Run | Ring], loads: WeldLoads) -> Value:
    """Per length, at the worst point of any runs and rings. Runs that lie on one line have no result in bending."""
    pieces = [_piece(weld) for weld in welds]
    length = sheet.step("length", _("Length of weld"), "L_w", LENGTH, sum((piece.length for piece in pieces), ZERO))

    def centroid(axis: int, name: str) -> Step:
        mean = sum((piece.length * piece.centre[axis] for piece in pieces), ZERO) / length
        return sheet.step(f"centroid_{name}", _("Centroid, along {axis}").format(axis=name), f"{name}bar", LENGTH, mean)

    centre = centroid(0, "p"), centroid(1, "q")

    def second_moment(one: int, other: int, axes: str) -> Step:
        total = ZERO
        for piece in pieces:
            offsets = (piece.centre[one] - centre[one]) * (piece.centre[other] - centre[other])
            total += piece.length * (piece.spread[one + other] + offsets)
        label = _("Second moment of the line, {axes}").format(axes=axes)
        return sheet.step(f"second_moment_{axes}", label, f"I_{axes}", SECTION_MODULUS, total)

    pp, pq, qq = second_moment(0, 0, "pp"), second_moment(0, 1, "pq"), second_moment(1, 1, "qq")
    polar = sheet.step("polar_moment", _("Polar moment of the line"), "J_w", SECTION_MODULUS, pp + qq)

    def forces_at(p: Value, q: Value) -> tuple[Value, Value, Value]:
        bending = loads.bending_p * (qq * p - pq * q) + loads.bending_q * (pp * q - pq * p)
        return (
            loads.normal / length + bending / (pp * qq - pq**2),
            loads.shear_p / length - loads.torque * q / polar,
            loads.shear_q / length + loads.torque * p / polar,
        )

    swept = max(load.number.ndim for load in vars(loads).values())
    points = np.concatenate([piece.points for piece in pieces]) - [float(each) for each in centre]
    everywhere = [Value(column.reshape((-1,) + (1,) * swept)) for column in points.T]
    worst = sum((force.number**2 for force in forces_at(*everywhere)), 0 * everywhere[0].number).argmax(axis=0)

    def coordinate(axis: int, name: str) -> Step:
        found = Numerical(
            points[worst, axis], WORST_POINT, *(load for load in vars(loads).values() if load is not ZERO)
        )
        label = _("Worst point from the centroid, along {axis}").format(axis=name)
        return sheet.step(f"worst_{name}", label, name, LENGTH, found)

    return _resultant_force(sheet, *forces_at(coordinate(0, "p"), coordinate(1, "q")))


@dataclass(frozen=True)
class _Piece:
    length: Value
    centre: tuple[Value, Value]
    spread: tuple[Value, Value, Value]
    """The means of p², p q and q² about its own centre."""
    points: Numbers
    """Where its force can be largest."""


def _piece(weld: Run | Ring) -> _Piece:
    if isinstance(weld, Ring):
        turn = np.linspace(0, 2 * np.pi, POINTS_ON_A_CIRCLE, endpoint=False)
        rim = float(weld.diameter) / 2 * np.column_stack([np.cos(turn), np.sin(turn)])
        spread = weld.diameter**2 / 8
        return _Piece(pi * weld.diameter, weld.centre, (spread, ZERO, spread), rim + [float(c) for c in weld.centre])
    (p0, q0), (p1, q1) = weld.start, weld.end
    p, q = p1 - p0, q1 - q0
    ends = np.array([[float(p0), float(q0)], [float(p1), float(q1)]])
    return _Piece(resultant(p, q), ((p0 + p1) / 2, (q0 + q1) / 2), (p**2 / 12, p * q / 12, q**2 / 12), ends)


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


def throat_plane_stress(normal: Value, across: Value, along: Value, throat: Value, shear_weight: Value) -> Value:
    """√(σ⊥² + k (τ⊥² + τ∥²)), from the magnitudes of the forces per length. `shear_weight` k is 1.8 or 3.

    The two forces across the weld are taken to add in shear, which is their worse sense.
    """
    return sqrt((normal - across) ** 2 / 2 + shear_weight * ((normal + across) ** 2 / 2 + along**2)) / throat


def pulsating_limit(pulsating_strength: Value, safety: Value, *factors: Value) -> Value:
    """The throat stress allowed under a pulsating load. The factors are for the weld's quality, form and size."""
    for factor in factors:
        pulsating_strength = factor * pulsating_strength
    return pulsating_strength / safety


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
