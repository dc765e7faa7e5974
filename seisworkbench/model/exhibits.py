"""Tables, plots and workings as plain data, which the window and the report both show without knowing their subject.

Numbers are in internal units; the `unit` beside them is the one in which to show them.
"""

from dataclasses import dataclass
from typing import Literal

from seisworkbench.model.checks import Rule
from seisworkbench.model.formulas import Step
from seisworkbench.model.text import Text
from seisworkbench.model.units import Floats

Cell = Text | str | float | None


@dataclass(frozen=True)
class Quantity:
    """The heading of a column or of an axis."""

    title: Text
    unit: str = ""


@dataclass(frozen=True)
class Table:
    key: str
    title: Text
    columns: tuple[Quantity, ...]
    rows: tuple[tuple[Cell, ...], ...]


@dataclass(frozen=True, eq=False)
class Series:
    title: Text
    x: Floats
    y: Floats
    style: Literal["line", "points", "limit"] = "line"


@dataclass(frozen=True, eq=False)
class Contours:
    """A value in each cell between the lines `xs` and `ys` of a plan, and NaN where there is none. In the building,
    that plan is turned by `angle` and lies at the height `z`."""

    quantity: Quantity
    xs: Floats
    ys: Floats
    values: Floats
    angle: float
    z: float


@dataclass(frozen=True)
class Plot:
    key: str
    title: Text
    x: Quantity
    y: Quantity
    series: tuple[Series, ...]
    #: Drawn to scale, with the series as outlines on them.
    contours: Contours | None = None


@dataclass(frozen=True)
class Fact:
    """A value that is given or looked up, not calculated."""

    title: Text
    value: Cell
    unit: str = ""


Exhibit = Text | Fact | Step | Table | Plot


@dataclass(frozen=True)
class Chapter:
    """One subject of the whole building, such as the base shear. `methods` are the rules that it relies on."""

    key: str
    title: Text
    exhibits: tuple[Exhibit, ...]
    methods: tuple[Rule, ...] = ()
