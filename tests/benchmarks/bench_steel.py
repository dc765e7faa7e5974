"""CPU time of the design of a steel frame of 2,660 members: ./seis bench steel"""

import time

from seisworkbench.design import steel, suggestions
from tests.support.steel_frames import checked, frame, job_of

results = checked(frame(20, (5000.0,) * 6, "HEM400", "IPE450"))
members = [result for result in results.elements if result.element.kind in ("beam", "column")]
for name, work in (
    ("design", lambda: steel.design(job_of(results))),
    ("suggest", lambda: suggestions.suggest(results, members)),
):
    started = time.process_time()
    work()
    print(f"{name}: {time.process_time() - started:.1f} s for {len(members)} members")
