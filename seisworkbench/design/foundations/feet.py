"""What each column and wall puts on its foundation, as vertical forces over its footprint. Points are complex."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from seisworkbench.design.job import Job
from seisworkbench.idealise.recognise import plane
from seisworkbench.model.building import Element, Member, Wall
from seisworkbench.model.units import Floats

Points = np.ndarray[Any, Any]
_PITCH = 150.0
_CORNERS = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2


@dataclass(frozen=True)
class Patch:
    """A rectangle in plan, with its `length` along `direction`."""

    centre: complex
    direction: complex
    length: float
    width: float

    def at(self, u: Floats, v: Floats) -> Points:
        """At these shares of its length and width from the centre."""
        return np.asarray(self.centre + self.direction * (u * self.length + 1j * v * self.width))

    @property
    def corners(self) -> Points:
        return self.at(_CORNERS[:, 0], _CORNERS[:, 1])

    def samples(self, along: int, across: int) -> Points:
        u, v = ((np.arange(count) + 0.5) / count - 0.5 for count in (along, across))
        return self.at(u[:, None], v).ravel()

    @property
    def points(self) -> Points:
        """Where its load is applied."""
        return self.samples(max(2, math.ceil(self.length / _PITCH)), min(4, max(2, math.ceil(self.width / _PITCH))))


@dataclass(frozen=True, eq=False)
class Foot:
    """A wall has a patch for each stretch between its doors. P is downwards, V is Vx + i Vy, and the moment about
    `at` is My + i Mx, in the sense that presses the +x and the +y side; each is by load case."""

    element: Element
    patches: tuple[Patch, ...]
    at: complex
    z: float
    P: Floats
    V: Points
    moment: Points
    #: About the vertical, anticlockwise.
    torque: Floats

    @property
    def points(self) -> Points:
        return np.concatenate([patch.points for patch in self.patches])

    def seen_from(self, turn: complex) -> "Foot":
        patches = tuple(replace(p, centre=p.centre / turn, direction=p.direction / turn) for p in self.patches)
        return replace(self, patches=patches, at=self.at / turn, V=self.V / turn, moment=self.moment / turn)

    def spread(self, bottom: float) -> Floats:
        """(case, point): in a plane, with the same resultant at the underside of the foundation."""
        arms, moment = self.points - self.at, self.moment + self.V * (self.z - bottom)
        shapes = np.array([np.ones(len(arms)), arms.real, arms.imag])
        return np.asarray(np.column_stack([self.P, moment.real, moment.imag]) @ np.linalg.pinv(shapes.T))


def feet_of(job: Job) -> list[Foot]:
    reactions = job.demands.reactions
    assert reactions
    feet = []
    for name, (x, y, z), forces in zip(
        reactions.elements, reactions.points, reactions.balanced.transpose(1, 2, 0), strict=True
    ):
        element, at, (Fx, Fy, Fz, Mx, My, Mz) = job.building[name], complex(x, y), forces
        feet.append(Foot(element, _patches(element, at), at, z, -Fz, Fx + 1j * Fy, My - 1j * Mx, Mz))
    return feet


def _patches(element: Element, at: complex) -> tuple[Patch, ...]:
    if isinstance(element, Wall):
        line = plane.Line.through(complex(*element.start), complex(*element.end))
        doors = sorted((hole.s0, hole.s1) for hole in element.openings if hole.z0 < element.bottom + 100)
        ends = [0.0, *(s for door in doors for s in door), element.length]
        solid = [(a, b) for a, b in list(pairwise(ends))[::2] if b > a + 1] or [(0.0, element.length)]
        return tuple(Patch(line.at((a + b) / 2), line.direction, b - a, element.thickness) for a, b in solid)
    assert isinstance(element, Member)
    if element.kind != "column":
        return (Patch(at, 1, 200.0, 200.0),)
    section, direction = element.section, complex(*element.z_axis[:2])
    # Any other concrete section counts as the rectangle of the same area.
    area = abs(plane.area([complex(*point) for point in section.outline]))
    scale = math.sqrt(area / (section.b * section.h)) if element.material == "concrete" else 1.0
    return (Patch(at + complex(*element.shift[:2]), direction / abs(direction), section.h * scale, section.b * scale),)
