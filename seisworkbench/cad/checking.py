"""The check of an open document, from reading to results."""

import time
from collections.abc import Callable
from typing import Any

from seisworkbench import pipeline
from seisworkbench.cad.read import read_document
from seisworkbench.model.notices import Progress, no_progress, part_of
from seisworkbench.model.results import Results
from seisworkbench.model.settings import Settings
from seisworkbench.model.solids import Drawing

#: `pipeline.check`, or whatever else judges a drawing.
Assess = Callable[[Drawing, Settings, Progress], Results]


def assess_document(
    doc: Any, settings: Settings, progress: Progress = no_progress, assess: Assess = pipeline.check
) -> Results:
    started = time.perf_counter()
    drawing = read_document(doc, part_of(progress, 0.0, 0.2))
    reading = time.perf_counter() - started
    results = assess(drawing, settings, part_of(progress, 0.2, 1.0))
    results.timings["read"] = reading
    return results
