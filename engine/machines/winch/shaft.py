"""The stepped shaft at its seven stations, and its keys."""

from dataclasses import dataclass

from engine.calculation.functions import minimum, pi, resultant, sqrt
from engine.calculation.records import Method
from engine.calculation.sweep import Axis
from engine.calculation.text import _
from engine.calculation.units import ANGLE, LENGTH, MOMENT, STRESS, Quantity
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements import fatigue
from engine.elements.beams import Beam
from engine.elements.fatigue import FatigueStrength, StressCycle, check_fatigue
from engine.elements.keys import Key, check_key
from engine.elements.members import ELASTIC_STRESS, equivalent_stress
from engine.machines.winch.drive import Layout, Torques
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.shaft_loads import SUPPORTS, ShaftLoads
from engine.machines.winch.steel import STEEL_MODULUS

STATION_NAMES = "abcdefg"
STATIONS = Axis.of(*(_("station {name}").format(name=name) for name in STATION_NAMES), dimension=4)

BEARING_TILT = Method(
    _("Tilt of a bearing"),
    _(
        "The shaft's slope at the frame bearings while it lifts, against the smaller of the bearings' limits. The "
        "frame is rigid and in line."
    ),
)


@dataclass(frozen=True)
class Station:
    name: str
    position: Value
    diameter: Value
    bending_notch: Value
    torsion_notch: Value | None
    """None where the shaft carries no torque."""
    from_right: bool = False
    """Whether its moment is shorter to write from the right."""

    def moment(self, beam: Beam) -> Value:
        return beam.moment_from_right(self.position) if self.from_right else beam.moment(self.position)

    def torque(self, loads: ShaftLoads) -> Value:
        return ZERO if self.torsion_notch is None else loads.shaft_torque


def stations(sheet: Worksheet, inputs: WinchInputs, layout: Layout) -> list[Station]:
    sheet, shaft, notch = sheet.section("shaft", _("Stations of the shaft")), inputs.shaft, inputs.notch
    offset, in_frame, in_drum = shaft.shoulder_offset, inputs.frame_bearing.bore, inputs.drum_bearing.bore
    sheet.note(
        _(
            "Stations b and g are keyseats, and the rest are shoulders. The notch factors must suit the fillets. "
            "Values near 2 need a radius of about 0.03 of the diameter, and a bearing's corner may be sharper."
        )
    )

    def place(name: str, formula: Value) -> Value:
        return sheet.step(
            f"position_{name}", _("Place of station {name}").format(name=name), f"z_{name}", LENGTH, formula
        )

    return [
        Station("a", offset, in_frame, notch.bending_a, None),
        Station("b", layout.clutch, shaft.clutch_diameter, notch.bending_b, notch.torsion_b),
        Station("c", place("c", layout.left_bearing - offset), shaft.clutch_diameter, notch.bending_c, notch.torsion_c),
        Station("d", place("d", layout.left_bearing + offset), in_drum, notch.bending_d, notch.torsion_d),
        Station("e", place("e", layout.right_bearing - offset), in_drum, notch.bending_e, notch.torsion_e, True),
        Station("f", place("f", layout.span - offset), in_frame, notch.bending_f, notch.torsion_f, True),
        Station(
            "g", place("g", layout.sprocket - offset), shaft.sprocket_diameter, notch.bending_g, notch.torsion_g, True
        ),
    ]


def shaft_strength(sheet: Worksheet, inputs: WinchInputs, at: list[Station], loads: ShaftLoads) -> None:
    sheet = sheet.section("shaft", _("Shaft"))

    def along(name: str, label: str, symbol: str, quantity: Quantity, formulas: list[Value]) -> Value:
        return sheet.step(name, label, symbol, quantity, STATIONS.pick(*formulas))

    moments = [resultant(station.moment(loads.horizontal), station.moment(loads.vertical)) for station in at]
    moment = along("peak_moment", _("Bending moment"), "M", MOMENT, moments)
    torque = along(
        "station_torque", _("Torque at the station"), "T_z", MOMENT, [station.torque(loads) for station in at]
    )
    diameter = along("station_diameter", _("Diameter at the station"), "d_z", LENGTH, [each.diameter for each in at])
    bending = sheet.step("peak_bending", _("Bending stress"), "sigma_b", STRESS, 32 * moment / (pi * diameter**3))
    torsion = sheet.step("peak_torsion", _("Torsion stress"), "tau", STRESS, 16 * torque / (pi * diameter**3))
    stress = equivalent_stress(sheet, bending, torsion, "peak_stress")
    sheet.check(
        "yield",
        _("yield"),
        demand=stress,
        capacity=inputs.shaft.yield_strength / inputs.safety.static,
        method=ELASTIC_STRESS,
        parts=(f"shaft.fatigue_{STATION_NAMES[_worst_station(stress)]}",),
    )


