"""The special segment of a truss moment frame (JS-60 to JS-65)."""

from dataclasses import dataclass

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.steel_seismic_inputs import AnySection, largest, outcome, steel
from seisworkbench.codes.jordan.steel import plates, trusses
from seisworkbench.codes.jordan.steel.basis import Ms, Pt
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM, M
from seisworkbench.sections.steel.inputs import SectionInput


@dataclass(frozen=True, kw_only=True)
class TrussInput:
    span_m: float = key(tr("Span"), low=1, high=100)
    depth_m: float = key(tr("Depth between the centres of the chords"), low=0.1, high=10)
    segment_length_m: float = key(tr("Length of the special segment"), low=0.1, high=100)
    panels: int = key(tr("Panels in the segment"), low=1, high=50)
    chord_section: AnySection = key(tr("Section of the chords"))
    fy_MPa: float = key(tr("Yield strength"), low=150, high=700)
    diagonal_section: SectionInput | None = key(tr("Section of the diagonals, unless Vierendeel"), None)
    diagonal_fy_MPa: float | None = key(tr("Yield strength of the brace, if different"), None, low=150, high=700)
    diagonal_gravity_N_kN: float = key(tr("Gravity force in a diagonal"), 0.0)
    V_kN: float = key(tr("Shear from gravity and earthquake"))
    chord_N_kN: float = key(tr("Axial force in a chord"))
    brace_spacing_m: float | None = key(tr("Spacing of lateral supports to both flanges"), None, low=0.05, high=50)


def run(given: TrussInput) -> Outcome:
    chord = steel(given.chord_section, given.fy_MPa)
    segment = trusses.Segment(
        span=given.span_m * M,
        depth=given.depth_m * M,
        panels=(given.segment_length_m * M / given.panels,) * given.panels,
        chord=chord,
        diagonal=steel(given.diagonal_section, given.diagonal_fy_MPa or given.fy_MPa)
        if given.diagonal_section
        else None,
        V=abs(given.V_kN) * KN,
        chord_N=given.chord_N_kN * KN,
        diagonal_gravity=given.diagonal_gravity_N_kN * KN,
    )
    supports = trusses.supports(chord, (given.brace_spacing_m or 0.0) * M)
    checks = segment.checks() + [supports] * bool(given.brace_spacing_m)
    rules = {
        "shear_ratio": [trusses.SHEAR],
        "chord_share_ratio": [trusses.CHORD_SHARE],
        "chord_axial_ratio": [trusses.CHORD_AXIAL],
        "chord_width_ratio": list(plates.CHORD.values()),
        "span_ratio": [trusses.SPAN],
        "depth_ratio": [trusses.DEPTH],
        "segment_length_ratio": [trusses.LENGTH],
        "panel_aspect_ratio": [trusses.ASPECT],
        "brace_spacing_ratio": [supports.rule],
        "diagonal_width_ratio": [trusses.FLAT_BARS],
        "diagonal_gravity_ratio": [trusses.DIAGONAL_GRAVITY],
    }
    values = {
        "Ms_kNm": Ms(chord) / KNM,
        "Vn_kN": (checks[0].capacity or 0.0) / KN,
        "Vss_kN": segment.Vss / KN,
        **largest(checks, rules),
        "Lp_mm": supports.capacity,
        "brace_force_segment_kN": 0.05 * Pt(chord) / KN,
        "brace_force_outside_kN": 0.025 * Pt(chord) / KN,
    }
    if segment.diagonal:
        pulled, pushed = segment.diagonal_strengths
        values |= {"Pt_kN": pulled / KN, "Pc_kN": pushed / KN, "crossing_force_kN": 0.25 * pulled / KN}
    return outcome(values, checks)


CALCULATION = Calculation(
    "steel-seismic-truss",
    tr("Special segment of a truss moment frame"),
    TrussInput,
    run,
    {
        "span_m": 12,
        "depth_m": 1.2,
        "segment_length_m": 2.4,
        "panels": 2,
        "chord_section": {"name": "HEB120"},
        "diagonal_section": {"shape": "flat", "h_mm": 40, "t_mm": 20},
        "fy_MPa": 275,
        "V_kN": 200,
        "chord_N_kN": 300,
    },
)
