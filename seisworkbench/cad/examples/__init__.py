"""Example buildings. Each module here has an `EXAMPLE`; listing them needs no FreeCAD."""

import importlib
import pkgutil
from dataclasses import dataclass
from typing import Any

from seisworkbench.cad.build import build
from seisworkbench.cad.store import save_settings
from seisworkbench.model.notices import Progress, no_progress
from seisworkbench.model.sketch import Sketch
from seisworkbench.model.text import Text


@dataclass(frozen=True)
class Example:
    name: str
    title: Text
    sketch: Sketch
    #: As in a settings file.
    settings: dict[str, Any]


def examples() -> dict[str, Example]:
    modules = (importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    return {module.EXAMPLE.name: module.EXAMPLE for module in modules}


def build_example(name: str, doc: Any, progress: Progress = no_progress) -> None:
    """Draws it with Arch objects, and stores its settings in the document."""
    example = examples()[name]
    build(example.sketch, doc, progress)
    save_settings(doc, example.settings)
