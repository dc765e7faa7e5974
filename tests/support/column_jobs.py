"""Regular frames with made-up forces and beam bars, on which to try the design of columns alone."""

from dataclasses import replace
from itertools import product
from unittest.mock import patch

import numpy as np

from seisworkbench.codes.syria.beams.strength import BeamEnd
from seisworkbench.design import columns
from seisworkbench.design.job import Job
from seisworkbench.model.building import Building, Member, Section
from seisworkbench.model.forces import MY, MZ, VY, VZ, Combinations, Demands, LoadCase, N, PartForces, SeismicBasis, T
from seisworkbench.model.notices import no_progress
from seisworkbench.model.results import ElementResult, Findings
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings

SPAN, STOREY = 5000.0, 3200.0
CASES = (LoadCase("D", "dead"), LoadCase("L", "live", f1=0.5), *(LoadCase(d, "seismic", d) for d in "xy"))
BEAM = BeamEnd(b=300, h=500, d=450, clear_span=4500, fc=25, fy=400, top=700, bottom=450, slab=200, largest_bar=16)
SYSTEMS = {"ordinary": ("1", "rc-omrf"), "intermediate": ("2c", "local-imrf"), "special": ("3", "local-smrf")}


def combinations(quake=1.1, repeats=1):
    sways = [(a * x, b * y) for x, y in ((1, 0.3), (0.3, 1)) for a in (1, -1) for b in (1, -1)] * repeats
    rows = [(1.4, 1.7, 0, 0)] + [(D, L, quake * x, quake * y) for D, L in ((1.45, 0.55), (0.85, 0)) for x, y in sways]
    return Combinations(tuple(f"U{i}" for i in range(len(rows))), np.array(rows), np.arange(len(rows)) > 0)


def frame_job(
    section=None,
    *,
    storeys=2,
    bays=1,
    level="special",
    load=150e3,
    shear=15e3,
    torque=0.0,
    beam=BEAM,
    repeats=1,
    **keys,
):
    """`load` and `shear` are what each storey adds to a column. Other keywords are groups of the settings."""
    section, grid = section or Section.rectangle(450, 450), range(bays + 1)
    joints = {place: i for i, place in enumerate(product(range(storeys + 1), grid, grid))}
    points = tuple((i * SPAN, j * SPAN, k * STOREY) for k, i, j in joints)

    def member(name, kind, ends, **fields):
        a, b = (joints[end] for end in ends)
        common = {"object": name, "label": name, "storey": ends[1][0], "weight": 0.0}
        return Member(id=name, kind=kind, start=points[a], end=points[b], joints=(a, b), **common, **fields)

    members, parts, strength, rng = [], {}, combinations(repeats=repeats), np.random.default_rng(1)
    for k, i, j in (place for place in joints if place[0]):
        ends = (k - 1, i, j), (k, i, j)
        members.append(member(f"C{k}-{i}-{j}", "column", ends, z_axis=(1, 0, 0), section=section, faces=(0, beam.h)))
        above = (storeys - k + 1) * (rng.uniform(0.6, 1) if bays > 1 else 1)
        parts[members[-1].id] = _forces(load * above, shear * above, torque, STOREY - beam.h, strength)
        for name, other in (("X", (k, i + 1, j)), ("Y", (k, i, j + 1))):
            if other in joints:
                shape = Section.rectangle(beam.b, beam.h)
                members.append(
                    member(f"{name}{k}-{i}-{j}", "beam", ((k, i, j), other), z_axis=(0, 0, 1), section=shape)
                )
    zone, system = SYSTEMS[level]
    given = {"code": "syria", "site": {"zone": zone, "soil": "sc"}, "system": {"x": system, "y": system}, **keys}
    basis = SeismicBasis(zone, 0.25, 0.29, 0.38, 1.0, 1.0, 6.5, 2.8, 1.0, 0.145, (system, system), 5700.0)
    building = Building(levels=tuple(k * STOREY for k in range(storeys + 1)), joints=points, members=tuple(members))
    return Job(
        building, parse(Settings, given), Demands(basis=basis, cases=CASES, parts=parts), Findings(), no_progress
    )


def with_members(job, change):
    """`change` takes each member and returns the fields to alter in it, if any."""
    members = tuple(replace(member, **(change(member) or {})) for member in job.building.members)
    return replace(job, building=replace(job.building, members=members))


def with_parts(job, **fields):
    parts = {name: replace(part, **fields) for name, part in job.demands.parts.items()}
    return replace(job, demands=replace(job.demands, parts=parts))


def with_bars(job, layouts):
    """Enters the layouts, which are keyed by id."""
    return with_members(job, lambda one: {"assigned": replace(one.assigned, column_bars=layouts.get(one.id))})


def designed(job, beam=BEAM):
    """The findings, with results for the members that have forces."""
    elements = {member.id: ElementResult(element=member) for member in job.building if member.id in job.demands.parts}
    job = replace(job, findings=Findings(elements=elements))
    with patch("seisworkbench.design.columns.surroundings.beam_end", lambda *_: beam):
        columns.design(job)
    return job.findings


def _forces(load, shear, torque, lu, strength):
    by_case, lever = np.zeros((4, 2, 6)), np.array([-0.5, 0.5]) * lu
    by_case[:, :, N] = np.array([[1], [0.25], [0.1], [0.1]]) * load
    by_case[2, :, VZ], by_case[2, :, MY], by_case[2, :, T] = shear, shear * lever, torque
    by_case[3, :, VY], by_case[3, :, MZ] = shear, shear * lever
    by_case[0, :, VZ], by_case[0, :, MY] = 4e3, 4e3 * lever
    return PartForces(np.array([0.0, lu]), by_case, strength)
