"""Gas volumes: accumulators and air receivers. Pressures go in and come out as gauge pressures."""

from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import PRESSURE
from engine.calculation.values import Value, constant

ATMOSPHERE = constant(101_325, PRESSURE, "p_atm")

GAS_LAW = Method(
    _("Polytropic gas law"),
    _(
        "An ideal gas keeps p Vⁿ constant, in absolute pressure. The exponent is 1 for a slow change and 1.4 for a "
        "quick one. Above about 200 bar a real gas gives less than this."
    ),
)


def absolute(gauge: Value) -> Value:
    return gauge + ATMOSPHERE


def pressure_after(pressure: Value, volume: Value, new_volume: Value, exponent: Value) -> Value:
    """Of gas at `pressure` whose volume changes. With the volumes exchanged, it gives the pressure before."""
    return absolute(pressure) * (volume / new_volume) ** exponent - ATMOSPHERE


def shared_pressure(pressure: Value, volume: Value, vented_volume: Value) -> Value:
    """Once a vessel has filled a vented space and the gas is back at its first temperature."""
    return pressure * volume / (volume + vented_volume)


def free_air(pressure: Value, volume: Value) -> Value:
    """What the gas in a vessel would fill at the outside pressure and the same temperature."""
    return absolute(pressure) / ATMOSPHERE * volume


def accumulator_volume(
    delivered: Value, lowest: Value, highest: Value, exponent: Value, precharge: Value | None = None
) -> Value:
    """The gas volume that gives out `delivered` between two pressures. Without a precharge, it ends just empty."""
    if precharge is None:
        return delivered / (1 - (absolute(lowest) / absolute(highest)) ** (1 / exponent))
    at_lowest, at_highest = ((absolute(precharge) / absolute(end)) ** (1 / exponent) for end in (lowest, highest))
    return delivered / (at_lowest - at_highest)
