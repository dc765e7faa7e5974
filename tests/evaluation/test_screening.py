"""Tier 1: the checklists and the quick checks, from the model."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from seisworkbench import pipeline
from seisworkbench.cad.examples.old_frame import EXAMPLE, GRID, INFILL
from seisworkbench.calculations import calculate
from seisworkbench.codes.jordan.existing import quick
from seisworkbench.codes.jordan.existing.checklists import ITEMS, PARAPET
from seisworkbench.evaluation import with_assumed_strengths
from seisworkbench.model.building import Section
from seisworkbench.model.notices import InputError
from seisworkbench.model.sketch import GridWall, bar, beam, rectangle, slab, wall
from seisworkbench.output.stored import decode_results, encode_results
from seisworkbench.sections.steel.catalogue import named
from seisworkbench.sections.steel.drawn import Pose, section_of
from seisworkbench.sections.steel.profile import profile
from tests.support.existing import COMPLIANT, SITE, element, evaluated, governing, item
from tests.support.sketches import frame, settings

IO = {"performance": "immediate-occupancy"}
CASES = Path(__file__).parents[1] / "cases"
BOX = (GridWall((0, 0), (1, 0)), GridWall((1, 2), (2, 2)), GridWall((0, 1), (0, 2)), GridWall((2, 0), (2, 1)))


def masonry(*place):
    return replace(wall(*place), material="Masonry")


def failing(results):
    failed = {check.rule for check in results.findings.checks if check.status == "fail"}
    return {key for key, each in ITEMS.items() if each.rule in failed}


def steel(name):
    return section_of(named(name), Pose(False))


def in_steel(sketch):
    return replace(sketch, prisms=tuple(p if p.role == "slab" else replace(p, material="Steel") for p in sketch.prisms))


def test_the_old_frame_is_flagged_with_site_and_materials_alone():
    results = evaluated(EXAMPLE.sketch)
    assert results.verdict == "fail"
    assert {"soft-storey", "weak-storey", "interfering-walls", "infill-slenderness"} <= failing(results)
    assert "storey 1" in str(item(results, "soft-storey").where)
    for name, is_soft in (("Column_C2_1", True), ("Column_C2_2", False)):
        assert any(check.rule == ITEMS["soft-storey"].rule for check in element(results, name).checks) == is_soft
    assert "masonry infill" in str(results.findings.warnings[-1].message)
    assert "Tier 1" in str(decode_results(encode_results(results)).headline)
    with pytest.raises(InputError, match=r"system\.x is missing"):
        pipeline.check(EXAMPLE.sketch.drawing(), settings(SITE))


@pytest.mark.parametrize("storeys", [1, 5])
def test_adding_walls_clears_the_soft_storey(storeys):
    top = sum(GRID.heights[:storeys])
    ends = [((4000, y), (8000, y)) for y in (0, 9000)] + [((x, 0), (x, 4500)) for x in (4000, 12000)]
    walls = [wall(f"New{n}", *pair, 0, top, 250) for n, pair in enumerate(ends)]
    assert item(evaluated(EXAMPLE.sketch.plus(*walls)), "soft-storey").status == "pass"


def test_infill_alone_makes_a_soft_storey_or_torsion():
    level = replace(GRID, heights=(3000,) * 3).sketch()
    assert not failing(evaluated(level))
    lowered = [replace(p, origin=(*p.origin[:2], p.origin[2] - 1200)) for p in INFILL[:8]]
    assert "soft-storey" in failing(evaluated(level.plus(*lowered)))
    assert "torsion" in failing(evaluated(level.plus(masonry("Party", (0, 0), (16000, 0), 0, 2500, 300))))


def test_unanswered_is_never_compliant_and_no_answer_hides_what_the_model_shows():
    sound, site = frame(3, 3, 2), {"zone": "1"}
    open_items = evaluated(sound, site=site)
    assert open_items.verdict == "incomplete"
    assert {result.status for result in open_items.elements} == {"not-checked"}
    assert evaluated(sound, site=site, evaluation={"answers": COMPLIANT}).verdict == "pass"
    assert (
        evaluated(sound, site=site, evaluation={"answers": COMPLIANT | {"stairs": "unknown"}}).verdict == "incomplete"
    )
    assert "soft-storey" in failing(evaluated(EXAMPLE.sketch, evaluation={"answers": COMPLIANT}))
    with pytest.raises(InputError, match="soft-storey"):
        evaluated(sound, evaluation={"answers": {"soft-story": "compliant"}})


def braced(section="SHS100x100x5", tension_only=False):
    grid = frame(2, 2, 2, column=steel("HEB200"), beam=steel("IPE200"))
    braces = [bar(f"Brace{n}", (0, 0, 3200 * n), (5000, 0, 3200 * n + 3100), steel(section)) for n in range(2)]
    return in_steel(grid.plus(*braces))


def test_the_engineer_can_fail_every_item():
    answers = {key: {"answer": "non-compliant", "note": "seen"} for key in ITEMS}
    given = {"answers": answers, **IO}
    found = set().union(
        *(failing(evaluated(s, evaluation=given)) for s in (EXAMPLE.sketch, frame(walls=BOX), braced()))
    )
    assert found == set(ITEMS)


def _tower():
    return frame(3, 2, 1).plus(*(p for p in frame(2, 2, 3).prisms if not p.name.endswith("_1")))


def _with_hole():
    hole = slab("Slab_1", rectangle(0, 0, 10000, 10000), 3200, 150, [rectangle(1000, 100, 4000, 2000)])
    return frame(storeys=1, walls=BOX).without("Slab_1").plus(hole)


def _k_and_chevron():
    tube, points = steel("SHS100x100x5"), {"K": (5000, 0, 1600), "V": (0, 2500, 3100)}
    return in_steel(braced().plus(*(bar(f"Brace{name}", (0, 0, 0), end, tube) for name, end in points.items())))


def _offset_beam():
    return (
        frame().without("Beam_A1_B1_1").plus(beam("Edge", (0, -150), (5000, -150), 3200, Section.rectangle(200, 600)))
    )


LIGHT_WALL = {
    "end": ["4T12"], "hoops": {"diameter_mm": 6, "spacing_mm": 200},
    **{f"web_{way}": {"diameter_mm": 6, "spacing_mm": 400} for way in ("vertical", "horizontal")},
}  # fmt: skip
OLD_COLUMN = {"bars": "4T14", **{f"hoops_{at}": {"diameter_mm": 6, "spacing_mm": 250} for at in ("end", "mid")}}
NEIGHBOUR = {"direction": "x", "gap_mm": 50, "height_m": 9, "displacement_mm": 0}
FAULTS = {
    "brace-layout chevrons": (_k_and_chevron, {"evaluation": IO}),
    "beam-offsets": (_offset_beam, {"evaluation": IO}),
    "frame-lines": (lambda: frame(2, 0, 1, slab_thickness=0), {}),
    "geometry": (_tower, {}),
    "mass": (frame, {"objects": {"Slab_2": {"finishes_kPa": 12}}}),
    "vertical-discontinuity": (lambda: frame().without("Column_B2_1"), {}),
    "torsion wall-lines": (lambda: frame(walls=BOX[:1]), {}),
    "stiffness-below weak-storey": (
        lambda: frame().plus(*(p for p in frame(storeys=1, walls=BOX).prisms if p.role == "wall")),
        {},
    ),
    "adjacent-buildings": (frame, {"site": {"neighbours": [NEIGHBOUR]}}),
    "frame-bays overturning": (lambda: frame(1, 1, 5, span=3000), {}),
    "flat-slabs": (lambda: frame(beam=None), {}),
    "captive-columns": (lambda: frame().plus(masonry("Sill", (0, 0), (5000, 0), 0, 1800, 200)), {}),
    "ties": (frame, {"objects": {"Column_A1_1": {"column_bars": OLD_COLUMN}}}),
    "wall-reinforcement": (lambda: frame(walls=BOX), {"objects": {"Wall1_1": {"wall_bars": LIGHT_WALL}}}),
    "wall-aspect wall-thickness": (
        lambda: frame(2, 2, 4, 3000, 4500, walls=[replace(w, thickness=120) for w in BOX]),
        {"evaluation": IO},
    ),
    "openings-at-walls": (_with_hole, {}),
    "brace-lines brace-bays brace-slenderness": (braced, {}),
}


@pytest.mark.parametrize("names", FAULTS)
def test_the_model_finds(names):
    sketch, changes = FAULTS[names]
    assert set(names.split()) <= failing(evaluated(sketch(), **changes))


def test_a_slender_parapet_fails():
    results = evaluated(frame(storeys=1).plus(masonry("Parapet", (0, 0), (10000, 0), 3200, 4200, 150)))
    assert governing(results, PARAPET).ratio == pytest.approx(1000 / 150 / 1.5)


def test_each_quick_check_can_fail():
    heavy = {"site": {"zone": "3"}, "loads": {"finishes_kPa": 30, "roof_finishes_kPa": 30}, "evaluation": IO}
    precast = heavy | {"evaluation": {"connection_capacity_kNm": 50, **IO}}
    for sketch, changes, rules in (
        (frame(storeys=4), precast, (quick.DRIFT, quick.COLUMN_SHEAR, quick.CONNECTION, quick.OVERTURNING)),
        (frame(walls=BOX), heavy, (quick.WALL_SHEAR,)),
        (braced(), heavy, (quick.BRACE_STRESS,)),
        (EXAMPLE.sketch, {}, (quick.MASONRY_SHEAR,)),
    ):
        results = evaluated(sketch, **changes)
        assert [governing(results, rule).status for rule in rules] == ["fail"] * len(rules)


def _case(name):
    return json.loads((CASES / f"existing-quick-checks--{name}.json").read_text())


def _weighed(sketch, case, objects=None, **evaluation):
    """With finishes that bring each floor to the weight of the case."""
    given = case["input"]
    common = {
        "site": {"zone": given["zone"], "soil": given["soil"]},
        "concrete": {"fc_MPa": given.get("fc_MPa", 20), "unit_weight_kN_per_m3": 15},
        "steel": {"fy_MPa": given.get("fy_MPa")},
        "evaluation": {"performance": given["performance"], **evaluation},
    }

    def run(loads):
        slabs = {f"Slab_{n}": {"finishes_kPa": load, "partitions_kPa": 0} for n, load in enumerate(loads, 1)}
        return evaluated(sketch, objects=slabs | (objects or {}), **common)

    bare, unit = ([s.weight for s in run([load] * len(given["storeys"])).response.storeys] for load in (0, 1))
    return run([(s["weight_kN"] * 1e3 - a) / (b - a) for s, a, b in zip(given["storeys"], bare, unit, strict=True)])


def _agrees(results, case, **rules):
    expected = case["expected"]
    assert results.response.directions[0].base_shear / 1e3 == pytest.approx(expected["V_kN"], rel=0.01)
    assert [s.shears[0] / 1e3 for s in results.response.storeys] == pytest.approx(
        expected["storey_shears_kN"], rel=0.01
    )
    place = f"X, storey {case['input'].get('storey', 1)}"
    for name, rule in rules.items():
        own = (c for result in results.elements for c in result.checks if c.rule == rule and str(c.where) == place)
        rows = next(c for c in results.findings.chapters if c.key == "quick-checks").exhibits[-1].rows
        ratios = [check.ratio for check in own] or [r[4] for r in rows if (str(r[0]), r[1]) == (place, rule.id)]
        assert max(ratios) == pytest.approx(expected[f"{name}_ratio"], rel=0.01)


def test_the_frames_of_the_cases_drawn():
    case, sizes = (
        _case("concrete-frame-fails"),
        {"column": Section.rectangle(500, 300), "beam": Section.rectangle(300, 500)},
    )
    results = _weighed(frame(4, 3, 4, span=4500, **sizes), case)
    _agrees(results, case, drift=quick.DRIFT, column_shear=quick.COLUMN_SHEAR)
    case, types = _case("precast-connection-fails"), dict.fromkeys(("type_x", "type_y"), "precast-moment-frame")
    results = _weighed(frame(4, 2, 2, height=4000), case, connection_capacity_kNm=260, **types)
    _agrees(results, case, column_shear=quick.COLUMN_SHEAR, connection=quick.CONNECTION)


@pytest.mark.parametrize(("name", "material"), [("shear-wall-io", "concrete"), ("stone-concrete", "stone-concrete")])
def test_the_walls_of_the_cases_drawn(name, material):
    case, corners = _case(name), ((0, 0), (1, 0), (1, 1), (0, 1))
    storeys, t = case["input"]["storeys"], case["input"]["walls"]["area_m2"] * 1e6 / 20000
    legs = tuple(GridWall(corners[n - 1], corners[n], t) for n in range(4))
    sketch = frame(1, 1, len(storeys), 10000, storeys[0]["height_m"] * 1e3, walls=legs)
    results = _weighed(sketch, case, {name: {"material": material} for name in sketch.names("wall")})
    _agrees(results, case, wall_shear=quick.WALL_SHEAR if material == "concrete" else quick.MASONRY_SHEAR)


def test_the_braces_of_the_case_drawn():
    case, tube = _case("steel-braced"), section_of(profile("rhs", 120, 120, 6, 6), Pose(False))
    grid = frame(2, 2, 2, 6000, 4000, column=steel("HEB200"), beam=steel("IPE300"))
    braces = [
        bar(f"Brace{n}_{x}_{y}", (x, y, 4000 * n), (6000, y, 4000 * n + 4000), tube)
        for n in (0, 1) for x in (0, 12000) for y in (0, 12000)
    ]  # fmt: skip
    cold = {name: {"steel": {"cold_formed": False}} for name in (brace.name for brace in braces)}
    _agrees(_weighed(in_steel(grid.plus(*braces)), case, cold), case, brace=quick.BRACE_STRESS)


def test_unknown_strengths_are_an_old_buildings():
    assert with_assumed_strengths({})["concrete"] == {"fc_MPa": 14, "fy_MPa": 230}
    assert with_assumed_strengths({"concrete": {"FC_mpa": 20}})["concrete"]["fc_MPa"] == 20


def test_a_light_gravity_load_excuses_overturning():
    given = _case("concrete-frame-fails")["input"]
    given["overturning"]["gravity_N_kN"] = 60
    assert calculate("existing-quick-checks", given).values["overturning_ratio"] == pytest.approx(0.2)
    given["overturning"] |= {"gravity_N_kN": 330, "frame_length_m": 3}
    assert calculate("existing-quick-checks", given).values["overturning_ratio"] == pytest.approx(1.1)
