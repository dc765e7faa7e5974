"""The way down from an element that carries a discontinued one (LD-27)."""

import math
from collections.abc import Iterable, Iterator

from seisworkbench.model.building import Building, Member, Point3


def with_supports(building: Building, carriers: Iterable[str]) -> set[str]:
    """Those elements, and the beams and columns beneath them, down to a wall or to the ground."""
    found = set(carriers)
    waiting = list(found)
    while waiting:
        if isinstance(member := building[waiting.pop()], Member):
            new = {support.id for support in _supports(building, member)} - found
            found |= new
            waiting += new
    return found


def _supports(building: Building, member: Member) -> Iterator[Member]:
    for joint in (member.joints[0],) if member.kind == "column" else (member.joints[0], member.joints[-1]):
        others = [other for other in building.members_at[joint] if other is not member]
        columns = [other for other in others if other.kind == "column" and other.joints[0] != joint]
        if columns or not _is_held(building, building.joints[joint]):
            yield from columns or (other for other in others if other.kind == "beam")


def _is_held(building: Building, at: Point3) -> bool:
    """By the ground, or by a wall beneath it."""
    return at[2] <= building.levels[0] + 1 or any(
        math.dist(wall.start, at[:2]) + math.dist(at[:2], wall.end) <= wall.length + wall.thickness / 10
        for wall in building.walls
        if wall.bottom + 1 < at[2] <= wall.top + 1
    )
