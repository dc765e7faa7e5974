"""Groups of bars that every kind of element has."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.spelling import folded
from seisworkbench.model.text import tr

BAR_LOW, BAR_HIGH = 5, 50


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


@dataclass(frozen=True)
class Bars:
    count: int = key(tr("Number of bars"), low=1, high=500)
    diameter_mm: float = key(tr("Diameter"), low=BAR_LOW, high=BAR_HIGH)

    @staticmethod
    def spelt(text: str, path: str) -> dict[str, str]:
        """The keys that "4T16" stands for."""
        if not (found := re.fullmatch(r"(\d+) *[tøφ⌀x×*] *([\d.,]+)", folded(text))):
            raise InputError(tr('{key} must be bars such as 4T16, not "{value}".', key=path, value=text[:60]))
        return {"count": found[1], "diameter_mm": found[2]}

    @property
    def area(self) -> float:
        return self.count * bar_area(self.diameter_mm)

    def __str__(self) -> str:
        return f"{self.count}T{self.diameter_mm:g}"


@dataclass(frozen=True)
class SpacedBars:
    """Stirrups with their legs, or a mesh with its curtains."""

    diameter_mm: float = key(tr("Diameter"), low=BAR_LOW, high=BAR_HIGH)
    spacing_mm: float = key(tr("Spacing"), low=20, high=2000)
    legs: int = key(tr("Legs"), 2, low=1, high=50)

    @property
    def area_per_length(self) -> float:
        return self.legs * bar_area(self.diameter_mm) / self.spacing_mm

    def __str__(self) -> str:
        return f"T{self.diameter_mm:g}@{self.spacing_mm:g}"


def total_area(groups: Iterable[Bars]) -> float:
    return sum(group.area for group in groups)
