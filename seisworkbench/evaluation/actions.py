"""The actions on one part in tier 2, and what all the parts share."""

from dataclasses import dataclass, field

import numpy as np

from seisworkbench.analysis.subject import Subject
from seisworkbench.codes.jordan.existing import acceptance
from seisworkbench.model.building import Member
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.formulas import Term
from seisworkbench.model.units import Floats

NAMES = tuple(f"{gravity}{sign}E{axis}" for gravity in acceptance.GRAVITY for axis in "XY" for sign in "+-")


@dataclass(frozen=True, eq=False)
class Actions:
    """`gravity` is (combination, station, 6). `earthquake` is (axis, station, 6), and has no signs."""

    stations: Floats
    gravity: Floats
    earthquake: Floats

    def terms(self, force: int) -> dict[str, Floats]:
        """QG and QE as (name, station), over `NAMES`."""
        signed = np.array([sign * own[:, force] for own in self.earthquake for sign in (1, -1)])
        return {"QG": np.repeat(self.gravity[..., force], 4, 0), "QE": np.tile(signed, (len(self.gravity), 1))}

    def total(self, force: int, divisor: float = 1.0) -> Floats:
        terms = self.terms(force)
        return terms["QG"] + terms["QE"] / divisor

    def size(self, force: int, divisor: float = 1.0) -> Floats:
        """With the earthquake's sign that adds."""
        terms = self.terms(force)
        return abs(terms["QG"]) + abs(terms["QE"]) / divisor

    def check(self, rule: Rule, force: int, **terms: Term) -> Check:
        return rule.check(NAMES, None, **self.terms(force), **terms)


@dataclass(frozen=True, eq=False, kw_only=True)
class Trial:
    """`ductile` says that the items on shear, laps, bars and ties all comply."""

    subject: Subject
    actions: dict[str, Actions]
    C: float
    ductile: bool
    #: By member, as each is checked: its elastic force over its expected strength.
    yielding: dict[str, float] = field(default_factory=dict)

    @property
    def immediate(self) -> bool:
        return self.subject.settings.evaluation.immediate

    def note_yielding(self, member: Member, check: Check) -> None:
        self.yielding[member.id] = (check.ratio or 0.0) * check.terms.get("m", 1.0)

    def own_J(self, member: Member) -> float:
        return acceptance.delivery_factor(self.subject.site, self.yielding[member.id])

    def axial_J(self, column: Member) -> float:
        """By the least yielding of the braces at its top, or else of the beams."""
        met = self.subject.building.members_at[column.joints[-1]]
        delivering = [m for m in met if m.kind == "brace"] or [m for m in met if m.kind == "beam"]
        least = min((self.yielding.get(member.id, 0.0) for member in delivering), default=0.0)
        return acceptance.delivery_factor(self.subject.site, least)
