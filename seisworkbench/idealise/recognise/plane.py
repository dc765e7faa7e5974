"""Geometry in a plane. A point is a complex number, so that `(point - origin) / direction` is along and across a line.

A region is a list of loops: outlines anticlockwise, holes clockwise.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from seisworkbench.model.building import Point2, Ring

Loop = Sequence[complex]
Region = Sequence[Loop]
Edge = tuple[complex, complex]
_Key = tuple[int, int]


@dataclass(frozen=True)
class Line:
    origin: complex
    direction: complex

    @staticmethod
    def through(a: complex, b: complex) -> "Line":
        return Line(a, (b - a) / abs(b - a))

    def local(self, point: complex) -> complex:
        return (point - self.origin) / self.direction

    def at(self, s: float) -> complex:
        return self.origin + s * self.direction

    def extent(self, loop: Loop) -> tuple[float, float, float, float]:
        """The least along and across the line, then the greatest."""
        return bounds([(point - self.origin) / self.direction for point in loop])

    def sine(self, other: "Line") -> float:
        return abs(cross(self.direction, other.direction))

    def crossing(self, other: "Line") -> float:
        """How far along this line the other, which is not parallel, crosses it."""
        return cross(other.origin - self.origin, other.direction) / cross(self.direction, other.direction)

    def strip(self, s0: float, s1: float, width: float) -> Loop:
        a, b, side = self.at(s0), self.at(s1), 0.5j * width * self.direction
        return (a - side, b - side, b + side, a + side)

    def chords(self, region: Region) -> list[tuple[float, float]]:
        """The stretches of the line that lie in the region."""
        cuts = sorted(
            a.real + (b.real - a.real) * a.imag / (a.imag - b.imag)
            for loop in region
            for a, b in edges([self.local(point) for point in loop])
            if (a.imag > 0) != (b.imag > 0)
        )
        return list(zip(cuts[::2], cuts[1::2], strict=True))


def pair(point: complex) -> Point2:
    return (round(point.real, 6) + 0.0, round(point.imag, 6) + 0.0)


def ring(loop: Loop) -> Ring:
    return tuple(map(pair, loop))


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def edges(loop: Loop) -> Iterable[Edge]:
    return zip(loop, (*loop[1:], loop[0]), strict=True)


def area(*loops: Loop) -> float:
    return sum(cross(a - loop[0], b - loop[0]) for loop in loops for a, b in pairwise(loop)) / 2


def centroid(*loops: Loop) -> complex:
    origin = loops[0][0]
    moment = sum((a + b - 2 * origin) * cross(a - origin, b - origin) for loop in loops for a, b in edges(loop))
    return origin + moment / (6 * area(*loops))


def bounds(points: Loop) -> tuple[float, float, float, float]:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return min(xs), min(ys), max(xs), max(ys)


def breadth(region: Region) -> float:
    """The width of a strip with the same area and perimeter: the thickness of a wall, whatever its plan."""
    half = sum(abs(b - a) for loop in region for a, b in edges(loop)) / 2
    if len(region) > 1:
        return area(*region) / half
    return (half - math.sqrt(max(half**2 - 4 * area(*region), 0.0))) / 2


def contains(region: Region, point: complex) -> bool:
    x, y, inside = point.real, point.imag, False
    for loop in region:
        for a, b in edges(loop):
            if (a.imag > y) != (b.imag > y) and x < a.real + (b.real - a.real) * (y - a.imag) / (b.imag - a.imag):
                inside = not inside
    return inside


def nearest_on(a: complex, b: complex, point: complex) -> complex:
    return a + (b - a) * min(max(((point - a) / (b - a)).real, 0.0), 1.0) if a != b else a


def touches(region: Region, loop: Loop, gap: float) -> bool:
    """Whether the loop overlaps the region or comes within `gap` of it."""
    if contains(region, sum(loop) / len(loop)) or contains([loop], region[0][0]):
        return True
    x0, y0, x1, y1 = bounds(loop)
    return any(
        _apart(a, b, c, d) <= gap
        for other in region
        for a, b in edges(other)
        if min(a.real, b.real) - gap <= x1 and max(a.real, b.real) + gap >= x0
        if min(a.imag, b.imag) - gap <= y1 and max(a.imag, b.imag) + gap >= y0
        for c, d in edges(loop)
    )


def _apart(a: complex, b: complex, c: complex, d: complex) -> float:
    if cross(b - a, c - a) * cross(b - a, d - a) < 0 and cross(d - c, a - c) * cross(d - c, b - c) < 0:
        return 0.0
    return min(abs(nearest_on(a, b, c) - c), abs(nearest_on(c, d, a) - a))


def hull(points: Iterable[complex]) -> list[complex]:
    ordered = [complex(x, y) for x, y in sorted({(round(p.real, 3), round(p.imag, 3)) for p in points})]
    found: list[complex] = []
    for run in (ordered, ordered[::-1]):
        chain: list[complex] = []
        for point in run:
            while len(chain) > 1 and cross(chain[-1] - chain[-2], point - chain[-2]) <= 0:
                chain.pop()
            chain.append(point)
        found += chain[:-1]
    return found or ordered


def simplified(loop: Loop, slack: float = 0.05) -> list[complex]:
    """Without the points that lie on a straight edge."""
    kept = list(loop)
    index = 0
    while index < len(kept) and len(kept) > 2:
        before, point, after = kept[index - 1], kept[index], kept[(index + 1) % len(kept)]
        if abs(cross(after - before, point - before)) <= slack * abs(after - before):
            del kept[index]
            index = max(index - 1, 0)
        else:
            index += 1
    return kept


def chained(pieces: Iterable[Edge]) -> list[Loop]:
    """The loops that directed edges make."""
    leaving: dict[_Key, list[Edge]] = defaultdict(list)
    for a, b in pieces:
        if _key(a) != _key(b):
            leaving[_key(a)].append((a, b))
    loops: list[Loop] = []
    for start in list(leaving):
        while leaving[start]:
            loop, at = [], start
            while leaving[at]:
                a, b = leaving[at].pop()
                loop.append(a)
                at = _key(b)
                if at == start:
                    break
            loop = simplified(loop)
            if len(loop) > 2:
                loops.append(loop)
    return loops


def _key(point: complex) -> _Key:
    return math.floor(point.real * 20 + 0.4137), math.floor(point.imag * 20 + 0.4137)


def islands(region: Region) -> list[Region]:
    """Each outline with its holes, the largest first."""
    found = [[loop] for loop in sorted(region, key=area) if area(loop) > 0]
    for hole in (loop for loop in region if area(loop) < 0):
        inside = (hole[0] + hole[1]) / 2 + 0.01j * (hole[1] - hole[0]) / abs(hole[1] - hole[0])
        next((island for island in found if contains(island[:1], inside)), []).append(hole)
    return list(found[::-1])


def filled(loops: Iterable[Loop]) -> list[Loop]:
    """What the loops enclose more often anticlockwise than clockwise: a union, less any that are given reversed."""
    unshared: dict[tuple[_Key, _Key], list[Edge]] = defaultdict(list)
    for a, b in (edge for loop in loops for edge in edges(loop) if _key(edge[0]) != _key(edge[1])):
        if unshared[_key(b), _key(a)]:
            unshared[_key(b), _key(a)].pop()
        else:
            unshared[_key(a), _key(b)].append((a, b))
    every = [edge for alike in unshared.values() for edge in alike]
    found: dict[tuple[_Key, _Key], Edge] = {}
    for a, b in every:
        for p, q in pairwise(_divided(a, b, every)):
            middle, side = (p + q) / 2, 0.02j * (b - a) / abs(b - a)
            if _winding(every, middle + side) > 0 >= _winding(every, middle - side):
                found[_key(p), _key(q)] = (p, q)
            elif _winding(every, middle - side) > 0 >= _winding(every, middle + side):
                found[_key(q), _key(p)] = (q, p)
    return chained(found.values())


def _winding(sides: Iterable[Edge], point: complex) -> int:
    return sum(
        1 if b.imag > a.imag else -1
        for a, b in sides
        if (a.imag > point.imag) != (b.imag > point.imag) and cross(b - a, point - a) * (b.imag - a.imag) > 0
    )


def _divided(a: complex, b: complex, others: Sequence[Edge]) -> list[complex]:
    line, length = Line.through(a, b), abs(b - a)
    cuts = []
    for c, d in others:
        p, q = line.local(c), line.local(d)
        if abs(p.imag) <= 0.01:
            cuts.append((p.real, c))
        elif abs(q.imag) > 0.01 and p.imag * q.imag < 0:
            s = p.real + (q.real - p.real) * p.imag / (p.imag - q.imag)
            cuts.append((s, line.at(s)))
    return [a, *(point for s, point in sorted(cuts, key=lambda cut: cut[0]) if 0 < s < length), b]


def convex_pieces(region: Region) -> list[Loop]:
    """Trapezoids that tile the region."""
    if len(region) == 1 and all(cross(b - a, d - c) >= 0 for (a, b), (c, d) in _corners(region[0])):
        return [region[0]]
    sides = [(a, b) for loop in region for a, b in edges(loop)]
    pieces: list[Loop] = []
    for x0, x1 in pairwise(sorted({round(a.real, 2) for a, _ in sides})):
        middle = (x0 + x1) / 2
        crossed = sorted(
            [a.imag + (b.imag - a.imag) * (x - a.real) / (b.real - a.real) for x in (middle, x0, x1)]
            for a, b in sides
            if (a.real > middle) != (b.real > middle)
        )
        for (_, low0, low1), (_, high0, high1) in zip(crossed[::2], crossed[1::2], strict=True):
            pieces.append((complex(x0, low0), complex(x1, low1), complex(x1, high1), complex(x0, high0)))
    return pieces


def _corners(loop: Loop) -> Iterable[tuple[Edge, Edge]]:
    sides = list(edges(loop))
    return pairwise([*sides, sides[0]])


def clustered(values: Iterable[float], width: float) -> dict[float, float]:
    """For each value, the median of the run of values, no wider than `width`, that it falls in."""
    runs: list[list[float]] = []
    for value in sorted(values):
        if not runs or value - runs[-1][0] > width:
            runs.append([])
        runs[-1].append(value)
    return {value: run[len(run) // 2] for run in runs for value in run}
