"""Piers, spandrels and cores, and the cuts through the mesh that give their forces."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from seisworkbench.fem.structure import Cuts
from seisworkbench.idealise.analytical.graphs import components, groups, listed
from seisworkbench.idealise.analytical.legs import SNAP
from seisworkbench.idealise.analytical.mesh import Mesh
from seisworkbench.idealise.analytical.panels import Panel, nearest
from seisworkbench.model.building import Opening
from seisworkbench.model.units import Floats, Ints
from seisworkbench.model.wall_parts import Core, Pier, Spandrel

_UP = (0.0, 0.0, 1.0)
_CORE_AXES = np.array([_UP, (0.0, -1.0, 0.0), (1.0, 0.0, 0.0)])


@dataclass(frozen=True, eq=False)
class Cut:
    part: str
    station: float
    origin: tuple[float, ...]
    axes: Floats
    shells: Ints


@dataclass(frozen=True, eq=False)
class _Strip:
    """A pier in its wall's mesh: its columns, and the horizontals at which it is cut."""

    pier: Pier
    wall: int
    panel: Panel
    columns: slice
    lines: list[int]

    def shells_at(self, line: int, from_beneath: bool) -> Ints:
        return self.panel.shells[self.columns, min(max(line - from_beneath, 0), len(self.panel.z) - 2)]


def parts_of(
    mesh: Mesh, soffits: Mapping[int, int]
) -> tuple[tuple[Pier, ...], tuple[Spandrel, ...], tuple[Core, ...], list[Cut]]:
    """The cuts of each part follow each other."""
    over: dict[int, list[int]] = defaultdict(list)
    for lower, upper in mesh.stacked:
        over[lower].append(upper)
    on_wall = {upper for _, upper in mesh.stacked}
    strips = [
        strip
        for number, panel in enumerate(mesh.panels)
        for strip in _strips(number, panel, soffits.get(number, len(panel.z) - 1), number not in on_wall)
    ]
    cuts = [cut for strip in strips for cut in _pier_cuts(strip)]
    spandrels, cores = [], []
    for number, panel in enumerate(mesh.panels):
        for spandrel, its_cuts in _spandrels(panel, [mesh.panels[upper] for upper in over[number]]):
            spandrels.append(spandrel)
            cuts += its_cuts
    for group in _joined(mesh, strips):
        core, its_cuts = _core([strips[number] for number in group])
        cores.append(core)
        cuts += its_cuts
    return tuple(strip.pier for strip in strips), tuple(spandrels), tuple(cores), cuts


def as_arrays(cuts: Sequence[Cut]) -> Cuts:
    return Cuts(
        origins=np.array([cut.origin for cut in cuts], float).reshape(-1, 3),
        axes=np.array([cut.axes for cut in cuts], float).reshape(-1, 3, 3),
        cut=np.repeat(np.arange(len(cuts)), [len(cut.shells) for cut in cuts]),
        shell=np.concatenate([np.zeros(0, int), *(cut.shells for cut in cuts)]),
    )


def _strips(number: int, panel: Panel, soffit: int, lowest: bool) -> Iterator[_Strip]:
    wall = panel.wall
    bounds = np.flatnonzero(np.diff((panel.shells >= 0).all(1), prepend=False, append=False)).reshape(-1, 2)
    for count, (first, last) in enumerate(listed(bounds), 1):
        before = [hole for hole in panel.leg.openings if panel.columns_of(hole).stop == first]
        beyond = [hole for hole in panel.leg.openings if panel.columns_of(hole).start == last]
        heights = [z for hole in before + beyond for z in (hole.z0, hole.z1)] or [wall.bottom, wall.top]
        s0 = max((hole.s1 for hole in before), default=float(panel.s[first]))
        s1 = min((hole.s0 for hole in beyond), default=float(panel.s[last]))
        pier = Pier(f"{wall.id}/pier{count}", wall.id, s0, s1, min(heights), max(heights))
        foot = nearest(panel.z, pier.z0)
        # Within a tied beam's depth the shear is that of a joint, not of the pier.
        lines = {min(nearest(panel.z, z), max(soffit, foot + 1)) for z in (*heights, (pier.z0 + pier.z1) / 2)}
        yield _Strip(pier, number, panel, slice(first, last), sorted(lines | ({0} if lowest else set())))


def _pier_cuts(strip: _Strip) -> Iterator[Cut]:
    pier, leg = strip.pier, strip.panel.leg
    axes = np.array([_UP, (*-leg.normal, 0.0), (*leg.direction, 0.0)])
    x, y = leg.at((pier.s0 + pier.s1) / 2)
    for line in strip.lines:
        z = strip.panel.z[line]
        yield Cut(pier.id, z - pier.z0, (x, y, z), axes, strip.shells_at(line, line == strip.lines[-1]))


