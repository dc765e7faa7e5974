"""The elastic properties of a cross-section: a rectangle, a circle, or any polygon with holes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial import Delaunay

from seisworkbench.model.building import Ring, Section
from seisworkbench.model.units import Bools, Floats, Ints

_MOST_BOUNDARY_POINTS = 1200
#: The middles of a triangle's sides, in area coordinates. They integrate a quadratic exactly.
_MIDSIDES = np.array([[1, 1, 0], [0, 1, 1], [1, 0, 1]]) / 2


@dataclass(frozen=True)
class Properties:
    """About the principal axes, which are the section's y and z turned by `angle` (at most 45°) from y towards z.

    Iy and the shear area Az resist bending in the x-z plane.
    """

    A: float
    Iy: float
    Iz: float
    J: float
    Ay: float
    Az: float
    angle: float = 0.0


@lru_cache(maxsize=1024)
def properties_of(section: Section) -> Properties:
    b, h = section.b, section.h
    if section.shape == "polygon" or section.holes:
        return _of_polygon(section.outline, section.holes)
    if section.shape == "circle":
        A, I = math.pi * b**2 / 4, math.pi * b**4 / 64
        return Properties(A, I, I, 2 * I, 6 * A / 7, 6 * A / 7)
    thin, wide = sorted((b, h))
    series = sum(math.tanh(n * math.pi * wide / (2 * thin)) / n**5 for n in (1, 3, 5, 7, 9))
    J = wide * thin**3 / 3 * (1 - 192 / math.pi**5 * thin / wide * series)
    return Properties(b * h, b * h**3 / 12, h * b**3 / 12, J, b * h / 1.2, b * h / 1.2)


def area_moments(outline: Ring, holes: Sequence[Ring] = ()) -> tuple[float, Floats, Floats]:
    """The area, the centroid, and the (2, 2) second moments ∫ p pᵀ dA about it."""
    origin = np.array(outline[0])
    edges = _edges(outline, holes) - origin
    areas, sums = _cross(edges[:, 0], edges[:, 1]) / 2, edges.sum(1)
    area = float(areas.sum())
    centroid = areas @ sums / (3 * area)
    second = (np.einsum("e,eki,ekj->ij", areas, edges, edges) + (areas * sums.T) @ sums) / 12
    return area, origin + centroid, second - area * np.outer(centroid, centroid)


def _of_polygon(outline: Ring, holes: Sequence[Ring]) -> Properties:
    A, centroid, second = area_moments(outline, holes)
    spread, product = second[0, 0] - second[1, 1], second[0, 1]
    angle = 0.0
    if abs(product) > 1e-6 * np.trace(second):
        angle = math.atan2(2 * product * math.copysign(1, spread), abs(spread)) / 2
    turn = np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])
    Iz, Iy = map(float, np.diag(turn.T @ second @ turn))
    J, Ay, Az = _saint_venant(*_triangles((_edges(outline, holes) - centroid) @ turn, A))
    return Properties(A, Iy, Iz, J, Ay, Az, angle)


def _saint_venant(points: Floats, triangles: Ints) -> tuple[float, float, float]:
    """J, Ay and Az from the warping under torsion and under shear (with ν = 0), on quadratic triangles.

    A thin wall warps quadratically, so one triangle through its thickness is enough.
    """
    following = np.roll(triangles, -1, 1)
    sides = np.minimum(triangles, following) * len(points) + np.maximum(triangles, following)
    nodes = np.unique(np.hstack([triangles, len(points) + sides]), return_inverse=True)[1].reshape(-1, 6)
    corners = points[triangles]
    twice_area = _cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    opposite = np.roll(corners, -2, 1) - np.roll(corners, -1, 1)
    slopes = (opposite[..., ::-1] * [-1, 1] / twice_area[:, None, None])[:, None]
    own, next_one = _MIDSIDES[:, :, None], np.roll(_MIDSIDES, -1, 1)[:, :, None]
    gradients = np.concatenate([(4 * own - 1) * slopes, 4 * (own * np.roll(slopes, -1, 2) + next_one * slopes)], 2)
    weights, places = abs(twice_area) / 6, _MIDSIDES @ corners
    places -= np.einsum("t,tqi->i", weights, places) / (3 * weights.sum())

    blocks = np.einsum("t,tqai,tqbi->tab", weights, gradients, gradients)
    matrix = sparse.csc_matrix((blocks.ravel(), (np.repeat(nodes, 6, 1).ravel(), np.tile(nodes, 6).ravel())))
    loads = np.zeros((matrix.shape[0], 3))
    np.add.at(loads[:, 0], nodes, np.einsum("t,tqa->ta", weights, _cross(gradients, places[:, :, None])))
    np.add.at(loads[:, 1:], nodes[:, 3:], weights[:, None, None] * places)
    # The loads are in balance, so this only fixes the constant that warping leaves open.
    work = (loads * splu(matrix + 1e-12 * sparse.identity(matrix.shape[0], format="csc")).solve(loads)).sum(0)
    Iz, Iy = np.einsum("t,tqi->i", weights, places**2)
    return float(Iy + Iz - work[0]), float(Iz**2 / work[1]), float(Iy**2 / work[2])


def _triangles(edges: Floats, area: float) -> tuple[Floats, Ints]:
    lengths = np.linalg.norm(edges[:, 1] - edges[:, 0], axis=1)
    thickness = 2 * area / lengths.sum()
    spacing = max(min(thickness, lengths.sum() / 160), lengths.sum() / _MOST_BOUNDARY_POINTS)
    counts = np.ceil(lengths / spacing).astype(int)
    boundary = [np.linspace(a, b, count, endpoint=False) for (a, b), count in zip(edges, counts, strict=True)]
    points = np.concatenate(boundary)
    if thickness > 2 * spacing:
        axes = (np.arange(low, high, spacing) for low, high in zip(points.min(0), points.max(0), strict=True))
        grid = np.stack(np.meshgrid(*axes), -1).reshape(-1, 2)
        clear = np.linalg.norm(grid[:, None] - points, axis=-1).min(1) > 0.8 * spacing
        points = np.vstack([points, grid[clear & _inside(edges, grid)]])
    triangles = Delaunay(points).simplices.astype(np.int64)
    a, b, c = points[triangles].transpose(1, 0, 2)
    return points, triangles[(abs(_cross(b - a, c - a)) > 1e-6 * spacing**2) & _inside(edges, (a + b + c) / 3)]


def _inside(edges: Floats, points: Floats) -> Bools:
    start, end = edges[:, 0] - points[:, None], edges[:, 1] - points[:, None]
    rising = (end[..., 1] > 0) * 1 - (start[..., 1] > 0)
    return np.asarray((rising * _cross(start, end) > 0).sum(1) % 2 == 1)


def _edges(outline: Ring, holes: Sequence[Ring]) -> Floats:
    """(edge, 2, 2), each with the material on its left."""
    found = []
    for ring, sense in ((outline, 1), *((hole, -1) for hole in holes)):
        edges = np.stack([np.array(ring, float), np.roll(ring, -1, 0)], 1)
        found.append(edges if sense * _cross(edges[:, 0], edges[:, 1]).sum() > 0 else edges[:, ::-1])
    return np.concatenate(found)


def _cross(a: Floats, b: Floats) -> Floats:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
