"""The meshes, hoops and end columns that can be made from the engineer's bar sizes, lightest first (SW-41)."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeVar

from seisworkbench.codes.citations import OWN_CHOICE
from seisworkbench.codes.syria.walls.narrow import is_frame_column
from seisworkbench.codes.syria.walls.section import WallSection
from seisworkbench.codes.syria.walls.vertical import BAR_GAP, LEAST_END_STEEL, MOST_STEEL
from seisworkbench.model.bars.common import Bars, SpacedBars
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.text import tr

PROCEDURE = Rule("SW-41", tr("Choice of a wall's bars"), OWN_CHOICE, "adopted", "method")
TWO_ENDS = Rule("SW-41", tr("Room for two end columns"), OWN_CHOICE, "adopted", "detailing")

Option = TypeVar("Option")
Sizes = tuple[float, ...]


@dataclass(frozen=True)
class Cage:
    """The vertical bars of an end column, or of a whole pier if `length` is the pier's."""

    length: float
    bars: Bars
    rows: int
    legs_along: int


def between(sizes: Sizes, least: float, most: float) -> Sizes:
    """The nearest size stands in if none is in the range; a check then says whether it will do."""
    usable = sorted(size for size in set(sizes) if size >= least)
    return tuple(size for size in usable if size <= most) or tuple(usable[:1]) or (max(sizes),)


@lru_cache(maxsize=64)
def meshes(sizes: Sizes, least: float, most: float) -> tuple[SpacedBars, ...]:
    """Sizes over `most` come last, and only where they give more steel."""
    usual = between(sizes, least, most)
    found = [SpacedBars(size, spacing) for size in usual for spacing in (200.0, 150.0, 125.0, 100.0)]
    found += [SpacedBars(size, 100.0) for size in set(sizes) if usual[-1] < size <= 25]
    return tuple(sorted(found, key=lambda mesh: (round(mesh.area_per_length, 9), -mesh.spacing_mm)))


def round_up(length: float) -> float:
    return 50.0 * math.ceil(length / 50 - 1e-9)


def cage(section: WallSection, sizes: Sizes, length: float, end_area: float) -> Cage:
    """The lightest with that much steel for each end, no shorter than `length`; or else the heaviest of all."""
    while not section.is_column and 2 * length <= section.lw - 100:
        for found in _cages(section, sizes, length):
            if found.bars.area >= end_area:
                return found
        length += 50
    whole = _cages(section, sizes, section.lw)
    return next((found for found in whole if found.bars.area >= 2 * end_area), whole[-1])


def first_passing(options: Iterable[Option], checks: Callable[[Option], Sequence[Check]]) -> Option:
    """If none passes: the first of those with the fewest failures."""
    failed = []
    for option in options:
        failures = sum(check.status != "pass" for check in checks(option))
        if not failures:
            return option
        failed.append((failures, option))
    return min(failed, key=lambda pair: pair[0])[1]


@lru_cache(maxsize=4096)
def _cages(section: WallSection, sizes: Sizes, length: float) -> tuple[Cage, ...]:
    """Those that fit with any hoop and lie within the limits of steel; or else the one that comes nearest."""
    hoops, found = between(sizes, 8, 12), []
    held = 200 if section.is_column and is_frame_column(section.lw, section.bw) else 300
    for size in between(sizes, 12, 32):
        widest, tightest = (2 * (section.cover + hoop) + size for hoop in (hoops[0], hoops[-1]))
        legs = max(2, math.ceil((section.bw - widest) / held) + 1)
        fewest = max(2, math.ceil((length - widest) / 150) + 1)
        for rows in range(fewest, max(fewest, int((length - widest) // 100) + 1) + 1):
            bars = Bars(2 * (rows - 2 + legs), size)
            pitch = min((length - tightest) / (rows - 1), (section.bw - tightest) / (legs - 1))
            ratio = bars.area / (section.bw * length)
            fault = max(LEAST_END_STEEL / ratio, ratio / MOST_STEEL, BAR_GAP.check(phi=size, pitch=pitch).ratio or 0.0)
            found.append((max(fault, 1.0), bars.area, Cage(length, bars, rows, legs)))
    found.sort(key=lambda entry: entry[:2])
    return tuple(option for fault, _, option in found if fault == found[0][0])
