"""The stirrups and side bars of a span whose top and bottom bars are chosen (FR-38)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from seisworkbench.codes.syria.beams import detailing, shear
from seisworkbench.codes.syria.beams.span import LEFT, MID, RIGHT, Cage
from seisworkbench.codes.syria.concrete.materials import OMEGA_SHEAR
from seisworkbench.design.beams.forces import SpanForces
from seisworkbench.model.bars.common import Bars, SpacedBars, bar_area

_SPACINGS = (300, 275, 250, 225, 200, 175, 150, 140, 130, 120, 110, 100, 90, 80, 70, 60, 50, 40, 30, 20)
ROOMY, TIGHT, TOO_WEAK = range(3)


@dataclass(frozen=True)
class Choice:
    """They are tight if strength brings them closer than 100."""

    standing: int
    stirrups: SpacedBars


def choose_stirrups(cage: Cage, end: bool, forces: Sequence[SpanForces], sizes: Sequence[float]) -> Choice:
    """The lightest for all the `forces`; if none is enough, the strongest."""
    span, (x, y) = cage.span, shear.hoop_outline(cage.span)
    Tu, Vy = max(own.web.Tu for own in forces), max(own.web.Vy for own in forces)
    needed = max(shear.required_stirrups(cage, end, own.zones[not end].design(cage), own.web) for own in forces)
    twist, least = shear.torsion_leg(span, Tu), shear.least_stirrups(span)
    outer = twist + Vy / (2 * x * OMEGA_SHEAR * span.fytd)
    bars = max(len(face[at].layers[0]) for face in cage.faces for at in ((LEFT, RIGHT) if end else (MID,)))
    options = []
    for size in sizes:
        limit = min(shear.spacing_limit(cage, end, size), (x + y) / 4 if Tu else math.inf)
        widest = _rounded(limit)
        fewest = detailing.legs_across(span, cage.d, size)
        if end and span.frame_class.ductile:
            fewest = max(fewest, detailing.hinge_legs(cage, size))
        for legs in range(fewest, max(fewest, bars) + 1):
            allowed = bar_area(size) / max(needed / legs + twist, least / legs, outer)
            s = max(_rounded(min(limit, allowed)), min(70, widest))
            standing = TOO_WEAK if s > allowed else TIGHT if s < min(100, widest) else ROOMY
            weight = bar_area(size) * (2 * x + legs * y) / s
            options.append((standing, s / allowed if standing == TOO_WEAK else weight, size, s, legs))
            if s == widest and standing == ROOMY:
                break
    standing, _, size, s, legs = min(options)
    return Choice(standing, SpacedBars(size, float(s), legs))


def choose_side_bars(cage: Cage, Al: float, sizes: Sequence[float]) -> Bars | None:
    area = detailing.least_side_steel(cage.span, cage.d, Al)
    if not area:
        return None
    thinnest = max(10, max(steel.largest for face in cage.faces for steel in face) / 2)
    count = 2 * max(1, detailing.side_rows(cage.span))
    size = next((size for size in sizes if size >= thinnest and count * bar_area(size) >= area), sizes[-1])
    return Bars(max(count, 2 * math.ceil(area / bar_area(size) / 2)), size)


def _rounded(spacing: float) -> int:
    return next((s for s in _SPACINGS if s <= spacing + 1e-9), _SPACINGS[-1])
