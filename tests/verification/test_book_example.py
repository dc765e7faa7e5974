"""Example 3-1 of Reinforced Concrete 4, against eight separate Timoshenko cantilevers under rigid floors."""

import numpy as np
import pytest

from seisworkbench.fem.loads import Loads
from seisworkbench.model.forces import MY, VZ
from tests.support import sketches
from tests.support.analysed import analysed

FLOOR_FORCES = [225.8e3, 386.1e3, 555.7e3, 725.2e3]
#: By load case: the walls, their base shears and moments, a unit force with its torque, and the roof's movement.
STATIC = {
    "QXN": ("Wx", [439.8, 439.8, 526.7, 486.6], [5027, 5027, 6260, 5615], (1, 0, 860), 6.99),
    "QXP": ("Wx", [363.4, 363.4, 577.6, 588.4], [4126, 4126, 6840, 6836], (1, 0, -860), 6.83),
    "QYP": ("Wy", [346.5, 566.8, 591.6, 387.9], [3746, 6850, 7145, 4189], (0, 1, 735), 9.04),
}


def book_figures():
    """Ours and the targets, by figure."""
    run = analysed(sketches.book(), sketches.BOOK.settings)
    modes, weight = run.analysis.modes, run.response.weight
    shares = modes.effective_masses / modes.total_mass
    found = {
        "Weight, kN": ([weight / 1e3], [18928]),
        "V / W": ([direction.base_shear / weight for direction in run.response.directions], [0.1, 0.1]),
        "Periods, s": (modes.periods[:5], [0.4665, 0.4120, 0.3063, 0.0904, 0.0815]),
        "Modal masses, %": (100 * shares[[0, 1, 3, 4], [1, 0, 1, 0]], [74.7, 72.0, 21.3, 21.0]),
    }
    for case, (stem, shears, moments, push, sway) in STATIC.items():
        feet = np.abs([run.part(f"{stem}{n}_1").by_case[run.case(case), 0] for n in range(1, 5)])
        found[f"{case}: wall shears, kN"] = (feet[:, VZ] / 1e3, shears)
        found[f"{case}: wall moments, kNm"] = (feet[:, MY] / 1e6, moments)
        pushed = Loads(cases=1, diaphragms=np.outer(FLOOR_FORCES, push)[None])
        roof = run.quake.structures.lateral.solve(pushed).diaphragms[0, -1, :2] @ push[:2]
        found[f"{case}: roof under the book's forces, mm"] = ([roof], [sway])
    return found


def test_book_example_meets_its_targets():
    found = book_figures()
    for name, (ours, targets) in found.items():
        assert ours == pytest.approx(targets, rel={"Weight, kN": 0.03, "V / W": 1e-9}.get(name, 0.05)), name
