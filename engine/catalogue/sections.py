"""Properties of steel sections from their sizes, in SI. Each function's parameters and results are column names."""

from math import pi

STEEL_DENSITY = 7850.0
Numbers = dict[str, float]


def flat_bar(thickness: float, width: float) -> Numbers:
    return {"mass": STEEL_DENSITY * thickness * width}


def round_bar(diameter: float) -> Numbers:
    return {"mass": STEEL_DENSITY * pi * diameter**2 / 4}


def plate(thickness: float) -> Numbers:
    return {"mass_per_area": STEEL_DENSITY * thickness}


def tube(outer_diameter: float, wall: float) -> Numbers:
    return {"mass": STEEL_DENSITY * pi * wall * (outer_diameter - wall)}


def thread(diameter: float, pitch: float) -> Numbers:
    """The tensile stress area: of an ISO thread if the pitch is a multiple of 0.05 mm, and else of a Unified one."""
    is_metric = abs(pitch / 50e-6 - round(pitch / 50e-6)) < 1e-6
    return {"stress_area": pi / 4 * (diameter - (0.9382 if is_metric else 0.9743) * pitch) ** 2}


def corner_radius(depth: float, width: float, wall: float) -> float:
    """Outside, as is usual for cold-formed sections. Hot-finished ones are sharper, and so a little stronger."""
    return min(wall * (2 if wall < 6.001e-3 else 2.5 if wall < 10.001e-3 else 3), depth / 2, width / 2)


def hollow_section(depth: float, width: float, wall: float) -> Numbers:
    radius = corner_radius(depth, width, wall)
    outside, inside = _rounded(depth, width, radius), _rounded(depth - 2 * wall, width - 2 * wall, radius - wall)
    area, strong, weak = (whole - hole for whole, hole in zip(outside, inside, strict=True))
    return _properties(area, strong, depth / 2, weak, width / 2)


def beam(depth: float, width: float, web_thickness: float, flange_thickness: float) -> Numbers:
    """With parallel flanges and no fillets, as is the channel."""
    web, area, strong = _flanged(depth, width, web_thickness, flange_thickness)
    weak = (2 * flange_thickness * width**3 + web * web_thickness**3) / 12
    return _properties(area, strong, depth / 2, weak, width / 2)


def channel(depth: float, width: float, web_thickness: float, flange_thickness: float) -> Numbers:
    web, area, strong = _flanged(depth, width, web_thickness, flange_thickness)
    centroid = (2 * flange_thickness * width**2 + web * web_thickness**2) / (2 * area)
    weak = (2 * flange_thickness * width**3 + web * web_thickness**3) / 3 - area * centroid**2
    return _properties(area, strong, depth / 2, weak, width - centroid)


def _flanged(depth: float, width: float, web_thickness: float, flange_thickness: float) -> tuple[float, float, float]:
    """The web's height, the area and the second moment about the strong axis."""
    web, gap = depth - 2 * flange_thickness, width - web_thickness
    return web, width * depth - gap * web, (width * depth**3 - gap * web**3) / 12


def _rounded(depth: float, width: float, radius: float) -> tuple[float, float, float]:
    """The area and both second moments of a solid rectangle with rounded corners."""
    corner = (1 - pi / 4) * radius**2

    def second_moment(along: float, across: float) -> float:
        centre = along / 2 - radius
        lost = corner * centre**2 + centre * radius**3 / 3 + (1 / 3 - pi / 16) * radius**4
        return across * along**3 / 12 - 4 * lost

    return depth * width - 4 * corner, second_moment(depth, width), second_moment(width, depth)


def _properties(area: float, strong: float, fibre: float, weak: float, weak_fibre: float) -> Numbers:
    return {
        "area": area,
        "second_moment": strong,
        "section_modulus": strong / fibre,
        "weak_second_moment": weak,
        "weak_section_modulus": weak / weak_fibre,
        "mass": STEEL_DENSITY * area,
    }
