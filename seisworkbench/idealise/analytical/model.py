"""The analytical model: everything that does not depend on stiffness or load."""

from dataclasses import dataclass

from seisworkbench.model.building import Building, Point3, Ring
from seisworkbench.model.units import Floats, Ints
from seisworkbench.model.wall_parts import Core, Pier, Spandrel


@dataclass(frozen=True, eq=False, kw_only=True)
class Deck:
    """What moves together at one level: connected slabs as one rigid diaphragm, or the nodes of a floor with none."""

    storey: int
    level: float
    #: Empty where there is no diaphragm.
    slabs: tuple[str, ...]
    #: The convex hull of its plan, and its least and greatest x and y as (2, 2): rows least and greatest.
    outline: Ring
    extents: Floats
    #: Of its slabs, less their holes; of the outline where it has none.
    area: float
    #: The deck from which most of its columns and walls rise (None for the ground), and its height above that.
    beneath: int | None
    height: float
    #: Decks of one block are joined by the structure above the ground.
    block: int
    #: The columns, walls and braces that reach it from beneath.
    uprights: tuple[str, ...]


@dataclass(frozen=True, eq=False, kw_only=True)
class Model:
    building: Building
    #: (node, 3)
    points: Floats
    #: (line, 2) and (quad, 4): nodes, for drawing; and the id of the element of each.
    lines: Ints
    quads: Ints
    line_elements: tuple[str, ...]
    quad_elements: tuple[str, ...]
    #: From the lowest up.
    decks: tuple[Deck, ...]
    piers: tuple[Pier, ...]
    spandrels: tuple[Spandrel, ...]
    cores: tuple[Core, ...]
    #: The rows of `section_forces` of each member, pier, spandrel and core; and (row,) their stations.
    rows: dict[str, slice]
    stations: Floats
    #: The elements that stand on the ground, and the point about which each one's reaction is given.
    feet: dict[str, Point3]
    #: For each wall or column with nothing of its kind beneath it, the beams, columns and walls that carry it.
    carriers: dict[str, tuple[str, ...]]
