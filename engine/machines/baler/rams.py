"""The five cylinders' forces, and the scrap that the rams press."""

from dataclasses import dataclass

from engine.calculation.functions import maximum, minimum
from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.units import AREA, DENSITY, FORCE, LARGE_VOLUME, LENGTH, MASS, PRESSURE
from engine.calculation.values import Value, constant
from engine.calculation.worksheet import Worksheet
from engine.elements.cylinders import PISTON_FORCE, piston_force
from engine.elements.geometry import GEOMETRY
from engine.elements.sections import circle_area, ring_area
from engine.machines.baler.cylinder_inputs import Cylinder
from engine.machines.baler.duty_inputs import Scrap
from engine.machines.baler.inputs import BalerInputs

DENSEST_BALE = constant(4000, DENSITY)
"""About half of solid steel. The power law does not know that the voids run out."""

COMPACTION = Method(
    _("Compaction law"),
    _(
        "An assumed power law between the loose density and one reference point; fit it to a trial. The scrap is "
        "even throughout and does not spring back. An operator may fill the box, so checks take a full charge."
    ),
)
SCRAP_FRICTION = Method(
    _("Side pressure and friction of the bale"),
    _(
        "The bale presses sideways with a fixed share of the ram's pressure, keeps a share of it after release, and "
        "slides with one coefficient of friction."
    ),
)


@dataclass(frozen=True)
class Actuator:
    name: str
    """Its group of inputs, and the prefix of its results."""
    title: str
    mark: str
    size: Cylinder
    area: Value
    annulus: Value
    push: Value
    """At the relief setting, like the pull."""
    pull: Value
    count: int


@dataclass(frozen=True)
class Actuators:
    lid: Actuator
    feed: Actuator
    final: Actuator
    door: Actuator
    lock: Actuator

    @property
    def all(self) -> tuple[Actuator, ...]:
        return self.lid, self.feed, self.final, self.door, self.lock


@dataclass(frozen=True)
class Bale:
    design_charge: Value
    density: Value
    length: Value
    longest: Value
    working_force: Value
    pressure: Value


@dataclass(frozen=True)
class RamLoads:
    feed_travel: Value
    ejection: Value
    door_opening: Value
    final_stall: Value
    """The pressure on the scrap, like the feed ram's."""
    feed_stall: Value
    on_door: Value
    """The final ram's pressure, or the side pressure of a far stronger feed ram."""
    holding: Value


def compaction_pressure(scrap: Scrap, density: Value) -> Value:
    share = maximum(density - scrap.loose_density, 0) / (scrap.reference_density - scrap.loose_density)
    return scrap.reference_pressure * share**scrap.exponent


def working_force(inputs: BalerInputs, area: Value) -> Value:
    return piston_force(inputs.cylinders.efficiency, inputs.hydraulics.working_pressure, area)


def actuators(sheet: Worksheet, inputs: BalerInputs) -> Actuators:
    sheet = sheet.section("cylinders", _("Forces of the cylinders"))
    sheet.note(_("Any ram can stall. Strength is checked at the relief setting, performance at the working pressure."))
    relief = inputs.hydraulics.relief_pressure

    def actuator(name: str, mark: str, size: Cylinder, count: int = 1) -> Actuator:
        title = inputs.headings()[name].title
        own, bore = sheet.named(name), size.bore
        area = own.step("area", _("{part}: piston area").format(part=title), f"A_{mark}", AREA, circle_area(bore))
        annulus = ring_area(bore, size.rod_diameter)
        annulus = own.step("annulus", _("{part}: annulus").format(part=title), f"A'_{mark}", AREA, annulus)
        push = own.step("push", _("{part}: push").format(part=title), f"F_{mark}", FORCE, relief * area)
        pull = own.step("pull", _("{part}: pull").format(part=title), f"F'_{mark}", FORCE, relief * annulus)
        return Actuator(name, title, mark, size, area, annulus, push, pull, count)

    return Actuators(
        actuator("lid_cylinder", "lid", inputs.lid_cylinder),
        actuator("feed_cylinder", "feed", inputs.feed_cylinder),
        actuator("final_cylinder", "fin", inputs.final_cylinder),
        actuator("door_cylinder", "door", inputs.door_cylinder),
        actuator("lock_cylinder", "lock", inputs.lock_cylinder, count=2),
    )


