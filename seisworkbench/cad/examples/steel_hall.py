"""A steel hall of 30 × 24 m: portal frames, a wind girder at each gable, and crossed ties in the side walls."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from seisworkbench.cad.examples import Example
from seisworkbench.model.building import Point3
from seisworkbench.model.sketch import Prism, Sketch, bar, column
from seisworkbench.model.text import tr
from seisworkbench.sections.steel.catalogue import named
from seisworkbench.sections.steel.drawn import Pose, section_of

_SPAN, _EAVES, _PITCH, _BAY, _PANEL, _GIRDER_DEPTH = 30000.0, 12500.0, 0.08, 6000.0, 5000.0, 3000.0
_FRAMES = [n * _BAY for n in range(5)]
_STAYED = {"steel": {"flange_stays": True}}
_SECTIONS = {
    "Column": "HEB600",
    "Rafter": "HEB600",
    "Post": "HEA300",
    "Purlin": "HEA180",
    "Strut": "HEA160",
    "GirderPost": "HEA260",
    "Girder": "SHS150x150x5",
    "Tie": "L100x75x8",
}


def _roof(x: float, y: float, above: float = 0.0) -> Point3:
    return (x, y, _EAVES + _PITCH * min(x, _SPAN - x) + above)


def _bar(kind: str, mark: str, start: Point3, end: Point3, role: str = "beam") -> Prism:
    return bar(f"{kind}_{mark}", start, end, section_of(named(_SECTIONS[kind])), role)


def _frames() -> Iterator[Prism]:
    for n, y in enumerate(_FRAMES, 1):
        place = "End" if y in (_FRAMES[0], _FRAMES[-1]) else "Inner"
        for side, x in (("A", 0.0), ("B", _SPAN)):
            section = section_of(named(_SECTIONS["Column"]), Pose(turned=True))
            yield column(f"Column_{place}_{side}{n}", (x, y), 0.0, _EAVES, section)
            yield _bar("Rafter", f"{side}{n}", _roof(x, y), _roof(_SPAN / 2, y))
        for k in range(1, 6) if place == "End" else ():
            top = _roof(k * _PANEL, y)
            yield column(f"Post_{n}_{k}", top[:2], 0.0, top[2], section_of(named(_SECTIONS["Post"])))


def _purlins() -> Iterator[Prism]:
    above = (named(_SECTIONS["Rafter"]).h + named(_SECTIONS["Purlin"]).h) / 2
    for k in range(13):
        x = k * _PANEL / 2
        yield _bar(
            "Purlin",
            f"{'Inner' if 0 < k < 12 else 'Eaves'}_{k + 1}",
            _roof(x, _FRAMES[0], above),
            _roof(x, _FRAMES[-1], above),
        )


def _wind_girder(mark: str, gable: float, inwards: int) -> Iterator[Prism]:
    """A Pratt truss whose outer chord is the gable's rafter. Its posts run on to the next frame, which carries them."""
    outer, inner, far = (
        [_roof(k * _PANEL, gable + inwards * depth) for k in range(7)] for depth in (0.0, _GIRDER_DEPTH, _BAY)
    )
    for k in range(1, 6):
        yield _bar("GirderPost", f"{mark}_{k}", outer[k], far[k])
    for k in range(1, 5):
        yield _bar("Girder", f"{mark}_Chord{k}", inner[k], inner[k + 1], "brace")
    for k, next_inner in ((0, 1), (1, 2), (2, 3), (4, 3), (5, 4), (6, 5)):
        yield _bar("Girder", f"{mark}_Diagonal{k}", outer[k], inner[next_inner], "brace")


def _side_wall(side: str, x: float) -> Iterator[Prism]:
    for n, (y0, y1) in enumerate(pairwise(_FRAMES), 1):
        yield _bar("Strut", f"Eaves_{side}{n}", (x, y0, _EAVES), (x, y1, _EAVES))
        yield _bar("Strut", f"Wall_{side}{n}", (x, y0, _EAVES / 2), (x, y1, _EAVES / 2))
        for tier, (z0, z1) in enumerate(pairwise((0.0, _EAVES / 2, _EAVES)), 1) if n in (1, 4) else ():
            yield _bar("Tie", f"{side}{n}_{tier}a", (x, y0, z0), (x, y1, z1), "brace")
            yield _bar("Tie", f"{side}{n}_{tier}b", (x, y1, z0), (x, y0, z1), "brace")


def _wall(facing: str, width_m: float) -> dict[str, object]:
    return {"surface": f"wall-{facing}", "width_m": width_m, "weight_kPa": 0.12}


_PRISMS = (
    *_frames(),
    *_purlins(),
    *_wind_girder("South", _FRAMES[0], 1),
    *_wind_girder("North", _FRAMES[-1], -1),
    *_side_wall("A", 0.0),
    *_side_wall("B", _SPAN),
)

EXAMPLE = Example(
    "steel-hall",
    tr("Steel hall with wind girders and crossed ties"),
    Sketch(tuple(replace(prism, material="Steel") for prism in _PRISMS)),
    {
        "code": "syria",
        "site": {"zone": "2b", "soil": "sc"},
        "system": {"x": "steel-omrf", "y": "steel-ocbf"},
        "steel": {"grade": "s275"},
        "steel_seismic": {"connection": "elastic"},
        "joints": {"accept_proposals": True},
        "loads": {"altitude_m": 700, "wind": {"region": 3, "roof_suction": 0.8}},
        "objects": {
            "Rafter_*": _STAYED,
            "Column_Inner_*": {"cladding": [_wall("x", 6)], **_STAYED},
            "Column_End_*": {"cladding": [_wall("x", 3), _wall("y", 2.5)], **_STAYED},
            "Post_*": {"support": "pinned", "releases": "end", "cladding": [_wall("y", 5)]},
            "Purlin_*": {"releases": "both"},
            "Purlin_Inner_*": {"cladding": [{"width_m": 2.5, "weight_kPa": 0.15}]},
            "Purlin_Eaves_*": {"cladding": [{"width_m": 1.25, "weight_kPa": 0.15}]},
            "Strut_*": {"releases": "both"},
            "GirderPost_*": {"releases": "both"},
            "Tie_*": {"steel": {"tension_only": True}},
        },
    },
)
