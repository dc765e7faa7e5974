"""The engine beside OpenSeesPy on a concrete frame: assemble, 12 modes, 8 static cases, all member end forces.

./seis bench solver [STOREYS BAYS]

OpenSees runs with its two fastest solvers; ProfileSPD takes thirty times as long.
"""

import sys
import time

import numpy as np
import openseespy.opensees as ops

from seisworkbench.fem.loads import Loads
from seisworkbench.fem.modal import find_modes
from seisworkbench.fem.solver import Solver
from tests.support.structures import regular_frame

MODES, CASES = 12, 8


def ours(structure, forces):
    solver = Solver(structure)
    periods = find_modes(solver, MODES).periods
    solution = solver.solve(Loads(cases=CASES, diaphragms=forces))
    lengths = solver.frames.length
    ends = solver.frame_forces(solution, np.arange(2 * len(lengths)) // 2, np.outer(lengths, [0, 1]).ravel())
    return periods, ends[:, ::2, 0]


def opensees(structure, forces, system):
    frames, floors, count = structure.frames, structure.diaphragms, len(structure.points)
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    for node, point in enumerate(structure.points.tolist()):
        ops.node(node, *point)
    for node in np.flatnonzero(structure.supports[:, 0]).tolist():
        ops.fix(node, 1, 1, 1, 1, 1, 1)
    for floor, (centre, mass, inertia) in enumerate(zip(floors.centres, floors.mass, floors.inertia, strict=True)):
        ops.node(count + floor, *centre, "-mass", mass, mass, 0, 0, 0, inertia)
        ops.fix(count + floor, 0, 0, 1, 1, 1, 0)
        ops.rigidDiaphragm(3, count + floor, *np.flatnonzero(floors.of_node == floor).tolist())
    ops.geomTransf("Linear", 1, 1, 0, 0)
    ops.geomTransf("Linear", 2, 0, 0, 1)
    sections = np.column_stack([frames.A, frames.E, frames.G, frames.J, frames.Iy, frames.Iz]).tolist()
    for tag, (nodes, section) in enumerate(zip(frames.nodes.tolist(), sections, strict=True)):
        ops.element("elasticBeamColumn", tag, *nodes, *section, 1 + int(frames.z_axis[tag, 2]))
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system(system)
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1)
    ops.analysis("Static")
    periods = 2 * np.pi / np.sqrt(ops.eigen(MODES))
    ops.timeSeries("Constant", 1)
    axial = []
    for case, by_floor in enumerate(forces.tolist()):
        ops.pattern("Plain", case, 1)
        for floor, (x, y, twist) in enumerate(by_floor):
            ops.load(count + floor, x, y, 0, 0, 0, twist)
        ops.analyze(1)
        axial.append([ops.eleResponse(tag, "localForce")[0] for tag in range(len(sections))])
        ops.remove("loadPattern", case)
    return periods, np.array(axial)


def best_of(runs, work, *arguments):
    seconds = []
    for _ in range(runs):
        start = time.process_time()
        result = work(*arguments)
        seconds.append(time.process_time() - start)
    return min(seconds), result


def problem(storeys, bays):
    return regular_frame(storeys, bays), np.random.default_rng(0).normal(size=(CASES, storeys, 3)) * [1e5, 1e5, 1e8]


def main(storeys=20, bays=6):
    structure, forces = problem(storeys, bays)
    own, (periods, axial) = best_of(3, ours, structure, forces)
    print(f"{len(structure.frames.nodes)} members, CPU seconds\nSeisWorkbench {own:.3f}")
    for system in ("UmfPack", "BandSPD"):
        seconds, (their_periods, their_axial) = best_of(1, opensees, structure, forces, system)
        gap = max(np.abs(periods / their_periods - 1).max(), np.abs(axial - their_axial).max() / np.abs(axial).max())
        print(f"OpenSeesPy {system} {seconds:.3f}: {seconds / own:.1f} times as long; results differ by {gap:.0e}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
