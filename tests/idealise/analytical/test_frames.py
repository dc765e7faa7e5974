from dataclasses import replace

import numpy as np
import pytest

from seisworkbench.idealise.analytical import Case, direct_bearings
from seisworkbench.model.building import Section
from seisworkbench.model.forces import MY, MZ, VY, VZ, N, T
from seisworkbench.model.notices import InputError, ModelError
from seisworkbench.model.settings.objects import ExtraLoad
from seisworkbench.sections.properties import area_moments
from tests.support.analytical import DEAD, DENSITY, Draft, E, G, Run

H, L = 3000.0, 6000.0
LIVE = Case(extra="live")


def portal(**beam):
    draft = Draft(0.0, H)
    draft.column((0, 0), 0, H, name="left")
    draft.column((L, 0), 0, H, name="right")
    draft.beam((0, 0), (L, 0), H, name="beam", **beam)
    return draft


@pytest.mark.parametrize("zones", [0.0, 0.5, 1.0])
def test_a_column_with_a_rigid_zone_is_a_timoshenko_cantilever(zones):
    draft = Draft(0.0, H)
    draft.column((0, 0), 0, H, name="column", faces=(0.0, 600.0))
    outcome = Run(draft, zones).pushed(fx=1e3)
    rigid = 600 * zones
    bending, shear = (H**3 - rigid**3) / (3 * E * 400**4 / 12), (H - rigid) * 1.2 / (G * 400**2)
    assert outcome.sway()[0] == pytest.approx(1e3 * (bending + shear))
    assert outcome.model.stations == pytest.approx([0, 1200, 2400])
    assert outcome["column"][:, MY] == pytest.approx(1e3 * (H - outcome.model.stations))


def test_an_l_column_sways_sideways_and_reports_in_its_own_axes():
    ring = np.array([(0, 0), (600, 0), (600, 200), (200, 200), (200, 800), (0, 800)], float)
    _, centroid, second = area_moments(tuple(map(tuple, ring)))
    draft = Draft(0.0, 10 * H)
    draft.column((0, 0), 0, 10 * H, Section("polygon", 600, 800, tuple(map(tuple, ring - centroid))), name="column")
    outcome = Run(draft).pushed(fx=1e3)
    along_y, along_z = np.linalg.solve(E * second, [0, 1e3]) * (10 * H) ** 3 / 3
    assert outcome.sway() == pytest.approx([along_z, -along_y], rel=2e-3)
    assert outcome["column"][0, [VY, VZ, MY, MZ]] == pytest.approx([0, -1e3, 1e4 * H, 0], abs=1e-2)


def test_a_pinned_beam_has_the_simple_moments_of_its_extra_loads():
    loads = (ExtraLoad(case="live", line_kN_per_m=10), ExtraLoad(case="live", point_kN=50, position=0.37))
    run = Run(portal(releases="both", loads=loads, faces=(200.0, 200.0)), zones=1.0)
    s = run.model.stations[run.model.rows["beam"]]
    assert (s[0], s[-1]) == pytest.approx((200, L - 200))
    assert np.isclose(s, 0.37 * L).any()
    expected = 10 * s * (L - s) / 2 + 50e3 * np.minimum(0.63 * s, 0.37 * (L - s))
    assert run.under(LIVE)["beam"][:, MY] == pytest.approx(expected)
    assert run.under(DEAD)["left"][0, N] == pytest.approx(DENSITY * (400**2 * H + 300 * 600 * L / 2))


def test_a_girder_has_stations_on_both_sides_of_the_beam_that_it_carries():
    draft = portal()
    draft.beam((2000, 0), (2000, 1500), H, loads=(ExtraLoad(case="live", point_kN=10, position=1),))
    run = Run(draft, beam_torsion=0.1)
    at_joint = np.isclose(run.model.stations[run.model.rows["beam"]], 2000)
    before, after = run.under(LIVE)["beam"][at_joint]
    assert before[VZ] - after[VZ] == pytest.approx(10e3)
    assert abs(before[T] - after[T]) == pytest.approx(10e3 * 1500)


def test_a_brace_is_pinned_unless_it_is_told_otherwise():
    moments = []
    for releases in (None, "none"):
        draft = portal()
        draft.member("brace", (0, 0, 0), (L, 0, H), Section.rectangle(200, 200), "brace", releases=releases)
        outcome = Run(draft).pushed(fx=1e5)
        assert outcome["brace"][0, N] < -0.7e5
        moments.append(abs(outcome["brace"][:, MY]).max())
    assert moments[0] < 1e-3 < 1e3 < moments[1]


def test_pinned_feet_take_no_moment():
    draft = Draft(0.0, H)
    draft.bay(0, 0, L, L, 0, H, support="pinned")
    feet = np.array(list(Run(draft).pushed(fx=4e3).reactions.values()))
    assert feet[:, 0] == pytest.approx(1e3)
    assert feet[:, 3:5] == pytest.approx(0, abs=1e-3)
    assert abs(feet[:, 2]) == pytest.approx(2e3 * H / L)


def test_a_beam_off_the_columns_axis_hangs_on_a_rigid_arm():
    building = portal(releases="both").building()
    *columns, beam = building.members
    beam = replace(beam, start=(0, 150, H), end=(L, 150, H))
    outcome = Run(replace(building, members=(*columns, beam))).under(DEAD)
    assert abs(outcome["left"][:, MZ]) == pytest.approx(beam.weight / 2 * 150)


def test_a_mechanism_names_its_elements_and_a_point():
    draft = portal()
    draft.beam((L, 0), (L + 2000, 0), H, name="balcony", releases="start")
    with pytest.raises(ModelError, match="balcony") as raised:
        Run(draft)
    assert raised.value.problems[0].objects[0] == "balcony"
    assert raised.value.problems[0].point == (L + 2000, 0, H)


@pytest.mark.parametrize("kind", ["column", "wall"])
def test_what_stands_on_a_slab_alone_has_no_way_down(kind):
    draft = Draft(0.0, H, 2 * H)
    draft.bay(0, 0, L, L, 0, H)
    if kind == "column":
        draft.column((3000, 3000), H, 2 * H, name="stray")
    else:
        draft.wall((2000, 3000), (4000, 3000), H, 2 * H, name="stray")
    with pytest.raises(ModelError, match="Nothing carries stray") as raised:
        Run(draft)
    assert raised.value.problems[0].objects == ("stray",)


def test_a_load_that_cannot_be_placed_is_refused_and_not_dropped():
    with pytest.raises(InputError, match="beam has no area"):
        Run(portal(loads=(ExtraLoad(area_kPa=5),)))


def test_a_flat_slab_and_what_stands_on_it_bear_on_the_columns():
    draft = Draft(0.0, H)
    for at in ((0, 0), (L, 0), (L, L), (0, L)):
        draft.column(at, 0, H, name=str(at))
    draft.slab(0, 0, L, L, H, name="slab")
    draft.body("tank", 500, 500, 1500, 1500, H, H + 1000)
    run = Run(draft)
    (bearings,) = direct_bearings(run.model, [DEAD, Case(pressures={"slab": 2e-3})]).values()
    assert bearings[str((L, L))] == pytest.approx([L * L / 4 * 150 * DENSITY, L * L / 4 * 2e-3], rel=1e-3)
    outcome = run.under(DEAD)
    assert [outcome[name][-1, N] for name in bearings] == pytest.approx([load[0] for load in bearings.values()])
