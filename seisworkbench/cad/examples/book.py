"""Example 3-1 of the Syrian textbook Reinforced Concrete 4: a four-storey warehouse with eight shear walls.

As in the book, the walls alone resist the earthquake, on their gross sections.
"""

from seisworkbench.cad.examples import Example
from seisworkbench.model.building import Section
from seisworkbench.model.sketch import Grid, GridWall
from seisworkbench.model.text import tr

_SKETCH = Grid(
    x_spans=(4500, 5500, 4500),
    y_spans=(4000, 5000, 4000, 4000),
    heights=(4600, 3600, 3600, 3600),
    column=Section.rectangle(400, 400),
    beam=Section.rectangle(300, 600),
    slab_thickness=150,
    overhang=100,
    walls=(
        GridWall((0, 0), (1, 0), name="Wx1"),
        GridWall((2, 0), (3, 0), name="Wx2"),
        GridWall((1, 3), (2, 3), name="Wx3"),
        GridWall((1, 4), (2, 4), name="Wx4"),
        GridWall((0, 3), (0, 4), name="Wy1"),
        GridWall((1, 1), (1, 2), name="Wy2"),
        GridWall((2, 1), (2, 2), name="Wy3"),
        GridWall((3, 3), (3, 4), name="Wy4"),
    ),
).sketch()

# The book's 14.45 kPa covers everything but the walls; the slabs, beams and columns drawn here weigh the rest.
_FINISHES_KPA = 9.26

EXAMPLE = Example(
    "book",
    tr("Four-storey warehouse with shear walls"),
    _SKETCH,
    {
        "code": "syria",
        "site": {"zone": "2a", "soil": "sc"},
        "system": {"x": "walls", "y": "walls"},
        "concrete": {"fc_MPa": 20, "fy_MPa": 360},
        "loads": {
            "finishes_kPa": _FINISHES_KPA,
            "use": "warehouse",
            "roof_use": "warehouse",
            "partitions_kPa": 0,
            "live_kPa": 5,
            "roof_finishes_kPa": _FINISHES_KPA,
            "roof_live_kPa": 5,
        },
        "analysis": {"stiffness": {"wall": 1.0}},
    },
)
