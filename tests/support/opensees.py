"""Runs exported scripts, and reads OpenSees' results in our units and signs."""

from types import SimpleNamespace

import numpy as np
import openseespy.opensees as ops

from seisworkbench.model.results import Results
from tests.support.analysed import analysed
from tests.support.sketches import FRAME_SETTINGS, settings

MOVEMENTS = np.array([1e3, 1e3, 1e3, 1, 1, 1])


def results_of(sketch, base=FRAME_SETTINGS, /, **changes):
    """Analysed, but not designed."""
    run = analysed(sketch, base, **changes)
    return Results(
        building=run.building, settings=settings(base, **changes), findings=run.findings, analysis=run.analysis
    )


def imported(script):
    namespace = {"__name__": "exported"}
    exec(script, namespace)
    return SimpleNamespace(**namespace)


def end_forces(tags):
    """(element, 2, 6), as section forces."""
    forces = np.array([ops.eleResponse(int(tag), "localForce") for tag in tags]).reshape(-1, 2, 6)
    return forces * [[1], [-1]] * [1e3, 1e3, 1e3, 1e6, 1e6, -1e6]


def gap(ours, theirs):
    """The largest difference, over the largest of theirs."""
    return np.abs(np.subtract(ours, theirs)).max() / np.abs(theirs).max()
