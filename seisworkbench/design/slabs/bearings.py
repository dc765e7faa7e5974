"""Where a slab meets a column or a wall with no dropped beam between: punching and shear (FR-46, FR-51)."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import ConvexHull

from seisworkbench.codes.syria.concrete.materials import OMEGA_SHEAR
from seisworkbench.codes.syria.punching import NO_EDGES, Perimeter, about_centroid, critical_perimeter, punching
from seisworkbench.codes.syria.slabs import rules
from seisworkbench.design.frame_classes import zone_number
from seisworkbench.design.job import Job
from seisworkbench.design.slabs.floors import SAME_LEVEL, Diaphragm
from seisworkbench.idealise.tributary.plates import Plate
from seisworkbench.idealise.tributary.supports import CONTACT, Supports, left_of
from seisworkbench.model.building import Member, Slab, Wall
from seisworkbench.model.checks import Check
from seisworkbench.model.forces import MY, MZ, VY, VZ, Combinations, N
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import Bools, Floats

_BAR = 14.0
_STEP = 50.0
_FAR = 3000.0


@dataclass(frozen=True, eq=False)
class Head:
    """A support that may punch. `axes` are its x and y in plan, and `edges` the free edges as for RF-25.

    `load` is by case, and `moments` (2, case) are My and Mx: about the column for `from_frame`, where hidden beams
    give them, and otherwise estimated about the perimeter's centroid.
    """

    where: Text
    centre: Floats
    axes: Floats
    size: tuple[float, float]
    edges: tuple[float, ...]
    load: Floats
    moments: Floats
    combinations: Combinations
    from_frame: bool = False
    longest_span: float = 0.0
    #: The others that are near enough to punch out together with it.
    neighbours: tuple["Head", ...] = ()

    def corners(self, d: float) -> Floats:
        """Of the perimeter all round it."""
        signs = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
        corners: Floats = self.centre + signs * np.add(self.size, d) / 2 @ self.axes
        return corners


class Bearings:
    """Of one diaphragm."""

    def __init__(self, job: Job, diaphragm: Diaphragm) -> None:
        self.job, self.diaphragm = job, diaphragm
        self.outline = Plate.joined([Plate.of(slab.outline) for slab in diaphragm.slabs])
        strips = diaphragm.strips
        runs = strips.ends[:, 1] - strips.ends[:, 0]
        lengths = np.maximum(np.linalg.norm(runs, axis=1), 1.0)
        names = tuple(element.id for element in strips.elements)
        self.strips = Supports(
            names, strips.ends[:, 0], runs / lengths[:, None], lengths, 0 * lengths, strips.half_width
        )
        self.loads: dict[str, Floats] = defaultdict(lambda: np.zeros(len(job.demands.cases)))
        for slab in diaphragm.slabs:
            for name, load in job.demands.slab_bearings.get(slab.id, {}).items():
                self.loads[name] = self.loads[name] + load
        near = [floor for floor in job.demands.floors if floor.storey == diaphragm.floor.storey + 1]
        self.drift = max(ratio for floor in (diaphragm.floor, *near) for ratio in floor.drift_ratios)
        self._under_hidden_beams = list(self._hidden_beam_columns())

    def columns_under(self, slab: Slab) -> list[Member]:
        bearing = (self.job.building[name] for name in self.job.demands.slab_bearings.get(slab.id, {}))
        return [at for at in bearing if isinstance(at, Member) and at.kind == "column"]

    def column_moment(self, slab: Slab, column: Member) -> Floats:
        """(xy, case): the slab's load times how far off the column's centre it acts."""
        head = self._flat_head(column)
        perimeter = self._perimeter(slab, head, slab.thickness)
        shift = np.outer(perimeter.centroid, head.load) if perimeter else 0.0
        moment: Floats = head.axes.T @ (head.moments + shift)
        return moment

    def heads(self, slab: Slab, plate: Plate) -> list[Head]:
        bearing = [self.job.building[name] for name in self.job.demands.slab_bearings.get(slab.id, {})]
        heads = [self._flat_head(column) for column in self.columns_under(slab)]
        if heads:
            heaviest = max((head.load for head in heads), key=np.sum)
            heads += [end for at in bearing if isinstance(at, Wall) for end in self._wall_ends(at, heaviest, heads[0])]
        for column in self._under_hidden_beams:
            if plate.distance_to(np.array([column.end[:2]]))[0] <= _FAR / 2:
                heads.append(self._frame_head(column))
        centres = np.array([head.centre for head in heads])
        return [
            replace(head, neighbours=tuple(heads[n] for n in near if heads[n] is not head))
            for head in heads
            for near in [np.flatnonzero(np.linalg.norm(centres - head.centre, axis=1) < _FAR)]
        ]

    def punching_checks(self, slab: Slab, head: Head, thickness: float) -> list[Check]:
        """At another `thickness` than its own, all the dead load grows with it."""
        job, concrete = self.job, self.job.concrete(slab)
        perimeter = self._perimeter(slab, head, thickness)
        if perimeter is None:
            return []
        dead = job.demands.factors_of("dead")
        heavier = 1 + dead * (thickness / slab.thickness - 1)
        forces = tuple((np.vstack([head.load, head.moments]) * heavier) @ head.combinations.factors.T)
        if head.from_frame:
            forces = about_centroid(perimeter, forces[0], forces[1], forces[2], 0 * forces[0])
        kept, (Vu, My, Mx) = self._kept(head, perimeter, thickness), forces
        Vc = perimeter.concrete_stress(concrete.fc) * kept * perimeter.b0 * perimeter.d
        # ACI 318 lets a lightly loaded corner pass all its moment by bending, so the estimates need not act together.
        light_corner = not head.from_frame and sum(perimeter.closed) == 2 and Vu.max() <= 0.5 * OMEGA_SHEAR * Vc
        checks = [
            punching(perimeter, concrete.fc, Vu, y * My, x * Mx, head.combinations.names, head.where, kept)
            for y, x in (((1, 0), (0, 1)) if light_corner else ((1, 1),))
        ]
        if not head.from_frame and zone_number(job) >= 2:
            Vug = float((1.2 * dead + job.demands.companion_live) @ (head.load * heavier))
            checks.append(rules.FLAT_SLAB_DRIFT.check((), head.where, drift=self.drift, Vug=Vug, Vc=Vc))
        return checks

    def wall_checks(self, slab: Slab, plate: Plate, thickness: float) -> Iterator[Check]:
        """The mean shear along the faces that the slab meets."""
        job, concrete = self.job, self.job.concrete(slab)
        heavier = 1.4 * job.demands.factors_of("dead") * thickness / slab.thickness
        factors = heavier + 1.7 * (job.demands.factors_of("live") + job.demands.factors_of("snow"))
        for name, load in job.demands.slab_bearings.get(slab.id, {}).items():
            if isinstance(wall := job.building[name], Wall):
                run = np.subtract(wall.end, wall.start)
                line = wall.start + np.linspace(0.025, 0.975, 20)[:, None] * run
                offset = left_of(run) / wall.length * (wall.thickness / 2 + CONTACT + 20)
                # A slab that only touches its end bears on the wall's thickness.
                l = max(
                    plate.contains(np.vstack([line + offset, line - offset])).sum() / 20 * wall.length, wall.thickness
                )
                d, where = thickness - concrete.cover - _BAR, tr("at {name}", name=wall.label)
                yield rules.ONE_WAY_SHEAR.check((), where, Vu=float(factors @ load), fc=concrete.fc, l=l, d=d)

    def _perimeter(self, slab: Slab, head: Head, thickness: float) -> Perimeter | None:
        return critical_perimeter(*head.size, max(thickness - self.job.concrete(slab).cover - _BAR, 1.0), head.edges)

    def _flat_head(self, column: Member) -> Head:
        head = self._head(column, self.loads[column.id], np.empty(0))
        apart = (np.vstack([self.diaphragm.points, self._nearest_walls(head.centre)]) - head.centre) @ head.axes.T
        moments, longest = [], 0.0
        for axis in (0, 1):
            ahead, aside, size = apart[:, axis], np.abs(apart[:, 1 - axis]), head.size[axis]
            gaps = [
                (sign * ahead)[sign * ahead > np.maximum(1.5 * aside, size)].min(initial=math.inf) for sign in (-1, 1)
            ]
            spans = [gap - size if gap < math.inf else 0.0 for gap in gaps]
            ends = [min(head.edges[2 * axis + n], _FAR) - size / 2 for n in (0, 1) if not spans[n]]
            overhang = max(ends, default=0.0) - (min(ends) if len(ends) == 2 else 0.0)
            whole, live = rules.unbalanced_moment_arms(spans[0], spans[1], max(overhang, 0.0))
            moments.append(head.load * (whole + live * self.job.demands.factors_of("live")))
            longest = max(longest, *spans)
        return replace(head, moments=np.array(moments), longest_span=longest)

    def _wall_ends(self, wall: Wall, heaviest: Floats, beside: Head) -> Iterator[Head]:
        """A free end of a wall in a flat slab draws load like half of the heaviest column, on three sides."""
        load = min(self.loads[wall.id], heaviest, key=np.sum) / 2
        length = min(1.5 * wall.thickness, wall.length / 2)
        for end, other in ((wall.start, wall.end), (wall.end, wall.start)):
            out = np.subtract(end, other) / wall.length
            if self.outline.contains(np.array([end + out * 2 * wall.thickness]))[0]:
                centre, axes, size = end - out * length / 2, np.array([out, left_of(out)]), (length, wall.thickness)
                edges = (length / 2, *self._edges(centre, axes, size)[1:])
                where = tr("at {name}", name=wall.label)
                yield Head(where, centre, axes, size, edges, load, np.zeros((2, len(load))), beside.combinations)

    def _hidden_beam_columns(self) -> Iterator[Member]:
        """The columns that meet only hidden beams, one of which is wide enough to hold the critical perimeter."""
        building = self.job.building
        hidden = [at for at in self.diaphragm.strips.elements if isinstance(at, Member) and _is_hidden(at)]
        for joint in dict.fromkeys(joint for beam in hidden for joint in beam.joints):
            beams = [member for member in building.members_at[joint] if member.kind == "beam"]
            for column in building.members_at[joint]:
                if column.kind == "column" and column.joints[-1] == joint and all(map(_is_hidden, beams)):
                    narrow = min(column.section.b, column.section.h)
                    on_wall = len(self._nearest_walls(np.array(column.end[:2]), within=narrow))
                    if not on_wall and any(beam.section.b > narrow + beam.section.h / 2 for beam in beams):
                        yield column

    def _frame_head(self, column: Member) -> Head:
        """What the floor adds to the column: the forces beneath the joint less those above it."""
        parts, joint = self.job.demands.parts, column.joints[-1]
        load: Floats = np.zeros(len(self.job.demands.cases))
        moment: Floats = np.zeros((2, len(load)))
        for member in self.job.building.members_at[joint]:
            if member.kind == "column":
                end = int(member.joints[-1] == joint)
                sign, forces, (_, y, z) = 2 * end - 1, parts[member.id].by_case[:, -end], member.local_axes[:, :2]
                My, Mz = (forces[:, M] + sign * member.faces[end] * forces[:, V] for M, V in ((MY, VZ), (MZ, VY)))
                load, moment = load + sign * forces[:, N], moment + sign * (np.outer(z, My) + np.outer(y, Mz))
        head = self._head(column, load, moment)
        return replace(head, moments=head.axes @ moment, from_frame=True)

    def _head(self, column: Member, load: Floats, moments: Floats) -> Head:
        """A round column counts as the square of the same area."""
        x = np.array(column.z_axis[:2]) / math.hypot(*column.z_axis[:2])
        centre, axes, section = np.array(column.end[:2]), np.array([x, left_of(x)]), column.section
        scale = math.sqrt(abs(Plate.of(section.outline).area) / (section.b * section.h))
        size, where = (section.h * scale, section.b * scale), tr("at {name}", name=column.label)
        combinations = self.job.demands.parts[column.id].strength
        return Head(where, centre, axes, size, self._edges(centre, axes, size), load, moments, combinations)

    def _edges(self, centre: Floats, axes: Floats, size: tuple[float, float]) -> tuple[float, ...]:
        steps, half = np.arange(_STEP / 2, _FAR, _STEP), np.repeat(size, 2) / 2
        rays = np.array([-axes[0], axes[0], -axes[1], axes[1]])
        probes = centre + (half[:, None] + steps)[..., None] * rays[:, None]
        solid = self._on_floor(probes.reshape(-1, 2)).reshape(4, -1)
        # A single miss is a gap in the drawing.
        ends = ~solid[:, :-1] & ~solid[:, 1:]
        return tuple(map(float, np.where(ends.any(1), half + _STEP * ends.argmax(1), NO_EDGES)))

    def _on_floor(self, points: Floats) -> Bools:
        solid = self.outline.contains(points)
        if len(self.strips) and not solid.all():
            apart = np.linalg.norm(self.strips.nearest_points(points[~solid])[1], axis=-1)
            solid[~solid] = (apart <= self.strips.half_width).any(1)
        return solid

    def _kept(self, head: Head, perimeter: Perimeter, thickness: float) -> float:
        """The share of it that is on the floor, out of the shadow of openings within ten depths, and not shared."""
        fractions, sides = np.linspace(0.025, 0.975, 20)[:, None], perimeter.sides[:, None]
        offsets = (sides[:, :, 0] + fractions * (sides[:, :, 1] - sides[:, :, 0])).reshape(-1, 2) @ head.axes
        kept = self._on_floor(head.centre + offsets)
        rays, origins = offsets / np.linalg.norm(offsets, axis=1)[:, None], np.tile(head.centre, (len(offsets), 1))
        reach = np.full(len(rays), 10 * thickness + max(head.size) / 2)
        for hole in (Plate.of(ring) for slab in self.diaphragm.slabs for ring in slab.holes):
            # The slab may be drawn cut round the column itself.
            if hole.area > 1.5 * math.prod(head.size) or not hole.contains(head.centre[None])[0]:
                kept = kept * (hole.along_rays(origins, rays, reach)[0] < 1.0)
        length = float(kept.reshape(len(sides), -1).mean(1) @ perimeter.lengths)
        return max((length - sum(_shared(head, other, perimeter.d) for other in head.neighbours)) / perimeter.b0, 0.01)

    def _nearest_walls(self, point: Floats, within: float = math.inf) -> Floats:
        apart = self.strips.nearest_points(point[None])[1][0, : self.diaphragm.walls]
        nearest: Floats = point - apart[np.linalg.norm(apart, axis=1) <= within]
        return nearest


def _shared(head: Head, other: Head, d: float) -> float:
    """Half of what one perimeter round both is shorter than their own two."""
    apart = 2 * (sum(head.size) + sum(other.size) + 4 * d)
    return max(apart - float(ConvexHull(np.vstack([head.corners(d), other.corners(d)])).area), 0.0) / 2


def _is_hidden(beam: Member) -> bool:
    return beam.section.h <= beam.slab_thickness + 10 and abs(beam.start[2] - beam.end[2]) < SAME_LEVEL
