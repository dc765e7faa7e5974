"""Legs that are joined into one section: an L, T, C or box (SW-50, SW-51). Points are in plan, about its centroid."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from seisworkbench.codes.citations import OWN_CHOICE, aci_318, syrian_textbook
from seisworkbench.codes.syria.concrete.flexure import Flexure, biaxial_flexure, flexure
from seisworkbench.codes.syria.concrete.materials import stress_law
from seisworkbench.codes.syria.walls.rules import confinement, strength
from seisworkbench.codes.syria.walls.section import ReinforcedWall
from seisworkbench.model.building import Point2
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.text import tr
from seisworkbench.model.units import Bools, Floats
from seisworkbench.sections.reinforced import ReinforcedSection
from seisworkbench.sections.stepped import SteppedSection
from seisworkbench.sections.stress_law import StressLaw
from seisworkbench.sections.surface import Surface

ONE_SECTION = Rule("SW-51", tr("Joined legs act as one section"), aci_318("21.9.5.1"), "unconfirmed", "method")
EFFECTIVE_FLANGES = strength(
    "SW-50",
    tr("Bending with the effective flanges only"),
    syrian_textbook("4-31"),
    "flexure",
    "Mu",
    "Omega * Mc",
    "kNm",
)
FLANGE_CONFINED = confinement(
    "SW-51", tr("Confined length of a compressed flange"), aci_318("21.9.6.4"), "b_eff", "lbe", "mm", "parent"
)

#: Any split of the load between the whole section and its legs one by one is safe; `t` is the legs' share of it.
WARPING = strength(
    "SW-51",
    tr("Bending with the warping of joined legs"),
    OWN_CHOICE,
    "flexure",
    "(1 - t) * r_section + r_leg",
    "1",
    "",
    "adopted",
)
#: Into how many lots the bars of a leg are gathered for bending about two axes.
_LOTS = 12
_SHARES = np.array([0.0, 0.1, 0.25, 0.5, 1.0])

#: From and to, along a leg.
Span = tuple[float, float]


@dataclass(frozen=True)
class Placed:
    """The rectangle of one leg."""

    start: Point2
    direction: Point2
    length: float
    thickness: float

    def at(self, s: Floats | float) -> Floats:
        return np.asarray(self.start + np.multiply.outer(s, self.direction))

    @cached_property
    def corners(self) -> Floats:
        aside = np.array([-self.direction[1], self.direction[0]]) * self.thickness / 2
        return np.array(
            [self.at(0.0) - aside, self.at(self.length) - aside, self.at(self.length) + aside, self.at(0.0) + aside]
        )


@dataclass(frozen=True)
class Shape:
    """Each of `contacts` is a leg, where along it another is met, that other leg, and where along that one.

    `overhang` is the most that counts of a flange on each side of a web.
    """

    legs: tuple[Placed, ...]
    contacts: tuple[tuple[int, float, int, float], ...]
    overhang: float

    @cached_property
    def area(self) -> float:
        return sum(leg.length * leg.thickness for leg in self.legs)

    @cached_property
    def inertia(self) -> Floats:
        """The integral of p pᵀ over the gross section."""
        total = np.zeros((2, 2))
        for leg in self.legs:
            middle, along = leg.at(leg.length / 2), np.outer(leg.direction, leg.direction)
            own = (leg.length**2 * along + leg.thickness**2 * (np.eye(2) - along)) / 12
            total += leg.length * leg.thickness * (np.outer(middle, middle) + own)
        return total

    def shares(self, N: Floats, M: Floats) -> Floats:
        """(load, leg, N or M): each leg's own forces if sections stay plane."""
        gradient = np.linalg.solve(self.inertia, M.T).T
        areas, lengths = np.array([(leg.length * leg.thickness, leg.length) for leg in self.legs]).T
        middles, directions = np.array([(leg.at(leg.length / 2), leg.direction) for leg in self.legs]).transpose(
            1, 2, 0
        )
        axial = (N[:, None] / self.area + gradient @ middles) * areas
        return np.stack((axial, gradient @ directions * areas * lengths**2 / 12), -1)

    @cached_property
    def bendings(self) -> tuple["Bending", ...]:
        """One for each direction in which legs run."""
        directions: list[Point2] = []
        for leg in self.legs:
            if all(abs(np.dot(leg.direction, other)) < 0.999 for other in directions):
                directions.append(leg.direction)
        return tuple(self._bending(direction) for direction in directions)

    def _bending(self, direction: Point2) -> "Bending":
        """The overhang is measured along the walls from the face of each web, so no flange counts twice."""
        webs = tuple(bool(abs(np.dot(leg.direction, direction)) > 0.7) for leg in self.legs)
        spans: list[list[Span]] = [[(0.0, leg.length)] if web else [] for leg, web in zip(self.legs, webs, strict=True)]
        reached = [
            (other, there, self.overhang + self.legs[leg].thickness / 2)
            for leg, _, other, there in self.contacts
            if webs[leg] and not webs[other]
        ]
        while reached:
            leg, s, reach = reached.pop()
            span = max(s - reach, 0.0), min(s + reach, self.legs[leg].length)
            if reach > 0 and span[0] < span[1] and not any(a <= span[0] and span[1] <= b for a, b in spans[leg]):
                spans[leg].append(span)
                onward = (contact[1:] for contact in self.contacts if contact[0] == leg and not webs[contact[2]])
                reached += [(other, there, reach - abs(here - s)) for here, other, there in onward]
        return Bending(direction, webs, tuple(map(_merged, spans)))


