"""The open circular tank of the textbook's example 6-1, with a fixed foot. The textbook gives it no site."""

from seisworkbench.cad.examples import Example
from seisworkbench.model.tank_sketch import TankLayout
from seisworkbench.model.text import tr

EXAMPLE = Example(
    "ground-tank",
    tr("The textbook's circular tank"),
    TankLayout(diameter_m=20, wall_height_m=6, thickness_mm=450, thickness_top_mm=200, floor_mm=500).sketch(),
    {
        "code": "syria",
        "site": {"zone": "2a", "soil": "sb"},
        "system": {"x": "local-smrf", "y": "local-smrf"},
        "concrete": {"fc_MPa": 18, "fy_MPa": 400},
        "foundations": {"allowable_pressure_kPa": 350},
        "objects": {"Tank": {"tank": {"water_depth_m": 5.5, "top_load_kN_per_m": 17}}},
    },
)
