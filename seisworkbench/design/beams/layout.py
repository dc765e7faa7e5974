"""Where each bar and stirrup of a span lies (FR-7, FR-12, FR-40)."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Literal

from seisworkbench.codes.syria.beams import detailing
from seisworkbench.codes.syria.beams.span import BOTTOM, GAP, LEFT, MID, RIGHT, TOP, Cage, sizes_of
from seisworkbench.codes.syria.concrete.anchorage import hook_tail
from seisworkbench.codes.syria.frames.general import STOCK_LENGTH
from seisworkbench.design.beams.plot import Reaches
from seisworkbench.design.beams.verify import shift
from seisworkbench.model.bars.beam import BarEnd, BarRun, Splice, StirrupZone
from seisworkbench.model.bars.common import SpacedBars

FACES: tuple[Literal["top", "bottom"], ...] = ("top", "bottom")
_FIRST_HOOP = 50.0

#: By face and end: whether the next span has the same bars at that support.
Joined = tuple[tuple[bool, ...], ...]
#: A span's cage, and whether it runs against its line.
InLine = tuple[Cage, bool]


@lru_cache(maxsize=1024)
def joins_and_splices(line: tuple[InLine, ...]) -> list[tuple[Joined, tuple[Splice, ...]]]:
    joined = [[[False, False] for _ in FACES] for _ in line]
    splices: list[list[Splice]] = [[] for _ in line]
    for face in (TOP, BOTTOM):
        first = 0
        for n, (_, flipped) in enumerate(line):
            if n + 1 < len(line) and _same_bars(line[n], line[n + 1], face):
                joined[n][face][not flipped] = joined[n + 1][face][line[n + 1][1]] = True
                continue
            for index, splice in _splices(line[first : n + 1], face):
                splices[first + index].append(splice)
            first = n + 1
    return [(tuple(map(tuple, own)), tuple(laps)) for own, laps in zip(joined, splices, strict=True)]


@lru_cache(maxsize=4096)
def runs_of(cage: Cage, reaches: Reaches, joined: Joined) -> tuple[BarRun, ...]:
    runs = [run for face in (TOP, BOTTOM) for run in _face_runs(cage, face, reaches[face], joined[face])]
    return (*runs, *_side_runs(cage))


@lru_cache(maxsize=4096)
def zones_of(cage: Cage, splices: tuple[Splice, ...]) -> tuple[StirrupZone, ...]:
    span, bars = cage.span, cage.bars
    laps = [lap for lap in splices if span.frame_class.ductile and lap.end > lap.start]
    first, hinge = min(_FIRST_HOOP, span.ln / 2), min(2 * span.h, span.ln / 2)
    edges = {first, hinge, span.ln - hinge, span.ln - first, *(x for lap in laps for x in (lap.start, lap.end))}
    zones: list[StirrupZone] = []
    for start, end in list(pairwise(sorted(edges))) or [(first, first)]:
        middle = (start + end) / 2
        at_end = not hinge < middle < span.ln - hinge
        zone = StirrupZone(
            "end" if at_end else "middle", start, end, bars.stirrups_end if at_end else bars.stirrups_mid
        )
        if any(lap.start < middle < lap.end for lap in laps):
            spacing = min(zone.stirrups.spacing_mm, max(20.0, detailing.lap_hoop_spacing(cage.d) // 10 * 10))
            zone = StirrupZone("lap", start, end, SpacedBars(zone.stirrups.diameter_mm, spacing, zone.stirrups.legs))
        if zones and (zones[-1].kind, zones[-1].stirrups) == (zone.kind, zone.stirrups):
            zone = StirrupZone(zone.kind, zones.pop().start, end, zone.stirrups)
        zones.append(zone)
    # Bars that pass outside the column need hoops through the joint (FR-46), and so do those outside a wall.
    for side, support in enumerate(span.supports):
        if support.kind in ("column", "wall") and span.b > support.across:
            reach = max(-_in_support(cage, face, side, False)[0] for face in (TOP, BOTTOM))
            length = min(support.along / 2, reach) if support.passes[TOP] else reach + _hoop(cage) - _FIRST_HOOP
            start, end = (span.ln, span.ln + length) if side else (-length, 0.0)
            zones.append(StirrupZone("joint", start, end, bars.stirrups_end))
    return tuple(sorted(zones, key=lambda zone: zone.start))


def _same_bars(one: InLine, other: InLine, face: int) -> bool:
    ends = ((one[0], not one[1]), other)
    here, there = (sorted(sizes_of((cage.bars.top, cage.bars.bottom)[face].sections[2 * end])) for cage, end in ends)
    return here == there and all(cage.span.supports[end].passes[face] for cage, end in ends)


def _splices(run: Sequence[InLine], face: int) -> list[tuple[int, Splice]]:
    """As few as keep every bar within the stock length; a coupler only where no lap has room."""
    places, origin = [], 0.0
    for n, (cage, flipped) in enumerate(run):
        ln = cage.span.ln
        for lap in _possible_splices(cage, face):
            start, end = (ln - lap.end, ln - lap.start) if flipped else (lap.start, lap.end)
            places.append((origin + start, origin + end, n, lap))
        origin += ln + (cage.span.supports[not flipped].along if n + 1 < len(run) else 0.0)
    (first, first_flipped), (last, last_flipped) = run[0], run[-1]
    chosen, bar_start = [], -_anchorage(first, face, first_flipped)
    while origin + _anchorage(last, face, not last_flipped) - bar_start > STOCK_LENGTH:
        within = [place for place in places if place[0] > bar_start and place[1] - bar_start <= STOCK_LENGTH]
        if not within:
            break
        bar_start, _, n, lap = max(within, key=lambda place: (place[1] > place[0], place[0]))
        chosen.append((n, lap))
    return chosen


def _anchorage(cage: Cage, face: int, end: int) -> float:
    """What its end in the support adds to a bar."""
    reach, kind = _in_support(cage, face, end, False)
    size = max(steel.largest for steel in cage.faces[face])
    return -reach + (max(hook_tail(size) + 4 * size, cage.span.h / 2) if kind == "hook" else 0.0)


def _possible_splices(cage: Cage, face: int) -> list[Splice]:
    """Top bars lap in the span, and bottom bars just beyond the hinges."""
    span = cage.span
    length = -(-detailing.lap(span, cage.faces[face][MID], face == TOP) // 50) * 50
    hinge = 2 * span.h if span.frame_class.ductile and not span.frame_class.beam.laps_anywhere else _FIRST_HOOP
    count = int(span.ln // (STOCK_LENGTH / 2)) + 1
    middles = [span.ln * (n + 1) / (count + 1) for n in range(count)]
    starts = [hinge, span.ln - hinge - length] if face == BOTTOM else [middle - length / 2 for middle in middles]
    laps = [(x, x + length) for x in starts if hinge <= x <= span.ln - hinge - length and not span.cantilever]
    return [Splice(FACES[face], start, end) for start, end in (*laps, *zip(middles, middles, strict=True))]


def _face_runs(cage: Cage, face: int, reaches: Sequence[float], joined: Sequence[bool]) -> list[BarRun]:
    """A bar that has the same size and place in the placing order at two neighbouring sections is one bar."""
    span, steels = cage.span, cage.faces[face]
    found: dict[tuple[int, int, int, float], list[float]] = {}
    for layer in range(max(len(steel.layers) for steel in steels)):
        rows = [steel.layers[layer] if layer < len(steel.layers) else () for steel in steels]
        for n, y in enumerate(_slots(cage, rows)):
            sizes = [row[n] if n < len(row) else None for row in rows]
            for first in (at for at in range(3) if at == LEFT or sizes[at] != sizes[at - 1]):
                last = next((at for at in range(first, RIGHT) if sizes[at + 1] != sizes[at]), RIGHT)
                if size := sizes[first]:
                    found.setdefault((layer, first, last, size), []).append(round(y, 1))
    largest = max(steel.largest for other in cage.faces for steel in other)
    runs = []
    for (layer, first, last, size), ys in found.items():
        before, left = _bar_end(cage, face, 0, first, reaches, joined)
        after, right = _bar_end(cage, face, 1, RIGHT - last, reaches, joined)
        z = span.h / 2 - span.cover - _hoop(cage) - largest / 2 - layer * (largest + GAP)
        ends, tail = (left, right), max(hook_tail(size), z)
        runs.append(
            BarRun(FACES[face], layer, size, tuple(sorted(ys)), -z if face else z, before, span.ln - after, ends, tail)
        )
    return runs


def _slots(cage: Cage, rows: list[tuple[float, ...]]) -> list[float]:
    """The y of each bar of a layer, in placing order: the corners first, and each section's bars evenly spread."""
    count = max(map(len, rows))
    if count == 1:
        return [0.0]
    order: list[int] = []
    for size in sorted({len(row) for row in rows}):
        free, wanted = [slot for slot in range(count) if slot not in order], size - len(order)
        inner = order or wanted == 1
        picks = [
            (n + 0.5) * len(free) / wanted - 0.5 if inner else n * (count - 1) / (wanted - 1) for n in range(wanted)
        ]
        order += [free[int(pick + (0.5 if 2 * pick < len(free) - 1 else 0.49))] for pick in picks]
    fullest = max(rows, key=lambda row: (len(row), sum(row)))
    sizes = [fullest[order.index(slot)] for slot in range(count)]
    width = cage.span.inner_width(_hoop(cage))
    gap = (width - sum(sizes)) / (count - 1)
    ys = [
        edge - size / 2 + n * gap - width / 2
        for n, (edge, size) in enumerate(zip(accumulate(sizes), sizes, strict=True))
    ]
    limits = [(width - max(row[n] for row in rows if n < len(row))) / 2 for n in range(count)]
    return [max(-limit, min(limit, ys[slot])) for slot, limit in zip(order, limits, strict=True)]