@dataclass(frozen=True)
class Bending:
    """Bending along `direction`: which legs are its webs, and what counts of each leg."""

    direction: Point2
    webs: tuple[bool, ...]
    spans: tuple[tuple[Span, ...], ...]


@dataclass(frozen=True, eq=False, kw_only=True)
class JointForces:
    """On the whole section. Rows of `M` and `V` are plan vectors; a moment's points to the side that it compresses.

    `warping` is (load, leg, N or M): what the analysis gave each leg beyond its share by plane sections.
    """

    names: Sequence[str]
    seismic: Bools
    N: Floats
    M: Floats
    V: Floats
    warping: Floats


@dataclass(frozen=True, eq=False)
class Warping:
    """The check, the leg that governs it, and that leg's N and M."""

    check: Check
    leg: int
    load: Floats


@dataclass(frozen=True)
class JointSection:
    """Made by `joint_section`. It takes the weakest materials of its legs, and each row of bars on its centre line."""

    shape: Shape
    walls: tuple[ReinforcedWall, ...]

    @property
    def method(self) -> str:
        return self.walls[0].section.omega_method

    @cached_property
    def law(self) -> StressLaw:
        return stress_law(min(wall.section.fc for wall in self.walls), min(wall.section.fyd for wall in self.walls))

    @cached_property
    def whole(self) -> ReinforcedSection:
        """Neighbouring rows are lumped at their centroid, which saves time and shortens lever arms, if anything."""
        bars, areas = [], []
        for leg, wall in zip(self.shape.legs, self.walls, strict=True):
            rows, lot = wall.layered, (wall.layered.depths / leg.length * _LOTS).astype(int)
            total, moment = np.bincount(lot, rows.areas), np.bincount(lot, rows.areas * rows.depths)
            bars.append(leg.at(moment[total > 0] / total[total > 0]))
            areas.append(total[total > 0])
        outlines = [leg.corners for leg in self.shape.legs]
        return ReinforcedSection.of(outlines, np.concatenate(bars), np.concatenate(areas), self.law)

    @cached_property
    def surface(self) -> Surface:
        return Surface(self.whole)

    @cached_property
    def effective(self) -> tuple[tuple[SteppedSection, float], ...]:
        """For each of the shape's bendings: the section, and how far along the direction its depths start."""
        return tuple(self._effective(bending) for bending in self.shape.bendings)

    def biaxial(self, forces: JointForces) -> Flexure:
        return biaxial_flexure(self.surface, forces.N, forces.M[:, 1], forces.M[:, 0], self.method)

    def trimmed(self, forces: JointForces) -> list[tuple[SteppedSection, Floats, Flexure]]:
        """Each bending in which some flange does not count, with its moments. The rest keeps its share of N."""
        found: list[tuple[SteppedSection, Floats, Flexure]] = []
        for bending, (section, _) in zip(self.shape.bendings, self.effective, strict=True):
            if (share := section.area / self.shape.area) < 0.999:
                M = forces.M @ bending.direction
                found.append((section, M, flexure(section, forces.N * share, M, self.method)))
        return found

    def warping(self, forces: JointForces, on_curve: Floats, omega: Floats) -> Warping:
        """Twist bends the legs of an open section in ways that its resultants do not show.

        `on_curve` is the ratio of those resultants alone, and `omega` their factor.
        """
        loads = _SHARES[:, None, None, None] * self.shape.shares(forces.N, forces.M) + forces.warping
        by_leg = np.array([wall.layered.ratio(*loads[:, :, i].T).T for i, wall in enumerate(self.walls)]) / omega
        r_leg = by_leg.max(0)
        totals = (1 - _SHARES[:, None]) * on_curve + r_leg
        best, i = totals.argmin(0), int(totals.min(0).argmax())
        leg = int(by_leg[:, best[i], i].argmax())
        terms = {"t": _SHARES[best], "r_section": on_curve, "r_leg": r_leg[best, np.arange(len(best))]}
        return Warping(WARPING.check(forces.names, **terms), leg, loads[best[i], i, leg])

    def _effective(self, bending: Bending) -> tuple[SteppedSection, float]:
        strips, depths, areas = [], [], []
        for leg, wall, spans in zip(self.shape.legs, self.walls, bending.spans, strict=True):
            start, cos = float(np.dot(leg.start, bending.direction)), float(np.dot(leg.direction, bending.direction))
            for a, b in spans:
                middle = start + cos * (a + b) / 2
                deep = abs(cos) * (b - a) + max(0.0, 1 - cos**2) ** 0.5 * leg.thickness
                strips.append((-middle - deep / 2, -middle + deep / 2, (b - a) * leg.thickness / deep))
                counted = (wall.layered.depths >= a) & (wall.layered.depths <= b)
                depths.append(-start - cos * wall.layered.depths[counted])
                areas.append(wall.layered.areas[counted])
        top = min(strip[0] for strip in strips)
        shifted = np.array(strips) - (top, top, 0)
        return SteppedSection.of(shifted, np.concatenate(depths) - top, np.concatenate(areas), self.law), -top


