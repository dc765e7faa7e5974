"""What the model and the entered bars show of frames, walls, braces, floors and parapets (JE-21 to JE-26)."""

import math
from itertools import pairwise
from statistics import median

import numpy as np

from seisworkbench.codes.jordan.existing.checklists import ITEMS, PARAPET
from seisworkbench.codes.jordan.existing.quick import is_high_seismicity
from seisworkbench.evaluation.configuration import Found, measured, offending
from seisworkbench.evaluation.layout import Storey, panel_of
from seisworkbench.evaluation.survey import Survey
from seisworkbench.model.bars.wall import PierBars
from seisworkbench.model.building import Element, Member, Slab, Wall
from seisworkbench.model.materials import Concrete
from seisworkbench.model.text import Text, some
from seisworkbench.sections.properties import properties_of

#: An opening's edge within this of a wall's face is beside it.
_BESIDE = 300.0


def features(survey: Survey) -> set[str]:
    """Which groups of items apply."""
    found = {"", *(storey.acts_by for storey in survey.storeys)}
    found |= {"steel-frame" if storey.is_steel else "concrete-frame" for storey in survey.framed}
    found |= {"frame"} if survey.framed else set()
    found |= {"infill" for storey in survey.storeys if storey.infill}
    columns = (column for storey in survey.storeys for column in storey.columns)
    return found | {"steel" if column.material == "steel" else "concrete-column" for column in columns}


def details(survey: Survey) -> Found:
    immediate = survey.given.immediate
    for storey in survey.framed:
        yield from _frames(storey, immediate)
    for storey in survey.storeys:
        yield from _bracing(storey, immediate)
        yield from _walls(storey, immediate)
        if storey.axis == 0:
            yield from _captive_columns(storey, immediate)
            yield from _floor(storey)
    for member in survey.subject.building.members:
        yield from _ties(member, survey.subject.concrete(member))
    yield from _masonry(survey)


def _frames(storey: Storey, immediate: bool) -> Found:
    yield measured("frame-lines", storey.where, storey.columns, lines=len(storey.frames))
    bays = sorted([0, 0, *(len(frame) - 1 for frame in storey.frames)])[-2]
    yield measured("frame-bays", storey.where, storey.columns, least=2 + immediate, bays=bays)
    has_beams = any(storey.beams_at(column) for frame in storey.frames for column in frame)
    yield offending("flat-slabs", [] if has_beams else storey.columns)
    yield offending("interfering-walls", [column for panel in storey.masonry for column in panel.columns])
    for column in storey.columns:
        for beam in storey.beams_at(column):
            across = np.subtract(np.add(column.end, column.shift), np.add(beam.start, beam.shift)) @ beam.local_axes[1]
            least = min(column.section.b, column.section.h)
            yield measured("beam-offsets", storey.where, [beam], e=round(abs(across), 3), b=least)


def _captive_columns(storey: Storey, immediate: bool) -> Found:
    columns = [column for column in storey.columns if column.material != "steel"]
    if not columns:
        return
    typical = median(column.clear_length / max(column.section.b, column.section.h) for column in columns)
    joints = storey.subject.building.joints
    for column in columns:
        foot, head = column.start[2] + column.faces[0], column.end[2] - column.faces[1]
        low_walls = [p.body.top for p in storey.masonry if column in p.columns and p.body.top < head - 200]
        held = sorted({max([foot, *low_walls]), head, *(joints[joint][2] for joint in column.joints[1:-1])})
        free = min((b - a for a, b in pairwise(held) if b - a > 200), default=head - foot)
        terms = {"share": (0.5, 0.75)[immediate], "typical": typical, "h": max(column.section.b, column.section.h)}
        yield measured("captive-columns", _named(column), [column], lu=free, **terms)


def _bracing(storey: Storey, immediate: bool) -> Found:
    if storey.acts_by != "brace":
        return
    lines = storey.lines(storey.braces)
    yield measured("brace-lines", storey.where, storey.braces, lines=len(lines))
    grid = np.unique(np.round([column.start[storey.axis] for column in storey.columns], -2))
    counts = [
        len({int(np.searchsorted(grid, (b.start[storey.axis] + b.end[storey.axis]) / 2)) for b in line})
        for line in lines
    ]
    yield measured("brace-bays", storey.where, storey.braces, least=2 + immediate, bays=sorted([0, *counts])[-2])
    ties = [brace for brace in storey.braces if brace.takes_tension_only]
    too_many = len(storey.block.storeys) > 2 and len(ties) > 0.7 * len(storey.braces)
    yield offending("brace-layout", ties if too_many else [])
    # Also those that do not reach the floor.
    every = [m for m in storey.subject.building.members if m.kind == "brace" and m.storey == storey.braces[0].storey]
    yield offending("brace-layout", [brace for brace in every if _ends_within(storey, brace, "column")])
    yield offending("chevrons", [brace for brace in every if _ends_within(storey, brace, "beam")])
    yield offending("brace-slenderness", [])
    for brace in (brace for brace in every if not brace.takes_tension_only):
        own = properties_of(brace.section)
        yield measured(
            "brace-slenderness", _named(brace), [brace], L=brace.length, r=math.sqrt(min(own.Iy, own.Iz) / own.A)
        )


