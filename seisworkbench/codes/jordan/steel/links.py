"""Eccentric bracing: the link, its stiffeners, and what must stay elastic around it (JS-50 to JS-59)."""

import math
from dataclasses import dataclass, replace

import numpy as np

from seisworkbench.codes.citations import MECHANICS, jordanian_code
from seisworkbench.codes.jordan.steel import plates
from seisworkbench.codes.jordan.steel.basis import ES, Fa, Ms, Pt, Vs
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.settings.steel_seismic import LinkStiffeners
from seisworkbench.model.text import tr
from seisworkbench.sections.steel.member import Steel

POSITIONS = {
    "centre": tr("Between two braces"),
    "column-flange": tr("At a column's flange"),
    "column-web": tr("At a column's web"),
}
_LINKS, _STRENGTH, _WEB, _ENDS, _BETWEEN, _AT_COLUMN, _AROUND, _COLUMNS, _HELD = (
    jordanian_code(f"4/4/8 {letters}") for letters in ("b", "c", "e, f", "g", "h-k", "l", "m", "n-q", "r, s")
)
_BENDING = tr("Bending of the link")
# fmt: off
HAS_LINK = Rule("JS-50", tr("The brace ends at a link"), _LINKS, "source", "detailing", "system")
FLANGES = Rule(
    "JS-51", _BENDING, _STRENGTH, "source", "strength", "flexure",
    "N / (2 * bf * tf) + M / (bf * tf * (d - tf))", "Fy", "MPa")
FLEXURE = Rule("JS-51", _BENDING, _STRENGTH, "source", "strength", "flexure", "M", "Mrs", "kNm")
ROTATION = Rule(
    "JS-52", tr("Rotation of the link"), jordanian_code("4/4/8 d"), "parent", "drift", "drift",
    "Lb / e * drift", "limit", "rad")
SHEAR = Rule("JS-53", tr("Shear of the link"), _WEB, "source", "strength", "shear", "V", "0.44 * Fy * d * tw", "kN")
PLAIN_WEB = Rule(
    "JS-53", tr("Hinge regions and links have no holes, doublers or abrupt changes"), _WEB, "source", "detailing")
BRACE_CONNECTION = Rule("JS-53", tr("Strength of a bracing connection"), _WEB, "source", "method")
STIFFENER_WIDTH = Rule(
    "JS-54", tr("Width of the link's stiffeners"), _ENDS, "source", "detailing", "detailing", "bf / 2 - tw", "b", "mm")
STIFFENER_THICKNESS = Rule(
    "JS-54", tr("Thickness of the link's stiffeners"), _ENDS, "source", "detailing", "detailing",
    "max(9.5, 0.75 * tw)", "t", "mm")
STIFFENER_SPACING = Rule(
    "JS-55", tr("Spacing of web stiffeners"), _BETWEEN, "source", "detailing", "detailing", "s", "k * tw - d / 5", "mm")
BOTH_SIDES = Rule("JS-55", tr("Intermediate stiffeners are on both sides"), _BETWEEN, "source", "detailing")
STIFFENERS = Rule(
    "JS-55", tr("Links have the stiffeners listed, welded for Ast Fy to the web and a quarter of it to the flanges"),
    _BETWEEN, "source", "declaration")
LENGTH = Rule(
    "JS-56", tr("Length of a link at a column"), _AT_COLUMN, "source", "detailing", "detailing",
    "e", "1.6 * Ms / Vs", "mm")
WELDED = Rule("JS-56", tr("The link is fully welded to its column"), _AT_COLUMN, "source", "detailing")
LINK_CONNECTION = Rule("JS-56", tr("Strength of a moment connection"), _AT_COLUMN, "source", "method")
BRACE = Rule(
    "JS-57", tr("The brace outlasts the link"), _AROUND, "source", "strength", "stability", "P", "1.7 * Fa * A", "kN")
RIGID_BRACE = Rule(
    "JS-57", tr("The brace outlasts the link in bending"), _AROUND, "source", "strength", "flexure",
    "N / Pc + M / Ms", "1")
BEAM = Rule("JS-57", tr("The beam outlasts the link"), _AROUND, "source", "strength", "flexure", "N / Pt + M / Ms", "1")
BEAM_BUCKLING = Rule(
    "JS-57", tr("Buckling of the beam beside the link"), _AROUND, "source", "strength", "stability", "N", "Pc", "kN")
TOGETHER = Rule(
    "JS-57", tr("Beam and brace together in bending"), _AROUND, "source", "strength", "flexure",
    "1.3 * V_link * e / 2", "Mrs_beam + Mrs_brace", "kNm")
STATICS = Rule("JS-57", tr("Forces around a yielding link, by statics"), MECHANICS, "adopted", "method")
COLUMN = Rule(
    "JS-58", tr("The column outlasts the links"), _COLUMNS, "source", "strength", "stability",
    "max(P / Pc, T / Pt) + M / Ms", "1")
FIRST_STOREY = Rule(
    "JS-58", tr("A concentric first storey outlasts the links above"), _COLUMNS, "source", "strength", "stability",
    "1.5 * H_links", "Hc", "kN")
ENDS_HELD = Rule("JS-59", tr("Both flanges are held at the ends of the link"), _HELD, "source", "detailing")
SUPPORTS = Rule(
    "JS-59", tr("Spacing of lateral supports to both flanges"), _HELD, "source", "detailing", "stability",
    "s", "0.45 * sqrt(Es / Fy) * bf", "m")
