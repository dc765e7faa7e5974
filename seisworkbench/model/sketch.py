"""A building described as prisms with roles, without FreeCAD: the source of examples, new buildings and tests."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise, product

import numpy as np

from seisworkbench.model.building import Axes, Opening, Point2, Point3, Ring, Section
from seisworkbench.model.solids import Drawing, Face, Solid, prism_faces
from seisworkbench.model.units import Floats

IFC_TYPES = {
    "column": "Column",
    "beam": "Beam",
    "brace": "Member",
    "wall": "Wall",
    "slab": "Slab",
    "footing": "Footing",
}


@dataclass(frozen=True, kw_only=True)
class Prism:
    """`outline`, in the local x and y, drawn out by `length` along `axis`. `role` is a key of `IFC_TYPES`, or empty."""

    name: str
    role: str
    outline: Ring
    length: float
    origin: Point3
    axis: Point3 = (0.0, 0.0, 1.0)
    x_axis: Point3 = (1.0, 0.0, 0.0)
    holes: tuple[Ring, ...] = ()
    #: Through a straight wall: `s` along the local x, `z` from its foot.
    openings: tuple[Opening, ...] = ()
    material: str = "Concrete"

    @property
    def frame(self) -> Floats:
        """Rows: the local x, y and z."""
        (a, b, c), (d, e, f) = self.axis, self.x_axis
        return np.array([self.x_axis, (b * f - c * e, c * d - a * f, a * e - b * d), self.axis])

    def solid(self) -> Solid:
        if self.openings:
            local, faces = _pierced(self)
        else:
            rings = [_turning(self.outline, 1), *(_turning(hole, -1) for hole in self.holes)]
            local = [(x, y, z) for z in (0.0, self.length) for ring in rings for x, y in ring]
            faces = prism_faces([len(ring) for ring in rings])
        return Solid(
            object=self.name,
            label=self.name,
            points=np.array(local) @ self.frame + self.origin,
            faces=faces,
            ifc_type=IFC_TYPES.get(self.role, ""),
            material=self.material,
        )


@dataclass(frozen=True)
class Sketch:
    prisms: tuple[Prism, ...]

    def drawing(self) -> Drawing:
        return Drawing(tuple(prism.solid() for prism in self.prisms), labels={p.name: p.name for p in self.prisms})

    def names(self, *roles: str) -> list[str]:
        return [prism.name for prism in self.prisms if prism.role in roles]

    def plus(self, *prisms: Prism) -> "Sketch":
        return Sketch(self.prisms + prisms)

    def without(self, *names: str) -> "Sketch":
        return Sketch(tuple(prism for prism in self.prisms if prism.name not in names))

    def moved(self, by: Point3 = (0.0, 0.0, 0.0), angle: float = 0.0) -> "Sketch":
        """Turned about the vertical through the origin, then shifted."""
        turn = Axes(angle=angle).to_document

        def placed(prism: Prism) -> Prism:
            origin, axis, x_axis = turn(np.array([prism.origin, prism.axis, prism.x_axis]))
            return replace(prism, origin=_point(origin + by), axis=_point(axis), x_axis=_point(x_axis))

        return Sketch(tuple(map(placed, self.prisms)))


def column(name: str, at: Point2, bottom: float, top: float, section: Section) -> Prism:
    """The section's `b` lies along X and its `h` along Y."""
    return Prism(
        name=name,
        role="column",
        outline=section.outline,
        holes=section.holes,
        length=top - bottom,
        origin=(*at, bottom),
    )


def bar(name: str, start: Point3, end: Point3, section: Section, role: str = "brace") -> Prism:
    """A level or sloping member about its centroid, with the section's `h` in the vertical plane."""
    length = math.dist(start, end)
    axis = np.subtract(end, start) / length
    level = math.hypot(axis[0], axis[1])
    return Prism(
        name=name,
        role=role,
        outline=section.outline,
        holes=section.holes,
        length=length,
        origin=start,
        axis=_point(axis),
        x_axis=(float(-axis[1] / level), float(axis[0] / level), 0.0),
    )


def beam(name: str, start: Point2, end: Point2, top: float, section: Section) -> Prism:
    z = top - max(z for _, z in section.outline)
    return bar(name, (*start, z), (*end, z), section, "beam")


def wall(
    name: str, start: Point2, end: Point2, bottom: float, top: float, thickness: float, openings: Sequence[Opening] = ()
) -> Prism:
    length = math.dist(start, end)
    return Prism(
        name=name,
        role="wall",
        outline=rectangle(0.0, -thickness / 2, length, thickness / 2),
        length=top - bottom,
        origin=(*start, bottom),
        x_axis=((end[0] - start[0]) / length, (end[1] - start[1]) / length, 0.0),
        openings=tuple(openings),
    )


def slab(name: str, outline: Ring, top: float, thickness: float, holes: Sequence[Ring] = ()) -> Prism:
    return Prism(
        name=name, role="slab", outline=outline, holes=tuple(holes), length=thickness, origin=(0, 0, top - thickness)
    )


def rectangle(x0: float, y0: float, x1: float, y1: float) -> Ring:
    return ((x0, y0), (x1, y0), (x1, y1), (x0, y1))


