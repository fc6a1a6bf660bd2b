"""The drum's three ring welds, and the flange at the hub's."""

from dataclasses import dataclass

from engine.calculation.functions import pi, resultant, sqrt
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import AREA, LENGTH, STRESS
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements import welds
from engine.elements.fatigue import FatigueStrength, StressCycle, check_fatigue, endurance_limit, small_part_limit
from engine.machines.winch.brake import Bands
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.shaft_loads import ShaftLoads

ROCKED_FLANGE = Method(
    _("Flange rocked by its hub"),
    _(
        "An annular plate, clamped at the barrel and tilted by a rigid hub. The stress reverses at each turn, at the "
        "toe of the hub's weld."
    ),
)


@dataclass(frozen=True)
class RingLoad:
    shear: Value
    torque: Value
    lever: Value = ZERO
    """From the shear to the ring's plane."""
    thrust: Value = ZERO


def drum_welds(
    sheet: Worksheet,
    inputs: WinchInputs,
    loads: tuple[ShaftLoads, ShaftLoads],
    bands: Bands,
    thrust: Value,
    bore: Value,
) -> None:
    """`loads` are those for strength and for fatigue.

    `thrust` pushes a flange off the barrel, whose inside diameter is `bore`.
    """
    sheet, drum, (peak, running) = sheet.section("weld", _("Welds")), inputs.drum, loads
    smallest = sheet.step("least_leg", _("Smallest leg"), "s_min", LENGTH, welds.smallest_leg(drum.flange_thickness))
    sheet.check(
        "minimum_leg",
        _("smallest leg"),
        demand=smallest,
        capacity=inputs.weld.leg,
        method=welds.MINIMUM_LEG,
        parts=("barrel_weld", "hub_weld", "rim_weld"),
    )
    lever = sheet.step(
        "lever", _("From the bearing to the flange"), "e_h", LENGTH, abs(drum.hub_offset - drum.flange_thickness / 2)
    )
    sheet.note(_("Parts on the drum turn under their shear, so it is fully reversed. Their torque is steady."))
    metal = small_part_limit(sheet, inputs.weld.tensile_strength, "as_welded", inputs.safety.corrosion)
    cycled = RingLoad(running.on_drum_bearing, running.drum_torque, lever)
    on_rim = RingLoad(bands.holding_pull / 2, bands.torque / 2)
    _ring(
        sheet.section("barrel_weld", _("Barrel weld")),
        inputs,
        drum.diameter,
        (RingLoad(peak.on_drum_bearing, peak.drum_torque, lever, thrust), cycled),
        metal,
    )
    _ring(sheet.section("rim_weld", _("Rim weld")), inputs, inputs.brake.diameter, (on_rim, on_rim), metal)
    limit = _ring(
        sheet.section("hub_weld", _("Hub weld")),
        inputs,
        drum.hub_diameter,
        (RingLoad(peak.on_drum_bearing, peak.drum_torque, lever), cycled),
        metal,
    )

    sheet, hub = sheet.section("drum", _("Flange at the hub")), drum.hub_diameter
    stress = 6 * cycled.shear * lever / (pi * hub * drum.flange_thickness**2) * (bore**2 - hub**2) / (bore**2 + hub**2)
    stress = sheet.step("disc_stress", _("Bending stress"), "sigma_d", STRESS, stress)
    notched = sheet.step("disc_amplitude", _("Alternating stress"), "sigma_a", STRESS, inputs.notch.weld_toe * stress)
    sheet.check(
        "disc",
        _("fatigue"),
        demand=notched,
        capacity=limit / inputs.safety.fatigue,
        method=ROCKED_FLANGE,
        parts=("flange",),
    )


def _ring(
    sheet: Worksheet, inputs: WinchInputs, diameter: Value, cases: tuple[RingLoad, RingLoad], metal: Value
) -> Value:
    """`cases` are for strength and for fatigue, and `metal` is the limit of a small weld. Returns its own limit."""
    peak, cycled = cases
    weld, safety, throat = inputs.weld, inputs.safety, welds.throat_of(inputs.weld.leg)
    loads = welds.WeldLoads(
        normal=peak.thrust, shear_p=peak.shear, bending_p=peak.shear * peak.lever, torque=peak.torque
    )
    stress = welds.weld_round_circle(sheet, diameter, weld.leg, loads)
    sheet.check(
        "static", _("throat stress"), demand=stress, capacity=weld.allowable_stress, method=welds.WELD_WITH_LIMIT
    )

    area = sheet.step("area", _("Area of the throat"), "A_w", AREA, pi * diameter * throat)
    notched = sqrt(3) * inputs.notch.weld
    amplitude = notched * resultant(cycled.shear, 4 * cycled.shear * cycled.lever / diameter) / area
    amplitude = sheet.step("stress_amplitude", _("Alternating stress"), "sigma_a", STRESS, amplitude)
    mean = sheet.step(
        "mean_stress", _("Mean stress"), "sigma_m", STRESS, notched * 2 * cycled.torque / (diameter * area)
    )
    limit = endurance_limit(sheet, metal, diameter)
    check_fatigue(sheet, StressCycle(amplitude, mean), FatigueStrength(limit, weld.tensile_strength), safety.fatigue)
    return limit
