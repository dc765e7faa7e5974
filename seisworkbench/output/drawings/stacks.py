"""Walls and columns are drawn storey upon storey. Storeys in a row that are alike are drawn once."""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from seisworkbench.model.results import ElementResult
from seisworkbench.model.text import Text, some, tr
from seisworkbench.output.bars.sets import BarSet
from seisworkbench.output.drawings.cuts import Eye
from seisworkbench.output.drawings.subject import (
    TALLEST,
    Subject,
    alike,
    flagged,
    status_colour,
    storeys_text,
)
from seisworkbench.output.drawings.view import View

SCALE = 50


@dataclass(frozen=True, eq=False)
class Band:
    """One element, seen from its foot. `sets` are all the bars that show in it, those from below too."""

    result: ElementResult
    eye: Eye
    height: float
    sets: Sequence[BarSet]
    #: What tells its concrete from that of others.
    form: Hashable
    place: str

    @cached_property
    def own(self) -> list[BarSet]:
        return [bars for bars in self.sets if bars.result is self.result]

    @cached_property
    def depth(self) -> float:
        """How far its own bars run on under its foot."""
        return max((-self.eye.reach(bars, 1)[0] for bars in self.own), default=0.0)


@dataclass(frozen=True)
class Drawn:
    """A band in a view: `y` is that of its foot, and its bars are drawn from `low`, which is from its foot."""

    view: View
    band: Band
    y: float
    low: float
    shows: Sequence[ElementResult]


def stack_views(
    subject: Subject, stacks: Sequence[Sequence[Band]], draw: Callable[[Drawn], tuple[float, float]]
) -> Iterator[tuple[View, list[Drawn]]]:
    """`draw` returns the left and the right of a band's concrete."""
    keys = {band: _likeness(subject, band) for stack in stacks for band in stack}
    for same in alike(stacks, lambda stack: (stack[0].result.element.storey, *map(keys.get, stack))):
        runs = [list(run) for _, run in groupby(zip(*same, strict=True), lambda bands: keys[bands[0]])]
        for part in _parts(runs):
            subject.breathe()
            shows = [[band.result for bands in run for band in bands] for run in part]
            marks = " / ".join(dict.fromkeys(each[0].mark for each in shows))
            view = subject.view(marks, SCALE, [result for each in shows for result in each])
            view.remark = tr("At {places}", places=some((stack[0].place for stack in same), 40))
            y, drawn = 0.0, []
            for run, each in zip(part, shows, strict=True):
                band = run[0][0]
                drawn.append(Drawn(view, band, y, -max(band.depth, 0.0) if run is runs[0] else 0.0, each))
                _storey(drawn[-1], draw(drawn[-1])[0], len(run), run[-1][0])
                y += band.height
            yield view, drawn


def _likeness(subject: Subject, band: Band) -> Hashable:
    subject.breathe()
    starts = band.eye.sees(np.array([bars.origins[0] for bars in band.sets]).reshape(-1, 3))[:, 1].round()
    placed = sorted((subject.number(bars), bars.count, at) for bars, at in zip(band.sets, starts, strict=True))
    return band.result.mark, band.result.status, round(band.height), band.form, *placed


def _parts(runs: list[list[tuple[Band, ...]]]) -> Iterator[list[list[tuple[Band, ...]]]]:
    first, used = 0, runs[0][0][0].depth
    for index, run in enumerate(runs):
        used += run[0][0].height
        if index > first and used > (TALLEST - 22) * SCALE:
            yield runs[first:index]
            first, used = index, run[0][0].height
    yield runs[first:]


def _storey(drawn: Drawn, left: float, count: int, last: Band) -> None:
    """Its levels, its height and its name, to the left of all else."""
    view, band, y = drawn.view, drawn.band, drawn.y
    x = left - 16 * SCALE
    if not y:
        view.level((x, y), float(band.eye.origin[2]), -1)
    view.level((x, y + band.height), float((last.eye.origin + last.height * last.eye.axes[1])[2]), -1)
    height = f"{count} × {band.height:.0f}" if count > 1 else f"{band.height:.0f}"
    view.dimensions([(x, y), (x, y + band.height)], 1, [height])
    storeys = storeys_text(result.element.storey for result in drawn.shows)
    words = flagged(Text("{mark}: {storeys}", {"mark": band.result.mark, "storeys": storeys}), drawn.shows)
    view.text(words, (x, y + band.height / 2), (0, 8), angle=90, bold=True, colour=status_colour(drawn.shows))


def rounded_lap(start: float, end: float) -> tuple[int, int]:
    """To 5 mm, and never shorter."""
    first = 5 * round(start / 5)
    return first, first + 5 * math.ceil((end - start - 0.5) / 5)


def lap(drawn: Drawn, x: float, offset: float, start: float, end: float) -> None:
    """From the foot to a splice, and the splice."""
    view, y, (start, end) = drawn.view, drawn.y, rounded_lap(start, end)
    if end - start < 1:
        view.dimensions([(x, y), (x, y + start)], offset)
        view.text(tr("Couplers"), (x, y + start), (9, offset), angle=90, size=2.2)
    elif start < 1:
        view.dimensions([(x, y + start), (x, y + end)], offset, [tr("lap {length:.0f}", length=end - start)])
    else:
        texts: list[Text | str] = [f"{start:.0f}", tr("lap {length:.0f}", length=end - start)]
        view.dimensions([(x, y), (x, y + start), (x, y + end)], offset, texts)