@lru_cache(maxsize=32)
def joint_section(shape: Shape, walls: tuple[ReinforcedWall, ...]) -> JointSection:
    return JointSection(shape, walls)


def corner_stress(shape: Shape, leg: Placed, forces: JointForces, warping: Floats) -> float:
    """The largest compression in the leg, on the gross section, with the leg's `warping` where that adds to it."""
    stress = forces.N[:, None] / shape.area + forces.M @ np.linalg.solve(shape.inertia, leg.corners.T)
    more = (warping[:, :1] + 6 * warping[:, 1:] / leg.length * (-1, 1, 1, -1)) / (leg.length * leg.thickness)
    return float((stress + np.maximum(more, 0.0))[forces.seismic].max(initial=0.0))


def warped_forces(shape: Shape, index: int, forces: JointForces, fc: float) -> Floats:
    """A leg's own N and M under those earthquakes in which warping alone stresses it to a tenth of f'c."""
    leg, (N, M) = shape.legs[index], forces.warping[:, index].T
    warped = forces.seismic & (N + 6 * np.abs(M) / leg.length > 0.1 * fc * leg.length * leg.thickness)
    return np.asarray((shape.shares(forces.N[warped], forces.M[warped]) + forces.warping[warped])[:, index].T)


def fibre_stress(shape: Shape, direction: Point2, point: Floats, forces: JointForces) -> float:
    """The same at one point, for bending along one direction."""
    along = np.array(direction)
    stress = forces.N / shape.area + forces.M @ along * (point @ along) / (along @ shape.inertia @ along)
    return float(stress[forces.seismic].max(initial=0.0))


def flange_check(loads: Flexure, names: Sequence[str]) -> Check:
    Mc = loads.Mu / (loads.omega * loads.on_curve)
    return EFFECTIVE_FLANGES.check(names, Mu=loads.Mu, Omega=loads.omega, Mc=Mc, Nu=loads.Nu)


def _merged(spans: list[Span]) -> tuple[Span, ...]:
    merged: list[Span] = []
    for a, b in sorted(spans):
        if merged and a <= merged[-1][1]:
            merged[-1] = merged[-1][0], max(b, merged[-1][1])
        else:
            merged.append((a, b))
    return tuple(merged)
