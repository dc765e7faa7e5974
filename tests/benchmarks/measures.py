"""What `./seis bench` measures. Each function runs in a process of its own, and returns CPU seconds by name."""

import time
from contextlib import contextmanager

from seisworkbench.cad.headless import console_silenced, start_freecad

STOREYS, BAYS = 20, 6


@contextmanager
def timed(seconds, name):
    started = time.process_time()
    yield
    seconds[name] = time.process_time() - started


def tower(cores=False, bays=(BAYS, BAYS)):
    """The frame that the solvers are compared on, as a sketch with its settings."""
    from seisworkbench.model.building import Section
    from tests.benchmarks.bench_analytical import core
    from tests.support.sketches import frame, settings

    sections = {"column": Section.rectangle(600, 600), "beam": Section.rectangle(300, 600)}
    sketch = frame(*bays, STOREYS, walls=core(1, 1) + core(4, 4) if cores else (), **sections)
    return sketch, settings(system=dict.fromkeys("xy", "local-dual-smrf-25")) if cores else settings()


def solver(system=None):
    """Ours, or with the name of a `system`, OpenSeesPy's; the best of three runs."""
    from tests.benchmarks import bench_solver as bench

    problem = bench.problem(STOREYS, BAYS)
    work = (bench.opensees, *problem, system) if system else (bench.ours, *problem)
    return {"all": bench.best_of(3, *work)[0]}


def capacity():
    from tests.benchmarks.bench_sections import SECTIONS, measure

    _, ours, theirs, _ = measure(next(iter(SECTIONS)))
    return {"ours": ours, "theirs": theirs}


def check(cores=False):
    """Draws the tower in Arch objects and checks it; then widens a column of the frame, and checks again."""
    start_freecad()
    import FreeCAD

    from seisworkbench import pipeline
    from seisworkbench.cad.build import build
    from seisworkbench.cad.read import read_document

    def run():
        results = pipeline.check(read_document(doc), given)
        assert not results.problems, results.problems
        return results

    (sketch, given), doc, seconds = tower(cores), FreeCAD.newDocument(), {}
    with console_silenced():
        column = next(obj for obj in build(sketch, doc) if obj.IfcType == "Column")
    with timed(seconds, "all"):
        first = run()
    if not cores:
        with console_silenced():
            column.Width = 700
            doc.recompute([column])
        with timed(seconds, "again"):
            second = run()
        assert second.fingerprint != first.fingerprint
    return seconds


def from_solids(*bays):
    """The check without FreeCAD, which takes many minutes to draw the larger frame."""
    from seisworkbench import pipeline

    (sketch, given), seconds = tower(bays=bays), {}
    drawing = sketch.drawing()
    with timed(seconds, "all"):
        results = pipeline.check(drawing, given)
    assert not results.problems, results.problems
    return seconds
