"""Contours as bands of colour, the same in the window, the report and the sheets."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

import numpy as np

from seisworkbench.model.exhibits import Contours, Plot
from seisworkbench.model.results import ElementResult
from seisworkbench.model.units import Floats
from seisworkbench.output.palette import Swatch
from seisworkbench.output.presenter import Presenter

COLOURS = ("#f7fcf0", "#e0f3db", "#ccebc5", "#a8ddb5", "#7bccc4", "#4eb3d3", "#2b8cbe", "#0868ac", "#084081")


def contours_of(results: Iterable[ElementResult]) -> dict[str, list[Contours]]:
    """By the key of their plot."""
    found: dict[str, list[Contours]] = {}
    for exhibit in (exhibit for result in results for exhibit in result.exhibits):
        if isinstance(exhibit, Plot) and exhibit.contours:
            found.setdefault(exhibit.key, []).append(exhibit.contours)
    return found


def limits_of(fields: Sequence[Contours], size: float) -> Floats:
    """Round numbers between the bands, in a unit of that size."""
    values = np.concatenate([field.values.ravel() for field in fields]) / size
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    rough = max((high - low) / (len(COLOURS) - 1), 0.1)
    step = min(s for n in (1, 2, 2.5, 5, 10) if (s := n * 10 ** math.floor(math.log10(rough))) >= rough)
    first = math.floor(low / step)
    return np.asarray(step * np.arange(first, max(math.ceil(high / step), first + 1) + 1), float)


def bands(fields: Sequence[Contours], words: Presenter) -> list[tuple[Swatch, Floats]]:
    """Each band's rectangles (rectangle, 4, 3), in the building."""
    unit = fields[0].quantity.unit
    limits = limits_of(fields, words.size(unit))
    found: list[list[Floats]] = [[] for _ in limits[1:]]
    for field in fields:
        for band, corners in _runs(field, limits * words.size(unit)):
            found[band].append(corners)
    return [
        (Swatch(colour, words.left_to_right(f"{low:g} – {high:g} {words.unit(unit)}")), np.reshape(own, (-1, 4, 3)))
        for colour, (low, high), own in zip(COLOURS, pairwise(limits), found, strict=False)
    ]


def peak_of(field: Contours) -> tuple[complex, float]:
    i, j = np.unravel_index(np.nanargmax(field.values), field.values.shape)
    at = complex(field.xs[i] + field.xs[i + 1], field.ys[j] + field.ys[j + 1]) / 2
    return at * cmath.rect(1, field.angle), float(field.values[i, j])


def _runs(field: Contours, limits: Floats) -> Iterator[tuple[int, Floats]]:
    numbers = np.where(np.isnan(field.values), -1, np.digitize(field.values, limits[1:-1]))
    for (x0, x1), column in zip(pairwise(field.xs), numbers.tolist(), strict=True):
        for band, run in groupby(enumerate(column), lambda cell: cell[1]):
            if band >= 0:
                cells = [j for j, _ in run]
                y0, y1 = field.ys[cells[0]], field.ys[cells[-1] + 1]
                plan = (np.array([x0, x1, x1, x0]) + 1j * np.array([y0, y0, y1, y1])) * cmath.rect(1, field.angle)
                yield band, np.column_stack([plan.real, plan.imag, np.full(4, field.z)])
