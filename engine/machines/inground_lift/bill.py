"""The bill of materials."""

from dataclasses import replace

from engine.calculation.functions import pi
from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import INCH, LARGE_VOLUME, RATIO, VOLUME
from engine.calculation.values import ZERO, Value
from engine.elements.bolts import is_metric
from engine.elements.sections import circle_area, ring_area
from engine.machines.inground_lift.cost import (
    RESTRICTOR,
    Bolt,
    Costing,
    labour,
    seals_and_guides,
    valve_groups,
)
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Masses, Sizes
from engine.views.table import BillLine, Cut, dimensions, stock_line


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
    lines += [BillLine(name, 1, float(price)) for name, price in seals_and_guides(inputs).items()]
    rating = _("{flow}, {power}").format(flow=compressor.displacement.measure(), power=compressor.motor_power.measure())
    receiver = inputs.air.receiver_volume
    lines += [
        BillLine(_("Compressor"), 1, float(compressor.motor_power * cost.compressor_price), size=rating),
        BillLine(_("Receiver"), 1, float(receiver * cost.receiver_price), size=receiver.measure()),
    ]
    bores = {RESTRICTOR: dimensions(inputs.restrictor.diameter, round_bar=True)}
    for counts, price in valve_groups(inputs):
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
        *(BillLine(name, 1, float(price)) for name, price in labour(inputs).items()),
    ]


def _plate_lines(inputs: IngroundInputs, sizes: Sizes, tank_height: Value) -> list[BillLine]:
    """Each is listed as its rectangular blank, and weighed as it is finished."""
    box, cylinder, piston, tank, flange = inputs.crosshead, inputs.cylinder, inputs.piston, inputs.tank, inputs.flange
    wall, pipe, barrel = box.wall_thickness, inputs.ram.outer_diameter, cylinder.outer_diameter
    price = float(inputs.cost.stock_factor * inputs.cost.steel_price)

    def plate(name: str, count: int, thickness: Value, width: Value, length: Value, waste: Value = ZERO) -> BillLine:
        mass = count * float(inputs.steel.density * thickness * (width * length - waste))
        return stock_line(name, count, (thickness, width, length), mass, price)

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
