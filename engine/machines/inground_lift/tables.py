"""The operating sequence, and the drives side by side."""

from engine.calculation.style import Measure
from engine.calculation.text import _
from engine.machines.inground_lift.calculation import IngroundLift
from engine.machines.inground_lift.charts import POWERS
from engine.views.table import Table, sequence_table

STORES = ("gas_volume", "spring_rate", "dead_mass", "gravity_head", "oil_elastic_energy", "line_kinetic_energy")


def drives_table(lift: IngroundLift) -> Table:
    def row(id: str) -> tuple[str, Measure]:
        step = lift.record.steps[id]
        return step.label, step.measure()

    rows = [
        (_("Power"),),
        *map(row, POWERS),
        (_("Stores for one lift"),),
        row("power.lift_energy"),
        *(row(f"storage.{store}") for store in STORES),
    ]
    note = _("The compressed oil and the moving oil hold far too little to use.")
    return Table(_("Drives"), (_("Result"), _("Value")), rows, note)


def sequence(lift: IngroundLift) -> Table:
    stops, restricted = (
        _("Releasing the oil valve stops the ram."),
        _("The restrictor limits the speed, even if the line bursts."),
    )
    steps: list[tuple[str, str]] = [
        (_("Place the vehicle no farther off centre than the design allows, and chock it."), ""),
        (
            _("Hold the air valve at RAISE and the oil valve open. The throttle sets the speed."),
            _("The float valve keeps air out of the cylinder."),
        ),
    ]
    if not lift.inputs.lock.fitted > 0:
        steps += [
            (_("Release both valves at the top."), stops),
            (_("To lower: vent the tank and hold the oil valve open."), restricted),
        ]
        return sequence_table(steps, _("No lock is fitted, so nobody may go beneath the vehicle."))
    steps += [
        (_("Release both valves at the top. The legs drop."), stops),
        (_("Vent the tank and open the oil valve, to settle on the legs."), _("The legs cannot be folded under load.")),
        (_("To lower: raise clear, fold the legs, vent the tank and hold the oil valve open."), restricted),
    ]
    return sequence_table(steps, _("Nobody may go beneath the vehicle until the legs bear."))
