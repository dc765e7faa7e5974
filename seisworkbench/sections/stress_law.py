"""How concrete and bars respond to strain at a section's ultimate state. Compression is positive."""

from dataclasses import dataclass

import numpy as np

from seisworkbench.model.units import Floats


@dataclass(frozen=True)
class StressLaw:
    """A uniform `block_stress` over `beta1` of the neutral axis depth, and elastic-plastic bars that displace none."""

    block_stress: float
    beta1: float
    fy: float
    Es: float
    crushing_strain: float

    @property
    def crushing_bar_stress(self) -> float:
        """What an elastic bar would carry at the compressed face."""
        return self.Es * self.crushing_strain

    def bar_stress(self, depth: Floats, c: Floats) -> Floats:
        stress = np.asarray(depth / c)
        stress -= 1
        stress *= -self.crushing_bar_stress
        return np.asarray(stress.clip(-self.fy, self.fy, out=stress))

    def tension_strain(self, depth: Floats | float, c: Floats) -> Floats:
        return np.asarray(self.crushing_strain * (depth / np.maximum(c, 1e-9) - 1))

    def squash_load(self, area: float, steel_area: float) -> float:
        return self.block_stress * area + min(self.fy, self.crushing_bar_stress) * steel_area

    def squash_depth(self, depth: Floats | float, deepest_bar: Floats | float) -> Floats:
        """The neutral axis depth beyond which nothing changes any more."""
        spare = max(1 - self.fy / self.crushing_bar_stress, 1e-6)
        return np.asarray(np.maximum(depth / self.beta1, deepest_bar / spare))


@dataclass(frozen=True, eq=False)
class Capacity:
    """The ultimate state at given axial forces: the moment's size, the neutral axis depth, the farthest bar's strain.

    Beyond the ends of the diagram `M` is zero, and the others are those of the nearer end.
    """

    M: Floats
    c: Floats
    tension_strain: Floats
