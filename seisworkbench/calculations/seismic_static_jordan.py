"""The Jordanian simplified method, in one direction."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.jordan_site import JordanSite
from seisworkbench.calculations.storey_forces import storeys_table
from seisworkbench.codes.jordan import parts, simplified
from seisworkbench.codes.jordan.site import STORED_SHARE, cautions
from seisworkbench.codes.jordan.systems import CONCRETE
from seisworkbench.codes.syria.seismic import static
from seisworkbench.model.checks import Check, worst
from seisworkbench.model.exhibits import Exhibit, Fact
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import POSITIVE, key
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import KN, KN_PER_M, KNM, Floats, M

_REGULARITIES = {
    "regular": tr("Regular"),
    "irregular": tr("Irregular in plan only"),
    "vertical-irregular": tr("Irregular in elevation"),
}
_OPTIONAL = ("drift_elastic_mm", "stiffness_kN_per_m", "eccentricity_m", "width_m")


@dataclass(frozen=True, kw_only=True)
class Storey:
    height_m: float = key(tr("Storey height"), low=0.5, high=100)
    weight_kN: float = key(tr("Seismic weight at its top"), low=POSITIVE, high=1e8)
    storage_live_kN: float = key(tr("Live load in stores"), 0.0, low=0, high=1e8)
    drift_elastic_mm: float | None = key(tr("Elastic drift"), None, low=0, high=1e4)
    stiffness_kN_per_m: float | None = key(tr("Stiffness"), None, low=1, high=1e12)
    eccentricity_m: float | None = key(tr("Eccentricity"), None, low=-1000, high=1000)
    width_m: float | None = key(tr("Width across the force"), None, low=0.5, high=1000)


@dataclass(frozen=True, kw_only=True)
class Input(JordanSite):
    system: tuple[str, ...] = key(tr("Structural system"), choices={name: s.title for name, s in CONCRETE.items()})
    regularity: str = key(tr("Regularity"), "regular", choices=_REGULARITIES)
    storeys: tuple[Storey, ...] = key(tr("Storeys, from the bottom"))
    neighbour_displacement_mm: float | None = key(tr("Inelastic displacement of the neighbour"), None, low=0, high=1e4)

    def __post_init__(self) -> None:
        if not self.storeys:
            raise InputError(tr("storeys is empty. Enter at least one."))
        if not self.system:
            raise InputError(tr("system is empty. Enter at least one."))
        given = {tuple(getattr(storey, name) is not None for name in _OPTIONAL) for storey in self.storeys}
        shapes = {(drift + stiffness, e, B) for drift, stiffness, e, B in given}
        drifts, e, B = shapes.pop()
        if shapes or drifts > 1 or e != B:
            raise InputError(
                tr(
                    "Give every storey, or none, one of drift_elastic_mm and stiffness_kN_per_m; "
                    "and likewise both eccentricity_m and width_m."
                )
            )
        if self.neighbour_displacement_mm is not None and not drifts:
            raise InputError(tr("The separation needs each storey's drift_elastic_mm or stiffness_kN_per_m."))


def run(given: Input) -> Outcome:
    site, I, storeys = given.factors, given.category.I, given.storeys
    R, Ct = min(CONCRETE[name].R for name in given.system), min(simplified.CT[name] for name in given.system)
    rises = np.array([storey.height_m * M for storey in storeys])
    weights = np.array([(storey.weight_kN + STORED_SHARE * storey.storage_live_kN) * KN for storey in storeys])
    hn, W = float(rises.sum()), float(weights.sum())
    period, vertical = simplified.PERIOD.step(Ct=Ct, hn=hn), simplified.vertical(site.Ca, I)
    shear, diaphragm = simplified.base_shear(site, I, R, W, period.value), parts.DIAPHRAGM.step(Ca=site.Ca, Ip=I)
    values: dict[str, Any] = {"Z": site.Z, "Ca": site.Ca, "Cv": site.Cv, "I": I, "R": R, "Ct": Ct, "height_m": hn / M}
    values |= {"T_s": shear.T, "W_kN": W / KN, **{f"V_{name}_kN": term / KN for name, term in shear.terms.items()}}
    values |= {"V_kN": shear.V / KN, "V_governed_by": shear.governed_by, "Ft_kN": 0.0}
    forces = static.floor_forces(shear, weights, np.cumsum(rises))
    exhibits: list[Exhibit] = [period, *shear.steps, storeys_table(rises, weights, forces, values), diaphragm, vertical]
    values |= {"diaphragm_forces_kN": (diaphragm.value * weights / KN).tolist(), "Ev_factor": vertical.value}

    irregular = given.regularity == "vertical-irregular"
    outside = simplified.outside_scope(site, given.system, False, len(storeys), irregular, shear.T)
    barred = [CONCRETE[name].title for name in given.system if not CONCRETE[name].limit(site.zone)]
    reason = tr("{system}: not permitted in zone {zone}.", system=tuple(barred), zone=site.zone.upper())
    checks = [simplified.SCOPE.require(outside is None, outside), simplified.PERMITTED.require(not barred, reason)]
    values |= {"static_method_permitted": outside is None, "system_permitted": not barred}
    shears = static.from_the_top(forces)
    checks += _torsion(storeys, shears, values) + _drift(given, R, shears, values, exhibits)
    values["ok"] = all(check.status == "pass" for check in checks)
    return Outcome(values, checks, cautions(site), exhibits)


def _torsion(storeys: tuple[Storey, ...], shears: Floats, values: dict[str, Any]) -> list[Check]:
    if storeys[0].width_m is None:
        return []
    e, B = np.array([(storey.eccentricity_m, storey.width_m) for storey in storeys], float).T * M
    check = worst(simplified.ECCENTRICITY.check((), _at(n), e=e[n], B=B[n]) for n in range(len(storeys)))
    values |= {"storey_torsion_kNm": (shears * abs(e) / KNM).tolist(), "eccentricity_ratio": check.ratio}
    return [check]


def _drift(given: Input, R: float, shears: Floats, values: dict[str, Any], exhibits: list[Exhibit]) -> list[Check]:
    checks = []
    for n, (storey, V) in enumerate(zip(given.storeys, shears, strict=True)):
        drift = V / (storey.stiffness_kN_per_m * KN_PER_M) if storey.stiffness_kN_per_m else storey.drift_elastic_mm
        if drift is None:
            return []
        terms = {"R": R, "Delta_s": float(drift), "limit": simplified.DRIFT_LIMIT, "h": storey.height_m * M}
        checks.append(simplified.DRIFT.check((), _at(n), **terms))
    drifts = [check.demand or 0.0 for check in checks]
    values |= {"storey_drifts_mm": drifts, "drift_ratio": worst(checks).ratio, "roof_displacement_mm": sum(drifts)}
    exhibits.append(Fact(simplified.SET_BACK.title, sum(drifts), "mm"))
    if given.neighbour_displacement_mm is not None:
        exhibits.append(gap := simplified.GAP.step(delta_M1=sum(drifts), delta_M2=given.neighbour_displacement_mm))
        values["separation_mm"] = gap.value
    return [worst(checks)]


def _at(index: int) -> Text:
    return tr("storey {number}", number=index + 1)


CALCULATION = Calculation(
    "seismic-static",
    tr("Simplified static method (Jordan)"),
    Input,
    run,
    {
        "zone": "2a",
        "soil": "sc",
        "system": ["stone-bearing-wall"],
        "storeys": [*[{"height_m": 3.2, "weight_kN": 3000}] * 3, {"height_m": 3.2, "weight_kN": 2400}],
    },
    "jordan-simplified",
)
