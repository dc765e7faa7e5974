"""Every rule, applied to the final bars of a span. Only these checks decide whether it passes."""

import math
from bisect import bisect_left
from dataclasses import replace
from functools import lru_cache

from seisworkbench.codes.syria.beams import detailing, flexure, shear
from seisworkbench.codes.syria.beams.sizes import short_span_checks, size_checks
from seisworkbench.codes.syria.beams.span import BOTTOM, LEFT, MID, PLACES, RIGHT, TOP, Cage, Span, cage_of
from seisworkbench.codes.syria.concrete.materials import OMEGA_FLEXURE
from seisworkbench.codes.syria.frames.general import material_checks
from seisworkbench.design.beams.choose import has_middle
from seisworkbench.design.beams.forces import SpanForces
from seisworkbench.design.beams.plot import Reaches
from seisworkbench.model.bars.beam import BeamBars
from seisworkbench.model.checks import Check, worst, worst_of_each_rule

_STEP = 50.0


def placed(span: Span, bars: BeamBars) -> Cage:
    """A span that is all end zones has only their stirrups."""
    return cage_of(span, bars if has_middle(span) else replace(bars, stirrups_mid=bars.stirrups_end))


def checks_of(cage: Cage, forces: SpanForces, reaches: Reaches) -> list[Check]:
    span = cage.span
    checks = strength_checks(cage, forces, reaches)
    if span.frame_class.beam.half_simple_moment:
        checks.append(flexure.span_moment(cage, forces.M0))
    checks += short_span_checks(cage, forces.zones[0].Vu, forces.zones[0].combination)
    checks += _detailing_checks(cage, forces.tensioned)
    checks += detailing.side_checks(cage, forces.Al)
    anchorages = (
        detailing.anchorage(span, end, face, cage.faces[face][2 * end], forces.anchored[face][end])
        for face in (TOP, BOTTOM)
        for end in (0, 1)
    )
    return checks + worst_of_each_rule(filter(None, anchorages))


def strength_checks(cage: Cage, forces: SpanForces, reaches: Reaches) -> list[Check]:
    zones = forces.zones if has_middle(cage.span) else forces.zones[:1]
    shears = [(Ve := zone.design(cage), zone.combination if Ve == zone.Vu else "") for zone in zones]
    return [
        _bending(cage, forces),
        _cut_offs(cage, forces, reaches),
        *(shear.zone_shear(cage, n == 0, Ve, forces.web, name) for n, (Ve, name) in enumerate(shears)),
        shear.shear_stress(cage, max(shears)[0], forces.web.Tu, max(shears)[1]),
        *shear.outer_hoop_checks(cage, forces.web),
    ]


def reaches_of(cage: Cage, forces: SpanForces) -> Reaches:
    """Where the bars of each support hand over to those of the span. The stronger run on by `shift` beyond it."""
    ln = cage.span.ln
    from_right = [ln - x for x in reversed(forces.x)]
    return tuple(
        (_reach(cage, face, 0, forces.x, moments), _reach(cage, face, 1, from_right, moments[::-1]))
        for face, moments in enumerate(forces.envelope)
    )


def shift(cage: Cage, face: int, section: int) -> float:
    """How far bars run past the point where the envelope stops needing them."""
    steel = cage.faces[face][section]
    return max(steel.d, 12 * steel.largest)


