"""The materials of an element, once its own assignment is laid over the project's settings."""

import math
from dataclasses import dataclass

from seisworkbench.model.building import Element
from seisworkbench.model.settings import Settings


@dataclass(frozen=True)
class Concrete:
    """Reinforced concrete. The yield strengths are as specified: the rules apply their own caps."""

    fc: float
    fy: float
    fyt: float
    Ec: float
    cover: float


def concrete_of(element: Element, settings: Settings, modulus_factor: float) -> Concrete:
    """`modulus_factor` is the code's Ec over √f'c. The project's Ec belongs to the project's f'c alone."""
    own, project = element.assigned, settings.concrete
    fc = own.fc_MPa or project.fc_MPa
    fy = own.fy_MPa or project.fy_MPa
    Ec = project.Ec_MPa if project.Ec_MPa and fc == project.fc_MPa else modulus_factor * math.sqrt(fc)
    return Concrete(fc, fy, project.fyt_MPa or fy, Ec, own.cover_mm or project.cover_mm)
