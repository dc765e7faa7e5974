"""From the solids of a drawing to the elements, storeys and joints of a building."""

from collections.abc import Container, Iterable, Iterator
from dataclasses import replace

import numpy as np

from seisworkbench.idealise.recognise.align import main_axes, square_up
from seisworkbench.idealise.recognise.beams import make_beams
from seisworkbench.idealise.recognise.columns import make_columns
from seisworkbench.idealise.recognise.elements import Maker, ids_of, named
from seisworkbench.idealise.recognise.floors import Floors, find_decks
from seisworkbench.idealise.recognise.foundations import find_base
from seisworkbench.idealise.recognise.frame import JOINING, Frame
from seisworkbench.idealise.recognise.gather import Gathered, about, gather
from seisworkbench.idealise.recognise.index import Index, box
from seisworkbench.idealise.recognise.parts import Lump, Panel, Parts, Post
from seisworkbench.idealise.recognise.slabs import complete_slabs
from seisworkbench.idealise.recognise.sources import assignments, source_of
from seisworkbench.idealise.recognise.standing import unsupported
from seisworkbench.idealise.recognise.struts import make_struts
from seisworkbench.idealise.recognise.walls import Sheet, make_walls, masonry_lumps
from seisworkbench.model.building import Building, Ignored
from seisworkbench.model.notices import Notice, Progress, no_progress, part_of
from seisworkbench.model.settings import Settings
from seisworkbench.model.settings.objects import Assignment
from seisworkbench.model.solids import Drawing, Solid
from seisworkbench.model.text import some, tr
from seisworkbench.model.units import M

_WEIGHING = tr("Weighing elements")
_BY_ENGINEER = tr("It is assigned to be ignored.")
_SWALLOWED = tr("It lies within other elements.")


def recognise(drawing: Drawing, settings: Settings, progress: Progress = no_progress) -> Building:
    """Raises InputError for a key of `settings.objects` that names no object. Faults of the model are `problems`."""
    assigned = assignments(drawing, settings)
    sourced = [(solid, source_of(solid, assigned)) for solid in drawing.solids]
    wanted = [(solid, source) for solid, source in sourced if source.assigned.role != "ignore"]
    ignored = [Ignored(s.object, s.label, _BY_ENGINEER) for _, s in sourced if s.assigned.role == "ignore"]
    solids = [solid for solid, _ in wanted]
    if problems := _unusable(solids):
        return Building(ignored=_once([*drawing.skipped, *ignored]), problems=problems)
    axes = main_axes(solids, settings.geometry.x_axis_deg)
    found = gather(wanted, axes, part_of(progress, 0.0, 0.3))
    building = _assembled(found, settings, part_of(progress, 0.3, 1.0))

    used = {name for element in building for name in (element.object, *element.also)}
    ignored += [entry for entry in found.ignored if entry.object not in used]
    ignored += [Ignored(solid.object, solid.label, _SWALLOWED) for solid in solids if solid.object not in used]
    found.problems += _unread(drawing, assigned, settings.objects)
    if drawing.templates:
        names = some(drawing.labels[name] for name in drawing.templates)
        message = tr("The hidden originals of copies were left out: {names}. Show any that is real.", names=names)
        found.warnings.append(Notice(message, drawing.templates))
    return replace(
        building,
        axes=axes,
        ignored=_once([*drawing.skipped, *ignored]),
        warnings=tuple(found.warnings),
        problems=tuple(found.problems),
    )


def _unread(drawing: Drawing, assigned: dict[str, Assignment], keys: Container[str]) -> Iterator[Notice]:
    """What the engineer or its type says is structure, but was not read."""
    roles = {name: own.role for name, own in assigned.items()}
    if broken := tuple(name for name in drawing.broken if roles.get(name) != "ignore"):
        names = some(drawing.labels[name] for name in broken)
        yield Notice(tr("These members have no solid shape: {names}. Mend them, or ignore them.", names=names), broken)
    for entry in drawing.skipped:
        is_named = entry.object in keys or entry.label in keys
        if is_named and roles.get(entry.object) not in (None, "ignore", "masonry") and entry.object not in broken:
            message = tr("{name} has a role, but was not read. {reason}", name=entry.label, reason=entry.reason)
            yield Notice(message, (entry.object,))


def _once(ignored: Iterable[Ignored]) -> tuple[Ignored, ...]:
    first: dict[str, Ignored] = {}
    for entry in ignored:
        first.setdefault(entry.object, entry)
    return tuple(first.values())


