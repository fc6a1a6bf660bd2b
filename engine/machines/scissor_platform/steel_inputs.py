"""Inputs for the deck, the stack and the chassis."""

from engine.calculation.inputs import Flag, Group, Number, Part
from engine.calculation.text import _
from engine.calculation.units import ANGLE, COUNT, DISTANCE, FORCE, LENGTH, MASS, RATIO, STRESS
from engine.elements.declaring import PLATES, ROUND_BARS, TUBE_SIZES, distance, factor, size

MOST_STAGES = 12
_WALLS = (2, 2.5, 3, 4, 5, 6, 8, 10, 12)


def _hollow_section(label: str, member: str) -> Part:
    fills = {f"{member}_{column}": column for column in ("depth", "width", "wall")}
    help = _("A rectangular or square hollow section. It gets a warning if it passes only with sharp corners.")
    return Part(label, "hollow_sections", fills, turnable=True, sizeable=True, help=help)


class Deck(Group):
    length = Number(
        _("Deck length"),
        "L_d",
        DISTANCE,
        (1.6, 12),
        essential=True,
        help=_("Along the arms. It must cover the closed span."),
    )
    width = Number(_("Deck width"), "B", DISTANCE, (0.6, 4.5), essential=True, help=_("Between the toe boards."))
    plate_thickness = size(_("Plate thickness"), "t", (1.6, 12), _("Of the floor."), PLATES)
    panel_length = distance(_("Panel length"), "a_p", (200, 1500), _("Between the ribs, which run across the deck."))
    panel_width = distance(_("Panel width"), "b_p", (276, 2070), _("Between the girders, which run along it."))
    girder_depth = size(_("Girder depth"), "h_g", (40, 300), _("Of the flats that run along, under the plate."))
    rib_depth = size(_("Rib depth"), "h_r", (24, 180), _("Of the flats that run across, under the plate."))
    rib_thickness = size(_("Flats' thickness"), "t_r", (1.6, 16), _("Of ribs and girders alike."), PLATES)
    toe_height = distance(_("Toe board height"), "h_t", (80, 600), _("Above the plate. It works with the edge girder."))
    toe_thickness = size(_("Toe board thickness"), "t_t", (0.8, 8), _("Of its sheet."), PLATES)


class Rail(Group):
    height = distance(_("Rail height"), "h_p", (440, 3300), _("Of the top rail above the deck."))
    post_pitch = distance(_("Post pitch"), "p_p", (400, 3000), _("The greatest distance between posts."))
    tube_size = size(_("Tube size"), "b_r", (16, 120), _("The side of the square tube of posts and rails."), TUBE_SIZES)
    tube_wall = size(_("Tube wall"), "t_p", (1.6, 12), _("Of posts and rails."), sizes=_WALLS)
    load = Number(
        _("Load on the rail"),
        "F_0",
        FORCE,
        (200, 1500),
        unit="N",
        help=_("A push at the top of a post, or between two."),
    )


class Scissor(Group):
    stages = Number(
        _("Stages"),
        "n",
        COUNT,
        (1, 6),
        most=MOST_STAGES,
        essential=True,
        help=_("The number of crosses, one above the other."),
    )
    arm_length = Number(_("Arm length"), "L", LENGTH, (800, 5000), essential=True, help=_("From end pin to end pin."))
    closed_angle = Number(
        _("Closed angle"),
        "theta_0",
        ANGLE,
        (3, 30),
        most=89,
        help=_("Of the arms to the horizontal. A flatter stack is lower, and much harder to lift."),
    )
    roller_travel = Number(
        _("Roller travel"),
        "s_r",
        LENGTH,
        (100, 3000),
        essential=True,
        help=_("How far the rollers move from closed to open. It sets the deck's travel."),
    )
    width = distance(_("Stack width"), "w", (600, 4500), _("Between the outer arms' centres."))
    arm_section = _hollow_section(_("Arm section"), "arm")
    arm_depth = size(_("Arm depth"), "h_a", (80, 600), _("As seen from the side."))
    arm_width = size(_("Arm width"), "b_a", (40, 300), _("Across the machine. It is also the bushes' length."))
    arm_wall = size(_("Arm wall"), "t_a", (3.2, 24), _("Of the hollow section."))
    brace_tube = Part(
        _("Brace tube"),
        "tubes",
        {"brace_diameter": "outer_diameter", "brace_wall": "wall"},
        sizeable=True,
        help=_("The braces join the two sides at every joint."),
    )
    brace_diameter = size(_("Brace diameter"), "d_b", (24, 220), _("Outside. The braces do much to limit the sway."))
    brace_wall = size(_("Brace wall"), "t_b", (2, 90), _("A wall of half the diameter or more makes a solid bar."))
    pin_diameter = size(
        _("Joint pin diameter"), "d_j", (24, 180), _("A solid pin at each crossing and where stages meet."), ROUND_BARS
    )
    arm_gap = distance(_("Gap between arms"), "c_j", (4, 30), _("Between two arms that cross."), least=0)
    bush_limit = Number(_("Bush pressure limit"), "p_b", STRESS, (40, 300), help=_("From the bushes' maker."))


def _stage(label: str, symbol: str) -> Number:
    return Number(label, symbol, COUNT, (1, 6), help=_("Counted from 1 at the bottom."))


