"""Sizes, masses and the vehicle's loads. The origin is the ram's axis at the floor; x runs along the runways."""

from dataclasses import dataclass

from engine.calculation.functions import g, pi, resultant
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import AREA, FORCE, LENGTH, MASS, MOMENT, RATIO, STRESS
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.sections import box_area, circle_area, ring_area
from engine.machines.inground_lift.inputs import IngroundInputs

VEHICLE_STATICS = Method(
    _("Vehicle on the runways"),
    _(
        "A rigid vehicle rests on its axles across two runways. The horizontal force acts at its centre of mass, "
        "and each formula takes it in its worst direction. The structure is checked at full height, which governs."
    ),
)


@dataclass(frozen=True)
class Sizes:
    ram_diameter: Value
    """Once ground."""
    ram_bore: Value
    ram_area: Value
    free_length: Value
    """The raised ram above the floor."""
    ram_length: Value
    barrel_bore: Value
    piston_area: Value
    barrel_length: Value
    box_length: Value
    plate_height: Value
    plate_length: Value
    """This and the height are the end plate's."""


@dataclass(frozen=True)
class Masses:
    runway: Value
    crosshead: Value
    leg: Value
    platform: Value
    ram: Value
    cylinder: Value


@dataclass(frozen=True)
class Loads:
    weight: Value
    horizontal: Value
    eccentricity: Value
    """Along the runways."""
    offset: Value
    """Of the centre of mass from the ram's axis, in plan."""
    weight_moment: Value
    top_moment: Value
    share: Value
    """Of the runway that carries more."""
    on_head: Value
    """The vehicle and the platform."""
    moving_weight: Value
    """The platform and the ram."""
    allowed: Value
    """The stress allowed in the steel."""


def main_sizes(sheet: Worksheet, inputs: IngroundInputs) -> Sizes:
    sheet = sheet.section("geometry", _("Main sizes"))
    ram, cylinder, bolts, end = inputs.ram, inputs.cylinder, inputs.runway_bolts, inputs.end_plate

    def length(id: str, label: str, symbol: str, formula: Value) -> Value:
        return sheet.step(id, label, symbol, LENGTH, formula)

    diameter = ram.outer_diameter - 2 * ram.machining_allowance
    diameter = length("ram.ground_diameter", _("Diameter of the ground ram"), "D", diameter)
    bore = length("ram.bore", _("Bore of the ram"), "d", ram.outer_diameter - 2 * ram.wall_thickness)
    area = sheet.step("ram.area", _("Area of the ram's section"), "A", AREA, ring_area(diameter, bore))
    free = length("ram.free_length", _("Raised ram above the floor"), "l", inputs.duty.stroke + ram.protrusion)
    whole = length("ram.length", _("Length of the ram"), "L", free + ram.embedded_length)
    barrel = length(
        "cylinder.bore", _("Bore of the barrel"), "B", cylinder.outer_diameter - 2 * cylinder.wall_thickness
    )
    return Sizes(
        diameter,
        bore,
        area,
        free,
        whole,
        barrel,
        sheet.step("cylinder.piston_area", _("Piston area"), "A_B", AREA, circle_area(barrel)),
        length("cylinder.length", _("Length of the barrel"), "L_c", whole + cylinder.extra_length),
        length("crosshead.length", _("Length of the box"), "l_x", inputs.runway.spacing - 2 * end.thickness),
        length("end_plate.height", _("Height of an end plate"), "h_e", inputs.crosshead.depth - 2 * end.weld_leg),
        length("end_plate.length", _("Length of an end plate"), "l_e", 2 * (bolts.outer_offset + bolts.edge_distance)),
    )


