"""The frame solver against books, PyNite and statics."""

from dataclasses import replace

import numpy as np
import pytest

from engine.elements.frame import CoupledSpring, Frame, Member, Rigidity, solve
from tests.support.pynite import largest_difference, pynite_solution

STEEL = Rigidity(2e8, 1e5, 2e5, 4e5)


def fixed(*nodes):
    return tuple((node, freedom) for node in nodes for freedom in range(6))


def loads_on(frame, *entries):
    """One load case, from (node, freedom, load)."""
    loads = np.zeros((*frame.nodes.shape[:2], 6, 1))
    for node, freedom, load in entries:
        loads[:, node, freedom] += load
    return loads


@pytest.mark.parametrize("turn", range(3), ids=["x-y", "y-z", "z-x"])
def test_the_portal_frame_of_logan_5_30_in_each_plane(turn):
    outline = [(0, 0, 0), (0, 360, 0), (180, 480, 0), (420, 480, 0), (600, 360, 0), (600, 0, 0)]
    across, up, normal = (np.arange(3) + turn) % 3
    rigidity = Rigidity(30_000 * 12, 1e6, 1e6, 30_000 * 200)
    members = [Member(node, node + 1, rigidity, tuple(np.eye(3)[normal])) for node in range(5)]
    frame = Frame(np.roll(np.array([outline], dtype=float), turn, axis=2), members, fixed(0, 5))
    solution = solve(frame, loads_on(frame, (2, up, -30), (3, up, -30)))
    foot = solution.reactions[0, :6, 0]
    assert (foot[across], foot[up], abs(foot[3 + normal])) == pytest.approx((11.6877, 30, 1810.07), rel=1e-5)
    assert solution.displacements[0, 2:4, up, 0] == pytest.approx([-6.6668] * 2, rel=1e-5)


@pytest.mark.parametrize("hinges", [((False, True), (False, False)), ((False, False), (True, False))])
def test_the_hinged_beam_of_anastruct_whichever_member_carries_the_hinge(hinges):
    """Each half is a cantilever, for which half of its 9 N/m at each end is statically exact."""
    members = [Member(node, node + 1, STEEL, hinged_z=hinge) for node, hinge in enumerate(hinges)]
    frame = Frame(np.array([[(0, 0, 0), (5, 0, 0), (10, 0, 0)]], dtype=float), members, fixed(0, 2))
    solution = solve(frame, loads_on(frame, (0, 1, -22.5), (1, 1, -45), (2, 1, -22.5)))
    assert solution.reactions[0, [1, 5, 7, 11], 0] == pytest.approx([45, 112.5, 45, -112.5])
    assert solution.forces.end_z[0, 0, 0] == pytest.approx(0, abs=1e-9)