def _ends_within(storey: Storey, brace: Member, kind: str) -> bool:
    """Part of the way along a member of that kind, with no beam or column there to take its force."""
    at = storey.subject.building.members_at
    ends = (end for end in (brace.joints[0], brace.joints[-1]) if all(m.kind in (kind, "brace") for m in at[end]))
    return any(m.kind == kind and end in m.joints[1:-1] for end in ends for m in at[end])


def _walls(storey: Storey, immediate: bool) -> Found:
    if not storey.walls:
        return
    subject = storey.subject
    yield measured("wall-lines", storey.where, storey.walls, lines=len(storey.lines(storey.walls)))
    slabs = [slab for slab in subject.building.slabs if slab.storey == storey.walls[0].storey]
    for wall in storey.walls:
        where, lw = _named(wall), wall.length + sum(wall.extensions)
        yield measured("wall-aspect", where, [wall], hw=wall.top - storey.block.base, lw=lw)
        clear = wall.top - wall.bottom - wall.slab_thickness
        yield measured("wall-thickness", where, [wall], hu=clear, lw=lw, t=wall.thickness)
        share = (0.25, 0.15)[immediate]
        yield measured("openings-at-walls", where, [wall], opening=_opening_beside(wall, slabs), share=share, lw=lw)
        if bars := wall.assigned.wall_bars:
            is_light = any(_is_light(pier, wall.thickness) for pier in (bars, *bars.further_piers))
            yield offending("wall-reinforcement", [wall] * is_light)


def _is_light(bars: PierBars, thickness: float) -> bool:
    meshes = ((bars.web_vertical, 0.0015), (bars.web_horizontal, 0.0025))
    return any(mesh.area_per_length < least * thickness or mesh.spacing_mm > 450 for mesh, least in meshes)


def _opening_beside(wall: Wall, slabs: list[Slab]) -> float:
    along = np.subtract(wall.end, wall.start) / wall.length
    total = 0.0
    for hole in (np.subtract(hole, wall.start) for slab in slabs for hole in slab.holes):
        s = (hole @ along)[abs(hole @ (-along[1], along[0])) < wall.thickness / 2 + _BESIDE]
        total += float(np.ptp(np.clip(s, 0, wall.length))) if len(s) else 0.0
    return total


def _floor(storey: Storey) -> Found:
    subject = storey.subject
    names = {name for deck in storey.decks for name in subject.model.decks[deck].slabs}
    slabs = [slab for slab in subject.building.slabs if slab.id in names]
    if slabs:
        is_whole = len(storey.decks) == 1 and np.ptp([slab.level for slab in slabs]) < 300
        check = ITEMS["diaphragm-continuity"].rule.require(bool(is_whole), some(slab.label for slab in slabs))
        yield "diaphragm-continuity", (check, slabs)


def _ties(member: Member, concrete: Concrete) -> Found:
    if column := member.assigned.column_bars:
        d, hinge = min(member.section.b, member.section.h) - concrete.cover - 20, 8 * column.bars.diameter_mm
        hoops = ((column.hoops_end, min(d / 4, hinge)), (column.hoops_mid, d / 4), (column.hoops_joint, hinge))
        limits = [(own.spacing_mm, limit) for own, limit in hoops if own]
    elif beam := member.assigned.beam_bars:
        faces = (*beam.top.sections, *beam.bottom.sections)
        d, hinge = member.section.h - concrete.cover - 20, 8 * min(bars.diameter_mm for at in faces for bars in at)
        limits = [(beam.stirrups_end.spacing_mm, min(d / 2, hinge)), (beam.stirrups_mid.spacing_mm, d / 2)]
        yield offending("beam-bars", [member] * any(sum(bars.count for bars in at) < 2 for at in faces))
    else:
        return
    yield from (measured("ties", _named(member), [member], s=s, s_max=limit) for s, limit in limits)


def _masonry(survey: Survey) -> Found:
    building, is_high = survey.subject.building, is_high_seismicity(survey.subject.site)
    for storey in survey.storeys if is_high else ():
        for panel in storey.infill:
            yield measured("infill-slenderness", _named(panel.body), [], h=panel.height, t=panel.thickness)
    for body in building.bodies if survey.given.masonry != "reinforced-masonry" else ():
        if body.kind == "masonry" and body.bottom > building.levels[-1] - 300:
            panel = panel_of(body, [])
            check = PARAPET.check((), _named(body), h=panel.height, limit=1.5 if is_high else 2.5, t=panel.thickness)
            yield "parapets", (check, [])


def _named(element: Element) -> Text:
    return Text("{name}", {"name": element.label})
