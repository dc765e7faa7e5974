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
from seisworkbench.sections.steel.catalogue import Entry, named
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
    name, cold_formed = assigned(member).section, _is_cold_formed(member, settings)
    if member.section.varies:
        return tr("Its section changes along its length. Draw it in pieces, or assign a section that is no stronger.")
    found = recognised(member.section, cold_formed)
    if found is None:
        return tr("Its steel section is of no known shape. Assign a section from the catalogue.")
    try:
        profile = named(name, cold_formed) if name else found[0]
        return Steel(profile, _grade(member, settings, profile), found[1].turned)
    except InputError as error:
        return error.message


def with_section(member: Member, steel: Steel, entry: Entry, settings: Settings) -> Steel | None:
    """What the member's steel would be with that section; None if its grade has no strength at that thickness."""
    profile = entry.profile(_is_cold_formed(member, settings))
    try:
        return Steel(profile, _grade(member, settings, profile), steel.turned)
    except InputError:
        return None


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


def _is_cold_formed(member: Member, settings: Settings) -> bool:
    own = assigned(member).cold_formed
    return settings.steel.cold_formed if own is None else own


def _grade(member: Member, settings: Settings, profile: Profile) -> Grade:
    """The project's own strengths belong to the project's grade alone."""
    own, project = assigned(member), settings.steel
    strengths = own if own.grade else project
    fy, fu = own.fy_MPa or strengths.fy_MPa, own.fu_MPa or strengths.fu_MPa
    return grade_of(GradeInput(grade=own.grade or project.grade, fy_MPa=fy, fu_MPa=fu), profile.t, profile.cold_formed)
