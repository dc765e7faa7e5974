"""The report's chapters on the elements."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from seisworkbench.model.building import Element
from seisworkbench.model.checks import Status
from seisworkbench.model.exhibits import Fact
from seisworkbench.model.results import ElementResult
from seisworkbench.model.text import Text, some, tr
from seisworkbench.output.palette import UTILISATION
from seisworkbench.output.presenter import KINDS, STATUSES, size_of
from seisworkbench.output.report.blocks import Composer
from seisworkbench.output.report.document import Block, Cell, Grid, Span

#: Of the failing and unmarked elements beyond these, only the checks that decide are worked out.
_MOST_IN_FULL = 60
_ORDER = {"fail": 0, "not-checked": 1, "pass": 2}


@dataclass(frozen=True, eq=False)
class Entry:
    """An element's result, with what would be slow to work out again and again."""

    result: ElementResult
    status: Status
    utilisation: float | None

    @property
    def element(self) -> Element:
        return self.result.element

    @property
    def name(self) -> Text:
        return tr("{label}, storey {storey}", label=self.element.label, storey=self.element.storey)


def worst_first(results: Sequence[ElementResult]) -> list[Entry]:
    entries = [Entry(result, result.status, result.utilisation) for result in results]
    return sorted(entries, key=lambda entry: (_ORDER[entry.status], -(entry.utilisation or 0.0)))


def counts(entries: Sequence[Entry], compose: Composer) -> Grid:
    rows = []
    for kind, alike in _by_kind(entries).items():
        ratios = [entry.utilisation for entry in alike if entry.utilisation is not None]
        tally = (sum(entry.status == status for entry in alike) for status in STATUSES)
        largest = Cell((Span(compose.words.ratio(max(ratios, default=None))),), "centre")
        rows.append((compose.cell(KINDS[kind]), *map(_number, tally), largest))
    return compose.grid((tr("Kind"), *STATUSES.values(), tr("Largest utilisation")), rows, [0.2] * 5)


def shortfall(entry: Entry, compose: Composer) -> tuple[Cell, Cell, Cell]:
    result = entry.result
    return compose.status(entry.status), compose.cell(entry.name), compose.cell(result.reason, result.remedy)


def marks(entries: Sequence[Entry], compose: Composer) -> Iterator[Block]:
    rows = [
        (mark, _number(len(alike)), alike[0].name, _bars(alike[0].result), *_outcome(alike[0], compose))
        for of_kind in _by_kind(entries).values()
        for mark, alike in _by_mark(of_kind).items()
    ]
    if rows:
        yield compose.heading(tr("Marks"))
        header = (
            tr("Mark"),
            tr("Count"),
            tr("Governing element"),
            tr("Bars or section"),
            tr("Rule"),
            tr("Utilisation"),
        )
        yield compose.grid(header, rows)


def workings(entries: Sequence[Entry], compose: Composer) -> Iterator[Block]:
    """The element that governs each mark, those that fail, and those that have no mark."""
    checked = [entry for entry in entries if entry.result.checks]
    if not checked:
        return
    yield compose.heading(tr("Checks of the elements"), new_page=True)
    yield compose.paragraph(
        tr("For the governing element of each mark, each element that fails, and each element that has no mark.")
    )
    for kind, of_kind in _by_kind(checked).items():
        yield compose.heading(KINDS[kind], 2)
        by_mark = _by_mark(of_kind)
        for alike in by_mark.values():
            yield from _worked(alike[0], compose, alike)
        governing = {alike[0] for alike in by_mark.values()}
        others = [e for e in of_kind if e not in governing and (e.status == "fail" or not e.result.mark)]
        for entry in others[:_MOST_IN_FULL]:
            yield from _worked(entry, compose)
        yield from deciding(others[_MOST_IN_FULL:], compose)


def deciding(entries: Sequence[Entry], compose: Composer) -> Iterator[Block]:
    """Only the checks that do not pass, or else the one that governs."""
    if entries:
        yield compose.paragraph(tr("For the following elements, only the checks that decide are shown."))
    for entry in entries:
        result = entry.result
        yield _heading(entry, compose)
        yield compose.checks(check for check in result.checks if check.status != "pass" or check is result.governing)


def failing_marks(entries: Sequence[Entry]) -> list[Entry]:
    """The worst that fails of each mark, and those that fail and have none."""
    failing = [entry for entry in entries if entry.status == "fail"]
    return [alike[0] for alike in _by_mark(failing).values()] + [entry for entry in failing if not entry.result.mark]


def every_element(entries: Sequence[Entry], compose: Composer) -> Iterator[Block]:
    if entries:
        yield compose.heading(tr("All elements"), new_page=True)
    header = (tr("Element"), tr("Storey"), tr("Mark"), tr("Size"), tr("Bars or section"), tr("Rule"), tr("Utilisation"))
    for kind, of_kind in _by_kind(entries).items():
        rows = []
        for entry in sorted(of_kind, key=lambda entry: (entry.element.storey, entry.element.label)):
            element, result = entry.element, entry.result
            known = (element.label, _number(element.storey), result.mark, size_of(element), _bars(result))
            rows.append((*known, *_outcome(entry, compose)))
        yield compose.heading(KINDS[kind], 4)
        yield compose.grid(header, rows)


def _worked(entry: Entry, compose: Composer, alike: Sequence[Entry] = ()) -> Iterator[Block]:
    result = entry.result
    facts = [
        Fact(tr("Size"), size_of(entry.element)),
        Fact(tr("Section") if entry.element.material == "steel" else tr("Reinforcement"), _bars(result)),
        Fact(tr("Same mark"), some((other.element.label for other in alike[1:]), 12) if alike[1:] else None),
        Fact(STATUSES[entry.status], result.reason),
        Fact(tr("Remedy"), result.remedy),
    ]
    yield _heading(entry, compose)
    yield replace(compose.facts((fact for fact in facts if fact.value), 0.2), keep_with_next=True)
    yield compose.checks(result.checks)
    yield from compose.exhibits(result.exhibits)


def _heading(entry: Entry, compose: Composer) -> Block:
    parts = (entry.result.mark, entry.name, STATUSES[entry.status])
    return compose.heading(" · ".join(compose.words.text(part) for part in parts if part), 3)


def _outcome(entry: Entry, compose: Composer) -> tuple[str, Cell]:
    check, words = entry.result.governing, compose.words
    ratio = words.ratio(entry.utilisation)
    text = ratio if entry.status == "pass" else f"{words.text(STATUSES[entry.status])} {ratio}".strip()
    return check.rule.id if check else "", Cell((Span(text),), "centre", UTILISATION.swatch(entry.result).colour)


def _bars(result: ElementResult) -> Text | str:
    return tr("{bars} (entered)", bars=result.reinforcement) if result.bars_entered else result.reinforcement


def _number(number: int) -> Cell:
    return Cell((Span(str(number)),), "centre")


def _by_kind(entries: Sequence[Entry]) -> dict[str, list[Entry]]:
    found = {kind: [entry for entry in entries if entry.element.kind == kind] for kind in KINDS}
    return {kind: alike for kind, alike in found.items() if alike}


def _by_mark(entries: Sequence[Entry]) -> dict[str, list[Entry]]:
    """W2 comes before W10."""
    found: dict[str, list[Entry]] = {}
    for entry in entries:
        if entry.result.mark:
            found.setdefault(entry.result.mark, []).append(entry)
    return {mark: found[mark] for mark in sorted(found, key=lambda mark: (mark.rstrip("0123456789"), len(mark), mark))}
