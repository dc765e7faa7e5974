"""Steel bracing, trusses and portals, drawn as people draw them."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from seisworkbench.model import sketch
from seisworkbench.model.forces import Combinations, N
from seisworkbench.sections.steel.catalogue import named
from seisworkbench.sections.steel.drawn import Pose, section_of
from tests.support.steel_frames import SETTINGS, bar, column, of_steel

BRACED = SETTINGS | {"system": {"x": "steel-ocbf", "y": "steel-ocbf"}}
TIE = {"steel": {"tension_only": True}}


def short(name, start, end, section, role="brace", by=150.0):
    """It stops before each work point, for a gusset."""
    step = np.subtract(end, start) / math.dist(start, end) * by
    return bar(name, tuple(np.add(start, step)), tuple(np.subtract(end, step)), section, role)


def under(demands, **factors):
    row = [[factors.get(case.name, 0.0) for case in demands.cases]]
    return demands.resolved(Combinations(("test",), np.array(row), np.array([False])))


def axial_kN(building, demands, name, combination):
    """Of each element of the object, at its start."""
    return [demands.parts[m.id].combined(combination)[0, 0, N] / 1e3 for m in building.members if m.object == name]


def lecture_hall():
    """The wind girder and the vertical bracing of Structural Steel Design 2, examples 15-1 and 15-2; and settings.

    A pin-ended post holds up each joint, and raking props hold the columns along the gable.
    """
    outer, inner = ([(5000.0 * k, y, 12500.0) for k in range(7)] for y in (0.0, 3000.0))
    prisms = [column(f"Post_O{k}", outer[k][:2], 0, 12500, "SHS120x120x5") for k in range(1, 6)]
    prisms += [column(f"Post_I{k}", inner[k][:2], 0, 12500, "SHS120x120x5") for k in range(1, 6)]
    prisms.append(short("Girder_9", outer[3], inner[3], "UB203x133x25"))
    for side, at, out in (("L", lambda k: k, -1), ("R", lambda k: 6 - k, 1)):
        members = {
            "UB254x146x37": {1: (outer, 0, outer, 1), 2: (outer, 1, outer, 2), 3: (outer, 2, outer, 3)},
            "UB203x133x30": {4: (outer, 0, inner, 1), 10: (inner, 1, inner, 2), 11: (inner, 2, inner, 3)},
            "UB203x133x25": {
                5: (outer, 1, inner, 1), 6: (outer, 1, inner, 2), 7: (outer, 2, inner, 2), 8: (outer, 2, inner, 3),
            },
        }  # fmt: skip
        for section, ends in members.items():
            prisms += [short(f"Girder_{n}{side}", a[at(i)], b[at(j)], section) for n, (a, i, b, j) in ends.items()]
        x = outer[at(0)][0]
        A, B = ([(x, y, z) for z in (0.0, 6250.0, 12500.0)] for y in (0.0, 6000.0))
        for name, line in (("A", A), ("B", B)):
            prisms.append(column(f"Column_{name}{side}", line[0][:2], 0, 12500, "HEB240"))
            prisms.append(short(f"Prop_{name}{side}", (x + out * 6000, line[0][1], 0.0), line[2], "SHS120x120x5", by=0))
        for tier in (1, 2):
            prisms.append(short(f"Strut_{tier}{side}", A[tier], B[tier], "UB203x133x30", "beam", by=120))
            prisms.append(short(f"Tie_up{tier}{side}", A[tier - 1], B[tier], "L100x75x8", by=300))
            prisms.append(short(f"Tie_down{tier}{side}", B[tier - 1], A[tier], "L100x75x8", by=300))

    def wind(kN, position):
        return {"loads": [{"case": "wind", "direction": "+y", "point_kN": kN, "position": position}]}

    objects = {
        "Post_*": {"support": "pinned", "releases": "end"},
        "Column_*": {"support": "pinned"},
        "Strut_*": {"releases": "both"},
        "Tie_*": TIE,
        **{f"Post_O{k}": wind(kN, 1) for k, kN in enumerate((30, 32, 34, 32, 30), 1)},
        **{f"Strut_2{side}": wind(14, 0) for side in "LR"},
    }
    # Only one end of the girder is held along it.
    return of_steel(prisms).without("Prop_AR"), BRACED | {"objects": objects}


def portals(rise=600.0, flange=False):
    """Two frames of 12 m, with purlins on the rafters that overhang, and a side rail. `flange`: no parts overlap."""
    slope, prisms = rise / 6000, []
    for n, y in enumerate((0.0, 5000.0)):
        for side, x, way in (("A", 0.0, 1), ("B", 12000.0, -1)):
            top, section = 5000 + 170 * flange, section_of(named("HEB300"), Pose(turned=True))
            prisms.append(sketch.column(f"Column_{side}{n}", (x, y), 0, top, section))
            foot = (x + way * 150 * flange, y, 5000 + 150 * flange * slope)
            prisms.append(bar(f"Rafter_{side}{n}", foot, (6000.0, y, 5000 + rise), "IPE360"))
    for k, x in enumerate((1000.0, 3000.0, 5000.0, 7000.0, 9000.0, 11000.0)):
        z = 5000 + slope * min(x, 12000 - x) + 180 * math.hypot(1, slope) + 70
        prisms.append(bar(f"Purlin_{k}", (x, -800.0, z), (x, 5000.0, z), "IPE140"))
    prisms.append(bar("Rail", (-190.0, 0.0, 2500.0), (-190.0, 5000.0, 2500.0), "IPE140"))
    prisms += [bar(f"Eaves_{x:.0f}", (x, 0.0, 5000.0), (x, 5000.0, 5000.0), "HEA160") for x in (0.0, 12000.0)]
    return of_steel(prisms)


def pratt_shed(depth=2000.0, rise=0.0, typed=True):
    """Two trusses of six 2 m panels on cantilever columns. The chords are whole, and purlins lie on the joints."""
    prisms = []
    for n, y in enumerate((0.0, 5000.0)):
        low = [(2000.0 * k, y, 5000.0) for k in range(7)]
        high = [(2000.0 * k, y, 5000 + depth + rise * min(k, 6 - k) / 3) for k in range(7)]
        prisms += [column(f"Column_{n}{k}", low[k][:2], 0, high[k][2]) for k in (0, 6)]
        prisms.append(bar(f"Bottom_{n}", low[0], low[6], "SHS100x100x5"))
        ends = [high[0], high[3], high[6]] if rise else [high[0], high[6]]
        prisms += [bar(f"Top_{n}{k}", a, b, "SHS120x120x5") for k, (a, b) in enumerate(pairwise(ends))]
        for k in range(1, 6):
            post = column(f"Post_{n}{k}", low[k][:2], 5050, high[k][2] - 60, "SHS60x60x4")
            prisms.append(replace(post, role="brace") if typed else post)
        for k, to in ((0, 1), (1, 2), (2, 3), (4, 3), (5, 4), (6, 5)):
            prisms.append(short(f"Diagonal_{n}{k}", high[k], low[to], "SHS60x60x4", "brace" if typed else "column"))
    for k, (x, _, z) in enumerate(high[1:6], 1):
        prisms.append(bar(f"Purlin_{k}", (x, 0.0, z + 130), (x, 5000.0, z + 130), "IPE140"))
    return of_steel(prisms)


def braced_box(pattern="x", sections=("SHS100x100x5",) * 3, link=0.0):
    """One 5 m bay each way under slabs, braced on all four sides: x, chevron, or one diagonal. And its settings."""
    corners, prisms = [(0.0, 0.0), (5000.0, 0.0), (5000.0, 5000.0), (0.0, 5000.0)], []
    for n, section in enumerate(sections, 1):
        z0, z1 = 3500.0 * (n - 1), 3500.0 * n
        prisms.append(sketch.slab(f"Slab_{n}", tuple(corners), z1, 120))
        foot, head = max(z0 - 270, 0.0), z1 - 270
        for k, (a, b) in enumerate(pairwise([*corners, corners[0]])):
            prisms += [column(f"Column_{k}_{n}", a, z0, z1), bar(f"Beam_{k}_{n}", (*a, head), (*b, head))]
            for mark, start, end in (("a", a, b), ("b", b, a))[: 1 if pattern == "one" else 2]:
                reach = 0.5 - link / 10000 if pattern == "chevron" else 1.0
                to = np.add(start, reach * np.subtract(end, start))
                prisms.append(short(f"Brace_{k}{mark}_{n}", (*start, foot), (*to, head), section, by=300))
    return of_steel(prisms), BRACED | {"objects": {"Beam_*": {"releases": "both"}, "Column_*_1": {"support": "pinned"}}}
