"""A wall element as a place for bars. Its axes are x up from level 0, y along the wall from its start, and z across."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from seisworkbench.design.walls.plan import Stacks, direction, located, point
from seisworkbench.model.bars.wall import PierLayout, WallLayout
from seisworkbench.model.building import Wall
from seisworkbench.model.results import ElementResult
from seisworkbench.output.bars.sets import Placer

_SAME = 5.0


@dataclass(eq=False)
class Panel:
    result: ElementResult
    wall: Wall
    layout: WallLayout
    above: list["Panel"] = field(default_factory=list, repr=False)
    below: list["Panel"] = field(default_factory=list, repr=False)

    @cached_property
    def placer(self) -> Placer:
        x, y = direction(self.wall)
        return Placer((self.result,), np.array([*self.wall.start, 0.0]), np.array([(0, 0, 1), (x, y, 0), (-y, x, 0)]))

    @cached_property
    def lengthwise(self) -> Placer:
        """For what lies as in a beam: x along the wall, y across it and z up."""
        return Placer((self.result,), self.placer.origin, self.placer.axes[[1, 2, 0]])

    def span_of(self, other: "Panel", s0: float, s1: float) -> tuple[float, float]:
        """Along this wall, a stretch of another."""
        a, b = (located(self.wall, point(other.wall, s))[0] for s in (s0, s1))
        return min(a, b), max(a, b)

    def same_pier(self, pier: PierLayout, among: Sequence["Panel"]) -> tuple["Panel", PierLayout] | None:
        """The pier of those walls that has this one's plan."""
        for other in among:
            aside = located(self.wall, other.wall.start)[1] + abs(other.wall.thickness - self.wall.thickness) / 2
            for found in other.layout.piers if aside < 1 else ():
                s0, s1 = self.span_of(other, found.s0, found.s1)
                if abs(s0 - pier.s0) < _SAME and abs(s1 - pier.s1) < _SAME:
                    return other, found
        return None

    def continues(self, s0: float, s1: float, among: Sequence["Panel"]) -> bool:
        """Whether a pier of those walls, no thinner than this, covers that stretch."""
        return any(
            a <= s0 + _SAME and b >= s1 - _SAME
            for other in among
            if located(self.wall, other.wall.start)[1] + self.wall.thickness / 2 < other.wall.thickness / 2 + 1
            for a, b in (self.span_of(other, pier.s0, pier.s1) for pier in other.layout.piers)
        )


def panels_of(results: Sequence[ElementResult]) -> list[Panel]:
    """From the lowest storey up."""
    panels = {r.element.id: Panel(r, r.element, r.bars) for r in results if isinstance(r.element, Wall)}
    stacks = Stacks([panel.wall for panel in panels.values()])
    for name, panel in panels.items():
        panel.above = [panels[wall.id] for wall in stacks.above[name]]
        panel.below = [panels[wall.id] for wall in stacks.below[name]]
    return sorted(panels.values(), key=lambda panel: panel.wall.storey)


def between(start: float, end: float, gaps: Sequence[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    """What the gaps leave of a bar, less any stub."""
    for low, high in (*sorted(gaps), (end, end)):
        if min(low, end) - start > 100:
            yield start, min(low, end)
        start = max(start, high)
