"""Diagrams of the section forces of members, piers and spandrels."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from seisworkbench.model.building import Building, Wall
from seisworkbench.model.exhibits import Plot, Quantity, Series
from seisworkbench.model.forces import MY, MZ, VY, VZ, Demands, N, PartForces, T
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import Floats
from seisworkbench.output.figures.figure import Figure, Note, Stroke, along_wall, shapes, skeleton
from seisworkbench.output.palette import SERIES, Swatch
from seisworkbench.output.presenter import Presenter

COMPONENTS = {
    MY: Quantity(tr("Moment My"), "kNm"),
    VZ: Quantity(tr("Shear Vz"), "kN"),
    N: Quantity(tr("Axial force N"), "kN"),
    MZ: Quantity(tr("Moment Mz"), "kNm"),
    VY: Quantity(tr("Shear Vy"), "kN"),
    T: Quantity(tr("Torque T"), "kNm"),
}
_LARGEST_ORDINATE = 1200.0
#: Less than this, in N or N·mm, is rounding.
_NOTHING = 1.0
_FEW = 4

#: A part's forces, the points of its stations, and its local y and z.
_Placed = tuple[PartForces, Floats, Floats, Floats]


@dataclass(frozen=True, eq=False)
class Loading:
    """A sum of the cases; with no `factors`, the envelope of the combinations that each part was designed for."""

    title: Text | str
    factors: Floats | None = None

    def curves(self, part: PartForces, component: int) -> Floats:
        """(1, station), or the greatest and the least as (2, station)."""
        if self.factors is not None:
            return np.asarray(self.factors[None] @ part.by_case[..., component])
        combined = part.strength.factors @ part.by_case[..., component]
        return np.array([combined.max(0), combined.min(0)])


ENVELOPE = Loading(tr("Envelope"))


def loadings(demands: Demands) -> dict[str, Loading]:
    """Every case and every combination, by name."""
    found = {c.name: Loading(c.name, row) for c, row in zip(demands.cases, np.eye(len(demands.cases)), strict=True)}
    found = {case.name: found[case.name] for case in demands.cases if case.kind != "slack"}
    sets = [each for part in demands.parts.values() for each in (part.strength, part.imposed_drift) if each]
    sets += [demands.reactions.service] if demands.reactions else []
    for each in dict.fromkeys(sets):
        for name, row in zip(each.names, each.factors, strict=True):
            found.setdefault(name, Loading(name, row))
    return found


def force_diagrams(
    building: Building, demands: Demands, loading: Loading, component: int, wanted: set[str], words: Presenter
) -> Figure:
    """Moments are drawn on the side in tension. Walls have a scale of their own, or they would dwarf the members."""
    quantity = COMPONENTS[component]
    positive = Swatch(SERIES[0], tr("Compression") if component == N else tr("Positive"))
    negative = Swatch(SERIES[1], tr("Tension") if component == N else tr("Negative"))
    pieces: list[Floats] = [np.empty((0, 11))]
    remarks = [loading.title]
    notes: list[tuple[float, Note]] = []
    for title, placed in ((tr("Members"), _members), (tr("Walls"), _wall_parts)):
        curves = [
            (base, y if component in (VY, MZ) else z, curve)
            for forces, base, y, z in placed(building, demands, wanted)
            for curve in loading.curves(forces, component)
        ]
        peak = max((float(abs(curve).max()) for _, _, curve in curves), default=0.0)
        if peak < _NOTHING:
            continue
        remarks.append(tr("{parts}: up to {value}", parts=title, value=words.value(peak, quantity.unit)))
        scale = _LARGEST_ORDINATE / peak * (-1 if component in (MY, MZ) else 1)
        for base, side, curve in curves:
            steps = np.broadcast_to(scale * side, (len(base) - 1, 3))
            pieces.append(np.column_stack([base[:-1], base[1:], steps, curve[:-1], curve[1:]]))
            for at in _noted(curve, in_full=len(wanted) <= _FEW):
                text, swatch = words.cell(float(curve[at]), quantity.unit), positive if curve[at] > 0 else negative
                notes.append((abs(curve[at]) / peak, Note(tuple(base[at] + curve[at] * steps[0]), text, swatch.colour)))
    strokes = skeleton(building, wanted)
    for sign, swatch in ((1, positive), (-1, negative)):
        areas = _areas(np.concatenate(pieces), sign)
        strokes += [Stroke("faces", swatch, areas, 0.45), Stroke("lines", swatch, areas[:, 2:], 1.5)]
    notes.sort(key=lambda pair: -pair[0])
    return Figure(words.heading(quantity), strokes, [note for _, note in notes], remarks)


def _noted(curve: Floats, in_full: bool) -> list[int]:
    """The stations whose values are written: the peak; in full, the ends and both extremes."""
    stations = {0, len(curve) - 1, int(curve.argmax()), int(curve.argmin())} if in_full else {int(abs(curve).argmax())}
    return [at for at in stations if abs(curve[at]) > _NOTHING]


def _areas(pieces: Floats, sign: int) -> Floats:
    """(piece, 4, 3): the part of each piece that has this sign, cut where it crosses the axis.

    A piece lies between two stations: their points on the axis, the step for a unit value, and their two values.
    """
    pieces = pieces[(sign * pieces[:, 9:] > _NOTHING).any(1)]
    start, end, step, first, second = np.split(pieces, [3, 6, 9, 10], 1)
    crossing = start + (end - start) * first / np.where(first == second, 1.0, first - second)
    start, end = np.where(sign * first < 0, crossing, start), np.where(sign * second < 0, crossing, end)
    first, second = (np.where(sign * value < 0, 0.0, value) for value in (first, second))
    return shapes(np.stack([start, end, end + second * step, start + first * step], 1), 4)


def _members(building: Building, demands: Demands, wanted: set[str]) -> Iterator[_Placed]:
    for member in building.members:
        if member.id in wanted and member.id in demands.parts:
            forces, (x, y, z) = demands.parts[member.id], member.local_axes
            yield forces, member.start + forces.stations[:, None] * x, y, z


def _wall_parts(building: Building, demands: Demands, wanted: set[str]) -> Iterator[_Placed]:
    up = np.array([0.0, 0.0, 1.0])
    for parts, upright in ((demands.piers, True), (demands.spandrels, False)):
        for part in parts:
            wall = building[part.wall]
            if part.wall in wanted and isinstance(wall, Wall):
                forces = demands.parts[part.id]
                run = forces.stations - forces.stations[0]
                along = np.append(np.subtract(wall.end, wall.start) / wall.length, 0)
                if upright:
                    yield forces, along_wall(wall, (part.s0 + part.s1) / 2, part.z0 + run), np.cross(along, up), along
                else:
                    yield forces, along_wall(wall, part.s0 + run, (part.z0 + part.z1) / 2), np.cross(up, along), up


def force_plots(demands: Demands, element: str, loading: Loading, component: int) -> list[Plot]:
    """For a member; or for each pier and spandrel of a wall."""
    parts: list[tuple[str, Text | str]] = [(element, "")] if element in demands.parts else []
    piers = [pier.id for pier in demands.piers if pier.wall == element and pier.id != element]
    spandrels = [spandrel.id for spandrel in demands.spandrels if spandrel.wall == element]
    parts += [(name, tr("Pier {number}", number=n)) for n, name in enumerate(piers, 1)]
    parts += [(name, tr("Spandrel {number}", number=n)) for n, name in enumerate(spandrels, 1)]
    plots = []
    for name, part_title in parts:
        forces = demands.parts[name]
        curves = loading.curves(forces, component)
        titles = (tr("Greatest"), tr("Least")) if len(curves) == 2 else (COMPONENTS[component].title,)
        series = tuple(Series(title, forces.stations, curve) for title, curve in zip(titles, curves, strict=True))
        names = tuple(filter(None, (part_title, COMPONENTS[component].title, loading.title)))
        title, distance = Text("{names}", {"names": names}), Quantity(tr("Distance along it"), "m")
        plots.append(Plot("forces", title, distance, COMPONENTS[component], series))
    return plots
