"""The bars round the openings of a wall: coupling beams, sills and trimmers. Here x is along the wall and z is up."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from seisworkbench.model.bars.wall import SpandrelLayout
from seisworkbench.model.building import Opening, Point3
from seisworkbench.model.sketch import rectangle
from seisworkbench.output.bars.panels import Panel
from seisworkbench.output.bars.paths import hook, hoop, side_by_side, spread
from seisworkbench.output.bars.sets import BarSet, Role, grid, parallel, round_bars

_SIDE_RUN_ON = 150.0
_FIRST_STIRRUP = 50.0


@dataclass(frozen=True)
class _Room:
    """Where bars may run beside and beyond an opening, inside the cover."""

    s0: float
    s1: float
    z0: float
    z1: float


def opening_bars(panel: Panel) -> Iterator[BarSet]:
    for beam in panel.layout.spandrels:
        room = _room(panel, beam.s0, beam.s1)
        yield from _straight_bars(panel, beam, room)
        yield from _stirrups(panel, beam)
        yield from _diagonals(panel, beam, room)
    for hole in panel.wall.openings:
        small = any(pier.s0 < hole.s0 and hole.s1 < pier.s1 for pier in panel.layout.piers)
        bare_sill = not small and hole.z0 > (foot := _top_of_steel_under(panel, hole)) + 4 * panel.layout.cover
        if bare_sill:
            yield from _sill(panel, hole, foot)
        if small or bare_sill:
            yield from _trimmers(panel, hole, all_round=small)


def _room(panel: Panel, s0: float, s1: float) -> _Room:
    piers, cover, wall = panel.layout.piers, panel.layout.cover, panel.wall
    left = max((pier.s0 for pier in piers if pier.s0 < s0), default=s0)
    right = min((pier.s1 for pier in piers if pier.s1 > s1), default=s1)
    beside = [(a, b) for a, b in ((left, s0), (s1, right)) if b > a]
    rises = panel.above and all(panel.continues(a, b, panel.above) for a, b in beside)
    top = min(other.wall.top for other in panel.above) if rises else wall.top
    return _Room(left + cover, right - cover, wall.bottom + cover, top - cover)


def _anchored(start: float, end: float, y: float, z: float, size: float, room: _Room, turn: float) -> list[Point3]:
    """A level bar. Where the wall ends too soon it is hooked, up or down as far as `turn` allows."""
    first, last = (max(start, room.s0 + size / 2), y, z), (min(end, room.s1 - size / 2), y, z)
    towards = (0.0, 0.0, math.copysign(1.0, turn))
    before = hook(first, (1, 0, 0), towards, size, abs(turn)) if first[0] > start else []
    after = hook(last, (-1, 0, 0), towards, size, abs(turn)) if last[0] < end else []
    return [*before[::-1], first, last, *after]


def _half_inside(panel: Panel, beam: SpandrelLayout) -> float:
    return panel.wall.thickness / 2 - panel.layout.cover - beam.bars.stirrups.diameter_mm


def _side_levels(beam: SpandrelLayout) -> list[float]:
    inner = beam.layers[-1][1]
    return list(spread(beam.z0 + inner, beam.z1 - inner, beam.bars.side.spacing_mm)[1:-1])


def _straight_bars(panel: Panel, beam: SpandrelLayout, room: _Room) -> Iterator[BarSet]:
    size, half, side = beam.bars.main.diameter_mm, _half_inside(panel, beam), beam.bars.side
    faces: tuple[tuple[Role, float, int], ...] = (("top", beam.z1, -1), ("bottom", beam.z0, 1))
    for role, face, way in faces:
        paths = []
        for count, depth in beam.layers:
            turn = way * (beam.z1 - beam.z0 - depth - panel.layout.cover - size / 2)
            start, end, z = beam.s0 - beam.anchorage, beam.s1 + beam.anchorage, face + way * depth
            ys = side_by_side(half - size / 2, count)
            paths += [(size, _anchored(start, end, y, z, size, room, turn)) for y in ys]
        yield from (panel.lengthwise.bars(role, *found) for found in parallel(paths))
    y, start = half - side.diameter_mm / 2, max(beam.s0 - _SIDE_RUN_ON, room.s0)
    path = [(0.0, 0.0, 0.0), (min(beam.s1 + _SIDE_RUN_ON, room.s1) - start, 0.0, 0.0)]
    if places := [(way * y, z) for z in _side_levels(beam) for way in (-1, 1)]:
        yield panel.lengthwise.bars("side", side.diameter_mm, path, grid([start], places), side.spacing_mm)


def _stirrups(panel: Panel, beam: SpandrelLayout) -> Iterator[BarSet]:
    stirrups, placer = beam.bars.stirrups, panel.lengthwise
    size, spacing, middle = stirrups.diameter_mm, stirrups.spacing_mm, (beam.z0 + beam.z1) / 2
    y, z = _half_inside(panel, beam) + size / 2, max((beam.z1 - beam.z0) / 2 - panel.layout.cover - size / 2, size)
    xs = spread(beam.s0 + _FIRST_STIRRUP, beam.s1 - _FIRST_STIRRUP, spacing)
    yield placer.bars("hoop", size, hoop(rectangle(-y, -z, y, z), size), grid(xs, [(0.0, middle)]), spacing)
    gap = (beam.bars.main.diameter_mm + size) / 2
    inner = side_by_side(y - gap, stirrups.legs)[1:-1]
    upright = [round_bars((at, middle - z + gap), (at, middle + z - gap), gap, (0.0, middle)) for at in inner]
    yield from placer.crossties(size, upright, xs + size, spacing)
    if beam.bars.diagonals:
        gap = (beam.bars.side.diameter_mm + size) / 2
        level = [round_bars((gap - y, at), (y - gap, at), gap, (0.0, middle)) for at in _side_levels(beam)]
        yield from placer.crossties(size, level, xs - size, spacing)


def _diagonals(panel: Panel, beam: SpandrelLayout, room: _Room) -> Iterator[BarSet]:
    """The bars of the two groups alternate across the wall, so that they pass each other."""
    if not (group := beam.bars.diagonals):
        return
    across, pitch, size = beam.diagonals_across, beam.diagonal_pitch, group.diameter_mm
    layers, rise = math.ceil(group.count / across), beam.z1 - beam.z0 - 2 * beam.diagonal_offset
    angle, middle = math.atan2(rise, beam.s1 - beam.s0), (beam.z0 + beam.z1) / 2
    paths = []
    for way in (1, -1):
        for n in range(group.count):
            layer, place = divmod(n, across)
            y, z = (2 * place + (way > 0) - across + 0.5) * pitch, middle + (layer - (layers - 1) / 2) * pitch
            ends = [
                _run_on((s, y, z + side * way * rise / 2), side, side * way * angle, beam, room, layer * size)
                for side, s in ((-1, beam.s0), (1, beam.s1))
            ]
            paths.append((size, [*ends[0][::-1], *ends[1]]))
    yield from (panel.lengthwise.bars("diagonal", *found) for found in parallel(paths))


def _run_on(face: Point3, side: int, slope: float, beam: SpandrelLayout, room: _Room, back: float) -> list[Point3]:
    """From a pier's face, for the length of its anchorage; it is bent to follow any edge of the wall that it meets."""
    assert beam.bars.diagonals
    (x, y, z), half, left = face, beam.bars.diagonals.diameter_mm / 2, beam.diagonal_anchorage
    edge = room.s1 - half - back if side > 0 else room.s0 + half + back
    limit = room.z1 - half - back if slope > 0 else room.z0 + half + back
    cos, sin = math.cos(slope), math.sin(slope)
    to_edge, to_limit = max(side * (edge - x) / cos, 0.0), max((limit - z) / sin, 0.0) if sin else math.inf
    run = min(left, to_edge, to_limit)
    x, z, left = x + side * run * cos, z + run * sin, left - run
    points = [(x, y, z)]
    if left > 1 and to_limit < to_edge:
        run = min(max(left, 12 * half), side * (edge - x))
        x, left, limit = x + side * run, left - run, room.z0 if slope > 0 else room.z1
        points.append((x, y, z))
    if left > 1:
        points.append((x, y, z + math.copysign(min(max(left, 24 * half), abs(limit - z)), limit - z)))
    return points


