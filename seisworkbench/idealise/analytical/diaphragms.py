"""Which slabs form each rigid diaphragm, and which nodes it holds."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from seisworkbench.idealise.analytical.graphs import components, groups, listed
from seisworkbench.idealise.analytical.legs import PARALLEL, SNAP, TOUCH
from seisworkbench.idealise.analytical.mesh import Mesh
from seisworkbench.idealise.analytical.panels import nearest
from seisworkbench.idealise.tributary import Bearing
from seisworkbench.idealise.tributary.plates import Plate
from seisworkbench.model.building import Slab
from seisworkbench.model.units import Bools, Floats, Ints


@dataclass(frozen=True, eq=False)
class Floors:
    #: Of each diaphragm, from the lowest up.
    slabs: tuple[tuple[Slab, ...], ...]
    #: (node,): the diaphragm that touches each root, or −1; and whether it holds the root in every direction.
    of_node: Ints
    held: Bools
    #: Roots that it holds in one plan direction only, with that direction.
    sliding: dict[int, Floats]


@dataclass(frozen=True, eq=False)
class _Stubs:
    """The concrete around each node in plan: a rectangle with `halves` (stub, 2) along `direction` and across it."""

    node: Ints
    points: Floats
    direction: Floats
    halves: Floats

    def touching(self, plate: Plate, level: float) -> Ints:
        plan = self.points[:, :2]
        near = np.flatnonzero(abs(self.points[:, 2] - level) <= SNAP)
        outside = abs(plan[near] - np.clip(plan[near], plate.starts.min(0), plate.starts.max(0))).max(1)
        near = near[outside <= self.halves[near].sum(1)]
        apart, direction = plate.edges.nearest_points(plan[near])[1], self.direction[near, None]
        along = abs((apart * direction).sum(-1)) <= self.halves[near, :1]
        across = abs(apart[..., 0] * direction[..., 1] - apart[..., 1] * direction[..., 0]) <= self.halves[near, 1:]
        return np.asarray(self.node[near[plate.contains(plan[near]) | (along & across).any(1)]])


def floors_of(mesh: Mesh, bearings: Mapping[str, Sequence[Bearing]], hanging: Mapping[int, Ints]) -> Floors:
    """`hanging` are the feet of walls and columns that stop above the ground."""
    slabs = sorted((slab for slab in mesh.building.slabs if bearings[slab.id]), key=lambda slab: slab.level)
    plates = [Plate.of(slab.outline, slab.holes) for slab in slabs]
    stubs = _stubs(mesh)
    of_node = np.full(len(mesh.points), -1)
    pairs = list(_adjoining(slabs, plates))
    for number, (slab, plate) in enumerate(zip(slabs, plates, strict=True)):
        nodes = stubs.touching(plate, slab.level)
        if not len(nodes):
            nodes = _under(mesh, slab, bearings[slab.id])
        nodes = nodes[~mesh.supported[nodes]]
        pairs += [(number, other) for other in set(listed(of_node[nodes])) - {-1}]
        of_node[nodes] = number
    joined = [group for group in groups(components(len(slabs), pairs)) if np.isin(of_node, group).any()]
    diaphragm = np.full(len(slabs) + 1, -1)
    for number, group in enumerate(joined):
        diaphragm[group] = number
    of_node = diaphragm[of_node]
    held, sliding = _loosened(mesh, of_node, hanging)
    return Floors(tuple(tuple(slabs[n] for n in group) for group in joined), of_node, held, sliding)


def _stubs(mesh: Mesh) -> _Stubs:
    bars, segments = mesh.bars, mesh.segments
    member, outer = segments.member.repeat(2), segments.outer.ravel()
    lengthwise = np.where(bars.is_column[:, None], bars.z_axis, bars.direction)[member, :2]
    lengthwise /= np.maximum(np.linalg.norm(lengthwise, axis=1, keepdims=True), 1e-9)
    in_beam = np.where(outer, bars.faces[segments.member].ravel(), bars.b[member] / 2)
    halves = np.column_stack([np.where(bars.is_column[member], bars.h[member] / 2, in_beam), bars.b[member] / 2])
    found: list[tuple[Ints, Floats, Floats, Floats]]
    found = [(segments.nodes.ravel(), bars.at(member, segments.span.ravel()), lengthwise, halves)]
    for panel in mesh.panels:
        i, k = np.nonzero(panel.nodes >= 0)
        reach = np.gradient(panel.s) / 2
        reach[[0, -1]] = panel.wall.extensions
        halves = np.column_stack([reach[i], np.full(len(i), panel.wall.thickness / 2)])
        found.append((mesh.root[panel.nodes[i, k]], panel.points, np.tile(panel.leg.direction, (len(i), 1)), halves))
    node, points, direction, halves = (np.concatenate(column) for column in zip(*found, strict=True))
    return _Stubs(node, points, direction, halves + TOUCH)


def _adjoining(slabs: Sequence[Slab], plates: Sequence[Plate]) -> Iterator[tuple[int, int]]:
    boxes = np.array(
        [
            [(*p.starts.min(0), slab.level), (*p.starts.max(0), slab.level)]
            for slab, p in zip(slabs, plates, strict=True)
        ]
    )
    for a, (low, high) in enumerate(boxes):
        for b in listed(np.flatnonzero(((boxes[:a, 0] <= high + TOUCH) & (boxes[:a, 1] >= low - TOUCH)).all(1))):
            if any(plates[own].distance_to(plates[other].starts).min() <= TOUCH for own, other in ((a, b), (b, a))):
                yield a, b


def _under(mesh: Mesh, slab: Slab, bearings: Sequence[Bearing]) -> Ints:
    element, node = mesh.incidence
    nodes = node[np.isin(element, [mesh.numbers[bearing.element] for bearing in bearings])]
    apart = abs(mesh.points[nodes, 2] - slab.level)
    return np.asarray(nodes[apart <= apart.min() + SNAP])


def _loosened(mesh: Mesh, of_node: Ints, hanging: Mapping[int, Ints]) -> tuple[Bools, dict[int, Floats]]:
    """A slab cannot stop a lintel's top from stretching, nor be the tie of the arch in a wall that stands on a beam."""
    normals: dict[int, list[Floats]] = defaultdict(list)
    for nodes, normal in (*_over_openings(mesh), *_under_walls(mesh, hanging)):
        for node in listed(nodes[of_node[nodes] >= 0]):
            normals[node].append(normal)
    held = (of_node >= 0) & ~mesh.mark(np.array(list(normals), int))
    # A diaphragm with nothing else to hold keeps them all.
    held |= (of_node >= 0) & ~np.isin(of_node, of_node[held])
    sliding = {
        node: first
        for node, (first, *others) in normals.items()
        if not held[node] and all(abs(first @ other) > 1 - PARALLEL**2 for other in others)
    }
    return held, sliding


