"""The bill of materials. Its masses and costs are those of `cost.py`, shared out among the parts."""

import math

from engine.calculation.style import Measure
from engine.calculation.text import _, joined
from engine.calculation.units import VOLUME
from engine.calculation.values import Value
from engine.machines.baler.box_inputs import Panel
from engine.machines.baler.calculation import Baler
from engine.machines.baler.closures import SLIDE_RIBS
from engine.machines.baler.cylinders import Built, has_port_reliefs
from engine.views.table import BillLine, Cut, dimensions, stock_line

SIZE_STEP = 0.005
Size = Value | float


def rounded_up(size: Size) -> float:
    """What is sized, not checked, is listed to the next 5 mm."""
    steps = float(size) / SIZE_STEP
    return SIZE_STEP * math.ceil(steps - 1e-9) if math.isfinite(steps) else math.nan


def bill_of_materials(baler: Baler) -> list[BillLine]:
    inputs, cost = baler.inputs, baler.inputs.cost
    fittings = float(cost.fittings_factor - 1) * baler.result("cost.panel_mass")
    return [
        *_panels(baler),
        *_frame(baler),
        BillLine(_("Allowance for the fittings below"), 1, fittings * float(cost.steel_price), fittings),
        *_fittings(baler),
        *_bolts(baler),
        BillLine(_("Cylinders, with the parts below"), 6, baler.result("cost.of_cylinders")),
        *(line for cylinder in baler.cylinders for line in _cylinder(baler, cylinder)),
        BillLine(_("Other parts, as below"), 1, float(cost.other_parts)),
        *_circuit(baler),
        BillLine(_("Fabrication"), 1, baler.result("cost.fabrication")),
        BillLine(_("Contingency"), 1, baler.result("cost.net") * float(inputs.cost.contingency)),
    ]


def _made(
    name: str, count: int, *size: Size, round_bar: bool = False, mass: float | None = None, price: float = 0
) -> BillLine:
    """Without a mass, its cost is in the line that heads its group."""
    return stock_line(name, count, size, mass, price, round_bar=round_bar)


def _of(part: str, piece: str) -> str:
    return joined((part, piece), ": ")


def _panels(baler: Baler) -> list[BillLine]:
    inputs, chamber, wall, door = baler.inputs, baler.inputs.chamber, baler.inputs.wall, baler.inputs.door
    density, price = float(inputs.steel.density), float(inputs.cost.steel_price)

    def panel(name: str, count: int, kind: Panel, depth: Value, along: Value, across: Value) -> list[BillLine]:
        """The ribs run `along`. Their mass is spread by the pitch, so their number is the nearest whole one."""
        per_thickness = count * density * float(along * across)
        lines = [
            _made(
                _of(name, _("plate")),
                count,
                kind.plate_thickness,
                across,
                along,
                mass=per_thickness * float(kind.plate_thickness),
                price=price,
            )
        ]
        for piece, pitch, length, row in (
            (_("ribs"), kind.rib_pitch, along, across),
            (_("cross ribs"), kind.cross_pitch, across, along),
        ):
            number, mass = (
                count * max(round(float(row / pitch)), 1),
                per_thickness * float(depth * kind.rib_thickness / pitch),
            )
            lines.append(_made(_of(name, piece), number, kind.rib_thickness, depth, length, mass=mass, price=price))
        return lines

    return [
        *panel(_("Side walls"), 2, wall, wall.rib_depth, chamber.height, chamber.length),
        *panel(_("End walls"), 2, wall, wall.rib_depth, chamber.height, chamber.width),
        *panel(_("Lid and floor"), 2, wall, inputs.lid.rib_depth, chamber.length, chamber.width),
        *panel(
            _("Door"),
            1,
            door,
            door.rib_depth,
            inputs.bale.height + 2 * door.overlap,
            inputs.bale.width + 2 * door.overlap,
        ),
    ]


def _frame(baler: Baler) -> list[BillLine]:
    inputs, frame = baler.inputs, baler.inputs.frame

    def bars(name: str, count: int, *size: Value) -> BillLine:
        mass = count * float(inputs.steel.density) * math.prod(map(float, size))
        return _made(name, count, *size, mass=mass, price=float(inputs.cost.steel_price))

    side, end = baler.frame.rails[0].load.span, baler.frame.rails[-1].load.span
    return [
        bars(_("Side rail"), 2, frame.rail_thickness, frame.rail_depth, side),
        bars(_("End rail"), 2, frame.rail_thickness, frame.rail_depth, end),
        bars(
            _("Lid's edge beam"),
            1,
            inputs.lid.edge_thickness,
            baler.record.steps["lid.edge_depth"],
            inputs.chamber.width,
        ),
    ]


