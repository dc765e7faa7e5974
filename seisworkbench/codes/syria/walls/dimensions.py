"""The thickness, length and plan of walls, and their small openings (SW-10 to SW-13)."""

import math

from seisworkbench.codes.citations import aci_318, syrian_code, syrian_textbook
from seisworkbench.codes.syria.walls.rules import detailing
from seisworkbench.model.building import Opening, Wall
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.text import tr

THICKNESS = detailing(
    "SW-10",
    tr("Least thickness of a wall"),
    syrian_textbook("4-6-2"),
    "max(t_use, l0 / 25, 150 + 50 * ceil(max(0, h - 5000) / 20000))",
    "bw",
)
LENGTH = Rule("SW-11", tr("Length of a wall for its height"), syrian_code("7-5-2"), "source", "advice")
PLAN = Rule("SW-12", tr("Arrangement of walls in plan"), syrian_textbook("4-6-1"), "source", "advice")
_OPENINGS = syrian_textbook("4-6-1")
OPENING_SIZE = detailing("SW-13", tr("Size of a small opening"), _OPENINGS, "side", "3 * bw")
OPENING_TO_END = detailing("SW-13", tr("From a small opening to the wall's end"), _OPENINGS, "800", "gap")
OPENING_TO_COLUMN = detailing(
    "SW-13", tr("A small opening is clear of the end columns"), _OPENINGS, "lbe", "gap", "mm", "adopted"
)
OPENING_TO_NEXT = detailing("SW-13", tr("From a small opening to the next"), _OPENINGS, "400", "gap")
TRIMMERS = Rule("SW-53", tr("Two T16 bars round every opening"), aci_318("14.3.7"), "unconfirmed", "method")
TRIMMER_DIAMETER = 16.0


def thickness(bw: float, l0: float, height_above: float, use: str, height_waived: bool) -> Check:
    """The height does not count in box walls and in buildings of two storeys."""
    least = 250 if use in ("basement", "fire", "retaining") else 150
    return THICKNESS.check(bw=bw, l0=l0, t_use=least, h=0.0 if height_waived else round(height_above))


def advised_length(height: float) -> float:
    steps = ((10e3, 4), (20e3, 5.5), (30e3, 7), (50e3, 8.5), (math.inf, 10))
    return next(height / divisor for most, divisor in steps if height <= most)


def small_opening(opening: Opening, wall: Wall, pier: tuple[float, float], lbe: float) -> list[Check]:
    """An opening that was left out of the analysis, in the pier with that start and end."""

    def within(start: float, end: float) -> float:
        return max(0, round(min(opening.s0 - start, end - opening.s1)))

    gaps = [
        math.hypot(
            max(0, other.s0 - opening.s1, opening.s0 - other.s1), max(0, other.z0 - opening.z1, opening.z0 - other.z1)
        )
        for other in wall.openings
        if other is not opening
    ]
    return [
        OPENING_SIZE.check(side=round(max(opening.s1 - opening.s0, opening.z1 - opening.z0)), bw=wall.thickness),
        OPENING_TO_END.check(gap=within(-wall.extensions[0], wall.length + wall.extensions[1])),
        OPENING_TO_COLUMN.check(gap=within(*pier), lbe=lbe),
        *([OPENING_TO_NEXT.check(gap=round(min(gaps)))] if gaps else []),
    ]
