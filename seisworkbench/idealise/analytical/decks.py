"""The floors as the analysis sees them: the diaphragms, and the nodes of levels that have no slab."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.spatial import ConvexHull, QhullError

from seisworkbench.idealise.analytical.diaphragms import Floors
from seisworkbench.idealise.analytical.graphs import components, listed
from seisworkbench.idealise.analytical.legs import SNAP
from seisworkbench.idealise.analytical.mesh import Mesh
from seisworkbench.model.building import Member, Ring, Slab
from seisworkbench.model.units import Bools, Floats, Ints
from seisworkbench.sections.properties import area_moments

#: The share of a storey's height at which its shear is taken.
_CUT = 0.15


@dataclass(frozen=True, eq=False, kw_only=True)
class Deck:
    """What moves together at one level: connected slabs as one rigid diaphragm, or the nodes of a floor with none."""

    storey: int
    level: float
    #: Empty where there is no diaphragm.
    slabs: tuple[str, ...]
    #: The convex hull of its plan, and its least and greatest x and y as (2, 2): rows least and greatest.
    outline: Ring
    extents: Floats
    #: Of its slabs, less their holes; of the outline where it has none.
    area: float
    #: The deck from which most of its columns and walls rise (None for the ground), and its height above that.
    beneath: int | None
    height: float
    #: From 0. Decks of one block are joined by the structure above the ground.
    block: int
    #: The columns, walls and braces that reach it from beneath.
    uprights: tuple[str, ...]
    #: Its number among the structure's diaphragms, or None.
    diaphragm: int | None
    #: The nodes that it holds, or that form it; and (leg, 2) the top and the foot of its columns and wall ends.
    nodes: Ints
    legs: Ints


@dataclass(frozen=True, eq=False)
class _Draft:
    level: float
    nodes: Ints
    slabs: Sequence[Slab] = ()
    diaphragm: int | None = None


def decks_of(mesh: Mesh, floors: Floors) -> tuple[tuple[Deck, ...], Ints]:
    """The decks from the lowest up, and (node,) the deck that counts each root's mass: −1 for a support."""
    block = _blocks(mesh, floors)
    down = _ways_down(mesh)
    drafts = [
        _Draft(slabs[0].level, np.flatnonzero((floors.of_node == number) & floors.held), slabs, number)
        for number, slabs in enumerate(floors.slabs)
    ]
    drafts = sorted([*drafts, *_without_slabs(mesh, drafts, block, down)], key=lambda draft: draft.level)
    of_node = _nearest_decks(mesh, floors, drafts, block)
    levels = np.array([draft.level for draft in drafts])
    on_deck = (of_node >= 0) & (abs(mesh.points[:, 2] - levels[of_node]) <= SNAP) & _on_floors(mesh, down)
    on_deck |= floors.of_node >= 0
    for draft in drafts:
        on_deck[draft.nodes] = True
    standing = np.where(on_deck, of_node, -1)
    for panel in mesh.panels:
        # A wall that a deck holds anywhere along its top stands there whole, though its ends may pass the slab's edge.
        top = mesh.root[panel.edge(top=True)[1]]
        standing[top] = np.where(standing[top] < 0, standing[top].max(initial=-1), standing[top])
    tops = _tops(mesh)
    blocks = list(dict.fromkeys(block[draft.nodes[0]] for draft in drafts))
    decks = []
    for number, draft in enumerate(drafts):
        own = [(node, element) for node, element in tops if standing[node] == number]
        legs, uprights = _legs(mesh, own, down, standing, number)
        decks.append(_deck(mesh, draft, blocks.index(block[draft.nodes[0]]), legs, uprights, standing, levels))
    return tuple(decks), of_node


def _blocks(mesh: Mesh, floors: Floors) -> Ints:
    count, touched = len(mesh.points), np.flatnonzero(floors.of_node >= 0)
    links = mesh.links[~mesh.supported[mesh.links].any(1)]
    pairs = np.concatenate([links, np.column_stack([touched, count + floors.of_node[touched]])])
    return components(count + len(floors.slabs), pairs)[:count]


