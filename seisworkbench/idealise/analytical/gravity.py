"""The downward loads of a case, on the pieces that carry them: frames, and the tops of walls from node to node."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from seisworkbench.idealise.analytical.cases import Case
from seisworkbench.idealise.analytical.graphs import repeated
from seisworkbench.idealise.analytical.mesh import Mesh
from seisworkbench.idealise.tributary import Bearing
from seisworkbench.model.building import Body, Element, Member, Slab, Wall
from seisworkbench.model.notices import InputError
from seisworkbench.model.settings.objects import ExtraLoad
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KN_PER_M, KPA, Bools, Floats, Ints, M
from seisworkbench.sections.properties import area_moments

_GAUSS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)
#: Keeps apart the elements when they are laid end to end.
_GAP = 1e3


@dataclass(frozen=True, eq=False)
class Placed:
    """Loads that each lie on one piece. `span` and `w` are (load, 2); where the span has no length, w is a force."""

    #: The row of the table that each comes from.
    row: Ints
    piece: Ints
    span: Floats
    w: Floats
    torque: Floats

    @property
    def is_point(self) -> Bools:
        return np.asarray(self.span[:, 0] == self.span[:, 1])

    def only(self, kept: Bools) -> "Placed":
        return Placed(self.row[kept], self.piece[kept], self.span[kept], self.w[kept], self.torque[kept])

    def as_forces(self) -> tuple[Floats, Floats]:
        """(load, 2): the places and sizes of two forces with the same resultant and moments."""
        extent = np.diff(self.span)
        sizes = (self.w[:, :1] + _GAUSS * np.diff(self.w)) * np.where(self.is_point[:, None], 1.0, extent) / 2
        return self.span[:, :1] + _GAUSS * extent, sizes


class Gravity:
    """Tables have a row for each load: the element's number, s0, s1, w0, w1 and the torque, as in `Bearing`."""

    def __init__(
        self, mesh: Mesh, on_slabs: Mapping[str, Sequence[Bearing]], on_bodies: Mapping[str, Sequence[Bearing]]
    ) -> None:
        self.mesh = mesh
        #: For a unit pressure on each slab, and a unit weight of each body that is off the ground.
        self.tables = {name: self._table(bearings) for name, bearings in (*on_slabs.items(), *on_bodies.items())}
        self.moments = {slab.id: area_moments(slab.outline, slab.holes) for slab in mesh.building.slabs}
        self.loaded = [element for element in mesh.building if element.assigned.loads]
        self._clad = [member for member in mesh.building.members if member.assigned.cladding]
        self._lengths = np.append(mesh.bars.length, [panel.leg.length for panel in mesh.panels])
        self._offsets = np.cumsum(self._lengths + _GAP) - self._lengths - _GAP

        segments = mesh.segments
        found: list[tuple[Ints, Floats, Ints, Ints]]
        found = [(segments.member, segments.span, segments.nodes, np.full(len(segments.member), -1))]
        for number, panel in enumerate(mesh.panels, len(mesh.bars.members)):
            s, nodes = panel.edge(top=True)
            columns = np.searchsorted(panel.s, s[:-1])
            lintels = np.where((panel.shells[columns] < 0).any(1), panel.shells[columns, -1], -1)
            found.append(
                (np.full(len(s) - 1, number), sliding_window_view(s, 2), sliding_window_view(nodes, 2), lintels)
            )
        #: Of each piece. The frames come first. `lintel` is the shell under a wall's top over an opening, or −1.
        self.element, self.span, self.nodes, self.lintel = (np.concatenate(part) for part in zip(*found, strict=True))
        is_first = np.diff(self.element, prepend=-1) > 0
        self._begins = np.where(is_first, 0.0, self.span[:, 0])
        self._ends = np.where(np.roll(is_first, -1), self._lengths[self.element], self.span[:, 1])

    def on_slabs(self, case: Case) -> dict[str, float]:
        """The pressure on each slab."""
        found = {
            slab.id: case.pressures.get(slab.id, 0.0) + case.self_weight * slab.weight / self.moments[slab.id][0]
            for slab in self.mesh.building.slabs
        }
        for slab, load in self._extras(case):
            if isinstance(slab, Slab):
                found[slab.id] += _in_all(slab, load, self.moments[slab.id][0]) / self.moments[slab.id][0]
        return found

    def on_bodies(self, case: Case) -> dict[str, float]:
        found = {
            body.id: case.self_weight * body.weight + case.weights.get(body.id, 0.0)
            for body in self.mesh.building.bodies
        }
        for body, load in self._extras(case):
            if isinstance(body, Body):
                found[body.id] += _in_all(body, load, area_moments(body.footprint)[0])
        return found

    def direct(self, case: Case) -> Floats:
        """The table of the members' own weight and cladding, and the extra loads on members and walls."""
        extras = [
            bearing
            for element, load in self._extras(case)
            if isinstance(element, Member | Wall)
            for bearing in along(element, load)
        ]
        for member in self._clad:
            w = case.pressures.get(member.id, 0.0) * member.loaded_width("roof")
            if case.extra == "dead":
                w += sum(sheet.weight_kPa * KPA * sheet.width_m * M for sheet in member.assigned.cladding or ())
            extras += [Bearing(member.id, 0.0, member.length, w, w)] if w else []
        bars = self.mesh.bars
        own = np.zeros((len(bars.members) * case.self_weight, 6))
        if case.self_weight:
            own[:, 0], own[:, 2] = np.arange(len(own)), bars.length
            own[:, 3] = own[:, 4] = [member.weight for member in bars.members] / bars.length
        return np.concatenate([own, self._table(extras)])

    def borne(self, intensities: Mapping[str, float]) -> Floats:
        """The table of these pressures on slabs and weights of bodies."""
        tables = [
            self.tables[name] * (1, 1, 1, size, size, size)
            for name, size in intensities.items()
            if size and name in self.tables
        ]
        return np.concatenate([np.zeros((0, 6)), *tables])

    def placed(self, table: Floats) -> Placed:
        element = table[:, 0].astype(int)
        s0, s1, w0, w1, torque = table[:, 1:].T
        begins = self._offsets[self.element] + self._begins
        first, last = (
            np.searchsorted(begins, self._offsets[element] + np.clip(s, 0, self._lengths[element]), "right") - 1
            for s in (s0, s1)
        )
        load, turn = repeated(last - first + 1)
        piece = first[load] + turn
        span = np.clip(table[load, 1:3], self._begins[piece, None], self._ends[piece, None])
        extent = (s1 - s0)[load]
        share = (span - s0[load, None]) / np.where(extent > 0, extent, np.inf)[:, None]
        w = w0[load, None] + share * (w1 - w0)[load, None]
        kept = (extent == 0) | (span[:, 1] - span[:, 0] > 1e-6)
        return Placed(load, piece, span, w, torque[load]).only(kept)

    def _extras(self, case: Case) -> Iterator[tuple[Element, ExtraLoad]]:
        for element in self.loaded:
            loads = element.assigned.loads or ()
            yield from ((element, load) for load in loads if load.case == case.extra and load.direction == "down")

    def _table(self, bearings: Sequence[Bearing]) -> Floats:
        numbers = self.mesh.numbers
        rows = [(numbers[b.element], b.s0, b.s1, b.w0, b.w1, b.torque) for b in bearings]
        return np.array(rows, float).reshape(-1, 6)


def along(element: Member | Wall, load: ExtraLoad) -> Iterator[Bearing]:
    """A column takes a point load at its top. An area load on a wall is cladding, over its whole face."""
    w = (load.line_kN_per_m or 0.0) * KN_PER_M
    if load.area_kPa:
        if isinstance(element, Member):
            message = tr("{name} has no area to load. Give it a point or a line load.", name=element.label)
            raise InputError(message, (element.object,))
        w += load.area_kPa * KPA * (element.top - element.bottom)
    if w:
        yield Bearing(element.id, 0.0, element.length, w, w)
    if load.point_kN:
        s = element.length * (1.0 if element.kind == "column" else load.position)
        yield Bearing(element.id, s, s, load.point_kN * KN, load.point_kN * KN)


def _in_all(element: Slab | Body, load: ExtraLoad, area: float) -> float:
    if load.line_kN_per_m:
        message = tr("{name} has no length to load. Give it a point or an area load.", name=element.label)
        raise InputError(message, (element.object,))
    return (load.point_kN or 0.0) * KN + (load.area_kPa or 0.0) * KPA * area
