"""The mass of each deck, from gravity loads. Columns, walls and infill go half to the floor above and half below."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from seisworkbench.idealise.analytical.cases import Case
from seisworkbench.idealise.analytical.graphs import listed, summed
from seisworkbench.idealise.analytical.gravity import Placed
from seisworkbench.idealise.analytical.model import Model
from seisworkbench.model.building import Body
from seisworkbench.model.units import GRAVITY, Floats, Ints
from seisworkbench.sections.properties import area_moments

#: Infill that stops this far under a floor, as under its beams, still leans on it.
_REACHES_FLOOR = 1000.0
#: Cladding this far outside a deck is still at it.
_BESIDE_FLOOR = 500.0

#: Weights: their nodes, sizes, places in plan (weight, 2), and squared radii of gyration about those places.
_Lumps = tuple[Ints, Floats, Floats, Floats]


@dataclass(frozen=True, eq=False, kw_only=True)
class Masses:
    #: (deck,), (deck, 2), and (deck,) the rotary inertia about that centre.
    weights: Floats
    centres: Floats
    inertias: Floats
    #: The weight that goes straight to the ground: the lower half of the lowest columns and walls.
    grounded: float
    #: The part of the weights that is in no case's loads: the upper half of infill that stands on the ground.
    leaning: float
    #: How the mass of the decks is split: (node,) on roots; and that of each diaphragm, its centre and its inertia.
    nodal: Floats
    rigid: Floats
    rigid_centres: Floats
    rigid_inertias: Floats


def lump_masses(model: Model, cases: Sequence[tuple[Case, float]]) -> Masses:
    """From the gravity loads of the cases, each with its factor."""
    found: list[_Lumps] = [(np.zeros(0, int), np.zeros(0), np.zeros((0, 2)), np.zeros(0))]
    leaning = 0.0
    for case, factor in cases:
        on_bodies, on_ground = _of_bodies(model, case)
        lumps = [
            *_of_slabs(model, case),
            _on_pieces(model, model.gravity.placed(model.gravity.direct(case))),
            on_bodies,
        ]
        lumps += _of_walls(model) if case.self_weight else []
        found += [(nodes, factor * weights, places, radii) for nodes, weights, places, radii in lumps]
        leaning += factor * on_ground
    nodes, weights, places, radii = (np.concatenate(column) for column in zip(*found, strict=True))
    nodes = model.mesh.root[nodes]
    host, deck = _hosts(model)[nodes], model.deck_of_node[nodes]
    loose = (host < 0) & (deck >= 0)
    places[loose], radii[loose] = model.points[nodes[loose], :2], 0.0
    deck[host >= 0] = model.rigid_decks[host[host >= 0]]
    middles = np.array([d.extents.mean(0) for d in model.decks])
    nodal = np.maximum(summed(nodes[loose], weights[loose], len(model.points)), 0.0)
    totals, centres, inertias = _gathered(deck, weights, places, radii, middles)
    rigid, rigid_centres, rigid_inertias = _gathered(host, weights, places, radii, middles[model.rigid_decks])
    return Masses(
        weights=totals,
        centres=centres,
        inertias=inertias / GRAVITY,
        grounded=float(weights[deck < 0].sum()),
        leaning=leaning,
        nodal=nodal / GRAVITY,
        rigid=rigid / GRAVITY,
        rigid_centres=rigid_centres,
        rigid_inertias=rigid_inertias / GRAVITY,
    )


def _gathered(
    owner: Ints, weights: Floats, places: Floats, radii: Floats, middles: Floats
) -> tuple[Floats, Floats, Floats]:
    """Each owner's weight, centre and polar moment. One with no weight keeps its middle."""
    kept = owner >= 0
    owner, weights, places, radii = owner[kept], weights[kept], places[kept], radii[kept]
    count = len(middles)
    totals = summed(owner, weights, count)
    moments = np.column_stack([summed(owner, weights * arm, count) for arm in (places - middles[owner]).T])
    centres = middles + moments / np.where(totals > 0, totals, np.inf)[:, None]
    return totals, centres, summed(owner, weights * (radii + ((places - centres[owner]) ** 2).sum(1)), count)


def _hosts(model: Model) -> Ints:
    """(node,): the diaphragm that takes each root's mass. It takes a wall's whole edge if it holds part of that."""
    mesh, touching = model.mesh, model.floors.of_node
    hosts = touching.copy()
    for panel in mesh.panels:
        for top in (False, True):
            edge = mesh.root[panel.edge(top)[1]]
            owners = set(listed(touching[edge])) - {-1}
            if len(owners) == 1:
                hosts[edge[~mesh.supported[edge]]] = owners.pop()
    return hosts


