"""Sheets as one PDF, drawn by Qt from their SVG, with text that can be searched."""

from collections.abc import Sequence
from pathlib import Path

from seisworkbench import __version__
from seisworkbench.model.notices import Progress, no_progress
from seisworkbench.model.text import tr
from seisworkbench.output.drawings.shapes import Sheet
from seisworkbench.output.drawings.svg import svg_text
from seisworkbench.output.qt import QtCore, QtGui, QtSvg, application

_DOTS_PER_INCH = 1200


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
    try:
        for index, sheet in enumerate(sheets):
            progress(index / len(sheets), tr("Writing the files"))
            if index:
                writer.setPageLayout(_layout(sheet))
                writer.newPage()
            dots = _DOTS_PER_INCH / 25.4
            renderer = QtSvg.QSvgRenderer(QtCore.QByteArray(svg_text(sheet).encode()))
            renderer.render(painter, QtCore.QRectF(0, 0, sheet.width * dots, sheet.height * dots))
    finally:
        painter.end()
    path.write_bytes(buffer.data().data())


def _layout(sheet: Sheet) -> QtGui.QPageLayout:
    size = QtGui.QPageSize(QtCore.QSizeF(sheet.height, sheet.width), QtGui.QPageSize.Unit.Millimeter)
    return QtGui.QPageLayout(size, QtGui.QPageLayout.Orientation.Landscape, QtCore.QMarginsF(0, 0, 0, 0))
