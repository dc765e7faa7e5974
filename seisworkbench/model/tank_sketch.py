"""A tank to be drawn, with the frame or shaft that may hold it up."""

from dataclasses import dataclass, replace

import numpy as np

from seisworkbench.model.building import Section
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import key
from seisworkbench.model.settings.tanks import SHAPES
from seisworkbench.model.sketch import Grid, GridWall, Prism, Sketch
from seisworkbench.model.solids import Face, Solid
from seisworkbench.model.tanks import Vessel
from seisworkbench.model.text import tr
from seisworkbench.model.units import M

SUPPORTS = {"none": tr("On the ground or a roof"), "frame": tr("On a frame"), "shaft": tr("On a shaft")}


@dataclass(frozen=True, kw_only=True)
class DrawnTank(Prism):
    """A sketch's tank. `origin` is the middle of the floor's underside."""

    vessel: Vessel

    @property
    def placed(self) -> Vessel:
        x, y, z = self.origin
        angle = float(np.arctan2(self.x_axis[1], self.x_axis[0]))
        return replace(self.vessel, origin=(x, y, z + self.vessel.floor), angle=angle)

    def solid(self) -> Solid:
        vessel = self.placed
        rings = vessel.rings([*vessel.outside, *vessel.inside[::-1]])
        loops = np.arange(rings[..., 0].size).reshape(rings.shape[:2])
        head = len(vessel.outside) - 1
        faces: list[Face] = [(tuple(map(int, loops[0, ::-1])),), (tuple(map(int, loops[-1])),)]
        if vessel.roof:
            faces += [(tuple(map(int, loops[head])),), (tuple(map(int, loops[head + 1, ::-1])),)]
        for n in range(len(loops) - 1):
            sides = np.column_stack([loops[n], np.roll(loops[n], -1), np.roll(loops[n + 1], -1), loops[n + 1]])
            faces += [] if vessel.roof and n == head else [(tuple(map(int, side)),) for side in sides]
        points = rings.reshape(-1, 3)
        return Solid(object=self.name, label=self.name, points=points, faces=tuple(faces), ifc_type="Tank")


@dataclass(frozen=True, kw_only=True)
class TankLayout:
    shape: str = key(tr("Shape"), "circular", choices=SHAPES)
    diameter_m: float = key(tr("Inner diameter"), 6.0, low=1, high=100)
    length_m: float = key(tr("Inner length"), 6.0, low=1, high=100)
    width_m: float = key(tr("Inner width"), 4.0, low=1, high=100)
    wall_height_m: float = key(tr("Height of the wall"), 3.5, low=0.6, high=30)
    thickness_mm: float = key(tr("Wall thickness"), 250.0, low=100, high=2000)
    thickness_top_mm: float | None = key(tr("Wall thickness at the top"), None, low=100, high=2000)
    floor_mm: float = key(tr("Floor thickness"), 300.0, low=100, high=3000)
    roof_mm: float = key(tr("Roof thickness"), 0.0, low=0, high=1000)
    x_m: float = key(tr("Centre, X"), 0.0, low=-1e5, high=1e5)
    y_m: float = key(tr("Centre, Y"), 0.0, low=-1e5, high=1e5)
    z_m: float = key(tr("Level that it stands on"), 0.0, low=-1e4, high=1e4)
    support: str = key(tr("Support"), "none", choices=SUPPORTS)
    support_height_m: float = key(tr("Height of the support"), 12.0, low=2.5, high=60)
    column_mm: float = key(tr("Side of the columns"), 700.0, low=200, high=1500)
    beam_width_mm: float = key(tr("Beam width"), 400.0, low=200, high=1500)
    beam_depth_mm: float = key(tr("Beam depth"), 700.0, low=200, high=1500)
    shaft_mm: float = key(tr("Thickness of the shaft"), 300.0, low=150, high=1000)

    def __post_init__(self) -> None:
        if self.support != "none" and min(self._spans) < 2 * max(self.column_mm, self.shaft_mm):
            raise InputError(tr("The tank is too small for such a support."))

    @property
    def vessel(self) -> Vessel:
        circular = self.shape == "circular"
        length, width = (self.diameter_m,) * 2 if circular else (self.length_m, self.width_m)
        return Vessel(
            circular=circular, length=length * M, width=width * M, H=self.wall_height_m * M, t_base=self.thickness_mm,
            t_top=self.thickness_top_mm or self.thickness_mm, floor=self.floor_mm, roof=self.roof_mm,
        )  # fmt: skip

    def sketch(self) -> Sketch:
        """The tank comes last."""
        vessel, lift = self.vessel, 0.0 if self.support == "none" else self.support_height_m * M
        tank = DrawnTank(
            name="Tank", role="tank", outline=(), length=vessel.floor + vessel.H + vessel.roof, origin=(0.0, 0.0, lift),
            vessel=vessel, material="",
        )  # fmt: skip
        under = self._support(lift) if lift else Sketch(())
        return under.plus(tank).moved((self.x_m * M, self.y_m * M, self.z_m * M))

    @property
    def _spans(self) -> list[float]:
        """The corners of the support lie under the wall."""
        vessel = self.vessel
        return [round((side + vessel.t_base) * (0.5**0.5 if vessel.circular else 1), -2) for side in vessel.spans]

    def _support(self, height: float) -> Sketch:
        (x, y), lifts, is_frame = self._spans, max(round(height / (4 * M)), 1), self.support == "frame"
        sides = (((0, 0), (1, 0)), ((1, 0), (1, 1)), ((0, 1), (1, 1)), ((0, 0), (0, 1)))
        shaft = Grid(
            x_spans=(x,), y_spans=(y,), heights=(height / lifts,) * lifts,
            column=Section.rectangle(self.column_mm, self.column_mm),
            beam=Section.rectangle(self.beam_width_mm, self.beam_depth_mm),
            slab_thickness=0.0 if is_frame else self.shaft_mm, overhang=self.shaft_mm / 2,
            walls=() if is_frame else tuple(GridWall(*side, self.shaft_mm) for side in sides),
        )  # fmt: skip
        return shaft.sketch().moved((-x / 2, -y / 2, 0.0))
