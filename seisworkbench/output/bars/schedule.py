"""The bar bending schedule, and the quantities of concrete and steel."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from seisworkbench.model.building import Element
from seisworkbench.model.checks import Status, overall
from seisworkbench.model.exhibits import Cell, Quantity, Table
from seisworkbench.model.results import ElementResult, Results
from seisworkbench.model.tanks import Tank
from seisworkbench.model.text import Text, some, tr
from seisworkbench.model.units import KN_PER_M3
from seisworkbench.output.bars.sets import BarSet, Role
from seisworkbench.output.bars.shapes import Form, Shape
from seisworkbench.output.presenter import KINDS, STATUSES

ROLES: dict[Role, Text] = {
    "top": tr("Top bars"),
    "bottom": tr("Bottom bars"),
    "side": tr("Side bars"),
    "main": tr("Longitudinal bars"),
    "vertical": tr("Vertical web bars"),
    "horizontal": tr("Horizontal web bars"),
    "diagonal": tr("Diagonal bars"),
    "starter": tr("Starter bars"),
    "dowel": tr("Dowels"),
    "trimmer": tr("Bars along the edge of an opening"),
    "hoop": tr("Hoops"),
    "tie": tr("Crossties"),
}
FORMS: dict[Form, Text | str] = {
    "straight": tr("Straight"),
    "L": "L",
    "U": "U",
    "cranked": tr("Cranked"),
    "bent": tr("Bent"),
    "hoop": tr("Closed hoop"),
    "ring": tr("Round hoop"),
    "tie": tr("Crosstie"),
    "arc": tr("Arc"),
}
NOTES = (
    tr("Legs are measured over the outside of the bends. The cut length is their sum less the deduction for bends."),
    tr("Mandrels: 4 diameters for hoops and ties up to 16 mm; otherwise 6, and 8 above 25 mm."),
    tr("Steel is net of waste. It leaves out elements with no designed bars, such as slabs."),
)
_TOTAL, _STEEL, _DIAMETER = tr("Total"), Quantity(tr("Steel"), "kg"), Quantity(tr("Diameter"), "mm")


@dataclass(frozen=True)
class Row:
    """Equal bars of the elements of one mark. `status` is that of the worst element that they run through."""

    storeys: tuple[int, ...]
    mark: str
    #: Bars that are bent alike have one number throughout the building.
    number: int
    role: Role
    shape: Shape
    count: int
    couplers: int
    status: Status

    @property
    def mass(self) -> float:
        return self.count * self.shape.mass


def bar_numbers(sets: Iterable[BarSet]) -> dict[tuple[object, ...], int]:
    """By `Shape.key`, in order of diameter and length. Give it all the building's sets."""
    shapes = {bars.shape.key: bars.shape for bars in sets}
    return {key: n for n, key in enumerate(sorted(shapes, key=lambda key: (key[0], shapes[key].length, key)), 1)}


def statuses(sets: Iterable[BarSet]) -> dict[BarSet, Status]:
    """Of each set: that of the worst element that it runs through."""
    own = {result.element.id: result for bars in sets for result in bars.results}
    found = {name: result.status for name, result in own.items()}
    return {bars: overall(found[result.element.id] for result in bars.results) for bars in sets}


def schedule(sets: Sequence[BarSet], by_storey: bool = True) -> list[Row]:
    numbers, status_of, roles = bar_numbers(sets), statuses(sets), list(ROLES)
    alike = defaultdict(list)
    for bars in sets:
        storey, mark = bars.result.element.storey * by_storey, _mark(bars.result)
        order = storey, mark.rstrip("0123456789"), len(mark), mark, roles.index(bars.role)
        alike[order, numbers[bars.shape.key], status_of[bars]].append(bars)
    return [
        Row(
            storeys=tuple(sorted({bars.result.element.storey for bars in same})),
            mark=_mark(same[0].result),
            number=number,
            role=same[0].role,
            shape=same[0].shape,
            count=sum(bars.count for bars in same),
            couplers=sum(bars.count for bars in same if bars.coupled),
            status=status,
        )
        for (_, number, status), same in sorted(alike.items())
    ]


