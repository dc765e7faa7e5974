"""CPU time to design 160 wall storeys: two box cores, each with a door in every one of 20 storeys.

./seis bench walls
"""

import time

from seisworkbench.design import walls
from seisworkbench.design.job import Job
from seisworkbench.model.notices import no_progress
from seisworkbench.model.results import ElementResult
from seisworkbench.model.sketch import GridWall
from tests.support.analysed import WALLS, analysed
from tests.support.sketches import frame, settings


def box(i):
    front = GridWall((i, 1), (i + 1, 1), 350, door=(1000, 2200))
    return front, GridWall((i, 2), (i + 1, 2), 350), *(GridWall((x, 1), (x, 2), 350) for x in (i, i + 1))


if __name__ == "__main__":
    run = analysed(frame(5, 3, 20, walls=box(1) + box(3)), system=WALLS)
    results = run.findings.elements = {wall.id: ElementResult(element=wall) for wall in run.building.walls}
    start = time.process_time()
    walls.design(Job(run.building, settings(system=WALLS), run.demands, run.findings, no_progress))
    seconds, passing = time.process_time() - start, sum(result.status == "pass" for result in results.values())
    print(f"{len(results)} walls, {passing} pass, {len({one.mark for one in results.values()})} marks: {seconds:.2f} s")
