"""The settings of a project, listed from their declarations."""

import dataclasses
from collections.abc import Iterator, Mapping
from typing import Any

from seisworkbench.codes.code import Code
from seisworkbench.model.exhibits import Fact
from seisworkbench.model.results import Results
from seisworkbench.model.schema import Key, keys_of, unit_of
from seisworkbench.model.settings import Settings
from seisworkbench.model.settings.objects import Assignment
from seisworkbench.model.spelling import folded
from seisworkbench.model.text import Text, some, tr
from seisworkbench.model.units import SIZES
from seisworkbench.output.notation import figures
from seisworkbench.output.presenter import Presenter
from seisworkbench.output.report.blocks import Composer
from seisworkbench.output.report.document import Block

Choices = Mapping[str, Mapping[str, Text]]


def inputs(results: Results, code: Code, compose: Composer) -> Iterator[Block]:
    """What is left unset is the code's to supply, and appears in the chapter that uses it."""
    settings, words = results.settings, compose.words
    choices = code.choices
    rows = []
    for entry in keys_of(Settings):
        if entry.name not in ("code", "project", "objects", "evaluation"):
            facts = _facts(entry, getattr(settings, entry.name), "", choices, words, named=False)
            for number, fact in enumerate(facts):
                group = compose.cell("" if number else entry.label, style="bold")
                rows.append((group, "" if fact.title == entry.label else fact.title, _value(fact, words)))
    yield compose.heading(tr("Project settings"), 2)
    yield compose.grid((), rows, (0.18, 0.45, 0.37))
    assigned: dict[str, list[str]] = {}
    for element in results.building:
        own = [
            f"{words.text(fact.title)}: {_value(fact, words)}"
            for entry in keys_of(Assignment)
            for fact in _facts(entry, getattr(element.assigned, entry.name), "", choices, words)
        ]
        if own:
            assigned.setdefault("\n".join(own), []).append(element.label)
    if assigned:
        yield compose.heading(tr("Properties assigned to objects"), 2)
        listed = ((some(labels, 200), properties) for properties, labels in assigned.items())
        yield compose.grid((tr("Objects"), tr("Properties")), listed, (0.45, 0.55))


def _value(fact: Fact, words: Presenter) -> str:
    return words.value(fact.value, fact.unit)


def _facts(entry: Key, value: Any, path: str, choices: Choices, words: Presenter, named: bool = True) -> Iterator[Fact]:
    path = f"{path}.{entry.name}".lstrip(".")
    if isinstance(value, tuple) and value and dataclasses.is_dataclass(value[0]):
        for number, item in enumerate(value, 1):
            label = Text("{name} {number}", {"name": entry.label, "number": number})
            yield from _facts(dataclasses.replace(entry, label=label, type=type(item)), item, "", choices, words)
    elif dataclasses.is_dataclass(value):
        for inner in keys_of(entry.type):
            for fact in _facts(inner, getattr(value, inner.name), path, choices, words):
                title = Text("{name}: {reason}", {"name": entry.label, "reason": fact.title}) if named else fact.title
                yield dataclasses.replace(fact, title=title)
    elif isinstance(value, dict):
        for name, item in value.items():
            yield from _facts(
                dataclasses.replace(entry, label=Text("{name}", {"name": name}), type=type(item)),
                item,
                "",
                choices,
                words,
            )
    elif value not in (None, (), ""):
        titles = {folded(name): title for name, title in (entry.choices or choices.get(path) or {}).items()}
        items = value if isinstance(value, tuple) else (value,)
        shown = tuple(_shown(item, unit_of(entry.name), titles, words) for item in items)
        yield Fact(entry.label, Text("{names}", {"names": shown}))


def _shown(value: object, unit: str, titles: Mapping[str, Text], words: Presenter) -> Text | str:
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if isinstance(value, int | float):
        return words.value(value * SIZES[unit], unit) if unit in SIZES else f"{figures(value)} {unit}"
    return titles.get(folded(str(value)), str(value))
