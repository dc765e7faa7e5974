"""Random concrete buildings, and where their bars lie against the concrete as it was drawn."""

import random
from dataclasses import replace
from functools import cache

import numpy as np
from matplotlib.path import Path
from scipy.spatial import cKDTree

from seisworkbench import pipeline
from seisworkbench.model.building import Opening, Section
from seisworkbench.model.sketch import Grid, GridWall, Sketch, bar, beam
from seisworkbench.output.bars import bar_sets
from tests.support.sketches import settings

_SYSTEMS = {"1": "local-imrf", "2a": "local-imrf", "2c": "local-smrf", "3": "rc-smrf"}


def random_building(seed):
    """Frames with or without walls, doors and windows; columns that shrink; beams drawn either way, and cantilevers."""
    pick = random.Random(seed)
    side, other = pick.choice([400, 500, 600]), pick.choice([400, 500, 700])
    column = pick.choice([Section.rectangle(side, side), Section.rectangle(side, other), Section.circle(side + 200)])
    thickness, door = pick.choice([200, 250, 300]), pick.choice([None, (1000, 2100), (1400, 2300)])
    layouts = (
        (),
        (),
        (GridWall((0, 0), (1, 0), thickness, door), GridWall((0, 1), (1, 1), thickness)),
        (GridWall((0, 0), (1, 0), thickness, door), GridWall((0, 0), (0, 1), thickness), GridWall((1, 0), (1, 1), 250)),
    )
    grid = Grid(
        x_spans=tuple(pick.randrange(3500, 6500, 250) for _ in range(pick.choice([2, 3]))),
        y_spans=(pick.randrange(3500, 6000, 250),),
        heights=tuple(pick.randrange(3000, 4200, 100) for _ in range(pick.choice([2, 3]))),
        column=column,
        beam=Section.rectangle(*pick.choice([(250, 500), (300, 600), (350, 700), (400, 300)])),
        overhang=200,
        walls=pick.choice(layouts),
    )
    shrink, sill, prisms = pick.choice([1, 1, 0.9, 0.7]), pick.choice([0, 900]), []
    for prism in grid.sketch().prisms:
        if prism.role == "column" and prism.origin[2] > 0:
            prism = replace(prism, outline=tuple((shrink * x, shrink * y) for x, y in prism.outline))
        elif prism.role == "beam" and pick.random() < 0.3:
            end = tuple(np.add(prism.origin, np.multiply(prism.axis, prism.length)))
            prism = replace(
                prism, origin=end, axis=tuple(-a for a in prism.axis), x_axis=tuple(-a for a in prism.x_axis)
            )
        elif prism.role == "wall":
            small = [Opening(1700, 2100, 1200, 1600)] if seed % 2 else []
            prism = replace(prism, openings=tuple(replace(hole, z0=sill) for hole in prism.openings) or tuple(small))
        prisms.append(prism)
    end = sum(grid.x_spans)
    prisms.append(beam("Cantilever", (end, 0), (end + 1500, 0), grid.heights[0], grid.beam))
    zone = pick.choice(list(_SYSTEMS))
    system = "walls" if grid.walls else _SYSTEMS[zone]
    chosen = settings(
        site={"zone": zone},
        system={"x": system, "y": system if len(grid.walls) > 2 else _SYSTEMS[zone]},
        concrete={"cover_mm": pick.choice([20, 25, 40]), "fc_MPa": pick.choice([25, 35])},
        loads={"finishes_kPa": pick.choice([2, 8])},
    )
    return Sketch(tuple(prisms)).moved((3000, -2000, 0), pick.choice([0, 0.5])), chosen


@cache
def reinforced(seed):
    sketch, chosen = random_building(seed)
    results = pipeline.check(sketch.drawing(), chosen)
    return sketch, results, bar_sets(results)


