"""The operating sequence."""

from engine.calculation.text import _
from engine.views.table import sequence_table

SEQUENCE = sequence_table(
    [
        (_("Drive on with the arms swung in. Swing them out, clamp them and set the pads."), ""),
        (_("Hold RAISE to the end of the stroke."), _("RAISE and LOWER work only while held, and never together.")),
        (_("Seat the safety bar against its stop."), _("If the power fails, the valves close and hold the load.")),
        (_("Hold LOWER until the safety bar carries the load."), _("The bar cannot be freed under load.")),
        (_("To descend: raise, lift the bar clear, and hold LOWER."), ""),
    ],
    _("The safety bar locks only at the top. Nobody may work under the vehicle at any other height."),
)
