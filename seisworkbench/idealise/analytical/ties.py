"""The conditions that hold a mesh together beyond its shared nodes."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from seisworkbench.fem.structure import RX, RZ, UX, UY, UZ, Ties
from seisworkbench.fem.ties import rigid_links
from seisworkbench.idealise.analytical.diaphragms import Floors
from seisworkbench.idealise.analytical.graphs import listed
from seisworkbench.idealise.analytical.legs import PARALLEL
from seisworkbench.idealise.analytical.mesh import Mesh
from seisworkbench.idealise.analytical.panels import Panel, nearest
from seisworkbench.model.units import Floats, Ints

#: A slave freedom, a master freedom and the factor on it.
_Term = tuple[int, int, float]
#: A beam bends a wall in its plane unless it is within about 15° of square to it; likewise out of its plane.
_BENDS_IT = 0.25


class _End(NamedTuple):
    """A member's end on a wall's vertical `i` and horizontal `k`. Of those on one node, the greatest is tied first."""

    in_plane: bool
    #: It is tied to the concrete beneath it.
    downwards: bool
    depth: float
    wall: int
    i: int
    k: int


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

    One shell node alone is far too soft against a moment, in the wall's plane and out of it. A node has at most two
    such conditions, about different axes, and they must be in separate layers.
    """
    axes: dict[int, list[Floats]] = defaultdict(list)
    layers: list[list[_Term]] = [[], []]
    soffits: dict[int, int] = {}
    for end in sorted(_fixed_ends(mesh), reverse=True):
        panel = mesh.panels[end.wall]
        nodes, axis, turning, lowest = _turning(panel, end)
        for node in listed(mesh.root[nodes]):
            if len(axes[node]) == 2 or any(abs(axis @ other) > 1 - PARALLEL for other in axes[node]):
                break
            layers[len(axes[node])] += _along(6 * node + RX, axis, turning)
            axes[node].append(axis)
            if end.k == len(panel.z) - 1:
                soffits[end.wall] = min(soffits.get(end.wall, end.k), lowest)
    return layers, soffits


def _fixed_ends(mesh: Mesh) -> Iterator[_End]:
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
            node, beneath = int(mesh.root[panel.nodes[i, k]]), _has_concrete_beneath(panel, i, k)
            for member in members[node]:
                along, across = abs(bars.direction[member, :2] @ panel.leg.axes) > _BENDS_IT
                if bars.is_beam[member] and along:
                    yield _End(True, beneath, float(bars.h[member]), number, i, k)
                # A column in the wall takes the beam's moment across it as any column does.
                if bars.is_beam[member] and across and not in_column[node]:
                    yield _End(False, beneath, float(bars.h[member]), number, i, k)
                if not bars.is_beam[member] and not in_column[node]:
                    yield _End(True, False, float(max(bars.b[member], bars.h[member])), number, i, k)


def _turning(panel: Panel, end: _End) -> tuple[Ints, Floats, list[tuple[int, float]], int]:
    """The nodes that turn, the end's first; their axis in plan; the terms of the turn; the lowest horizontal in it."""
    i, k, leg = end.i, end.k, panel.leg
    if end.in_plane and not end.downwards:
        first = min(max(panel.s[i] - end.depth / 2, 0), leg.length - end.depth)
        run = _run(panel.s, panel.nodes[:, k], i, first, first + end.depth)
        return panel.nodes[i, k : k + 1], leg.normal, _slope(panel.s[run], panel.nodes[run, k], {UZ: -1.0}), k
    low = panel.z[k] - end.depth * end.downwards
    run = _run(panel.z, panel.nodes[i], k, low, low + end.depth)
    x, y = leg.direction if end.in_plane else leg.normal
    turning = _slope(panel.z[run], panel.nodes[i, run], {UX: x, UY: y})
    # Out of its plane the wall cannot curve within the beam.
    nodes = panel.nodes[i, k : k + 1] if end.in_plane else panel.nodes[i, run][:: -1 if end.downwards else 1]
    return nodes, np.array([-y, x]), turning, run.start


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
