"""The earthquake on parapets, cladding, partitions, equipment and roof tanks, and on their fixings."""

from collections import defaultdict

import numpy as np

from seisworkbench.analysis.subject import Subject
from seisworkbench.codes.jordan import parts
from seisworkbench.model.building import Body, Wall
from seisworkbench.model.exhibits import Cell, Chapter, Exhibit, Quantity, Table
from seisworkbench.model.results import Findings
from seisworkbench.model.settings.objects import PART_KINDS, Part
from seisworkbench.model.text import some, tr
from seisworkbench.model.units import KN, KN_PER_M3, M


def review(subject: Subject, findings: Findings) -> None:
    """One row and one check for each object, however many pieces it was cut into."""
    pieces: dict[tuple[str, Part], list[Body]] = defaultdict(list)
    for body in subject.building.bodies:
        if body.assigned.part:
            pieces[body.object, body.assigned.part].append(body)
    findings.not_covered.append(tr("Parapets, cladding, partitions and equipment that are not assigned as parts"))
    stone = [wall for wall in subject.building.walls if wall.material == "stone-concrete"]
    if not (pieces or stone):
        return
    usual = subject.procedure.part_force
    steps = {usual: usual.step(Ca=subject.basis.Ca, Ip=subject.basis.Ip)}
    rows: list[tuple[Cell, ...]] = []
    for (_, part), bodies in pieces.items():
        formula = parts.FULL_FORCE if part.non_ductile else usual
        steps[formula] = formula.step(Ca=subject.basis.Ca, Ip=subject.basis.Ip)
        Wp, where = sum(body.weight for body in bodies), tr("{name}", name=bodies[0].label)
        Fp = steps[formula].value * Wp
        rows.append((where, PART_KINDS[part.kind], Wp, Fp, Fp * _centroid_height(part, bodies)))
        findings.checks.append(
            parts.ANCHORAGE.check((), where, Fp=Fp, Vr=part.capacity_kN * KN)
            if part.capacity_kN
            else parts.ANCHORAGE.not_checked(tr("Declare it with {key}.", key="part.capacity_kN"), where)
        )
    if usual is parts.FORCE and (
        standing := [name for name, part in pieces if part.kind in ("parapet", "sign") and not part.non_ductile]
    ):
        message = tr("For a cantilever on the roof, UBC-97 gives about 3.3 Ca Ip Wp, which is more than this code.")
        findings.warnings.append(parts.CANTILEVER.notice(message, standing))
    columns = (
        Quantity(tr("Element")), Quantity(tr("Kind")), Quantity(tr("Weight"), "kN"), Quantity(tr("Force"), "kN"),
        Quantity(tr("Overturning"), "kNm"),
    )  # fmt: skip
    title = tr("Forces on parts")
    tables = (Table("parts", title, columns, tuple(rows)), _pressures(subject, stone, steps[usual].value))
    exhibits: tuple[Exhibit, ...] = (*steps.values(), *(table for table in tables if table.rows))
    findings.chapters.append(Chapter("parts", title, exhibits, tuple(parts.METHODS[formula] for formula in steps)))
    findings.declarations.append(parts.DECLARATION)


def _pressures(subject: Subject, walls: list[Wall], coefficient: float) -> Table:
    alike: dict[float, list[str]] = defaultdict(list)
    for wall in walls:
        unit_weight = wall.assigned.unit_weight_kN_per_m3 or subject.settings.concrete.unit_weight_kN_per_m3
        alike[unit_weight * KN_PER_M3 * wall.thickness].append(wall.label)
    pressures = (Quantity(title, "kPa") for title in (tr("Weight"), tr("Pressure on its face")))
    rows = tuple((some(labels), weight, coefficient * weight) for weight, labels in alike.items())
    return Table("stone-pressures", tr("Forces in stone-concrete walls"), (Quantity(tr("Walls")), *pressures), rows)


def _centroid_height(part: Part, bodies: list[Body]) -> float:
    """Above the foot of each piece, unless it is given."""
    if part.centroid_height_m is not None:
        return part.centroid_height_m * M
    heights = [body.centroid[2] - body.bottom for body in bodies]
    return float(np.average(heights, weights=[max(body.weight, 1e-9) for body in bodies]))
