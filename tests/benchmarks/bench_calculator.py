"""Reading a large table of forces, and the design that follows each edit in Edit Bars. Seconds of CPU."""

import time

from seisworkbench import pipeline
from seisworkbench.calculations.force_tables import read_forces
from seisworkbench.calculations.force_tables.cells import sheets_of_text
from seisworkbench.calculations.force_tables.questions import Interview
from seisworkbench.calculations.rc_column import ColumnInput
from tests.support.force_tables import COLUMNS, as_text
from tests.support.sketches import frame, settings

rows = [
    [f"Story{storey}", f"C{column}", 1, f"U{case}", "Combination", "", x, -200.5, 10.25, 4.5, 0.1, 5.5, 15.125]
    for storey in range(20)
    for column in range(50)
    for case in range(33)
    for x in (0, 1.4, 2.8)
]
text, started = as_text(COLUMNS[:3] + rows), time.process_time()
read_forces(sheets_of_text(text), ColumnInput, "forces", Interview({"storey": "Story1", "element": "C1"}))
print(f"one column from {len(rows)} rows: {time.process_time() - started:.2f}")

for size in ((3, 3, 4), (6, 6, 20)):
    results = pipeline.check(frame(*size).drawing(), settings())
    started = time.process_time()
    pipeline.redesign(results, results.building)
    print(f"designing {len(results.building.members)} members again: {time.process_time() - started:.2f}")
