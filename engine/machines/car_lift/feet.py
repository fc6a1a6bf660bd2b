"""The six anchored feet. Each is a rigid plate, centred under its pin, with rows of two anchors; z runs across."""

from dataclasses import dataclass

from engine.calculation.functions import cos, maximum, minimum, sin, sqrt
from engine.calculation.records import Method
from engine.calculation.style import PASS_LIMIT
from engine.calculation.text import _
from engine.calculation.units import AREA, FORCE, LENGTH, MOMENT, RATIO, STRESS
from engine.calculation.values import ZERO, Value, as_value
from engine.calculation.worksheet import Worksheet
from engine.elements.bolts import BOLT_GROUP, eccentric_shear, prising_tension, tension_with_shear
from engine.elements.empirical_units import MEGAPASCAL, MILLIMETRE, NEWTON
from engine.elements.geometry import GEOMETRY
from engine.elements.sections import circle_area
from engine.machines.car_lift.floor_inputs import Foot
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.machines.car_lift.joints import Allowed
from engine.machines.car_lift.loads import LinkLoads, PlaneForces
from engine.machines.car_lift.motion import Motion

THREAD_AREA_SHARE = 0.75

FOOT_PLATE = Method(
    _("Foot plate in bending"),
    _("The plate carries the foot's moments and uplift on its plastic modulus, over its whole width."),
)
CONCRETE_CONE = Method(
    _("Concrete cone"),
    _(
        "Each anchor breaks out a cone three embedments wide, shared with its neighbours in the foot and with the "
        "nearest other foot. Tension and pry-out combine with the power 1.5. No slab edge or joint lies within ten "
        "embedments, and reinforcement is not counted."
    ),
)


@dataclass(frozen=True)
class FootLoads:
    """Magnitudes on the top of the plate. Each moment is about the axis that it names."""

    shear_x: Value
    moment_z: Value
    shear_z: Value = ZERO
    uplift: Value = ZERO
    moment_x: Value = ZERO
    moment_y: Value = ZERO


@dataclass(frozen=True)
class Plate:
    """A foot's plan. The span is that of its anchors along x; across, they span one spacing."""

    name: str
    title: str
    foot: Foot
    span: Value
    length: Value
    width: Value


@dataclass(frozen=True)
class Plates:
    link: Plate
    cylinder: Plate
    stop: Plate


def feet(
    sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, forces: PlaneForces, links: LinkLoads, allowed: Allowed
) -> Plates:
    sheet = sheet.section("floor", _("Floor"))
    anchor, floor = inputs.anchor, inputs.floor
    plates = Plates(
        _plate(sheet, inputs, "link_foot", _("Link foot"), "L", inputs.link_foot),
        _plate(sheet, inputs, "cylinder_foot", _("Cylinder foot"), "A", inputs.cylinder_foot),
        _plate(sheet, inputs, "stop_foot", _("Stop foot"), "S", inputs.stop_foot),
    )
    _warn_of_small_plates(sheet, inputs, plates)
    gaps = _clearances(sheet, inputs, motion, plates)
    depth = sheet.step(
        "least_thickness", _("Least slab thickness"), "h_min", LENGTH, floor.thickness_factor * anchor.embedment
    )
    sheet.check(
        "depth", _("slab thickness"), demand=depth, capacity=floor.thickness, method=CONCRETE_CONE, parts=("slab",)
    )
    area = sheet.step(
        "anchor.area", _("Stress area of an anchor"), "A_a", AREA, THREAD_AREA_SHARE * circle_area(anchor.diameter)
    )
    # An empirical formula in N, MPa and mm.
    cone = (
        anchor.cone_factor
        * sqrt(floor.concrete_strength / MEGAPASCAL)
        * (anchor.embedment / MILLIMETRE) ** 1.5
        * NEWTON
    )
    cone = sheet.step("anchor.cone_strength", _("Cone strength of a lone anchor"), "N_0", FORCE, cone)

    on_link = FootLoads(
        shear_x=links.horizontal,
        shear_z=links.side_force,
        uplift=maximum(-links.vertical, 0),
        moment_x=links.moment * sin(motion.link_angle),
        moment_y=links.moment * cos(motion.link_angle),
        moment_z=links.horizontal * inputs.clevis.pin_height,
    )
    push, prop = motion.unless_parked(abs(forces.strut_x)), motion.unless_parked(0, forces.strut_x)
    for plate, loads in (
        (plates.link, on_link),
        (plates.cylinder, FootLoads(push, push * motion.lug_height)),
        (plates.stop, FootLoads(prop, prop * motion.lug_height)),
    ):
        own = sheet.section(plate.name, plate.title)
        tension, shear = _steel(own, inputs, plate, _recorded(own, loads), area, allowed)
        _concrete(own, inputs, plate, gaps[plate.name], tension, shear, cone)
    return plates


