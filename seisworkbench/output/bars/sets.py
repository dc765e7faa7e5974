"""Sets of equal bars in their places."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from seisworkbench.model.building import Point2, Point3
from seisworkbench.model.results import ElementResult
from seisworkbench.model.units import Floats
from seisworkbench.output.bars.paths import crosstie
from seisworkbench.output.bars.shapes import Path, Shape, bent

Role = Literal[
    "top", "bottom", "side", "main", "vertical", "horizontal", "diagonal", "starter", "dowel", "trimmer", "hoop", "tie"
]
_ONE = np.zeros((1, 3))


@dataclass(frozen=True, eq=False)
class BarSet:
    """Parallel bars of one shape. A point p of the shape lies at `p @ axes + origins[n]`, in building coordinates."""

    #: The elements that the bars run through. They are counted with the first.
    results: tuple[ElementResult, ...]
    role: Role
    shape: Shape
    axes: Floats
    origins: Floats
    #: The spacing to write beside them, which they do not exceed; 0 for bars that are counted.
    spacing: float = 0.0
    #: Each bar ends in a coupler.
    coupled: bool = False

    @property
    def result(self) -> ElementResult:
        """Its element, mark and storey."""
        return self.results[0]

    @property
    def count(self) -> int:
        return len(self.origins)

    @property
    def mass(self) -> float:
        return self.count * self.shape.mass

    @property
    def curves(self) -> Floats:
        """(bars, points, 3): every bar's centre line."""
        return np.asarray(self.shape.curve @ self.axes + self.origins[:, None])


@dataclass(frozen=True, eq=False)
class Placer:
    """Makes sets from paths in an element's own axes (rows, right-handed)."""

    results: tuple[ElementResult, ...]
    origin: Floats
    axes: Floats

    def bars(
        self,
        role: Role,
        diameter: float,
        path: Path | Sequence[Point3],
        offsets: Floats = _ONE,
        spacing: float = 0.0,
        coupled: bool = False,
    ) -> BarSet:
        """One bar along the path for each of `offsets`."""
        shape, start, axes = bent(diameter, path if isinstance(path, Path) else Path(tuple(path)))
        origins = (start + offsets) @ self.axes + self.origin
        return BarSet(self.results, role, shape, axes @ self.axes, origins, spacing, coupled)

    def crossties(
        self, diameter: float, ends: Iterable[tuple[Point2, Point2, int]], places: Floats, spacing: float
    ) -> Iterator[BarSet]:
        """At these places along x, turned end for end at every other. `ends` are as `crosstie` takes them."""
        alike: dict[tuple[Point2, int], list[Point2]] = {}
        for (y0, z0), (y1, z1), side in ends:
            alike.setdefault(((round(y1 - y0, 1), round(z1 - z0, 1)), side), []).append((y0, z0))
        for (reach, side), starts in alike.items():
            paths = crosstie((0, 0), reach, side, diameter), crosstie(reach, (0, 0), -side, diameter)
            for path, xs in zip(paths, (places[::2], places[1::2]), strict=True):
                if len(xs):
                    yield self.bars("tie", diameter, path, grid(xs, starts), spacing)


def grid(xs: Floats | Sequence[float], across: Sequence[Point2] = ((0.0, 0.0),)) -> Floats:
    """Offsets: each (y, z) at each x."""
    offsets = np.empty((len(xs), len(across), 3))
    offsets[..., 0], offsets[..., 1:] = np.asarray(xs)[:, None], across
    return offsets.reshape(-1, 3)


def round_bars(one: Point2, other: Point2, gap: float, middle: Point2) -> tuple[Point2, Point2, int]:
    """The ends of a crosstie that hooks round two bars, `gap` from their centres, with its tails towards `middle`."""
    length = math.dist(one, other)
    y, z = (other[0] - one[0]) / length * gap, (other[1] - one[1]) / length * gap
    side = 1 if y * (middle[1] - one[1]) - z * (middle[0] - one[0]) >= 0 else -1
    return (one[0] - y + side * z, one[1] - z - side * y), (other[0] + y + side * z, other[1] + z - side * y), side


def parallel(paths: Iterable[tuple[float, Sequence[Point3]]]) -> Iterator[tuple[float, Path, Floats]]:
    """Bars of (diameter, points), gathered into those that differ only by a shift: diameter, path and offsets."""
    alike: dict[tuple[float, tuple[Point3, ...]], list[Point3]] = {}
    for diameter, points in paths:
        a, b, c = points[0]
        own = tuple((round(x - a, 2), round(y - b, 2), round(z - c, 2)) for x, y, z in points)
        alike.setdefault((diameter, own), []).append(points[0])
    for (diameter, own), starts in alike.items():
        yield diameter, Path(own), np.array(starts)
