"""Which piers need special boundary elements, and how long their end columns must be (SW-20 to SW-23, SW-51)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from seisworkbench.codes.syria.walls import boundary, flanged
from seisworkbench.codes.syria.walls.boundary import Edge
from seisworkbench.codes.syria.walls.narrow import is_frame_column
from seisworkbench.design.walls.legs import Assembly, Leg
from seisworkbench.model.bars.wall import PierBars
from seisworkbench.sections.layered import LayeredSection


@dataclass(frozen=True)
class Below:
    """What a pier inherits from the storey below. `in_hinge`: it starts within that storey's special height."""

    special: bool = False
    flange: bool = False
    in_hinge: bool = False


@dataclass(frozen=True, kw_only=True)
class Boundary:
    """Of the worse end of a pier. `flange` is how far from an end it must be confined as a flange, if at all."""

    stress: float
    by_stress: bool
    edge: Edge
    c_limit: float
    by_displacement: bool
    special: bool
    flange: float = 0.0


def boundaries(assembly: Assembly, bars: Sequence[PierBars] | None, below: Sequence[Below]) -> tuple[Boundary, ...]:
    """Without `bars`, only the stress method is applied."""
    if assembly.joint is None:
        section = assembly.walls(bars)[0].layered if bars else None
        return (of_rectangle(assembly.legs[0], section, below[0]),)
    shape, forces = assembly.joint
    zones = _compressed_zones(assembly, bars)
    found = []
    for index, (leg, placed) in enumerate(zip(assembly.legs, shape.legs, strict=True)):
        own = max(range(len(zones)), key=lambda i: abs(np.dot(shape.bendings[i].direction, placed.direction)))
        along = placed.corners @ shape.bendings[own].direction
        edges = [zone.at(float(side)) for zone, side in zip(zones[own], (along.max(), along.min()), strict=True)]
        N, M = flanged.warped_forces(shape, index, forces, leg.section.fc)
        if bars and N.size:
            c = boundary.neutral_axis(assembly.walls(bars)[index].layered, N, M, leg.section.omega_method)
            edges.append(Edge(c=c, lw=leg.section.lw))
        stress = flanged.corner_stress(shape, placed, forces, forces.warping[:, index])
        found.append(_decided(leg, stress, edges, below[index]))
    for bending, sides in zip(shape.bendings, zones, strict=True):
        for index in (index for index, web in enumerate(bending.webs) if not web):
            if length := _confined_flange(assembly, bending, sides, index, below[index]):
                found[index] = replace(found[index], special=True, flange=max(length, found[index].flange))
                for web in (other for leg, _, other, _ in shape.contacts if leg == index and bending.webs[other]):
                    found[web] = replace(found[web], special=True)
    return tuple(found)


def of_rectangle(leg: Leg, section: LayeredSection | None, below: Below) -> Boundary:
    forces, wall = leg.forces, leg.section
    N, M = forces.N[forces.seismic], forces.M[forces.seismic]
    c = boundary.neutral_axis(section, N, M, wall.omega_method) if section else 0.0
    return _decided(leg, boundary.edge_stress(wall, forces), [Edge(c=c, lw=wall.lw)], below)


@dataclass(frozen=True)
class _Zone:
    """The compressed zone on one side of a joint section, whose extreme fibre is at `fibre` along the direction."""

    c: float
    lw: float
    fibre: float

    def at(self, position: float) -> Edge:
        return Edge(c=self.c, lw=self.lw, e=abs(self.fibre - position))


def _compressed_zones(assembly: Assembly, bars: Sequence[PierBars] | None) -> list[tuple[_Zone, ...]]:
    """For each of the shape's bendings: the side to which its direction points, and the other."""
    assert assembly.joint
    shape, forces = assembly.joint
    if bars is None:
        return [(_Zone(0.0, 1.0, 0.0),) * 2 for _ in shape.bendings]
    joint, zones = assembly.joint_section(bars), []
    for section, top in joint.effective:
        N = forces.N[forces.seismic] * section.area / shape.area
        depths = (boundary.neutral_axis(section, N, np.full(N.shape, sense), joint.method) for sense in (1.0, -1.0))
        zones.append(tuple(_Zone(c, section.h, fibre) for c, fibre in zip(depths, (top, top - section.h), strict=True)))
    return zones


def _confined_flange(
    assembly: Assembly, bending: flanged.Bending, sides: Sequence[_Zone], index: int, below: Below
) -> float:
    assert assembly.joint
    (shape, forces), leg = assembly.joint, assembly.legs[index]
    webs = [other for other, web in zip(assembly.legs, bending.webs, strict=True) if web]
    length = 0.0
    for a, b in bending.spans[index]:
        middle = shape.legs[index].at((a + b) / 2)
        stress = flanged.fibre_stress(shape, bending.direction, middle, forces)
        edges = [zone.at(float(middle @ bending.direction)) for zone in sides]
        if (
            boundary.special_by_stress(stress, leg.section.fc, below.flange)
            or (below.flange and below.in_hinge)
            or any(_crushes(web, edge) for web in webs for edge in edges)
        ):
            length = max(length, min(b, leg.section.lw - a))
    return length


def _decided(leg: Leg, stress: float, edges: Sequence[Edge], below: Below) -> Boundary:
    wall = leg.section
    by_stress = boundary.special_by_stress(stress, wall.fc, below.special)
    by_displacement = any(_crushes(leg, edge) for edge in edges)
    edge = max(edges, key=lambda edge: edge.confined_length)
    return Boundary(
        stress=stress,
        by_stress=by_stress,
        edge=edge,
        c_limit=_limit(leg, edge),
        by_displacement=by_displacement,
        special=by_stress or by_displacement or below.in_hinge or (leg.narrow and is_frame_column(wall.lw, wall.bw)),
    )


def _limit(leg: Leg, edge: Edge) -> float:
    return (
        math.inf
        if leg.displacement is None
        else boundary.neutral_axis_limit(edge.lw, leg.displacement, leg.height_above)
    )


def _crushes(leg: Leg, edge: Edge) -> bool:
    return edge.confined_length > 0 and edge.c >= _limit(leg, edge)
