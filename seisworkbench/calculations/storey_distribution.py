"""The hand method that shares one storey's shear among its walls, columns and frames."""

from dataclasses import dataclass
from math import sqrt

import numpy as np

from seisworkbench.calculations.calculation import Calculation, Outcome
from seisworkbench.codes.syria.code import SYRIA
from seisworkbench.codes.syria.seismic import torsion
from seisworkbench.model.checks import LARGEST_RATIO
from seisworkbench.model.exhibits import Quantity, Table
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import POSITIVE, key
from seisworkbench.model.settings.analysis import AXES
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KN_PER_M, KNM, M

_TYPES = {"wall": tr("Wall"), "column": tr("Column"), "frame": tr("Frame")}
_NEEDED = {
    "wall": ("direction", "length_m", "thickness_mm"),
    "column": ("size_x_mm", "size_y_mm"),
    "frame": ("direction", "stiffness_kN_per_m"),
}


@dataclass(frozen=True, kw_only=True)
class Plan:
    x_min_m: float = key(tr("Least X"), low=-1e7, high=1e7)
    x_max_m: float = key(tr("Greatest X"), low=-1e7, high=1e7)
    y_min_m: float = key(tr("Least Y"), low=-1e7, high=1e7)
    y_max_m: float = key(tr("Greatest Y"), low=-1e7, high=1e7)

    def __post_init__(self) -> None:
        if self.x_min_m >= self.x_max_m or self.y_min_m >= self.y_max_m:
            raise InputError(tr("In plan, each greatest coordinate must exceed the least."))


@dataclass(frozen=True, kw_only=True)
class Place:
    x_m: float = key(tr("X of the centre"), low=-1e7, high=1e7)
    y_m: float = key(tr("Y of the centre"), low=-1e7, high=1e7)


@dataclass(frozen=True, kw_only=True)
class Resisting(Place):
    name: str = key(tr("Name"))
    type: str = key(tr("Kind"), choices=_TYPES)
    direction: str | None = key(tr("Direction"), None, choices=AXES)
    length_m: float = key(tr("Length"), 0.0, low=0, high=500)
    thickness_mm: float = key(tr("Thickness"), 0.0, low=0, high=5000)
    size_x_mm: float = key(tr("Size along X"), 0.0, low=0, high=1e4)
    size_y_mm: float = key(tr("Size along Y"), 0.0, low=0, high=1e4)
    stiffness_kN_per_m: float = key(tr("Stiffness"), 0.0, low=0, high=1e10)

    def __post_init__(self) -> None:
        missing = tuple(name for name in _NEEDED[self.type] if not getattr(self, name))
        if missing:
            raise InputError(tr("{name} needs {keys}.", name=self.name, keys=missing))


@dataclass(frozen=True, kw_only=True)
class Input:
    direction: str = key(tr("Direction of the force"), choices=AXES)
    V_kN: float = key(tr("Storey shear"), low=POSITIVE, high=1e8)
    height_m: float = key(tr("Height of the building"), low=1, high=1000)
    storey_height_m: float | None = key(tr("Storey height"), None, low=0.5, high=100)
    fc_MPa: float | None = key(tr("Cylinder strength f'c"), None, low=5, high=100)
    Ec_MPa: float | None = key(tr("Modulus of elasticity, if not the code's"), None, low=5000, high=60000)
    plan: Plan = key(tr("Outer edges of the plan"))
    mass_centre: Place | None = key(tr("Centre of mass"), None)
    Ax: float | None = key(tr("Ax, if fixed"), None, low=1, high=3)
    elements: tuple[Resisting, ...] = key(tr("Elements"))

    def __post_init__(self) -> None:
        if not (self.fc_MPa or self.Ec_MPa) and any(element.type != "frame" for element in self.elements):
            raise InputError(tr("Walls and columns need fc_MPa or Ec_MPa."))


