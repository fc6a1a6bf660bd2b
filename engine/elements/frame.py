"""A linear frame in three dimensions, solved for many positions and load cases at once.

First order, Euler–Bernoulli members, six freedoms a node, loads at the nodes. In every array the position comes first
and the load case last. A node's freedoms are its movements along x, y and z, then its rotations about them.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.calculation.records import Method
from engine.calculation.text import _
from engine.calculation.values import Numbers
from engine.elements.frame_equations import FREEDOMS, Equations, equations_of

LEAST_STIFFNESS = 1e-12
"""Of the softest way to move, over that of the nodes which move. Below it, rounding reaches the fourth digit."""

FRAME = Method(
    _("Linear frame in three dimensions"),
    _(
        "The stiffness method, with six freedoms a node and straight Euler–Bernoulli members that are joined only at "
        "their nodes. Loads act at the nodes. First order: the deflections do not change the forces. No play."
    ),
)


@dataclass(frozen=True)
class Rigidity:
    """E A, G J, and E I about the member's own y and z. A member with no G J carries no torque."""

    axial: float
    torsion: float
    about_y: float
    about_z: float


@dataclass(frozen=True)
class Member:
    """Its own x runs from `start` to `end`, and its own z lies as near to `z_towards` as it can."""

    start: int
    end: int
    rigidity: Rigidity
    z_towards: tuple[float, float, float] = (0, 0, 1)
    hinged_y: tuple[bool, bool] = (False, False)
    """Whether its start and its end are free to turn about its own y."""
    hinged_z: tuple[bool, bool] = (False, False)


@dataclass(frozen=True)
class CoupledSpring:
    """Struts between pairs of nodes that all carry one force, as cylinders do that share their oil."""

    struts: tuple[tuple[int, int], ...]
    stiffness: Numbers
    """The force in each strut over their mean shortening: one number, or one for each position."""


@dataclass(frozen=True)
class Frame:
    nodes: Numbers
    """Position, node, coordinate."""
    members: Sequence[Member]
    held: tuple[tuple[int, int], ...]
    """Each node and freedom that a support holds."""
    springs: Sequence[CoupledSpring] = ()


@dataclass(frozen=True)
class MemberForces:
    """Position, member, load case; in the member's own axes. An end moment is the node's on the member."""

    tension: Numbers
    torque: Numbers
    start_y: Numbers
    end_y: Numbers
    start_z: Numbers
    end_z: Numbers
    lengths: Numbers

    @cached_property
    def shear_y(self) -> Numbers:
        return (self.start_z + self.end_z) / self.lengths

    @cached_property
    def shear_z(self) -> Numbers:
        return -(self.start_y + self.end_y) / self.lengths


@dataclass(frozen=True)
class Solution:
    """At a position that is not `stable`, every result is NaN."""

    displacements: Numbers
    """Position, node, freedom, load case."""
    reactions: Numbers
    """Position, entry of the frame's `held`, load case."""
    forces: MemberForces
    spring_forces: tuple[Numbers, ...]
    """For each spring, the compression in each of its struts: position, load case."""
    stable: Numbers

    @property
    def fault(self) -> str:
        """Why there is no result at some position; empty if there is one at all of them."""
        if self.stable.all():
            return ""
        return _(
            "At {count} of {total} positions the frame is a mechanism, or so near to one that it cannot be solved: it "
            "can move with almost nothing to resist it"
        ).format(count=int((~self.stable).sum()), total=len(self.stable))


