"""An engine-driven, multi-layer rope winch: a plain hoist, or a swabbing winch for an oil well."""

from engine.calculation.text import _
from engine.machine import Machine
from engine.machines import TITLES
from engine.machines.winch.calculation import calculate
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.views import WinchViews

MACHINE = Machine(
    id="winch",
    title=TITLES["winch"],
    description=_(
        "An engine drives a shaft through a gearbox and a chain. A disc clutch couples the drum, which rides on the "
        "shaft and winds the rope in layers. The load descends declutched, on two band brakes. It lifts a hook load "
        "and, in an oil well, the fluid that stands on a swab. It is not for lifting people."
    ),
    inputs=WinchInputs,
    calculate=lambda sheet, inputs: WinchViews(calculate(sheet, inputs)),
    load_key="duty.hook_mass",
    main_results=(
        "duty.hook_mass",
        "rope.running_force",
        "rope.peak_force",
        "rope.working_factor",
        "rope.length",
        "drum.layers",
        "duty.lift_time",
        "engine.peak_power",
        "shaft.peak_torque",
        "brake.temperature_rise",
        "machine.mass",
        "cost.total",
    ),
    mass_id="machine.mass",
    cost_id="cost.total",
    not_calculated=(
        _("The lifting of people. This winch is not for that."),
        _("The mast, the sheaves and the rope's ends."),
        _("The frame's bracing and anchorage. The table of reactions gives their loads."),
        _("More than one fall of rope."),
        _("Ribs on the flanges."),
        _("The backup brake, the brake's lever and the clutch's fork."),
        _("The shock of an emergency stop or of a snatched clutch."),
        _("Heat in the clutch, and at the surface of the brake's lining."),
        _("Axial load on the bearings."),
        _("Bolt holes."),
        _("Clearances between parts."),
    ),
    callouts={
        "rope": ("duty.lift_height", "fluid.tubing_bore", "rope.head_length"),
        "sheave": ("sheave.diameter", "sheave.distance"),
        "chain": ("chain.largest_bore", "chain.trial_centres"),
        "clutch": ("clutch.largest_bore",),
        "clutch_ram": ("clutch.ram_bore", "clutch.stroke"),
        "brake_spring": ("brake_spring.wire",),
        "clutch_spring": ("clutch_spring.wire", "clutch_spring.free_length"),
        "reservoir": ("hydraulics.head",),
        "suction_line": ("suction_line.bore", "suction_line.length"),
        "brake_line": ("brake_line.bore", "brake_line.length"),
        "clutch_line": ("clutch_line.bore", "clutch_line.length"),
        "return_line": ("return_line.bore", "return_line.length"),
    },
)
