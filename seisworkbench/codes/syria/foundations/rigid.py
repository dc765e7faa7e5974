"""The rigid method: plane pressure on a soil that takes no tension (RF-10, RF-20), and when it is valid (RF-11, RF-12).

Points are complex, as in `plane`. My is positive when it raises the pressure on the +x side, and Mx on the +y side.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from seisworkbench.idealise.recognise import plane
from seisworkbench.idealise.recognise.plane import Loop, Region
from seisworkbench.model.units import Floats

_REGULAR = 1.25 * (1 + 1e-9)


@dataclass(frozen=True)
class Contact:
    """The pressure is max(0, c0 + c1 x + c2 y), over this `share` of the area: none without equilibrium."""

    c: tuple[float, ...] = (0.0, 0.0, 0.0)
    share: float = 0.0
    peak: float = 0.0
    least: float = 0.0

    @property
    def stands(self) -> bool:
        return self.share > 0

    def at(self, x: float, y: float) -> float:
        return max(0.0, self.c[0] + self.c[1] * x + self.c[2] * y)


def contact(region: Region, N: float, My: float, Mx: float) -> Contact:
    """The moments are about the origin."""
    if N <= 0:
        return Contact()
    # About the resultant, the equations stay well conditioned however small the contact.
    centre = complex(My, Mx) / N
    whole = [[point - centre for point in loop] for loop in region]
    if min(plane.cross(a, b) / abs(b - a) for a, b in plane.edges(plane.hull(p for loop in whole for p in loop))) < 1:
        return Contact()
    moments = _moments(whole)
    area = moments[0, 0]
    for _ in range(100):
        c0, c1, c2 = map(float, np.linalg.solve(moments, (N, 0.0, 0.0)))
        pressures = [[c0 + c1 * point.real + c2 * point.imag for point in loop] for loop in whole]
        before, moments = moments[0, 0], _moments(list(map(_pressed, whole, pressures)))
        if abs(moments[0, 0] - before) <= 1e-9 * before:
            c = c0 - c1 * centre.real - c2 * centre.imag, c1, c2
            return Contact(c, float(moments[0, 0] / area), max(map(max, pressures)), max(0, min(map(min, pressures))))
    return Contact()


def tipping_edges(region: Region) -> tuple[Floats, Floats]:
    """The outward normals (2, edge) of the lines about which it can overturn, and their distances from the centroid."""
    centre, sides = plane.centroid(*region), list(plane.edges(plane.hull(p for loop in region for p in loop)))
    normals = np.array([-1j * (b - a) / abs(b - a) for a, b in sides])
    arms = np.array([plane.cross(a - centre, b - centre) / abs(b - a) for a, b in sides])
    return np.array([normals.real, normals.imag]), arms


def grid_spans(points: Sequence[complex]) -> list[list[float]]:
    """Along x and along y, between the lines on which columns stand."""
    lines = ({round(point.real, -1) for point in points}, {round(point.imag, -1) for point in points})
    return [[b - a for a, b in pairwise(sorted(each))] for each in lines]


def is_regular(points: Sequence[complex], loads: Sequence[float]) -> bool:
    """RF-11: neither adjacent spans nor adjacent column loads differ by more than a quarter."""
    runs = grid_spans(points)
    for turn in (1, 1j):
        lines: dict[float, list[float]] = {}
        for point, load in sorted(zip(points, loads, strict=True), key=lambda column: (column[0] * turn).real):
            lines.setdefault(round((point * turn).imag, -1), []).append(load)
        runs += lines.values()
    return all(max(pair) <= _REGULAR * min(pair) for run in runs for pair in pairwise(run))


def _pressed(loop: Loop, pressures: list[float]) -> Loop:
    kept = []
    for (a, p), (b, q) in pairwise(zip((*loop, loop[0]), (*pressures, pressures[0]), strict=True)):
        if p >= 0:
            kept.append(a)
        if (p >= 0) != (q >= 0):
            kept.append(a + (b - a) * p / (p - q))
    return kept


def _moments(region: Region) -> Floats:
    """The integral of φ φᵀ, with φ = (1, x, y), as a sum of triangles on the origin."""
    sides = [(1, a.real, a.imag, 1, b.real, b.imag) for loop in region if loop for a, b in plane.edges(loop)]
    a, b = np.hsplit(np.array(sides), 2)
    weights, total = (a[:, 1] * b[:, 2] - a[:, 2] * b[:, 1]) / 24, a + b + (1, 0, 0)
    return np.asarray(sum((each.T * weights) @ each for each in (a, b, total)) + np.diag([weights.sum(), 0, 0]))
