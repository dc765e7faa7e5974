import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from seisworkbench.idealise.analytical import Case, FacePressure, idealise, wall_displacements
from seisworkbench.model.building import Opening, Section
from seisworkbench.model.forces import MY, MZ, VY, VZ, N
from seisworkbench.model.notices import ModelError
from seisworkbench.model.settings.objects import ExtraLoad
from tests.support.analytical import DEAD, DENSITY, Draft, E, G, Run, turned
from tests.support.wall_models import PIERCED, H, core, coupled, mesh_errors, tower


def resultant_at_feet(outcome, storey):
    """Force and moment about the origin, from the lowest cuts of a storey's piers and columns."""
    model, total = outcome.model, np.zeros(6)
    parts = [(m.id, m.start, m.local_axes) for m in model.building.members if (m.kind, m.storey) == ("column", storey)]
    for pier in model.piers:
        wall = model.building[pier.wall]
        along = np.array([*np.subtract(wall.end, wall.start), 0]) / wall.length
        if wall.storey == storey:
            foot = np.array([*wall.start, pier.z0]) + along * (pier.s0 + pier.s1) / 2
            parts.append((pier.id, foot, np.array([(0, 0, 1), np.cross(along, (0, 0, 1)), along])))
    for part, foot, axes in parts:
        n, vy, vz, t, my, mz = outcome[part][0]
        force = -np.array([n, vy, vz]) @ axes
        total += np.concatenate([force, np.array([-t, -my, mz]) @ axes + np.cross(foot, force)])
    return total


@pytest.mark.parametrize("length", [1500.0, 6000.0])
def test_a_plain_wall_is_a_timoshenko_cantilever(length):
    draft, levels = tower(4)
    for n, (bottom, top) in enumerate(levels, 1):
        draft.wall((0, 0), (length, 0), bottom, top, name=f"w{n}")
        draft.slab(0, -500, length, 500, top)
    run = Run(draft)
    outcome = run.under(Case(forces=np.array([[0, 0, 0]] * 3 + [[1e5, 0, 0]])))
    expected = 1e5 * ((4 * H) ** 3 / (E * 200 * length**3 / 4) + 4 * H * 1.2 / (G * 200 * length))
    assert outcome.sway()[0] == pytest.approx(expected, rel=0.02)
    assert wall_displacements(run.model, outcome.solution)[0, -1] == pytest.approx(
        [outcome.sway(-2)[0], outcome.sway()[0]]
    )
    assert outcome["w2/pier1"][:, MY] == pytest.approx(1e5 * (3 * H - run.model.stations[run.model.rows["w2/pier1"]]))
    assert run.under(DEAD)["w1/pier1"][0, N] == pytest.approx(sum(element.weight for element in run.building))


@pytest.mark.parametrize("storey", [1, 3])
def test_the_cuts_of_a_storey_carry_all_that_is_above_them(storey):
    run = Run(core())
    above = slice(storey - 1, None)
    force = np.array([2e4, 1e4, 0])
    places = np.column_stack([run.masses.centres, run.building.levels[1:]])[above]
    expected = np.concatenate(
        [force * len(places), np.cross(places, force).sum(0) + np.array([0, 0, 3e7]) * len(places)]
    )
    assert resultant_at_feet(run.pushed(2e4, 1e4, 3e7), storey) == pytest.approx(expected, rel=1e-6, abs=1e-2)
    weight = sum(element.weight for element in run.building if element.storey >= storey)
    assert resultant_at_feet(run.under(DEAD), storey)[:3] == pytest.approx([0, 0, -weight], rel=1e-6, abs=1e-2)


def test_a_core_is_its_joined_piers_about_their_centroid():
    draft, levels = tower(3)
    for n, (bottom, top) in enumerate(levels, 1):
        draft.wall((0, 0), (4000, 0), bottom, top, name=f"a{n}")
        draft.wall((0, 0), (0, 2000), bottom, top, name=f"b{n}")
        draft.slab(0, 0, 4000, 2000, top)
    run = Run(draft)
    lowest = run.model.cores[0]
    assert lowest.piers == ("a1/pier1", "b1/pier1")
    assert lowest.centroid == pytest.approx((4000 / 3, 1000 / 3))
    foot, top = run.pushed(1e3, 2e3)[lowest.id]
    assert foot[[N, VY, VZ, MY, MZ]] == pytest.approx([0, 6e3, -3e3, 6e3 * H, -12e3 * H], abs=1e-2)
    assert top[MY] == pytest.approx(3e3 * H)


