"""The CPU time of the joints of a ten-storey steel frame: ./seis bench joints"""

import time
from dataclasses import replace

from seisworkbench.design import connections
from seisworkbench.model.settings.joints import JointSettings
from tests.support.braced_joints import joints_of, with_joints
from tests.support.steel_frames import frame, job_of

building = frame(10, (5000.0,) * 6)
inner = {name: {"releases": "both"} for name in building.names("beam") if not name.startswith("Beam_A")}
results = with_joints(building, objects=inner, system={"x": "steel-omrf", "y": "steel-omrf"})
for accept in (False, True):
    job = replace(job_of(results), settings=replace(results.settings, joints=JointSettings(accept_proposals=accept)))
    started = time.process_time()
    connections.design(job)
    checked = sum(result.status == "pass" for result in joints_of(results))
    print(f"{len(joints_of(results))} joints, {checked} checked: {time.process_time() - started:.2f} s")
