"""Chooses the longitudinal bars of one storey of a column, given those of the storey above (FR-39)."""

from collections.abc import Callable
from functools import partial

from seisworkbench.codes.syria.columns.bending import bending
from seisworkbench.codes.syria.columns.cage import DIRECTIONS, Cage
from seisworkbench.codes.syria.columns.column import Column
from seisworkbench.codes.syria.columns.shear import CRUSHING, TWIST_BARS, design_shear, twist_of
from seisworkbench.design.columns.assessment import Regime, regimes, strong_column_checks
from seisworkbench.design.columns.posts import Post
from seisworkbench.design.job import Job
from seisworkbench.model.units import Floats

#: Leaves room for the difference between two tabulated surfaces.
_FULL = 0.995


def choose_cage(post: Post, ladder: list[Cage], above: Cage | None, below: list[Cage]) -> Cage:
    """The lightest that has no less steel than `above`, is strong enough at both joints, and carries the loads.

    `below` is what the storey below may take. A joint that no bars can mend asks for none.
    """
    start = ladder.index(_at_least(ladder, above)) if above else 0
    if post.frame_class.column.strong_column:
        start = _first(ladder, start, lambda cage: _is_strong(post, above, cage)) or start
    if post.below and below and post.below.frame_class.column.strong_column:
        is_strong = partial(_is_strong, post.below)
        matched = _first(ladder, start, lambda cage: is_strong(cage, _at_least(below, cage)))
        start = (
            _first(ladder, start, lambda cage: is_strong(cage, below[-1])) if matched is None else matched
        ) or start
    found = _first(ladder, start, lambda cage: _carries(cage, post.column, post.moments.M))
    return ladder[-1 if found is None else found]


def choose_regime(job: Job, post: Post, cage: Cage) -> Regime:
    """No bars are added to keep a column outside the seismic system elastic: it is detailed to yield instead."""
    *elastic, last = regimes(job, post, cage)
    for regime in elastic:
        if _takes_the_shear(cage, regime) and _carries(cage, regime.column, regime.moments.M):
            return regime
    return last


def _takes_the_shear(cage: Cage, regime: Regime) -> bool:
    """With no torsion, and up to half the crushing stress, hoops that carry it can be found."""
    for direction in DIRECTIONS:
        Ve, (b, d) = design_shear(cage, regime.column, regime.frame_class, direction).Ve, cage.web(direction)
        if CRUSHING.ratios(Ve=Ve, b=b, d=d, fc=cage.shape.concrete.fc) > 0.5:
            return False
    return twist_of(cage, regime.column.loads, 0.0) is None


def _carries(cage: Cage, column: Column, M: Floats) -> bool:
    ratio = bending(cage, column.loads.N, M).ratio
    hoop_diameter = cage.axis - cage.shape.concrete.cover - cage.bars.diameter_mm / 2
    if twist := twist_of(cage, column.loads, hoop_diameter):
        ratio = TWIST_BARS.ratios(**twist.bar_terms(cage, ratio))
    return bool(ratio.max() <= _FULL)


def _is_strong(post: Post, above: Cage | None, cage: Cage) -> bool:
    return all(check.status != "fail" for check in strong_column_checks(post, cage, above))


def _at_least(ladder: list[Cage], other: Cage) -> Cage:
    return next((cage for cage in ladder if cage.bars.area >= other.bars.area), ladder[-1])


def _first(ladder: list[Cage], start: int, holds: Callable[[Cage], bool]) -> int | None:
    return next((i for i in range(start, len(ladder)) if holds(ladder[i])), None)
