"""CPU time of the seismic rules for steel on a 20-storey frame.

./seis bench steel_seismic
"""

import time
from itertools import product

from seisworkbench.design import steel_seismic
from seisworkbench.design.job import Job
from seisworkbench.model import sketch
from seisworkbench.model.notices import no_progress
from seisworkbench.model.results import ElementResult
from tests.support.analysed import analysed
from tests.support.seismic_steel import DECLARED, HEIGHT
from tests.support.sketches import settings
from tests.support.steel_frames import SETTINGS, bar, frame, of_steel

STOREYS, BAYS, SPAN = 20, 6, 6000.0


def building(braced: bool) -> sketch.Sketch:
    prisms = list(frame(STOREYS, (SPAN,) * BAYS, "HEM500", "IPE450").prisms)
    for n, bay, edge, up, turned in product(range(STOREYS * braced), (1, 4), (0.0, BAYS * SPAN), (0, 1), (1, -1)):
        a, b = (((bay + end) * SPAN, edge)[::turned] for end in (up, 1 - up))
        prisms.append(bar(f"Brace{len(prisms)}", (*a, n * HEIGHT), (*b, (n + 1) * HEIGHT), "SHS200x200x12.5", "brace"))
    return of_steel(prisms)


def main() -> None:
    for code, system in product(("syria", "jordan"), ("steel-smrf", "dual-scbf-smrf")):
        site, systems = {"zone": "3", "soil": "sb"}, {"x": system, "y": system}
        given = SETTINGS | {"code": code, "site": site, "system": systems, "steel_seismic": DECLARED}
        run = analysed(building("scbf" in system), given)
        run.findings.elements = {element.id: ElementResult(element=element) for element in run.building}
        job, started = Job(run.building, settings(given), run.demands, run.findings, no_progress), time.process_time()
        steel_seismic.design(job)
        print(f"{code:7}{system:15}{len(run.building.members)} members {time.process_time() - started:5.1f} s")


if __name__ == "__main__":
    main()
