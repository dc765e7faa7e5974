"""Gives the bars that were entered for single elements to the elements that stand at their places."""

from collections import defaultdict
from dataclasses import replace

from seisworkbench.model.bars.entered import ElementBars
from seisworkbench.model.bars.places import distance, entry_for, fitted, with_bars
from seisworkbench.model.building import Building, Member, Wall
from seisworkbench.model.notices import Notice
from seisworkbench.model.settings.objects import Assignment
from seisworkbench.model.text import tr

Entries = dict[str, tuple[ElementBars, ...]]


def set_apart(assigned: dict[str, Assignment]) -> tuple[dict[str, Assignment], Entries]:
    """These bars must neither reach an object's copies nor keep it from merging with its neighbours."""
    entered = {name: own.elements for name, own in assigned.items() if own.elements}
    return assigned | {name: replace(assigned[name], elements=None) for name in entered}, entered


def with_entered_bars(building: Building, entered: Entries) -> Building:
    """Bars that find no element of their own are a problem: designing others in their place could pass falsely."""
    if not entered:
        return building
    taken, lost = matched(building, entered)
    problems = tuple(
        Notice(
            tr(
                "Bars entered for {name} match none of its elements, or one twice (at {place} m). "
                "Enter them again or discard them with Edit Bars, or mend its elements in the settings file.",
                name=next((element.label for element in building if element.object == name), name),
                place=tuple(f"{value:g}" for value in entries[0].from_m),
            ),
            (name,),
        )
        for name, entries in lost.items()
    )
    return replace(
        building,
        members=tuple(with_bars(one, taken[one.id]) if one.id in taken else one for one in building.members),
        walls=tuple(with_bars(one, taken[one.id]) if one.id in taken else one for one in building.walls),
        problems=building.problems + problems,
    )


def matched(building: Building, entered: Entries) -> tuple[dict[str, ElementBars], Entries]:
    """The entry of each element, by its id; and by object, the entries with bars that found none."""
    places: dict[str, list[tuple[Member | Wall, ElementBars]]] = defaultdict(list)
    elements: tuple[Member | Wall, ...] = (*building.members, *building.walls)
    for element in elements:
        for name in entered.keys() & {element.object, *element.also}:
            places[name].append((element, entry_for(element, building.axes)))
    taken: dict[str, ElementBars] = {}
    lost: Entries = {}
    for name, entries in entered.items():
        unmoved = {(place.from_m, place.to_m): (element, place) for element, place in places[name]}
        for entry in entries:
            found = unmoved.get((entry.from_m, entry.to_m)) or min(
                places[name], key=lambda pair: distance(entry, pair[1]), default=None
            )
            if found and found[0].id not in taken and (own := fitted(entry, *found)):
                taken[found[0].id] = own
            elif entry.bars and found:
                lost[name] = (*lost.get(name, ()), entry)
    return taken, lost
