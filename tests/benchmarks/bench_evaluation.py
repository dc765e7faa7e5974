"""Processor time to evaluate the old frame of the examples, at each tier."""

import time

from seisworkbench.cad.examples.old_frame import EXAMPLE
from seisworkbench.evaluation import evaluate
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings

for tier in "123":
    drawing, settings = EXAMPLE.sketch.drawing(), parse(Settings, {**EXAMPLE.settings, "evaluation": {"tier": tier}})
    started = time.process_time()
    results = evaluate(drawing, settings)
    print(f"tier {tier}: {len(results.elements)} elements, {time.process_time() - started:.2f} s")
