from dataclasses import replace

import numpy as np
import pytest

from seisworkbench.fem.loads import Loads
from seisworkbench.fem.modal import cqc, find_modes
from seisworkbench.fem.solver import Solver
from tests.support.structures import regular_frame


def test_all_the_modes_hold_all_the_mass():
    structure = regular_frame(4, 2)
    structure.diaphragms.centres[:, :2] += np.random.default_rng(0).uniform(-900, 900, (4, 2))
    modes = find_modes(Solver(structure), 99)
    assert len(modes.periods) == 12
    assert modes.total_mass[:2] == pytest.approx(400)
    assert modes.effective_masses.sum(0) == pytest.approx(modes.total_mass)
    shears = -modes.shapes.reactions[:, :, :2].sum(1) * (modes.periods[:, None] / (2 * np.pi)) ** 2
    assert shears == pytest.approx(modes.participation[:, :2])


def test_twin_modes_of_a_square_building_lie_along_its_axes():
    modes = find_modes(Solver(regular_frame(3, 2)), 3)
    assert modes.periods[0] == pytest.approx(modes.periods[1])
    shares = modes.effective_masses / modes.total_mass
    assert shares == pytest.approx(np.diag(np.diag(shares)), abs=1e-12)


def test_lanczos_on_nodal_masses_agrees_with_the_full_solution():
    structure = regular_frame(4, 3)
    solver = Solver(replace(structure, diaphragms=None, masses=np.tile([10.0, 10, 0], (80, 1))))
    few, every = find_modes(solver, 9), find_modes(solver, 999)
    assert len(every.periods) == 128
    assert few.periods == pytest.approx(every.periods[:9])
    assert few.effective_masses[:, :2] == pytest.approx(every.effective_masses[:9, :2], abs=1e-6)


def test_masses_on_a_diaphragms_nodes_act_as_its_own():
    structure = regular_frame(3, 1)
    floors = structure.diaphragms
    lumped = replace(floors, inertia=floors.mass * 5000**2 / 2)
    massless = replace(floors, mass=np.zeros(3), inertia=np.zeros(3))
    spread = replace(structure, diaphragms=massless, masses=np.tile([6.25, 6.25, 0], (16, 1)))
    expected = find_modes(Solver(replace(structure, diaphragms=lumped)), 20).periods
    assert find_modes(Solver(spread), 20).periods == pytest.approx(expected)


def test_no_mass_gives_no_modes():
    assert find_modes(Solver(replace(regular_frame(1, 1), diaphragms=None)), 3).periods.size == 0


def test_flexibility_is_symmetric():
    structure = regular_frame(3, 2, Ay=1e5, Az=1e5, zones=200)
    structure.frames.arms[:] = np.random.default_rng(2).uniform(-200, 200, structure.frames.arms.shape)
    unit = np.diag([1, 1, 1e3] * 3)
    moved = Solver(structure).solve(Loads(cases=9, diaphragms=unit.reshape(9, 3, 3))).diaphragms.reshape(9, 9) @ unit
    assert moved == pytest.approx(moved.T, abs=1e-15)


def test_cqc_runs_from_the_sum_to_the_root_of_squares():
    values = np.array([[3.0, 3.0], [4.0, -4.0]])
    assert cqc(values, np.array([1.0, 1.0])) == pytest.approx([7, 1])
    assert cqc(values, np.array([1.0, 0.001])) == pytest.approx([5, 5], rel=1e-5)
    assert cqc(values, np.array([1.0, 0.9])) ** 2 == pytest.approx([25 + 24 * 0.473, 25 - 24 * 0.473], rel=1e-3)
