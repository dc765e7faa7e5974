"""The forces in a concrete section of any shape with its neutral axis at any angle (FR-41).

Points are (y, z). Moments are about the origin: My compresses the +z side and Mz the +y side, so the pair (Mz, My)
points to where the compression acts.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from seisworkbench.model.units import Floats
from seisworkbench.sections.stress_law import StressLaw

#: How many stresses are worked out together: so many stay in the processor's cache.
_AT_ONCE = 100_000


@dataclass(frozen=True, eq=False)
class ReinforcedSection:
    """`edges` is (edge, start or end, 2), with the concrete on their left; `bars` is (bar, 2)."""

    edges: Floats
    bars: Floats
    areas: Floats
    law: StressLaw

    @staticmethod
    def of(
        outlines: Iterable[ArrayLike],
        bars: ArrayLike,
        areas: ArrayLike,
        law: StressLaw,
        holes: Iterable[ArrayLike] = (),
    ) -> "ReinforcedSection":
        """Rings may run either way. Outlines may touch, but concrete that two of them share would count twice."""
        edges = [_edges(ring, 1) for ring in outlines] + [_edges(ring, -1) for ring in holes]
        positions = np.asarray(bars, float)
        return ReinforcedSection(np.concatenate(edges), positions, np.ones(len(positions)) * np.asarray(areas), law)

    @cached_property
    def area(self) -> float:
        return _signed_area(self.edges)

    @property
    def N0(self) -> float:
        return self.law.squash_load(self.area, float(self.areas.sum()))

    @property
    def Nt(self) -> float:
        return -self.law.fy * float(self.areas.sum())

    @cached_property
    def is_doubly_symmetric(self) -> bool:
        def rows(flip: tuple[int, int]) -> list[list[tuple[float, ...]]]:
            ends = np.round(self.edges * flip, 4)[:, :: flip[0] * flip[1]].reshape(-1, 4)
            bars = np.round(np.column_stack((self.bars * flip, self.areas)), 4)
            return [sorted(map(tuple, table)) for table in (ends, bars)]

        return rows((1, 1)) == rows((-1, 1)) == rows((1, -1))

    def extents(self, normals: Floats) -> tuple[Floats, Floats]:
        """The depth of the concrete and of the farthest bar, from the side to which each unit normal points."""
        heights = normals @ self.edges[:, 0].T
        top = heights.max(-1)
        return top - heights.min(-1), top - (normals @ self.bars.T).min(-1)

    def forces(self, normals: Floats, c: Floats) -> tuple[Floats, Floats]:
        """N (normal, depth) and (Mz, My) (normal, depth, 2), for `normals` (normal, 2) and `c` (normal, depth)."""
        step = max(_AT_ONCE // (c.shape[1] * max(len(self.bars), len(self.edges))), 1)
        lots = [self._forces(normals[i : i + step], c[i : i + step]) for i in range(0, len(normals), step)]
        return np.concatenate([N for N, _ in lots]), np.concatenate([moments for _, moments in lots])

    def _forces(self, normals: Floats, c: Floats) -> tuple[Floats, Floats]:
        along = np.column_stack((normals[:, 1], -normals[:, 0]))
        s0, s1, t0, t1 = ((axis @ self.edges[:, end].T)[:, :, None] for axis in (along, normals) for end in (0, 1))
        top = t0.max(1, keepdims=True)
        # By Green's theorem in dt alone, so that the line that cuts the block off adds nothing.
        cut = top - self.law.beta1 * c[:, None]
        slope = (s1 - s0) / np.where(np.abs(t1 - t0) > 1e-9, t1 - t0, np.inf)
        ta, tb = np.maximum(t0, cut), np.maximum(t1, cut)
        rise, t = tb - ta, (ta + tb) / 2
        s, spread = s0 + slope * (t - t0), slope * rise * rise / 12
        stress = self.law.block_stress
        concrete = stress * (rise * s).sum(1)
        about_s = stress / 2 * (rise * (s * s + slope * spread)).sum(1)
        about_t = stress * (rise * (s * t + spread)).sum(1)
        bar_stress = self.law.bar_stress(top - (normals @ self.bars.T)[:, None], c[..., None])
        moments = about_s[..., None] * along[:, None] + about_t[..., None] * normals[:, None]
        return concrete + bar_stress @ self.areas, moments + bar_stress @ (self.areas[:, None] * self.bars)


def _edges(ring: ArrayLike, sense: int) -> Floats:
    points = np.asarray(ring, float)
    edges = np.stack((points, np.roll(points, -1, 0)), 1)
    return edges if _signed_area(edges) * sense > 0 else edges[:, ::-1]


def _signed_area(edges: Floats) -> float:
    return float(edges[:, 0, 0] @ edges[:, 1, 1] - edges[:, 0, 1] @ edges[:, 1, 0]) / 2
