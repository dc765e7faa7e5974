"""One brace of a concentric frame (JS-30 to JS-42)."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.calculations.steel_seismic_inputs import AnySection, largest, outcome, steel
from seisworkbench.codes.jordan.steel import allowable, braces, plates
from seisworkbench.codes.jordan.steel.basis import INCREASE, Fa, Pt, rules_zone
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import KN, M

_ZONES = {zone: Text("{name}", {"name": zone.upper()}) for zone in ("1", "2a", "2b", "2c", "3", "4")}
_SYSTEMS = {"ordinary": tr("Steel ordinary bracing"), "special": tr("Steel special concentric bracing")}


@dataclass(frozen=True, kw_only=True)
class BraceInput:
    zone: str = key(tr("Seismic zone"), choices=_ZONES)
    system: str = key(tr("Structural system"), choices=_SYSTEMS)
    configuration: str = key(tr("Configuration"), choices=braces.CONFIGURATIONS)
    section: AnySection = key(tr("Section"))
    fy_MPa: float = key(tr("Yield strength"), low=150, high=700)
    fu_MPa: float = key(tr("Ultimate strength"), low=250, high=900)
    length_m: float = key(tr("Length"), low=0.05, high=100)
    K: float = key(tr("Effective length factor"), 1.0, low=0.3, high=3)
    N_dead_kN: float = key(tr("Compression from dead load"), 0.0)
    N_live_kN: float = key(tr("Compression from live load"), 0.0)
    N_E_kN: float = key(tr("Axial force from the earthquake"), low=0)
    rho: float = key(tr("Redundancy factor"), 1.0, low=1, high=1.5)
    omega0: float = key(tr("Overstrength factor"), 2.2, low=1, high=4)
    low_rise: bool = key(tr("Up to two storeys, or a roof structure"), False)
    Ae_mm2: float | None = key(tr("Effective net area"), None, low=1)
    alpha: float = key(tr("Share of the force that crosses the net area"), 1.0, low=0.01, high=1)
    max_transfer_kN: float | None = key(tr("Most that the structure can deliver"), None, low=1, high=1e6)
    angle_deg: float | None = key(tr("Angle to the horizontal"), None, low=5, high=85)
    stitch_spacing_mm: float | None = key(tr("Spacing of the stitches"), None, low=10, high=1e5)
    part_radius_mm: float | None = key(tr("Least radius of gyration of one part"), None, low=0.5, high=1000)
    stitches_sheared: bool = key(tr("Buckling puts shear on the stitches"), True)

    def __post_init__(self) -> None:
        if (self.stitch_spacing_mm is None) != (self.part_radius_mm is None):
            raise InputError(tr("Give both stitch_spacing_mm and part_radius_mm."))
        if self.Ae_mm2 and self.Ae_mm2 > 1.01 * self.section.profile().A:
            raise InputError(tr("Ae_mm2 exceeds the area of the section."))


def run(given: BraceInput) -> Outcome:
    own, forces = steel(given.section, given.fy_MPa, given.fu_MPa), _forces(given)
    brace = braces.Brace(
        steel=own, zone=rules_zone(given.zone), special=given.system == "special", configuration=given.configuration,
        length=given.length_m * M, r=own.profile.iv, K=given.K, forces=forces, low_rise=given.low_rise,
        Ae=given.Ae_mm2, alpha=given.alpha, cap=(given.max_transfer_kN or math.inf) * KN,
    )  # fmt: skip
    checks, shaken = brace.checks(), brace.factor * forces.N[forces.seismic > 0] / KN
    if given.stitch_spacing_mm and given.part_radius_mm:
        checks.append(brace.stitches(given.stitch_spacing_mm, given.part_radius_mm, given.stitches_sheared))
    rules = {
        "compression_ratio": [braces.COMPRESSION],
        "tension_ratio": [braces.TENSION],
        "slenderness_ratio": [allowable.STRUT_SLENDERNESS, braces.SLENDERNESS, braces.SPECIAL_SLENDERNESS],
        "width_thickness_ratio": [*plates.BRACE.values(), *plates.IN_COMPRESSION.values()],
        "net_area_ratio": [braces.NET_AREA],
        "stitch_ratio": [braces.STITCHES],
    }
    barred = largest(checks, {"k": [braces.K_BRACING, braces.SPECIAL_K_BRACING]}).get("k")
    values: dict[str, Any] = {
        "A_mm2": own.profile.A,
        "slenderness": brace.slenderness,
        "Fa_MPa": Fa(brace.slenderness, given.fy_MPa),
        "Pc_kN": brace.Pc / KN,
        "Pt_kN": Pt(own) / KN,
        "B": brace.B,
        "force_factor": brace.factor,
        "N_compression_kN": max(float(shaken.max()), 0.0),
        "N_tension_kN": max(float(-shaken.min()), 0.0),
        **largest(checks, rules),
        "configuration_permitted": not barred,
    }
    if brace.low_rise_check:
        values["low_rise_exempt"] = brace.exempt
    if brace.connection_force is not None:
        values["connection_force_kN"] = brace.connection_force / KN
    if brace.special and given.configuration in braces.CHEVRONS and given.angle_deg:
        values["unbalanced_force_kN"] = braces.unbalanced(own, brace.Pc, math.radians(given.angle_deg))[0] / KN
    return outcome(values, checks)


def _forces(given: BraceInput) -> braces.BraceForces:
    D, L, E = given.N_dead_kN * KN, given.N_live_kN * KN, given.N_E_kN * KN
    shaken, amplified = given.rho * E / 1.4, given.omega0 * E
    rows = {
        "D+L": D + L,
        "D+L+E/1.4": D + L + shaken,
        "D+L-E/1.4": D + L - shaken,
        "0.9D+E/1.4": 0.9 * D + shaken,
        "0.9D-E/1.4": 0.9 * D - shaken,
    }
    seismic = np.array([0.0, 1, 1, 1, 1])
    return braces.BraceForces(
        names=tuple(rows), N=np.array(list(rows.values())), increase=INCREASE**seismic, seismic=seismic,
        gravity=abs(D + L), amplified=amplified,
        extremes=(max(D + L, 0.85 * D) + amplified, amplified - min(D + L, 0.85 * D)),
    )  # fmt: skip


CALCULATION = Calculation(
    "steel-seismic-brace",
    tr("Brace of a concentric steel frame"),
    BraceInput,
    run,
    {
        "zone": "3",
        "system": "ordinary",
        "configuration": "x",
        "section": {"name": "SHS150x150x10"},
        "fy_MPa": 275,
        "fu_MPa": 430,
        "length_m": 5.5,
        "N_dead_kN": 30,
        "N_E_kN": 450,
    },
)
