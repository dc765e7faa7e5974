"""What a sheet is made of. Everything is in millimetres of paper, with y upwards."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from seisworkbench.model.building import Point2
from seisworkbench.output.palette import RED

Align = Literal["left", "centre", "right"]
#: Left, bottom, right and top.
Box = tuple[float, float, float, float]
SHARE_BEFORE: dict[Align, float] = {"left": 0.0, "centre": 0.5, "right": 1.0}
#: In font sizes: the height of a line of text, and how far its baseline lies under its middle.
LINE_HEIGHT, BASELINE = 1.2, 0.35


@dataclass(frozen=True)
class Layer:
    """A layer of the DXF, and the pen of what is on it."""

    name: str
    width: float
    colour: str = "#000000"
    dashes: tuple[float, ...] = ()


FRAME = Layer("S-FRAME", 0.5)
RULES = Layer("S-TABLE", 0.18)
TEXT = Layer("S-TEXT", 0.13)
DIMENSIONS = Layer("S-DIMS", 0.13, "#333333")
GRID = Layer("S-GRID", 0.13, "#777777", (6, 1, 1, 1))
CUT = Layer("S-CUT", 0.35)
SEEN = Layer("S-OUTLINE", 0.25)
HIDDEN = Layer("S-HIDDEN", 0.18, "#555555", (2, 1))
OPENINGS = Layer("S-OPENINGS", 0.18, "#555555")
BARS = Layer("S-BARS", 0.45, "#10307a")
HOOPS = Layer("S-HOOPS", 0.22, "#0b6b45")
STEEL = Layer("S-STEEL", 0.5)
STATUS = Layer("S-STATUS", 0.6, RED)
UNCHECKED = Layer("S-UNCHECKED", 0.5, "#6b6b6b", (1, 1.2))
CONCRETE_FILL = "#e6e6e6"


@dataclass(frozen=True, slots=True)
class Line:
    points: tuple[Point2, ...]
    layer: Layer

    def moved(self, dx: float, dy: float) -> "Line":
        return Line(_moved(self.points, dx, dy), self.layer)

    @property
    def extremes(self) -> tuple[Point2, ...]:
        return self.points


@dataclass(frozen=True, slots=True)
class Polygon:
    """The first ring is the outline, and any others are holes."""

    rings: tuple[tuple[Point2, ...], ...]
    layer: Layer
    fill: str | None = None

    def moved(self, dx: float, dy: float) -> "Polygon":
        return Polygon(tuple(_moved(ring, dx, dy) for ring in self.rings), self.layer, self.fill)

    @property
    def extremes(self) -> tuple[Point2, ...]:
        return self.rings[0]


@dataclass(frozen=True, slots=True)
class Circle:
    x: float
    y: float
    radius: float
    layer: Layer
    fill: str | None = None

    def moved(self, dx: float, dy: float) -> "Circle":
        return Circle(self.x + dx, self.y + dy, self.radius, self.layer, self.fill)

    @property
    def extremes(self) -> tuple[Point2, ...]:
        return (self.x - self.radius, self.y - self.radius), (self.x + self.radius, self.y + self.radius)


@dataclass(frozen=True, slots=True)
class Label:
    """One line of plain text. (`x`, `y`) is half way up it, at its left, centre or right; `angle` is in degrees."""

    text: str
    x: float
    y: float
    width: float
    size: float
    align: Align = "centre"
    angle: float = 0.0
    bold: bool = False
    layer: Layer = TEXT
    colour: str | None = None

    def moved(self, dx: float, dy: float) -> "Label":
        look = self.width, self.size, self.align, self.angle, self.bold, self.layer, self.colour
        return Label(self.text, self.x + dx, self.y + dy, *look)

    @property
    def extremes(self) -> tuple[Point2, ...]:
        """Its four corners."""
        left, half = -SHARE_BEFORE[self.align] * self.width, LINE_HEIGHT * self.size / 2
        right = left + self.width
        return tuple(self.point(u, v) for u, v in ((left, -half), (right, -half), (right, half), (left, half)))

    @property
    def baseline(self) -> Point2:
        return self.point(0, -BASELINE * self.size)

    def point(self, along: float, up: float) -> Point2:
        cos, sin = math.cos(math.radians(self.angle)), math.sin(math.radians(self.angle))
        return self.x + along * cos - up * sin, self.y + along * sin + up * cos


Shape = Line | Polygon | Circle | Label


@dataclass(frozen=True)
class Sheet:
    """`scale` is that of its main views: 100 for 1:100."""

    number: str
    title: str
    width: float
    height: float
    scale: float
    shapes: tuple[Shape, ...]


def box_of(points: Iterable[Point2]) -> Box:
    xs, ys = zip(*(list(points) or [(0.0, 0.0)]), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def corners(left: float, bottom: float, right: float, top: float) -> tuple[Point2, ...]:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def _moved(points: tuple[Point2, ...], dx: float, dy: float) -> tuple[Point2, ...]:
    return tuple([(x + dx, y + dy) for x, y in points])
