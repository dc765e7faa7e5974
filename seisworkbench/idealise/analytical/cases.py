"""What the analysis asks of the model: the loads of a case, and the stiffness of the elements."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from seisworkbench.model.building import Point2
from seisworkbench.model.units import Floats


@dataclass(frozen=True)
class FacePressure:
    """A pressure on the solid face of a wall. It pushes square to the wall, to the side that `towards` points to.

    It is linear between the `pressures` at the heights `z`, which rise, and is nothing beyond them.
    """

    wall: str
    towards: Point2
    z: tuple[float, ...]
    pressures: tuple[float, ...]


@dataclass(frozen=True, eq=False)
class Push:
    """A load in any direction on a member: (3,) per unit of its length, or a force at the `station`. It has no mass."""

    member: str
    force: Floats
    station: float | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Case:
    """The sum of whatever is given. Gravity is positive downwards."""

    #: The weight of every member, wall, slab and body.
    self_weight: bool = False
    #: By the id of a slab, or of a member that carries roof cladding.
    pressures: Mapping[str, float] = field(default_factory=dict)
    #: Takes the assigned extra loads of this kind, "dead" or "live". The dead include cladding.
    extra: str | None = None
    #: By the id of a body: a weight on it, and a couple (2,) that presses it down towards +X and +Y.
    weights: Mapping[str, float] = field(default_factory=dict)
    tilts: Mapping[str, Floats] = field(default_factory=dict)
    pushes: tuple[Push, ...] = ()
    faces: tuple[FacePressure, ...] = ()
    #: (deck, 3): FX, FY and MZ at each deck's mass centre. They are spread as its mass is.
    forces: Floats | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Stiffness:
    """Mappings are by element id, and hold every member and wall."""

    E: Mapping[str, float]
    #: On both inertias of a member; on the whole stiffness of a wall.
    factors: Mapping[str, float]
    #: On the torsion constant of concrete beams.
    beam_torsion: float = 1.0
    #: Beams and columns that are pinned, and walls that keep only their vertical stiffness. For lateral loads alone.
    no_lateral: frozenset[str] = frozenset()
