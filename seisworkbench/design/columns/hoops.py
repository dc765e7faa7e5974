"""Chooses a column's hoops (FR-39): one size and one set of legs over its height, at three spacings."""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import product

from seisworkbench.codes.syria.columns import hoops as rules
from seisworkbench.codes.syria.columns.cage import DIRECTIONS, Cage, X, Y, cage_of
from seisworkbench.codes.syria.columns.shear import design_shear, required_hoops, twist_of
from seisworkbench.codes.syria.frames.classes import FrameClass
from seisworkbench.codes.syria.joints.details import hoop_checks
from seisworkbench.design.columns.assessment import Regime
from seisworkbench.design.columns.posts import Post
from seisworkbench.model.bars.column import ColumnBars, ColumnHoops
from seisworkbench.model.bars.common import bar_area
from seisworkbench.model.checks import Check

#: Hoops closer than the first are a last resort, and closer than the second leave no room for the concrete.
_TIGHT, _CLOSEST = 70.0, 50.0
#: Columns whose hoops would cost within this share of each other get the same ones.
_ALIKE = 1.4
#: The labour of fixing a hoop, as an area of bar.
_FIXING = 40.0
_PROBE = 100.0


@dataclass(frozen=True)
class Need:
    """What the forces ask of the hoops. More of anything is harder to meet, so needs merge by their largest."""

    #: Av/s along x and y in the end zones, and then in the middle.
    shear: tuple[float, ...]
    #: At/s, and sets of hoops in each mm.
    twist: tuple[float, ...]
    high_force: float | None
    throughout: bool


@dataclass(frozen=True)
class _Form:
    """A size and legs that hold the bars, with the spacings that detailing allows at the ends, middle and joint."""

    diameter: float
    legs: tuple[int, int]
    limits: tuple[float, float, float]
    cost: float


def shared_layouts(cage: Cage, group: dict[Post, Regime], sizes: tuple[float, ...]) -> dict[Post, ColumnBars]:
    """For columns with the same bars."""
    needs = {post: need_of(cage, regime, sizes) for post, regime in group.items()}
    costs = {post: _cheapest(cage, group[post].frame_class, need, sizes)[0] for post, need in needs.items()}
    bands: dict[FrameClass, list[list[Post]]] = {}
    for post in sorted(group, key=costs.__getitem__):
        of_class = bands.setdefault(group[post].frame_class, [])
        if not of_class or costs[post] > _ALIKE * costs[of_class[-1][0]]:
            of_class.append([])
        of_class[-1].append(post)
    layouts: dict[Post, ColumnBars] = {}
    for frame_class, of_class in bands.items():
        for band in of_class:
            merged = _merged([needs[post] for post in band])
            if _cheapest(cage, frame_class, merged, sizes)[0] <= _ALIKE**2 * costs[band[0]] < math.inf:
                layouts |= dict.fromkeys(band, layout_for(cage, frame_class, merged, sizes))
            else:
                layouts |= {post: layout_for(cage, frame_class, needs[post], sizes) for post in band}
    return layouts


def need_of(cage: Cage, regime: Regime, sizes: tuple[float, ...]) -> Need:
    """`cage` lies inside the thickest hoop, where d is least; inside the thinnest its probable moment is largest."""
    shape, column, frame_class = cage.shape, regime.column, regime.frame_class
    Ve = [design_shear(_inside(cage, sizes[0]), column, frame_class, d).Ve for d in DIRECTIONS]
    twist = twist_of(cage, column.loads, sizes[-1])
    force, step = rules.high_force(shape, frame_class, column.loads.seismic_N[1]), 0.05 * shape.concrete.fc * shape.Ag
    lap = cage.lap if frame_class.ductile and not column.couplers and cage.lap <= column.clear_height / 2 else 0.0
    return Need(
        tuple(
            required_hoops(cage, column.loads, Ve[d], d, hinge)
            for hinge in (frame_class.ductile, False)
            for d in DIRECTIONS
        ),
        (twist.hoop_area(shape.fyt), 1 / min(twist.ph / 8, 300)) if twist else (0.0, 0.0),
        None if force is None else step * math.ceil(force / step),
        column.hooped_throughout or 2 * rules.end_zone(shape, column.clear_height) + lap >= column.clear_height,
    )


