"""CPU time to read and recognise a frame of 20 storeys and 6 by 6 bays, drawn with Arch objects.

./seis bench reading [STOREYS]
"""

import sys
import time

from seisworkbench.cad.build import build
from seisworkbench.cad.headless import console_silenced, start_freecad
from seisworkbench.cad.read import read_document
from seisworkbench.idealise.recognise import recognise
from tests.support.sketches import frame, settings


def timed(work):
    started = time.process_time()
    with console_silenced():
        return work(), time.process_time() - started


def main(storeys=20):
    start_freecad()
    import FreeCAD

    doc, sketch = FreeCAD.newDocument(), frame(6, 6, storeys)
    _, building = timed(lambda: build(sketch, doc))
    drawing, reading = timed(lambda: read_document(doc))
    _, recognising = timed(lambda: recognise(drawing, settings()))
    count = len(drawing.solids)
    print(f"FreeCAD {'.'.join(FreeCAD.Version()[:2])}, {count} objects")
    for step, seconds in (("build", building), ("read", reading), ("recognise", recognising)):
        print(f"{step:10} {seconds:6.2f} s {1e3 * seconds / count:6.2f} ms a member")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
