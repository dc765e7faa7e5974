"""What the calculations of steel joints share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.codes.citations import syrian_steel_code
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.notices import InputError, Notice
from seisworkbench.model.schema import key, unit_of
from seisworkbench.model.text import tr
from seisworkbench.model.units import SIZES, Floats

DUCTILE_STEEL = Rule(
    "CN-1", tr("The ultimate strength is less than 1.2 times the yield strength."), syrian_steel_code("4-2-2"),
    "source", "advice",
)  # fmt: skip


@dataclass(frozen=True, kw_only=True)
class Strengths:
    fy_MPa: float = key(tr("Yield strength"), low=150, high=700)
    fu_MPa: float = key(tr("Ultimate strength"), low=250, high=900)

    def warnings(self) -> list[Notice]:
        return [DUCTILE_STEEL.notice(DUCTILE_STEEL.title)] if self.fu_MPa < 1.2 * self.fy_MPa else []


@dataclass(frozen=True, kw_only=True)
class AxialForce:
    name: str = key(tr("Combination"), "")
    N_kN: float = key(tr("Axial force, positive in compression"), 0.0, low=-1e6, high=1e6)


@dataclass(frozen=True, kw_only=True)
class PlaneForces(AxialForce):
    V_kN: float = key(tr("Shear"), 0.0, low=-1e6, high=1e6)
    M_kNm: float = key(tr("Moment"), 0.0, low=-1e6, high=1e6)


def table_of(forces: Sequence[AxialForce], *keys: str) -> tuple[tuple[str, ...], Floats]:
    """The names, and (combination, key) in internal units."""
    if not forces:
        raise InputError(tr("forces is empty. Enter at least one."))
    table = np.array([[getattr(row, name) * SIZES[unit_of(name)] for name in keys] for row in forces])
    return tuple(row.name or str(number) for number, row in enumerate(forces, 1)), table


def summary(checks: Sequence[Check], rules_by_name: Mapping[str, Sequence[Rule]]) -> dict[str, Any]:
    """The ratio for each name whose rules were applied, the largest ratio of strength, and whether all pass."""
    values: dict[str, Any] = {}
    for name, rules in rules_by_name.items():
        if ratios := [check.ratio for check in checks if check.rule in rules and check.ratio is not None]:
            values[f"{name}_ratio"] = max(ratios)
    largest = max((check.ratio or 0.0 for check in checks if check.rule.kind == "strength"), default=0.0)
    return {**values, "max_ratio": largest, "ok": all(check.status == "pass" for check in checks)}
