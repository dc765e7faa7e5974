"""`rc-beam`: one span of a concrete beam with given bars (FR-2 to FR-17)."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.codes.syria.beams import detailing, flexure, shear
from seisworkbench.codes.syria.beams.sizes import short_span_checks, size_checks
from seisworkbench.codes.syria.beams.span import BOTTOM, MID, TOP, Cage, Span, Support, cage_of
from seisworkbench.codes.syria.concrete.materials import OMEGA_FLEXURE
from seisworkbench.codes.syria.frames.classes import CLASS_TITLES, CLASSES
from seisworkbench.codes.syria.frames.general import doubled_earthquake_shear, gravity_shear, material_checks
from seisworkbench.design.beams.plot import moment_plot
from seisworkbench.model.bars.beam import BeamBars, FaceBars
from seisworkbench.model.bars.common import SpacedBars
from seisworkbench.model.checks import Check, worst
from seisworkbench.model.notices import InputError, Notice
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM, M


@dataclass(frozen=True, kw_only=True)
class BeamForces:
    name: str = key(tr("Combination"), "")
    M_left_kNm: float = key(tr("Moment at the left face, sagging positive"))
    M_mid_kNm: float = key(tr("Moment in the span"))
    M_right_kNm: float = key(tr("Moment at the right face"))
    V_kN: float = key(tr("Shear"))
    N_kN: float = key(tr("Axial force, compression positive"), 0.0)


@dataclass(frozen=True, kw_only=True)
class BeamInput:
    frame_class: str = key(tr("Class of frame"), choices=CLASS_TITLES)
    width_mm: float = key(tr("Width"), low=80, high=5000)
    depth_mm: float = key(tr("Depth"), low=100, high=5000)
    clear_span_m: float = key(tr("Clear span"), low=0.1, high=50)
    hidden: bool = key(tr("Hidden in the slab"), False)
    effective_depth_mm: float | None = key(tr("Effective depth, if not from the bars"), None, low=50, high=5000)
    fc_MPa: float = key(tr("Cylinder strength f'c"), low=5, high=100)
    fy_MPa: float = key(tr("Yield strength of the bars"), low=200, high=700)
    fyt_MPa: float | None = key(tr("Yield strength of hoops, if different"), None, low=200, high=700)
    cover_mm: float = key(tr("Cover to the outermost bar"), 25.0, low=10, high=100)
    column_width_mm: float | None = key(tr("Column side across the beam"), None, low=100, high=10000)
    column_depth_mm: float | None = key(tr("Column side along the beam"), None, low=100, high=10000)
    top: FaceBars = key(tr("Top bars"))
    bottom: FaceBars = key(tr("Bottom bars"))
    stirrups_end: SpacedBars = key(tr("Stirrups in the end zones"))
    stirrups_mid: SpacedBars = key(tr("Stirrups in the middle"))
    forces: tuple[BeamForces, ...] = key(tr("Factored forces"))
    V_dead_kN: float | None = key(tr("Unfactored dead shear"), None)
    V_live_kN: float | None = key(tr("Unfactored live shear"), None)
    V_seismic_kN: float | None = key(tr("Unfactored seismic shear, with ρ"), None)
    Ca: float | None = key(tr("Seismic coefficient Ca"), None, low=0, high=1)
    importance_factor: float = key(tr("Importance factor"), 1.0, low=0.5, high=2)
    f1: float = key(tr("Live load factor f1"), 0.5, low=0, high=1)
    M0_kNm: float | None = key(tr("Factored simply supported moment"), None, low=0)
    load_shape: str = key(
        tr("Shape of the gravity load"),
        "triangular",
        choices={"triangular": tr("Triangular"), "uniform": tr("Uniform")},
    )

    def __post_init__(self) -> None:
        frame_class = CLASSES[self.frame_class]
        needed = {
            "V_dead_kN": frame_class.ductile,
            "V_live_kN": frame_class.ductile,
            "Ca": self.V_dead_kN is not None,
            "M0_kNm": frame_class.beam.half_simple_moment,
            "column_width_mm": self.column_depth_mm is not None,
            "column_depth_mm": self.column_width_mm is not None,
        }
        for name, is_needed in needed.items():
            if is_needed and getattr(self, name) is None:
                raise InputError(tr("input.{key} is missing. This beam needs it: enter it.", key=name))
        if not self.forces:
            raise InputError(tr("input.forces is empty. Enter at least one combination."))
        if (self.effective_depth_mm or 0) >= self.depth_mm:
            raise InputError(tr("input.effective_depth_mm must be less than input.depth_mm."))


def run(data: BeamInput) -> Outcome:
    column = Support("column", data.column_width_mm, data.column_depth_mm or 0) if data.column_width_mm else Support()
    span = Span(
        b=data.width_mm,
        h=data.depth_mm,
        ln=data.clear_span_m * M,
        fc=data.fc_MPa,
        fy=data.fy_MPa,
        fyt=data.fyt_MPa or data.fy_MPa,
        cover=data.cover_mm,
        frame_class=CLASSES[data.frame_class],
        hidden=data.hidden,
        supports=(column, column),
    )
    bars = BeamBars(top=data.top, bottom=data.bottom, stirrups_end=data.stirrups_end, stirrups_mid=data.stirrups_mid)
    cage = cage_of(span, bars, data.effective_depth_mm)
    sagging = np.array([(row.M_left_kNm, row.M_mid_kNm, row.M_right_kNm) for row in data.forces]) * KNM
    values: dict[str, Any] = {"effective_depth_mm": cage.d}
    rated = {**_flexure(data, cage, values), **_shear(data, cage, values)}
    passed = {
        "dimensions_ok": size_checks(span, cage.d),
        "materials_ok": material_checks(span.frame_class, span.fc, span.fy, span.fyt),
    }
    checks = [check for group in (*rated.values(), *passed.values()) for check in group]
    values |= {name: max((check.ratio or 0.0 for check in group), default=0.0) for name, group in rated.items()}
    values |= {name: all(check.status == "pass" for check in group) for name, group in passed.items()}
    for name, face in (("lap_top_mm", TOP), ("lap_bottom_mm", BOTTOM)):
        values[name] = max(detailing.lap(span, steel, face == TOP) for steel in cage.faces[face])
    values["ok"] = all(check.status == "pass" for check in checks)
    envelope = np.array([-sagging.min(0), sagging.max(0)])
    plot = moment_plot(cage, np.linspace(0, span.ln, 3), envelope, ((span.ln / 4,) * 2,) * 2)
    return Outcome(values, checks, _warnings(data, cage), [plot])


def _flexure(data: BeamInput, cage: Cage, values: dict[str, Any]) -> dict[str, list[Check]]:
    span, found, tensioned = cage.span, [], []
    M0 = (data.M0_kNm or 0.0) * KNM * span.frame_class.beam.half_simple_moment
    for face, name, sign in ((TOP, "top", -KNM), (BOTTOM, "bottom", KNM)):
        sections = [
            worst(
                flexure.bending(cage, face, at, sign * getattr(row, field), row.name, max(0.0, -row.N_kN * KN))
                for row in data.forces
            )
            for at, field in enumerate(("M_left_kNm", "M_mid_kNm", "M_right_kNm"))
        ]
        moments = [max(0.0, check.demand or 0.0) for check in sections]
        moments[MID] = max(moments[MID], 0.5 * M0 * (face == BOTTOM))
        steels = cage.faces[face]
        values[f"As_required_{name}_mm2"] = [
            flexure.required_steel(span, Mu, steel.d) for Mu, steel in zip(moments, steels, strict=True)
        ]
        values[f"M_capacity_{name}_kNm"] = [OMEGA_FLEXURE * steel.Mn / KNM for steel in steels]
        tensioned.append(tuple(Mu > flexure.NO_MOMENT for Mu in moments))
        found += sections
    values |= {"As_min_mm2": flexure.least_steel(span, cage.d), "As_max_mm2": cage.half_balanced}
    steel, pressed = flexure.steel_checks(cage, tuple(tensioned)), max(data.forces, key=lambda row: row.N_kN)
    return {
        "flexure_ratio": [worst(found), *([flexure.span_moment(cage, M0)] if M0 else [])],
        "axial_ratio": [
            flexure.AXIAL_LEVEL.check((pressed.name,), Nu=pressed.N_kN * KN, fc=span.fc, b=span.b, h=span.h)
        ],
        "min_steel_ratio": [steel.least] if steel.least else [],
        "max_steel_ratio": [steel.most],
        "face_steel_ratio": [steel.face],
        "span_steel_ratio": [steel.anywhere],
    }


def _shear(data: BeamInput, cage: Cage, values: dict[str, Any]) -> dict[str, list[Check]]:
    span, row = cage.span, max(data.forces, key=lambda row: abs(row.V_kN))
    VD, f1_VL = abs(data.V_dead_kN or 0) * KN, data.f1 * abs(data.V_live_kN or 0) * KN
    Ca_I, VE = (data.Ca or 0) * data.importance_factor, data.V_seismic_kN
    Vg = float(gravity_shear(VD, f1_VL, Ca_I))
    VB = np.inf if VE is None else float(doubled_earthquake_shear(VD, f1_VL, abs(VE) * KN, Ca_I))
    Vu = abs(row.V_kN) * KN
    Ve = shear.ZoneShear(Vu, Vg, VB).design(cage)
    n, x1, L = 1 if data.load_shape == "uniform" else 2, cage.d / 2, span.ln / 2
    V_mid = Ve - Vg * (min(2 * span.h, L) ** n - x1**n) / (L**n - x1**n) if x1 < L else Ve
    web, name = shear.WebActions(in_tension=any(row.N_kN < 0 for row in data.forces)), row.name * (Ve == Vu)
    stress = shear.shear_stress(cage, Ve, combination=name)
    spacings = [shear.spacing(cage, True, data.stirrups_end), shear.spacing(cage, False, data.stirrups_mid)]
    if span.frame_class.ductile:
        values["Mpr_top_kNm"], values["Mpr_bottom_kNm"] = (
            [Mpr / KNM for Mpr in cage.probable_moments(face)] for face in (TOP, BOTTOM)
        )
        values |= {"Vp_kN": cage.sway_shear / KN, "Vg_kN": Vg / KN}
        values |= {} if VE is None else {"V_method_b_kN": VB / KN}
    for zone, end, V, limit in (("end", True, Ve, spacings[0]), ("mid", False, V_mid, spacings[1])):
        required = max(shear.required_stirrups(cage, end, V, web), shear.least_stirrups(span))
        values |= {f"Av_required_{zone}_mm2_per_m": required * M, f"s_max_{zone}_mm": limit.capacity}
    values |= {"Ve_kN": Ve / KN, "V_mid_kN": V_mid / KN, "tau_MPa": stress.demand, "end_zone_mm": 2 * span.h}
    return {
        "shear_stress_ratio": [stress],
        "shear_end_ratio": [shear.zone_shear(cage, True, Ve, web, name)],
        "shear_mid_ratio": [shear.zone_shear(cage, False, V_mid, web, name)],
        "min_stirrup_ratio": [shear.stirrup_minimum(cage)],
        "spacing_ratio": [worst(spacings)],
    }


def _warnings(data: BeamInput, cage: Cage) -> list[Notice]:
    """The rules that a building's check adds, and that can be judged from this input."""
    Vu = max(abs(row.V_kN) for row in data.forces) * KN
    return [
        check.rule.notice(
            check.reason or tr("A building's check would also fail it on: {title}", title=check.rule.title)
        )
        for check in (*detailing.fit_checks(cage), flexure.two_bars(cage), *short_span_checks(cage, Vu, ""))
        if check.status != "pass"
    ]


