"""A one-bay braced frame whose beams, braces and feet are all pinned."""

from seisworkbench.model import sketch
from seisworkbench.model.joints import SteelJoint
from tests.support.steel_frames import SETTINGS, bar, checked, frame, of_steel

SPAN, HEIGHT = 5000.0, 3500.0
BRACED = SETTINGS | {"site": {"zone": "2b", "soil": "sc"}, "system": {"x": "steel-ocbf", "y": "steel-ocbf"}}
_CORNERS = ((0.0, 0.0), (SPAN, 0.0), (SPAN, SPAN), (0.0, SPAN))


def braced_frame(brace="SHS100x100x5", storeys=1):
    """The diagonals of opposite sides lean opposite ways."""
    braces = [
        bar(
            f"Brace{side}_{n + 1}",
            (*_CORNERS[side], n * HEIGHT),
            (*_CORNERS[side - 1], (n + 1) * HEIGHT - 165),
            brace,
            "brace",
        )
        for side in range(4)
        for n in range(storeys)
    ]
    return of_steel((*frame(storeys, columns="HEB200").prisms, *braces))


def pinned(building: sketch.Sketch, joints=None):
    objects = {name: {"releases": "both", "steel": {"top_flange_held": True}} for name in building.names("beam")}
    objects |= {name: {"support": "pinned"} for name in building.names("column") if name.endswith("_1")}
    return objects | {name: objects.get(name, {}) | {"joints": entry} for name, entry in (joints or {}).items()}


def with_joints(building, joints=None, accept=False, **settings):
    return checked(
        building, **BRACED | {"objects": pinned(building, joints), "joints": {"accept_proposals": accept}} | settings
    )


def joints_of(results, name=None):
    found = [result for result in results.elements if isinstance(result.element, SteelJoint)]
    return [result for result in found if name in (None, result.element.object)]


def joint_at(results, name, place):
    return next(result for result in joints_of(results, name) if result.element.place == place)
