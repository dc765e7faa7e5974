"""The elastic critical load factor of a structure's frames."""

from dataclasses import fields, replace

import numpy as np
from scipy.sparse.linalg import LinearOperator, eigsh

from seisworkbench.fem.frames import FrameElements
from seisworkbench.fem.solution import Solution
from seisworkbench.fem.solver import Solver
from seisworkbench.fem.sparse import Sparse
from seisworkbench.fem.structure import Frames, Structure
from seisworkbench.model.units import Floats

#: Enough to come within 1 % for a member fixed at both ends, the worst case.
_PIECES = 4


def critical_load_factor(solver: Solver, solution: Solution, factors: Floats) -> float:
    """The multiple of that sum of the cases at which the frames buckle by bending; infinite if none does.

    Buckling between a member's ends counts. Shells stiffen the structure, but their own forces are left out.
    """
    if not solver.frames:
        return np.inf
    whole = solver.frames
    frame = np.repeat(np.arange(len(whole.length)), _PIECES)
    middles = whole.frames.zones[:, :1] + whole.flexible[:, None] * (np.arange(_PIECES) + 0.5) / _PIECES
    compression = factors @ solver.frame_forces(solution, frame, middles.ravel())[:, :, 0]
    if compression.max(initial=0) <= 1e-9 * np.abs(compression).max(initial=0):
        return np.inf

    fine = Solver(_divided(solver.structure, whole))
    assert fine.frames
    sway, bowing = fine.frames.sway_stiffness(compression), fine.frames.bowing_stiffness(compression)
    largest, _ = _first_mode(fine, -sway.on(fine.basis) - bowing.on(fine.basis))
    return 1 / largest if largest > 0 else np.inf


def sway_load_factors(solver: Solver, solution: Solution, factors: Floats) -> tuple[float, float]:
    """As `critical_load_factor`, but only for modes that move the nodes, so that a slender brace does not set it.

    The first is by P-delta alone. The second, which is the true one, adds the frames' bowing in that same mode.
    """
    if not (frames := solver.frames):
        return np.inf, np.inf
    compression = factors @ solver.frame_forces(solution, np.arange(len(frames.length)), frames.length / 2)[:, :, 0]
    softening = -frames.sway_stiffness(compression).on(solver.basis)
    largest, mode = _first_mode(solver, softening) if softening.count_nonzero() else (0.0, np.zeros(0))
    if largest <= 0:
        return np.inf, np.inf
    bowing = -mode @ (frames.bowing_stiffness(compression).on(solver.basis) @ mode) / (mode @ (solver.matrix @ mode))
    return 1 / largest, 1 / (largest + max(float(bowing), 0.0))


def _first_mode(solver: Solver, softening: Sparse) -> tuple[float, Floats]:
    """The inverse of the least load factor, and its shape."""
    inverse = LinearOperator(solver.matrix.shape, solver.flexibility, dtype=float)
    start = np.random.default_rng(0).standard_normal(solver.matrix.shape[0])
    # The shift gives the matrix full rank, without which ARPACK fails on small structures.
    shift = np.abs(softening.diagonal() / solver.matrix.diagonal()).max()
    shifted = softening + shift * solver.matrix
    values, shapes = eigsh(shifted, 1, solver.matrix, Minv=inverse, which="LA", v0=start, tol=1e-8)
    return float(values[0] - shift), shapes[:, 0]


def _divided(structure: Structure, whole: FrameElements) -> Structure:
    """The same structure with the flexible part of each frame in equal pieces."""
    frames, count = whole.frames, len(whole.length)
    stations = frames.zones[:, :1] + whole.flexible[:, None] * np.arange(1, _PIECES) / _PIECES
    starts = structure.points[frames.nodes[:, 0]] + frames.arms[:, 0]
    inner = (starts[:, None] + stations[:, :, None] * whole.axes[:, :1]).reshape(-1, 3)
    numbers = len(structure.points) + np.arange(len(inner)).reshape(count, _PIECES - 1)
    chain = np.hstack([frames.nodes[:, :1], numbers, frames.nodes[:, 1:]])

    pieces = {field.name: np.repeat(getattr(frames, field.name), _PIECES, axis=0) for field in fields(Frames)}
    pieces["nodes"] = np.stack([chain[:, :-1], chain[:, 1:]], 2).reshape(-1, 2)
    place = np.tile(np.arange(_PIECES), count)
    for name in ("arms", "zones", "releases"):
        pieces[name][place > 0, 0] = pieces[name][place < _PIECES - 1, 1] = 0

    added = ((0, len(inner)), (0, 0))
    floors = structure.diaphragms
    return replace(
        structure,
        points=np.vstack([structure.points, inner]),
        supports=np.pad(structure.supports, added),
        frames=Frames(**pieces),
        diaphragms=floors and replace(floors, of_node=np.pad(floors.of_node, added[0], constant_values=-1)),
        springs=None if structure.springs is None else np.pad(structure.springs, added),
        masses=None,
    )
