import numpy as np
import pytest

from seisworkbench import pipeline
from seisworkbench.model.forces import MY
from seisworkbench.model.sketch import Grid
from seisworkbench.output.figures.analytical import tributary_areas
from seisworkbench.output.figures.deformed import deformed_shape
from seisworkbench.output.figures.forces import ENVELOPE, force_diagrams, force_plots, loadings
from seisworkbench.output.palette import FAILS, NOT_CHECKED, colourings
from seisworkbench.output.presenter import Presenter
from tests.support.sketches import settings

WORDS = Presenter()


@pytest.fixture(scope="module")
def results():
    return pipeline.check(Grid(x_spans=(6000,), y_spans=(4000,), heights=(3000,)).sketch().drawing(), settings())


def test_tributary_areas_are_the_trapezia_and_triangles_of_a_two_way_slab(results):
    notes = tributary_areas(results, set(results.findings.elements), WORDS).notes
    assert [float(note.text.split()[0]) for note in notes[:4]] == pytest.approx([8, 8, 4, 4], abs=0.1)


def test_moments_are_drawn_on_the_side_in_tension(results):
    demands = results.analysis.demands
    figure = force_diagrams(results.building, demands, loadings(demands)["D"], MY, {"Beam_A1_B1_1"}, WORDS)
    sagging, hogging = (stroke.points[..., 2] for stroke in figure.strokes if stroke.kind == "faces")
    assert sagging.min() < sagging.max() == pytest.approx(3000)
    assert hogging.max() > hogging.min() == pytest.approx(3000)
    middle = max(figure.notes, key=lambda note: float(note.text))
    assert middle.point[0] == pytest.approx(3000, abs=400)
    assert middle.point[2] < 3000


def test_the_envelope_holds_every_combination(results):
    demands = results.analysis.demands
    (plot,) = force_plots(demands, "Column_A1_1", ENVELOPE, MY)
    names = demands.parts["Column_A1_1"].strength.names
    each = np.array([force_plots(demands, "Column_A1_1", loadings(demands)[n], MY)[0].series[0].y for n in names])
    assert plot.series[0].y == pytest.approx(each.max(0))
    assert plot.series[1].y == pytest.approx(each.min(0))


def test_a_swaying_column_leaves_its_fixed_foot_upright(results):
    analysis = results.analysis
    along_x = next(case.name for case in analysis.demands.cases if case.direction == "x")
    figure = deformed_shape(analysis, loadings(analysis.demands)[along_x], {"Column_A1_1"}, WORDS)
    sway = next(stroke.motion for stroke in figure.strokes if stroke.motion is not None)[0, :, 0]
    assert sway[0] == 0
    assert 0 < sway[1] < 0.1 * sway[-1]


def test_no_colouring_hides_a_failure_or_a_gap(results):
    failing, unchecked = (r for r in results.elements if r.element.id in ("Column_A1_1", "Column_B1_1"))
    failing.checks.append(next(c for c in failing.checks if c.rule.kind == "detailing").rule.require(False))
    unchecked.covered = False
    ways = colourings(results).values()
    assert {(way.swatch(failing), way.swatch(unchecked)) for way in ways} == {(FAILS, NOT_CHECKED)}
    assert len({way.swatch(results.findings.elements["Beam_A1_B1_1"]) for way in ways}) > 2
