"""The class of detailing that each concrete member of a building takes."""

from seisworkbench.codes.syria.frames.choice import gravity_class, highest, least_level, seismic_class
from seisworkbench.codes.syria.frames.classes import LEVELS, FrameClass
from seisworkbench.design.job import Job
from seisworkbench.model.building import Member
from seisworkbench.model.notices import InputError
from seisworkbench.model.text import tr

#: A beam within about 10° of one axis belongs to that direction's system alone.
_ACROSS = 0.17


def zone_number(job: Job) -> int:
    return int(job.demands.basis.zone[0])


def outside_system(job: Job, member: Member) -> bool:
    return job.demands.parts[member.id].imposed_drift is not None


def class_of(
    job: Job, member: Member, *, yields: bool = False, compressed: bool = False, heavily_compressed: bool = False
) -> FrameClass:
    """The keywords matter only outside the seismic system: see `gravity_class`."""
    frames, zone = job.settings.frames, zone_number(job)
    if outside_system(job, member):
        return gravity_class(zone, frames.family, yields, compressed, heavily_compressed)
    level = highest(*(least_level(system, zone, job.building.height) for system in _systems(job, member)))
    if frames.level and LEVELS.index(frames.level) < LEVELS.index(level):
        raise InputError(
            tr(
                "frames.level cannot be {given}: this system and zone need {needed} frames. Raise it or leave it out.",
                given=frames.level,
                needed=level,
            )
        )
    return seismic_class(frames.level or level, frames.family)


def _systems(job: Job, member: Member) -> list[str]:
    systems = job.demands.basis.systems
    if member.kind == "column":
        return list(systems)
    runs = [abs(member.end[axis] - member.start[axis]) for axis in (0, 1)]
    return [system for system, run in zip(systems, runs, strict=True) if run >= _ACROSS * max(runs)]
