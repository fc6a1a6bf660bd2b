"""The operating sequence, the gears and the reactions."""

from collections.abc import Sequence

from engine.calculation.style import Measure
from engine.calculation.text import _, joined
from engine.calculation.units import FORCE, RATIO, SPEED
from engine.machines.winch.calculation import Winch
from engine.machines.winch.shaft_loads import SUPPORTS
from engine.views.table import Table, sequence_table


def sequence(winch: Winch) -> Table:
    in_well = [(_("Swab with about four short strokes."), "")] if winch.inputs.fluid.volume > 0 else []
    steps: list[tuple[str, str]] = [
        (_("Start the engine in neutral, with the brake on."), ""),
        (_("Choose the gear."), ""),
        (_("Lower with the brake pressure metered."), _("Full pressure makes a self-energising band grab.")),
        *in_well,
        (_("Put the clutch in, then take the brake off."), _("Clutch and brake overlap only at the hand-over.")),
        (_("Lift."), ""),
        (_("Take the clutch out as the brake goes on."), _("Clutch and brake overlap only at the hand-over.")),
        (_("Stand in neutral."), ""),
    ]
    return sequence_table(
        steps,
        _("Lost pressure, overspeed or either travel limit must open the clutch and set the backup brake."),
    )


def gears(winch: Winch) -> Table:
    inputs, radius = winch.inputs, winch.wound.first_radius
    box, chain = inputs.gearbox, inputs.chain
    listed = {float(gear) for gear in (box.gear_1, box.gear_2, box.gear_3, box.gear_4, box.gear_5, box.ratio)} - {0}
    efficiency = inputs.drum.efficiency * chain.efficiency * box.efficiency / winch.forces.loss_factor
    rows = []
    for gear in sorted(listed, reverse=True):
        ratio = gear * chain.driven_teeth / chain.driver_teeth
        speed, force = inputs.engine.rated_speed * radius / ratio, winch.engine.rated * ratio * efficiency / radius
        use = _("in use") if gear == float(box.ratio) else ""
        rows.append((Measure(gear, RATIO), Measure(float(speed), SPEED), Measure(float(force), FORCE), use))
    return Table(
        _("Gearbox"),
        (_("Gear ratio"), _("Line speed"), _("Running force"), ""),
        rows,
        _(
            "What the engine's rated speed and torque give on the first layer. Only the gear in use is checked: a "
            "lower one can overload the winch."
        ),
    )


def reactions(winch: Winch) -> Table:
    rows: list[Sequence[object]] = []
    for loads in (winch.peak, winch.running):
        for case in range(loads.cases.size):
            for support in range(SUPPORTS.size):
                x, y = (force.number[support, case] for force in loads.on_plate)
                name = joined((loads.cases.name_of(case), SUPPORTS.name_of(support)))
                rows.append((name, *(Measure(float(end), FORCE) for end in (x.min(), x.max(), y.min(), y.max()))))
    return Table(
        _("Reactions"),
        (_("Case"), _("Least x"), _("Largest x"), _("Least y"), _("Largest y")),
        rows,
        _(
            "The shaft's loads on the frame plates, at the height of its axis, over the whole lift. x points towards "
            "the sheave and y down. Use them for the bracing and the anchorage."
        ),
    )
