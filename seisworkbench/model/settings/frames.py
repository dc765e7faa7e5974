"""How concrete frames are detailed."""

from dataclasses import dataclass
from typing import Literal

from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class FrameSettings:
    family: str = key(
        tr("Rules of detailing (Jordan always takes appendix Z)"),
        "local",
        choices={"local": tr("Local"), "z": tr("Appendix Z")},
    )
    level: Literal["ordinary", "intermediate", "special"] | None = key(
        tr("Class of the frames, if higher than required"),
        None,
        choices={"ordinary": tr("Ordinary"), "intermediate": tr("Intermediate"), "special": tr("Special")},
    )
    slab_steel_ratio: float = key(tr("Slab bars beside a beam, over the slab's section"), 0.003, low=0, high=0.03)
    couplers: bool = key(tr("Column bars are joined by couplers"), False)
