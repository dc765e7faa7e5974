"""An OpenSees model made from the drawn dimensions alone, with a fine mesh. It uses nothing of our reader or mesher.

Every prism lies along the axes. Beams are on their floor's level. A beam's end on a wall is held over its depth.
The floor does not stop the top of a lintel from stretching.
"""

from itertools import pairwise, product

import numpy as np
from matplotlib.path import Path

from seisworkbench.output.opensees_tables import script
from tests.support.opensees import imported

E, NU, UNIT_WEIGHT, G = 28.5e6, 0.2, 25.0, 9.81
FACTORS = {"beam": 0.5, "column": 0.7, "wall": 0.7}
BEAM_TORSION, RIGID_SHARE = 0.1, 0.5
FINISHES, LIVE = 3.0, 2.0
THIN_ROW = 0.04

SETTINGS = {
    "concrete": {"fc_MPa": 25, "Ec_MPa": E / 1e3},
    "loads": {
        "finishes_kPa": FINISHES,
        "partitions_kPa": 0,
        "live_kPa": LIVE,
        "roof_finishes_kPa": FINISHES,
        "roof_live_kPa": LIVE,
    },
    "analysis": {"method": "spectrum", "rigid_zone_factor": RIGID_SHARE, "stiffness": FACTORS},
}


class Box:
    """A prism's extent in metres."""

    def __init__(self, prism):
        self.prism, self.role = prism, prism.role
        points = (prism.solid().points / 1e3).round(6)
        self.low, self.high = points.min(0), points.max(0)
        self.size, self.middle = self.high - self.low, (self.low + self.high) / 2
        self.along = int(self.size[1] > self.size[0])
        self.across = 1 - self.along
        start, foot = self.low[self.along], self.low[2]
        self.doors = [
            (start + o.s0 / 1e3, start + o.s1 / 1e3, foot + o.z0 / 1e3, foot + o.z1 / 1e3) for o in prism.openings
        ]

    def holds(self, points, margin=1e-6):
        points = np.atleast_2d(points)
        inside = ((points > self.low - margin) & (points < self.high + margin)).all(1)
        if self.role == "slab":
            inside &= Path(np.array(self.prism.outline) / 1e3).contains_points(points[:, :2])
        for s0, s1, z0, z1 in self.doors:
            inside &= ~(
                (s0 < points[:, self.along]) & (points[:, self.along] < s1) & (z0 < points[:, 2]) & (points[:, 2] < z1)
            )
        return inside

    def point(self, s, z):
        point = [0.0, 0.0, z]
        point[self.along], point[self.across] = s, self.middle[self.across]
        return tuple(np.round(point, 6).tolist())


def reference(sketch, size, modes):
    """`size` is that of the shells, in metres."""
    boxes = [Box(prism) for prism in sketch.prisms]
    model = _Model(boxes)
    for wall in model.of("wall"):
        model.add_wall(wall, size)
    for column in model.of("column"):
        model.add_column(column)
    for beam in model.of("beam"):
        model.add_beam(beam)
    return imported(script(model.tables() | {"MODES": modes}))


