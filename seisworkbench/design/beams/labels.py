"""The bars of a span in a few symbols, and in a table."""

from functools import lru_cache

from seisworkbench.model.bars.beam import BeamBars
from seisworkbench.model.bars.common import Bars, SpacedBars, total_area
from seisworkbench.model.exhibits import Cell, Quantity, Table
from seisworkbench.model.text import tr


@lru_cache(maxsize=1024)
def label(bars: BeamBars) -> str:
    """The most at the top, over the most at the bottom, and the stirrups of the ends."""
    top, bottom = (_joined(max(face.sections, key=total_area)) for face in (bars.top, bars.bottom))
    return f"{top} / {bottom} + {_with_legs(bars.stirrups_end)}"


@lru_cache(maxsize=1024)
def bar_table(bars: BeamBars) -> Table:
    end, mid = _with_legs(bars.stirrups_end), _with_legs(bars.stirrups_mid)
    rows: list[tuple[Cell, ...]] = [
        (tr("Top bars"), *map(_joined, bars.top.sections)),
        (tr("Bottom bars"), *map(_joined, bars.bottom.sections)),
        (tr("Stirrups"), end, mid, end),
    ]
    if bars.side:
        rows.append((tr("Side bars, both faces together"), *[str(bars.side)] * 3))
    titles = tr("Bars"), tr("At the left support"), tr("In the span"), tr("At the right support")
    return Table("bars", tr("Reinforcement"), tuple(map(Quantity, titles)), tuple(rows))


def _joined(groups: tuple[Bars, ...]) -> str:
    return "+".join(map(str, groups))


def _with_legs(stirrups: SpacedBars) -> str:
    return str(stirrups) if stirrups.legs == 2 else f"{stirrups.legs}×{stirrups}"
