"""From forces to bars, for alike assemblies that are to share them (SW-41)."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

from seisworkbench.codes.syria.walls import boundary, local, shear, vertical
from seisworkbench.codes.syria.walls.section import ReinforcedWall, reinforced
from seisworkbench.design.walls import checking, stock
from seisworkbench.design.walls.boundaries import Below, boundaries
from seisworkbench.design.walls.demand import bending_ratio
from seisworkbench.design.walls.legs import Assembly, Leg, passes, together
from seisworkbench.design.walls.stock import Sizes, first_passing
from seisworkbench.model.bars.common import SpacedBars
from seisworkbench.model.bars.wall import PierBars, WallHoops
from seisworkbench.model.checks import Check

#: An assembly, with what each of its legs inherits.
Member = tuple[Assembly, tuple[Below, ...]]
Chosen = tuple[PierBars, ...]


@dataclass(frozen=True)
class Least:
    """What a leg must have in any case: the length and steel of an end, and the web's vertical steel per length."""

    length: float = 0.0
    end_area: float = 0.0
    web: float = 0.0

    @staticmethod
    def under(walls: Sequence[ReinforcedWall]) -> "Least":
        """No less than any of these, which stand on it."""
        return Least(
            max((wall.lbe for wall in walls), default=0.0),
            max((wall.end_area / (2 if wall.whole else 1) for wall in walls), default=0.0),
            max((wall.bars.web_vertical.area_per_length for wall in walls if not wall.whole), default=0.0),
        )


def choose(members: Sequence[Member], least: Sequence[Least], sizes: Sizes) -> Chosen:
    """Each choice bears on the others, so all are made again until none changes. Entered bars are kept."""
    draft = _Draft(members, least, sizes)
    for _ in range(20):
        before = draft.bars
        draft.choose_web_and_hoops()
        if draft.bars == before and draft.settled:
            break
        draft.choose_ends()
    return draft.each(lambda i, leg: _with_dowels(leg, draft.bars[i], sizes))


class _Draft:
    """The bars so far. `area` is the steel that bending has asked of each end; it and the lengths only grow."""

    def __init__(self, members: Sequence[Member], least: Sequence[Least], sizes: Sizes) -> None:
        self.members, self.sizes, self.least = members, sizes, list(least)
        self.merged = together([assembly for assembly, _ in members])
        self.ratio = cache(partial(bending_ratio, self.merged))
        self.area, self.settled = 0.0, False
        self._find_boundaries(None)
        self.bars = self.each(lambda i, leg: _with_cage(leg, None, self.least[i], 0.0, sizes))

    def each(self, step: Callable[[int, Leg], PierBars]) -> Chosen:
        return tuple(leg.entered or step(index, leg) for index, leg in enumerate(self.merged.legs))

    def choose_web_and_hoops(self) -> None:
        meshed = self.each(lambda i, leg: _with_meshes(leg, self.bars[i], self.least[i], self.sizes))
        self.bars = self.each(lambda i, leg: _with_hoops(leg, meshed[i], self.special[i], self.sizes))

    def choose_ends(self) -> None:
        before = self.bars
        if not self._enough(self.area):
            lightest = min(wall.end_area / (2 if wall.whole else 1) for wall in self.merged.walls(self.bars))
            most = max(vertical.MOST_STEEL * leg.section.Ag / 2 for leg in self.merged.legs)
            self.area = _least_enough(self._enough, max(self.area, lightest), most)
        self._find_boundaries(self._with_ends(self.area))
        self.bars = self._with_ends(self.area)
        self.settled = self.bars == before

    def _with_ends(self, area: float) -> Chosen:
        return self.each(lambda i, leg: _with_cage(leg, self.bars[i], self.least[i], area, self.sizes))

    def _enough(self, area: float) -> bool:
        """A pier that is one column has no mesh, so its bars must also do what a mesh would.

        The ends also take the concentrated forces that act on them.
        """
        tried = self._with_ends(area)
        return self.ratio(tried) <= 1 and all(
            passes(local.checks(wall, leg.local, at_ends=True))
            and (not wall.whole or passes(checking.spread_steel_checks(leg, wall)))
            for leg, wall in zip(self.merged.legs, self.merged.walls(tried), strict=True)
            if not leg.entered
        )

    def _find_boundaries(self, bars: Chosen | None) -> None:
        by_leg = list(zip(*(boundaries(assembly, bars, below) for assembly, below in self.members), strict=True))
        self.special = [any(one.special for one in same) for same in by_leg]
        for i, (leg, same) in enumerate(zip(self.merged.legs, by_leg, strict=True)):
            needed = max(max(one.edge.confined_length, one.flange) for one in same)
            length = stock.round_up(max(self.least[i].length, leg.section.least_end_length, needed))
            self.least[i] = replace(self.least[i], length=length)


