"""The lid's linkage over its swing. The origin is the hinge; x runs to the locks and z up."""

from dataclasses import dataclass

import numpy as np

from engine.calculation.functions import atan2, cos, g, maximum, minimum, resultant, sin
from engine.calculation.records import Method, Numerical
from engine.calculation.style import Measure
from engine.calculation.sweep import Axis, largest
from engine.calculation.text import _
from engine.calculation.units import ANGLE, DENSITY, FORCE, LENGTH, MASS, MASS_PER_AREA, MOMENT, PERCENT, RATIO
from engine.calculation.values import Value, constant
from engine.calculation.worksheet import Worksheet, refuse_unless
from engine.elements.geometry import GEOMETRY, included_angle
from engine.machines.baler.box_inputs import Panel
from engine.machines.baler.inputs import BalerInputs
from engine.machines.baler.rams import Actuator, compaction_pressure, working_force

POINTS = 101
WIDEST_OPENING = constant(np.radians(110), ANGLE)

SWEEP = Method(_("Sweep of a stroke"), _("101 equally spaced places of the piston, from retracted to extended."))
LID_BALANCE = Method(
    _("Balance of the lid"),
    _(
        "Moments about the hinge of a rigid lid, at 101 places of its piston. The scrap presses evenly, at the "
        "density that the height under the lid's middle gives. No friction in the pins."
    ),
)


@dataclass(frozen=True)
class Lid:
    share: Value
    """How far out a piston is, over the sweep. The cycle uses the same sweep for every move."""
    closed_length: Value
    cylinder_length: Value
    angle: Value
    lever: Value
    mass: Value
    weight_moment: Value
    closing_force: Value
    opening_force: Value
    closing_moment: Value
    design_force: Value
    jammed_hinge_force: Value


def panel_mass(density: Value, panel: Panel, rib_depth: Value) -> Value:
    """Per area, with the ribs and cross ribs spread evenly."""
    ribs = rib_depth * panel.rib_thickness * (1 / panel.rib_pitch + 1 / panel.cross_pitch)
    return density * (panel.plate_thickness + ribs)


def density_under_lid(inputs: BalerInputs, charge: Value, angle: Value) -> Value:
    chamber = inputs.chamber
    height = minimum(chamber.height, inputs.bale.height + chamber.length / 2 * sin(angle))
    return charge / (chamber.length * chamber.width * height)


def scrap_moment(inputs: BalerInputs, density: Value) -> Value:
    return compaction_pressure(inputs.scrap, density) * inputs.chamber.width * inputs.chamber.length**2 / 2


