"""Units, refusals and warnings."""

import pytest

from engine import InputError, evaluate
from engine.calculation.inputs import Number
from engine.calculation.style import Style
from engine.calculation.units import INCH, LBF, POUND, PSI, System
from tests.support.designs import changed, example
from tests.support.dimensions import UNITS

NAME, PUBLISHED = "inground_lift", "inground_lift-published"
US_UNITS = {
    "m": "in", "kg": "lb", "N": "lbf", "Pa": "psi", "m/s": "ft/min", "s": "min", "m**3": "in**3", "m**4": "in**4",
    "m**3/s": "ft**3/min", "W": "hp", "kg/m": "lb/ft", "kg/m**3": "lb/ft**3", "m**2/s": "ft**2/s", "rad": "deg",
}  # fmt: skip


@pytest.mark.parametrize("name", [NAME, PUBLISHED])
def test_a_design_typed_in_us_units_and_in_si_gives_the_same_results(name):
    base, us, si = example(name), {}, {}
    for key, declaration in base.design.declarations.items():
        if isinstance(declaration, Number) and (unit := declaration.quantity.si) in US_UNITS:
            number = float(base.inputs.values[key])
            si[key] = f"{number / declaration.quantity.factor(System.SI)!r} {declaration.quantity.unit(System.SI)}"
            us[key] = f"{UNITS.Quantity(number, unit).m_as(US_UNITS[unit])!r} {US_UNITS[unit]}"
    in_us, in_si = evaluate(changed(name, us)), evaluate(changed(name, si))
    assert len(us) > 100
    assert {id: step.value for id, step in in_us.results.items()} == pytest.approx(
        {id: step.value for id, step in in_si.results.items()}, rel=1e-9
    )
    assert [check.passed for check in in_us.checks.values()] == [check.passed for check in in_si.checks.values()]


def test_the_passing_design_gives_its_independently_calculated_figures():
    air = {"air.receiver_volume": "1500 L", "compressor.displacement": "1100 L/min"}
    results = evaluate(changed(NAME, air)).results
    expected = {
        "hydraulics.working_pressure": 147 * PSI,
        "air.required_start_pressure": 173 * PSI,
        "air.consumption": 3.941,
        "compressor.recovery_time": 287,
        "platform.mass": 1437 * POUND,
        "studs.force": 13_060 * LBF,
    }
    assert {id: results[id].value for id in expected} == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize(
    ("key", "value", "reason"),
    [
        ("vehicle.heavy_axle_position", "91 in", "heavy axle must stand"),
        ("vehicle.wheelbase", "176 in", "light axle must stand"),
        ("vehicle.side_offset", "15 in", "between the runways"),
        ("runway_bolts.outer_offset", "90 in", "within the runway's length"),
        ("runway_bolts.inner_offset", "12 in", "2.5 diameters"),
        ("runway_bolts.inner_offset", "7/8 in", "2.5 diameters"),
        ("runway_bolts.row_offset", "7/8 in", "2.5 diameters"),
        ("runway_bolts.edge_distance", "3/8 in", "on the end plate"),
        ("runway_bolts.row_offset", "1 3/4 in", "on the end plate"),
        ("studs.count", "13", "2.5 diameters"),
        ("studs.inset", "3/8 in", "on the flange"),
        ("flange.hole_diameter", "7 in", "on the flange"),
        ("crosshead.depth", "5 1/2 in", "between the runway's flanges"),
        ("crosshead.wall_thickness", "2 1/2 in", "walls must not meet"),
        ("crosshead.width", "12 3/4 in", "inside the crosshead"),
        ("runway.spacing", "14 1/4 in", "inside the crosshead"),
        ("cylinder.wall_thickness", "1 1/32 in", "fit the barrel"),
        ("ram.machining_allowance", "1/2 in", "leave the ram a wall"),
        ("piston.nut_diameter", "9 3/4 in", "nut must be smaller"),
        ("ram.embedded_length", "5 1/2 in", "below its guide"),
        ("piston.band_length", "11 1/8 in", "clear the bottom"),
        ("cylinder.base_side", "12 3/4 in", "wider than the barrel"),
        ("anchors.edge_distance", "7 in", "apart on the base plate"),
        ("footing.side", "13 in", "as wide as the base plate"),
        ("slab.thickness", "98 in", "below the slab"),
        ("air.cut_in_pressure", "12 kgf/cm²", "below the cut-out"),
        ("tank.corrosion_allowance", "1/4 in", "leave the tank a wall"),
        ("oil.volume_factor", "1", "above 1"),
        ("tank.volume_factor", "1", "above 1"),
        ("storage.pressure_ratio", "1", "above 1"),
        ("line.wall_thickness", "1 3/16 in", "no bore"),
        ("anchors.pitch", "3/4 in", "pitch must be below"),
    ],
)
def test_an_impossible_combination_is_refused_by_name(key, value, reason):
    with pytest.raises(InputError, match=reason) as refusal:
        evaluate(changed(PUBLISHED, {key: value}))
    assert key in refusal.value.keys


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("runway_bolts.row_offset", "15/16 in"),
        ("crosshead.depth", "5.47 in"),
        ("piston.band_length", "11 in"),
        ("footing.side", "14 in"),
        ("vehicle.heavy_axle_position", "90 in"),
    ],
)
def test_a_size_that_just_fits_is_calculated(key, value):
    assert evaluate(changed(PUBLISHED, {key: value})).checks


