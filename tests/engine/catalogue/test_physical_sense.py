"""A slipped decimal point or a swapped column breaks geometry or a trend. Each failure lists the rows at fault."""

import re
from collections import defaultdict
from itertools import pairwise
from math import log, pi

import pytest

from engine.catalogue.tables import schemas
from tests.support.catalogue import breaking, figures, near, tables_with

STEEL = 7850
MM, MPA, BAR, RPM = 1e-3, 1e6, 1e5, pi / 30
MAY_BE_ZERO = {("bearings", "axial_factor")}


def kind(row):
    """What is left of a name without its sizes: `3/8 in, two-wire` is of a kind with `1 in, two-wire`."""
    return re.sub(r"[\d./ ]+", "", row.name)


def bearing_series(row):
    return re.sub(r"\d\d(?=\D*$)", "", row.name)


def one_series(row):
    return ""


@pytest.mark.parametrize("table", schemas())
def test_every_figure_is_given_and_above_zero(table):
    for column in schemas()[table].columns:
        if column.quantity:
            cells = {row.name: getattr(row, column.name) for row in figures(table)}
            assert not [name for name, cell in cells.items() if cell == "" or cell < 0], column.name
            assert (table, column.name) in MAY_BE_ZERO or all(cells.values()), column.name


SMALLER_AND_LARGER = [
    ("yield_strength", "tensile_strength"),
    ("proof_strength", "yield_strength"),
    ("smallest_size", "largest_size"),
    ("bore", "outer_diameter"),
    ("rod_diameter", "bore"),
    ("diameter", "hole_diameter"),
    ("hole_diameter", "head_diameter"),
    ("efficiency", "volumetric_efficiency"),
    ("cut_in_pressure", "cut_out_pressure"),
    ("loose_density", "minimum_density"),
    ("minimum_density", "reference_density"),
    ("rated_pressure", "top_pressure"),
    ("smallest_shaft", "largest_shaft"),
    ("track", "wheelbase"),
    ("pressure_drop", "rated_pressure"),
]


@pytest.mark.parametrize(
    ("table", "smaller", "larger"), [(table, *pair) for pair in SMALLER_AND_LARGER for table in tables_with(*pair)]
)
def test_one_figure_is_below_another(table, smaller, larger):
    assert not breaking(table, lambda row: getattr(row, smaller) < getattr(row, larger))