def _top_of_steel_under(panel: Panel, hole: Opening) -> float:
    """Of the coupling beam beneath an opening, which may belong to the storey below; else the wall's foot."""
    middle, tops = (hole.s0 + hole.s1) / 2, [panel.wall.bottom]
    for other in (panel, *panel.below):
        for beam in other.layout.spandrels:
            s0, s1 = panel.span_of(other, beam.s0, beam.s1)
            if s0 < middle < s1 and beam.z0 < hole.z0:
                tops.append(beam.z1)
    return max(tops)


def _sill(panel: Panel, hole: Opening, foot: float) -> Iterator[BarSet]:
    """It has the web bars of the nearest pier. The horizontal ones lie innermost, to pass the pier's own."""
    if not panel.layout.piers:
        return
    pier = min(panel.layout.piers, key=lambda pier: abs(pier.s0 + pier.s1 - hole.s0 - hole.s1))
    cover, room, placer = panel.layout.cover, _room(panel, hole.s0, hole.s1), panel.lengthwise
    level, upright = pier.bars.web_horizontal, pier.bars.web_vertical
    y = panel.wall.thickness / 2 - cover - 1.5 * level.diameter_mm - upright.diameter_mm
    start, end = max(hole.s0 - pier.horizontal_lap, room.s0), min(hole.s1 + pier.horizontal_lap, room.s1)
    places = [(way * y, z) for z in spread(foot + 2 * cover, hole.z0 - 2 * cover, level.spacing_mm) for way in (-1, 1)]
    yield placer.bars(
        "horizontal", level.diameter_mm, [(start, 0, 0), (end, 0, 0)], grid([0], places), level.spacing_mm
    )
    y += (level.diameter_mm + upright.diameter_mm) / 2
    xs = spread(hole.s0 + 2 * cover, hole.s1 - 2 * cover, upright.spacing_mm)
    path = [(0.0, 0.0, foot), (0.0, 0.0, hole.z0 - cover)]
    yield placer.bars("vertical", upright.diameter_mm, path, grid(xs, [(-y, 0), (y, 0)]), upright.spacing_mm)


def _trimmers(panel: Panel, hole: Opening, all_round: bool) -> Iterator[BarSet]:
    """Inside the curtains, along the sill or along all four sides."""
    if not (bars := panel.layout.trimmers):
        return
    size, past, room = bars.diameter_mm, panel.layout.trimmer_anchorage, _room(panel, hole.s0, hole.s1)
    edge = panel.layout.cover + size / 2
    y = max(panel.wall.thickness / 2 - edge - 2 * size, size)
    paths = []
    for at in side_by_side(y, bars.count):
        for z in (hole.z0 - edge, hole.z1 + edge)[: 1 + all_round]:
            if room.z0 + size / 2 <= z <= room.z1 - size / 2:
                turn = max(room.z0 - z, room.z1 - z, key=abs)
                paths.append((size, _anchored(hole.s0 - past, hole.s1 + past, at, z, size, room, turn)))
        low, high, inner = max(hole.z0 - past, room.z0), min(hole.z1 + past, room.z1), at - math.copysign(size, at)
        paths += [(size, [(s, inner, low), (s, inner, high)]) for s in (hole.s0 - edge, hole.s1 + edge) if all_round]
    yield from (panel.lengthwise.bars("trimmer", *found) for found in parallel(paths))
