"""Stacks of walls with forces from simple statics, for designing them with no analysis."""

import math
from itertools import pairwise

import numpy as np

from seisworkbench.design import walls as wall_design
from seisworkbench.design.job import Job
from seisworkbench.design.walls.plan import as_analysed
from seisworkbench.model.building import Building, Wall
from seisworkbench.model.forces import MY, MZ, VY, VZ, Combinations, Demands, LoadCase, N, PartForces, SeismicBasis
from seisworkbench.model.notices import no_progress
from seisworkbench.model.results import ElementResult, Findings
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.model.settings.objects import Assignment
from seisworkbench.model.wall_parts import Core, Pier, Spandrel

STOREY = 3200.0
CASES = LoadCase("D", "dead"), LoadCase("EX", "seismic", "x"), LoadCase("EY", "seismic", "y"), LoadCase("H", "earth")
_QUAKES = [(1.1 * a * x, 1.1 * b * y) for x, y in ((1, 0.3), (0.3, 1)) for a in (1, -1) for b in (1, -1)]
_FACTORS = np.array([(1.4, 0, 0, 1.7)] + [(dead, *quake, 1.7) for dead in (1.4, 0.9) for quake in _QUAKES])
COMBINATIONS = Combinations(tuple(f"U{n}" for n in range(len(_FACTORS))), _FACTORS, _FACTORS[:, 1] != 0)


def straight(length):
    return [((0, 0), (length, 0))]


def chain(*points):
    return list(pairwise(points))


