"""Mass and cost."""

from engine.calculation.functions import when
from engine.calculation.text import _
from engine.calculation.units import MASS, MONEY
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.lid import panel_mass
from engine.machines.baler.rams import Actuators


def mass_and_cost(sheet: Worksheet, inputs: BalerInputs, rams: Actuators, lid_mass: Value, frame_mass: Value) -> None:
    sheet = sheet.section("cost", _("Mass and cost"))
    cost, chamber, wall, door, density = inputs.cost, inputs.chamber, inputs.wall, inputs.door, inputs.steel.density
    walls = panel_mass(density, wall, wall.rib_depth) * 2 * (chamber.length + chamber.width) * chamber.height
    walls = sheet.step("wall.mass", _("Mass of the walls"), "m_w", MASS, walls)
    leaf = (inputs.bale.height + 2 * door.overlap) * (inputs.bale.width + 2 * door.overlap)
    leaf = sheet.step(
        "door.mass", _("Mass of the door"), "m_door", MASS, panel_mass(density, door, door.rib_depth) * leaf
    )
    panels = sheet.step("panel_mass", _("Mass of walls, lid, floor and door"), "m_p", MASS, walls + 2 * lid_mass + leaf)
    mass = sheet.step("steel_mass", _("Steel mass"), "m_tot", MASS, cost.fittings_factor * panels + frame_mass)
    fabrication = sheet.step("fabrication", _("Fabrication"), "C_f", MONEY, mass * cost.fabrication_price)
    listed = sum((ram.count * ram.size.price for ram in rams.all), ZERO)
    cylinders = when(cost.listed_prices > 0, listed, cost.cylinders)
    cylinders = sheet.step("of_cylinders", _("Cost of the cylinders"), "C_c", MONEY, cylinders)
    net = mass * cost.steel_price + fabrication + cylinders + cost.other_parts
    net = sheet.step("net", _("Cost before contingency"), "C_0", MONEY, net)
    sheet.step("total", _("Total cost"), "C", MONEY, net * (1 + cost.contingency))
    sheet.note(_("The steel mass leaves out the cylinders and the power unit. A quotation does not follow the sizes."))