# fmt: on


@dataclass(frozen=True, kw_only=True)
class Link:
    """An I section. `bay` is the length of beam that turns with it; `drift` is ΔM over the storey's height."""

    steel: Steel
    e: float
    bay: float
    drift: float
    position: str
    V: float
    N: float
    M: float

    @property
    def Mrs(self) -> float:
        return reduced_moment(self.steel, self.N)

    @property
    def length_factor(self) -> float:
        return self.e * Vs(self.steel) / Ms(self.steel)

    @property
    def yields_in_shear(self) -> bool:
        return Vs(self.steel) <= 2 * self.Mrs / self.e

    @property
    def strength(self) -> float:
        return min(Vs(self.steel), 2 * self.Mrs / self.e)

    @property
    def rotation(self) -> float:
        return self.bay / self.e * self.drift

    @property
    def needs_intermediate_stiffeners(self) -> bool:
        s = self.steel.profile
        return self.yields_in_shear or 2 * self.Mrs / self.e > 0.45 * self.steel.grade.fy * s.h * s.tw

    @property
    def needs_stiffeners_at_bf(self) -> bool:
        return 1.6 < self.length_factor < 3.0

    @property
    def needs_both_sides(self) -> bool:
        return self.steel.profile.h >= 600

    @property
    def least_stiffeners(self) -> LinkStiffeners:
        s = self.steel.profile
        return LinkStiffeners(
            width_mm=s.b / 2 - s.tw,
            thickness_mm=max(9.5, 0.75 * s.tw),
            spacing_mm=self._spacing_factor * s.tw - s.h / 5,
            both_sides=self.needs_both_sides,
        )

    @property
    def proposed_stiffeners(self) -> LinkStiffeners:
        """The least, in round sizes and at even spaces."""
        least = self.least_stiffeners
        return replace(
            least, width_mm=5 * math.ceil(least.width_mm / 5), thickness_mm=2 * math.ceil(least.thickness_mm / 2),
            spacing_mm=math.floor(self.e / math.ceil(self.e / max(least.spacing_mm, 20))),
        )  # fmt: skip

    @property
    def support_force(self) -> float:
        return 0.06 * self.steel.grade.fy * self.steel.profile.b * self.steel.profile.tf

    def checks(self) -> list[Check]:
        s, Fy = self.steel.profile, self.steel.grade.fy
        limit = 0.015 if self.position == "column-web" else np.interp(self.length_factor, (1.6, 3.0), (0.09, 0.03))
        flanges = FLANGES.check(N=self.N, M=self.M, bf=s.b, tf=s.tf, d=s.h, Fy=Fy)
        found = [
            SHEAR.check(V=self.V, Fy=Fy, d=s.h, tw=s.tw),
            flanges if self.yields_in_shear else FLEXURE.check(M=self.M, Mrs=self.Mrs),
            ROTATION.check(Lb=self.bay, e=self.e, drift=self.drift, limit=float(limit)),
            *plates.checks(plates.LINK, self.steel, k_web=plates.compact_web(self.N / s.A, Fy)),
        ]
        return found + [LENGTH.check(e=self.e, Ms=Ms(self.steel), Vs=Vs(self.steel))] * (self.position != "centre")

    def stiffener_checks(self, given: LinkStiffeners) -> list[Check]:
        s = self.steel.profile
        found = [
            STIFFENER_WIDTH.check(bf=s.b, tw=s.tw, b=given.width_mm),
            STIFFENER_THICKNESS.check(tw=s.tw, t=given.thickness_mm),
        ]
        if self.needs_intermediate_stiffeners:
            found.append(
                STIFFENER_SPACING.check(s=min(given.spacing_mm, self.e), k=self._spacing_factor, tw=s.tw, d=s.h)
            )
            found += [BOTH_SIDES.require(given.both_sides)] * self.needs_both_sides
        return found

    def around(self, a: float, h: float) -> tuple[float, float, float]:
        """With 1.5 times its strength, and a pinned brace of run `a` and rise `h`: the brace's P, the beam's N, M."""
        Q = 1.5 * self.strength * (1 + self.e / (2 * a))
        return Q * math.hypot(a, h) / h, Q * a / h, 1.5 * self.strength * self.e / 2

    @property
    def _spacing_factor(self) -> float:
        return float(np.interp(self.rotation, (0.03, 0.09), (56.0, 38.0)))


def reduced_moment(steel: Steel, N: float, threshold: float = 0.15) -> float:
    """Mrs. In a link, an axial stress under 0.15 Fy does not count."""
    fa, Fy = abs(N) / steel.profile.A, steel.grade.fy
    return Ms(steel) if fa < threshold * Fy else steel.profile.Wpl_y * max(Fy - fa, 0.0)


def beam_check(beam: Steel, N: float, M: float) -> Check:
    return BEAM.check(N=N, Pt=Pt(beam), M=M, Ms=Ms(beam))


def brace_check(brace: Steel, slenderness: float, P: float) -> Check:
    return BRACE.check(P=P, Fa=Fa(slenderness, brace.grade.fy), A=brace.profile.A)


def supports(beam: Steel, spacing: float) -> Check:
    return SUPPORTS.check(s=spacing, Es=ES, Fy=beam.grade.fy, bf=beam.profile.b)
