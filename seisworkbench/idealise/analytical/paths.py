"""The way down to the ground: what has none, and what is carried by something of another kind."""

from collections import defaultdict

import numpy as np

from seisworkbench.idealise.analytical.graphs import components, listed
from seisworkbench.idealise.analytical.mesh import Mesh, names_of
from seisworkbench.model.notices import ModelError, Notice
from seisworkbench.model.text import some, tr
from seisworkbench.model.units import Ints

_MOST_PROBLEMS = 50


def refuse_floating(mesh: Mesh) -> None:
    """A slab is no way down: it does not bend."""
    piece = components(len(mesh.points), mesh.links)[mesh.root]
    problems = []
    for floating in np.setdiff1d(piece, piece[mesh.supported])[:_MOST_PROBLEMS]:
        nodes = np.flatnonzero(piece == floating)
        nodes = nodes[np.argsort(mesh.points[nodes, 2], kind="stable")]
        elements = mesh.elements_at(nodes)
        message = tr(
            "Nothing carries {names} to the ground. Draw a column, wall or beam under it, or assign a support.",
            names=some(element.label for element in elements),
        )
        problems.append(Notice(message, names_of(elements), point=tuple(listed(mesh.points[nodes[0]]))))
    if problems:
        raise ModelError(*problems)


def hanging_feet(mesh: Mesh) -> dict[int, Ints]:
    """By element, the roots at the foot of a column or wall that have neither the ground nor its like beneath them."""
    ends, first_wall = mesh.segments.member_ends, len(mesh.bars.members)
    on_column = mesh.mark(ends[mesh.bars.is_column, 1]) | mesh.supported
    found = {int(n): ends[n, :1] for n in np.flatnonzero(mesh.bars.is_column & ~on_column[ends[:, 0]])}
    on_wall = mesh.mark(mesh.quads[:, 2:]) | mesh.supported
    for number, panel in enumerate(mesh.panels, first_wall):
        foot = mesh.root[panel.edge(top=False)[1]]
        # A wall that reaches one node past the wall beneath it is still on that wall.
        if (~on_wall[foot]).sum() > 1:
            found[number] = foot[~on_wall[foot]]
    return found


def carriers_of(mesh: Mesh, hanging: dict[int, Ints]) -> dict[str, tuple[str, ...]]:
    """What lies under those feet, and the columns under the beams among that."""
    if not hanging:
        return {}
    segments, is_column = mesh.segments, mesh.bars.is_column[mesh.segments.member]
    columns = _by_node(segments.member[is_column], segments.nodes[is_column, 1:])
    beams = _by_node(segments.member[~is_column], segments.nodes[~is_column])
    walls = _by_node(len(mesh.bars.members) + mesh.quad_wall, mesh.root[mesh.quads[:, 2:]])
    found = {}
    for number, feet in hanging.items():
        direct = [element for node in listed(feet) for element in columns[node] or walls[node] or beams[node]]
        on_beams = segments.nodes[np.isin(segments.member, direct) & ~is_column]
        carriers = dict.fromkeys([*direct, *(column for node in listed(on_beams.ravel()) for column in columns[node])])
        if carriers:
            found[mesh.elements[number].id] = tuple(mesh.elements[element].id for element in carriers)
    return found


def _by_node(elements: Ints, nodes: Ints) -> dict[int, list[int]]:
    found: dict[int, list[int]] = defaultdict(list)
    for element, own in zip(listed(elements), listed(nodes), strict=True):
        for node in own:
            found[node].append(element)
    return found
