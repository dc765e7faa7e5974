"""The concrete under a base, as far as it is drawn."""

from dataclasses import dataclass

import numpy as np

from seisworkbench.design.connections.places import End
from seisworkbench.design.job import Job
from seisworkbench.model.building import Ring
from seisworkbench.model.settings.joints import Pedestal
from seisworkbench.model.units import Floats
from seisworkbench.sections.steel.member import Steel

_NEAR = 600.0


@dataclass(frozen=True)
class Support:
    """`drawn` is the largest block that is centred on the column. Above the ground one may not be assumed."""

    fc: float
    drawn: Pedestal | None
    on_ground: bool

    def limiting(self, entered: Pedestal | None) -> Pedestal | None:
        if not (entered and self.drawn):
            return entered or self.drawn
        return Pedestal(**{name: min(size, getattr(self.drawn, name)) for name, size in vars(entered).items()})


def support_under(job: Job, end: End, steel: Steel) -> Support:
    member, building = end.member, job.building
    point = np.array(member.end if end.index else member.start)
    axes = np.array([steel.depth_axis(member)[:2], steel.strong_axis(member)[:2]])
    for under in building.members_at[member.joints[end.index]]:
        if under.kind == "column" and under.material == "concrete" and under.end[2] <= point[2] + _NEAR:
            outline = np.array(under.section.outline) @ under.local_axes[1:, :2] + under.end[:2]
            if block := _block(outline, point[:2], axes, under.length):
                return Support(job.concrete(under).fc, block, False)
    for body in building.bodies:
        is_near = body.kind in ("footing", "raft") and abs(body.top - point[2]) <= _NEAR
        if is_near and (block := _block(body.footprint, point[:2], axes, body.top - body.bottom)):
            return Support(job.concrete(body).fc, block, True)
    reactions = job.demands.reactions
    return Support(job.concrete(member).fc, None, bool(reactions and member.id in reactions.elements))


def _block(outline: Ring | Floats, centre: Floats, axes: Floats, depth: float) -> Pedestal | None:
    """None unless the outline lies round the centre."""
    starts = (np.reshape(outline, (-1, 2)) - centre) @ axes.T
    ends, sizes = np.roll(starts, -1, 0), []
    for along, across in ((0, 1), (1, 0)):
        crossing = (starts[:, across] > 0) != (ends[:, across] > 0)
        a, b = starts[crossing], ends[crossing]
        hits = a[:, along] + (b[:, along] - a[:, along]) * a[:, across] / (a[:, across] - b[:, across])
        if not (hits > 0).sum() % 2:
            return None
        sizes.append(round(2 * float(abs(hits).min())))
    return Pedestal(length_mm=sizes[0], width_mm=sizes[1], depth_mm=round(depth))
