"""A roofed tank of 50 m³ on four columns, 12 m up."""

from seisworkbench.cad.examples import Example
from seisworkbench.model.tank_sketch import TankLayout
from seisworkbench.model.text import tr

EXAMPLE = Example(
    "elevated-tank",
    tr("An elevated tank on a frame"),
    TankLayout(
        diameter_m=4.8, wall_height_m=3.5, thickness_mm=200, floor_mm=250, roof_mm=120, support="frame"
    ).sketch(),
    {
        "code": "syria",
        "site": {"zone": "2b", "soil": "sb"},
        "system": {"x": "local-smrf", "y": "local-smrf"},
        "concrete": {"fc_MPa": 30, "fy_MPa": 400},
        "objects": {"Tank": {"tank": {"water_depth_m": 2.8}}},
    },
)