def _falling(label: str, symbol: str) -> Flag:
    return Flag(
        label, symbol, help=_("A rising arm lies inside and climbs towards the rollers. A falling arm lies outside.")
    )


def _fraction(label: str, symbol: str) -> Number:
    return Number(
        label, symbol, RATIO, (0, 1), least=0, most=1, help=_("Along the arm: 0 at its lower end, 1 at its upper.")
    )


def _offset(label: str, symbol: str) -> Number:
    help = _("The length of a bracket square to the arm, positive upwards. It gives the closed cylinder its lever.")
    return Number(label, symbol, LENGTH, (-500, 500), least=-5000, essential=True, help=help)


class Anchor(Group):
    lower_stage = _stage(_("Lower anchor's stage"), "n_1")
    lower_falling = _falling(_("Lower anchor on the falling arm"), "j_1")
    lower_fraction = _fraction(_("Lower anchor's place"), "f_1")
    lower_offset = _offset(_("Lower anchor's offset"), "e_1")
    upper_stage = _stage(_("Upper anchor's stage"), "n_2")
    upper_falling = _falling(_("Upper anchor on the falling arm"), "j_2")
    upper_fraction = _fraction(_("Upper anchor's place"), "f_2")
    upper_offset = _offset(_("Upper anchor's offset"), "e_2")
    bar_diameter = size(
        _("Bar diameter"), "d_k", (44, 330), _("A solid bar from side to side at each anchor."), ROUND_BARS
    )
    inset = size(_("Inset"), "c_i", (60, 450), _("From an inner arm's centre to a cylinder's, if there are two."))
    plate_thickness = size(_("Eye thickness"), "t_e", (6, 45), _("Of the cylinder's eye, along the bar."), PLATES)


class Roller(Group):
    pin_diameter = size(_("Pin diameter"), "d_o", (24, 180), _("The pin turns with its roller."), ROUND_BARS)
    overhang = distance(_("Overhang"), "l_o", (24, 180), _("From the pin's support to the middle of the roller."))
    radius = distance(_("Roller radius"), "r_o", (36, 270), _("Where it touches its guide."))
    friction = Number(_("Friction"), "mu", RATIO, (0, 0.375), least=0, help=_("The drag on a roller over its load."))
    notch_factor = factor(_("Notch factor"), "K_f", (1, 5.1), _("In fatigue, at the pin's shoulder."))


class Pivot(Group):
    diameter = size(_("Diameter"), "d_v", (24, 200), _("Of the stubs at the fixed end, top and base."), ROUND_BARS)
    lever = distance(
        _("Lever"),
        "l_v",
        (60, 450),
        _("From a stub's weld to its load. It is also the deck's height above the top pins."),
    )


class Chassis(Group):
    length = distance(_("Length between feet"), "L_c", (1820, 13650), _("Between the outriggers' axes."))
    pin_setback = distance(_("Pin setback"), "x_p", (120, 900), _("From the nearer feet to the base pins."), least=0)
    pin_height = distance(_("Pin height"), "y_p", (280, 2100), _("Of the base pins above the ground, on wheels."))
    beam_section = _hollow_section(_("Beam section"), "beam")
    beam_depth = size(_("Beam depth"), "h_c", (80, 600), _("Of the side beams and the outriggers' beams."))
    beam_width = size(_("Beam width"), "b_c", (40, 300), _("Of the beams and of the rollers' guides."))
    beam_wall = size(_("Beam wall"), "t_c", (4, 30), _("Of the beams and of the rollers' guides."))
    guide_depth = size(_("Guide depth"), "h_u", (40, 400), _("Of the box that carries a base roller."), TUBE_SIZES)
    equipment_mass = Number(
        _("Equipment mass"),
        "m_e",
        MASS,
        (0, 5000),
        least=0,
        help=_("Wheels, power pack and ballast. It counts against overturning, so do not overstate it."),
    )


class Rest(Group):
    height = distance(_("Post height"), "h_s", (500, 3750), _("Of the frame on which the closed deck rests."))
    tube_size = size(
        _("Tube size"), "b_s", (40, 300), _("The side of the square tube of its posts and long beams."), TUBE_SIZES
    )
    tube_wall = size(_("Tube wall"), "t_s", (1.6, 12), _("Of all of its tubes."), sizes=_WALLS[2:])
    cross_width = distance(_("Cross tube width"), "b_x", (20, 150), _("The cross tubes are as deep as the others."))


class Weld(Group):
    strength = Number(
        _("Electrode strength"), "F_EXX", STRESS, (400, 850), help=_("The weld metal's tensile strength.")
    )
    light_throat = size(
        _("Light throat"),
        "a_1",
        (1, 10),
        _("On the deck, rail, guides, top pivots and rest frame."),
        sizes=(2.5, 3, 4, 5, 6, 7, 8, 10),
    )
    heavy_throat = size(
        _("Heavy throat"),
        "a_2",
        (1.6, 14),
        _("On the base pivots, chassis and outriggers."),
        sizes=(4, 5, 6, 7, 8, 10, 12, 14),
    )
    guide_length = distance(
        _("Length on a guide"), "l_g", (80, 600), _("All of the weld that carries one roller's load.")
    )
    outrigger_length = size(_("Length on an outrigger"), "l_w", (60, 450), _("Of each of the two upright runs."))
