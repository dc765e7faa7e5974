"""Every check of one tank, and what would mend those that fail."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from seisworkbench.codes.syria.seismic.joints import LONGEST_M
from seisworkbench.codes.syria.tanks import floor, shaking
from seisworkbench.codes.syria.tanks.sections import Mix
from seisworkbench.codes.syria.tanks.shaking import Motion, Shaken
from seisworkbench.design.tanks.forces import State, joined, states
from seisworkbench.design.tanks.reinforcing import Reinforced, Reinforcer
from seisworkbench.model.checks import Check, worst
from seisworkbench.model.settings import Settings
from seisworkbench.model.settings.tanks import TankAssignment
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import M

_THICKER = (50, 100, 150, 200, 300, 450)


@dataclass(frozen=True, kw_only=True)
class Assessment:
    """`shaken` is the tank along each of its axes, whose support may differ."""

    shaken: tuple[Shaken, ...]
    given: TankAssignment
    mix: Mix
    settings: Settings
    on_ground: bool
    breathe: Callable[[], None]

    @cached_property
    def motions(self) -> list[Motion]:
        found = [shaking.motion(tank, axis) for axis, tank in enumerate(self.shaken)]
        return [max(found, key=lambda motion: motion.V)] * 2 if self.shaken[0].vessel.circular else found

    @cached_property
    def states(self) -> list[State]:
        self.breathe()
        return states(self.shaken[0], self.motions, self.given, self.settings.loads.earth)

    @cached_property
    def reinforced(self) -> Reinforced:
        return Reinforcer(
            tank=self.shaken[0], given=self.given, mix=self.mix, motions=self.motions,
            diameters=self.settings.concrete.bar_diameters_mm,
            still=joined([state.still for state in self.states]), E=joined([state.E for state in self.states]),
        ).run(self.on_ground)  # fmt: skip

    @cached_property
    def freeboard(self) -> Check:
        return worst(shaking.freeboard(self.shaken[0], motion) for motion in self.motions)

    def details(self) -> Iterator[Check]:
        """TK-16 to TK-18."""
        given, vessel = self.given, self.shaken[0].vessel
        yield floor.COVER.check((), tr("Wetted face"), least=40, cover=given.cover_inner_mm)
        yield floor.COVER.check((), tr("Outer face"), least=50 if given.backfill_m else 20, cover=given.cover_outer_mm)
        if self.on_ground:
            yield floor.COVER.check((), tr("Tank floor"), least=50, cover=given.cover_floor_mm)
        longest = LONGEST_M[self.settings.site.climate or "dry"] * M
        yield floor.EXPANSION.check(L=max(vessel.spans) + 2 * vessel.t_base, L_max=longest)
        if given.joint_spacing_m:
            yield floor.CONTRACTION.check(s=given.joint_spacing_m * M, s_max=7.5 * M)

    def remedies(self) -> Iterator[Text]:
        """Each was found by checking the changed tank again, with bars chosen afresh."""
        vessel, h = self.shaken[0].vessel, self.shaken[0].h
        fresh = replace(
            self, given=replace(self.given, hoop_bars=None, inner_bars=None, outer_bars=None, floor_bars=None)
        )
        fresh = self if fresh.given == self.given else fresh
        if _fails(self.reinforced.wall + self.reinforced.floor):
            if not _fails(fresh.reinforced.wall + fresh.reinforced.floor):
                yield tr("Clear the entered bars: those that the program chooses pass.")
            for more in _THICKER if _fails(fresh.reinforced.wall) else ():
                thicker = fresh._with(t_base=vessel.t_base + more, t_top=vessel.t_top + more)
                if not _fails(thicker.reinforced.wall):
                    yield tr("Make the wall {more} mm thicker.", more=more)
                    fresh = thicker
                    break
            for more in _THICKER if _fails(fresh.reinforced.floor) else ():
                if not _fails(fresh._with(floor=vessel.floor + more).reinforced.floor):
                    yield tr("Make the floor {more} mm thicker.", more=more)
                    break
        if self.freeboard.status == "fail" and not self.given.overflow_accepted:
            for depth in range(int(h // 50) * 50, 0, -50):
                if replace(self, shaken=tuple(replace(s, h=depth) for s in self.shaken)).freeboard.status == "pass":
                    H = h + (self.freeboard.demand or 0.0) + 5
                    yield tr("Fill it to {h:.2f} m, or raise its wall to {H:.2f} m.", h=depth / M, H=H / M)
                    break

    def _with(self, **sizes: float) -> "Assessment":
        vessel = replace(self.shaken[0].vessel, **sizes)  # type: ignore[arg-type]
        return replace(self, shaken=tuple(replace(tank, vessel=vessel) for tank in self.shaken))


def _fails(checks: Iterable[Check]) -> bool:
    return any(check.status == "fail" for check in checks)
