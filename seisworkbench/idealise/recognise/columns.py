"""Cuts columns at the floors that hold them, and stands each on the one below."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from seisworkbench.idealise.recognise import plane
from seisworkbench.idealise.recognise.floors import Band, Floors
from seisworkbench.idealise.recognise.foundations import STEP
from seisworkbench.idealise.recognise.frame import JOINING, Frame, Rod
from seisworkbench.idealise.recognise.index import Index, box
from seisworkbench.idealise.recognise.parts import Post
from seisworkbench.idealise.recognise.plane import Loop
from seisworkbench.idealise.recognise.shapes import NO_ROOM, Layer
from seisworkbench.idealise.recognise.walls import Sheet
from seisworkbench.model.notices import Progress


@dataclass(eq=False)
class Column:
    rod: Rod
    at: complex
    footprint: Loop


@dataclass(frozen=True)
class _Piece:
    """Of a post, between two of the levels at which it is `held` by a floor or a wall, or its ends."""

    post: Post
    footprint: Loop
    bottom: float
    top: float
    bands: dict[float, Band]
    held: set[float]


def make_columns(
    posts: list[Post], walls: Index[Sheet], floors: Floors, frame: Frame, progress: Progress
) -> Index[Column]:
    pieces: list[_Piece] = []
    for n, post in enumerate(posts):
        progress(n / len(posts) / 2, JOINING)
        pieces += _pieces(post, walls, floors)
    pieces.sort(key=lambda piece: (piece.bottom, -piece.post.section.b * piece.post.section.h, -piece.top))
    made: Index[Column] = Index()
    for n, piece in enumerate(pieces):
        progress((1 + n / len(pieces)) / 2, JOINING)
        near = made.near(box(piece.footprint, piece.bottom, piece.top, frame.tolerance))
        below = max((other for other in near if _overlap(piece, other)), key=lambda c: c.rod.end[2], default=None)
        if below and below.rod.end[2] >= piece.top - frame.tolerance:
            is_solid = piece.post.section.shape != "polygon"
            room = Layer([piece.footprint], piece.bottom, piece.top) if is_solid else NO_ROOM
            below.rod.extras.append((piece.post.source, room))
            continue
        column = _column(replace(piece, bottom=below.rod.end[2]) if below else piece, below, walls, frame)
        if below and _continues(below, piece):
            column = _lengthened(below, column.rod)
        else:
            frame.rods.append(column.rod)
        made.add(box(piece.footprint, piece.bottom, piece.top), column)
    return made


def _pieces(post: Post, walls: Index[Sheet], floors: Floors) -> Iterator[_Piece]:
    footprint, foot = post.footprint, post.bottom
    if post.source.material == "steel":
        # It is often spliced just above the beams.
        foot = next((level for level in floors.levels if level < foot <= level + STEP), foot)
    bands = floors.bands(footprint, foot, post.top)
    bottom, top = floors.snapped(foot, bands, True), floors.snapped(post.top, bands, False)
    if top <= bottom:
        bottom, top = post.bottom, post.top
    held = {level for level, band in bands.items() if band.is_floor}
    held |= {wall.top for wall in _walls_at(footprint, bottom, top, walls, floors.tolerance)}.intersection(
        floors.levels
    )
    if top not in held:
        # A stub that sticks up through the last floor is no column.
        top = next((level for level in sorted(held) if bottom < level < top <= level + STEP), top)
    cuts = sorted(level for level in held if bottom + STEP < level < top)
    return (_Piece(post, footprint, z0, z1, bands, held) for z0, z1 in pairwise([bottom, *cuts, top]))


def _column(piece: _Piece, below: Column | None, walls: Index[Sheet], frame: Frame) -> Column:
    post, bottom, top, bands = piece.post, piece.bottom, piece.top, piece.bands
    x, y = plane.pair(post.at)
    foot = below.rod.joints[-1] if below else _joint(piece, bottom, walls, frame)
    rod = Rod(
        source=post.source,
        kind="column",
        start=(x, y, bottom),
        end=(x, y, top),
        z_axis=(*plane.pair(post.turn), 0.0),
        section=post.section,
        joints=[foot, _joint(piece, top, walls, frame)],
        bulk=post.bulk,
        faces=[
            round(bands[bottom].top - bottom, 1) if bottom in bands else 0.0,
            round(top - bands[top].bottom, 1) if top in bands else 0.0,
        ],
        layer=Layer([piece.footprint], bottom, top),
    )
    return Column(rod, post.at, piece.footprint)


def _overlap(piece: _Piece, other: Column) -> bool:
    at = piece.post.at
    return at == other.at or plane.contains([other.footprint], at) or plane.contains([piece.footprint], other.at)


def _continues(below: Column, piece: _Piece) -> bool:
    """Whether the two are one column, drawn in two pieces that meet where nothing holds it."""
    rod, post = below.rod, piece.post
    is_alike = rod.section == post.section and below.at == post.at and rod.source.is_like(post.source)
    return is_alike and rod.end[2] not in piece.held


def _lengthened(column: Column, upper: Rod) -> Column:
    rod = column.rod
    rod.end, rod.joints[-1], rod.faces[1] = upper.end, upper.joints[-1], upper.faces[1]
    rod.layer = Layer([column.footprint], rod.start[2], rod.end[2])
    rod.extras.append((upper.source, NO_ROOM))
    return column


def _walls_at(footprint: Loop, bottom: float, top: float, walls: Index[Sheet], gap: float) -> list[Sheet]:
    return [w for w in walls.near(box(footprint, bottom, top, gap)) if plane.touches([w.footprint], footprint, gap)]


def _joint(piece: _Piece, z: float, walls: Index[Sheet], frame: Frame) -> int:
    """On the centre plane of a wall that the column touches there, or else on its own axis."""
    at = piece.post.at
    places = [wall.nearest(at) for wall in _walls_at(piece.footprint, z, z, walls, frame.tolerance)]
    return frame.joint(min(places, key=lambda place: abs(place - at), default=at), z)
