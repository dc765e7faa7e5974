"""The moment envelope of a span against what its bars resist."""

import numpy as np

from seisworkbench.codes.syria.beams.span import BOTTOM, TOP, Cage
from seisworkbench.codes.syria.concrete.materials import OMEGA_FLEXURE
from seisworkbench.model.exhibits import Plot, Quantity, Series
from seisworkbench.model.text import tr
from seisworkbench.model.units import Floats

#: By face and end: how far from the support its bars are counted on, before those of the span take over.
Reaches = tuple[tuple[float, ...], ...]

_AXES = Quantity(tr("Distance from the left face"), "m"), Quantity(tr("Moment, sagging positive"), "kNm")
_TITLE = tr("Moment envelope and strength")
_DEMANDS = tr("Least moment"), tr("Largest moment")
_STRENGTHS = tr("Strength of the top bars"), tr("Strength of the bottom bars")


def moment_plot(cage: Cage, x: Floats, envelope: Floats, reaches: Reaches) -> Plot:
    """`envelope` is (face, station), positive where that face is in tension."""
    ln, series = cage.span.ln, []
    for face, sign in ((TOP, -1), (BOTTOM, 1)):
        left, right = reaches[face][0], ln - reaches[face][1]
        strengths = [sign * OMEGA_FLEXURE * steel.Mn for steel in cage.faces[face] for _ in range(2)]
        series += [
            Series(_DEMANDS[face], x, sign * envelope[face]),
            Series(_STRENGTHS[face], np.array([0, left, left, right, right, ln]), np.array(strengths), "limit"),
        ]
    return Plot("moments", _TITLE, *_AXES, tuple(series))
