"""What overrides the reading of the drawing as a whole."""

from dataclasses import dataclass

from seisworkbench.model.schema import key
from seisworkbench.model.text import tr


@dataclass(frozen=True, kw_only=True)
class GeometrySettings:
    x_axis_deg: float | None = key(tr("Direction of the building's X axis in the document"), None, low=-360, high=360)
    base_level_m: float | None = key(tr("Level of the top of the foundations"), None, low=-1e4, high=1e4)
    tolerance_mm: float = key(tr("Widest gap that is an error of drawing"), 45.0, low=1, high=150)
