"""The design of 980 columns with their joints: ./seis bench columns"""

import time

from seisworkbench.model.building import Section
from tests.support.column_jobs import designed, frame_job


def main():
    for size in (650, 400):
        job = frame_job(Section.rectangle(size, size), storeys=20, bays=6, repeats=6, load=170e3, shear=9e3)
        start = time.process_time()
        results = designed(job).elements.values()
        seconds, marks = time.process_time() - start, {result.mark for result in results}
        failing = sum(result.status == "fail" for result in results)
        print(
            f"{size} mm: {len(results)} columns, 97 combinations, {len(marks)} marks, {failing} fail: {seconds:.2f} s"
        )


if __name__ == "__main__":
    main()
