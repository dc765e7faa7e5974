"""Whole buildings, from drawn solids to the design's forces, against OpenSeesPy."""

import numpy as np
import pytest

from tests.verification.buildings import against_export, against_reference, parallel_walls, results
from tests.verification.reference import reference

FRAMES = ["regular frame", "soft storey", "L frame", "setback"]
WALLS = ["L with core", "coupled walls", "C core"]


def beyond(limit, gaps):
    assert len(gaps) >= 12
    return {figure: gap for figure, gap in gaps.items() if not gap < limit}


@pytest.mark.parametrize("name", FRAMES + WALLS)
def test_exported_script_agrees(name):
    assert not beyond(0.005 if name in FRAMES else 0.05, against_export(name))


@pytest.mark.parametrize("name", FRAMES + WALLS)
def test_model_built_from_the_dimensions_agrees(name):
    assert not beyond(0.005 if name in FRAMES else 0.05, against_reference(name))


def test_soft_storey_is_compared_with_p_delta_in_its_forces():
    assert results("soft storey").analysis.earthquake.force_sway.included


def test_periods_of_walls_that_sway_across_their_planes():
    theirs = np.array(reference(parallel_walls(), 0.3, 3).modes())[:, 0]
    assert results("parallel walls").analysis.response.periods[:3] == pytest.approx(theirs, rel=0.05)
