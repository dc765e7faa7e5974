"""Axial force with bending about one axis, for a concrete rectangle with layers of bars (SW-3 to SW-5).

Depths are from the face that a positive moment compresses, and moments are about mid-depth.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from seisworkbench.model.units import Floats
from seisworkbench.sections.stress_law import Capacity, StressLaw

#: With every corner of the curve added to them, chords between these points are within 0.01% of it.
_STEPS = np.linspace(1e-5, 1, 200) ** 2
#: Keeps the origin inside the diagram of a section with no steel.
_TRACE_OF_STEEL = 1e-6


@dataclass(frozen=True, eq=False)
class LayeredSection:
    b: float
    h: float
    depths: Floats
    areas: Floats
    law: StressLaw

    @property
    def area(self) -> float:
        return self.b * self.h

    @property
    def N0(self) -> float:
        return self.law.squash_load(self.area, float(self.areas.sum()))

    @property
    def Nt(self) -> float:
        return -self.law.fy * float(self.areas.sum())

    @property
    def balanced_depth(self) -> float:
        stress = self.law.crushing_bar_stress
        return stress * float(self.depths.max()) / (stress + self.law.fy)

    @cached_property
    def mirrored(self) -> "LayeredSection":
        """The section as a negative moment sees it."""
        return LayeredSection(self.b, self.h, self.h - self.depths, self.areas, self.law)

    def point(self, c: ArrayLike) -> tuple[Floats, Floats]:
        """Nn and Mn in positive bending, at neutral axis depths c > 0."""
        depth = np.asarray(c, float)
        block = np.minimum(self.law.beta1 * depth, self.h)
        concrete = self.law.block_stress * self.b * block
        stress = self.law.bar_stress(self.depths, depth[..., None])
        areas = np.maximum(self.areas, _TRACE_OF_STEEL)
        return concrete + stress @ areas, concrete * (self.h - block) / 2 + stress @ (
            areas * (self.h / 2 - self.depths)
        )

    def capacity(self, N: ArrayLike, M: ArrayLike = 1.0) -> Capacity:
        """At the forces N, bent in the sense of each M. Its moment is negative where even none cannot be carried."""
        forces, positive = np.asarray(N, float), np.asarray(M) >= 0
        if positive.all():
            return self._positive_capacity(forces)
        one, other = self._positive_capacity(forces), self.mirrored._positive_capacity(forces)
        return Capacity(
            np.where(positive, one.M, other.M),
            np.where(positive, one.c, other.c),
            np.where(positive, one.tension_strain, other.tension_strain),
        )

    def ratio(self, N: ArrayLike, M: ArrayLike) -> Floats:
        """OP/OC: P is (N, M), and C is where the ray from the origin O through P leaves the nominal diagram."""
        forces, moments, angles = self._loop
        n, m = np.asarray(N, float), np.asarray(M, float)
        angle = (np.arctan2(-m / self.h, n) - angles[0]) % (2 * np.pi) + angles[0]
        i = np.clip(np.searchsorted(angles, angle, "right") - 1, 0, len(angles) - 2)
        dN, dM = forces[i + 1] - forces[i], moments[i + 1] - moments[i]
        return np.asarray(np.abs((n * dM - m * dN) / (forces[i] * dM - moments[i] * dN)))

    def diagram(self) -> tuple[Floats, Floats]:
        """N and M round the closed nominal diagram: up through positive moments, and down through negative ones."""
        return self._loop[:2]

    def _positive_capacity(self, N: Floats) -> Capacity:
        depths, forces, moments = self._curve
        share = np.interp(N, forces, depths / (depths + self.h))
        c = np.asarray(self.h * share / (1 - share))
        M = np.asarray(np.interp(N, forces, moments, 0.0, 0.0))
        return Capacity(M, c, self.law.tension_strain(float(self.depths.max()), c))

    @cached_property
    def _curve(self) -> tuple[Floats, Floats, Floats]:
        law, h = self.law, self.h
        last = float(law.squash_depth(h, float(self.depths.max())))
        yielding = law.fy / law.crushing_bar_stress
        shares = _STEPS * last / (last + h)
        corners = (self.depths / (1 + yielding), self.depths / max(1 - yielding, 1e-6), [h / law.beta1])
        depths = np.sort(np.concatenate((h * shares / (1 - shares), *corners)))
        depths = depths[np.append(np.diff(depths) > 1e-7 * depths[1:], True)]
        return depths, *self.point(depths)

    @cached_property
    def _loop(self) -> tuple[Floats, Floats, Floats]:
        (_, up_N, up_M), (_, down_N, down_M) = self._curve, self.mirrored._curve
        forces = np.concatenate((up_N, down_N[-2:0:-1], up_N[:1]))
        moments = np.concatenate((up_M, -down_M[-2:0:-1], up_M[:1]))
        return forces, moments, np.maximum.accumulate(np.unwrap(np.arctan2(-moments / self.h, forces)))
