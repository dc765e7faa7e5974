"""Steel as people draw it."""

from collections import Counter
from dataclasses import replace

import numpy as np
import pytest

from seisworkbench.cad.examples import examples
from seisworkbench.idealise.recognise import recognise
from seisworkbench.model.sketch import Sketch
from tests.support.sketches import settings
from tests.support.trusses import BRACED, braced_box, portals, pratt_shed


def read(sketch, **changes):
    building = recognise(sketch.drawing(), settings(BRACED, **changes))
    assert not building.problems, [str(problem.message) for problem in building.problems]
    return building


def named(building, start):
    return [member for member in building.members if member.object.startswith(start)]


@pytest.mark.parametrize("flange", [False, True])
@pytest.mark.parametrize("rise", [600.0, 2400.0])
def test_portal_is_one_storey_on_its_axes(rise, flange):
    building = read(portals(rise, flange))
    assert building.levels == pytest.approx((0, 5000), abs=1)
    rafter = named(building, "Rafter_A0")[0]
    assert [*rafter.start, *rafter.end] == pytest.approx([0, 0, 5000, 6000, 0, 5000 + rise], abs=5)
    assert len(rafter.joints) == 5


def test_purlins_and_rails_are_level_and_cut_at_what_carries_them():
    building = read(portals())
    assert sorted(round(m.length) for m in named(building, "Purlin_1")) == [800, 5000]
    assert all(abs(m.start[2] - m.end[2]) < 1 for m in named(building, "Purlin"))
    (rail,) = named(building, "Rail")
    assert rail.start == pytest.approx((0, 0, 2500))
    assert rail.shift == pytest.approx((-190, 0, 0))


@pytest.mark.parametrize("typed", [True, False])
@pytest.mark.parametrize(("depth", "rise"), [(2000.0, 0.0), (900.0, 0.0), (1000.0, 1200.0)])
def test_truss_is_one_floor_whose_webs_are_braces(depth, rise, typed):
    building = read(pratt_shed(depth, rise, typed))
    assert len(building.levels) == 2
    webs = named(building, "Post") + named(building, "Diagonal")
    assert Counter(member.kind for member in named(building, "Post")) == {"brace": 10}
    ends = np.array([end for member in webs for end in (member.start, member.end)])
    assert ends[:, 0] == pytest.approx(2000 * np.round(ends[:, 0] / 2000), abs=10)
    assert len({joint for member in webs for joint in member.joints}) == 24
    assert (ends[:, 2].min(), ends[:, 2].max()) == pytest.approx((5000, 5000 + depth + rise), abs=1)


def test_crossed_diagonals_pass_each_other_and_reach_the_joints():
    building = read(braced_box()[0])
    on_columns = {joint for column in named(building, "Column") for joint in column.joints}
    assert len(named(building, "Brace")) == 24
    assert all(len(brace.joints) == 2 and {*brace.joints} <= on_columns for brace in named(building, "Brace"))


def test_steel_beam_takes_no_depth_from_its_slab():
    beam = named(read(braced_box()[0]), "Beam")[0]
    assert (beam.section.h, beam.slab_thickness, beam.start[2]) == (300, 0, 3500)


@pytest.mark.parametrize(("link", "system", "places"), [(0, "steel-ocbf", [2500]), (400, "steel-ebf", [2300, 2700])])
def test_braces_meet_a_beam_at_its_middle_or_at_a_link(link, system, places):
    building = read(braced_box("chevron", link=link)[0], system={"x": system, "y": system})
    (beam,) = named(building, "Beam_0_2")
    assert [building.joints[joint][0] for joint in beam.joints[1:-1]] == pytest.approx(places, abs=1)


def test_frame_with_no_slabs_has_its_floors_on_the_axes_of_its_beams():
    sketch = braced_box()[0]
    building = read(sketch.without(*sketch.names("slab")))
    assert building.levels == pytest.approx((0, 3230, 6730, 10230))
    assert len(named(building, "Column")) == 12


@pytest.mark.parametrize("seed", range(4))
def test_hall_is_joined_alike_with_errors_of_drawing_and_with_no_types(seed):
    drawn, random = examples()["steel-hall"].sketch, np.random.default_rng(seed)
    rough = [replace(p, origin=tuple(p.origin + random.uniform(-12, 12, 3)), role="") for p in drawn.prisms]
    one, other = (Counter((m.object, len(m.joints)) for m in read(s).members) for s in (drawn, Sketch(tuple(rough))))
    assert one == other


def test_post_between_open_panels_is_a_web_too():
    sketch = pratt_shed(typed=False).without(*(f"Diagonal_{n}{k}" for n in (0, 1) for k in (2, 4)))
    assert {member.kind for member in named(read(sketch), "Post")} == {"brace"}


def test_upright_may_be_assigned_the_role_brace():
    building = read(pratt_shed(typed=False), objects={"Post_*": {"role": "brace"}})
    assert [member.kind for member in named(building, "Post")] == ["brace"] * 10
