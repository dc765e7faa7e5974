"""What the solvers return."""

from dataclasses import dataclass

from seisworkbench.fem.loads import Loads
from seisworkbench.model.units import Floats, Ints


class Mechanism(Exception):
    """The structure can move freely. `nodes` are those that move, the farthest first."""

    def __init__(self, nodes: Ints) -> None:
        super().__init__(f"mechanism at nodes {nodes[:10].tolist()}")
        self.nodes = nodes


@dataclass(frozen=True, eq=False, kw_only=True)
class Solution:
    loads: Loads
    #: (case, node, 6)
    displacements: Floats
    #: (case, diaphragm, 3): UX, UY and RZ of the centre.
    diaphragms: Floats
    #: (case, node, 6): what supports and springs put on the structure.
    reactions: Floats
    #: (case, 6): the resultant of the loads, about the origin.
    applied: Floats
    #: (case,): what loads and reactions leave unbalanced, over the size of the loads. Rounding leaves under 1e-6.
    imbalance: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class Modes:
    """Longest period first. Directions are X, Y and the twist about the centre of all the mass.

    `shapes` have unit modal mass, and their loads are the inertia forces ω² M φ. So under a spectral acceleration Sa
    any result of a mode is that of its shape times `participation` × Sa / ω².
    """

    periods: Floats
    shapes: Solution
    #: (mode, 3)
    participation: Floats
    #: (3,): the mass and rotary inertia that are free to move.
    total_mass: Floats

    @property
    def effective_masses(self) -> Floats:
        """(mode, 3)"""
        return self.participation**2
