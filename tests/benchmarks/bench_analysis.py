"""CPU seconds of the whole analysis, and the book example's figures: ./seis bench analysis"""

import time

from seisworkbench.analysis.run import analyse
from seisworkbench.idealise.recognise import recognise
from seisworkbench.model.forces import VZ
from seisworkbench.model.results import Findings
from seisworkbench.model.sketch import GridWall
from seisworkbench.model.units import KN
from tests.support.analysed import WALLS, analysed
from tests.support.sketches import BOOK, frame, settings

CORES = (((1, 2), (1, 1)), ((1, 1), (2, 1)), ((2, 1), (2, 2)), ((4, 4), (4, 5)), ((4, 5), (5, 5)), ((5, 5), (5, 4)))


def seconds(sketch, **changes):
    given = settings(**changes)
    building, started = recognise(sketch.drawing(), given), time.process_time()
    analyse(building, given, Findings())
    return time.process_time() - started


if __name__ == "__main__":
    book = analysed(BOOK.sketch, BOOK.settings)
    shear = abs(book.part("Wx1_1").by_case[book.case("QXN"), 0, VZ])
    print(f"Example: W {book.response.weight / KN:.0f} kN, T {book.response.periods[:3]}, Wx1 {shear / KN:.0f} kN")
    tower, cored = frame(6, 6, 20), frame(6, 6, 20, walls=tuple(GridWall(*leg) for leg in CORES))
    print(f"Frame, static: {seconds(tower, analysis={'method': 'static'}):.2f} s")
    print(f"Frame, spectrum: {seconds(tower, analysis={'method': 'spectrum'}):.2f} s")
    print(f"Two cores, dual: {seconds(cored, system=dict.fromkeys('xy', 'local-dual-smrf-25')):.2f} s")
    print(f"Two cores, walls: {seconds(cored, system=WALLS):.2f} s")
