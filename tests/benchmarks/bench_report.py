"""CPU seconds to write the report of each example, and of a 20-storey frame."""

import tempfile
import time
from pathlib import Path

from seisworkbench import pipeline
from seisworkbench.cad.examples import examples
from seisworkbench.model.building import Section
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.output.languages import presenter_for
from seisworkbench.output.report import write_report
from tests.support.sketches import frame, settings

buildings = {name: (each.sketch, parse(Settings, each.settings)) for name, each in examples().items()}
buildings["20-storey frame"] = frame(6, 6, 20, column=Section.rectangle(800, 800)), settings()
with tempfile.TemporaryDirectory() as folder:
    for name, (sketch, given) in buildings.items():
        results = pipeline.check(sketch.drawing(), given)
        for full in (True, False):
            path, started = Path(folder, "report.pdf"), time.process_time()
            write_report(results, path, presenter_for("en"), full)
            seconds, pages = time.process_time() - started, path.read_bytes().count(b"/Type /Page\n")
            print(f"{name}, {len(results.elements)} elements, {full=}: {pages} pages, {seconds:.1f} s")
