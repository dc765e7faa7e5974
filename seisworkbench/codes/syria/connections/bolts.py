"""One bolt or rivet: its size, its hole and its resistances (CN-2 to CN-4, CN-9, CN-12 to CN-16, CN-19, CN-22)."""

import math

import numpy as np

from seisworkbench.codes.citations import syrian_steel_code
from seisworkbench.model.formulas import Formula, Step
from seisworkbench.model.settings.joints import BoltGrid, BoltSize
from seisworkbench.model.text import tr

#: (fyb, fub).
STRENGTHS = {
    "4.6": (240, 400), "4.8": (320, 400), "5.6": (300, 500), "5.8": (400, 500), "6.8": (480, 600), "8.8": (640, 800),
    "10.9": (900, 1000), "rivet": (235, 400),
}  # fmt: skip
#: The stress area and the width across flats, from ISO 898-1 and ISO 4032.
SIZES = {
    12: (84.3, 18), 14: (115, 21), 16: (157, 24), 20: (245, 30), 22: (303, 32), 24: (353, 36), 27: (459, 41),
    30: (561, 46), 36: (817, 55),
}  # fmt: skip
_SLIP_FACTORS = {"a": 0.5, "b": 0.4, "c": 0.3, "d": 0.2}
_TABLE = syrian_steel_code("Table 8-3")

SHEAR = Formula(
    "CN-12", "Fv_Rd", "n * beta_Lf * beta_p * k * alpha_v * fub * A / 1.25", "kN", tr("Shear of a bolt"), _TABLE
)
BEARING = Formula("CN-14", "Fb_Rd", "k * kh * c * fu * d * t / 1.25", "kN", tr("Bearing at a bolt"), _TABLE)
TENSION = Formula("CN-15", "Ft_Rd", "k * fub * A / 1.25", "kN", tr("Tension of a bolt"), _TABLE)
PUNCHING = Formula(
    "CN-16", "Bp_Rd", "0.6 * pi * 1.05 * s * tp * fu / 1.25", "kN", tr("Punching under a bolt"),
    syrian_steel_code("Eq. 8-8"),
)  # fmt: skip


def normal_hole(d: int) -> float:
    return d + (1.0 if d <= 14 else 2.0 if d <= 24 else 3.0)


def hole_diameter(grid: BoltGrid) -> float:
    """Of a slot, its width."""
    d = grid.bolt.diameter_mm
    if grid.hole == "oversize":
        return d + (3.0 if d == 12 else 4.0 if d <= 22 else 6.0 if d == 24 else 8.0)
    return d + 2.0 if has_wide_clearance(grid) else normal_hole(d)


def slot_length(grid: BoltGrid) -> float:
    d = grid.bolt.diameter_mm
    return 2.5 * d if grid.hole.startswith("long") else d + (4 if d <= 14 else 6 if d <= 22 else 8 if d == 24 else 10)


def has_wide_clearance(grid: BoltGrid) -> bool:
    return grid.wide_clearance and grid.bolt.diameter_mm <= 14


def shear(grid: BoltGrid, planes: int, Lj: float) -> Step:
    """With the reductions for a long joint and for packing (CN-13)."""
    d, grade = grid.bolt.diameter_mm, grid.bolt.grade
    k, alpha_v, area = 1.0, 0.6, math.pi * d**2 / 4
    if grade == "rivet":
        area = math.pi * hole_diameter(grid) ** 2 / 4
    elif grid.threads_in_shear_plane:
        k, alpha_v, area = (
            0.85 if grid.cut_threads else 1.0,
            0.6 if grade in ("4.6", "5.6", "8.8") else 0.5,
            SIZES[d][0],
        )
    if has_wide_clearance(grid) and grade not in ("4.6", "5.6"):
        k *= 0.85
    beta_Lf = min(max(1 - (Lj - 15 * d) / (200 * d), 0.75), 1.0)
    beta_p = min(9 * d / (8 * d + 3 * grid.packing_mm), 1.0)
    return SHEAR.step(n=planes, beta_Lf=beta_Lf, beta_p=beta_p, k=k, alpha_v=alpha_v, fub=STRENGTHS[grade][1], A=area)


def bearing(grid: BoltGrid, along_x: bool, t: float, fu: float, planes: int = 1) -> Step:
    """`c` is 2.5 α, and at most 1.5 in a single lap with one bolt."""
    d0, fub = hole_diameter(grid), STRENGTHS[grid.bolt.grade][1]
    x = (grid.ex_mm, (grid.nx > 1 and grid.px_mm) or math.inf)
    y = (grid.ey_mm, (grid.ny > 1 and grid.py_mm) or math.inf)
    (e1, p1), (e2, p2) = (x, y) if along_x else (y, x)
    alpha = max(min(e1 / (3 * d0), p1 / (3 * d0) - 0.25, fub / fu, 1.0), 1e-9)
    k = float(np.interp(min(e2, p2 / 2) / d0, (1.2, 1.5), (2 / 3, 1.0)))
    kh = {"normal": 1.0, "oversize": 0.8}.get(grid.hole, 0.6)
    c = min(2.5 * alpha, 1.5 / (k * kh)) if grid.count == planes == 1 else 2.5 * alpha
    d = d0 if grid.bolt.grade == "rivet" else grid.bolt.diameter_mm
    return BEARING.step(k=k, kh=kh, c=c, fu=fu, d=d, t=t / 2 if grid.countersunk else t)


def tension(bolt: BoltSize, cut_threads: bool, countersunk: bool = False) -> Step:
    k, area = 0.9 * (0.85 if cut_threads else 1.0), SIZES[bolt.diameter_mm][0]
    if bolt.grade == "rivet":
        k, area = 0.6, math.pi * normal_hole(bolt.diameter_mm) ** 2 / 4
    return TENSION.step(k=k * (0.7 if countersunk else 1.0), fub=STRENGTHS[bolt.grade][1], A=area)


def punching(bolt: BoltSize, tp: float, fu: float) -> Step:
    return PUNCHING.step(s=SIZES[bolt.diameter_mm][1], tp=tp, fu=fu)


def slip_terms(grid: BoltGrid, planes: int) -> dict[str, float]:
    needs_c = grid.hole == "oversize" or grid.hole.endswith("along")
    return {
        "ks": 1.0 if grid.hole == "normal" else 0.7 if grid.hole.startswith("long") else 0.85,
        "n": planes,
        "mu": grid.slip_factor or _SLIP_FACTORS[grid.surface_class],
        "Fp": 0.7 * STRENGTHS[grid.bolt.grade][1] * SIZES[grid.bolt.diameter_mm][0],
        "gamma": 1.1 if grid.category == "b" else 1.4 if needs_c else 1.25,
    }
