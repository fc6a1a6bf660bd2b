"""The links' clevises and the cylinder's lugs, with their pins and welds."""

from dataclasses import dataclass

from engine.calculation.functions import cos, maximum, minimum, sin
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH, RATIO, STRESS
from engine.calculation.values import Value
from engine.calculation.worksheet import Worksheet
from engine.elements.members import SHEAR_YIELD_RATIO, Limits
from engine.elements.pins import Fork, ForkLoad, cheek_of_fork, pin_in_fork
from engine.elements.welds import MINIMUM_LEG, WeldLoads, check_throat, smallest_leg, weld_round_rectangle
from engine.machines.car_lift.inputs import CarLiftInputs
from engine.machines.car_lift.loads import LinkLoads, PlaneForces
from engine.machines.car_lift.motion import Motion


@dataclass(frozen=True)
class Allowed:
    steel: Limits
    bearing: Value
    pin: Limits
    anchor: Limits


def allowed_stresses(sheet: Worksheet, inputs: CarLiftInputs) -> Allowed:
    sheet = sheet.section("allowed", _("Allowed stresses"))
    material, safety = inputs.material, inputs.safety

    def limits(name: str, part: str, mark: str, yield_strength: Value, normal_factor: Value) -> Limits:
        normal, shear = yield_strength / normal_factor, SHEAR_YIELD_RATIO * yield_strength / safety.shear
        return Limits(
            sheet.step(f"{name}_normal", _("{part}, normal stress").format(part=part), f"sigma_{mark}", STRESS, normal),
            sheet.step(f"{name}_shear", _("{part}, shear stress").format(part=part), f"tau_{mark}", STRESS, shear),
        )

    return Allowed(
        limits("steel", _("Steel"), "all", material.yield_strength, safety.bending),
        sheet.step("bearing", _("Steel, bearing"), "p_all", STRESS, material.yield_strength / safety.bearing),
        limits("pin", _("Pins"), "pin", material.bolt_yield_strength, safety.bending),
        limits("anchor", _("Anchors"), "anc", inputs.anchor.yield_strength, safety.bolt),
    )


def packer_height(inputs: CarLiftInputs) -> float:
    """What the pin drop leaves between a top clevis and the side beam's underside."""
    return float(inputs.geometry.pin_drop - inputs.clevis.pin_height - inputs.side_beam.bar_height / 2)


def link_fork(sheet: Worksheet, inputs: CarLiftInputs, angle: Value, loads: LinkLoads, allowed: Allowed) -> Value:
    """Returns the clevis's width, which is the side beam's."""
    clevis, beam = inputs.clevis, inputs.side_beam
    sheet = sheet.section("link_pin", _("Link pin"))
    width = sheet.step("clevis.width", _("Width of the clevis"), "B_o", LENGTH, 2 * beam.bar_width + beam.slot_width)
    boss = width - 2 * clevis.thickness - 2 * clevis.side_gap
    boss = sheet.step("link.boss_length", _("Length of the link's boss"), "B", LENGTH, boss)
    cheek = loads.axial / 2 + loads.moment / (width - clevis.thickness)
    cheek = sheet.step("clevis.cheek_force", _("Force on the more loaded cheek"), "C", FORCE, cheek)
    fork = Fork(inputs.link_pin.diameter, boss, clevis.side_gap, clevis.thickness, clevis.length, clevis.pin_height)
    load = ForkLoad(loads.axial, cheek, angle)
    pin_in_fork(sheet, fork, load, allowed.pin)
    cheek_of_fork(sheet.section("clevis", _("Link clevis")), fork, load, allowed.steel, allowed.bearing)

    sheet = sheet.section("clevis.weld", _("Clevis weld"))
    on_weld = WeldLoads(
        normal=abs(loads.vertical),
        shear_p=loads.horizontal,
        shear_q=loads.side_force,
        bending_p=loads.horizontal * clevis.pin_height,
        bending_q=loads.moment * sin(angle),
        torque=loads.moment * cos(angle),
    )
    stress = weld_round_rectangle(sheet, clevis.length, width, clevis.weld_leg, on_weld)
    check_throat(sheet, stress, inputs.material.electrode_strength)
    return width


def cylinder_fork(
    sheet: Worksheet, inputs: CarLiftInputs, motion: Motion, forces: PlaneForces, allowed: Allowed
) -> None:
    lug, electrode = inputs.lug, inputs.material.electrode_strength
    sheet = sheet.section("cylinder_pin", _("Cylinder pin"))
    cheek = sheet.step("lug.force", _("Force on one lug"), "C", FORCE, forces.cylinder / 2)
    fork = Fork(
        inputs.cylinder_pin.diameter,
        inputs.cylinder.eye_width,
        inputs.clevis.side_gap,
        lug.thickness,
        lug.length,
        motion.lug_height,
    )
    load = ForkLoad(forces.cylinder, cheek, motion.strut_angle)
    pin_in_fork(sheet, fork, load, allowed.pin)
    cheek_of_fork(sheet.section("lug", _("Cylinder lug")), fork, load, allowed.steel, allowed.bearing)

    sheet = sheet.section("lug.weld", _("Lug weld at the floor"))
    along, upright = motion.unless_parked(abs(forces.strut_x) / 2), motion.unless_parked(forces.strut_y / 2)
    on_weld = WeldLoads(normal=upright, shear_p=along, bending_p=along * motion.lug_height)
    check_throat(sheet, weld_round_rectangle(sheet, lug.length, lug.thickness, lug.weld_leg, on_weld), electrode)

    # The safety bar hangs from the same pin, so this weld carries the parked load too.
    sheet = sheet.section("lug.top_weld", _("Lug weld at the cross beam"))
    along, upright = abs(forces.strut_x) / 2, forces.strut_y / 2
    on_weld = WeldLoads(normal=along, shear_p=upright, bending_p=upright * inputs.cylinder_pin.stand_off)
    stress = weld_round_rectangle(sheet, inputs.cross_beam.height, lug.thickness, lug.weld_leg, on_weld)
    check_throat(sheet, stress, electrode)


def weld_sizes(sheet: Worksheet, inputs: CarLiftInputs) -> None:
    sheet = sheet.section("weld", _("Welds"))
    sheet.note(
        _("Each weld is a fillet all round. A flush or overhanging edge needs a groove weld of the same throat.")
    )
    cross, clevis, lug = inputs.cross_beam, inputs.clevis, inputs.lug
    welds = (
        (
            "cross_beam",
            _("Smallest leg at the cross beam"),
            minimum(cross.height, inputs.side_beam.bar_height),
            cross.weld_leg,
        ),
        ("clevis", _("Smallest leg at a clevis"), clevis.thickness, clevis.weld_leg),
        ("lug", _("Smallest leg at a lug"), lug.thickness, lug.weld_leg),
    )
    ratios = {
        f"{name}.weld": sheet.step(f"{name}_smallest_leg", label, f"{leg.symbol},min", LENGTH, smallest_leg(thinner))
        / leg
        for name, label, thinner, leg in welds
    }
    worst = sheet.step("leg_ratio", _("Worst of smallest leg over leg"), "U", RATIO, maximum(*ratios.values()))
    governing = tuple(part for part, ratio in ratios.items() if ratio >= worst or ratio > 1)
    sheet.check("minimum_leg", _("smallest leg"), demand=worst, capacity=1, method=MINIMUM_LEG, parts=governing)
