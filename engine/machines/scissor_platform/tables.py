"""Tables with which a colleague can rebuild the frame model and follow its results."""

from collections.abc import Sequence

from engine.calculation.records import Check
from engine.calculation.style import Measure
from engine.calculation.text import _, joined
from engine.calculation.units import FORCE, LENGTH, MOMENT, PERCENT, Quantity
from engine.calculation.values import Point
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


def five_positions(platform: Platform) -> Table:
    steps = platform.record.steps
    rows = [
        (
            str(number),
            *(steps[name].measure((position,)) for name in ("scissor.angle", "scissor.height", "cylinder.length")),
            *(steps[f"cylinder.{name}_{number}"].measure() for name in ("angle", "ratio", "force")),
        )
        for number, position in cases.NUMBERED_POSITIONS.items()
    ]
    headers = (_("Position"), _("Arms"), _("Height"), _("Length"), _("Angle"), _("Speed ratio"), _("Force"))
    note = _("From open to closed. The height is the stack's, and the force is in each cylinder, in B2 towards +x.")
    return Table(_("Cylinder at five positions"), headers, rows, note)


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
    """In the member, position and load case that govern each check. Checks that share them share their rows."""
    forces, rows = platform.stack.solution.forces, list[Sequence[object]]()
    for kind in Kind:
        by_point: dict[Point, list[Check]] = {}
        for check in member_checks(platform, kind):
            by_point.setdefault(check.point, []).append(check)
        for point, checks in by_point.items():
            at = point[-1], platform.stack.model.rows(kind).start + point[0], load_case(point)
            tension, torque = _rounded(forces.tension[at], FORCE), _rounded(forces.torque[at], MOMENT)
            ends = (
                (_("start"), -forces.start_z[at], -forces.start_y[at]),
                (_("end"), forces.end_z[at], forces.end_y[at]),
            )
            rows.append((joined((joined((check.title for check in checks), "; "), checks[0].place), " — "),))
            rows += [(end, tension, _rounded(z, MOMENT), _rounded(y, MOMENT), torque) for end, z, y in ends]
    headers = (_("Member end"), _("Axial force"), _("Moment Mz"), _("Moment My"), _("Torque"))
    note = _(
        "Tension is positive. An arm starts at its lower end, and its Mz bends it in the stack's plane. A pin starts "
        "at the inner arm and a cross bar at −z; their Mz is about x and their My about y."
    )
    return Table(_("Member forces"), headers, rows, note)


def rounded_corners(platform: Platform) -> Table:
    rows = [
        (
            each.check.title,
            *(Measure(float(part), PERCENT) for part in (each.check.utilisation, each.kept, each.utilisation)),
        )
        for each in platform.rounded
    ]
    headers = (_("Check"), _("Sharp corners"), _("Share kept"), _("Rounded corners"))
    note = _(
        "The checks take hollow sections as sharp boxes. Cold-formed corners, with an outer radius of 2 to 3 walls, "
        "keep only this share of the second moment. The last column divides by it; above 100 % there is a warning."
    )
    return Table(_("Rounded corners"), headers, rows, note)


def _rounded(number: float, quantity: Quantity) -> Measure:
    """Without the solver's rounding, so that a zero is printed as one."""
    return Measure(round(number, 3) + 0.0, quantity)


def _governing_cases(platform: Platform) -> dict[Point, str]:
    """Those of the arms, the sway and the cylinders, with their names."""
    points = (platform.record.checks[name].point[-3:] for name in ("arm.yield", "scissor.sway", "lift.relief"))
    return {point: joined((platform.motion.travel.name_of(point[-1]), case_name(point))) for point in points}


def frame_loads(platform: Platform) -> Table:
    steps, governing = platform.record.steps, _governing_cases(platform)
    rows: list[Sequence[object]] = []
    for name in ("weight_factor", "lean", "stack_wind", "deck_vertical", "deck_horizontal", "deck_moment", "on_pin_x"):
        step = steps[f"load.{name}"]
        rows.append((step.label, *(step.measure(point) for point in governing)))
    for step in (steps["load.on_pin"], steps["load.on_roller"]):
        for side, side_name in enumerate(cases.SIDE_NAMES.values()):
            rows.append((joined((step.label, side_name)), *(step.measure((side, *point)) for point in governing)))
    note = _("In the cases that govern the arms, the sway and the cylinders.")
    return Table(_("Loads on the frame"), (_("Load"), *governing.values()), rows, note)


def equilibrium(platform: Platform) -> Table:
    steps, rows = platform.record.steps, list[Sequence[object]]()
    pairs = (
        (_("Vertical"), "load.vertical", "frame.vertical_reaction"),
        (_("Along the load"), "frame.horizontal_load", "frame.horizontal_reaction"),
        (_("Moment about the origin"), "frame.load_moment", "frame.reaction_moment"),
        (_("Cylinder, by virtual work and by the frame"), "cylinder.work_force", "cylinder.force"),
    )
    for point, name in _governing_cases(platform).items():
        rows.append((name,))
        rows += [(label, steps[load].measure(point), steps[reaction].measure(point)) for label, load, reaction in pairs]
    note = _("The checks of the frame model compare these at every position and in every load case.")
    return Table(_("Equilibrium"), (_("Sum"), _("From the loads"), _("From the frame")), rows, note)
