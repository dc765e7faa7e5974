"""The legend and the labels, painted by Qt over a 3D view: Arabic is shaped, and labels never lie on one another."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from seisworkbench.cad.paint import Camera
from seisworkbench.gui.guard import on
from seisworkbench.gui.language import say
from seisworkbench.gui.widgets import Qt
from seisworkbench.model.text import Text, tr
from seisworkbench.model.units import Floats
from seisworkbench.output.palette import Swatch
from seisworkbench.output.qt import QtCore, QtGui, QtWidgets

_MOST_TRIED = 1500
_PAPER, _INK = QtGui.QColor(255, 255, 255, 235), QtGui.QColor("#1c2530")
_CELL = 6


@dataclass(frozen=True, eq=False)
class Labels:
    """`points` are in the document's coordinates, the most important first. `content` gives a text and a colour."""

    points: Floats
    content: Callable[[int], tuple[str, str]]


class Hud(QtWidgets.QWidget):
    def __init__(self, view: Any) -> None:
        self._viewer = view.graphicsView()
        super().__init__(self._viewer)
        self.setObjectName("seis-hud")
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.view = view
        self.title: Text | str = ""
        self.legend: Sequence[Swatch] = ()
        self.labels: Labels | None = None
        #: The texts that found room, when last painted.
        self.painted: list[str] = []
        self._camera: Camera | None = None
        # Coin has no signal for a camera that moves or is replaced.
        timer = QtCore.QTimer(self)
        on(timer.timeout, self._follow)
        timer.start(40)
        self._follow()
        self.show()

    def present(self, title: Text | str, legend: Sequence[Swatch], labels: Labels | None) -> None:
        self.title, self.legend, self.labels = title, legend, labels
        self._follow()
        self.update()

    def _follow(self) -> None:
        if self.size() != self._viewer.size():
            self.resize(self._viewer.size())
        if self.labels and self.isVisible():
            try:
                before, self._camera = self._camera, Camera(self.view)
            except RuntimeError:  # the view is closing
                return
            if before is None or before.state != self._camera.state:
                self.update()

    def paintEvent(self, _event: QtGui.QPaintEvent) -> None:
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
        painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        try:
            left_out = self._paint_labels(painter)
            self._paint_legend(painter, left_out)
        finally:
            painter.end()

    def _paint_labels(self, painter: QtGui.QPainter) -> int:
        """Returns how many of those in view found no room."""
        self.painted = []
        if self.labels is None or self._camera is None:
            return 0
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * 0.9)
        painter.setFont(font)
        metrics = painter.fontMetrics()
        spots = self._camera.project(self.labels.points, self.width(), self.height())
        in_view = np.flatnonzero(((spots[:, :2] > 0) & (spots[:, :2] < (self.width(), self.height()))).all(1))
        taken = np.zeros((self.height() // _CELL + 1, self.width() // _CELL + 1), bool)
        for index in map(int, in_view[:_MOST_TRIED]):
            x, y = int(spots[index, 0]), int(spots[index, 1])
            if taken[y // _CELL, x // _CELL]:
                continue
            text, colour = self.labels.content(index)
            size = metrics.size(0, text) + QtCore.QSize(13, 2)
            right = x + 9 + size.width() < self.width()
            box = QtCore.QRect(QtCore.QPoint(x + 9 if right else x - 9 - size.width(), y - size.height() // 2), size)
            left, top = max(min(x, box.left()), 0) // _CELL, max(box.top(), 0) // _CELL
            cells = taken[top : box.bottom() // _CELL + 1, left : max(x, box.right()) // _CELL + 1]
            if not cells.any():
                cells[:] = True
                self.painted.append(text)
                _paint_label(painter, QtCore.QPoint(x, y), box, text, QtGui.QColor(colour))
        return len(in_view) - len(self.painted)

    def _paint_legend(self, painter: QtGui.QPainter, left_out: int) -> None:
        bold = self.font()
        bold.setBold(True)
        metrics = QtGui.QFontMetrics(bold)
        entries = [(say(swatch.title), swatch.colour) for swatch in self.legend]
        if left_out:
            entries.append((say(tr("{count} more labels: zoom in", count=left_out)), ""))
        step = metrics.height() + 3
        widths = [self.fontMetrics().horizontalAdvance(text) + 24 * bool(colour) for text, colour in entries]
        width = max([metrics.horizontalAdvance(say(self.title)), *widths])
        painter.setPen(QtGui.QColor("#b5bcc4"))
        painter.setBrush(_PAPER)
        painter.drawRoundedRect(QtCore.QRectF(10.5, 10.5, width + 20, step * (len(entries) + 1) + 12), 4, 4)
        painter.setPen(_INK)
        painter.setFont(bold)
        painter.drawText(20, 16 + metrics.ascent(), say(self.title))
        painter.setFont(self.font())
        for line, (text, colour) in enumerate(entries, 1):
            if colour:
                painter.fillRect(20, 17 + line * step, 17, step - 3, QtGui.QColor(colour))
            painter.drawText(20 + 24 * bool(colour), 17 + line * step + metrics.ascent(), text)


def _paint_label(
    painter: QtGui.QPainter, spot: QtCore.QPoint, box: QtCore.QRect, text: str, colour: QtGui.QColor
) -> None:
    painter.setPen(_INK)
    painter.drawLine(spot, QtCore.QPoint(box.center().x(), spot.y()))
    painter.setBrush(_INK)
    painter.drawEllipse(spot, 2, 2)
    painter.setPen(QtGui.QColor("#6b7480"))
    painter.setBrush(QtGui.QColor("white"))
    painter.drawRect(QtCore.QRectF(box).translated(0.5, 0.5))
    painter.fillRect(box.left() + 1, box.top() + 1, 4, box.height() - 1, colour)
    painter.setPen(_INK)
    metrics = painter.fontMetrics()
    for line, words in enumerate(text.split("\n")):
        painter.drawText(box.left() + 9, box.top() + 1 + metrics.ascent() + line * metrics.lineSpacing(), words)