def run(given: Input) -> Outcome:
    axis, plan, V = "xy".index(given.direction), given.plan, given.V_kN * KN
    stiffness = np.array([_stiffness(element, given) for element in given.elements]).reshape(-1, 2)
    places = np.array([(element.x_m, element.y_m) for element in given.elements]).reshape(-1, 2) * M
    edges = np.array([(plan.y_min_m, plan.y_max_m), (plan.x_min_m, plan.x_max_m)][axis]) * M
    centre = (given.mass_centre.y_m, given.mass_centre.x_m)[axis] * M if given.mass_centre else float(edges.mean())
    found = torsion.distribute(V, axis, stiffness, places, centre, edges, given.Ax)
    shears = {
        "direct_shear": found.direct,
        "torsion_shear": found.torsional,
        "shear": found.direct + found.torsional,
        "cross_shear": found.across,
    }
    values = {
        "element_stiffness_kN_per_m": (stiffness[:, axis] / KN_PER_M).tolist(),
        "total_stiffness_kN_per_m": float(stiffness[:, axis].sum()) / KN_PER_M,
        "rigidity_centre_x_m": float(found.rigidity_centre[0]) / M,
        "rigidity_centre_y_m": float(found.rigidity_centre[1]) / M,
        "torsional_stiffness_kNm": found.torsional_stiffness / KNM,
        "eccentricity_m": found.eccentricity / M,
        "accidental_eccentricity_m": found.accidental / M,
        "symmetry_ratio": abs(found.eccentricity) / found.accidental,
        "torsion_ratio": min(found.edge_ratio / torsion.IRREGULAR_ABOVE, LARGEST_RATIO),
        "torsionally_irregular": found.edge_ratio > torsion.IRREGULAR_ABOVE,
        "Ax": found.Ax,
        "design_eccentricities_m": (found.design_eccentricities / M).tolist(),
        "torsion_kNm": V * float(abs(found.design_eccentricities).max()) / KNM,
        **{f"element_{name}_kN": (shear / KN).tolist() for name, shear in shears.items()},
    }
    titles = (tr("Direct shear"), tr("Torsional shear"), tr("Shear"), tr("Shear across the force"))
    columns = (Quantity(tr("Name")), Quantity(tr("Stiffness"), "kN/m"), *(Quantity(title, "kN") for title in titles))
    numbers = np.column_stack([stiffness[:, axis], *shears.values()]).tolist()
    rows = tuple((element.name, *row) for element, row in zip(given.elements, numbers, strict=True))
    warnings = [torsion.unsymmetric()] if abs(found.eccentricity) > found.accidental else []
    return Outcome(values, (), warnings, [Table("distribution", tr("Shear of each element"), columns, rows)])


def _stiffness(element: Resisting, given: Input) -> tuple[float, float]:
    Ec, H = given.Ec_MPa or SYRIA.modulus_factor * sqrt(given.fc_MPa or 0.0), given.height_m * M
    if element.type == "column":
        a, b, h = element.size_x_mm, element.size_y_mm, (given.storey_height_m or given.height_m) * M
        return torsion.column_stiffness(Ec, a, b, h, H), torsion.column_stiffness(Ec, b, a, h, H)
    K = element.stiffness_kN_per_m * KN_PER_M
    if element.type == "wall":
        K = torsion.wall_stiffness(Ec, element.length_m * M, element.thickness_mm, H)
    return (K, 0.0) if element.direction == "x" else (0.0, K)


_WALL = {"type": "wall", "length_m": 4.0, "thickness_mm": 200}
CALCULATION = Calculation(
    "storey-distribution",
    tr("Storey shear shared by the hand method"),
    Input,
    run,
    {
        "direction": "x",
        "V_kN": 1000,
        "height_m": 12.8,
        "fc_MPa": 25,
        "plan": {"x_min_m": 0, "x_max_m": 18, "y_min_m": 0, "y_max_m": 12},
        "elements": [
            {"name": "W1", "direction": "x", "x_m": 9, "y_m": 0.1, **_WALL},
            {"name": "W2", "direction": "x", "x_m": 9, "y_m": 10, **_WALL},
            {"name": "W3", "direction": "y", "x_m": 0.1, "y_m": 6, **_WALL},
            {"name": "W4", "direction": "y", "x_m": 17.9, "y_m": 6, **_WALL},
        ],
    },
)
