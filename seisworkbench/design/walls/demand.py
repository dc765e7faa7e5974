"""How far given bars are from carrying an assembly's bending: quick enough to search with."""

from collections.abc import Sequence

import numpy as np
from scipy.spatial import ConvexHull

from seisworkbench.codes.syria.concrete.flexure import flexure
from seisworkbench.codes.syria.walls.flanged import JointSection
from seisworkbench.design.walls.checking import bending_checks
from seisworkbench.design.walls.legs import Assembly
from seisworkbench.model.bars.wall import PierBars
from seisworkbench.model.units import Floats

#: Keeps the estimate above the ratio that the check will find, whose surface is a table too.
_MARGIN = 1.01
_ANGLES = np.linspace(0, 2 * np.pi, 20, endpoint=False)
_SHARES = np.linspace(3e-3, 1, 24) ** 2


def bending_ratio(assembly: Assembly, bars: Sequence[PierBars]) -> float:
    """Exact for a single pier. A core's whole surface takes long to build, so a coarse one inside it stands in."""
    if assembly.joint is None or assembly.legs[0].section.omega_method == "aci_318_19":  # whose Ω needs the surface
        return max(check.ratio or 0.0 for check in bending_checks(assembly, bars))
    joint, forces = assembly.joint_section(bars), assembly.joint[1]
    section = joint.effective[0][0]
    omega = flexure(section, forces.N * section.area / joint.shape.area, np.ones_like(forces.N), joint.method).omega
    on_curve = _MARGIN * _coarse_ratios(joint, np.column_stack((forces.N, forces.M))) / omega
    return max(
        float(np.maximum(on_curve, forces.N / (0.8 * omega * joint.whole.N0)).max()),
        joint.warping(forces, on_curve, omega).check.ratio or 0.0,
        *(float(found.ratio.max()) for *_, found in joint.trimmed(forces)),
    )


def _coarse_ratios(joint: JointSection, loads: Floats) -> Floats:
    section, shape = joint.whole, joint.shape
    to_round = np.linalg.inv(np.linalg.cholesky(shape.inertia / shape.area))
    faces = np.array([bending.direction for bending in shape.bendings])[:, ::-1] * (1, -1)
    normals = np.concatenate((np.column_stack((np.cos(_ANGLES), np.sin(_ANGLES))) @ to_round, faces, -faces))
    normals /= np.hypot(*normals.T)[:, None]
    depth = section.extents(normals)[0][:, None]
    N, M = section.forces(normals, depth * _SHARES / (1.25 - _SHARES))
    scale = np.block([[np.ones((1, 1)), np.zeros((1, 2))], [np.zeros((2, 1)), to_round.T]]) / section.N0
    facets = ConvexHull(np.column_stack((N.ravel(), M.reshape(-1, 2))) @ scale, qhull_options="QJ").equations
    return np.asarray((loads @ scale @ (facets[:, :3] / -facets[:, 3:]).T).max(1))