def schedule_table(rows: Sequence[Row]) -> Table:
    columns = (
        *map(Quantity, (tr("Storey"), tr("Mark"), tr("Bar number"), tr("Use"))),
        _DIAMETER,
        Quantity(tr("Shape")),
        Quantity(tr("Leg lengths"), "mm"),
        Quantity(tr("Bends"), "°"),
        Quantity(tr("Deduction for bends"), "mm"),
        Quantity(tr("Cut length"), "mm"),
        Quantity(tr("Number of bars")),
        _STEEL,
        Quantity(tr("Couplers")),
        Quantity(tr("Status")),
    )
    cells: list[tuple[Cell, ...]] = [
        (
            row.storeys[0] if len(row.storeys) == 1 else some(map(str, row.storeys)),
            row.mark,
            row.number,
            ROLES[row.role],
            row.shape.diameter,
            FORMS[row.shape.form],
            " + ".join(f"{leg:.0f}" for leg in row.shape.dimensions) if row.shape.angles else row.shape.length,
            _bends(row.shape),
            row.shape.deduction,
            row.shape.length,
            row.count,
            row.mass,
            row.couplers or None,
            STATUSES[row.status],
        )
        for row in rows
    ]
    total = (_TOTAL, *[None] * 9, sum(row.count for row in rows), sum(row.mass for row in rows), None, None)
    return Table("bar-schedule", tr("Bar bending schedule"), columns, (*cells, total))


def diameters_table(sets: Iterable[BarSet]) -> Table:
    lengths: dict[float, float] = defaultdict(float)
    masses: dict[float, float] = defaultdict(float)
    for bars in sets:
        lengths[bars.shape.diameter] += bars.count * bars.shape.length
        masses[bars.shape.diameter] += bars.mass
    rows = ((size, lengths[size], masses[size]) for size in sorted(lengths))
    columns = (_DIAMETER, Quantity(tr("Length"), "m"), _STEEL)
    return Table("steel-by-diameter", tr("Steel by diameter"), columns, (*rows, (_TOTAL, None, sum(masses.values()))))


def quantities_table(results: Results, sets: Sequence[BarSet]) -> Table:
    """By storey and kind. Overlapping concrete is counted once."""
    unit_weight = results.settings.concrete.unit_weight_kN_per_m3
    masses: dict[str, float] = defaultdict(float)
    for bars in sets:
        masses[bars.result.element.id] += bars.mass
    concrete = [result for result in results.elements if result.element.material == "concrete"]
    groups = defaultdict(list)
    for result in concrete:
        groups[result.element.storey, list(KINDS).index(result.element.kind)].append(result)

    def amounts(same: list[ElementResult]) -> tuple[Cell, ...]:
        counts = Counter(result.status for result in same)
        return (
            len(same),
            sum(_volume(result.element, unit_weight) for result in same),
            sum(masses[result.element.id] for result in same) or None,
            sum(result.bars is None for result in same) or None,
            counts["fail"] or None,
            counts["not-checked"] or None,
        )

    columns = (
        *map(Quantity, (tr("Storey"), tr("Kind"), tr("Number"))),
        Quantity(tr("Concrete"), "m³"),
        _STEEL,
        *map(Quantity, (tr("With no designed bars"), STATUSES["fail"], STATUSES["not-checked"])),
    )
    rows = ((storey, KINDS[same[0].element.kind], *amounts(same)) for (storey, _), same in sorted(groups.items()))
    return Table("quantities", tr("Quantities"), columns, (*rows, (_TOTAL, None, *amounts(concrete))))


def _volume(element: Element, usual_weight: float) -> float:
    if isinstance(element, Tank):
        return element.vessel.floor_volume + element.vessel.wall_volume + element.vessel.roof_volume
    return element.weight / ((element.assigned.unit_weight_kN_per_m3 or usual_weight) * KN_PER_M3)


def _mark(result: ElementResult) -> str:
    return result.mark or result.element.label


def _bends(shape: Shape) -> str:
    if shape.form == "arc":
        return f"R{shape.radii[0]:.0f}"
    angles = (shape.angles[0], shape.angles[-1]) if shape.form == "ring" else shape.angles
    return " ".join(f"{math.degrees(angle):.0f}°" for angle in angles)
