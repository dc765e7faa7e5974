"""The bars of one storey of a column. Its x is along the section's depth `h`, and its y along the width `b`."""

from dataclasses import dataclass
from typing import Literal

from seisworkbench.model.bars.common import BAR_HIGH, BAR_LOW, Bars
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr

#: In the member's section, as (y, z): the column's y and then its x.
Point = tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class ColumnHoops:
    diameter_mm: float = key(tr("Diameter"), low=BAR_LOW, high=BAR_HIGH)
    spacing_mm: float = key(tr("Spacing"), low=20, high=2000)
    legs: int = key(tr("Legs each way"), 2, low=2, high=50)
    legs_x: int | None = key(tr("Legs parallel to x"), None, low=2, high=50)
    legs_y: int | None = key(tr("Legs parallel to y"), None, low=2, high=50)

    @property
    def leg_counts(self) -> tuple[int, int]:
        return self.legs_x or self.legs, self.legs_y or self.legs


@dataclass(frozen=True, kw_only=True)
class ColumnBars:
    bars: Bars = key(tr("Longitudinal bars"))
    bars_along_x: int | None = key(tr("Bars on each face parallel to x"), None, low=2, high=100)
    hoops_end: ColumnHoops = key(tr("Hoops in the end zones"))
    hoops_mid: ColumnHoops = key(tr("Hoops in the middle"))
    hoops_joint: ColumnHoops | None = key(tr("Hoops in the joint, if not those of the end zones"), None)

    def __str__(self) -> str:
        end, mid = self.hoops_end, self.hoops_mid
        label = f"{self.bars} + T{end.diameter_mm:g}@{end.spacing_mm:g}"
        if mid.diameter_mm != end.diameter_mm:
            return f"{label}/T{mid.diameter_mm:g}@{mid.spacing_mm:g}"
        return label if mid.spacing_mm == end.spacing_mm else f"{label}/{mid.spacing_mm:g}"


@dataclass(frozen=True, kw_only=True)
class HoopShape:
    """One set of hoops, on its centre line, with sharp corners.

    `ring` is the closed hoop, with two 135° hooks. A crosstie runs between the centres of the two bars that it hooks
    round, with 135° at one and 90° at the other, and is turned end for end in every other set.
    """

    diameter: float
    ring: tuple[Point, ...]
    crossties: tuple[tuple[Point, Point], ...]
    hook_tail: float


@dataclass(frozen=True, kw_only=True)
class HoopZone:
    """Sets of hoops at no more than `spacing`, between two distances from the member's start."""

    kind: Literal["end", "middle", "lap", "joint"]
    start: float
    end: float
    spacing: float
    shape: HoopShape


@dataclass(frozen=True, kw_only=True)
class ColumnDetail:
    """All that a drawing of the column needs. `layout` is what the engineer would enter to keep these bars.

    Distances are from the member's start. Zones follow one another from the foot to the end of the member, through
    the joint at its top, and the first hoop stands no more than `first_hoop` from the face of a joint.
    """

    layout: ColumnBars
    positions: tuple[Point, ...]
    zones: tuple[HoopZone, ...]
    first_hoop: float
    #: Where the bars from below overlap this storey's own. With couplers both ends are at their place.
    splice: tuple[float, float]
    #: The straight length that anchors a bar, and the length and the tail of a hook that does the same.
    development: float
    hook: tuple[float, float]
    #: No column continues below it, or above it, so its bars are anchored there.
    ends_below: bool
    ends_above: bool
    #: Steel along the diagonal of the joint at its top, where a long beam ends there (FR-36).
    splitting_steel: float = 0.0