@dataclass(frozen=True)
class GridWall:
    """From one grid point (i, j) to another on the same axis, in every storey. `door` is (width, height), centred."""

    start: tuple[int, int]
    end: tuple[int, int]
    thickness: float = 200.0
    door: tuple[float, float] | None = None
    name: str = ""

    @property
    def points(self) -> list[tuple[int, int]]:
        (i0, j0), (i1, j1) = sorted((self.start, self.end))
        return list(product(range(i0, i1 + 1), range(j0, j1 + 1)))


@dataclass(frozen=True, kw_only=True)
class Grid:
    """A regular building, drawn centre to centre: columns and beams wherever there is no wall.

    Objects are named by grid point and storey: Column_A1_1, Beam_A1_B1_1, Wall1_1 and Slab_1, with letters along X.
    """

    x_spans: tuple[float, ...]
    y_spans: tuple[float, ...]
    heights: tuple[float, ...]
    column: Section = Section.rectangle(500.0, 500.0)
    #: None gives a flat slab.
    beam: Section | None = Section.rectangle(300.0, 600.0)
    #: 0 gives a bare frame.
    slab_thickness: float = 150.0
    #: How far the slab runs beyond the outer axes.
    overhang: float = 0.0
    walls: tuple[GridWall, ...] = ()

    def sketch(self) -> Sketch:
        levels = pairwise(accumulate(self.heights, initial=0.0))
        return Sketch(tuple(prism for n, (z0, z1) in enumerate(levels, 1) for prism in self._storey(n, z0, z1)))

    def _storey(self, n: int, bottom: float, top: float) -> Iterator[Prism]:
        xs, ys = list(accumulate(self.x_spans, initial=0.0)), list(accumulate(self.y_spans, initial=0.0))
        at = {(i, j): (x, y) for j, y in enumerate(ys) for i, x in enumerate(xs)}
        for number, leg in enumerate(self.walls, 1):
            yield _grid_wall(f"{leg.name or f'Wall{number}'}_{n}", leg, at[leg.start], at[leg.end], bottom, top)
        walled_points = {point for leg in self.walls for point in leg.points}
        walled_bays = {bay for leg in self.walls for bay in pairwise(leg.points)}
        for point in at:
            if point not in walled_points:
                yield column(f"Column_{_grid_name(point)}_{n}", at[point], bottom, top, self.column)
        for (di, dj), (i, j) in product(((1, 0), (0, 1)), at):
            a, b = (i, j), (i + di, j + dj)
            if self.beam and b in at and (a, b) not in walled_bays:
                yield beam(f"Beam_{_grid_name(a)}_{_grid_name(b)}_{n}", at[a], at[b], top, self.beam)
        if self.slab_thickness:
            edge = self.overhang
            yield slab(f"Slab_{n}", rectangle(-edge, -edge, xs[-1] + edge, ys[-1] + edge), top, self.slab_thickness)


def _grid_wall(name: str, leg: GridWall, start: Point2, end: Point2, bottom: float, top: float) -> Prism:
    """It runs half its thickness past each grid point, so that corners are filled."""
    span = math.dist(start, end)
    dx, dy = ((b - a) / span * leg.thickness / 2 for a, b in zip(start, end, strict=True))
    middle = (span + leg.thickness) / 2
    doors = [Opening(middle - leg.door[0] / 2, middle + leg.door[0] / 2, 0.0, leg.door[1])] if leg.door else []
    return wall(name, (start[0] - dx, start[1] - dy), (end[0] + dx, end[1] + dy), bottom, top, leg.thickness, doors)


def _grid_name(point: tuple[int, int]) -> str:
    rounds, letter = divmod(point[0], 26)
    return f"{chr(ord('A') + letter) * (rounds + 1)}{point[1] + 1}"


def _point(vector: Floats) -> Point3:
    return (float(vector[0]), float(vector[1]), float(vector[2]))


def _turning(ring: Ring, sign: int) -> Ring:
    area = sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise((*ring, ring[0])))
    return ring if area * sign > 0 else ring[::-1]


def _pierced(prism: Prism) -> tuple[list[Point3], tuple[Face, ...]]:
    """A wall with openings, as the outer faces of the cells that the openings' edges cut it into."""
    (x0, y0), _, (x1, y1), _ = prism.outline
    xs = sorted({x0, x1, *(s for hole in prism.openings for s in (hole.s0, hole.s1))})
    zs = sorted({0.0, prism.length, *(z for hole in prism.openings for z in (hole.z0, hole.z1))})
    filled = {
        (i, k)
        for i, k in product(range(len(xs) - 1), range(len(zs) - 1))
        if not any(hole.s0 <= xs[i] < hole.s1 and hole.z0 <= zs[k] < hole.z1 for hole in prism.openings)
    }
    index: dict[Point3, int] = {}
    faces: list[Face] = []
    for i, k in sorted(filled):
        ring = rectangle(xs[i], y0, xs[i + 1], y1)
        corners = [index.setdefault((x, y, z), len(index)) for z in zs[k : k + 2] for x, y in ring]
        beyond = ((i, k - 1), (i, k + 1), None, (i + 1, k), None, (i - 1, k))
        for (loop,), neighbour in zip(prism_faces([4]), beyond, strict=True):
            if neighbour not in filled:
                faces.append((tuple(corners[corner] for corner in loop),))
    return list(index), tuple(faces)
