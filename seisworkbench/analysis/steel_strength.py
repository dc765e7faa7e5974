"""The shear strength of a steel storey. It serves only to compare one storey with the next."""

import math

import numpy as np

from seisworkbench.analysis.subject import Subject, plan_direction, runs_along
from seisworkbench.model.building import Member
from seisworkbench.model.units import Floats
from seisworkbench.sections.steel.member import Steel, steel_of
from seisworkbench.sections.steel.profile import E


def storey_strength(subject: Subject, uprights: list[Member]) -> Floats | None:
    """(axis,). None where a section is unknown, or where links decide it."""
    if any("ebf" in name for name in subject.basis.systems):
        return None
    found = np.ones(2)
    for member in uprights:
        steel = steel_of(member, subject.settings)
        if not isinstance(steel, Steel):
            return None
        if member.kind == "brace":
            found += _axial(member, steel) * abs(member.local_axes[0, :2])
        else:
            framed = [system.frames == "steel" or system.cantilevered for system in subject.systems]
            found += [_column_shear(subject, member, axis) if framed[axis] else 0.0 for axis in (0, 1)]
    return found


def _axial(brace: Member, steel: Steel) -> float:
    """The mean of yield and buckling, since half the braces are in compression."""
    section = steel.profile
    yielding, euler = section.A * steel.grade.fy, math.pi**2 * E * min(section.Iz, section.Iv) / brace.length**2
    return float(yielding + (not brace.takes_tension_only) / math.hypot(1 / yielding, 1 / euler)) / 2


def _column_shear(subject: Subject, column: Member, axis: int) -> float:
    """Each end hinges in the column, or in the beams that it shares with the next column, whichever is weaker."""
    head, moments = subject.head_of(column), 0.0
    for piece, end in ((column, 0), (head, -1)):
        own, joint = _plastic_moment(subject, piece, axis), piece.joints[end]
        beams = sum(
            _plastic_moment(subject, beam, axis) * abs(plan_direction(beam)[axis])
            for beam in subject.building.members_at[joint]
            if beam.kind == "beam" and runs_along(beam, axis) and not beam.pinned_ends[beam.joints[0] != joint]
        )
        # Half at the roof too, or every frame would seem weak under its top storey.
        held = beams / 2
        if joint == column.joints[0] and column.id in subject.model.feet:
            held = own * (column.assigned.support != "pinned")
        moments += min(own, held) * (not piece.pinned_ends[end])
    return moments / math.dist(column.start, head.end)


def _plastic_moment(subject: Subject, member: Member, axis: int) -> float:
    """In the vertical plane along that axis."""
    steel = steel_of(member, subject.settings) if member.material == "steel" else None
    if not isinstance(steel, Steel):
        return 0.0
    strong = steel.strong_axis(member)[1 - axis] ** 2
    return float(steel.grade.fy * (strong * steel.profile.Wpl_y + (1 - strong) * steel.profile.Wpl_z))
