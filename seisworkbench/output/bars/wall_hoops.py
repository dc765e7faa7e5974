"""The hoops and crossties of a pier."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from seisworkbench.model.bars.wall import BarRow, PierLayout
from seisworkbench.model.sketch import rectangle
from seisworkbench.model.units import Floats
from seisworkbench.output.bars.panels import Panel
from seisworkbench.output.bars.paths import hoop, side_by_side, spread, spread_zones
from seisworkbench.output.bars.sets import BarSet, grid, round_bars

#: A longer end column has several hoops, which overlap by two rows of bars.
_LONGEST_HOOP = 2400.0


def levels(pier: PierLayout, spacing: float, margin: float) -> list[float]:
    edge = max(spacing / 2, margin)
    return list(spread(pier.z0 + edge, pier.z1 - edge, spacing))


def pier_hoops(panel: Panel, pier: PierLayout, foot: PierLayout, lap: float, stands: bool) -> Iterator[BarSet]:
    """Below the `lap` they are those of the cage at its `foot`. It `stands` on a pier with hoops of its own."""
    size, spacing = pier.bars.hoops.diameter_mm, pier.bars.hoops.spacing_mm
    low = pier.z0 + spacing / 2 if stands else pier.z0 - pier.hoops_below + size
    high = pier.z1 - max(spacing / 2, panel.layout.cover + 1.5 * size)
    soffit = pier.z1 - panel.wall.slab_thickness
    zones = [(low, high, spacing, pier)]
    if foot.column_rows != pier.column_rows and low < lap:
        zones = [(low, lap, foot.bars.hoops.spacing_mm, foot), (lap, high, spacing, pier)]
    if pier.tight_in_floor and (start := zones[-1][0]) < soffit < high:
        zones[-1:] = [(start, soffit, spacing, pier), (soffit, high, min(spacing, max(50, spacing // 20 * 10)), pier)]
    for (*_, pitch, cage), xs in zip(zones, spread_zones([zone[:3] for zone in zones]), strict=True):
        for start, end in cage.columns:
            yield from _end_column(panel, cage, [row for row in cage.column_rows if start <= row.s <= end], xs, pitch)
    if pier.web_ties and pier.horizontal:
        yield from _web_ties(panel, pier, pier.horizontal.diameter_mm, pier.horizontal.spacing_mm)


def _end_column(panel: Panel, pier: PierLayout, rows: Sequence[BarRow], xs: Floats, pitch: float) -> Iterator[BarSet]:
    hoops, placer, places = pier.bars.hoops, panel.placer, [pier.s0 + row.s for row in rows]
    size, middle = hoops.diameter_mm, ((places[0] + places[-1]) / 2, 0.0)
    gap = (max(max(row.diameters) for row in rows) + size) / 2
    half, last = rows[0].offset + gap, len(rows) - 1
    count = min(math.ceil((places[-1] - places[0]) / _LONGEST_HOOP), last)
    cornered: set[int] = set()
    for n, (first, stop) in enumerate(pairwise(round(last * n / count) for n in range(count + 1))):
        ends = first, min(stop + 1, last)
        ring = rectangle(0.0, -half, round(places[ends[1]] - places[first] + 2 * gap, 1), half)
        yield placer.bars("hoop", size, hoop(ring, size), grid(xs - n % 2 * size, [(places[first] - gap, 0.0)]), pitch)
        cornered.update(ends)
    held = {math.floor(n + 0.5) for n in np.linspace(0, last, hoops.legs_across)} - cornered
    across = [round_bars((places[n], gap - half), (places[n], half - gap), gap, middle) for n in sorted(held)]
    yield from placer.crossties(size, across, xs + size, pitch)
    inner = side_by_side(rows[0].offset, hoops.legs_along)[1:-1]
    along = [round_bars((places[0], z), (places[-1], z), gap, middle) for z in inner]
    yield from placer.crossties(size, along, xs - size, pitch)


def _web_ties(panel: Panel, pier: PierLayout, size: float, spacing: float) -> Iterator[BarSet]:
    cover, middle = panel.layout.cover, ((pier.s0 + pier.s1) / 2, 0.0)
    heights = np.array(levels(pier, spacing, cover + 1.5 * size)) - size
    for row in (row for row in pier.web_rows if row.offset):
        y, free = pier.s0 + row.s, np.ones(len(heights), bool)
        for hole in panel.wall.openings:
            if hole.s0 - 150 < y < hole.s1 + 150:
                free &= (heights < hole.z0 - cover - size) | (heights > hole.z1 + cover + size)
        tie = round_bars((y, -row.offset), (y, row.offset), (row.diameters[0] + size) / 2, middle)
        yield from panel.placer.crossties(size, [tie], heights[free], spacing)
