"""seis demo: builds an example, checks it and writes every output."""

import argparse
from pathlib import Path

from seisworkbench.cad.headless import console_silenced, start_freecad
from seisworkbench.cli.console import Console
from seisworkbench.cli.models import assess_and_write, conclude
from seisworkbench.cli.outputs import refuse_unwritable
from seisworkbench.model.schema import choice

HELP = "build an example, check it and write the outputs"
NEEDS_FREECAD = True


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, default=Path("seis-demo"), metavar="DIR", help="default: %(default)s")
    parser.add_argument("--example", default="book", metavar="NAME", help="default: %(default)s")


def run(arguments: argparse.Namespace, console: Console) -> int:
    start_freecad()
    from seisworkbench import evaluation, pipeline
    from seisworkbench.cad.documents import new_document
    from seisworkbench.cad.examples import build_example, examples

    name = choice(arguments.example, examples(), "--example")
    arguments.json = arguments.out / "results.json"
    arguments.report = arguments.out / "report.pdf"
    is_existing = "evaluation" in examples()[name].settings
    arguments.drawings = None if is_existing else arguments.out / "drawings"
    arguments.save = arguments.out / f"{name}.FCStd"
    refuse_unwritable(arguments, inputs=())
    with new_document(name) as doc:
        with console_silenced():
            build_example(name, doc)
        assess = evaluation.evaluate if is_existing else pipeline.check
        return conclude(assess_and_write(doc, arguments, {}, assess, console), console)
