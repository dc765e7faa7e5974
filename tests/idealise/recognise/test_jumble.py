"""Solids thrown together at random: whatever comes of them, it keeps the promises of a Building."""

import math
from dataclasses import replace

import numpy as np
import pytest

from seisworkbench.model.building import Opening, Section
from seisworkbench.model.sketch import bar, beam, column, rectangle, slab, wall
from tests.support.reading import read
from tests.support.sketches import frame


def stray(name, rng):
    def pick(*options):
        return options[rng.integers(len(options))]

    def place():
        return tuple(pick(0, 2500, 5000, 10000) + pick(0, 0, 0, 0, 20, -100, 150, 250, 700) for _ in range(2))

    a, b = place(), place()
    b = pick(b, (a[0], b[1]), (b[0], a[1]))
    b = b if math.dist(a, b) > 300 else (a[0] + 3000, a[1])
    low = pick(-500, 0, 0, 1600, 3050, 3200, 3200, 6400)
    high = pick(*(z for z in (0, 1000, 2600, 3200, 3200, 3230, 4200, 6400, 6400, 7400) if z > low))
    size = Section.rectangle(pick(200, 300, 500, 900), pick(200, 400, 600))
    door = [Opening(50, 250 + 0.4 * (math.dist(a, b) - 300), 0, 0.7 * (high - low))][: pick(0, 0, 1)]
    made = pick(
        column(name, a, low, high, size),
        beam(name, a, b, high, size),
        beam(name, a, b, 3200, size),
        bar(name, (*a, low), (*b, high), size, pick("brace", "beam", "column")),
        wall(name, a, b, low, high, pick(100, 200, 300), door),
        slab(name, rectangle(*a, a[0] + pick(1200, 5000), a[1] + pick(1200, 5000)), high, pick(30, 150, 600)),
    )
    return replace(made, role=pick(made.role, ""), material=pick("Concrete", "", "", "Brick", "Steel"))


def jumble(seed):
    rng = np.random.default_rng(seed)
    sketch = frame(2, 2, 2).plus(*(stray(f"X{n}", rng) for n in range(rng.integers(1, 14))))
    return sketch.without(*(prism.name for prism in sketch.prisms if rng.random() < seed % 3 / 4))


@pytest.mark.parametrize("seed", [*range(30), 102])
def test_a_jumble(seed):
    sketch = jumble(seed)
    building = read(sketch)
    elements = list(building)
    named = {name for element in elements for name in (element.object, *element.also)}
    assert named | {entry.object for entry in building.ignored} == {prism.name for prism in sketch.prisms}
    assert len({element.id for element in elements}) == len(elements)
    assert all(element.weight >= 0 for element in elements)
    assert list(building.levels) == sorted(set(building.levels))
    for member in building.members:
        assert member.clear_length > 0
        assert len(set(member.joints)) == len(member.joints) > 1
        assert member.local_axes @ member.local_axes.T == pytest.approx(np.eye(3), abs=1e-5)
        assert 1 <= member.storey < len(building.levels)
    for leg in building.walls:
        assert min(leg.length, leg.top - leg.bottom) > 0
        assert all(0 <= o.s0 < o.s1 <= leg.length + 0.01 and leg.bottom <= o.z0 < o.z1 <= leg.top for o in leg.openings)
