"""All the bars of continuous lines. Lines that are alike get the same bars, which keeps the marks few."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from seisworkbench.codes.syria.beams.flexure import least_steel
from seisworkbench.codes.syria.beams.span import BOTTOM, MID, Span, cage_of
from seisworkbench.design.beams.forces import SpanForces
from seisworkbench.design.beams.longitudinal import Stock, Wants, choose_bars
from seisworkbench.design.beams.stirrups import TOO_WEAK, choose_side_bars, choose_stirrups
from seisworkbench.model.bars.beam import BeamBars
from seisworkbench.model.bars.common import SpacedBars

#: The most by which sharing bars with heavier lines may raise the moments that a line is designed for.
_SPARE = 1.2


@dataclass(frozen=True, eq=False)
class Place:
    """A span in its line. It is `reversed` if its start is towards the line's end."""

    span: Span
    forces: SpanForces
    reversed: bool = False

    @cached_property
    def wants(self) -> Wants:
        """In the direction of the line."""
        moments, anchored = [list(face) for face in self.forces.peaks], self.forces.anchored
        if self.span.frame_class.beam.half_simple_moment:
            moments[BOTTOM][MID] = max(moments[BOTTOM][MID], self.forces.M0 / 2)
        if not self.reversed:
            return Wants(self.span, moments, anchored)
        return Wants(self.span.mirrored(), [face[::-1] for face in moments], [face[::-1] for face in anchored])


def alike_lines(lines: Sequence[Sequence[Place]]) -> Iterator[list[int]]:
    """The indices of lines with the same spans, give or take errors of drawing, and nearly the same moments."""
    by_shape: dict[tuple[object, ...], list[int]] = defaultdict(list)
    for index, line in enumerate(lines):
        by_shape[tuple(_shape(place.wants.span) for place in line)].append(index)
    for indices in by_shape.values():
        floors = np.array([_least_moment(place.span) for place in lines[indices[0]]])[:, None, None]
        moments = np.maximum([[place.wants.moments for place in lines[index]] for index in indices], floors)
        totals = moments.sum((1, 2, 3))
        groups: list[list[int]] = []
        envelopes = np.empty((0, *moments.shape[1:]))
        for n in np.argsort(-totals.round(-3), kind="stable"):
            joined = np.maximum(envelopes, moments[n])
            near = np.flatnonzero(joined.sum((1, 2, 3)) <= _SPARE * totals[n])
            if len(near):
                groups[near[-1]].append(indices[n])
                envelopes[near[-1]] = joined[near[-1]]
            else:
                groups.append([indices[n]])
                envelopes = np.concatenate([envelopes, moments[n][None]])
        yield from groups


def design_lines(lines: Sequence[Sequence[Place]], diameters: Sequence[float]) -> list[list[BeamBars]]:
    """One set of bars for all the lines, returned for each span in its own direction."""
    sizes = tuple(sorted(set(diameters)))
    main = tuple(size for size in sizes if size >= 12) or sizes[-1:]
    hoops = tuple(size for size in sizes if 8 <= size <= 12) or (min(sizes, key=lambda size: abs(size - 10)),)
    positions = list(zip(*lines, strict=True))
    wants = [_envelope([place.wants for place in places]) for places in positions]
    forces = [[place.forces for place in places] for places in positions]
    attempts = []
    for stock in (*(Stock(main, hoop) for hoop in hoops), Stock(main, hoops[-1], 1), Stock(main, hoops[-1], 2)):
        attempts.append(_attempt(wants, forces, stock, sizes, hoops))
        weak, tight = min(standing for standing, _ in attempts)
        if not weak and (not tight or stock.hoop == hoops[-1]):
            break
    chosen = min(attempts, key=lambda attempt: attempt[0])[1]
    return [
        [bars.mirrored() if place.reversed else bars for place, bars in zip(line, chosen, strict=True)]
        for line in lines
    ]


def _attempt(
    wants: list[Wants], forces: list[list[SpanForces]], stock: Stock, sizes: Sequence[float], hoops: Sequence[float]
) -> tuple[tuple[int, int], list[BeamBars]]:
    """With the numbers of zones whose stirrups are too weak, and not roomy."""
    found, standings, trial = [], [], SpacedBars(stock.hoop, 100.0)
    for own, loads, (top, bottom) in zip(wants, forces, choose_bars(wants, stock), strict=True):
        cage = cage_of(own.span, BeamBars(top=top, bottom=bottom, stirrups_end=trial, stirrups_mid=trial))
        end = choose_stirrups(cage, True, loads, [stock.hoop])
        mid = end
        if has_middle(own.span):
            mid = choose_stirrups(cage, False, loads, [size for size in hoops if size <= stock.hoop])
        side = choose_side_bars(cage, max(load.Al for load in loads), sizes)
        found.append(BeamBars(top=top, bottom=bottom, stirrups_end=end.stirrups, stirrups_mid=mid.stirrups, side=side))
        standings += [end.standing, mid.standing]
    return (standings.count(TOO_WEAK), sum(map(bool, standings))), found


def has_middle(span: Span) -> bool:
    return span.ln > 4 * span.h


def _envelope(wants: list[Wants]) -> Wants:
    """The shortest span has the largest shear from its hinges."""
    if len(wants) == 1:
        return wants[0]
    moments, anchored = np.max([own.moments for own in wants], 0), np.max([own.anchored for own in wants], 0)
    return Wants(min((own.span for own in wants), key=lambda span: span.ln), moments.tolist(), anchored.tolist())


@lru_cache(maxsize=4096)
def _shape(span: Span) -> tuple[object, ...]:
    left, right = (replace(support, next_span=0.0) for support in span.supports)
    return replace(span, ln=round(span.ln / 300), supports=(left, right)), has_middle(span)


def _least_moment(span: Span) -> float:
    d = 0.9 * span.h
    return 0.85 * d * span.fyd * max(least_steel(span, d), 300)
