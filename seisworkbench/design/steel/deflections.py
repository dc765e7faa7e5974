"""The deflection of a beam between its supports, or of a cantilever from its root (ST-5, HL-17)."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from seisworkbench.design.job import Job
from seisworkbench.design.steel.lengths import Lengths, Span
from seisworkbench.model.building import Member
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.forces import MY, MZ, VY, VZ
from seisworkbench.model.units import Floats
from seisworkbench.sections.steel.member import Steel, steel_of
from seisworkbench.sections.steel.profile import E, Profile

#: A cantilever may deflect a ninth more than a span: L/180 against L/200.
_CANTILEVER = 0.9


class Sag(NamedTuple):
    """`delta_I`, by combination, is the deflection times the second moment about the strong or the weak axis."""

    strong: bool
    length: float
    share_of_limit: float
    delta_I: Floats
    combinations: tuple[str, ...]
    #: What the turning of a cantilever's root adds, which a new section is not counted on to lessen.
    turning: Floats

    def check(self, rule: Rule, section: Profile, limit: float) -> Check:
        delta = self.delta_I / (section.Iy if self.strong else section.Iz) + self.turning
        return rule.check(self.combinations, delta=delta, L=self.length, n=limit * self.share_of_limit)


def sags_of(job: Job, member: Member, lengths: Lengths) -> list[Sag]:
    service = job.demands.parts[member.id].service
    if member.kind != "beam" or service is None or not service.names:
        return []
    spans = [(True, span) for span in lengths.spans_y] + [(False, span) for span in lengths.spans_z]
    found = []
    for strong, span in spans:
        if all(piece.member.id in job.demands.parts for piece in span.pieces):
            delta_I = abs(service.factors @ _by_case(job, span)).max(1)
            turning = np.zeros_like(delta_I)
            if (drop := _drop(job, span)) is not None and isinstance(steel := steel_of(member, job.settings), Steel):
                bending = delta_I / (steel.profile.Iy if strong else steel.profile.Iz)
                turning = np.maximum(abs(service.factors @ drop) - bending, 0.0)
            share = _CANTILEVER if any(span.free) else 1.0
            found.append(Sag(strong, span.length, share, delta_I, service.names, turning))
    return found


def _drop(job: Job, span: Span) -> Floats | None:
    """(case,): of a cantilever's tip below its root, in the analysis. A root within a member is taken as still."""
    if sum(span.free) != 1 or abs(span.pieces[0].across[2]) < 0.5:
        return None
    moved = {
        piece.member.joints[end]: moves[:, end] @ piece.across
        for piece in span.pieces
        if (moves := job.demands.end_moves.get(piece.member.id)) is not None
        for end in (0, -1)
    }
    root, tip = span.joints if span.free[1] else span.joints[::-1]
    return np.asarray(moved[tip] - moved.get(root, 0.0)) if tip in moved else None


def _by_case(job: Job, span: Span) -> Floats:
    """(case, place): the deflection times I, by virtual work. Each piece is taken as stiff as the member."""
    total = []
    for piece in span.pieces:
        part = job.demands.parts[piece.member.id]
        plane = piece.member.local_axes[1:] @ piece.across
        stations = piece.origin + piece.sense * part.stations - span.start
        of_moments, of_shears = _influences(tuple(stations.round(1)), round(span.length, 1), span.free)
        moments, shears = part.by_case[..., [MZ, MY]] @ plane, part.by_case[..., [VY, VZ]] @ plane
        total.append(moments @ of_moments + shears @ of_shears)
    return np.asarray(sum(total) / E)


@lru_cache(maxsize=256)
def _influences(stations: tuple[float, ...], L: float, free: tuple[bool, bool]) -> tuple[Floats, Floats]:
    """(station, place): what the moment and the shear at each station add, by Simpson's rule on cubic moments."""
    s, places = np.array(stations)[:, None], np.linspace(0, L, 11)[1:-1]

    def unit_moment(at: Floats) -> Floats:
        supported = np.minimum(at, places) * (L - np.maximum(at, places)) / L
        return np.asarray((at if free[0] else L - at if free[1] else supported) * ((at >= 0) & (at <= L)))

    steps, ends = abs(np.diff(s, axis=0)), unit_moment(s)
    middles = unit_moment((s[:-1] + s[1:]) / 2) * steps * 2 / 3
    of_moments, of_shears = np.zeros_like(ends), np.zeros_like(ends)
    for side, sign in ((slice(0, -1), 1), (slice(1, None), -1)):
        of_moments[side] += ends[side] * steps / 6 + middles / 2
        of_shears[side] += sign * middles * steps / 8
    return of_moments, of_shears
