"""Finds what does not stand on anything."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from seisworkbench.idealise.recognise import plane
from seisworkbench.idealise.recognise.floors import Floors
from seisworkbench.idealise.recognise.frame import Frame, Rod
from seisworkbench.idealise.recognise.index import Index, box
from seisworkbench.idealise.recognise.walls import Sheet
from seisworkbench.model.building import Point3
from seisworkbench.model.notices import Notice
from seisworkbench.model.text import Text, some, tr

Piece = Rod | Sheet


def unsupported(frame: Frame, sheets: list[Sheet], floors: Floors) -> list[Notice]:
    """Also takes an assigned support away from the pieces that stand on other structure."""
    met, stood = _contacts(frame, sheets)
    pieces: list[Piece] = [*sheets, *frame.rods]
    grounded, loose = [], []
    for piece in pieces:
        is_upright = isinstance(piece, Sheet) or piece.kind == "column"
        has_support = piece.source.assigned.support is not None
        if _foot(piece)[2] <= floors.levels[0] + 1 or (has_support and is_upright and piece not in stood):
            grounded.append(piece)
        elif has_support and is_upright:
            piece.source = replace(piece.source, assigned=replace(piece.source.assigned, support=None))
        elif is_upright and piece not in stood:
            loose.append(piece)
    reached = set(grounded)
    while grounded:
        fresh = met[grounded.pop()] - reached
        reached |= fresh
        grounded += fresh
    on_slabs = [piece for piece in loose if _is_on_slab(piece, floors)]
    hanging = [piece for piece in loose if piece not in on_slabs]
    adrift = [] if loose else [piece for piece in pieces if piece not in reached]
    return [
        *_notice(
            hanging,
            tr(
                "Nothing stands under {names}. Extend it down to a column, wall or beam, or assign it a support.",
                names=_names(hanging),
            ),
        ),
        *_notice(
            on_slabs,
            tr(
                "Only a slab is under {names}. Draw a beam under it, or make it masonry if it is only weight.",
                names=_names(on_slabs),
            ),
        ),
        *_notice(
            adrift,
            tr(
                "Nothing joins {names} to the ground. Extend it to a column, wall or beam, or ignore it.",
                names=_names(adrift),
            ),
        ),
    ]


def _contacts(frame: Frame, sheets: list[Sheet]) -> tuple[dict[Piece, set[Piece]], set[Piece]]:
    """What each piece is joined to, and the columns and walls that have something at their foot."""
    met: dict[Piece, set[Piece]] = defaultdict(set)
    stood: set[Piece] = set()
    at_joint: dict[int, list[Rod]] = defaultdict(list)
    for rod in frame.rods:
        for joint in rod.joints:
            at_joint[joint].append(rod)
    for rod in frame.rods:
        met[rod].update(other for joint in rod.joints for other in at_joint[joint])
        if len(at_joint[rod.joints[0]]) > 1:
            stood.add(rod)
    gap = frame.tolerance
    walls = Index((sheet.box, sheet) for sheet in sheets)
    rods = Index((box(_plan(rod), *sorted((rod.start[2], rod.end[2]))), rod) for rod in frame.rods if sheets)
    for sheet in sheets:
        where, outline = box(sheet.footprint, sheet.bottom, sheet.top, gap), [sheet.footprint]
        touching: list[Piece] = [
            w for w in walls.near(where) if w is not sheet and plane.touches(outline, w.footprint, gap)
        ]
        touching += [rod for rod in rods.near(where) if plane.touches(outline, _plan(rod), gap)]
        for other in touching:
            met[sheet].add(other)
            met[other].add(sheet)
            foot = _foot(other)[2]
            if foot < sheet.bottom - gap or (
                isinstance(other, Rod) and other.kind == "beam" and foot <= sheet.bottom + gap
            ):
                stood.add(sheet)
            if sheet.bottom + gap < foot:
                stood.add(other)
    return met, stood


def _plan(rod: Rod) -> plane.Loop:
    return rod.layer.plan[0] if rod.layer else [complex(*rod.start[:2]), complex(*rod.end[:2])]


def _foot(piece: Piece) -> Point3:
    if isinstance(piece, Sheet):
        return (*plane.pair(piece.line.at(sum(piece.ends) / 2)), piece.bottom)
    return min(piece.start, piece.end, key=lambda point: point[2])


def _is_on_slab(piece: Piece, floors: Floors) -> bool:
    x, y, z = _foot(piece)
    return any(band.slab_thickness for band in floors.bands([complex(x, y)], z, z).values())


def _names(pieces: list[Piece]) -> Text:
    return some(piece.source.label for piece in pieces)


def _notice(pieces: list[Piece], message: Text) -> Iterator[Notice]:
    if pieces:
        yield Notice(message, tuple(dict.fromkeys(piece.source.object for piece in pieces)), point=_foot(pieces[0]))
