from collections import defaultdict
from itertools import pairwise

import numpy as np
import pytest

from seisworkbench.idealise.tributary import body_bearings, slab_bearings
from seisworkbench.model.building import Body, Building, Member, Section, Slab, Wall
from seisworkbench.model.notices import ModelError
from seisworkbench.model.settings.objects import Assignment

Z = 3000.0


def common(name, kind):
    return {"id": name, "kind": kind, "object": name, "label": name, "storey": 1, "weight": 1.0}


def beam(name, start, end):
    section = Section.rectangle(300, 500)
    return Member(
        **common(name, "beam"), start=(*start, Z), end=(*end, Z), z_axis=(0, 0, 1), section=section, joints=()
    )


def column(name, at):
    section = Section.rectangle(400, 400)
    return Member(**common(name, "column"), start=(*at, 0), end=(*at, Z), z_axis=(1, 0, 0), section=section, joints=())


def rectangle(x0, y0, x1, y1):
    return ((x0, y0), (x1, y0), (x1, y1), (x0, y1))


def slab(outline, name="slab", holes=(), **assigned):
    return Slab(
        **common(name, "slab"), outline=outline, holes=holes, level=Z, thickness=150, assigned=Assignment(**assigned)
    )


def panel(x=6000, y=4000):
    corners = rectangle(0, 0, x, y)
    sides = pairwise((*corners, corners[0]))
    return [beam(name, *side) for name, side in zip(("south", "east", "north", "west"), sides, strict=True)]


def building(members, slabs=(), walls=(), bodies=()):
    return Building(levels=(0, Z), members=tuple(members), slabs=tuple(slabs), walls=tuple(walls), bodies=tuple(bodies))


def totals(bearings, unit=1e6):
    found = defaultdict(float)
    for bearing in bearings:
        found[bearing.element] += bearing.total / unit
    return {name: total for name, total in found.items() if abs(total) > 1e-9}


def test_a_two_way_panel_gives_triangles_and_trapezoids():
    bearings = slab_bearings(building(panel(), [slab(rectangle(0, 0, 6000, 4000))]))["slab"]
    assert totals(bearings) == pytest.approx({"south": 8, "north": 8, "east": 4, "west": 4})
    south = [(b.s0, b.s1, b.w0, b.w1) for b in bearings if b.element == "south" and b.s1 > b.s0]
    assert np.allclose(south, [(0, 2000, 0, 2000), (2000, 4000, 2000, 2000), (4000, 6000, 2000, 0)], atol=1e-3)


@pytest.mark.parametrize(("direction", "expected"), [(None, {"south": 12, "north": 12}), (0, {"east": 12, "west": 12})])
def test_a_one_way_slab_spans_the_short_way_unless_told(direction, expected):
    floor = slab(rectangle(0, 0, 6000, 4000), span="ribbed", span_direction_deg=direction)
    assert totals(slab_bearings(building(panel(), [floor]))["slab"]) == pytest.approx(expected)


def test_a_flat_slab_gives_each_column_its_rectangle():
    columns = [column(f"{i}{j}", (5000 * i, 4000 * j)) for i in range(3) for j in range(3)]
    found = totals(slab_bearings(building(columns, [slab(rectangle(0, 0, 10000, 8000))]))["slab"])
    assert [found[name] for name in ("11", "01", "10", "22")] == pytest.approx([20, 10, 10, 5], rel=2e-3)


def test_a_wall_under_a_beam_takes_the_load_once():
    wall = Wall(**common("wall", "wall"), start=(0, 0), end=(3000, 0), bottom=0, top=Z, thickness=200)
    found = totals(slab_bearings(building(panel(), [slab(rectangle(0, 0, 6000, 4000))], [wall]))["slab"])
    assert found == pytest.approx({"wall": 4, "south": 4, "north": 8, "east": 4, "west": 4}, rel=2e-3)


def test_a_balcony_presses_its_beam_down_and_lifts_the_next():
    slabs = [slab(rectangle(0, 0, 6000, 4000)), slab(rectangle(1000, -2000, 5000, 0), "balcony")]
    found = totals(slab_bearings(building(panel(), slabs))["balcony"])
    assert found == pytest.approx({"south": 8 * 5 / 4, "north": -8 / 4})


