"""A tank in an earthquake, on the ground or elevated."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.circular_tank import CONCRETE_WEIGHT, Sizes
from seisworkbench.codes.syria.code import SYRIA
from seisworkbench.codes.syria.concrete.materials import design_yield
from seisworkbench.codes.syria.tanks import sections, shaking
from seisworkbench.codes.syria.tanks.plots import EARTHQUAKE, LIQUID, wall_plots
from seisworkbench.codes.syria.tanks.shell import cylinder
from seisworkbench.model.bars.tank import LayerBars
from seisworkbench.model.exhibits import Exhibit
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.settings.tanks import BASES, SHAPES
from seisworkbench.model.tanks import Staging, Vessel
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KN_PER_M, KN_PER_M3, KNM, KPA, M


@dataclass(frozen=True, kw_only=True)
class Support:
    height_m: float = key(tr("Height of the support"), low=0.5, high=200)
    stiffness_kN_per_m: float = key(tr("Stiffness of the support"), low=1, high=1e9)
    weight_kN: float = key(tr("Weight of the support"), low=0, high=1e6)
    floor_weight_kN: float = key(tr("Weight of the floor and its beams"), low=0, high=1e6)


@dataclass(frozen=True, kw_only=True)
class Input(Sizes):
    shape: str = key(tr("Shape"), choices=SHAPES)
    diameter_m: float | None = key(tr("Inner diameter"), None, low=0.5, high=200)
    length_m: float | None = key(tr("Inner length, along the motion"), None, low=0.5, high=200)
    width_m: float | None = key(tr("Inner width"), None, low=0.5, high=200)
    Ca: float = key(tr("Seismic coefficient Ca"), low=0.01, high=2)
    Cv: float = key(tr("Seismic coefficient Cv"), low=0.01, high=4)
    importance_factor: float = key(tr("Importance factor I"), 1.25, low=1, high=2)
    base: str = key(tr("Joint of wall and floor"), "fixed", choices=BASES)
    Ri: float | None = key(tr("Ri, if not the table's"), None, low=1, high=3.25)
    liquid_unit_weight_kN_per_m3: float = key(tr("Unit weight of the liquid"), 10.0, low=1, high=30)
    roof_weight_kN: float = key(tr("Weight of the roof"), 0.0, low=0, high=1e6)
    support: Support | None = key(tr("Support of an elevated tank"), None)
    zone4_Nv: float | None = key(tr("Near-source factor Nv"), None, low=1, high=2)
    hoop_bars: LayerBars | None = key(tr("Horizontal bars, each face"), None)

    def __post_init__(self) -> None:
        if self.water_depth_m >= self.wall_height_m:
            raise InputError(tr("The liquid is deeper than the wall is high. Lower water_depth_m."))
        if not all(self.sides):
            raise InputError(tr("A circular tank needs diameter_m, and a rectangular one length_m and width_m."))

    @property
    def sides(self) -> list[float]:
        given = (self.diameter_m,) * 2 if self.shape == "circular" else (self.length_m, self.width_m)
        return [(side or 0.0) * M for side in given]


def run(given: Input) -> Outcome:
    tank = _tank(given)
    found = shaking.motion(tank)
    checks = [shaking.freeboard(tank, found)]
    surface, base = found.combined(*np.array(found.pressures)) / KPA
    weights = {"liquid": found.WL, "wall": found.Ww, "impulsive": found.Wi, "convective": found.Wc}
    heights = ("impulsive_height_m", "convective_height_m", "impulsive_height_ibp_m", "convective_height_ibp_m")
    values: dict[str, Any] = {
        **{f"{name}_weight_kN": weight / KN for name, weight in weights.items()},
        **{name: height / M for name, height in zip(heights, found.heights, strict=True)},
        "Ti_s": found.Ti,
        "Tc_s": found.Tc,
        "Ci": found.Ci,
        "Cc": found.Cc,
        "impulsive_force_kN": found.ai * found.Wi / KN,
        "convective_force_kN": found.ac * found.Wc / KN,
        "base_shear_kN": found.V / KN,
        "wall_moment_kNm": found.Mb / KNM,
        "overturning_moment_kNm": found.Mo / KNM,
        **({"empty_base_shear_kN": found.empty_V / KN} if given.support else {}),
        "vertical_acceleration_g": found.av,
        "pressure_base_kPa": float(base),
        "pressure_surface_kPa": float(surface),
        "sloshing_height_m": found.wave / M,
        "freeboard_ratio": checks[0].ratio,
        "sloshing_restrained": found.restrained,
    }
    exhibits: list[Exhibit] = [*found.steps]
    if tank.vessel.circular:
        still = cylinder(tank.vessel, tank.h, given.base, 0.0, tank.gamma * tank.h)
        E = shaking.shaken_cylinder(tank, found, given.base)
        As = 2 * given.hoop_bars.area if given.hoop_bars else 1.0
        hoops = sections.SHAKEN_HOOPS.check(T=abs(still.T), E=E.T, As=As, fy=design_yield(given.fy_MPa))
        values |= {"hoop_dynamic_max_kN_per_m": float(E.T.max()), "hoop_ultimate_kN_per_m": hoops.demand}
        if given.hoop_bars:
            checks.append(hoops)
            values["hoop_steel_ratio"] = hoops.ratio
        if given.base == "fixed":
            values["base_moment_ultimate_kNm_per_m"] = float(sections.ultimate(abs(still.Mv), E.Mv)[0]) / KN
        exhibits += wall_plots([(LIQUID, still), (EARTHQUAKE, E)])
    values["ok"] = all(check.status == "pass" for check in checks)
    return Outcome(values, checks, (), exhibits)


def _tank(given: Input) -> shaking.Shaken:
    (length, width), t, on = given.sides, given.thickness_mm, given.support
    return shaking.Shaken(
        vessel=Vessel(
            circular=given.shape == "circular", length=length, width=width, H=given.wall_height_m * M, t_base=t, t_top=t
        ),
        h=given.water_depth_m * M,
        gamma=given.liquid_unit_weight_kN_per_m3 * KN_PER_M3,
        unit_weight=CONCRETE_WEIGHT,
        Ec=SYRIA.modulus_factor * math.sqrt(given.fc_MPa),
        Wr=given.roof_weight_kN * KN,
        is_roofed=given.roof_weight_kN > 0,
        Ca=given.Ca,
        Cv=given.Cv,
        I=given.importance_factor,
        Ri=given.Ri or (shaking.TOWER_R if on else shaking.reduction(given.base)),
        Nv=given.zone4_Nv,
        staging=Staging(on.height_m * M, on.stiffness_kN_per_m * KN_PER_M, on.weight_kN * KN, on.floor_weight_kN * KN)
        if on
        else None,
    )


CALCULATION = Calculation(
    "tank-seismic",
    tr("Tank in an earthquake"),
    Input,
    run,
    {
        "shape": "circular", "diameter_m": 12, "water_depth_m": 4, "wall_height_m": 4.8, "thickness_mm": 300,
        "fc_MPa": 25, "Ca": 0.29, "Cv": 0.38,
    },
)  # fmt: skip
