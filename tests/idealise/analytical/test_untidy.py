from itertools import pairwise

import numpy as np
import pytest

from seisworkbench.idealise.analytical import drift_ratios
from seisworkbench.model.building import Opening, Section
from tests.support.analytical import DEAD, Draft, Run, turned


def untidy(seed):
    """Walls that change from storey to storey, with openings anywhere, among frames that miss them a little."""
    random = np.random.default_rng(seed)
    draft = Draft(0.0, *np.cumsum(random.uniform(2800, 4500, 3)).round().tolist())
    xs = [0, *np.cumsum(random.uniform(3000, 6000, 3)).round().tolist()]
    ys = [0, *np.cumsum(random.uniform(3000, 6000, 2)).round().tolist()]
    for storey, (bottom, top) in enumerate(pairwise(draft.levels)):
        bays = xs[: 3 if storey == 2 and seed % 2 else 4]
        for x0, x1 in pairwise(bays):
            for y0, y1 in pairwise(ys):
                draft.bay(x0, y0, x1, y1, bottom, top, slab=False, faces=(200.0, 200.0))
        if seed % 5 or storey < 2:
            draft.slab(-200, -200 - 1200 * (seed % 3 == 0), bays[-1] + 200, ys[-1] + 200, top)
        draft.beam((random.uniform(300, xs[1] - 300), 0), (xs[0] + 500, ys[1]), top, Section.rectangle(200, 400))
        legs = [((0, 0), (xs[1], 0)), ((xs[1], ys[1]), (xs[1], 0)), ((xs[1], ys[2]), (xs[2], ys[2]))]
        for start, end in legs:
            if random.random() < 0.15:
                continue
            run = np.subtract(end, start)
            along = run / np.linalg.norm(run)
            first, last = random.choice([0, 0, 7, 45, 130, 900], 2)
            shift = random.choice([0, 0, 3, 50]) * along[::-1]
            start, end = tuple(start + first * along + shift), tuple(end - last * along + shift)
            length, openings = np.linalg.norm(run) - first - last, []
            for low, high in ((0, length / 2), (length / 2, length))[: random.integers(3)]:
                s0 = low + random.choice([0, 30, 120, 300])
                z0, z1 = bottom + random.choice([0, 30, 900]), top - random.choice([0, 40, 600, 660])
                openings.append(Opening(s0, min(s0 + random.uniform(500, 1500), high - 200), z0, z1))
            draft.wall(start, end, bottom, top, random.choice([200.0, 300.0]), openings)
    return turned(draft.building(), random.uniform(0, 6))


@pytest.mark.parametrize("seed", range(6))
def test_an_untidy_building_keeps_its_weight_and_stands_in_every_variant(seed):
    building = untidy(seed)
    weight = sum(element.weight for element in building)
    run = Run(building, zones=0.5)
    assert run.masses.weights.sum() + run.masses.grounded == pytest.approx(weight)
    assert sum(run.under(DEAD).reactions.values())[:3] == pytest.approx([0, 0, -weight], abs=1e-7 * weight)
    assert len(run.model.decks) == 3
    assert all(rows.stop - rows.start >= 2 for rows in run.model.rows.values())
    sways = [run.pushed(1e4).sway()[0]]
    for elements in (building.members, building.walls):
        outcome = Run(building, zones=0.5, no_lateral=[element.id for element in elements]).pushed(1e4)
        assert np.isfinite(outcome.forces).all()
        assert abs(drift_ratios(outcome.model, outcome.solution, 2)).max() < 0.01
        sways.append(outcome.sway()[0])
    assert 0 < sways[0] <= min(sways[1:]) * (1 + 1e-9)
