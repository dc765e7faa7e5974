"""A laced or battened steel column of two chords."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.steel_common import SteelInput, ductility, with_verdict
from seisworkbench.codes.syria.steel.basis import Bar, checks_of
from seisworkbench.codes.syria.steel.buckling import BUCKLING_Y, BUCKLING_Z
from seisworkbench.codes.syria.steel.built_up import BATTEN, PANELS, STABILITY, BuiltUp, Stiffness, Sway
from seisworkbench.codes.syria.steel.diagrams import moment_factor
from seisworkbench.codes.syria.steel.member import Actions, review
from seisworkbench.codes.syria.steel.working import section_facts
from seisworkbench.model.checks import Check
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.settings.steel import LEGS, EndBolts
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import KN, KNM, M
from seisworkbench.sections.steel.grades import grade_of
from seisworkbench.sections.steel.inputs import SectionInput

_PATTERNS = {"v": tr("Zigzag"), "v_posts": tr("Zigzag with posts"), "n": tr("Parallel diagonals with posts")}
_Found = tuple[dict[str, Any], list[Check]]


@dataclass(frozen=True, kw_only=True)
class Batten:
    width_mm: float = key(tr("Width along the column"), low=10, high=3000)
    thickness_mm: float = key(tr("Thickness"), low=2, high=80)


@dataclass(frozen=True, kw_only=True)
class Input(SteelInput):
    type: str = key(tr("Type"), choices={"laced": tr("Laced"), "battened": tr("Battened")})
    chord: SectionInput = key(tr("Chord"))
    chord_spacing_mm: float = key(tr("Distance between the chords' centroids"), low=20, high=10000)
    panel_length_mm: float = key(tr("Panel length"), low=50, high=20000)
    planes: int = key(tr("Planes of lacing or battens"), 2, low=1, high=4)
    length_m: float = key(tr("Length"), low=0.1, high=200)
    buckling_length_m: float | None = key(tr("Buckling length in the plane"), None, low=0.1, high=200)
    buckling_length_out_m: float | None = key(tr("Buckling length out of the plane"), None, low=0.1, high=200)
    N_kN: float = key(tr("Axial force, positive in compression"), low=0, high=1e6)
    M_kNm: float = key(tr("First-order moment"), 0.0, low=-1e6, high=1e6)
    V_kN: float = key(tr("First-order shear"), 0.0, low=-1e6, high=1e6)
    pattern: str | None = key(tr("Pattern of the lacing"), None, choices=_PATTERNS)
    diagonal: SectionInput | None = key(tr("Diagonal"), None)
    post: SectionInput | None = key(tr("Post"), None)
    end_bolts: EndBolts | None = key(tr("End bolts of an angle"), None)
    connected_leg: str = key(tr("Connected leg of an angle"), "long", choices=LEGS)
    batten: Batten | None = key(tr("Batten"), None)


def run(given: Input) -> Outcome:
    chord = given.bar(given.chord)
    if not chord.profile.is_i and chord.profile.shape != "channel":
        raise InputError(tr("The section must be an I or a channel."))
    l, N = (given.buckling_length_m or given.length_m) * M, given.N_kN * KN
    column = BuiltUp(chord.profile, given.chord_spacing_mm, given.panel_length_mm, given.planes, l)
    stiffness = _stiffness(given, column)
    Ncr = column.critical_force(stiffness)
    sway = column.sway(stiffness, N, abs(given.M_kNm) * KNM, abs(given.V_kN) * KN)
    stability, panels = STABILITY.check(N=N, Ncr=Ncr, Sv=stiffness.Sv), PANELS.check(a=column.a, L=given.length_m * M)
    if sway is None and stability.status == "pass":
        stability = STABILITY.require(False)
    checks = [stability, panels, ductility(chord)]
    values: dict[str, Any] = {
        "mu": stiffness.mu if given.type == "battened" else None,
        "I_eff_mm4": stiffness.I_eff,
        "Ncr_kN": Ncr / KN,
        "Sv_kN": stiffness.Sv / KN,
        "e0_mm": column.e0,
        "stability_ratio": stability.ratio,
        "panels_ratio": panels.ratio,
    }
    if sway:
        values |= {"Ms_kNm": sway.Ms / KNM, "N_chord_kN": sway.N_chord / KN, "Vs_kN": sway.Vs / KN}
        between = _lacing(given, column, sway) if given.type == "laced" else _battens(given, column, chord, sway)
        for more, found in (_chord(given, chord, sway), between):
            values, checks = values | more, checks + found
    return Outcome(with_verdict(values, checks), checks, given.warnings(), section_facts(chord.profile, chord.grade))


def _stiffness(given: Input, column: BuiltUp) -> Stiffness:
    if given.type == "laced" and given.pattern and given.diagonal:
        return column.laced(given.pattern, given.diagonal.profile().A, (given.post or given.diagonal).profile().A)
    if given.type == "battened" and given.batten:
        return column.battened(given.batten.width_mm, given.batten.thickness_mm)
    raise InputError(tr("A laced column needs pattern and diagonal, and a battened one needs batten."))


def _chord(given: Input, chord: Bar, sway: Sway) -> _Found:
    """ST-74."""
    out_of_plane = (given.buckling_length_out_m or given.length_m) * M
    actions = Actions.of(1, given.panel_length_mm, N=sway.N_chord, Ly=out_of_plane)
    modes, checks = review(chord, actions).modes, _member(chord, actions, tr("Chord"))
    return {
        "chord_Nb_in_plane_kN": float(modes[BUCKLING_Z].resistance[0]) / KN,
        "chord_Nb_out_of_plane_kN": float(modes[BUCKLING_Y].resistance[0]) / KN,
        "chord_ratio": _largest(checks),
    }, checks


def _lacing(given: Input, column: BuiltUp, sway: Sway) -> _Found:
    """ST-75. The shear may act either way, so each bar is a strut and a tie."""

    def bar(section: SectionInput | None, length: float, where: Text) -> list[Check]:
        assert section is not None
        steel = given.bar(section, end_bolts=given.end_bolts, short_leg_connected=given.connected_leg == "short")
        force = sway.Vs * length / (column.n * column.h0)
        return _member(steel, Actions.of(2, length, N=np.array([force, -force])), where)

    dd = column.diagonal_length(given.pattern or "")
    diagonal = bar(given.diagonal, dd, tr("Diagonal"))
    post = bar(given.post or given.diagonal, column.h0, tr("Post")) if given.pattern == "n" else []
    values = {"N_diagonal_kN": sway.Vs * dd / (column.n * column.h0) / KN, "diagonal_ratio": _largest(diagonal)}
    return values | {"post_ratio": _largest(post)}, diagonal + post


def _battens(given: Input, column: BuiltUp, chord: Bar, sway: Sway) -> _Found:
    """ST-77."""
    assert given.batten is not None
    Mz, N = sway.Vs * column.a / 4, given.N_kN * KN / 2 + abs(given.M_kNm) * KNM / column.h0
    actions = Actions.of(1, column.a, N=N, Vy=sway.Vs / 2, Mz=Mz, Cmz=moment_factor(np.array([[1.0, 0.0, -1.0]])))
    end_panel = _member(chord, actions, tr("End panel"))
    V, moment = sway.Vs * column.a / (column.n * column.h0), sway.Vs * column.a / (2 * column.n)
    t, w = given.batten.thickness_mm, given.batten.width_mm
    batten = BATTEN.check(M=moment, V=V, t=t, w=w, fy=grade_of(given, t).fy, gM0=given.gamma_M0)
    return {
        "M_chord_kNm": Mz / KNM,
        "chord_end_ratio": _largest(end_panel),
        "V_batten_kN": V / KN,
        "M_batten_kNm": moment / KNM,
        "batten_ratio": batten.ratio,
    }, [*end_panel, batten]


def _member(bar: Bar, actions: Actions, where: Text) -> list[Check]:
    return [replace(check, where=where) for check in checks_of(review(bar, actions).trials, [""] * len(actions.N))]


def _largest(checks: Sequence[Check]) -> float | None:
    return max((check.ratio or 0.0 for check in checks), default=None)


CALCULATION = Calculation(
    "steel-built-up-column",
    tr("Built-up steel column"),
    Input,
    run,
    {
        "type": "laced",
        "pattern": "v",
        "chord": {"name": "UPE270"},
        "diagonal": {"name": "FL60x10"},
        "chord_spacing_mm": 300,
        "panel_length_mm": 600,
        "length_m": 7.2,
        "N_kN": 1100,
    },
)
