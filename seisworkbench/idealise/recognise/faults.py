"""Faults of the drawing as a whole, and what was asked for but cannot be honoured."""

from collections.abc import Container, Iterator

import numpy as np

from seisworkbench.idealise.recognise.gather import about
from seisworkbench.idealise.recognise.sources import Source
from seisworkbench.model.building import Building
from seisworkbench.model.limits import LONGEST_OBJECT, MOST_MEMBERS, too_many_members
from seisworkbench.model.notices import Notice
from seisworkbench.model.settings.objects import Assignment
from seisworkbench.model.solids import Drawing, Solid
from seisworkbench.model.text import some, tr
from seisworkbench.model.units import M


def unusable(solids: list[Solid]) -> tuple[Notice, ...]:
    if not solids:
        return (
            Notice(
                tr("The document has no solids to check. Draw walls, columns, beams and slabs, or open an example.")
            ),
        )
    if len(solids) > MOST_MEMBERS:
        return (too_many_members(len(solids)),)
    sizes = np.array([np.ptp(solid.points, axis=0).max() for solid in solids])
    size, largest = float(np.quantile(sizes, 0.9)), solids[int(sizes.argmax())]
    if sizes.max() < 1000:
        message = tr(
            "The largest object, {name}, is {size:.3g} mm long. If the model was drawn in metres, scale it by 1000.",
            name=largest.label,
            size=float(sizes.max()),
        )
    elif size > 500 * M or not sizes.max() <= LONGEST_OBJECT:
        message = tr(
            "{name} is {size:.0f} m long. Check the model's units.", name=largest.label, size=float(sizes.max()) / M
        )
    else:
        return ()
    return (Notice(message, (largest.object,)),)


def unread(drawing: Drawing, assigned: dict[str, Assignment], keys: Container[str]) -> Iterator[Notice]:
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


def _loads(assigned: Assignment) -> tuple[object, object]:
    return assigned.loads, assigned.cladding


def lost_loads(building: Building, sources: list[Source]) -> list[Notice]:
    loaded = {source.object: source for source in sources if any(_loads(source.assigned))}
    for element in building:
        for name in (element.object, *element.also):
            if name in loaded and _loads(loaded[name].assigned) == _loads(element.assigned):
                del loaded[name]
    message = tr("These lie within other elements, so their loads would be lost: {names}. Assign the loads to those.")
    return about(loaded.values(), message)
