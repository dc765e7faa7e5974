from itertools import pairwise

import numpy as np
import pytest

from seisworkbench.model.forces import MY, VY, VZ
from tests.support.analytical import Draft, Run

H, L = 3000.0, 6000.0


def walled(storeys=3):
    """Frames between three walls, with a cantilever, a secondary beam, a kinked beam and a double-height column."""
    draft = Draft(*(H * n for n in range(storeys + 2)))
    for bottom, top in pairwise(draft.levels[:-1]):
        draft.bay(0, 0, L, L, bottom, top, slab=False)
        draft.wall((-9000, 0), (-4000, 0), bottom, top)
        draft.wall((-9000, L), (-4000, L), bottom, top)
        draft.wall((-9000, 1000), (-9000, 5000), bottom, top)
        for y in (0, L):
            draft.beam((-4000, y), (0, y), top)
        draft.beam((L, 0), (L + 2000, 0), top)
        draft.beam((2000, -1500), (2000, L), top)
        draft.beam((0, L), (L / 2, L + 1000), top)
        draft.beam((L / 2, L + 1000), (L, L), top)
        draft.slab(-9000, 0, L, L, top)
    draft.column((-2000, 0), 0, H / 2)
    draft.column((-2000, 0), H / 2, H)
    return draft


def shears(outcome, kind):
    """Along X and Y, in the lowest storey."""
    feet = [force for name, force in outcome.reactions.items() if outcome.model.building[name].kind == kind]
    return np.sum(feet, axis=0)[:2]


def members(draft):
    return [member.id for member in draft.building().members]


def test_pinned_frames_leave_the_whole_shear_to_the_walls():
    draft = walled()
    assert (shears(Run(draft).pushed(1e4, 1e4), "column") > 0.04 * 3e4).all()
    run = Run(draft, zones=0.5, no_lateral=members(draft), beam_torsion=0.1)
    assert not run.variant.kept
    assert shears(run.pushed(1e4, 1e4), "wall") == pytest.approx(3e4, rel=0.005)


def test_a_stair_roof_on_columns_keeps_its_frames():
    draft = walled(2)
    beneath = members(draft)
    draft.bay(0, 0, L, L, 2 * H, 3 * H)
    run = Run(draft, no_lateral=members(draft))
    assert run.variant.kept == set(members(draft)) - set(beneath)
    assert run.periods()[0] < 1


def test_a_post_on_the_roof_keeps_its_foot():
    draft = walled(1)
    draft.column((L, L), H, H + 1200, name="post")
    outcome = Run(draft, no_lateral=members(draft)).pushed(1e4)
    assert outcome["post"][0, MY] == pytest.approx(-1200 * outcome["post"][0, VZ])
    assert outcome["post"][0, MY] > 0


def test_the_frame_under_a_wall_is_never_pinned():
    draft = walled(2)
    draft.wall((2500, L), (5000, L), H, 2 * H, name="planted")
    run = Run(draft, no_lateral=members(draft))
    beam = next(name for name in run.model.carriers["planted"] if run.building[name].kind == "beam")
    assert abs(run.pushed(1e4)[beam][[0, -1], MY]).min() > 1e4


def test_idle_walls_leave_the_whole_shear_to_the_frames_and_still_hold_up_their_beams():
    draft = walled()
    walls = [wall.id for wall in draft.building().walls]
    run = Run(draft, no_lateral=walls)
    outcome = run.pushed(1e4, 1e4)
    assert shears(outcome, "column") == pytest.approx(3e4, rel=0.005)
    assert abs(outcome[f"{walls[0]}/pier1"][:, [VY, VZ]]).max() < 30
    assert abs(outcome.solution.displacements[0, run.model.quads, 2]).max() < 0.01 * outcome.sway()[0]