@pytest.mark.parametrize(
    ("key", "value", "named"),
    [
        ("vehicle.side_offset", "0 in", "vehicle.side_offset"),
        ("vehicle.centre_height", "0 in", "vehicle.centre_height"),
        ("ram.protrusion", "6 in", "ram.protrusion"),
        ("piston.nut_diameter", "1 in", "piston.nut_diameter"),
        ("crosshead.width", "40 in", "crosshead.width"),
        ("crosshead.wall_thickness", "5/16 in", "end_plate.weld_leg"),
        ("air.cut_in_pressure", "200 psi", "air.cut_in_pressure"),
        ("restrictor.diameter", "1/2 in", "restrictor.diameter"),
        ("runway.depth", "7 in", "runway.second_moment"),
        ("anchors.edge_distance", "2 in", "cylinder.base_side"),
        ("anchors.edge_distance", "1/2 in", "anchors.edge_distance"),
        ("cylinder.flange_width", "7/8 in", "cylinder.flange_width"),
        ("guide.bolt_count", "32", "cylinder.flange_width"),
        ("ram.wall_thickness", "1/8 in", "ram.wall_thickness"),
        ("lock.wall_thickness", "0.025 in", "lock.wall_thickness"),
    ],
)
def test_a_doubtful_design_gets_a_warning(key, value, named):
    new = set(evaluate(changed(NAME, {key: value})).record.warnings) - set(example(NAME).record.warnings)
    assert any(warning.startswith(f"{named}:") for warning in new)


@pytest.mark.parametrize(("position", "passes"), [("50 in", True), ("51 in", False)])
def test_a_stated_eccentricity_of_zero_holds_only_for_a_balanced_vehicle(position, passes):
    changes = {"vehicle.stated_eccentricity": "0 in", "vehicle.heavy_axle_share": "0.6"}
    design = changed(PUBLISHED, changes | {"vehicle.heavy_axle_position": position})
    assert evaluate(design).checks["vehicle.eccentricity"].passed == passes


def test_at_the_true_eccentricity_the_published_joints_slip_and_open():
    checks = evaluate(changed(PUBLISHED, {"vehicle.eccentricity_source": "derived"})).checks
    assert "vehicle.eccentricity" not in checks
    assert not checks["runway_bolts.slip"].passed and not checks["studs.separation"].passed


def test_oil_that_runs_out_fails_with_a_negative_depth():
    evaluation = evaluate(changed(NAME, {"oil.volume_factor": "1.02"}))
    assert evaluation.results["tank.reserve_depth"].value < -INCH
    assert not evaluation.checks["tank.low_oil"].passed


@pytest.mark.parametrize(
    ("thread", "tabulated", "ordered"),
    [("M20", 244.8e-6, "Ø20 mm, pitch 2.5 mm"), ("1-8 UNC", 0.606 * INCH**2, "Ø25.4 mm, 8 threads per inch")],
)
def test_each_kind_of_thread_has_its_own_stress_area_and_is_billed_by_its_pitch(thread, tabulated, ordered):
    evaluation = evaluate(example(NAME).design.with_input("anchors.size", thread))
    assert evaluation.results["anchors.stress_area"].value == pytest.approx(tabulated, rel=5e-4)
    assert [Style().text(line.size) for line in evaluation.views.bill() if line.name == "Anchor"] == [ordered]


def test_the_bill_weighs_what_the_calculation_weighs():
    evaluation = example(NAME)
    weighed = sum(line.mass or 0 for line in evaluation.views.bill())
    assert weighed == pytest.approx(evaluation.results["machine.steel_mass"].value)


@pytest.mark.parametrize(("fitted", "mentioned"), [("yes", True), ("no", False)])
def test_the_sequence_speaks_of_legs_only_with_a_lock(fitted, mentioned):
    sequence = evaluate(changed("inground_lift", {"lock.fitted": fitted})).tables[0]
    texts = [sequence.note, *(cell for row in sequence.rows for cell in row[1:])]
    assert any("legs" in text for text in texts) == mentioned
