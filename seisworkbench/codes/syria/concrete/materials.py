"""Design strengths and the stress block (SW-1, SW-2), and the reduction factors that are constants (SW-6, FR-4)."""

from seisworkbench.codes.citations import aci_318, syrian_textbook
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import tr
from seisworkbench.sections.stress_law import StressLaw

ES = 210_000.0
CRUSHING_STRAIN = 0.003
LARGEST_DESIGN_YIELD = 400.0

OMEGA_COMPRESSION = 0.65
OMEGA_FLEXURE = 0.9
OMEGA_SHEAR = 0.75

PLANE_SECTIONS = Rule(
    "SW-1",
    tr("Plane sections, with elastic-plastic bars of at most 400 MPa"),
    syrian_textbook("4-3"),
    "source",
    "method",
)
STRESS_BLOCK = Rule("SW-2", tr("Depth of the stress block"), aci_318("10.2.7.3"), "parent", "method")


def design_yield(fy: float) -> float:
    """For a capacity, of bars or of hoops. Whatever is a demand uses the yield as specified."""
    return min(fy, LARGEST_DESIGN_YIELD)


def beta1(fc: float) -> float:
    return min(0.85, max(0.65, 0.85 - 0.05 * (fc - 28) / 7))


def stress_law(fc: float, fy: float) -> StressLaw:
    """`fy` is used as given: pass `design_yield(fy)` for a strength, and 1.25 fy for a probable moment."""
    return StressLaw(0.85 * fc, beta1(fc), fy, ES, CRUSHING_STRAIN)
