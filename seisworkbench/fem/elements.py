"""What frames and shells have in common."""

from dataclasses import dataclass

import numpy as np

from seisworkbench.fem.sparse import Sparse
from seisworkbench.fem.ties import rigid_motion
from seisworkbench.model.units import Floats


@dataclass(frozen=True, eq=False)
class Stiffness:
    """Bᵀ k B, kept apart: `strains` B takes the freedoms to the elements' own measures, on which `moduli` k acts."""

    strains: Sparse
    moduli: Sparse

    def on(self, basis: Sparse) -> Sparse:
        """The matrix for movements that are sums of the columns of `basis`."""
        strains = self.strains @ basis
        return strains.T.tocsr() @ (self.moduli @ strains)

    def stresses(self, displacements: Floats) -> Floats:
        """(measure, case) from (freedom, case)."""
        return np.asarray(self.moduli @ (self.strains @ displacements))

    def forces(self, displacements: Floats) -> Floats:
        return np.asarray(self.strains.T @ self.stresses(displacements))

    def diagonal(self) -> Floats:
        return np.asarray(self.strains.multiply(self.moduli @ self.strains).sum(0)).ravel()


def to_local(axes: Floats, arms: Floats) -> Floats:
    """(element, corner, 6, 6): the movement of the tip of each corner's arm, in the element's axes, from its node's."""
    motion = rigid_motion(arms)
    return (axes[:, None, None] @ motion.reshape(*arms.shape[:2], 2, 3, 6)).reshape(motion.shape)


def unit(vectors: Floats) -> Floats:
    return np.asarray(vectors / np.linalg.norm(vectors, axis=-1, keepdims=True))


#: From what the part behind a section puts on the part ahead, to the signs of `model.forces`.
SECTION_SIGNS = np.array([1.0, 1, 1, 1, 1, -1])