def _least_enough(enough: Callable[[float], bool], low: float, most: float) -> float:
    """To within 3%, or `most` if even that is too little."""
    high = min(2 * low, most)
    while not enough(high):
        if high >= most:
            return most
        low, high = high, min(2 * high, most)
    while high > 1.03 * low:
        middle = math.sqrt(low * high)
        low, high = (low, middle) if enough(middle) else (middle, high)
    return high


def _with_cage(leg: Leg, bars: PierBars | None, least: Least, area: float, sizes: Sizes) -> PierBars:
    cage = stock.cage(leg.section, sizes, least.length, max(area, least.end_area))
    hoop = (bars.hoops.diameter_mm, bars.hoops.spacing_mm) if bars else (stock.between(sizes, 8, 12)[0], 100.0)
    return PierBars(
        end=(cage.bars,),
        end_length_mm=cage.length,
        hoops=WallHoops(diameter_mm=hoop[0], spacing_mm=hoop[1], legs_along=cage.legs_along, legs_across=cage.rows),
        web_vertical=bars.web_vertical if bars else stock.meshes(sizes, 10, 20)[0],
        web_horizontal=bars.web_horizontal if bars else stock.meshes(sizes, 8, 16)[0],
    )


def _with_meshes(leg: Leg, bars: PierBars, least: Least, sizes: Sizes) -> PierBars:
    section, wall = leg.section, reinforced(leg.section, bars)
    if not wall.whole:
        rho = vertical.web_steel(section, vertical.axial_level(section, leg.forces), 1.0).demand or 0.0
        needed = max(rho * section.bw, least.web, bars.web_vertical.area_per_length)
        options = (replace(bars, web_vertical=mesh) for mesh in _no_lighter(stock.meshes(sizes, 10, 20), needed))
        bars = first_passing(options, lambda tried: _mesh_checks(leg, reinforced(section, tried)))
    if section.is_column:
        return bars
    needed = shear.horizontal_steel(section, wall.lbe, leg.forces, 1.0).demand or 0.0
    options = (replace(bars, web_horizontal=mesh) for mesh in _no_lighter(stock.meshes(sizes, 8, 16), needed))
    return first_passing(options, lambda tried: checking.horizontal_checks(leg, reinforced(section, tried)))


def _mesh_checks(leg: Leg, wall: ReinforcedWall) -> list[Check]:
    return checking.spread_steel_checks(leg, wall) + local.checks(wall, leg.local, at_ends=False)


def _no_lighter(meshes: Sequence[SpacedBars], needed: float) -> Sequence[SpacedBars]:
    return [mesh for mesh in meshes if mesh.area_per_length >= needed * (1 - 1e-9)] or meshes[-1:]


def _with_hoops(leg: Leg, bars: PierBars, special: bool, sizes: Sizes) -> PierBars:
    """As far apart as they may be, and then as thin."""

    def checks(tried: PierBars) -> list[Check]:
        wall = reinforced(leg.section, tried)
        in_shear = checking.horizontal_checks(leg, wall) if leg.section.is_column else []
        return checking.hoop_checks(leg, wall, special) + in_shear

    spacing = boundary.SPECIAL_SPACING if special else boundary.TIE_SPACING
    limit = next(check.capacity for check in checks(bars) if check.rule is spacing) or 0.0
    options = (
        replace(bars, hoops=replace(bars.hoops, diameter_mm=size, spacing_mm=float(apart)))
        for apart in range(max(int(limit + 1e-6) // 10 * 10, 50), 40, -10)
        for size in stock.between(sizes, 8, 12)
    )
    return first_passing(options, checks)


def _with_dowels(leg: Leg, bars: PierBars, sizes: Sizes) -> PierBars:
    if leg.situation is None:
        return bars
    roughened = leg.situation.roughened
    options = (replace(bars, dowels=dowels) for dowels in (None, *stock.meshes(sizes, 10, 25)))
    return first_passing(options, lambda tried: [shear.sliding(reinforced(leg.section, tried), leg.forces, roughened)])
