"""A ten-storey office block in zone 3: special frames round a box core, with a door in two of its walls."""

from seisworkbench.cad.examples import Example
from seisworkbench.model.building import Section
from seisworkbench.model.sketch import Grid, GridWall
from seisworkbench.model.text import tr

_DOOR = (1600.0, 2300.0)
_SKETCH = Grid(
    x_spans=(4500, 4500, 5500, 4500, 4500),
    y_spans=(5000, 4500, 5000),
    heights=(3600, *[3300] * 9),
    column=Section.rectangle(700, 700),
    beam=Section.rectangle(400, 700),
    slab_thickness=160,
    overhang=350,
    walls=(
        GridWall((2, 1), (3, 1), 350, _DOOR, "CoreSouth"),
        GridWall((2, 2), (3, 2), 350, _DOOR, "CoreNorth"),
        GridWall((2, 1), (2, 2), 350, name="CoreWest"),
        GridWall((3, 1), (3, 2), 350, name="CoreEast"),
    ),
).sketch()

EXAMPLE = Example(
    "ten-storey-dual",
    tr("Ten storeys with a core and special frames"),
    _SKETCH,
    {
        "code": "syria",
        "site": {"zone": "3", "soil": "sc"},
        "system": {"x": "local-dual-smrf-25", "y": "local-dual-smrf-25"},
        "loads": {"partitions_kPa": 1.5},
        "concrete": {"fc_MPa": 35, "fy_MPa": 400},
    },
)
