"""Life and static safety of rolling bearings."""

import numpy as np

from engine.calculation.functions import pi, when
from engine.calculation.records import Method, Numerical, Step
from engine.calculation.text import _
from engine.calculation.units import HOURS, RATIO
from engine.calculation.values import ONE, ZERO, Numbers, Operand, Value, as_value
from engine.calculation.worksheet import Worksheet

ROLLER = as_value(10) / 3
"""The exponent of life."""
RATED_TURNS = as_value(10) ** 6
RELIABILITY_FACTORS = {90: 1.0, 95: 0.62, 96: 0.53, 97: 0.44, 98: 0.33, 99: 0.21}
"""a₁, by the per cent of bearings that survive."""

RATING_LIFE = Method(
    _("Rating life of a bearing"),
    _(
        "The life that nine bearings in ten reach: a million turns times (C/P)³ for balls, or to the power 10/3 for "
        "rollers. The bearing is clean, lubricated and aligned, and the load is under half of its rating."
    ),
)
STATIC_RATING = Method(
    _("Static rating of a bearing"),
    _("The peak load against the load that dents the raceway by a ten-thousandth of the rolling element's diameter."),
)
MEAN_LOAD = Method(
    _("Mean load on a bearing"),
    _("The steady load that does the same damage: the mean over the turns of the load to the power of the life law."),
)


def equivalent_load(
    radial: Value,
    axial: Value = ZERO,
    *,
    radial_factor: Operand = ONE,
    axial_factor: Operand = ZERO,
    load_factor: Operand = ONE,
) -> Value:
    """f_w (X F_r + Y F_a). A bearing whose Y is 0 carries no thrust, so a thrust on it has no result."""
    if axial is not ZERO and not as_value(axial_factor) > 0:
        return when(abs(axial) > 0, np.nan, load_factor * (radial_factor * radial))
    return load_factor * (radial_factor * radial + axial_factor * axial)


def mean_load(load: Value, samples: Numbers, turns: Numbers, exponent: Value) -> Value:
    """`samples` are the numbers of `load` while the bearing turns, and `turns` weighs each of them."""
    loads, weights = np.broadcast_arrays(samples, turns)
    power = float(exponent)
    return Numerical(((weights * loads**power).sum() / weights.sum()) ** (1 / power), MEAN_LOAD, load, exponent)


def rating_life(rating: Value, load: Value, speed: Value, exponent: Value) -> Value:
    """L₁₀, as a time."""
    return (rating / load) ** exponent * RATED_TURNS * 2 * pi / speed


def record_life(sheet: Worksheet, rating: Value, load: Value, speed: Value, exponent: Value) -> Step:
    life = rating_life(rating, load, speed, exponent)
    return sheet.step("life", _("Life that 90 % of bearings reach"), "L_10", HOURS, life, least=True)


def check_static(sheet: Worksheet, static_rating: Value, peak_load: Value, required: Value) -> None:
    factor = sheet.step("static_factor", _("Static safety factor"), "s_0", RATIO, static_rating / peak_load, least=True)
    sheet.check("static", _("static load"), demand=required, capacity=factor, method=STATIC_RATING)
