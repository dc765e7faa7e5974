"""Whether a house is exempt from analysis by the length of its solid walls, as measured on the model."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from seisworkbench.analysis.earthquake import Earthquake
from seisworkbench.analysis.subject import Block, Subject, plan_direction
from seisworkbench.codes.jordan import housing
from seisworkbench.codes.syria.seismic import irregularities
from seisworkbench.model.building import Member, Wall
from seisworkbench.model.exhibits import Cell, Chapter, Exhibit, Quantity, Table
from seisworkbench.model.results import Findings
from seisworkbench.model.text import Text, tr


def review(subject: Subject, quake: Earthquake, findings: Findings) -> None:
    """It informs, and decides nothing: the building is analysed all the same."""
    if not subject.building.walls:
        return
    exhibits: list[Exhibit] = [housing.READING]
    for block in subject.blocks:
        exhibits += [subject.place(None, block.number)] if len(subject.blocks) > 1 else []
        exhibits += _exhibits(subject, block, quake, findings)
    findings.chapters.append(Chapter("housing", tr("Housing exemption"), tuple(exhibits), (housing.WALL_LENGTH,)))


def _exhibits(subject: Subject, block: Block, quake: Earthquake, findings: Findings) -> list[Exhibit]:
    heights = [float(subject.heights[decks].max()) for decks in block.storeys]
    area = sum(subject.model.decks[deck].area for deck in block.decks)
    walls = [wall for wall in subject.uprights(block.storeys[0]) if isinstance(wall, Wall)]
    columns = [
        each for each in subject.uprights(block.storeys[0]) if isinstance(each, Member) and each.kind == "column"
    ]
    named = [(wall.label, panel) for wall in walls for panel in _panels(wall, columns)]
    panels = [panel for _, panel in named]
    regular = irregularities.regularity(quake.irregularities[block.number].values()) == "regular"
    lengths = housing.wall_lengths(subject.site, subject.basis.I, area, heights[0], panels)
    conditions = housing.conditions(subject.site, heights, regular, subject.settings.analysis.housing)
    findings.warnings += housing.cautions(heights[0], panels)
    met = Quantity(tr("Met"))
    tables: tuple[tuple[str, Text, tuple[Quantity, ...], list[tuple[Cell, ...]]], ...] = (
        (
            "housing-conditions", tr("Conditions"), (Quantity(tr("Conditions")), met),
            [(check.summary, _yes(check.status == "pass")) for check in conditions],
        ),
        (
            "housing-lengths", housing.WALL_LENGTH.title,
            (Quantity(tr("Direction")), Quantity(tr("Required"), "m"), Quantity(tr("Provided"), "m"), met),
            [(check.where, check.demand, check.capacity, _yes(check.status == "pass")) for check in lengths],
        ),
        (
            "housing-walls", tr("Walls of the lowest storey"),
            (Quantity(tr("Wall")), Quantity(tr("Direction")), Quantity(tr("Length"), "m"), Quantity(tr("Solid"))),
            [(label, "XY"[panel.axis], panel.length, _yes(panel.is_solid(heights[0]))) for label, panel in named],
        ),
    )  # fmt: skip
    return [
        housing.verdict(conditions + lengths),
        *(Table(key, title, columns, tuple(rows)) for key, title, columns, rows in tables),
    ]


def _panels(wall: Wall, columns: list[Member]) -> Iterator[housing.Panel]:
    """A wall is cut at the middle of each column within it. One that is skew counts for neither direction."""
    dx, dy = plan_direction(wall)
    if max(abs(dx), abs(dy)) < 0.98:
        return
    ends, cuts = [-wall.extensions[0], wall.length + wall.extensions[1]], set()
    for column in columns:
        s, off = np.array([[dx, dy], [-dy, dx]]) @ np.subtract(column.start[:2], wall.start)
        half = np.abs(np.array(column.section.outline) @ column.local_axes[1:, :2] @ (dx, dy)).max()
        if abs(off) <= wall.thickness / 2 + half and -half - 1 <= s <= wall.length + half + 1:
            ends = [min(ends[0], s - half), max(ends[1], s + half)]
            cuts |= {s} if half < s < wall.length - half else set()
    for s0, s1 in pairwise((ends[0], *sorted(cuts), ends[1])):
        holes = tuple((o.s1 - o.s0, o.z1 - o.z0) for o in wall.openings if o.s0 < s1 and o.s1 > s0)
        yield housing.Panel(int(abs(dy) > abs(dx)), float(s1 - s0), holes)


def _yes(holds: bool) -> Text:
    return tr("Yes") if holds else tr("No")