def _over_openings(mesh: Mesh) -> Iterator[tuple[Ints, Floats]]:
    pierced = [panel for panel in mesh.panels if panel.leg.openings]
    if not pierced:
        return
    anchored = mesh.mark(mesh.segments.nodes[mesh.bars.is_column[mesh.segments.member]])
    for junction in mesh.junctions:
        panel = mesh.panels[junction.a]
        nodes = panel.between(junction.sa, junction.sa, junction.z0, junction.z1)
        anchored[mesh.root[nodes[nodes >= 0]]] = True
    for panel in pierced:
        for hole in panel.leg.openings:
            columns = panel.columns_of(hole)
            nodes = panel.nodes[columns.start + 1 : columns.stop, -1]
            nodes = mesh.root[nodes[nodes >= 0]]
            yield nodes[~anchored[nodes]], panel.leg.normal


def _under_walls(mesh: Mesh, hanging: Mapping[int, Ints]) -> Iterator[tuple[Ints, Floats]]:
    """All the nodes of the beams along a wall's foot, but for one in the middle that passes its shear to the slab."""
    segments = mesh.segments
    on_wall_beneath = mesh.mark(mesh.quads[:, 2:])
    for number, panel in enumerate(mesh.panels, len(mesh.bars.members)):
        if number not in hanging:
            continue
        along = segments.embedded & mesh.bars.is_beam[segments.member]
        along &= mesh.mark(hanging[number])[segments.nodes].all(1)
        nodes = np.unique(segments.nodes[np.isin(segments.member, segments.member[along])])
        s, foot = panel.edge(top=False)
        if not on_wall_beneath[mesh.root[foot]].any():
            nodes = nodes[nodes != mesh.root[foot[nearest(s, panel.leg.length / 2 - 1)]]]
        yield nodes[~on_wall_beneath[nodes]], panel.leg.normal
