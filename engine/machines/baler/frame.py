"""The frame: four rails welded into a closed collar round the box."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, minimum, resultant, when
from engine.calculation.records import Method
from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH, MASS, MOMENT, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.members import equivalent_stress
from engine.elements.sections import rectangle_bending_stress
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.panels import PULSATING_WELD, Allowed
from engine.machines.baler.rams import Actuators, RamLoads

COLLAR = Method(
    _("Closed frame"),
    _(
        "Four equal, elastic rails with rigid corners that the walls keep in place, by the three-moment equation. "
        "The rails take half of each load, the floor the other half. The largest end shear is also taken as the "
        "rails' tension, at the place of the largest moment."
    ),
)


@dataclass(frozen=True)
class RailLoad:
    """An outward force, spread evenly. A side rail starts at the back, and an end rail at the door's side."""

    span: Value
    force: Value
    length: Value
    centre: Value

    def fixing_moments(self) -> tuple[Value, Value]:
        """At the start and at the end, if both are built in."""
        span, centre, square = self.span, self.centre, self.length**2
        scale, rest = self.force / span**2, span - centre
        return (
            scale * (centre * rest**2 - square * (2 * span - 3 * centre) / 12),
            scale * (centre**2 * rest - square * (3 * centre - span) / 12),
        )


@dataclass(frozen=True)
class Rail:
    load: RailLoad
    start_moment: Value
    """Hogging."""
    start_shear: Value
    peak_moment: Value
    """Sagging."""


@dataclass(frozen=True)
class Frame:
    rails: tuple[Rail, Rail, Rail, Rail]
    """The door's side, the final ram's side, the back and the front."""
    mass: Value


def frame(
    sheet: Worksheet,
    inputs: BalerInputs,
    rams: Actuators,
    loads: RamLoads,
    longest: Value,
    stalls: Axis,
    allowed: Allowed,
) -> Frame:
    sheet = sheet.section("frame", _("Frame"))
    side, back, front = _rail_loads(sheet, inputs, rams, loads, longest, stalls)
    corners = back_door, back_ram, front_door, front_ram = _corner_moments(sheet, side, back, front)
    rails = (
        _rail(sheet, "door_side", _("Rail at the door"), "d", side, back_door, front_door),
        _rail(sheet, "ram_side", _("Rail at the final ram"), "r", side, back_ram, front_ram),
        _rail(sheet, "back", _("Back rail"), "b", back, back_door, back_ram),
        _rail(sheet, "front", _("Front rail"), "f", front, front_door, front_ram),
    )
    depth, thickness = inputs.frame.rail_depth, inputs.frame.rail_thickness
    shear = maximum(*(abs(end) for rail in rails for end in (rail.start_shear, rail.load.force - rail.start_shear)))
    shear = sheet.step("shear", _("Largest shear force"), "V", FORCE, shear)
    shear = sheet.step(
        "shear_stress", _("Shear stress, also taken as tension"), "tau", STRESS, shear / (depth * thickness)
    )
    corner = sheet.step("corner_moment", _("Largest corner moment"), "M_c", MOMENT, maximum(*map(abs, corners)))
    moment = maximum(corner, *(rail.peak_moment for rail in rails))
    moment = sheet.step("moment", _("Largest bending moment"), "M", MOMENT, moment)
    stress = equivalent_stress(sheet, shear + rectangle_bending_stress(moment, thickness, depth), shear)
    sheet.check("strength", _("strength"), demand=stress, capacity=allowed.plate, method=COLLAR)
    weld = resultant(shear + rectangle_bending_stress(corner, thickness, depth), shear)
    weld = sheet.step("weld_stress", _("Stress in a full-penetration corner weld"), "sigma_r", STRESS, weld)
    sheet.check("corner_weld", _("corner weld"), demand=weld, capacity=allowed.groove, method=COLLAR)

    tie = minimum(inputs.slide.length, inputs.flange.side) * minimum(
        inputs.wall.plate_thickness, 2 * inputs.weld.throat
    )
    tie = maximum(rams.feed.push, rams.final.push) / (2 * tie)
    tie = sheet.step("tie_stress", _("Stress where the floor ties the lower halves"), "sigma_t", STRESS, tie)
    sheet.check("floor_tie", _("floor tie"), demand=tie, capacity=allowed.fillet, method=PULSATING_WELD)

    density, lid = inputs.steel.density, inputs.lid
    rail_mass = density * depth * thickness * 2 * (side.span + back.span)
    rail_mass = sheet.step("rail_mass", _("Mass of the four rails"), "m_r", MASS, rail_mass)
    edge = density * lid.edge_thickness * (lid.rib_depth + inputs.wall.plate_thickness) * inputs.chamber.width
    edge = sheet.step("edge_beam_mass", _("Mass of the lid's edge beam"), "m_e", MASS, edge)
    return Frame(rails, sheet.step("mass", _("Mass of the frame"), "m_fr", MASS, rail_mass + edge))


