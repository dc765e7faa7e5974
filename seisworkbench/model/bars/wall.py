"""The bars of one storey of a wall pier."""

from dataclasses import dataclass

from seisworkbench.model.bars.common import BAR_HIGH, BAR_LOW, Bars, SpacedBars
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class WallHoops:
    diameter_mm: float = key(tr("Diameter"), low=BAR_LOW, high=BAR_HIGH)
    spacing_mm: float = key(tr("Spacing"), low=20, high=2000)
    legs_along: int = key(tr("Legs along the wall"), 2, low=2, high=50)
    legs_across: int = key(tr("Legs across the wall"), 2, low=2, high=100)


@dataclass(frozen=True, kw_only=True)
class WallBars:
    end: tuple[Bars, ...] = key(tr("Bars of one end column"))
    web_vertical: SpacedBars = key(tr("Vertical web bars"))
    web_horizontal: SpacedBars = key(tr("Horizontal web bars"))
    hoops: WallHoops = key(tr("Hoops of the end columns"))