def _bar_end(
    cage: Cage, face: int, end: int, near: int, reaches: Sequence[float], joined: Sequence[bool]
) -> tuple[float, BarEnd]:
    """How far from this end's face a bar stops. It is first there at section `near`, counted from this end."""
    span, steels = cage.span, cage.faces[face]
    if near == LEFT:
        return _in_support(cage, face, end, joined[end])
    side = end if near == MID else 1 - end
    own = MID if near == MID else 2 * side
    past, outer = shift(cage, face, own), steels[2 * side]
    if near == MID:
        overlap = detailing.lap(span, steels[MID], face == TOP) if outer.Mn >= steels[MID].Mn else past
        x = reaches[side] - overlap
    else:
        x = span.ln - max(reaches[side] + past, detailing.support_bar_length(span, span.supports[side], outer))
    if near == RIGHT and x < 0:
        return _in_support(cage, face, end, False)
    return max(x, 0.0), "straight"


def _in_support(cage: Cage, face: int, end: int, joined: bool) -> tuple[float, BarEnd]:
    span, support = cage.span, cage.span.supports[end]
    if joined:
        return -support.along / 2, "continues"
    ld = detailing.development(span, cage.faces[face][2 * end], face == TOP)
    if support.passes[face]:
        return -(support.along + min(ld, support.next_span - span.cover)), "straight"
    return -min(support.along - span.cover - _hoop(cage), max(1.25 * ld, 2 * span.h)), "hook"


def _side_runs(cage: Cage) -> list[BarRun]:
    span, side = cage.span, cage.bars.side
    if not side:
        return []
    rows, size = (side.count + 1) // 2, side.diameter_mm
    y, height = (span.inner_width(_hoop(cage)) - size) / 2, span.h - 2 * (span.cover + _hoop(cage))
    (before, left), (after, right) = (_in_support(cage, BOTTOM, end, False) for end in (0, 1))
    levels = [height * ((row + 1) / (rows + 1) - 0.5) for row in range(rows)]
    ys = [(-y, y)] * (side.count // 2) + [(-y,)]
    return [
        BarRun("side", row, size, ys[row], z, before, span.ln - after, (left, right), hook_tail(size))
        for row, z in enumerate(levels)
    ]


def _hoop(cage: Cage) -> float:
    return max(cage.bars.stirrups_end.diameter_mm, cage.bars.stirrups_mid.diameter_mm)
