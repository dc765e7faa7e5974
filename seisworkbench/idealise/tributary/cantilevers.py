"""The moment of load that overhangs its support, which a slab with no bending stiffness would otherwise lose."""

import numpy as np

from seisworkbench.idealise.tributary.plates import Plate
from seisworkbench.idealise.tributary.supports import Bearing, Supports, left_of
from seisworkbench.model.units import Floats, Ints

#: A slab that passes the face of its support by less than this is taken as flush with it.
LEAST_OVERHANG = 150.0


def balance(
    supports: Supports, floor: Plate, index: Ints, origins: Floats, outwards: Floats, moments: Floats
) -> tuple[Floats, Floats, list[Bearing]]:
    """Returns what each moment adds to the load on its own support and to its torque, and the lift on other supports.

    With a slab spanning on behind it, the moment presses this support down and lifts the next. Without, it twists.
    """
    span, behind, along = supports.first_crossed(origins, -outwards)
    widths = supports.half_width[index] + supports.half_width[behind]
    spanned = np.nan_to_num(span, posinf=0)
    slab_behind, _ = floor.along_rays(origins, -outwards, spanned)
    has_backspan = (slab_behind > 0.9 * spanned - widths) & (spanned > 2 * widths)
    pressed = np.where(has_backspan, moments / span, 0.0)
    torque = np.where(has_backspan, 0.0, -moments * (outwards * left_of(supports.direction[index])).sum(1))
    return pressed, torque, supports.point_loads(behind, along, -pressed)
