"""The design of walls: its bars pass when entered, fit, and continue up the height."""

import random
import re
from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np
import pytest
from matplotlib.path import Path

from seisworkbench.calculations import calculate
from seisworkbench.calculations.rc_wall import CALCULATION
from seisworkbench.codes.syria.walls import shear
from seisworkbench.design import walls
from seisworkbench.design.walls import plan
from seisworkbench.model.bars.common import total_area
from seisworkbench.model.bars.wall import WallBars
from seisworkbench.model.building import Opening
from seisworkbench.model.notices import InputError
from seisworkbench.model.schema import parse, unparse
from seisworkbench.model.settings.objects import Assignment
from tests.support.wall_jobs import STOREY, chain, designed, failed, straight, wall_job

DOOR = Opening(1200, 2200, 0, 2200)


def random_wall(seed):
    pick = random.Random(seed)
    a, b = pick.randrange(2500, 7000, 50), pick.randrange(700, 5000, 50)
    shapes = (
        straight(pick.randrange(400, 2000, 50)),
        straight(a),
        straight(a + 2000),
        chain((0, b), (0, 0), (a, 0)),
        [((0, 0), (a, 0)), ((a / 2, 0), (a / 2, b))],
        chain((a, 0), (0, 0), (0, b), (a, b)),
        chain((0, 0), (a, 0), (a + b, b)),
    )
    legs, thickness = shapes[seed % 7], pick.choice((150, 200, 250, 300, 400))
    length = max(end[0] for _, end in legs)
    start = pick.randrange(500, 2000, 50)
    return {
        "legs": legs,
        "storeys": pick.choice((1, 2)),
        "thickness": thickness,
        "stress": pick.uniform(0.1, 4),
        "shear": (pick.uniform(0, 1.2) * thickness * length, pick.uniform(0, 1.2) * thickness * b * (len(legs) > 1)),
        "lever": pick.uniform(0.5, 3) * min(length, 4000),
        "openings": [Opening(start, start + pick.randrange(800, 2000, 100), 0, 2200)] * (seed % 7 == 2),
        "spandrel_shear": pick.uniform(0, 2000) * thickness,
        "earth": pick.choice((None, None, 0.015)),
        "zone": pick.choice((("2a", 0.15), ("3", 0.3))),
        "top_displacement": pick.uniform(1, 25),
        "concrete": {
            "fc_MPa": pick.choice((20, 25, 35)),
            "fy_MPa": pick.choice((360, 400, 420)),
            "fyt_MPa": pick.choice((240, 400)),
            "bar_diameters_mm": pick.choice(([8, 10, 12, 14, 16, 18, 20, 22, 25], [10, 12, 16, 20, 25, 32])),
        },
        "walls": {
            "omega_method": pick.choice(("eq_4_4", "eq_4_4", "eq_4_3", "aci_318_19")[: 3 if len(legs) > 1 else 4])
        },
    }


def bars_in_plan(result):
    """(x, y, diameter) of every vertical bar; each is checked to lie inside its cover."""
    wall, (x, y) = result.element, plan.direction(result.element)
    for pier in result.bars.piers:
        for row in pier.column_rows + pier.web_rows:
            for t, size in zip(np.linspace(-row.offset, row.offset, len(row.diameters)), row.diameters, strict=True):
                assert (
                    min(row.s, pier.s1 - pier.s0 - row.s, wall.thickness / 2 - abs(t)) - size / 2 >= result.bars.cover
                )
                yield *np.add(plan.point(wall, pier.s0 + row.s), (-y * t, x * t)), size


def check_random_wall(seed):
    wall = random_wall(seed)
    results = designed(**wall)
    assert all(
        result.status != "not-checked" and (result.status == "fail") == bool(result.remedy) for result in results
    )
    entered = {one.element.id: Assignment(wall_bars=parse(WallBars, unparse(one.bars.as_entered))) for one in results}
    for result, again in zip(results, designed(**wall, assigned=entered), strict=True):
        assert again.bars_entered
        assert again.bars == result.bars
        assert [(one.rule, one.ratio) for one in again.checks] == [(one.rule, one.ratio) for one in result.checks]
    if failed(results):
        assert not any("These bars pass" in str(result.remedy) for result in results)
        return
    bars = [bar for result in results if result.element.storey == 1 for bar in bars_in_plan(result)]
    assert {bar[2] for bar in bars} <= set(wall["concrete"]["bar_diameters_mm"])
    if seed % 7 != 6:  # the rectangles of skew legs overlap a little
        assert min(np.hypot(a[0] - b[0], a[1] - b[1]) - (a[2] + b[2]) / 2 for a, b in combinations(bars, 2)) >= 25


