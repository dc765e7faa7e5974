"""The bars of rafts, footings and tie beams, in axes turned by `angle` about the building's origin."""

from dataclasses import dataclass

from seisworkbench.model.bars.common import Bars, SpacedBars
from seisworkbench.model.building import Ring


@dataclass(frozen=True)
class AddedBars:
    """One between each two bars of the mesh, over a box (x0, y0, x1, y1) that includes their anchorage."""

    diameter: float
    box: tuple[float, float, float, float]


@dataclass(frozen=True, kw_only=True)
class MatLayer:
    top: bool
    #: Its bars run along x (0) or y (1).
    way: int
    mesh: SpacedBars
    added: tuple[AddedBars, ...]
    z: float
    lap: float


@dataclass(frozen=True, kw_only=True)
class MatLayout:
    """Foundations that are cast as one have one layout, which the first of them holds."""

    rings: tuple[Ring, ...]
    angle: float
    thickness: float
    cover: float
    layers: tuple[MatLayer, ...]


@dataclass(frozen=True, kw_only=True)
class TieLayout:
    """`main` lie at the top, and again at the bottom. `box` is (x0, y0, x1, y1), with x along the beam."""

    angle: float
    box: tuple[float, float, float, float]
    cover: float
    main: Bars
    hoops: SpacedBars
    lap: float
