"""Special truss moment frames: the special segment, and what must stay elastic around it (JS-60 to JS-65)."""

import math
from dataclasses import dataclass

from seisworkbench.codes.citations import MECHANICS, jordanian_code
from seisworkbench.codes.jordan.steel import plates
from seisworkbench.codes.jordan.steel.basis import ES, Ms, Pc, Pt
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.text import tr
from seisworkbench.sections.steel.member import Steel

_SHAPE, _STRENGTH, _REST, _PLATES, _HELD = (jordanian_code(f"4/4/9 {letter}") for letter in "bcdfg")
# fmt: off
SPAN = Rule("JS-60", tr("Span of the truss"), _SHAPE, "source", "detailing", "system", "Lt", "15000", "m")
DEPTH = Rule("JS-60", tr("Depth of the truss"), _SHAPE, "source", "detailing", "system", "dt + d", "1800", "m")
LENGTH = Rule(
    "JS-60", tr("Length of the special segment"), _SHAPE, "source", "detailing", "system",
    "max(0.1 * Lt / s, s / (0.5 * Lt))", "1")
ASPECT = Rule(
    "JS-60", tr("Proportions of a panel"), _SHAPE, "source", "detailing", "system",
    "max(a / (1.5 * dt), 0.67 * dt / a)", "1")
SEGMENT = Rule(
    "JS-60", tr("The truss has one special segment, in its middle half"), _SHAPE, "source", "detailing", "system")
DIAGONAL_GRAVITY = Rule(
    "JS-60", tr("Gravity stress in a diagonal"), _SHAPE, "source", "detailing", "axial", "N / A", "0.03 * Fy", "MPa")
DETAILED = Rule(
    "JS-60", tr("Special segments are welded, unspliced and joined at crossings"), _SHAPE, "source", "detailing")
SHEAR = Rule(
    "JS-61", tr("Shear of the special segment"), MECHANICS, "adopted", "strength", "shear",
    "V", "4 * Ms / s + (Pt + 0.3 * Pc) * sin(alpha)", "kN")
CHORD_SHARE = Rule(
    "JS-61", tr("Share of the chords in that shear"), _STRENGTH, "source", "strength", "shear",
    "0.25 * V", "4 * Ms / s", "kN")
CHORD_AXIAL = Rule(
    "JS-61", tr("Axial stress in the segment's chords"), _STRENGTH, "source", "strength", "axial",
    "N / A", "0.4 * Fy", "MPa")
IDENTICAL = Rule("JS-61", tr("The segment's chords are alike, and its diagonals"), _STRENGTH, "source", "detailing")
DIAGONAL_CONNECTION = Rule("JS-61", tr("Strength of a bracing connection"), _STRENGTH, "source", "method")
OUTLASTS = Rule(
    "JS-62", tr("The member outlasts the special segments"), _REST, "source", "strength", "flexure",
    "max(N / Pc, -N / Pt) + M / Ms", "1")
CONNECTION = Rule("JS-62", tr("Strength of a chord's connection"), _REST, "source", "method")
FLAT_BARS = Rule(
    "JS-63", tr("Diagonals are stocky flat bars"), _PLATES, "source", "detailing", "stability", "b / t", "2.5")
ENDS_HELD = Rule("JS-64", tr("Both chords are held at the ends of the segment"), _HELD, "source", "detailing")
_SPACING = tr("Spacing of lateral supports to both flanges")
OPEN_CHORD = Rule("JS-65", _SPACING, _HELD, "unconfirmed", "detailing", "stability", "s", "788 * ry / sqrt(Fy)", "m")
CLOSED_CHORD = Rule(
    "JS-65", _SPACING, _HELD, "source", "detailing", "stability", "s", "13800 * ry * sqrt(J * A) / Ms", "m")
# fmt: on


@dataclass(frozen=True, kw_only=True)
class Segment:
    """Vierendeel without a `diagonal`. `depth` is between the chords' centres; forces are of gravity with E."""

    span: float
    depth: float
    panels: tuple[float, ...]
    chord: Steel
    diagonal: Steel | None = None
    V: float
    chord_N: float
    diagonal_gravity: float = 0.0

    @property
    def length(self) -> float:
        return sum(self.panels)

    @property
    def diagonal_strengths(self) -> tuple[float, float]:
        """Pt and Pc of one diagonal, which is held at the crossing."""
        if self.diagonal is None:
            return 0.0, 0.0
        half = math.hypot(max(self.panels), self.depth) / 2
        return Pt(self.diagonal), Pc(self.diagonal, half / self.diagonal.profile.iv)

    @property
    def Vss(self) -> float:
        Ls, (pulled, pushed) = 0.9 * self.length, self.diagonal_strengths
        hardening = 0.11 * ES * self.chord.profile.Iy * (self.span - Ls) / Ls**3
        sine = math.sin(math.atan2(self.depth, min(self.panels)))
        return 3.4 * Ms(self.chord) / Ls + hardening + 1.25 * (pulled + 0.3 * pushed) * sine

    def checks(self) -> list[Check]:
        s, chord, (pulled, pushed) = self.length, self.chord, self.diagonal_strengths
        alpha = math.atan2(self.depth, max(self.panels))
        found = [
            SHEAR.check(V=self.V, Ms=Ms(chord), s=s, Pt=pulled, Pc=pushed, alpha=alpha),
            CHORD_SHARE.check(V=self.V, Ms=Ms(chord), s=s),
            CHORD_AXIAL.check(N=abs(self.chord_N), A=chord.profile.A, Fy=chord.grade.fy),
            SPAN.check(Lt=self.span),
            DEPTH.check(dt=self.depth, d=chord.profile.h),
            LENGTH.check(Lt=self.span, s=s),
            *(ASPECT.check(a=a, dt=self.depth) for a in dict.fromkeys(self.panels)),
            *plates.checks(plates.CHORD, chord),
        ]
        return found + self.diagonal_checks()

    def diagonal_checks(self) -> list[Check]:
        if self.diagonal is None:
            return []
        bar = self.diagonal.profile
        return [
            FLAT_BARS.check(b=bar.h, t=bar.b) if bar.shape == "flat" else FLAT_BARS.require(False),
            DIAGONAL_GRAVITY.check(N=abs(self.diagonal_gravity), A=bar.A, Fy=self.diagonal.grade.fy),
        ]


def supports(chord: Steel, spacing: float) -> Check:
    s = chord.profile
    if s.is_hollow or s.shape in ("flat", "round"):
        return CLOSED_CHORD.check(s=spacing, ry=s.iz, J=s.It, A=s.A, Ms=Ms(chord))
    return OPEN_CHORD.check(s=spacing, ry=s.iv, Fy=chord.grade.fy)
