"""The plates, gussets and angles that a joint connects (CN-23 to CN-26)."""

import math
from dataclasses import dataclass

import numpy as np

from seisworkbench.codes.citations import eurocode_3, syrian_steel_code
from seisworkbench.codes.syria.connections.bolt_group import Loads, Ply
from seisworkbench.codes.syria.connections.bolts import hole_diameter
from seisworkbench.model.checks import Check, Rule
from seisworkbench.model.settings.joints import BoltGrid
from seisworkbench.model.text import Text, tr
from seisworkbench.sections.steel.profile import E

_TEARING, _BLOCK_SHEAR = eurocode_3("1-8, 3.10.2"), tr("Block shear")
_WHITMORE = Text("AISC Manual, Whitmore")
# fmt: off
BLOCK_SHEAR = Rule("CN-23", _BLOCK_SHEAR, syrian_steel_code("Eq. 8-1 – 8-3"), "source", "strength", "shear",
                   "abs(V)", "fy * t * min(Lv + L1 + L2, L3) / (sqrt(3) * 1.1)", "kN")
WIDE_BLOCK_SHEAR = Rule("CN-23", _BLOCK_SHEAR, _TEARING, "parent", "strength", "shear",
                        "abs(V)", "0.5 * fu * Ant / 1.25 + fy * Anv / (sqrt(3) * 1.1)", "kN")
TENSION = Rule("CN-24", tr("Tension of the connected part"), syrian_steel_code("Eq. 7-7, 7-8, 8-4 – 8-7"), "source",
               "strength", "axial", "Nt", "min(A * fy / 1.1, beta * Anet * fu / 1.25)", "kN")
COMPRESSION = Rule("CN-24", tr("Compression of the connected part"), syrian_steel_code("8-5-2"), "source", "strength",
                   "axial", "N", "A * fy / 1.1", "kN")
BLOCK_TEARING = Rule("CN-25", tr("Block tearing"), _TEARING, "unconfirmed", "strength", "axial",
                     "Nt", "k * fu * Ant / 1.25 + fy * Anv / (sqrt(3) * 1.1)", "kN")
BUCKLING = Rule("CN-26", tr("Buckling of the gusset"), _WHITMORE, "parent", "strength", "stability",
                "N", "chi * A * fy / 1.1", "kN")
# fmt: on
NO_BUCKLING_LENGTH = tr("A gusset in compression needs buckling_length_mm.")


@dataclass(frozen=True)
class Part:
    """`kind` is plate, gusset or angle. `width` is a plate's, or the most that a gusset can spread over."""

    kind: str
    width: float | None = None
    far_edge: float | None = None
    angle_area: float = 0.0
    buckling_length: float | None = None


def whitmore_width(across: float, along: float, cap: float | None) -> float:
    return min(across + 2 * along * math.tan(math.pi / 6), cap or math.inf)


def part_checks(grid: BoltGrid, ply: Ply, part: Part, loads: Loads) -> list[Check]:
    checks = []
    if (loads.N < 0).any():
        checks += [tension(grid, ply, part, loads), *block_tearing(grid, ply, part, loads)]
    if (loads.N > 0).any():
        checks.append(compression(grid, ply, part, loads))
    if part.kind == "plate" and loads.V.any():
        checks.append(block_shear(grid, ply, part.far_edge or grid.ey_mm, loads))
    return checks


def tension(grid: BoltGrid, ply: Ply, part: Part, loads: Loads) -> Check:
    gross, net = _areas(grid, ply, part)
    beta, effective = _net_section(grid, ply, part, net)
    yielding = net if grid.category == "c" else gross
    return TENSION.check(loads.names, Nt=-loads.N, A=yielding, fy=ply.fy, beta=beta, Anet=effective, fu=ply.fu)


