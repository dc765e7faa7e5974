"""Picks out the steel that is no part of a floor: braces, the webs of trusses, purlins and side rails.

These keep their own height, and are joined to whatever they reach as sloping members are.
"""

import math
from collections.abc import Iterator

import numpy as np

from seisworkbench.idealise.recognise import plane
from seisworkbench.idealise.recognise.foundations import STEP
from seisworkbench.idealise.recognise.index import Box, Index, box
from seisworkbench.idealise.recognise.parts import Girder, Parts, Post, Strut
from seisworkbench.idealise.recognise.plane import Line
from seisworkbench.model.building import ElementKind, Section

#: How far a brace may stop short of what it is bolted to, for its gusset.
GUSSET = 400.0
#: A member that rises less than this is level.
LEVEL = 60.0
_DEEPEST_FLOOR_TRUSS = 1800.0

Stretch = tuple[float, float]


def sort_steel(parts: Parts, base: float, gap: float) -> None:
    """Changes `parts`."""
    runs = [(_girder_box(g, 0.0), g.end - g.start) for g in parts.girders if parts.struts and _is_steel(g)]
    chords = Index([*runs, *((_box(strut), _run(strut)) for strut in parts.struts)])
    for strut in filter(_is_steel, parts.struts):
        if not strut.source.assigned.role and (_looks_like_brace(strut) or _joins_chords(strut, chords)):
            strut.kind = "brace"
    slabs = Index((box(plate.footprint, plate.bottom, plate.top, gap), plate) for plate in parts.plates)
    sloping = Index((_box(s), s) for s in parts.struts if _is_steel(s) and abs(s.end[2] - s.start[2]) > LEVEL)
    posts = Index((box(post.footprint, post.bottom, post.top), post) for post in parts.posts)
    webs = {
        post
        for post in sorted(parts.posts, key=lambda post: post.bottom)
        if _is_steel(post) and post.bottom > base + STEP
        if _is_web(post, posts, sloping, bool(slabs.near(box([post.at], post.top, post.top, STEP * 2))))
    }
    # A post between two open panels meets no diagonal, but is like the others of its truss.
    alike = {(post.bottom, post.top, post.section) for post in webs}
    webs |= {p for p in parts.posts if (p.bottom, p.top, p.section) in alike and _may_be_web(p, posts)}
    parts.posts = [post for post in parts.posts if post not in webs]
    for post in filter(_is_steel, parts.posts):
        post.top = min(_rafters_over(post, sloping, gap), key=lambda z: abs(z - post.top), default=post.top)
    columns = Index((box(post.footprint, post.bottom, post.top), post) for post in parts.posts)
    loose = {
        girder: kind
        for girder in filter(_is_steel, parts.girders)
        if girder.source.assigned.role == "brace" or not slabs.near(_girder_box(girder, gap))
        if (kind := _loose_kind(girder, columns, sloping, gap))
    }
    parts.girders = [girder for girder in parts.girders if girder not in loose]
    parts.struts += [
        Strut(p.source, "brace", (*at, p.bottom), (*at, p.top), (*plane.pair(p.turn), 0.0), p.section, p.bulk)
        for p in sorted(webs, key=lambda post: (post.bottom, *plane.pair(post.at)))
        for at in [plane.pair(p.at)]
    ]
    parts.struts += [
        Strut(g.source, kind, (*a, g.centre), (*b, g.centre), (0, 0, 1), g.section, g.bulk)
        for g, kind in loose.items()
        for a, b in [(plane.pair(g.start), plane.pair(g.end))]
    ]


def roof_depths(parts: Parts) -> list[Stretch]:
    """The heights that each steel roof or truss fills. It is one floor, however deep."""
    columns = Index((box(post.footprint, post.bottom, post.top), post) for post in parts.posts)

    def is_in_roof(strut: Strut) -> bool:
        at_column = (columns.near(box([complex(x, y)], z, z, GUSSET)) for x, y, z in (strut.start, strut.end))
        return strut.kind == "beam" or (strut.kind == "brace" and not any(at_column))

    heights = (sorted((s.start[2], s.end[2])) for s in parts.struts if _is_steel(s) and is_in_roof(s))
    found: list[Stretch] = []
    for low, high in sorted(each for each in heights if each[1] - each[0] > LEVEL):
        if found and low <= found[-1][1]:
            low, high = found[-1][0], max(high, found.pop()[1])
        found.append((low, high))
    return found


def eaves_of(z: float, roofs: list[Stretch]) -> float:
    """The bottom of the roof that `z` lies in; `z` itself if there is none."""
    return next((low for low, high in roofs if low - GUSSET <= z <= high + GUSSET), z)


def _is_steel(part: Post | Girder | Strut) -> bool:
    return part.source.material == "steel"


