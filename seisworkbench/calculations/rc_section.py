"""The strength of a concrete rectangle under axial force and bending (SW-1 to SW-7)."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.codes.syria.concrete.flexure import OMEGA_METHODS, Flexure, flexure, interaction_plot
from seisworkbench.codes.syria.concrete.materials import stress_law
from seisworkbench.model.bars.common import BAR_HIGH, BAR_LOW, bar_area
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import POSITIVE, key
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM, Floats
from seisworkbench.sections.layered import LayeredSection


@dataclass(frozen=True, kw_only=True)
class Layer:
    depth_mm: float = key(tr("Depth from the face that a positive moment compresses"), low=1)
    count: int | None = key(tr("Number of bars"), None, low=1, high=500)
    diameter_mm: float | None = key(tr("Diameter"), None, low=BAR_LOW, high=BAR_HIGH)
    As_mm2: float | None = key(tr("Steel area"), None, low=POSITIVE, high=1e6)

    def __post_init__(self) -> None:
        if not (self.count is None) == (self.diameter_mm is None) == (self.As_mm2 is not None):
            raise InputError(tr("Give each layer either count and diameter_mm, or As_mm2."))

    @property
    def area(self) -> float:
        return self.As_mm2 or (self.count or 0) * bar_area(self.diameter_mm or 0)


@dataclass(frozen=True, kw_only=True)
class SectionForces:
    name: str = key(tr("Combination"))
    N_kN: float = key(tr("Axial force, compression positive"), 0.0)
    M_kNm: float = key(tr("Moment"), 0.0)


@dataclass(frozen=True, kw_only=True)
class SectionInput:
    width_mm: float = key(tr("Width"), low=20, high=1e5)
    depth_mm: float = key(tr("Depth"), low=20, high=1e5)
    fc_MPa: float = key(tr("Cylinder strength f'c"), low=5, high=100)
    fy_MPa: float = key(tr("Yield strength of the bars"), low=200, high=630)
    layers: tuple[Layer, ...] = key(tr("Layers of bars"))
    forces: tuple[SectionForces, ...] = key(tr("Factored forces"), ())
    omega_method: str = key(tr("Strength reduction factor Ω"), "eq_4_4", choices=OMEGA_METHODS)
    neutral_axis_depths_mm: tuple[float, ...] = key(tr("Neutral axis depths to list"), (), low=POSITIVE)

    def __post_init__(self) -> None:
        if not self.layers or any(layer.depth_mm >= self.depth_mm for layer in self.layers):
            raise InputError(tr("layers needs at least one layer, each at a depth_mm less than the section's."))


def run(given: SectionInput) -> Outcome:
    depths, areas = np.array([(layer.depth_mm, layer.area) for layer in given.layers]).T
    section = LayeredSection(given.width_mm, given.depth_mm, depths, areas, stress_law(given.fc_MPa, given.fy_MPa))
    Nu = np.array([force.N_kN * KN for force in given.forces])
    Mu = np.array([force.M_kNm * KNM for force in given.forces])
    loads = flexure(section, Nu, Mu, given.omega_method)
    checks = loads.checks([force.name for force in given.forces]) if given.forces else []
    values = _key_points(section, given.neutral_axis_depths_mm) | _at_loads(section, loads, Mu)
    values["ok"] = all(check.status == "pass" for check in checks)
    return Outcome(values, checks, exhibits=[interaction_plot(section, Nu, Mu, given.omega_method)])


def _key_points(section: LayeredSection, listed_depths: tuple[float, ...]) -> dict[str, Any]:
    balanced, listed = section.point(section.balanced_depth), section.point(listed_depths)
    bending = section.capacity(0.0)
    return {
        "beta1": section.law.beta1,
        "As_total_mm2": float(section.areas.sum()),
        "N0_kN": section.N0 / KN,
        "N_max_kN": 0.8 * section.N0 / KN,
        "Nt_kN": section.Nt / KN,
        "balanced_c_mm": section.balanced_depth,
        "balanced_N_kN": float(balanced[0]) / KN,
        "balanced_M_kNm": float(balanced[1]) / KNM,
        "pure_bending_c_mm": float(bending.c),
        "M0_kNm": float(bending.M) / KNM,
        "M0_negative_kNm": float(section.mirrored.capacity(0.0).M) / KNM,
        "points_N_kN": (listed[0] / KN).tolist(),
        "points_M_kNm": (listed[1] / KNM).tolist(),
    }


def _at_loads(section: LayeredSection, loads: Flexure, Mu: Floats) -> dict[str, Any]:
    Nn = loads.Nu / loads.omega
    found = section.capacity(Nn, Mu)

    def solved(numbers: Floats) -> list[float | None]:
        return [float(number) if section.Nt < N < section.N0 else None for number, N in zip(numbers, Nn, strict=True)]

    return {
        "omega": loads.omega.tolist(),
        "c_mm": solved(found.c),
        "Mn_kNm": solved(found.M / KNM),
        "eps_t": solved(found.tension_strain),
        "moment_ratio": [
            float(abs(M) / strength) if strength > 0 else None
            for M, strength in zip(Mu, loads.omega * found.M, strict=True)
        ],
        "flexure_ratio": loads.ratio.tolist(),
    }


CALCULATION = Calculation(
    "rc-section",
    tr("Concrete section under axial force and bending"),
    SectionInput,
    run,
    {
        "width_mm": 400,
        "depth_mm": 600,
        "fc_MPa": 25,
        "fy_MPa": 400,
        "layers": [{"depth_mm": 50, "count": 4, "diameter_mm": 20}, {"depth_mm": 550, "count": 4, "diameter_mm": 20}],
        "forces": [{"name": "U1", "N_kN": 1500, "M_kNm": 250}],
    },
)
