"""The shape of one bent bar: its centre line, its bends, and the length to cut."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Literal

import numpy as np

from seisworkbench.model.bars.common import bar_area
from seisworkbench.model.building import Point3
from seisworkbench.model.units import Floats

Form = Literal["straight", "L", "U", "cranked", "bent", "hoop", "ring", "tie", "arc"]
#: 7850 kg/m³.
STEEL_DENSITY = 7.85e-9
#: Cut lengths and dimensions are rounded to this.
_STEP = 5
#: A corner that lies nearer than this to the line between its neighbours is no bend.
_STRAIGHT = 0.5


def bend_radius(diameter: float, link: bool = False) -> float:
    """Of the centre line, round the least mandrel of ACI 318, 7.2. A `link` is a hoop or a tie."""
    mandrel = 4 if link and diameter <= 16 else 6 if diameter <= 25 else 8
    return (mandrel + 1) * diameter / 2


@dataclass(frozen=True)
class Path:
    """A centre line by the points where its straight parts would meet. `radii` are of its bends, if not the least."""

    points: tuple[Point3, ...]
    form: Form | None = None
    radii: tuple[float, ...] = ()


@dataclass(frozen=True)
class Shape:
    """It starts at the origin along x, and its first bend is towards y. Nearly all shapes lie in that plane."""

    form: Form
    diameter: float
    corners: tuple[Point3, ...]
    #: Of each bend: its angle, and the radius of its centre line.
    angles: tuple[float, ...]
    radii: tuple[float, ...]

    @cached_property
    def straights(self) -> Floats:
        """(legs, 2, 3): where each straight part starts and ends. The bends are arcs from one to the next."""
        corners = np.array(self.corners)
        along, taken = _unit(np.diff(corners, axis=0)), self._tangents[:, None]
        return np.stack((corners[:-1] + taken[:-1] * along, corners[1:] - taken[1:] * along), 1)

    def on_bend(self, bend: int, shares: Floats) -> Floats:
        """Points at these shares of the way round a bend."""
        before, after = _unit(np.diff(self.corners[bend : bend + 3], axis=0))
        inwards, turned = _unit(after - before * (after @ before)), shares[:, None] * self.angles[bend]
        arc = self.radii[bend] * (np.sin(turned) * before + (1 - np.cos(turned)) * inwards)
        return np.asarray(self.straights[bend, 1] + arc)

    @cached_property
    def curve(self) -> Floats:
        """The centre line as a polyline with its bends rounded, for drawing."""
        parts = [self.straights[0, :1]]
        for bend, (angle, radius) in enumerate(zip(self.angles, self.radii, strict=True)):
            chords = math.ceil(angle * math.sqrt(radius / 8))
            parts.append(self.on_bend(bend, np.linspace(0, 1, chords + 1)))
        points = np.concatenate((*parts, self.straights[-1, 1:]))
        return np.asarray(points[np.append(True, np.abs(np.diff(points, axis=0)).max(1) > 0.01)])

    @cached_property
    def length(self) -> float:
        """To cut: along the centre line, round the bends."""
        return _rounded(float(self._straight_lengths.sum() + np.dot(self.angles, self.radii)))

    @cached_property
    def dimensions(self) -> tuple[float, ...]:
        """Each leg over the outside of its bends. For a ring: a tail, the outer diameter, and the other tail."""
        if self.form == "arc":
            return (self.length,)
        outside = (np.array(self.radii) + self.diameter / 2) * np.tan(np.minimum(self.angles, math.pi / 2) / 2)
        legs = self._straight_lengths + np.append(0.0, outside) + np.append(outside, 0.0)
        if self.form == "ring":
            legs = np.array([legs[0], 2 * max(self.radii) + self.diameter, legs[-1]])
        return tuple(map(_rounded, legs.tolist()))

    @property
    def deduction(self) -> float | None:
        """The sum of the dimensions less the cut length."""
        return None if self.form == "ring" else sum(self.dimensions) - self.length

    @property
    def mass(self) -> float:
        return STEEL_DENSITY * bar_area(self.diameter) * self.length

    @cached_property
    def key(self) -> tuple[object, ...]:
        """Equal for bars that are bent alike, from whichever end."""
        angles = tuple(round(math.degrees(angle)) for angle in self.angles)
        return self.diameter, self.form, *min((self.dimensions, angles), (self.dimensions[::-1], angles[::-1]))

    @cached_property
    def _tangents(self) -> Floats:
        return np.concatenate(([0.0], np.array(self.radii) * np.tan(np.array(self.angles) / 2), [0.0]))

    @cached_property
    def _straight_lengths(self) -> Floats:
        return np.asarray(np.linalg.norm(self.straights[:, 1] - self.straights[:, 0], axis=1))


def as_point(vector: Floats, digits: int) -> Point3:
    """Rounded, so that equal shapes are found to be equal."""
    x, y, z = (round(float(value), digits) for value in vector)
    return x, y, z


@lru_cache(maxsize=16384)
def bent(diameter: float, path: Path) -> tuple[Shape, Floats, Floats]:
    """The shape along a path, and the origin and axes (rows) that put it there."""
    points = np.array(path.points if path.radii else _without_straight_corners(path.points))
    legs = np.diff(points, axis=0)
    along = _unit(legs)
    other = along[1] if len(along) > 1 else np.eye(3)[np.abs(along[0]).argmin()]
    (a, b, c), (d, e, f) = along[0], _unit(other - along[0] * (other @ along[0]))
    axes = np.array([(a, b, c), (d, e, f), (b * f - c * e, c * d - a * f, a * e - b * d)])
    corners = tuple(as_point(corner, 2) for corner in (points - points[0]) @ axes.T)
    return _shape(diameter, corners, path.form, path.radii), points[0], axes


@lru_cache(maxsize=16384)
def _shape(diameter: float, corners: tuple[Point3, ...], form: Form | None, given: tuple[float, ...]) -> Shape:
    legs = np.diff(corners, axis=0)
    along = _unit(legs)
    angles = np.arccos(np.clip((along[:-1] * along[1:]).sum(1), -1, 1))
    radii = np.array(given) if given else np.full(len(angles), bend_radius(diameter, form in ("hoop", "tie")))
    # A leg too short for its two bends tightens them.
    taken = np.concatenate(([0.0], radii * np.tan(angles / 2), [0.0]))
    room = np.minimum(np.linalg.norm(legs, axis=1) / np.maximum(taken[:-1] + taken[1:], 1e-9), 1.0)
    radii = radii * np.minimum(room[:-1], room[1:])
    return Shape(form or _form(np.degrees(angles), along), diameter, corners, tuple(angles), tuple(radii))


def _form(degrees: Floats, along: Floats) -> Form:
    if not len(degrees):
        return "straight"
    if degrees.max() < 30:
        return "cranked"
    if np.abs(degrees - 90).max() > 1 or len(degrees) > 2 or along[0] @ along[-1] > 0.5:
        return "bent"
    return "L" if len(degrees) == 1 else "U"


def _without_straight_corners(points: tuple[Point3, ...]) -> list[Point3]:
    kept = [points[0]]
    for here, after in pairwise(points[1:]):
        a, b, c = math.dist(kept[-1], here), math.dist(here, after), math.dist(kept[-1], after)
        # The square of the corner's distance from the chord, by Heron's formula.
        if (a + b + c) * (a + b - c) * (a - b + c) * (b - a + c) > (2 * c * _STRAIGHT) ** 2:
            kept.append(here)
    return [*kept, points[-1]]


def _unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.sqrt((vectors * vectors).sum(-1, keepdims=True)))


def _rounded(length: float) -> float:
    return float(_STEP * round(length / _STEP + 1e-3))
