"""The equivalent static method: period, base shear, and its distribution up the height."""

import math
from collections.abc import Iterable

import numpy as np

from seisworkbench.codes.citations import MECHANICS, syrian_textbook
from seisworkbench.codes.code import BaseShear, SiteFactors
from seisworkbench.model.checks import Rule
from seisworkbench.model.formulas import Formula, Step
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import GRAVITY, Floats

_PERIOD, _SHEAR = syrian_textbook("eqs. 3-9 to 3-12"), syrian_textbook("eq. 3-8")
_FORCES = syrian_textbook("eq. 3-13")
METHODS = (
    Rule("SY-15", tr("Approximate period"), _PERIOD, "source", "method"),
    Rule("SY-16", tr("Period from the analysis"), _PERIOD, "source", "method"),
    Rule("SY-17", tr("Design period"), _PERIOD, "source", "method"),
    Rule("SY-18", tr("Base shear"), _SHEAR, "source", "method"),
    Rule("SY-19", tr("Force at the top"), _FORCES, "source", "method"),
    Rule("SY-20", tr("Distribution up the height"), _FORCES, "source", "method"),
    Rule("SY-21", tr("Storey shear and overturning, unreduced"), MECHANICS, "adopted", "method"),
)
WALL_CT = Formula("SY-15", "Ct", "0.0743 / sqrt(Ac / 1000**2)", "", tr("Period coefficient from the walls"), _PERIOD)
APPROXIMATE_PERIOD = Formula("SY-15", "T1", "Ct * (hn / 1000)**0.75", "s", tr("Approximate period"), _PERIOD)
_DESIGN_PERIOD = Formula("SY-17", "T", "min(T2, cap * T1)", "s", tr("Design period"), _PERIOD)
_BY_PERIOD = Formula("SY-18", "V_period", "Cv * I * W / (R * T)", "kN", tr("Base shear from the period"), _SHEAR)
_MOST = Formula("SY-18", "V_max", "2.5 * Ca * I * W / R", "kN", tr("Greatest base shear"), _SHEAR)
_LEAST = Formula("SY-18", "V_min", "0.11 * Ca * I * W", "kN", tr("Least base shear"), _SHEAR)
_LEAST_4 = Formula("SY-18", "V_min4", "0.8 * Z * Nv * I * W / R", "kN", tr("Least base shear in zone 4"), _SHEAR)
_BASE_SHEAR = Formula("SY-18", "V", "max(min(V_period, V_max), V_min)", "kN", tr("Base shear"), _SHEAR)
_BASE_SHEAR_4 = Formula("SY-18", "V", "max(min(V_period, V_max), V_min, V_min4)", "kN", tr("Base shear"), _SHEAR)
_TOP_FORCE = Formula("SY-19", "Ft", "min(0.07 * T, 0.25) * V", "kN", tr("Force at the top"), _FORCES)


def wall_area(walls: Iterable[tuple[float, float]], hn: float) -> float:
    """Ac, from each wall's section Ae and the length De of its line. Only the ratio is squared, as in UBC-97."""
    return sum(Ae * (0.2 + min(De / hn, 0.9) ** 2) for Ae, De in walls)


def design_period(T1: float, T2: float, zone: str) -> Step:
    return _DESIGN_PERIOD.step(T1=T1, T2=T2, cap=1.3 if zone == "4" else 1.4)


def rayleigh_period(weights: Floats, forces: Floats, displacements: Floats) -> float:
    return 2 * math.pi * math.sqrt(weights @ displacements**2 / (GRAVITY * (forces @ displacements)))


def cantilever_displacements(heights: Floats, forces: Floats, EI: float) -> Floats:
    """In bending alone, as the hand method has it."""
    low, high = np.minimum.outer(heights, heights), np.maximum.outer(heights, heights)
    return np.asarray(low**2 * (3 * high - low) / (6 * EI) @ forces)


def base_shear(site: SiteFactors, I: float, R: float, W: float, T: float, for_drift: bool = False) -> BaseShear:
    """`for_drift` drops the minimum 0.11 Ca I W, as SY-41 allows."""
    steps = {
        "period": _BY_PERIOD.step(Cv=site.Cv, I=I, W=W, R=R, T=T),
        "max": _MOST.step(Ca=site.Ca, I=I, W=W, R=R),
    }
    if not for_drift:
        steps["min"] = _LEAST.step(Ca=site.Ca, I=I, W=W)
    if site.zone == "4":
        steps["min-zone4"] = _LEAST_4.step(Z=site.Z, Nv=site.Nv, I=I, W=W, R=R)
    terms = {name: step.value for name, step in steps.items()}
    bounds = {"V_min": 0.0} | {step.formula.symbol: step.value for step in steps.values()}
    V = (_BASE_SHEAR_4 if site.zone == "4" else _BASE_SHEAR).step(**bounds)
    top = [_TOP_FORCE.step(T=T, V=V.value)] if T > 0.7 else []
    return BaseShear(T, V.value, top[0].value if top else 0.0, terms, (*steps.values(), V, *top))


def floor_forces(shear: BaseShear, weights: Floats, heights: Floats) -> Floats:
    """On weights at those heights above the base. The highest share Ft."""
    at_top = weights * np.isclose(heights, heights.max())
    moments = weights * heights
    return np.asarray((shear.V - shear.Ft) * moments / moments.sum() + shear.Ft * at_top / at_top.sum())


def from_the_top(values: Floats) -> Floats:
    """Each level's value with all those above it, along the last axis: storey shears from floor forces."""
    return np.flip(np.cumsum(np.flip(values, -1), -1), -1)


def overturning(shears: Floats, storey_heights: Floats) -> Floats:
    """At the foot of each storey."""
    return from_the_top(shears * storey_heights)


def governing_text(shear: BaseShear) -> Text:
    return {
        "period": tr("The period governs the base shear."),
        "max": tr("The upper bound governs the base shear."),
    }.get(shear.governed_by, tr("The lower bound governs the base shear."))
