"""From a building to its analytical model."""

from itertools import groupby

import numpy as np

from seisworkbench.idealise.analytical.collectors import collectors_of
from seisworkbench.idealise.analytical.decks import decks_of
from seisworkbench.idealise.analytical.diaphragms import floors_of
from seisworkbench.idealise.analytical.graphs import listed
from seisworkbench.idealise.analytical.gravity import Gravity
from seisworkbench.idealise.analytical.mesh import Mesh, mesh_of
from seisworkbench.idealise.analytical.model import Model
from seisworkbench.idealise.analytical.parts import as_arrays, parts_of
from seisworkbench.idealise.analytical.paths import carriers_of, hanging_feet, refuse_floating
from seisworkbench.idealise.analytical.segments import stations_of
from seisworkbench.idealise.analytical.ties import ties_of
from seisworkbench.idealise.tributary import body_bearings, slab_bearings
from seisworkbench.model.building import Building, Point3
from seisworkbench.model.notices import ModelError, Notice, Progress, no_progress, part_of
from seisworkbench.model.text import tr
from seisworkbench.model.units import Ints

MESH_SIZE = 1000.0


def idealise(
    building: Building, rigid_zone_factor: float, progress: Progress = no_progress, mesh_size: float = MESH_SIZE
) -> Model:
    """Raises ModelError for what floats, has no load path or is too large."""
    nothing = Notice(tr("No column, beam or wall rises above the base, so there is nothing to analyse."))
    if len(building.levels) < 2 or not (building.members or building.walls):
        raise ModelError(nothing)
    mesh = mesh_of(building, mesh_size, part_of(progress, 0.0, 0.4))
    refuse_floating(mesh)
    if mesh.supported[mesh.root].all():
        raise ModelError(nothing)
    progress(0.4, tr("Carrying the floors to their supports"))
    on_slabs = slab_bearings(building)
    gravity = Gravity(mesh, on_slabs, body_bearings(building))
    progress(0.7, tr("Finding the diaphragms and piers"))
    hanging = hanging_feet(mesh)
    floors = floors_of(mesh, on_slabs, hanging)
    decks, deck_of_node = decks_of(mesh, floors)
    ties, soffits = ties_of(mesh, floors)
    progress(0.85, tr("Finding the diaphragms and piers"))
    piers, spandrels, cores, cuts = parts_of(mesh, soffits)
    row_frames, stations = stations_of(mesh.bars, mesh.segments)
    line_elements = tuple(building.members[number].id for number in listed(mesh.segments.member))
    return Model(
        building=building,
        points=mesh.points,
        lines=mesh.segments.nodes,
        quads=mesh.quads,
        line_elements=line_elements,
        quad_elements=tuple(building.walls[number].id for number in listed(mesh.quad_wall)),
        decks=decks,
        piers=piers,
        spandrels=spandrels,
        cores=cores,
        rows=_rows([line_elements[frame] for frame in listed(row_frames)] + [cut.part for cut in cuts]),
        stations=np.append(stations, [cut.station for cut in cuts]),
        feet={mesh.elements[number].id: _middle(mesh, number, nodes) for number, nodes in mesh.feet.items()},
        carriers=carriers_of(mesh, hanging),
        mesh=mesh,
        rigid_zone_factor=rigid_zone_factor,
        floors=floors,
        ties=ties,
        gravity=gravity,
        deck_of_node=deck_of_node,
        row_frames=row_frames,
        cuts=as_arrays(cuts),
        collectors=collectors_of(mesh, floors.held, row_frames, stations),
    )


def _rows(parts: list[str]) -> dict[str, slice]:
    rows, first = {}, 0
    for part, run in groupby(parts):
        rows[part] = slice(first, first := first + len(list(run)))
    return rows


def _middle(mesh: Mesh, element: int, nodes: Ints) -> Point3:
    """The foot of a column or brace; the middle of what a wall or beam stands on."""
    points = mesh.points[nodes]
    middle = (points.min(0) + points.max(0)) / 2
    if element < len(mesh.bars.members):
        middle = mesh.bars.at(np.array(element), mesh.bars.along(element, middle))
    x, y, z = listed(middle)
    return x, y, z
