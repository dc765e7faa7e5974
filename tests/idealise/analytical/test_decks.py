import numpy as np
import pytest

from seisworkbench.idealise.analytical import Case, drift_ratios, floor_displacements, floor_drifts, lump_masses
from seisworkbench.model.building import Section
from seisworkbench.model.forces import VZ, N
from seisworkbench.model.settings.objects import ExtraLoad
from seisworkbench.model.units import GRAVITY
from tests.support.analytical import DEAD, DENSITY, Draft, Run

H, L = 3000.0, 6000.0
COLUMN_WEIGHT = 400**2 * H * DENSITY
BEAM_WEIGHT = 300 * 600 * L * DENSITY
SLAB_WEIGHT = 150 * L * L * DENSITY


def two_storeys():
    draft = Draft(0.0, H, 2 * H)
    draft.bay(0, 0, L, L, 0, H)
    draft.bay(0, 0, L, L, H, 2 * H)
    return draft


def test_columns_go_half_up_and_half_down_and_everything_keeps_its_inertia():
    masses = Run(two_storeys()).masses
    floor = 4 * BEAM_WEIGHT + SLAB_WEIGHT
    assert masses.weights == pytest.approx([floor + 4 * COLUMN_WEIGHT, floor + 2 * COLUMN_WEIGHT])
    assert masses.grounded == pytest.approx(2 * COLUMN_WEIGHT)
    assert masses.centres == pytest.approx(L / 2)
    polar = L**2 * (SLAB_WEIGHT / 6 + 4 * BEAM_WEIGHT / 3 + 2 * COLUMN_WEIGHT / 2)
    assert masses.inertias[1] == pytest.approx(polar / GRAVITY)


def test_mass_follows_pressures_and_extra_loads_by_their_factors():
    draft = two_storeys()
    draft.beam((0, 1000), (L, 1000), H, loads=(ExtraLoad(case="live", point_kN=72, position=0.25),))
    run = Run(draft)
    live = Case(extra="live", pressures={run.model.decks[0].slabs[0]: 2e-3})
    masses = lump_masses(run.model, [(live, 0.25)])
    assert masses.weights == pytest.approx([36e3, 0])
    assert masses.centres[0] == pytest.approx([2250, 2000])


def test_infill_leans_on_the_floor_above_and_a_tank_does_not():
    draft = two_storeys()
    bare = Run(draft).masses
    draft.body("masonry", 0, -100, L, 100, 0, H - 600, name="ground")
    draft.body("masonry", 0, -100, L / 2, 100, H, 2 * H - 600, name="upper")
    draft.body("tank", 4000, 4000, 5000, 5000, H, 2 * H - 600, name="tank")
    run = Run(draft)
    ground, upper, tank = (run.building[name].weight for name in ("ground", "upper", "tank"))
    assert run.masses.weights - bare.weights == pytest.approx([ground / 2 + upper / 2 + tank, upper / 2])
    moved = run.masses.weights[0] * run.masses.centres[0] - bare.weights[0] * bare.centres[0]
    assert moved == pytest.approx([ground / 2 * L / 2 + upper / 2 * L / 4 + tank * 4500, tank * 4500])
    carried = -run.under(DEAD).solution.applied[0, 2]
    assert carried == pytest.approx(run.masses.weights.sum() + run.masses.grounded - run.masses.leaning)


def test_panels_between_beams_are_one_diaphragm():
    draft = Draft(0.0, H)
    for x in (0, L):
        draft.bay(x, 0, x + L, L, 0, H, slab=False)
        draft.slab(x + 150, 150, x + L - 150, L - 150, H)
    (deck,) = Run(draft).model.decks
    assert (len(deck.slabs), len(deck.nodes), deck.area) == (2, 6, pytest.approx(2 * (L - 300) ** 2))


def test_blocks_with_the_narrowest_joint_between_them_sway_apart():
    draft = Draft(0.0, H)
    for x in (0, L + 430):
        draft.bay(x, 0, x + L, L, 0, H, slab=False)
        draft.slab(x - 200, -200, x + L + 200, L + 200, H)
    draft.wall((L + 100, 1000), (L + 100, 5000), 0, H)
    run = Run(draft)
    assert [deck.block for deck in run.model.decks] == [0, 1]
    assert set(run.model.node_blocks[run.model.points[:, 0] > L + 200]) == {1}
    outcome = run.under(Case(forces=np.array([[1e4, 1e4, 0], [0, 0, 0]])))
    assert outcome.sway(0).all()
    assert not outcome.sway(1).any()


