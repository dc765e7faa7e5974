"""The bars of a tank."""

from dataclasses import dataclass

from seisworkbench.model.bars.common import BAR_HIGH, BAR_LOW, bar_area
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True)
class FaceBars:
    """One layer, on one face."""

    diameter_mm: float = key(tr("Diameter"), low=BAR_LOW, high=BAR_HIGH)
    spacing_mm: float = key(tr("Spacing"), low=50, high=500)

    @property
    def area(self) -> float:
        """For each unit of length."""
        return bar_area(self.diameter_mm) / self.spacing_mm

    def __str__(self) -> str:
        return f"T{self.diameter_mm:g}@{self.spacing_mm:g}"


@dataclass(frozen=True)
class HoopZone:
    """The horizontal bars of each face, between two heights above the floor."""

    bottom: float
    top: float
    bars: FaceBars


@dataclass(frozen=True, kw_only=True)
class TankBars:
    """Covers are to the vertical bars; the horizontal ones lie behind them."""

    zones: tuple[HoopZone, ...]
    inner: FaceBars
    outer: FaceBars
    #: Each way, top and bottom, of a floor on the ground.
    mesh: FaceBars | None
    #: Top bars square to a fixed wall, and how far from it they are needed.
    edge: FaceBars | None
    strip: float
    #: Inner, outer, and of the floor.
    covers: tuple[float, float, float]
    #: By bar diameter, written as text.
    anchorages: dict[str, float]
    #: Of horizontal bars, in diameters.
    lap: float