def random_frame(seed):
    """A rigid tree on a fixed foot, so that it stands, with further members that have hinges or carry no torque."""
    random = np.random.default_rng(seed)
    count = int(random.integers(5, 16))

    def member(start, end):
        rigidity = Rigidity(*(np.array([2e8, 1e5, 2e5, 4e5]) * random.uniform(0.2, 5, 4)))
        return Member(int(start), int(end), rigidity, tuple(random.normal(size=3)))

    members = [member(random.integers(max(node - 3, 0), node), node) for node in range(1, count)]
    for _extra in range(count // 2):
        extra, (y_1, y_2, z_1, z_2, twists) = member(*random.choice(count, 2, replace=False)), random.random(5) < 0.4
        rigidity = replace(extra.rigidity, torsion=0) if twists else extra.rigidity
        members.append(replace(extra, rigidity=rigidity, hinged_y=(y_1, y_2), hinged_z=(z_1, z_2)))
    struts = [tuple(map(int, random.choice(count, 2, replace=False))) for _spring in range(seed % 3)]
    springs = [CoupledSpring((strut,), random.uniform(1e4, 1e7, 2)) for strut in dict.fromkeys(struts)]
    held = fixed(0) + tuple((count - 1, freedom) for freedom in range(6) if random.random() < 0.5)
    frame = Frame(random.uniform(-3, 3, (2, count, 3)), members, held, springs)
    return frame, random.normal(0, 1e3, (2, count, 6, 2))


@pytest.mark.parametrize("seed", range(20))
def test_a_random_frame_agrees_with_pynite(seed):
    frame, loads = random_frame(seed)
    ours = solve(frame, loads)
    assert not ours.fault
    for position in range(2):
        assert largest_difference(ours, pynite_solution(frame, loads, position), position) < 1e-6


def test_coupled_struts_carry_one_force_and_do_not_resist_a_difference():
    """Two cantilevers of tip stiffness c, each on a strut; only the first is loaded."""
    nodes = [(0, 0, 0), (2, 0, 0), (2, -1, 0), (0, 0, 1), (2, 0, 1), (2, -1, 1)]
    c, k, load = 3 * STEEL.about_z / 2**3, 1e6, 1e3
    spring = CoupledSpring(((2, 1), (5, 4)), k)
    frame = Frame(np.array([nodes], float), [Member(0, 1, STEEL), Member(3, 4, STEEL)], fixed(0, 2, 3, 5), [spring])
    solution = solve(frame, loads_on(frame, (1, 1, -load)))
    force = load / 2 * k / (k + c)
    assert solution.spring_forces[0][0, 0] == pytest.approx(force)
    assert solution.displacements[0, [1, 4], 1, 0] == pytest.approx([(force - load) / c, force / c])
    assert solution.reactions[0, [7, 19], 0] == pytest.approx([force, force])


def toggle(rises):
    """Two links, hinged to each other and to the ground, which are flat when the rise is zero."""
    nodes = np.array([[(0, 0, 0), (0.8, 0.6 + rise, 0), (1.6, 1.2, 0)] for rise in rises])
    members = [Member(0, 1, STEEL, hinged_z=(True, False)), Member(1, 2, STEEL, hinged_z=(True, True))]
    return Frame(nodes, members, fixed(0, 2))


def test_only_the_flat_and_nearly_flat_positions_of_a_toggle_are_reported():
    frame = toggle([0.3, 1e-3, 1e-8, 0])
    solution = solve(frame, loads_on(frame, (1, 1, -1)))
    assert solution.stable.tolist() == [True, True, False, False]
    assert "At 2 of 4 positions the frame is a mechanism" in solution.fault
    for results in (solution.displacements, solution.reactions, solution.forces.tension):
        assert np.isfinite(results[:2]).all() and np.isnan(results[2:]).all()


LINE = np.array([[(0, 0, 0), (1, 2, 0.5)]], dtype=float)
MECHANISMS = {
    "no support": Frame(LINE, [Member(0, 1, STEEL)], ()),
    "free to spin": Frame(LINE, [Member(0, 1, replace(STEEL, torsion=0))], fixed(0)),
    "hinged cantilever": Frame(LINE, [Member(0, 1, STEEL, hinged_y=(True, False))], fixed(0)),
    "loose node": Frame(np.append(LINE, [[(5, 5, 5)]], axis=1), [Member(0, 1, STEEL)], fixed(0)),
    "member of no length": Frame(0 * LINE, [Member(0, 1, STEEL)], fixed(0)),
    "strut through its pivot": Frame(
        np.append(LINE, -LINE[:, 1:], axis=1),
        [Member(0, 1, STEEL, hinged_z=(True, False))],
        fixed(0, 2),
        [CoupledSpring(((2, 1),), 1e8)],
    ),
}


@pytest.mark.parametrize("name", MECHANISMS)
def test_a_mechanism_is_reported_even_when_nothing_loads_it(name):
    solution = solve(MECHANISMS[name], loads_on(MECHANISMS[name]))
    assert solution.fault and np.isnan(solution.displacements).all()
