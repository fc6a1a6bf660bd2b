"""The bill of materials."""

from math import pi

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import COUNT, DISTANCE
from engine.calculation.values import Value
from engine.machines.winch.cost import Costing, plate_height
from engine.machines.winch.inputs import WinchInputs
from engine.views.table import BillLine, Cut, cut_to, dimensions


def bill_of_materials(inputs: WinchInputs, costing: Costing) -> list[BillLine]:
    cost = inputs.cost
    sums = (cost.hydraulics, cost.brake_parts, cost.sundries, cost.other_parts, cost.assembly, cost.engineering)
    return [
        *_made_parts(inputs, costing),
        *_bought_parts(inputs, costing),
        *(BillLine(each.label, 1, float(each)) for each in sums),
        BillLine(_("Contingency and margin"), 1, costing.additions),
    ]


def _made_parts(inputs: WinchInputs, costing: Costing) -> list[BillLine]:
    cost, drum, brake, frame, masses = inputs.cost, inputs.drum, inputs.brake, inputs.frame, costing.quantities.drum

    def made(name: str, count: int, mass: Value, price: Value, size: object, cut: Cut) -> BillLine:
        return BillLine(name, count, float(mass * price), float(mass), size, cut)

    tube, flange = (drum.diameter, drum.wall, drum.width), (drum.flange_diameter, drum.flange_thickness)
    rim, plate = (
        (brake.diameter, brake.rim_thickness, brake.width),
        (frame.thickness, frame.width, plate_height(inputs)),
    )
    bar = (inputs.shaft.middle_diameter, costing.quantities.shaft.length)
    rolled = cut_to(brake.rim_thickness, brake.width, pi * float(brake.diameter - brake.rim_thickness))
    return [
        made(
            _("Barrel"),
            1,
            masses.barrel,
            cost.barrel_price,
            dimensions(*tube, round_bar=True),
            cut_to(*tube, round_bar=True),
        ),
        made(
            _("Flange"),
            2,
            masses.flanges,
            cost.plate_price,
            dimensions(*flange, round_bar=True),
            cut_to(drum.flange_thickness, drum.flange_diameter, drum.flange_diameter),
        ),
        made(_("Brake rim"), 2, masses.rims, cost.plate_price, dimensions(*rim, round_bar=True), rolled),
        made(_("Frame plate"), 2, costing.frame_mass, cost.plate_price, dimensions(*plate), cut_to(*plate)),
        made(
            _("Shaft"),
            1,
            costing.quantities.shaft.mass,
            cost.shaft_price,
            dimensions(*bar, round_bar=True),
            cut_to(*bar, round_bar=True),
        ),
    ]


def _bought_parts(inputs: WinchInputs, costing: Costing) -> list[BillLine]:
    cost, chain, engine, quantities = inputs.cost, inputs.chain, inputs.engine, costing.quantities
    rope = _("Ø{diameter}, {length}").format(
        diameter=inputs.rope.diameter.measure(), length=Measure(float(quantities.rope_length), DISTANCE)
    )
    gearbox = _("ratio {ratio}, input {torque}").format(
        ratio=inputs.gearbox.ratio.measure(), torque=inputs.gearbox.rated_torque.measure()
    )
    links = _("{count} links of {pitch}").format(
        count=Measure(float(quantities.links), COUNT), pitch=chain.pitch.measure()
    )
    teeth = _("{count} teeth").format(count=chain.driven_teeth.measure())
    bearings = ((inputs.frame_bearing, cost.frame_bearing), (inputs.drum_bearing, cost.drum_bearing))
    return [
        BillLine(_("Rope"), 1, float(costing.rope_mass * cost.rope_price), float(costing.rope_mass), rope),
        BillLine(_("Engine"), 1, float(engine.power * cost.engine_price), float(engine.mass), engine.power.measure()),
        BillLine(_("Gearbox"), 1, float(cost.gearbox), size=gearbox),
        BillLine(_("Chain"), 1, float(quantities.links * cost.chain_link), size=links),
        BillLine(_("Driven sprocket"), 1, float(cost.sprocket), float(chain.sprocket_mass), teeth),
        BillLine(_("Clutch"), 1, float(cost.clutch), float(inputs.clutch.mass), inputs.clutch.rated_torque.measure()),
        *(
            BillLine(price.label, 2, 2 * float(price), size=dimensions(each.bore, each.outer_diameter, each.width))
            for each, price in bearings
        ),
    ]