def _fittings(baler: Baler) -> list[BillLine]:
    inputs, joints = baler.inputs, baler.joints
    eye, hinge, trunnion, slide, lock = inputs.eye, inputs.hinge, inputs.trunnion, inputs.slide, inputs.lock
    saddle, bracket, side = inputs.saddle, inputs.bracket, inputs.flange.side
    thickness = {name: rounded_up(baler.result(f"{name}.thickness")) for name in ("flange", "ram_plate", "door_plate")}
    return [
        _made(_("Lock bar"), 2, lock.thickness, lock.width, lock_length(baler)),
        _made(_of(_("Door slides"), _("plate")), 2, slide.thickness, slide.base_depth, slide.length),
        _made(_of(_("Door slides"), _("ribs")), 2 * SLIDE_RIBS, slide.rib_thickness, slide.rib_depth, slide.base_depth),
        _made(_of(_("Saddles"), _("side plates")), 4, saddle.thickness, saddle.height, saddle.length),
        _made(_of(_("Saddles"), _("end plates")), 4, saddle.thickness, saddle.width, saddle.height),
        _made(_of(_("Brackets"), _("plate")), 2, bracket.thickness, bracket.height, bracket.length),
        _made(_of(_("Brackets"), _("ribs")), 6, bracket.thickness, bracket.rib_width, bracket.height),
        _made(_("Rod eye's pin"), 1, eye.pin_diameter, eye.width + 2 * (eye.gap + eye.cheek_width), round_bar=True),
        _made(_("Hinge pin"), 2, hinge.pin_diameter, hinge.arm + hinge.width, round_bar=True),
        _made(_("Trunnion"), 2, trunnion.diameter, 2 * trunnion.arm, round_bar=True),
        _made(_("Rod eye's boss"), 1, 2 * rounded_up(joints.eye_radius), eye.width, round_bar=True),
        _made(_("Cheek's boss"), 2, 2 * rounded_up(joints.cheek_radius), eye.cheek_width, round_bar=True),
        _made(_("Hinge's boss"), 2, 2 * rounded_up(joints.hinge_radius), hinge.width, round_bar=True),
        _made(_("Flanges"), 2, thickness["flange"], side, side),
        _made(_("Rams' split plates"), 2, 2 * inputs.ram_plate.outer_radius, thickness["ram_plate"], round_bar=True),
        _made(_("Door's split plate"), 1, 2 * inputs.door_plate.outer_radius, thickness["door_plate"], round_bar=True),
    ]


def lock_length(baler: Baler) -> float:
    """Its housing is not designed, so the bar is listed with twice its thickness to spare behind its stroke."""
    lock = baler.inputs.lock
    return float(lock.overhang + baler.inputs.lock_cylinder.stroke + 2 * lock.thickness)


def _bolts(baler: Baler) -> list[BillLine]:
    joints_of = {"lock_cylinder": 4, "door_plate": 1}  # the others come in twos: two caps, two bearings, two rams
    lines = []
    for name, joint in baler.inputs.bolted_joints().items():
        size = _("Ø{diameter}, grip {grip}, tightened to {torque}").format(
            diameter=joint.bolt_diameter.measure(),
            grip=joint.bolt_grip.measure(),
            torque=baler.record.steps[f"{name}.bolt_torque"].measure(),
        )
        count = joints_of.get(name, 2) * round(float(joint.bolt_count))
        lines.append(BillLine(_of(baler.inputs.headings()[name].title, _("bolts")), count, 0, size=size))
    return lines


def _cylinder(baler: Baler, built: Built) -> list[BillLine]:
    ram, size = built.actuator, built.actuator.size
    piston, guide = (baler.result(f"{ram.name}.{part}_length") for part in ("piston", "guide"))
    barrel = float(size.stroke) + piston
    rod = barrel + max(guide, rounded_up(built.gland)) + float(baler.inputs.cylinders.rod_overhang)
    tube = _("Ø{outer}, bore {bore}").format(outer=size.outer_diameter.measure(), bore=size.bore.measure())
    return [
        BillLine(
            _of(ram.title, _("barrel")),
            ram.count,
            0,
            size=joined((tube, dimensions(barrel)), " × "),
            cut=Cut(tube, barrel),
        ),
        *(
            _made(_of(ram.title, piece), ram.count, diameter, length, round_bar=True)
            for piece, diameter, length in (
                (_("rod"), size.rod_diameter, rod),
                (_("piston"), size.bore, piston),
                (_("cap"), size.outer_diameter, rounded_up(built.cap)),
                (_("gland"), size.outer_diameter, rounded_up(built.gland)),
            )
        ),
    ]


def _circuit(baler: Baler) -> list[BillLine]:
    inputs, lines, relief = baler.inputs, baler.inputs.lines, baler.inputs.hydraulics.relief_pressure
    port_relief = Measure(float(relief * inputs.hydraulics.port_relief_ratio), relief.quantity)
    parts: list[tuple[str, int, object]] = [
        (_("Pump"), 1, joined((inputs.pump.displacement.measure(), inputs.pump.speed.measure()))),
        (_("Motor and resistor starter"), 1, joined((inputs.motor.power.measure(), inputs.motor.voltage.measure()))),
        (_("Tank with oil, and two filters"), 1, Measure(baler.result("tank.volume"), VOLUME)),
        (_("Directional valve, 4/3"), 5, inputs.valve.rated_flow.measure()),
        (_("Relief valve with gauge"), 1, relief.measure()),
        *([(_("Port relief valve"), 10, port_relief)] if has_port_reliefs(inputs) else []),
        (_("Unloading, decompression, counterbalance and flow control valves"), 4, ""),
        (_("Pressure switch"), 2, inputs.hydraulics.working_pressure.measure()),
        (_("Pressure line"), 1, dimensions(lines.pressure_bore, lines.length, round_bar=True)),
        (_("Return line"), 1, dimensions(lines.return_bore, lines.length, round_bar=True)),
        (_("Suction line"), 1, dimensions(lines.suction_bore, round_bar=True)),
        (_("Hose to the lid cylinder"), 2, dimensions(lines.pressure_bore, round_bar=True)),
        (_("Controls, switches, guards and lid prop"), 1, ""),
    ]
    if inputs.oil.cooler_rating > 0:
        parts.append((_("Oil cooler"), 1, inputs.oil.cooler_rating.measure()))
    return [BillLine(name, count, 0, size=size) for name, count, size in parts]