def _reach(cage: Cage, face: int, end: int, x: list[float], moments: list[float]) -> float:
    span, outer, inner = cage.span, cage.faces[face][2 * end], cage.faces[face][MID]
    half, weaker = span.ln / 2, OMEGA_FLEXURE * min(outer.Mn, inner.Mn)
    if outer.layers == inner.layers:
        return half / 2
    over = [n for n, Mu in enumerate(moments) if Mu > weaker]
    if outer.Mn >= inner.Mn:
        last = max((n for n in over if x[n] <= half), default=None)
        needed = 0.0 if last is None else _crossing(x, moments, last, last + 1, weaker)
        past = shift(cage, face, 2 * end)
        length = max(needed + past, detailing.support_bar_length(span, span.supports[end], outer))
        return min(math.ceil(length / _STEP) * _STEP - past, half)
    needed = half if not over else 0.0 if not over[0] else _crossing(x, moments, over[0], over[0] - 1, weaker)
    past = shift(cage, face, MID)
    start = min(needed - past, half - max(span.ln / 3, 70 * inner.largest))
    return min(max(math.floor(start / _STEP) * _STEP, 0.0) + past, half)


def _crossing(x: list[float], moments: list[float], over: int, beside: int, level: float) -> float:
    if moments[beside] > level:
        return x[beside]
    return x[over] + (x[beside] - x[over]) * (moments[over] - level) / (moments[over] - moments[beside])


def _bending(cage: Cage, forces: SpanForces) -> Check:
    """At the faces and mid-span with the bars there; between them with the stronger, which `_cut_offs` justifies."""
    x, half = forces.x, cage.span.ln / 2
    middle, last = min(range(len(x)), key=lambda n: abs(x[n] - half)), len(x) - 1
    found = []
    for face, steels in enumerate(cage.faces):
        left, right = (end if steels[end].Mn > steels[MID].Mn else MID for end in (LEFT, RIGHT))
        sections = [LEFT, *[left] * (middle - 1), *[MID] * (0 < middle < last), *[right] * (last - middle - 1), RIGHT]
        strengths = [max(steel.Mn, 1.0) for steel in steels]
        found += [
            (math.inf if math.isnan(Mu) else Mu / strengths[at], face, at, n)
            for n, (Mu, at) in enumerate(zip(forces.envelope[face], sections, strict=True))
        ]
    _, face, section, n = max(found)
    Nt = forces.tension[face][n]
    Mu = forces.envelope[face][n] - Nt * cage.span.h / 2
    return flexure.bending(cage, face, section, Mu, forces.names[forces.governing[face][n]], Nt)


def _cut_offs(cage: Cage, forces: SpanForces, reaches: Reaches) -> Check:
    x, ln, found = forces.x, cage.span.ln, []
    for face, moments in enumerate(forces.envelope):
        edges = (0.0, reaches[face][0], ln - reaches[face][1], ln)
        after = [min(max(bisect_left(x, edge), 1), len(x) - 1) for edge in edges]
        at_edges = [
            moments[n - 1] + (moments[n] - moments[n - 1]) * (edge - x[n - 1]) / (x[n] - x[n - 1] or 1.0)
            for edge, n in zip(edges, after, strict=True)
        ]
        for at, steel in enumerate(cage.faces[face]):
            Mu = max(at_edges[at], at_edges[at + 1], *moments[after[at] : after[at + 1]])
            found.append((Mu / max(steel.Mn, 1.0), Mu, face, at))
    _, Mu, face, at = max(found)
    return detailing.CUT_OFF.check((), PLACES[face][at], Mu=Mu, Mn=cage.faces[face][at].Mn)


@lru_cache(maxsize=4096)
def _detailing_checks(cage: Cage, tensioned: flexure.Tensioned) -> tuple[Check, ...]:
    span, bars, steel = cage.span, cage.bars, flexure.steel_checks(cage, tensioned)
    spacings = [shear.spacing(cage, True, bars.stirrups_end)]
    if has_middle(span):
        spacings.append(shear.spacing(cage, False, bars.stirrups_mid))
    return (
        *material_checks(span.frame_class, span.fc, span.fy, span.fyt),
        *size_checks(span, max(at.d for face in cage.faces for at in face)),
        *([steel.least] if steel.least else []),
        steel.most,
        steel.face,
        steel.anywhere,
        flexure.two_bars(cage),
        shear.stirrup_minimum(cage),
        worst(spacings),
        *detailing.fit_checks(cage),
    )
