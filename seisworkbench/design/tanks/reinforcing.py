"""Chooses the bars of a tank's wall and floor, or takes those that were entered, and checks the sections."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise

import numpy as np

from seisworkbench.codes.syria.tanks import floor, sections
from seisworkbench.codes.syria.tanks.sections import Mix, Strip, inset, ultimate
from seisworkbench.codes.syria.tanks.shaking import JOINT_SHEAR, Motion, Shaken
from seisworkbench.codes.syria.tanks.shell import WallForces
from seisworkbench.model.bars.tank import LayerBars, TankBars, WallBand
from seisworkbench.model.checks import Check
from seisworkbench.model.formulas import Step
from seisworkbench.model.settings.tanks import TankAssignment
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import Bools, Floats, M

_SPACINGS = (200.0, 175.0, 150.0, 125.0, 100.0)
_THINNEST_BAR = 10.0
_ZONE_HEIGHT = 1000.0
_INNER, _OUTER, _FLOOR = tr("Wetted face"), tr("Outer face"), tr("Tank floor")


@dataclass(frozen=True)
class Reinforced:
    bars: TankBars
    wall: list[Check]
    floor: list[Check]
    steps: tuple[Step, ...]


@dataclass(frozen=True, kw_only=True)
class Reinforcer:
    """`still` and `E` hold every state of the wall, point by point."""

    tank: Shaken
    given: TankAssignment
    mix: Mix
    diameters: Sequence[float]
    motions: Sequence[Motion]
    still: WallForces
    E: WallForces

    def run(self, on_ground: bool) -> Reinforced:
        given = self.given
        inner, checks = self._chosen(given.inner_bars, partial(self._vertical, -1))
        outer, more = self._chosen(given.outer_bars, partial(self._vertical, 1))
        zones, hoops = self._zones(given.cover_inner_mm + inner.diameter_mm, given.cover_outer_mm + outer.diameter_mm)
        checks += [*more, *hoops, *self._concrete(inner, outer, max(zone.bars.diameter_mm for zone in zones))]
        mesh, edge, below, steps = self._floor() if on_ground else (None, None, [], ())
        used = [bars for bars in (inner, outer, mesh, edge, *(zone.bars for zone in zones)) if bars]
        bars = TankBars(
            zones=zones, inner=inner, outer=outer, mesh=mesh, edge=edge, strip=steps[-1].value if steps else 0.0,
            covers=(given.cover_inner_mm, given.cover_outer_mm, given.cover_floor_mm), lap=sections.HOOP_LAP,
            anchorages={f"{each.diameter_mm:g}": self.mix.anchorage(each.diameter_mm) for each in used},
        )  # fmt: skip
        return Reinforced(bars, checks, below, steps)

    @cached_property
    def _t(self) -> Floats:
        return self.tank.vessel.thickness(self.still.y)

    @cached_property
    def _stock(self) -> list[LayerBars]:
        sizes = [size for size in self.diameters if size >= _THINNEST_BAR] or self.diameters
        return sorted((LayerBars(size, spacing) for size in sizes for spacing in _SPACINGS), key=lambda bars: bars.area)

    def _chosen(
        self, entered: LayerBars | None, checks_of: Callable[[LayerBars], list[Check]]
    ) -> tuple[LayerBars, list[Check]]:
        """The lightest that are enough, or else the heaviest. Bars are no cure for a wall that cracks."""
        for bars in [entered] if entered else self._stock:
            checks = checks_of(bars)
            if all(check.status == "pass" for check in checks if "As" in check.rule.capacity):
                break
        return bars, checks

    def _upright(self, side: int) -> Strip:
        """Horizontal sections, from the outer face or with `side` −1 from the inner."""
        tank, vessel, moments = self.tank, self.tank.vessel, side * self.still.Mv
        top = tank.Wr / vessel.perimeter(vessel.flare + vessel.t_top / 2)
        N = sections.wall_load(top, tank.unit_weight, vessel.H, vessel.t_top, self.still.y, self._t)
        # The overturning moment lifts one side of the wall, against what the vertical shaking leaves of its weight.
        moduli = [vessel.area() if vessel.circular else a * b + a**2 / 3 for a, b in (vessel.spans, vessel.spans[::-1])]
        lifted = max(motion.Mb / modulus for motion, modulus in zip(self.motions, moduli, strict=True))
        Tu = 1.1 * lifted * (1 - self.still.y / vessel.H) - (0.9 - 1.1 * self.motions[0].av) * N
        return Strip(self._t, moments, N, ultimate(moments, self.E.Mv), Tu)

    def _vertical(self, side: int, bars: LayerBars) -> list[Check]:
        cover, where = (self.given.cover_outer_mm, _OUTER) if side > 0 else (self.given.cover_inner_mm, _INNER)
        strip, a = self._upright(side), inset(cover, bars)
        t = float(strip.peak.t[0]) if side > 0 and self.given.base != "sliding" else float(self._t.max())
        return [*self._bending(strip, a, bars, where), sections.least_vertical(strip, t, a, bars.area, self.mix, where)]

    def _bending(self, strip: Strip, a: float, bars: LayerBars, where: Text) -> list[Check]:
        return [
            sections.steel_check(strip, a, bars.area, self.mix, where),
            sections.shaken_check(strip, a, bars.area, self.mix, where),
            sections.depth_check(strip, a, self.mix, where),
        ]

    def _zones(self, inner: float, outer: float) -> tuple[tuple[WallBand, ...], list[Check]]:
        """`inner` and `outer` are the covers of the horizontal bars."""
        H, y = self.tank.vessel.H, self.still.y
        # A point of a coarse mesh speaks for the wall on either side of it.
        reach = float(np.diff(np.unique(y)).max())
        zones: list[WallBand] = []
        checks = []
        for low, high in pairwise(map(float, np.linspace(0, H, math.ceil(H / _ZONE_HEIGHT) + 1).round())):
            within = (y >= min(low, y.max()) - reach) & (y <= high + reach)
            where = tr("{low:.1f} to {high:.1f} m up the wall", low=low / M, high=high / M)
            bars, own = self._chosen(self.given.hoop_bars, partial(self._horizontal, within, (inner, outer), where))
            zones.append(WallBand(zones.pop().bottom if zones and zones[-1].bars == bars else low, high, bars))
            checks += own
        return tuple(zones), checks

    def _horizontal(self, within: Bools, covers: tuple[float, float], where: Text, bars: LayerBars) -> list[Check]:
        T, E, t, As = self.still.T[within], self.E.T[within], self._t[within], 2 * bars.area
        checks = [
            *sections.tension_checks(T, t, As, self.mix, where),
            sections.SHAKEN_HOOPS.check((), where, T=np.maximum(T, 0), E=E, As=As, fy=self.mix.fy),
            sections.LEAST_HOOPS.check((), where, t=float(self._t.max()), As=As),
            sections.AXIAL.check((), where, N=-T, t=t, fc=self.mix.fc),
        ]
        for side, cover in () if self.tank.vessel.circular else zip((-1, 1), covers, strict=True):
            moments, a = side * self.still.Mh[within], inset(cover, bars)
            strip = Strip(t, moments, -T, ultimate(moments, self.E.Mh[within]), ultimate(T, E))
            checks += self._bending(strip, a, bars, where)
            checks += [sections.pulled_check(strip, a, self.mix, where)] if side < 0 or self.given.backfill_m else []
        return checks

    def _concrete(self, inner: LayerBars, outer: LayerBars, hoop: float) -> list[Check]:
        given, vessel, mix, wetted = self.given, self.tank.vessel, self.mix, self._upright(-1)
        a = max(inset(given.cover_inner_mm, inner), inset(given.cover_outer_mm, outer))
        # In a rectangular wall the horizontal bars, which lie deeper, may be those that span.
        to_bars = a if vessel.circular else a + (max(inner.diameter_mm, outer.diameter_mm) + hoop) / 2
        checks = [
            sections.TIGHT.check(M=abs(wetted.M) if given.backfill_m else wetted.M, t=self._t, fc=mix.fc),
            *sections.compression_checks(wetted, a, min(inner.area, outer.area), mix),
            sections.SHEAR.check(V=self.still.V, t=self._t, a=to_bars, fc=mix.fc),
            sections.SHAKEN_SHEAR.check(V=self.still.V, E=self.E.V, t=self._t, a=to_bars, fc=mix.fc),
        ]
        if given.base != "sliding":
            lengths = np.array(vessel.spans) * (math.pi / 2 if vessel.circular else 2)
            V, As = np.array([motion.V for motion in self.motions]), inner.area + outer.area
            checks.append(JOINT_SHEAR.check(V=V, L_joint=lengths, As=As, fy=mix.fy, fc=mix.fc, t=vessel.t_base))
        return checks

    def _floor(self) -> tuple[LayerBars, LayerBars | None, list[Check], tuple[Step, ...]]:
        """The mesh, the top bars at the edge, their checks, and the width of that edge."""
        tank, given, tf, foot = self.tank, self.given, self.tank.vessel.floor, self.still.y == 0
        V, E, is_fixed = abs(self.still.V[foot]), self.E.V[foot], given.base == "fixed"
        top, bottom = (
            floor.edge_strip(tf, moments, V, ultimate(moments, self.E.Mv[foot]), ultimate(V, E))
            for moments in (-self.still.Mv[foot], self.still.Mv[foot])
        )

        def bent(strip: Strip, bars: LayerBars) -> list[Check]:
            least = sections.LEAST_FLOOR.check(t=tf, As=bars.area)
            return [least, *(self._bending(strip, inset(given.cover_floor_mm, bars), bars, _FLOOR) if is_fixed else ())]

        def pulled(bars: LayerBars) -> list[Check]:
            shaken = sections.SHAKEN_HOOPS.check((), _FLOOR, T=V, E=E, As=2 * bars.area, fy=self.mix.fy)
            return [*sections.tension_checks(V, tf, 2 * bars.area, self.mix, _FLOOR), shaken, *bent(bottom, bars)]

        mesh, checks = self._chosen(None, pulled)
        checks.append(floor.THICKNESS.check(tf=tf))
        if not is_fixed:
            return mesh, None, checks, ()
        edge, more = self._chosen(given.floor_bars, partial(bent, top))
        steps = floor.strip_width(top, tank.gamma * tank.h + tank.unit_weight * tf, tank.vessel.H)
        return mesh, edge, [*checks, *more, floor.edge_tightness(top, self.mix)], steps
