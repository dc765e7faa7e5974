"""The bars of one span of a beam: as entered or chosen, and as laid out for drawing."""

from dataclasses import dataclass, replace
from typing import Literal

from seisworkbench.model.bars.common import Bars, SpacedBars
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class FaceBars:
    """All the bars of the top or of the bottom at three sections. Left is the member's start."""

    left: tuple[Bars, ...] = key(tr("At the left support"))
    mid: tuple[Bars, ...] = key(tr("In the span"))
    right: tuple[Bars, ...] = key(tr("At the right support"))

    @property
    def sections(self) -> tuple[tuple[Bars, ...], ...]:
        return self.left, self.mid, self.right

    def mirrored(self) -> "FaceBars":
        return FaceBars(left=self.right, mid=self.mid, right=self.left)

    def __post_init__(self) -> None:
        if not all(self.sections):
            raise InputError(tr("A beam needs top and bottom bars at each of left, mid and right."))


@dataclass(frozen=True, kw_only=True)
class BeamBars:
    top: FaceBars = key(tr("Top bars"))
    bottom: FaceBars = key(tr("Bottom bars"))
    stirrups_end: SpacedBars = key(tr("Stirrups in the end zones"))
    stirrups_mid: SpacedBars = key(tr("Stirrups in the middle"))
    side: Bars | None = key(tr("Side bars, both faces together"), None)

    def mirrored(self) -> "BeamBars":
        return replace(self, top=self.top.mirrored(), bottom=self.bottom.mirrored())


#: A bar that "continues" stops at the middle of the support, where the same bar of the next span takes over.
BarEnd = Literal["straight", "hook", "continues"]


@dataclass(frozen=True)
class BarRun:
    """Bars of one size side by side, at `y` across the section and `z` up it, both from the middle of the web.

    A hook is of 90°, turns towards mid-depth and has a tail of `hook_tail`.
    """

    face: Literal["top", "bottom", "side"]
    layer: int
    diameter: float
    y: tuple[float, ...]
    z: float
    start: float
    end: float
    ends: tuple[BarEnd, BarEnd]
    hook_tail: float


@dataclass(frozen=True)
class Splice:
    """Of the bars of a face that run through the span. Without length it is a coupler."""

    face: Literal["top", "bottom"]
    start: float
    end: float


@dataclass(frozen=True)
class StirrupZone:
    """Closed hoops with 135° hooks; legs beyond two are inner hoops or crossties. The first is at `start`."""

    kind: Literal["end", "middle", "lap", "joint"]
    start: float
    end: float
    stirrups: SpacedBars


@dataclass(frozen=True, kw_only=True)
class BeamLayout:
    """All that is needed to draw one span. Distances along it are from the face of its left support."""

    bars: BeamBars
    #: The rectangle that holds the bars, and the y of its middle in the member's section.
    b: float
    h: float
    offset: float
    cover: float
    clear_span: float
    #: The larger effective depth of the two faces: left, mid and right.
    depths: tuple[float, ...]
    runs: tuple[BarRun, ...]
    splices: tuple[Splice, ...]
    zones: tuple[StirrupZone, ...]
    hoop_tail: float
    #: The spans of its continuous line in order: each member's id, and whether it runs against the line.
    line: tuple[tuple[str, bool], ...]
    #: The slab bars counted with the top bars at a joint.
    slab_steel: float
