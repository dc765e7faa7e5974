"""What can carry load at one level, and the questions that rays in plan ask of it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from seisworkbench.model.building import Building, Member
from seisworkbench.model.units import Bools, Floats, Ints

#: Gaps in the drawing up to this are taken as contact.
CONTACT = 60.0
_SAME_PLACE = 1.0
_SAME_LEVEL = 100.0
_PAIRS_AT_ONCE = 500_000


@dataclass(frozen=True)
class Bearing:
    """A downward load that varies linearly from `w0` to `w1` per mm, between `s0` and `s1` along a beam or wall.

    If s0 equals s1 it is a point load `w0`; on a column it is at the top. `torque` is per mm, about local x.
    """

    element: str
    s0: float
    s1: float
    w0: float
    w1: float
    torque: float = 0.0

    @property
    def total(self) -> float:
        return self.w0 if self.s0 == self.s1 else (self.w0 + self.w1) / 2 * (self.s1 - self.s0)


@dataclass(frozen=True, eq=False)
class Supports:
    """Stretches of beams and wall tops in plan, each beginning `offset` along its element. A column has no length."""

    elements: tuple[str, ...]
    start: Floats
    direction: Floats
    length: Floats
    offset: Floats
    half_width: Floats

    def __len__(self) -> int:
        return len(self.elements)

    @property
    def end(self) -> Floats:
        return self.start + self.direction * self.length[:, None]

    def only(self, keep: Bools) -> "Supports":
        elements = tuple(element for element, kept in zip(self.elements, keep, strict=True) if kept)
        arrays = self.start, self.direction, self.length, self.offset, self.half_width
        return Supports(elements, *(array[keep] for array in arrays))

    def numbered(self) -> "Supports":
        """With positions for names, so that floors that are alike can share one calculation."""
        return replace(self, elements=tuple(map(str, range(len(self)))))

    def nearest_points(self, points: Floats) -> tuple[Floats, Floats]:
        """(point, support): how far along each support its nearest point lies, and the vector from there."""
        apart = points[:, None] - self.start
        along = np.clip((apart * self.direction).sum(-1), 0, self.length)
        return along, apart - along[..., None] * self.direction

    def reach(self, origins: Floats, directions: Floats) -> Floats:
        """How far each ray, leaving a support squarely, runs before another support is nearer.

        That is the radius of the largest empty circle that touches the origin and has its centre on the ray.
        """
        ends = np.unique(np.concatenate([self.start, self.end]).round(3), axis=0)
        normal = left_of(self.direction)
        radii = []
        for origin, ray in _in_batches(origins, directions, len(self) + len(ends)):
            ahead = ray @ ends.T - (ray * origin).sum(1)[:, None]
            squared = (ends[:, 0] - origin[:, :1]) ** 2 + (ends[:, 1] - origin[:, 1:]) ** 2
            to_ends = _quotient(squared, 2 * ahead, (ahead > 1e-6) & (squared > _SAME_PLACE**2))
            beside = origin @ normal.T - (self.start * normal).sum(1)
            closing = 1 - np.sign(beside) * (ray @ normal.T)
            radius = _quotient(abs(beside), closing, (closing > 1e-9) & (abs(beside) > _SAME_PLACE))
            to_sides = np.where(self._lands_on(origin, ray, radius), radius, np.inf)
            radii.append(np.minimum(to_ends.min(1), to_sides.min(1)))
        return np.concatenate(radii)

    def first_crossed(self, origins: Floats, directions: Floats) -> tuple[Floats, Ints, Floats]:
        """For each ray: the distance to the first support crossed (or infinity), which one, and how far along."""
        normal = left_of(self.direction)
        distances, crossed = [], []
        for origin, ray in _in_batches(origins, directions, len(self)):
            approach = ray @ normal.T
            distance = _quotient((self.start * normal).sum(1) - origin @ normal.T, approach, abs(approach) > 1e-6)
            distance[(distance < _SAME_PLACE) | ~self._lands_on(origin, ray, distance)] = np.inf
            distances.append(distance.min(1))
            crossed.append(distance.argmin(1))
        distance, index = np.concatenate(distances), np.concatenate(crossed)
        hit = origins + directions * np.nan_to_num(distance, posinf=0)[:, None]
        along = np.clip(((hit - self.start[index]) * self.direction[index]).sum(1), 0, self.length[index])
        return distance, index, along

    def point_loads(self, index: Ints, along: Floats, loads: Floats, gathered_over: float = 500.0) -> list[Bearing]:
        """Neighbouring loads of one sign are gathered into their resultant."""
        places = np.stack([index, np.round((along - self.length[index] / 2) / gathered_over), loads > 0], 1)
        distinct, group = np.unique(places, axis=0, return_inverse=True)
        totals, moments = (np.bincount(group.ravel(), weights, len(distinct)) for weights in (loads, loads * along))
        bearings = []
        for support, total, moment in zip(
            distinct[:, 0].astype(int), map(float, totals), map(float, moments), strict=True
        ):
            if total:
                s = float(self.offset[support]) + moment / total
                bearings.append(Bearing(self.elements[support], s, s, total, total))
        return bearings

    def _lands_on(self, origin: Floats, ray: Floats, distance: Floats) -> Bools:
        travelled = np.nan_to_num(distance, posinf=0) * (ray @ self.direction.T)
        along = origin @ self.direction.T - (self.start * self.direction).sum(1) + travelled
        lands: Bools = (along > -1e-6) & (along < self.length + 1e-6) & (self.length > 0)
        return lands


def supports_at(building: Building, level: float) -> Supports:
    """Where two lie on one line the wall carries the load, then the beam, and a column only where it stands alone."""
    candidates = [
        (wall.id, wall.start, wall.end, wall.thickness / 2)
        for wall in building.walls
        if abs(wall.top - level) < _SAME_LEVEL
    ]
    at_level = [member for member in building.members if abs(member.end[2] - level) < _SAME_LEVEL]
    candidates += [(beam.id, beam.start[:2], beam.end[:2], beam.section.b / 2) for beam in at_level if _is_level(beam)]
    found = _stretches(candidates)
    columns = [member for member in at_level if member.kind == "column"]
    tops = np.array([column.end[:2] for column in columns]).reshape(-1, 2)
    alone = np.linalg.norm(found.nearest_points(tops)[1], axis=-1).min(1, initial=np.inf) > _SAME_PLACE
    columns = [column for column, is_alone in zip(columns, alone, strict=True) if is_alone]
    return Supports(
        found.elements + tuple(column.id for column in columns),
        np.concatenate([found.start, tops[alone]]),
        np.concatenate([found.direction, np.tile([1.0, 0.0], (len(columns), 1))]),
        np.concatenate([found.length, np.zeros(len(columns))]),
        np.concatenate([found.offset, [column.length for column in columns]]),
        np.concatenate([found.half_width, [max(column.section.b, column.section.h) / 2 for column in columns]]),
    )


def left_of(directions: Floats) -> Floats:
    return np.stack([-directions[..., 1], directions[..., 0]], -1)


def _is_level(member: Member) -> bool:
    return member.kind == "beam" and abs(member.start[2] - member.end[2]) < _SAME_LEVEL


def _stretches(candidates: list[tuple[str, tuple[float, float], tuple[float, float], float]]) -> Supports:
    """Each candidate, less what earlier ones on its line already cover."""
    ends = np.array([(start, end) for _, start, end, _ in candidates]).reshape(-1, 2, 2)
    starts, spans = ends[:, 0], ends[:, 1] - ends[:, 0]
    lengths = np.linalg.norm(spans, axis=1)
    directions = spans / np.maximum(lengths, _SAME_PLACE)[:, None]
    left = left_of(directions)
    numbers, others = np.nonzero(np.tril(abs(left @ starts.T - (left * starts).sum(1)[:, None]) <= _SAME_PLACE, -1))
    # (pair, end): where the ends of an earlier one that starts on a candidate's line lie in the candidate's own axes.
    along, aside = (((ends[others] - starts[numbers, None]) * u[numbers, None]).sum(2) for u in (directions, left))
    lows, highs = along.min(1), along.max(1)
    covers = (highs > _SAME_PLACE) & (lows < lengths[numbers] - _SAME_PLACE) & (abs(aside[:, 1]) <= _SAME_PLACE)
    covered: dict[int, list[tuple[float, float]]] = defaultdict(list)
    for number, low, high in zip(numbers[covers], lows[covers], highs[covers], strict=True):
        covered[number].append((low, high))
    pieces = []
    for number, length in enumerate(lengths):
        free_from = 0.0
        for low, high in [*sorted(covered[number]), (length, length)]:
            if low - free_from > _SAME_PLACE:
                pieces.append((number, free_from, low - free_from, candidates[number][3]))
            free_from = max(free_from, high)
    owners, offset, length, half_width = np.array(pieces).reshape(-1, 4).T
    index = owners.astype(int)
    start = starts[index] + offset[:, None] * directions[index]
    return Supports(tuple(candidates[n][0] for n in index), start, directions[index], length, offset, half_width)


def _in_batches(origins: Floats, directions: Floats, partners: int) -> Iterator[tuple[Floats, Floats]]:
    size = max(1, _PAIRS_AT_ONCE // partners)
    for first in range(0, max(len(origins), 1), size):
        yield origins[first : first + size], directions[first : first + size]


def _quotient(top: Floats, bottom: Floats, where: Bools) -> Floats:
    quotient: Floats = np.divide(top, bottom, out=np.full(where.shape, np.inf), where=where)
    return quotient
