"""seis evaluate: the evaluation of one existing building, or of many."""

import argparse
from functools import partial
from typing import Any

from seisworkbench.cli.console import Console
from seisworkbench.cli.models import add_model_arguments, run_models
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import overridden
from seisworkbench.model.text import tr

HELP = "evaluate existing buildings; a model's file is never written to"
NEEDS_FREECAD = True
_SHORT = {"ls": "life-safety", "io": "immediate-occupancy"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_model_arguments(parser)
    parser.add_argument("--tier", choices=("1", "2", "3"), help="default: the settings', or 1")
    parser.add_argument(
        "--level",
        type=lambda written: _SHORT.get(written.lower(), written.lower()),
        choices=list(_SHORT.values()),
        help="also ls or io; default: the settings', or life-safety",
    )


def run(arguments: argparse.Namespace, console: Console) -> int:
    from seisworkbench.evaluation import evaluate

    for name in ("drawings", "schedule", "bars", "opensees"):
        if getattr(arguments, name) is not None:
            raise InputError(tr("{flag} is for a design check, not an evaluation.", flag=f"--{name}"))
    flags = {"tier": arguments.tier, "performance": arguments.level}
    arguments.amend = partial(_amended, {name: value for name, value in flags.items() if value})
    return run_models(arguments, console, evaluate)


def _amended(flags: dict[str, str], data: dict[str, Any]) -> dict[str, Any]:
    from seisworkbench.evaluation import with_assumed_strengths
    from seisworkbench.model.settings import Settings

    return with_assumed_strengths(overridden(data, {"evaluation": flags} if flags else {}, Settings))