def _rail_loads(
    sheet: Worksheet, inputs: BalerInputs, rams: Actuators, loads: RamLoads, longest: Value, stalls: Axis
) -> tuple[RailLoad, RailLoad, RailLoad]:
    chamber, height, width = inputs.chamber, inputs.bale.height, inputs.bale.width
    offset = inputs.wall.plate_thickness + inputs.frame.rail_depth / 2
    offset = sheet.step("offset", _("Rails' centre lines outside the chamber"), "delta", LENGTH, offset)
    side_span = sheet.step("side_span", _("Span of a side rail"), "L_s", LENGTH, chamber.length + 2 * offset)
    end_span = sheet.step("end_span", _("Span of the back and front rails"), "L_e", LENGTH, chamber.width + 2 * offset)
    on_side = stalls.pick(rams.final.push / 2, inputs.scrap.lateral_ratio * loads.feed_stall * height * width / 2)
    on_side = sheet.step("side_load", _("Load on each side rail"), "P_s", FORCE, on_side)
    on_end = stalls.pick(loads.holding / 2, rams.feed.push / 2)
    on_end = sheet.step("end_load", _("Load on the back and on the front rail"), "P_e", FORCE, on_end)
    side_centre = sheet.step("side_centre", _("Side load from the back corner"), "e_s", LENGTH, offset + width / 2)
    back = sheet.step(
        "back_length", _("Loaded length of the back rail"), "c_b", LENGTH, stalls.pick(longest, chamber.width)
    )
    back_centre = sheet.step("back_centre", _("Back load from the door's corner"), "e_b", LENGTH, offset + back / 2)
    front = minimum(inputs.flange.side, chamber.width)
    front = sheet.step("front_length", _("Loaded length of the front rail"), "c_f", LENGTH, front)
    return (
        RailLoad(side_span, on_side, width, side_centre),
        RailLoad(end_span, on_end, back, back_centre),
        RailLoad(end_span, on_end, front, end_span / 2),
    )


def _corner_moments(sheet: Worksheet, side: RailLoad, back: RailLoad, front: RailLoad) -> list[Value]:
    """Hogging, at the back by the door, the back by the final ram, and the same two at the front.

    At each corner, over its two rails, Σ ℓ (2 M_here + M_far) = Σ ℓ (2 m_here + m_far). The frame is symmetric both
    ways, so the four equations come apart into a mean, a back-to-front part and the two parts that the back rail's
    off-centre load adds.
    """

    on_side, on_back = side.fixing_moments(), back.fixing_moments()
    centred = front.force * (3 * front.span**2 - front.length**2) / (24 * front.span)
    side_back, side_front, back_door, back_ram, in_front = (
        sheet.step(f"{name}_fixing", label, f"m_{mark}", MOMENT, moment)
        for name, label, mark, moment in (
            ("side_back", _("Fixed-end moment: side rail, at the back"), "sb", on_side[0]),
            ("side_front", _("Fixed-end moment: side rail, at the front"), "sf", on_side[1]),
            ("back_door", _("Fixed-end moment: back rail, at the door"), "bd", on_back[0]),
            ("back_ram", _("Fixed-end moment: back rail, at the final ram"), "br", on_back[1]),
            ("front", _("Fixed-end moment: front rail"), "f", centred),
        )
    )
    a, b, at_back = side.span, back.span, back_door + back_ram
    mean = (2 * a * (side_back + side_front) + b * (at_back + 2 * in_front)) / (4 * (a + b))
    mean = sheet.step("mean_moment", _("Corner moments: their mean"), "M_0", MOMENT, mean)
    lengthwise = (2 * a * (side_back - side_front) + 3 * b * (at_back - 2 * in_front)) / (4 * (a + 3 * b))
    lengthwise = sheet.step("lengthwise_moment", _("Corner moments: back against front"), "M_x", MOMENT, lengthwise)
    across = b * (back_door - back_ram) / (4 * (3 * a + b))
    across = sheet.step("crosswise_moment", _("Corner moments: door against final ram"), "M_y", MOMENT, across)
    diagonal = b * (back_door - back_ram) / (4 * (a + b))
    diagonal = sheet.step(
        "diagonal_moment", _("Corner moments: one diagonal against the other"), "M_xy", MOMENT, diagonal
    )
    corners = (
        ("back_door", _("Corner at the back, by the door"), "bd", mean + lengthwise + across + diagonal),
        ("back_ram", _("Corner at the back, by the final ram"), "br", mean + lengthwise - across - diagonal),
        ("front_door", _("Corner at the front, by the door"), "fd", mean - lengthwise + across - diagonal),
        ("front_ram", _("Corner at the front, by the final ram"), "fr", mean - lengthwise - across + diagonal),
    )
    return [sheet.step(f"{name}_corner", label, f"M_{mark}", MOMENT, moment) for name, label, mark, moment in corners]


def _rail(sheet: Worksheet, name: str, title: str, mark: str, load: RailLoad, start: Value, end: Value) -> Rail:
    shear = (load.force * (load.span - load.centre) + start - end) / load.span
    shear = sheet.step(f"{name}_shear", _("{part}: shear at its start").format(part=title), f"V_{mark}", FORCE, shear)
    # The peak lies where the load has used up the shear. If it never does, the corners' moments govern.
    peak = shear * (load.centre - load.length / 2) + shear**2 * load.length / (2 * load.force) - start
    peak = when(abs(2 * shear / load.force - 1) <= 1, peak, 0)
    peak = sheet.step(f"{name}_peak", _("{part}: peak moment").format(part=title), f"M_{mark}", MOMENT, peak)
    return Rail(load, start, shear, peak)
