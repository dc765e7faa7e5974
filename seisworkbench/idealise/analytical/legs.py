"""Walls as the mesher sees them, and where they meet each other."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from seisworkbench.idealise.analytical.graphs import listed
from seisworkbench.model.building import Opening, Wall
from seisworkbench.model.units import Floats

#: Concrete this near is in contact. The narrowest joint between two blocks is 30 mm.
TOUCH = 20.0
#: Mesh lines this near each other are one.
SNAP = 50.0
#: Directions within about 3° are parallel.
PARALLEL = 0.05
#: A small opening is at most this many thicknesses across, this far from the ends and this far from the next.
_SMALL_SIDE, _SMALL_FROM_END, _SMALL_APART = 3.0, 800.0, 400.0


class Leg:
    """A wall with its plan axes, along it and to its left, and the openings that are meshed."""

    def __init__(self, wall: Wall) -> None:
        self.wall = wall
        self.length = wall.length
        self.start = np.array(wall.start, float)
        self.direction = (wall.end - self.start) / self.length
        self.normal = np.array([-self.direction[1], self.direction[0]])
        self.axes = np.column_stack([self.direction, self.normal])
        self.openings = tuple(_within(wall, hole) for hole in wall.openings if _is_meshed(wall, hole))

    def local(self, points: Floats) -> Floats:
        """(..., 2): along the wall from its start, and to its left."""
        return np.asarray((points[..., :2] - self.start) @ self.axes)

    def at(self, s: Floats | float) -> Floats:
        return np.asarray(self.start + np.multiply.outer(s, self.direction))

    def clip(self, s: float) -> float:
        return min(max(float(s), 0.0), self.length)

    def holds(self, s: float, beside: float, reach: float = 0.0) -> bool:
        """Whether a point in local coordinates is within `reach` of the concrete in plan."""
        before, beyond = self.wall.extensions
        reach += TOUCH
        return -before - reach <= s <= self.length + beyond + reach and abs(beside) <= self.wall.thickness / 2 + reach


@dataclass(frozen=True)
class Junction:
    """Two legs meet on a vertical line, `sa` along one and `sb` along the other; or at one point, if z0 equals z1."""

    a: int
    b: int
    sa: float
    sb: float
    z0: float
    z1: float


def meetings(legs: Sequence[Leg]) -> tuple[list[Junction], list[tuple[int, int]]]:
    """The junctions, and the pairs (lower, upper) of which one stands along the other."""
    stacked = []
    by_end: dict[tuple[int, float], list[tuple[float, Junction]]] = {}
    junctions = []
    for a, b in _neighbours(legs):
        first, second = legs[a], legs[b]
        z0, z1 = max(first.wall.bottom, second.wall.bottom), min(first.wall.top, second.wall.top)
        if z1 - z0 <= SNAP:
            z1 = z0
            if _in_line(first, second):
                stacked.append((a, b) if first.wall.bottom < second.wall.bottom else (b, a))
                continue
        for own, other in ((a, b), (b, a)):
            for end, s, gap in _ends_in(legs[own], legs[other]):
                by_end.setdefault((own, end), []).append((gap, Junction(own, other, end, s, z0, z1)))
        if crossing := _crossing(first, second):
            junctions.append(Junction(a, b, *crossing, z0, z1))
    for found in by_end.values():
        # The end of a short facet lies in the concrete of the next but one too.
        exact = any(gap <= TOUCH and junction.z1 > junction.z0 for gap, junction in found)
        junctions += [junction for gap, junction in found if gap <= TOUCH or not exact]
    return junctions, stacked


def _neighbours(legs: Sequence[Leg]) -> Iterator[tuple[int, int]]:
    boxes = np.array([_box(leg.wall) for leg in legs]).reshape(-1, 2, 3)
    for a, (low, high) in enumerate(boxes):
        near = ((boxes[:a, 0] <= high) & (boxes[:a, 1] >= low)).all(1)
        yield from ((int(b), a) for b in np.flatnonzero(near))


def _box(wall: Wall) -> list[list[float]]:
    margin = wall.thickness + max(wall.extensions)
    xs, ys = zip(wall.start, wall.end, strict=True)
    return [[min(xs) - margin, min(ys) - margin, wall.bottom - SNAP], [max(xs) + margin, max(ys) + margin, wall.top]]


def _in_line(first: Leg, second: Leg) -> bool:
    (s0, v0), (s1, v1) = sorted(listed(first.local(second.at(np.array([0.0, second.length])))))
    low, high = max(s0, 0.0), min(s1, first.length)
    if abs(v1 - v0) > PARALLEL * second.length or high - low <= SNAP:
        return False
    return bool(
        abs(np.interp([low, high], [s0, s1], [v0, v1])).max() < (first.wall.thickness + second.wall.thickness) / 2
    )


def _ends_in(own: Leg, other: Leg) -> Iterator[tuple[float, float, float]]:
    """Each end that lies in the other's concrete, its place along that, and its distance from that centre line."""
    ends = (0.0, own.length)
    for end, (s, beside) in zip(ends, listed(other.local(own.at(np.array(ends)))), strict=True):
        if other.holds(s, beside):
            yield end, other.clip(s), math.hypot(s - other.clip(s), beside)


def _crossing(first: Leg, second: Leg) -> tuple[float, float] | None:
    """Where two legs run through each other."""
    (s0, v0), (s1, v1) = listed(first.local(second.at(np.array([0.0, second.length]))))
    if v0 * v1 >= 0 or min(abs(v0), abs(v1)) <= first.wall.thickness / 2 + TOUCH:
        return None
    share = v0 / (v0 - v1)
    s = s0 + share * (s1 - s0)
    return (s, share * second.length) if 0 < s < first.length else None


def _is_meshed(wall: Wall, hole: Opening) -> bool:
    sides = hole.s1 - hole.s0, hole.z1 - hole.z0
    gaps = (
        max(other.s0 - hole.s1, hole.s0 - other.s1, other.z0 - hole.z1, hole.z0 - other.z1)
        for other in wall.openings
        if other is not hole
    )
    before, beyond = wall.extensions
    small = (
        max(sides) <= _SMALL_SIDE * wall.thickness
        and min(hole.s0 + before, wall.length + beyond - hole.s1) >= _SMALL_FROM_END
        and all(gap >= _SMALL_APART for gap in gaps)
    )
    return not small and min(sides) > 2 * SNAP


def _within(wall: Wall, hole: Opening) -> Opening:
    """Concrete between an opening and the wall's end is no pier if it is all within what the wall meets there."""
    before, beyond = (max(extension + TOUCH, SNAP) for extension in wall.extensions)
    s0 = hole.s0 if hole.s0 > before else 0.0
    s1 = hole.s1 if hole.s1 < wall.length - beyond else wall.length
    z0 = hole.z0 if hole.z0 > wall.bottom + SNAP else wall.bottom
    z1 = hole.z1 if hole.z1 < wall.top - SNAP else wall.top
    return Opening(s0, s1, z0, z1)
