"""How concrete walls are designed."""

from dataclasses import dataclass

from seisworkbench.model.schema import key
from seisworkbench.model.text import tr

OMEGA_CHOICES = {
    "eq_4_4": tr("Syrian code, equation 4-4"),
    "eq_4_3": tr("Syrian code, equation 4-3"),
    "aci_318_19": tr("By strain, ACI 318-19"),
}


@dataclass(frozen=True, kw_only=True)
class WallSettings:
    omega_method: str = key(tr("Strength reduction factor Ω"), "eq_4_4", choices=OMEGA_CHOICES)
    roughened_joints: bool = key(tr("Construction joints are roughened to 6 mm"), False)
