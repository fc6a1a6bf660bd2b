"""Mass and cost."""

from dataclasses import dataclass

from engine.calculation.text import _
from engine.calculation.units import COUNT, MASS, MONEY
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.sections import circle_area
from engine.machines.car_lift.feet import Plate, Plates
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.machines.car_lift.loads import Masses
from engine.machines.car_lift.motion import Motion


@dataclass(frozen=True)
class SteelLine:
    name: str
    count: int
    mass: Value
    """Of one."""
    size: tuple[Value, ...] = ()
    round_bar: bool = False


@dataclass(frozen=True)
class Costing:
    steel: list[SteelLine]
    anchor_count: Value


def mass_and_cost(
    sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, masses: Masses, clevis_width: Value, plates: Plates
) -> Costing:
    sheet = sheet.section("cost", _("Mass and cost"))
    steel, cost = _steel_lines(sheet, inputs, motion, masses, clevis_width, plates), inputs.cost
    mass = sum((line.count * line.mass for line in steel), ZERO)
    mass = sheet.step("machine.steel_mass", _("Steel mass"), "m_tot", MASS, mass)
    anchors = 2 * (4 * inputs.link_foot.rows + inputs.cylinder_foot.rows + inputs.stop_foot.rows)
    anchors = sheet.step("anchor.count", _("Number of anchors"), "n_A", COUNT, anchors)
    total = (
        mass * cost.stock_factor * cost.steel_price
        + cost.power_unit
        + cost.cylinder
        + cost.sundries
        + inputs.oil.volume * cost.oil_price
        + anchors * cost.anchor_price
        + cost.fabrication
        + cost.engineering
    )
    total = sheet.step("total", _("Total cost"), "C", MONEY, total)
    sheet.step("price", _("Selling price"), "C_p", MONEY, total * (1 + cost.margin + cost.contingency + cost.transport))
    sheet.note(_("The recess and its slab are not priced."))
    return Costing(steel, anchors)


def _steel_lines(
    sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, masses: Masses, clevis_width: Value, plates: Plates
) -> list[SteelLine]:
    beam, cross, arm, link = inputs.side_beam, inputs.cross_beam, inputs.arm, inputs.link
    bar, clevis, lug = inputs.safety_bar, inputs.clevis, inputs.lug

    def mass(id: str, name: str, mark: str, volume: Value) -> Value:
        return sheet.step(id, _("Mass: {part}").format(part=name), f"m_{mark}", MASS, inputs.material.density * volume)

    def flat(id: str, name: str, mark: str, count: int, *size: Value) -> SteelLine:
        return SteelLine(name, count, mass(id, name, mark, size[0] * size[1] * size[2]), size)

    def pin(id: str, name: str, mark: str, count: int, diameter: Value, length: Value) -> SteelLine:
        return SteelLine(name, count, mass(id, name, mark, circle_area(diameter) * length), (diameter, length), True)

    def foot(plate: Plate, mark: str, count: int) -> SteelLine:
        return flat(
            f"{plate.name}.mass", plate.title, mark, count, plate.foot.plate_thickness, plate.width, plate.length
        )

    cylinder_pin_length = inputs.cylinder.eye_width + 2 * clevis.side_gap + 2 * lug.thickness
    return [
        SteelLine(_("Side bar"), 4, masses.bar, (beam.bar_height, beam.bar_width, beam.length)),
        SteelLine(_("Cross beam"), 1, masses.cross_beam, (cross.height, cross.width, cross.length)),
        SteelLine(_("Arm"), 4, masses.arm, (arm.height, arm.width, arm.length)),
        SteelLine(_("Pad"), 4, arm.pad_mass),
        SteelLine(_("Link"), 4, masses.link, (link.thickness, link.width, motion.link_length)),
        flat("safety_bar.mass", _("Safety bar"), "sb", 1, bar.thickness, bar.width, bar.length),
        flat(
            "clevis.mass",
            _("Link clevis"),
            "k",
            8,
            clevis.thickness,
            clevis.length,
            clevis_width + 2 * clevis.pin_height + clevis.length,
        ),
        flat("lug.mass", _("Cylinder lug"), "g", 4, lug.thickness, lug.length, motion.lug_height + lug.length / 2),
        pin("link_pin.mass", _("Link pin"), "lp", 8, inputs.link_pin.diameter, clevis_width),
        pin("cylinder_pin.mass", _("Cylinder pin"), "cp", 2, inputs.cylinder_pin.diameter, cylinder_pin_length),
        foot(plates.link, "L", 4),
        foot(plates.cylinder, "A", 1),
        foot(plates.stop, "S", 1),
    ]
