"""The table of storey forces of a static method."""

from typing import Any

import numpy as np

from seisworkbench.codes.syria.seismic import static
from seisworkbench.model.exhibits import Quantity, Table
from seisworkbench.model.text import tr
from seisworkbench.model.units import KN, KNM, Floats


def storeys_table(rises: Floats, weights: Floats, forces: Floats, values: dict[str, Any]) -> Table:
    shears = static.from_the_top(forces)
    moments = static.overturning(shears, rises)
    values |= {"storey_forces_kN": (forces / KN).tolist(), "storey_shears_kN": (shears / KN).tolist()}
    values |= {"storey_overturning_kNm": (moments / KNM).tolist(), "base_overturning_kNm": float(moments[0]) / KNM}
    columns = (
        Quantity(tr("Height"), "m"), Quantity(tr("Weight"), "kN"), Quantity(tr("Force"), "kN"),
        Quantity(tr("Storey shear"), "kN"), Quantity(tr("Overturning"), "kNm"),
    )  # fmt: skip
    rows = np.column_stack([np.cumsum(rises), weights, forces, shears, moments])[::-1]
    return Table("storeys", tr("Storeys"), columns, tuple(tuple(map(float, row)) for row in rows))