@pytest.mark.parametrize("seed", range(21))
def test_a_design_passes_when_entered_and_fits_or_fails_with_a_remedy(seed):
    check_random_wall(seed)


@pytest.mark.parametrize("seed", range(12))
def test_the_design_of_a_single_section_passes_when_fed_back(seed):
    pick = random.Random(seed)
    lw, bw = pick.uniform(2, 7), pick.choice((200, 250, 300))
    N, V = pick.uniform(0, 3) * lw * bw, pick.uniform(0, 1.3) * lw * bw
    forces = [{"name": "E", "N_kN": share * N, "M_kNm": 1.5 * lw * V, "V_kN": V} for share in (1, 0.5)]
    given = CALCULATION.example | {"length_m": lw, "thickness_mm": bw, "forces": forces}
    design = calculate("rc-wall", given).values["design"]
    if isinstance(design, str):
        given["thickness_mm"] = int(re.match(r"Thickness (\d+) mm passes", design)[1])
        design = calculate("rc-wall", given).values["design"]
    assert calculate("rc-wall", given | design).values["ok"]


@pytest.mark.parametrize(("method", "length"), [("eq_4_4", 750), ("aci_318_19", 550)])
def test_end_columns_of_the_books_example(method, length):
    assert (
        calculate("rc-wall", CALCULATION.example | {"omega_method": method}).values["design"]["end_length_mm"] == length
    )


@pytest.mark.parametrize(
    ("count", "legs_across", "length", "message"),
    [(9, 2, 600, "even number"), (2, 2, 600, "even number"), (10, 6, 600, "legs_across"), (10, 5, 2350, "do not fit")],
)
def test_impossible_bars_are_refused(count, legs_across, length, message):
    mesh = {"diameter_mm": 10, "spacing_mm": 200}
    bars = {"end": [{"count": count, "diameter_mm": 14}], "web_vertical": mesh, "web_horizontal": mesh}
    given = {"end_length_mm": length, "bars": bars | {"hoops": mesh | {"legs_across": legs_across}}}
    with pytest.raises(InputError, match=message):
        calculate("rc-wall", CALCULATION.example | given)


@pytest.mark.parametrize(
    "wall",
    [
        {"legs": straight(3000), "shear": (1300e3, 0), "lever": 2000},
        {"legs": chain((0, 2000), (0, 0), (3000, 0)), "shear": (1300e3, 0), "lever": 2000},
        {"legs": straight(7000), "openings": [Opening(3000, 4000, 0, 2200)], "spandrel_shear": 400e3},
    ],
)
def test_the_thickness_of_a_remedy_is_the_least_that_passes(wall):
    remedy = next(str(result.remedy) for result in designed(**wall) if result.status == "fail")
    thickness = int(re.search(r"Thickness (\d+) mm passes", remedy)[1])
    assert not failed(designed(**wall, thickness=thickness))
    assert failed(designed(**wall, thickness=thickness - 50))


def test_a_tall_wall_has_few_marks_and_never_less_steel_than_above():
    results = designed(straight(6000), storeys=15, thickness=300, stress=2.5, shear=(500e3, 0), copies=2)
    assert not failed(results)
    assert len({result.mark for result in results}) in (3, 4, 5)
    piers = [result.bars.piers[0] for result in results[:15]]
    for lower, upper in pairwise(piers):
        assert lower.bars.end_length_mm >= upper.bars.end_length_mm
        assert total_area(lower.bars.end) >= total_area(upper.bars.end)
        assert lower.special >= upper.special
    assert piers[0].special
    assert not piers[-1].special


