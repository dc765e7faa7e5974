"""A group of welds in one plane (CN-29 to CN-36)."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.steel_joints import AxialForce, Strengths, summary, table_of
from seisworkbench.codes.syria.connections import welds
from seisworkbench.codes.syria.connections.notes import JOINT_DETAILS, OVERSTRENGTH_INCLUDED
from seisworkbench.model.building import Point2
from seisworkbench.model.checks import Check
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, Floats, M

_TYPES = {"fillet": tr("Fillet"), "partial-penetration": tr("Partial penetration"), "plug": tr("Plug welds")}
_RATIOS = {
    "weld": (welds.STRESS, welds.PLUGS),
    "size": (welds.THROAT, welds.PLUG_SIZE),
    "ductility": (welds.DUCTILITY,),
    "stiffener": (welds.STIFFENER,),
    "flange": (welds.FLANGE,),
    "flange_weld": (welds.FLANGE_WELD,),
}


@dataclass(frozen=True, kw_only=True)
class Forces(AxialForce):
    Vx_kN: float = key(tr("Shear along {axis}", axis="x"), 0.0, low=-1e6, high=1e6)
    Vy_kN: float = key(tr("Shear along {axis}", axis="y"), 0.0, low=-1e6, high=1e6)
    Mx_kNm: float = key(tr("Moment about {axis}", axis="x"), 0.0, low=-1e6, high=1e6)
    My_kNm: float = key(tr("Moment about {axis}", axis="y"), 0.0, low=-1e6, high=1e6)
    Mz_kNm: float = key(tr("Moment about {axis}", axis="z"), 0.0, low=-1e6, high=1e6)


@dataclass(frozen=True, kw_only=True)
class Weld:
    from_mm: tuple[float, ...] = key(tr("From x, y"), low=-1e5, high=1e5)
    to_mm: tuple[float, ...] = key(tr("To x, y"), low=-1e5, high=1e5)
    throat_mm: float | None = key(tr("Throat"), None, low=0.5, high=100)


@dataclass(frozen=True, kw_only=True)
class Plugs:
    count: int = key(tr("Count"), low=1, high=1000)
    diameter_mm: float = key(tr("Diameter"), low=1, high=200)
    plate_thickness_mm: float = key(tr("Thickness of the plate"), low=1, high=200)


@dataclass(frozen=True, kw_only=True)
class Flange:
    shape: str = key(tr("Shape"), choices={"i": tr("Rolled I"), "box": tr("Rectangular tube")})
    tw_mm: float = key(tr("Web thickness"), low=1, high=300)
    tf_mm: float = key(tr("Flange thickness"), low=1, high=300)
    r_mm: float = key(tr("Root radius"), 0.0, low=0, high=100)
    plate_width_mm: float = key(tr("Width of the plate"), low=1, high=5000)
    plate_thickness_mm: float = key(tr("Thickness of the plate"), low=1, high=200)
    fy_MPa: float | None = key(tr("Yield strength"), None, low=150, high=700)
    plate_fy_MPa: float | None = key(tr("Yield strength of the plate"), None, low=150, high=700)


@dataclass(frozen=True, kw_only=True)
class Gap:
    gap_mm: float = key(tr("Gap"), low=0, high=5000)
    plate_thickness_mm: float = key(tr("Thickness of the plate"), low=1, high=200)


@dataclass(frozen=True, kw_only=True)
class Intermittent(Gap):
    in_tension: bool = key(tr("The parts are in tension"), False)


@dataclass(frozen=True, kw_only=True)
class Input(Strengths):
    type: str = key(tr("Type"), "fillet", choices=_TYPES)
    welds: tuple[Weld, ...] = key(tr("Welds"), ())
    throat_mm: float | None = key(tr("Throat"), None, low=0.5, high=100)
    full_size_ends: bool = key(tr("Full size to the ends"), False)
    face_angle_deg: float = key(tr("Angle between the faces of a fillet"), 90.0, low=10, high=180)
    intermittent: Intermittent | None = key(tr("Gap between intermittent fillets"), None)
    tee: Gap | None = key(tr("Unwelded gap of a T joint welded from both sides"), None)
    plugs: Plugs | None = key(tr("Plug welds"), None)
    lap_length_mm: float = key(tr("Length of the lap"), 0.0, low=0, high=1e5)
    stiffener_length_m: float = key(tr("Length of a stiffener's weld"), 0.0, low=0, high=100)
    part_resistance_kN: float | None = key(tr("Resistance of the weakest connected part"), None, low=0, high=1e6)
    plastic_hinge: bool = key(tr("A plastic hinge may form"), False)
    flange: Flange | None = key(tr("Plate on an unstiffened flange"), None)
    load_point_mm: tuple[float, ...] | None = key(tr("Point x, y of the load"), None, low=-1e5, high=1e5)
    forces: tuple[Forces, ...] = key(tr("Factored forces"))

    def __post_init__(self) -> None:
        has_welds = self.welds and all(weld.throat_mm or self.throat_mm for weld in self.welds)
        if not (self.plugs if self.type == "plug" else has_welds):
            raise InputError(tr("Give welds, each with a throat_mm; or plugs, with the type plug."))


def run(given: Input) -> Outcome:
    names, forces = table_of(given.forces, "N_kN", "Vx_kN", "Vy_kN", "Mx_kNm", "My_kNm", "Mz_kNm")
    strength = welds.design_strength(given.fy_MPa, given.fu_MPa)
    is_plug = given.type == "plug"
    values, checks = (
        _plugs(given, given.plugs, names, forces) if given.plugs and is_plug else _lines(given, names, forces)
    )
    resistance, warnings = values.get("beta_long", 1.0) * strength * values["area_mm2"], given.warnings()
    if given.part_resistance_kN:
        k = 1.0 if given.plastic_hinge else 0.8
        checks.append(welds.DUCTILITY.check(k=k, R_part=given.part_resistance_kN * KN, R_weld=resistance))
    if flange := given.flange:
        bp, tp, fyp = flange.plate_width_mm, flange.plate_thickness_mm, flange.plate_fy_MPa or given.fy_MPa
        sizes = flange.tw_mm, flange.tf_mm, flange.r_mm
        values["b_eff_mm"] = b_eff = welds.effective_width(flange.shape, *sizes, flange.fy_MPa or given.fy_MPa, tp, fyp)
        checks += [
            welds.STIFFENER.check(bp=bp, b_eff=b_eff),
            welds.FLANGE.check(names, N=forces[:, 0], b_eff=b_eff, bp=bp, tp=tp, fyp=fyp),
            welds.FLANGE_WELD.check(bp=bp, tp=tp, fyp=fyp, R_weld=resistance),
        ]
        if flange.tf_mm > 15 and (forces[:, 0] < 0).any():
            warnings.append(welds.LAMELLAR.notice(welds.LAMELLAR.title))
    values |= {
        "beta_w": welds.correlation_factor(given.fy_MPa, given.fu_MPa),
        "fvw_d_MPa": strength,
        "resistance_kN": resistance / KN,
        **summary(checks, _RATIOS),
    }
    return Outcome(values, checks, warnings, [OVERSTRENGTH_INCLUDED.title, JOINT_DETAILS.title])


def _plugs(given: Input, plugs: Plugs, names: tuple[str, ...], forces: Floats) -> tuple[dict[str, Any], list[Check]]:
    if forces[:, [0, 3, 4, 5]].any() or given.load_point_mm:
        raise InputError(tr("CN-34: plug welds take only Vx and Vy, at their centre."))
    n, d, beta_w = plugs.count, plugs.diameter_mm, welds.correlation_factor(given.fy_MPa, given.fu_MPa)
    shear = welds.PLUGS.check(names, Vx=forces[:, 1], Vy=forces[:, 2], n=n, d=d, fu=given.fu_MPa, beta_w=beta_w)
    return {"area_mm2": n * math.pi * d**2 / 4}, [shear, welds.PLUG_SIZE.check(t=plugs.plate_thickness_mm, d=d)]


def _lines(given: Input, names: tuple[str, ...], forces: Floats) -> tuple[dict[str, Any], list[Check]]:
    lost = 2.0 if given.type == "partial-penetration" or given.face_angle_deg < 60 else 0.0
    lines = tuple(
        (_point(weld.from_mm), _point(weld.to_mm), (weld.throat_mm or given.throat_mm or 0.0) - lost)
        for weld in given.welds
    )
    group, beta = welds.group_of(lines, given.full_size_ends), 1.0
    if group:
        beta = welds.long_joint_factor(group.least_throat, given.lap_length_mm, given.stiffener_length_m * M)
        if given.load_point_mm:
            dx, dy = np.subtract(_point(given.load_point_mm), group.centroid).round(9)
            N, Vx, Vy = forces.T[:3]
            forces[:, 3:] += np.column_stack([-N * dy, N * dx, dx * Vy - dy * Vx])
        if group.is_one_line and forces[:, 3:5].any():
            raise InputError(tr("CN-29: welds in one straight line cannot take Mx or My."))
    checks = welds.weld_checks(group, names, forces, given.fy_MPa, given.fu_MPa, beta)
    values = {
        "beta_long": beta,
        "effective_length_mm": group.length if group else 0.0,
        "ignored_welds": group.ignored if group else len(lines),
        "area_mm2": group.area if group else 0.0,
        "stress_MPa": checks[0].demand,
    }
    if given.face_angle_deg != 90:
        checks.append(welds.FACES.check(theta=math.radians(given.face_angle_deg)))
    if gaps := given.intermittent:
        checks.append(welds.GAP.check(gap=gaps.gap_mm, c=16 if gaps.in_tension else 12, t=gaps.plate_thickness_mm))
    if tee := given.tee:
        throats = 2 * min(line[2] for line in lines)
        values["is_full_penetration"] = welds.is_full_penetration(tee.plate_thickness_mm, throats, tee.gap_mm)
    return values, checks


def _point(numbers: tuple[float, ...]) -> Point2:
    if len(numbers) != 2:
        raise InputError(tr("A point needs two numbers: x and y."))
    return numbers[0], numbers[1]


CALCULATION = Calculation(
    "welded-joint",
    tr("Welded joint"),
    Input,
    run,
    {
        "fy_MPa": 275, "fu_MPa": 430, "throat_mm": 5, "lap_length_mm": 200, "forces": [{"name": "U1", "Vx_kN": 330}],
        "welds": [{"from_mm": [0, 0], "to_mm": [200, 0]}, {"from_mm": [0, 100], "to_mm": [200, 100]}],
    },
)  # fmt: skip
