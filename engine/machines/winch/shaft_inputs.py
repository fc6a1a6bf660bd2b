"""Inputs for the shaft and all that carries it."""

from engine.calculation.inputs import Flag, Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import ANGLE, COUNT, FORCE, LENGTH, RATIO, SECTION_MODULUS, STRESS
from engine.machines.winch.lift_inputs import plate_thickness

_STRENGTHS = {"yield_strength": "yield_strength", "tensile_strength": "tensile_strength"}
_BOLT_SIZES = (1 / 4, 5 / 16, 3 / 8, 7 / 16, 1 / 2, 9 / 16, 5 / 8, 3 / 4, 7 / 8, 1, 1.125, 1.25, 1.375, 1.5)
_MOST_BOLTS = 200


def _gap(label: str, symbol: str, help: str) -> Number:
    return Number(label, symbol, LENGTH, (40, 800), help=help)


def _diameter(label: str, symbol: str, help: str) -> Number:
    return Number(label, symbol, LENGTH, (20, 300), sizeable=True, help=help)


class Shaft(Group):
    clutch_position = _gap(_("Clutch position"), "z_B", _("From frame bearing A to the middle of the clutch, B."))
    left_gap = _gap(_("Left gap"), "z_D", _("From frame bearing A to drum bearing D."))
    right_gap = _gap(_("Right gap"), "l_EF", _("From drum bearing E to frame bearing F."))
    overhang = _gap(_("Overhang"), "l_FG", _("From frame bearing F to the sprocket, G."))
    shoulder_offset = Number(
        _("Shoulder offset"), "o", LENGTH, (5, 60), help=_("From the middle of a bearing to its shoulder.")
    )
    clutch_diameter = _diameter(_("Diameter at the clutch"), "d_B", _("Between the two bearings' bores."))
    middle_diameter = _diameter(
        _("Middle diameter"), "d_m", _("Inside the drum. The shaft is turned from a bar of this size.")
    )
    sprocket_diameter = _diameter(_("Diameter at the sprocket"), "d_G", _("No larger than the frame bearing's bore."))
    material = Part(
        _("Shaft steel"),
        "materials",
        {**_STRENGTHS, "cost.shaft_price": "price"},
        help=_("The strengths must hold for a bar of the middle diameter."),
    )
    yield_strength = Number(_("Yield strength"), "S_y", STRESS, (190, 1100), help=_("Of the shaft."))
    tensile_strength = Number(_("Tensile strength"), "S_ut", STRESS, (300, 1400), help=_("Of the shaft."))


def _bending(station: str) -> Number:
    label = _("Bending at {station}").format(station=station)
    return Number(
        label,
        f"K_t{station}",
        RATIO,
        (1, 4),
        least=1,
        help=_("The stress concentration of the shoulder or keyseat, from a chart."),
    )


def _torsion(station: str) -> Number:
    label = _("Torsion at {station}").format(station=station)
    return Number(
        label,
        f"K_ts{station}",
        RATIO,
        (1, 4),
        least=1,
        help=_("The stress concentration of the shoulder or keyseat, from a chart."),
    )


class Notch(Group):
    bending_a = _bending("a")
    bending_b = _bending("b")
    bending_c = _bending("c")
    bending_d = _bending("d")
    bending_e = _bending("e")
    bending_f = _bending("f")
    bending_g = _bending("g")
    torsion_b = _torsion("b")
    torsion_c = _torsion("c")
    torsion_d = _torsion("d")
    torsion_e = _torsion("e")
    torsion_f = _torsion("f")
    torsion_g = _torsion("g")
    weld = Number(
        _("Weld throat"), "K_fw", RATIO, (1, 4), least=1, help=_("The fatigue notch factor at the root of a fillet.")
    )
    weld_toe = Number(
        _("Weld toe"),
        "K_ft",
        RATIO,
        (1, 4),
        least=1,
        help=_("The fatigue notch factor in the flange, beside the hub's weld."),
    )
    sensitivity = Number(
        _("Notch sensitivity"),
        "q_n",
        RATIO,
        (0.5, 1),
        least=0,
        most=1,
        help=_("The share of a stress concentration that the shaft feels in fatigue."),
    )