def _worst_station(stress: Value) -> int:
    return int(stress.number.reshape(STATIONS.size, -1).max(axis=1).argmax())


def shaft_fatigue(sheet: Worksheet, inputs: WinchInputs, at: list[Station], loads: ShaftLoads) -> None:
    sheet, strength, safety = (
        sheet.section("shaft", _("Shaft in fatigue")),
        inputs.shaft.tensile_strength,
        inputs.safety,
    )
    sheet.note(_("Bending is fully reversed, and the torque is steady."))
    steel = fatigue.small_part_limit(sheet, strength, "machined", safety.corrosion)
    for station in at:
        own = sheet.section(f"station_{station.name}", _("Shaft at {station}").format(station=station.name))
        cycle = _stress_cycle(own, station, loads, inputs.notch.sensitivity)
        limit = fatigue.endurance_limit(own, steel, station.diameter)
        check_fatigue(
            own.named("shaft"), cycle, FatigueStrength(limit, strength), safety.shaft_fatigue, f"_{station.name}"
        )


def _stress_cycle(sheet: Worksheet, station: Station, loads: ShaftLoads, sensitivity: Value) -> StressCycle:
    label, cube = _("Moment from the loads along {axis}"), pi * station.diameter**3
    moments = (
        sheet.step(f"moment_{axis}", label.format(axis=axis), f"M_{axis}", MOMENT, station.moment(beam))
        for axis, beam in (("x", loads.horizontal), ("y", loads.vertical))
    )
    amplitude = 32 * fatigue.notch_factor(station.bending_notch, sensitivity) * resultant(*moments) / cube
    amplitude = sheet.step("stress_amplitude", _("Alternating stress"), "sigma_a", STRESS, amplitude)
    if station.torsion_notch is None:
        return StressCycle(amplitude, ZERO)
    mean = 16 * sqrt(3) * fatigue.notch_factor(station.torsion_notch, sensitivity) * loads.shaft_torque / cube
    return StressCycle(amplitude, sheet.step("mean_stress", _("Mean stress"), "sigma_m", STRESS, mean))


def shaft_slope(sheet: Worksheet, inputs: WinchInputs, at: list[Station], loads: ShaftLoads) -> None:
    sheet, (a, _b, c, d, e, f, _g) = sheet.section("shaft", _("Shaft's slope")), at
    ends = (a.position, c.position, d.position, e.position, f.position, loads.vertical.span)
    diameters = (a.diameter, c.diameter, d.diameter, inputs.shaft.middle_diameter, e.diameter, f.diameter)
    lengths = list(zip(ends, diameters, strict=True))
    label, slopes = _("Slope from the loads along {axis}"), []
    for axis, beam in (("x", loads.horizontal), ("y", loads.vertical)):
        running = loads.cases.pick(SUPPORTS.pick(*beam.stepped_shaft_slopes(lengths, STEEL_MODULUS)), 0)
        slopes.append(sheet.step(f"slope_{axis}", label.format(axis=axis), f"theta_{axis}", ANGLE, running))
    slope = sheet.step("slope", _("Slope at a frame bearing"), "theta", ANGLE, resultant(*slopes))
    limit = minimum(inputs.frame_bearing.tilt_limit, inputs.drum_bearing.tilt_limit)
    sheet.check("tilt", _("bearing tilt"), demand=slope, capacity=limit, method=BEARING_TILT)


def keys(sheet: Worksheet, inputs: WinchInputs, torque: Torques) -> None:
    sheet, steel, safety = sheet.section("keys", _("Keys")), inputs.material, inputs.safety
    small = fatigue.small_part_limit(sheet, steel.key_tensile_strength, "machined", safety.corrosion)
    for name, title, given, diameter in (
        ("clutch_key", _("Clutch key"), inputs.clutch_key, inputs.shaft.clutch_diameter),
        ("sprocket_key", _("Sprocket key"), inputs.sprocket_key, inputs.shaft.sprocket_diameter),
    ):
        own, key = (
            sheet.section(name, title),
            Key(diameter, given.width, given.width, given.length, given.effective_count),
        )
        check_key(own, key, torque.peak, steel.key_yield_strength, safety.static)
        running = own.step(
            "running_stress", _("Shear stress, running"), "tau_r", STRESS, key.shear_stress(key.force(torque.running))
        )
        limit = fatigue.endurance_limit(own, small, given.width)
        check_fatigue(
            own,
            fatigue.pulsating_shear(own, running),
            FatigueStrength(limit, steel.key_tensile_strength),
            safety.fatigue,
        )