def test_turning_the_building_changes_nothing():
    building = core(3).building()
    straight, skew = Run(building), Run(turned(building, 0.6, (5e4, -2e4)))
    assert skew.periods() == pytest.approx(straight.periods(), rel=1e-6)
    before, after = straight.pushed(1e4), skew.pushed(1e4 * math.cos(0.6), 1e4 * math.sin(0.6))
    for part in (*straight.model.piers, *straight.model.spandrels, *building.members):
        assert after[part.id] == pytest.approx(before[part.id], rel=1e-4, abs=1e-5 * abs(before[part.id]).max())


@pytest.mark.parametrize("name", PIERCED)
def test_the_mesh_is_within_five_percent_of_a_fine_one(name):
    errors = mesh_errors(PIERCED[name], fine_size=250.0)
    assert max(errors.values()) < 0.05


def test_lintels_couple_the_piers_and_the_diaphragm_does_not_take_their_moment():
    run = Run(coupled())
    outcome = run.pushed(1e5)
    lintels = np.array([outcome[spandrel.id] for spandrel in run.model.spandrels])
    assert abs(lintels[:, 0, VZ].sum()) == pytest.approx(abs(outcome["w1/pier1"][0, N]))
    assert lintels[:, -1, MY] - lintels[:, 0, MY] == pytest.approx(lintels[:, 0, VZ] * 1200)
    assert abs(lintels[:, :, N]).max() < 1e-6 * abs(lintels[:, :, VZ]).max()


def test_a_lintel_carries_all_the_load_over_its_span():
    draft = Draft(0.0, H)
    loads = (ExtraLoad(line_kN_per_m=40),)
    draft.wall((0, 0), (6000, 0), 0, H, openings=[Opening(2000, 4000, 0, 2200)], name="w", loads=loads)
    shears = Run(draft).under(DEAD)["w/spandrel1"][:, VZ]
    half = 1000 * (40 + 800 * 200 * DENSITY)
    assert shears == pytest.approx([half, 0, -half], abs=1e-3)


def test_a_spandrel_takes_in_the_sill_above_and_the_lowest_pier_is_cut_at_its_foot():
    model = idealise(coupled(2, (2000, 4000, 900, 2400)).building(), 0.5)
    assert [(s.wall, s.z0, s.z1) for s in model.spandrels] == [("w1", 2400, H + 900), ("w2", H + 2400, 2 * H)]
    assert [(p.s0, p.s1, p.z0, p.z1) for p in model.piers[:2]] == [(0, 2000, 900, 2400), (4000, 6000, 900, 2400)]
    assert model.stations[model.rows["w1/pier1"]][[0, 1, -1]] == pytest.approx([-900, 0, 1500])
    assert model.stations[model.rows["w2/pier1"]][[0, -1]] == pytest.approx([0, 1500])


@pytest.mark.parametrize(("s0", "piers"), [(2000, 1), (500, 2)])
def test_a_small_opening_splits_a_wall_only_near_its_end(s0, piers):
    assert len(idealise(coupled(1, (s0, s0 + 500, 1000, 1500)).building(), 0.5).piers) == piers


@pytest.mark.parametrize("mesh_size", [1000.0, 300.0])
def test_a_beam_is_fixed_into_a_wall_as_if_it_were_meshed_with_it(mesh_size):
    framed, meshed = Draft(0.0, H), Draft(0.0, H)
    for start, end in (((0, 0), (3000, 0)), ((7000, 0), (10000, 0))):
        framed.wall(start, end, 0, H, name=f"from {start[0]}")
    framed.beam((3000, 0), (7000, 0), H, Section.rectangle(200, 600), name="beam")
    meshed.wall((0, 0), (10000, 0), 0, H, openings=[Opening(3000, 7000, 0, 2400)], name="w")
    for draft in (framed, meshed):
        draft.slab(0, -500, 10000, 500, H)
    outcome, expected = Run(framed, mesh_size=mesh_size).pushed(1e6), Run(meshed, mesh_size=200.0).pushed(1e6)
    assert outcome["beam"][0, [VZ, MY]] == pytest.approx(expected["w/spandrel1"][0, [VZ, MY]], rel=0.1)
    assert outcome["from 0/pier1"][:, VZ] == pytest.approx(-5e5)


