"""One rectangular section of a shear wall: the steel that it needs, or the check of given bars (SW-10 to SW-41)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.codes.syria.concrete.flexure import OMEGA_METHODS, REDUCTION_FACTOR, flexure
from seisworkbench.codes.syria.concrete.materials import stress_law
from seisworkbench.codes.syria.walls import boundary, shear, vertical
from seisworkbench.codes.syria.walls.section import ReinforcedWall, WallForces, WallSection, reinforced
from seisworkbench.design.walls import remedies, showing, stock
from seisworkbench.design.walls.boundaries import Below, Boundary, of_rectangle
from seisworkbench.design.walls.checking import bending_checks, pier_checks, thickness_check
from seisworkbench.design.walls.choosing import Least, choose
from seisworkbench.design.walls.legs import Assembly, Leg, passes
from seisworkbench.model.bars.wall import PierBars, SectionBars
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.exhibits import Exhibit, Fact
from seisworkbench.model.notices import InputError, Notice
from seisworkbench.model.schema import key, unparse
from seisworkbench.model.settings.concrete import ConcreteSettings
from seisworkbench.model.settings.objects import WALL_USES
from seisworkbench.model.settings.walls import OMEGA_CHOICES
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import KN, KNM, M

_USES = {**WALL_USES, "box": tr("Box (core) wall"), "two_storey": tr("In a building of two storeys")}


@dataclass(frozen=True, kw_only=True)
class Forces:
    name: str = key(tr("Combination"))
    N_kN: float = key(tr("Axial force, compression positive"))
    M_kNm: float = key(tr("Moment"), 0.0)
    V_kN: float = key(tr("Shear"), 0.0)
    seismic: bool = key(tr("With earthquake"), True)


@dataclass(frozen=True, kw_only=True)
class WallInput:
    length_m: float = key(tr("Length"), low=0.3, high=100)
    thickness_mm: float = key(tr("Thickness"), low=50, high=3000)
    height_above_m: float = key(tr("Height from this section to the top"), low=0.1, high=1000)
    fc_MPa: float = key(tr("Cylinder strength f'c"), low=5, high=100)
    fy_MPa: float = key(tr("Yield strength of the bars"), low=200, high=700)
    fyt_MPa: float | None = key(tr("Yield strength of hoops, if different"), None, low=200, high=700)
    Z: float = key(tr("Zone factor Z"), low=0, high=1)
    forces: tuple[Forces, ...] = key(tr("Factored forces"))
    design_displacement_mm: float = key(tr("Inelastic displacement of the top from this section"), 0.0, low=0, high=1e5)
    end_length_mm: float | None = key(tr("Length of an end column"), None, low=100, high=1e5)
    cover_mm: float = key(tr("Cover to the outermost bar"), 25.0, low=10, high=100)
    omega_method: str = key(tr("Strength reduction factor Ω"), "eq_4_4", choices=OMEGA_CHOICES)
    buckling_length_m: float | None = key(tr("Buckling length"), None, low=0.1, high=100)
    wall_use: str = key(tr("Use of the wall"), "normal", choices=_USES)
    special_below: bool = key(tr("The storey below has special boundary elements"), False)
    bar_diameters_mm: tuple[float, ...] = key(
        tr("Bar sizes available"), ConcreteSettings().bar_diameters_mm, low=6, high=40
    )
    bars: SectionBars | None = key(tr("Bars to check"), None)

    def __post_init__(self) -> None:
        if not self.forces:
            raise InputError(tr("forces needs at least one combination."))
        if not self.bar_diameters_mm:
            raise InputError(tr("bar_diameters_mm needs at least one size."))


def run(given: WallInput) -> Outcome:
    leg, below = _leg(given), Below(special=given.special_below)
    section, assembly = leg.section, Assembly((leg,))
    lbe = given.end_length_mm or section.least_end_length
    if 2 * lbe >= section.lw:
        raise InputError(
            tr("Two end columns of {lbe:.0f} mm do not fit in this wall. Check it with rc-column.", lbe=lbe)
        )
    methods = vertical.three_methods(section, leg.forces, lbe)
    if given.bars:
        bars = PierBars(**vars(given.bars), end_length_mm=lbe)
    else:
        (bars,) = choose([(assembly, (below,))], [Least()], given.bar_diameters_mm)
    wall = reinforced(section, bars)
    ends = of_rectangle(leg, wall.layered, below)
    checks = bending_checks(assembly, [bars]) + pier_checks(leg, wall, ends)
    if wall.whole:
        checks.append(
            stock.TWO_ENDS.require(False, tr("It would have to be confined over its whole length, as a column."))
        )
    remedy = None if passes(checks) else _remedy(assembly, below, given.bar_diameters_mm)
    if given.bars:
        values = _needs(leg, methods, ends) | _with_bars(leg, wall, ends, checks)
    else:
        lumped = vertical.lumped_section(section, lbe, methods.end_required or methods.most_end_area, methods.rho_min)
        values = _needs(leg, methods, of_rectangle(leg, lumped, below))
        layout = unparse(bars)
        values["design"] = str(remedy) if remedy else {"end_length_mm": layout.pop("end_length_mm"), "bars": layout}
    exhibits: list[Exhibit] = [
        Fact(REDUCTION_FACTOR.title, OMEGA_METHODS[given.omega_method]),
        Fact(tr("Reinforcement"), showing.label(wall)),
        *([remedy] if remedy else []),
        *showing.diagrams(assembly, [bars]),
        showing.methods_table([(1, methods)]),
        showing.boundary_table([(1, wall, ends)]),
    ]
    return Outcome(values | {"omega_method": given.omega_method}, checks, _warnings(leg, wall), exhibits)


def _leg(given: WallInput) -> Leg:
    N, moments, V = np.array([(row.N_kN * KN, row.M_kNm * KNM, row.V_kN * KN) for row in given.forces]).T
    names, seismic = [row.name for row in given.forces], np.array([row.seismic for row in given.forces])
    return Leg(
        section=WallSection(
            lw=given.length_m * M,
            bw=given.thickness_mm,
            fc=given.fc_MPa,
            fy=given.fy_MPa,
            fyt=given.fyt_MPa or given.fy_MPa,
            cover=given.cover_mm,
            Z=given.Z,
            omega_method=given.omega_method,
        ),
        forces=WallForces(names=names, seismic=seismic, N=N, M=moments, V=V, N_mean=N),
        height_above=given.height_above_m * M,
        displacement=given.design_displacement_mm,
        buckling_length=(given.buckling_length_m or 0.0) * M,
        use=given.wall_use,
        height_waived=given.wall_use in ("box", "two_storey"),
    )


def _remedy(assembly: Assembly, below: Below, sizes: stock.Sizes) -> Text:
    def with_two_ends(thickness: float) -> ReinforcedWall | None:
        bars = remedies.passing_design([(assembly, (below,))], thickness, sizes)
        wall = bars and assembly.afresh(thickness).walls(bars)[0]
        return wall if wall and not wall.whole else None

    if own := with_two_ends(0.0):
        return remedies.own_bars(own)
    return remedies.thicker(assembly.legs[0].section.bw, lambda thickness: with_two_ends(thickness) is not None)


def _warnings(leg: Leg, wall: ReinforcedWall) -> list[Notice]:
    found = []
    if leg.forces.seismic.any() and not leg.displacement:
        found.append(
            boundary.BY_DISPLACEMENT.notice(tr("No displacement is given, so 0.007 of the height is assumed."))
        )
    if wall.lbe > 0.2 * leg.section.lw:
        found.append(vertical.LONG_END.notice(vertical.LONG_END.title))
    return found


def _needs(leg: Leg, methods: vertical.ThreeMethods, ends: Boundary) -> dict[str, Any]:
    section, forces, lbe = leg.section, leg.forces, methods.lbe
    thickness, d_eff = thickness_check(leg), vertical.reduced_depth(section, lbe)
    elastic = stress_law(section.fc, section.fyd).crushing_bar_stress
    (tau_u, tau_cu), crushing = shear.stresses(section, lbe, forces), shear.crushing(section, lbe, forces)
    horizontal, largest = shear.horizontal_steel(section, lbe, forces, 1.0), int(tau_u.argmax())
    values = {
        "thickness_min_mm": thickness.demand,
        "thickness_ratio": thickness.ratio,
        "axial_level": vertical.axial_level(section, forces),
        "rho_vertical_min": methods.rho_min,
        "d_eff_mm": d_eff,
        "balanced_c_mm": elastic * d_eff / (elastic + section.fyd),
        "As_end_strength_mm2": methods.end_strength,
        "As_end_required_mm2": methods.end_required,
        "interaction_feasible": methods.feasible[0],
        "rho_uniform_strength": methods.uniform_strength,
        "As_uniform_required_mm2_per_m": methods.uniform_required and methods.uniform_required * M,
        "uniform_feasible": methods.feasible[1],
        "uniform_preferred": 2 * section.bw > 0.2 * section.lw,
        "ct_P1_kN": methods.P1 / KN,
        "ct_P2_kN": methods.P2 / KN,
        "ct_As_compression_mm2": methods.compression_area,
        "ct_As_tension_mm2": methods.tension_area,
        "ct_As_required_mm2": methods.two_forces_required,
        "ct_feasible": methods.feasible[2],
        "special_boundary": ends.special,
        "end_length_required_mm": boundary.end_length(section, lbe, ends.edge).demand,
        "shear_d_mm": shear.depth(section, lbe)[1],
        "tau_u_MPa": float(tau_u[largest]),
        "tau_cu_MPa": float(tau_cu[largest]),
        "tau_max_MPa": crushing.capacity,
        "shear_stress_ratio": crushing.ratio,
        "Ah_strength_mm2_per_m": float((tau_u * (tau_u > tau_cu)).max()) * section.bw / section.fytd * M,
        "Ah_required_mm2_per_m": (horizontal.demand or 0.0) * M,
    }
    if forces.seismic.any():
        values["edge_stress_MPa"], values["special_by_stress"] = ends.stress, ends.by_stress
        values["c_max_mm"], values["c_limit_mm"] = ends.edge.c, ends.c_limit
        values["special_by_displacement"] = ends.by_displacement
    if ends.special:
        values["special_height_m"] = boundary.special_height(section.lw, forces.M, forces.V, forces.seismic) / M
    return values


def _with_bars(leg: Leg, wall: ReinforcedWall, ends: Boundary, checks: Sequence[Check]) -> dict[str, Any]:
    def of(rule: Rule) -> Check:
        return next(check for check in checks if check.rule is rule)

    def ratio(*rules: Rule) -> float:
        return max(of(rule).ratio or 0.0 for rule in rules)

    section, forces = leg.section, leg.forces
    loads = flexure(wall.layered, forces.N, forces.M, section.omega_method)
    i = int(loads.ratio.argmax())
    Nn, spacing = forces.N[i] / loads.omega[i], of(boundary.SPECIAL_SPACING if ends.special else boundary.TIE_SPACING)
    values = {
        "governing_flexure": forces.names[i],
        "omega": float(loads.omega[i]),
        "Mn_kNm": float(wall.layered.capacity(Nn).M) / KNM if wall.layered.Nt < Nn < wall.layered.N0 else None,
        "flexure_ratio": float(loads.ratio[i]),
        "shear_capacity_kN": (of(shear.SHEAR).capacity or 0.0) / KN,
        "shear_ratio": ratio(shear.SHEAR),
        "rho_end": of(vertical.STEEL_CAP).terms["rho_end"],
        "end_steel_ratio": ratio(vertical.END_STEEL),
        "steel_max_ratio": ratio(vertical.STEEL_CAP),
        "end_length_ratio": ratio(boundary.END_LENGTH),
        "web_vertical_ratio": ratio(vertical.WEB_STEEL),
        "web_horizontal_ratio": ratio(shear.HORIZONTAL_STEEL),
        "web_spacing_ratio": ratio(vertical.WEB_SPACING),
        "bar_size_ratio": ratio(vertical.BAR_SIZE, boundary.TIE_SIZE),
        "bar_gap_ratio": ratio(vertical.BAR_GAP),
        "curtains_ratio": ratio(vertical.CURTAINS),
        "cover_ratio": ratio(vertical.COVER),
        "hx_mm": wall.hx,
        "hx_ratio": ratio(boundary.HELD_BARS),
        "hoop_spacing_max_mm": spacing.capacity,
        "hoop_spacing_ratio": spacing.ratio,
        "anchorage_mm": boundary.anchorage(wall),
        "lap_mm": vertical.lap(wall.largest_bar, section.fc, section.fy),
        "ok": passes(checks),
    }
    if ends.special:
        values["Ash_along_required_mm2"] = of(boundary.LEGS_ALONG).demand
        values["Ash_across_required_mm2"] = of(boundary.LEGS_ACROSS).demand
        values["confinement_ratio"] = ratio(boundary.LEGS_ALONG, boundary.LEGS_ACROSS)
    return values


CALCULATION = Calculation(
    "rc-wall",
    tr("Concrete shear wall"),
    WallInput,
    run,
    {
        "length_m": 4.7,
        "thickness_mm": 200,
        "height_above_m": 15.4,
        "fc_MPa": 20,
        "fy_MPa": 360,
        "Z": 0.15,
        "design_displacement_mm": 37.55,
        "forces": [
            {"name": "U2-1", "N_kN": 1864, "M_kNm": 4415.5, "V_kN": 381},
            {"name": "U1", "N_kN": 2172, "seismic": False},
        ],
    },
)
