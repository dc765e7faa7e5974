"""Hinges that take the lateral stiffness from beams and columns, wherever that leaves no mechanism."""

from collections.abc import Iterator

import numpy as np

from seisworkbench.idealise.analytical.decks import Deck
from seisworkbench.idealise.analytical.graphs import marked
from seisworkbench.idealise.analytical.model import Model
from seisworkbench.model.building import Member, Wall
from seisworkbench.model.units import Bools

#: Walls whose lines meet within about this share of the deck's size do not stop it turning.
_LEAST_LEVER = 0.01


def hinges_of(model: Model, no_lateral: frozenset[str]) -> tuple[Bools, frozenset[str]]:
    """(frame, 2, 3): the releases of T, My and Mz; and the members that are kept because a deck needs them."""
    mesh, segments = model.mesh, model.mesh.segments
    releases = np.zeros((len(segments.member), 2, 3), bool)
    kept = frozenset(name for deck in model.decks for name in _needed(model, deck, no_lateral))
    under_walls = {
        name for own, names in model.carriers.items() if model.building[own].kind == "wall" for name in names
    }
    wanted = no_lateral - kept - under_walls
    pinned = np.array([member.id in wanted for member in mesh.bars.members], bool)[segments.member] & ~segments.embedded
    if not pinned.any():
        return releases, kept

    is_column, is_beam = mesh.bars.is_column[segments.member], mesh.bars.is_beam[segments.member]
    held = (model.floors.of_node >= 0) | mesh.supported
    braced = _braced(model, held | mesh.on_wall)
    spanning, propped = _spans(model)
    on_upright = mesh.on_wall | mesh.mark(segments.nodes[is_column])
    releases[:, :, 1] = (pinned & is_beam & spanning)[:, None] & propped & (on_upright & braced)[segments.nodes]

    # A column's top stays fixed to its node, which then has something to hold it, unless others hold that node.
    foot, top = segments.nodes.T
    overhung = mesh.mark(segments.nodes[~spanning & ~is_column])
    restrained = mesh.on_wall | mesh.mark(segments.nodes[is_beam & ~pinned])
    releases[pinned & is_column & held[foot] & braced[top], 0] = True
    releases[pinned & is_column & held[top] & restrained[top] & ~overhung[top], 1, 1:] = True
    return releases, kept


def _needed(model: Model, deck: Deck, no_lateral: frozenset[str]) -> list[str]:
    """The frames of a deck that has no diaphragm, or that the rest cannot hold along X, along Y and against turning."""
    if not no_lateral:
        return []
    others = [model.mesh.elements[model.mesh.numbers[name]] for name in deck.uprights if name not in no_lateral]
    lines = np.array([line for element in others for line in _lines_of_force(element)]).reshape(-1, 2, 2)
    arms = (lines[:, 0] - deck.extents.mean(0)) / max(np.linalg.norm(deck.extents[1] - deck.extents[0]), 1.0)
    rows = np.column_stack([lines[:, 1], arms[:, 0] * lines[:, 1, 1] - arms[:, 1] * lines[:, 1, 0]])
    if deck.slabs and len(rows) >= 3 and np.linalg.svd(rows, compute_uv=False)[-1] > _LEAST_LEVER:
        return []
    beams = [element.id for element in model.mesh.elements_at(deck.nodes) if element.kind == "beam"]
    return [name for name in (*deck.uprights, *beams) if name in no_lateral and model.building[name].kind != "wall"]


def _lines_of_force(element: Member | Wall) -> Iterator[tuple[tuple[float, ...], tuple[float, ...]]]:
    """A point and a direction in plan for each way in which it resists."""
    run = np.subtract(element.end[:2], element.start[:2])
    if element.kind == "column":
        yield from ((element.end[:2], direction) for direction in ((1.0, 0.0), (0.0, 1.0)))
    elif run.any():
        yield element.end[:2], tuple(run / np.linalg.norm(run))


def _braced(model: Model, held: Bools) -> Bools:
    """(node,): held in plan, or on a column that runs on up to where it is held."""
    segments = model.mesh.segments
    foot, top = segments.nodes[model.mesh.bars.is_column[segments.member]].T
    braced = held.copy()
    while (newly := braced[top] & ~braced[foot]).any():
        braced[foot[newly]] = True
    return braced


def _spans(model: Model) -> tuple[Bools, Bools]:
    """Builds up from the ground. (frame,): it lies between two nodes that stand without it; (frame, 2): which do."""
    mesh, segments = model.mesh, model.mesh.segments
    member, count = segments.member, len(mesh.bars.members)
    standing = mesh.supported | mesh.on_wall
    spanning, propped = np.zeros(len(member), bool), np.zeros((len(member), 2), bool)
    waiting = np.ones(count, bool)
    while True:
        frame, end = np.nonzero(standing[segments.nodes] & waiting[member, None])
        if not len(frame):
            return spanning, propped
        first, last = np.full(count, np.inf), np.full(count, -np.inf)
        np.minimum.at(first, member[frame], segments.span[frame, end])
        np.maximum.at(last, member[frame], segments.span[frame, end])
        reached = marked(count, member[frame])
        ready = next(choice for choice in (reached & mesh.bars.is_column, last > first, reached) if choice.any())
        now = ready[member]
        spanning |= now & (segments.span[:, 0] >= first[member]) & (segments.span[:, 1] <= last[member])
        propped[now] = standing[segments.nodes[now]]
        standing[segments.nodes[now]] = True
        waiting &= ~ready
