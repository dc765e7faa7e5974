"""What the calculations of steel members share."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from seisworkbench.codes.syria.steel.basis import DUCTILITY, PARTIAL_FACTORS, Bar, Factors
from seisworkbench.model.checks import Check, Rule, overall
from seisworkbench.model.notices import Notice
from seisworkbench.model.schema import key
from seisworkbench.model.settings.steel import GradeInput
from seisworkbench.model.text import tr
from seisworkbench.sections.steel.grades import grade_of
from seisworkbench.sections.steel.inputs import SectionInput


@dataclass(frozen=True, kw_only=True)
class SteelInput(GradeInput):
    gamma_M0: float = key(tr("Partial factor on sections"), Factors.gM0, low=1, high=2)
    gamma_M1: float = key(tr("Partial factor on stability"), Factors.gM1, low=1, high=2)
    gamma_M2: float = key(tr("Partial factor on net sections"), Factors.gM2, low=1, high=2)

    @property
    def factors(self) -> Factors:
        return Factors(self.gamma_M0, self.gamma_M1, self.gamma_M2)

    def bar(self, section: SectionInput, **details: Any) -> Bar:
        profile = section.profile()
        return Bar(profile, grade_of(self, profile.t, profile.cold_formed), self.factors, **details)

    def warnings(self) -> list[Notice]:
        changed = PARTIAL_FACTORS.notice(tr("The partial factors are not those of the code."))
        return [changed] if self.factors != Factors() else []


def ductility(bar: Bar) -> Check:
    return DUCTILITY.check(fy=bar.fy, fu=bar.grade.fu)


def largest(checks: Sequence[Check], *rules: Rule) -> float | None:
    return max((check.ratio for check in checks if check.rule in rules and check.ratio is not None), default=None)


def with_verdict(values: dict[str, Any], checks: Sequence[Check]) -> dict[str, Any]:
    """The values that apply, and what they come to."""
    status = overall(check.status for check in checks)
    ratios = [check.ratio or 0.0 for check in checks if check.rule is not DUCTILITY or check.status == "fail"]
    return {
        **{name: value for name, value in values.items() if value is not None},
        "max_ratio": max(ratios, default=0.0),
        "ok": status == "pass",
        "verdict": "unsupported" if status == "not-checked" else status,
    }
