"""Steel buildings of one bay each way, with each kind of seismic system on all four sides."""

from itertools import pairwise

from seisworkbench import pipeline
from seisworkbench.model import sketch
from seisworkbench.model.building import Section
from seisworkbench.model.schema import overridden, parse
from seisworkbench.model.settings import Settings
from seisworkbench.sections.steel.catalogue import named
from seisworkbench.sections.steel.drawn import section_of
from tests.support.steel_frames import SETTINGS, bar, column, of_steel

HEIGHT = 3500.0
DECLARED = {
    "connection": "qualified", "plain_hinges": True, "support_spacing_m": 1.2, "flanges_supported": True,
    "splice": "full-penetration", "splice_height_m": 1.6, "gusset": "folding", "segment_detailed": True,
}  # fmt: skip
#: Each brace as (along, up, along, up), in shares of the bay and the storey.
BRACING = {
    None: (),
    "diagonal": ((0, 0, 1, 1),),
    "x": ((0, 0, 1, 1), (1, 0, 0, 1)),
    "x-in-pieces": ((0, 0, 0.5, 0.5), (0.5, 0.5, 1, 1), (1, 0, 0.5, 0.5), (0.5, 0.5, 0, 1)),
    "inverted-v": ((0, 0, 0.5, 1), (1, 0, 0.5, 1)),
    "v": ((0.5, 0, 0, 1), (0.5, 0, 1, 1)),
    "k": ((0, 0, 1, 0.5), (1, 0.5, 0, 1)),
    "central-link": ((0, 0, 0.425, 1), (1, 0, 0.575, 1)),
    "column-link": ((0, 0, 0.84, 1),),
    "knee": ((0, 0.6, 0.25, 1), (1, 0.6, 0.75, 1)),
}


def sides(span):
    """By name: the point at a share of the side and a height."""
    return {
        "S": lambda s, z: (s * span, 0.0, z),
        "N": lambda s, z: (s * span, span, z),
        "W": lambda s, z: (0.0, s * span, z),
        "E": lambda s, z: (span, s * span, z),
    }


def tower(bracing=None, storeys=3, columns="HEB260", beams="HEB260", braces="SHS140x140x10", span=6000.0):
    """`bracing` may be one for each storey. Objects are Column_1_2 (corner, storey), Beam_S_2 and Brace_S_2_0."""
    prisms, corners = [], ((0.0, 0.0), (span, 0.0), (span, span), (0.0, span))
    for n in range(1, storeys + 1):
        bottom, top = (n - 1) * HEIGHT, n * HEIGHT
        prisms += [column(f"Column_{i}_{n}", at, bottom, top, columns) for i, at in enumerate(corners, 1)]
        prisms.append(sketch.slab(f"Slab_{n}", sketch.rectangle(0, 0, span, span), top, 120.0))
        for side, at in sides(span).items():
            prisms.append(sketch.beam(f"Beam_{side}_{n}", at(0, 0)[:2], at(1, 0)[:2], top, section_of(named(beams))))
            for i, (s0, z0, s1, z1) in enumerate(BRACING[bracing[n - 1] if isinstance(bracing, list) else bracing]):
                ends = at(s0, bottom + z0 * HEIGHT), at(s1, bottom + z1 * HEIGHT)
                prisms.append(bar(f"Brace_{side}_{n}_{i}", *ends, braces, "brace"))
    return of_steel(prisms)


def trussed(panels="//oo``", columns="HEM400", chords="HEB120", webs="SHS120x120x10", bars=(20.0, 40.0)):
    """One storey with a truss on each side. A panel rises (/), falls (`), is crossed (x) or is open (o).

    Each chord is three objects, such as Top_S_0 to Top_S_2, cut where the first and last two panels end.
    """
    count, top, depth = len(panels), 5000.0, 1200.0
    span, high = depth * count, top - named(chords).h / 2
    corners = ((0.0, 0.0), (span, 0.0), (span, span), (0.0, span))
    prisms = [column(f"Column_{i}", at, 0.0, top, columns) for i, at in enumerate(corners, 1)]
    prisms.append(sketch.slab("Slab", sketch.rectangle(0, 0, span, span), top, 80.0))
    for side, at in sides(span).items():
        for n, (a, b) in enumerate(pairwise((0, 2 / count, 1 - 2 / count, 1))):
            prisms.append(bar(f"Top_{side}_{n}", at(a, high), at(b, high), chords))
            prisms.append(bar(f"Bottom_{side}_{n}", at(a, high - depth), at(b, high - depth), chords))
        for n, panel in enumerate(panels):
            a, b = n / count, (n + 1) / count
            prisms += [column(f"Post_{side}_{n}", at(a, 0)[:2], high - depth, high, webs)] * (n > 0)
            name, section = ("Bar", Section.rectangle(*bars)) if panel == "x" else ("Web", section_of(named(webs)))
            for i, (low, up) in enumerate({"/": [(a, b)], "`": [(b, a)], "x": [(a, b), (b, a)], "o": []}[panel]):
                prisms.append(sketch.bar(f"{name}_{side}_{n}_{i}", at(low, high - depth), at(up, high), section))
    return of_steel(prisms)


def checked(building, system, zone="3", pinned=None, systems=None, **changes):
    """Beams are pinned in a system of bracing alone."""
    pinned = system.endswith(("cbf", "ebf")) if pinned is None else pinned
    base = SETTINGS | {
        "site": {"zone": zone, "soil": "sb"},
        "system": {"x": system, "y": system} | (systems or {}),
        "steel_seismic": DECLARED,
        "objects": {name: {"releases": "both"} for name in building.names("beam") if pinned},
    }
    results = pipeline.check(building.drawing(), parse(Settings, overridden(base, changes, Settings)))
    assert not results.problems, [str(problem.message) for problem in results.problems]
    return results


def checks_of(results, prefix=""):
    """The Jordanian checks of the elements whose names begin so; without a prefix, of the building too."""
    found = [check for each in results.elements if each.element.object.startswith(prefix) for check in each.checks]
    return [check for check in found + results.findings.checks * (not prefix) if check.rule.id.startswith("JS")]


def unmet(results, prefix="", status=("fail", "not-checked")):
    return {check.rule for check in checks_of(results, prefix) if check.status in status}


def failed(results, prefix=""):
    return unmet(results, prefix, ("fail",))


def check_of(results, prefix, rule):
    return max((c for c in checks_of(results, prefix) if c.rule == rule), key=lambda check: check.ratio or 0)


def table(results, key):
    exhibits = (exhibit for chapter in results.findings.chapters for exhibit in chapter.exhibits)
    return next(exhibit for exhibit in exhibits if getattr(exhibit, "key", None) == key)
