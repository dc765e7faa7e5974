"""The bars of one storey of a column. Its x is along the section's depth `h`, and its y along the width `b`."""

from dataclasses import dataclass

from seisworkbench.model.bars.common import BAR_HIGH, BAR_LOW, Bars
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class ColumnHoops:
    diameter_mm: float = key(tr("Diameter"), low=BAR_LOW, high=BAR_HIGH)
    spacing_mm: float = key(tr("Spacing"), low=20, high=2000)
    legs: int = key(tr("Legs each way"), 2, low=2, high=50)
    legs_x: int | None = key(tr("Legs parallel to x"), None, low=2, high=50)
    legs_y: int | None = key(tr("Legs parallel to y"), None, low=2, high=50)


@dataclass(frozen=True, kw_only=True)
class ColumnBars:
    bars: Bars = key(tr("Longitudinal bars"))
    bars_along_x: int | None = key(tr("Bars on each face parallel to x"), None, low=2, high=100)
    hoops_end: ColumnHoops = key(tr("Hoops in the end zones"))
    hoops_mid: ColumnHoops = key(tr("Hoops in the middle"))
