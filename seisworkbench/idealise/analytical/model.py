"""The analytical model: everything that does not depend on stiffness or load."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from seisworkbench.fem.sparse import Sparse
from seisworkbench.fem.structure import Cuts, Ties
from seisworkbench.idealise.analytical.decks import Deck
from seisworkbench.idealise.analytical.diaphragms import Floors
from seisworkbench.idealise.analytical.gravity import Gravity
from seisworkbench.idealise.analytical.mesh import Mesh
from seisworkbench.model.building import Building, Point3
from seisworkbench.model.units import Floats, Ints
from seisworkbench.model.wall_parts import Core, Pier, Spandrel


@dataclass(frozen=True, eq=False, kw_only=True)
class Model:
    building: Building
    #: (node, 3)
    points: Floats
    #: (frame, 2) and (shell, 4): nodes, for drawing; and the id of the element of each.
    lines: Ints
    quads: Ints
    line_elements: tuple[str, ...]
    quad_elements: tuple[str, ...]
    #: From the lowest up.
    decks: tuple[Deck, ...]
    piers: tuple[Pier, ...]
    spandrels: tuple[Spandrel, ...]
    cores: tuple[Core, ...]
    #: The rows of `section_forces` of each member, pier, spandrel and core; and (row,) their stations.
    rows: dict[str, slice]
    stations: Floats
    #: The elements that stand on the ground, and the point about which each one's reaction is given.
    feet: dict[str, Point3]
    #: For each wall or column with nothing of its kind beneath it, the beams, columns and walls that carry it.
    carriers: dict[str, tuple[str, ...]]

    # The rest is for this package.
    mesh: Mesh
    rigid_zone_factor: float
    floors: Floors
    ties: tuple[Ties, ...]
    gravity: Gravity
    #: (node,): the deck that counts each root's mass, or −1.
    deck_of_node: Ints
    #: The frame of each of the members' rows, which come first; and the cuts of the other rows.
    row_frames: Ints
    cuts: Cuts
    collectors: Sparse | None

    @cached_property
    def node_blocks(self) -> Ints:
        """(node,): the block of each; a support has that of what stands on it."""
        blocks = np.array([*(deck.block for deck in self.decks), 0])[self.deck_of_node]
        for support, other in (self.mesh.links.T, self.mesh.links.T[::-1]):
            rising = self.mesh.supported[support] & ~self.mesh.supported[other]
            blocks[support[rising]] = blocks[other[rising]]
        return np.asarray(blocks[self.mesh.root])

    @property
    def rigid_decks(self) -> Ints:
        """(diaphragm,): the deck of each."""
        return np.flatnonzero([deck.diaphragm is not None for deck in self.decks])
