"""seis calc: one calculation from a JSON file."""

import argparse
from pathlib import Path

from seisworkbench.cli.console import PASSED, STATUS_OF, Console
from seisworkbench.model.notices import InputError
from seisworkbench.model.spelling import folded, read_json
from seisworkbench.model.text import tr

HELP = "run one calculation; needs no FreeCAD"
NEEDS_FREECAD = False


def add_arguments(parser: argparse.ArgumentParser) -> None:
    what = parser.add_mutually_exclusive_group(required=True)
    what.add_argument("file", nargs="?", type=Path, metavar="FILE.json", help='{"calculation": NAME, "input": {...}}')
    what.add_argument("--list", action="store_true", help="list the calculations")
    what.add_argument("--example", metavar="NAME", help="print an example file for a calculation of the list")


def run(arguments: argparse.Namespace, console: Console) -> int:
    from seisworkbench.calculations import calculate
    from seisworkbench.model.checks import overall
    from seisworkbench.output.results_json import json_text, outcome_data

    if arguments.file is None:
        return _describe(arguments.example, console)
    request = {folded(key): value for key, value in read_json(arguments.file).items()}
    for key in ("calculation", "input"):
        if key not in request:
            raise InputError(tr('{file} has no "{key}". See: seis calc --list', file=str(arguments.file), key=key))
    outcome = calculate(request["calculation"], request["input"])
    print(json_text(outcome_data(outcome, console.translate)), end="")
    for warning in outcome.warnings:
        console.message(warning.message)
    return STATUS_OF[overall(check.status for check in outcome.checks)] if outcome.checks else PASSED


def _describe(example: str | None, console: Console) -> int:
    from seisworkbench.calculations import all_calculations
    from seisworkbench.model.schema import choice
    from seisworkbench.output.results_json import json_text

    listed = {":".join(filter(None, (found.name, found.code))): found for found in all_calculations()}
    if example is None:
        for name, calculation in listed.items():
            print(f"{name:34}{calculation.title.render(console.translate)}")
        return PASSED
    known = {calculation.name: calculation for calculation in listed.values()} | listed
    calculation = known[choice(example, known, "--example")]
    code = {"code": calculation.code} if calculation.code else {}
    print(json_text({"calculation": calculation.name, "input": code | calculation.example}), end="")
    return PASSED
