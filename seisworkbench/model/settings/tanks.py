"""What the engineer assigns to a tank."""

from dataclasses import dataclass

from seisworkbench.model.bars.tank import LayerBars
from seisworkbench.model.schema import key
from seisworkbench.model.text import tr

SHAPES = {"circular": tr("Circular"), "rectangular": tr("Rectangular")}
BASES = {"fixed": tr("Fixed"), "hinged": tr("Hinged"), "sliding": tr("Sliding")}


@dataclass(frozen=True, kw_only=True)
class TankDetails:
    """Shared with the calculation of a circular tank. Bars that are not given are chosen, or left unchecked."""

    base: str = key(tr("Joint of wall and floor"), "fixed", choices=BASES)
    liquid_unit_weight_kN_per_m3: float = key(tr("Unit weight of the liquid"), 10.0, low=0, high=30)
    top_load_kN_per_m: float = key(tr("Load on top of the wall"), 0.0, low=0, high=5000)
    shrinkage_strain: float = key(tr("Shrinkage strain"), 0.00025, low=0, high=0.001)
    cover_inner_mm: float = key(tr("Cover, wetted face"), 40.0, low=10, high=100)
    cover_outer_mm: float = key(tr("Cover, outer face"), 25.0, low=10, high=100)
    cover_floor_mm: float = key(tr("Cover, floor"), 50.0, low=10, high=100)
    hoop_bars: LayerBars | None = key(tr("Horizontal bars, each face"), None)
    inner_bars: LayerBars | None = key(tr("Vertical bars, wetted face"), None)
    outer_bars: LayerBars | None = key(tr("Vertical bars, outer face"), None)
    floor_bars: LayerBars | None = key(tr("Top bars of the floor's edge"), None)


@dataclass(frozen=True, kw_only=True)
class TankAssignment(TankDetails):
    water_depth_m: float | None = key(tr("Depth of the liquid"), None, low=0.1, high=50)
    roof_weight_kN: float = key(tr("Weight of a roof that is not drawn"), 0.0, low=0, high=1e6)
    backfill_m: float = key(tr("Height of earth against the wall"), 0.0, low=0, high=50)
    importance_factor: float = key(tr("Importance factor I"), 1.25, low=1, high=2)
    Ri: float | None = key(tr("Ri, if not the table's"), None, low=1, high=3.25)
    overflow_accepted: bool = key(tr("Waves may spill or strike the roof"), False)
    joint_spacing_m: float | None = key(tr("Spacing of contraction joints"), None, low=1, high=200)
