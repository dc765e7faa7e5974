"""The quick checks of an existing building, for one storey in one direction."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.codes.jordan import site
from seisworkbench.codes.jordan.existing.quick import PseudoForce, Screen, lesser, pseudo_force
from seisworkbench.model.checks import Check
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import POSITIVE, key
from seisworkbench.model.settings.analysis import Site
from seisworkbench.model.settings.evaluation import BUILDING_TYPES, LEVELS, WALL_MATERIALS
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM, M2, SIZES, M
from seisworkbench.sections.steel.inputs import SectionInput

_DEMANDS = {
    "drift": ("drift", ""),
    "column_shear": ("column_shear_MPa", "MPa"),
    "wall_shear": ("wall_shear_MPa", "MPa"),
    "brace": ("brace_stress_MPa", "MPa"),
    "connection": ("connection_moment_kNm", "kNm"),
}


@dataclass(frozen=True, kw_only=True)
class Storey:
    height_m: float = key(tr("Storey height"), low=0.5, high=100)
    weight_kN: float = key(tr("Seismic weight"), low=POSITIVE)


@dataclass(frozen=True, kw_only=True)
class Frames:
    count: int = key(tr("Number of frames"), low=1)
    columns: int = key(tr("Number of columns"), low=2)
    column_area_m2: float | None = key(tr("Area of all the columns"), None, low=POSITIVE, high=1000)
    column_I_mm4: float | None = key(tr("Gross inertia of a column"), None, low=1000)
    beam_I_mm4: float | None = key(tr("Gross inertia of a beam"), None, low=1000)
    beam_span_m: float | None = key(tr("Span"), None, low=0.5, high=100)
    pinned_base: bool = key(tr("Pinned"), False)
    connection_capacity_kNm: float | None = key(tr("Moment strength of a precast connection"), None, low=POSITIVE)

    def __post_init__(self) -> None:
        if self.columns <= self.count:
            raise InputError(tr("There must be more columns than frames."))
        names = ("column_I_mm4", "beam_I_mm4", "beam_span_m")
        if len({getattr(self, name) is None for name in names}) > 1:
            raise InputError(tr("Enter all or none of {keys}.", keys=names))


@dataclass(frozen=True, kw_only=True)
class Walls:
    material: str = key(tr("Material"), choices=WALL_MATERIALS)
    area_m2: float = key(tr("Area"), low=POSITIVE, high=1000)


@dataclass(frozen=True, kw_only=True)
class Braces:
    section: SectionInput = key(tr("Section"))
    count: int = key(tr("Count"), low=1)
    span_m: float = key(tr("Span"), low=0.5, high=100)
    length_m: float = key(tr("Length"), low=0.5, high=100)
    tension_only: bool = key(tr("Tension only"), False)


@dataclass(frozen=True, kw_only=True)
class Overturning:
    frame_count: int = key(tr("Number of frames"), low=1)
    frame_length_m: float = key(tr("Length"), low=0.5, high=1000)
    end_column_area_mm2: float = key(tr("Area of an end column"), low=100)
    gravity_N_kN: float | None = key(tr("Its gravity load"), None, low=0)


@dataclass(frozen=True, kw_only=True)
class Input:
    zone: str = key(tr("Seismic zone"), choices=site.ZONES)
    soil: str = key(tr("Soil profile type"), "sd", choices=site.SOILS)
    Ca: float | None = key(tr("Ca from a site study"), None, low=0.01, high=2)
    Cv: float | None = key(tr("Cv from a site study"), None, low=0.01, high=4)
    performance: str = key(tr("Performance level"), "life-safety", choices=LEVELS)
    building_type: str = key(tr("Building type"), choices=BUILDING_TYPES)
    flexible_diaphragm: bool = key(tr("The floors are flexible in plan"), False)
    storeys: tuple[Storey, ...] = key(tr("Storeys, from the bottom"))
    storey: int = key(tr("Storey"), 1, low=1)
    fc_MPa: float = key(tr("Cylinder strength f'c"), 14.0, low=5, high=100)
    fy_MPa: float = key(tr("Yield strength"), 230.0, low=150, high=700)
    frames: Frames | None = key(tr("Frames"), None)
    walls: Walls | None = key(tr("Walls"), None)
    braces: Braces | None = key(tr("Braces"), None)
    overturning: Overturning | None = key(tr("Overturning"), None)

    def __post_init__(self) -> None:
        if self.storey > len(self.storeys):
            raise InputError(tr("storeys has no storey {number}.", number=self.storey))


def run(given: Input) -> Outcome:
    factors = site.site_factors(Site(zone=given.zone, soil=given.soil, Ca=given.Ca, Cv=given.Cv))
    weights, hn = np.array([s.weight_kN * KN for s in given.storeys]), sum(s.height_m * M for s in given.storeys)
    force = pseudo_force(factors, given.building_type, weights, hn, given.flexible_diaphragm)
    values: dict[str, Any] = {
        "T_s": force.T, "Sa_g": force.Sa, "C": force.C, "W_kN": float(weights.sum()) / KN, "V_kN": force.V / KN,
        "storey_shears_kN": (force.shears / KN).tolist(),
    }  # fmt: skip
    j = given.storey - 1
    screen = Screen(float(force.shears[j]), given.storeys[j].height_m * M, given.performance != "life-safety")
    checks = _checks(given, screen)
    for name, check in checks.items():
        values[_DEMANDS[name][0]] = (check.demand or 0.0) / SIZES[_DEMANDS[name][1]]
    if "brace" in checks:
        values["brace_m_factor"] = checks["brace"].terms["m"]
    if given.overturning:
        both = _overturning(given, given.overturning, screen, force)
        checks["overturning"], values["overturning_stress_MPa"] = lesser(both), both[0].demand
    values |= {f"{name}_ratio": check.ratio for name, check in checks.items()}
    values["ok"] = all(check.status == "pass" for check in checks.values())
    return Outcome(values, list(checks.values()), site.cautions(factors), force.steps)


def _checks(given: Input, screen: Screen) -> dict[str, Check]:
    found, fc = {}, None if given.building_type.startswith("steel") else given.fc_MPa
    if frames := given.frames:
        nc, nf, pinned = frames.columns, frames.count, frames.pinned_base and given.storey == 1
        if frames.column_I_mm4 and frames.beam_I_mm4 and frames.beam_span_m:
            Ic, Ib, Lb = frames.column_I_mm4, frames.beam_I_mm4, frames.beam_span_m * M
            found["drift"] = screen.drift(nc, nf, Ic, Ib, Lb, fc, pinned)
        if frames.column_area_m2 and fc:
            found["column_shear"] = screen.column_shear(nc, nf, frames.column_area_m2 * M2, fc)
        if frames.connection_capacity_kNm:
            found["connection"] = screen.connection(nc, nf, frames.connection_capacity_kNm * KNM)
    if walls := given.walls:
        found["wall_shear"] = screen.wall_shear(walls.material, walls.area_m2 * M2, given.fc_MPa)
    if own := given.braces:
        sizes = own.span_m * M, own.length_m * M
        found["brace"] = screen.braces(own.section.profile(), given.fy_MPa, own.count, *sizes, own.tension_only)
    return found


def _overturning(given: Input, own: Overturning, screen: Screen, force: PseudoForce) -> list[Check]:
    f = given.fy_MPa if given.building_type.startswith("steel") else given.fc_MPa
    N = None if own.gravity_N_kN is None else own.gravity_N_kN * KN
    return screen.overturning(force, own.frame_count, own.frame_length_m * M, own.end_column_area_mm2, f, N)


CALCULATION = Calculation(
    "existing-quick-checks",
    tr("Quick checks of an existing building"),
    Input,
    run,
    {
        "zone": "2b",
        "building_type": "concrete-moment-frame",
        "fc_MPa": 20,
        "storeys": [{"height_m": 3.2, "weight_kN": 2800}] * 4,
        "frames": {"count": 4, "columns": 20, "column_area_m2": 3.0},
    },
)
