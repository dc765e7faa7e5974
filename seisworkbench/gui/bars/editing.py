"""Which elements get the edited bars, what that does to their checks, and what is stored. Nothing here is a widget."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from seisworkbench.idealise.recognise.entered_bars import matched
from seisworkbench.model.bars.beam import BeamBars, BeamLayout
from seisworkbench.model.bars.column import ColumnBars
from seisworkbench.model.bars.entered import BAR_KEYS, ElementBars, EnteredBars
from seisworkbench.model.bars.places import as_entered, distance, entry_for, fitted, with_bars
from seisworkbench.model.bars.wall import WallBars
from seisworkbench.model.building import Member, Wall
from seisworkbench.model.notices import Progress
from seisworkbench.model.results import ElementResult, Results
from seisworkbench.model.schema import unparse
from seisworkbench.model.text import Text, tr

#: Elements with the bars that each is to have; None for automatic design.
Change = Sequence[tuple[Member | Wall, EnteredBars | None]]


@dataclass(frozen=True)
class Editing:
    results: Results

    @cached_property
    def lost(self) -> dict[str, tuple[ElementBars, ...]]:
        """By object, the entered bars that match no element."""
        entered = {name: own.elements for name, own in self.results.settings.objects.items() if own.elements}
        return matched(self.results.building, entered)[1]

    def bars_to_start_from(self, result: ElementResult) -> EnteredBars | None:
        stray = self._stray(_linear(result), kind_of(result))
        return as_entered(result) or (stray.bars if stray else None)

    def ends_of(self, result: ElementResult) -> Text:
        place = entry_for(_linear(result), self.results.building.axes)
        start, end = (", ".join(f"{value:g}" for value in point) for point in (place.from_m, place.to_m))
        return tr("From ({start}) m, its left end or foot, to ({end}) m.", start=start, end=end)

    def of_mark(self, result: ElementResult) -> list[ElementResult]:
        return [other for other in self.results.elements if result.mark and other.mark == result.mark]

    def tried(self, change: Change, progress: Progress) -> list[ElementResult]:
        """The results of the changed elements, and then of any others that would cease to pass."""
        from seisworkbench.pipeline import redesign

        building, before = self.results.building, self.results.findings.elements
        changed: dict[str, Any] = {
            element.id: with_bars(element, entry_for(element, building.axes, bars)) for element, bars in change
        }
        members, walls = (
            tuple(changed.get(one.id, one) for one in all_) for all_ in (building.members, building.walls)
        )
        after = redesign(self.results, replace(building, members=members, walls=walls), progress).elements
        spoilt = (name for name, one in after.items() if one.status != "pass" and before[name].status == "pass")
        return [after[name] for name in dict.fromkeys((*changed, *spoilt))]

    def assignments(self, stored: dict[str, Any], change: Change, discard: Iterable[str] = ()) -> dict[str, Any]:
        """What to save, by Name, in place of `stored`. The lost bars of the objects in `discard` are dropped."""
        axes, lost, discard = self.results.building.axes, self.lost, set(discard)
        names = {name for element, _ in change for name in (element.object, *element.also)} | discard
        entries = {
            name: [entry for entry in self._entries(name) if name not in discard or entry not in lost.get(name, ())]
            for name in names
        }
        for element, bars in change:
            place, had_entry = entry_for(element, axes, bars), False
            for name in (element.object, *element.also):
                kept = [entry for entry in entries[name] if not fitted(entry, element, place)]
                had_entry |= len(kept) < len(entries[name])
                entries[name] = kept
            # A moved element's new bars take the place of those that it lost.
            if not had_entry and (stray := self._stray(element, type(bars))) and stray in entries[element.object]:
                entries[element.object].remove(stray)
            of_object = any(stored.get(element.object, {}).get(key) for key in BAR_KEYS.values())
            inherited = not had_entry and any(getattr(element.assigned, key) for key in BAR_KEYS.values())
            # An entry with no bars exempts the element from those of its whole object.
            if bars or of_object or inherited:
                entries[element.object].append(place)
        return {
            name: {key: value for key, value in stored.get(name, {}).items() if key != "elements"}
            | ({"elements": unparse(tuple(own))} if own else {})
            for name, own in entries.items()
        }

    def _stray(self, element: Member | Wall, kind: type) -> ElementBars | None:
        """Lost bars that lie nearer to this element than to any other of its object."""
        building = self.results.building
        for entry in self.lost.get(element.object, ()):
            siblings = [one for one in building if one.object == element.object and isinstance(one, Member | Wall)]
            apart = [distance(entry, entry_for(one, building.axes)) for one in siblings]
            if type(entry.bars) is kind and siblings[apart.index(min(apart))].id == element.id:
                return entry
        return None

    def _entries(self, name: str) -> tuple[ElementBars, ...]:
        own = self.results.settings.objects.get(name)
        return (own.elements if own else None) or ()


def takes_bars(result: ElementResult) -> bool:
    return isinstance(result.element, Member | Wall) and result.element.material == "concrete"


def kind_of(result: ElementResult) -> type[EnteredBars]:
    if bars := as_entered(result):
        return type(bars)
    return WallBars if result.element.kind == "wall" else ColumnBars if result.element.kind == "column" else BeamBars


def shared(model: ElementResult, bars: EnteredBars | None, targets: Iterable[ElementResult]) -> Change:
    """The bars of `model` for each target, turned round for a span that is its mirror image."""
    return [
        (_linear(target), bars.mirrored() if isinstance(bars, BeamBars) and _mirrors(model, target) else bars)
        for target in targets
    ]


def _mirrors(model: ElementResult, other: ElementResult) -> bool:
    if not (isinstance(model.bars, BeamLayout) and isinstance(other.bars, BeamLayout)):
        return False
    if model.bars.bars != model.bars.bars.mirrored() and other.mark == model.mark:
        return other.bars.bars != model.bars.bars
    return _continues(model) != _continues(other) == _continues(model)[::-1]


def _continues(span: ElementResult) -> tuple[bool, ...]:
    """Whether its line of beams runs on past its start, and past its end."""
    line = span.bars.line
    place = next(n for n, (name, _) in enumerate(line) if name == span.element.id)
    return (place > 0, place < len(line) - 1)[:: -1 if line[place][1] else 1]


def _linear(result: ElementResult) -> Member | Wall:
    assert isinstance(result.element, Member | Wall)
    return result.element
