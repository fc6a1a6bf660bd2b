"""Other libraries' answers."""

import ezbolt


def ezbolt_demand(places, along_x, along_y, torque):
    """The worst bolt's shear by the elastic method alone; `solve` would also iterate for a centre of rotation."""
    group = ezbolt.BoltGroup()
    for place in places:
        group.add_bolt_single(*place)
    group.Vx, group.Vy, group.torsion, group.bolt_capacity = along_x, along_y, torque, 1
    return group.solve_elastic()["Bolt Demand"]
