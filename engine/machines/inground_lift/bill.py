"""Mass, cost and the bill of materials."""

from dataclasses import dataclass, replace

from engine.calculation.functions import pi
from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import INCH, LARGE_VOLUME, MASS, MONEY, RATIO, VOLUME
from engine.calculation.values import ZERO, Operand, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.bolts import is_metric
from engine.elements.sections import circle_area, ring_area
from engine.machines.inground_lift.foundation import ANCHORS
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Masses, Sizes
from engine.machines.inground_lift.oil import Line, Volumes
from engine.machines.inground_lift.platform import JOINT_BOLTS
from engine.views.table import BillLine, Cut, cut_to, dimensions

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


def _seals_and_guides(inputs: IngroundInputs) -> dict[str, Value]:
    cost = inputs.cost
    return {
        part.label: part
        for part in (cost.guide, cost.wear_band, cost.packing, cost.wiper, cost.stop_sleeve, cost.rotation_guide)
    }


def _labour(inputs: IngroundInputs) -> dict[str, Value]:
    cost = inputs.cost
    return {work.label: work for work in (cost.welding, cost.grinding, cost.honing, cost.installing, cost.engineering)}


def _valves(inputs: IngroundInputs) -> list[tuple[dict[str, int], Value]]:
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
    valves = sum((sum(counts.values()) * price for counts, price in _valves(inputs)), ZERO)
    parts = (
        money("steel", _("Beams, pipes and plates"), 1, cost.stock_factor * (rolled + plates * cost.steel_price)),
        money("bolts", _("Bolts, studs and anchors"), 2, sum((bolt.count * bolt.price for bolt in bolts), ZERO)),
        money("seals", _("Guides and seals"), 3, sum(_seals_and_guides(inputs).values(), ZERO)),
        money("drive", _("Compressor, receiver, valves and oil"), 4, power + valves + volumes.oil * cost.oil_price),
        money("foundation", _("Pit and footing"), 5, concrete * cost.concrete_price + pit * cost.excavation_price),
        money("labour", _("Labour"), 6, sum(_labour(inputs).values(), ZERO)),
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


def _thread(bolt: Bolt) -> str:
    diameter = dimensions(bolt.diameter, round_bar=True)
    if is_metric(bolt.diameter, bolt.pitch):
        return _("{diameter}, pitch {pitch}").format(diameter=diameter, pitch=dimensions(bolt.pitch))
    count = Measure(INCH / float(bolt.pitch), RATIO)
    return _("{diameter}, {count} threads per inch").format(diameter=diameter, count=count)


def bill_of_materials(inputs: IngroundInputs, sizes: Sizes, masses: Masses, costing: Costing) -> list[BillLine]:
    cost, runway, compressor, footing = inputs.cost, inputs.runway, inputs.compressor, inputs.footing
    stock = float(cost.stock_factor)

    def from_stock(name: str, count: int, section: str, length: Value, price: Value, mass: Value) -> BillLine:
        size = _("{section}, {length} long").format(section=section, length=dimensions(length))
        paid = count * stock * float(length * price)
        return BillLine(name, count, paid, count * float(mass), size, Cut(section, float(length)))

    beam = _("I-beam {size}, {mass}").format(
        size=dimensions(runway.depth, runway.flange_width), mass=runway.mass_per_length.measure()
    )
    lines = [from_stock(_("Runway"), 2, beam, runway.length, runway.price, masses.runway)]
    for tube in costing.tubes:
        section = dimensions(tube.outer, tube.wall, round_bar=True)
        lines.append(from_stock(tube.name, tube.count, section, tube.length, tube.price, tube.mass))
    lines += _plate_lines(inputs, sizes, costing.tank_height)
    for bolt in costing.bolts:
        count = round(float(bolt.count))
        lines.append(BillLine(bolt.name, count, count * float(bolt.price), size=_thread(bolt)))
    lines += [BillLine(name, 1, float(price)) for name, price in _seals_and_guides(inputs).items()]
    rating = _("{flow}, {power}").format(flow=compressor.displacement.measure(), power=compressor.motor_power.measure())
    receiver = inputs.air.receiver_volume
    lines += [
        BillLine(_("Compressor"), 1, float(compressor.motor_power * cost.compressor_price), size=rating),
        BillLine(_("Receiver"), 1, float(receiver * cost.receiver_price), size=receiver.measure()),
    ]
    bores = {RESTRICTOR: dimensions(inputs.restrictor.diameter, round_bar=True)}
    for counts, price in _valves(inputs):
        lines += [
            BillLine(name, count, count * float(price), size=bores.get(name, "")) for name, count in counts.items()
        ]
    block = dimensions(footing.side, footing.side, footing.height)
    return [
        *lines,
        BillLine(_("Oil"), 1, float(costing.oil * cost.oil_price), size=Measure(float(costing.oil), VOLUME)),
        BillLine(_("Footing"), 1, float(costing.concrete * cost.concrete_price), size=block),
        BillLine(
            _("Excavation"),
            1,
            float(costing.pit * cost.excavation_price),
            size=Measure(float(costing.pit), LARGE_VOLUME),
        ),
        *(BillLine(name, 1, float(price)) for name, price in _labour(inputs).items()),
    ]


def _plate_lines(inputs: IngroundInputs, sizes: Sizes, tank_height: Value) -> list[BillLine]:
    """Each is listed as its rectangular blank, and weighed as it is finished."""
    box, cylinder, piston, tank, flange = inputs.crosshead, inputs.cylinder, inputs.piston, inputs.tank, inputs.flange
    wall, pipe, barrel = box.wall_thickness, inputs.ram.outer_diameter, cylinder.outer_diameter
    price = float(inputs.cost.stock_factor * inputs.cost.steel_price)

    def plate(name: str, count: int, thickness: Value, width: Value, length: Value, waste: Value = ZERO) -> BillLine:
        mass = count * float(inputs.steel.density * thickness * (width * length - waste))
        return BillLine(
            name, count, mass * price, mass, dimensions(thickness, width, length), cut_to(thickness, width, length)
        )

    def disc(name: str, count: int, thickness: Value, diameter: Value, hole: Value = ZERO) -> BillLine:
        square = plate(name, count, thickness, diameter, diameter, diameter**2 - ring_area(diameter, hole))
        return replace(square, size=dimensions(diameter, thickness, round_bar=True))

    return [
        plate(_("Crosshead top wall"), 1, wall, box.width, sizes.box_length, circle_area(pipe)),
        plate(_("Crosshead bottom wall"), 1, wall, box.width, sizes.box_length, circle_area(pipe + 2 * wall)),
        plate(_("Crosshead side wall"), 2, wall, box.depth - 2 * wall, sizes.box_length),
        plate(_("Sleeve, rolled"), 1, wall, box.depth - wall, pi * (pipe + wall)),
        disc(_("Crosshead seat"), 1, box.seat_thickness, pipe),
        plate(_("End plate"), 2, inputs.end_plate.thickness, sizes.plate_height, sizes.plate_length),
        disc(_("Ram flange"), 1, flange.thickness, sizes.ram_bore, flange.hole_diameter),
        disc(_("Piston cap"), 1, piston.cap_thickness, sizes.barrel_bore),
        disc(_("Gland"), 1, piston.gland_thickness, sizes.barrel_bore),
        disc(_("Barrel flange"), 1, cylinder.plate_thickness, barrel + 2 * cylinder.flange_width, barrel),
        plate(_("Base plate"), 1, cylinder.plate_thickness, cylinder.base_side, cylinder.base_side),
        plate(
            _("Tank shell, rolled"),
            1,
            tank.wall_thickness,
            tank_height,
            pi * (tank.inner_diameter + tank.wall_thickness),
        ),
        disc(_("Tank head"), 2, tank.wall_thickness, tank.inner_diameter + 2 * tank.wall_thickness),
    ]
