"""Weighs shared concrete once: each element is given the room that no earlier one has taken."""

from collections.abc import Iterable, Sequence

from seisworkbench.idealise.recognise import plane
from seisworkbench.idealise.recognise.index import Box, Index, box
from seisworkbench.idealise.recognise.plane import Loop
from seisworkbench.idealise.recognise.shapes import Layer

#: A convex plan, and its box, which gives its bottom and top.
Block = tuple[Loop, Box]

_THIN = 0.01


class Room:
    def __init__(self) -> None:
        self._taken: Index[Block] = Index()

    def take(self, layers: Iterable[Layer]) -> float:
        """The volume of the layers that was still free."""
        volume = 0.0
        for layer in layers:
            if layer.height <= _THIN:
                continue
            for loop in plane.convex_pieces(layer.plan):
                block = (loop, box(loop, layer.bottom, layer.top))
                volume += _free(block, self._taken.near(box(loop, layer.bottom, layer.top, -_THIN)))
                self._taken.add(block[1], block)
        return volume


def _free(block: Block, others: Sequence[Block]) -> float:
    """By inclusion and exclusion: its volume, less what it shares with each of the others but not with a later one."""
    loop, (x0, y0, z0, x1, y1, z1) = block
    volume = plane.area(loop) * (z1 - z0)
    shared = []
    for other, (a0, b0, c0, a1, b1, c1) in others:
        bottom, top = max(z0, c0), min(z1, c1)
        if top - bottom > _THIN and min(x1, a1) - max(x0, a0) > _THIN and min(y1, b1) - max(y0, b0) > _THIN:
            common = _common(loop, other)
            if len(common) > 2 and (size := plane.area(common) * (top - bottom)) > 1:
                if size > volume - 1:
                    return 0.0
                shared.append((size, (common, box(common, bottom, top))))
    parts = [part for _, part in sorted(shared, key=lambda entry: entry[0])]
    return volume - sum(_free(part, parts[n + 1 :]) for n, part in enumerate(parts))


def _common(loop: Loop, window: Loop) -> Loop:
    """Sutherland and Hodgman's clipping."""
    for a, b in plane.edges(window):
        run = (b - a).conjugate()
        inside = [((point - a) * run).imag for point in loop]
        if min(inside) >= 0:
            continue
        if max(inside) <= 0:
            return ()
        clipped = []
        for n, point in enumerate(loop):
            if inside[n - 1] * inside[n] < 0:
                clipped.append(point + (loop[n - 1] - point) * inside[n] / (inside[n] - inside[n - 1]))
            if inside[n] >= 0:
                clipped.append(point)
        loop = clipped
    return loop
