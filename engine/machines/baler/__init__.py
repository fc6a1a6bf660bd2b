"""A triple-action scrap baler: a hinged lid and two rams press light steel scrap into a bale."""

from engine.calculation.text import _
from engine.machine import Machine
from engine.machines import TITLES
from engine.machines.baler.calculation import calculate
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.views import BalerViews

MACHINE = Machine(
    id="baler",
    title=TITLES["baler"],
    description=_(
        "A hydraulic press for light steel scrap. A hinged lid sets the bale's height, and two locks bolt it down. "
        "The feed ram sets the width. The final ram presses the bale against a sliding door, then ejects it. One "
        "pump of fixed flow drives the five actuators in turn."
    ),
    inputs=BalerInputs,
    calculate=lambda sheet, inputs: BalerViews(calculate(sheet, inputs)),
    load_key="duty.bale_mass",
    main_results=(
        "duty.bale_mass",
        "bale.density",
        "bale.length",
        "cycle.time",
        "bale.force",
        "cycle.peak_pressure",
        "pump.flow",
        "pump.shaft_power",
        "oil.temperature_rise",
        "cost.steel_mass",
        "cost.total",
    ),
    mass_id="cost.steel_mass",
    cost_id="cost.total",
    not_calculated=(
        _("The welds at the ends of the lid's and floor's ribs."),
        _("Twisting of the frame's rails, and deflections."),
        _("Shear blades, wear liners and the foundation."),
        _("Fatigue, beyond the allowed pulsating stresses."),
    ),
    callouts={
        "lines.pressure_velocity": ("lines.pressure_bore", "lines.length"),
        "lines.return_velocity": ("lines.return_bore",),
        "lines.suction_velocity": ("lines.suction_bore",),
    },
)