def _ways_down(mesh: Mesh) -> dict[int, tuple[int, int]]:
    """For a root, the next one down its column or wall, and that element."""
    down: dict[int, tuple[int, int]] = {}
    for number, panel in enumerate(mesh.panels, len(mesh.bars.members)):
        lines = panel.nodes[(panel.nodes >= 0).all(1)]
        for line in listed(mesh.root[lines]):
            down.update((upper, (lower, number)) for lower, upper in pairwise(line))
    upright = mesh.bars.is_column[mesh.segments.member]
    for member, (lower, upper) in zip(
        *(listed(a[upright]) for a in (mesh.segments.member, mesh.segments.nodes)), strict=True
    ):
        down[upper] = (lower, member)
    return {upper: step for upper, step in down.items() if upper != step[0]}


def _tops(mesh: Mesh) -> list[tuple[int, int]]:
    """Pairs of a root and the column, brace or wall that comes up to it."""
    bars, segments = mesh.bars, mesh.segments
    upper = np.where(bars.direction[segments.member, 2] >= 0, segments.nodes[:, 1], segments.nodes[:, 0])
    rising = ~bars.is_beam[segments.member] & (abs(bars.direction[segments.member, 2]) > 0.1)
    tops = list(zip(listed(upper[rising]), listed(segments.member[rising]), strict=True))
    for number, panel in enumerate(mesh.panels, len(bars.members)):
        whole = panel.nodes[(panel.nodes >= 0).all(1), -1]
        tops += [(int(node), number) for node in mesh.root[np.concatenate([whole[:1], whole[-1:]])]]
    return tops


def _on_floors(mesh: Mesh, down: dict[int, tuple[int, int]]) -> Bools:
    """The roots that a beam reaches, or where a column, brace or wall ends with nothing over it."""
    segments = mesh.segments
    goes_on = mesh.mark(np.array([lower for lower, _ in down.values()], int)) | mesh.mark(mesh.quads[:, :2])
    upright = mesh.bars.is_column[segments.member]
    ends = mesh.mark(segments.nodes[upright, 1]) | mesh.mark(mesh.quads[:, 2:])
    return np.asarray((mesh.mark(segments.nodes[~upright]) | (ends & ~goes_on)) & ~mesh.supported)


def _without_slabs(mesh: Mesh, rigid: Sequence[_Draft], block: Ints, down: dict[int, tuple[int, int]]) -> list[_Draft]:
    # Walls with no slab at all have a deck at every level, so that their forces can grow with height.
    bare = ~np.isin(block, [block[draft.nodes[0]] for draft in rigid]) & ~mesh.supported
    wall_tops = np.concatenate([np.zeros(0, int), *(panel.edge(top=True)[1] for panel in mesh.panels)])
    nodes = np.flatnonzero(_on_floors(mesh, down) | (mesh.mark(wall_tops) & bare))
    storeys = _storeys(mesh, mesh.points[nodes, 2])
    taken = {(block[draft.nodes[0]], _storeys(mesh, np.array([draft.level]))[0]) for draft in rigid}
    drafts = []
    for own_block, storey in sorted(set(zip(listed(block[nodes]), listed(storeys), strict=True)) - taken):
        own = nodes[(block[nodes] == own_block) & (storeys == storey)]
        heights = mesh.points[own, 2]
        drafts.append(_Draft(float(heights[abs(heights - mesh.building.levels[storey]).argmin()]), own))
    return drafts


