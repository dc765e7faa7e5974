"""Cross-sections of an element with its bars, to scale, from the same layout that the drawings use."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from seisworkbench.gui.language import say
from seisworkbench.gui.widgets import Qt
from seisworkbench.model.bars.beam import BeamLayout
from seisworkbench.model.bars.column import ColumnDetail
from seisworkbench.model.bars.wall import PierLayout, SpandrelLayout, WallLayout
from seisworkbench.model.building import Member, Point2, Wall
from seisworkbench.model.results import ElementResult
from seisworkbench.model.text import Text, tr
from seisworkbench.output.qt import QtCore, QtGui, QtWidgets

_CONCRETE, _INK, _HOOP = "#e8eaed", "#16324f", "#2b6cb8"


@dataclass
class Cut:
    """In mm, y upwards. A tie is its diameter and its points; a bar is x, y and its diameter."""

    title: Text
    outline: Sequence[Point2]
    ties: list[tuple[float, Sequence[Point2]]] = field(default_factory=list)
    bars: list[tuple[float, float, float]] = field(default_factory=list)


def cuts_of(result: ElementResult) -> list[list[Cut]]:
    """In rows, each to one scale."""
    layout, element = result.bars, result.element
    if isinstance(layout, BeamLayout):
        titles = tr("At the left support"), tr("In the span"), tr("At the right support")
        return [[_of_beam(layout, title, at) for at, title in enumerate(titles)]]
    if isinstance(layout, ColumnDetail) and isinstance(element, Member):
        titles_by_zone = {"end": tr("Hoops in the end zones"), "middle": tr("Hoops in the middle")}
        return [[_of_column(layout, element, title, kind) for kind, title in titles_by_zone.items()]]
    if isinstance(layout, WallLayout) and isinstance(element, Wall):
        piers = [[_of_pier(pier, n, element.thickness, layout.cover)] for n, pier in enumerate(layout.piers, 1)]
        beams = [_of_spandrel(one, n, element.thickness, layout.cover) for n, one in enumerate(layout.spandrels, 1)]
        return [*piers, beams] if beams else piers
    return []


def _box(x0: float, y0: float, x1: float, y1: float) -> list[Point2]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]


def _hooped(title: Text, b: float, h: float, cover: float, diameter: float, legs: int) -> Cut:
    x, y = (size / 2 - cover - diameter / 2 for size in (b, h))
    lines = [_box(-x, -y, x, y), *([(at, -y), (at, y)] for at in np.linspace(-x, x, legs)[1:-1])]
    return Cut(title, _box(-b / 2, -h / 2, b / 2, h / 2), [(diameter, line) for line in lines])


def _of_beam(layout: BeamLayout, title: Text, at: int) -> Cut:
    stirrups = layout.bars.stirrups_mid if at == 1 else layout.bars.stirrups_end
    cut = _hooped(title, layout.b, layout.h, layout.cover, stirrups.diameter_mm, stirrups.legs)
    x = (1.0, layout.clear_span / 2, layout.clear_span - 1)[at]
    cut.bars = [(y, run.z, run.diameter) for run in layout.runs if run.start <= x <= run.end for y in run.y]
    return cut


def _of_column(detail: ColumnDetail, column: Member, title: Text, kind: str) -> Cut:
    """The column's x runs across the page."""
    shape = next((zone for zone in detail.zones if zone.kind == kind), detail.zones[0]).shape
    lines = ((*shape.ring, shape.ring[0]), *shape.crossties)
    return Cut(
        title,
        [(x, y) for y, x in column.section.outline],
        [(shape.diameter, [(x, y) for y, x in line]) for line in lines],
        [(x, y, detail.layout.bars.diameter_mm) for y, x in detail.positions],
    )


