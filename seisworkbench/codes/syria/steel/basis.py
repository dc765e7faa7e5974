"""What every rule of a steel member starts from, and the form in which it answers."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from seisworkbench.codes.citations import syrian_steel_code
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.formulas import Term
from seisworkbench.model.settings.steel import EndBolts, Holes
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import Bools, Floats
from seisworkbench.sections.steel.grades import Grade
from seisworkbench.sections.steel.profile import Profile

DUCTILITY = Rule(
    "ST-1", tr("Ductility of the steel"), syrian_steel_code("4-2-2"), "source", "detailing", "detailing",
    "1.2 * fy", "fu", "MPa",
)  # fmt: skip
PARTIAL_FACTORS = Rule("ST-3", tr("Partial factors on resistance"), syrian_steel_code("7-1"), "source", "method")


@dataclass(frozen=True)
class Factors:
    """On sections, on stability and on net sections."""

    gM0: float = 1.1
    gM1: float = 1.1
    gM2: float = 1.25


@dataclass(frozen=True)
class Bar:
    """All that a member's resistance depends on but its lengths."""

    profile: Profile
    grade: Grade
    factors: Factors = Factors()
    holes: Holes | None = None
    #: Of an angle; without them it is welded.
    end_bolts: EndBolts | None = None
    short_leg_connected: bool = False
    stiffener_spacing: float | None = None
    rigid_end_post: bool = False

    @property
    def fy(self) -> float:
        return self.grade.fy

    @property
    def fyd(self) -> float:
        return self.grade.fy / self.factors.gM0


@dataclass(frozen=True, eq=False)
class Trial:
    """A rule over many rows of forces at once. It bears only on the rows that `applies` marks.

    With a `reason`, those rows cannot be checked.
    """

    rule: Rule
    applies: Bools
    terms: dict[str, Term]
    reason: Text | None = None

    @cached_property
    def ratios(self) -> Floats:
        """−1 where it does not apply."""
        return np.where(self.applies, 0.0 if self.reason else self.rule.ratios(**self.terms), -1.0)

    def check(self, names: Sequence[str], rows: slice = slice(0, None), where: Text | None = None) -> Check | None:
        """Of the worst of `rows`, if it applies to any. `names` are those of all the rows' combinations."""
        row = rows.start + int(self.ratios[rows].argmax())
        if self.ratios[row] < 0:
            return None
        if self.reason:
            return self.rule.not_checked(self.reason, where)
        terms = {name: term[row] if isinstance(term, np.ndarray) else term for name, term in self.terms.items()}
        return self.rule.check([names[row]], where, **terms)


def checks_of(trials: Sequence[Trial], names: Sequence[str], rows: slice = slice(0, None)) -> list[Check]:
    return [check for trial in trials if (check := trial.check(names, rows))]
