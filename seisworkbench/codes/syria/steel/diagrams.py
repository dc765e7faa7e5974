"""What the shape of a moment diagram is worth (ST-45, ST-49). A diagram is (row, 3): one end, the middle, the other."""

import numpy as np

from seisworkbench.model.units import Bools, Floats

SWAY_CM = 0.9


def gradient(diagram: Floats, point_load: bool = False) -> tuple[Floats, Floats]:
    """kc and C2, for lateral-torsional buckling."""
    Mh, psi, bow, linear = _shape(diagram)
    simply_supported = abs(Mh) <= 0.02 * abs(diagram).max(1)
    kc = np.where(linear, 1 / (1.33 - 0.33 * psi), np.where(simply_supported, 0.86 if point_load else 0.94, 1.0))
    return kc, np.where(linear, 0.0, (0.59 if point_load else 0.45) * bow)


def moment_factor(diagram: Floats, point_load: bool = False) -> Floats:
    """Cm of a member that does not sway."""
    Mh, psi, _, linear = _shape(diagram)
    Ms, reverse = diagram[:, 1], np.minimum(psi, 0)
    s, g = _over(Ms, Mh), _over(Mh, Ms)
    g = np.where(g < 0, g * (1 + 2 * reverse), g)
    ends_govern = np.where(s >= 0, 0.2 + 0.8 * s, (-0.2 * reverse if point_load else 0.1 * (1 - reverse)) - 0.8 * s)
    span_governs = 0.9 + 0.1 * g if point_load else 0.95 + 0.05 * g
    Cm = np.select([linear, abs(Ms) <= abs(Mh)], [0.6 + 0.4 * psi, ends_govern], span_governs)
    return np.asarray(np.maximum(0.4, Cm))


def _shape(diagram: Floats) -> tuple[Floats, Floats, Floats, Bools]:
    """The larger end moment, the other over it, the bow over the largest moment, and whether it is straight."""
    a, middle, b = diagram.T
    Mh, other = np.where(abs(a) >= abs(b), a, b), np.where(abs(a) >= abs(b), b, a)
    bow = _over(abs(middle - (a + b) / 2), abs(diagram).max(1))
    return Mh, np.where(Mh == 0, 1.0, _over(other, Mh)), bow, bow <= 0.02


def _over(a: Floats, b: Floats) -> Floats:
    return np.asarray(a / np.where(b == 0, np.inf, b))
