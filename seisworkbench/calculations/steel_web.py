"""The web of a steel beam under shear, bending and a transverse force."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.steel_common import SteelInput, ductility, largest, with_verdict
from seisworkbench.codes.syria.steel import resistance, webs
from seisworkbench.codes.syria.steel.basis import Bar, checks_of
from seisworkbench.codes.syria.steel.classes import pure_classes
from seisworkbench.codes.syria.steel.member import Actions, review
from seisworkbench.codes.syria.steel.working import section_facts
from seisworkbench.model.checks import Check
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.settings.steel import Stiffener
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM
from seisworkbench.sections.steel.inputs import SectionInput

_APPLICATIONS = {"any": tr("Not known"), "one_flange": tr("On one flange"), "both_flanges": tr("Through both flanges")}
_CAPACITIES = {
    webs.CRUSHING: "Ry_Rd_kN",
    webs.CRIPPLING: "Ra_Rd_kN",
    webs.WEB_STRUT: "Rb_Rd_kN",
    webs.STIFFENER_STRUT: "stiffener_Nb_Rd_kN",
    webs.STIFFENER_BEARING: "stiffener_Nc_Rd_kN",
}
_RATIOS = {
    "shear_ratio": (resistance.SHEAR, resistance.SHEAR_BUCKLING),
    "bending_ratio": (resistance.PLASTIC_SECTION, resistance.LINEAR_SECTION),
    "flange_induced_ratio": (webs.FLANGE_INDUCED,),
    "crushing_ratio": (webs.CRUSHING,),
    "crippling_ratio": (webs.CRIPPLING,),
    "crippling_moment_ratio": (webs.CRIPPLING_WITH_MOMENT,),
    "web_buckling_ratio": (webs.WEB_STRUT,),
    "stiffener_ratio": (webs.STIFFENER_STRUT, webs.STIFFENER_BEARING),
    "stiffener_outstand_ratio": (webs.STIFFENER_OUTSTAND,),
}


@dataclass(frozen=True, kw_only=True)
class Input(SteelInput):
    section: SectionInput = key(tr("Section"))
    F_kN: float = key(tr("Transverse force"), 0.0, low=0, high=1e6)
    V_kN: float = key(tr("Shear along the web"), 0.0, low=-1e6, high=1e6)
    M_kNm: float = key(tr("Moment about the strong axis"), 0.0, low=-1e6, high=1e6)
    bearing_length_mm: float | None = key(tr("Length of stiff bearing"), None, low=0, high=2000)
    end_distance_mm: float | None = key(tr("From the member's end to the bearing, if near"), None, low=0, high=1e4)
    application: str = key(tr("How the force is applied"), "any", choices=_APPLICATIONS)
    buckling_length_factor: float | None = key(tr("Buckling length of the web over its depth"), None, low=0.5, high=3)
    stiffener: Stiffener | None = key(tr("Bearing stiffeners"), None)
    stiffener_spacing_mm: float | None = key(tr("Spacing of web stiffeners"), None, low=50, high=50000)
    rigid_end_post: bool = key(tr("Rigid end post"), False)

    def __post_init__(self) -> None:
        if self.F_kN and self.bearing_length_mm is None:
            raise InputError(tr("F_kN needs bearing_length_mm."))


def run(given: Input) -> Outcome:
    bar = given.bar(given.section, stiffener_spacing=given.stiffener_spacing_mm, rigid_end_post=given.rigid_end_post)
    if not bar.profile.is_i and bar.profile.shape != "channel":
        raise InputError(tr("The section must be an I or a channel."))
    actions = Actions.of(1, 1.0, V=abs(given.V_kN) * KN, My=abs(given.M_kNm) * KNM, Lb=0.0)
    bearing = webs.Bearing(
        given.bearing_length_mm or 0.0, given.end_distance_mm, given.application, given.stiffener,
        given.buckling_length_factor,
    )  # fmt: skip
    trials = [trial for trial in review(bar, actions).trials if trial.rule.topic != "stability"]
    trials += webs.transverse_force(bar, bearing, np.array([given.F_kN * KN]), actions.My)
    checks = [*checks_of(trials, [""]), webs.flange_induced(bar), ductility(bar)]
    values = {**_of_shear(bar, actions), **_of_bearing(checks)}
    values |= {name: largest(checks, *rules) for name, rules in _RATIOS.items()}
    return Outcome(with_verdict(values, checks), checks, given.warnings(), section_facts(bar.profile, bar.grade))


def _of_shear(bar: Bar, a: Actions) -> dict[str, Any]:
    web, Mc = resistance.web_buckling(bar), webs.moment_resistance(bar)
    left = resistance.left_by_shear(bar.profile, resistance.shear(bar, a.V, a.Vy, a.T))[1]
    Vb = web.chi_w * web.Aw * bar.fy / (math.sqrt(3) * bar.factors.gM1)
    buckling = {"k_tau": web.k_tau, "lambda_w": web.lambda_w, "chi_w": web.chi_w, "Vb_Rd_kN": Vb / KN}
    return {
        "section_class": pure_classes(bar)[1],
        "Mc_Rd_kNm": Mc / KNM,
        "Vpl_Rd_kN": resistance.shear_areas(bar)[0] * bar.fyd / math.sqrt(3) / KN,
        "shear_buckling_required": web.required,
        **(buckling if web.required else {}),
        "V_Rd_kN": resistance.shear_resistances(bar)[0] / KN,
        "MV_Rd_kNm": Mc * float(left[0]) / KNM,
    }


def _of_bearing(checks: list[Check]) -> dict[str, float | None]:
    terms = {name: value for check in checks for name, value in check.terms.items()}
    forces = {_CAPACITIES[c.rule]: c.capacity / KN for c in checks if c.rule in _CAPACITIES and c.capacity is not None}
    return {"sy_mm": terms.get("sy"), "b_eff_mm": terms.get("beff"), **forces}


CALCULATION = Calculation(
    "steel-web",
    tr("Web of a steel beam"),
    Input,
    run,
    {"section": {"name": "IPE400"}, "F_kN": 150, "V_kN": 150, "bearing_length_mm": 100, "end_distance_mm": 0},
)
