"""Bending of beams, and the limits on their longitudinal steel (FR-2, FR-9 to FR-11)."""

import math
from dataclasses import dataclass, replace
from functools import cache

from seisworkbench.codes.citations import syrian_textbook
from seisworkbench.codes.syria.beams.span import BOTTOM, LEFT, MID, PLACES, RIGHT, TOP, Cage, Span
from seisworkbench.codes.syria.frames.classes import FrameClass
from seisworkbench.model.checks import Check, Rule, worst
from seisworkbench.model.formulas import evaluate
from seisworkbench.model.text import tr

#: Less than this is rounding error, and puts no face in tension.
NO_MOMENT = 1e3

_STRENGTH = "0.9 * As * fyd * (d - As * fyd / (1.7 * fc * b))"
_GENERAL = syrian_textbook("5-7-1")

AXIAL_LEVEL = Rule(
    "FR-2",
    tr("Axial force small enough for a beam"),
    syrian_textbook("5-4"),
    "source",
    "detailing",
    "axial",
    "Nu",
    "0.1 * fc * b * h",
    "kN",
)
BENDING = Rule("FR-9", tr("Bending"), syrian_textbook("5-1"), "source", "strength", "flexure", "Mu", _STRENGTH, "kNm")
#: Moments about the compressed face: a safe bound on the interaction diagram.
BENDING_WITH_TENSION = replace(BENDING, title=tr("Bending with tension"), basis="adopted", demand="Mu + Nt * h / 2")
SPAN_MOMENT = replace(
    BENDING, id="FR-11", title=tr("Half the simply supported moment"), clause=_GENERAL, demand="0.5 * M0"
)
LEAST_STEEL = Rule(
    "FR-10", tr("Least tension steel"), _GENERAL, "source", "detailing", "detailing", "0.9 / fyd * b * d", "As", "mm²"
)
NET_STEEL = replace(
    LEAST_STEEL, title=tr("Tension steel beyond compression steel"), demand="abs(As - As2)", capacity="0.5 * Asb"
)
STEEL_CAP = replace(LEAST_STEEL, title=tr("Largest tension steel"), demand="As", capacity="rho_max * b * d")
FACE_AREA = replace(
    LEAST_STEEL, id="FR-11", title=tr("Bottom steel at a support"), demand="max(k * As_top, k_span * As_span)"
)
FACE_MOMENT = replace(FACE_AREA, demand="k * Mn_top", capacity="Mn", unit="kNm")
ANYWHERE_AREA = replace(FACE_AREA, title=tr("Steel throughout the span"), demand="k * As_face")
ANYWHERE_MOMENT = replace(ANYWHERE_AREA, demand="k * Mn_face", capacity="Mn", unit="kNm")
TWO_BARS = replace(FACE_AREA, title=tr("Two bars throughout, top and bottom"), demand="2", capacity="n", unit="")

#: By face and section: whether any combination puts it in tension.
Tensioned = tuple[tuple[bool, ...], ...]


@dataclass(frozen=True)
class SteelChecks:
    least: Check | None
    most: Check
    face: Check
    anywhere: Check


def required_steel(span: Span, Mu: float, d: float) -> float | None:
    """None if the section is too small."""
    root = 1 - Mu / (0.3825 * span.fc * span.b * d**2)
    return 0.85 * span.fc * span.b * d / span.fyd * (1 - math.sqrt(root)) if root >= 0 else None


def least_steel(span: Span, d: float) -> float:
    return float(evaluate(span.frame_class.beam.least_steel, {"fc": span.fc, "fyd": span.fyd, "b": span.b, "d": d}))


def bending(cage: Cage, face: int, section: int, Mu: float, combination: str = "", Nt: float = 0.0) -> Check:
    span, steel = cage.span, cage.faces[face][section]
    terms = {"Mu": Mu, "As": steel.area, "fyd": span.fyd, "fc": span.fc, "b": span.b, "d": steel.d}
    if Nt:
        return BENDING_WITH_TENSION.check((combination,), PLACES[face][section], Nt=Nt, h=span.h, **terms)
    return BENDING.check((combination,), PLACES[face][section], **terms)


