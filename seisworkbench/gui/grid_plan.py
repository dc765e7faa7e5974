"""The plan of a grid, on which walls are placed with the mouse."""

from collections.abc import Callable, Sequence
from itertools import accumulate, product

from seisworkbench.gui.widgets import Qt
from seisworkbench.output.palette import BLUE, RAMP
from seisworkbench.output.qt import QtCore, QtGui, QtWidgets

Node = tuple[int, int]
Bay = tuple[Node, Node]
_MARGIN, _REACH = 46, 14


class GridPlan(QtWidgets.QWidget):
    def __init__(self, changed: Callable[[], object]) -> None:
        super().__init__()
        self.setObjectName("seis-plan")
        self.setMinimumSize(320, 320)
        self.setMouseTracking(True)
        #: Whether each wall has a door.
        self.walls: dict[Bay, bool] = {}
        self._changed = changed
        self._xs, self._ys = [0.0, 1.0], [0.0, 1.0]
        self._hovered: Bay | None = None

    def set_spans(self, along_x: Sequence[float], along_y: Sequence[float]) -> None:
        self._xs, self._ys = list(accumulate(along_x, initial=0.0)), list(accumulate(along_y, initial=0.0))
        bays = set(self._bays())
        self.walls = {bay: door for bay, door in self.walls.items() if bay in bays}
        self.update()

    def line_of(self, bay: Bay) -> QtCore.QLineF:
        return QtCore.QLineF(self._at(bay[0]), self._at(bay[1]))

    def mouseMoveEvent(self, event: QtGui.QMouseEvent) -> None:
        self._hovered = self._bay_near(event.pos())
        self.update()

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        if bay := self._bay_near(event.pos()):
            if self.walls.get(bay):
                del self.walls[bay]
            else:
                self.walls[bay] = bay in self.walls
            self._changed()
            self.update()

    def paintEvent(self, _event: QtGui.QPaintEvent) -> None:
        def pen(colour: str, width: float) -> None:
            painter.setPen(QtGui.QPen(QtGui.QColor(colour), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.SquareCap))

        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), QtGui.QColor("white"))
        for bay in self._bays():
            pen(*((RAMP[1], 7) if bay == self._hovered else ("#9aa3ad", 1)))
            painter.drawLine(self.line_of(bay))
        pen(BLUE, 7)
        for bay, door in self.walls.items():
            line = self.line_of(bay)
            for start, end in ((0, 0.36), (0.64, 1)) if door else ((0, 1),):
                painter.drawLine(line.pointAt(start), line.pointAt(end))
        pen("#27323d", 9)
        walled = {node for bay in self.walls for node in bay}
        for node in set(product(range(len(self._xs)), range(len(self._ys)))) - walled:
            painter.drawPoint(self._at(node))
        self._paint_names(painter)
        painter.end()

    def _paint_names(self, painter: QtGui.QPainter) -> None:
        def write(spot: QtCore.QPointF, dx: int, dy: int, text: str) -> None:
            metrics = painter.fontMetrics()
            painter.drawText(spot + QtCore.QPointF(dx - metrics.horizontalAdvance(text) / 2, dy + 5), text)

        for i in range(len(self._xs)):
            write(self._at((i, len(self._ys) - 1)), 0, -22, chr(ord("A") + i % 26) * (i // 26 + 1))
        for j in range(len(self._ys)):
            write(self._at((0, j)), -24, 0, str(j + 1))
        painter.setPen(QtGui.QColor("#6b7480"))
        for i in range(len(self._xs) - 1):
            write(self.line_of(((i, 0), (i + 1, 0))).center(), 0, 22, f"{self._xs[i + 1] - self._xs[i]:.4g}")
        last = len(self._xs) - 1
        for j in range(len(self._ys) - 1):
            write(self.line_of(((last, j), (last, j + 1))).center(), 24, 0, f"{self._ys[j + 1] - self._ys[j]:.4g}")

    def _bays(self) -> list[Bay]:
        nodes = set(product(range(len(self._xs)), range(len(self._ys))))
        return [((i, j), end) for i, j in sorted(nodes) for end in ((i + 1, j), (i, j + 1)) if end in nodes]

    def _at(self, node: Node) -> QtCore.QPointF:
        width, depth = self._xs[-1], self._ys[-1]
        scale = min((self.width() - 2 * _MARGIN) / width, (self.height() - 2 * _MARGIN) / depth)
        x, y = self._xs[node[0]] - width / 2, self._ys[node[1]] - depth / 2
        return QtCore.QPointF(self.width() / 2 + x * scale, self.height() / 2 - y * scale)

    def _bay_near(self, point: QtCore.QPoint) -> Bay | None:
        def distance(bay: Bay) -> float:
            line = self.line_of(bay)
            across = max(line.x1() - point.x(), point.x() - line.x2(), 0)
            return across + max(line.y2() - point.y(), point.y() - line.y1(), 0)

        nearest = min(self._bays(), key=distance)
        return nearest if distance(nearest) <= _REACH else None
