"""The mesh of each wall: a grid with its openings left out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from seisworkbench.idealise.analytical.legs import SNAP, Junction, Leg
from seisworkbench.model.building import Opening, Wall
from seisworkbench.model.units import Floats, Ints


@dataclass(frozen=True, eq=False)
class Panel:
    """`nodes` is (vertical, horizontal) and `shells` (column, row); both hold −1 in an opening."""

    leg: Leg
    s: Floats
    z: Floats
    nodes: Ints
    shells: Ints

    @staticmethod
    def of(leg: Leg, s: Floats, z: Floats, first_node: int, first_shell: int) -> "Panel":
        solid = np.ones((len(s) - 1, len(z) - 1), bool)
        for hole in leg.openings:
            solid[nearest(s, hole.s0) : nearest(s, hole.s1), nearest(z, hole.z0) : nearest(z, hole.z1)] = False
        padded = np.pad(solid, 1)
        used = padded[1:, 1:] | padded[:-1, 1:] | padded[1:, :-1] | padded[:-1, :-1]
        nodes = np.where(used, first_node - 1 + used.cumsum().reshape(used.shape), -1)
        return Panel(leg, s, z, nodes, np.where(solid, first_shell - 1 + solid.cumsum().reshape(solid.shape), -1))

    @property
    def wall(self) -> Wall:
        return self.leg.wall

    @property
    def points(self) -> Floats:
        i, k = np.nonzero(self.nodes >= 0)
        return np.column_stack([self.leg.at(self.s[i]), self.z[k]])

    @property
    def quads(self) -> Ints:
        n = self.nodes
        return np.stack([n[:-1, :-1], n[1:, :-1], n[1:, 1:], n[:-1, 1:]], -1)[self.shells >= 0]

    @property
    def areas(self) -> Floats:
        """(column, row); 0 in an opening."""
        return np.asarray(np.outer(np.diff(self.s), np.diff(self.z)) * (self.shells >= 0))

    def edge(self, top: bool) -> tuple[Floats, Ints]:
        """The places and nodes of the highest or the lowest horizontal that has any."""
        row = self.nodes[:, np.flatnonzero((self.nodes >= 0).any(0))[-1 if top else 0]]
        return self.s[row >= 0], row[row >= 0]

    def columns_of(self, hole: Opening) -> slice:
        return slice(nearest(self.s, hole.s0), nearest(self.s, hole.s1))

    def between(self, s0: float, s1: float, z0: float, z1: float) -> Ints:
        """The nodes along a vertical or a horizontal line, or at a point."""
        i0, i1, k0, k1 = nearest(self.s, s0), nearest(self.s, s1), nearest(self.z, z0), nearest(self.z, z1)
        return self.nodes[i0 : i1 + 1, k0 : k1 + 1].ravel()

    def renumbered(self, numbers: Ints) -> "Panel":
        return replace(self, nodes=np.where(self.nodes >= 0, numbers[self.nodes], -1))


def nearest(lines: Floats, place: float) -> int:
    return int(abs(lines - place).argmin())


def shared_nodes(
    panels: Sequence[Panel], junctions: Sequence[Junction], stacked: Sequence[tuple[int, int]]
) -> Iterator[Ints]:
    """Arrays (pair, 2) of the nodes that two walls have in common."""
    for junction in junctions:
        a, b = panels[junction.a], panels[junction.b]
        yield _facing(a.z, a.nodes[nearest(a.s, junction.sa)], b.z, b.nodes[nearest(b.s, junction.sb)])
    for lower, upper in stacked:
        a, b = panels[lower], panels[upper]
        yield _facing(a.s, a.nodes[:, -1], a.leg.local(b.leg.at(b.s))[:, 0], b.nodes[:, 0])


def _facing(places: Floats, nodes: Ints, other_places: Floats, others: Ints) -> Ints:
    apart = abs(places[:, None] - other_places)
    partner = apart.argmin(1)
    mutual = (apart.argmin(0)[partner] == np.arange(len(places))) & (apart.min(1) <= SNAP)
    pairs = np.column_stack([nodes, others[partner]])[mutual]
    return np.asarray(pairs[(pairs >= 0).all(1)])
