"""The deflection of a beam between its supports, from its own bending (ST-5, HL-17)."""

from typing import NamedTuple

import numpy as np

from seisworkbench.design.job import Job
from seisworkbench.design.steel.lengths import Lengths, Span
from seisworkbench.model.building import Member
from seisworkbench.model.forces import MY, MZ, VY, VZ
from seisworkbench.model.units import Floats
from seisworkbench.sections.steel.profile import E

#: A cantilever may deflect a ninth more than a span: L/180 against L/200.
_CANTILEVER = 0.9


class Sag(NamedTuple):
    """`delta_I`, by combination, is the deflection times the second moment about the strong or the weak axis."""

    strong: bool
    length: float
    share_of_limit: float
    delta_I: Floats
    combinations: tuple[str, ...]


def sags_of(job: Job, member: Member, lengths: Lengths) -> list[Sag]:
    service = job.demands.parts[member.id].service
    if member.kind != "beam" or service is None or not service.names:
        return []
    spans = [(True, span) for span in lengths.spans_y] + [(False, span) for span in lengths.spans_z]
    found = []
    for strong, span in spans:
        if all(piece.member.id in job.demands.parts for piece in span.pieces):
            delta_I = abs(service.factors @ _by_case(job, span)).max(1)
            found.append(Sag(strong, span.length, _CANTILEVER if any(span.free) else 1.0, delta_I, service.names))
    return found


def _by_case(job: Job, span: Span) -> Floats:
    """(case, place): the deflection times I, by virtual work. Each piece is taken as stiff as the member."""
    L, targets = span.length, np.linspace(0, span.length, 11)[1:-1]
    total = 0.0
    for piece in span.pieces:
        part = job.demands.parts[piece.member.id]
        plane = piece.member.local_axes[1:] @ piece.across
        moments, shears, x = part.by_case[..., [MZ, MY]] @ plane, part.by_case[..., [VY, VZ]] @ plane, part.stations
        steps = np.diff(x)
        middles = (moments[:, :-1] + moments[:, 1:]) / 2 + (shears[:, :-1] - shears[:, 1:]) * steps / 8
        for values, at, weight in (
            (moments[:, :-1], x[:-1], 1),
            (middles, x[:-1] + steps / 2, 4),
            (moments[:, 1:], x[1:], 1),
        ):
            s = (piece.origin + piece.sense * at - span.start)[:, None]
            if any(span.free):
                unit = s if span.free[0] else L - s
            else:
                unit = np.minimum(s, targets) * (L - np.maximum(s, targets)) / L
            total = total + (values * steps * weight / 6) @ (unit * ((s >= 0) & (s <= L)))
    return np.asarray(total / E)