def test_split_levels_drift_over_their_own_heights():
    draft = Draft(0.0, H, 1.5 * H)
    draft.bay(0, 0, L, L, 0, H)
    for y in (0, L):
        draft.column((L, y), H, 1.5 * H)
        for x in (2 * L, 3 * L):
            draft.column((x, y), 0, 1.5 * H)
            draft.beam((x - L, y), (x, y), 1.5 * H)
    draft.slab(L, 0, 3 * L, L, 1.5 * H)
    run = Run(draft)
    assert [(deck.storey, deck.beneath, deck.height) for deck in run.model.decks] == [(1, None, H), (2, None, 1.5 * H)]
    outcome = run.pushed(1e4)
    lower, upper = outcome.sway(0)[0], outcome.sway(1)[0]
    ratios = np.unique(drift_ratios(run.model, outcome.solution, 1)[0, :, 0].round(12))
    assert ratios == pytest.approx(sorted([upper / (1.5 * H), (upper - lower) / (0.5 * H)]), rel=1e-4)


def test_drift_at_a_corner_includes_the_twist_of_both_floors():
    run = Run(two_storeys())
    solution = run.pushed(mz=1e8).solution
    corner = np.array([[L, L]])
    turns = solution.diaphragms[0, :, 2]
    assert floor_displacements(run.model, solution, 1, corner)[0, 0] == pytest.approx(
        turns[1] * L / 2 * np.array([-1, 1])
    )
    assert floor_drifts(run.model, solution, 1, corner)[0, 0, 1] == pytest.approx(np.diff(turns)[0] * L / 2)


def test_a_floor_with_no_slab_has_its_mass_and_its_force_on_its_nodes():
    draft = Draft(0.0, H)
    draft.bay(0, 0, L, L, 0, H, slab=False)
    run = Run(draft)
    (deck,) = run.model.decks
    assert (deck.slabs, deck.area, run.variant.structure.diaphragms) == ((), pytest.approx(L * L), None)
    assert run.masses.weights == pytest.approx([4 * BEAM_WEIGHT + 2 * COLUMN_WEIGHT])
    outcome = run.pushed(4e3, 0, 5e6)
    assert outcome.solution.applied[0, [0, 1, 5]] == pytest.approx([4e3, 0, 5e6 - 4e3 * L / 2], abs=1e-6)
    stiffness = 4e3 / run.pushed(4e3).sway()[0]
    assert run.periods(8) == pytest.approx(sorted(run.periods(8), reverse=True))
    assert abs(run.periods(8) / (2 * np.pi * np.sqrt(run.masses.weights[0] / GRAVITY / stiffness)) - 1).min() < 1e-6


def test_a_pitched_frame_belongs_to_the_floor_at_its_eaves():
    draft = Draft(0.0, H)
    for x in (0, L):
        draft.column((x, 0), 0, H, name=f"at {x}")
        draft.member("beam", (x, 0, H), (L / 2, 0, H + 1000), Section.rectangle(300, 500))
    run = Run(draft)
    assert [(deck.level, deck.height, deck.area) for deck in run.model.decks] == [(H, H, 0)]
    assert run.under(DEAD)["at 0"][0, N] == pytest.approx(sum(element.weight for element in run.building) / 2)


def test_a_column_founded_higher_up_the_slope_takes_more_shear():
    draft = Draft(0.0, H)
    for y in (0, L):
        draft.column((0, y), 0, H, name=f"long {y}")
        draft.column((L, y), H / 2, H, name=f"short {y}", support="fixed")
        draft.beam((0, y), (L, y), H)
    draft.slab(0, 0, L, L, H)
    run = Run(draft)
    outcome = run.pushed(1e4)
    assert run.model.feet["short 0"] == (L, 0, H / 2)
    assert outcome["short 0"][0, VZ] < 4 * outcome["long 0"][0, VZ] < 0
    assert sum(outcome.reactions.values())[0] == pytest.approx(1e4)


def test_a_shaft_with_no_slabs_has_a_deck_at_every_level():
    draft = Draft(0.0, H, 2 * H)
    for bottom in (0.0, H):
        draft.wall((0, 0), (L, 0), bottom, bottom + H)
    run = Run(draft)
    assert [(deck.level, deck.beneath, deck.height) for deck in run.model.decks] == [(H, None, H), (2 * H, 0, H)]
    assert run.masses.weights == pytest.approx(np.array([1, 0.5]) * L * H * 200 * DENSITY)
