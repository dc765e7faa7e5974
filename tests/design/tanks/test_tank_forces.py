"""The closed form against the shell elements, and the box against plate theory."""

import numpy as np
import pytest

from seisworkbench.codes.syria.tanks.shell import coefficients, cylinder
from seisworkbench.design.tanks.box import Box
from seisworkbench.fem.loads import Loads
from seisworkbench.fem.solver import Solver
from seisworkbench.fem.structure import RX, RY, RZ, UX, UY, Structure
from seisworkbench.model.tanks import Vessel
from tests.support.structures import shells

GAMMA = 1e-5


def vessel(length, width, H, t, circular=False):
    return Vessel(circular=circular, length=length, width=width, H=H, t_base=t, t_top=t)


@pytest.mark.parametrize("base", ["fixed", "hinged"])
def test_shell_elements_reproduce_the_closed_form(base):
    R, h, t, columns, rows = 10e3, 5500.0, 200.0, 30, 50
    turn, z = np.meshgrid(np.linspace(0, np.pi / 2, columns + 1), h * np.linspace(0, 1, rows + 1) ** 1.5)
    points = np.stack([R * np.cos(turn), R * np.sin(turn), z], -1).reshape(-1, 3)
    at = np.arange(len(points)).reshape(z.shape)
    quads = np.stack([at[:-1, :-1], at[:-1, 1:], at[1:, 1:], at[1:, :-1]], -1).reshape(-1, 4)
    supports = np.zeros((*z.shape, 6), bool)
    supports[0, :, : 6 if base == "fixed" else 3] = True
    supports[:, 0, [UY, RX, RZ]] = supports[:, -1, [UX, RY, RZ]] = True
    centres = points[quads].mean(1)
    surface = GAMMA * (h - centres[:, 2:]) * centres * (1, 1, 0) / R
    solver = Solver(Structure(points=points, supports=supports.reshape(-1, 6), shells=shells(quads, thickness=t)))
    found = solver.shell_forces(solver.solve(Loads(cases=1, surface=surface[None])))[0, columns // 2 :: columns]
    exact, y = cylinder(vessel(2 * R, 2 * R, h, t, True), h, base, 0.0, GAMMA * h), centres[::columns, 2]
    for closed, elements in ((exact.T, -found[:, 0]), (exact.Mv, -found[:, 4]), (abs(exact.V), abs(found[:, 7]))):
        error = abs(np.interp(y, exact.y, closed) - elements).max() / abs(closed).max()
        assert error < 0.02


def test_edge_loads_give_the_printed_tables():
    """Tables 6-8 and 6-11 at k = 3: the hoop force under a ring force, and the moment up from a hinged base."""
    k, x = np.full(2, 3.0), np.array([0.0, 1.0])
    assert coefficients(k, x, "fixed", 0, 0, ring=1.0)[0, 0] == pytest.approx(-6.32, abs=0.04)
    assert coefficients(k, x, "hinged", 0, 0, moment=1.0)[1] == pytest.approx([0, 1], abs=1e-9)


@pytest.mark.parametrize(("held", "moment", "shear"), [(False, 1 / 6, 1 / 2), (True, 1 / 15, 2 / 5)])
def test_a_long_wall_spans_upwards(held, moment, shear):
    h = 3000.0
    box = Box(vessel(36e3, 36e3, h, 150), "fixed", held)
    found = box.forces(h, 0.0, GAMMA * h)
    middle = np.where(found.y == 0, box.from_corner, 0).argmax()
    assert -found.Mv[middle] == pytest.approx(moment * GAMMA * h**3, rel=0.02)
    assert found.V[middle] == pytest.approx(shear * GAMMA * h**2, rel=0.02)


def test_a_deep_tank_is_a_closed_frame():
    L1, L2, H, p = 3000.0, 2000.0, 20e3, 0.05
    box = Box(vessel(L1 - 100, L2 - 100, H, 100), "fixed", False)
    found = box.forces(H, p, p)
    row = (box.wall == 0) & (box.y == box.y[abs(box.y - H / 2).argmin()])
    corner = p * (L1**3 + L2**3) / (12 * (L1 + L2))
    assert -found.Mh[row].min() == pytest.approx(corner, rel=0.02)
    assert found.Mh[row].max() == pytest.approx(p * L1**2 / 8 - corner, rel=0.02)
    assert found.T[row] == pytest.approx(p * L2 / 2, rel=0.02)


def test_a_clamped_square_plate():
    """On the mesh of the box, with its moment carried to the edge in the same way."""
    L, p, s = 4000.0, 0.01, (1 - np.cos(np.linspace(0, np.pi, 25))) / 2
    x, y = np.meshgrid(s * L, s * L)
    at = np.arange(x.size).reshape(x.shape)
    quads = np.stack([at[:-1, :-1], at[:-1, 1:], at[1:, 1:], at[1:, :-1]], -1).reshape(-1, 4)
    supports = np.ones((*x.shape, 6), bool)
    supports[1:-1, 1:-1] = False
    points = np.stack([x, y, 0 * x], -1).reshape(-1, 3)
    solver = Solver(Structure(points=points, supports=supports.reshape(-1, 6), shells=shells(quads, thickness=80)))
    found = solver.shell_forces(solver.solve(Loads(cases=1, surface=np.full((1, len(quads), 3), (0, 0, -p)))))[0, 12]
    assert abs(found[4] - found[7] * s[1] * L / 2) == pytest.approx(0.0513 * p * L**2, rel=0.02)
