import numpy as np
import pytest

from seisworkbench.calculations import calculate
from seisworkbench.codes.syria.concrete.anchorage import development_length, lap_length
from seisworkbench.codes.syria.concrete.flexure import flexure
from seisworkbench.codes.syria.concrete.materials import stress_law
from seisworkbench.model.notices import InputError
from seisworkbench.sections.layered import LayeredSection


def beam(fy=400, areas=(600.0, 1500.0)):
    return LayeredSection(300, 600, np.array([50.0, 550.0]), np.array(areas), stress_law(25, fy))


def test_pure_bending_is_the_closed_form():
    force = 1500 * 400
    assert pytest.approx(force * (550 - force / (1.7 * 25 * 300)), rel=1e-4) == beam(areas=(0, 1500)).capacity(0).M


@pytest.mark.parametrize("fy", [240, 400, 630, 875])
def test_true_points_lie_on_the_diagram(fy):
    section, c = beam(fy), np.geomspace(1, 3000, 500)
    for sense, bent in ((1, section), (-1, section.mirrored)):
        N, M = bent.point(c)
        assert section.ratio(N, sense * M) == pytest.approx(1, abs=5e-4)
        assert section.capacity(N, sense).c[c < 700] == pytest.approx(c[c < 700], rel=2e-3)


def test_plain_concrete_carries_no_tension():
    assert beam(areas=(0, 0)).ratio(-1e3, 0) > 100


@pytest.mark.parametrize(("N", "M", "failing"), [(0, 4e8, "SW-7"), (-9e5, 0, "SW-7"), (2.5e6, 0, "SW-4")])
def test_each_rule_can_fail(N, M, failing):
    loaded = flexure(beam(), np.array([0.0, N]), np.array([0.0, M]))
    checks = loaded.checks(["none", "heavy"])
    assert [(check.rule.id, check.combination) for check in checks if check.status != "pass"] == [(failing, "heavy")]
    assert max(check.ratio for check in checks) == pytest.approx(loaded.ratio.max())


def test_development_lengths():
    assert development_length(16, 25, 400) == pytest.approx(400 * 16 / (2.1 * 5))
    assert lap_length(20, 25, 400, top=True, crowded=True) == pytest.approx(1.3 * 1.3 * 1.5 * 400 * 20 / (1.7 * 5))
    assert development_length(16, 64, 400) == pytest.approx(0.075 * 400 * 16)


@pytest.mark.parametrize("layers", [[], [{"depth_mm": 600, "As_mm2": 400}], [{"depth_mm": 50, "count": 3}]])
def test_bad_layers_are_refused(layers):
    with pytest.raises(InputError, match="layer"):
        calculate("rc-section", {"width_mm": 300, "depth_mm": 600, "fc_MPa": 25, "fy_MPa": 400, "layers": layers})
