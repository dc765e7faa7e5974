"""CPU seconds to draw and write the sheets of each example: ./seis bench drawings [FOLDER]"""

import sys
import tempfile
import time
from pathlib import Path

from seisworkbench import pipeline
from seisworkbench.cad.headless import start_freecad
from seisworkbench.model.schema import parse
from seisworkbench.model.settings import Settings
from seisworkbench.output.drawings.export import export_drawings
from seisworkbench.output.presenter import Presenter


def main(folder):
    start_freecad()
    from seisworkbench.cad.examples import examples

    for name, example in examples().items():
        results = pipeline.check(example.sketch.drawing(), parse(Settings, example.settings))
        started = time.process_time()
        done = export_drawings(Path(folder, name), results, Presenter())
        seconds = time.process_time() - started
        print(f"{name}: {len(results.elements)} elements, {len(done.sheets)} sheets, {seconds:.1f} s")
        for message in done.messages:
            print(message)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(sys.argv[1] if len(sys.argv) > 1 else temporary)
