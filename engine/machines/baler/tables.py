"""The operating sequence, and the forces on the parts that are not calculated."""

from collections.abc import Sequence

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.calculation.units import LENGTH, PRESSURE, TIME
from engine.elements.sequence import in_words
from engine.machines.baler.calculation import Baler
from engine.machines.baler.timeline import Timeline
from engine.views.table import Table


def sequence(timeline: Timeline) -> Table:
    rows: list[Sequence[object]] = []
    for step, phase in enumerate(timeline.phases):
        travel = max(abs(phase.after[name] - start) for name, start in phase.before.items())
        figures = Measure(round(phase.duration, 1), TIME), Measure(float(phase.pressure.max()), PRESSURE)
        if move := phase.move:
            rows.append(
                (step, phase.name, in_words(move.needs), in_words(move.ends_on), Measure(travel, LENGTH), *figures)
            )
        else:
            rows.append(("", phase.name, "", "", "", *figures))
    return Table(
        _("Sequence"),
        (_("Step"), _("Action"), _("Only when"), _("Ends on"), _("Travel"), _("Time"), _("Pump")),
        rows,
        _(
            "One move runs at a time, and only with both guards closed; the interlocks hold in manual mode too. "
            "Prop the open lid before reaching into the box. Never bale closed containers."
        ),
    )


def not_calculated(baler: Baler) -> list[str]:
    def force(name: str) -> Measure:
        return baler.record.steps[name].measure()

    return [
        _("The locks' housings, and their fixing to the back wall ({force} on one).").format(force=force("lock.force")),
        _("The hinge's lugs, and the tail that joins them to the lid cylinder's brackets ({force}).").format(
            force=force("hinge.force")
        ),
        _(
            "The posts that carry each ram's flange to the frame and the floor, and the rams' backing and guides "
            "(feed ram {feed}, final ram {final}). The bale also loads the feed ram far off its axis ({holding})."
        ).format(
            feed=force("feed_cylinder.push"),
            final=force("final_cylinder.push"),
            holding=force("feed_ram.holding_force"),
        ),
    ]
