"""Auto-size needs parts for a quarter of each example's duty, and for four times it."""

import pytest

from engine.machines import machines
from tests.support.catalogue import figures
from tests.support.designs import example

# A figure that is in proportion to what a part can carry or deliver.
CAPACITY = {
    "anchors": lambda row: row.diameter**2,
    "beams": lambda row: row.section_modulus,
    "bearings": lambda row: row.dynamic_rating,
    "chains": lambda row: row.breaking_force,
    "channels": lambda row: row.section_modulus,
    "clutches": lambda row: row.rated_torque,
    "compressors": lambda row: row.displacement,
    "cylinders": lambda row: row.bore**2,
    "flat_bars": lambda row: row.thickness * row.width**2,
    "hollow_sections": lambda row: row.section_modulus,
    "hoses": lambda row: row.bore**2,
    "keys": lambda row: row.width**3,
    "motors": lambda row: row.power,
    "pipes": lambda row: row.bore**2,
    "plates": lambda row: row.thickness**2,
    "pumps": lambda row: row.flow,
    "ropes": lambda row: row.breaking_force,
    "round_bars": lambda row: row.diameter**3,
    "threads": lambda row: row.stress_area,
    "tubes": lambda row: row.bore**2,
}


@pytest.mark.parametrize("name", machines())
def test_each_table_reaches_from_a_quarter_to_four_times_the_examples_part(name):
    design = example(name).design
    used = {(design.part(key).table, row.name) for key, row in design.rows.items() if design.part(key).sizeable}
    assert used
    narrow = []
    for table, chosen in used:
        if table in CAPACITY:
            capacities = {row.name: CAPACITY[table](row) for row in figures(table)}
            if not 4 * min(capacities.values()) <= capacities[chosen] <= max(capacities.values()) / 4:
                narrow.append((table, chosen))
    assert not narrow
