"""The class of a beam-to-column joint, by stiffness and by strength (CN-40 to CN-44)."""

from collections.abc import Sequence

import numpy as np

from seisworkbench.codes.citations import syrian_steel_code
from seisworkbench.model.checks import Rule
from seisworkbench.model.text import tr

STIFFNESS_CLASSES = {"rigid": tr("Rigid"), "semi-rigid": tr("Semi-rigid"), "pinned": tr("Pinned")}
STRENGTH_CLASSES = {"full": tr("Full strength"), "partial": tr("Partial strength"), "pinned": tr("Pinned")}

# fmt: off
MOMENT = Rule("CN-40", tr("Moment resistance of the joint"), syrian_steel_code("8-9-1"), "source", "strength",
              "flexure", "abs(M)", "Mj_Rd", "kNm")
MODEL = Rule("CN-44", tr("The model matches the joint"), syrian_steel_code("8-4-1"), "source", "detailing", "system")
# fmt: on


def stiffness_limits(beam_stiffness: float, braced: bool) -> tuple[float, float]:
    """Rigid from the first, and pinned up to the second (CN-41). `beam_stiffness` is E Ib / Lb."""
    return (8 if braced else 25) * beam_stiffness, 0.5 * beam_stiffness


def curve_is_rigid(rotations: Sequence[float], moments: Sequence[float], braced: bool) -> bool:
    """CN-42. Moments are over the beam's Mpl,Rd and rotations over Mpl,Rd Lb / (E Ib); both rise from the origin."""
    m = np.array([at for at in (*moments, 2 / 3, 1.0) if at <= min(1.0, moments[-1])])
    first, second = (m / 8, (7 * m - 3) / 20) if braced else (m / 25, (7 * m - 4) / 25)
    return bool((np.interp(m, (0, *moments), (0, *rotations)) <= np.maximum(first, second) * (1 + 1e-9)).all())


def stiffness_class(Sj: float, beam_stiffness: float, braced: bool, kb_over_kc: float, stiff_curve: bool) -> str:
    rigid, pinned = stiffness_limits(beam_stiffness, braced)
    if Sj >= rigid and stiff_curve and (braced or kb_over_kc >= 0.1):
        return "rigid"
    return "pinned" if Sj <= pinned else "semi-rigid"


def full_strength(beam: float, column: float, continuous: bool) -> float:
    """CN-43, from the two plastic moments."""
    return min(beam, (2 if continuous else 1) * column)


def strength_class(Mj: float, full: float) -> str:
    return "full" if Mj >= full else "pinned" if Mj <= 0.25 * full else "partial"


def secant_stiffness(Sj: float, M: float, Mj: float) -> float:
    return Sj if abs(M) <= 2 / 3 * Mj else Sj / 2
