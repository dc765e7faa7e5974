"""Cuts columns at the floors that hold them, and stands each on the one below."""

from dataclasses import dataclass
from itertools import pairwise

from seisworkbench.idealise.recognise import plane
from seisworkbench.idealise.recognise.floors import Band, Floors
from seisworkbench.idealise.recognise.foundations import STEP
from seisworkbench.idealise.recognise.frame import JOINING, Frame, Rod
from seisworkbench.idealise.recognise.index import Index, box
from seisworkbench.idealise.recognise.parts import Post
from seisworkbench.idealise.recognise.plane import Loop
from seisworkbench.idealise.recognise.shapes import Layer
from seisworkbench.idealise.recognise.walls import Sheet
from seisworkbench.model.notices import Progress


@dataclass(eq=False)
class Column:
    rod: Rod
    at: complex
    footprint: Loop


def make_columns(
    posts: list[Post], walls: Index[Sheet], floors: Floors, frame: Frame, progress: Progress
) -> Index[Column]:
    made: Index[Column] = Index()
    pieces = [piece for post in posts for piece in _pieces(post, walls, floors)]
    pieces.sort(key=lambda piece: (piece[1], -piece[0].section.b * piece[0].section.h, -piece[2]))
    for n, (post, bottom, top, bands) in enumerate(pieces):
        progress(n / len(pieces), JOINING)
        footprint = post.footprint
        near = [
            other
            for other in made.near(box(footprint, bottom, top, frame.tolerance))
            if _overlap(post, footprint, other)
        ]
        below = max(near, key=lambda other: other.rod.end[2], default=None)
        if below and below.rod.end[2] >= top - frame.tolerance:
            below.rod.merged.append(post.source)
            continue
        bottom = below.rod.end[2] if below else bottom
        head = frame.joint(_on_wall(post, footprint, top, walls, frame.tolerance), top)
        face = round(top - bands[top].bottom, 1) if top in bands else 0.0
        if below and _continues(
            below, post, bottom in floors.levels and (bottom in bands or below.rod.faces[1] > 0), walls
        ):
            column = below
            column.rod.end, column.rod.joints[-1], column.rod.faces[1] = (*plane.pair(below.at), top), head, face
            column.rod.merged.append(post.source)
        else:
            foot = (
                below.rod.joints[-1]
                if below
                else frame.joint(_on_wall(post, footprint, bottom, walls, frame.tolerance), bottom)
            )
            x, y = plane.pair(post.at)
            rod = Rod(
                post.source,
                "column",
                (x, y, bottom),
                (x, y, top),
                (*plane.pair(post.turn), 0.0),
                post.section,
                [foot, head],
                post.bulk,
            )
            rod.faces = [round(bands[bottom].top - bottom, 1) if bottom in bands else 0.0, face]
            column = Column(rod, post.at, footprint)
            frame.rods.append(rod)
        column.rod.layer = Layer([column.footprint], column.rod.start[2], top)
        made.add(box(footprint, bottom, top), column)
    return made


def _pieces(post: Post, walls: Index[Sheet], floors: Floors) -> list[tuple[Post, float, float, dict[float, Band]]]:
    footprint = post.footprint
    bands = floors.bands(footprint, post.bottom, post.top)
    bottom, top = floors.snapped(post.bottom, bands, True), floors.snapped(post.top, bands, False)
    if top <= bottom:
        bottom, top = post.bottom, post.top
    held = {level for level, band in bands.items() if band.is_floor}
    held |= {
        wall.top for wall in _walls_at(footprint, bottom, top, walls, floors.tolerance) if wall.top in floors.levels
    }
    # A stub that sticks up through the last floor is no column.
    top = (
        next((level for level in sorted(held) if bottom < level < top <= level + STEP), top) if top not in held else top
    )
    cuts = sorted(level for level in held if bottom + STEP < level < top)
    return [(post, z0, z1, bands) for z0, z1 in pairwise([bottom, *cuts, top])]


def _overlap(post: Post, footprint: Loop, other: Column) -> bool:
    return post.at == other.at or plane.contains([other.footprint], post.at) or plane.contains([footprint], other.at)


def _continues(below: Column, post: Post, is_held: bool, walls: Index[Sheet]) -> bool:
    """Whether the two are one column, drawn in two pieces that meet where no floor holds it."""
    rod = below.rod
    if is_held or rod.section != post.section or below.at != post.at or not rod.source.is_like(post.source):
        return False
    return not _walls_at(below.footprint, rod.end[2], rod.end[2], walls, 1.0)


def _walls_at(footprint: Loop, bottom: float, top: float, walls: Index[Sheet], gap: float) -> list[Sheet]:
    return [w for w in walls.near(box(footprint, bottom, top, gap)) if plane.touches([w.footprint], footprint, gap)]


def _on_wall(post: Post, footprint: Loop, z: float, walls: Index[Sheet], gap: float) -> complex:
    """Where its joint lies: on the centre plane of a wall that it touches, or else on its own axis."""
    places = (wall.nearest(post.at) for wall in _walls_at(footprint, z, z, walls, gap))
    return min(places, key=lambda place: abs(place - post.at), default=post.at)
