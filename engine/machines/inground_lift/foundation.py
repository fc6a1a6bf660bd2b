"""The way from the barrel to the soil."""

from dataclasses import dataclass

from engine.calculation.functions import g, maximum, sqrt, when
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import FORCE, LENGTH, MOMENT, RATIO, STRESS
from engine.calculation.values import ZERO, Value
from engine.calculation.worksheet import Worksheet
from engine.elements.bolts import BOLT_GROUP, prising_tension, tension_with_shear, thread_area
from engine.elements.members import Limits
from engine.machines.inground_lift.inputs import IngroundInputs
from engine.machines.inground_lift.loads import Loads, Masses, Sizes
from engine.machines.inground_lift.oil import Volumes
from engine.machines.inground_lift.quantities import SOIL_PRESSURE

ANCHORS = 4
LEAST_CONTACT = 200
"""A footing that overturns is given this fraction of its side to bear on, so that its pressure stays finite."""

PROPPED_BARREL = Method(
    _("Barrel propped by the slab"),
    _("The barrel is pinned at its base and bears on the slab at mid-thickness. The backfill gets no credit."),
)
RIGID_FOOTING = Method(
    _("Rigid square footing"),
    _(
        "The soil's pressure is linear and never pulls, and the moment acts square to a side. The backfill's weight "
        "gets no credit. The concrete is plain, and its overhang is a cantilever under the peak pressure."
    ),
)


@dataclass(frozen=True)
class BaseLoads:
    """Under the cylinder's base plate."""

    vertical: Value
    shear: Value
    moment: Value


def base_loads(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, loads: Loads, masses: Masses) -> BaseLoads:
    slab = inputs.slab.thickness
    sheet = sheet.section("slab", _("Slab") if slab > 0 else _("Loads on the base"))
    overturning = loads.top_moment + loads.horizontal * (sizes.free_length + sizes.barrel_length)
    overturning = sheet.step(
        "cylinder.overturning_moment", _("Moment about the barrel's base"), "M_c", MOMENT, overturning
    )
    shear = loads.horizontal
    moment: Value = overturning
    if slab > 0:
        prop = sheet.step(
            "reaction", _("Force on the slab"), "R_l", FORCE, overturning / (sizes.barrel_length - slab / 2)
        )
        pressure = sheet.step(
            "pressure", _("Bearing pressure"), "p_l", STRESS, prop / (inputs.cylinder.outer_diameter * slab)
        )
        limit = inputs.concrete.allowable_bearing
        sheet.check("bearing", _("bearing"), demand=pressure, capacity=limit, method=PROPPED_BARREL)
        shear, moment = abs(prop - loads.horizontal), ZERO
    vertical = loads.weight + loads.moving_weight + masses.cylinder * g
    return BaseLoads(
        sheet.step("footing.load", _("Vertical force on the footing"), "N_b", FORCE, vertical),
        sheet.step("footing.shear_force", _("Shear on the footing"), "V_b", FORCE, shear),
        moment,
    )


def anchors(sheet: Worksheet, inputs: IngroundInputs, base: BaseLoads) -> None:
    sheet = sheet.section("anchors", _("Anchors"))
    anchor, side, tension = inputs.anchors, inputs.cylinder.base_side, ZERO
    if base.moment is not ZERO:
        prising = maximum(base.moment - base.vertical * side / 2, 0)
        prising = sheet.step("prising_moment", _("Moment about the plate's edge"), "M_a", MOMENT, prising)
        near, far = anchor.edge_distance, side - anchor.edge_distance
        tension = prising_tension(prising, far, 2 * (far**2 + near**2))
        tension = sheet.step("tension", _("Tension in the worst anchor"), "F_t", FORCE, tension)
    shear = sheet.step("shear", _("Shear on each anchor"), "F_v", FORCE, base.shear / ANCHORS)
    limits = Limits(anchor.allowable_tension, anchor.allowable_shear)
    used = tension_with_shear(tension, shear, thread_area(sheet, anchor.diameter, anchor.pitch), limits)
    used = sheet.step("interaction", _("Tension with shear"), "U", RATIO, used)
    sheet.check("strength", _("strength"), demand=used, capacity=1, method=BOLT_GROUP)


def footing(sheet: Worksheet, inputs: IngroundInputs, sizes: Sizes, volumes: Volumes, base: BaseLoads) -> None:
    sheet = sheet.section("footing", _("Footing"))
    soil, concrete, side, height = inputs.soil, inputs.concrete, inputs.footing.side, inputs.footing.height
    stability, limit = inputs.duty.stability_factor, soil.allowable_pressure
    sheet.step("minimum_side", _("Side for the vertical force alone"), "B_min", LENGTH, sqrt(base.vertical / limit))
    sheet.step(
        "mean_pressure", _("Mean pressure from the vertical force"), "q_m", SOIL_PRESSURE, base.vertical / side**2
    )
    added = concrete.density * side**2 * height + inputs.oil.density * (volumes.swept + volumes.dead)
    vertical = sheet.step(
        "soil_load", _("Force on the soil, with footing and oil"), "N_f", FORCE, base.vertical + added * g
    )
    moment = sheet.step("soil_moment", _("Moment on the soil"), "M_s", MOMENT, base.moment + base.shear * height)
    offset = sheet.step("eccentricity", _("Eccentricity on the soil"), "e_f", LENGTH, moment / vertical)
    lifted = 2 * vertical / (3 * side * maximum(side / 2 - offset, side / LEAST_CONTACT))
    peak = when(offset <= side / 6, vertical * (1 + 6 * offset / side) / side**2, lifted)
    peak = sheet.step("peak_pressure", _("Peak pressure on the soil"), "q", SOIL_PRESSURE, peak)
    sheet.check("bearing", _("soil pressure"), demand=peak, capacity=limit, method=RIGID_FOOTING, parts=("soil",))
    sheet.check(
        "overturning", _("overturning"), demand=moment, capacity=vertical * side / (2 * stability), method=RIGID_FOOTING
    )
    grip = soil.friction * vertical / stability + soil.allowable_side_pressure * side * height
    sheet.check("sliding", _("sliding"), demand=base.shear, capacity=grip, method=RIGID_FOOTING)
    needed = (side - sizes.barrel_bore) / 2 * sqrt(3 * peak / concrete.allowable_tension)
    needed = sheet.step("required_height", _("Height that just passes in bending"), "h_req", LENGTH, needed)
    sheet.check("bending", _("bending"), demand=needed, capacity=height, method=RIGID_FOOTING)
