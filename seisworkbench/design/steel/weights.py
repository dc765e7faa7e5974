"""The weight of the steelwork, by mark."""

from collections import defaultdict

from seisworkbench.design.job import Job
from seisworkbench.model.building import Member
from seisworkbench.model.exhibits import Cell, Quantity, Table
from seisworkbench.model.text import tr
from seisworkbench.sections.steel.member import Steel
from seisworkbench.sections.steel.profile import DENSITY

_COLUMNS = (
    Quantity(tr("Mark")), Quantity(tr("Section")), Quantity(tr("Steel grade")), Quantity(tr("Number")),
    Quantity(tr("Total length"), "m"), Quantity(tr("Unit mass"), "kg/m"), Quantity(tr("Mass"), "kg"),
)  # fmt: skip


def weight_list(job: Job, steels: list[tuple[Member, Steel]]) -> Table:
    """From joint to joint, without plates, bolts or waste."""
    by_mark: dict[str, list[tuple[Member, Steel]]] = defaultdict(list)
    for member, steel in steels:
        by_mark[job.result(member).mark].append((member, steel))
    rows: list[tuple[Cell, ...]] = []
    for mark in sorted(by_mark, key=lambda mark: (mark[:2], len(mark), mark)):
        steel, length = by_mark[mark][0][1], sum(member.length for member, _ in by_mark[mark])
        unit = steel.profile.A * DENSITY
        rows.append((mark, steel.profile.name, steel.grade.name, str(len(by_mark[mark])), length, unit, unit * length))
    total = sum(steel.profile.A * DENSITY * member.length for member, steel in steels)
    rows.append((tr("Total"), None, None, str(len(steels)), None, None, total))
    return Table("steel-weights", tr("Steel weight list, without joints"), _COLUMNS, tuple(rows))
