"""The bars of one storey of a wall: as they are entered, and as they are laid out for drawing."""

from dataclasses import dataclass

from seisworkbench.model.bars.common import BAR_HIGH, BAR_LOW, Bars, SpacedBars
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class WallHoops:
    diameter_mm: float = key(tr("Diameter"), low=BAR_LOW, high=BAR_HIGH)
    spacing_mm: float = key(tr("Spacing"), low=20, high=2000)
    legs_along: int = key(tr("Legs along the wall"), 2, low=2, high=50)
    legs_across: int = key(tr("Legs across the wall"), 2, low=2, high=1000)

    def __str__(self) -> str:
        return f"T{self.diameter_mm:g}@{self.spacing_mm:g}"


@dataclass(frozen=True, kw_only=True)
class SectionBars:
    """The first and last rows of an end column hold `legs_along` bars, and the others two."""

    end: tuple[Bars, ...] = key(tr("Bars of one end column"))
    web_vertical: SpacedBars = key(tr("Vertical web bars"))
    web_horizontal: SpacedBars = key(tr("Horizontal web bars"))
    hoops: WallHoops = key(tr("Hoops of the end columns"))

    def __post_init__(self) -> None:
        if sum(group.count for group in self.end) % 2 or self.rows < 2:
            raise InputError(tr("An end column needs an even number of bars, and at least twice legs_along."))
        if self.hoops.legs_across > self.rows:
            raise InputError(tr("legs_across must be at most the end column's {rows} rows of bars.", rows=self.rows))

    @property
    def rows(self) -> int:
        return 2 + sum(group.count for group in self.end) // 2 - self.hoops.legs_along


@dataclass(frozen=True, kw_only=True)
class PierBars(SectionBars):
    """An end length of half the pier's or more makes the whole pier one column, with `end` as all its bars."""

    end_length_mm: float | None = key(tr("Length of an end column"), None, low=100, high=1e6)
    dowels: SpacedBars | None = key(tr("Dowels across the construction joint"), None)


@dataclass(frozen=True, kw_only=True)
class CouplingBars:
    """With `diagonals`, a cross-tie of the stirrups' size holds each pair of side bars at every stirrup."""

    main: Bars = key(tr("Top bars, and the same at the bottom"))
    stirrups: SpacedBars = key(tr("Stirrups"))
    side: SpacedBars = key(tr("Side bars"))
    diagonals: Bars | None = key(tr("Bars of one diagonal group"), None)


@dataclass(frozen=True, kw_only=True)
class WallBars(PierBars):
    """Those of the first pier from the wall's start. The last entry of each list serves for all that follow."""

    further_piers: tuple[PierBars, ...] = key(tr("Bars of the second and later piers, if different"), ())
    coupling_beams: tuple[CouplingBars, ...] = key(tr("Bars over the openings"), ())


@dataclass(frozen=True)
class BarRow:
    """Vertical bars `s` from the pier's `s0`, evenly spaced across the wall from −`offset` to `offset`."""

    s: float
    offset: float
    diameters: tuple[float, ...]


@dataclass(frozen=True, kw_only=True)
class PierLayout:
    """`s0` and `s1` bound its concrete along the wall: where legs meet, one runs through and the others stop at it.

    Hoops have 135° hooks and lie `cover` inside each of `columns`; legs across hold rows spread evenly from the first
    to the last. Horizontal bars lie outside the vertical ones, and end in hooks at the far side of the end columns or,
    at a `joined` end, of the leg that is met. A pier that is one column has no `web_rows`, and a short one has no
    horizontal bars either.
    """

    id: str
    s0: float
    s1: float
    z0: float
    z1: float
    #: From the lowest sill to the highest head of the openings beside it; `z0` and `z1` are the storey's.
    clear: tuple[float, float]
    joined: tuple[bool, bool]
    bars: PierBars
    #: Start and end of each end column, from `s0`.
    columns: tuple[tuple[float, float], ...]
    column_rows: tuple[BarRow, ...]
    web_rows: tuple[BarRow, ...]
    horizontal: SpacedBars | None
    #: The boundary elements are special over the pier's height.
    special: bool
    #: The top of the special height, below which the end bars may not be lapped. It may lie in a storey above.
    laps_above: float
    end_lap: float
    web_lap: float
    horizontal_lap: float
    #: Of the end bars into what lies below, and of each dowel on either side of the joint.
    anchorage: float
    dowel_anchorage: float
    #: How far the hoops run on below `z0`, where no pier continues there.
    hoops_below: float
    #: Cross-ties hold the web's vertical bars as in a column.
    web_ties: bool
    #: The hoops are to be closer through the depth of the slab and beams.
    tight_in_floor: bool


@dataclass(frozen=True, kw_only=True)
class SpandrelLayout:
    """The main bars and the diagonals run on into the piers by their anchorage; the side bars by 150 only."""

    id: str
    s0: float
    s1: float
    z0: float
    z1: float
    bars: CouplingBars
    #: The main bars of each layer, outermost first, and that layer's distance from the top or the bottom.
    layers: tuple[tuple[int, float], ...]
    anchorage: float
    #: From the top or the bottom to the centre of a diagonal group at the face of a pier.
    diagonal_offset: float = 0.0
    #: The bars of a group across the wall, and the distance between their centres, both ways.
    diagonals_across: int = 0
    diagonal_pitch: float = 0.0
    diagonal_anchorage: float = 0.0


@dataclass(frozen=True, kw_only=True)
class WallLayout:
    """All the steel of one wall element. `s` is along the wall from its start, and `z` as everywhere."""

    cover: float
    piers: tuple[PierLayout, ...]
    spandrels: tuple[SpandrelLayout, ...] = ()
    #: Along each side of an opening that has no end column or coupling beam, running on past the corners.
    trimmers: Bars | None = None
    trimmer_anchorage: float = 0.0

    @property
    def as_entered(self) -> WallBars:
        """What to assign to the wall to have these same bars checked."""
        first, *further = (pier.bars for pier in self.piers)
        beams = tuple(spandrel.bars for spandrel in self.spandrels)
        return WallBars(**vars(first), further_piers=tuple(further), coupling_beams=beams)
