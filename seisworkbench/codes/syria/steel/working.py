"""The working of a member's check, for showing."""

from collections.abc import Iterator

from seisworkbench.codes.citations import syrian_steel_code
from seisworkbench.codes.syria.steel import buckling
from seisworkbench.codes.syria.steel.basis import Bar
from seisworkbench.codes.syria.steel.classes import compressed_area
from seisworkbench.codes.syria.steel.member import Actions, Review
from seisworkbench.model.exhibits import Exhibit, Fact
from seisworkbench.model.formulas import Formula
from seisworkbench.model.notices import Notice
from seisworkbench.model.text import Text, tr
from seisworkbench.sections.steel.grades import Grade
from seisworkbench.sections.steel.profile import E, Profile

_STRUTS, _BEAMS = syrian_steel_code("7-12"), syrian_steel_code("7-13")
_SLENDERNESS = "L / (pi * sqrt(E * I / (A * fy)))"
_ABOUT_Y = Formula("ST-40", "λy", _SLENDERNESS, "", tr("Slenderness about the strong axis"), _STRUTS)
_ABOUT_Z = Formula("ST-40", "λz", _SLENDERNESS, "", tr("Slenderness about the weak axis"), _STRUTS)
_TIPPING = Formula("ST-44", "λLT", "sqrt(Wy * fy / Mcr)", "", tr("Lateral-torsional slenderness"), _BEAMS)
_UNITS = {"A": "mm²", "Iy": "mm⁴", "Iz": "mm⁴", "Wel_y": "mm³", "Wpl_y": "mm³", "It": "mm⁴"}


def section_facts(profile: Profile, grade: Grade) -> list[Exhibit]:
    return [
        Fact(tr("Section"), f"{profile.name} {grade.name}"),
        _symbol("fy", grade.fy, "MPa"),
        *(_symbol(name.replace("_", ","), getattr(profile, name), unit) for name, unit in _UNITS.items()),
    ]


def working(bar: Bar, a: Actions, found: Review, row: int) -> Iterator[Exhibit]:
    """Of one row of forces."""
    p = bar.profile
    yield Fact(tr("Class of the section"), str(found.classes[row]))
    if a.N[row] > 0 and buckling.ANGLE_STRUT in found.modes:
        yield _symbol("λeff", float(found.modes[buckling.ANGLE_STRUT].lam[row]))
    elif a.N[row] > 0:
        yield Fact(tr("Buckling curves"), " / ".join(buckling.curves(bar)))
        yield _ABOUT_Y.step(L=float(a.Ly[row]), E=E, I=p.Iy, A=compressed_area(bar), fy=bar.fy)
        yield _ABOUT_Z.step(L=float(a.Lz[row]), E=E, I=p.Iz, A=compressed_area(bar), fy=bar.fy)
    if a.My[row] > 0 and found.k and buckling.can_tip(p):
        yield Fact(tr("Free length of the compressed flange (0 if held)"), float(a.Lb[row]), "m")
        if a.Lb[row] > 0:
            yield Fact(tr("Elastic critical moment"), float(found.Mcr[row]), "kNm")
            yield _TIPPING.step(Wy=float(found.W[0][row]), fy=bar.fy, Mcr=float(found.Mcr[row]))


def shape_notices(bar: Bar, a: Actions) -> list[Notice]:
    """Where the code's rules are stretched."""
    if bar.profile.shape in ("channel", "tee") and a.N.any():
        message = tr(
            "Channels and tees take the interaction formulas of I sections, and their end connections are taken as "
            "concentric."
        )
        return [buckling.INTERACTION_Z.notice(message)]
    return []


def _symbol(symbol: str, value: float, unit: str = "") -> Fact:
    return Fact(Text("{symbol}", {"symbol": symbol}), value, unit)
