"""The parts of walls for which forces are found: piers, the spandrels between them, and connected legs together."""

from dataclasses import dataclass

from seisworkbench.model.building import Point2


@dataclass(frozen=True)
class Pier:
    """A solid vertical strip of a wall, from `s0` to `s1` along it and `z0` to `z1` up it.

    A wall with no large opening is one pier. Local x is up and z is along the wall, so N, Vz and My act in its plane.
    Forces are about the middle of the strip. Stations are heights above `z0`: the first is negative where a sill stands
    on no wall, and the last is at the soffit of any beam that is fixed into the wall's top.
    """

    id: str
    wall: str
    s0: float
    s1: float
    z0: float
    z1: float


@dataclass(frozen=True)
class Spandrel:
    """The concrete over an opening, up to the opening above if there is one. It is reported with `wall`.

    Local x is along the wall and z is up, as for a beam. Its stations run from `s0` to `s1`.
    """

    id: str
    wall: str
    s0: float
    s1: float
    z0: float
    z1: float


@dataclass(frozen=True)
class Core:
    """Piers of one storey that are joined along vertical edges: an L, T, C or box.

    Local x is up and z is the building's X. Forces are about `centroid`; stations are heights above the walls' foot.
    """

    id: str
    piers: tuple[str, ...]
    centroid: Point2
