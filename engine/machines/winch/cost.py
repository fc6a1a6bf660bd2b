"""Mass and cost."""

from dataclasses import dataclass

from engine.calculation.text import _
from engine.calculation.units import MASS, MONEY
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.machines.winch.drive import Layout
from engine.machines.winch.drum import DrumMass
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.steel import STEEL_DENSITY


@dataclass(frozen=True)
class Quantities:
    rope_length: Value
    drum: DrumMass
    shaft: Layout
    links: Value


@dataclass(frozen=True)
class Costing:
    quantities: Quantities
    rope_mass: Value
    frame_mass: Value
    additions: float
    """Contingency and margin."""


def plate_height(inputs: WinchInputs) -> Value:
    """A frame plate reaches a third of the axis's height above the axis."""
    return 4 * inputs.frame.axis_height / 3


def mass_and_cost(sheet: Worksheet, inputs: WinchInputs, quantities: Quantities) -> Costing:
    sheet, cost, drum, shaft = sheet.section("cost", _("Mass and cost")), inputs.cost, quantities.drum, quantities.shaft
    rope = sheet.step("rope.total_mass", _("Mass of the rope"), "m_ro", MASS, inputs.rope.mass * quantities.rope_length)
    frame = 2 * STEEL_DENSITY * inputs.frame.thickness * inputs.frame.width * plate_height(inputs)
    frame = sheet.step("frame.mass", _("Mass of both frame plates"), "m_p", MASS, frame)
    mass = rope + drum.total + frame + shaft.mass + inputs.clutch.mass + inputs.chain.sprocket_mass + inputs.engine.mass
    sheet.step("machine.mass", _("Mass of the main parts"), "m_tot", MASS, mass)

    steel = (
        rope * cost.rope_price
        + drum.barrel * cost.barrel_price
        + (drum.flanges + drum.rims + frame) * cost.plate_price
        + shaft.mass * cost.shaft_price
    )
    steel = sheet.step("steel", _("Cost of rope and steel"), "C_st", MONEY, steel)
    bought = (
        inputs.engine.power * cost.engine_price
        + quantities.links * cost.chain_link
        + cost.sprocket
        + cost.clutch
        + 2 * (cost.frame_bearing + cost.drum_bearing)
    )
    bought = sheet.step("bought", _("Cost of engine, chain, clutch and bearings"), "C_bo", MONEY, bought)
    materials = steel + bought + cost.gearbox + cost.hydraulics + cost.brake_parts + cost.sundries + cost.other_parts
    materials = sheet.step("materials", _("Cost of materials"), "C_m", MONEY, materials)
    before = materials + cost.assembly + cost.engineering
    total = sheet.step("total", _("Total cost"), "C", MONEY, before * (1 + cost.contingency + cost.margin))
    return Costing(quantities, rope, frame, float(total) - float(before))
