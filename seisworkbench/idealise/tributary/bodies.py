"""The path of a weight that stands on a floor, such as masonry or a tank."""

import math

import numpy as np

from seisworkbench.idealise.tributary.cantilevers import balance
from seisworkbench.idealise.tributary.plates import Plate
from seisworkbench.idealise.tributary.supports import CONTACT, Bearing, Supports, supports_at
from seisworkbench.model.building import Body, Building
from seisworkbench.model.notices import ModelError, Notice
from seisworkbench.model.text import tr
from seisworkbench.model.units import Bools, Floats, Ints

_SAMPLE_SPACING = 250.0
_MOST_SAMPLES_EACH_WAY = 24
#: Cladding this near to a beam or wall hangs on it.
_HANGS_WITHIN = 500.0
#: A body drawn from the underside of a floor, or from the middle of it, still stands on that floor.
_SUNK_INTO_FLOOR = 700.0
_AXES = np.array([[1.0, 0.0], [0.0, 1.0]])


def body_bearings(building: Building) -> dict[str, list[Bearing]]:
    """For a unit weight of each body. Those that stand on the ground are left out."""
    floors: dict[float, tuple[Supports, Plate | None]] = {}
    found, problems = {}, []
    for body in building.bodies:
        sunk = min(_SUNK_INTO_FLOOR, body.top - body.bottom + CONTACT)
        beneath = [level for level in building.levels[1:] if level <= body.bottom + sunk]
        if not beneath:
            continue
        for level in reversed(beneath):
            if level not in floors:
                plates = [Plate.of(s.outline, s.holes) for s in building.slabs if abs(s.level - level) < CONTACT]
                floors[level] = supports_at(building, level), Plate.joined(plates) if plates else None
            if bearings := _bearings(body, *floors[level]):
                found[body.id] = bearings
                break
        else:
            message = tr(
                "Nothing carries {name}. Draw a slab or beam under it, or set its role to ignore.", name=body.label
            )
            problems.append(Notice(message, (body.object,), point=body.centroid))
    if problems:
        raise ModelError(*problems)
    return found


def _bearings(body: Body, supports: Supports, floor: Plate | None) -> list[Bearing]:
    if not len(supports):
        return []
    points = _samples(body)
    along, apart = supports.nearest_points(points)
    clearance = np.linalg.norm(apart, axis=-1) - supports.half_width
    nearest = np.linalg.norm(apart, axis=-1).argmin(1)
    along, apart, clearance = (values[np.arange(len(points)), nearest] for values in (along, apart, clearance))
    on_slab = (clearance > CONTACT) & (floor is not None and floor.distance_to(points) <= _HANGS_WITHIN)
    carried = on_slab | (clearance <= _HANGS_WITHIN)
    if not carried.any():
        return []
    share = 1 / carried.sum()
    spanned, index, at, loads = _by_lever_rule(supports, points, on_slab)
    direct = np.where(carried & ~spanned, share, 0.0)
    others: list[Bearing] = []
    overhanging = np.flatnonzero(on_slab & ~spanned & (supports.length[nearest] > 0))
    if floor is not None and len(overhanging):
        arm = np.linalg.norm(apart[overhanging], axis=1)
        roots = points[overhanging] - apart[overhanging]
        pressed, torques, others = balance(
            supports, floor, nearest[overhanging], roots, apart[overhanging] / arm[:, None], share * arm
        )
        direct[overhanging] += pressed
        others += _torques(supports, nearest[overhanging], along[overhanging], torques)
    return others + supports.point_loads(
        np.append(index, nearest), np.append(at, along), np.append(share * loads, direct)
    )


def _by_lever_rule(supports: Supports, points: Floats, on_slab: Bools) -> tuple[Bools, Ints, Floats, Floats]:
    """Unit loads shared between a strip along X and one along Y by their stiffness, then to each strip's two ends.

    Returns which points a strip spans; and the supports loaded, how far along, and by how much.
    """
    directions = np.repeat(np.concatenate([_AXES, -_AXES]), len(points), axis=0)
    distance, index, along = supports.first_crossed(np.tile(points, (4, 1)), directions)
    ahead, behind = distance.reshape(2, 2, -1)
    is_strip = on_slab & np.isfinite(ahead + behind)
    ahead, behind = np.where(is_strip, ahead, 1.0), np.where(is_strip, behind, 1.0)
    stiffness = is_strip * (ahead + behind) / (ahead * behind) ** 2
    spanned = is_strip.any(0)
    per_length = stiffness / np.where(spanned, stiffness.sum(0), 1.0) / (ahead + behind)
    return spanned, index, along, np.concatenate([per_length * behind, per_length * ahead]).ravel()


def _torques(supports: Supports, index: Ints, along: Floats, torques: Floats) -> list[Bearing]:
    bearings = []
    for support in np.unique(index[torques != 0]):
        mine = (index == support) & (torques != 0)
        low = max(float(along[mine].min()) - _SAMPLE_SPACING / 2, 0.0)
        high = min(float(along[mine].max()) + _SAMPLE_SPACING / 2, float(supports.length[support]))
        s, torque = float(supports.offset[support]), float(torques[mine].sum()) / (high - low)
        bearings.append(Bearing(supports.elements[support], s + low, s + high, 0.0, 0.0, torque))
    return bearings


def _samples(body: Body) -> Floats:
    """Points spread evenly over the footprint, on a grid along its longest side."""
    plate = Plate.of(body.footprint)
    x, y = plate.edges.direction[plate.edges.length.argmax()]
    axes = np.array([[x, y], [-y, x]])
    corners = plate.starts @ axes.T
    lines = []
    for low, size in zip(corners.min(0), np.ptp(corners, axis=0), strict=True):
        count = min(max(math.ceil(size / _SAMPLE_SPACING - 1e-6), 1), _MOST_SAMPLES_EACH_WAY)
        lines.append(low + (np.arange(count) + 0.5) * size / count)
    grid: Floats = np.stack(np.meshgrid(*lines), -1).reshape(-1, 2) @ axes
    inside = plate.contains(grid)
    # A thin bent footprint can slip between the points of the grid; its outline then stands for it.
    return grid[inside] if inside.mean() > 0.3 else _along_outline(plate)


def _along_outline(plate: Plate) -> Floats:
    edges = plate.edges
    reached = np.cumsum(edges.length)
    count = math.ceil(reached[-1] / _SAMPLE_SPACING) + 1
    s = (np.arange(count) + 0.5) * reached[-1] / count
    edge = np.searchsorted(reached, s)
    points: Floats = plate.ends[edge] - (reached[edge] - s)[:, None] * edges.direction[edge]
    return points