def _of_pier(pier: PierLayout, number: int, thickness: float, cover: float) -> Cut:
    length, hoops = pier.s1 - pier.s0, pier.bars.hoops
    cut = Cut(tr("Pier {number}", number=number), _box(0, -thickness / 2, length, thickness / 2))
    inset = cover + hoops.diameter_mm / 2
    y = thickness / 2 - inset
    if pier.horizontal:
        cut.ties += [(pier.horizontal.diameter_mm, [(inset, at), (length - inset, at)]) for at in (-y, y)]
    for start, end in pier.columns:
        rows = sorted(row.s for row in pier.column_rows if start <= row.s <= end)
        held = [rows[round(n)] for n in np.linspace(0, len(rows) - 1, hoops.legs_across)[1:-1]] if rows else []
        lines = [_box(start + inset, -y, end - inset, y), *([(s, -y), (s, y)] for s in held)]
        lines += [[(start + inset, at), (end - inset, at)] for at in np.linspace(-y, y, hoops.legs_along)[1:-1]]
        cut.ties += [(hoops.diameter_mm, line) for line in lines]
    for row in (*pier.column_rows, *pier.web_rows):
        across = np.linspace(-row.offset, row.offset, len(row.diameters))
        cut.bars += [(row.s, at, diameter) for at, diameter in zip(across, row.diameters, strict=True)]
    return cut


def _of_spandrel(beam: SpandrelLayout, number: int, thickness: float, cover: float) -> Cut:
    h, stirrups, main = beam.z1 - beam.z0, beam.bars.stirrups, beam.bars.main.diameter_mm
    title = tr("Coupling beam {number}", number=number)
    cut = _hooped(title, thickness, h, cover, stirrups.diameter_mm, stirrups.legs)
    x, side = thickness / 2 - cover - stirrups.diameter_mm - main / 2, beam.bars.side
    for count, depth in beam.layers:
        cut.bars += [(at, sign * (h / 2 - depth), main) for at in np.linspace(-x, x, count) for sign in (1, -1)]
    reach = h / 2 - beam.layers[-1][1]
    levels = np.linspace(-reach, reach, int(np.ceil(max(2 * reach, 0) / side.spacing_mm)) + 1)[1:-1]
    cut.bars += [(at, level, side.diameter_mm) for level in levels for at in (-x, x)]
    return cut


class Picture(QtWidgets.QWidget):
    def __init__(self, cuts: Sequence[Cut]) -> None:
        super().__init__()
        self.setObjectName("seis-section")
        self.cuts = cuts
        self._sizes = np.array([np.ptp(np.array(cut.outline), axis=0) for cut in cuts])
        width, height = self._sizes.max(0)
        self.setFixedHeight((13 if height > width / 4 else 6) * self.fontMetrics().height())

    def paintEvent(self, _event: QtGui.QPaintEvent) -> None:
        painter = QtGui.QPainter(self)
        painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
        painter.fillRect(self.rect(), QtGui.QColor("white"))
        line, cell = self.fontMetrics().height(), self.width() / len(self.cuts)
        room = np.array([cell - line, self.height() - 3 * line])
        scale = float((room / self._sizes.max(0)).min())
        for number, (cut, size) in enumerate(zip(self.cuts, self._sizes, strict=True)):
            painter.setPen(QtGui.QColor(_INK))
            caption = QtCore.QRectF(number * cell, self.height() - 2.2 * line, cell, 2.2 * line)
            words = f"{say(cut.title)}\n\u202a{size[0]:.0f} × {size[1]:.0f} mm\u202c"
            painter.drawText(caption, words, QtGui.QTextOption(Qt.AlignmentFlag.AlignHCenter))
            painter.save()
            painter.translate((number + 0.5) * cell, (line + room[1]) / 2)
            painter.scale(scale, -scale)
            painter.translate(*(-(np.min(cut.outline, axis=0) + size / 2)).tolist())
            _draw(painter, cut, 1 / scale)
            painter.restore()
        painter.end()


def _draw(painter: Any, cut: Cut, pixel: float) -> None:
    def path(points: Sequence[Point2]) -> QtGui.QPolygonF:
        return QtGui.QPolygonF([QtCore.QPointF(x, y) for x, y in points])

    painter.setPen(QtGui.QPen(QtGui.QColor(_INK), pixel))
    painter.setBrush(QtGui.QColor(_CONCRETE))
    painter.drawPolygon(path(cut.outline))
    for diameter, points in cut.ties:
        pen = QtGui.QPen(QtGui.QColor(_HOOP), max(diameter, pixel))
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        painter.setPen(pen)
        painter.drawPolyline(path(points))
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QtGui.QColor(_INK))
    for x, y, diameter in cut.bars:
        radius = max(diameter / 2, 1.5 * pixel)
        painter.drawEllipse(QtCore.QPointF(x, y), radius, radius)
