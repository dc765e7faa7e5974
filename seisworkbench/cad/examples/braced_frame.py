"""Five storeys of offices in zone 3: a pinned steel frame under concrete slabs, with special crossed bracing."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product

from seisworkbench.cad.examples import Example
from seisworkbench.model.sketch import Prism, Sketch, bar, beam, column, rectangle, slab
from seisworkbench.model.text import tr
from seisworkbench.sections.steel.catalogue import named
from seisworkbench.sections.steel.drawn import section_of

_XS, _YS = [n * 5000.0 for n in range(5)], [n * 5000.0 for n in range(4)]
_HEIGHT, _SLAB = 3500.0, 140.0
#: By storey, from the lowest.
_BRACES = ("SHS140x140x10", "SHS140x140x10", "SHS140x140x10", "SHS120x120x8", "SHS120x120x8")
_COLUMN, _BEAM = "HEB300", "IPE360"
#: Pairs of grid points.
_BRACED_BAYS = (
    *(((i, j), (i + 1, j)) for i in (0, 3) for j in (0, 3)),
    *(((i, 1), (i, 2)) for i in (0, 1, 3, 4)),
)


def _name(point: tuple[int, int]) -> str:
    return f"{'ABCDE'[point[0]]}{point[1] + 1}"


def _steelwork(n: int, bottom: float, top: float) -> Iterator[Prism]:
    at = {(i, j): (x, y) for (i, x), (j, y) in product(enumerate(_XS), enumerate(_YS))}
    for point, place in at.items():
        yield column(f"Column_{_name(point)}_{n}", place, bottom, top, section_of(named(_COLUMN)))
        for other in ((point[0] + 1, point[1]), (point[0], point[1] + 1)):
            if other in at:
                name = f"Beam_{_name(point)}_{_name(other)}_{n}"
                yield beam(name, place, at[other], top - _SLAB, section_of(named(_BEAM)))
    # Braces are aimed at the axes of the beams.
    drop = _SLAB + named(_BEAM).h / 2
    for a, b in (way for bay in _BRACED_BAYS for way in (bay, bay[::-1])):
        foot, head = (*at[a], max(bottom - drop, 0.0)), (*at[b], top - drop)
        yield bar(f"Brace_{_name(a)}_{_name(b)}_{n}", foot, head, section_of(named(_BRACES[n - 1])))


def _prisms() -> Iterator[Prism]:
    for n, (bottom, top) in enumerate(pairwise(k * _HEIGHT for k in range(len(_BRACES) + 1)), 1):
        yield from (replace(prism, material="Steel") for prism in _steelwork(n, bottom, top))
        yield slab(f"Slab_{n}", rectangle(-200.0, -200.0, _XS[-1] + 200, _YS[-1] + 200), top, _SLAB)


EXAMPLE = Example(
    "braced-frame",
    tr("Five storeys of steel with special bracing"),
    Sketch(tuple(_prisms())),
    {
        "code": "syria",
        "site": {"zone": "3", "soil": "sc"},
        "system": {"x": "steel-scbf", "y": "steel-scbf"},
        "steel": {"grade": "s275", "top_flange_held": True},
        "steel_seismic": {"gusset": "folding", "splice": "full-penetration", "splice_height_m": 1.5},
        "joints": {"accept_proposals": True},
        "loads": {"use": "office-private", "partitions_kPa": 1.0, "altitude_m": 700, "wind": {"region": 3}},
        "objects": {"Beam_*": {"releases": "both"}, "Column_*_1": {"support": "pinned"}},
    },
)
