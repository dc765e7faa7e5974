from dataclasses import dataclass
from typing import Any

from seisworkbench.fem.solution import Solution
from seisworkbench.fem.structure import Structure
from seisworkbench.idealise.analytical.cases import Stiffness
from seisworkbench.idealise.analytical.masses import Masses
from seisworkbench.idealise.analytical.model import Model
from seisworkbench.model.units import Floats


@dataclass(frozen=True, eq=False)
class Variant:
    structure: Structure
    #: Members of `Stiffness.no_lateral` that were left as drawn, because a deck has nothing else to hold it.
    kept: frozenset[str]


def stiffen(model: Model, stiffness: Stiffness, masses: Masses) -> Variant:
    raise NotImplementedError


def factorise(model: Model, structure: Structure, gravity: tuple[Solution, Floats] | None = None) -> Any:
    """A `Solver`, but a mechanism is raised as a ModelError that names its elements."""
    raise NotImplementedError
