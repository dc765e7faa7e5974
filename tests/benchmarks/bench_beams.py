"""The design of the 1,680 beams and 20 slabs of a frame: ./seis bench beams"""

import time

from seisworkbench.design import beams, slabs
from seisworkbench.model.building import Section
from tests.support.beam_jobs import analysed_job
from tests.support.sketches import frame


def main():
    for depth in (700, 350):
        sketch = frame(6, 6, 20, column=Section.rectangle(700, 700), beam=Section.rectangle(300, depth))
        job, seconds = analysed_job(sketch), []
        for design in (beams.design, slabs.design):
            start = time.process_time()
            design(job)
            seconds.append(time.process_time() - start)
        results = [result for result in job.findings.elements.values() if result.element.kind == "beam"]
        combinations = len(job.demands.parts[results[0].element.id].strength.names)
        print(
            f"{len(results)} beams {depth} deep, {combinations} combinations, "
            f"{len({result.mark for result in results})} marks, {sum(r.status == 'fail' for r in results)} fail: "
            f"beams {seconds[0]:.2f} s, slabs {seconds[1]:.2f} s"
        )


if __name__ == "__main__":
    main()