# fmt: off
RANGES = {
    "materials: modulus": (lambda r: r.modulus, 160e9, 215e9),
    "materials: density": (lambda r: r.density, 7000, 8000),
    "materials: Poisson's ratio": (lambda r: r.poisson_ratio, 0.25, 0.32),
    "materials: yield strength": (lambda r: r.yield_strength, 180 * MPA, 1000 * MPA),
    "materials: yield over tensile": (lambda r: r.yield_strength / r.tensile_strength, 0.5, 0.92),
    "materials: groove pressure": (lambda r: r.groove_pressure, 4 * MPA, 21 * MPA),
    "electrodes: yield over tensile": (lambda r: r.yield_strength / r.tensile_strength, 0.78, 0.92),
    "bolt_grades: yield over tensile": (lambda r: r.yield_strength / r.tensile_strength, 0.58, 0.92),
    "bolt_grades: proof over yield": (lambda r: r.proof_strength / r.yield_strength, 0.64, 0.97),
    "bolt_grades: smallest size": (lambda r: r.smallest_size, 4 * MM, 30 * MM),
    "bolt_grades: largest size": (lambda r: r.largest_size, 19 * MM, 102 * MM),
    "threads: diameter over pitch": (lambda r: r.diameter / r.pitch, 4.9, 15.1),
    "threads: head over diameter": (lambda r: r.head_diameter / r.diameter, 1.4, 1.8),
    "threads: hole over diameter": (lambda r: r.hole_diameter / r.diameter, 1.03, 1.17),
    "anchors: embedment over diameter": (lambda r: r.embedment / r.diameter, 5, 13),
    "anchors: yield strength": (lambda r: r.yield_strength, 240 * MPA, 640 * MPA),
    "cylinders: rod over bore": (lambda r: r.rod_diameter / r.bore, 0.4, 0.81),
    "cylinders: eye over bore": (lambda r: r.eye_width / r.bore, 0.45, 0.55),
    "cylinders: dead length over bore": (lambda r: r.dead_length / r.bore, 2, 5.5),
    "cylinders: hoop stress": (lambda r: r.rated_pressure * (r.bore + r.wall) / (2 * r.wall), 50 * MPA, 160 * MPA),
    "tubes: hoop stress": (lambda r: r.rated_pressure * r.outer_diameter / (2 * r.wall), 90 * MPA, 120 * MPA),
    "pumps: efficiency": (lambda r: r.efficiency, 0.75, 0.92),
    "pumps: volumetric efficiency": (lambda r: r.volumetric_efficiency, 0.85, 0.98),
    "pumps: rating": (lambda r: r.rated_pressure, 150 * BAR, 420 * BAR),
    "motors: efficiency": (lambda r: r.efficiency, 0.55, 0.97),
    "motors: voltage": (lambda r: r.voltage, 200, 690),
    "motors: power factor": (lambda r: r.power_factor, 0.6, 0.92),
    "motors: starting current": (lambda r: r.start_ratio, 3, 9),
    "motors: four-pole speed": (lambda r: r.speed / (1500 if r.voltage == 400 else 1800) / RPM, 0.89, 0.995),
    "hoses: wall tension": (lambda r: r.rated_pressure * r.bore / 2, 10e3, 1200e3),
    "valves: drop": (lambda r: r.pressure_drop, 1 * BAR, 15 * BAR),
    "valves: rating": (lambda r: r.rated_pressure, 200 * BAR, 420 * BAR),
    "oils: viscosity over its grade": (lambda r: r.viscosity / float(r.name.split()[1]), 0.9e-6, 1.1e-6),
    "oils: density": (lambda r: r.density, 840, 900),
    "bearings: static over dynamic rating": (lambda r: r.static_rating / r.dynamic_rating, 0.45, 1.8),
    "bearings: rating over envelope":
        (lambda r: r.static_rating / (r.width * (r.bore + r.outer_diameter) / 2), 12 * MPA, 90 * MPA),
    "bearings: tilt": (lambda r: r.tilt_limit, 0.0005, 0.035),
    "bearings: axial factor, if it takes thrust": (lambda r: r.axial_factor or 1, 0.7, 5),
    "compressors: power over the isothermal work of the swept air":
        (lambda r: r.power / (BAR * r.displacement * log(1 + r.cut_out_pressure / BAR)), 1.3, 2),
    "compressors: cut-in over cut-out": (lambda r: r.cut_in_pressure / r.cut_out_pressure, 0.7, 0.92),
    "compressors: ratio of a stage": (lambda r: (1 + r.cut_out_pressure / BAR) ** (1 / r.stages), 3, 11),
    "compressors: seconds to sweep the receiver": (lambda r: r.receiver_volume / r.displacement, 40, 120),
    "scrap_grades: loose density": (lambda r: r.loose_density, 30, 500),
    "scrap_grades: baled density": (lambda r: r.reference_density, 500, STEEL / 2),
    "scrap_grades: pressure": (lambda r: r.reference_pressure, 2 * MPA, 30 * MPA),
    "ropes: mass over a solid bar's": (lambda r: r.mass / (STEEL * pi / 4 * r.diameter**2), 0.6, 0.71),
    "ropes: strength over that of its wires' steel":
        (lambda r: r.breaking_force / (r.wire_strength * r.mass / STEEL), 0.65, 0.82),
    "ropes: modulus": (lambda r: r.modulus, 45e9, 110e9),
    "ropes: wire over rope": (lambda r: r.wire_ratio, 0.04, 0.11),
    "ropes: least sheave over wire": (lambda r: r.least_ratio / r.wire_ratio, 400, 500),
    "ropes: life ratio": (lambda r: r.life_ratio, 0.5, 2),
    "chains: a strand's strength over pitch squared":
        (lambda r: r.breaking_force / r.strand_factor / r.pitch**2, 60 * MPA, 140 * MPA),
    "chains: bore over pitch diameter": (lambda r: r.largest_bore / (r.teeth * r.pitch / pi), 0.1, 0.5),
    "chains: sprocket over a disc one pitch thick for each strand":
        (lambda r: r.sprocket_mass / (STEEL * r.teeth**2 * r.pitch**3 / (4 * pi) * r.strand_factor), 0.25, 1.2),
    "clutches: torque over clamp force and bore":
        (lambda r: r.rated_torque / (r.clamp_force * r.largest_bore), 1, 4),
    "clutches: radius of gyration over bore": (lambda r: (r.inertia / r.mass) ** 0.5 / r.largest_bore, 1.4, 2.2),
    "clutches: speed at the bore": (lambda r: r.rated_speed * r.largest_bore / 2, 4, 7),
    "clutches: top over rated pressure": (lambda r: r.top_pressure / r.rated_pressure, 1.1, 1.5),
    "keys: width over smallest shaft": (lambda r: r.width / r.smallest_shaft, 0.23, 0.37),
    "keys: width over largest shaft": (lambda r: r.width / r.largest_shaft, 0.19, 0.28),
    "linings: friction": (lambda r: r.friction, 0.15, 0.5),
    "linings: pressure": (lambda r: r.pressure_limit, 0.2 * MPA, 2.5 * MPA),
    "spring_wires: strength at 1 mm": (lambda r: r.strength_coefficient, 1500 * MPA, 2400 * MPA),
    "spring_wires: size exponent": (lambda r: r.strength_exponent, 0.08, 0.2),
    "spring_wires: endurance": (lambda r: r.endurance_limit, 240 * MPA, 500 * MPA),
    "soils: allowable pressure": (lambda r: r.allowable_pressure, 0.04 * MPA, 10 * MPA),
    "vehicles: mass over footprint": (lambda r: r.mass / (r.wheelbase * r.track), 200, 900),
}
# fmt: on


