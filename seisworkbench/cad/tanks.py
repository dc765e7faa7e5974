"""Draws a tank from its layout, which stays on the tank so that it can be drawn again with other sizes."""

from dataclasses import replace
from typing import Any

from seisworkbench.cad import store
from seisworkbench.cad.build import build
from seisworkbench.cad.tank_shape import add_tank, reshape
from seisworkbench.model.notices import Progress, no_progress
from seisworkbench.model.schema import parse, unparse
from seisworkbench.model.sketch import Sketch
from seisworkbench.model.tank_sketch import DrawnTank, TankLayout
from seisworkbench.model.units import M
from seisworkbench.output.stored import unwrapped, wrapped

_LAYOUT, _SUPPORT = "TankLayout", "TankSupport"


def layout_of(obj: Any) -> TankLayout | None:
    """Of a tank that `draw_tank` made, where it now stands."""
    if _LAYOUT not in obj.PropertiesList:
        return None
    layout, at = parse(TankLayout, unwrapped(getattr(obj, _LAYOUT), dict)), obj.Placement.Base
    under = layout.floor_mm / M + (layout.support != "none") * layout.support_height_m
    return replace(layout, x_m=round(at.x / M, 4), y_m=round(at.y / M, 4), z_m=round(at.z / M - under, 4))


def draw_tank(doc: Any, layout: TankLayout, tank: Any = None, progress: Progress = no_progress) -> Any:
    """A new tank; or `tank` with other sizes, and its support drawn afresh."""
    *support, drawn = layout.sketch().prisms
    assert isinstance(drawn, DrawnTank)
    if tank is None:
        tank = add_tank(drawn, doc)
        store.add_hidden(tank, "App::PropertyString", _LAYOUT, "")
        store.add_hidden(tank, "App::PropertyLinkListHidden", _SUPPORT, [])
    else:
        turn = tank.Placement.Rotation
        reshape(tank, drawn)
        tank.Placement.Rotation = turn
    for name in [old.Name for old in getattr(tank, _SUPPORT) if old]:
        doc.removeObject(name)
    before = {obj.Name for obj in doc.Objects}
    if support:
        build(Sketch(tuple(support)), doc, progress)
    # The user's own objects may come to share a material, so materials are never removed.
    made = [obj for obj in doc.Objects if obj.Name not in before and hasattr(obj, "Shape")]
    setattr(tank, _SUPPORT, made)
    setattr(tank, _LAYOUT, wrapped(unparse(layout)))
    doc.recompute([tank])
    return tank
