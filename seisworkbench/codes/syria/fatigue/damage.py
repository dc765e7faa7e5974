"""Strength curves and cumulative damage (FT-1 to FT-13)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from seisworkbench.codes.citations import syrian_steel_code
from seisworkbench.model.checks import Rule
from seisworkbench.model.notices import InputError
from seisworkbench.model.text import tr
from seisworkbench.model.units import Floats

_VALIDITY = syrian_steel_code("12-1-3")
# fmt: off
NORMAL_RANGE = Rule("FT-1", tr("Largest range of normal stress"), _VALIDITY, "source", "strength", "axial",
                    "gamma_Ff * Delta_sigma", "1.5 * fy", "MPa")
SHEAR_RANGE = Rule("FT-1", tr("Largest range of shear stress"), _VALIDITY, "adopted", "strength", "shear",
                   "gamma_Ff * Delta_tau", "1.5 * fy / sqrt(3)", "MPa")
#: With FT-10: shear is always added.
DAMAGE = Rule("FT-9", tr("Cumulative damage"), syrian_steel_code("Eq. 12-6 – 12-17"), "source", "strength", "axial",
              "D_sigma + D_tau", "1")
# fmt: on

CATEGORIES = {
    "normal": (160, 140, 125, 112, 100, 90, 80, 71, 63, 56, 50, 45, 40, 36),
    "modified": (50, 45, 36),
    "lattice": (90, 71, 56, 50, 45, 36),
    "shear": (100, 80),
}
_RAISED = {50: 56, 45: 50, 36: 40}
#: FT-13, for the chord, a vertical and a diagonal.
_SECONDARY = {
    "chs": {
        "k-gap": (1.5, 1, 1.3),
        "n-gap": (1.5, 1.8, 1.4),
        "k-overlap": (1.5, 1, 1.2),
        "n-overlap": (1.5, 1.65, 1.25),
    },
    "rhs": {"k-gap": (1.5, 1, 1.5), "n-gap": (1.5, 2.2, 1.6), "k-overlap": (1.5, 1, 1.3), "n-overlap": (1.5, 2, 1.4)},
}


@dataclass(frozen=True)
class Curve:
    """`reference` is the strength at two million cycles. Without a `knee` the slope is 5 throughout."""

    reference: float
    knee: float | None

    @property
    def slope(self) -> int:
        return 3 if self.knee else 5

    @property
    def limit(self) -> float | None:
        """Under a constant amplitude."""
        return self.strength(self.knee) if self.knee else None

    @property
    def cutoff(self) -> float:
        return self.strength(1e8)

    def strength(self, cycles: float) -> float:
        bend = min(cycles, self.knee or cycles)
        return float(self.reference * (2e6 / bend) ** (1 / self.slope) * (bend / cycles) ** 0.2)

    def damage(self, ranges: Floats, cycles: Floats) -> float:
        """Miner's sum of factored ranges. It is nil if none is over the constant-amplitude limit (FT-3)."""
        if self.limit and ranges.max() <= self.limit:
            return 0.0
        at, strength = self.knee or 2e6, self.limit or self.reference
        each = cycles / at * (ranges / strength) ** np.where(ranges >= strength, self.slope, 5)
        return float(each[ranges >= self.cutoff].sum())


def curve_of(kind: str, category: int, size_factor: float = 1.0) -> Curve:
    """FT-7 and FT-8."""
    if category not in CATEGORIES[kind]:
        allowed = tuple(map(str, CATEGORIES[kind]))
        raise InputError(tr("FT-7: on this curve the category must be one of {allowed}.", allowed=allowed))
    reference = _RAISED[category] if kind == "modified" else category
    return Curve(reference * size_factor, {"normal": 5e6, "modified": 1e7}.get(kind))


def resistance_factor(fail_safe: bool, accessible: bool) -> float:
    """γMf (FT-4)."""
    return ((1.35, 1.25), (1.15, 1.0))[fail_safe][accessible]


def size_factor(t: float) -> float:
    """FT-12, for a transverse weld."""
    return float(min(25 / t, 1.0) ** 0.25)


def secondary_factor(section: str, joint: str, member: str) -> float:
    return float(_SECONDARY[section][joint][("chord", "vertical", "diagonal").index(member)])


def unwelded_range(largest: float, least: float) -> float:
    """FT-11, with tension positive."""
    return max(largest, 0.0) - max(least, 0.0) + 0.6 * (min(largest, 0.0) - min(least, 0.0))


def rainflow(history: Sequence[float]) -> Iterator[tuple[float, float]]:
    """The (largest, least) stress of each cycle of a history that repeats (FT-5)."""
    top = history.index(max(history))
    stack: list[float] = []
    for stress in (*history[top:], *history[: top + 1]):
        if len(stack) > 1 and (stack[-1] - stack[-2]) * (stress - stack[-1]) >= 0:
            stack.pop()
        if stress not in stack[-1:]:
            stack.append(stress)
        while len(stack) > 2 and abs(stack[-1] - stack[-2]) >= abs(stack[-2] - stack[-3]):
            yield max(stack[-3:-1]), min(stack[-3:-1])
            del stack[-3:-1]