def test_a_balcony_with_no_slab_behind_it_twists_its_beam():
    bearings = slab_bearings(building(panel(), [slab(rectangle(1000, -2000, 5000, 0))]))["slab"]
    assert totals(bearings) == pytest.approx({"south": 8})
    assert sum(b.torque * (b.s1 - b.s0) for b in bearings) == pytest.approx(8e6 * 1000)


@pytest.mark.parametrize("seed", range(8))
def test_any_floor_agrees_with_counting_the_points_nearest_to_each_support(seed):
    random = np.random.default_rng(seed)
    outline = np.array(rectangle(0, 0, 12000, 9000)) + random.uniform(-800, 800, (4, 2))
    members = [beam(f"edge{n}", outline[n - 1], outline[n]) for n in range(4)]
    members += [beam("skew", random.uniform(2000, 4000, 2), random.uniform(5000, 7000, 2))]
    members += [column("column", random.uniform((8000, 2000), (10000, 7000)))]
    found = totals(slab_bearings(building(members, [slab(tuple(map(tuple, outline)))]))["slab"])

    points = np.mgrid[-1000:13000:25.0, -1000:10000:25.0].reshape(2, -1).T
    for member in members[:4]:
        (x, y), apart = np.subtract(member.end, member.start)[:2], points - member.start[:2]
        points = points[x * apart[:, 1] - y * apart[:, 0] > 0]
    distances = []
    for member in members:
        axis, apart = np.subtract(member.end, member.start)[:2], points - member.start[:2]
        distances.append(
            np.linalg.norm(apart - np.clip(apart @ axis / max(axis @ axis, 1), 0, 1)[:, None] * axis, axis=1)
        )
    counted = np.bincount(np.argmin(distances, 0)) * 25**2 / 1e6
    assert [found[member.id] for member in members] == pytest.approx(counted, rel=0.01)


def test_an_opening_carries_nothing():
    floor = slab(rectangle(0, 0, 6000, 4000), holes=(rectangle(2500, 300, 3500, 1300),))
    found = totals(slab_bearings(building(panel(), [floor]))["slab"])
    assert found == pytest.approx({"south": 7, "north": 8, "east": 4, "west": 4})


def test_a_slab_in_the_air_is_named():
    with pytest.raises(ModelError, match="Nothing carries the slab far"):
        slab_bearings(building(panel(), [slab(rectangle(9000, 0, 12000, 4000), "far")]))


def masonry(footprint, bottom=Z):
    centroid = (*np.mean(footprint, 0), bottom + 1000)
    return Body(
        **common("masonry", "masonry"), footprint=footprint, bottom=bottom, top=bottom + 2000, centroid=centroid
    )


@pytest.mark.parametrize(
    ("footprint", "expected"),
    [
        (rectangle(300, -100, 5700, 100), {"south": 1}),
        (rectangle(1000, 900, 5000, 1100), {"south": 0.75, "north": 0.25}),
        (rectangle(1000, -2100, 5000, -1900), {"south": 1.5, "north": -0.5}),
    ],
)
def test_masonry_bears_by_the_lever_rule(footprint, expected):
    made = building(panel()[::2], [slab(rectangle(0, -2100, 6000, 4000))], bodies=[masonry(footprint)])
    assert totals(body_bearings(made)["masonry"], unit=1) == pytest.approx(expected)


def test_masonry_on_the_ground_is_left_out_and_masonry_in_the_air_is_named():
    far = rectangle(9000, 0, 12000, 200)
    assert body_bearings(building(panel(), bodies=[masonry(far, bottom=0)])) == {}
    with pytest.raises(ModelError, match="Nothing carries masonry"):
        body_bearings(building(panel(), bodies=[masonry(far)]))


def test_no_load_crosses_a_seismic_joint():
    neighbour = beam("neighbour", (0, -2180), (6000, -2180))
    found = totals(slab_bearings(building([*panel(), neighbour], [slab(rectangle(0, -2000, 6000, 4000))]))["slab"])
    assert "neighbour" not in found
