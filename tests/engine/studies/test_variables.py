import pytest

from engine.machines import machines
from engine.studies.variables import Scope, sizeable_keys, sizing_variables, variable_for
from tests.support.designs import changed, example


def texts(key, typed):
    return [option.text for option in variable_for(changed("car_lift", {key: typed}), key, Scope()).options]


def test_stock_sizes_stay_in_the_system_in_which_the_size_was_typed():
    assert {"20 mm", "25 mm"} <= {*texts("lug.thickness", "22 mm")}
    assert not [text for text in texts("lug.thickness", "22 mm") if "in" in text or text == "25.4 mm"]
    assert {"3/4 in", "1 1/8 in"} <= {*texts("lug.thickness", "7/8 in")}
    assert "20 mm" not in texts("lug.thickness", "22.225 mm")


def test_round_numbers_follow_the_typed_unit():
    assert {"4 1/2 in", "5 in"} <= {*texts("lug.length", "5.1 in")}
    assert {"6 gal", "6.5 gal"} <= {*texts("oil.volume", "7 gal")}


def test_a_zero_that_is_no_size_stays():
    assert texts("geometry.pin_drop", "0 mm") == ["0 mm"]


@pytest.mark.parametrize("name", machines())
def test_every_size_has_usual_options_and_none_is_the_duty(name):
    design = example(name).design
    assert not [key for key in sizeable_keys(design) if key.partition(".")[0] in ("duty", "load", "safety", "cost")]
    for variable in sizing_variables(design, Scope()):
        assert len(variable.options) > 1, variable.key
        assert not any(option.unusual for option in variable.options), variable.key
