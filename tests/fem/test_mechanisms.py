from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from seisworkbench.fem.loads import LineLoads, Loads
from seisworkbench.fem.modal import find_modes
from seisworkbench.fem.solution import Mechanism
from seisworkbench.fem.solver import Solver
from seisworkbench.fem.structure import UZ, Structure
from tests.support.structures import fixed, frames, panel, regular_frame, shells

PINNED = [[0, 1, 1], [0, 1, 1]]


def moving(structure, loads=None):
    with pytest.raises(Mechanism) as raised:
        Solver(structure).solve(loads or Loads(cases=1))
    return set(raised.value.nodes.tolist())


def turned(structure, seed):
    """At an angle rounding hides the zeros, which is the hard case."""
    turn = Rotation.from_rotvec([0, 0, seed]).as_matrix()
    floors = structure.diaphragms
    return replace(
        structure,
        points=structure.points @ turn,
        frames=replace(structure.frames, z_axis=structure.frames.z_axis @ turn),
        diaphragms=floors and replace(floors, centres=floors.centres @ turn),
    )


def tripod(releases):
    points = np.array([[3000, 0, 0], [-1000, 2500, 0], [-1000, -2000, 0], [100, 200, 4000], [0, 0, 9000]], float)
    supports = fixed([0] * 5)
    supports[:3, :3] = True
    return Structure(points=points, supports=supports, frames=frames([0, 3, 1, 3, 2, 3], releases=releases))


def on_node(node, freedom, count=5):
    nodal = np.zeros((1, count, 6))
    nodal[0, node, freedom] = 1e3
    return Loads(cases=1, nodal=nodal)


@pytest.mark.parametrize("seed", range(6))
def test_storey_of_pinned_columns_names_the_floors_above(seed):
    structure = regular_frame(6, 2)
    structure.frames.releases[27:36] = True
    assert moving(turned(structure, seed)) == set(range(36, 63))


@pytest.mark.parametrize("seed", range(6))
def test_hinged_cantilever_is_found_in_a_large_frame(seed):
    structure = regular_frame(10, 3)
    count = len(structure.points)
    structure.frames.nodes[-1, 1] = count
    structure.frames.releases[-1, 0, 1] = True
    structure = replace(
        structure,
        points=np.vstack([structure.points, structure.points[-2] + [1500, 700, 0]]),
        supports=np.pad(structure.supports, ((0, 1), (0, 0))),
        diaphragms=replace(structure.diaphragms, of_node=np.append(structure.diaphragms.of_node, 9)),
    )
    assert moving(turned(structure, seed)) == {count}


def test_every_floating_part_is_named():
    points = np.array([(x, 0, z) for x in (0, 3000, 6000) for z in (0, 3000)], float)
    loose = Structure(points=points, supports=fixed([1, 0, 0, 0, 0, 0]), frames=frames(range(6), (1, 0, 0)))
    assert moving(loose) == {2, 3, 4, 5}


def test_wall_on_a_line_of_pins_falls_over():
    points, quads = panel((3000, 1700, 0), (0, 0, 3000), 2, 2)
    supports = fixed(points[:, 2] == 0)
    supports[:, 3:] = False
    assert moving(Structure(points=points, supports=supports, shells=shells(quads))) == set(range(3, 9))


@pytest.mark.parametrize("noise", [0, 1e-13])
def test_pin_in_a_straight_bar_is_a_mechanism(noise):
    points = np.array([[0, 0, 0], [3000, noise, noise], [6000, 0, 0]])
    supports = fixed([1, 0, 1])
    supports[1, :2] = True
    assert moving(Structure(points=points, supports=supports, frames=frames([0, 1, 1, 2], releases=True))) == {1}


@pytest.mark.parametrize("releases", [True, PINNED])
def test_spins_and_unused_nodes_are_harmless_until_loaded(releases):
    solution = Solver(tripod(releases)).solve(on_node(3, UZ))
    assert solution.reactions[0, :, UZ].sum() == pytest.approx(-1e3)
    assert 3 in moving(tripod(releases), on_node(3, 4))
    assert moving(tripod(releases), on_node(4, UZ)) == {4}


def test_mass_on_nothing_is_a_mechanism():
    assert moving(replace(tripod(True), masses=np.ones((5, 3)))) == {4}


def test_torque_on_a_bar_free_to_spin_is_a_mechanism():
    zero = np.zeros(1, int)
    lines = LineLoads(case=zero, frame=zero, span=np.array([[0, 1000.0]]), values=np.array([[[0, 0, 0, 1.0]] * 2]))
    assert moving(tripod(True), Loads(cases=1, lines=lines)) == {0, 3}


def test_slender_tower_raises_no_false_alarm():
    """150 storeys on one 5 m bay, with pinned beams: the four columns are 480 m cantilevers."""
    structure = regular_frame(150, 1)
    structure.frames.releases[600:] = PINNED
    modes = find_modes(Solver(structure), 3)
    mass = structure.diaphragms.mass[0] / 3200
    assert modes.periods[0] == pytest.approx(1.787 * 481600**2 * np.sqrt(mass / (4 * 25e3 * 108e8)), rel=0.01)
    assert modes.shapes.imbalance.max() < 1e-6