def layout_for(cage: Cage, frame_class: FrameClass, need: Need, sizes: tuple[float, ...]) -> ColumnBars:
    """The cheapest that meets the need; if none does, the nearest, which its checks will fail."""
    _, form, spacings = _cheapest(cage, frame_class, need, sizes)
    x, y = form.legs
    end, mid, joint = (
        ColumnHoops(diameter_mm=form.diameter, spacing_mm=max(spacing, _CLOSEST), legs_x=x, legs_y=y)
        for spacing in spacings
    )
    return ColumnBars(
        bars=cage.bars, bars_along_x=cage.per_face[X] or None, hoops_end=end, hoops_mid=mid, hoops_joint=joint
    )


def _cheapest(
    cage: Cage, frame_class: FrameClass, need: Need, sizes: tuple[float, ...]
) -> tuple[float, _Form, tuple[float, ...]]:
    found = []
    for form in _forms(cage, frame_class, need.high_force, sizes):
        area, (At, sets) = bar_area(form.diameter), need.twist
        per_mm = [max((Av / legs + At) / area, sets, 1e-9) for Av, legs in zip(need.shear, form.legs * 2, strict=True)]
        mid = _rounded(min(form.limits[1], 1 / max(per_mm[2:])))
        end = _rounded(min(form.limits[0], 1 / max(per_mm[:2]), mid))
        mid, joint = end if need.throughout else mid, _rounded(min(form.limits[2], end))
        cost = (
            form.cost * (1.5 / end + 1 / mid + 0.5 / joint) * (2 if joint < _TIGHT else 1)
            if joint >= _CLOSEST
            else math.inf
        )
        found.append((cost, form, (end, mid, joint)))
    return min(found, key=lambda option: (option[0], -option[2][2], -option[1].cost))


@lru_cache(maxsize=512)
def _forms(cage: Cage, frame_class: FrameClass, high_force: float | None, sizes: tuple[float, ...]) -> list[_Form]:
    """Never empty. Legs hold every bar or every second one."""
    choices = [(2,) if cage.shape.is_round else sorted({n, n // 2 + 1}) for n in cage.per_face[::-1]]
    forms: list[_Form] = []
    faulty: list[_Form] = []
    for diameter, x, y in product(sizes, *choices):
        legs, real = (int(x), int(y)), _inside(cage, diameter)
        hoops = ColumnHoops(diameter_mm=diameter, spacing_mm=_PROBE, legs_x=legs[X], legs_y=legs[Y])
        cost = (bar_area(diameter) + _FIXING) * (x * cage.shape.core[X] + y * cage.shape.core[Y])
        holds = all(
            check.status == "pass" for check in rules.form_checks(real, frame_class, hoops, high_force is not None)
        )
        (forms if holds else faulty).append(_Form(diameter, legs, _limits(real, frame_class, hoops, high_force), cost))
    return forms or faulty[-1:]


def _limits(
    cage: Cage, frame_class: FrameClass, hoops: ColumnHoops, high_force: float | None
) -> tuple[float, float, float]:
    """Every one of these ratios grows in step with the spacing, so one probe gives the spacing at which it is 1."""

    def allowed(*checks: Check) -> float:
        return min((_PROBE / (check.ratio or 1e-9) for check in checks), default=math.inf)

    limits, terms = frame_class.column, rules.spacing_terms(cage, frame_class, hoops)
    least = allowed(rules.least_area_check(cage, hoops))
    confined = allowed(*rules.confinement_checks(cage, hoops, limits.confinement, high_force))
    mid = min(terms["S1"], least, confined if limits.confined_throughout else math.inf)
    return min(terms["S0"], least, confined), mid, allowed(*hoop_checks(cage, hoops, frame_class, False))


def _merged(needs: list[Need]) -> Need:
    return Need(
        tuple(map(max, zip(*(need.shear for need in needs), strict=True))),
        tuple(map(max, zip(*(need.twist for need in needs), strict=True))),
        max((need.high_force for need in needs if need.high_force is not None), default=None),
        any(need.throughout for need in needs),
    )


def _inside(cage: Cage, hoop_diameter: float) -> Cage:
    return cage_of(cage.shape, cage.bars, cage.per_face[X] or None, hoop_diameter)


def _rounded(spacing: float) -> float:
    return 10.0 * math.floor(spacing / 10 + 1e-9)