@pytest.mark.parametrize("subject", RANGES)
def test_a_figure_or_a_ratio_is_in_its_natural_range(subject):
    figure, least, most = RANGES[subject]
    assert not breaking(subject.partition(":")[0], lambda row: least <= figure(row) <= most)


TRENDS = [
    ("threads", kind, "diameter", "stress_area pitch head_diameter price", ""),
    ("electrodes", kind, "tensile_strength", "yield_strength", ""),
    ("cylinders", kind, "bore", "wall eye_width dead_length", ""),
    ("pumps", kind, "flow", "displacement price", "rated_pressure"),
    ("motors", kind, "power", "speed efficiency power_factor price", ""),
    ("hoses", kind, "bore", "price", "rated_pressure"),
    ("valves", lambda row: row.name.split()[0], "rated_flow", "price", ""),
    ("oils", one_series, "viscosity", "density", ""),
    ("pipes", lambda row: row.name.partition(" in ")[2], "outer_diameter", "wall mass price", ""),
    # Metric ropes are rated 3 % below the inch ones that they are scaled from, so they are a series of their own.
    ("ropes", lambda row: (" mm" in row.name, row.name.partition(",")[2]), "diameter", "mass breaking_force", ""),
    ("chains", lambda row: row.name[3:], "pitch", "breaking_force sprocket_mass largest_bore", ""),
    ("chains", lambda row: row.name[:5], "teeth", "sprocket_mass price", ""),
    ("clutches", lambda row: row.name[:5], "largest_bore", "rated_torque clamp_force mass inertia", "rated_speed"),
    ("keys", kind, "width", "smallest_shaft largest_shaft", ""),
    ("bearings", bearing_series, "bore", "outer_diameter width dynamic_rating static_rating price", ""),
]


@pytest.mark.parametrize(("table", "series_of", "size", "rising", "falling"), TRENDS, ids=[t[0] for t in TRENDS])
def test_figures_follow_size_within_a_series(table, series_of, size, rising, falling):
    series = defaultdict(list)
    for row in sorted(figures(table), key=lambda row: getattr(row, size)):
        series[series_of(row)].append(row)
    steps = [(a, b) for rows in series.values() for a, b in pairwise(rows) if getattr(a, size) < getattr(b, size)]
    assert len(steps) >= len(figures(table)) / 3
    signs = dict.fromkeys(rising.split(), 1) | dict.fromkeys(falling.split(), -1)
    assert not [
        (column, small.name, large.name)
        for small, large in steps
        for column, sign in signs.items()
        if sign * (getattr(large, column) - getattr(small, column)) < 0
    ]


ORDER = {
    "anchors": "diameter",
    "beams": "mass",
    "bearings": "bore",
    "chains": "pitch",
    "channels": "mass",
    "clutches": "rated_torque",
    "cylinders": "bore",
    "electrodes": "tensile_strength",
    "flat_bars": "thickness",
    "hollow_sections": "mass",
    "hoses": "bore",
    "keys": "width",
    "materials": "yield_strength",
    "motors": "power",
    "oils": "viscosity",
    "pipes": "outer_diameter",
    "plates": "thickness",
    "pumps": "flow",
    "ropes": "diameter",
    "round_bars": "diameter",
    "soils": "allowable_pressure",
    "threads": "diameter",
    "tubes": "outer_diameter",
}


@pytest.mark.parametrize(("table", "column"), ORDER.items())
def test_rows_are_in_rising_order(table, column):
    steps = pairwise(figures(table))
    assert not [b.name for a, b in steps if getattr(b, column) < getattr(a, column) * (1 - 1e-9)]


def ring_area(row):
    return pi / 4 * (row.outer_diameter**2 - row.bore**2)


def nominal_area(row):
    # AISC gives a hollow section's properties for 93 % of its wall, and its mass for the whole wall.
    if not row.name.startswith("HSS"):
        return row.area
    wall = row.wall / 0.93
    return 2 * wall * (row.depth + row.width - 2 * wall) - 3 * (4 - pi) * wall**2