def _nearest_decks(mesh: Mesh, floors: Floors, drafts: Sequence[_Draft], block: Ints) -> Ints:
    of_node, nearest = np.full(len(mesh.points), -1), np.full(len(mesh.points), np.inf)
    free = np.flatnonzero(~mesh.supported & (mesh.root == np.arange(len(mesh.points))))
    for number, draft in enumerate(drafts):
        plan, points = mesh.points[draft.nodes, :2], mesh.points[free]
        outside = np.linalg.norm(points[:, :2] - np.clip(points[:, :2], plan.min(0), plan.max(0)), axis=1)
        # The block decides, then the height, then the place in plan.
        apart = 1e9 * (block[free] != block[draft.nodes[0]]) + abs(points[:, 2] - draft.level) + 1e-4 * outside
        apart[np.isin(free, draft.nodes) | (floors.of_node[free] == draft.diaphragm)] = -1
        nearer = apart < nearest[free]
        of_node[free[nearer]], nearest[free[nearer]] = number, apart[nearer]
    return of_node


def _legs(
    mesh: Mesh, tops: Sequence[tuple[int, int]], down: dict[int, tuple[int, int]], standing: Ints, deck: int
) -> tuple[Ints, tuple[str, ...]]:
    legs, uprights = set(), {element for _, element in tops}
    for top in {node for node, _ in tops if node in down}:
        foot = top
        while foot in down and not mesh.supported[foot] and standing[foot] in (-1, deck):
            foot, element = down[foot]
            uprights.add(element)
        if standing[foot] != deck and mesh.points[top, 2] - mesh.points[foot, 2] > SNAP:
            legs.add((top, foot))
    return np.array(sorted(legs), int).reshape(-1, 2), tuple(mesh.elements[n].id for n in sorted(uprights))


def _deck(
    mesh: Mesh, draft: _Draft, block: int, legs: Ints, uprights: tuple[str, ...], standing: Ints, levels: Floats
) -> Deck:
    corners = [point for slab in draft.slabs for point in slab.outline]
    plan = np.array(corners, float) if corners else mesh.points[draft.nodes, :2]
    outline, area = _hull(plan)
    feet = legs[(standing[legs[:, 1]] >= 0) | mesh.supported[legs[:, 1]], 1]
    beneath, foot_level = -1, mesh.building.levels[0]
    if len(feet):
        beneath = Counter(sorted(listed(standing[feet]), reverse=True)).most_common(1)[0][0]
        foot_level = levels[beneath] if beneath >= 0 else float(np.median(mesh.points[feet[standing[feet] < 0], 2]))
    return Deck(
        storey=int(_storeys(mesh, np.array([draft.level]))[0]),
        level=draft.level,
        slabs=tuple(slab.id for slab in draft.slabs),
        outline=outline,
        extents=np.array([plan.min(0), plan.max(0)]),
        area=sum(area_moments(slab.outline, slab.holes)[0] for slab in draft.slabs) if draft.slabs else area,
        beneath=beneath if beneath >= 0 else None,
        height=max(float(draft.level - foot_level), SNAP),
        block=block,
        uprights=tuple(name for name in uprights if _takes_shear(mesh, name, foot_level, draft.level)),
        diaphragm=draft.diaphragm,
        nodes=draft.nodes,
        legs=legs,
    )


def _takes_shear(mesh: Mesh, name: str, foot: float, level: float) -> bool:
    """Of a storey's steel, only what one cut low down crosses: no truss webs, and one tier of the bracing."""
    number = mesh.numbers[name]
    member = mesh.elements[number]
    if member.material != "steel" or not isinstance(member, Member):
        return True
    low, high = sorted((member.start[2], member.end[2]))
    return number in mesh.feet or low < foot + _CUT * (level - foot) <= high


def _storeys(mesh: Mesh, heights: Floats) -> Ints:
    return np.asarray(1 + abs(heights[:, None] - np.array(mesh.building.levels[1:])).argmin(1))


def _hull(plan: Floats) -> tuple[Ring, float]:
    try:
        hull = ConvexHull(plan)
    except QhullError:
        points = [(x, y) for x, y in listed(plan)]
        return (min(points), max(points)), 0.0
    return tuple((x, y) for x, y in listed(plan[hull.vertices])), float(hull.volume)
