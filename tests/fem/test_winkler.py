import numpy as np
import pytest

from seisworkbench.codes.syria.foundations.rigid import contact
from seisworkbench.fem.winkler import NU, Cells, WinklerPlate

E, KS = 28500.0, 0.03


def solved(size, counts, thickness, loads, Ks=KS):
    cells = Cells(*(np.linspace(0, side, n + 1) for side, n in zip(size, counts, strict=True)), np.ones(counts))
    x, y, P = np.array(loads, float).T
    found = WinklerPlate(cells, thickness, E).solve(Ks, (P @ cells.spreading(x, y))[None])
    assert found.settled
    return cells, found


def nodes(cells):
    return [each.ravel() for each in np.meshgrid(cells.xs, cells.ys, indexing="ij")]


def test_a_uniform_load_sinks_it_evenly():
    cells = Cells(np.array([0, 400, 1500, 2000.0]), np.array([0, 700, 1000.0]), np.ones((3, 2)))
    found = WinklerPlate(cells, 500, E).solve(KS, 0.1 * cells.areas[None])
    assert found.deflections == pytest.approx(0.1 / KS)
    assert found.forces == pytest.approx(0, abs=1e-3)


def test_a_long_strip_is_a_beam_on_an_elastic_foundation():
    b, t, P = 300, 300, 1e5
    cells = Cells(np.linspace(0, 30000, 301), np.linspace(0, b, 3), np.ones((300, 2)))
    # The uniform load keeps it on the soil, as the beam's theory assumes.
    loads = np.full(2, P / 2) @ cells.spreading(np.full(2, 15000.0), np.array([75.0, 225])) + 0.1 * cells.areas
    found = WinklerPlate(cells, t, E).solve(KS, loads[None])
    lam = (3 * KS / (E * t**3)) ** 0.25
    assert found.deflections.max() - 0.1 / KS == pytest.approx(P * lam / (2 * KS * b), rel=0.02)
    Mx, Qx = found.forces[0, 2 * 149, [0, 3]]
    assert b * (Mx + abs(Qx) * 50) == pytest.approx(P / (4 * lam), rel=0.02)


def test_a_point_load_far_from_the_edges():
    cells = Cells(*[np.linspace(0, 16000, 65)] * 2, np.ones((64, 64)))
    loads = np.array([1e5]) @ cells.spreading(*[np.array([8000.0])] * 2) + 0.1 * cells.areas
    found = WinklerPlate(cells, 20, 1000 * E).solve(0.01, loads[None])
    # The formula is that of a thin plate, with no shear strain.
    expected = 1e5 / (8 * np.sqrt(0.01 * 1000 * E * 20**3 / (12 * (1 - NU**2))))
    assert found.deflections.max() - 10 == pytest.approx(expected, rel=0.03)


@pytest.mark.parametrize("at", [(4400, 3200), (6500, 3000), (6300, 4600)])
def test_a_very_stiff_plate_tends_to_the_rigid_method(at):
    cells, found = solved((8000, 6000), (32, 24), 8000, [(*at, 1e6)], 0.001)
    rigid = contact([(0, 8000, 8000 + 6000j, 6000j)], 1e6, 1e6 * at[0], 1e6 * at[1])
    expected = [rigid.at(x, y) for x, y in zip(*nodes(cells), strict=True)]
    assert found.pressures[0] == pytest.approx(expected, abs=0.01 * rigid.peak)


@pytest.mark.parametrize(("second", "lifts"), [(1e6, False), (-2e5, True)])
def test_the_soil_balances_the_loads(second, lifts):
    loads = np.array([(3000, 2500, 1.2e6), (6000, 3500, second)])
    cells, found = solved((8000, 6000), (20, 15), 700, loads)
    forces, (x, y) = found.pressures[0] * cells.areas, nodes(cells)
    assert (found.deflections.min() < 0) == lifts
    assert [forces.sum(), forces @ x, forces @ y] == pytest.approx(
        [loads[:, 2].sum(), *(loads[:, 2] @ loads[:, :2])], rel=1e-5
    )


def test_partial_uplift_has_its_closed_forms():
    plan = [(-3000 - 2000j, 3000 - 2000j, 3000 + 2000j, -3000 + 2000j)]
    one_way = contact(plan, 1e6, 2e9, 0)
    assert (one_way.peak, one_way.share) == pytest.approx((2e6 / (3 * 4000 * 1000), 0.5))
    assert contact(plan, 1e6, 2e9, 1.5e9).peak == pytest.approx(3e6 / (8 * 1000 * 500))
    assert not contact(plan, 1e6, 3.1e9, 0).stands
    assert not contact(plan, -1, 0, 0).stands
