import math

import numpy as np
import pytest

from seisworkbench.model.sketch import rectangle
from seisworkbench.output.bars.paths import crosstie, hook, hoop, ring_hoop, spread_zones
from seisworkbench.output.bars.shapes import Path, bent


def shape(diameter, path):
    return bent(diameter, path if isinstance(path, Path) else Path(tuple(path)))[0]


def test_an_l_bar_is_cut_by_the_formula_of_bs_8666():
    """Shape 11: A + B − r/2 − d, with r the inner radius."""
    found = shape(20, [(0, 0, 0), (1990, 0, 0), (1990, 0, 390)])
    assert (found.form, found.dimensions) == ("L", (2000, 400))
    assert found.length == pytest.approx(2000 + 400 - 60 / 2 - 20, abs=2.5)
    assert found.deduction == 50
    assert found.mass * 1000 == pytest.approx(2.466 * 2.35, rel=1e-3)


def test_a_hoop_has_three_corners_and_two_seismic_hooks():
    found = shape(10, hoop(rectangle(0, 0, 240, 540), 10))
    assert np.degrees(found.angles) == pytest.approx([135, 90, 90, 90, 135], abs=0.05)
    assert found.dimensions == (105, 550, 250, 550, 250, 105)
    by_hand = 2 * (190 + 490) + 25 * math.radians(3 * 90 + 2 * 135) + 2 * 75
    assert found.length == pytest.approx(by_hand, abs=2.5)
    assert np.ptp(found.curve @ bent(10, hoop(rectangle(0, 0, 240, 540), 10))[2], axis=0) == pytest.approx(
        [0, 240, 540], abs=1
    )


def test_a_round_hoop_overlaps_and_stays_on_its_circle():
    found, origin, axes = bent(10, ring_hoop(270, 10))
    assert found.dimensions[1] == 550
    assert found.length == pytest.approx(2 * math.pi * 270 + 150 + 2 * (25 * math.radians(135) + 75), abs=2.5)
    assert np.linalg.norm(found.curve @ axes + origin, axis=1).max() == pytest.approx(270, abs=0.1)


def test_a_crosstie_turned_end_for_end_is_the_same_bar():
    one, other = shape(8, crosstie((0, 0), (0, 400), 1, 8)), shape(8, crosstie((400, 0), (0, 0), -1, 8))
    assert np.degrees(one.angles) == pytest.approx([135, 90], abs=0.05)
    assert one.key == other.key


@pytest.mark.parametrize(("room", "bends"), [(500, 1), (180, 2)])
def test_a_hook_turns_back_where_its_tail_has_no_room(room, bends):
    tail = hook((1000, 0, 0), (-1, 0, 0), (0, 0, 1), 20, room)
    assert len(shape(20, [(0, 0, 0), (1000, 0, 0), *tail]).angles) == bends
    assert max(z for *_, z in tail) <= room


def test_zones_share_no_hoop_and_keep_their_spacings():
    ends, middle, last = spread_zones([(50, 1000, 100), (1000, 3100, 200), (3100, 4000, 100)])
    assert (ends[-1], last[0]) == (1000, 3100)
    assert np.diff(ends).max() <= 100
    assert 150 < np.diff([ends[-1], *middle, last[0]]).min() <= np.diff([ends[-1], *middle, last[0]]).max() <= 200
