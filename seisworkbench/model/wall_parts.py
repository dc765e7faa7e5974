"""The parts of walls for which forces are found: piers, the spandrels between them, and connected legs together."""

from dataclasses import dataclass

from seisworkbench.model.building import Point2


@dataclass(frozen=True)
class Pier:
    """A solid vertical strip of a wall, from `s0` to `s1` along it and `z0` to `z1` up it.

    A wall with no large opening is one pier. Local x is up and z is along the wall, so N, Vz and My act in its plane.
    Its stations run from the bottom to the top, and forces are about the middle of the strip.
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

    Local x is up and z is the building's X. Forces are about `centroid`, at the bottom and the top.
    """

    id: str
    piers: tuple[str, ...]
    centroid: Point2
