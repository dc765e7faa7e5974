"""The class of detailing that each concrete member of a building takes."""

from seisworkbench.codes.syria.frames.choice import gravity_class, highest, seismic_class
from seisworkbench.codes.syria.frames.classes import LEVELS, FrameClass
from seisworkbench.design.job import Job
from seisworkbench.model.building import Member
from seisworkbench.model.notices import InputError
from seisworkbench.model.text import tr

#: A beam within about 10° of one axis belongs to that direction's system alone.
_ACROSS = 0.17


def zone_number(job: Job) -> int:
    return int(job.demands.basis.zone[0])


def family_of(job: Job) -> str:
    return job.code.frame_family or job.settings.frames.family


def outside_system(job: Job, member: Member) -> bool:
    return job.demands.parts[member.id].imposed_drift is not None


def class_of(
    job: Job, member: Member, *, yields: bool = False, compressed: bool = False, heavily_compressed: bool = False
) -> FrameClass:
    """The keywords matter only outside the seismic system: see `gravity_class`."""
    frames, zone, code = job.settings.frames, zone_number(job), job.code
    if outside_system(job, member):
        if code.gravity_frames_in_full and zone >= 3:
            return seismic_class("special", family_of(job))
        return gravity_class(zone, family_of(job), yields, compressed, heavily_compressed)
    level = highest(*(code.frame_level(system, zone, job.building.height) for system in _systems(job, member)))
    if frames.level and LEVELS.index(frames.level) < LEVELS.index(level):
        raise InputError(
            tr(
                "frames.level cannot be {given}: this system and zone need {needed} frames. Raise it or leave it out.",
                given=frames.level,
                needed=level,
            )
        )
    return seismic_class(frames.level or level, family_of(job))


def _systems(job: Job, member: Member) -> list[str]:
    systems = job.demands.basis.systems
    if member.kind == "column":
        return list(systems)
    runs = [abs(member.end[axis] - member.start[axis]) for axis in (0, 1)]
    return [system for system, run in zip(systems, runs, strict=True) if run >= _ACROSS * max(runs)]
