"""Boundary elements: where they are special, their length and height, and their hoops (SW-20 to SW-28)."""

import math
from dataclasses import dataclass

import numpy as np

from seisworkbench.codes.citations import syrian_textbook
from seisworkbench.codes.syria.concrete.anchorage import hook_length, syrian_anchorage_length
from seisworkbench.codes.syria.concrete.flexure import flexure
from seisworkbench.codes.syria.walls.rules import confinement, detailing
from seisworkbench.codes.syria.walls.section import ReinforcedWall, WallForces, WallSection
from seisworkbench.model.bars.common import bar_area
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.text import tr
from seisworkbench.model.units import Bools, Floats
from seisworkbench.sections.layered import LayeredSection

_DETAILS = syrian_textbook("4-6-4-1")
BY_STRESS = Rule("SW-20", tr("Special boundary elements by stress"), syrian_textbook("4-32"), "source", "method")
BY_DISPLACEMENT = Rule(
    "SW-21", tr("Special boundary elements by displacement"), syrian_textbook("4-29"), "source", "method"
)
HEIGHT = Rule("SW-23", tr("Height of a special boundary element"), _DETAILS, "source", "method")
ANCHORAGE = Rule("SW-27", tr("Anchorage of end bars"), syrian_textbook("4-42"), "source", "method")

END_LENGTH = confinement(
    "SW-22",
    tr("Length of an end column"),
    syrian_textbook("4-30"),
    "max(max(c - 0.1 * lw, c / 2) - e, 2 * bw, 90000 / bw)",
    "lbe",
)
SX = "min(max(100 + (300 - hx) / 3, 100), 150)"
SPECIAL_SPACING = confinement(
    "SW-24",
    tr("Hoop spacing in a special boundary element"),
    syrian_textbook("4-41"),
    "s",
    f"min(a / 3, 6 * phi, {SX})",
)
HELD_BARS = confinement("SW-24", tr("Distance between held bars"), _DETAILS, "hx", "300")
ASH = "s * bc * fc / fyt * max(0.09, 0.3 * (Ag / Ach - 1))"
_AREA = syrian_textbook("4-39, 4-40")
LEGS_ALONG = confinement("SW-25", tr("Hoop legs along the wall"), _AREA, ASH, "Ash", "mm²")
LEGS_ACROSS = confinement("SW-25", tr("Hoop legs across the wall"), _AREA, ASH, "Ash", "mm²", "adopted")
TIE_SPACING = confinement("SW-26", tr("Tie spacing in an end column"), _DETAILS, "s", "min(200, bw, 15 * phi)")
TIE_SIZE = detailing("SW-26", tr("Least tie size in an end column"), _DETAILS, "max(phi / 3, phi_min)", "phi_t")
HORIZONTAL_HOOK = detailing(
    "SW-28",
    tr("Anchorage of horizontal bars in the confined core"),
    _DETAILS,
    "ldh",
    "lbe - 2 * cover",
    "mm",
    "adopted",
)


@dataclass(frozen=True, kw_only=True)
class Edge:
    """The compressed zone at one end of a pier: `e` is from the extreme fibre of a section `lw` deep to that end."""

    c: float
    lw: float
    e: float = 0.0

    @property
    def confined_length(self) -> float:
        return max(self.c - 0.1 * self.lw, self.c / 2) - self.e


def edge_stress(wall: WallSection, forces: WallForces) -> float:
    stress = forces.N / wall.Ag + 6 * np.abs(forces.M) / (wall.Ag * wall.lw)
    return float(stress[forces.seismic].max(initial=0.0))


def special_by_stress(stress: float, fc: float, special_below: bool) -> bool:
    return stress >= 0.15 * fc if special_below else stress > 0.2 * fc


def neutral_axis(section: LayeredSection, N: Floats, M: Floats, method: str) -> float:
    """The deepest of SW-5, each force being bent in the sense of its M."""
    Nn = N / flexure(section, N, M, method).omega
    c = np.where(Nn >= section.N0, section.h, np.where(Nn <= section.Nt, 0.0, section.capacity(Nn, M).c))
    return float(c.max(initial=0.0))


def inelastic_displacement(elastic: float, R: float, I: float, Cd: float = 5.0) -> float:
    return max(Cd / I, 0.7 * R) * elastic


def neutral_axis_limit(lw: float, displacement: float, height: float) -> float:
    return lw / (600 * max(displacement / height, 0.007))


def special_height(lw: float, M: Floats, V: Floats, seismic: Bools) -> float:
    """A shear under a tenth of the largest counts as none: it belongs to an earthquake across the wall."""
    shear = np.abs(V) * seismic
    counted = shear > 0.1 * shear.max()
    return float((np.abs(M[counted]) / (4 * shear[counted])).max(initial=lw))


def end_length(wall: WallSection, lbe: float, edge: Edge) -> Check:
    return END_LENGTH.check(c=edge.c, lw=edge.lw, e=edge.e, bw=wall.bw, lbe=lbe)


def hoops(wall: ReinforcedWall, special: bool) -> list[Check]:
    section, hoop = wall.section, wall.bars.hoops
    least = 8 if section.bw * wall.lbe > 250_000 else 6
    checks = [HELD_BARS.check(hx=wall.hx), TIE_SIZE.check(phi=wall.largest_bar, phi_min=least, phi_t=hoop.diameter_mm)]
    if not special:
        return [*checks, TIE_SPACING.check(s=hoop.spacing_mm, bw=section.bw, phi=wall.smallest_bar)]
    along, across = core_terms(wall)
    return [
        *checks,
        SPECIAL_SPACING.check(s=hoop.spacing_mm, a=min(section.bw, wall.lbe), phi=wall.smallest_bar, hx=wall.hx),
        LEGS_ALONG.check(**along, fc=section.fc, Ag=section.bw * wall.lbe),
        LEGS_ACROSS.check(**across, fc=section.fc, Ag=section.bw * wall.lbe),
    ]


def core_terms(wall: ReinforcedWall) -> tuple[dict[str, float], dict[str, float]]:
    """For the legs along the wall and for those across it. The core is measured to the outside of the hoops."""
    section, hoop = wall.section, wall.bars.hoops
    b1, b2 = max(section.bw - 2 * section.cover, 1.0), max(wall.lbe - 2 * section.cover, 1.0)
    both, leg = {"s": hoop.spacing_mm, "fyt": section.fytd, "Ach": b1 * b2}, bar_area(hoop.diameter_mm)
    return both | {"bc": b1, "Ash": hoop.legs_along * leg}, both | {"bc": b2, "Ash": hoop.legs_across * leg}


def horizontal_hook(wall: ReinforcedWall) -> Check:
    section = wall.section
    ldh = hook_length(wall.horizontal.diameter_mm, section.fc, section.fyt)
    return HORIZONTAL_HOOK.check(ldh=math.ceil(ldh), lbe=wall.lbe, cover=section.cover)


def anchorage(wall: ReinforcedWall) -> float:
    return syrian_anchorage_length(wall.largest_bar, wall.section.fc, 1.25 * wall.section.fy)
