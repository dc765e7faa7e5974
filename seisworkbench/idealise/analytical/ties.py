"""The conditions that hold a mesh together beyond its shared nodes."""

from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from seisworkbench.fem.structure import RX, RZ, UX, UY, UZ, Ties
from seisworkbench.fem.ties import rigid_links
from seisworkbench.idealise.analytical.contacts import IN_PLANE
from seisworkbench.idealise.analytical.diaphragms import Floors
from seisworkbench.idealise.analytical.graphs import listed
from seisworkbench.idealise.analytical.legs import PARALLEL
from seisworkbench.idealise.analytical.mesh import Mesh
from seisworkbench.idealise.analytical.panels import Panel, nearest
from seisworkbench.model.units import Floats, Ints

#: A slave freedom, a master freedom and the factor on it.
_Term = tuple[int, int, float]


def ties_of(mesh: Mesh, floors: Floors) -> tuple[tuple[Ties, ...], dict[int, int]]:
    """The ties; and for each wall with a beam tied into its top, the horizontal at that beam's soffit."""
    slaves = np.flatnonzero(mesh.root != np.arange(len(mesh.root)))
    layers, soffits = _fixings(mesh)
    ties = [rigid_links(mesh.points, slaves, mesh.root[slaves])] if len(slaves) else []
    for terms in (*layers, list(_sliding(mesh, floors))):
        if terms:
            ties.append(Ties(*(np.array(column) for column in zip(*terms, strict=True))))
    return tuple(ties), soffits


def _fixings(mesh: Mesh) -> tuple[list[list[_Term]], dict[int, int]]:
    """Where a member leaves a wall, its node turns with the wall's concrete over the member's depth.

    A node at a corner has two such conditions, which must be in separate layers.
    """
    normals: dict[int, list[Floats]] = defaultdict(list)
    layers: list[list[_Term]] = [[], []]
    soffits: dict[int, int] = {}
    for downwards, number, i, k, depth in sorted(_fixed_ends(mesh), reverse=True):
        panel = mesh.panels[number]
        node, normal = int(mesh.root[panel.nodes[i, k]]), panel.leg.normal
        if len(normals[node]) == 2 or any(abs(normal @ other) > 1 - PARALLEL for other in normals[node]):
            continue
        if downwards:
            line = _run(panel.z, panel.nodes[i], k, panel.z[k] - depth, panel.z[k])
            turning = _slope(
                panel.z[line], panel.nodes[i, line], {UX: panel.leg.direction[0], UY: panel.leg.direction[1]}
            )
            if k == len(panel.z) - 1:
                soffits[number] = min(soffits.get(number, k), line.start)
        else:
            first = min(max(panel.s[i] - depth / 2, 0), panel.leg.length - depth)
            line = _run(panel.s, panel.nodes[:, k], i, first, first + depth)
            turning = _slope(panel.s[line], panel.nodes[line, k], {UZ: -1.0})
        layers[len(normals[node])] += _along(6 * node + RX, normal, turning)
        normals[node].append(normal)
    return layers, soffits


def _fixed_ends(mesh: Mesh) -> Iterator[tuple[bool, int, int, int, float]]:
    """Whether it is tied down the wall or along it; the wall, its vertical and its horizontal; the member's depth."""
    bars, segments = mesh.bars, mesh.segments
    in_column = mesh.mark(segments.nodes[segments.embedded & bars.is_column[segments.member]])
    leaving = ~segments.embedded[:, None] & (mesh.on_wall & ~mesh.supported)[segments.nodes]
    leaving &= ~(segments.outer & bars.released[segments.member])
    members: dict[int, list[int]] = defaultdict(list)
    for frame, end in zip(*np.nonzero(leaving), strict=True):
        members[int(segments.nodes[frame, end])].append(int(segments.member[frame]))
    wanted = mesh.mark(np.array(list(members), int))
    for number, panel in enumerate(mesh.panels):
        for i, k in listed(np.argwhere(wanted[mesh.root[panel.nodes]] & (panel.nodes >= 0))):
            node = int(mesh.root[panel.nodes[i, k]])
            for member in members[node]:
                if bars.is_beam[member]:
                    if abs(bars.direction[member, :2] @ panel.leg.direction) > IN_PLANE:
                        yield _has_concrete_beneath(panel, i, k), number, i, k, float(bars.h[member])
                elif not in_column[node]:
                    yield False, number, i, k, float(max(bars.b[member], bars.h[member]))


def _has_concrete_beneath(panel: Panel, i: int, k: int) -> bool:
    return k > 0 and bool((panel.shells[max(i - 1, 0) : i + 1, k - 1] >= 0).any())


def _run(places: Floats, nodes: Ints, at: int, low: float, high: float) -> slice:
    """The unbroken run of at least two nodes, through the one `at`, that best covers low to high."""
    first, last = at, at + 1
    while first > nearest(places, low) and nodes[first - 1] >= 0:
        first -= 1
    while last <= nearest(places, high) and nodes[last] >= 0:
        last += 1
    if last - first > 1:
        return slice(first, last)
    return slice(at - 1, at + 1) if at > 0 and nodes[at - 1] >= 0 else slice(at, at + 2)


def _slope(places: Floats, nodes: Ints, movement: dict[int, float]) -> list[tuple[int, float]]:
    """Terms of the slope of the straight line that best fits a movement along a run of nodes."""
    lengths, apart = np.diff(places), places - (places[0] + places[-1]) / 2
    moments = np.zeros(len(places))
    moments[:-1] += lengths * (2 * apart[:-1] + apart[1:])
    moments[1:] += lengths * (apart[:-1] + 2 * apart[1:])
    moments /= moments @ apart
    return [
        (6 * node + freedom, share * moment)
        for node, moment in zip(listed(nodes), listed(moments), strict=True)
        for freedom, share in movement.items()
    ]


def _sliding(mesh: Mesh, floors: Floors) -> Iterator[_Term]:
    """Each sliding node follows its diaphragm square to its wall."""
    held = np.flatnonzero(floors.held)
    masters = dict(zip(listed(floors.of_node[held]), listed(held), strict=True))
    for node, normal in floors.sliding.items():
        master = masters[floors.of_node[node]]
        x, y = mesh.points[node, :2] - mesh.points[master, :2]
        shares = {UX: normal[0], UY: normal[1], RZ: x * normal[1] - y * normal[0]}
        yield from _along(6 * node + UX, normal, [(6 * master + freedom, share) for freedom, share in shares.items()])


def _along(first: int, direction: Floats, terms: list[tuple[int, float]]) -> list[_Term]:
    """The part along a plan direction of the freedoms `first` and the next equals the sum of the terms."""
    main = int(abs(direction).argmax())
    terms = [*terms, (first + 1 - main, -direction[1 - main])]
    return [(first + main, master, factor / direction[main]) for master, factor in terms if abs(factor) > 1e-14]