class Key(Group):
    model = Part(
        _("Parallel key"),
        "keys",
        {"width": "width"},
        sizeable=True,
        help=_("A square key, about a quarter of the shaft's diameter."),
    )
    width = Number(_("Width"), "w_k", LENGTH, (5, 400), sizeable=True, help=_("Its height is the same."))
    length = Number(
        _("Length"), "l_k", LENGTH, (5, 400), sizeable=True, help=_("The length that bears, without rounded ends.")
    )
    effective_count = Number(
        _("Effective number"),
        "n_k",
        RATIO,
        (1, 2),
        least=1,
        help=_("Two keys never share equally; count a pair as 1.5."),
    )


class Bearings(Group):
    load_factor = Number(
        _("Load factor"), "f_w", RATIO, (1, 6), help=_("For shock and vibration. It acts on the life only.")
    )
    life_factor = Number(
        _("Life factor"),
        "f_h",
        RATIO,
        (1, 6),
        help=_("Sets the life required: 1 is 500 hours, 3 about 20 000 and 4.5 about 75 000."),
    )
    thrust_collars = Flag(
        _("Thrust collars"),
        "y_t",
        help=_("Separate collars or thrust bearings take the rope's side pull, on the drum and on the shaft."),
    )


def _bearing(price: str, help: str) -> Part:
    figures = (
        "bore",
        "outer_diameter",
        "width",
        "dynamic_rating",
        "static_rating",
        "life_exponent",
        "axial_factor",
        "tilt_limit",
    )
    return Part(
        _("Rolling bearing"), "bearings", {**{name: name for name in figures}, price: "price"}, sizeable=True, help=help
    )


def _bore(symbol: str) -> Number:
    return _diameter(_("Bore"), symbol, _("The shaft has this diameter at the bearing."))


def _axial_factor(symbol: str) -> Number:
    return Number(
        _("Axial factor"),
        symbol,
        RATIO,
        (0, 6),
        least=0,
        help=_("Zero if the bearing takes no thrust, like type NU. Here it matters only whether it is zero."),
    )


class Bearing(Group):
    """The frame's bearings."""

    model = _bearing("cost.frame_bearing", _("At A and F, in the frame's plates."))
    bore = _bore("d_A")
    outer_diameter = Number(
        _("Outer diameter"), "D_o", LENGTH, (40, 600), help=_("The housing's bolts or the hub ring must clear it.")
    )
    width = Number(_("Width"), "B_b", LENGTH, (8, 200), help=_("For the drawings only."))
    dynamic_rating = Number(
        _("Dynamic rating"), "C", FORCE, (5, 5000), help=_("The load that it carries for a million turns.")
    )
    static_rating = Number(_("Static rating"), "C_0", FORCE, (3, 8000), help=_("The load that it carries at rest."))
    life_exponent = Number(
        _("Life exponent"), "p", RATIO, (3, 3.34), least=3, most=3.34, help=_("3 for balls and 3.333 for rollers.")
    )
    axial_factor = _axial_factor("Y_bA")
    tilt_limit = Number(
        _("Tilt limit"),
        "theta_max",
        ANGLE,
        (0.03, 3),
        help=_("A few minutes of arc for cylindrical rollers; a degree or more for spherical."),
    )


class DrumBearing(Bearing):
    model = _bearing("cost.drum_bearing", _("At D and E. They turn only while the drum is declutched."))
    bore = _bore("d_D")
    axial_factor = _axial_factor("Y_bD")


class Weld(Group):
    leg = Number(
        _("Fillet leg"),
        "s_w",
        LENGTH,
        (3, 40),
        sizeable=True,
        help=_("One fillet on each ring: barrel, hub and brake rim."),
    )
    electrode = Part(
        _("Electrode"), "electrodes", {"tensile_strength": "tensile_strength"}, help=_("The weld metal of all fillets.")
    )
    tensile_strength = Number(
        _("Electrode strength"), "F_EXX", STRESS, (400, 850), help=_("The weld metal's tensile strength.")
    )
    allowable_stress = Number(
        _("Allowed throat stress"),
        "tau_a",
        STRESS,
        (80, 250),
        help=_("At the peak load. It holds its own safety factor."),
    )


