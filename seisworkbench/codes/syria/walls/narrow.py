"""Narrow piers, which must not fail in shear before both of their ends have hinged (SW-53)."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from seisworkbench.codes.syria.concrete.materials import stress_law
from seisworkbench.codes.syria.walls import boundary
from seisworkbench.codes.syria.walls.rules import confinement, strength
from seisworkbench.codes.syria.walls.section import ReinforcedWall, WallForces
from seisworkbench.model.checks import Check, worst
from seisworkbench.model.text import tr

_CLAUSE = tr("ACI 318-11, {clause}", clause="21.9.8")
HINGING_SHEAR = strength(
    "SW-53",
    tr("Shear of a narrow pier with both ends hinged"),
    _CLAUSE,
    "shear",
    "2 * Mpr / lu",
    "0.75 * d * min(Av * fyt / s, 0.65 * sqrt(fc) * bw)",
    "kN",
    "unconfirmed",
)
SPACING = confinement("SW-53", tr("Hoop spacing in a narrow pier"), _CLAUSE, "s", "150", "mm", "unconfirmed")
_AS_COLUMN = tr("Hoop spacing in a pier that is a column")
COLUMN_SPACING = confinement(
    "SW-53", _AS_COLUMN, _CLAUSE, "s", f"min(a / 4, 6 * phi, {boundary.SX})", "mm", "unconfirmed"
)
#: FR-28, under a high axial force.
HEAVY_HOOPS = confinement(
    "SW-53",
    tr("Hoops of a heavily loaded pier"),
    _CLAUSE,
    "0.2 * s * bc * max(fc / 175 + 0.6, 1) * nl / (nl - 2) * Nu / (fyt * Ach)",
    "Ash",
    "mm²",
    "unconfirmed",
)
HEAVY_HELD_BARS = confinement(
    "SW-53", tr("Held bars of a heavily loaded pier"), _CLAUSE, "hx", "200", "mm", "unconfirmed"
)
HEAVY_EVERY_BAR = confinement(
    "SW-53", tr("Every bar of a heavily loaded pier is held"), _CLAUSE, "rows", "legs", "", "unconfirmed"
)
#: How far the hoops run on above and below the clear height.
RUN_ON = 300.0


def is_narrow(lw: float, bw: float, clear_height: float) -> bool:
    return clear_height >= 2 * lw and lw <= 6 * bw


def is_frame_column(lw: float, bw: float) -> bool:
    """A narrow pier as stocky as this is confined like the column of a special frame, whatever its stress."""
    return lw <= 2.5 * bw


def narrow_pier(wall: ReinforcedWall, forces: WallForces, clear_height: float) -> list[Check]:
    section, hoops = wall.section, wall.horizontal
    N = forces.N[forces.seismic] if forces.seismic.any() else forces.N
    shear = HINGING_SHEAR.check(
        Mpr=_probable_moment(wall, float(N.min()), float(N.max())),
        lu=clear_height,
        d=section.lw - wall.bar_axis,
        Av=hoops.area_per_length * hoops.spacing_mm,
        s=hoops.spacing_mm,
        fyt=section.fytd,
        fc=section.fc,
        bw=section.bw,
    )
    if not is_frame_column(section.lw, section.bw):
        return [shear, SPACING.check(s=hoops.spacing_mm)]
    spacing = COLUMN_SPACING.check(s=hoops.spacing_mm, a=min(section.bw, section.lw), phi=wall.smallest_bar, hx=wall.hx)
    heavy = N.max() > 0.3 * section.fc * section.Ag or section.fc > 70
    return [shear, spacing, *(_heavily_loaded(wall, float(N.max())) if heavy else [])]


def _heavily_loaded(wall: ReinforcedWall, Nu: float) -> list[Check]:
    hoops = wall.bars.hoops
    held = 2 * (hoops.legs_along + hoops.legs_across) - 4
    return [
        worst(HEAVY_HOOPS.check(**terms, fc=wall.section.fc, nl=held, Nu=Nu) for terms in boundary.core_terms(wall)),
        HEAVY_HELD_BARS.check(hx=wall.hx),
        HEAVY_EVERY_BAR.check(rows=wall.bars.rows, legs=hoops.legs_across),
    ]


@lru_cache(maxsize=256)
def _probable_moment(wall: ReinforcedWall, least: float, most: float) -> float:
    """The largest over that range of axial force, in either sense."""
    hardened = replace(wall.layered, law=stress_law(wall.section.fc, 1.25 * wall.section.fy))
    return float(hardened.capacity(np.linspace(least, most, 33), np.array([[1.0], [-1.0]])).M.max())
