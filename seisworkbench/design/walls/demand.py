"""How far given bars are from carrying an assembly's bending: quick enough to search with."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.spatial import ConvexHull

from seisworkbench.codes.syria.concrete.flexure import flexure
from seisworkbench.codes.syria.walls.flanged import JointForces, JointSection
from seisworkbench.design.walls.legs import Assembly
from seisworkbench.model.bars.wall import PierBars
from seisworkbench.model.units import Floats

#: Keeps the estimate above the ratio that the check will find, whose surface is a table too.
_MARGIN = 1.01
_ANGLES = np.linspace(0, 2 * np.pi, 20, endpoint=False)
_SHARES = np.linspace(3e-3, 1, 24) ** 2


def bending_ratio(assembly: Assembly) -> Callable[[Sequence[PierBars]], float]:
    """Exact for a single pier. A core's whole surface takes long to build, so a coarse one inside it stands in."""
    if assembly.joint is None:
        forces, method = assembly.legs[0].forces, assembly.legs[0].section.omega_method
        return lambda bars: float(flexure(assembly.walls(bars)[0].layered, forces.N, forces.M, method).ratio.max())
    loads = assembly.joint[1]
    outermost: list[Floats] = []

    def ratio(bars: Sequence[PierBars]) -> float:
        joint = assembly.joint_section(bars)
        trimmed = max((float(found.ratio.max()) for *_, found in joint.trimmed(loads)), default=0.0)
        if joint.method == "aci_318_19":  # its Ω follows from the bars
            return max(trimmed, float(joint.biaxial(loads).ratio.max()))
        if not outermost:
            outermost.append(_outermost(joint, loads))
        return max(trimmed, _coarse_ratio(joint, outermost[0]))

    return ratio


def _outermost(joint: JointSection, loads: JointForces) -> Floats:
    """Those of the loads over Ω that can govern."""
    section = joint.effective[0][0]
    omega = flexure(section, loads.N * section.area / joint.shape.area, np.ones_like(loads.N), joint.method).omega
    points = np.column_stack((loads.N, loads.M)) / omega[:, None]
    if len(points) < 50:
        return points
    return np.asarray(points[ConvexHull(points / (np.abs(points).max(0) + 1), qhull_options="QJ").vertices])


def _coarse_ratio(joint: JointSection, loads: Floats) -> float:
    section, shape = joint.whole, joint.shape
    to_round = np.linalg.inv(np.linalg.cholesky(shape.inertia / shape.area))
    faces = np.array([bending.direction for bending in shape.bendings])[:, ::-1] * (1, -1)
    normals = np.concatenate((np.column_stack((np.cos(_ANGLES), np.sin(_ANGLES))) @ to_round, faces, -faces))
    normals /= np.hypot(*normals.T)[:, None]
    depth = section.extents(normals)[0][:, None]
    N, M = section.forces(normals, depth * _SHARES / (1.25 - _SHARES))
    scale = np.block([[np.ones((1, 1)), np.zeros((1, 2))], [np.zeros((2, 1)), to_round.T]]) / section.N0
    facets = ConvexHull(np.column_stack((N.ravel(), M.reshape(-1, 2))) @ scale, qhull_options="QJ").equations
    on_curve = (loads @ scale @ (facets[:, :3] / -facets[:, 3:]).T).max()
    return float(max(_MARGIN * on_curve, loads[:, 0].max() / (0.8 * section.N0)))
