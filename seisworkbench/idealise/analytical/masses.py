from collections.abc import Sequence
from dataclasses import dataclass

from seisworkbench.idealise.analytical.cases import Case
from seisworkbench.idealise.analytical.model import Model
from seisworkbench.model.units import Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class Masses:
    #: (deck,), (deck, 2), and (deck,) the rotary inertia about that centre.
    weights: Floats
    centres: Floats
    inertias: Floats
    #: The weight that goes straight to the ground: the lower half of the lowest columns and walls.
    grounded: float


def lump_masses(model: Model, cases: Sequence[tuple[Case, float]]) -> Masses:
    """From the gravity loads of the cases, each with its factor."""
    raise NotImplementedError