def test_a_special_element_runs_up_its_height_and_on_until_the_stress_is_low():
    def special(**wall):
        results = designed(straight(9000), storeys=4, thickness=250, **wall)
        return [(result.bars.piers[0].special, result.bars.piers[0].laps_above) for result in results]

    # Only the lowest storey is over 0.15 f'c, and the special height is lw.
    assert special(stress=0.5, shear=(900e3, 0), lever=16000) == [(True, 9000)] * 3 + [(False, 3 * STOREY)]
    assert [found for found, _ in special(stress=0.5, shear=(850e3, 0), lever=15000)] == [False] * 4


def test_a_large_displacement_alone_calls_for_special_elements():
    wall = {"legs": straight(4000), "stress": 1.2}
    assert [designed(**wall, top_displacement=top)[0].bars.piers[0].special for top in (1, 12)] == [False, True]


def test_entered_bars_are_kept_and_the_remedy_offers_others():
    bars = designed(straight(4000))[0].bars.as_entered
    (result,) = designed(straight(4000), shear=(450e3, 0), lever=8000, assigned=Assignment(wall_bars=bars))
    assert result.status == "fail"
    assert result.bars.as_entered == bars
    assert str(result.remedy).startswith("These bars pass")


def test_what_is_not_known_is_not_checked():
    door = {"legs": straight(6000), "openings": [DOOR]}
    without_beams = replace(designed(**door)[0].bars.as_entered, coupling_beams=())
    assert designed(**door, assigned=Assignment(wall_bars=without_beams))[0].status == "not-checked"
    basement = {"legs": straight(4000), "thickness": 250, "assigned": Assignment(wall_use="basement")}
    assert [designed(**basement, earth=earth)[0].status for earth in (None, 0.01)] == ["not-checked", "pass"]


def test_checks_say_where_and_each_rule_is_reported_once():
    (result,) = designed(straight(6000), thickness=300, openings=[DOOR], shear=(500e3, 0), spandrel_shear=500e3)
    assert {str(check.where) for check in result.checks} == {"Pier 1", "Pier 2", "Coupling beam 1"}
    assert len({check.rule for check in result.checks}) == len(result.checks)
    assert result.bars.spandrels[0].bars.diagonals
    assert result.bars.trimmers


def test_dowels_are_added_unless_the_joint_is_roughened():
    wall = {"legs": straight(6000), "stress": 0.1, "shear": (1500e3, 0), "lever": 1000}
    (smooth,), (rough,) = (designed(**wall, walls={"roughened_joints": given}) for given in (False, True))
    assert smooth.bars.piers[0].bars.dowels
    assert not rough.bars.piers[0].bars.dowels
    assert shear.SLIDING not in failed([smooth, rough])


def test_a_wall_that_no_slab_holds_is_checked_over_its_whole_height():
    assert {rule.id for rule in failed(designed(straight(4000), storeys=2, slab=0))} >= {"SW-10"}


@pytest.mark.parametrize(
    ("legs", "twist"),
    [
        (straight(4000), 0),
        (chain((0, 2000), (0, 0), (3000, 0)), 0),
        (chain((0, 700), (0, 0), (900, 0)), 0),
        (chain((900, 0), (0, 0), (0, 900), (900, 900)), 2e9),
    ],
)
@pytest.mark.parametrize("load", [0.02, 0.5])
def test_the_diagram_agrees_with_the_check(legs, twist, load):
    entered = {one.element.id: Assignment(wall_bars=one.bars.as_entered) for one in designed(legs)}
    result = designed(legs, shear=(load * 1e6, load * 0.7e6), twist=load * twist, lever=8000, assigned=entered)[0]
    outline, points = next(one for one in result.exhibits if getattr(one, "key", "") == "interaction").series
    ratio = max(check.ratio for check in result.checks if check.rule.id in ("SW-4", "SW-7", "SW-50", "SW-51"))
    inside = Path(np.column_stack((outline.x, outline.y))).contains_points
    loads = np.column_stack((points.x, points.y))
    assert inside(loads / ratio * 0.99).all()
    assert not inside(loads / ratio * 1.01).all()


def test_advice_declarations_and_chapter():
    job = wall_job(straight(2000), storeys=4, zone=("3", 0.3), stress=7.0, thickness=180)
    walls.design(job)
    assert sorted(notice.rule for notice in job.findings.warnings) == ["SW-11", "SW-12", "SW-14", "SW-56", "SW-56"]
    assert job.findings.declarations
    (chapter,) = job.findings.chapters
    assert "4-4" in str(chapter.exhibits[0].value)