class Frame(Group):
    thickness = plate_thickness(
        _("Plate thickness"), "t_p", (3, 40), _("Of the two upright plates that carry the shaft.")
    )
    width = Number(_("Plate width"), "b_p", LENGTH, (150, 2500), help=_("Along the base."))
    axis_height = Number(
        _("Axis height"), "h", LENGTH, (150, 2500), sizeable=True, help=_("From the base to the shaft's axis.")
    )
    length_factor = Number(
        _("Buckling length factor"),
        "K",
        RATIO,
        (0.8, 2.1),
        help=_("0.8 if a brace holds each plate's top sideways; 2.1 if the top is free."),
    )
    foot_offset = Number(
        _("Engine foot offset"),
        "a_e",
        LENGTH,
        (0, 600),
        least=0,
        help=_("Along the beam, from the engine's foot to the nearest leg."),
    )
    channel = Part(
        _("Engine beam"),
        "channels",
        {"section_modulus": "section_modulus"},
        help=_("A channel with its web upright, under each pair of the engine's feet."),
    )
    section_modulus = Number(_("Section modulus"), "W_b", SECTION_MODULUS, (5, 2000), help=_("Of one engine beam."))


def _shank() -> Number:
    return Number(
        _("Diameter"),
        "d_b",
        LENGTH,
        (0.25, 1.5),
        unit="in",
        sizeable=True,
        sizes=_BOLT_SIZES,
        help=_("Of the shank, which must reach through the joint."),
    )


class BoltCircle(Group):
    count = Number(
        _("Number of bolts"),
        "n_b",
        COUNT,
        (3, 24),
        least=2,
        most=_MOST_BOLTS,
        help=_("In one joint: round a hub's whole circle, or a housing's lower half."),
    )
    diameter = _shank()
    radius = Number(
        _("Radius"), "r_b", LENGTH, (25, 1200), sizeable=True, help=_("From the shaft's axis to the bolts.")
    )


class BaseBolts(Group):
    diameter = _shank()
    half_span = Number(
        _("Half span"),
        "a_b",
        LENGTH,
        (25, 1200),
        help=_("From the plate's middle to its outer bolts. Each plate has two rows of eight."),
    )
    row_gap = Number(_("Row gap"), "g_b", LENGTH, (25, 1200), help=_("Between the two rows."))


class Materials(Group):
    plate = Part(
        _("Plate steel"),
        "materials",
        {"plate_yield_strength": "yield_strength", "cost.plate_price": "price"},
        help=_("Of the flanges, brake rims, bands and frame."),
    )
    plate_yield_strength = Number(
        _("Plate yield strength"),
        "S_yp",
        STRESS,
        (190, 700),
        help=_("For the thickest part; thick steel yields at a lower stress."),
    )
    key = Part(
        _("Key steel"),
        "materials",
        {f"key_{name}": name for name in _STRENGTHS},
        help=_("Softer than the shaft, so that a key gives way first."),
    )
    key_yield_strength = Number(_("Key yield strength"), "S_yk", STRESS, (190, 1100), help=_("Of both keys."))
    key_tensile_strength = Number(_("Key tensile strength"), "S_uk", STRESS, (300, 1400), help=_("Of both keys."))
    bolt_tensile_strength = Number(
        _("Bolt tensile strength"),
        "S_ub",
        STRESS,
        (400, 1250),
        help=_("Of the hub, housing and base bolts. Grade A325 has 824.5 MPa up to 1 in, and 724 MPa above."),
    )
    bolt_allowable_shear = Number(
        _("Allowed shear in bolts"),
        "tau_a",
        STRESS,
        (50, 250),
        help=_("On the shank at the peak load, with its own safety factor: 121 MPa for grade A325."),
    )