def in_concrete(sketch, points):
    """What lies under the lowest point of the building is taken for foundation."""
    inside = points[:, 2] < 0
    for prism in sketch.prisms:
        left = np.flatnonzero(~inside)
        local = (points[left] - prism.origin) @ prism.frame.T
        reach = np.abs(prism.outline).max(0)
        near = (np.abs(local[:, :2]) <= reach).all(1) & (local[:, 2] >= -1e-6) & (local[:, 2] <= prism.length + 1e-6)
        for hole in prism.openings:
            near &= ~(
                (hole.s0 < local[:, 0]) & (local[:, 0] < hole.s1) & (hole.z0 <= local[:, 2]) & (local[:, 2] < hole.z1)
            )
        inside[left[near]] = Path(prism.outline).contains_points(local[near, :2])
    return inside


def _joints(results):
    """A beam wider than its support is cast on as far as its hoops there, though drawn only to the support's axis."""
    stubs = []
    for result in (result for result in results.elements if result.element.kind == "beam" and result.bars):
        member = result.element
        for zone in (zone for zone in result.bars.zones if zone.kind == "joint"):
            past = result.bars.cover + 50
            ends = (
                tuple(np.add(member.start, member.shift) + (member.faces[0] + x) * member.local_axes[0])
                for x in (zone.start - past, zone.end + past)
            )
            stubs.append(bar("", *ends, member.section))
    return Sketch(tuple(stubs))


def _samples(bars, step):
    """Points along every bar of a set, with their directions."""
    curve = bars.shape.curve @ bars.axes
    legs = np.diff(curve, axis=0)
    lengths = np.linalg.norm(legs, axis=1)
    counts = (lengths // step).astype(int) + 2
    points = np.concatenate([np.linspace(a, a + leg, n) for a, leg, n in zip(curve, legs, counts, strict=False)])
    return points, np.repeat(legs / lengths[:, None], counts, 0)


def short_of_cover(sketch, results, sets, tolerance=2.0):
    """The sets of which some bar has less concrete beyond it than the cover, along one of the building's axes."""
    cover, probes, owners = results.settings.concrete.cover_mm, [], []
    for n, bars in enumerate(sets):
        points, along = _samples(bars, 300)
        origins = bars.origins if bars.count < 30 else bars.origins[np.linspace(0, bars.count - 1, 30).astype(int)]
        reach = cover + bars.shape.diameter / 2 * np.sqrt(np.maximum(1 - along**2, 0)) - tolerance
        around = np.concatenate([points + way * reach * axis for axis in np.eye(3) for way in (-1, 1)])
        probes.append((around + origins[:, None]).reshape(-1, 3))
        owners.append(np.full(len(probes[-1]), n))
    probes, owners = np.concatenate(probes), np.concatenate(owners)
    outside = ~in_concrete(sketch, results.building.axes.to_document(probes))
    outside[outside] = ~in_concrete(_joints(results), probes[outside])
    found, first = np.unique(owners[outside], return_index=True)
    return [(_named(sets[n]), tuple(point.round())) for n, point in zip(found, probes[outside][first], strict=True)]


def lying_in_each_other(sets, run=400.0):
    """Pairs of long bars whose centre lines stay within 5 mm for more than `run`."""
    points, owners = [], []
    long = [bars for bars in sets if bars.role not in ("hoop", "tie")]
    for n, bars in enumerate(long):
        for start, end in bars.shape.straights @ bars.axes:
            if (length := np.linalg.norm(end - start)) > run:
                along = (end - start) / length * np.sign((end - start) @ (1, 0.1, 0.01))
                for origin in bars.origins:
                    low, high = sorted(((start + origin) @ along, (end + origin) @ along))
                    points.append((*(start + origin - along * ((start + origin) @ along)), *(1000 * along)))
                    owners.append((n, low, high))
    return {
        (_named(long[owners[a][0]]), _named(long[owners[b][0]]))
        for a, b in cKDTree(points).query_pairs(5.0)
        if min(owners[a][2], owners[b][2]) - max(owners[a][1], owners[b][1]) > run
    }


def _named(bars):
    return f"{bars.result.element.id} {bars.role} {bars.shape.form}"
