"""The axial force of steel beams in braced bays, which a rigid floor would otherwise take for them."""

import numpy as np
from scipy import sparse

from seisworkbench.fem.sparse import Sparse
from seisworkbench.idealise.analytical.graphs import listed
from seisworkbench.idealise.analytical.mesh import Mesh
from seisworkbench.model.units import Bools, Floats, Ints

#: The cosine in plan above which a brace lies in a beam's plane.
_IN_PLANE = 0.7


def collectors_of(mesh: Mesh, held: Bools, row_frames: Ints, stations: Floats) -> Sparse | None:
    """(row, row): from the axial forces of braces to those of the beams over and under them.

    The braces push on their beam along its axis, and the floor balances that evenly over the beam's length.
    """
    bars, segments = mesh.bars, mesh.segments
    members = segments.member[row_frames]
    is_brace = ~(bars.is_beam | bars.is_column)
    in_floor = (bars.is_beam & bars.is_steel)[segments.member] & held[segments.nodes].all(1)
    ends = segments.member_ends
    found: list[tuple[Ints, Ints, Floats]] = []
    for brace in listed(np.flatnonzero(is_brace)) if in_floor.any() else ():
        own = np.flatnonzero(members == brace)
        for end, outwards in ((0, -1), (1, 1)):
            push = outwards * bars.direction[brace]
            frames, sides = np.nonzero(in_floor[:, None] & (segments.nodes == ends[brace, end]))
            along = bars.direction[segments.member[frames]] @ push
            # Of the frames at the brace's end, the one that runs back over it.
            over = along * (2 * sides - 1)
            if len(frames) and abs(along).max() > _IN_PLANE * np.hypot(*push[:2]) > 0:
                best = int((abs(along) + 1e-3 * over).argmax())
                beam, at = segments.member[frames[best]], frames[best] + sides[best]
                rows = np.flatnonzero(members == beam)
                shares = (row_frames[rows] >= at) - stations[rows] / bars.length[beam]
                found.append((rows, np.full(len(rows), own[-end]), along[best] * shares))
    if not found:
        return None
    rows, columns, values = (np.concatenate(each) for each in zip(*found, strict=True))
    return sparse.csr_matrix((values, (rows, columns)), shape=(len(members),) * 2)
