"""Housing with bearing walls that needs no seismic analysis."""

from collections.abc import Sequence
from dataclasses import dataclass

from seisworkbench.codes.citations import jordanian_code
from seisworkbench.codes.code import SiteFactors
from seisworkbench.model.checks import PASS_LIMIT, Check, Rule
from seisworkbench.model.notices import Notice
from seisworkbench.model.settings.analysis import Housing
from seisworkbench.model.text import Text, tr

_CLAUSE = jordanian_code("6/2")


def _condition(rule: str, title: Text, demand: str = "", capacity: str = "", unit: str = "") -> Rule:
    return Rule(rule, title, _CLAUSE, "source", "detailing", "system", demand, capacity, unit)


RESIDENTIAL = _condition("JO-20", tr("The building is residential"))
REGULAR = _condition("JO-20", tr("The mass is regular, and the walls rise in one plane from the foundation"))
CONSTRUCTION = _condition("JO-20", tr("The exterior bearing walls, both ways, are built as the code requires"))
SITE = _condition("JO-20", tr("The zone is 1, 2A or 2B, and the soil is not SF"))
HEIGHT = _condition("JO-20", tr("Height"), "hn", "14000", "m")
STOREYS = _condition("JO-20", tr("Storeys"), "n", "4")
STOREY_HEIGHT = _condition("JO-20", tr("Storey height"), "h", "3500", "m")
DOWELS = _condition("JO-22", tr("Dowels from the foundation"))
CORE = _condition("JO-22", tr("Bars of stair and lift walls, if any"))
# The text divides the area by 0.125 I Ca, which would ask for kilometres of wall, and for less as the hazard rises.
WALL_LENGTH = Rule(
    "JO-21", tr("Length of solid walls"), _CLAUSE, "unconfirmed", "detailing", "system", "0.125 * I * Ca * A / 1000",
    "L", "m",
)  # fmt: skip
READING = tr("The length of solid walls is read as 0.125 I Ca times the floor area. This reading is unconfirmed.")


@dataclass(frozen=True)
class Panel:
    """A wall from column to column, with both; each opening is its width and height."""

    axis: int
    length: float
    openings: tuple[tuple[float, float], ...] = ()

    def is_solid(self, storey_height: float) -> bool:
        most = 0.25 * PASS_LIMIT
        return all(width <= most * self.length and height <= most * storey_height for width, height in self.openings)


def wall_lengths(site: SiteFactors, I: float, area: float, h: float, panels: Sequence[Panel]) -> list[Check]:
    """Along X and Y, in the lowest storey, which is `h` high. `area` is that of all the floors."""
    solid = [sum(each.length for each in panels if each.axis == axis and each.is_solid(h)) for axis in (0, 1)]
    places = (tr("Along X"), tr("Along Y"))
    return [WALL_LENGTH.check((), at, I=I, Ca=site.Ca, A=area, L=L) for at, L in zip(places, solid, strict=True)]


def conditions(site: SiteFactors, heights: Sequence[float], regular: bool, given: Housing) -> list[Check]:
    """All but the length of the walls."""
    diameter, embedment = (12, 500) if site.zone in ("1", "2a") else (14, 600)
    dowels, core = given.dowels, given.core_bars
    return [
        RESIDENTIAL.require(given.residential),
        REGULAR.require(regular),
        CONSTRUCTION.require(given.wall_construction_ok),
        SITE.require(site.zone != "3" and site.soil != "sf"),
        HEIGHT.check(hn=sum(heights)),
        STOREYS.check(n=len(heights)),
        STOREY_HEIGHT.check(h=max(heights)),
        DOWELS.require(
            dowels is not None
            and dowels.diameter_mm >= diameter
            and dowels.spacing_mm <= 250
            and dowels.embedment_mm >= embedment,
            tr("They must be at least T{size}@250, {length} mm into the wall.", size=diameter, length=embedment),
        ),
        CORE.require(
            core is None or (core.diameter_mm >= 12 and core.spacing_mm <= 250 and core.layers >= 2),
            tr("They must be at least T12@250 both ways, in two layers."),
        ),
    ]


def cautions(h: float, panels: Sequence[Panel]) -> list[Notice]:
    if any(p.is_solid(h) and sum(width for width, _ in p.openings) > 0.25 * PASS_LIMIT * p.length for p in panels):
        return [WALL_LENGTH.notice(tr("A wall counts as solid, though its openings add to over 25 % of its length."))]
    return []


def verdict(checks: Sequence[Check]) -> Text:
    if all(check.status == "pass" for check in checks):
        return tr("The structure is exempt from seismic analysis. The rules on separation and on parts still apply.")
    return tr("The building is not exempt: it needs a seismic analysis.")
