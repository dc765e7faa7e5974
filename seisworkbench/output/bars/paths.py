"""The usual ways in which bars are bent and spaced. Links lie in a section: their points are (0, y, z)."""

import math
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from seisworkbench.codes.syria.concrete.anchorage import hook_tail, seismic_hook_tail
from seisworkbench.model.building import Point2, Point3, Ring
from seisworkbench.model.units import Floats
from seisworkbench.output.bars.shapes import Form, Path, bend_radius

#: A crank runs this many times its offset.
CRANK = 6
_SEISMIC = 0.75 * math.pi
#: How far the ends of a round hoop overlap.
_RING_LAP = 150.0


def moved(point: Point3, towards: Point3, distance: float) -> Point3:
    return point[0] + distance * towards[0], point[1] + distance * towards[1], point[2] + distance * towards[2]


def hook(corner: Point3, back: Point3, towards: Point3, diameter: float, room: float, tail: float = 0) -> list[Point3]:
    """The points after a bar's last corner: a 90° hook, or one of 180° where its centre line has too little `room`."""
    radius = bend_radius(diameter)
    if room >= radius + hook_tail(diameter):
        return [moved(corner, towards, min(room, max(radius + hook_tail(diameter), tail)))]
    turned = moved(corner, towards, max(min(2 * radius, room), 2 * diameter))
    return [turned, moved(turned, back, radius + max(4 * diameter, 65.0))]


def lapped_foot(start: Point3, lap: float, inwards: Point3, offset: float) -> list[Point3]:
    """The foot of a bar that rises along x: it lies inside the bar that it laps, and is cranked back above the lap."""
    x, y, z = start
    aside = y + inwards[1] * offset, z + inwards[2] * offset
    return [(x, *aside), (x + lap, *aside), (x + lap + CRANK * offset, y, z)]


@lru_cache(maxsize=1024)
def hoop(ring: Ring, diameter: float) -> Path:
    """Round an anticlockwise centre line, with both its 135° hooks at the last corner."""
    corners = [complex(*point) for point in ring[-1:] + ring]
    radius = min(bend_radius(diameter, link=True), abs(corners[1] - corners[0]) / 2, abs(corners[-1] - corners[-2]) / 2)
    # The tails of a narrow hoop stop at its far side.
    tail = min(seismic_hook_tail(diameter), *(1.3 * (abs(corners[i] - corners[0]) - 2 * radius) for i in (1, -2)))
    first = _link_hook(corners[1], corners[0], -_SEISMIC, radius, tail)
    last = _link_hook(corners[-2], corners[-1], _SEISMIC, radius, tail)
    return _link([*first[::-1], *corners[1:-1], *last], "hoop")


@lru_cache(maxsize=256)
def ring_hoop(radius: float, diameter: float) -> Path:
    """Its ends overlap, and hook into the core."""
    small, step = bend_radius(diameter, link=True), (2 * math.pi + _RING_LAP / radius) / 6
    tail = min(seismic_hook_tail(diameter), radius)
    corners = [radius / math.cos(step / 2) * _turn(step * (n + 0.5)) for n in range(6)]
    first = _link_hook(corners[0], complex(radius, -small), -_SEISMIC, small, tail)
    last = _link_hook(corners[-1], complex(radius, small) * _turn(6 * step), _SEISMIC, small, tail)
    return _link([*first[::-1], *corners, *last], "ring", (small, *[radius] * 6, small))


@lru_cache(maxsize=4096)
def crosstie(one: Point2, other: Point2, side: int, diameter: float) -> Path:
    """Between two points of a hoop's centre line: 135° at `one` and 90° at `other`, turned left (1) or right (−1)."""
    a, b, tail = complex(*one), complex(*other), seismic_hook_tail(diameter)
    radius = min(bend_radius(diameter, link=True), abs(b - a) / 4)
    first = _link_hook(b, a, -side * _SEISMIC, radius, min(tail, 1.3 * (abs(b - a) - 2 * radius)))
    return _link([*first[::-1], *_link_hook(a, b, side * math.pi / 2, radius, tail)], "tie")


def side_by_side(half: float, count: int) -> list[float]:
    """Evenly from −`half` to `half`; one alone is in the middle."""
    return [half * (2 * n / (count - 1) - 1) for n in range(count)] if count > 1 else [0.0]


def spread(start: float, end: float, spacing: float) -> Floats:
    """From `start` to `end`, evenly, at no more than `spacing`."""
    gaps = math.ceil((end - start) / spacing - 1e-6)
    return start + np.arange(gaps + 1) * ((end - start) / gaps) if gaps > 0 else np.array([(start + end) / 2])


def spread_zones(zones: Sequence[tuple[float, float, float]]) -> list[Floats]:
    """For zones of (start, end, spacing) in order. Where two meet, the bar there belongs to the closer spaced."""
    found: list[Floats] = []
    for n, (start, end, spacing) in enumerate(zones):
        places = spread(start, end, spacing)
        if n and zones[n - 1][1] > start - 1:
            if zones[n - 1][2] <= spacing:
                places = places[1:]
            else:
                found[-1] = found[-1][:-1]
        found.append(places)
    return found


def _link_hook(before: complex, corner: complex, angle: float, radius: float, tail: float) -> list[complex]:
    """The bend that just reaches `corner`, and the end of its tail. A positive angle turns left."""
    along, tangent = (corner - before) / abs(corner - before), radius * math.tan(abs(angle) / 2)
    bend = corner + along * (tangent - radius)
    return [bend, bend + along * _turn(angle) * (tangent + max(tail, 1.0))]


def _turn(angle: float) -> complex:
    return complex(math.cos(angle), math.sin(angle))


def _link(points: Sequence[complex], form: Form, radii: tuple[float, ...] = ()) -> Path:
    return Path(tuple((0.0, point.real, point.imag) for point in points), form, radii)
