"""A cylindrical wall under a pressure that is linear in depth, as a beam on an elastic foundation (TK-19 to TK-24)."""

from dataclasses import dataclass, replace

import numpy as np

from seisworkbench.model.tanks import Vessel
from seisworkbench.model.units import Floats

POISSON = 0.2
#: Depths over the loaded height, from the floor up.
DEPTHS = np.linspace(1, 0, 201)


@dataclass(frozen=True, eq=False)
class WallForces:
    """At points of a wall, `y` above the floor. A moment is positive when it stretches the outer face.

    `T` and `Mh` act on vertical sections and `Mv` on horizontal ones; `V` is the shear through the wall.
    """

    y: Floats
    T: Floats
    Mh: Floats
    Mv: Floats
    V: Floats

    @property
    def stacked(self) -> Floats:
        return np.array([self.T, self.Mh, self.Mv, self.V])

    def like(self, stacked: Floats) -> "WallForces":
        return replace(self, T=stacked[0], Mh=stacked[1], Mv=stacked[2], V=stacked[3])


def coefficients(
    k: Floats, x: Floats, base: str, p0: float, p1: float, held: bool = False, ring: float = 0.0, moment: float = 0.0
) -> Floats:
    """T/R, M/h² and V/h at the depths x, each for its own k = h²/(D t), under the pressure p0 + p1 x.

    The top is free unless it is `held`. `ring` is an inward force on a free top, over h, and `moment` acts on a hinged
    base, over h² (TK-22). The book's tables agree with it, but for their misprints (TK-23).
    """
    B = (12 * (1 - POISSON**2) * k**2) ** 0.25

    def waves(at: Floats | float, order: int) -> Floats:
        """Of the four decaying solutions: that derivative, over B to its order."""
        top, foot = (
            (-1 + 1j) ** order * np.exp((-1 + 1j) * B * at),
            (1 - 1j) ** order * np.exp((-1 + 1j) * B * (1 - at)),
        )
        return np.stack([top.real, top.imag, foot.real, foot.imag], -1)

    zero = np.zeros_like(B)
    conditions = [
        (waves(0.0, 2), zero),
        (waves(0.0, 0), zero - p0) if held else (waves(0.0, 3), -4 * B * ring),
        (waves(1.0, 0), zero - p0 - p1),
        (waves(1.0, 1), -p1 / B) if base == "fixed" else (waves(1.0, 2), -4 * B**2 * moment),
    ]
    if base == "sliding":
        conditions[2] = (waves(1.0, 3), zero)
    rows, sides = (np.stack(each, 1) for each in zip(*conditions, strict=True))
    c = np.linalg.solve(rows, sides[..., None])[..., 0]
    u, curvature, third = ((waves(x, order) * c).sum(1) for order in (0, 2, 3))
    return np.array([p0 + p1 * x + u, -curvature / (4 * B**2), third / (4 * B)])


def cylinder(vessel: Vessel, h: float, base: str, top: float, bottom: float, held: bool = False) -> WallForces:
    """Under outward pressures of `top` at the height h and `bottom` at the floor. A taper is taken as in TK-24."""
    y, D = h * (1 - DEPTHS), vessel.spans[0]
    u, m, v = coefficients(h**2 / (D * vessel.thickness(y)), DEPTHS, base, top, bottom - top, held)
    return WallForces(y, u * D / 2, np.zeros_like(y), m * h**2, v * h)