def _of_slabs(model: Model, case: Case) -> Iterator[_Lumps]:
    node_of = {slab: deck.nodes[:1] for deck in model.decks for slab in deck.slabs}
    for slab, pressure in model.gravity.on_slabs(case).items():
        area, centroid, second = model.gravity.moments[slab]
        if slab in node_of:
            yield node_of[slab], np.array([pressure * area]), centroid[None], np.array([np.trace(second) / area])
        else:
            yield _on_pieces(model, model.gravity.placed(model.gravity.borne({slab: pressure})))


def _on_pieces(model: Model, placed: Placed) -> _Lumps:
    """Four for each load. It is shared between the ends of its piece; on a column or brace, of the whole member."""
    gravity, bars = model.gravity, model.mesh.bars
    s, forces = placed.as_forces()
    element, nodes, span = gravity.element[placed.piece], gravity.nodes[placed.piece], gravity.span[placed.piece]
    ends = model.points[nodes, :2]
    on_member = element < len(bars.members)
    member = element[on_member]
    whole = np.flatnonzero(on_member)[~bars.is_beam[member]]
    nodes[whole], span[whole] = (
        model.mesh.segments.member_ends[element[whole]],
        (0, 1) * bars.length[element[whole], None],
    )
    ends[on_member] = bars.at(member[:, None], span[on_member])[..., :2]
    share = np.clip((s - span[:, :1]) / np.diff(span), 0, 1)[..., None]
    places = ends[:, :1] + share * (ends[:, 1:] - ends[:, :1])
    weights = forces[..., None] * np.concatenate([1 - share, share], -1)
    return np.tile(nodes, 2).ravel(), weights.ravel(), places.reshape(-1, 2).repeat(2, 0), np.zeros(weights.size)


def _of_walls(model: Model) -> Iterator[_Lumps]:
    for panel in model.mesh.panels:
        weights = panel.areas * (panel.wall.weight / panel.areas.sum())
        rise = ((panel.z[:-1] + panel.z[1:]) / 2 - panel.z[0]) / (panel.z[-1] - panel.z[0])
        middles, widths = (panel.s[:-1] + panel.s[1:]) / 2, np.diff(panel.s)
        for top, shares in ((False, weights @ (1 - rise)), (True, weights @ rise)):
            s, nodes = panel.edge(top)
            for sides in (panel.s[:-1], panel.s[1:]):
                yield nodes[abs(sides[:, None] - s).argmin(1)], shares / 2, panel.leg.at(middles), widths**2 / 12


def _of_bodies(model: Model, case: Case) -> tuple[_Lumps, float]:
    """Also the weight that decks take from bodies that stand on the ground."""
    gravity = model.gravity
    sizes = gravity.on_bodies(case)
    bodies = [body for body in model.building.bodies if sizes[body.id]]
    upper = [_floors_beside(model, body) for body in bodies]
    standing = {body.id: sizes[body.id] * (1 - shares.sum()) for body, (_, shares) in zip(bodies, upper, strict=True)}
    placed = gravity.placed(gravity.borne(standing))
    nodes, weights, _, _ = _on_pieces(model, placed)
    numbers = np.arange(len(bodies))
    owner = np.append(
        numbers.repeat([len(gravity.tables.get(body.id, ())) for body in bodies])[placed.row].repeat(4),
        numbers.repeat([len(shares) for _, shares in upper]),
    )
    nodes = np.concatenate([nodes, *(beside for beside, _ in upper)])
    weights = np.concatenate([weights, *(sizes[b.id] * shares for b, (_, shares) in zip(bodies, upper, strict=True))])
    places = np.array([body.centroid[:2] for body in bodies], float).reshape(-1, 2)
    radii = np.array([np.trace(second) / area for area, _, second in (area_moments(b.footprint) for b in bodies)])
    leaning = sum(sizes[name] - weight for name, weight in standing.items() if name not in gravity.tables)
    return (nodes, weights, places[owner], radii[owner]), float(leaning)


def _floors_beside(model: Model, body: Body) -> tuple[Ints, Floats]:
    """A node of each deck that a body rises to, and the share of its weight that the deck takes."""
    reached: dict[float, int] = {}
    plan = np.array(body.centroid[:2])
    for deck in model.decks if body.kind in ("masonry", "other") else ():
        rises_to = body.bottom + _REACHES_FLOOR < deck.level <= body.top + _REACHES_FLOOR
        if rises_to and (abs(plan - np.clip(plan, *deck.extents)) <= _BESIDE_FLOOR).all():
            reached[deck.level] = deck.nodes[np.linalg.norm(model.points[deck.nodes, :2] - plan, axis=1).argmin()]
    levels = np.array([body.bottom, *reached])
    bounds = np.append((levels[:-1] + levels[1:]) / 2, max(levels[-1], body.top))
    return np.array(list(reached.values()), int), np.diff(bounds) / max(bounds[-1] - body.bottom, 1.0)
