"""The in-ground lift's charts."""

import numpy as np

from engine.calculation.text import _
from engine.calculation.units import COUNT, FORCE, LENGTH, MOMENT, POWER, PRESSURE, VOLUME
from engine.calculation.values import ZERO, Numbers, Value, as_value
from engine.elements.beams import Beam, LineLoad, Load, PointLoad
from engine.machines.inground_lift.air import start_pressure
from engine.machines.inground_lift.calculation import IngroundLift
from engine.machines.inground_lift.loads import derived_eccentricity
from engine.views.chart import Band, Bar, Chart, Curve, Limit, Scale

HEIGHT = Scale(_("Height lifted"), LENGTH)
POWERS = {
    "power.direct_drive": _("Pump alone"),
    "power.mean": _("Accumulator"),
    "compressor.shaft_power": _("Compressor"),
}


def pressures(lift: IngroundLift, position: int) -> Chart:
    z, static, reach = lift.stroke.lift.number, lift.stroke.static_pressure, lift.result("air.reach")
    curves = [
        Curve(_("Air, from cut-out"), z, lift.air.from_cut_out.number),
        Curve(_("Air, from cut-in"), z, lift.air.from_cut_in.number),
        Curve(_("At full speed"), z, (static + lift.line.friction.loss).number),
        Curve(_("Just moving"), z, static.number),
    ]
    bands = [Band(_("Beyond stored air"), reach, z[-1])] if reach < z[-1] else []
    return Chart(HEIGHT, Scale(_("Pressure"), PRESSURE), curves, bands=bands, cursor=z[position])


def guide_reaction(lift: IngroundLift) -> Value:
    """Over the travel."""
    loads, to_go = lift.loads, lift.inputs.duty.stroke - lift.stroke.lift
    moment = loads.top_moment + loads.horizontal * (lift.bearings.arm - to_go)
    return moment / (lift.bearings.span + to_go) + loads.horizontal


def guide_forces(lift: IngroundLift, position: int) -> Chart:
    z = lift.stroke.lift.number
    curves = [
        Curve(_("Force on the guide"), z, guide_reaction(lift).number),
        Curve(_("Friction"), z, lift.stroke.friction.number),
    ]
    return Chart(HEIGHT, Scale(_("Force"), FORCE), curves, cursor=z[position])


def runway_end(lift: IngroundLift, side: int) -> tuple[Numbers, dict[str, Numbers]]:
    """Places along the cantilever on one side of the ram, and its shear, moment and deflection there."""
    inputs = lift.inputs
    root, span = float(inputs.runway_bolts.outer_offset), lift.result("runway.overhang")
    axles = [(side * float(axle.position) - root, axle.force) for axle in lift.runway.axles]
    axles = [(arm, force) for arm, force in axles if arm > 0]
    # Each axle's place appears twice, for the jump in the shear.
    places = [*np.linspace(1e-9, 1, 25) * span, *(arm * near for arm, _force in axles for near in (1, 1 + 1e-9))]
    s = np.sort(np.minimum(places, span))
    loads: list[Load] = [PointLoad(force, as_value(arm)) for arm, force in axles]
    beam = Beam.solved([*loads, LineLoad(lift.runway.line_load, ZERO, as_value(span))], as_value(span), "cantilever")
    stiffness = inputs.steel.elastic_modulus * inputs.runway.second_moment
    diagrams = {
        "shear": beam.shear(Value(s)),
        "moment": -beam.moment(Value(s)),
        "deflection": -beam.deflection(Value(s), stiffness),
    }
    return side * (root + s), {name: np.broadcast_to(diagram.number, s.shape) for name, diagram in diagrams.items()}


def along_runway(lift: IngroundLift, diagram: str, position: int) -> Chart:
    scales = {
        "shear": Scale(_("Shear force"), FORCE),
        "moment": Scale(_("Bending moment"), MOMENT),
        "deflection": Scale(_("Deflection"), LENGTH),
    }
    ends = ((_("Front end"), runway_end(lift, 1)), (_("Rear end"), runway_end(lift, -1)))
    curves = [Curve(label, x, diagrams[diagram]) for label, (x, diagrams) in ends]
    root = float(lift.inputs.runway_bolts.outer_offset)
    return Chart(
        Scale(_("From the ram's axis"), LENGTH), scales[diagram], curves, bands=[Band(_("Joint"), -root, root)]
    )


def eccentricity(lift: IngroundLift, position: int) -> Chart:
    """Over all the places at which both axles stand on the runways."""
    vehicle, half = lift.inputs.vehicle, float(lift.inputs.runway.length) / 2
    first, balanced = float(vehicle.wheelbase) - half, float((1 - vehicle.heavy_axle_share) * vehicle.wheelbase)
    x = np.array([first, np.clip(balanced, first, half), half])
    return Chart(
        Scale(_("Heavy axle position"), LENGTH),
        Scale(_("Eccentricity"), LENGTH),
        [Curve(_("From the axles"), x, derived_eccentricity(lift.inputs, Value(x)).number)],
        [Limit(_("As stated"), float(vehicle.stated_eccentricity))],
        cursor=float(vehicle.heavy_axle_position),
    )


def receiver_size(lift: IngroundLift, position: int) -> Chart:
    air = lift.inputs.air
    chosen, swept = float(air.receiver_volume), float(lift.volumes.swept)
    volumes = np.geomspace(min(chosen, 2 * swept), max(1.5 * chosen, 16 * swept), 60)
    needed = start_pressure(lift.inputs, Value(volumes), lift.volumes, lift.stroke.working_pressure)
    return Chart(
        Scale(_("Receiver volume"), VOLUME),
        Scale(_("Pressure"), PRESSURE),
        [Curve(_("Needed to start"), volumes, needed.number)],
        [Limit(_("Cut-in pressure"), float(air.cut_in_pressure))],
        cursor=chosen,
    )


def powers(lift: IngroundLift, position: int) -> Chart:
    """Only the compressor's bar is a check, so only it can take a warning colour."""
    motor = lift.record.checks["compressor.motor"]
    bars = [
        Bar(label, lift.result(id), motor.severity if id.startswith("compressor") else 0)
        for id, label in POWERS.items()
    ]
    x = Scale(_("Drive"), COUNT)
    return Chart(x, Scale(_("Power"), POWER), bars=bars)
