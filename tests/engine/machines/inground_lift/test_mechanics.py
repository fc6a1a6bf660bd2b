"""Laws that every in-ground lift obeys, worked here from the inputs by other routes than the product's."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import evaluate
from engine.calculation.units import STANDARD_GRAVITY as G
from engine.machines.inground_lift.charts import runway_end
from engine.machines.inground_lift.plans import bolt_forces, stud_forces
from tests.support.designs import changed, example, random_evaluations
from tests.support.second_opinions import ezbolt_demand

NAME = "inground_lift"
ATMOSPHERE = 101_325
VARIED = [
    "duty.rated_mass", "duty.stroke", "duty.horizontal_fraction", "vehicle.wheelbase", "vehicle.heavy_axle_share",
    "vehicle.side_offset", "vehicle.centre_height", "runway.spacing", "crosshead.width", "ram.embedded_length",
    "guide.length", "slab.thickness", "footing.side", "footing.height", "air.receiver_volume", "oil.volume_factor",
]  # fmt: skip
lifts = random_evaluations(NAME, VARIED, 0.75, 1.3)
some = settings(max_examples=25)


def numbers(evaluation):
    """Inputs and results by name. A result hides an input of the same name."""
    given_values = {key: float(value) for key, value in evaluation.inputs.values.items() if not isinstance(value, str)}
    return given_values | {id: step.value for id, step in evaluation.results.items()}


def vehicle(n):
    """Its weight, the horizontal force, and the weight's moment about the ram, from the two axles."""
    weight, share, heavy = n["duty.rated_mass"] * G, n["vehicle.heavy_axle_share"], n["vehicle.heavy_axle_position"]
    along = weight * (share * heavy + (1 - share) * (heavy - n["vehicle.wheelbase"]))
    return weight, n["duty.horizontal_fraction"] * weight, math.hypot(along, weight * n["vehicle.side_offset"])


@some
@given(lifts)
def test_the_heavier_runway_balances_the_vehicle_about_the_other(evaluation):
    n = numbers(evaluation)
    weight, side, _moment = vehicle(n)
    spacing = n["runway.spacing"]
    tipping = weight * (spacing / 2 + n["vehicle.side_offset"]) + side * n["vehicle.centre_height"]
    assert (n["runway_bolts.vertical_force"] - n["runway.mass"] * G) * spacing == pytest.approx(tipping)


@some
@given(lifts)
def test_the_eight_bolts_hold_the_runway_and_the_worst_agrees_with_ezbolt(evaluation):
    n, bolts = numbers(evaluation), bolt_forces(evaluation.views.lift)
    loads = n["runway_bolts.horizontal_force"], -n["runway_bolts.vertical_force"], -n["crosshead.torque"]
    held = np.sum([(along, up, x * up - z * along) for (x, z), (along, up) in bolts], axis=0)
    assert held == pytest.approx(loads)
    assert max(math.hypot(*force) for _place, force in bolts) == pytest.approx(n["runway_bolts.shear_force"])
    assert ezbolt_demand([place for place, _force in bolts], *loads) == pytest.approx(n["runway_bolts.shear_force"])


@some
@given(lifts)
def test_the_studs_hold_the_vehicle_about_the_rams_edge(evaluation):
    n = numbers(evaluation)
    _weight, side, moment = vehicle(n)
    held = sum(force * (n["ram.ground_diameter"] / 2 - x) for (x, _y), force in stud_forces(evaluation.views.lift))
    assert held == pytest.approx(moment + side * n["vehicle.centre_height"])


@some
@given(lifts)
def test_the_guide_and_the_wear_band_hold_the_ram(evaluation):
    n = numbers(evaluation)
    _weight, side, moment = vehicle(n)
    band = n["piston.band_pressure"] * n["cylinder.bore"] * n["piston.band_length"]
    height = n["duty.stroke"] + n["ram.protrusion"] + n["vehicle.centre_height"]
    band_depth = n["ram.embedded_length"] + n["piston.band_length"] / 2
    assert n["guide.reaction"] - band == pytest.approx(side)
    assert band * band_depth - n["guide.reaction"] * n["guide.length"] / 2 == pytest.approx(moment + side * height)


@some
@given(lifts, st.booleans())
def test_the_slab_and_the_soil_hold_the_whole_lift(evaluation, with_slab):
    if not with_slab:
        evaluation = evaluate(evaluation.design.with_input("slab.thickness", "0 in"))
    n = numbers(evaluation)
    weight, side, moment = vehicle(n)
    bill = {line.name: line.mass or 0 for line in evaluation.views.bill()}
    steel = sum(mass for name, mass in bill.items() if not name.startswith(("Tank", "Line")))
    oil = n["cylinder.piston_area"] * (
        n["cylinder.length"] - n["ram.embedded_length"] - n["piston.band_length"] - n["piston.gland_thickness"]
    )
    footing = n["concrete.density"] * n["footing.side"] ** 2 * n["footing.height"]
    assert n["footing.soil_load"] == pytest.approx(weight + G * (steel + n["oil.density"] * oil + footing))

    depth, prop = n["cylinder.length"] + n["footing.height"], n.get("slab.reaction", 0)
    height = n["duty.stroke"] + n["ram.protrusion"] + n["vehicle.centre_height"]
    about_soil = moment + side * (height + depth) - prop * (depth - n["slab.thickness"] / 2)
    assert n["footing.shear_force"] == pytest.approx(abs(side - prop))
    assert n["footing.soil_moment"] == pytest.approx(abs(about_soil))
    assert ("slab.bearing" in evaluation.checks) == with_slab


