"""The class of a section, and what is left of a slender one (ST-20 to ST-24)."""

import math
from functools import lru_cache

import numpy as np

from seisworkbench.codes.citations import eurocode_3, syrian_steel_code
from seisworkbench.codes.syria.steel.basis import Bar
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import tr
from seisworkbench.model.units import Bools, Floats, Ints
from seisworkbench.sections.steel.profile import Profile

CLASSES = Rule("ST-21", tr("Class of the section"), syrian_steel_code("6-6"), "adopted", "method")
OUTSTANDS = Rule("ST-20", tr("Width of a rolled flange's outstand"), syrian_steel_code("6-6"), "unconfirmed", "method")
EFFECTIVE = Rule("ST-23", tr("Effective section of class 4"), eurocode_3("1-5, 4.4"), "parent", "method")


def flange_class(p: Profile, eps: float) -> int:
    """Of an I, a channel or a tee."""
    if p.shape == "welded_i":
        return _class((p.b - p.tw) / 2 / p.tf / eps, (9, 10, 14))
    return _class((p.b if p.shape == "channel" else p.b / 2) / p.tf / eps, (10, 11, 15))


def section_class(bar: Bar, N: Floats, bent_y: Bools, bent_z: Bools) -> Ints:
    """Of each row of forces."""
    p, eps = bar.profile, bar.grade.eps
    found: Ints | int = 1
    if p.shape == "angle":  # ST-22
        found = 3 if p.h / p.t <= 15 * eps and (p.h + p.b) / (2 * p.t) <= 11.5 * eps else 4
    elif p.shape == "chs":
        found = _class(p.h / p.t / eps**2, (50, 70, 90))
    elif p.shape == "tee":
        found = max(3, flange_class(p, eps), _class(p.h / p.tw / eps, (10, 11, 15)))
    elif p.shape == "rhs":
        deep = _wall_class(bar, p.h - 3 * p.t, 2, N, bent_y, bent_z)
        found = np.maximum(deep, _wall_class(bar, p.b - 3 * p.t, 2, N, bent_z, bent_y))
    elif p.is_i or p.shape == "channel":
        found = np.maximum(flange_class(p, eps), _wall_class(bar, p.d, 1, N, bent_y, bent_z & (p.shape == "channel")))
    return np.where((N > 0) | bent_y | bent_z, found, 1)


@lru_cache(maxsize=4096)
def pure_classes(bar: Bar) -> tuple[int, int, int]:
    """In compression, and in bending about y and about z."""
    one = np.eye(3, dtype=bool)
    compression, y, z = map(int, section_class(bar, one[0] * 1.0, one[1], one[2]))
    return compression, y, z


def has_effective_section(p: Profile) -> bool:
    return p.shape not in ("chs", "channel", "tee")


def compressed_area(bar: Bar) -> float:
    """A, or Aeff if the section is of class 4 in compression."""
    p, eps = bar.profile, bar.grade.eps
    if pure_classes(bar)[0] < 4 or not has_effective_section(p):
        return p.A
    if p.shape == "angle":
        return p.A - sum((1 - _outstand(c / p.t, eps)) * c * p.t for c in (p.h, p.b))
    if p.shape == "rhs":
        return p.A - sum(2 * (1 - _internal(c / p.t, eps)) * c * p.t for c in (p.h - 3 * p.t, p.b - 3 * p.t))
    c = (p.b - p.tw) / 2 - p.r
    return p.A - 4 * (1 - _outstand(c / p.tf, eps)) * c * p.tf - (1 - _internal(p.d / p.tw, eps)) * p.d * p.tw


def moduli(bar: Bar, classes: Ints) -> tuple[Floats, Floats]:
    """Wy and Wz for rows of these classes (ST-24)."""
    p = bar.profile
    slender_y, slender_z = _slender_moduli(bar)
    Wy, Wz = np.array([p.Wpl_y, p.Wpl_y, p.Wel_y, slender_y]), np.array([p.Wpl_z, p.Wpl_z, p.Wel_z, slender_z])
    return Wy[classes - 1], Wz[classes - 1]


def _slender_moduli(bar: Bar) -> tuple[float, float]:
    p, eps = bar.profile, bar.grade.eps
    _, about_y, about_z = pure_classes(bar)
    Wy, Wz = p.Wel_y, p.Wel_z
    if p.is_i:
        c = (p.b - p.tw) / 2 - p.r
        rho = _outstand(c / p.tf, eps)
        Wy = _effective_modulus(p, p.Iy, p.h, 2 * (1 - rho) * c, p.d, 1, eps) if about_y == 4 else Wy
        Wz = rho * Wz if about_z == 4 else Wz
    elif p.shape == "rhs":
        deep, wide = p.h - 3 * p.t, p.b - 3 * p.t
        if about_y == 4:
            Wy = _effective_modulus(p, p.Iy, p.h, (1 - _internal(wide / p.t, eps)) * wide, deep, 2, eps)
        if about_z == 4:
            Wz = _effective_modulus(p, p.Iz, p.b, (1 - _internal(deep / p.t, eps)) * deep, wide, 2, eps)
    return Wy, Wz


def _effective_modulus(p: Profile, I: float, h: float, lost_width: float, c: float, webs: int, eps: float) -> float:
    """The compressed flange loses a width, and then the webs, of flat depth c, lose a strip."""
    flange, arm = lost_width * p.tf, (h - p.tf) / 2
    bc = min(c, c / 2 + flange * arm / (p.A - flange))
    rho = _internal(c / p.tw, eps, -(c - bc) / bc)
    depth = (1 - rho) * bc
    strip, place = webs * depth * p.tw, c / 2 - 0.4 * rho * bc - depth / 2
    A = p.A - flange - strip
    shift = (flange * arm + strip * place) / A
    I -= flange * (arm**2 + p.tf**2 / 12) + strip * (place**2 + depth**2 / 12) + A * shift**2
    return I / (h / 2 + shift)


def _outstand(slenderness: float, eps: float) -> float:
    lp = slenderness / (28.4 * eps * math.sqrt(0.43))
    return min(1.0, (lp - 0.188) / lp**2) if lp > 0.748 else 1.0


def _internal(slenderness: float, eps: float, psi: float = 1.0) -> float:
    ks = 4.0 if psi == 1 else 7.81 - 6.29 * psi + 9.78 * psi**2
    lp = slenderness / (28.4 * eps * math.sqrt(ks))
    return min(1.0, (lp - 0.055 * (3 + psi)) / lp**2) if lp > 0.5 + math.sqrt(0.085 - 0.055 * psi) else 1.0


def _wall_class(bar: Bar, c: float, walls: int, N: Floats, bent: Bools, is_flange: Bools) -> Ints:
    p = bar.profile
    slenderness = c / p.tw / bar.grade.eps
    pressed = np.maximum(N, 0.0) / bar.fyd
    alpha, psi = np.minimum(1, 0.5 * (1 + pressed / (walls * c * p.tw))), np.minimum(1, 2 * pressed / p.A - 1)
    limits = (396 / (13 * alpha - 1), 456 / (13 * alpha - 1), 42 / (0.67 + 0.33 * psi))
    both = np.select([slenderness <= limit for limit in limits], [1, 2, 3], 4)
    in_plane = np.where(N > 0, both, _class(slenderness, (72, 83, 124)))
    return np.where(is_flange | (N > 0) & ~bent, _class(slenderness, (33, 38, 42)), np.where(bent, in_plane, 1))


def _class(slenderness: float, limits: tuple[float, float, float]) -> int:
    return 1 + sum(slenderness > limit for limit in limits)
