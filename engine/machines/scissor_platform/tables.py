"""Tables with which a colleague can rebuild the frame model and follow its results."""

from collections.abc import Sequence

from engine.calculation.style import Measure
from engine.calculation.text import _, joined
from engine.calculation.units import FORCE, LENGTH, MOMENT, PERCENT
from engine.calculation.values import Numbers, Point
from engine.machines.scissor_platform import cases
from engine.machines.scissor_platform.calculation import Platform
from engine.machines.scissor_platform.cases import CLOSED, FORWARDS, OPEN
from engine.machines.scissor_platform.model import Kind, Place
from engine.machines.scissor_platform.pose import case_name, load_case, member_checks
from engine.views.table import Table


def combinations(platform: Platform) -> Table:
    factors, rows = platform.loads.factors, []
    for number, name in enumerate(cases.NAMES):
        cells = (factors.weight, factors.use, factors.manual_force, factors.pressure, factors.lean)
        rows.append((name, cases.MEANINGS[number], *(cell.measure((number, FORWARDS, CLOSED)) for cell in cells)))
    headers = (_("Name"), _("Meaning"), _("Own weight"), _("Use load"), _("Manual forces"), _("Wind"), _("Tilt"))
    note = _("With all of their factors, closed. The wind includes its drag, and the tilt is given as its tangent.")
    return Table(_("Combinations"), headers, rows, note)


def nodes(platform: Platform) -> Table:
    model = platform.stack.model
    braced = {model.places[bar.start] for bar in model.bars[Kind.BRACE]}
    roles = (
        (model.base_pins, _("held along x, y and z")),
        (model.base_rollers, _("held along y and z")),
        (model.top_pins, _("top pin")),
        (model.top_rollers, _("top roller")),
        ([node for bar in model.bars[Kind.PIN] for node in (bar.start, bar.end)], _("joint pin")),
    )

    def row(place: Place) -> Sequence[object]:
        node = model.node(place, 1)
        words = [role for members, role in roles if node in members]
        words += [_("brace")] * (place in braced) + [_("brace left out")] * (place in model.left_out)
        words += [_("anchor bar")] * (place in model.anchors)
        arm = _("falling {stage}") if place.falling else _("rising {stage}")
        points = (*model.nodes[CLOSED, node, :2], *model.nodes[OPEN, node])
        lengths = (Measure(round(length, 9), LENGTH) for length in points)
        return (
            arm.format(stage=place.stage),
            Measure(place.fraction, PERCENT),
            *lengths,
            joined(words or [_("bracket")]),
        )

    places = sorted(
        set(model.places), key=lambda place: (place.stage, place.falling, place.fraction, abs(place.offset))
    )
    headers = (_("Arm"), _("Along"), _("x closed"), _("y closed"), _("x open"), _("y open"), "± z", _("Joined to"))
    note = _("Each row is a node on either side. An anchor bar also has a node for each cylinder.")
    return Table(_("Frame model"), headers, [row(place) for place in places], note)


def member_forces(platform: Platform) -> Table:
    forces, rows = platform.stack.solution.forces, list[Sequence[object]]()
    for kind in Kind:
        for check in member_checks(platform, kind):
            at = check.point[-1], platform.stack.model.rows(kind).start + check.point[0], load_case(check.point)

            def both_ends(start: Numbers, end: Numbers, at: Point = at) -> str:
                return joined((Measure(round(-start[at], 3), MOMENT), Measure(round(end[at], 3), MOMENT)), "; ")

            rows.append(
                (
                    check.title,
                    check.place,
                    Measure(round(forces.tension[at], 3), FORCE),
                    both_ends(forces.start_z, forces.end_z),
                    both_ends(forces.start_y, forces.end_y),
                    Measure(round(forces.torque[at], 3), MOMENT),
                    Measure(check.utilisation, PERCENT),
                )
            )
    headers = (_("Check"), _("Governing case"), "N", "Mz", "My", "T", _("Utilisation"))
    note = _(
        "Tension is positive, and the moments are at the member's two ends. An arm's Mz bends it in the stack's plane. "
        "In a bar that runs across the machine, Mz is about x and My about y."
    )
    return Table(_("Member forces"), headers, rows, note)


def equilibrium(platform: Platform) -> Table:
    """In the case that governs each of three checks."""
    steps, checks, rows = platform.record.steps, platform.record.checks, list[Sequence[object]]()
    pairs = (
        (_("Vertical"), "load.vertical", "frame.vertical_reaction"),
        (_("Along the load"), "frame.horizontal_load", "frame.horizontal_reaction"),
        (_("Moment about the origin"), "frame.load_moment", "frame.reaction_moment"),
        (_("Cylinder, by virtual work and by the frame"), "cylinder.work_force", "cylinder.force"),
    )
    for point in dict.fromkeys(checks[name].point[-3:] for name in ("arm.yield", "scissor.sway", "lift.relief")):
        rows.append((joined((platform.motion.travel.name_of(point[-1]), case_name(point))),))
        rows += [(label, steps[load].measure(point), steps[reaction].measure(point)) for label, load, reaction in pairs]
    note = _("The checks of the frame model compare these at every position and in every load case.")
    return Table(_("Equilibrium"), (_("Sum"), _("From the loads"), _("From the frame")), rows, note)
