"""One drawing at one scale. Points are in the building's millimetres; offsets and sizes in those of the paper."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, count, pairwise

import numpy as np

from seisworkbench.model.building import Point2
from seisworkbench.model.results import ElementResult
from seisworkbench.model.text import Text
from seisworkbench.model.units import M
from seisworkbench.output.drawings.lettering import NORMAL, SMALL, Room, one_line, outside, width_of, wrapped
from seisworkbench.output.drawings.shapes import (
    DIMENSIONS,
    GRID,
    HIDDEN,
    LINE_HEIGHT,
    TEXT,
    Align,
    Box,
    Circle,
    Label,
    Layer,
    Line,
    Polygon,
    Shape,
    box_of,
    corners,
)
from seisworkbench.output.presenter import Presenter

SCALES = (5, 10, 20, 25, 50, 100, 200, 500, 1000, 2000, 5000)
Words = Text | str


def scale_for(size: Point2, room: Point2, finest: float = 20) -> float:
    """The finest standard scale at which something of this width and height fits into that much paper."""
    needed = max(size[0] / room[0], size[1] / room[1], finest)
    return next((scale for scale in SCALES if scale >= needed), SCALES[-1])


class View:
    """No two of its texts overlap: one whose place is taken moves to the nearest that is free, on a leader.

    So write first what must not move. The sheet puts the title and the scale under the view, and says there whether
    any element that it `shows` fails or is not checked. A view with no scale is drawn in paper millimetres.
    """

    def __init__(
        self, presenter: Presenter, title: Words = "", scale: float | None = None, shows: Iterable[ElementResult] = ()
    ) -> None:
        self.presenter, self.title, self.scale, self.shows = presenter, title, scale, tuple(shows)
        #: A line under the title.
        self.remark: Words = ""
        self.shapes: list[Shape] = []
        self._room = Room()

    def paper(self, point: Point2, offset: Point2 = (0, 0)) -> Point2:
        scale = self.scale or 1
        return float(point[0]) / scale + offset[0], float(point[1]) / scale + offset[1]

    @property
    def box(self) -> Box:
        return box_of(point for shape in self.shapes for point in shape.extremes)

    def line(self, points: Iterable[Point2], layer: Layer) -> None:
        self.shapes.append(Line(tuple(map(self.paper, points)), layer))

    def polygon(
        self, ring: Iterable[Point2], layer: Layer, fill: str | None = None, holes: Iterable[Iterable[Point2]] = ()
    ) -> None:
        self.shapes.append(Polygon(tuple(tuple(map(self.paper, each)) for each in (ring, *holes)), layer, fill))

    def rectangle(self, box: Box, layer: Layer, fill: str | None = None) -> None:
        self.polygon(corners(*box), layer, fill)

    def circle(self, centre: Point2, radius: float, layer: Layer, fill: str | None = None) -> None:
        self.shapes.append(Circle(*self.paper(centre), radius / (self.scale or 1), layer, fill))

    def dot(self, centre: Point2, diameter: float, layer: Layer) -> None:
        """A bar that is cut."""
        radius = max(diameter / 2 / (self.scale or 1) - layer.width / 2, 0.08)
        self.shapes.append(Circle(*self.paper(centre), radius, layer, layer.colour))

    def keep_clear(self, ring: Iterable[Point2]) -> None:
        """No later text will lie on this convex patch."""
        self._room.take(tuple(map(self.paper, ring)))

    def text(
        self,
        words: Words,
        at: Point2,
        *offsets: Point2,
        align: Align = "centre",
        size: float = NORMAL,
        angle: float = 0.0,
        bold: bool = False,
        colour: str | None = None,
        layer: Layer = TEXT,
        leader: bool = False,
    ) -> None:
        """At the first of `offsets` from `at` that is free. They turn with the text: along it, and up from it."""
        line = one_line(self.presenter.text(words), self.presenter.right_to_left)
        if not line:
            return
        home = Label(line, *self.paper(at), width_of(line, size, bold), size, align, angle, bold, layer, colour)
        wanted = offsets or ((0.0, 0.0),)
        for tried, offset in enumerate(chain(wanted, _around(wanted[0], home))):
            x, y = home.point(*offset)
            label = home.moved(x - home.x, y - home.y)
            if self._room.is_free(patch := label.extremes):
                self._room.take(patch)
                self.shapes.append(label)
                if leader or tried >= len(wanted):
                    self._lead((home.x, home.y), patch)
                return

    def paragraph(
        self,
        words: Words,
        top_left: Point2,
        width: float,
        size: float = NORMAL,
        bold: bool = False,
        colour: str | None = None,
    ) -> float:
        """Wrapped to `width`, and set from the side where the language begins. Returns its height."""
        lines = wrapped(self.presenter.text(words), width, size, bold)
        pitch = (LINE_HEIGHT + 0.15) * size
        align: Align = "right" if self.presenter.right_to_left else "left"
        for row, line in enumerate(lines):
            offset = (width if align == "right" else 0.0, -(row + 0.5) * pitch)
            self.text(line, top_left, offset, align=align, size=size, bold=bold, colour=colour)
        return len(lines) * pitch

    def dimensions(self, points: Sequence[Point2], offset: float, texts: Sequence[Words] = ()) -> None:
        """A chain through points in a row, `offset` to the left of their way. Without `texts` it shows the lengths."""
        (x0, y0), (x1, y1) = points[0], points[-1]
        if (length := math.hypot(x1 - x0, y1 - y0)) < 0.5:
            return
        ux, uy = (x1 - x0) / length, (y1 - y0) / length

        def beside(point: Point2, left: float, along: float = 0.0) -> Point2:
            return self.paper(point, (along * ux - left * uy, along * uy + left * ux))

        past, reach = math.copysign(1.2, offset), math.copysign(min(abs(offset), 5), offset)
        self.shapes.append(Line((beside(points[0], offset, -1), beside(points[-1], offset, 1)), DIMENSIONS))
        for point in points:
            self.shapes.append(Line((beside(point, offset - 0.8 * reach), beside(point, offset + past)), DIMENSIONS))
            self.shapes.append(Line((beside(point, offset - 0.7, -0.7), beside(point, offset + 0.7, 0.7)), DIMENSIONS))
        scale, angle = self.scale or 1, readable(ux, uy)
        for index, (a, b) in enumerate(pairwise(points)):
            if math.dist(a, b) >= 0.5:
                x, y = beside(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), offset)
                words = texts[index] if texts else f"{math.dist(a, b):.0f}"
                places = [(0.0, 1.6), (0.0, -1.7), (0.0, 4.3), (0.0, -4.4)]
                width, room = width_of(self.presenter.text(words), SMALL), math.dist(a, b) / scale
                if width > room and index in (0, len(points) - 2):
                    # Too long for its place at an end of the chain, it goes beyond that end.
                    forwards = math.copysign(1, ux * math.cos(math.radians(angle)) + uy * math.sin(math.radians(angle)))
                    places.insert(0, (forwards * (1 if index else -1) * ((width + room) / 2 + 1), 1.6))
                self.text(words, (x * scale, y * scale), *places, size=SMALL, angle=angle, layer=DIMENSIONS)

    def level(self, at: Point2, z: float, side: int = 1) -> None:
        """The mark of a level, in metres, to the right of `at` or with `side` −1 to its left."""
        x, y = self.paper(at)
        self.shapes.append(Line(((x + side, y), (x + side * 16, y)), DIMENSIONS))
        tip = x + side * 3
        self.shapes.append(Polygon((((tip, y), (tip + 1, y + 1.6), (tip - 1, y + 1.6)),), DIMENSIONS, "#000000"))
        self.text(level_text(z), at, (side * 10.5, 1.7), (side * 10.5, -1.7), size=SMALL, layer=DIMENSIONS)

    def bubble(self, name: str, at: Point2, towards: Point2) -> None:
        """The name of a grid line that ends at `at`. Where bubbles crowd, it lies further along the unit vector."""
        radius = 3.6
        for step in count():
            reach = radius + step * 2.1 * radius
            x, y = self.paper(at, (towards[0] * reach, towards[1] * reach))
            if self._room.is_free(patch := corners(x - radius, y - radius, x + radius, y + radius)):
                break
        self._room.take(patch)
        if step:
            self.shapes.append(Line((self.paper(at), (x - towards[0] * radius, y - towards[1] * radius)), GRID))
        self.shapes += [Circle(x, y, radius, TEXT), Label(name, x, y, width_of(name, 3.0), 3.0)]

    def insert(self, other: "View", dx: float, dy: float) -> None:
        """Adds another view, such as a section at its own scale, moved by so much paper. Put it on empty paper."""
        self.shapes += [shape.moved(dx, dy) for shape in other.shapes]
        left, bottom, right, top = other.box
        self._room.take(corners(left + dx, bottom + dy, right + dx, top + dy))

    def clear_behind_text(self) -> None:
        """Breaks grid lines, hidden lines and leaders where they would run through a text."""
        labels = [shape for shape in self.shapes if isinstance(shape, Label)]
        patches = np.array([label.extremes for label in labels]).reshape(-1, 4, 2)
        shapes, self.shapes = self.shapes, []
        for shape in shapes:
            if isinstance(shape, Line) and shape.layer in (GRID, TEXT, HIDDEN) and len(shape.points) == 2:
                self.shapes += [Line(piece, shape.layer) for piece in outside(*shape.points, patches)]
            else:
                self.shapes.append(shape)

    def _lead(self, target: Point2, patch: Sequence[Point2]) -> None:
        middles = [((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b in pairwise((*patch, patch[0]))]
        nearest = min(middles, key=lambda middle: math.dist(middle, target))
        self.shapes += [Line((target, nearest), TEXT), Circle(*target, 0.25, TEXT, TEXT.colour)]


def level_text(z: float) -> str:
    return f"{z / M:+.2f}" if abs(z) >= 5 else "±0.00"


def readable(dx: float, dy: float) -> float:
    """The angle of text along this direction that reads from the bottom or the right of the sheet."""
    return 100 - (100 - round(math.degrees(math.atan2(dy, dx)), 3)) % 180


def _around(offset: Point2, label: Label) -> Iterator[Point2]:
    """Ever further places, first on the side to which the offset points."""
    up, along = math.copysign(1.3 * label.size, offset[1]), math.copysign(label.width / 2 + 1, offset[0])
    for ring in count(1):
        for across, rise in ((0, 1), (1, 1), (-1, 1), (0, -1), (1, 0), (-1, 0), (1, -1), (-1, -1)):
            yield offset[0] + across * along * (ring + 1) / 2, offset[1] + rise * up * ring
