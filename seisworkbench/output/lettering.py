"""Arabic in matplotlib, whose versions before 3.11 draw it unjoined and backwards: Qt shapes it instead."""

from typing import Any

import numpy as np
from matplotlib.path import Path
from matplotlib.patheffects import AbstractPathEffect
from matplotlib.text import Text

from seisworkbench.model.direction import END, RIGHT_TO_LEFT, has_arabic, unmarked

#: The size at which matplotlib takes the outlines of text, and the width of a bar at that size.
_EM, _BAR = 100, 33.7


def letter(label: Text, text: str) -> None:
    """Gives the label one line of plain text. Dollar signs in it are not mathematics."""
    if not has_arabic(text):
        label.set(text=unmarked(text), parse_math=False)
        return
    outline = _outline(text)
    # The bars only keep the room.
    label.set(text="|" * round(outline.get_extents().x1 / _BAR + 0.5), path_effects=[_Instead(outline)])


def _outline(text: str) -> Path:
    from seisworkbench.output.fonts import paper_font
    from seisworkbench.output.qt import QtGui

    shaped = QtGui.QPainterPath()
    shaped.addText(0, 0, paper_font(_EM), f"{RIGHT_TO_LEFT}{text}{END}")
    rings = [np.array([(point.x(), -point.y()) for point in ring]) for ring in shaped.toSubpathPolygons()]  # type: ignore[attr-defined]
    return Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))


class _Instead(AbstractPathEffect):
    def __init__(self, outline: Path) -> None:
        super().__init__()
        self._outline = outline

    def draw_path(self, renderer: Any, gc: Any, tpath: Path, affine: Any, rgbFace: Any = None) -> None:
        renderer.draw_path(gc, self._outline, affine, rgbFace)