def _plate(sheet: Worksheet, inputs: CarLiftInputs, name: str, title: str, mark: str, foot: Foot) -> Plate:
    def size(what: str, label: str, symbol: str, formula: Value) -> Value:
        return sheet.step(f"{name}.{what}", label.format(foot=title), f"{symbol}{mark}", LENGTH, formula)

    span = size("anchor_span", _("{foot}: span of the anchors along the lift"), "s_x", (foot.rows - 1) * foot.spacing)
    length = size("plate_length", _("{foot}: plate length"), "l_x", span + 2 * inputs.anchor.plate_margin)
    width = size("plate_width", _("{foot}: plate width"), "l_z", foot.spacing + 2 * inputs.anchor.plate_margin)
    return Plate(name, title, foot, span, length, width)


def _warn_of_small_plates(sheet: Worksheet, inputs: CarLiftInputs, plates: Plates) -> None:
    """A fork's weld counts all round, so all of it must land on the plate."""
    beam, lug = inputs.side_beam, inputs.lug
    forks = (
        (plates.link, inputs.clevis.length, 2 * beam.bar_width + beam.slot_width),
        (plates.cylinder, lug.length, inputs.cylinder.eye_width + 2 * (inputs.clevis.side_gap + lug.thickness)),
    )
    for plate, length, width in forks:
        warning = _("{key}: the plate is smaller than the fork on it, so part of the weld that is counted is missing")
        fits = maximum(length / plate.length, width / plate.width) <= PASS_LIMIT
        sheet.warn_unless(fits, warning.format(key=plate.foot.spacing.key))


def _clearances(sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, plates: Plates) -> dict[str, list[Value]]:
    """Checks that no plates overlap, and returns each foot's gaps to the others' anchors.

    Diagonal link feet are farther apart than those in line, and left mirrors right, so seven pairs cover all fifteen.
    """
    link, cylinder, stop = plates.link, plates.cylinder, plates.stop
    length, width = inputs.side_beam.length, inputs.cross_beam.length
    pairs = (
        (_("rear and front link feet"), link, link, length, ZERO),
        (_("left and right link feet"), link, link, ZERO, width),
        (_("cylinder foot and rear link feet"), cylinder, link, motion.cylinder_foot_x, width / 2),
        (_("cylinder foot and front link feet"), cylinder, link, abs(motion.cylinder_foot_x - length), width / 2),
        (_("stop foot and rear link feet"), stop, link, motion.stop_x, width / 2),
        (_("stop foot and front link feet"), stop, link, abs(motion.stop_x - length), width / 2),
        (_("cylinder foot and stop foot"), cylinder, stop, abs(motion.cylinder_foot_x - motion.stop_x), ZERO),
    )
    gaps: dict[str, list[Value]] = {plate.name: [] for plate in (link, cylinder, stop)}
    rooms = []
    for number, (names, one, other, apart_x, apart_z) in enumerate(pairs, start=1):
        directions = [
            (apart_x, (one.span + other.span) / 2, (one.length + other.length) / 2),
            (apart_z, (one.foot.spacing + other.foot.spacing) / 2, (one.width + other.width) / 2),
        ]
        directions = [direction for direction in directions if direction[0] is not ZERO]
        gap = maximum(*(apart - spans for apart, spans, _plates in directions), 0)
        gap = sheet.step(
            f"gap_{number}_anchors", _("Gap between anchors: {feet}").format(feet=names), f"g_{number}", LENGTH, gap
        )
        for name in {one.name, other.name}:
            gaps[name].append(gap)
        room = maximum(*(apart / needed for apart, _spans, needed in directions))
        label = _("Distance over that at which plates touch: {feet}").format(feet=names)
        rooms.append(sheet.step(f"room_{number}_plates", label, f"q_{number}", RATIO, room))
    worst = sheet.step("crowding", _("Crowding of the closest pair"), "U", RATIO, 1 / minimum(*rooms))
    crowded = tuple(plate.name for pair, room in zip(pairs, rooms, strict=True) if room < 1 for plate in pair[1:3])
    sheet.check("foot_clearance", _("clearance between feet"), demand=worst, capacity=1, method=GEOMETRY, parts=crowded)
    return gaps


