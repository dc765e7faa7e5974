"""Shells in space: their stiffness, their loads, and the forces in them and across cuts."""

import numpy as np
from scipy import sparse

from seisworkbench.fem import quad
from seisworkbench.fem.elements import SECTION_SIGNS, Stiffness, to_local, unit
from seisworkbench.fem.sparse import block_diagonal, freedoms_of, stacked
from seisworkbench.fem.structure import Cuts, Shells
from seisworkbench.model.units import Floats

#: A corner is on a cut within this share of its shell's reach from the plane.
_ON_PLANE = 0.25


class ShellElements:
    """A shell's measures are the local movements of its corners. Rigid arms take up any slight warp."""

    def __init__(self, shells: Shells, points: Floats) -> None:
        count = len(shells.nodes)
        nodes = points[shells.nodes]
        z = unit(np.cross(nodes[:, 2] - nodes[:, 0], nodes[:, 3] - nodes[:, 1]))
        y = unit(np.cross(z, nodes[:, 1] - nodes[:, 0]))
        self.axes = np.stack([np.cross(y, z), y, z], 1)
        local = (nodes - nodes.mean(1, keepdims=True)) @ self.axes.transpose(0, 2, 1)
        warp = -local[:, :, 2:] * z[:, None]
        self.corners = nodes + warp
        self.flat = local[:, :, :2]
        self.areas = quad.corner_areas(self.flat)

        # Most of a building's shells are alike.
        properties = (shells.thickness, shells.E * shells.membrane, shells.E * shells.bending, shells.nu)
        keys = np.column_stack([self.flat.reshape(count, 8).round(9), *properties])
        _, first, kind = np.unique(keys, axis=0, return_index=True, return_inverse=True)
        self._kind = kind.ravel()
        self._kinds = (self.flat[first], *(values[first] for values in properties))
        blocks = to_local(self.axes, warp).reshape(4 * count, 6, 6)
        strains = stacked(blocks, freedoms_of(shells.nodes.reshape(-1, 1)), 6 * len(points))
        self.stiffness = Stiffness(strains, block_diagonal(quad.stiffness(*self._kinds)[self._kind]))

    def corner_loads(self, surface: Floats) -> Floats:
        """(measure, case), from loads per area (case, shell, 3)."""
        loads = np.zeros((len(self.axes), 4, 6, len(surface)))
        loads[:, :, :3] = self.areas[:, :, None, None] * (self.axes @ surface.transpose(1, 2, 0))[:, None]
        return loads.reshape(24 * len(self.axes), len(surface))

    def resultants(self, moved: Floats) -> Floats:
        """(case, shell, 8), from the displacements `moved` (freedom, case)."""
        local = (self.stiffness.strains @ moved).reshape(len(self.axes), 24, moved.shape[1])
        return np.asarray((quad.resultants(*self._kinds)[self._kind] @ local).transpose(2, 0, 1))

    def sway_stiffness(self, compression: Floats) -> Stiffness:
        """P-delta: the membrane forces (shell, 3) acting on the slopes, at the centre, of each translation."""
        gradients = quad.gradients(self.flat, 0, 0)
        slopes = np.zeros((len(self.axes), 6, 24))
        for direction in range(3):
            slopes[:, 2 * direction : 2 * direction + 2, direction::6] = gradients
        forces = -compression[:, [[0, 2], [2, 1]]] * self.areas.sum(1)[:, None, None]
        return Stiffness(block_diagonal(slopes) @ self.stiffness.strains, block_diagonal(np.repeat(forces, 3, axis=0)))

    def cut_forces(self, cuts: Cuts, moved: Floats, surface: Floats | None) -> Floats:
        """(case, cut, 6)"""
        axes = cuts.axes[cuts.cut]
        reach = (self.corners[cuts.shell] - cuts.origins[cuts.cut, None]) @ axes.transpose(0, 2, 1)
        distance = np.abs(reach[:, :, 0])
        pair, corner = np.nonzero(distance <= _ON_PLANE * distance.max(1, keepdims=True))
        side = np.sign(reach[:, :, 0].sum(1))[pair]
        # The transpose of the movement that the cut, as a rigid body, would give each corner.
        turn = self.axes[cuts.shell[pair]] @ axes[pair].transpose(0, 2, 1)
        blocks = to_local(turn, reach[pair, corner, None])[:, 0] * side[:, None, None] * SECTION_SIGNS
        by_corner = stacked(blocks, freedoms_of(cuts.cut[pair, None]), 6 * len(cuts.origins))
        measures = freedoms_of((4 * cuts.shell[pair] + corner)[:, None]).ravel()
        summing = by_corner.T @ sparse.identity(24 * len(self.axes), format="csr")[measures]
        forces = summing @ self.stiffness.moduli @ self.stiffness.strains @ moved
        if surface is not None:
            forces -= summing @ self.corner_loads(surface)
        return np.asarray(forces.T.reshape(moved.shape[1], len(cuts.origins), 6))
