"""Six storeys with a core, on a raft."""

from dataclasses import replace

from seisworkbench.cad.examples import Example
from seisworkbench.model.building import Section
from seisworkbench.model.sketch import Grid, GridWall, rectangle, slab
from seisworkbench.model.text import tr

_CORE = ((1, 1), (2, 1)), ((1, 2), (2, 2)), ((1, 1), (1, 2)), ((2, 1), (2, 2))
_BUILDING = Grid(
    x_spans=(5000, 5000, 5000),
    y_spans=(4500, 4500, 4500),
    heights=(3300,) * 6,
    column=Section.rectangle(650, 650),
    beam=Section.rectangle(400, 650),
    slab_thickness=160,
    overhang=325,
    walls=tuple(GridWall(start, end, 300, name=f"Core{n}") for n, (start, end) in enumerate(_CORE, 1)),
).sketch()
_RAFT = replace(slab("Raft", rectangle(-1300, -1300, 16300, 14800), 0, 1400), role="footing")

EXAMPLE = Example(
    "raft",
    tr("Six storeys on a raft"),
    _BUILDING.plus(_RAFT),
    {
        "code": "syria",
        "site": {"zone": "2c", "soil": "sc"},
        "system": {"x": "walls", "y": "walls"},
        "concrete": {"fc_MPa": 30, "fy_MPa": 400},
        "foundations": {"allowable_pressure_kPa": 200, "subgrade_modulus_kN_per_m3": 30000, "founding_depth_m": 2},
    },
)
