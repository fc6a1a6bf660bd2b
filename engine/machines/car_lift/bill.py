"""The bill of materials."""

from engine.calculation.text import _
from engine.machines.car_lift.cost import Costing
from engine.machines.car_lift.drive import Ram
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.views.table import BillLine, cylinder_size, stock_line


def bill_of_materials(inputs: CarLiftInputs, costing: Costing, ram: Ram) -> list[BillLine]:
    cost, anchor, cylinder = inputs.cost, inputs.anchor, inputs.cylinder
    steel_price = float(cost.stock_factor * cost.steel_price)
    lines = []
    for steel in costing.steel:
        mass = steel.count * float(steel.mass)
        lines.append(stock_line(steel.name, steel.count, steel.size, mass, steel_price, round_bar=steel.round_bar))
    anchors = round(float(costing.anchor_count))
    unit_size = _("{flow}, {power}").format(flow=inputs.pump.flow.measure(), power=inputs.motor.power.measure())
    anchor_size = _("Ø{diameter}, embedded {depth}").format(
        diameter=anchor.diameter.measure(), depth=anchor.embedment.measure()
    )
    return [
        *lines,
        BillLine(_("Anchor"), anchors, anchors * float(cost.anchor_price), size=anchor_size),
        BillLine(
            _("Cylinder"), 1, float(cost.cylinder), size=cylinder_size(cylinder.bore, cylinder.rod_diameter, ram.stroke)
        ),
        BillLine(_("Power unit"), 1, float(cost.power_unit), size=unit_size),
        BillLine(_("Oil"), 1, float(inputs.oil.volume * cost.oil_price), size=inputs.oil.volume.measure()),
        BillLine(_("Hose, bolts and paint"), 1, float(cost.sundries)),
        BillLine(_("Fabrication"), 1, float(cost.fabrication)),
        BillLine(_("Engineering"), 1, float(cost.engineering)),
    ]
