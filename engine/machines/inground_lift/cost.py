"""Mass and cost."""

from dataclasses import dataclass

from engine.calculation.text import _
from engine.calculation.units import LARGE_VOLUME, MASS, MONEY
from engine.calculation.values import ZERO, Operand, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.sections import circle_area, ring_area
from engine.machines.inground_lift.foundation import ANCHORS
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Masses, Sizes
from engine.machines.inground_lift.oil import Line, Volumes
from engine.machines.inground_lift.platform import JOINT_BOLTS

RESTRICTOR: str = _("Restrictor")
AIR_VALVES: dict[str, int] = {
    _("Air check valve"): 1,
    _("Relief valve"): 2,
    _("Air throttle"): 1,
    _("Raise, hold and vent valve"): 1,
}
OIL_VALVES: dict[str, int] = {
    _("Low-oil float valve"): 1,
    _("Spring-closed oil valve"): 1,
    RESTRICTOR: 1,
    _("Oil check valve"): 1,
}
FITTINGS: dict[str, int] = {
    _("Pressure gauge"): 1,
    _("Drain"): 1,
    _("Silencer"): 1,
    _("Sight glass"): 1,
    _("Bleed screw"): 1,
}


@dataclass(frozen=True)
class Tube:
    name: str
    count: int
    outer: Value
    wall: Value
    length: Value
    price: Value
    """Per length."""
    mass: Value


@dataclass(frozen=True)
class Bolt:
    name: str
    count: Operand
    diameter: Value
    pitch: Value
    price: Value


@dataclass(frozen=True)
class Costing:
    tubes: list[Tube]
    bolts: list[Bolt]
    tank_height: Value
    oil: Value
    concrete: Value
    pit: Value


def seals_and_guides(inputs: IngroundInputs) -> dict[str, Value]:
    cost = inputs.cost
    return {
        part.label: part
        for part in (cost.guide, cost.wear_band, cost.packing, cost.wiper, cost.stop_sleeve, cost.rotation_guide)
    }


def labour(inputs: IngroundInputs) -> dict[str, Value]:
    cost = inputs.cost
    return {work.label: work for work in (cost.welding, cost.grinding, cost.honing, cost.installing, cost.engineering)}


def valve_groups(inputs: IngroundInputs) -> list[tuple[dict[str, int], Value]]:
    cost = inputs.cost
    return [(AIR_VALVES, cost.air_valve), (OIL_VALVES, cost.oil_valve), (FITTINGS, cost.fitting)]


