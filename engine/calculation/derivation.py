"""Which steps lie behind a check, and at which points of the sweep their numbers are wanted."""

from collections.abc import Iterable

from engine.calculation.records import Check, Step
from engine.calculation.values import Point, Value
from engine.calculation.worksheet import Record


def steps_behind(starts: Iterable[tuple[Value, Point]]) -> dict[Step, list[Point]]:
    """Each step that the starting values use, with every point at which they use it, the earliest start's first."""
    found: dict[Step, list[Point]] = {}
    waiting = list(starts)[::-1]
    while waiting:
        value, point = waiting.pop()
        if isinstance(value, Step):
            point = value.own_point(point)
            if point in found.setdefault(value, []):
                continue
            found[value].append(point)
        waiting += value.operands_at(point)
    return found


def derivation(check: Check) -> dict[Step, list[Point]]:
    return steps_behind([(check.ratio, check.point)])


def printed_points(record: Record) -> dict[Step, list[Point]]:
    """For every step, the points that a reader needs: first the one to print in full, then those that others use.

    A step is printed where the worst check under its own heading governs, so that a heading reads straight through.
    """
    checks = sorted(record.checks.values(), key=lambda check: -check.severity)
    behind = {check: derivation(check) for check in checks}
    used = steps_behind(
        [(check.ratio, check.point) for check in checks] + [(step, step.point) for step in record.steps.values()]
    )
    points = {}
    for step in record.steps.values():
        own = (behind[check][step][0] for check in checks if check.section is step.section and step in behind[check])
        points[step] = list(dict.fromkeys([next(own, step.point), step.point, *used[step]]))
    return points
