import math

import pytest

from engine.calculation.style import Style
from engine.catalogue import rules, store
from engine.catalogue.derived import SECTIONS, completed, sizes_of
from engine.catalogue.rules import CellError
from engine.catalogue.schema import Row
from engine.catalogue.sketches import SKETCHES, sketch
from engine.catalogue.tables import schemas
from engine.views.drawing import Dimension
from engine.views.layout import Look, lay_out
from tests.support.catalogues import CYLINDER, edit


def number(table, row, name):
    return schemas()[table].fields[name].number(row.cells[name])


@pytest.mark.parametrize("table", schemas())
def test_every_shipped_row_would_be_accepted_as_it_stands(table):
    schema = schemas()[table]
    blank = dict.fromkeys(schema.fields, "")
    for row in store.rows(table).values():
        given = {name: text for name, text in row.texts().items() if text}
        assert given.items() <= completed(schema, blank, given).items(), row.name


@pytest.mark.parametrize("table", schemas())
def test_no_table_takes_a_negative_figure(table):
    row = next(iter(store.rows(table)))
    for column in schemas()[table].fields.values():
        if column.quantity:
            with pytest.raises(CellError) as refusal:
                edit(table, row, **{column.name: "-1"})
            assert refusal.value.field == column.name


def test_every_rule_applies_to_some_table():
    for order in rules._ORDERS:
        assert any({order.small, order.large} <= schema.fields.keys() for schema in schemas().values()), order


@pytest.mark.parametrize(
    ("table", "row", "field", "typed", "cause"),
    [
        ("tubes", "6 x 1", "wall", "3", r"Wall \(3 mm\) must be less than half of Outer diameter \(6 mm\)"),
        ("tubes", "6 x 1", "outer_diameter", "2", "less than half"),
        ("tubes", "6 x 1", "bore", "6", "less than Outer diameter"),
        ("materials", "A36", "yield_strength", "401", "cannot be more than Tensile strength"),
        ("materials", "A36", "tensile_strength", "200", "cannot be more than Tensile strength"),
        ("cylinders", "50/28 mm", "rod_diameter", "2 in", "less than Bore"),
        ("cylinders", "50/28 mm", "outer_diameter", "40", "less than Outer diameter"),
        ("ropes", "1/8 in, 6x19 improved", "breaking_force", "69 kN", "more than a solid bar"),
        ("chains", "08B-1, 38 teeth", "teeth", "9", "pitch diameter"),
        ("chains", "08B-1, 38 teeth", "teeth", "38.5", "not a whole number"),
        ("motors", "3 kW", "efficiency", "85", "at most 1"),
        ("beams", "IPE 80", "flange_thickness", "40", "less than half of Depth"),
        ("beams", "IPE 80", "second_moment", "801", "other figures give about"),
        ("hollow_sections", "120 x 60 x 8", "wall", "30", "less than half of Width"),
    ],
)
def test_an_impossible_row_is_refused_at_the_cell_that_was_typed(table, row, field, typed, cause):
    with pytest.raises(CellError, match=cause) as refusal:
        edit(table, row, **{field: typed})
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("table", "name", "tolerance"),
    [("beams", "W14x74", 0.03), ("hollow_sections", "HSS 12x8x1/4", 0.01), ("threads", "1/4-20 UNC", 0.005)],
)
def test_computed_properties_agree_with_published_ones(table, name, tolerance):
    published = store.find_row(table, name)
    typed = edit(table, None, name="Typed", **{size: published.cells[size] for size in sizes_of(SECTIONS[table])})
    # AISC gives a hollow section's mass for its nominal wall, and its other properties for 93 % of that.
    for column in SECTIONS[table](*[4, 3, 1, 1][: len(sizes_of(SECTIONS[table]))]).keys() - {"mass"}:
        assert number(table, typed, column) == pytest.approx(number(table, published, column), rel=tolerance)


def test_a_channel_agrees_with_a_sum_over_small_squares():
    row = edit("channels", None, name="C", depth="100", width="50", web_thickness="6", flange_thickness="8")
    squares = [(x + 0.5, y + 0.5) for x in range(50) for y in range(-50, 50) if x < 6 or not -42 <= y < 42]
    centroid = sum(x for x, _y in squares) / len(squares)
    weak = sum((x - centroid) ** 2 + 1 / 12 for x, _y in squares)
    expected = {
        "mass": len(squares) * 7850e-6,
        "section_modulus": sum(y**2 + 1 / 12 for _x, y in squares) / 50 * 1e-9,
        "weak_section_modulus": weak / (50 - centroid) * 1e-9,
    }
    assert {name: number("channels", row, name) for name in expected} == pytest.approx(expected, rel=1e-4)


def test_a_tapered_section_gains_no_strength_by_being_edited():
    shipped = store.find_row("channels", "UPN 200")
    thinner = edit("channels", "UPN 200", web_thickness="8.4")
    assert number("channels", thinner, "weak_second_moment") < number("channels", shipped, "weak_second_moment")


def test_a_thinner_tube_gets_its_bore_and_mass_and_loses_its_rating():
    row = edit("tubes", "76.1 x 5", wall="3")
    assert (row.cells["bore"], row.cells["rated_pressure"]) == ("70.1 mm", "")
    assert number("tubes", row, "mass") == pytest.approx(7850 * math.pi / 4 * (0.0761**2 - 0.0701**2), rel=1e-4)


def test_linked_figures_follow_each_other():
    assert edit("cylinders", None, **CYLINDER).cells["outer_diameter"] == "82 mm"
    assert edit("cylinders", CYLINDER["name"], outer_diameter="90").cells["wall"] == "10 mm"
    with pytest.raises(CellError, match="give about 80 mm"):
        edit("cylinders", CYLINDER["name"], outer_diameter="100", wall="5")
    pump = edit("pumps", None, name="P", displacement="10", speed="1500", volumetric_efficiency="90 %")
    assert pump.cells["flow"] == "13.5 L/min"
    assert edit("materials", "A36", yield_strength="200").cells["tetmajer_intercept"] == "200 MPa"


@pytest.mark.parametrize("table", SKETCHES)
def test_a_sketch_measures_what_its_row_says(table):
    schema = schemas()[table]
    for row in list(store.rows(table).values())[::7]:
        drawing = sketch(schema, row)
        for size in (shape for shape in drawing.shapes if isinstance(shape, Dimension)):
            assert math.dist(size.start, size.end) == pytest.approx(number(table, row, size.key), rel=0.01), row.name
        assert lay_out(drawing, 236, 200, Look(Style(), lambda part: None))
    assert sketch(schema, Row("Blank", {}, "")) is None
