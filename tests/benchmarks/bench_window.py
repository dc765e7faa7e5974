"""How long the window goes without answering: ./seis bench window [STOREYS].

A 6 × 6 bay frame has 134 objects to a storey. Pauses are in CPU time of the whole process. The 3D view is not redrawn,
because the virtual screen has no graphics card.
"""

import sys
import time
from itertools import pairwise
from pathlib import Path


def measure(storeys):
    """Runs inside FreeCAD."""
    import FreeCAD
    import FreeCADGui
    import Part

    from seisworkbench.cad import store
    from seisworkbench.output.qt import QtCore
    from tests.support import window
    from tests.support.sketches import FRAME_SETTINGS, frame

    def timed(name, action):
        ticks, timer = [time.process_time()], QtCore.QTimer()
        timer.timeout.connect(lambda: ticks.append(time.process_time()))
        timer.start(10)
        action()
        window.pause(300)
        timer.stop()
        longest = max(after - before for before, after in pairwise(ticks))
        print(f"| {name} | {ticks[-1] - ticks[0]:.1f} | {longest:.2f} |")

    def show(display):
        title = window.hud().title
        window.enter(seis_display=display)
        window.until(lambda: window.visible("seis-hud")[-1].title != title)

    FreeCADGui.activateWorkbench("SeisWorkbench")
    doc = FreeCAD.newDocument()
    window.view().graphicsView().viewport().setUpdatesEnabled(False)
    for prism in frame(6, 6, storeys).prisms:
        corners = prism.solid().points
        low, size = corners.min(0).tolist(), (corners.max(0) - corners.min(0)).tolist()
        doc.addObject("Part::Feature", prism.name).Shape = Part.makeBox(*size, FreeCAD.Vector(*low))
    doc.recompute()
    store.save_settings(doc, FRAME_SETTINGS)
    window.view().fitAll()
    window.pause(2000)
    print(f"| {len(doc.Objects)} objects | CPU (s) | longest pause (s) |")
    timed("first check", lambda: (window.run("Seis_Check"), window.verdict(seconds=500)))
    timed("choose an element", lambda: window.widget("seis-elements").selectRow(5))
    timed("search", lambda: window.enter(seis_search="column"))
    timed("clear the search", lambda: window.enter(seis_search=""))
    timed("label all", lambda: window.enter(seis_labels="all"))
    timed("select all", lambda: window.widget("seis-elements").selectAll())
    for display in ("shear", "analytical", "forces", "modes"):
        timed(f"show {display}", lambda display=display: show(display))


if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    from tests.support.xvfb import run_in_window

    count = int(sys.argv[1]) if sys.argv[1:] else 20
    finished = run_in_window(f"from tests.benchmarks.bench_window import measure; measure({count})", seconds=900)
    rows = [line[line.index("|") :] for line in finished.stdout.splitlines() if line.endswith(" |")]
    print(finished.stdout if finished.returncode else "\n".join(rows))
