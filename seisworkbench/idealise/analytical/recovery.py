from typing import Any

from seisworkbench.fem.solution import Solution
from seisworkbench.idealise.analytical.model import Model
from seisworkbench.model.units import Floats


def section_forces(model: Model, solver: Any, solution: Solution) -> Floats:
    """(case, row, 6), with the signs of `model.forces`."""
    raise NotImplementedError


def reactions(model: Model, solution: Solution) -> Floats:
    """(case, foot, 6): what each of `model.feet` puts on its foundation."""
    raise NotImplementedError


def wall_displacements(model: Model, solution: Solution) -> Floats:
    """(case, wall, 2): of the bottom and the top of each of the building's walls, along it."""
    raise NotImplementedError


def floor_displacements(model: Model, solution: Solution, deck: int, points: Floats) -> Floats:
    """(case, point, 2) at plan points (point, 2). Without a diaphragm, those of the deck's nearest node."""
    raise NotImplementedError


def floor_drifts(model: Model, solution: Solution, deck: int, points: Floats) -> Floats:
    """(case, point, 2): the displacements less those of what is beneath. They take place over the deck's height."""
    raise NotImplementedError


def drift_ratios(model: Model, solution: Solution, deck: int) -> Floats:
    """(case, place, 2): drift over height at the deck's corners and at its columns and walls, each over its own."""
    raise NotImplementedError
