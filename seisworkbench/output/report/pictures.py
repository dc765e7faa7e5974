"""Pictures of the model, coloured by utilisation."""

import math
from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from seisworkbench.model.results import ElementResult
from seisworkbench.model.text import Text
from seisworkbench.model.units import Floats
from seisworkbench.output.fonts import paper_font
from seisworkbench.output.meshes import mesh_of
from seisworkbench.output.palette import UTILISATION, Swatch, rgb
from seisworkbench.output.presenter import Presenter
from seisworkbench.output.qt import QtCore, QtGui
from seisworkbench.output.report.document import INK, WIDTH, Cell, Grid, Picture, Span
from seisworkbench.output.report.raster import Camera, rendered

_PIXELS_A_POINT = 3
_TILT = math.radians(24)
#: Seen from above, but the lowest is in front: walls and columns cover the beams, and beams the slab.
_PLAN = np.diag([1.0, -1.0, -1.0])
_LETTERS, _ARROW = 20, 70

SwatchOf = Callable[[ElementResult], Swatch]


def view(
    elements: Sequence[ElementResult], turn: float, caption: str, height: float, swatch: SwatchOf = UTILISATION.swatch
) -> Picture:
    """From above, with the eye `turn` degrees round from the -Y side. Slabs would hide the rest, and are left out."""
    sin, cos = math.sin(math.radians(turn)), math.cos(math.radians(turn))
    right, eye = (cos, sin, 0), (sin * math.cos(_TILT), -cos * math.cos(_TILT), math.sin(_TILT))
    shown = [result for result in elements if result.element.kind != "slab"] or elements
    axes = np.array([right, np.cross(right, eye), eye])
    return Picture(partial(_drawn, shown, axes, height, swatch), caption, WIDTH, height)


def plan(
    elements: Sequence[ElementResult], caption: str, height: float, swatch: SwatchOf = UTILISATION.swatch
) -> Picture:
    """Of one storey's elements, with their marks. Slabs are paler than the legend."""
    return Picture(partial(_drawn, elements, _PLAN, height, swatch), caption, WIDTH, height)


def legend(words: Presenter, swatches: Sequence[Swatch] = UTILISATION.legend) -> Grid:
    def title(text: Text | str) -> str:
        return words.text(text) if isinstance(text, Text) else words.left_to_right(text)

    cells = [Cell((Span(title(swatch.title)),), "centre", swatch.colour) for swatch in swatches]
    return Grid([cells], widths=[1 / len(cells)] * len(cells))


def _drawn(elements: Sequence[ElementResult], axes: Floats, points_high: float, swatch: SwatchOf) -> bytes:
    width, height = WIDTH * _PIXELS_A_POINT, round(points_high * _PIXELS_A_POINT)
    font, is_plan = paper_font(_LETTERS), axes is _PLAN
    mesh = mesh_of([result.element for result in elements])
    colours = np.array([rgb(swatch(result).colour) for result in elements])
    slabs = np.array([result.element.kind == "slab" for result in elements])
    colours[slabs] += 0.8 * (1 - colours[slabs])
    camera = Camera.framing(mesh.points, axes, width, height, (3 * _ARROW, 2 * _LETTERS if is_plan else 4))
    pixels = rendered(mesh, colours, camera, width, height, shaded=not is_plan).tobytes()
    formats = QtGui.QImage.Format
    image = QtGui.QImage(pixels, width, height, 3 * width, formats.Format_RGB888).convertToFormat(formats.Format_RGB32)
    painter = QtGui.QPainter(image)
    painter.setLayoutDirection(QtCore.Qt.LayoutDirection.LeftToRight)
    painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
    painter.setFont(font)
    painter.setPen(QtGui.QPen(QtGui.QColor(INK), 2))
    origin = np.array([1.5, -1.5]) * _ARROW + (0, height)
    for name, along in zip("XY", axes[:2].T, strict=False):
        painter.drawLine(QtCore.QPointF(*origin), QtCore.QPointF(*(origin + _ARROW * along)))
        _write(painter, name, origin + (_ARROW + _LETTERS) * along, [])
    taken: list[QtCore.QRectF] = []
    for result, centre in zip(elements, camera.project(mesh.boxes.mean(1)), strict=True) if is_plan else ():
        if result.mark:
            _write(painter, result.mark, centre[:2] + (result.element.kind != "beam") * 1.2 * _LETTERS, taken)
    painter.end()
    file = QtCore.QBuffer()
    image.save(file, "PNG", 70)  # type: ignore[call-overload]
    return bytes(file.data().data())


def _write(painter: QtGui.QPainter, text: str, centre: Floats, taken: list[QtCore.QRectF]) -> None:
    """Unless it would cover another."""
    place = QtCore.QRectF(0, 0, painter.fontMetrics().horizontalAdvance(text) + 6, _LETTERS + 2)
    place.moveCenter(QtCore.QPointF(*centre))
    if not any(place.intersects(other) for other in taken):
        taken.append(place)
        painter.fillRect(place, QtGui.QColor(255, 255, 255, 215))
        painter.drawText(place, int(QtCore.Qt.AlignmentFlag.AlignCenter), text)
