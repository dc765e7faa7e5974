"""A tank: an upright wall, round or rectangular, on a flat floor."""

import math
from dataclasses import dataclass

import numpy as np

from seisworkbench.model.building import Body, Building, Point2, Point3
from seisworkbench.model.settings.tanks import TankAssignment
from seisworkbench.model.units import KN_PER_M3, Floats

_SIDES = 96
#: A tank drawn this far down into a floor still stands on it.
_SUNK = 700.0


@dataclass(frozen=True, kw_only=True)
class Vessel:
    """`length` and `width` are inside, at the floor; of a circle both are the diameter. `H` is up to the roof."""

    circular: bool
    length: float
    width: float
    H: float
    t_base: float
    t_top: float
    floor: float = 0.0
    roof: float = 0.0
    #: How far the floor runs on beyond the wall, and how far the inner face leans out over its height.
    toe: float = 0.0
    flare: float = 0.0
    #: The middle of the floor's top, and the direction of the length from X.
    origin: Point3 = (0.0, 0.0, 0.0)
    angle: float = 0.0

    @property
    def t_mean(self) -> float:
        return (self.t_base + self.t_top) / 2

    @property
    def spans(self) -> Point2:
        """The largest inner length and width."""
        return self.length + 2 * max(self.flare, 0.0), self.width + 2 * max(self.flare, 0.0)

    @property
    def axes(self) -> Floats:
        """Rows: along the length, along the width, and up."""
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])

    @property
    def outside(self) -> list[Point2]:
        """The outer surface upwards: how far out from the foot of the inner face, and how far above the floor."""
        edge, head = self.t_base + self.toe, self.flare + self.t_top
        corners = [(edge, -self.floor), (edge, 0.0), (self.t_base, 0.0), (head, self.H), (head, self.H + self.roof)]
        return list(dict.fromkeys(corners))

    @property
    def inside(self) -> list[Point2]:
        return [(0.0, 0.0), (self.flare, self.H)]

    @property
    def wall_volume(self) -> float:
        return self.H * self.perimeter((self.flare + self.t_mean) / 2) * self.t_mean

    @property
    def floor_volume(self) -> float:
        return self.floor * self.area(self.t_base + self.toe)

    @property
    def roof_volume(self) -> float:
        return self.roof * self.area(self.flare + self.t_top)

    def thickness(self, y: Floats) -> Floats:
        return np.asarray(self.t_base + (self.t_top - self.t_base) * y / self.H)

    def area(self, offset: float = 0.0) -> float:
        return (self.length + 2 * offset) * (self.width + 2 * offset) * (math.pi / 4 if self.circular else 1.0)

    def perimeter(self, offset: float = 0.0) -> float:
        return (self.length + self.width + 4 * offset) * (math.pi / 2 if self.circular else 2.0)

    def plan(self, offset: float) -> Floats:
        """(point, 2): the outline that far outside the inner face, anticlockwise, in the tank's own axes."""
        turns = np.arange(_SIDES) * 2 * np.pi / _SIDES
        corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
        unit = np.column_stack([np.cos(turns), np.sin(turns)]) if self.circular else corners
        return np.asarray(unit * (self.length / 2 + offset, self.width / 2 + offset))

    def rings(self, profile: list[Point2]) -> Floats:
        """(ring, point, 3): the outline through each point of a profile, in its place."""
        local = [np.pad(self.plan(offset), ((0, 0), (0, 1)), constant_values=z) for offset, z in profile]
        return np.asarray(np.array(local) @ self.axes + self.origin)


@dataclass(frozen=True, kw_only=True)
class Tank(Body):
    """Its `weight` is that of the full tank. `h` is the depth of the liquid."""

    vessel: Vessel
    h: float
    unit_weight: float
    #: Of the roof and whatever else stands on the wall.
    top_weight: float

    @property
    def given(self) -> TankAssignment:
        return self.assigned.tank or TankAssignment()

    @property
    def gamma(self) -> float:
        return self.given.liquid_unit_weight_kN_per_m3 * KN_PER_M3

    @property
    def liquid_weight(self) -> float:
        return self.gamma * self.h * self.vessel.area(max(self.vessel.flare, 0.0))

    @property
    def floor_weight(self) -> float:
        return self.unit_weight * self.vessel.floor_volume

    @property
    def is_roofed(self) -> bool:
        return bool(self.vessel.roof or self.given.roof_weight_kN)

    def level_in(self, building: Building) -> float | None:
        """Of the floor that it stands on; None on the ground."""
        return max((level for level in building.levels[1:] if level <= self.bottom + _SUNK), default=None)


@dataclass(frozen=True)
class Staging:
    """What holds up an elevated tank. `height` is to the tank's floor, and `stiffness` at its centre of mass."""

    height: float
    stiffness: float
    weight: float
    floor_weight: float


def tanks_of(building: Building) -> list[Tank]:
    return [body for body in building.bodies if isinstance(body, Tank)]
