"""The bars of walls: end columns with their hoops, the web, and the steel round openings."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from seisworkbench.codes.syria.frames.general import STOCK_LENGTH
from seisworkbench.model.bars.wall import BarRow, PierLayout
from seisworkbench.model.building import Building, Point3
from seisworkbench.model.results import ElementResult
from seisworkbench.model.sketch import rectangle
from seisworkbench.output.bars.openings import opening_bars
from seisworkbench.output.bars.panels import Panel, between, panels_of
from seisworkbench.output.bars.paths import CRANK, hook, hoop, lapped_foot, side_by_side, spread, spread_zones
from seisworkbench.output.bars.sets import BarSet, Placer, Role, grid, parallel, round_bars
from seisworkbench.output.bars.shapes import bend_radius

#: Horizontal bars run this far into a leg that goes straight on, which is within its end column.
_RUN_ON = 300.0


def wall_bars(results: Sequence[ElementResult], _building: Building) -> Iterator[BarSet]:
    #: The piers whose end bars come from a storey below.
    passed: set[str] = set()
    for panel in panels_of(results):
        for pier in panel.layout.piers:
            if pier.id not in passed:
                yield from _end_bars(panel, pier, passed)
            yield from _web_bars(panel, pier)
            yield from _horizontal_bars(panel, pier)
            yield from _hoops(panel, pier)
            yield from _dowels(panel, pier)
        yield from opening_bars(panel)


def _places(pier: PierLayout, rows: Sequence[BarRow]) -> Iterator[tuple[float, float, float]]:
    """Each bar's diameter, and its place along and across the wall."""
    for row in rows:
        for size, z in zip(row.diameters, side_by_side(row.offset, len(row.diameters)), strict=True):
            yield size, pier.s0 + row.s, z


def _lap_start(pier: PierLayout) -> float | None:
    """None where the special height leaves no room for a lap of the end bars in this storey."""
    start = max(pier.z0, pier.laps_above)
    return start if start == pier.z0 or start + pier.end_lap + CRANK * 40 <= pier.z1 else None


def _end_bars(panel: Panel, pier: PierLayout, passed: set[str]) -> Iterator[BarSet]:
    """From one splice to the next, through any storeys of the special height that have the same bars."""
    stands, own, through = panel.same_pier(pier, panel.below), _lap_start(pier), [(panel, pier)]
    start = pier.z0 - pier.anchorage if not stands else pier.z0 if own is None else own
    # With no pier beneath, the bars are set in the support themselves if they may not be lapped at its face.
    starters = not stands and own == pier.z0
    while (above := through[-1][0].same_pier(through[-1][1], through[-1][0].above)) and _lap_start(above[1]) is None:
        if above[1].column_rows != pier.column_rows or above[1].z1 + 2 * pier.end_lap - start > STOCK_LENGTH:
            break
        through.append(above)
        passed.add(above[1].id)
    lap = _lap_start(above[1]) if above else None
    found: dict[tuple[Role, bool], list[tuple[float, list[Point3]]]] = defaultdict(list)
    for size, y, z in _places(pier, pier.column_rows):
        inwards = (0.0, 0.0, -1.0 if z > 0 else 1.0)
        if starters or (stands and own is not None):
            foot = lapped_foot((max(start, pier.z0), y, z), pier.end_lap, inwards, size)
        else:
            foot = [(start, y, z)]
        if starters:
            found["starter", False].append((size, [(start, y, z), (pier.z0 + pier.end_lap, y, z)]))
        if above:
            head = [(above[1].z0 if lap is None else lap + max(pier.end_lap, above[1].end_lap), y, z)]
        else:
            head = _top(*through[-1], size, y, z, pier.anchorage)
        found["main", bool(above) and lap is None].append((size, foot + head))
    results = tuple(one.result for one, _ in (*through, *([above] if above else [])))
    for (role, coupled), paths in found.items():
        placer = Placer(results, panel.placer.origin, panel.placer.axes) if role == "main" else panel.placer
        for size, path, offsets in parallel(paths):
            yield placer.bars(role, size, path, offsets, coupled=coupled)


