"""seis suggest: the lightest steel sections that pass."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from seisworkbench.cad.headless import start_freecad
from seisworkbench.cli.console import FAILED, PASSED, Console
from seisworkbench.cli.models import conclude
from seisworkbench.cli.outputs import refuse_unwritable
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import choice, parse
from seisworkbench.model.spelling import folded, read_json
from seisworkbench.model.text import tr

if TYPE_CHECKING:
    from seisworkbench.model.exhibits import Table
    from seisworkbench.model.results import ElementResult, Results

HELP = "suggest the lightest catalogue section that passes, for each mark of steel"
NEEDS_FREECAD = True


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", type=Path, metavar="MODEL", help="a .FCStd or .ifc file")
    parser.add_argument("names", nargs="*", metavar="NAME", help="marks, or Names or Labels of objects; default: all")
    parser.add_argument("--settings", type=Path, metavar="FILE.json", help="overrides the document's, key by key")
    parser.add_argument("--family", help="such as IPE, HEB, SHS or L; default: each section's own")
    parser.add_argument("--save", type=Path, metavar="OUT.FCStd", help="save a copy with the sections assigned")


def run(arguments: argparse.Namespace, console: Console) -> int:
    from seisworkbench import pipeline
    from seisworkbench.design import suggestions
    from seisworkbench.model.settings import Settings

    family = choice(arguments.family, suggestions.families(), "--family") if arguments.family else None
    refuse_unwritable(arguments, inputs=(arguments.model, arguments.settings))
    override = read_json(arguments.settings) if arguments.settings else {}
    start_freecad()
    from seisworkbench.cad import documents, store
    from seisworkbench.cad.checking import assess_document

    with documents.opened(arguments.model) as doc:
        data = store.settings_with(doc, override)
        results = assess_document(doc, parse(Settings, data), console.progress, pipeline.check)
        if results.problems:
            return conclude(results, console)
        found = suggestions.suggest(results, _wanted(results, arguments.names), family)
        if arguments.save:
            store.save_settings(doc, data)
            present = store.load_settings(doc).get("objects", {})
            changed = suggestions.assignments_of(results, found, present)
            store.save_assignments(doc, changed)
            if left := suggestions.unassigned(found, changed):
                console.message(left)
            documents.save_copy(doc, arguments.save)
            console.message(tr("Wrote {file}", file=str(arguments.save)))
    _print(suggestions.table_of(found), console)
    console.result(suggestions.NEW_ANALYSIS)
    return PASSED if all(suggestion.found for suggestion in found) else FAILED


def _wanted(results: "Results", names: list[str]) -> "list[ElementResult]":
    wanted = {} if names else results.findings.elements
    for name in names:
        named = {
            result.element.id: result
            for result in results.elements
            if folded(name) in map(folded, (result.mark, result.element.object, result.element.label))
        }
        if not named:
            raise InputError(tr("No mark or object is called {name}.", name=name[:60]))
        wanted |= named
    return list(wanted.values())


def _print(table: "Table", console: Console) -> None:
    presenter = console.presenter
    columns = [
        [presenter.heading(quantity), *presenter.column(cells, quantity.unit)]
        for quantity, cells in zip(table.columns, zip(*table.rows, strict=True), strict=True)
    ]
    for row in zip(*([cell.ljust(max(map(len, cells))) for cell in cells] for cells in columns), strict=True):
        print("  ".join(row).rstrip())
