"""The one link of an eccentrically braced bay, with its beam and brace (JS-50 to JS-59)."""

import math
from dataclasses import dataclass
from typing import Any

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.steel_seismic_inputs import AnySection, i_section, largest, outcome, steel
from seisworkbench.codes.jordan.steel import links, plates
from seisworkbench.codes.jordan.steel.basis import Ms, Vs
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM, M
from seisworkbench.sections.steel.inputs import SectionInput


@dataclass(frozen=True, kw_only=True)
class LinkInput:
    section: SectionInput = key(tr("Section"))
    fy_MPa: float = key(tr("Yield strength"), low=150, high=700)
    link_length_m: float = key(tr("Length of the link"), low=0.05, high=20)
    bay_m: float = key(tr("Span"), low=0.5, high=50)
    storey_height_m: float = key(tr("Storey height"), low=1, high=50)
    position: str = key(tr("Position of the link"), "centre", choices=links.POSITIONS)
    V_kN: float = key(tr("Shear from gravity and earthquake"))
    N_kN: float = key(tr("Axial force"), 0.0)
    M_kNm: float | None = key(tr("Moment, if not V e / 2"), None)
    drift_elastic_mm: float = key(tr("Elastic storey drift"), low=0, high=1000)
    R: float = key(tr("Response modification factor"), 7.0, low=1, high=8.5)
    brace_section: AnySection | None = key(tr("Section of the brace"), None)
    brace_fy_MPa: float | None = key(tr("Yield strength of the brace, if different"), None, low=150, high=700)

    def __post_init__(self) -> None:
        if self.link_length_m >= self.bay_m:
            raise InputError(tr("link_length_m must be less than bay_m."))


def run(given: LinkInput) -> Outcome:
    own, e, h = i_section(given.section, given.fy_MPa), given.link_length_m * M, given.storey_height_m * M
    V = abs(given.V_kN) * KN
    link = links.Link(
        steel=own, e=e, bay=given.bay_m * M, drift=0.7 * given.R * given.drift_elastic_mm / h, position=given.position,
        V=V, N=abs(given.N_kN) * KN, M=V * e / 2 if given.M_kNm is None else abs(given.M_kNm) * KNM,
    )  # fmt: skip
    a = (link.bay - e) / (2 if given.position == "centre" else 1)
    P, beam_N, beam_M = link.around(a, h)
    checks, least = [*link.checks(), links.beam_check(own, beam_N, beam_M)], link.least_stiffeners
    if given.brace_section:
        brace = steel(given.brace_section, given.brace_fy_MPa or given.fy_MPa)
        checks.append(links.brace_check(brace, math.hypot(a, h) / brace.profile.iv, P))
    rules = {
        "shear_ratio": [links.SHEAR],
        "flexure_ratio": [links.FLANGES, links.FLEXURE],
        "rotation_ratio": [links.ROTATION],
        **{f"{plate}_ratio": [rule] for plate, rule in plates.LINK.items()},
        "length_ratio": [links.LENGTH],
        "beam_ratio": [links.BEAM],
        "brace_ratio": [links.BRACE],
    }
    values: dict[str, Any] = {
        "Ms_kNm": Ms(own) / KNM,
        "Vs_kN": Vs(own) / KN,
        "Mrs_kNm": link.Mrs / KNM,
        "length_factor": link.length_factor,
        "governed_by": "shear" if link.yields_in_shear else "flexure",
        "link_strength_kN": link.strength / KN,
        "rotation_rad": link.rotation,
        "rotation_limit_rad": next(check.capacity for check in checks if check.rule is links.ROTATION),
        **largest(checks, rules),
        "intermediate_stiffeners_required": link.needs_intermediate_stiffeners,
        "stiffeners_both_sides": link.needs_both_sides,
        "stiffeners_at_bf_required": link.needs_stiffeners_at_bf,
        "end_stiffener_thickness_min_mm": least.thickness_mm,
        "lateral_brace_force_kN": link.support_force / KN,
        "lateral_brace_spacing_max_mm": links.supports(own, 0.0).capacity,
        "brace_force_kN": P / KN,
        "beam_N_kN": beam_N / KN,
        "beam_M_kNm": beam_M / KNM,
        "column_shear_kN": 1.25 * link.strength / KN,
    }
    if link.needs_intermediate_stiffeners:
        values["stiffener_spacing_max_mm"] = least.spacing_mm
    return outcome(values, checks)


CALCULATION = Calculation(
    "steel-seismic-link",
    tr("Link of an eccentrically braced frame"),
    LinkInput,
    run,
    {
        "section": {"name": "HEB300"},
        "fy_MPa": 275,
        "link_length_m": 0.6,
        "bay_m": 6,
        "storey_height_m": 3.6,
        "V_kN": 330,
        "drift_elastic_mm": 5,
        "brace_section": {"name": "SHS180x180x10"},
    },
)