def _unusable(solids: list[Solid]) -> tuple[Notice, ...]:
    if not solids:
        return (
            Notice(
                tr("The document has no solids to check. Draw walls, columns, beams and slabs, or open an example.")
            ),
        )
    sizes = np.array([np.ptp(solid.points, axis=0).max() for solid in solids])
    size, largest = float(np.quantile(sizes, 0.9)), solids[int(sizes.argmax())]
    if sizes.max() < 1000:
        message = tr(
            "The largest object, {name}, is {size:.3g} mm long. If the model was drawn in metres, scale it by 1000.",
            name=largest.label,
            size=float(sizes.max()),
        )
    elif size > 500 * M:
        message = tr(
            "{name} is {size:.0f} m long. Check the model's units.", name=largest.label, size=float(sizes.max()) / M
        )
    else:
        return ()
    return (Notice(message, (largest.object,)),)


def _assembled(found: Gathered, settings: Settings, progress: Progress) -> Building:
    parts, gap = found.parts, settings.geometry.tolerance_mm
    square_up(parts, gap)
    floors = _floors(found, settings)
    uprights: Index[Post | Panel] = Index((box(p.footprint, p.bottom, p.top), p) for p in _uprights(parts))
    progress(0.1, JOINING)
    sheets, low_walls = make_walls(parts.panels, uprights, floors)
    walls, frame = Index((sheet.box, sheet) for sheet in sheets), Frame(gap)
    progress(0.15, JOINING)
    columns = make_columns(parts.posts, walls, floors, frame, part_of(progress, 0.15, 0.3))
    for n, deck in enumerate(floors.decks):
        progress(0.3 + 0.3 * n / len(floors.decks), JOINING)
        complete_slabs(deck, uprights, gap)
        make_beams(deck, columns, walls, frame)
    make_struts(parts.struts, walls, floors.levels[0], frame)
    if _uprights(parts) or parts.struts:
        found.problems += unsupported(frame, sheets, floors)
    lumps = [*parts.lumps, *low_walls, *masonry_lumps(found.masonry, floors.levels)]
    return _weighed(frame, sheets, lumps, floors, settings, part_of(progress, 0.6, 1.0))


def _uprights(parts: Parts) -> list[Post | Panel]:
    return [*parts.posts, *parts.panels]


def _floors(found: Gathered, settings: Settings) -> Floors:
    parts, gap, given = found.parts, settings.geometry.tolerance_mm, settings.geometry.base_level_m
    if _uprights(parts) or parts.struts:
        base = find_base(parts, None if given is None else given * M, gap)
    else:
        bottoms = [part.bottom for group in (parts.girders, parts.plates, parts.lumps, found.masonry) for part in group]
        base = min(bottoms, default=0.0)
    if not _uprights(parts) and not any(strut.kind != "beam" for strut in parts.struts):
        masonry = [panel.source for panel in found.masonry]
        found.problems += about(
            masonry, tr("Only masonry holds the building up: {names}. Load-bearing masonry cannot be checked.")
        ) or [Notice(tr("No column or wall was found, so nothing holds the building up. Draw them, or assign roles."))]
    tops = [part.top for part in _uprights(parts)] or [max(strut.start[2], strut.end[2]) for strut in parts.struts]
    return Floors(base, find_decks(parts, base, gap), max(tops, default=base), gap)


def _weighed(
    frame: Frame, sheets: list[Sheet], lumps: list[Lump], floors: Floors, settings: Settings, progress: Progress
) -> Building:
    """Shared concrete belongs to the column, then the wall, then the slab, then the beam."""
    used = sorted({joint for rod in frame.rods for joint in rod.joints}, key=lambda joint: frame.points[joint][::-1])
    numbers, maker = {joint: number for number, joint in enumerate(used)}, Maker(floors, settings)
    members = [maker.member(rod, numbers) for rod in frame.rods if rod.kind == "column"]
    progress(0.2, _WEIGHING)
    walls = [maker.wall(sheet) for sheet in sheets]
    plates = [(plate, deck.level) for deck in floors.decks for plate in deck.plates]
    slabs = [maker.slab(plate, level) for plate, level in plates]
    for n, rod in enumerate(frame.rods):
        progress(0.3 + 0.6 * n / len(frame.rods), _WEIGHING)
        if rod.kind != "column":
            members.append(maker.member(rod, numbers))
    walls = [maker.with_extras(wall, sheet.extras) for wall, sheet in zip(walls, sheets, strict=True)]
    slabs = [maker.with_extras(slab, plate.extras) for slab, (plate, _) in zip(slabs, plates, strict=True)]
    bodies = [maker.body(lump) for lump in lumps]
    ids = ids_of([*walls, *members, *slabs, *bodies])
    return Building(
        levels=tuple(floors.levels),
        joints=tuple(frame.points[joint] for joint in used),
        members=named(members, ids),
        walls=named(walls, ids),
        slabs=named(slabs, ids),
        bodies=named(bodies, ids),
    )
