"""One building, drawn in the different ways that people draw."""

import math
from dataclasses import replace

import numpy as np
import pytest

from seisworkbench.model.building import Opening, Section
from seisworkbench.model.sketch import Grid, GridWall, Sketch, bar, beam, wall
from seisworkbench.pipeline import check
from tests.support.sketches import settings

CORE = (GridWall((1, 2), (1, 1), 250), GridWall((1, 1), (2, 1), 250), GridWall((2, 1), (2, 2), 250))
GRID = Grid(x_spans=(5000, 4000, 5500), y_spans=(4500, 4000, 5000), heights=(3200,) * 3, overhang=250, walls=CORE)


def random_grid(rng) -> Grid:
    def spans():
        return tuple(100.0 * rng.integers(38, 60, rng.integers(2, 4)))

    door = (1000.0, 2100.0) if rng.random() < 0.5 else None
    walls = [(), CORE, (GridWall((0, 0), (1, 0), 200, door), GridWall((2, 1), (2, 2), 300))][rng.integers(3)]
    return Grid(
        x_spans=spans(),
        y_spans=spans(),
        heights=tuple(100.0 * rng.integers(30, 40, rng.integers(2, 5))),
        column=Section.rectangle(*(50.0 * rng.integers(8, 13, 2))),
        beam=Section.rectangle(50.0 * rng.integers(5, 8), 50.0 * rng.integers(10, 14)),
        slab_thickness=10.0 * rng.integers(12, 21),
        overhang=300.0,
        walls=walls,
    )


def face_to_face(grid: Grid) -> Sketch:
    """Columns and walls of full height, and beams that hang under the slab between their faces."""
    sketch = grid.sketch()
    uprights = [prism for prism in sketch.prisms if prism.role in ("column", "wall") and prism.origin[2] == 0]
    feet = np.cumsum((0.0, *grid.heights))
    prisms = []
    for prism in uprights:
        doors = [replace(door, z0=door.z0 + z, z1=door.z1 + z) for z in feet[:-1] for door in prism.openings]
        prisms.append(replace(prism, length=feet[-1], openings=tuple(doors)))
    boxes = [(p.min(axis=0)[:2], p.max(axis=0)[:2]) for p in (prism.solid().points for prism in uprights)]
    section = Section.rectangle(grid.beam.b, grid.beam.h - grid.slab_thickness)
    for prism in sketch.prisms:
        if prism.role == "beam":
            start, end = (point[:2] for point in _ends(prism))
            start = np.max([np.where(prism.axis[:2], hi, start) for lo, hi in boxes if _holds(lo, hi, start)], axis=0)
            end = np.min([np.where(prism.axis[:2], lo, end) for lo, hi in boxes if _holds(lo, hi, end)], axis=0)
            top = prism.origin[2] + grid.beam.h / 2 - grid.slab_thickness
            prisms.append(beam(prism.name, tuple(start), tuple(end), top, section))
        elif prism.role == "slab":
            prisms.append(prism)
    return Sketch(tuple(prisms))


def untyped(sketch: Sketch) -> Sketch:
    return Sketch(tuple(replace(prism, role="", material="") for prism in sketch.prisms))


def carelessly(sketch: Sketch, rng, error=20.0) -> Sketch:
    """Each end of each member and wall, and each slab, is off by up to `error` along each axis. Sizes are right."""

    def off(point):
        return tuple(np.add(point, rng.uniform(-error, error, len(point))).tolist())

    def redrawn(prism):
        if prism.role == "slab":
            return replace(prism, origin=off(prism.origin))
        if prism.role == "wall":
            length, half = prism.outline[2]
            start, end = off(prism.origin), off(np.add(prism.origin, np.multiply(prism.x_axis, length)))
            top = end[2] + prism.length
            doors = [Opening(*off((d.s0, d.s1)), d.z0 and off((d.z0,))[0], *off((d.z1,))) for d in prism.openings]
            return wall(prism.name, start[:2], end[:2], start[2], top, 2 * half, doors)
        start, end = map(off, _ends(prism))
        if prism.role == "column":
            return replace(prism, origin=start, length=end[2] - start[2])
        return bar(prism.name, start, end, Section("polygon", 0, 0, prism.outline), "beam")

    return Sketch(tuple(map(redrawn, sketch.prisms)))


def far_and_turned(sketch: Sketch) -> Sketch:
    return sketch.moved((3e7, 4e7, 712e3), math.radians(30))


def _ends(prism):
    return np.array(prism.origin), np.add(prism.origin, np.multiply(prism.axis, prism.length))


def _holds(low, high, point):
    return bool(np.all(low <= point) and np.all(point <= high))


def outcome(drawing):
    """Through the whole check."""
    results = check(drawing, settings())
    assert [str(problem.message) for problem in results.problems] == []
    return results.response.weight, results.response.periods[:3], results.verdict


def assert_alike(found, expected):
    assert found[0] == pytest.approx(expected[0], rel=0.01)
    assert found[1] == pytest.approx(expected[1], rel=0.02)
    assert found[2] == expected[2]
