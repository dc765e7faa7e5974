"""The steel of a member of the building."""

from dataclasses import dataclass, replace

from seisworkbench.model.building import Member
from seisworkbench.model.forces import MY, MZ, VY, VZ, N, T
from seisworkbench.model.notices import InputError
from seisworkbench.model.settings import Settings
from seisworkbench.model.settings.steel import GradeInput, SteelAssignment
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import Floats
from seisworkbench.sections.properties import area_moments
from seisworkbench.sections.steel.catalogue import named
from seisworkbench.sections.steel.drawn import Pose, recognised, section_of
from seisworkbench.sections.steel.grades import Grade, grade_of
from seisworkbench.sections.steel.profile import Profile

_NOTHING = SteelAssignment()


@dataclass(frozen=True)
class Steel:
    """If `turned`, the profile's depth lies along the member's local y, so that local z is its strong axis."""

    profile: Profile
    grade: Grade
    turned: bool = False

    def in_own_axes(self, forces: Floats) -> Floats:
        """Forces (..., 6) of the member, with Vz along the web and My about the strong axis."""
        return forces[..., [N, VZ, VY, T, MZ, MY]] if self.turned else forces

    def depth_axis(self, member: Member) -> Floats:
        """The direction of the web."""
        axis: Floats = member.local_axes[1 if self.turned else 2]
        return axis

    def strong_axis(self, member: Member) -> Floats:
        """The direction across the flanges."""
        axis: Floats = member.local_axes[2 if self.turned else 1]
        return axis


def assigned(member: Member) -> SteelAssignment:
    return member.assigned.steel or _NOTHING


def steel_of(member: Member, settings: Settings) -> Steel | Text:
    """The profile, grade and orientation of a steel member, or the reason why it has none."""
    own, project = assigned(member), settings.steel
    cold_formed = project.cold_formed if own.cold_formed is None else own.cold_formed
    found = recognised(member.section, cold_formed)
    if found is None:
        return tr("Its steel section is of no known shape. Assign a section from the catalogue.")
    profile, pose = found
    strengths = own if own.grade else project
    given = GradeInput(
        grade=own.grade or project.grade, fy_MPa=own.fy_MPa or strengths.fy_MPa, fu_MPa=own.fu_MPa or strengths.fu_MPa
    )
    try:
        profile = named(own.section, cold_formed) if own.section else profile
        return Steel(profile, grade_of(given, profile.t, profile.cold_formed), pose.turned)
    except InputError as error:
        return error.message


def as_assigned(member: Member) -> Member:
    """The member with the outline and weight of the section assigned to it by name, lying as the drawn one does."""
    name, drawn = assigned(member).section, member.section
    if not name:
        return member
    try:
        profile = named(name)
    except InputError as error:
        message = Text("{name}: {reason}", {"name": member.label, "reason": error.message})
        raise InputError(message, [member.object]) from error
    found = recognised(drawn)
    section = section_of(profile, found[1] if found else Pose(drawn.b > drawn.h))
    growth = area_moments(section.outline, section.holes)[0] / area_moments(drawn.outline, drawn.holes)[0]
    weight = member.weight * growth if member.material == "steel" else profile.A * member.length * 78.5e-6
    return replace(member, section=section, weight=weight, material="steel")
