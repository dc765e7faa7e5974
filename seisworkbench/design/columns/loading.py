"""A member's forces in the form that the column rules take."""

import numpy as np

from seisworkbench.codes.syria.columns.column import Loads
from seisworkbench.codes.syria.frames.general import doubled_earthquake_shear, gravity_shear
from seisworkbench.model.forces import MY, MZ, VY, VZ, Combinations, Demands, N, PartForces, T
from seisworkbench.model.units import Floats


class Loading:
    def __init__(self, demands: Demands) -> None:
        self._basis = demands.basis
        self._sustained = demands.factors_of("dead") + demands.factors_of("earth")
        self._gravity = np.array([self._sustained, demands.companion_live])
        self._seismic = demands.factors_of("seismic")[:, None, None]

    def loads(self, part: PartForces, with_drift: bool = False) -> Loads:
        combinations = (
            _joined(part.strength, part.imposed_drift) if with_drift and part.imposed_drift else part.strength
        )
        by_case = _at_critical_stations(part).transpose(2, 0, 1)[[N, T, VZ, VY, MY, MZ]]
        forces = combinations.factors @ by_case
        sustained = combinations.factors @ (self._sustained[:, None] * by_case[0])
        return Loads(
            names=combinations.names,
            seismic=combinations.seismic,
            N=forces[0],
            T=forces[1],
            V=forces[2:4],
            M=forces[4:],
            Cm=_equivalent_moment_factor(forces[4:]),
            beta_d=np.clip(sustained / np.maximum(forces[0], 1.0), 0, 1),
        )

    def design_shears(self, part: PartForces) -> tuple[list[float], list[float]]:
        """Vg and VB of FR-14, in x and in y. Earth pressure counts with the dead load."""
        shears, Ca_I = part.by_case[:, :, [VZ, VY]], self._basis.Ca * self._basis.I
        dead, live = np.abs(self._gravity @ shears.transpose(1, 0, 2)).max(0)
        quake = self._basis.rho * np.abs(self._seismic * shears).max((0, 1))
        Vg, VB = gravity_shear(dead, live, Ca_I), doubled_earthquake_shear(dead, live, quake, Ca_I)
        return [float(shear) for shear in np.asarray(Vg)], [float(shear) for shear in np.asarray(VB)]


def _at_critical_stations(part: PartForces) -> Floats:
    """Forces that vary in a straight line are at their worst at an end, so the stations between can be left out."""
    ends, stations = part.by_case[:, [0, -1]], part.stations
    shares = (stations - stations[0]) / max(stations[-1] - stations[0], 1e-9)
    off_line = np.abs(part.by_case - np.column_stack((1 - shares, shares)) @ ends)
    return ends if (off_line <= 1e-4 * np.abs(ends).max(1, keepdims=True) + 1.0).all() else part.by_case


def _equivalent_moment_factor(M: Floats) -> Floats:
    """Cm; it is 1 where a load along the member makes the moment largest between the ends."""
    first, last = M[..., :1], M[..., -1:]
    larger = np.maximum(np.maximum(first**2, last**2), 1.0)
    between = (M**2).max(-1, keepdims=True) > 1.001 * larger
    return np.where(between, 1.0, np.maximum(0.6 + 0.4 * first * last / larger, 0.4))


def _joined(strength: Combinations, drift: Combinations) -> Combinations:
    seismic = np.append(strength.seismic, np.ones(len(drift.names), bool))
    return Combinations(strength.names + drift.names, np.vstack((strength.factors, drift.factors)), seismic)
