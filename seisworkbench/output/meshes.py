"""The elements as they were understood, as one mesh in building coordinates, so that each can have its own colour."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from seisworkbench.model.building import Body, Element, Member, Point3, Ring, Slab, Wall
from seisworkbench.model.foundations import Foundation
from seisworkbench.model.tanks import Tank, Vessel
from seisworkbench.model.units import Bools, Floats, Ints

#: Each kind is drawn this much too large, in mm, so that faces which coincide in the model do not flicker.
_SWELL = {"column": 12.0, "wall": 9.0, "beam": 6.0, "brace": 6.0}
_LEAST_SWELL = 3.0

#: Rings in a plane, and rows that place them: the origin, the plane's two axes, and the extrusion. A tank is in place.
_Prism = tuple[tuple[Ring, ...] | Vessel, Sequence[Point3] | Floats]


@dataclass(frozen=True, eq=False)
class Mesh:
    """`quads` and `edges` index `points`; an owner is an index into the elements that the mesh was made from."""

    points: Floats
    quads: Ints
    quad_owners: Ints
    edges: Ints
    edge_owners: Ints
    #: (element, 2, 3): the lowest and highest corner.
    boxes: Floats

    def first_hit(self, start: Floats, direction: Floats, among: Bools) -> int | None:
        """The element that a ray meets first."""
        kept = among[self.quad_owners]
        corners = self.points[self.quads[kept]]
        normals = np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1])
        with np.errstate(all="ignore"):
            distances = ((corners[:, 0] - start) * normals).sum(1) / (normals @ direction)
            to_hit = (start + distances[:, None] * direction)[:, None] - corners
            sides = np.einsum("qcx,qx->qc", np.cross(np.roll(corners, -1, 1) - corners, to_hit), normals)
            hit = (sides >= 0).all(1) & (distances >= 0) & np.isfinite(distances)
        return int(self.quad_owners[kept][hit][distances[hit].argmin()]) if hit.any() else None


def mesh_of(elements: Sequence[Element]) -> Mesh:
    alike: dict[tuple[tuple[Ring, ...] | Vessel, float], list[tuple[int, Sequence[Point3] | Floats]]] = defaultdict(
        list
    )
    for index, element in enumerate(elements):
        rings, frame = _prism(element)
        alike[rings, _SWELL.get(element.kind, _LEAST_SWELL)].append((index, frame))
    points: list[Floats] = [np.empty((0, 3))]
    quads: list[Ints]
    edges: list[Ints]
    quads, edges = [np.empty((0, 5), int)], [np.empty((0, 3), int)]
    boxes = np.zeros((len(elements), 2, 3))
    count = 0
    for (rings, swell), placed in alike.items():
        owners = np.array([index for index, _ in placed])
        local, own_quads, own_edges = _vessel(rings) if isinstance(rings, Vessel) else _unit_prism(rings)
        corners = _placed(local, np.array([frame for _, frame in placed], float), swell)
        boxes[owners] = np.stack([corners.min(1), corners.max(1)], 1)
        offsets = count + len(local) * np.arange(len(owners))[:, None, None]
        for found, own in ((quads, own_quads), (edges, own_edges)):
            found.append(np.column_stack([(own + offsets).reshape(-1, own.shape[1]), owners.repeat(len(own))]))
        points.append(corners.reshape(-1, 3))
        count += len(points[-1])
    faces, lines = np.concatenate(quads), np.concatenate(edges)
    return Mesh(np.concatenate(points), faces[:, :4], faces[:, 4], lines[:, :2], lines[:, 2], boxes)


def _placed(local: Floats, frames: Floats, swell: float) -> Floats:
    low, high = local.min(0), local.max(0)
    sizes = np.maximum((high - low) * np.linalg.norm(frames[:, 1:], axis=2), 1.0)
    swollen = local + (local - (low + high) / 2) * (2 * swell / sizes)[:, None]
    return np.asarray(frames[:, :1] + swollen @ frames[:, 1:])


def _prism(element: Element) -> _Prism:
    if isinstance(element, Tank):
        return element.vessel, np.eye(4, 3, -1)
    if isinstance(element, Member):
        return _member(element)
    if isinstance(element, Wall):
        return _wall(element)
    if isinstance(element, Slab):
        rings, bottom, top = (element.outline, *element.holes), element.level - element.thickness, element.level
    elif isinstance(element, Foundation):
        rings, bottom, top = element.sole, element.bottom, element.bottom + element.sole_thickness
    else:
        assert isinstance(element, Body)
        rings, bottom, top = (element.footprint or (element.centroid[:2],),), element.bottom, element.top
    return rings, ((0, 0, bottom), (1, 0, 0), (0, 1, 0), (0, 0, top - bottom))


def _member(member: Member) -> _Prism:
    # Plain arithmetic: numpy's overhead on three numbers would be most of the time for a large building.
    length = member.length or 1.0
    a, b, c = ((end - start) / length for start, end in zip(member.start, member.end, strict=True))
    before, after = member.faces if member.kind == "beam" and member.clear_length > 0 else (0.0, 0.0)
    x, y, z = (start + shift for start, shift in zip(member.start, member.shift, strict=True))
    p, q, r = member.z_axis
    span = length - before - after
    origin, across = (x + before * a, y + before * b, z + before * c), (q * c - r * b, r * a - p * c, p * b - q * a)
    rings = (member.section.outline, *member.section.holes)
    return rings, (origin, across, member.z_axis, (span * a, span * b, span * c))


def _wall(wall: Wall) -> _Prism:
    def rectangle(s0: float, s1: float, z0: float, z1: float) -> Ring:
        z0, z1 = max(z0, wall.bottom) - wall.bottom, min(z1, wall.top) - wall.bottom
        return (s0, z0), (s1, z0), (s1, z1), (s0, z1)

    along = np.append(np.subtract(wall.end, wall.start) / (wall.length or 1.0), 0)
    through = np.array([-along[1], along[0], 0]) * wall.thickness
    outline = rectangle(-wall.extensions[0], wall.length + wall.extensions[1], wall.bottom, wall.top)
    holes = (rectangle(hole.s0, hole.s1, hole.z0, hole.z1) for hole in wall.openings)
    return (outline, *holes), np.array([(*wall.start, wall.bottom) - through / 2, along, (0, 0, 1), through])


def _unit_prism(rings: tuple[Ring, ...]) -> tuple[Floats, Ints, Ints]:
    """Points, quads and edges of the rings extruded from 0 to 1."""
    numbers: dict[Point3, int] = {}

    def number(x: float, y: float, z: float) -> int:
        return numbers.setdefault((x, y, z), len(numbers))

    quads = [[number(x, y, z) for x, y in piece] for piece in _trapezia(rings) for z in (0, 1)]
    edges = []
    for ring in rings:
        for a, b in pairwise((*ring, ring[0])):
            quads.append([number(*a, 0), number(*b, 0), number(*b, 1), number(*a, 1)])
            edges += [quads[-1][:2], quads[-1][2:]]
            if len(ring) < 24:
                edges.append(quads[-1][1:3])
    return np.array(list(numbers), float), np.array(quads), np.array(edges)


def _vessel(vessel: Vessel) -> tuple[Floats, Ints, Ints]:
    """Points, quads and edges, from the underside of the floor round to its top, or to the top of the roof."""
    rings = vessel.rings(vessel.outside + ([] if vessel.roof else vessel.inside[::-1]))
    at = np.arange(rings[..., 0].size).reshape(rings.shape[:2])
    after, half = np.roll(at, -1, 1), at.shape[1] // 2
    sides = np.stack([at[:-1], after[:-1], after[1:], at[1:]], -1).reshape(-1, 4)
    caps = [(ring[n], ring[n + 1], ring[-2 - n], ring[-1 - n]) for ring in (at[0], at[-1]) for n in range(half - 1)]
    edges = [np.column_stack([at.ravel(), after.ravel()]), *([] if vessel.circular else [sides[:, 1:3]])]
    return rings.reshape(-1, 3), np.vstack([sides, caps]), np.vstack(edges)


def _trapezia(rings: tuple[Ring, ...]) -> list[Ring]:
    """Cuts a polygon with holes into convex pieces, between the heights of its corners."""
    sides = [(a, b) for ring in rings for a, b in pairwise((*ring, ring[0]))]
    pieces: list[Ring] = []
    for low, high in pairwise(sorted({y for ring in rings for _, y in ring})):
        crossing = [(a, b) for a, b in sides if min(a[1], b[1]) <= low and high <= max(a[1], b[1])]
        cuts = sorted(
            ([a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]) for y in (low, high)] for a, b in crossing), key=sum
        )
        for left, right in zip(cuts[::2], cuts[1::2], strict=False):
            pieces.append(((left[0], low), (right[0], low), (right[1], high), (left[1], high)))
    return pieces
