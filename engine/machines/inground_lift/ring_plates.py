"""The annular plates of this machine. Like the shared plates, each gives σ t²."""

from engine.calculation.functions import ln, maximum, pi
from engine.calculation.values import Value


def loaded_at_rim(force: Value, hub_ratio: Value, poisson: Value) -> Value:
    """At the clamped hub. `hub_ratio` is the hub's diameter over the rim's."""
    shape = 2 * (1 + poisson) * ln(1 / hub_ratio) + (1 - poisson) * (1 - hub_ratio**2)
    return 3 * force / (2 * pi) * shape / (1 + poisson + (1 - poisson) * hub_ratio**2)


def hole_term(hole_ratio: Value, poisson: Value) -> Value:
    return (1 - poisson**2) * (1 - hole_ratio**2) / ((1 + poisson) * hole_ratio**2 + 1 - poisson)


def rim_moment(force: Value, load_ratio: Value, hole: Value, poisson: Value) -> Value:
    """Per length of the clamped rim of a ring, loaded on a circle. Six times this is σ t². `hole` is `hole_term`."""
    logarithm = ln(1 / load_ratio)
    free = (1 + poisson) * logarithm / 2 + (1 - poisson) * (1 - load_ratio**2) / 4
    return force / (2 * pi) * (free - hole * (load_ratio**2 - 1 + 2 * logarithm) / 4)


def clamped_disc_at_rim(force: Value, load_ratio: Value) -> Value:
    """Under a load on a circle, whose diameter over the disc's is `load_ratio`."""
    return 3 * force * (1 - load_ratio**2) / (2 * pi)


def clamped_disc_under_nut(force: Value, diameter: Value, nut: Value, poisson: Value) -> Value:
    """At the rim or at the centre, whichever is the larger, with the force spread under the nut."""
    return 3 * force / (2 * pi) * maximum(1, (1 + poisson) * (ln(diameter / nut) + nut**2 / (4 * diameter**2)))
