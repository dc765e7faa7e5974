"""Level beams from column to column, however many members they are drawn as."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from seisworkbench.model.building import Building, Member, Point2, Point3
from seisworkbench.model.text import tr
from seisworkbench.model.units import Floats, Ints

#: Points nearer than this are at one place.
NEAR = 60.0
AXES = (tr("Along X"), tr("Along Y"))


@dataclass(frozen=True, eq=False)
class Bay:
    """`places` gives each joint's distance along `direction` from the first, in order."""

    members: tuple[Member, ...]
    direction: Point2
    places: dict[int, float]

    @property
    def ends(self) -> tuple[int, int]:
        joints = list(self.places)
        return joints[0], joints[-1]

    @property
    def length(self) -> float:
        return self.places[self.ends[1]]

    def over(self, low: float, high: float) -> list[Member]:
        """The members that lie in the stretch."""
        extents = ((m, sorted(self.places[m.joints[end]] for end in (0, -1))) for m in self.members)
        return [member for member, (a, b) in extents if min(b, high) - max(a, low) > NEAR]

    def stations(self, member: Member, stations: Floats) -> Floats:
        first, last = self.places[member.joints[0]], self.places[member.joints[-1]]
        return first + stations * (last - first) / member.length

    def within(self, member: Member, stations: Floats, low: float, high: float) -> Ints:
        """Indices of the stations in the stretch. At a joint there are two, and only the inner one counts."""
        s = self.stations(member, stations)
        inside = np.flatnonzero((s > low + 2) & (s < high - 2))
        if min(s.max(), high) - max(s.min(), low) <= NEAR:
            return inside
        if not len(inside):
            near = np.flatnonzero((s >= low - 2) & (s <= high + 2))
            return near[1:-1] if len(near) > 3 else near
        first, last = inside[0], inside[-1]
        first -= first > 0 and low - 2 <= s[first - 1] <= high + 2
        last += last < len(s) - 1 and low - 2 <= s[last + 1] <= high + 2
        return np.arange(first, last + 1)


def in_plan(start: Point3, end: Point3) -> Point2:
    """The unit direction; nought for an upright."""
    run = math.dist(start[:2], end[:2])
    return ((end[0] - start[0]) / run, (end[1] - start[1]) / run) if run > NEAR else (0.0, 0.0)


def along(a: Point2, b: Point2) -> float:
    return a[0] * b[0] + a[1] * b[1]


def is_parallel(a: Point2, b: Point2) -> bool:
    return abs(along(a, b)) > 0.995


def main_axis(direction: Point2) -> int:
    return int(abs(direction[1]) > abs(direction[0]))


def columns_at(building: Building, joint: int) -> list[Member]:
    """From below upwards."""
    return sorted((m for m in building.members_at[joint] if m.kind == "column"), key=lambda m: m.start[2])


def bays_of(building: Building) -> Iterator[Bay]:
    level = {m.id: m for m in building.members if m.kind == "beam" and abs(m.start[2] - m.end[2]) < NEAR}
    while level:
        members = [level.popitem()[1]]
        direction = in_plan(members[0].start, members[0].end)
        for member in members:
            for joint in (member.joints[0], member.joints[-1]):
                for other in () if columns_at(building, joint) else building.members_at[joint]:
                    if other.id in level and is_parallel(direction, in_plan(other.start, other.end)):
                        members.append(level.pop(other.id))
        places = {joint: along(direction, building.joints[joint][:2]) for m in members for joint in m.joints}
        first = min(places.values())
        yield Bay(
            tuple(members),
            direction,
            {joint: places[joint] - first for joint in sorted(places, key=places.__getitem__)},
        )
