"""Warnings about walls, one for all that share a cause (SW-11, SW-12, SW-14, SW-56)."""

from collections.abc import Iterator, Sequence

from seisworkbench.codes.syria.walls import dimensions, out_of_plane, vertical
from seisworkbench.design.frame_classes import zone_number
from seisworkbench.design.job import Job
from seisworkbench.design.walls import plan
from seisworkbench.design.walls.piers import CheckedPier
from seisworkbench.model.building import Wall
from seisworkbench.model.notices import Notice
from seisworkbench.model.text import some, tr


def advice(job: Job, piers: Sequence[CheckedPier], stacks: plan.Stacks) -> Iterator[Notice]:
    yield from _arrangement(job)
    walls = list({pier.site.wall.id: pier.site.wall for pier in piers}.values())
    short = [
        wall
        for wall in walls
        if not stacks.below[wall.id]
        and wall.length + sum(wall.extensions) < dimensions.advised_length(stacks.height(wall))
    ]
    long_ends = [pier.site.wall for pier in piers if not pier.wall.whole and pier.wall.lbe > 0.2 * pier.wall.section.lw]
    thin = [
        pier.site.wall
        for pier in piers
        if pier.ends.special and pier.leg.strip and pier.wall.section.bw < pier.leg.strip.lu / 16
    ]
    heavy = [
        pier.site.wall
        for pier in piers
        if zone_number(job) >= 3 and pier.leg.forces.N_mean.max() > 0.35 * pier.wall.layered.N0
    ]

    def names(found: Sequence[Wall]) -> list[str]:
        return [wall.label for wall in found]

    for rule, found, message in (
        (
            dimensions.LENGTH,
            short,
            tr(
                "{walls}: shorter than is advised for the height. This is acceptable if the drift passes.",
                walls=some(names(short)),
            ),
        ),
        (
            vertical.LONG_END,
            long_ends,
            tr("{walls}: end columns are longer than a fifth of the wall.", walls=some(names(long_ends))),
        ),
        (
            out_of_plane.THIN_BOUNDARY,
            thin,
            tr(
                "{walls}: special boundary elements are thinner than 1/16 of the clear height, and may buckle.",
                walls=some(names(thin)),
            ),
        ),
        (
            out_of_plane.HEAVY_WALL,
            heavy,
            tr(
                "{walls}: the axial force is over 0.35 N0, so UBC-97 would not count them as resisting earthquake.",
                walls=some(names(heavy)),
            ),
        ),
    ):
        if found:
            yield rule.notice(message, dict.fromkeys(wall.object for wall in found))


def _arrangement(job: Job) -> Iterator[Notice]:
    lowest = min(wall.storey for wall in job.building.walls)
    corners = [corner for slab in job.building.slabs for corner in slab.outline]
    for axis, name in enumerate("XY"):
        walls = [wall for wall in job.building.walls if wall.storey == lowest and abs(plan.direction(wall)[axis]) > 0.7]
        if not walls:
            continue
        lines = [(wall.start[1 - axis] + wall.end[1 - axis]) / 2 for wall in walls]
        across = [corner[1 - axis] for corner in corners] or lines
        objects = dict.fromkeys(wall.object for wall in walls)
        if max(lines) - min(lines) < walls[0].thickness:
            yield dimensions.PLAN.notice(
                tr("The walls along {axis} lie on one line. Two or more lines are advised.", axis=name), objects
            )
        elif max(lines) - min(lines) < (max(across) - min(across)) / 3:
            message = tr(
                "The walls along {axis} lie close together. Walls near the perimeter resist twist better.", axis=name
            )
            yield dimensions.PLAN.notice(message, objects)
