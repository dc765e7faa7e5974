"""Finds what lies near a place, in time that does not grow with the building."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import product
from math import floor, prod
from typing import Generic, TypeVar

from seisworkbench.idealise.recognise.plane import Loop, bounds

T = TypeVar("T")

#: Lowest x, y and z, then highest.
Box = tuple[float, float, float, float, float, float]

_CELL = 4000.0
_MOST_CELLS = 2000


def box(points: Loop, bottom: float, top: float, margin: float = 0.0) -> Box:
    x0, y0, x1, y1 = bounds(points)
    return (x0 - margin, y0 - margin, bottom - margin, x1 + margin, y1 + margin, top + margin)


class Index(Generic[T]):
    def __init__(self, entries: Iterable[tuple[Box, T]] = ()) -> None:
        self._entries: list[tuple[Box, T]] = []
        self._cells: dict[tuple[int, ...], list[int]] = defaultdict(list)
        self._huge: list[int] = []
        for where, item in entries:
            self.add(where, item)

    def add(self, where: Box, item: T) -> None:
        cells = _cells(where)
        for numbers in [self._huge] if cells is None else [self._cells[cell] for cell in cells]:
            numbers.append(len(self._entries))
        self._entries.append((where, item))

    def near(self, where: Box) -> list[T]:
        """The items whose boxes meet this one, in the order in which they were added."""
        cells = _cells(where)
        numbers = set(range(len(self._entries)) if cells is None else self._huge)
        for cell in cells or ():
            numbers.update(self._cells.get(cell, ()))
        x0, y0, z0, x1, y1, z1 = where
        return [
            item
            for b, item in map(self._entries.__getitem__, sorted(numbers))
            if b[0] <= x1 and b[3] >= x0 and b[1] <= y1 and b[4] >= y0 and b[2] <= z1 and b[5] >= z0
        ]


def _cells(where: Box) -> Iterable[tuple[int, ...]] | None:
    x0, y0, z0, x1, y1, z1 = (floor(value / _CELL + 0.37) for value in where)
    spans = range(x0, x1 + 1), range(y0, y1 + 1), range(z0, z1 + 1)
    return product(*spans) if prod(map(len, spans)) <= _MOST_CELLS else None
