"""The moments that flat slabs put into their columns, which an analysis with no slab bending leaves out (FR-51)."""

from dataclasses import replace

import numpy as np

from seisworkbench.design.job import Job
from seisworkbench.design.slabs.bearings import Bearings
from seisworkbench.design.slabs.floors import diaphragms_of
from seisworkbench.model.building import Member
from seisworkbench.model.forces import MY, MZ, VY, VZ
from seisworkbench.model.text import tr
from seisworkbench.model.units import Floats

_DOING = tr("Checking slabs")


def bend_columns(job: Job) -> None:
    """Adds them to the columns' forces. Call it once, before the columns are designed."""
    if not any(job.building[name].kind == "column" for on in job.demands.slab_bearings.values() for name in on):
        return
    moments: dict[int, Floats] = {}
    for diaphragm in diaphragms_of(job):
        job.progress(0.0, _DOING)
        bearings = Bearings(job, diaphragm)
        for slab in diaphragm.slabs:
            for column in bearings.columns_under(slab):
                if column.joints[-1] not in moments:
                    moments[column.joints[-1]] = bearings.column_moment(slab, column)
    for joint, moment in moments.items():
        columns = [member for member in job.building.members_at[joint] if member.kind == "column"]
        stiffnesses = np.array([_stiffness(column) for column in columns])
        for column, share in zip(columns, stiffnesses / stiffnesses.sum(0), strict=True):
            beneath = column.joints[-1] == joint
            # A far end with a slab of its own gets its moment from that slab.
            far = 0.0 if column.joints[beneath - 1] in moments else -0.5
            _add(job, column, share[:, None] * moment, (far, 1.0) if beneath else (-1.0, -far))


def _stiffness(column: Member) -> Floats:
    """Against a load that is off centre along X, and along Y."""
    (_, y, z), b, h = column.local_axes[:, :2], column.section.b, column.section.h
    stiffness: Floats = b * h * ((h * z) ** 2 + (b * y) ** 2) / column.length
    return stiffness


def _add(job: Job, column: Member, moment: Floats, at_ends: tuple[float, float]) -> None:
    part, (_, y, z) = job.demands.parts[column.id], column.local_axes[:, :2]
    slope, by_case = (at_ends[1] - at_ends[0]) / column.length, part.by_case.copy()
    for axis, M, V in ((z, MY, VZ), (y, MZ, VY)):
        by_case[..., M] += np.outer(axis @ moment, at_ends[0] + slope * part.stations)
        by_case[..., V] += slope * (axis @ moment)[:, None]
    job.demands.parts[column.id] = replace(part, by_case=by_case)
