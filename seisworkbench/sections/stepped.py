"""Axial force with bending about one axis, for a concrete section whose width changes in steps, such as a T."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from seisworkbench.model.units import Floats
from seisworkbench.sections.layered import LayeredSection
from seisworkbench.sections.stress_law import StressLaw


@dataclass(frozen=True, eq=False)
class SteppedSection(LayeredSection):
    """A row of `strips` is a rectangle: first depth, last depth, width. Moments are about the centroid."""

    strips: Floats
    centroid: float

    @staticmethod
    def of(strips: Floats, depths: Floats, areas: Floats, law: StressLaw) -> "SteppedSection":
        first, last, width = strips.T
        parts, h = (last - first) * width, float(last.max())
        centroid = float(parts @ (first + last) / 2 / parts.sum())
        return SteppedSection(float(parts.sum()) / h, h, depths, areas, law, strips, centroid)

    @cached_property
    def mirrored(self) -> "SteppedSection":
        first, last, width = self.strips.T
        return self.of(
            np.column_stack((self.h - last, self.h - first, width)), self.h - self.depths, self.areas, self.law
        )

    def point(self, c: ArrayLike) -> tuple[Floats, Floats]:
        depth = np.asarray(c, float)[..., None]
        first, last, width = self.strips.T
        reach = np.clip(self.law.beta1 * depth, first, last)
        concrete = self.law.block_stress * width * (reach - first)
        bars = self.law.bar_stress(self.depths, depth)
        moment = (concrete * (self.centroid - (first + reach) / 2)).sum(-1)
        return concrete.sum(-1) + bars @ self.areas, moment + bars @ (self.areas * (self.centroid - self.depths))