@pytest.mark.parametrize("mesh_size", [1000.0, 300.0])
def test_a_beam_square_to_a_wall_is_fixed_as_if_it_were_meshed_with_it(mesh_size):
    framed, meshed = Draft(0.0, H), Draft(0.0, H)
    for draft in (framed, meshed):
        draft.wall((0, 0), (4000, 0), 0, H, name="w")
        draft.wall((0, 6000), (4000, 6000), 0, H)
        draft.slab(0, 0, 4000, 6000, H)
    framed.beam((2000, 0), (2000, 6000), H, name="beam")
    meshed.wall((2000, 0), (2000, 6000), 0, H, 300, [Opening(0, 6000, 0, 2400)], name="web")
    outcome, expected = Run(framed, mesh_size=mesh_size).pushed(0, 1e5), Run(meshed, mesh_size=300.0).pushed(0, 1e5)
    assert outcome["beam"][0, VZ] == pytest.approx(expected["web/spandrel1"][0, VZ], rel=0.05)
    assert outcome.sway()[1] == pytest.approx(expected.sway()[1], rel=0.05)
    assert abs(outcome["w/pier1"][:, VY]) == pytest.approx(5e4)


def test_a_column_on_a_wall_is_fixed_by_it():
    draft = Draft(0.0, H, 2 * H)
    draft.wall((0, 0), (6000, 0), 0, H, 400)
    draft.column((2500, 0), H, 2 * H, name="column")
    run = Run(draft)
    sway = run.under(Case(forces=np.array([[0, 0, 0], [1e3, 0, 0]]))).sway()[0]
    assert 1 < sway / (1e3 * H**3 / (E * 400**4 / 4)) < 1.25
    assert run.model.carriers == {"column": ("wall0",)}


def test_the_beam_under_a_wall_is_its_tie_even_in_a_diaphragm():
    def transfer(slabs):
        draft = Draft(0.0, H, 2 * H)
        draft.bay(0, 0, 6000, 5000, 0, H, slab=False)
        draft.wall((0, 0), (6000, 0), H, 2 * H, name="wall", loads=(ExtraLoad(case="live", line_kN_per_m=200),))
        if slabs:
            draft.slab(0, 0, 6000, 5000, H)
        return Run(draft)

    run = transfer(slabs=True)
    assert run.model.carriers == {"wall": ("column0", "beam1", "column2")}
    tension, free = (-r.under(Case(extra="live"))["beam1"][:, N].min() for r in (run, transfer(slabs=False)))
    assert tension == pytest.approx(free, rel=0.02)
    assert tension > 0.3 * 200 * 6000**2 / 8 / (0.7 * H)


def test_earth_pressure_on_a_cantilever_wall():
    draft = Draft(0.0, H)
    draft.wall((4000, 0), (0, 0), 0, H, name="w")
    outcome = Run(draft, mesh_size=300.0).under(
        Case(faces=(FacePressure("w", (0.3, 1), (-500.0, 2500.0), (0.03, 0.0)),))
    )
    thrust = 0.025 * 2500 / 2 * 4000
    assert outcome.reactions["w"][:3] == pytest.approx([0, thrust, 0], abs=1e-3)
    assert outcome.reactions["w"][3] == pytest.approx(-thrust * 2500 / 3, rel=0.01)
    assert abs(outcome["w/pier1"][0, [VY, MZ]]) == pytest.approx(abs(outcome.reactions["w"][[1, 3]]))


def test_a_thinner_wall_flush_with_one_face_is_carried_off_centre():
    draft = Draft(0.0, H, 2 * H)
    draft.wall((0, 0), (4000, 0), 0, H, 300, name="thick")
    draft.wall((3170, 50), (30, 50), H, 2 * H, 200, name="thin")
    run = Run(draft)
    weight = run.building["thin"].weight
    assert abs(run.under(DEAD)["thick/pier1"][0, [MY, MZ]]) == pytest.approx([400 * weight, 50 * weight])
    assert not run.model.carriers


def test_facets_of_a_round_tower_act_as_a_tube():
    draft = Draft(0.0, 15000.0)
    corners = [(1500 * math.cos(a), 1500 * math.sin(a)) for a in np.linspace(0, math.tau, 25)]
    for start, end in pairwise(corners):
        draft.wall(start, end, 0, 15000)
    building = draft.building()
    run = Run(replace(building, walls=tuple(replace(wall, extensions=(15.0, 15.0)) for wall in building.walls)))
    assert [len(core.piers) for core in run.model.cores] == [24]
    expected = 15000**3 / (3 * E * math.pi * 1500**3 * 200) + 15000 / (G * math.pi * 1500 * 200)
    assert run.pushed(1.0).sway()[0] == pytest.approx(expected, rel=0.03)


def test_too_large_a_mesh_is_refused_before_it_is_made():
    draft = Draft(0.0, 3e6)
    draft.wall((0, 0), (5e6, 0), 0, 3e6, name="drawn in microns")
    with pytest.raises(ModelError, match=r"limit is 80000.*drawn in microns"):
        idealise(draft.building(), 0.5)