def _recorded(sheet: Worksheet, loads: FootLoads) -> FootLoads:
    """The same loads as named steps."""
    described = {
        "shear_x": (_("Shear along the lift"), "R_x", FORCE),
        "shear_z": (_("Shear across the lift"), "R_z", FORCE),
        "uplift": (_("Uplift"), "R_u", FORCE),
        "moment_x": (_("Moment that tips it sideways"), "B_x", MOMENT),
        "moment_y": (_("Moment that turns it in plan"), "B_y", MOMENT),
        "moment_z": (_("Moment that tips it lengthwise"), "B_z", MOMENT),
    }
    present = {name: load for name in described if (load := vars(loads)[name]) is not ZERO}
    return FootLoads(**{name: sheet.step(name, *described[name], load) for name, load in present.items()})


def _steel(
    sheet: Worksheet, inputs: CarLiftInputs, plate: Plate, loads: FootLoads, area: Value, allowed: Allowed
) -> tuple[Value, Value]:
    """Checks the plate and the corner anchor's steel, and returns that anchor's tension and shear."""
    rows, pitch, margin = plate.foot.rows, plate.foot.spacing, inputs.anchor.plate_margin
    stress = (
        4
        * (loads.moment_z / plate.width + (loads.moment_x + loads.uplift * pitch / 4) / plate.length)
        / plate.foot.plate_thickness**2
    )
    stress = sheet.step("plate_stress", _("Plate stress"), "sigma", STRESS, stress)
    sheet.check("plate", _("plate"), demand=stress, capacity=allowed.steel.normal, method=FOOT_PLATE)

    from_end = 2 * rows * (margin**2 + margin * plate.span + plate.span * pitch * (2 * rows - 1) / 6)
    from_end = sheet.step("end_squares", _("Sum of the anchors' squared distances from the end"), "S_x", AREA, from_end)
    tension = loads.uplift / (2 * rows) + prising_tension(loads.moment_z, margin + plate.span, from_end)
    tension += prising_tension(loads.moment_x, margin + pitch, rows * (margin**2 + (margin + pitch) ** 2))
    tension = sheet.step("anchor_tension", _("Tension in the corner anchor"), "N_a", FORCE, tension)
    polar = pitch**2 * rows * (rows**2 + 2) / 6
    if loads.moment_y is not ZERO:
        polar = sheet.step("polar_squares", _("Sum of their squared distances from the centre"), "J", AREA, polar)
    shear = eccentric_shear(
        (loads.shear_x, loads.shear_z), loads.moment_y, 2 * rows, (plate.span / 2, pitch / 2), polar
    )
    shear = sheet.step("anchor_shear", _("Shear in the corner anchor"), "V_a", FORCE, shear)
    steel = tension_with_shear(tension, shear, area, allowed.anchor)
    steel = sheet.step("steel_utilisation", _("Anchor steel, tension with shear"), "U_s", RATIO, steel)
    sheet.check("anchor_steel", _("anchor steel"), demand=steel, capacity=1, method=BOLT_GROUP)
    return tension, shear


def _concrete(
    sheet: Worksheet, inputs: CarLiftInputs, plate: Plate, gaps: list[Value], tension: Value, shear: Value, cone: Value
) -> None:
    rows, depth = plate.foot.rows, inputs.anchor.embedment
    gap = sheet.step("gap", _("Least gap to another foot's anchors"), "g_a", LENGTH, minimum(*gaps))
    pitch = sheet.step("cone_pitch", _("Spacing that counts"), "s'", LENGTH, minimum(plate.foot.spacing, 3 * depth))
    edge = sheet.step(
        "cone_edge", _("Concrete outside the anchors"), "c'", LENGTH, 1.5 * depth + minimum(gap, 3 * depth) / 2
    )
    overlap = ((rows - 1) * pitch + edge) * (pitch + edge) / (2 * rows * 9 * depth**2)
    overlap = sheet.step("cone_overlap", _("Factor for overlapping cones"), "psi", RATIO, overlap)
    combined = (tension**1.5 + (shear / inputs.anchor.pryout_factor) ** 1.5) ** (as_value(2) / 3)
    used = combined / (overlap * cone / inputs.safety.concrete)
    used = sheet.step("concrete_utilisation", _("Concrete, tension with pry-out"), "U_c", RATIO, used)
    sheet.check("concrete", _("concrete"), demand=used, capacity=1, method=CONCRETE_CONE)