class _Model:
    def __init__(self, boxes):
        self.boxes = boxes
        self.nodes, self.frames, self.shells, self.sections, self.plates = {}, [], [], {}, {}
        self.levels = sorted({box.high[2] for box in self.of("slab")})

    def of(self, role):
        return [box for box in self.boxes if box.role == role]

    def node(self, point):
        return self.nodes.setdefault(tuple(np.round(point, 6).tolist()), len(self.nodes) + 1)

    def add_wall(self, wall, size):
        """Where legs meet, each stops on the other's centre line."""
        ends = [wall.low[wall.along], wall.high[wall.along]]
        for other, end in product(self.of("wall"), (0, 1)):
            if other.along != wall.along and other.holds(wall.point(ends[end], wall.middle[2])):
                ends[end] = other.middle[wall.along]
        walls, beams = self.of("wall"), self.of("beam")
        stations = {*ends, *(s for door in wall.doors for s in door[:2])}
        stations |= {beam.middle[wall.along] for beam in beams if beam.along != wall.along}
        heights = {z for box in walls + beams for z in (box.low[2], box.high[2])}
        heights |= {z for box in walls for door in box.doors for z in door[2:]}
        # A cut through one leg of a core takes in the shear on half a row of the corner, so those rows are thin.
        heights |= {wall.low[2] + THIN_ROW, *(beam.low[2] - THIN_ROW for beam in beams)}
        rows, columns = _divided(heights, wall.low[2], wall.high[2], size), _divided(stations, *ends, size)
        section = self.plates.setdefault((FACTORS["wall"] * E, NU, wall.size[wall.across], 1.0), len(self.plates) + 1)
        for (z0, z1), (s0, s1) in product(pairwise(rows), pairwise(columns)):
            if wall.holds(wall.point((s0 + s1) / 2, (z0 + z1) / 2)):
                corners = [self.node(wall.point(*at)) for at in ((s0, z0), (s1, z0), (s1, z1), (s0, z1))]
                self.shells.append(("", corners, section))

    def add_column(self, column):
        foot, head = ((*column.middle[:2], z) for z in (column.low[2], column.high[2]))
        depth = max(beam.size[2] for beam in self.of("beam") if beam.holds(head))
        self._add_frame(
            foot, head, _rectangle(column.size[1], column.size[0], FACTORS["column"]), (1, 0, 0), (0, depth)
        )

    def add_beam(self, beam):
        """From support to support. One that runs into a wall along it starts on the wall's edge."""
        top, stops = beam.high[2], {}
        ends = beam.low[beam.along], beam.high[beam.along]
        for column in self.of("column"):
            at = column.middle[beam.along]
            if beam.holds((*column.middle[:2], top)) and column.holds(beam.point(at, top)):
                beneath = column.high[2] == top
                stops[at] = max(stops.get(at, 0), column.size[beam.along] / 2 * beneath)
        for end, at in enumerate(ends):
            met = [wall for wall in self.of("wall") if wall.high[2] == top and wall.holds(beam.point(at, top))]
            crossing = [wall for wall in met if wall.along != beam.along]
            if crossing:
                stops[at] = crossing[0].size[beam.along] / 2
            elif met:
                stops[at := (met[0].high, met[0].low)[end][beam.along]] = 0.0
            else:
                stops.setdefault(at, 0.0)
            if met:
                self._add_spine(beam.point(at, top), beam.low[2])
        section = _rectangle(beam.size[beam.across], beam.size[2], FACTORS["beam"], BEAM_TORSION)
        for a, b in pairwise(sorted(stops)):
            self._add_frame(beam.point(a, top), beam.point(b, top), section, (0, 0, 1), (stops[a], stops[b]))

    def _add_spine(self, head, foot):
        """Stiff in bending only, down the wall's nodes."""
        line = sorted(point for point in self.nodes if point[:2] == head[:2] and foot <= point[2] <= head[2])
        for lower, upper in pairwise(line):
            self._add_frame(lower, upper, (E, E / 2.4, 1e-6, 1.0, 1.0, 1e-6, 0.0, 0.0), (1, 0, 0), (0, 0))

    def _add_frame(self, start, end, section, z_axis, faces):
        number = self.sections.setdefault(section, len(self.sections) + 1)
        zones = tuple(RIGID_SHARE * face for face in faces)
        self.frames.append(("", (self.node(start), self.node(end)), number, z_axis, (), zones, ((), ())))

    def tables(self):
        points = np.array(list(self.nodes))
        nodes = dict(enumerate(self.nodes, 1))
        masses, floors, loads = {}, {}, {"D": {}, "L": {}}
        for level, (plan, sides, dead, live) in zip(self.levels, self._floor_weights(), strict=True):
            on_floor = np.flatnonzero(points[:, 2] == level)
            centre = dead @ plan / dead.sum()
            inertia = dead @ (((plan - centre) ** 2).sum(1) + (sides**2).sum(1) / 12)
            nodes[master := len(nodes) + 1] = (*centre, level)
            masses[master] = np.array([dead.sum(), dead.sum(), 0, 0, 0, inertia]) / G
            floors[master] = [node + 1 for node in on_floor if not self._tops_a_lintel(points[node])]
            nearest = on_floor[np.linalg.norm(plan[:, None] - points[on_floor, :2], axis=2).argmin(1)] + 1
            for name, weights in (("D", dead), ("L", live)):
                loads[name] |= {node: (0, 0, -weights[nearest == node].sum(), 0, 0, 0) for node in np.unique(nearest)}
        return {
            "NODES": nodes,
            "SUPPORTS": dict.fromkeys(np.flatnonzero(points[:, 2] == 0) + 1, (1,) * 6),
            "MASSES": masses,
            "DIAPHRAGMS": floors,
            "FRAME_SECTIONS": {number: section for section, number in self.sections.items()},
            "FRAMES": dict(enumerate(self.frames, 1)),
            "SHELL_SECTIONS": {number: section for section, number in self.plates.items()},
            "SHELLS": dict(enumerate(self.shells, len(self.frames) + 1)),
            "NODAL_LOADS": loads,
        }

    def _tops_a_lintel(self, point):
        return any(
            wall.high[2] == point[2] and wall.holds(point) and s0 + 1e-6 < point[wall.along] < s1 - 1e-6
            for wall in self.of("wall")
            for s0, s1, _, _ in wall.doors
        )

    def _floor_weights(self):
        """The concrete as cells, each counted once. A cell of a column or wall goes half up and half down."""
        edges = [{x for box in self.boxes for x in (box.low[axis], box.high[axis])} for axis in range(3)]
        for box in self.boxes:
            for s0, s1, z0, z1 in box.doors:
                edges[box.along] |= {s0, s1}
                edges[2] |= {z0, z1}
            if box.role == "slab":
                for axis in (0, 1):
                    edges[axis] |= {corner[axis] / 1e3 for corner in box.prism.outline}
        lines = [_divided(each, min(each), max(each), size) for each, size in zip(edges, (1, 1, 99), strict=True)]
        cells = np.array(list(product(*map(pairwise, lines))))
        middles, sides = cells.mean(2), np.diff(cells)[:, :, 0]
        filled = {role: np.zeros(len(cells), bool) for role in ("slab", "beam", "column", "wall")}
        for box in self.boxes:
            filled[box.role] |= box.holds(middles)
        upright = filled["column"] | filled["wall"]
        level = (filled["slab"] | filled["beam"]) & ~upright
        storey = np.searchsorted(self.levels, middles[:, 2])
        for number, top in enumerate(self.levels):
            share = level * (storey == number) + 0.5 * upright * np.isin(storey, (number, number + 1))
            area = sides[:, :2].prod(1) * (filled["slab"] & np.isclose(cells[:, 2, 1], top))
            dead = UNIT_WEIGHT * sides.prod(1) * share + FINISHES * area
            yield middles[dead > 0, :2], sides[dead > 0, :2], dead[dead > 0], LIVE * area[dead > 0]


def _divided(lines, low, high, size):
    fixed = sorted({round(float(x), 6) for x in lines if low - 1e-6 <= x <= high + 1e-6})
    steps = [np.linspace(a, b, int(np.ceil((b - a) / size - 1e-6)) + 1)[:-1] for a, b in pairwise(fixed)]
    return [*np.concatenate(steps), fixed[-1]]


def _rectangle(b, h, bending, torsion=1.0):
    """With Saint-Venant's series for the torsion constant."""
    long, short, n = max(b, h), min(b, h), np.arange(1, 20, 2)
    series = (np.tanh(n * np.pi * long / (2 * short)) / n**5).sum()
    J = long * short**3 / 3 * (1 - 192 / np.pi**5 * short / long * series)
    return (E, E / 2.4, b * h, bending * b * h**3 / 12, bending * h * b**3 / 12, torsion * J, b * h / 1.2, b * h / 1.2)
