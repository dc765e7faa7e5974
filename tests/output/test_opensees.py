import ast
from dataclasses import replace

import numpy as np
import pytest

from seisworkbench.model.notices import InputError
from seisworkbench.model.sketch import Sketch
from seisworkbench.output.opensees import opensees_script
from tests.support import sketches
from tests.support.opensees import MOVEMENTS, end_forces, gap, imported, results_of


@pytest.mark.parametrize(
    ("sketch", "settings"),
    [
        (sketches.frame(2, 1, 2), sketches.FRAME_SETTINGS),
        (sketches.frame(2, 1, 2, slab_thickness=0).moved(angle=0.4), sketches.FRAME_SETTINGS),
        (sketches.book(), sketches.BOOK.settings),
    ],
    ids=["frame", "no floors", "walls and pinned frames"],
)
def test_script_gives_our_periods_and_dead_load(sketch, settings):
    results = results_of(sketch, settings)
    quake, script = results.analysis.earthquake, imported(opensees_script(results))
    solver = quake.structures.lateral
    limit = 0.03 if solver.shells else 0.005
    assert np.array(script.modes())[:3, 0] == pytest.approx(results.analysis.response.periods[:3], rel=limit)

    dead, lengths = solver.solve(quake.first_order.loads), solver.frames.length
    moved = script.displacements({"D": 1.0})
    sinking = np.array([moved[node + 1] for node in range(len(solver.structure.points))]) * MOVEMENTS
    assert gap(dead.displacements[0, :, 2], sinking[:, 2]) < limit
    ends = solver.frame_forces(dead, np.arange(2 * len(lengths)) // 2, np.outer(lengths, [0, 1]).ravel())[0]
    theirs = end_forces(script.FRAMES).reshape(-1, 6)
    assert gap(ends[:, :3], theirs[:, :3]) < limit
    # Pinned members have next to no end moments, so theirs are judged beside the moments in the spans.
    spans = solver.frame_forces(dead, np.arange(len(lengths)), lengths / 2)[0]
    pinned = np.abs(spans[:, 4:]).max() * solver.structure.frames.releases.any()
    assert np.abs(ends[:, 4:] - theirs[:, 4:]).max() < limit * max(np.abs(theirs[:, 4:]).max(), pinned)


@pytest.mark.parametrize("spectrum", [None, [{"T_s": 0.1, "Sa_g": 0.9}, {"T_s": 0.5, "Sa_g": 0.3}]])
def test_running_it_prints_our_period_and_base_shears(spectrum, capsys):
    site = {"spectrum": spectrum} if spectrum else {}
    results = results_of(sketches.frame(2, 1, 5), analysis={"method": "spectrum"}, site=site)
    script = imported(opensees_script(results))
    script.main()
    printed = capsys.readouterr().out
    assert f"{results.analysis.response.periods[0]:.4f}" in printed
    assert "Case 'EX'" in printed
    elastic = [steps[0].terms["V_elastic"] / 1e3 for steps in results.analysis.earthquake.scale_steps]
    assert script.base_shears(script.modes()) == pytest.approx(elastic, rel=1e-3)


def test_labels_stay_text():
    labels = ['"""\nraise SystemExit #', "عمود $tables \\", "'); 1 / 0; ('"]
    prisms = sketches.frame(1, 1, 1).prisms
    named = [replace(prism, name=label) for prism, label in zip(prisms, labels, strict=False)]
    text = opensees_script(results_of(Sketch((*named, *prisms[3:]))))
    assert not any(isinstance(node, ast.Raise) for node in ast.parse(text).body)
    assert set(labels) <= {row[0] for row in imported(text).FRAMES.values()}


def test_results_without_an_analysis_are_refused():
    with pytest.raises(InputError, match="Run the check first"):
        opensees_script(replace(results_of(sketches.frame(1, 1, 1)), analysis=None))
