"""Development and lap lengths of deformed bars (FR-45), and hooks (FR-18, FR-35). `fy` is the yield as specified."""

import math

from seisworkbench.codes.citations import aci_318
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import tr

DEVELOPMENT = Rule("FR-45", tr("Development and lap lengths"), aci_318("12.2.2, 12.15"), "parent", "method")


def development_length(diameter: float, fc: float, fy: float, *, top: bool = False, crowded: bool = False) -> float:
    """`top`: a top bar of a member with d > 300. `crowded`: its cover or its clear gap is less than its diameter."""
    root = min(math.sqrt(fc), 8.3)
    length = fy * diameter / ((2.1 if diameter < 20 else 1.7) * root) * (1.3 if top else 1) * (1.5 if crowded else 1)
    return max(length, syrian_anchorage_length(diameter, fc, fy))


def syrian_anchorage_length(diameter: float, fc: float, fy: float) -> float:
    """lb; with 1.25 fy it is that of a wall's end bars (SW-27)."""
    return max(300.0, 0.016 * fy * diameter**2 / math.sqrt(fc), 0.075 * fy * diameter)


def lap_length(diameter: float, fc: float, fy: float, *, top: bool = False, crowded: bool = False) -> float:
    return 1.3 * development_length(diameter, fc, fy, top=top, crowded=crowded)


def hook_length(diameter: float, fc: float, fy: float) -> float:
    """ldh of a 90° hook in the core of a joint."""
    return max(150.0, 8 * diameter, fy * diameter / (5.4 * math.sqrt(fc)))


def hook_tail(diameter: float) -> float:
    """Of a standard 90° hook."""
    return 12 * diameter


def seismic_hook_tail(diameter: float) -> float:
    """Of the 135° hook of a hoop."""
    return max(6 * diameter, 75.0)
