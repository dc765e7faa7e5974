"""The bars of one span of a beam."""

from dataclasses import dataclass

from seisworkbench.model.bars.common import Bars, SpacedBars
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class FaceBars:
    """All the bars of the top or of the bottom at three sections. Left is the member's start."""

    left: tuple[Bars, ...] = key(tr("At the left support"))
    mid: tuple[Bars, ...] = key(tr("In the span"))
    right: tuple[Bars, ...] = key(tr("At the right support"))


@dataclass(frozen=True, kw_only=True)
class BeamBars:
    top: FaceBars = key(tr("Top bars"))
    bottom: FaceBars = key(tr("Bottom bars"))
    stirrups_end: SpacedBars = key(tr("Stirrups in the end zones"))
    stirrups_mid: SpacedBars = key(tr("Stirrups in the middle"))
