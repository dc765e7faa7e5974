"""The fatigue damage of one detail (FT-1 to FT-15)."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.codes.syria.fatigue import damage
from seisworkbench.codes.syria.fatigue.details import DECLARATION, DETAILS
from seisworkbench.model.checks import Check
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import POSITIVE, key
from seisworkbench.model.text import Text, tr

_CURVES = {"normal": tr("Normal"), "modified": tr("Modified, for starred details"), "lattice": tr("Lattice joint")}
_JOINTS = {
    f"{letter.lower()}-{name}": Text("{letter}, {kind}", {"letter": letter, "kind": kind})
    for name, kind in (("gap", tr("Gap")), ("overlap", tr("Overlap")))
    for letter in "KN"
}
_MEMBERS = {"chord": tr("Chord"), "vertical": tr("Vertical"), "diagonal": tr("Diagonal")}


@dataclass(frozen=True, kw_only=True)
class Block:
    """One of: a range; the extremes, with tension positive; a history; the range of force on a weld (FT-6)."""

    range_MPa: float | None = key(tr("Stress range"), None, low=0, high=5000)
    max_MPa: float | None = key(tr("Largest stress, positive in tension"), None, low=-5000, high=5000)
    min_MPa: float | None = key(tr("Least stress"), None, low=-5000, high=5000)
    history_MPa: tuple[float, ...] | None = key(tr("History of stress that repeats"), None, low=-5000, high=5000)
    range_kN_per_m: float | None = key(tr("Range of force on a weld"), None, low=0, high=1e6)
    throat_mm: float | None = key(tr("Throat"), None, low=1, high=100)
    cycles: float = key(tr("Cycles"), low=POSITIVE)

    def __post_init__(self) -> None:
        ways = (
            (self.range_MPa,),
            (self.max_MPa, self.min_MPa),
            (self.history_MPa or None,),
            (self.range_kN_per_m, self.throat_mm),
        )
        given = [way for way in ways if any(value is not None for value in way)]
        if len(given) != 1 or None in given[0]:
            raise InputError(
                tr("A block needs one of: range_MPa; max_MPa and min_MPa; history_MPa; range_kN_per_m and throat_mm.")
            )

    @property
    def extremes(self) -> list[tuple[float, float]]:
        """Of each cycle in it. A bare range is taken as all in tension."""
        if self.history_MPa:
            return list(damage.rainflow(self.history_MPa)) or [(0.0, 0.0)]
        if self.max_MPa is not None and self.min_MPa is not None:
            return [(max(self.max_MPa, self.min_MPa), min(self.max_MPa, self.min_MPa))]
        return [(self.range_MPa or (self.range_kN_per_m or 0.0) / (self.throat_mm or 1.0), 0.0)]


@dataclass(frozen=True, kw_only=True)
class Lattice:
    section: str = key(tr("Shape"), choices={"chs": tr("Circular tube"), "rhs": tr("Rectangular tube")})
    joint: str = key(tr("Joint"), choices=_JOINTS)
    member: str = key(tr("Member"), choices=_MEMBERS)


@dataclass(frozen=True, kw_only=True)
class Input:
    category: int | None = key(tr("Detail category"), None, low=1)
    curve: str = key(tr("Strength curve"), "normal", choices=_CURVES)
    spectrum: tuple[Block, ...] = key(tr("Blocks of normal stress"), ())
    shear_category: int = key(tr("Detail category in shear"), 80, low=1)
    shear_spectrum: tuple[Block, ...] = key(tr("Blocks of shear stress"), ())
    fy_MPa: float = key(tr("Yield strength"), low=150, high=700)
    fail_safe: bool = key(tr("Fail-safe"), False)
    accessible: bool = key(tr("Accessible for inspection"), False)
    gamma_Ff: float = key(tr("Load factor"), 1.0, low=1, high=3)
    welded: bool = key(tr("Welded, and not stress-relieved"), True)
    thickness_mm: float | None = key(tr("Thickness"), None, low=1, high=300)
    transverse_weld: bool = key(tr("The weld lies across the stress"), True)
    lattice: Lattice | None = key(tr("Lattice joint analysed as pinned"), None)

    def __post_init__(self) -> None:
        if not (self.category if self.spectrum else self.shear_spectrum):
            raise InputError(tr("Give spectrum with its category, shear_spectrum, or both."))
        if self.curve == "lattice" and (self.thickness_mm or 0.0) > 12.5:
            raise InputError(tr("FT-14: walls over 12.5 mm need the hot-spot stress, on the normal curve."))


def run(given: Input) -> Outcome:
    gamma_Mf = damage.resistance_factor(given.fail_safe, given.accessible)
    values: dict[str, Any] = {"gamma_Mf": gamma_Mf}
    ranges = []
    for spectrum, assess in ((given.spectrum, _normal), (given.shear_spectrum, _shear)):
        if spectrum:
            found, largest = assess(given, given.gamma_Ff * gamma_Mf)
            values |= found
            ranges.append(largest)
    total = damage.DAMAGE.check(D_sigma=values.get("damage_normal", 0.0), D_tau=values.get("damage_shear", 0.0))
    checks = [total, *ranges]
    values |= {
        "damage_ratio": total.demand,
        "range_ratio": max(check.ratio or 0.0 for check in ranges),
        "ok": all(check.status == "pass" for check in checks),
    }
    return Outcome(values, checks, (), [DECLARATION.title, DETAILS])


def _cycles(spectrum: tuple[Block, ...]) -> list[tuple[float, float, float]]:
    return [(largest, least, block.cycles) for block in spectrum for largest, least in block.extremes]


def _normal(given: Input, gamma: float) -> tuple[dict[str, Any], Check]:
    size = damage.size_factor(given.thickness_mm or 25.0) if given.transverse_weld else 1.0
    joint = given.lattice
    secondary = damage.secondary_factor(joint.section, joint.joint, joint.member) if joint else 1.0
    curve = damage.curve_of(given.curve, given.category or 0, size)
    largest, least, cycles = np.array(_cycles(given.spectrum)).T
    ranges = largest - least if given.welded else np.array(list(map(damage.unwelded_range, largest, least)))
    factored = gamma * secondary * ranges
    D = curve.damage(factored, cycles)
    values = {
        "size_factor": size,
        "secondary_factor": secondary,
        "reference_strength_MPa": curve.reference,
        "cutoff_MPa": curve.cutoff,
        "damage_normal": D,
        "equivalent_range_MPa": D ** (1 / curve.slope) * curve.reference / gamma,
    }
    if curve.limit:
        values |= {"fatigue_limit_MPa": curve.limit, "below_fatigue_limit": bool(factored.max() <= curve.limit)}
    whole = secondary * (largest - least)
    return values, damage.NORMAL_RANGE.check(gamma_Ff=given.gamma_Ff, Delta_sigma=whole, fy=given.fy_MPa)


def _shear(given: Input, gamma: float) -> tuple[dict[str, Any], Check]:
    curve = damage.curve_of("shear", given.shear_category)
    largest, least, cycles = np.array(_cycles(given.shear_spectrum)).T
    values = {"shear_cutoff_MPa": curve.cutoff, "damage_shear": curve.damage(gamma * (largest - least), cycles)}
    return values, damage.SHEAR_RANGE.check(gamma_Ff=given.gamma_Ff, Delta_tau=largest - least, fy=given.fy_MPa)


CALCULATION = Calculation(
    "fatigue",
    tr("Fatigue of a steel detail"),
    Input,
    run,
    {
        "category": 71,
        "fy_MPa": 275,
        "accessible": True,
        "spectrum": [{"range_MPa": 80, "cycles": 100000}, {"range_MPa": 50, "cycles": 800000}],
    },
)
