"""Slabs in plan, as rays see them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from seisworkbench.idealise.tributary.supports import Supports, left_of
from seisworkbench.model.building import Ring
from seisworkbench.model.units import Bools, Floats


@dataclass(frozen=True, eq=False)
class Plate:
    """A region given by its edges, each with the inside on its left."""

    starts: Floats
    ends: Floats

    @staticmethod
    def of(outline: Ring, holes: Sequence[Ring] = ()) -> "Plate":
        rings = [_turning(outline, 1), *(_turning(hole, -1) for hole in holes)]
        return Plate(np.concatenate(rings), np.concatenate([np.roll(ring, -1, 0) for ring in rings]))

    @staticmethod
    def joined(plates: Sequence["Plate"]) -> "Plate":
        return Plate(
            np.concatenate([plate.starts for plate in plates]), np.concatenate([plate.ends for plate in plates])
        )

    @property
    def area(self) -> float:
        return float((left_of(self.starts - self.starts[0]) * (self.ends - self.starts[0])).sum() / 2)

    @property
    def edges(self) -> Supports:
        length = np.linalg.norm(self.ends - self.starts, axis=1)
        direction = (self.ends - self.starts) / np.maximum(length, 1e-9)[:, None]
        return Supports(("",) * len(length), self.starts, direction, length, 0 * length, 0 * length)

    def along_rays(self, origins: Floats, directions: Floats, reach: Floats) -> tuple[Floats, Floats]:
        """Over the part of each ray that is inside, as far as its reach: the length, and ∫ r dr."""
        distance, leaving = self._crossings(origins, directions)
        distance = np.clip(distance, 0, reach[:, None])
        return (leaving * distance).sum(1), (leaving * distance**2).sum(1) / 2

    def contains(self, points: Floats) -> Bools:
        distance, leaving = self._crossings(points, np.tile([1.0, 0.0], (len(points), 1)))
        inside: Bools = (leaving * (distance > 0)).sum(1) > 0
        return inside

    def distance_to(self, points: Floats) -> Floats:
        to_edges = np.linalg.norm(self.edges.nearest_points(points)[1], axis=-1).min(1)
        return np.where(self.contains(points), 0.0, to_edges)

    def _crossings(self, origins: Floats, directions: Floats) -> tuple[Floats, Floats]:
        """(ray, edge): how far along the ray's line it crosses the edge; and 1 if it leaves there, −1 if it enters."""
        left = left_of(directions)
        beside_start, beside_end = (left @ p.T - (left * origins).sum(1)[:, None] for p in (self.starts, self.ends))
        ahead_start, ahead_end = (
            directions @ p.T - (directions * origins).sum(1)[:, None] for p in (self.starts, self.ends)
        )
        leaving = (beside_end > 0) * 1.0 - (beside_start > 0)
        fraction = np.divide(beside_start, beside_start - beside_end, out=np.zeros(leaving.shape), where=leaving != 0)
        return ahead_start + fraction * (ahead_end - ahead_start), leaving


def _turning(ring: Ring, sense: int) -> Floats:
    points = np.array(ring, float)
    return points if sense * Plate(points, np.roll(points, -1, 0)).area >= 0 else points[::-1]
