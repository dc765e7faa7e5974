"""Sheets as one PDF, with text that can be searched."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path

from seisworkbench import __version__
from seisworkbench.model.building import Point2
from seisworkbench.model.notices import Progress, no_progress
from seisworkbench.model.text import tr
from seisworkbench.output.drawings.shapes import SHARE_BEFORE, Circle, Label, Layer, Line, Polygon, Sheet
from seisworkbench.output.fonts import paper_font
from seisworkbench.output.qt import QtCore, QtGui, application

_DOTS_PER_INCH = 1270
_DOTS = _DOTS_PER_INCH / 25.4
_FONT_SIZE = 100


def write_pdf(path: Path, sheets: Sequence[Sheet], progress: Progress = no_progress) -> None:
    application()
    # Qt says nothing when it cannot write a file, so it writes to memory.
    buffer = QtCore.QBuffer()
    buffer.open(QtCore.QIODevice.OpenModeFlag.WriteOnly)
    writer = QtGui.QPdfWriter(buffer)
    writer.setResolution(_DOTS_PER_INCH)
    writer.setCreator(f"SeisWorkbench {__version__}")
    writer.setPageLayout(_layout(sheets[0]))
    painter = QtGui.QPainter(writer)
    painter.setLayoutDirection(QtCore.Qt.LayoutDirection.LeftToRight)
    try:
        for index, sheet in enumerate(sheets):
            progress(index / len(sheets), tr("Writing the files"))
            if index:
                writer.setPageLayout(_layout(sheet))
                writer.newPage()
            _draw(painter, sheet)
            _write(painter, sheet)
    finally:
        painter.end()
    path.write_bytes(buffer.data().data())


def _layout(sheet: Sheet) -> QtGui.QPageLayout:
    size = QtGui.QPageSize(QtCore.QSizeF(sheet.height, sheet.width), QtGui.QPageSize.Unit.Millimeter)
    return QtGui.QPageLayout(size, QtGui.QPageLayout.Orientation.Landscape, QtCore.QMarginsF(0, 0, 0, 0))


def _draw(painter: QtGui.QPainter, sheet: Sheet) -> None:
    painter.setTransform(QtGui.QTransform(_DOTS, 0, 0, -_DOTS, 0, sheet.height * _DOTS))
    drawn = (shape for shape in sheet.shapes if not isinstance(shape, Label))
    for (layer, fill), shapes in groupby(drawn, lambda shape: (shape.layer, getattr(shape, "fill", None))):
        painter.setPen(_pen(layer))
        painter.setBrush(QtGui.QBrush(QtGui.QColor(fill)) if fill else QtGui.QBrush())
        path = QtGui.QPainterPath()
        for shape in shapes:
            _add(path, shape)
            if fill:
                painter.drawPath(path)
                path = QtGui.QPainterPath()
        if not fill:
            painter.drawPath(path)


def _add(path: QtGui.QPainterPath, shape: Line | Polygon | Circle) -> None:
    if isinstance(shape, Circle):
        path.addEllipse(shape.x - shape.radius, shape.y - shape.radius, 2 * shape.radius, 2 * shape.radius)
    elif isinstance(shape, Line):
        _add_line(path, shape.points)
    else:
        for ring in shape.rings:
            _add_line(path, ring)
            path.closeSubpath()


def _add_line(path: QtGui.QPainterPath, points: Iterable[Point2]) -> None:
    for index, (x, y) in enumerate(points):
        (path.lineTo if index else path.moveTo)(x, y)


@cache
def _pen(layer: Layer) -> QtGui.QPen:
    pen = QtGui.QPen(QtGui.QColor(layer.colour))
    pen.setWidthF(layer.width)
    pen.setCapStyle(QtCore.Qt.PenCapStyle.RoundCap)
    pen.setJoinStyle(QtCore.Qt.PenJoinStyle.RoundJoin)
    if layer.dashes:
        pen.setDashPattern([dash / layer.width for dash in layer.dashes])
    return pen


def _write(painter: QtGui.QPainter, sheet: Sheet) -> None:
    labels = [shape for shape in sheet.shapes if isinstance(shape, Label)]
    for (bold, colour), same in groupby(labels, lambda label: (label.bold, label.colour or label.layer.colour)):
        painter.setFont(paper_font(_FONT_SIZE, bold))
        painter.setPen(QtGui.QColor(colour))
        for label in same:
            (x, y), size = label.baseline, label.size * _DOTS / _FONT_SIZE
            painter.setTransform(
                QtGui.QTransform(size, 0, 0, size, x * _DOTS, (sheet.height - y) * _DOTS).rotate(-label.angle)
            )
            before = SHARE_BEFORE[label.align] * label.width * _FONT_SIZE / label.size
            painter.drawText(QtCore.QPointF(-before, 0), label.text)