def own_masses(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes) -> Masses:
    sheet = sheet.section("mass", _("Masses"))
    box, cylinder, piston, lock = inputs.crosshead, inputs.cylinder, inputs.piston, inputs.lock
    density, wall, pipe, barrel = (
        inputs.steel.density,
        box.wall_thickness,
        inputs.ram.outer_diameter,
        cylinder.outer_diameter,
    )

    def mass(id: str, part: str, symbol: str, formula: Value) -> Value:
        return sheet.step(f"{id}.mass", _("Mass: {part}").format(part=part), symbol, MASS, formula)

    runway = mass("runway", _("Runway"), "m_r", inputs.runway.length * inputs.runway.mass_per_length)
    crosshead = (
        box_area(box.width, box.depth, wall) * sizes.box_length
        + 2 * sizes.plate_length * sizes.plate_height * inputs.end_plate.thickness
        + pi * (pipe + wall) * wall * (box.depth - wall)
        - circle_area(pipe + 2 * wall) * wall
        + circle_area(pipe) * (box.seat_thickness - wall)
    )
    crosshead = mass("crosshead", _("Crosshead"), "m_x", density * crosshead)
    leg = ZERO
    if lock.fitted > 0:
        area = pi * (lock.outer_diameter - lock.wall_thickness) * lock.wall_thickness
        leg = mass("lock", _("Drop leg"), "m_L", density * area * sizes.free_length)
    platform = mass("platform", _("Platform"), "m_p", 2 * runway + crosshead + 2 * leg)
    ram = (
        sizes.ram_area * sizes.ram_length
        + ring_area(sizes.ram_bore, inputs.flange.hole_diameter) * inputs.flange.thickness
        + sizes.piston_area * (piston.cap_thickness + piston.gland_thickness)
    )
    ram = mass("ram", _("Ram"), "m_m", density * ram)
    plates = cylinder.base_side**2 + ring_area(barrel + 2 * cylinder.flange_width, barrel)
    buried = ring_area(barrel, sizes.barrel_bore) * sizes.barrel_length + plates * cylinder.plate_thickness
    return Masses(runway, crosshead, leg, platform, ram, mass("cylinder", _("Cylinder"), "m_c", density * buried))


def vehicle_loads(sheet: Worksheet, inputs: IngroundInputs, masses: Masses) -> Loads:
    sheet = sheet.section("vehicle", _("Vehicle"))
    duty, vehicle, spacing = inputs.duty, inputs.vehicle, inputs.runway.spacing
    weight = sheet.step("load.weight", _("Vehicle weight"), "W", FORCE, duty.rated_mass * g)
    horizontal = sheet.step(
        "load.horizontal_force", _("Horizontal force"), "H", FORCE, duty.horizontal_fraction * weight
    )
    eccentricity = _eccentricity(sheet, inputs)
    offset = resultant(eccentricity, vehicle.side_offset)
    offset = sheet.step("plan_offset", _("Centre of mass from the ram's axis"), "e_r", LENGTH, offset)
    moment = sheet.step("load.weight_moment", _("Moment of the weight"), "M_v", MOMENT, weight * offset)
    top = moment + horizontal * vehicle.centre_height
    top = sheet.step("load.top_moment", _("Moment at the top of the ram"), "M_0", MOMENT, top)
    lean = vehicle.side_offset + duty.horizontal_fraction * vehicle.centre_height
    lean = sheet.step("line_of_action", _("Load's line from the centre line"), "y_H", LENGTH, lean)
    steady = spacing / (2 * duty.stability_factor)
    sheet.check("tipping", _("tipping sideways"), demand=lean, capacity=steady, method=VEHICLE_STATICS)
    return Loads(
        weight,
        horizontal,
        eccentricity,
        offset,
        moment,
        top,
        sheet.step("runway.share", _("Share on the heavier runway"), "k", RATIO, 0.5 + lean / spacing),
        sheet.step("load.on_head", _("Weight of vehicle and platform"), "W_h", FORCE, weight + masses.platform * g),
        sheet.step(
            "load.moving_weight", _("Weight of platform and ram"), "W_m", FORCE, (masses.platform + masses.ram) * g
        ),
        sheet.step(
            "steel.allowable_stress",
            _("Allowed stress in the steel"),
            "sigma_0",
            STRESS,
            inputs.steel.yield_strength / inputs.steel.safety_factor,
        ),
    )


def derived_eccentricity(inputs: IngroundInputs, heavy_axle_position: Value) -> Value:
    return abs(heavy_axle_position - (1 - inputs.vehicle.heavy_axle_share) * inputs.vehicle.wheelbase)


def _eccentricity(sheet: Worksheet, inputs: IngroundInputs) -> Value:
    vehicle, stated = inputs.vehicle, inputs.vehicle.stated_eccentricity
    derived = derived_eccentricity(inputs, vehicle.heavy_axle_position)
    derived = sheet.step("derived_eccentricity", _("Eccentricity from the axles"), "e", LENGTH, derived)
    if vehicle.eccentricity_source == "derived":
        return derived
    label = _("stated eccentricity")
    if stated > 0:
        sheet.check("eccentricity", label, demand=derived, capacity=stated, method=VEHICLE_STATICS)
    else:  # nothing can be a share of zero
        sheet.require("eccentricity", label, derived + vehicle.wheelbase <= vehicle.wheelbase, VEHICLE_STATICS)
    return stated