def _top(panel: Panel, pier: PierLayout, size: float, y: float, z: float, run_on: float) -> list[Point3]:
    """A vertical bar runs on into a pier above, or else hooks across the wall under its top."""
    cover = panel.layout.cover
    if panel.continues(y - cover - size / 2, y + cover + size / 2, panel.above):
        return [(pier.z1 + run_on, y, z)]
    corner, room = (pier.z1 - cover - size / 2, y, z), abs(z) + panel.wall.thickness / 2 - cover - size / 2
    if room < 2 * bend_radius(size):
        towards = 1.0 if y < (pier.s0 + pier.s1) / 2 else -1.0
        return [corner, *hook(corner, (-1, 0, 0), (0, towards, 0), size, (pier.s1 - pier.s0) / 2 - cover - size)]
    return [corner, *hook(corner, (-1, 0, 0), (0, 0, -1 if z > 0 else 1), size, room)]


def _web_bars(panel: Panel, pier: PierLayout) -> Iterator[BarSet]:
    """They lap at the floor, beside those from below."""
    cover, stands = panel.layout.cover, panel.same_pier(pier, panel.below)
    above = panel.same_pier(pier, panel.above)
    lap = max(pier.web_lap, above[1].web_lap if above else 0.0)
    found: dict[Role, list[tuple[float, list[Point3]]]] = defaultdict(list)
    for size, place, z in _places(pier, pier.web_rows):
        y = place + size * (panel.wall.storey % 2 - 0.5)
        holes = [hole for hole in panel.wall.openings if hole.s0 - cover - size / 2 < y < hole.s1 + cover + size / 2]
        head = _top(panel, pier, size, y, z, lap)
        for low, high in between(pier.z0, head[0][0], [(hole.z0 - cover, hole.z1 + cover) for hole in holes]):
            found["vertical"].append((size, [(low, y, z), *(head if high == head[0][0] else [(high, y, z)])]))
        if not stands:
            top = min([pier.z0 + pier.web_lap, *(hole.z0 - cover for hole in holes)])
            found["starter"].append((size, [(pier.z0 - pier.web_lap / 1.3, 2 * place - y, z), (top, 2 * place - y, z)]))
    for role, paths in found.items():
        for size, path, offsets in parallel(paths):
            yield panel.placer.bars(role, size, path, offsets, pier.bars.web_vertical.spacing_mm)


def _levels(pier: PierLayout, spacing: float, margin: float) -> list[float]:
    edge = max(spacing / 2, margin)
    return list(spread(pier.z0 + edge, pier.z1 - edge, spacing))


def _horizontal_bars(panel: Panel, pier: PierLayout) -> Iterator[BarSet]:
    if not (mesh := pier.horizontal):
        return
    size, cover, wall = mesh.diameter_mm, panel.layout.cover, panel.wall
    edge, offset = cover + size / 2, wall.thickness / 2 - cover - size / 2
    start = pier.s0 - _beyond(pier.s0) * pier.joined[0] + edge
    end = pier.s1 + _beyond(wall.length - pier.s1) * pier.joined[1] - edge
    paths = []
    for level in _levels(pier, mesh.spacing_mm, edge + size):
        holes = [
            (one.s0 - edge, one.s1 + edge) for one in wall.openings if one.z0 - edge - size < level < one.z1 + edge
        ]
        for n, z in enumerate(side_by_side(offset, mesh.legs)):
            # The two faces are a bar apart in level, so that their hooks pass each other.
            x, across, room = level + n % 2 * size, (0.0, 0.0, -1.0 if z > 0 else 1.0), abs(z) + offset
            for low, high in between(start, end, holes):
                cuts = list(spread(low, high, STOCK_LENGTH - pier.horizontal_lap - 2 * wall.thickness))
                for piece, (a, b) in enumerate(pairwise(cuts)):
                    at = x - piece % 2 * size
                    first, last = (at, a, z), (at, min(b + pier.horizontal_lap, high), z)
                    before = hook(first, (0, 1, 0), across, size, room) if a == low else []
                    after = hook(last, (0, -1, 0), across, size, room) if piece == len(cuts) - 2 else []
                    paths.append((size, [*before[::-1], first, last, *after]))
    for _, path, offsets in parallel(paths):
        yield panel.placer.bars("horizontal", size, path, offsets, mesh.spacing_mm)


