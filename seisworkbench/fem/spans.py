"""Loads along frames: what they put on the nodes, and the forces at any station."""

import numpy as np

from seisworkbench.fem.elements import SECTION_SIGNS
from seisworkbench.fem.frames import FrameElements
from seisworkbench.fem.loads import LineLoads, Loads, PointLoads
from seisworkbench.fem.solution import Mechanism
from seisworkbench.fem.sparse import summed
from seisworkbench.model.units import Floats, Ints

#: Three Gauss points on 0..1 integrate a linear load on a cubic shape exactly.
_PLACES = 0.5 + np.sqrt(0.15) * np.array([-1, 0, 1])
_WEIGHTS = np.array([5, 8, 5]) / 18


def nodal_loads(elements: FrameElements, loads: Loads) -> Floats:
    """(freedom, case)"""
    case, frame, local = _end_loads(elements, loads)
    forces = (local.reshape(-1, 2, 1, 6) @ elements.to_local[frame]).ravel()
    places = elements.freedoms[frame] * loads.cases + case[:, None]
    return summed(places.ravel(), forces[:, None], elements.width * loads.cases).reshape(elements.width, loads.cases)


def section_forces(elements: FrameElements, loads: Loads, moved: Floats, frames: Ints, stations: Floats) -> Floats:
    """(case, station, 6), from the displacements `moved` (freedom, case)."""
    stresses = elements.stiffness.stresses(moved).reshape(len(elements.length), 6, loads.cases)
    start = np.ascontiguousarray((stresses.transpose(0, 2, 1) @ elements.measures[:, :, :6]).transpose(1, 0, 2))
    case, frame, local = _end_loads(elements, loads)
    start[case, frame] -= local[:, :6]
    forces: Floats = (start * SECTION_SIGNS).take(frames, axis=1)
    lever = stations - elements.frames.zones[frames, 0]
    forces[:, :, 4] += lever * forces[:, :, 2]
    forces[:, :, 5] += lever * forces[:, :, 1]
    for given in (loads.lines, loads.points):
        if given is not None:
            load, station = _pairs(given.frame, frames, len(elements.length))
            total, moment = _passed(elements, given, load, stations[station])
            added = np.column_stack([total, moment[:, 2], moment[:, 1]])
            forces += summed(given.case[load] * len(frames) + station, added, forces.size // 6).reshape(forces.shape)
    return forces


def _pairs(loaded: Ints, asked: Ints, count: int) -> tuple[Ints, Ints]:
    """Every load with every station on the same frame."""
    per_frame = np.bincount(asked, minlength=count)
    repeats = per_frame[loaded]
    load = np.repeat(np.arange(len(loaded)), repeats)
    shift = (np.cumsum(per_frame) - per_frame)[loaded] - (np.cumsum(repeats) - repeats)
    return load, np.argsort(asked, kind="stable")[np.arange(len(load)) + shift[load]]


def _passed(elements: FrameElements, given: LineLoads | PointLoads, load: Ints, at: Floats) -> tuple[Floats, Floats]:
    """The local sum of as much of each load as lies before its station, and that sum times its distance from there."""
    values = _in_local_axes(elements, given)[load]
    if isinstance(given, PointLoads):
        place = given.station[load]
        passed = (place <= at) & (place < elements.length[given.frame[load]] * (1 - 1e-12))
        total = values * passed[:, None]
        return total, total * (at - place)[:, None]
    begin, end = given.span[load].T
    reach = np.clip(at, begin, end) - begin
    first = values[:, 0] * reach[:, None]
    rise = (values[:, 1] - values[:, 0]) * (reach**2 / (2 * np.maximum(end - begin, 1e-12)))[:, None]
    return first + rise, first * (at - begin - reach / 2)[:, None] + rise * (at - begin - 2 * reach / 3)[:, None]


def _in_local_axes(elements: FrameElements, given: LineLoads | PointLoads) -> Floats:
    values = np.array(given.values, float)
    values[..., :3] = np.einsum("lij,l...j->l...i", elements.axes[given.frame], values[..., :3])
    return values


def _as_points(elements: FrameElements, loads: Loads) -> tuple[Ints, Ints, Floats, Floats]:
    """Case, frame, station and local values of point loads that do to the frames' ends just what the loads do."""
    found: list[tuple[Ints, Ints, Floats, Floats]]
    found = [(np.zeros(0, int), np.zeros(0, int), np.zeros(0), np.zeros((0, 4)))]
    if points := loads.points:
        found.append((points.case, points.frame, points.station, _in_local_axes(elements, points)))
    if lines := loads.lines:
        begin, end = lines.span[:, :1], lines.span[:, 1:]
        faces = elements.frames.zones[lines.frame] * [1, -1] + elements.length[lines.frame, None] * [0, 1]
        breaks = np.hstack([begin, np.clip(faces, begin, end), end])
        load, piece = np.nonzero(np.diff(breaks) > 0)
        size = np.diff(breaks)[load, piece, None]
        stations = breaks[load, piece, None] + size * _PLACES
        share = ((stations - begin[load]) / (end - begin)[load])[:, :, None]
        ends = _in_local_axes(elements, lines)[load]
        values = (ends[:, :1] * (1 - share) + ends[:, 1:] * share) * (size * _WEIGHTS)[:, :, None]
        load = np.repeat(load, len(_PLACES))
        found.append((lines.case[load], lines.frame[load], stations.ravel(), values.reshape(-1, 4)))
    case, frame, station, value = (np.concatenate(column) for column in zip(*found, strict=True))
    return case, frame, station, value


def _end_loads(elements: FrameElements, loads: Loads) -> tuple[Ints, Ints, Floats]:
    """Each loaded case and frame, with what it puts on its twelve local freedoms while they are held."""
    frames = elements.frames
    case, frame, station, values = _as_points(elements, loads)
    along, across_y, across_z, torque = values.T
    flexible, whole = elements.flexible[frame], station / elements.length[frame]
    inside = station - frames.zones[frame, 0]
    share = np.clip(inside / flexible, 0, 1)
    before, beyond = np.minimum(inside, 0), np.maximum(inside - flexible, 0)
    loose = frames.releases[frame, :, 0]
    twist = np.where(loose[:, 0], 1.0, np.where(loose[:, 1], 0.0, whole))
    if (spun := loose.all(1) & (torque != 0)).any():
        raise Mechanism(np.unique(frames.nodes[frame[spun]]))

    # As a simple span: the loads on its two ends, then the rotations of those ends.
    columns = []
    for axial, lateral, turning, lever in ((1 - whole, 1 - share, 1 - twist, before), (whole, share, twist, beyond)):
        columns += [along * axial, across_y * lateral, across_z * lateral, torque * turning]
        columns += [-across_z * lever, across_y * lever]
    slope = flexible**2 * share * (1 - share) / (6 * frames.E[frame])
    for bending in (-across_z * slope / frames.Iy[frame], across_y * slope / frames.Iz[frame]):
        columns += [bending * (2 - share), -bending * (1 + share)]

    loaded, row = np.unique(case * len(elements.length) + frame, return_inverse=True)
    case, frame = np.divmod(loaded, len(elements.length))
    simple = summed(row, np.array(columns).T, len(loaded))
    fixing = simple[:, None, 12:] @ elements.moduli[frame, 2:, 2:] @ elements.measures[frame, 2:]
    return case, frame, simple[:, :12] + fixing[:, 0]
