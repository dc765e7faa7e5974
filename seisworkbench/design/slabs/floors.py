"""A diaphragm in plan, and the forces that it hands to the columns, braces and walls above and beneath it."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from seisworkbench.design.job import Job
from seisworkbench.idealise.tributary.plates import Plate
from seisworkbench.model.building import Element, Member, Slab, Wall
from seisworkbench.model.forces import VZ, Floor
from seisworkbench.model.units import Bools, Floats
from seisworkbench.model.wall_parts import Pier

SAME_LEVEL = 100.0
_LEAST_TOPPING = 50.0


@dataclass(frozen=True, eq=False)
class Strips:
    """Beams or walls in plan: `ends` is (strip, end, xy)."""

    elements: list[Element]
    ends: Floats
    half_width: Floats

    @staticmethod
    def of(elements: list[Member | Wall]) -> "Strips":
        ends = np.array([(at.start[:2], at.end[:2]) for at in elements], float).reshape(-1, 2, 2)
        widths = [at.thickness if isinstance(at, Wall) else at.section.b for at in elements]
        return Strips(list(elements), ends, np.array(widths, float) / 2)


@dataclass(frozen=True, eq=False)
class Diaphragm:
    """The first `walls` of `strips` are walls, beneath or above, and the rest are beams.

    `reactions` is, for each direction, (case, point, xy): the factored force that the diaphragm puts on the vertical
    element at each of `points`, the walls first. It includes what passes from one element to another.
    """

    floor: Floor
    slabs: list[Slab]
    plates: list[Plate]
    thicknesses: Floats
    strips: Strips
    walls: int
    points: Floats
    reactions: tuple[Floats, Floats]


def solid_thickness(slab: Slab) -> float:
    if slab.assigned.span == "ribbed":
        return min(slab.assigned.topping_mm or _LEAST_TOPPING, slab.thickness)
    return slab.thickness


def diaphragms_of(job: Job) -> list[Diaphragm]:
    building, demands = job.building, job.demands
    slabs = {slab.id: slab for slab in building.slabs}
    by_level: dict[float, list[Floor]] = defaultdict(list)
    for floor in demands.floors:
        if floor.slabs:
            by_level[slabs[floor.slabs[0]].level].append(floor)
    piers: dict[str, list[Pier]] = defaultdict(list)
    for pier in demands.piers:
        piers[pier.wall].append(pier)
    members = [member for member in building.members if member.id in demands.parts]
    heights = np.array([(member.start[2], member.end[2]) for member in members]).reshape(-1, 2)
    found = []
    for level, floors in by_level.items():
        here = np.abs(heights - level) < SAME_LEVEL
        beams = [members[n] for n in np.flatnonzero(here.all(1))]
        upright = [(members[n], int(here[n, 1])) for n in np.flatnonzero(here.sum(1) == 1)]
        walls = [
            w for w in building.walls if piers[w.id] and min(abs(w.top - level), abs(w.bottom - level)) < SAME_LEVEL
        ]
        points = [np.add(w.start, w.end) / 2 for w in walls] + [(m.start, m.end)[end][:2] for m, end in upright]
        shears = np.concatenate([_wall_shears(job, walls, piers), _member_shears(job, upright)])
        beneath = [wall.bottom < level - SAME_LEVEL for wall in walls]
        beneath += [(m.start, m.end)[1 - end][2] < level for m, end in upright]
        plates = [[Plate.of(slabs[name].outline, slabs[name].holes) for name in floor.slabs] for floor in floors]
        at, middles = np.array(points, float).reshape(-1, 2), Strips.of([*beams]).ends.mean(1)
        owner, beam_owner = _nearest(plates, at), _nearest(plates, middles)
        for n, floor in enumerate(floors):
            own, own_slabs = owner == n, [slabs[name] for name in floor.slabs]
            own_walls = [wall for wall, mine in zip(walls, own, strict=False) if mine]
            strips = Strips.of([*own_walls, *(beam for beam, its in zip(beams, beam_owner, strict=True) if its == n)])
            x, y = (_reactions(job, floor, axis, shears[own], np.array(beneath, bool)[own]) for axis in (0, 1))
            thicknesses = np.array([solid_thickness(slab) * (slab.material == "concrete") for slab in own_slabs])
            found.append(Diaphragm(floor, own_slabs, plates[n], thicknesses, strips, len(own_walls), at[own], (x, y)))
    return found


def _nearest(floors: list[list[Plate]], points: Floats) -> Floats:
    if len(floors) == 1 or not len(points):
        return np.zeros(len(points))
    nearest: Floats = np.argmin([Plate.joined(plates).distance_to(points) for plates in floors], 0)
    return nearest


def _member_shears(job: Job, upright: list[tuple[Member, int]]) -> Floats:
    """(member, case, xy): the horizontal force that each carries down, at the given end."""
    if not upright:
        return np.empty((0, len(job.demands.cases), 2))
    forces = np.array([job.demands.parts[member.id].by_case[:, -end, :3] for member, end in upright])
    starts, ends, z = np.array([(member.start, member.end, member.z_axis) for member, _ in upright]).transpose(1, 0, 2)
    x = (ends - starts) / np.linalg.norm(ends - starts, axis=1)[:, None]
    shears: Floats = -np.sign(x[:, 2, None, None]) * forces @ np.stack([x, np.cross(z, x), z], 1)[..., :2]
    return shears


def _wall_shears(job: Job, walls: list[Wall], piers: dict[str, list[Pier]]) -> Floats:
    shears = np.zeros((len(walls), len(job.demands.cases), 2))
    for n, wall in enumerate(walls):
        shortest = min(piers[wall.id], key=lambda pier: pier.z1 - pier.z0)
        cut = [pier for pier in piers[wall.id] if pier.z0 < (shortest.z0 + shortest.z1) / 2 < pier.z1]
        V = np.sum([job.demands.parts[pier.id].by_case[:, :, VZ].mean(1) for pier in cut], 0)
        shears[n] = -np.outer(V, np.subtract(wall.end, wall.start) / wall.length)
    return shears


def _reactions(job: Job, floor: Floor, axis: int, shears: Floats, beneath: Bools) -> Floats:
    """The storey's own force is raised to Fpx, and the rise is shared like the shear beneath."""
    cases = [n for n, case in enumerate(job.demands.cases) if case.kind == "seismic" and case.direction == "xy"[axis]]
    shears = shears[:, cases].transpose(1, 0, 2)
    storey = shears[:, beneath, axis].sum(1)
    # Of a spectrum's patterns of signs, only those in which the shears act together stand for a real state.
    whole = np.abs(storey) >= max(0.97 * np.abs(storey).max(initial=0.0), 1e-6)
    shears, storey = shears[whole] * np.sign(storey[whole])[:, None, None], np.abs(storey[whole])
    below, above = shears * beneath[:, None], shears * ~beneath[:, None]
    rise = np.maximum(floor.forces[axis] - (below - above)[..., axis].sum(1), 0)
    reactions: Floats = 1.1 * job.demands.basis.rho * (below * (1 + rise / storey)[:, None, None] - above)
    return reactions
