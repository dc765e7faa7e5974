"""The loads of several cases. Forces and moments are along X, Y and Z, except a torque, which is about local x."""

from dataclasses import dataclass

from seisworkbench.model.units import Floats, Ints


@dataclass(frozen=True, eq=False, kw_only=True)
class LineLoads:
    """Loads that vary linearly over a stretch of a frame, one to a row, per unit of the frame's own length."""

    case: Ints
    frame: Ints
    #: (load, 2): the stations where it starts and ends.
    span: Floats
    #: (load, 2, 4): wX, wY, wZ and the torque, at each of those.
    values: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class PointLoads:
    case: Ints
    frame: Ints
    station: Floats
    #: (load, 4): FX, FY, FZ and the torque.
    values: Floats


@dataclass(frozen=True, eq=False, kw_only=True)
class Loads:
    cases: int
    #: (case, node, 6)
    nodal: Floats | None = None
    #: (case, diaphragm, 3): FX, FY and MZ at the centre.
    diaphragms: Floats | None = None
    #: (case, shell, 3): per unit area. Unlike nodal loads, these are counted exactly at a cut.
    surface: Floats | None = None
    lines: LineLoads | None = None
    points: PointLoads | None = None