def _bars(count: int, diameter: float) -> list[dict[str, float]]:
    return [{"count": count, "diameter_mm": diameter}]


CALCULATION = Calculation(
    "rc-beam",
    tr("Concrete beam"),
    BeamInput,
    run,
    {
        "frame_class": "special_local",
        "width_mm": 300,
        "depth_mm": 600,
        "clear_span_m": 5.0,
        "fc_MPa": 25,
        "fy_MPa": 400,
        "top": {"left": _bars(5, 18), "mid": _bars(2, 18), "right": _bars(5, 18)},
        "bottom": {"left": _bars(4, 16), "mid": _bars(4, 16), "right": _bars(4, 16)},
        "stirrups_end": {"diameter_mm": 10, "spacing_mm": 120, "legs": 3},
        "stirrups_mid": {"diameter_mm": 8, "spacing_mm": 140},
        "forces": [
            {"name": "+E", "M_left_kNm": 50, "M_mid_kNm": 100, "M_right_kNm": -210, "V_kN": 150},
            {"name": "-E", "M_left_kNm": -210, "M_mid_kNm": 100, "M_right_kNm": 50, "V_kN": 150},
        ],
        "V_dead_kN": 60,
        "V_live_kN": 20,
        "Ca": 0.29,
        "M0_kNm": 220,
    },
)