def wall_job(
    legs,
    *,
    storeys=1,
    thickness=200,
    stress=1.0,
    shear=(0.0, 0.0),
    lever=None,
    openings=(),
    spandrel_shear=0.0,
    twist=0.0,
    slab=150,
    earth=None,
    top_displacement=5.0,
    zone=("2c", 0.25),
    assigned=None,
    copies=1,
    **settings,
):
    """`stress` is the dead load's at the base, and `shear` the base shear along X and Y. Both fall off upwards.

    `lever` is M/V at the base. `assigned` is an Assignment, or a dict by wall id. The first leg has the openings.
    """
    walls, piers, spandrels, cores, parts, displacements = [], [], [], [], {}, {}
    lever = lever or 2 / 3 * storeys * STOREY
    for copy, storey in np.ndindex(copies, storeys):
        z0, shares = storey * STOREY, 1 - np.array([storey, storey + 0.9]) / storeys
        own = []
        for number, (start, end) in enumerate(legs):
            name = f"wall-{copy * len(legs) + number}-{storey + 1}"
            cut = tuple(type(one)(one.s0, one.s1, one.z0 + z0, one.z1 + z0) for one in openings if not number)
            wall = Wall(
                id=name,
                kind="wall",
                object=name.rsplit("-", 1)[0],
                label=name.rsplit("-", 1)[0],
                storey=storey + 1,
                weight=0.0,
                assigned=(assigned.get(name) if isinstance(assigned, dict) else assigned) or Assignment(),
                start=(start[0] + 50_000 * copy, start[1]),
                end=(end[0] + 50_000 * copy, end[1]),
                bottom=z0,
                top=z0 + STOREY,
                thickness=thickness,
                openings=cut,
                slab_thickness=slab,
            )
            walls.append(wall)
            displacements[name] = tuple(top_displacement * (level / storeys) ** 2 for level in (storey, storey + 1))
            large = [one for one in cut if one.z1 - one.z0 > 1000]
            edges = [0, *(s for one in large for s in (one.s0, one.s1)), wall.length]
            for s0, s1 in zip(edges[::2], edges[1::2], strict=True):
                own.append((wall, Pier(f"{name}-{s0}", name, s0, s1, z0, large[0].z1 if large else wall.top)))
            for one in large:
                spandrels.append(Spandrel(f"{name}-over-{one.s0}", name, one.s0, one.s1, one.z1, wall.top))
                forces, span = np.zeros((4, 2, 6)), one.s1 - one.s0
                forces[1, :, VZ] = spandrel_shear * shares[0]
                forces[1, :, MY] = forces[1, :, VZ] * (-span / 2, span / 2)
                parts[spandrels[-1].id] = PartForces(np.array([0, span]), forces, COMBINATIONS)
        piers += [pier for _, pier in own]
        area = sum(thickness * (pier.s1 - pier.s0) for _, pier in own)
        for wall, pier in own:
            along, forces = np.subtract(wall.end, wall.start) / wall.length, np.zeros((4, 2, 6))
            forces[0, :, N] = stress * shares * thickness * (pier.s1 - pier.s0)
            for axis in (0, 1):
                sharing = sum((p.s1 - p.s0) * ((w.end[axis] - w.start[axis]) / w.length) ** 2 for w, p in own)
                V = shear[axis] * along[axis] * (pier.s1 - pier.s0) / sharing if sharing else 0.0
                forces[1 + axis, :, VZ] = V * shares
                forces[1 + axis, :, MY] = -V * shares**2 * (lever if len(own) == 1 else min(lever, STOREY / 2))
            parts[pier.id] = PartForces(np.array([0, pier.z1 - pier.z0]), forces, COMBINATIONS)
        if len(legs) > 1:
            joined = own[len(own) - len(legs) :]
            sizes = [pier.s1 - pier.s0 for _, pier in joined]
            middles = [w.start + np.subtract(w.end, w.start) * (p.s0 + p.s1) / 2 / w.length for w, p in joined]
            cores.append(
                Core(f"core-{copy}-{storey}", tuple(p.id for _, p in joined), tuple(np.average(middles, 0, sizes)))
            )
            forces = np.zeros((4, 2, 6))
            forces[0, :, N] = stress * shares * min(area, thickness * math.fsum(sizes))
            forces[1, :, VZ], forces[1, :, MY] = shear[0] * shares, -shear[0] * lever * shares**2
            forces[2, :, VY], forces[2, :, MZ] = -shear[1] * shares, shear[1] * lever * shares**2
            parts[cores[-1].id] = PartForces(np.array([0, STOREY]), forces, COMBINATIONS)
            _share_out(forces, joined, parts, twist)
    basis = SeismicBasis(*zone, 0.29, 0.38, 1.0, 1.0, 4.5, 2.8, 1.0, 0.145, ("walls", "walls"), 5700.0)
    demands = Demands(
        basis=basis,
        cases=CASES,
        parts=parts,
        piers=tuple(piers),
        spandrels=tuple(spandrels),
        cores=tuple(cores),
        wall_displacements=displacements,
        wall_pressures={} if earth is None else {wall.id: np.array([0, 0, 0, earth]) for wall in walls},
    )
    required = {"code": "syria", "site": {"zone": zone[0], "soil": "sc"}, "system": {"x": "walls", "y": "walls"}}
    return Job(
        Building(levels=tuple(STOREY * level for level in range(storeys + 1)), walls=tuple(walls)),
        parse(Settings, required | settings),
        demands,
        Findings(elements={wall.id: ElementResult(element=wall) for wall in walls}),
        no_progress,
    )


def _share_out(forces, joined, parts, twist):
    """By plane sections. `twist` bends the first leg and the last in opposite senses, as in a C."""
    moments = (forces[..., [MY, MZ]] * (1, -1)).reshape(-1, 2)
    shares = as_analysed(joined).shares(forces[..., N].ravel(), moments).reshape(4, 2, -1, 2)
    shares[2, :, [0, -1], 1] += twist
    for number, (_, pier) in enumerate(joined):
        parts[pier.id].by_case[..., [N, MY]] = shares[:, :, number]


def designed(*arguments, **keys):
    """The result of each wall, from the lowest storey up."""
    job = wall_job(*arguments, **keys)
    wall_design.design(job)
    return list(job.findings.elements.values())


def failed(results):
    return {check.rule for result in results for check in result.checks if check.status == "fail"}
