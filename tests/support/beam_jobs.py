"""Lines of beams on columns with moment diagrams in closed form, for testing design without an analysis."""

from dataclasses import dataclass, field, replace

import numpy as np

from seisworkbench.design import beams
from seisworkbench.design.job import Job
from seisworkbench.model.building import Building, Member, Section
from seisworkbench.model.forces import (
    MY,
    MZ,
    VY,
    VZ,
    Combinations,
    Demands,
    LoadCase,
    N,
    PartForces,
    SeismicBasis,
    T,
)
from seisworkbench.model.notices import no_progress
from seisworkbench.model.results import ElementResult, Findings
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.model.settings.objects import Assignment
from tests.support.analysed import analysed
from tests.support.sketches import FRAME_SETTINGS, settings

CASES = (
    LoadCase("D", "dead"),
    LoadCase("L", "live", f1=0.5),
    LoadCase("QX", "seismic", "x"),
    LoadCase("QY", "seismic", "y"),
    LoadCase("drift", "imposed-drift", "x"),
)
_ROWS = {"U1": (1.4, 1.7, 0, 0, 0)} | {
    f"{name}{sign:+}{axis}": (dead, live, 1.1 * sign * (axis == "X"), 1.1 * sign * (axis == "Y"), 0)
    for name, dead, live in (("U2", 1.48, 0.55), ("U3", 0.83, 0))
    for axis in "XY"
    for sign in (1, -1)
}
STRENGTH = Combinations(tuple(_ROWS), np.array(list(_ROWS.values()), float), np.arange(len(_ROWS)) > 0)
DRIFT = Combinations(("+", "-"), np.array([[1.2, 0.5, 0, 0, 1], [1.2, 0.5, 0, 0, -1]]), np.ones(2, bool))
HEIGHT = 3000.0


@dataclass
class Bay:
    """Loads in N and mm: uniform dead and live, the sway moment at each face, and constant dead actions."""

    length: float = 5400.0
    b: float = 300.0
    h: float = 600.0
    dead: float = 25.0
    live: float = 8.0
    sway: float = 80e6
    drift: float | None = None
    axial: float = 0.0
    torque: float = 0.0
    sideways: float = 0.0
    slab: float = 0.0
    cantilever: bool = False
    backwards: bool = False
    section: Section | None = None
    assigned: Assignment = field(default_factory=Assignment)


def job_of(building, parts, *, zone="2c", system="local-smrf", settings=None, **demands):
    data = {"code": "syria", "site": {"zone": zone, "soil": "sc"}, "system": {"x": system, "y": system}}
    basis = SeismicBasis(zone, 0.25, 0.29, 0.38, 1.0, 1.0, 8.0, 2.8, 1.0, 0.145, (system, system), 5700.0)
    findings = Findings(elements={element.id: ElementResult(element=element) for element in building})
    made = Demands(basis=basis, cases=CASES, parts=parts, **demands)
    return Job(building, parse(Settings, data | (settings or {})), made, findings, no_progress)


def analysed_job(sketch, base=FRAME_SETTINGS, **changes):
    """With the forces of the real analysis."""
    run = analysed(sketch, base, **changes)
    findings = Findings(elements={element.id: ElementResult(element=element) for element in run.building})
    return Job(run.building, settings(base, **changes), run.demands, findings, no_progress)


def member(name, kind, start, end, section, joints, **rest):
    z_axis = (1.0, 0.0, 0.0) if kind == "column" else (0.0, 0.0, 1.0)
    common = {"id": name, "kind": kind, "object": name, "label": name, "storey": 1, "weight": 0.0}
    return Member(**common, start=start, end=end, z_axis=z_axis, section=section, joints=joints, **rest)


def line_job(*lines, column=450.0, **options):
    """Each line is a list of bays along X, whose beams are named b0-0, b0-1 and so on. A cantilever comes last."""
    joints, members, parts = [], [], {}
    for row, bays in enumerate(lines):
        xs, first = np.cumsum([0, *(bay.length for bay in bays)]).tolist(), len(joints)
        joints += [(x, 6000.0 * row, HEIGHT) for x in xs]
        for n in range(len(xs) - bays[-1].cantilever):
            joints.append((xs[n], 6000.0 * row, 0.0))
            ends, square = (len(joints) - 1, first + n), Section.rectangle(column, column)
            members.append(member(f"c{row}-{n}", "column", joints[-1], joints[first + n], square, ends))
        for n, bay in enumerate(bays):
            way = -1 if bay.backwards else 1
            ends, faces = (first + n, first + n + 1)[::way], (column / 2, 0.0 if bay.cantilever else column / 2)[::way]
            section = bay.section or Section.rectangle(bay.b, bay.h)
            rest = {"faces": faces, "shift": (0, 0, -bay.h / 2), "slab_thickness": bay.slab, "assigned": bay.assigned}
            members.append(member(f"b{row}-{n}", "beam", joints[ends[0]], joints[ends[1]], section, ends, **rest))
            parts[members[-1].id] = _forces(bay, faces[0], members[-1].clear_length)
    return job_of(Building(levels=(0.0, HEIGHT), joints=tuple(joints), members=tuple(members)), parts, **options)


def designed(*bays, **options):
    """The results of the beams of one line."""
    job = line_job(list(bays), **options)
    beams.design(job)
    return [job.findings.elements[f"b0-{n}"] for n in range(len(bays))]


def entered(bay, bars):
    return replace(bay, assigned=replace(bay.assigned, beam_bars=bars))


def failed(result):
    return {str(check.rule.title) for check in result.checks if check.status == "fail"}


def check_of(result, title):
    (found,) = (check for check in result.checks if str(check.rule.title) == title)
    return found


def _forces(bay, first, ln):
    x = np.linspace(0, ln, 11)
    by_case = np.zeros((len(CASES), len(x), 6))
    fixity = 0.0 if bay.assigned.releases == "both" else 1.0
    for case, w in enumerate((bay.dead, bay.live)):
        if bay.cantilever:
            by_case[case, :, MY], by_case[case, :, VZ] = -w * (ln - x) ** 2 / 2, w * (ln - x)
        else:
            by_case[case, :, MY], by_case[case, :, VZ] = w * (x * (ln - x) / 2 - fixity * ln**2 / 12), w * (ln / 2 - x)
    for case, M in (
        ((2, bay.sway * (bay.drift is None)), (4, bay.drift or 0.0)) if fixity and not bay.cantilever else ()
    ):
        by_case[case, :, MY], by_case[case, :, VZ] = M * (1 - 2 * x / ln), -2 * M / ln
    by_case[0, :, N], by_case[0, :, T] = bay.axial, bay.torque
    by_case[0, :, MZ], by_case[0, :, VY] = bay.sideways * (1 - 2 * x / ln), -2 * bay.sideways / ln
    if bay.backwards:
        by_case = by_case[:, ::-1] * (1, 1, -1, 1, 1, -1)
    return PartForces(first + x, by_case, STRENGTH, None if bay.drift is None else DRIFT)
