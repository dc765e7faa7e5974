import numpy as np
import pytest

from tests.support.reading import kinds, sound, weight
from tests.support.ways import assert_alike, carelessly, face_to_face, far_and_turned, outcome, random_grid, untyped


def redrawn(grid, rng):
    return carelessly(grid.sketch(), rng), far_and_turned(untyped(carelessly(face_to_face(grid), rng)))


def anatomy(building):
    joints = sum(len(member.joints) for member in building.members)
    return kinds(building), len(building.levels), len(building.joints), joints, {m.section for m in building.members}


@pytest.mark.parametrize("seed", range(12))
def test_errors_of_20_mm_change_no_element_joint_or_section(seed):
    rng = np.random.default_rng(seed)
    grid = random_grid(rng)
    exact = sound(grid.sketch())
    for sketch in redrawn(grid, rng):
        building = sound(sketch)
        assert anatomy(building) == anatomy(exact)
        assert weight(building) == pytest.approx(weight(exact), rel=0.01)


@pytest.mark.parametrize("seed", range(1, 4))
def test_errors_of_20_mm_change_neither_weight_nor_periods_nor_verdict(seed):
    rng = np.random.default_rng(seed)
    grid = random_grid(rng)
    exact = outcome(grid.sketch().drawing())
    for sketch in redrawn(grid, rng):
        assert_alike(outcome(sketch.drawing()), exact)


def test_the_order_of_the_objects_changes_no_id():
    sketch = face_to_face(random_grid(np.random.default_rng(0)))
    backwards = type(sketch)(sketch.prisms[::-1])
    ids = [element.id for element in sound(sketch)]
    assert ids == [element.id for element in sound(backwards)]
    assert len(set(ids)) == len(ids)
    assert (
        sketch.drawing().fingerprint == backwards.drawing().fingerprint != sketch.moved((2, 0, 0)).drawing().fingerprint
    )
