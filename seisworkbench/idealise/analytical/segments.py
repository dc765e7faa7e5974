"""Members as frames: split at their joints and at the nodes of the walls that they touch."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from seisworkbench.idealise.analytical.contacts import Contact
from seisworkbench.idealise.analytical.graphs import repeated
from seisworkbench.idealise.analytical.panels import Panel
from seisworkbench.model.building import Member
from seisworkbench.model.units import Bools, Floats, Ints
from seisworkbench.sections.properties import properties_of

#: Nodes this near each other along a member move as one.
_SHORTEST = 40.0
_BEAM_STATIONS, _OTHER_STATIONS = 13, 3


class Bars:
    """The building's members as arrays."""

    def __init__(self, members: Sequence[Member]) -> None:
        self.members = members
        self.start = np.array([member.start for member in members], float).reshape(-1, 3)
        run = np.array([member.end for member in members], float).reshape(-1, 3) - self.start
        self.length = np.linalg.norm(run, axis=1)
        self.direction = run / self.length[:, None]
        #: Where each would begin if they were laid end to end, with gaps.
        self.offset = np.cumsum(self.length + 1e3) - self.length - 1e3
        self.is_column = np.array([member.kind == "column" for member in members], bool)
        self.is_beam = np.array([member.kind == "beam" for member in members], bool)
        self.is_steel = np.array([member.material == "steel" for member in members], bool)
        faces = np.array([member.faces for member in members], float).reshape(-1, 2)
        self.faces = faces * np.minimum(1, 0.99 * self.length / np.maximum(faces.sum(1), 1e-9))[:, None]
        self.released = np.array([member.pinned_ends for member in members], bool).reshape(-1, 2)
        table = np.array([_row(member) for member in members], float).reshape(-1, 12)
        self.b, self.h, self.A, self.Iy, self.Iz, self.J, self.Ay, self.Az, self.angle = table.T[:9]
        self.z_axis = table[:, 9:]

    def along(self, member: Ints | int, points: Floats) -> Floats:
        reach = ((points - self.start[member]) * self.direction[member]).sum(-1)
        return np.asarray(np.clip(reach, 0, self.length[member]))

    def at(self, member: Ints, s: Floats) -> Floats:
        return np.asarray(self.start[member] + s[..., None] * self.direction[member])

    @property
    def principal_z(self) -> Floats:
        y_axis = np.cross(self.z_axis, self.direction)
        return np.asarray(np.cos(self.angle)[:, None] * self.z_axis - np.sin(self.angle)[:, None] * y_axis)


@dataclass(frozen=True, eq=False)
class Stops:
    """The nodes of all the members, in order along each."""

    member: Ints
    s: Floats
    node: Ints
    #: (stretch, 2): where members lie in walls, as `Bars.offset` plus the distance along.
    in_walls: Floats

    @property
    def crowded(self) -> Ints:
        """(pair, 2): nodes with no room for a frame between them."""
        near = np.flatnonzero((np.diff(self.member) == 0) & (np.diff(self.s) < _SHORTEST))
        return np.column_stack([self.node[near], self.node[near + 1]])


@dataclass(frozen=True, eq=False)
class Segments:
    """One row for each frame, in order along each member. `span` and `nodes` are (frame, 2)."""

    member: Ints
    span: Floats
    nodes: Ints
    #: It lies in a wall or along its edge.
    embedded: Bools
    #: (frame, 2): which of its ends are its member's.
    outer: Bools

    @property
    def member_ends(self) -> Ints:
        """(member, 2): nodes."""
        return np.column_stack([self.nodes[self.outer[:, 0], 0], self.nodes[self.outer[:, 1], 1]])


def stops_of(bars: Bars, points: Floats, panels: Sequence[Panel], contacts: Sequence[Contact]) -> Stops:
    """The building's joints are the first of the `points`."""
    counts = np.array([len(member.joints) for member in bars.members], int)
    member, turn = repeated(counts)
    node = np.array([joint for bar in bars.members for joint in bar.joints], int)
    rank = (turn == counts[member] - 1) * 1 - (turn == 0)
    s = np.where(rank == 0, bars.along(member, points[node]), bars.length[member] * (rank > 0))
    found, in_walls = [(member, s, node, rank)], [np.zeros((0, 2))]
    for contact in contacts:
        nodes = panels[contact.leg].between(contact.s0, contact.s1, contact.z0, contact.z1)
        along, solid = bars.along(contact.member, points[nodes]), nodes >= 0
        found.append((np.full(solid.sum(), contact.member), along[solid], nodes[solid], 0 * nodes[solid]))
        stretches = np.sort(np.column_stack([along[:-1], along[1:]])[solid[:-1] & solid[1:]], axis=1)
        in_walls.append(bars.offset[contact.member] + stretches)
    member, s, node, rank = (np.concatenate(column) for column in zip(*found, strict=True))
    order = np.lexsort((rank, s, member))
    return Stops(member[order], s[order], node[order], np.concatenate(in_walls))


def segments_of(bars: Bars, stops: Stops, numbers: Ints) -> Segments:
    """`numbers` gives the node that stands for each one of the stops."""
    node = numbers[stops.node]
    first, last = np.diff(stops.member, prepend=-1) > 0, np.diff(stops.member, append=len(bars.members)) > 0
    kept = np.flatnonzero(first | last | ((node != np.roll(node, 1)) & (node != node[last][stops.member])))
    pairs = np.column_stack([kept[:-1], kept[1:]])[~last[kept[:-1]]]
    member, span = stops.member[pairs[:, 0]], stops.s[pairs]
    begun, ended = (np.searchsorted(np.sort(side), bars.offset[member] + span.mean(1)) for side in stops.in_walls.T)
    return Segments(member, span, node[pairs], begun > ended, np.column_stack([first[pairs[:, 0]], last[pairs[:, 1]]]))


def stations_of(bars: Bars, segments: Segments) -> tuple[Ints, Floats]:
    """The frame of each station and its distance along the member: face to face, and on both sides of each node."""
    member = segments.member
    low = np.maximum(segments.span[:, 0], bars.faces[member, 0])
    high = np.minimum(segments.span[:, 1], (bars.length - bars.faces[:, 1])[member])
    steps = np.where(bars.is_beam | bars.is_steel, _BEAM_STATIONS, _OTHER_STATIONS) - 1
    share = (high - low) / (bars.length - bars.faces.sum(1))[member]
    counts = np.where(share > 1e-6, np.ceil(share * steps[member] - 1e-6).astype(int) + 1, 0)
    frame, turn = repeated(counts)
    s = low[frame] + (high - low)[frame] * turn / (counts[frame] - 1)
    for number, bar in enumerate(bars.members):
        for load in bar.assigned.loads or ():
            place = load.position * bar.length
            if load.point_kN and bar.kind == "beam":
                loaded = np.flatnonzero((member == number) & (low < place) & (place < high))
                frame, s = np.append(frame, loaded), np.append(s, np.full(len(loaded), place))
    order = np.lexsort((s, frame))
    return frame[order], s[order]


def _row(member: Member) -> tuple[float, ...]:
    section, p = member.section, properties_of(member.section)
    return (section.b, section.h, p.A, p.Iy, p.Iz, p.J, p.Ay, p.Az, p.angle, *member.z_axis)
