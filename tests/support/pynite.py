"""Solves one position of one of our frames with PyNite, as a second opinion."""

import numpy as np
from Pynite import FEModel3D

from engine.elements.frame import MemberForces, Solution

FORCES = ("FX", "FY", "FZ", "MX", "MY", "MZ")
MOVEMENTS = ("DX", "DY", "DZ", "RX", "RY", "RZ")


def _add_member(model, name, member):
    rigidity = member.rigidity
    model.add_section(name, rigidity.axial, rigidity.about_y, rigidity.about_z, rigidity.torsion or 1)
    model.add_member(name, str(member.start), str(member.end), "unit", name)
    x, y, z = model.members[name].T()[:3, :3]
    wanted = np.cross(x, np.cross(member.z_towards, x))
    model.members[name].rotation = np.degrees(np.arctan2(-wanted @ y, wanted @ z))
    (y_start, y_end), (z_start, z_end) = member.hinged_y, member.hinged_z
    model.def_releases(name, Rxi=not rigidity.torsion, Ryi=y_start, Ryj=y_end, Rzi=z_start, Rzj=z_end)


def pynite_model(frame, loads, position):
    """PyNite has no coupled springs, so each strut becomes a spring of its own."""
    model, cases = FEModel3D(), [str(case) for case in range(loads.shape[-1])]
    model.add_material("unit", 1, 1, 0.3, 0)
    for node, point in enumerate(frame.nodes[position]):
        model.add_node(str(node), *point)
        model.def_support(str(node), *((node, freedom) in frame.held for freedom in range(6)))
    for number, member in enumerate(frame.members):
        _add_member(model, str(number), member)
    for spring in frame.springs:
        for start, end in spring.struts:
            stiffness = np.broadcast_to(spring.stiffness, len(frame.nodes))[position]
            model.add_spring(f"{start}-{end}", str(start), str(end), stiffness)
    for node, freedom, case in np.argwhere(loads[position]):
        model.add_node_load(str(node), FORCES[freedom], loads[position, node, freedom, case], str(case))
    for case in cases:
        model.add_load_combo(case, {case: 1})
    return model


def pynite_solution(frame, loads, position):
    model = pynite_model(frame, loads, position)
    model.analyze_linear(check_stability=False)
    return pynite_results(model, frame)


def pynite_results(model, frame):
    cases = list(model.load_combos)

    def of_node(node, name):
        return [getattr(model.nodes[str(node)], name)[case] for case in cases]

    moved = [[of_node(node, name) for name in MOVEMENTS] for node in range(frame.nodes.shape[1])]
    reactions = [of_node(node, f"Rxn{FORCES[freedom]}") for node, freedom in frame.held]
    ends = np.array([[member.f(case)[:, 0] for case in cases] for member in model.members.values()])
    lengths = np.array([[member.L()] for member in model.members.values()])
    forces = MemberForces(*(ends[..., place] for place in (6, 9, 4, 10, 5, 11)), lengths)
    return Solution(np.array(moved), np.array(reactions), forces, (), np.True_)


def largest_difference(ours, theirs, position):
    """Over displacements, reactions and member forces, each as a share of the largest of its kind."""

    def forces(solution):
        names = ("tension", "torque", "start_y", "end_y", "start_z", "end_z", "shear_y", "shear_z")
        return np.stack([getattr(solution.forces, name) for name in names], axis=-1)

    pairs = (
        (ours.displacements, theirs.displacements),
        (ours.reactions, theirs.reactions),
        (forces(ours), forces(theirs)),
    )
    return np.max([abs(own[position] - other).max() / abs(other).max() for own, other in pairs])
