"""What a drawing in 3D is made of."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from seisworkbench.model.building import Building, Member, Point3, Wall
from seisworkbench.model.text import Text
from seisworkbench.model.units import Floats
from seisworkbench.output.palette import Swatch

FAINT = Swatch("#6f7780", "")


@dataclass(frozen=True, eq=False)
class Stroke:
    """`points` are (shape, corner, 3); `motion` is how far each moves. A swatch with a title goes in the legend."""

    kind: Literal["lines", "faces", "dots"]
    swatch: Swatch
    points: Floats
    #: The width of lines and dots in pixels; the transparency of faces.
    size: float
    motion: Floats | None = None


@dataclass(frozen=True)
class Note:
    point: Point3
    text: str
    colour: str


@dataclass(frozen=True, eq=False)
class Figure:
    """`notes` come in order of importance. `remarks` go under the title."""

    title: Text | str
    strokes: Sequence[Stroke]
    notes: Sequence[Note] = ()
    remarks: Sequence[Text | str] = ()

    @property
    def legend(self) -> tuple[Swatch, ...]:
        drawn = (stroke.swatch for stroke in self.strokes if stroke.swatch.title and stroke.points.size)
        return (*(Swatch("", remark) for remark in self.remarks), *dict.fromkeys(drawn))


def shapes(points: Any, corners: int) -> Floats:
    return np.array(points, float).reshape(-1, corners, 3)


def closed(rings: Floats) -> Floats:
    return np.concatenate([rings, rings[:, :1]], 1)


def axes_of(members: Sequence[Member]) -> Floats:
    return shapes([(member.start, member.end) for member in members], 2)


def planes_of(walls: Sequence[Wall]) -> Floats:
    return shapes([((*w.start, w.bottom), (*w.end, w.bottom), (*w.end, w.top), (*w.start, w.top)) for w in walls], 4)


def skeleton(building: Building, wanted: set[str]) -> list[Stroke]:
    """Member axes and wall outlines, as a background."""
    return [
        Stroke("lines", FAINT, axes_of([member for member in building.members if member.id in wanted]), 1),
        Stroke("lines", FAINT, closed(planes_of([wall for wall in building.walls if wall.id in wanted])), 1),
    ]


def along_wall(wall: Wall, s: Any, z: Any) -> Floats:
    """(..., 3): the points at `s` along a wall and the height `z`."""
    share, height = np.broadcast_arrays(np.asarray(s, float) / wall.length, z)
    plan = np.add(wall.start, share[..., None] * np.subtract(wall.end, wall.start))
    return np.concatenate([plan, height[..., None]], -1)
