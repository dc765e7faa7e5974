"""Punching with unbalanced moment and no shear steel (RF-25), for slabs, rafts and footings.

x and y are from the centre of the column, along its sides. My is positive when it moves the load towards +x, and Mx
when it moves it towards +y.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product

import numpy as np

from seisworkbench.codes.citations import aci_318
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import Floats

#: vm is the stress from the moments, and k the share of the perimeter that openings leave.
PUNCHING = Rule(
    "RF-25",
    tr("Punching shear"),
    aci_318("11.11"),
    "unconfirmed",
    "strength",
    "shear",
    "abs(Vu / (b0 * d) + vm) / k",
    "0.75 * sqrt(fc) * min(0.17 * (1 + 2 / beta), 0.083 * (alpha_s * d / b0 + 2), 0.33)",
    "MPa",
)

NO_EDGES = (math.inf,) * 4


@dataclass(frozen=True)
class Perimeter:
    """`extent` is how far the enclosed rectangle reaches towards −x, +x, −y and +y; `closed`, which sides are there."""

    extent: tuple[float, ...]
    closed: tuple[bool, ...]
    d: float
    beta: float

    @cached_property
    def sides(self) -> Floats:
        """(side, end, xy)."""
        x0, x1, y0, y1 = np.multiply(self.extent, (-1, 1, -1, 1))
        sides = np.array([[(x0, y0), (x0, y1)], [(x1, y0), (x1, y1)], [(x0, y0), (x1, y0)], [(x0, y1), (x1, y1)]])
        return sides[list(self.closed)]

    @cached_property
    def lengths(self) -> Floats:
        return np.repeat(self.size[::-1], 2)[list(self.closed)]

    @property
    def size(self) -> tuple[float, float]:
        return self.extent[0] + self.extent[1], self.extent[2] + self.extent[3]

    @property
    def centre(self) -> Floats:
        """Of the enclosed rectangle."""
        return np.array([(self.extent[1] - self.extent[0]) / 2, (self.extent[3] - self.extent[2]) / 2])

    @property
    def b0(self) -> float:
        return self.size[1] * sum(self.closed[:2]) + self.size[0] * sum(self.closed[2:])

    @property
    def alpha_s(self) -> float:
        return max(20.0, 10.0 * sum(self.closed))

    @cached_property
    def centroid(self) -> Floats:
        centroid: Floats = self.lengths @ self.sides.mean(1) / self.b0
        return centroid

    @cached_property
    def stress_per_moment(self) -> Floats:
        """(2, end of a side): under a unit My and a unit Mx about the centroid."""
        middles, runs = self.sides.mean(1) - self.centroid, self.sides[:, 1] - self.sides[:, 0]
        J = self.d * ((middles.T * self.lengths) @ middles + (runs.T * self.lengths) @ runs / 12)
        aspect = self.size[0] / self.size[1]
        gamma = 1 - 1 / (1 + 2 / 3 * np.sqrt([aspect, 1 / aspect]))
        stress: Floats = gamma[:, None] * (np.linalg.pinv(J) @ (self.sides.reshape(-1, 2) - self.centroid).T)
        return stress

    def concrete_stress(self, fc: float) -> float:
        """Vc/(b0 d)."""
        return math.sqrt(fc) * min(0.17 * (1 + 2 / self.beta), 0.083 * (self.alpha_s * self.d / self.b0 + 2), 0.33)


def critical_perimeter(size_x: float, size_y: float, d: float, edges: Sequence[float] = NO_EDGES) -> Perimeter | None:
    """The shortest, given the distances to the free edges towards −x, +x, −y and +y. None if no side lies inside."""
    reach = ((size_x + d) / 2,) * 2 + ((size_y + d) / 2,) * 2
    nearer = {min((0, 1), key=edges.__getitem__), min((2, 3), key=edges.__getitem__)}
    options = [
        (False,) if edges[n] < reach[n] else (True, False) if n in nearer and edges[n] < math.inf else (True,)
        for n in range(4)
    ]
    beta = max(size_x, size_y) / min(size_x, size_y)
    candidates = [
        Perimeter(tuple(reach[n] if closed[n] else edges[n] for n in range(4)), closed, d, beta)
        for closed in product(*options)
        if any(closed)
    ]
    return min(candidates, key=lambda perimeter: perimeter.b0, default=None)


def about_centroid(perimeter: Perimeter, P: Floats, My: Floats, Mx: Floats, pressure: Floats) -> tuple[Floats, ...]:
    """Vu, My and Mx on the perimeter, from the column's forces and the opposing pressure at the rectangle's centre."""
    U = np.maximum(pressure, 0) * math.prod(perimeter.size) * (P > 0)
    (xg, yg), (xm, ym) = perimeter.centroid, perimeter.centre
    return P - U, My - P * xg - U * (xm - xg), Mx - P * yg - U * (ym - yg)


def punching(
    perimeter: Perimeter,
    fc: float,
    Vu: Floats,
    My: Floats,
    Mx: Floats,
    combinations: Sequence[str] = (),
    where: Text | None = None,
    kept: float = 1.0,
) -> Check:
    """The forces are by combination, with the moments about the perimeter's centroid."""
    vm = np.column_stack([My, Mx]) @ perimeter.stress_per_moment
    terms = {"b0": perimeter.b0, "d": perimeter.d, "beta": perimeter.beta, "alpha_s": perimeter.alpha_s}
    return PUNCHING.check(combinations, where, Vu=Vu[:, None], vm=vm, k=kept, fc=fc, **terms)
