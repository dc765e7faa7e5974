"""The Jordanian force on a part that is not structure, or on a diaphragm."""

from dataclasses import dataclass
from typing import Any

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.jordan_site import JordanSite
from seisworkbench.codes.jordan import parts
from seisworkbench.codes.jordan.site import cautions
from seisworkbench.model.exhibits import Exhibit, Fact
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import POSITIVE, key
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM, KPA

_ELEMENTS = {"component": tr("Part that is not structure"), "diaphragm": tr("Diaphragm")}


@dataclass(frozen=True, kw_only=True)
class Input(JordanSite):
    element: str = key(tr("Element"), "component", choices=_ELEMENTS)
    weight_kN: float | None = key(tr("Weight"), None, low=POSITIVE, high=1e8)
    weight_kPa: float | None = key(tr("Weight of the cladding"), None, low=POSITIVE, high=100)
    centroid_height_m: float | None = key(tr("Height of its centroid above the fixings"), None, low=0, high=100)
    capacity_kN: float | None = key(tr("Design shear strength of the fixings"), None, low=POSITIVE, high=1e8)
    non_ductile: bool = key(tr("Flexible, with a material or fixings that are not ductile"), False)

    def __post_init__(self) -> None:
        of_a_whole = self.weight_kN or self.capacity_kN or self.centroid_height_m is not None
        if (self.weight_kPa and of_a_whole) or not (self.weight_kN or self.weight_kPa):
            raise InputError(tr("Enter weight_kN, or else weight_kPa without centroid_height_m and capacity_kN."))


def run(given: Input) -> Outcome:
    site, Ip = given.factors, given.category.Ip
    formula = parts.FULL_FORCE if given.non_ductile or site.zone == "3" else parts.FORCE
    step = (parts.DIAPHRAGM if given.element == "diaphragm" else formula).step(Ca=site.Ca, Ip=Ip)
    values: dict[str, Any] = {"Ca": site.Ca, "Ip": Ip, "coefficient": step.value}
    exhibits: list[Exhibit] = [step]
    checks = []
    if given.weight_kPa:
        values["pressure_kPa"] = step.value * given.weight_kPa
        exhibits.append(Fact(tr("Pressure on its face"), values["pressure_kPa"] * KPA, "kPa"))
    if given.weight_kN:
        values["Fp_kN"] = Fp_kN = step.value * given.weight_kN
        exhibits.append(Fact(tr("Force"), Fp_kN * KN, "kN"))
        if given.centroid_height_m is not None:
            values["overturning_kNm"] = Fp_kN * given.centroid_height_m
            exhibits.append(Fact(tr("Overturning"), values["overturning_kNm"] * KNM, "kNm"))
        if given.capacity_kN:
            checks.append(check := parts.ANCHORAGE.check(Fp=Fp_kN * KN, Vr=given.capacity_kN * KN))
            values |= {"anchorage_ratio": check.ratio, "ok": check.status == "pass"}
    return Outcome(values, checks, cautions(site), exhibits)


CALCULATION = Calculation(
    "component-force",
    tr("Force on a part or diaphragm (Jordan)"),
    Input,
    run,
    {"zone": "2a", "soil": "sc", "weight_kN": 21, "centroid_height_m": 1.1, "capacity_kN": 12},
)