@np.errstate(all="ignore")  # a member of no length gives NaN, which marks its position as unstable
def solve(frame: Frame, loads: Numbers) -> Solution:
    """`loads` is by position, node, freedom and load case. It may stop after the three forces."""
    positions, node_count = frame.nodes.shape[:2]
    equations = equations_of(
        node_count,
        tuple((member.start, member.end) for member in frame.members),
        tuple(spring.struts for spring in frame.springs),
        frame.held,
    )
    lengths, deformation = _deformations(frame, equations)
    to_forces = _stiffnesses(frame.members, lengths) @ deformation
    shortenings = [_shortening(frame.nodes, spring) for spring in frame.springs]
    rates = [np.reshape(spring.stiffness, (-1, 1, 1)) / len(spring.struts) for spring in frame.springs]
    matrices = [deformation.swapaxes(2, 3) @ to_forces]
    matrices += [rate * row.swapaxes(1, 2) * row for rate, row in zip(rates, shortenings, strict=True)]

    on_freedoms = np.zeros((positions, node_count, FREEDOMS, loads.shape[-1]))
    on_freedoms[:, :, : loads.shape[2]] = loads
    moved, reactions, softest = equations.solve(matrices, on_freedoms.reshape(positions, node_count * FREEDOMS, -1))
    stable = softest > LEAST_STIFFNESS
    moved[~stable] = reactions[~stable] = np.nan

    t, q, y_1, y_2, z_1, z_2 = np.moveaxis(to_forces @ moved.take(equations.member_freedoms, axis=1), 2, 0)
    spring_forces = tuple(
        (rate * row @ moved[:, freedoms])[:, 0]
        for rate, row, freedoms in zip(rates, shortenings, equations.spring_freedoms, strict=True)
    )
    forces = MemberForces(t, q, y_1, y_2, z_1, z_2, lengths[..., None])
    return Solution(moved.reshape(on_freedoms.shape), reactions, forces, spring_forces, stable)


def _deformations(frame: Frame, equations: Equations) -> tuple[Numbers, Numbers]:
    """The lengths, and the matrices that turn a member's twelve end movements into its six deformations.

    Those are its stretch, its twist, and the turn of each end from the chord about y, then about z.
    """
    chords = frame.nodes[:, equations.ends[:, 1]] - frame.nodes[:, equations.ends[:, 0]]
    lengths = np.linalg.norm(chords, axis=-1, keepdims=True)
    x = chords / lengths
    y = np.cross(np.array([member.z_towards for member in frame.members]), x)
    y /= np.linalg.norm(y, axis=-1, keepdims=True)
    z = np.cross(x, y)
    matrix = np.zeros((*x.shape[:2], 6, 4, 3))
    start_moves, start_turns, end_moves, end_turns = np.moveaxis(matrix, 3, 0)
    end_moves[:, :, 0] = end_turns[:, :, 1] = x
    start_turns[:, :, 1] = -x
    start_turns[:, :, 2] = end_turns[:, :, 3] = y
    start_turns[:, :, 4] = end_turns[:, :, 5] = z
    end_moves[:, :, 2] = end_moves[:, :, 3] = z / lengths
    end_moves[:, :, 4] = end_moves[:, :, 5] = -y / lengths
    start_moves[:] = -end_moves
    return lengths[..., 0], matrix.reshape(*x.shape[:2], 6, 12)


_BENDING = np.array([[[[4, 2], [2, 4]], [[3, 0], [0, 0]]], [[[0, 0], [0, 3]], [[0, 0], [0, 0]]]])
"""End moments over end turns, in units of E I / L, by whether the start and the end are hinged."""


def _stiffnesses(members: Sequence[Member], lengths: Numbers) -> Numbers:
    rigidities = np.array([tuple(vars(member.rigidity).values()) for member in members])
    hinges = np.array([(*member.hinged_y, *member.hinged_z) for member in members], dtype=int).T
    matrix = np.zeros((len(members), 6, 6))
    matrix[:, 0, 0], matrix[:, 1, 1] = rigidities[:, 0], rigidities[:, 1]
    matrix[:, 2:4, 2:4] = rigidities[:, 2, None, None] * _BENDING[hinges[0], hinges[1]]
    matrix[:, 4:, 4:] = rigidities[:, 3, None, None] * _BENDING[hinges[2], hinges[3]]
    return matrix / lengths[..., None, None]


def _shortening(nodes: Numbers, spring: CoupledSpring) -> Numbers:
    """The row that turns the movements of the struts' ends into the sum of their shortenings."""
    starts, ends = np.array(spring.struts).T
    along = nodes[:, ends] - nodes[:, starts]
    along /= np.linalg.norm(along, axis=-1, keepdims=True)
    return np.concatenate([along, -along], axis=-1).reshape(len(nodes), 1, -1)
