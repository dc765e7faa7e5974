"""Inside the program everything is in N, mm, MPa, s and radians (so mass is in tonnes).

Multiply by a constant on the way in and divide on the way out. A name with a unit suffix, such as
``height_m``, is at the edge and is in that unit.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]

M = 1e3
M2 = 1e6
M3 = 1e9
KN = 1e3
KNM = 1e6
KPA = 1e-3
KN_PER_M = 1.0
KN_PER_M3 = 1e-6
GRAVITY = 9810.0

#: The size, in internal units, of each unit in which a result can be shown.
SIZES = {
    "": 1.0,
    "%": 0.01,
    "g": 1.0,
    "s": 1.0,
    "rad": 1.0,
    "°": np.pi / 180,
    "mm": 1.0,
    "mm²": 1.0,
    "mm³": 1.0,
    "mm⁴": 1.0,
    "mm⁶": 1.0,
    "kg/m": 1e-6,
    "mm²/m": 1 / M,
    "m": M,
    "m²": M2,
    "m³": M3,
    "m/s": M,
    "kg": 1e-3,
    "kN": KN,
    "kNm": KNM,
    "kN/m": KN_PER_M,
    "kNm/m": KNM / M,
    "kN/m³": KN_PER_M3,
    "kPa": KPA,
    "MPa": 1.0,
}
