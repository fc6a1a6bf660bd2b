"""The frame bearings and the drum bearings."""

import numpy as np

from engine.calculation.functions import maximum, minimum
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import FORCE, HOURS
from engine.calculation.values import Numbers, Value, constant
from engine.calculation.worksheet import Worksheet
from engine.elements import bearings
from engine.machines.winch.inputs import WinchInputs
from engine.machines.winch.lift import Winding
from engine.machines.winch.shaft_loads import BRAKED, DRIVEN, ShaftLoads

BASIC_LIFE = constant(500 * 3600, HOURS)
"""What a life factor of 1 stands for."""
SIDE_PULL = Method(
    _("Side pull of the rope"),
    _(
        "The fleet angle pulls the drum along the shaft. Either all four bearings take thrust, or separate collars "
        "do. The thrust's size is not checked."
    ),
)


def rolling_bearings(
    sheet: Worksheet, inputs: WinchInputs, wound: Winding, peak: ShaftLoads, running: ShaftLoads
) -> None:
    sheet = sheet.section("bearing", _("Bearings"))
    required = BASIC_LIFE * inputs.bearing.life_factor**bearings.ROLLER
    required = sheet.step("required_life", _("Life required"), "L_req", HOURS, required)
    sheet.note(
        _(
            "The frame bearings' life is for running. The drum bearings turn only while declutched, so theirs is for "
            "lowering."
        )
    )
    takes_thrust = minimum(inputs.frame_bearing.axial_factor, inputs.drum_bearing.axial_factor)
    held = maximum(takes_thrust, inputs.bearing.thrust_collars) > 0
    sheet.require("thrust", _("thrust held"), held, SIDE_PULL, ("frame_bearing", "drum_bearing"))

    def over_lift(components: tuple[Value, Value], *case: int) -> Numbers:
        at_corners = np.array([each.number[case] for each in components])
        x, y = running.corners.between(at_corners, np.arange(wound.travel.size))
        return np.sqrt(x * x + y * y)

    for name, title, bearing, load, places, peak_load in (
        (
            "frame_bearing",
            _("Frame bearings"),
            inputs.frame_bearing,
            running.on_frame_bearing,
            {name: over_lift(running.on_plate, support, DRIVEN) for support, name in enumerate("AF")},
            peak.on_frame_bearing,
        ),
        (
            "drum_bearing",
            _("Drum bearings"),
            inputs.drum_bearing,
            running.on_drum_bearing,
            {"D": over_lift(running.on_drum, BRAKED)},
            peak.on_drum_bearing,
        ),
    ):
        own = sheet.section(name, title)
        means = [
            own.step(
                f"mean_load_{place.lower()}",
                _("Mean load on {place}").format(place=place),
                f"F_m{place}",
                FORCE,
                bearings.mean_load(load, samples, wound.time_weights, bearing.life_exponent),
            )
            for place, samples in places.items()
        ]
        equivalent = bearings.equivalent_load(maximum(*means), load_factor=inputs.bearing.load_factor)
        equivalent = own.step("load", _("Equivalent load"), "P", FORCE, equivalent)
        heavy = _("{id}: it is over half of the bearing's rating, so the life is uncertain")
        own.warn_unless(equivalent <= bearing.dynamic_rating / 2, heavy.format(id=f"{name}.load"))
        life = bearings.record_life(own, bearing.dynamic_rating, equivalent, wound.drum_speed, bearing.life_exponent)
        own.step(
            "life_95", _("Life that 95 % of bearings reach"), "L_5", HOURS, bearings.RELIABILITY_FACTORS[95] * life
        )
        own.check("endurance", _("life"), demand=required, capacity=life, method=bearings.RATING_LIFE)
        bearings.check_static(own, bearing.static_rating, peak_load, inputs.safety.static)