def _spandrels(panel: Panel, uppers: Sequence[Panel]) -> Iterator[tuple[Spandrel, list[Cut]]]:
    leg = panel.leg
    axes = np.array([(*leg.direction, 0.0), (*leg.normal, 0.0), _UP])
    for count, hole in enumerate(sorted(leg.openings, key=lambda hole: (hole.s0, hole.z0)), 1):
        columns = panel.columns_of(hole)
        pieces = [(panel, _solid_rows(panel, columns, nearest(panel.z, hole.z1)))]
        if pieces[0][1].stop == len(panel.z) - 1:
            pieces += _sills(panel, hole, uppers)
        pieces = [(piece, rows) for piece, rows in pieces if rows.stop > rows.start]
        if not pieces or columns.stop == columns.start:
            continue
        z0, z1 = float(pieces[0][0].z[pieces[0][1].start]), float(pieces[-1][0].z[pieces[-1][1].stop])
        spandrel = Spandrel(f"{leg.wall.id}/spandrel{count}", leg.wall.id, hole.s0, hole.s1, z0, z1)
        cuts = []
        for line in sorted({columns.start, nearest(panel.s, (hole.s0 + hole.s1) / 2 - 1), columns.stop}):
            column = min(line, columns.stop - 1)
            middle = leg.at(panel.s[column : column + 2].mean())
            shells = [piece.shells[_column_at(piece, middle), rows] for piece, rows in pieces]
            origin = (*leg.at(panel.s[line]), (z0 + z1) / 2)
            cuts.append(Cut(spandrel.id, panel.s[line] - hole.s0, origin, axes, np.concatenate(shells)))
        yield spandrel, cuts


def _sills(panel: Panel, hole: Opening, uppers: Sequence[Panel]) -> list[tuple[Panel, slice]]:
    """The wall over a lintel is part of it, up to an opening that lies over the middle of the span."""
    for upper in uppers:
        first, last = sorted(upper.leg.local(panel.leg.at(np.array([hole.s0, hole.s1])))[:, 0])
        covers = first > -SNAP and last < upper.leg.length + SNAP
        if covers and any(other.s0 < (first + last) / 2 < other.s1 for other in upper.leg.openings):
            return [(upper, _solid_rows(upper, slice(nearest(upper.s, first), nearest(upper.s, last)), 0))]
    return []


def _solid_rows(panel: Panel, columns: slice, first: int) -> slice:
    solid = np.append((panel.shells[columns, first:] >= 0).all(0), False)
    return slice(first, first + int(solid.argmin()))


def _column_at(panel: Panel, point: Floats) -> int:
    return int(np.searchsorted(panel.s[1:-1], panel.leg.local(point)[0]))


def _joined(mesh: Mesh, strips: Sequence[_Strip]) -> list[list[int]]:
    in_wall: dict[int, list[int]] = defaultdict(list)
    for number, strip in enumerate(strips):
        in_wall[strip.wall].append(number)

    def at(wall: int, s: float) -> list[int]:
        return [n for n in in_wall[wall] if strips[n].pier.s0 - SNAP <= s <= strips[n].pier.s1 + SNAP]

    pairs = []
    for junction in mesh.junctions:
        a, b = mesh.panels[junction.a].wall, mesh.panels[junction.b].wall
        if max(abs(a.bottom - b.bottom), abs(a.top - b.top)) <= SNAP:
            pairs += [(m, n) for m in at(junction.a, junction.sa) for n in at(junction.b, junction.sb)]
    return [group for group in groups(components(len(strips), pairs)) if len(group) > 1]


def _core(strips: Sequence[_Strip]) -> tuple[Core, list[Cut]]:
    """It is cut at its foot, and at the ends of the height in which no sill or lintel adds to its section."""
    areas = [(strip.pier.s1 - strip.pier.s0) * strip.panel.wall.thickness for strip in strips]
    middles = [strip.panel.leg.at((strip.pier.s0 + strip.pier.s1) / 2) for strip in strips]
    x, y = listed(np.average(middles, axis=0, weights=areas))
    core = Core(f"{strips[0].pier.id}/core", tuple(strip.pier.id for strip in strips), (x, y))
    heights = strips[0].panel.z
    clear = max(strip.pier.z0 for strip in strips), min(strip.panel.z[strip.lines[-1]] for strip in strips)
    levels = heights[sorted({0, *(nearest(heights, z) for z in clear)})]
    cuts = []
    for z in levels:
        shells = [strip.shells_at(nearest(strip.panel.z, z), z == levels[-1]) for strip in strips]
        cuts.append(Cut(core.id, z - heights[0], (x, y, z), _CORE_AXES, np.concatenate(shells)))
    return core, cuts
