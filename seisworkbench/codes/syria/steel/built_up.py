"""Laced and battened columns of two equal chords (ST-72 to ST-77)."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from seisworkbench.codes.citations import syrian_steel_code
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import tr
from seisworkbench.sections.steel.profile import E, Profile

# fmt: off
STABILITY = Rule(
    "ST-72", tr("Stability of the built-up column"), syrian_steel_code("10-2"), "source", "strength", "stability",
    "N / Ncr + N / Sv", "1",
)
PANELS = Rule(
    "ST-72", tr("At least three panels"), syrian_steel_code("10-2"), "adopted", "detailing", "detailing",
    "3 * a", "L", "m",
)
BATTEN = Rule(
    "ST-77", tr("Strength of a batten"), syrian_steel_code("10-2"), "adopted", "strength", "flexure",
    "max(6 * M / (t * w**2), 1.5 * sqrt(3) * V / (t * w))", "fy / gM0", "MPa",
)
# fmt: on


class Stiffness(NamedTuple):
    I_eff: float
    Sv: float
    #: The share of the chords' own second moment that counts.
    mu: float = 0.0


class Sway(NamedTuple):
    """The second-order moment, the force in a chord and the shear."""

    Ms: float
    N_chord: float
    Vs: float


@dataclass(frozen=True)
class BuiltUp:
    """Chords h0 apart, joined in n planes at panels of length a; l is the buckling length."""

    chord: Profile
    h0: float
    a: float
    n: int
    l: float

    @property
    def e0(self) -> float:
        return self.l / 500

    def diagonal_length(self, pattern: str) -> float:
        return math.hypot(self.h0, self.a / 2 if pattern == "v" else self.a)

    def laced(self, pattern: str, Ad: float, Av: float) -> Stiffness:
        """ST-73. Ad and Av are the areas of a diagonal and of a post."""
        dd = self.diagonal_length(pattern)
        softening = {"v": 2.0, "v_posts": 1.0, "n": 1 + Ad * self.h0**3 / (Av * dd**3)}[pattern]
        return Stiffness(0.5 * self.h0**2 * self.chord.A, self.n * E * Ad * self.a * self.h0**2 / dd**3 / softening)

    def battened(self, w: float, t: float) -> Stiffness:
        """ST-76. w is a batten's width along the column."""
        apart, If = 0.5 * self.h0**2 * self.chord.A, self.chord.Iz
        mu = min(1.0, max(0.0, 2 - self.l / math.sqrt((apart + 2 * If) / (2 * self.chord.A)) / 75))
        Sv = 24 * E * If / (self.a**2 * (1 + 2 * If * self.h0 / (self.n * t * w**3 / 12 * self.a)))
        return Stiffness(apart + 2 * mu * If, min(Sv, 2 * math.pi**2 * E * If / self.a**2), mu)

    def critical_force(self, stiffness: Stiffness) -> float:
        return math.pi**2 * E * stiffness.I_eff / self.l**2

    def sway(self, stiffness: Stiffness, N: float, M1: float, V1: float) -> Sway | None:
        """Nothing if the column is unstable. M1 and V1 are of first order."""
        used = N / self.critical_force(stiffness) + N / stiffness.Sv
        if used >= 1:
            return None
        Ms = (N * self.e0 + M1) / (1 - used)
        Vs = max(math.pi * Ms / self.l, V1 + math.pi * (Ms - M1) / self.l)
        return Sway(Ms, N / 2 + Ms * self.h0 * self.chord.A / (2 * stiffness.I_eff), Vs)
