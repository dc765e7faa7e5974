"""Stone-concrete walls: their forces, for the engineer to check, since no rule here gives their strength."""

from collections import defaultdict

from seisworkbench.codes.jordan import members
from seisworkbench.design.job import Job
from seisworkbench.model.exhibits import Cell, Chapter, Quantity, Table
from seisworkbench.model.forces import MY, VZ, N
from seisworkbench.model.text import tr

_TITLE = tr("Forces in stone-concrete walls")
_COLUMNS = (
    Quantity(tr("Wall")), Quantity(tr("Storey")), Quantity(tr("Length"), "m"), Quantity(tr("Greatest vertical"), "kN"),
    Quantity(tr("Least vertical"), "kN"), Quantity(tr("Shear"), "kN"), Quantity(tr("Moment"), "kNm"),
)  # fmt: skip


def report(job: Job) -> None:
    """A row for each pier."""
    walls = {wall.id: wall for wall in job.building.walls if wall.material == "stone-concrete"}
    if not walls:
        return
    rows: dict[str, list[tuple[Cell, ...]]] = defaultdict(list)
    for pier in sorted((pier for pier in job.demands.piers if pier.wall in walls), key=lambda pier: pier.s0):
        wall, forces = walls[pier.wall], job.demands.parts[pier.id].combined()
        extremes = forces[..., N].max(), forces[..., N].min(), abs(forces[..., VZ]).max(), abs(forces[..., MY]).max()
        rows[wall.id].append((wall.label, str(wall.storey), pier.s1 - pier.s0, *map(float, extremes)))
    reason = tr("No rule at hand gives it. Check the forces that are reported.")
    for wall in walls.values():
        job.result(wall).checks.append(members.STONE_STRENGTH.not_checked(reason))
        job.result(wall).exhibits.append(Table("stone-piers", _TITLE, _COLUMNS, tuple(rows[wall.id])))
    every = tuple(row for wall in sorted(walls.values(), key=lambda wall: wall.storey) for row in rows[wall.id])
    exhibits = (
        tr("Each figure is the extreme of all the combinations. A negative vertical load is uplift."),
        Table("stone-piers", _TITLE, _COLUMNS, every),
    )
    job.findings.chapters.append(Chapter("stone-walls", _TITLE, exhibits))
    job.findings.declarations.append(members.STONE_STIFFNESS)