def _is_light(section: Section) -> bool:
    """A tube, rod, flat or angle."""
    return bool(section.holes) or section.shape != "polygon" or len(section.outline) == 6


def _looks_like_brace(strut: Strut) -> bool:
    """FreeCAD types whatever is extruded as a column or a beam, so the type says little of a diagonal."""
    slope = math.degrees(math.asin(min(abs(strut.end[2] - strut.start[2]) / math.dist(strut.start, strut.end), 1.0)))
    return 25 <= slope <= 72 and (strut.kind == "column" or _is_light(strut.section))


def _joins_chords(strut: Strut, chords: Index[complex]) -> bool:
    """It slopes, and each of its ends is at a much longer member in its own vertical plane."""
    run = _run(strut)
    ends = (chords.near(box([complex(x, y)], z, z, GUSSET / 2)) for x, y, z in (strut.start, strut.end))
    return abs(strut.end[2] - strut.start[2]) > 0.25 * abs(run) > LEVEL and all(
        any(abs(other) > 1.5 * abs(run) and abs((other / run).imag) < 0.05 * abs(other / run) for other in near)
        for near in ends
    )


def _run(strut: Strut) -> complex:
    return complex(*strut.end[:2]) - complex(*strut.start[:2])


def _is_web(post: Post, posts: Index[Post], sloping: Index[Strut], under_slab: bool) -> bool:
    """A vertical of a truss: a diagonal meets it, and it neither continues a column nor carries a storey."""
    if (post.source.assigned.role or post.source.hint) == "brace":
        return True
    is_met = any(sloping.near(box([post.at], z, z, GUSSET)) for z in (post.bottom, post.top))
    return (
        _may_be_web(post, posts) and is_met and post.top - post.bottom < _DEEPEST_FLOOR_TRUSS * (1 if under_slab else 2)
    )


def _may_be_web(post: Post, posts: Index[Post]) -> bool:
    beneath = posts.near(box([post.at], post.bottom, post.bottom, STEP))
    is_said = post.source.assigned.role or post.source.assigned.support
    return not is_said and all(other.bottom >= post.bottom - STEP for other in beneath)


def _rafters_over(post: Post, sloping: Index[Strut], gap: float) -> Iterator[float]:
    """The heights at which the axes of the rafters at its top cross its own."""
    reach = max(post.section.b, post.section.h) / 2 + gap
    for rafter in sloping.near(box([post.at], post.top, post.top, reach)):
        z = _height_over(rafter, post.at, reach) if rafter.kind == "beam" else None
        if z is not None and abs(z - post.top) <= rafter.section.h + gap and z > post.bottom + STEP:
            yield round(z, 3)


def _height_over(strut: Strut, at: complex, reach: float) -> float | None:
    start, end = complex(*strut.start[:2]), complex(*strut.end[:2])
    local, run = Line.through(start, end).local(at), abs(end - start)
    if abs(local.imag) > reach + strut.section.b / 2 or not -reach <= local.real <= run + reach:
        return None
    return strut.start[2] + (strut.end[2] - strut.start[2]) * local.real / run


def _loose_kind(girder: Girder, columns: Index[Post], sloping: Index[Strut], gap: float) -> ElementKind | None:
    """A level brace, or a purlin or a side rail as a beam; None for a beam of a floor."""
    source, run, line = girder.source, girder.end - girder.start, Line.through(girder.start, girder.end)
    is_diagonal = min(abs(run.real), abs(run.imag)) > 0.2 * abs(run)
    is_tie = source.assigned.steel and source.assigned.steel.tension_only
    looks_so = source.hint == "brace" or (is_diagonal and _is_light(girder.section))
    if is_tie or source.assigned.role == "brace" or (looks_so and not source.assigned.role):
        return "brace"
    sides = [line.extent(post.footprint)[1::2] for post in columns.near(_girder_box(girder, gap))]
    if sides and all(near * far > 0 for near, far in sides):
        return "beam"
    for rafter in sloping.near(_girder_box(girder, gap)):
        plan = Line.through(complex(*rafter.start[:2]), complex(*rafter.end[:2])) if rafter.kind == "beam" else None
        if plan and line.sine(plan) > 0.5:
            z = _height_over(rafter, line.at(line.crossing(plan)), rafter.section.h)
            touches = z is not None and abs(z - girder.centre) <= 0.6 * (rafter.section.h + girder.section.h) + gap
            if touches and (not sides or girder.centre > min(rafter.start[2], rafter.end[2]) + STEP):
                return "beam"
    return None


def _girder_box(girder: Girder, gap: float) -> Box:
    return box(girder.footprint, girder.bottom, girder.top, gap)


def _box(strut: Strut) -> Box:
    low, high = np.sort([strut.start[2], strut.end[2]])
    plan = [complex(*strut.start[:2]), complex(*strut.end[:2])]
    return box(plan, low, high, max(strut.section.b, strut.section.h) / 2)
