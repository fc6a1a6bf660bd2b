"""Properties of cross-sections. A depth lies in the plane of bending, and a width across it."""

from collections.abc import Sequence
from dataclasses import dataclass

from engine.calculation.functions import maximum, pi, resultant, when
from engine.calculation.text import _
from engine.calculation.units import AREA, LENGTH, SECOND_MOMENT
from engine.calculation.values import ZERO, Operand, Value, as_value
from engine.calculation.worksheet import Worksheet


def circle_area(diameter: Value) -> Value:
    return pi * diameter**2 / 4


def ring_area(outer: Value, inner: Value = ZERO) -> Value:
    """Of a tube or a round bar, from its diameters, as are the three that follow."""
    return pi * (outer**2 - inner**2) / 4


def ring_inertia(outer: Value, inner: Value = ZERO) -> Value:
    """The torsion constant is twice this."""
    return pi * (outer**4 - inner**4) / 64


def ring_modulus(outer: Value, inner: Value = ZERO) -> Value:
    return pi * outer**3 / 32 if inner is ZERO else pi * (outer**4 - inner**4) / (32 * outer)


def ring_gyration_radius(outer: Value, inner: Value = ZERO) -> Value:
    return resultant(outer, inner) / 4


def rectangle_inertia(width: Value, depth: Value) -> Value:
    return width * depth**3 / 12


def rectangle_bending_stress(moment: Value, width: Value, depth: Value) -> Value:
    return 6 * moment / (width * depth**2)


def rectangle_torsion_stress(torque: Value, side: Value, other_side: Value) -> Value:
    """The largest shear in a solid rectangle, at the middle of its long side. Within 5 % of Saint-Venant's solution."""

    def stress(long: Value, short: Value) -> Value:
        return torque * (3 + 1.8 * short / long) / (long * short**2)

    return when(side >= other_side, stress(side, other_side), stress(other_side, side))


def box_area(width: Value, depth: Value, wall: Value) -> Value:
    """Of a closed box with sharp corners, from its outside sizes, as are the three that follow."""
    return 2 * wall * (width + depth - 2 * wall)


def box_inertia(width: Value, depth: Value, wall: Value) -> Value:
    return (width * depth**3 - (width - 2 * wall) * (depth - 2 * wall) ** 3) / 12


def box_torsion_stress(torque: Value, width: Value, depth: Value, wall: Value) -> Value:
    """Bredt's formula, for a thin wall."""
    return torque / (2 * (width - wall) * (depth - wall) * wall)


def box_torsion_constant(width: Value, depth: Value, wall: Value) -> Value:
    return 2 * wall * (width - wall) ** 2 * (depth - wall) ** 2 / (width + depth - 2 * wall)


@dataclass(frozen=True)
class Piece:
    """One rectangle of a built-up section."""

    width: Value
    depth: Value
    centre: Value = ZERO
    """Along the depth, from the section's datum."""

    @property
    def area(self) -> Value:
        return self.width * self.depth

    def first_moment(self, axis: Value) -> Value:
        """What the joint that holds this piece carries, in V Q/I."""
        return self.area * (self.centre - axis)

    def inertia(self, axis: Value = ZERO) -> Value:
        return rectangle_inertia(self.width, self.depth) + self.area * (self.centre - axis) ** 2


@dataclass(frozen=True)
class BuiltUp:
    area: Value
    centroid: Value
    inertia: Value

    def bending_stress(self, moment: Value, *fibres: Operand) -> Value:
        """At the farthest of the fibres, which are measured from the datum."""
        distances = (self.centroid if as_value(fibre) is ZERO else fibre - self.centroid for fibre in fibres)
        return moment * maximum(*map(abs, distances)) / self.inertia


def built_up(sheet: Worksheet, pieces: Sequence[Piece], *, symmetric: bool = False) -> BuiltUp:
    """Writes `area`, `centroid` and `inertia`. The datum of a symmetric section is its centroid.

    Give a pair of pieces that mirror each other as one of twice the width.
    """
    area = sheet.step("area", _("Area of the section"), "A", AREA, sum((piece.area for piece in pieces), ZERO))
    centroid = ZERO
    if not symmetric:
        centroid = sum((piece.first_moment(ZERO) for piece in pieces), ZERO) / area
        centroid = sheet.step("centroid", _("Centroid of the section"), "ybar", LENGTH, centroid)
    inertia = sum((piece.inertia(centroid) for piece in pieces), ZERO)
    return BuiltUp(area, centroid, sheet.step("inertia", _("Second moment of area"), "I", SECOND_MOMENT, inertia))


def tee(flange_width: Value, flange_thickness: Value, web_thickness: Value, web_depth: Value) -> tuple[Piece, Piece]:
    """The flange and the web, with the datum at the web's free edge."""
    return (
        Piece(flange_width, flange_thickness, web_depth + flange_thickness / 2),
        Piece(web_thickness, web_depth, web_depth / 2),
    )
