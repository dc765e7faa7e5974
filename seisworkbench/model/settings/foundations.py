"""The soil, and how foundations are designed."""

from dataclasses import dataclass

from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class FoundationSettings:
    allowable_pressure_kPa: float | None = key(tr("Allowable gross soil pressure"), None, low=10, high=20000)
    subgrade_modulus_kN_per_m3: float | None = key(tr("Subgrade modulus"), None, low=500, high=5e6)
    seismic_bearing_factor: float = key(tr("Increase of the allowable pressure in an earthquake"), 1.33, low=1, high=2)
    friction_coefficient: float = key(tr("Friction coefficient"), 0.4, low=0.05, high=1)
    surcharge_kPa: float = key(tr("Fill and floor on the foundation"), 0.0, low=0, high=500)
    cover_mm: float = key(tr("Cover against soil"), 50.0, low=20, high=150)
    span_thickness_limit: float = key(tr("Largest span over thickness"), 8.0, low=4, high=10)
    groundwater_level_m: float | None = key(tr("Level of the groundwater in the model"), None, low=-1e4, high=1e4)
    damp: bool = key(tr("The soil is always damp"), False)
    founding_depth_m: float | None = key(tr("Founding depth"), None, low=0, high=100)
