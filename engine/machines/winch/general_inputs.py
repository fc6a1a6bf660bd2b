"""Inputs for the safety factors and the cost."""

from engine.calculation.inputs import Group, Number
from engine.calculation.text import _
from engine.calculation.units import MONEY, PRICE_PER_MASS, PRICE_PER_POWER, RATIO
from engine.elements.declaring import price


def _factor(label: str, symbol: str, help: str, lowest_usual: float = 1) -> Number:
    return Number(label, symbol, RATIO, (lowest_usual, 12), least=1, help=help)


class Safety(Group):
    rope_peak = _factor(_("Rope, at the peak"), "n_rp", _("On the breaking force less the bending force."), 1.5)
    rope_working = _factor(_("Rope, running"), "n_rw", _("The breaking force over the largest running force."), 1.5)
    brake = _factor(_("Brake"), "n_br", _("On the torque that holds the load."), 1.5)
    shaft_fatigue = _factor(_("Shaft in fatigue"), "n_sf", _("At each of the shaft's seven stations."), 1.5)
    static = _factor(_("Static strength"), "n_s", _("On yield, at the peak load."))
    fatigue = _factor(_("Fatigue"), "n_f", _("For the rope's life, the barrel, keys, welds and bolts."))
    buckling = _factor(_("Buckling"), "n_bk", _("For the barrel and the frame's plates."))
    clutch = _factor(_("Clutch"), "n_cl", _("On the torque that starts the load."))
    chain = _factor(_("Chain"), "n_ch", _("On the chain's breaking force."))
    spring = _factor(_("Springs"), "n_sp", _("In fatigue."))
    corrosion = Number(
        _("Corrosion factor"),
        "k_cor",
        RATIO,
        (0.3, 1),
        most=1,
        help=_(
            "Multiplies the endurance limit of all parts but the springs: 1 indoors, and about 0.6 in wet, salty work."
        ),
    )


def _per_mass(label: str, symbol: str) -> Number:
    return Number(
        label, symbol, PRICE_PER_MASS, least=0, help=_("For the finished mass. Choosing a catalogue row fills it.")
    )


def _bought(label: str, symbol: str) -> Number:
    return Number(label, symbol, MONEY, least=0, help=_("For one. Choosing a catalogue row fills it."))


def _share(label: str, symbol: str) -> Number:
    return Number(
        label, symbol, RATIO, (0, 1), least=0, help=_("A share of the materials and the work, added to the total.")
    )


class Cost(Group):
    rope_price = _per_mass(_("Rope"), "c_r")
    barrel_price = _per_mass(_("Barrel"), "c_b")
    plate_price = _per_mass(_("Plate"), "c_p")
    shaft_price = _per_mass(_("Shaft"), "c_s")
    engine_price = Number(_("Engine"), "c_e", PRICE_PER_POWER, least=0, help=_("For each unit of its power."))
    chain_link = _bought(_("Chain link"), "C_l")
    sprocket = _bought(_("Driven sprocket"), "C_G")
    clutch = _bought(_("Clutch"), "C_B")
    frame_bearing = _bought(_("Frame bearing"), "C_A")
    drum_bearing = _bought(_("Drum bearing"), "C_D")
    gearbox = price(_("Gearbox"), "C_g", _("Bought complete."))
    hydraulics = price(_("Hydraulics"), "C_h", _("Pump, tank, valves, rams, hoses and oil."))
    brake_parts = price(_("Brake parts"), "C_br", _("Bands, linings and springs."))
    sundries = price(_("Sundries"), "C_su", _("Rope socket, hubs, housings, electrodes, driving sprocket and beams."))
    other_parts = price(_("Other parts"), "C_o", _("Bolts, keys, sheaves, accumulator and backup brake."))
    assembly = price(_("Assembly"), "C_as", _("Machining, welding and fitting."))
    engineering = price(_("Engineering"), "C_en", _("Design, drawings and supervision."))
    contingency = _share(_("Contingency"), "k_co")
    margin = _share(_("Margin"), "k_ma")
