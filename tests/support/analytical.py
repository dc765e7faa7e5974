"""Buildings written element by element, and a plain analysis of them, for testing the analytical model."""

import math
from dataclasses import dataclass, replace

import numpy as np

from seisworkbench.fem.modal import find_modes
from seisworkbench.idealise import analytical
from seisworkbench.idealise.analytical import Case, Stiffness
from seisworkbench.model.building import Axes, Body, Building, Member, Section, Slab, Wall
from seisworkbench.model.settings.objects import Assignment
from seisworkbench.model.sketch import rectangle
from seisworkbench.sections.properties import area_moments

E = 25_000.0
G = E / 2.4
DENSITY = 25e-6
COLUMN = Section.rectangle(400.0, 400.0)
BEAM = Section.rectangle(300.0, 600.0)
DEAD = Case(self_weight=True, extra="dead")


class Draft:
    """Members that end at one point share a joint, and so does any member that passes through it."""

    def __init__(self, *levels):
        self.levels, self.elements = levels, []

    def _add(self, kind, cls, name, top, volume, assigned, /, **geometry):
        name = name or f"{kind}{len(self.elements)}"
        storey = max(1, int(np.searchsorted(self.levels, top - 1)))
        common = {"object": name, "label": name, "storey": storey, "assigned": Assignment(**assigned)}
        self.elements.append(cls(id=name, kind=kind, weight=volume * DENSITY, **common, **geometry))

    def member(self, kind, start, end, section, name="", faces=(0.0, 0.0), **assigned):
        x = np.subtract(end, start) / math.dist(start, end)
        z = np.array([1.0, 0, 0] if kind == "column" else [0, 0, 1.0])
        z -= (z @ x) * x
        volume = area_moments(section.outline, section.holes)[0] * math.dist(start, end)
        geometry = {"start": start, "end": end, "z_axis": tuple(z / np.linalg.norm(z)), "section": section}
        self._add(kind, Member, name, max(start[2], end[2]), volume, assigned, joints=(), faces=faces, **geometry)

    def column(self, at, bottom, top, section=COLUMN, **options):
        self.member("column", (*at, bottom), (*at, top), section, **options)

    def beam(self, start, end, z, section=BEAM, **options):
        self.member("beam", (*start, z), (*end, z), section, **options)

    def wall(self, start, end, bottom, top, thickness=200.0, openings=(), name="", **assigned):
        area = math.dist(start, end) * (top - bottom) - sum((o.s1 - o.s0) * (o.z1 - o.z0) for o in openings)
        geometry = {"start": start, "end": end, "bottom": bottom, "top": top, "thickness": thickness}
        self._add("wall", Wall, name, top, area * thickness, assigned, openings=tuple(openings), **geometry)

    def slab(self, x0, y0, x1, y1, z, name="", **assigned):
        geometry = {"outline": rectangle(x0, y0, x1, y1), "level": z, "thickness": 150.0}
        self._add("slab", Slab, name, z, (x1 - x0) * (y1 - y0) * 150, assigned, **geometry)

    def body(self, kind, x0, y0, x1, y1, bottom, top, name=""):
        centroid = ((x0 + x1) / 2, (y0 + y1) / 2, (bottom + top) / 2)
        geometry = {"footprint": rectangle(x0, y0, x1, y1), "bottom": bottom, "top": top, "centroid": centroid}
        self._add(kind, Body, name, top, (x1 - x0) * (y1 - y0) * (top - bottom), {}, **geometry)

    def bay(self, x0, y0, x1, y1, bottom, top, slab=True, **options):
        """Four columns, four beams and a slab, but for members that are there already."""
        corners = rectangle(x0, y0, x1, y1)
        there = {frozenset((e.start, e.end)) for e in self.elements if isinstance(e, Member)}
        for a, b in zip(corners, (*corners[1:], corners[0]), strict=True):
            if frozenset(((*a, bottom), (*a, top))) not in there:
                self.column(a, bottom, top, **options)
            if frozenset(((*a, top), (*b, top))) not in there:
                self.beam(a, b, top, **options)
        if slab:
            self.slab(x0, y0, x1, y1, top)

    def building(self):
        members, walls, slabs, bodies = (
            tuple(e for e in self.elements if isinstance(e, cls)) for cls in (Member, Wall, Slab, Body)
        )
        joints = tuple(dict.fromkeys(point for member in members for point in (member.start, member.end)))
        points = np.array(joints, float).reshape(-1, 3)

        def joined(member):
            s, *beside = ((points - member.start) @ member.local_axes.T).T
            on = np.flatnonzero((np.hypot(*beside) < 1e-3) & (s > -1e-3) & (s < member.length + 1e-3))
            return replace(member, joints=tuple(on[np.argsort(s[on])].tolist()))

        members = tuple(map(joined, members))
        return Building(levels=self.levels, joints=joints, members=members, walls=walls, slabs=slabs, bodies=bodies)


def turned(building, angle, shift=(0.0, 0.0)):
    def move(point, origin=shift):
        return tuple(Axes(origin, angle).to_document(np.array(point)).tolist())

    return replace(
        building,
        joints=tuple(map(move, building.joints)),
        members=tuple(
            replace(m, start=move(m.start), end=move(m.end), z_axis=move(m.z_axis, (0, 0))) for m in building.members
        ),
        walls=tuple(replace(wall, start=move(wall.start), end=move(wall.end)) for wall in building.walls),
        slabs=tuple(replace(slab, outline=tuple(map(move, slab.outline))) for slab in building.slabs),
    )


class Run:
    """A building with gross sections and the mass of its dead load."""

    def __init__(self, building, zones=0.0, no_lateral=(), beam_torsion=1.0, **options):
        self.building = building.building() if isinstance(building, Draft) else building
        self.model = analytical.idealise(self.building, zones, **options)
        self.masses = analytical.lump_masses(self.model, [(DEAD, 1.0)])
        ids = [element.id for element in self.building]
        stiffness = Stiffness(
            E=dict.fromkeys(ids, E),
            factors=dict.fromkeys(ids, 1.0),
            beam_torsion=beam_torsion,
            no_lateral=frozenset(no_lateral),
        )
        self.variant = analytical.stiffen(self.model, stiffness, self.masses)
        self.solver = analytical.factorise(self.model, self.variant.structure)

    def periods(self, count=3):
        return find_modes(self.solver, count).periods

    def under(self, case):
        solution = self.solver.solve(analytical.build_loads(self.model, self.masses, [case]))
        assert solution.imbalance[0] < 1e-6
        return Outcome(self.model, solution, analytical.section_forces(self.model, self.solver, solution)[0])

    def pushed(self, fx=0.0, fy=0.0, mz=0.0):
        """The same on every deck."""
        return self.under(Case(forces=np.tile([fx, fy, mz], (len(self.model.decks), 1))))


@dataclass
class Outcome:
    model: analytical.Model
    solution: object
    forces: np.ndarray

    def __getitem__(self, part):
        """(station, 6)"""
        return self.forces[self.model.rows[part]]

    @property
    def reactions(self):
        return dict(zip(self.model.feet, analytical.reactions(self.model, self.solution)[0], strict=True))

    def sway(self, deck=-1):
        middle = self.model.decks[deck].extents.mean(0, keepdims=True)
        return analytical.floor_displacements(self.model, self.solution, deck, middle)[0, 0]
