import numpy as np
import pytest

from seisworkbench.codes.syria.concrete.flexure import biaxial_flexure, flexure
from seisworkbench.codes.syria.concrete.materials import stress_law
from seisworkbench.model.building import Section
from seisworkbench.sections.layered import LayeredSection
from seisworkbench.sections.reinforced import ReinforcedSection
from seisworkbench.sections.surface import Surface
from tests.support.peer_sections import SECTIONS, peer_of

SURFACES = {name: Surface(section) for name, (_, section) in SECTIONS.items()}


@pytest.mark.filterwarnings("ignore:.*overlapping regions")
@pytest.mark.parametrize("name", SECTIONS)
def test_agrees_with_concreteproperties(name):
    surface, peer = SURFACES[name], peer_of(name)
    for angle, share in ((0.0, 0.1), (0.6, 0.3), (2.2, -0.03), (-1.9, 0.55)):
        point = peer.ultimate_bending_capacity(angle, share * surface.section.N0)
        assert 0.9995 <= surface.ratio(point.n, point.m_x, point.m_y) <= 1.01
        found = surface.capacity(point.n, point.m_x, point.m_y)
        assert 0.99 <= found.M / point.m_xy <= 1.0005
        assert found.c == pytest.approx(point.d_n, rel=0.02)


@pytest.mark.parametrize("name", SECTIONS)
def test_the_table_errs_on_the_safe_side(name):
    surface, rng = SURFACES[name], np.random.default_rng(3)
    angles = np.append(rng.uniform(0, 2 * np.pi, 300), np.arange(4) * np.pi / 2)
    normals = np.column_stack((np.cos(angles), np.sin(angles)))
    c = surface.section.extents(normals)[0][:, None] * rng.uniform(0.02, 1.4, (len(angles), 40)) ** 2
    N, M = surface.section.forces(normals, c)
    ratios = surface.ratio(N, M[..., 1], M[..., 0])[0.8 * surface.section.N0 > N]
    assert ratios.min() >= 1
    assert np.percentile(ratios, 99) <= 1.01
    assert ratios.max() <= 1.02


@pytest.mark.parametrize("name", SECTIONS)
def test_the_ratio_grows_with_the_load_and_never_hides_a_missing_number(name):
    surface = SURFACES[name]
    N, My, Mz = np.random.default_rng(4).normal(size=(3, 200)) * np.array([[2e6], [3e8], [3e8]])
    assert surface.ratio(3 * N, 3 * My, 3 * Mz) == pytest.approx(3 * surface.ratio(N, My, Mz))
    assert surface.ratio(0, 0, 0) == 0
    assert (surface.ratio([surface.section.N0, surface.section.Nt], 0, 0) >= 1).all()
    assert np.isnan(surface.ratio([np.nan, 1e5, 1e5], [1e6, np.nan, 1e6], [1e6, 1e6, np.nan])).all()
    assert surface.capacity([1.1 * surface.section.N0, 1.1 * surface.section.Nt], 1, 0).M.tolist() == [0, 0]


@pytest.mark.parametrize("method", ["eq_4_4", "eq_4_3", "aci_318_19", "none"])
def test_layers_and_the_surface_agree_in_one_plane(method):
    law, depths, areas = stress_law(30, 400), np.array([50.0, 300, 550]), np.array([400.0, 400, 1500])
    bars = [(y, 300 - depth) for depth in depths for y in (-100, 100)]
    surface = Surface(ReinforcedSection.of([Section.rectangle(300, 600).outline], bars, areas.repeat(2) / 2, law))
    N, M = np.random.default_rng(5).normal(size=(2, 60)) * np.array([[8e5], [2e8]]) + np.array([[8e5], [0]])
    layered = flexure(LayeredSection(300, 600, depths, areas, law), N, M, method)
    assert biaxial_flexure(surface, N, M, 0 * M, method).ratio == pytest.approx(layered.ratio, rel=0.01)
