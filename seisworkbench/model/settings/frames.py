"""How concrete frames are detailed."""

from dataclasses import dataclass

from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class FrameSettings:
    couplers: bool = key(tr("Column bars are joined by couplers"), False)