@pytest.mark.parametrize(
    ("side", "slab"), [("25 in", "6 in"), ("60 in", "6 in"), ("90 in", "0 in"), ("150 in", "0 in")]
)
def test_a_linear_pressure_with_that_peak_balances_the_footing(side, slab):
    n = numbers(evaluate(changed(NAME, {"footing.side": side, "slab.thickness": slab})))
    width, force, peak = n["footing.side"], n["footing.soil_load"], n["footing.peak_pressure"]
    x = (np.arange(20_000) + 0.5) / 20_000 * width
    least = 2 * force / width**2 - peak
    slope = (peak - least) / width if least >= 0 else peak**2 * width / (2 * force)
    strips = np.maximum(peak - slope * x, 0) * width * (x[1] - x[0])
    assert strips.sum() == pytest.approx(force, rel=1e-5)
    assert strips @ (width / 2 - x) == pytest.approx(n["footing.soil_moment"], rel=1e-5)


def test_without_a_slab_the_anchors_hold_the_base_plate_about_its_edge():
    n = numbers(evaluate(changed(NAME, {"slab.thickness": "0 in"})))
    near, far = n["anchors.edge_distance"], n["cylinder.base_side"] - n["anchors.edge_distance"]
    held = 2 * n["anchors.tension"] * (far + near**2 / far) + n["footing.load"] * n["cylinder.base_side"] / 2
    assert held == pytest.approx(n["cylinder.overturning_moment"])


@pytest.mark.parametrize(("position", "wheelbase"), [(85, 125), (40, 125), (88, 60), (-20, 60), (10, 20), (18, 100)])
def test_the_runway_agrees_with_the_shared_beam_wherever_the_axles_stand(position, wheelbase):
    changes = {"vehicle.heavy_axle_position": f"{position} in", "vehicle.wheelbase": f"{wheelbase} in"}
    evaluation = evaluate(changed(NAME, changes))
    ends = [runway_end(evaluation.views.lift, side)[1] for side in (1, -1)]
    for diagram, id in (("shear", "root_shear"), ("moment", "root_moment"), ("deflection", "tip_deflection")):
        largest = max(abs(end[diagram]).max() for end in ends)
        assert evaluation.results[f"runway.{id}"].value == pytest.approx(largest)


@some
@given(lifts)
def test_the_pressure_needed_to_start_ends_the_stroke_at_the_working_pressure(evaluation):
    n = numbers(evaluation)
    start = n["air.required_start_pressure"]
    texts = {"air.cut_in_pressure": f"{start!r} Pa", "air.cut_out_pressure": f"{2 * start!r} Pa"}
    just_enough = evaluate(evaluation.design.with_texts(texts))
    assert just_enough.results["air.top_pressure"].value == pytest.approx(n["hydraulics.working_pressure"])


def test_slow_air_keeps_its_mass():
    n = numbers(evaluate(changed(NAME, {"air.polytropic_exponent": "1"})))
    receiver, space = n["air.receiver_volume"], n["tank.air_space"]
    before = (n["air.cut_in_pressure"] + ATMOSPHERE) * receiver + ATMOSPHERE * space
    assert (n["air.top_pressure"] + ATMOSPHERE) * (receiver + space + n["hydraulics.swept_volume"]) == pytest.approx(
        before
    )


def test_without_friction_a_lift_takes_the_potential_energy_of_steel_vehicle_and_oil():
    n = numbers(evaluate(changed(NAME, {"guide.friction": "0", "piston.friction_fraction": "0"})))
    stroke, swept = n["duty.stroke"], n["hydraulics.swept_volume"]
    solid = (n["duty.rated_mass"] + n["platform.mass"] + n["ram.mass"]) * G * stroke
    from_height = n["tank.elevation"] + n["tank.reserve_depth"] + swept / n["tank.area"] / 2
    to_height = -(n["ram.embedded_length"] + n["piston.band_length"] + n["piston.gland_thickness"] + stroke / 2)
    oil = n["oil.density"] * G * swept * (to_height - from_height)
    assert n["power.lift_energy"] == pytest.approx(solid + oil + n["line.pressure_loss"] * swept)


def test_stored_air_reaches_nothing_when_weak_and_the_top_when_ample():
    weak = evaluate(changed(NAME, {"air.cut_in_pressure": "60 psi", "air.cut_out_pressure": "80 psi"}))
    assert weak.results["air.reach"].value == 0
    assert example(NAME).results["air.reach"].value == pytest.approx(float(example(NAME).inputs.duty.stroke))
