import numpy as np
import pytest

from seisworkbench.model.building import Member, Opening, Section, Slab, Wall
from seisworkbench.model.sketch import rectangle
from seisworkbench.output.meshes import mesh_of

COMMON = {"object": "", "label": "", "storey": 1, "weight": 0.0}
SLAB = Slab(
    id="slab",
    kind="slab",
    outline=((0, 0), (6000, 0), (6000, 2000), (3000, 2000), (3000, 5000), (0, 5000)),
    holes=(rectangle(500, 500, 1500, 1500),),
    level=3000,
    thickness=200,
    **COMMON,
)
WALL = Wall(
    id="wall",
    kind="wall",
    start=(0, 0),
    end=(4000, 0),
    bottom=0,
    top=3000,
    thickness=200,
    openings=(Opening(1000, 2000, 0, 2100),),
    **COMMON,
)
BEAM = Member(
    id="beam",
    kind="beam",
    start=(0, 0, 3000),
    end=(0, 5000, 3000),
    z_axis=(0, 0, 1),
    section=Section.rectangle(300, 600),
    joints=(),
    faces=(250, 100),
    shift=(0, 0, -300),
    **COMMON,
)
MESH = mesh_of([SLAB, WALL, BEAM])


def test_a_beam_is_drawn_where_its_concrete_is():
    assert MESH.boxes[2] == pytest.approx(np.array([[-150, 250, 2400], [150, 4900, 3000]]), abs=7)


@pytest.mark.parametrize(
    ("start", "direction", "hit"),
    [
        ((2000, 1000, 9000), (0, 0, -1), 0),
        ((1000, 1000, 9000), (0, 0, -1), None),
        ((5000, 4000, 9000), (0, 0, -1), None),
        ((3000, -900, 1000), (0, 1, 0), 1),
        ((1500, -900, 1000), (0, 1, 0), None),
        ((1500, -900, 2500), (0, 1, 0), 1),
        ((0, 3000, 0), (0, 0, 1), 2),
    ],
)
def test_a_ray_passes_through_holes_and_doors(start, direction, hit):
    assert MESH.first_hit(np.array(start, float), np.array(direction, float), np.ones(3, bool)) == hit


def test_nothing_makes_an_empty_mesh():
    assert mesh_of([]).first_hit(np.zeros(3), np.ones(3), np.ones(0, bool)) is None
