"""The lines of each wall's mesh. Walls that stand on each other share their verticals, and walls that meet side by
side their horizontals, so that the meshes conform."""

import math
from bisect import bisect, insort
from collections.abc import Sequence
from itertools import chain, pairwise, product

import numpy as np

from seisworkbench.idealise.analytical.contacts import Contact, Seat
from seisworkbench.idealise.analytical.graphs import components, groups, listed
from seisworkbench.idealise.analytical.legs import SNAP, Junction, Leg
from seisworkbench.model.units import Floats

#: A rigid arm this long is better than a sliver in the mesh.
_ARM = 150.0
#: The rings of elements round an opening's corner, as shares of the mesh size, which a shallow lintel lessens.
_GRADING = (0.2, 0.6)
_PER_LINTEL_DEPTH = 1.4

#: A place that wants a line, and how far from it a line may be and still serve. The nearest needs are met first.
_Wish = tuple[float, float]
#: A stretch, and the longest that an element may be within it.
_Zone = tuple[float, float, float]


def verticals(
    legs: Sequence[Leg],
    stacked: Sequence[tuple[int, int]],
    junctions: Sequence[Junction],
    contacts: Sequence[Contact],
    seats: Sequence[Seat],
    size: float,
) -> list[Floats]:
    """For each leg, the distances along it."""
    wishes: list[list[_Wish]] = [[(0.0, SNAP - 2), (leg.length, SNAP - 2)] for leg in legs]
    for junction in junctions:
        wishes[junction.a].append((junction.sa, SNAP - 1))
        wishes[junction.b].append((junction.sb, SNAP - 1))
    for contact in contacts:
        wishes[contact.leg] += [(contact.s0, _ARM), (contact.s1, _ARM)]
    for seat in seats:
        wishes[seat.leg].append((seat.s, _ARM))
    lines: dict[int, Floats] = {}
    for stack in groups(components(len(legs), stacked)):
        guide = legs[stack[0]]
        placed = {n: (guide.local(legs[n].start)[0], legs[n].direction @ guide.direction) for n in stack}
        shared: list[_Wish] = []
        zones: list[_Zone] = []
        for n, (shift, sense) in placed.items():
            spans = [(hole.s0, hole.s1) for hole in legs[n].openings]
            own = wishes[n] + [(s, SNAP) for span in spans for s in span] + [(sum(span) / 2, _ARM) for span in spans]
            shared += [(shift + sense * s, slack) for s, slack in own]
            for s0, s1, longest in _zones(legs[n], 0.0, legs[n].length, spans, size):
                low, high = sorted((shift + sense * s0, shift + sense * s1))
                zones.append((low, high, longest))
        found = _lines(shared, zones, size)
        for n, (shift, sense) in placed.items():
            lines[n] = _between(0.0, legs[n].length, np.sort((found - shift) / sense))
    return [lines[n] for n in range(len(legs))]


def horizontals(
    legs: Sequence[Leg],
    junctions: Sequence[Junction],
    contacts: Sequence[Contact],
    seats: Sequence[Seat],
    slab_levels: Sequence[float],
    size: float,
) -> list[Floats]:
    """For each leg, the heights."""
    wishes: list[list[_Wish]] = [[(leg.wall.bottom, SNAP - 2), (leg.wall.top, SNAP - 2)] for leg in legs]
    pairs = [(junction.a, junction.b) for junction in junctions if junction.z1 > junction.z0]
    beside_column: dict[int, int] = {}
    for contact in contacts:
        wishes[contact.leg] += [(contact.z0, SNAP), (contact.z1, SNAP)]
        if contact.z1 > contact.z0:
            pairs.append((contact.leg, beside_column.setdefault(contact.member, contact.leg)))
    for seat in seats:
        wishes[seat.leg] += [(seat.z, SNAP), (seat.z - seat.depth, _ARM)]
    lines: dict[int, Floats] = {}
    for group in groups(components(len(legs), pairs)):
        shared: list[_Wish] = []
        zones: list[_Zone] = []
        for n in group:
            wall, spans = legs[n].wall, [(hole.z0, hole.z1) for hole in legs[n].openings]
            own = wishes[n] + [(z, SNAP - 1) for z in slab_levels] + [(z, SNAP) for span in spans for z in span]
            shared += [(z, slack) for z, slack in own if wall.bottom <= z <= wall.top]
            zones += _zones(legs[n], wall.bottom, wall.top, spans, size)
        found = _lines(shared, zones, size)
        lines |= {n: _between(legs[n].wall.bottom, legs[n].wall.top, found) for n in group}
    return [lines[n] for n in range(len(legs))]


def _zones(leg: Leg, low: float, high: float, openings: Sequence[tuple[float, float]], size: float) -> list[_Zone]:
    """The mesh is finer in a short wall, and on both sides of an opening's edges, where the stress is concentrated."""
    zones = [(low, high, max((high - low) / 2, size / 2))]
    lintels = [leg.wall.top - hole.z1 for hole in leg.openings if hole.z1 < leg.wall.top]
    local = max(min([size, *(_PER_LINTEL_DEPTH * depth for depth in lintels)]), size / 2)
    for edge, share in product(chain(*openings), _GRADING):
        if low < edge < high:
            zones.append((edge - share * local, edge + share * local, share * local))
    return zones


def _lines(wishes: Sequence[_Wish], zones: Sequence[_Zone], size: float) -> Floats:
    bounds = sorted({(place, 2 * SNAP - 1) for zone in zones for place in zone[:2]})
    least, most = min(wishes)[0], max(wishes)[0]
    kept: list[float] = []
    for place, slack in sorted(set(wishes), key=lambda wish: wish[::-1]) + bounds:
        at = bisect(kept, place)
        if least <= place <= most and all(abs(place - near) > slack for near in kept[max(at - 1, 0) : at + 1]):
            insort(kept, place)
    first, last, longest = np.array(list(set(zones))).T
    lines = [kept[0]]
    for low, high in pairwise(kept):
        middle = (low + high) / 2
        limit = max(longest[(first < middle) & (middle < last)].min(initial=size), 2 * SNAP)
        count = max(1, math.ceil((high - low) / limit - 0.2))
        lines += listed(np.linspace(low, high, count + 1)[1:])
    return np.array(lines)


def _between(low: float, high: float, lines: Floats) -> Floats:
    return np.concatenate([[low], lines[(lines > low + SNAP - 2) & (lines < high - SNAP + 2)], [high]])
