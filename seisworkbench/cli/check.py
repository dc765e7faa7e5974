"""seis check: the whole check of one model, or of many."""

import argparse

from seisworkbench.cli.console import Console
from seisworkbench.cli.models import add_model_arguments, run_models

HELP = "check buildings; a model's file is never written to"
NEEDS_FREECAD = True

add_arguments = add_model_arguments


def run(arguments: argparse.Namespace, console: Console) -> int:
    from seisworkbench import pipeline

    return run_models(arguments, console, pipeline.check)