def span_moment(cage: Cage, M0: float) -> Check:
    span, steel = cage.span, cage.faces[BOTTOM][MID]
    return SPAN_MOMENT.check(
        (), PLACES[BOTTOM][MID], M0=M0, As=steel.area, fyd=span.fyd, fc=span.fc, b=span.b, d=steel.d
    )


def steel_checks(cage: Cage, tensioned: Tensioned) -> SteelChecks:
    return SteelChecks(_least(cage, tensioned), _most(cage), _at_faces(cage), _anywhere(cage))


def two_bars(cage: Cage) -> Check:
    return TWO_BARS.check(n=min(len(steel.layers[0]) for face in cage.faces for steel in face))


@cache
def of_class(rule: Rule, frame_class: FrameClass, **expressions: str) -> Rule:
    """The rule with the class's own clause and limit."""
    return replace(rule, clause=frame_class.clause, **expressions)  # type: ignore[arg-type]


def _least(cage: Cage, tensioned: Tensioned) -> Check | None:
    span, limits = cage.span, cage.span.frame_class.beam
    found = [
        (steel.area / steel.d, face, section)
        for face in (TOP, BOTTOM)
        for section, steel in enumerate(cage.faces[face])
        if limits.least_steel_everywhere or tensioned[face][section]
    ]
    if not found:
        return None
    _, face, section = min(found)
    steel, rule = cage.faces[face][section], of_class(LEAST_STEEL, span.frame_class, demand=limits.least_steel)
    return rule.check((), PLACES[face][section], fc=span.fc, fyd=span.fyd, b=span.b, d=steel.d, As=steel.area)


def _most(cage: Cage) -> Check:
    span, (top, bottom) = cage.span, cage.faces
    section = max(range(3), key=lambda at: abs(top[at].area - bottom[at].area))
    where = PLACES[top[section].area < bottom[section].area][section]
    checks = [NET_STEEL.check((), where, As=top[section].area, As2=bottom[section].area, Asb=2 * cage.half_balanced)]
    if cap := span.frame_class.beam.steel_cap:
        steel = max((*top, *bottom), key=lambda found: found.area / found.d)
        checks.append(of_class(STEEL_CAP, span.frame_class).check(As=steel.area, rho_max=cap, b=span.b, d=steel.d))
    return worst(checks)


def _at_faces(cage: Cage) -> Check:
    frame_class, (top, bottom) = cage.span.frame_class, cage.faces
    limits = frame_class.beam
    if limits.by_moment:
        rule = of_class(FACE_MOMENT, frame_class)
        return worst(
            rule.check((), PLACES[BOTTOM][end], k=limits.face_share, Mn_top=top[end].Mn, Mn=bottom[end].Mn)
            for end in (LEFT, RIGHT)
        )
    rule = of_class(FACE_AREA, frame_class)
    terms = {"k": limits.face_share, "k_span": limits.face_share_of_span, "As_span": bottom[MID].area}
    return worst(
        rule.check((), PLACES[BOTTOM][end], As_top=top[end].area, As=bottom[end].area, **terms) for end in (LEFT, RIGHT)
    )


def _anywhere(cage: Cage) -> Check:
    frame_class = cage.span.frame_class
    by_moment, k = frame_class.beam.by_moment, frame_class.beam.anywhere_share
    amounts = [[steel.Mn if by_moment else steel.area for steel in face] for face in cage.faces]
    largest = max(face[end] for face in amounts for end in (LEFT, RIGHT))
    least, face, section = min((amounts[face][at], face, at) for face in (TOP, BOTTOM) for at in range(3))
    if by_moment:
        return of_class(ANYWHERE_MOMENT, frame_class).check((), PLACES[face][section], k=k, Mn_face=largest, Mn=least)
    return of_class(ANYWHERE_AREA, frame_class).check((), PLACES[face][section], k=k, As_face=largest, As=least)
