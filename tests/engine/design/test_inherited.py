from engine.calculation.style import Style
from engine.design.inherited import inherited_cautions, project_words
from tests.support.designs import changed, example


def test_an_examples_name_over_other_numbers_is_pointed_out():
    heavier = {"load.vehicle_weight": "3.5 t"}
    assert inherited_cautions(example("car_lift").design) == []
    assert inherited_cautions(changed("car_lift", heavier))
    assert inherited_cautions(changed("car_lift", heavier | {"project.name": "Bay 2", "project.description": ""})) == []


def test_an_examples_name_is_translated_and_the_users_is_not():
    spanish = Style(language="es")
    assert spanish.text(project_words(example("car_lift").design, "name")).startswith("Elevador")
    assert spanish.text(project_words(changed("car_lift", {"project.name": "Winch"}), "name")) == "Winch"
