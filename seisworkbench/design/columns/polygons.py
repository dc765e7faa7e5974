"""L, T and other columns that are neither rectangular nor round: their bars and bending. The rest is not checked."""

import math
from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from seisworkbench.codes.syria.columns import bending, limits, shear
from seisworkbench.codes.syria.columns.cage import X, Y
from seisworkbench.codes.syria.concrete.flexure import biaxial_flexure
from seisworkbench.codes.syria.concrete.materials import design_yield, stress_law
from seisworkbench.codes.syria.frames.general import material_checks
from seisworkbench.design.columns.ladder import LARGEST_PITCH
from seisworkbench.design.columns.loading import Loading
from seisworkbench.design.frame_classes import class_of
from seisworkbench.design.job import Job
from seisworkbench.model.bars.common import Bars, bar_area
from seisworkbench.model.building import Member, Ring, Section
from seisworkbench.model.materials import Concrete
from seisworkbench.model.text import tr
from seisworkbench.model.units import Floats
from seisworkbench.sections.reinforced import ReinforcedSection
from seisworkbench.sections.surface import Surface

_HOOP = 12.0
#: An outline with more corners than this is taken for a curve, which has no bar at each.
_MOST_CORNERS = 16
_NOT_COVERED = tr("Hoops, shear, slenderness and joints are checked only in rectangular and round columns.")


def design_polygon(job: Job, member: Member, sizes: tuple[float, ...]) -> None:
    result, section, concrete = job.result(member), member.section, job.concrete(member)
    entered = member.assigned.column_bars
    result.checks.append(shear.END_SHEAR.not_checked(_NOT_COVERED))
    if section.holes or len(section.outline) > (entered.bars.count if entered else _MOST_CORNERS):
        return
    loads, frame_class = Loading(job.demands).loads(job.demands.parts[member.id]), class_of(job, member)
    cap = limits.steel_cap(concrete.fc, frame_class, job.settings.frames.couplers)
    hoop = entered.hoops_end.diameter_mm if entered else _HOOP
    for bars in [entered.bars] if entered else _layouts(section, concrete, sizes, cap):
        surface = _surface(section.outline, concrete, bars, hoop)
        loaded = biaxial_flexure(surface, loads.N, loads.M[X], loads.M[Y])
        if loaded.ratio.max() <= 1:
            break
    Ag = surface.section.area
    result.checks += loaded.checks(loads.names, None, bending.RULES) + limits.steel_checks(bars.area, Ag, cap)
    result.checks += material_checks(frame_class, concrete.fc, concrete.fy, concrete.fyt)
    result.reinforcement, result.steel_ratio, result.bars_entered = str(bars), bars.area / Ag, entered is not None
    result.exhibits.append(bending.interaction_plot(surface, loaded, loads.M))
    if result.status == "fail":
        result.remedy = tr("Enlarge the section, or draw it as a rectangle to have the size found.")


def _layouts(section: Section, concrete: Concrete, sizes: tuple[float, ...], cap: float) -> Iterator[Bars]:
    """From the least steel to the most, about a quarter apart; always at least one."""
    sides = np.hypot(*np.diff(_inset(section.outline, concrete.cover + _HOOP), axis=0).T)
    fewest, most = int(np.ceil(sides / LARGEST_PITCH).sum()), int(np.maximum(sides // 90, 1).sum())
    Ag = ReinforcedSection.of([section.outline], [(0, 0)], 1.0, stress_law(concrete.fc, concrete.fy)).area
    wanted = limits.LEAST_STEEL_RATIO * Ag
    while True:
        options = [Bars(max(fewest, math.ceil(wanted / bar_area(size))), size) for size in sizes]
        bars = min(options, key=lambda bars: (bars.count > max(most, fewest), bars.area))
        yield bars
        wanted = min(1.25 * bars.area, cap * Ag - bar_area(sizes[-1]))
        if wanted <= bars.area:
            return


@lru_cache(maxsize=32)
def _surface(outline: Ring, concrete: Concrete, bars: Bars, hoop: float) -> Surface:
    """A bar stands at every corner, and each of the others goes to the side with the widest pitch."""
    corners = _inset(outline, concrete.cover + hoop + bars.diameter_mm / 2)
    sides = np.hypot(*np.diff(corners, axis=0).T)
    counts = np.ones(len(sides), int)
    for _ in range(bars.count - len(sides)):
        counts[(sides / counts).argmax()] += 1
    positions = [np.linspace(corners[i], corners[i + 1], count, endpoint=False) for i, count in enumerate(counts)]
    law = stress_law(concrete.fc, design_yield(concrete.fy))
    return Surface(ReinforcedSection.of([outline], np.concatenate(positions), bar_area(bars.diameter_mm), law))


def _inset(outline: Ring, distance: float) -> Floats:
    """The anticlockwise outline moved inwards, with its first point again at the end."""
    points = np.array(outline)
    sides = np.roll(points, -1, 0) - points
    after = sides[:, ::-1] * (-1, 1) / np.hypot(*sides.T)[:, None]
    before = np.roll(after, 1, 0)
    moved = points + distance * (before + after) / np.maximum(1 + (before * after).sum(1, keepdims=True), 0.1)
    return np.vstack((moved, moved[:1]))