AREAS = {
    "flat_bars": (lambda row: row.thickness * row.width, 0.005),
    "round_bars": (lambda row: pi / 4 * row.diameter**2, 0.001),
    "tubes": (ring_area, 0.001),
    "pipes": (ring_area, 0.001),
    "hollow_sections": (nominal_area, 0.005),
    "beams": (nominal_area, 0.02),
    "channels": (nominal_area, 0.02),
}


@pytest.mark.parametrize("table", AREAS)
def test_mass_is_that_of_the_area_in_steel(table):
    area, tolerance = AREAS[table]
    assert not breaking(table, lambda row: near(row.mass, STEEL * area(row), tolerance))


def test_a_plate_weighs_as_its_thickness():
    assert not breaking("plates", lambda row: near(row.mass_per_area, STEEL * row.thickness))


@pytest.mark.parametrize("table", tables_with("outer_diameter", "wall", "bore"))
def test_bore_and_walls_make_the_outer_diameter(table):
    assert not breaking(table, lambda row: near(row.bore + 2 * row.wall, row.outer_diameter, 1e-6))


def sharp_section(row, table):
    """Area and both second moments without fillets or taper, and the weak axis's farthest fibre."""
    h, b = row.depth, row.width
    if table == "hollow_sections":
        hi, bi = h - 2 * row.wall, b - 2 * row.wall
        return h * b - hi * bi, (b * h**3 - bi * hi**3) / 12, (h * b**3 - hi * bi**3) / 12, b / 2
    tw, hi = row.web_thickness, h - 2 * row.flange_thickness
    web, flanges = tw * hi, b * (h - hi)
    offset = (b - tw) / 2 if table == "channels" else 0
    area = web + flanges
    weak = (web * tw**2 + flanges * b**2) / 12 + web * flanges / area * offset**2
    return area, (b * h**3 - (b - tw) * hi**3) / 12, weak, b / 2 + web * offset / area


# Rounded corners take steel away, fillets add it, and a tapered flange has less of it at the tip.
SHARES_OF_SHARP = {
    "hollow_sections": [(0.88, 1), (0.78, 1), (0.8, 1)],
    "beams": [(0.98, 1.07), (0.98, 1.07), (0.8, 1.02)],
    "channels": [(0.98, 1.03), (0.97, 1.03), (0.78, 0.95)],
}


@pytest.mark.parametrize("table", SHARES_OF_SHARP)
def test_section_properties_follow_from_the_dimensions(table):
    for row in figures(table):
        *sharp, fibre = sharp_section(row, table)
        listed = row.area, row.second_moment, row.weak_second_moment
        for figure, ideal, (least, most) in zip(listed, sharp, SHARES_OF_SHARP[table], strict=True):
            assert least <= figure / ideal <= most, row.name
        assert near(row.section_modulus, row.second_moment / (row.depth / 2), 0.012), row.name
        assert near(row.weak_section_modulus, row.weak_second_moment / fibre, 0.08 if table == "channels" else 0.012)


@pytest.mark.parametrize(
    ("table", "name", "area", "second_moment", "weak_second_moment"),
    [
        ("beams", "IPE 200", 28.5, 1943, 142),
        ("beams", "HEB 200", 78.1, 5696, 2003),
        ("channels", "UPN 200", 32.2, 1910, 148),
    ],
)
def test_computed_sections_have_their_handbook_properties(table, name, area, second_moment, weak_second_moment):
    (row,) = (row for row in figures(table) if row.name == name)
    found = row.area * 1e4, row.second_moment * 1e8, row.weak_second_moment * 1e8
    assert found == pytest.approx((area, second_moment, weak_second_moment), rel=0.005)


def test_a_stress_area_follows_from_diameter_and_pitch():
    def rule(row):
        depth = 0.9743 if "UNC" in row.name else 0.9382
        return near(row.stress_area, pi / 4 * (row.diameter - depth * row.pitch) ** 2, 0.003)

    assert not breaking("threads", rule)


def test_a_pump_delivers_its_displacement_less_leakage():
    assert not breaking("pumps", lambda r: near(r.flow, r.displacement * r.speed / (2 * pi) * r.volumetric_efficiency))


def test_tetmajers_line_starts_within_yield_and_ends_on_eulers_curve():
    def rule(row):
        end = row.tetmajer_intercept - row.tetmajer_slope * row.limit_slenderness
        euler = pi**2 * row.modulus / row.limit_slenderness**2
        return row.tetmajer_intercept <= row.yield_strength and near(end, euler, 0.05)

    assert not breaking("materials", rule)


def test_balls_and_rollers_have_their_own_life_exponents():
    assert not breaking("bearings", lambda row: near(row.life_exponent, 3 if row.name[0] in "36" else 10 / 3))


def test_only_cylindrical_roller_bearings_carry_no_thrust():
    assert not breaking("bearings", lambda row: (row.axial_factor == 0) == row.name.startswith("NU"))
