"""Forces up the wall of a tank, for the window and the report."""

from collections.abc import Sequence

import numpy as np

from seisworkbench.codes.syria.tanks.shell import WallForces
from seisworkbench.model.exhibits import Plot, Quantity, Series
from seisworkbench.model.text import Text, tr

LIQUID, EARTHQUAKE, EARTH = tr("Liquid"), tr("Earthquake"), tr("Earth pressure")
_SHOWN = (
    ("T", Quantity(tr("Horizontal tension"), "kN/m")),
    ("Mv", Quantity(tr("Vertical moment"), "kNm/m")),
    ("Mh", Quantity(tr("Horizontal moment"), "kNm/m")),
    ("V", Quantity(tr("Shear"), "kN/m")),
)


def wall_plots(loads: Sequence[tuple[Text, WallForces]]) -> list[Plot]:
    """Where several points share a height, the line runs up through their greatest and back through their least."""
    plots = []
    for name, quantity in _SHOWN:
        series = []
        for title, forces in loads:
            heights, values = np.unique(forces.y), getattr(forces, name)
            most, least = (np.array([pick(values[forces.y == y]) for y in heights]) for pick in (np.max, np.min))
            if len(heights) < len(values) and title != EARTHQUAKE:
                most, heights = np.append(most, least[::-1]), np.append(heights, heights[::-1])
            if abs(most).max() > 1e-3:
                series.append(Series(title, most, heights))
        if series:
            plots.append(Plot(f"tank-{name}", quantity.title, quantity, Quantity(tr("Height"), "m"), tuple(series)))
    return plots