def compression(grid: BoltGrid, ply: Ply, part: Part, loads: Loads) -> Check:
    gross, net = _areas(grid, ply, part)
    area = gross if grid.hole == "normal" else net
    if part.kind == "gusset" or part.buckling_length:
        return buckling(area, ply, part.buckling_length, loads)
    if part.kind == "angle":
        area = min(area, math.prod(_net_section(grid, ply, part, net)) * ply.fu / 1.25 * 1.1 / ply.fy)
    return COMPRESSION.check(loads.names, N=loads.N, A=area, fy=ply.fy)


def buckling(area: float, ply: Ply, Lcr: float | None, loads: Loads) -> Check:
    if not Lcr:
        return BUCKLING.not_checked(NO_BUCKLING_LENGTH)
    slenderness = Lcr * math.sqrt(12) / (ply.t * math.pi * math.sqrt(E / ply.fy))
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    chi = min(1 / (phi + math.sqrt(phi**2 - slenderness**2)), 1.0)
    return BUCKLING.check(loads.names, N=loads.N, chi=chi, A=area, fy=ply.fy)


def block_tearing(grid: BoltGrid, ply: Ply, part: Part, loads: Loads) -> list[Check]:
    """With one line of bolts in a plate, bearing covers it."""
    d0 = hole_diameter(grid)
    sheared = grid.ex_mm + grid.Lx - (grid.nx - 0.5) * d0
    if part.kind == "angle":
        k, torn = 0.5, grid.ey_mm - 0.5 * d0
    elif grid.ny == 1:
        return []
    else:
        k, torn, sheared = 1.0, grid.Ly - (grid.ny - 1) * d0, 2 * sheared
        if part.kind == "plate" and grid.ny == 2:
            torn = min(torn, 2 * grid.ey_mm - d0)
    areas = {"Ant": torn * ply.t, "Anv": sheared * ply.t}
    return [BLOCK_TEARING.check(loads.names, Nt=-loads.N, k=k, fu=ply.fu, fy=ply.fy, **areas)]


def block_shear(grid: BoltGrid, ply: Ply, far_edge: float, loads: Loads) -> Check:
    d0, a1, a2 = hole_diameter(grid), grid.ey_mm, grid.ex_mm + grid.Lx
    if grid.nx > 2:
        Ant, Anv = (a2 - (grid.nx - 0.5) * d0) * ply.t, (a1 + grid.Ly - (grid.ny - 0.5) * d0) * ply.t
        return WIDE_BLOCK_SHEAR.check(loads.names, V=loads.V, fu=ply.fu, fy=ply.fy, Ant=Ant, Anv=Anv)
    depth, hardening = grid.Ly + a1 + far_edge, ply.fu / ply.fy
    L1, L2 = min(a1, 5 * grid.bolt.diameter_mm), (a2 - (0.5 if grid.nx == 1 else 2.5) * d0) * hardening
    L3 = min(depth, (depth - grid.ny * d0) * hardening)
    return BLOCK_SHEAR.check(loads.names, V=loads.V, fy=ply.fy, t=ply.t, Lv=grid.Ly, L1=L1, L2=L2, L3=L3)


def _areas(grid: BoltGrid, ply: Ply, part: Part) -> tuple[float, float]:
    """Gross and net."""
    if part.kind == "angle":
        gross = part.angle_area
    elif part.kind == "gusset":
        gross = whitmore_width(grid.Ly, grid.Lx, part.width) * ply.t
    else:
        gross = (part.width or 2 * grid.ey_mm + grid.Ly) * ply.t
    return gross, gross - grid.ny * hole_diameter(grid) * ply.t


def _net_section(grid: BoltGrid, ply: Ply, part: Part, net: float) -> tuple[float, float]:
    """β, and the area that it multiplies."""
    if part.kind != "angle":
        return 0.9, net
    d0 = hole_diameter(grid)
    if grid.nx == 1:
        return 2.0, (grid.ey_mm - 0.5 * d0) * ply.t
    return float(np.interp((grid.px_mm or 0.0) / d0, (2.5, 5), (0.4 if grid.nx == 2 else 0.5, 0.7))), net
