"""Joined legs as one section, against closed forms and against the forces of the real analysis."""

from dataclasses import replace

import numpy as np
import pytest

from seisworkbench.codes.syria.concrete.flexure import BENDING
from seisworkbench.codes.syria.concrete.materials import stress_law
from seisworkbench.codes.syria.walls import flanged
from seisworkbench.design import walls
from seisworkbench.design.job import Job
from seisworkbench.design.walls import plan
from seisworkbench.design.walls.gathering import Gatherer
from seisworkbench.model.notices import no_progress
from seisworkbench.model.results import ElementResult
from seisworkbench.sections.stepped import SteppedSection
from seisworkbench.sections.surface import Surface
from tests.support.analysed import WALLS, analysed
from tests.support.sketches import BOOK, FRAME_SETTINGS, book, c_core, settings
from tests.support.wall_jobs import STOREY, chain, designed, wall_job

T_WALL = [((0, 0), (8000, 0)), ((4000, 0), (4000, 3000))]


def shape_of(legs, **keys):
    return Gatherer(wall_job(legs, **keys)).standings()[0].assembly.joint[0]


def real_job(sketch, base=FRAME_SETTINGS, **changes):
    run = analysed(sketch, base, **changes)
    run.findings.elements |= {wall.id: ElementResult(element=wall) for wall in run.building.walls}
    return Job(run.building, settings(base, **changes), run.demands, run.findings, no_progress)


def test_a_t_section_against_its_closed_form():
    strips = np.array([(0, 200, 2000), (200, 3000, 200)], float)
    section = SteppedSection.of(strips, np.array([2900.0]), np.array([4000.0]), stress_law(25, 400))
    force = 4000 * 400
    assert pytest.approx(force * (2900 - force / (0.85 * 25 * 2000) / 2), rel=1e-3) == section.capacity(0.0).M
    # Bars in the flange, and the tip of the stem compressed.
    section = SteppedSection.of(strips, np.array([100.0]), np.array([4000.0]), stress_law(25, 400))
    assert pytest.approx(force * (2900 - force / (0.85 * 25 * 200) / 2), rel=1e-3) == section.capacity(0.0, -1.0).M


@pytest.mark.parametrize(
    ("legs", "area"),
    [
        (T_WALL, 8000 + 2900),
        (chain((0, 3000), (0, 0), (4000, 0)), 7000),
        (chain((0, 0), (4000, 0), (4000, 3000), (0, 3000), (0, 0)), 14000),
        ([((0, 0), (2000, 0)), ((2000, 0), (5000, 0)), ((2000, 0), (2000, 1000))], 5900),
    ],
)
def test_the_concrete_of_a_junction_counts_once(legs, area):
    assert shape_of(legs).area == pytest.approx(200 * area)


@pytest.mark.parametrize(("storeys", "width"), [(1, STOREY / 2 + 200), (3, 1.5 * STOREY + 200), (6, 8000)])
def test_a_flange_counts_for_a_quarter_of_the_height_on_each_side(storeys, width):
    along_stem = next(one for one in shape_of(T_WALL, storeys=storeys).bendings if one.direction[1])
    ((start, end),) = along_stem.spans[along_stem.webs.index(False)]
    assert end - start == pytest.approx(width)


def test_flange_steel_in_tension_lengthens_the_end_column_of_the_stem():
    wall = {"storeys": 4, "thickness": 250, "stress": 0.8}
    stem, alone = designed(T_WALL, **wall)[1], designed(T_WALL[1:], **wall)[0]
    assert stem.bars.piers[0].bars.end_length_mm > 2 * alone.bars.piers[0].bars.end_length_mm


def test_a_flange_under_high_stress_is_confined_over_its_width():
    box = chain((0, 0), (4000, 0), (4000, 3000), (0, 3000), (0, 0))
    light, heavy = (designed(box, storeys=3, thickness=250, stress=stress)[0].bars.piers[0] for stress in (2.0, 3.8))
    assert (len(light.columns), light.special, len(heavy.columns), heavy.special) == (2, False, 1, True)


@pytest.fixture(scope="module")
def open_core():
    return real_job(c_core(2), system=WALLS)


def test_the_forces_of_a_core_are_the_sum_of_its_legs(open_core):
    """A leg's share by plane sections, with its warping, is what the analysis gave it: so all their signs agree."""
    standing = Gatherer(open_core).standings()[0]
    (shape, forces), first = standing.assembly.joint, standing.sites[0]
    centroid = np.subtract(plan.point(first.wall, first.extent.s0), shape.legs[0].start)
    moments = forces.M + np.outer(forces.N, centroid - open_core.demands.cores[0].centroid)
    analysed_shape = plan.as_analysed([(site.wall, site.pier) for site in standing.sites])
    combinations = len(set(forces.names))
    at_foot = (analysed_shape.shares(forces.N, moments) + forces.warping)[:: len(forces.N) // combinations]
    for number, leg in enumerate(standing.assembly.legs):
        for own, share in zip((leg.forces.N, leg.forces.M), at_foot[:, number].T, strict=True):
            # The legs' own bending out of their planes is the difference.
            assert share == pytest.approx(own[:: len(own) // combinations], abs=0.03 * np.abs(own).max())


def test_lumping_the_bars_of_a_core_costs_under_one_per_cent(open_core):
    standing = Gatherer(open_core).standings()[0]
    walls.design(open_core)
    joint = standing.assembly.joint_section([open_core.result(site.wall).bars.piers[0].bars for site in standing.sites])
    rows = np.concatenate([leg.at(one.layered.depths) for leg, one in zip(joint.shape.legs, joint.walls, strict=True)])
    every_row = replace(joint.whole, bars=rows, areas=np.concatenate([one.layered.areas for one in joint.walls]))
    loads = np.random.default_rng(1).normal(size=(3, 500)) * [[5e6], [1e10], [1e10]]
    assert joint.surface.ratio(*loads) / Surface(every_row).ratio(*loads) == pytest.approx(1.003, abs=0.007)


def test_warping_governs_a_lone_open_core(open_core):
    walls.design(open_core)
    ratios = {check.rule: check.ratio for check in open_core.result(open_core.building.walls[0]).checks}
    assert ratios[flanged.WARPING] > 2 * ratios[BENDING]


def test_the_books_wall_in_its_building():
    job = real_job(book(), BOOK.settings)
    walls.design(job)
    results = [job.result(wall) for wall in job.building.walls if wall.object.startswith("Wx1")]
    assert [result.status for result in results] == ["pass"] * 4
    assert [result.bars.piers[0].special for result in results] == [True, True, True, False]
    # Example 4-1 needs 750 under forces that are a fifth too low.
    assert 750 <= results[0].bars.piers[0].bars.end_length_mm <= 850
