"""A Jordanian house of four storeys on stone-concrete bearing walls, with a parapet and a water tank on its roof."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from seisworkbench.cad.examples import Example
from seisworkbench.model.building import Opening, Section
from seisworkbench.model.sketch import Prism, Sketch, beam, column, rectangle, slab, wall
from seisworkbench.model.text import tr

_XS, _YS, _HEIGHT, _STOREYS = (0.0, 4500.0, 9000.0, 13500.0, 18000.0), (0.0, 4000.0, 8000.0, 12000.0), 3200.0, 4
_THICKNESS, _ROOF = 300.0, _STOREYS * _HEIGHT
_EDGE = _THICKNESS / 2
_COLUMN, _BEAM = Section.rectangle(400, 400), Section.rectangle(300, 550)
#: Each facade runs from one corner to the next; the bays that are listed have a window.
_FACADES = {
    "South": ([(x, _YS[0]) for x in _XS], (1, 2)),
    "North": ([(x, _YS[-1]) for x in _XS], (1, 2)),
    "West": ([(_XS[0], y) for y in _YS], (1,)),
    "East": ([(_XS[-1], y) for y in _YS], (1,)),
}


def _storey(n: int) -> Iterator[Prism]:
    bottom, top = (n - 1) * _HEIGHT, n * _HEIGHT
    for name, (points, windowed) in _FACADES.items():
        bay = max(points[1][0] - points[0][0], points[1][1] - points[0][1])
        windows = [Opening((k + 0.5) * bay - 750, (k + 0.5) * bay + 750, 1000, 2200) for k in windowed]
        made = wall(f"{name}_{n}", points[0], points[-1], bottom, top, _THICKNESS, windows)
        yield replace(made, material="Stone-concrete")
    for i, x in enumerate(_XS):
        for j, y in enumerate(_YS):
            is_inner = 0 < i < len(_XS) - 1 and 0 < j < len(_YS) - 1
            section = _COLUMN if is_inner else Section.rectangle(_THICKNESS, _THICKNESS)
            yield column(f"Column_{'ABCDE'[i]}{j + 1}_{n}", (x, y), bottom, top, section)
    for j, y in enumerate(_YS[1:-1], 2):
        for i, (a, b) in enumerate(pairwise(_XS)):
            yield beam(f"Beam_{j}{'ABCD'[i]}_{n}", (a, y), (b, y), top, _BEAM)
    for i, x in enumerate(_XS[1:-1], 1):
        for j, (a, b) in enumerate(pairwise(_YS), 1):
            yield beam(f"Beam_{'ABCD'[i]}{j}_{n}", (x, a), (x, b), top, _BEAM)
    yield slab(f"Slab_{n}", rectangle(-_EDGE, -_EDGE, _XS[-1] + _EDGE, _YS[-1] + _EDGE), top, 160)


def _roof() -> Iterator[Prism]:
    for name, (points, _) in _FACADES.items():
        yield replace(wall(f"Parapet_{name}", points[0], points[-1], _ROOF, _ROOF + 1000, 150), material="Stone")
    outline = rectangle(8300, 3300, 9700, 4700)
    yield Prism(name="Water_tank", role="", outline=outline, length=1200, origin=(0, 0, _ROOF), material="")


EXAMPLE = Example(
    "stone-house",
    tr("Four-storey stone-concrete house (Jordan)"),
    Sketch((*(prism for n in range(1, _STOREYS + 1) for prism in _storey(n)), *_roof())),
    {
        "code": "jordan",
        "site": {"zone": "2a", "soil": "sb", "set_back_x_mm": 3000, "set_back_y_mm": 3000},
        "system": {"x": "stone-bearing-wall", "y": "stone-bearing-wall"},
        "loads": {"use": "residential", "partitions_kPa": 1.5, "snow_kPa": 0.75},
        "analysis": {
            "housing": {
                "residential": True,
                "wall_construction_ok": True,
                "dowels": {"diameter_mm": 12, "spacing_mm": 250, "embedment_mm": 500},
            }
        },
        "objects": {
            "Parapet_*": {"part": {"kind": "parapet", "capacity_kN": 90}},
            "Water_tank": {"part": {"kind": "tank", "weight_kN": 21, "capacity_kN": 12}},
        },
    },
)
