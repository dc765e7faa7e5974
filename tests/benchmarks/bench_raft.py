"""CPU time to check a raft under 20 storeys with two cores, in groundwater high enough for it to lift.

./seis bench raft
"""

import time
from dataclasses import replace

from seisworkbench.design import foundations
from seisworkbench.design.job import Job
from seisworkbench.model.notices import no_progress
from seisworkbench.model.results import ElementResult
from seisworkbench.model.sketch import rectangle, slab
from tests.benchmarks.bench_walls import box
from tests.support.analysed import WALLS, analysed
from tests.support.sketches import frame, settings

if __name__ == "__main__":
    raft = replace(slab("Raft", rectangle(-1500, -1500, 26500, 16500), 0, 1600), role="footing")
    run = analysed(frame(5, 3, 20, walls=box(1) + box(3)).plus(raft), system=WALLS, site={"zone": "3"})
    run.findings.elements = {element.id: ElementResult(element=element) for element in run.building}
    soil = {"allowable_pressure_kPa": 400, "subgrade_modulus_kN_per_m3": 50000, "groundwater_level_m": 9}
    given = settings(system=WALLS, foundations=soil)
    start = time.process_time()
    foundations.design(Job(run.building, given, run.demands, run.findings, no_progress))
    seconds, result = time.process_time() - start, run.findings.elements[run.building.bodies[0].id]
    print(f"{seconds:.2f} s: {result.status}, {result.reinforcement}", *(c.summary for c in result.checks), sep="\n")
