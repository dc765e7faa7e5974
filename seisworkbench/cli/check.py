"""seis check: the whole check of a model."""

import argparse
import time
from pathlib import Path
from typing import TYPE_CHECKING, Any

from seisworkbench.cad.headless import start_freecad
from seisworkbench.cli.console import REFUSED, STATUS_OF, Console
from seisworkbench.cli.outputs import add_output_arguments, refuse_unwritable, write_outputs
from seisworkbench.model.notices import Progress, part_of
from seisworkbench.model.spelling import read_json

if TYPE_CHECKING:
    from seisworkbench.model.results import Results

HELP = "check a building; the model's file is never written to"
NEEDS_FREECAD = True


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("model", type=Path, metavar="MODEL", help="a .FCStd or .ifc file")
    parser.add_argument("--settings", type=Path, metavar="FILE.json", help="overrides the document's, key by key")
    add_output_arguments(parser)


def run(arguments: argparse.Namespace, console: Console) -> int:
    refuse_unwritable(arguments, inputs=(arguments.model, arguments.settings))
    override = read_json(arguments.settings) if arguments.settings else {}
    start_freecad()
    from seisworkbench.cad.documents import opened

    started = time.perf_counter()
    with opened(arguments.model) as doc:
        opening = time.perf_counter() - started
        results = check_document(doc, override, console.progress)
        results.timings["open"] = opening
        return conclude(doc, results, arguments, console)


def check_document(doc: Any, override: dict[str, Any], progress: Progress) -> "Results":
    """Leaves the settings that were used in the open document, so that a saved copy has them."""
    from seisworkbench import pipeline
    from seisworkbench.cad import store
    from seisworkbench.cad.read import read_document
    from seisworkbench.model.schema import parse
    from seisworkbench.model.settings import Settings

    store.override_settings(doc, override)
    settings = parse(Settings, store.load_settings(doc))
    started = time.perf_counter()
    drawing = read_document(doc, part_of(progress, 0.0, 0.2))
    reading = time.perf_counter() - started
    results = pipeline.check(drawing, settings, part_of(progress, 0.2, 1.0))
    results.timings["read"] = reading
    return results


def conclude(doc: Any, results: "Results", arguments: argparse.Namespace, console: Console) -> int:
    from seisworkbench.cli.summary import print_summary

    write_outputs(doc, results, arguments, console)
    print_summary(results, console)
    return REFUSED if results.problems else STATUS_OF[results.verdict]