def lid_linkage(sheet: Worksheet, inputs: BalerInputs, cylinder: Actuator, charge: Value) -> Lid:
    sheet = sheet.section("lid", _("Lid"))
    lid, chamber, stroke = inputs.lid, inputs.chamber, cylinder.size.stroke
    eye_x, eye_z, pivot_x, pivot_z = (
        lid.eye_distance,
        inputs.saddle.height,
        lid.trunnion_distance,
        inputs.bracket.height,
    )
    r_e = sheet.step("eye_radius", _("Rod eye from the hinge"), "r_e", LENGTH, resultant(eye_x, eye_z))
    phi_e = sheet.step("eye_bearing", _("Direction of the eye, lid closed"), "phi_e", ANGLE, atan2(eye_z, eye_x))
    r_t = sheet.step("trunnion_radius", _("Trunnion from the hinge"), "r_t", LENGTH, resultant(pivot_x, pivot_z))
    phi_t = sheet.step("trunnion_bearing", _("Direction of the trunnion"), "phi_t", ANGLE, atan2(pivot_z, -pivot_x))
    closed = resultant(eye_x + pivot_x, eye_z - pivot_z)
    closed = sheet.step("closed_length", _("Trunnion to eye, lid closed"), "L_c", LENGTH, closed)
    linkage = (stroke, eye_x, pivot_x, eye_z, pivot_z)
    refuse_unless(closed - stroke > abs(r_e - r_t), _("the stroke would take the lid to its dead centre"), *linkage)

    shares = np.linspace(0, 1, POINTS)
    sweep = Axis(POINTS, lambda place: _("piston {share} out").format(share=Measure(shares[place], PERCENT)))
    share = sheet.step("share", _("Share of the piston's travel"), "u", RATIO, Numerical(shares, SWEEP, sweep))
    length = sheet.step("cylinder_length", _("Trunnion to eye"), "L_u", LENGTH, closed - (1 - share) * stroke)
    gamma = included_angle(r_e, r_t, length)
    gamma = sheet.step("included_angle", _("Angle at the hinge, from trunnion to eye"), "gamma", ANGLE, gamma)
    angle = sheet.step("swing", _("Lid angle"), "theta", ANGLE, phi_t - phi_e - gamma)
    opened = sheet.step("open_angle", _("Lid angle when open"), "theta_max", ANGLE, largest(angle))
    refuse_unless(opened <= WIDEST_OPENING, _("the stroke would open the lid past 110°"), *linkage)
    sheet.check("angle", _("opening angle"), demand=lid.minimum_angle, capacity=opened, method=GEOMETRY)
    lever = sheet.step("lever", _("Lever of the cylinder"), "e", LENGTH, r_e * r_t * sin(gamma) / length)

    per_area = panel_mass(inputs.steel.density, inputs.wall, lid.rib_depth)
    per_area = sheet.step("mass_per_area", _("Mass of the panel per area"), "m_A", MASS_PER_AREA, per_area)
    mass = sheet.step("mass", _("Mass of the lid"), "m_lid", MASS, per_area * chamber.length * chamber.width)
    weight = sheet.step(
        "weight_moment", _("Moment of the lid's weight"), "M_g", MOMENT, mass * g * chamber.length / 2 * cos(angle)
    )
    density = sheet.step(
        "density", _("Density under the lid"), "rho_1", DENSITY, density_under_lid(inputs, charge, angle)
    )
    scrap = sheet.step("scrap_moment", _("Moment of the scrap"), "M_s", MOMENT, scrap_moment(inputs, density))
    closing = sheet.step("closing_force", _("Force to close"), "F_c", FORCE, maximum((scrap - weight) / lever, 0))
    sheet.check(
        "closing", _("closing"), demand=closing, capacity=working_force(inputs, cylinder.area), method=LID_BALANCE
    )
    opening = sheet.step("opening_force", _("Force to open"), "F_g", FORCE, maximum(weight / lever, 0))
    sheet.check(
        "opening", _("opening"), demand=opening, capacity=working_force(inputs, cylinder.annulus), method=LID_BALANCE
    )

    moment = cylinder.push * r_e * r_t * sin(phi_t - phi_e) / closed
    moment = sheet.step("closing_moment", _("Moment of the stalled cylinder, lid closed"), "M_c", MOMENT, moment)
    force = sheet.step("design_force", _("Design force of the linkage"), "F", FORCE, lid.load_factor * cylinder.push)
    jam = sheet.step(
        "jam_force", _("Reaction of a jam"), "N", FORCE, force * lever / (lid.jam_position * chamber.length)
    )
    slope = atan2(r_e * sin(phi_e + angle) - pivot_z, r_e * cos(phi_e + angle) + pivot_x)
    slope = sheet.step("cylinder_slope", _("Slope of the cylinder"), "beta", ANGLE, slope)
    hinge = resultant(force * cos(slope) - jam * sin(angle), force * sin(slope) + jam * cos(angle))
    hinge = sheet.step("hinge.jam_force", _("Force on the hinge in a jam"), "R_j", FORCE, hinge)
    return Lid(share, closed, length, angle, lever, mass, weight, closing, opening, moment, force, hinge)
