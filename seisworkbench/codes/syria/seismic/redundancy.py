"""The reliability factor ρ, and the vertical component of the earthquake."""

from seisworkbench.codes.citations import syrian_textbook
from seisworkbench.codes.code import zone_number
from seisworkbench.model.checks import Rule
from seisworkbench.model.formulas import Formula
from seisworkbench.model.text import tr
from seisworkbench.model.units import M

_CLAUSE = syrian_textbook("eq. 3-34")
REDUNDANCY = Rule("LD-21", tr("Redundancy factor"), _CLAUSE, "source", "method")
RHO = Formula(
    "LD-21", "rho", "min(max(2 - 6.1 / (r_max * sqrt(AB / 1000**2)), 1), 1.5)", "", tr("Redundancy factor"), _CLAUSE
)
SPECIAL_FRAMES = Rule(
    "LD-21", tr("Redundancy of special frames"), _CLAUSE, "source", "detailing", "system", "rho", "1.25"
)
VERTICAL = Formula(
    "LD-19", "Ev / D", "0.5 * Ca * I", "", tr("Vertical component, over the dead load"), syrian_textbook("eq. 3-33")
)
#: How much of its shear a column that two bays share counts in each.
SHARED_COLUMN = 0.7


def applies(zone: str) -> bool:
    return zone_number(zone) >= 3


def wall_shear(V: float, lw: float) -> float:
    return V * 3 * M / lw