def _beyond(short: float) -> float:
    """To the far side of the leg that is met, from a pier that stops this `short` of the wall's end."""
    return _RUN_ON if abs(short) < 1 else 2 * short if 0 < short <= _RUN_ON else 0.0


def _hoops(panel: Panel, pier: PierLayout) -> Iterator[BarSet]:
    hoops, cover, wall = pier.bars.hoops, panel.layout.cover, panel.wall
    size, spacing = hoops.diameter_mm, hoops.spacing_mm
    edge, stands = cover + size / 2, panel.same_pier(pier, panel.below)
    low = pier.z0 + spacing / 2 if stands else pier.z0 - pier.hoops_below + size
    high = pier.z1 - max(spacing / 2, edge + size)
    zones = [(low, high, spacing)]
    if pier.tight_in_floor and low < (soffit := pier.z1 - wall.slab_thickness) < high:
        zones = [(low, soffit, spacing), (soffit, high, max(50.0, spacing // 20 * 10))]
    half = max(wall.thickness / 2 - edge, size)
    for (_, _, pitch), xs in zip(zones, spread_zones(zones), strict=True):
        for start, end in pier.columns:
            rows = [row for row in pier.column_rows if start <= row.s <= end]
            gap, middle = (max(rows[0].diameters) + size) / 2, (pier.s0 + (start + end) / 2, 0.0)
            length = max(end - start - 2 * edge, 2 * size)
            corner = [(pier.s0 + start + edge, 0.0)]
            yield panel.placer.bars(
                "hoop", size, hoop(rectangle(0.0, -half, length, half), size), grid(xs, corner), pitch
            )
            held = (rows[math.floor(n + 0.5)] for n in np.linspace(0, len(rows) - 1, hoops.legs_across)[1:-1])
            across = [
                round_bars((pier.s0 + row.s, gap - half), (pier.s0 + row.s, half - gap), gap, middle) for row in held
            ]
            first, last = pier.s0 + rows[0].s, pier.s0 + rows[-1].s
            inner = side_by_side(rows[0].offset, hoops.legs_along)[1:-1]
            along = [round_bars((first, z), (last, z), gap, middle) for z in inner]
            yield from panel.placer.crossties(size, across, xs + size, pitch)
            yield from panel.placer.crossties(size, along, xs - size, pitch)
    if pier.web_ties and pier.horizontal:
        yield from _web_ties(panel, pier, pier.horizontal.diameter_mm, pier.horizontal.spacing_mm)


def _web_ties(panel: Panel, pier: PierLayout, size: float, spacing: float) -> Iterator[BarSet]:
    cover, middle = panel.layout.cover, ((pier.s0 + pier.s1) / 2, 0.0)
    levels = np.array(_levels(pier, spacing, cover + 1.5 * size)) - size
    for row in (row for row in pier.web_rows if row.offset):
        y, free = pier.s0 + row.s, np.ones(len(levels), bool)
        for hole in panel.wall.openings:
            if hole.s0 - 150 < y < hole.s1 + 150:
                free &= (levels < hole.z0 - cover - size) | (levels > hole.z1 + cover + size)
        tie = round_bars((y, -row.offset), (y, row.offset), (row.diameters[0] + size) / 2, middle)
        yield from panel.placer.crossties(size, [tie], levels[free], spacing)


def _dowels(panel: Panel, pier: PierLayout) -> Iterator[BarSet]:
    """Across the construction joint at the foot, between the curtains."""
    if dowels := pier.bars.dowels:
        margin = min(max(dowels.spacing_mm / 2, 100.0), (pier.s1 - pier.s0) / 2)
        across = (np.arange(dowels.legs) - (dowels.legs - 1) / 2) * panel.wall.thickness / (dowels.legs + 2)
        places = [(y, z) for y in spread(pier.s0 + margin, pier.s1 - margin, dowels.spacing_mm) for z in across]
        path = [(-pier.dowel_anchorage, 0.0, 0.0), (pier.dowel_anchorage, 0.0, 0.0)]
        yield panel.placer.bars("dowel", dowels.diameter_mm, path, grid([pier.z0], places), dowels.spacing_mm)
