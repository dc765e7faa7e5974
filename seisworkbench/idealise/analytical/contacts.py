"""Where members and their joints touch walls."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from seisworkbench.idealise.analytical.graphs import listed
from seisworkbench.idealise.analytical.legs import PARALLEL, SNAP, TOUCH, Leg
from seisworkbench.model.building import Building, Member
from seisworkbench.model.units import Floats


@dataclass(frozen=True)
class Contact:
    """A member is tied to a leg from (s0, z0) to (s1, z1): up a column, along a beam, or at one point."""

    member: int
    leg: int
    s0: float
    s1: float
    z0: float
    z1: float


@dataclass(frozen=True)
class Seat:
    """A joint in a leg's concrete. `depth` is that of the deepest beam there, or 0."""

    joint: int
    leg: int
    s: float
    z: float
    depth: float


def contacts_of(building: Building, legs: Sequence[Leg]) -> tuple[list[Contact], list[Seat]]:
    contacts: list[Contact] = []
    seats: list[Seat] = []
    if not legs or not building.members:
        return contacts, seats
    ends = np.array([(member.start, member.end) for member in building.members])
    sizes = np.array([member.section.b + member.section.h for member in building.members])
    lowest, highest = ends[:, :, 2].min(1), ends[:, :, 2].max(1)
    for number, leg in enumerate(legs):
        level = np.flatnonzero((lowest <= leg.wall.top + SNAP) & (highest >= leg.wall.bottom - SNAP))
        local = leg.local(ends[level])
        reach = (sizes[level] + leg.wall.thickness + max(leg.wall.extensions))[:, None]
        near = ((local.min(1) <= reach + np.array([leg.length, 0])) & (local.max(1) >= -reach)).all(1)
        members = [building.members[index] for index in level[near]]
        for index, member, places in zip(listed(level[near]), members, local[near], strict=True):
            if span := _touch(member, leg, places):
                contacts.append(Contact(index, number, *span))
        seats += _seats(building, {joint for member in members for joint in member.joints}, leg, number)
    return contacts, seats


def _touch(member: Member, leg: Leg, ends: Floats) -> tuple[float, float, float, float] | None:
    (s0, v0), (s1, v1) = sorted(listed(ends))
    low, high = sorted((member.start[2], member.end[2]))
    if member.kind == "column" and max(s1 - s0, abs(v1 - v0)) <= SNAP:
        return _up_column(member, leg, s0, v0)
    if member.kind != "beam" or high - low > SNAP:
        return None
    first, last = max(s0, 0.0), min(s1, leg.length)
    if abs(v1 - v0) <= PARALLEL * member.length:
        beside = abs(np.interp([first, last], [s0, s1], [v0, v1])).max()
        along = last - first > 3 * SNAP and beside <= (leg.wall.thickness + member.section.b) / 2 + TOUCH
        return (first, last, low, low) if along else None
    if v0 * v1 >= 0 or min(abs(v0), abs(v1)) <= leg.wall.thickness / 2 + TOUCH:
        return None
    s = s0 + (s1 - s0) * v0 / (v0 - v1)
    return (leg.clip(s), leg.clip(s), low, low) if leg.holds(s, 0.0) else None


def _up_column(column: Member, leg: Leg, s: float, beside: float) -> tuple[float, float, float, float] | None:
    x, y, _ = column.z_axis
    outline = np.array(column.section.outline) @ np.array([[y, -x], [x, y]]) @ leg.axes + (s, beside)
    half = leg.wall.thickness / 2
    if (outline.min(0) > (leg.length + TOUCH, half + TOUCH)).any() or (outline.max(0) < (-TOUCH, -half - TOUCH)).any():
        return None
    z0, z1 = max(column.start[2], leg.wall.bottom), min(column.end[2], leg.wall.top)
    return leg.clip(s), leg.clip(s), z0, max(z0, z1)


def _seats(building: Building, joints: set[int], leg: Leg, number: int) -> Iterator[Seat]:
    for joint in sorted(joints):
        point, members = building.joints[joint], building.members_at[joint]
        if not leg.wall.bottom - SNAP <= point[2] <= leg.wall.top + SNAP:
            continue
        s, beside = listed(leg.local(np.array(point)))
        if leg.holds(s, beside, min(min(member.section.b, member.section.h) for member in members) / 2):
            depth = max((member.section.h for member in members if member.kind == "beam"), default=0.0)
            yield Seat(joint, number, leg.clip(s), point[2], depth)
