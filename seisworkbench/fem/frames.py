"""The stiffness of frames.

A frame's six measures are its stretch, its twist, and the rotations from the chord of its flexible part: about y at
each end, then about z. Releases are then exact zeros, and no rigid movement strains it.
"""

import numpy as np

from seisworkbench.fem.elements import Stiffness, to_local, unit
from seisworkbench.fem.sparse import Sparse, block_diagonal, diagonal, freedoms_of, stacked
from seisworkbench.fem.structure import Frames
from seisworkbench.model.units import Floats


class FrameElements:
    """A frame's twelve local freedoms are at the two ends of its flexible part."""

    def __init__(self, frames: Frames, points: Floats) -> None:
        self.frames = frames
        self.width = 6 * len(points)
        self.freedoms = freedoms_of(frames.nodes)
        ends = points[frames.nodes] + frames.arms
        self.length = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
        self.flexible = self.length - frames.zones.sum(1)
        if not (self.flexible > 0).all():
            raise ValueError(f"frames with no flexible length: {np.flatnonzero(~(self.flexible > 0))}")
        x = unit(ends[:, 1] - ends[:, 0])
        y = unit(np.cross(frames.z_axis, x))
        self.axes = np.stack([x, y, np.cross(x, y)], 1)
        self.to_local = to_local(self.axes, frames.arms + (frames.zones * [1, -1])[:, :, None] * x[:, None])
        self.measures = _measures(self.flexible)
        self.moduli = _moduli(frames, self.length, self.flexible)
        self.stiffness = Stiffness(self._on_nodes(self.measures), block_diagonal(self.moduli))

    def sway_stiffness(self, compression: Floats) -> Stiffness:
        """P-delta: the axial force acting on the slopes of the chord and of the two rigid zones."""
        slopes = np.zeros((len(compression), 6, 12))
        slopes[:, [0, 1], [7, 8]] = 1 / self.flexible[:, None]
        slopes[:, [0, 1], [1, 2]] = -1 / self.flexible[:, None]
        slopes[:, [2, 3, 4, 5], [4, 5, 10, 11]] = 1.0
        lengths = np.repeat(np.column_stack([self.flexible, self.frames.zones]), 2, axis=1)
        return Stiffness(self._on_nodes(slopes), diagonal((-compression[:, None] * lengths).ravel()))

    def bowing_stiffness(self, compression: Floats) -> Stiffness:
        """The axial force acting on the cubic bow between the ends."""
        moduli = np.zeros_like(self.moduli)
        for plane, inertia in ((slice(2, 4), self.frames.Iy), (slice(4, 6), self.frames.Iz)):
            bending = (self.flexible / (6 * self.frames.E * inertia))[:, None, None] * [[2, -1], [-1, 2]]
            bow = bending @ self.moduli[:, plane, plane]
            energy = (-compression * self.flexible / 30)[:, None, None] * [[4, -1], [-1, 4]]
            moduli[:, plane, plane] = bow.transpose(0, 2, 1) @ energy @ bow
        return Stiffness(self.stiffness.strains, block_diagonal(moduli))

    def _on_nodes(self, rows: Floats) -> Sparse:
        blocks = np.concatenate([rows[:, :, :6] @ self.to_local[:, 0], rows[:, :, 6:] @ self.to_local[:, 1]], 2)
        return stacked(blocks, self.freedoms, self.width)


def _measures(flexible: Floats) -> Floats:
    """(frame, 6, 12)"""
    measures = np.zeros((len(flexible), 6, 12))
    measures[:, [0, 1], [0, 3]] = -1.0
    measures[:, range(6), [6, 9, 4, 10, 5, 11]] = 1.0
    measures[:, [2, 3, 4, 5], [8, 8, 1, 1]] = 1 / flexible[:, None]
    measures[:, [2, 3, 4, 5], [2, 2, 7, 7]] = -1 / flexible[:, None]
    return measures


def _moduli(frames: Frames, length: Floats, flexible: Floats) -> Floats:
    """(frame, 6, 6)"""
    held = ~frames.releases
    moduli = np.zeros((len(length), 6, 6))
    moduli[:, 0, 0] = frames.E * frames.A / length
    moduli[:, 1, 1] = frames.G * frames.J / length * held[:, :, 0].all(1)
    for plane, inertia, area in ((1, frames.Iy, frames.Az), (2, frames.Iz, frames.Ay)):
        bending, shear = flexible / (6 * frames.E * inertia), 1 / (frames.G * area * flexible)
        near, far = 2 * bending + shear, shear - bending
        both = held[:, :, plane].all(1)
        determinant = 3 * bending * (bending + 2 * shear)
        start, end = 2 * plane, 2 * plane + 1
        direct = np.where(both, near / determinant, 1 / near)
        moduli[:, [start, end], [start, end]] = direct[:, None] * held[:, :, plane]
        moduli[:, start, end] = moduli[:, end, start] = -far / determinant * both
    return moduli