def bale(sheet: Worksheet, inputs: BalerInputs, final: Actuator) -> Bale:
    chamber, scrap, mass, h, w = (
        inputs.chamber,
        inputs.scrap,
        inputs.duty.bale_mass,
        inputs.bale.height,
        inputs.bale.width,
    )
    sheet = sheet.section("chamber", _("Chamber"))
    volume = sheet.step("volume", _("Volume"), "V_c", LARGE_VOLUME, chamber.length * chamber.width * chamber.height)
    full = sheet.step("full_charge", _("Full charge"), "m_f", MASS, scrap.loose_density * volume)
    sheet.check("capacity", _("holds the charge"), demand=mass, capacity=full, method=COMPACTION)
    charge = sheet.step("design_charge", _("Charge for the checks"), "m_d", MASS, maximum(mass, full))

    sheet = sheet.section("bale", _("Bale"))
    force = sheet.step("force", _("Pressing force"), "F_w", FORCE, working_force(inputs, final.area))
    pressure = sheet.step("pressure", _("Pressure on the bale"), "p_b", PRESSURE, force / (h * w))
    gain = (pressure / scrap.reference_pressure) ** (1 / scrap.exponent)
    density = scrap.loose_density + (scrap.reference_density - scrap.loose_density) * gain
    density = sheet.step("density", _("Bale density"), "rho_b", DENSITY, density)
    sheet.check("density", _("density"), demand=inputs.duty.minimum_density, capacity=density, method=COMPACTION)
    warning = _("bale.density: above {limit} the compaction law overstates the density")
    sheet.warn_unless(density <= DENSEST_BALE, warning.format(limit=DENSEST_BALE.measure()))
    length = sheet.step("length", _("Bale length"), "l", LENGTH, minimum(chamber.width, mass / (density * h * w)))
    longest = minimum(chamber.width, charge / (density * h * w))
    longest = sheet.step("longest", _("Bale length from a full chamber"), "l_d", LENGTH, longest)
    sheet.note(_("Never bale closed containers: they can burst or catch fire."))
    return Bale(charge, density, length, longest, force, pressure)


def ram_loads(sheet: Worksheet, inputs: BalerInputs, rams: Actuators, bale: Bale) -> RamLoads:
    scrap, width, h, w = inputs.scrap, inputs.chamber.width, inputs.bale.height, inputs.bale.width
    sheet = sheet.section("final_ram", _("Final ram"))
    final_stall = sheet.step(
        "stall_pressure", _("Pressure on the scrap, stalled"), "p_1", PRESSURE, rams.final.push / (h * w)
    )
    ejection = scrap.friction * scrap.residual_ratio * scrap.lateral_ratio * bale.pressure * 2 * (h + w) * bale.longest
    ejection = sheet.step("ejection_force", _("Force to eject"), "F_e", FORCE, ejection)
    sheet.check("ejection", _("ejection"), demand=ejection, capacity=bale.working_force, method=SCRAP_FRICTION)
    reach = width + inputs.wall.plate_thickness + inputs.door.plate_thickness + inputs.door.rib_depth
    reach = sheet.step("stroke_needed", _("Stroke to clear the door"), "s_min", LENGTH, reach)
    sheet.check("reach", _("reach"), demand=reach, capacity=rams.final.size.stroke, method=GEOMETRY)

    sheet = sheet.section("feed_ram", _("Feed ram"))
    feed_stall = rams.feed.push / (h * width)
    feed_stall = sheet.step("stall_pressure", _("Pressure on the scrap, stalled"), "p_2", PRESSURE, feed_stall)
    density = sheet.step("density", _("Density after feeding"), "rho_2", DENSITY, bale.design_charge / (h * w * width))
    needed = sheet.step(
        "force_needed", _("Force to feed"), "F_2", FORCE, compaction_pressure(scrap, density) * h * width
    )
    available = working_force(inputs, rams.feed.area)
    sheet.check("compaction", _("compaction"), demand=needed, capacity=available, method=COMPACTION)
    holding = scrap.lateral_ratio * final_stall * h * bale.longest
    holding = sheet.step("holding_force", _("Force to hold the bale's side"), "F_h", FORCE, holding)
    sheet.check("holding", _("holding"), demand=holding, capacity=rams.feed.push, method=SCRAP_FRICTION)
    travel = sheet.step("travel", _("Travel"), "x_feed", LENGTH, inputs.chamber.length - w)
    sheet.check("reach", _("reach"), demand=travel, capacity=rams.feed.size.stroke, method=GEOMETRY)

    sheet = sheet.section("door", _("Door"))
    opening = scrap.residual_ratio * bale.working_force * (scrap.friction + inputs.slide.friction)
    opening = sheet.step("opening_force", _("Force to open"), "F_o", FORCE, opening)
    available = working_force(inputs, rams.door.annulus)
    sheet.check(
        "opening", _("opening"), demand=opening, capacity=available, method=PISTON_FORCE, parts=(rams.door.name,)
    )
    sheet.check("reach", _("reach"), demand=w + inputs.door.overlap, capacity=rams.door.size.stroke, method=GEOMETRY)
    on_door = maximum(final_stall, scrap.lateral_ratio * feed_stall)
    on_door = sheet.step("stall_pressure", _("Pressure on the scrap, stalled"), "p_d", PRESSURE, on_door)
    return RamLoads(travel, ejection, opening, final_stall, feed_stall, on_door, holding)
