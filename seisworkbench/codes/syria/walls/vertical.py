"""Vertical steel: the three methods, its limits, and the web's bars (SW-8, SW-9, SW-14 to SW-19)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from seisworkbench.codes.citations import aci_318, syrian_code, syrian_textbook
from seisworkbench.codes.syria.concrete.anchorage import lap_length
from seisworkbench.codes.syria.concrete.flexure import flexure
from seisworkbench.codes.syria.walls.rules import detailing
from seisworkbench.codes.syria.walls.section import ReinforcedWall, WallForces, WallSection
from seisworkbench.model.checks import Check, Rule, worst
from seisworkbench.model.text import tr
from seisworkbench.model.units import Floats
from seisworkbench.sections.layered import LayeredSection

LEAST_END_STEEL, MOST_STEEL = 0.01, 0.025

EFFECTIVE_DEPTH = Rule(
    "SW-8", tr("The reduced depth picks the balanced point only"), syrian_code("7-5-4"), "adopted", "method"
)
NO_CHARTS = Rule("SW-9", tr("Equilibrium in place of design charts"), syrian_textbook("4-4"), "adopted", "method")
INTERACTION = Rule("SW-15", tr("Interaction diagram"), syrian_textbook("4-5-1"), "source", "method")
UNIFORM = Rule("SW-16", tr("Uniform steel"), syrian_textbook("4-5-2"), "source", "method")
TWO_FORCES = Rule("SW-17", tr("Compression and tension"), syrian_textbook("4-5-3"), "source", "method")

_ENDS, _WEB = syrian_textbook("4-6-6-3"), syrian_textbook("4-6-6")
LONG_END = Rule("SW-14", tr("End column longer than a fifth of the wall"), _ENDS, "source", "advice")
END_STEEL = detailing("SW-14", tr("Least steel of an end column"), _ENDS, "0.01 * bw * lbe", "As", "mm²")
COLUMN_AREA = detailing("SW-14", tr("Least area of a pier that is one column"), _ENDS, "90000", "bw * lw", "mm²")
STEEL_CAP = detailing("SW-14", tr("Most vertical steel"), _ENDS, "max(rho_end, rho_v)", "0.025", "%")
BAR_GAP = detailing(
    "SW-40",
    tr("Clear gap between vertical bars"),
    aci_318("7.6.3"),
    "max(40, 1.5 * phi)",
    "pitch - phi",
    "mm",
    "unconfirmed",
)
WEB_STEEL = detailing(
    "SW-18",
    tr("Least vertical web steel"),
    syrian_textbook("4-6-5"),
    "max(rho_0 + (0.006 - rho_0) * min(max(2 * n - 1, 0), 1), 0.9 / fy)",
    "rho_v",
    "%",
)
WEB_SPACING = detailing("SW-19", tr("Spacing of web bars"), _WEB, "s", "s_max")
BAR_SIZE = detailing("SW-19", tr("Least bar size in a wall"), _WEB, "phi_min", "phi")
CURTAINS = detailing("SW-19", tr("Two curtains of bars"), _WEB, "2", "curtains", "")
COVER = detailing("SW-19", tr("Least cover in a wall"), _WEB, "20", "cover")

#: Where steel that is spread evenly is taken to lie, along a unit length.
_SPREAD = (np.arange(40) + 0.5) / 40


def reduced_depth(wall: WallSection, lbe: float) -> float:
    """d_eff of SW-8."""
    return (0.8 if wall.Z <= 0.2 else 0.75 if wall.Z < 0.3 else 0.6) * (wall.lw - lbe / 2)


def axial_level(wall: WallSection, forces: WallForces) -> float:
    return max(0.0, float(forces.N_mean.max())) / (0.8 * 0.65 * 0.85 * wall.fc * wall.Ag)


def base_ratio(fy: float) -> float:
    return 0.003 if fy <= 300 else 0.0025


def web_steel(wall: WallSection, level: float, rho_v: float) -> Check:
    return WEB_STEEL.check(rho_0=base_ratio(wall.fyd), n=level, fy=wall.fyd, rho_v=rho_v)


def web_bars(wall: ReinforcedWall, level: float) -> list[Check]:
    """SW-19 for the bars that the pier has: one that is a single column has no vertical mesh."""
    vertical, horizontal, heavy = wall.bars.web_vertical, wall.horizontal, level > 0.5
    meshes = (horizontal,) if wall.whole else (horizontal, vertical)
    size = wall.smallest_bar if wall.whole else vertical.diameter_mm
    spacings = [WEB_SPACING.check(s=horizontal.spacing_mm, s_max=min(200, 15 * size) if heavy else 250)]
    spacings.append(
        WEB_SPACING.check(s=wall.pitches[0] if wall.whole else vertical.spacing_mm, s_max=200 if heavy else 250)
    )
    sizes = (
        BAR_SIZE.check(phi_min=10, phi=min(size, wall.smallest_bar)),
        BAR_SIZE.check(phi_min=8, phi=horizontal.diameter_mm),
    )
    return [worst(spacings), worst(sizes), CURTAINS.check(curtains=min(mesh.legs for mesh in meshes))]


def steel_limits(wall: ReinforcedWall, level: float) -> list[Check]:
    section, web = wall.section, wall.bars.web_vertical
    gaps = [BAR_GAP.check(phi=wall.largest_bar, pitch=min(wall.pitches))]
    if not wall.whole:
        across = (section.bw - 2 * wall.web_axis) / (web.legs - 1) if web.legs > 1 else web.spacing_mm
        gaps.append(BAR_GAP.check(phi=web.diameter_mm, pitch=min(web.spacing_mm, across)))
    return [
        END_STEEL.check(bw=section.bw, lbe=wall.lbe, As=wall.end_area),
        STEEL_CAP.check(rho_end=wall.end_area / (section.bw * wall.lbe), rho_v=wall.vertical_ratio),
        web_steel(section, level, wall.vertical_ratio),
        worst(gaps),
        COVER.check(cover=section.cover),
    ]


def lap(diameter: float, fc: float, fy: float) -> float:
    return max(50 * diameter, lap_length(diameter, fc, fy))


@dataclass(frozen=True, kw_only=True)
class ThreeMethods:
    """The steel that each asks for. Areas are of one end; None means that even 20% is too little."""

    wall: WallSection
    lbe: float
    rho_min: float
    end_strength: float | None
    uniform_strength: float | None
    P1: float
    P2: float

    @property
    def most_end_area(self) -> float:
        return MOST_STEEL * self.wall.bw * self.lbe

    @property
    def end_required(self) -> float | None:
        return None if self.end_strength is None else max(self.end_strength, LEAST_END_STEEL * self.wall.bw * self.lbe)

    @property
    def uniform_required(self) -> float | None:
        """Per length, both faces together."""
        return None if self.uniform_strength is None else max(self.uniform_strength, self.rho_min) * self.wall.bw

    @property
    def compression_area(self) -> float:
        return max(0.0, (self.P1 / (0.8 * 0.65) - 0.85 * self.wall.fc * self.wall.bw * self.lbe) / self.wall.fyd)

    @property
    def tension_area(self) -> float:
        return max(0.0, -self.P2 / (0.9 * self.wall.fyd))

    @property
    def two_forces_required(self) -> float:
        return max(self.compression_area, self.tension_area, LEAST_END_STEEL * self.wall.bw * self.lbe)

    @property
    def feasible(self) -> tuple[bool, bool, bool]:
        return (
            self.end_strength is not None and self.end_strength <= self.most_end_area,
            self.uniform_strength is not None and self.uniform_strength <= MOST_STEEL,
            self.two_forces_required <= self.most_end_area,
        )


def three_methods(wall: WallSection, forces: WallForces, lbe: float) -> ThreeMethods:
    rho_min = web_steel(wall, axial_level(wall, forces), 1.0).demand or 0.0
    couple = np.abs(forces.M) / (wall.lw - lbe)

    def uniform(rho: float) -> LayeredSection:
        return wall.layered(wall.lw * (0.025 + 0.95 * _SPREAD), _evenly(rho * wall.Ag))

    end = _least_ratio(lambda rho: lumped_section(wall, lbe, rho * wall.bw * lbe, rho_min), wall, forces)
    return ThreeMethods(
        wall=wall,
        lbe=lbe,
        rho_min=rho_min,
        end_strength=end and end * wall.bw * lbe,
        uniform_strength=_least_ratio(uniform, wall, forces),
        P1=float((forces.N / 2 + couple).max()),
        P2=float((forces.N / 2 - couple).min()),
    )


def lumped_section(wall: WallSection, lbe: float, end_area: float, rho_web: float) -> LayeredSection:
    """That of SW-15: each end's steel at the middle of its column, and the web's spread between them."""
    web = wall.lw - 2 * lbe
    depths = np.append(lbe + web * _SPREAD, (lbe / 2, wall.lw - lbe / 2))
    return wall.layered(depths, np.append(_evenly(rho_web * wall.bw * web), (end_area, end_area)))


def _evenly(area: float) -> Floats:
    return np.full(len(_SPREAD), area / len(_SPREAD))


def _least_ratio(section: Callable[[float], LayeredSection], wall: WallSection, forces: WallForces) -> float | None:
    found: dict[float, float] = {}

    def spare(rho: float) -> float:
        if rho not in found:
            found[rho] = 1 / flexure(section(rho), forces.N, np.abs(forces.M), wall.omega_method).ratio.max() - 1
        return found[rho]

    if spare(0.0) >= 0:
        return 0.0
    enough = next((rho for rho in (MOST_STEEL, 0.2) if spare(rho) >= 0), None)
    return enough and float(brentq(spare, 0.0, enough, xtol=1e-7, rtol=1e-3))
