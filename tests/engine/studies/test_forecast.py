import numpy as np
import pytest

from engine.machines import machines
from engine.studies.forecast import Forecast, Trial
from engine.studies.numbers import number_of, with_number
from engine.studies.variables import filled_by, sizeable_keys
from tests.support.designs import example


@pytest.mark.parametrize("name", machines())
def test_a_forecast_agrees_with_the_evaluation_of_a_small_change(name):
    design = changed = example(name).design
    sizes = sizeable_keys(design)
    declarations = {key: design.declarations[key] for key in {*sizes, *filled_by(design, sizes)}}
    keys = [key for key, each in sorted(declarations.items()) if getattr(each, "quantity", None) and each.quantity.si]
    forecast = Forecast(keys, [design.machine.mass_id])
    forecast.anchor(Trial.of(design))
    # A thread that is scaled is no longer a metric one, which changes its formula.
    held = {*forecast.hidden_keys(), *(key for key in keys if ".bolt_" in key)}
    numbers = {key: number_of(design, key) * 1.01 for key in keys if key not in held}
    for key, number in numbers.items():
        changed = with_number(changed, key, number)
    trial = Trial.of(changed)
    mass, *excesses = forecast.figures({key: np.array([number]) for key, number in numbers.items()}, 1)[:, 0]
    assert len(numbers) > 10
    assert np.exp(mass) == pytest.approx(trial.evaluation.results[design.machine.mass_id].value, rel=1e-9)
    assert dict(zip(forecast.names, excesses, strict=True)) == pytest.approx(forecast.excesses(trial), abs=1e-3)
