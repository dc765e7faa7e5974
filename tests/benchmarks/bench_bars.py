"""Times the bars of the ten-storey example in the real window: ./seis bench bars"""

import time

from tests.support.xvfb import run_in_window


def measure():
    import FreeCAD

    from seisworkbench import pipeline
    from seisworkbench.cad.bars import bundles, draw_bars
    from seisworkbench.cad.examples.ten_storey_dual import EXAMPLE
    from seisworkbench.output.bars import bar_sets
    from seisworkbench.output.presenter import Presenter
    from tests.support.sketches import settings

    results = pipeline.check(EXAMPLE.sketch.drawing(), settings(EXAMPLE.settings))
    started = time.process_time()
    sets = bar_sets(results)
    print(f"= placing {sum(bars.mass for bars in sets):.0f} t: {time.process_time() - started:.1f} s")
    for chosen, as_solids in ((sets, False), ([bars for bars in sets if bars.result.element.storey == 5], True)):
        doc, started = FreeCAD.newDocument(), time.process_time()
        draw_bars(doc, bundles(chosen, results.building.axes, as_solids), Presenter())
        count = sum(bars.count for bars in chosen)
        print(f"= {count} bars as {'solids' if as_solids else 'lines'}: {time.process_time() - started:.1f} s")


if __name__ == "__main__":
    output = run_in_window("from tests.benchmarks.bench_bars import measure; measure()", seconds=120).stdout
    print("\n".join(line[2:] for line in output.splitlines() if line.startswith("= ")) or output)
