"""A rectangular group of bolts and the part that it connects (CN-8 to CN-26)."""

from dataclasses import dataclass
from typing import Any

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.steel_joints import PlaneForces, Strengths, summary, table_of
from seisworkbench.codes.syria.connections import bolt_group, bolts, parts
from seisworkbench.codes.syria.connections.bolt_group import Loads, Ply
from seisworkbench.codes.syria.connections.notes import JOINT_DETAILS, OVERSTRENGTH_INCLUDED
from seisworkbench.model.checks import Check
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.settings.joints import BoltGrid
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import KN

_PARTS = {"plate": tr("Plate or web"), "gusset": tr("Gusset"), "angle": tr("Angle section"), "none": tr("Bolts only")}
_OF_BOLTS = {
    "shear": (bolt_group.SHEAR,),
    "bearing": (bolt_group.BEARING,),
    "tension": (bolt_group.TENSION,),
    "interaction": (bolt_group.INTERACTION,),
    "slip": (bolt_group.SLIP,),
    "min_spacing": (bolt_group.LEAST_SPACING,),
    "max_spacing": (bolt_group.MOST_SPACING,),
}
_OF_PARTS = {
    "part_tension": (parts.TENSION,),
    "block_tension": (parts.BLOCK_TEARING,),
    "part_compression": (parts.COMPRESSION, parts.BUCKLING),
    "block_shear": (parts.BLOCK_SHEAR, parts.WIDE_BLOCK_SHEAR),
    "t_stub": (bolt_group.PRYING,),
}


@dataclass(frozen=True, kw_only=True)
class Forces(PlaneForces):
    T_kN: float = key(tr("Pull on the bolts"), 0.0, low=0, high=1e6)


@dataclass(frozen=True, kw_only=True)
class TStub:
    effective_length_mm: float = key(tr("Effective length"), low=1, high=1e4)
    m_mm: float = key(tr("From the bolts to the weld or root"), low=1, high=1000)
    edge_mm: float = key(tr("Edge distance"), low=1, high=1000)


@dataclass(frozen=True, kw_only=True)
class Input(Strengths, BoltGrid):
    thickness_mm: float = key(tr("Least thickness that bears in one direction"), low=1, high=300)
    shear_planes: int = key(tr("Shear planes"), 1, low=1, high=8)
    outer_thickness_mm: float | None = key(tr("Thinner outer ply"), None, low=1, high=300)
    part: str = key(tr("Connected part"), "plate", choices=_PARTS)
    width_mm: float | None = key(tr("Width"), None, low=10, high=1e4)
    far_edge_mm: float | None = key(tr("From the last bolt to the far edge"), None, low=1, high=1e4)
    angle_area_mm2: float | None = key(tr("Area of the angle"), None, low=10, high=1e5)
    buckling_length_mm: float | None = key(tr("Buckling length"), None, low=1, high=1e4)
    t_stub: TStub | None = key(tr("T-stub, if the pull does not include prying"), None)
    forces: tuple[Forces, ...] = key(tr("Factored forces"))
    service_forces: tuple[Forces, ...] = key(tr("Service forces"), ())

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.part == "angle" and (self.ny > 1 or not self.angle_area_mm2):
            raise InputError(tr("CN-24: an angle needs angle_area_mm2, and one line of bolts."))
        if self.part == "gusset" and not self.buckling_length_mm and any(row.N_kN > 0 for row in self.forces):
            raise InputError(Text("CN-26: {reason}", {"reason": parts.NO_BUCKLING_LENGTH}))
        if self.category == "b" and not self.service_forces:
            raise InputError(Text("CN-19: {reason}", {"reason": bolt_group.NO_SERVICE_FORCES}))


def run(given: Input) -> Outcome:
    loads, service = _loads(given.forces), _loads(given.service_forces) if given.service_forces else None
    outer = given.outer_thickness_mm or given.thickness_mm / given.shear_planes
    ply = Ply(given.thickness_mm, given.fy_MPa, given.fu_MPa, outer, given.shear_planes)
    checks = bolt_group.group_checks(given, ply, loads, service)
    if given.part != "none":
        area = given.angle_area_mm2 or 0.0
        part = parts.Part(given.part, given.width_mm, given.far_edge_mm, area, given.buckling_length_mm)
        checks += parts.part_checks(given, ply, part, loads)
    if stub := given.t_stub:
        checks.append(bolt_group.prying(given, ply, loads, stub.effective_length_mm, stub.m_mm, stub.edge_mm))
    own = bolt_group.resistances(given, ply, loads.directions)
    values = {
        "hole_diameter_mm": bolts.hole_diameter(given),
        "beta_long": own.shear.terms["beta_Lf"],
        "beta_packing": own.shear.terms["beta_p"],
        **{
            f"{name}_kN": step.value / KN
            for name, step in zip(("Fv_Rd", "Fb_Rd_x", "Fb_Rd_y", "Ft_Rd", "Bp_Rd"), own.steps, strict=True)
        },
        **_forces(checks),
        **(
            {"whitmore_width_mm": parts.whitmore_width(given.Ly, given.Lx, given.width_mm)}
            if given.part == "gusset"
            else {}
        ),
        **summary(checks, {**_OF_BOLTS, **_OF_PARTS}),
    }
    return Outcome(values, checks, given.warnings(), [*own.steps, OVERSTRENGTH_INCLUDED.title, JOINT_DETAILS.title])


def _loads(forces: tuple[Forces, ...]) -> Loads:
    names, table = table_of(forces, "N_kN", "V_kN", "M_kNm", "T_kN")
    return Loads(names, *table.T)


def _forces(checks: list[Check]) -> dict[str, Any]:
    found = {}
    for check in checks:
        terms = check.terms
        if check.rule in (bolt_group.SHEAR, bolt_group.TENSION):
            found["bolt_shear_kN" if check.rule is bolt_group.SHEAR else "bolt_tension_kN"] = check.demand
        if check.rule is bolt_group.SLIP:
            found["preload_kN"] = terms["Fp"]
            found["Fs_Rd_kN"] = terms["ks"] * terms["n"] * terms["mu"] * terms["Fp"] / terms["gamma"]
        found |= {f"{name}_Rd_kN": check.capacity for name, rules in _OF_PARTS.items() if check.rule in rules}
    return {name: (force or 0.0) / KN for name, force in found.items()}


CALCULATION = Calculation(
    "bolted-joint",
    tr("Bolted joint"),
    Input,
    run,
    {
        "bolt": {"diameter_mm": 20, "grade": "8.8"}, "nx": 3, "ny": 2, "px_mm": 70, "py_mm": 80, "ex_mm": 45,
        "ey_mm": 45, "thickness_mm": 12, "fy_MPa": 275, "fu_MPa": 430, "forces": [{"name": "U1", "N_kN": -400}],
    },
)  # fmt: skip
