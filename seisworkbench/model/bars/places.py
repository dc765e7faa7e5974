"""Ties entered bars to elements, and the bars of a result to the form in which they are entered."""

import math
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from seisworkbench.model.bars.beam import BeamLayout
from seisworkbench.model.bars.column import ColumnDetail
from seisworkbench.model.bars.entered import BAR_KEYS, ElementBars, EnteredBars
from seisworkbench.model.bars.wall import WallBars, WallLayout
from seisworkbench.model.building import Axes, Element, Member, Wall
from seisworkbench.model.results import ElementResult
from seisworkbench.model.units import M

E = TypeVar("E", bound=Element)
#: How far each end of an element may move, as it does when a section is resized, before it is another element.
LARGEST_MOVE_M = 0.3
#: The kinds of bars that each kind of element can take. A strut or a pressed beam is designed as a column.
_TAKES = {"wall": ("wall_bars",), "column": ("column_bars",)}
_OF_A_BEAM = ("beam_bars", "column_bars")


def entry_for(element: Member | Wall, axes: Axes, bars: EnteredBars | None = None) -> ElementBars:
    ends = [(*end, element.bottom) if isinstance(element, Wall) else end for end in (element.start, element.end)]
    start, end = np.round(axes.to_document(np.array(ends)) / M, 3) + 0.0
    given: dict[str, Any] = {BAR_KEYS[type(bars)]: bars} if bars else {}
    return ElementBars(from_m=tuple(map(float, start)), to_m=tuple(map(float, end)), **given)


def distance(entry: ElementBars, place: ElementBars) -> float:
    """Between their ends, in m, whichever way each runs."""
    return min(_apart(entry, place), _apart(entry, replace(place, from_m=place.to_m, to_m=place.from_m)))


def fitted(entry: ElementBars, element: Element, place: ElementBars) -> ElementBars | None:
    """The entry as the element at `place` takes it, or None if it is not that element's."""
    near = min(LARGEST_MOVE_M, math.dist(place.from_m, place.to_m) / 4)
    if distance(entry, place) > near:
        return None
    if any(getattr(entry, name) for name in BAR_KEYS.values() if name not in _TAKES.get(element.kind, _OF_A_BEAM)):
        return None
    if _apart(entry, place) <= near:
        return entry
    if entry.wall_bars and (entry.wall_bars.further_piers or len(entry.wall_bars.coupling_beams) > 1):
        return None
    return replace(entry, beam_bars=entry.beam_bars and entry.beam_bars.mirrored())


def with_bars(element: E, entry: ElementBars) -> E:
    """In place of any that its object gives it."""
    bars = {name: getattr(entry, name) for name in BAR_KEYS.values()}
    return replace(element, assigned=replace(element.assigned, **bars))


def as_entered(result: ElementResult) -> EnteredBars | None:
    """What to enter to have the element's present bars checked."""
    laid_out, assigned = result.bars, result.element.assigned
    if isinstance(laid_out, BeamLayout):
        return laid_out.bars
    if isinstance(laid_out, ColumnDetail):
        return laid_out.layout
    if isinstance(laid_out, WallLayout):
        return assigned.wall_bars or _shortened(laid_out.as_entered)
    given = (getattr(assigned, name) for name in _TAKES.get(result.element.kind, _OF_A_BEAM))
    return next(filter(None, given), None)


def _shortened(bars: WallBars) -> WallBars:
    """Piers that are all alike are entered once, so that an edit reaches them all."""
    alike = all(vars(pier).items() <= vars(bars).items() for pier in bars.further_piers)
    return replace(bars, further_piers=()) if alike else bars


def _apart(entry: ElementBars, place: ElementBars) -> float:
    return max(math.dist(entry.from_m, place.from_m), math.dist(entry.to_m, place.to_m))
