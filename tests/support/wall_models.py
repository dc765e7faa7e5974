"""Wall buildings for testing and measuring the mesh."""

from itertools import pairwise

import numpy as np

from seisworkbench.model.building import Opening
from seisworkbench.model.forces import MY, VZ, N
from tests.support.analytical import Draft, Run

H = 3000.0


def tower(storeys):
    draft = Draft(*(H * n for n in range(storeys + 1)))
    return draft, list(pairwise(draft.levels))


def coupled(storeys=4, opening=(2400, 3600, 0, 2200)):
    """A pierced wall along X, under slabs that bear on it and on a wall behind it."""
    draft, levels = tower(storeys)
    s0, s1, z0, z1 = opening
    for n, (bottom, top) in enumerate(levels, 1):
        draft.wall((0, 0), (6000, 0), bottom, top, openings=[Opening(s0, s1, bottom + z0, bottom + z1)], name=f"w{n}")
        draft.slab(0, -1000, 6000, 1000, top)
    return draft


def core(storeys=4):
    """A C with a door, a T junction, an embedded column, and frames that come in along and across its legs."""
    draft, levels = tower(storeys)
    for n, (bottom, top) in enumerate(levels, 1):
        draft.wall((0, 0), (5000, 0), bottom, top, 250, [Opening(2800, 3900, bottom, bottom + 2100)], name=f"web{n}")
        draft.wall((0, 0), (0, 3000), bottom, top, name=f"left{n}")
        draft.wall((5000, 3000), (5000, -1000), bottom, top, name=f"right{n}")
        draft.column((0, 3000), bottom, top)
        for x in (0, 5000):
            draft.column((x, 8000), bottom, top)
            draft.beam((x, 3000), (x, 8000), top)
        draft.beam((0, 8000), (5000, 8000), top)
        draft.beam((1700, 0), (1700, 8000), top)
        draft.slab(0, 0, 5000, 8000, top)
    return draft


PIERCED = {
    "doors": coupled(3),
    "windows": coupled(3, (1500, 4500, 900, 2400)),
    "shallow lintels": coupled(3, (2250, 3750, 0, 2600)),
    "core": core(3),
}


def mesh_errors(draft, fine_size):
    """The usual mesh against a fine one. A force is judged by the largest of its kind, or by the shear if more."""
    usual, fine = Run(draft), Run(draft, mesh_size=fine_size)
    coarse, converged = usual.pushed(1e5), fine.pushed(1e5)
    errors = {
        "periods": abs(usual.periods() / fine.periods() - 1).max(),
        "sway": abs(coarse.sway()[0] / converged.sway()[0] - 1),
    }
    for name, parts in (
        ("piers or cores", usual.model.cores or usual.model.piers),
        ("spandrels", usual.model.spandrels),
    ):
        found, expected = (np.array([o[part.id][0, [N, VZ, MY]] for part in parts]) for o in (coarse, converged))
        scale = abs(expected).max(0)
        errors[name] = (abs(found - expected) / np.maximum(scale, scale[1])).max()
    return errors