def mass_and_cost(
    sheet: Worksheet,
    inputs: IngroundInputs,
    sizes: Sizes,
    masses: Masses,
    line: Line,
    volumes: Volumes,
    tank_height: Value,
) -> Costing:
    sheet = sheet.section("cost", _("Mass and cost"))
    cost, density, tank, footing = inputs.cost, inputs.steel.density, inputs.tank, inputs.footing

    def mass(id: str, part: str, symbol: str, volume: Value) -> Value:
        return sheet.step(id, _("Mass: {part}").format(part=part), symbol, MASS, density * volume)

    def money(name: str, label: str, number: int, formula: Value) -> Value:
        return sheet.step(name, label, f"C_{number}", MONEY, formula)

    outside, wall = tank.inner_diameter + 2 * tank.wall_thickness, tank.wall_thickness
    shell = ring_area(outside, tank.inner_diameter) * tank_height
    in_tank = mass("tank.mass", _("Oil tank"), "m_t", shell + 2 * circle_area(outside) * wall)
    in_line = mass(
        "line.mass", _("Oil line"), "m_l", ring_area(inputs.line.outer_diameter, line.bore) * inputs.line.length
    )
    in_ram = mass("ram.pipe_mass", _("Ram pipe"), "m_1", sizes.ram_area * sizes.ram_length)
    barrel = ring_area(inputs.cylinder.outer_diameter, sizes.barrel_bore) * sizes.barrel_length
    in_barrel = mass("cylinder.pipe_mass", _("Barrel pipe"), "m_2", barrel)
    plates = masses.crosshead + (masses.ram - in_ram) + (masses.cylinder - in_barrel) + in_tank
    plates = sheet.step("machine.plate_mass", _("Mass of the plates"), "m_pl", MASS, plates)
    steel = masses.platform + masses.ram + masses.cylinder + in_tank + in_line
    sheet.step("machine.steel_mass", _("Steel mass"), "m_tot", MASS, steel)
    concrete = sheet.step(
        "footing.volume", _("Volume of the footing"), "V_f", LARGE_VOLUME, footing.side**2 * footing.height
    )
    pit = footing.side**2 * (sizes.barrel_length + footing.height)
    pit = sheet.step("footing.excavation", _("Volume of the pit"), "V_x", LARGE_VOLUME, pit)

    pipes = (
        (_("Ram pipe"), 1, inputs.ram, sizes.ram_length, in_ram),
        (_("Barrel pipe"), 1, inputs.cylinder, sizes.barrel_length, in_barrel),
        (_("Line pipe"), 1, inputs.line, inputs.line.length, in_line),
        (_("Drop leg"), 2, inputs.lock, sizes.free_length, masses.leg),
    )
    tubes = [
        Tube(name, count, pipe.outer_diameter, pipe.wall_thickness, length, pipe.price, each)
        for name, count, pipe, length, each in pipes
        if each is not ZERO
    ]
    bolts = _bolts(inputs)
    rolled = sum(
        (tube.count * tube.length * tube.price for tube in tubes), 2 * inputs.runway.length * inputs.runway.price
    )
    power = inputs.compressor.motor_power * cost.compressor_price + inputs.air.receiver_volume * cost.receiver_price
    valves = sum((sum(counts.values()) * price for counts, price in valve_groups(inputs)), ZERO)
    parts = (
        money("steel", _("Beams, pipes and plates"), 1, cost.stock_factor * (rolled + plates * cost.steel_price)),
        money("bolts", _("Bolts, studs and anchors"), 2, sum((bolt.count * bolt.price for bolt in bolts), ZERO)),
        money("seals", _("Guides and seals"), 3, sum(seals_and_guides(inputs).values(), ZERO)),
        money("drive", _("Compressor, receiver, valves and oil"), 4, power + valves + volumes.oil * cost.oil_price),
        money("foundation", _("Pit and footing"), 5, concrete * cost.concrete_price + pit * cost.excavation_price),
        money("labour", _("Labour"), 6, sum(labour(inputs).values(), ZERO)),
    )
    total = sheet.step("total", _("Total cost"), "C", MONEY, sum(parts, ZERO))
    sheet.step("price", _("Selling price"), "C_p", MONEY, total * (1 + cost.margin + cost.contingency))
    sheet.note(_("The floor slab is not priced. The tank's heads are weighed as flat discs of the shell's thickness."))
    return Costing(tubes, bolts, tank_height, volumes.oil, concrete, pit)


def _bolts(inputs: IngroundInputs) -> list[Bolt]:
    joint, studs, piston, guide, anchor = inputs.runway_bolts, inputs.studs, inputs.piston, inputs.guide, inputs.anchors
    return [
        Bolt(_("Runway bolt"), 2 * JOINT_BOLTS, joint.diameter, joint.pitch, joint.price),
        Bolt(_("Stud"), studs.count, studs.diameter, studs.pitch, studs.price),
        Bolt(_("Gland bolt"), 1, piston.bolt_diameter, piston.bolt_pitch, piston.bolt_price),
        Bolt(_("Guide bolt"), guide.bolt_count, guide.bolt_diameter, guide.bolt_pitch, guide.bolt_price),
        Bolt(_("Anchor"), ANCHORS, anchor.diameter, anchor.pitch, anchor.price),
    ]
