"""Five storeys of old concrete frames, infilled with block above an open ground storey of shops."""

from dataclasses import replace
from itertools import accumulate, pairwise

from seisworkbench.cad.examples import Example
from seisworkbench.model.building import Section
from seisworkbench.model.sketch import Grid, wall
from seisworkbench.model.text import tr

GRID = Grid(
    x_spans=(4000,) * 4,
    y_spans=(4500,) * 2,
    heights=(4200, *[3000] * 4),
    column=Section.rectangle(400, 400),
    beam=Section.rectangle(250, 500),
    slab_thickness=140,
    overhang=200,
)
_CORNERS = ((0.0, 0.0), (16000.0, 0.0), (16000.0, 9000.0), (0.0, 9000.0), (0.0, 0.0))
INFILL = tuple(
    replace(wall(f"Infill{side}_{storey}", start, end, bottom, top - 500, 200), material="Masonry")
    for storey, (bottom, top) in enumerate(pairwise(accumulate(GRID.heights)), 2)
    for side, (start, end) in enumerate(pairwise(_CORNERS), 1)
)

EXAMPLE = Example(
    "old-frame",
    tr("An old frame with a soft ground storey, to evaluate"),
    GRID.sketch().plus(*INFILL),
    {
        "code": "jordan",
        "site": {"zone": "2b", "soil": "sc"},
        "concrete": {"fc_MPa": 17, "fy_MPa": 280},
        "system": {"x": "ordinary-moment-frame", "y": "ordinary-moment-frame"},
        "evaluation": {"tier": 1},
    },
)
