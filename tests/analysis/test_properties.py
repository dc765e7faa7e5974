"""What must hold for any building."""

import random
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from seisworkbench.analysis import review
from seisworkbench.model.building import Section
from seisworkbench.model.exhibits import Table
from seisworkbench.model.forces import MY, MZ, N
from seisworkbench.model.sketch import Grid, GridWall, Sketch, beam, column, rectangle, slab
from tests.support.analysed import WALLS, analysed
from tests.support.sketches import c_core, frame

SYSTEMS = ("walls", "local-smrf", "local-dual-imrf-25", "dual-walls-smrf")


def random_building(seed):
    pick = random.Random(seed)
    nx, ny = pick.randint(1, 3), pick.randint(1, 3)
    bays = [((i, j), (i + 1, j)) for i in range(nx) for j in range(ny + 1)]
    bays += [((i, j), (i, j + 1)) for i in range(nx + 1) for j in range(ny)]
    slab_thickness = pick.choice([0, 150, 150, 200])
    grid = Grid(
        x_spans=tuple(pick.randrange(3000, 7000, 100) for _ in range(nx)),
        y_spans=tuple(pick.randrange(3000, 7000, 100) for _ in range(ny)),
        heights=tuple(pick.randrange(3000, 5000, 100) for _ in range(pick.randint(1, 4))),
        beam=pick.choice(
            [Section.rectangle(300, 600), None] if slab_thickness == 200 else [Section.rectangle(300, 500)]
        ),
        slab_thickness=slab_thickness,
        walls=tuple(
            GridWall(*bay, door=pick.choice([None, (1000, 2100)])) for bay in pick.sample(bays, pick.randint(0, 4))
        ),
    )
    changes = {
        "site": {"zone": pick.choice(["1", "2c", "3"])},
        "system": {"x": pick.choice(SYSTEMS), "y": pick.choice(SYSTEMS)},
        "analysis": {"method": pick.choice(["auto", "spectrum"])},
        "loads": pick.choice([{}, {"wind": {"region": 2}, "altitude_m": 1200}]),
    }
    return grid.sketch(), changes


def assert_sound(run):
    assert not run.unmet & {review.WEIGHT_BALANCE, review.SHEAR_BALANCE}
    assert len(run.response.periods) >= 2
    assert all(np.isfinite(part.combined()).all() for part in run.demands.parts.values())
    assert np.isfinite([(*storey.drift_ratios, *storey.shears) for storey in run.response.storeys]).all()
    tables = [each for chapter in run.findings.chapters for each in chapter.exhibits if isinstance(each, Table)]
    assert np.isfinite(
        [cell for table in tables for row in table.rows for cell in row if isinstance(cell, float)]
    ).all()
    assert all(len(row) == len(table.columns) for table in tables for row in table.rows)


@pytest.mark.parametrize("seed", range(12))
def test_a_random_building_is_in_equilibrium(seed):
    sketch, changes = random_building(seed)
    assert_sound(analysed(sketch, **changes))


def two_towers():
    tower = [prism for prism in frame(1, 1, 4).prisms if not prism.name.endswith("_1")]
    east = Sketch(tuple(replace(prism, name=f"East_{prism.name}") for prism in tower)).moved((10_000, 0, 0))
    return frame(3, 1, 1).plus(*tower, *east.prisms)


def mezzanine():
    edges = pairwise((*rectangle(0, 0, 5000, 5000), (0, 0)))
    beams = [beam(f"Half_{n}", *edge, 3000, Section.rectangle(300, 500)) for n, edge in enumerate(edges)]
    return frame(3, 2, 1, height=6000).plus(*beams, slab("Half", rectangle(0, 0, 5000, 5000), 3000, 150))


def planted_column():
    return frame().without("Column_B1_1")


def lone_column():
    return Sketch((column("Mast", (0, 0), 0, 4000, Section.rectangle(400, 400)),))


@pytest.mark.parametrize("build", [two_towers, mezzanine, planted_column, lone_column])
@pytest.mark.parametrize("method", ["static", "spectrum"])
def test_an_odd_building_is_in_equilibrium(build, method):
    assert_sound(analysed(build(), site={"zone": "3"}, analysis={"method": method}, loads={"wind": {"region": 2}}))


@pytest.mark.parametrize("method", ["static", "spectrum"])
def test_a_symmetric_building_has_symmetric_envelopes(method):
    run = analysed(frame(), analysis={"method": method})
    corners = [run.part(f"Column_{name}_1").combined()[..., [N, MY, MZ]] for name in ("A1", "C3", "A3")]
    for other in corners[1:]:
        assert abs(other).max(0) == pytest.approx(abs(corners[0]).max(0), rel=1e-6)


def test_a_higher_zone_never_helps():
    low, high = (analysed(c_core(3), system=WALLS, site={"zone": zone}) for zone in ("2a", "2c"))
    for core in low.demands.cores:
        less, more = (abs(run.demands.parts[core.id].combined()[..., [MY, MZ]]).max((0, 1)) for run in (low, high))
        assert (more > less).all()
