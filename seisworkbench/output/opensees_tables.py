"""A finite-element structure and its loads as the tables of an OpenSeesPy script, in kN and m. Tags count from 1."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from importlib.resources import files
from string import Template
from typing import Any

import numpy as np

from seisworkbench.fem.constraints import IN_PLAN
from seisworkbench.fem.frames import FrameElements
from seisworkbench.fem.loads import Loads
from seisworkbench.fem.solver import Solver
from seisworkbench.fem.structure import Shells, Structure
from seisworkbench.fem.ties import rigid_links
from seisworkbench.model.units import KN, KNM, KPA, M2, Floats, Ints, M

_FORCES = np.array([KN, KN, KN, KNM, KNM, KNM])
_MOVEMENTS = np.array([M, M, M, 1, 1, 1])
_OPENSEES_ORDER = [1, 2, 0]

#: What each table holds, in the order of the script.
_NOTES = {
    "MODES": "How many modes to find.",
    "SPECTRUM": "(period, acceleration in m/s2)",
    "GRAVITY": "The factors on the load cases that cause P-delta.",
    "NODES": "node: (X, Y, Z)",
    "SUPPORTS": "node: 1 for each freedom that is held",
    "SPRINGS": "(node, freedom, stiffness)",
    "MASSES": "node: mass of each freedom",
    "DIAPHRAGMS": "centre of mass: the nodes of its rigid floor",
    "RIGID_LINKS": "(master, slave)",
    "TIES": "Terms (node, freedom, factor) whose sum is zero.",
    "FRAME_SECTIONS": "section: (E, G, A, Iy, Iz, J, Ay, Az); a shear area of 0 means no shear deformation",
    "FRAMES": "element: (label, nodes, section, local z, rigid arms, rigid zones, releases at each end)",
    "SHELL_SECTIONS": "section: (E, Poisson's ratio, thickness, factor on bending)",
    "SHELLS": "element: (label, nodes, section)",
    "NODAL_LOADS": "case: {node: forces}. The loads on shells and the torques on frames are among them.",
    "LINE_LOADS": "case: [(element, start, end as shares of its length, local (wy, wz, wx) at each)]",
    "POINT_LOADS": "case: [(element, place as a share of its length, local (Py, Pz, Px))]",
}

Tables = dict[str, Any]


def script(tables: Tables) -> str:
    """Every value is written as a Python literal, so that no label can become code."""
    blocks = [f"# {note}\n{name} = {_literal(tables.get(name, {}))}" for name, note in _NOTES.items()]
    template = files("seisworkbench").joinpath("resources").joinpath("opensees.py.in").read_text("utf-8")
    return Template(template).substitute(tables="\n\n".join(blocks))


def model_tables(solver: Solver, frame_labels: Sequence[str], shell_labels: Sequence[str]) -> Tables:
    structure = solver.structure
    used = _used_nodes(solver)
    masses = solver.masses.reshape(-1, 6) / _MOVEMENTS[::-1] ** 2
    tables: Tables = {
        "NODES": _by_node(solver.points / M, used),
        "SUPPORTS": _by_node(1 * structure.supports, np.intersect1d(used, np.flatnonzero(structure.supports.any(1)))),
        "MASSES": _by_node(masses, np.intersect1d(used, np.flatnonzero(masses.any(1)))),
        **_tie_tables(structure),
    }
    if structure.springs is not None:
        springs = structure.springs * _MOVEMENTS / _FORCES
        tables["SPRINGS"] = [(node + 1, freedom + 1, springs[node, freedom]) for node, freedom in np.argwhere(springs)]
    if floors := structure.diaphragms:
        centres = enumerate(range(len(structure.points), len(solver.points)))
        tables["DIAPHRAGMS"] = {
            centre + 1: np.intersect1d(used, np.flatnonzero(floors.of_node == floor)) + 1 for floor, centre in centres
        }
    if solver.frames:
        tables |= _frame_tables(solver.frames, frame_labels)
    if structure.shells:
        tables |= _shell_tables(structure.shells, shell_labels, len(frame_labels) + 1)
    return tables


def load_tables(solver: Solver, loads: Loads, names: Sequence[str]) -> Tables:
    count = len(solver.structure.points)
    nodal = np.zeros((loads.cases, len(solver.points), 6))
    if loads.nodal is not None:
        nodal[:, :count] = loads.nodal
    if loads.diaphragms is not None:
        nodal[:, count:, IN_PLAN] = loads.diaphragms
    if solver.shells and loads.surface is not None:
        nodal += (solver.shells.corner_loads(loads.surface).T @ solver.shells.stiffness.strains).reshape(nodal.shape)
    lines: dict[str, list[Any]] = defaultdict(list)
    points: dict[str, list[Any]] = defaultdict(list)
    if (frames := solver.frames) and (given := loads.lines):
        span = given.span / frames.length[given.frame, None]
        local = given.values[:, :, :3] @ frames.axes[given.frame].transpose(0, 2, 1)
        for row in np.flatnonzero((span[:, 1] > span[:, 0]) & local.any((1, 2))):
            lines[names[given.case[row]]].append((given.frame[row] + 1, *span[row], *local[row][:, _OPENSEES_ORDER]))
        for end in (0, 1):
            torques = given.values[:, end, 3] * np.diff(given.span)[:, 0] / 2
            _add_torques(nodal, frames, given.case, given.frame, (span.sum(1) + span[:, end]) / 3, torques)
    if frames and (placed := loads.points):
        at = placed.station / frames.length[placed.frame]
        local = (frames.axes[placed.frame] @ placed.values[:, :3, None])[:, _OPENSEES_ORDER, 0] / KN
        for case, frame, place, forces in zip(placed.case, placed.frame, at, local, strict=True):
            points[names[case]].append((frame + 1, place, forces))
        _add_torques(nodal, frames, placed.case, placed.frame, at, placed.values[:, 3])
    by_case = zip(names, nodal / _FORCES, strict=True)
    return {
        "NODAL_LOADS": {name: _by_node(forces, np.flatnonzero(forces.any(1))) for name, forces in by_case},
        "LINE_LOADS": lines,
        "POINT_LOADS": points,
    }


def _add_torques(nodal: Floats, frames: FrameElements, case: Ints, frame: Ints, at: Floats, torques: Floats) -> None:
    """OpenSees has no torque along an element, so the ends take it."""
    loose = frames.frames.releases[frame, :, 0]
    share = np.where(loose[:, 0], 1.0, np.where(loose[:, 1], 0.0, at))
    for nodes, part in zip(frames.frames.nodes[frame].T, (1 - share, share), strict=True):
        np.add.at(nodal[:, :, 3:], (case, nodes), (torques * part)[:, None] * frames.axes[frame, 0])


def _used_nodes(solver: Solver) -> Ints:
    structure = solver.structure
    found: list[Ints] = [elements.nodes.ravel() for elements in (structure.frames, structure.shells) if elements]
    found += [freedoms // 6 for ties in structure.ties for freedoms in (ties.slaves, ties.masters)]
    found.append(np.arange(len(structure.points), len(solver.points)))
    return np.flatnonzero(np.bincount(np.concatenate(found)))


def _frame_tables(elements: FrameElements, labels: Sequence[str]) -> Tables:
    frames = elements.frames
    shear_areas = [np.where(np.isinf(area), 0, area / M2) for area in (frames.Ay, frames.Az)]
    inertias = [inertia / M2**2 for inertia in (frames.Iy, frames.Iz, frames.J)]
    sections, section = _distinct([frames.E / KPA, frames.G / KPA, frames.A / M2, *inertias, *shear_areas])
    arms = [arm.ravel() / M if arm.any() else () for arm in frames.arms]
    names = np.array(["T", "My", "Mz"])
    releases = [(names[start], names[end]) for start, end in frames.releases]
    rows = zip(labels, frames.nodes + 1, section, elements.axes[:, 2], arms, frames.zones / M, releases, strict=True)
    return {"FRAME_SECTIONS": sections, "FRAMES": dict(enumerate(rows, 1))}


def _shell_tables(shells: Shells, labels: Sequence[str], first: int) -> Tables:
    moduli = shells.E * shells.membrane / KPA
    sections, section = _distinct([moduli, shells.nu, shells.thickness / M, shells.bending / shells.membrane])
    rows = zip(labels, shells.nodes + 1, section, strict=True)
    return {"SHELL_SECTIONS": sections, "SHELLS": dict(enumerate(rows, first))}


def _tie_tables(structure: Structure) -> Tables:
    """A node that follows one other as a rigid body is a link; any other tie is its equation."""
    links, equations = [], []
    for slave, terms in _terms_by_node(structure):
        master = terms[0][1] // 6
        rigid = rigid_links(structure.points, np.array([slave]), np.array([master]))
        if sorted(terms) == sorted(zip(rigid.slaves, rigid.masters, rigid.factors, strict=True)):
            links.append((master + 1, slave + 1))
            continue
        for freedom in sorted({term[0] for term in terms}):
            row = [(freedom, -1.0), *((other, factor) for own, other, factor in terms if own == freedom)]
            scales = _MOVEMENTS / _MOVEMENTS[freedom % 6]
            equations.append([(other // 6 + 1, other % 6 + 1, factor * scales[other % 6]) for other, factor in row])
    return {"RIGID_LINKS": links, "TIES": equations}


def _terms_by_node(structure: Structure) -> Iterator[tuple[int, list[tuple[int, int, float]]]]:
    for ties in structure.ties:
        terms = defaultdict(list)
        for term in zip(map(int, ties.slaves), map(int, ties.masters), map(float, ties.factors), strict=True):
            terms[term[0] // 6].append(term)
        yield from terms.items()


def _distinct(columns: Sequence[Floats]) -> tuple[dict[int, Floats], Ints]:
    rows, number = np.unique(np.column_stack(columns), axis=0, return_inverse=True)
    return dict(enumerate(rows, 1)), number.ravel() + 1


def _by_node(values: Floats | Ints, nodes: Ints) -> dict[int, Any]:
    return dict(zip(map(int, nodes + 1), values[nodes], strict=True))


def _literal(value: Any, indent: str = "") -> str:
    """Mappings and lists take a line for each entry."""
    inner = indent + "    "
    if isinstance(value, Mapping) and value:
        lines = "".join(f"{inner}{_inline(key)}: {_literal(item, inner)},\n" for key, item in value.items())
        return f"{{\n{lines}{indent}}}"
    if isinstance(value, list) and value:
        return "[\n" + "".join(f"{inner}{_inline(item)},\n" for item in value) + f"{indent}]"
    return "{}" if isinstance(value, Mapping) else _inline(value)


def _inline(value: Any) -> str:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, tuple | list):
        return "(" + ", ".join(map(_inline, value)) + ("," if len(value) == 1 else "") + ")"
    return repr(float(f"{value:.12g}") + 0.0 if isinstance(value, float) else value)
