"""How concrete walls are designed."""

from dataclasses import dataclass

from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class WallSettings:
    roughened_joints: bool = key(tr("Construction joints are roughened to 6 mm"), False)
